:- encoding(utf8).
:- module(descriptions, [checked//4, relevant//5, known_word//2, of_the_whole_machine/1, installed/1]).

:- use_module('../net/net', [assumed/3, declared/4, label/1, label_unit/2, link/5, promised_noun/1, told/3, word/2]).
:- use_module('../net/relevance', [fit/4, sort_sources/2, taught_sorts/1]).
:- use_module('../net/schema',
              [ column/4, file_source/1, host_source/1, item_source/2, reported/3, source/1, start_folder/1, trait/2,
                tree_source/1, user_source/1, volume_source/1, whole_source/1
              ]).
:- use_module('../net/sources', [concept_sources/2, machine_class/1]).
:- use_module('../net/taxonomy', [attribute/1, has_members/1, holder/3]).
:- use_module('../terms/lexicon', [dated_by/2, measure/2, property_word/2, scale/3]).
:- use_module('../terms/trees', [head_words/2, members/3, series/3]).
:- use_module(actions, [checked_action//4]).
:- use_module(attributes, [attribute_type/3]).
:- use_module(comparisons, [measure//6]).
:- use_module(exclusions, [anywhere/3, excluded//4]).
:- use_module(kinds, [kind_of_class//3, type_as_class/3]).
:- use_module(manners, [checked_manner//4]).
:- use_module(measuring, [checked_amount//4]).
:- use_module(naming, [tree_sources/1]).
:- use_module(owning, [checked_owning//4]).
:- use_module(phrases, [checked_phrase//5]).
:- use_module(possession, [either_place/3, had_from/2, located//3, places_for/3, preferring/2]).
:- use_module(relations, [checked_origin//4, checked_relation//4, told_origin/2]).

/** <module> The meaning check of a description

It walks the tree with the sorts of the thing that is described, asks the net
whether each word can be said of it, and fills in what was left vague. The notes:

    problem(What)                       the sentence must be refused
    strain                              it makes sense, but another reading may make more
    declare(Class, Relation, Word)      the statement adds an ER? or a HAR?

The context is in(Mode, Subject). Mode is `asks`, `tells` (of a named thing) or
`declares` (of a class); Subject is what "sin" refers to.
*/

%!  checked(+Description0, +Sorts, +Context, -Description)// is nondet.
checked(ting, _, _, ting) --> [].
checked(hvem, _, _, hvem) --> [].
checked(klasse(sted), _, in(asks, _), ting) --> { \+ has_members(sted), \+ attribute(sted), link(_, i, _, _, _) }, !.
checked(klasse(Word), _, In, klasse(Word)) --> known_word(Word, In).
checked(part(_, Word), _, _, klasse(Word)) --> [].
checked(slag(First, Class), _, _, Description) --> kind_of_class(First, Class, Description).
checked(verdiav(Column, lik, navn(Name, _, plain)), _, in(asks, _), klasse(Class)) -->          % "av typen bilde"
    { type_as_class(Column, Name, Class) }, !.
checked(partisipp(Adjective, Verb), Sorts, In, Description) --> !,        % "skadet", of one who "ble skadet i går"
    checked(egenskap(Adjective), Sorts, In, Plain),
    { In = in(asks, _) -> Description = vidt(Plain, gjør(verb(Verb, perf), objekt, [])) ; Description = Plain }.
checked(vidt(Plain0, Longer), Sorts, In, vidt(Plain, Longer)) --> checked(Plain0, Sorts, In, Plain).
checked(Having, Sorts, In, Description) -->                             % "en gruppe som ikke finnes"
    { ( Having = har(antall(_, Absent)) ; Having = verdiav(Attribute, lik, antall(_, Absent)) ),
      Absent = både(klasse(Class), ikke(ting)), ignore(Attribute = Class), attribute_type(Attribute, Sorts, ref(_))
    }, !,
    checked(ikke(har(antall(ubest(sg), klasse(Attribute)))), Sorts, In, Description).
checked(egenskap(Adjective), Sorts, In, Description) -->          % "rød", where things have a farge
    { quality(Adjective, Attribute), \+ word(Adjective, egenskap), fit(har, Attribute, Sorts, strict) }, !,
    checked(verdiav(Attribute, lik, navn(Adjective, Adjective, plain)), Sorts, In, Description).
checked(har(antall(_, både(egenskap(Adjective), klasse(Attribute)))), Sorts, In, Description) -->   % "har rød farge"
    { measure(Adjective, Attribute) }, !,
    checked(verdiav(Attribute, lik, navn(Adjective, Adjective, plain)), Sorts, In, Description).
checked(Said, Sorts, In, Description) -->
    { In = in(asks, _), told_origin(Said, Told), taught_sorts(Sorts) }, !,
    checked_origin(Told, Sorts, In, Description).
checked(gjør(Verb, Focus, Slots), Sorts, In, Action) --> checked_action(gjør(Verb, Focus, Slots), Sorts, In, Action).
checked(egenskap(Adjective), Sorts, In, Description) -->          % "syk", of one who is "syk i dag"
    { In = in(asks, _), taught_sorts(Sorts), said_with_more(Adjective, Longer) }, !,
    { word(Adjective, egenskap) -> Description = vidt(egenskap(Adjective), Longer) ; Description = Longer }.
checked(egenskap(Adjective), Sorts, In, egenskap(Adjective)) -->
    { property_word(Adjective, Word) },
    (   { start_folder(_), attribute_type(Word, Sorts, time) }
    ->  [problem(needs_a_time(Word))]
    ;   relevant(er, Word, property(Word), Sorts, In)
    ).
checked(både(Left, Right), Sorts, In, både(First, Second)) -->
    checked(Left, Sorts, In, First),
    checked(Right, Sorts, In, Second).
checked(eller(Left, Right), Sorts, In, både(klasse(Class), verdiav(Attribute, Order, Kinds))) -->
    { members([eller], eller(Left, Right), Members), maplist(subsumes_term(slag(_, _)), Members),
      Members = [slag(_, Class)|_], forall(member(slag(_, Other), Members), Other == Class)
    }, !,                                       % "jpg- og png-filer"
    foldl(kind_of(Sorts, In, Attribute, Order), Members, Values),
    { series(eller, Values, Kinds) }.
checked(eller(Left, Right), Sorts, In, eller(First, Second)) -->
    alternative(Left, Sorts, In, First),
    alternative(Right, Sorts, In, Second).
checked(måte(How), Sorts, In, Description) --> checked_manner(How, Sorts, In, Description).
checked(direkte_i(pronomen(sin)), Sorts, _, direkte_i(pronomen(sin))) -->       % "har en .env direkte i seg"
    { sort_sources(Sorts, [Source|_]), tree_source(Source) }, !.
checked(Place, Sorts, In, Checked) -->
    { Place =.. [Preposition, Phrase0], memberchk(Preposition, [i, direkte_i]),
      item_source(Item, _), memberchk(Item, Sorts)
    }, !,
    { tree_sources(Trees) },
    checked_phrase(Phrase0, only(Trees), In, Phrase1, Holder),
    { either_place(Phrase1, Trees, Phrase), Checked =.. [Preposition, Phrase] },
    ( { sort_sources(Holder, [Source|_]), tree_source(Source) } -> [] ; [problem(unsupported)] ).
checked(i(antall(Quantifier, Class)), Sorts, In, Description) -->       % "søk etter print i py-filene"
    { In = in(asks, _), file_source(File), sort_sources(Sorts, [File]),
      head_words(Class, [Head]), concept_sources(is(Head), [File]), Quantifier \= ubest(_)
    }, !,
    checked(lik(antall(den(pl), Class)), Sorts, In, Description).
checked(i(både(_, _)), Sorts, in(asks, _), ting) -->                    % no file is in both, but its name may be
    { sort_sources(Sorts, [Source|_]), tree_source(Source) }, !,
    [problem(unsupported)].
checked(utenom(Phrase), Sorts, In, Description) --> excluded(Phrase, Sorts, In, Description).
checked(per(_), _, _, ting) --> [problem(unsupported)].         % in a question for no amount
checked(ikke(i(navn(_, _, file))), Sorts, _, ting) -->                  % "linjer i A som ikke står i B"
    { item_source(Item, _), memberchk(Item, Sorts) }, !,
    [problem(unsupported)].
checked(ikke(ting), _, _, ikke(ting)) --> !, [problem(unsupported)].   % "som ikke finnes": nothing could
checked(ikke(Inner), Sorts, In, ikke(Checked)) --> checked(Inner, Sorts, In, Checked).
checked(også(Inner), Sorts, In, Description) -->
    checked(Inner, Sorts, In, Checked),
    { In = in(asks, _) -> Description = Checked ; Description = også(Checked) }.
checked(lik(Phrase0), Sorts, In, lik(Phrase)) -->
    { preferring(Sorts, Wanted) },
    checked_phrase(Phrase0, Wanted, In, Phrase, Others),
    ( { apart(Sorts, Others) } -> [problem(unsupported)] ; [] ).
checked(Said, Sorts, In, Description) --> checked_owning(Said, Sorts, In, Description).
checked(Said, Sorts, in(asks, _), ting) -->                             % "Hvilken versjon av bash har jeg?"
    { on_this_machine(Said), of_the_whole_machine(Sorts) }.
checked(på(antall(Quantifier, klasse(Noun))), Sorts, In, Description) -->       % "er på 150 sider"
    { Quantifier =.. [_, Count|_], integer(Count), taught_sorts(Sorts) }, !,
    checked(har(antall(Quantifier, klasse(Noun))), Sorts, In, Description).
checked(Place, Sorts, In, Description) -->
    { In = in(asks, _), anywhere(Place, Sorts, Plain) }, !,
    checked(Plain, Sorts, In, Description).
checked(Place0, Sorts, In, Place) -->
    { Place0 =.. [Preposition, Phrase0], memberchk(Preposition, [i, på, direkte_i]) },
    { places_for(Preposition, Sorts, Wanted) },
    checked_phrase(Phrase0, Wanted, In, Phrase1, Holder),
    { either_place(Phrase1, Sorts, Phrase), Place =.. [Preposition, Phrase] },
    (   { Wanted = only(_), sort_sources(Holder, [Source]), ( file_source(Source) ; trait(Source, agent) ) }
    ->  [problem(meaningless(har, class(ting), Holder))]
    ;   located(Sorts, Holder, In)
    ).
checked(rommer(jeg), Sorts, In, Description) -->                        % "disken jeg står på"
    { volume_source(Volume), memberchk(Volume, Sorts) }, !,
    checked(rommer(pronomen(her)), Sorts, In, Description).
checked(rommer(Phrase0), Sorts, In, rommer(Phrase)) -->
    { had_from(Sorts, Wanted) },
    checked_phrase(Phrase0, Wanted, In, Phrase1, Held),
    { Phrase1 = og(_, _), user_source(User), memberchk(User, Held)      % "Hvilke grupper er Ola og Kari med i?"
    ->  members([og], Phrase1, Each), series(eller, Each, Phrase)
    ;   Phrase = Phrase1
    },
    located(Held, Sorts, In).
checked(Said, Sorts, In, Description) --> checked_relation(Said, Sorts, In, Description).
checked(Said, Sorts, In, Description) --> checked_amount(Said, Sorts, In, Description).

on_this_machine(has_av(jeg)).
on_this_machine(has_av(antall(den(sg), klasse(Whole)))) :- whole_source(Whole).
on_this_machine(has_av(antall(Every, klasse(Host)))) :- memberchk(Every, [alle, den(pl)]), host_source(Host).

on_this_machine(egenskap(Property)) :- once(trait(_, exists(Property))).

%!  of_the_whole_machine(+Sorts) is semidet.
%   What is installed belongs to no user, so "har jeg" adds nothing.
of_the_whole_machine([Sort|_]) :-
    atom(Sort),
    (   source(Sort)
    ->  installed(Sort)
    ;   once(column(_, Sort, _, _)), forall(column(Source, Sort, _, _), installed(Source))
    ).

%!  installed(+Source) is semidet.
installed(Source) :- trait(Source, exists(_)), \+ column(Source, eier, _, _).

%   Two kinds of the machine's things, so that none is both.
apart(Sorts, Others) :-
    sort_sources(Sorts, [Source|Sources]),
    sort_sources(Others, [Other|More]),
    intersection([Source|Sources], [Other|More], []).

kind_of(Sorts, In, Attribute, Order, Kind, Value) -->
    checked(Kind, Sorts, In, både(_, verdiav(Attribute, Order, Value))).

said_with_more(Adjective, har(antall(ubest(sg), klasse(Adjective)))) :- label_unit(Adjective, dato), !.
said_with_more(Adjective, relasjon(Relation, antall(noen, ting))) :-
    label(rel(Relation)), atomic_list_concat([Adjective, _], ' ', Relation), \+ scale(Adjective, _, _), !.

quality(Adjective, Attribute) :- measure(Adjective, Attribute), attribute(Attribute).

%   In "filer eller prosesser med ...", each alternative has its own class.
alternative(Description0, Sorts0, In, Description) -->
    { head_words(Description0, Heads), ( Heads == [] -> Sorts = Sorts0 ; append(Heads, Sorts0, Sorts) ) },
    checked(Description0, Sorts, In, Description).

%!  known_word(+Word, +Context)// is det.
known_word(Word, in(Mode, _)) -->
    (   { Mode \== asks ; word(Word, _) ; memberchk(Word, [ting, navn, eier]) ; dated_by(Word, Date), word(Date, _)
        ; told_by_adjectives(Word)
        }
    ->  []
    ;   [problem(unknown_word(Word))]
    ).

%!  relevant(+Relation, +Word, +Declared, +Sorts, +Context)// is det.
relevant(har, Word, _, Sorts, in(asks, _)) --> { told_by_adjectives(Word), taught_sorts(Sorts) }, !.
relevant(har, Word, Declared, [taught], in(asks, _)) -->                 % only the machine's things have been said to
    { column(_, Word, _, _), \+ source(Word), \+ label(Word), \+ memberchk(Word, [navn, eier]),
      \+ ( declared(Class, _, Word, _), \+ source(Class) ), \+ ( dated_by(Word, Date), label(Date) )
    }, !,
    [problem(meaningless(har, Declared, [taught]))].
relevant(er, Word, Declared, [taught], in(asks, _)) -->
    { reported(_, Word, _), \+ ( declared(Class, _, Word, _), \+ machine_class(Class) ),
      \+ ( holder(Word, own, Thing), atom(Thing) )
    }, !,
    [problem(meaningless(er, Declared, [taught]))].
relevant(Relation, Word, Declared, Sorts, in(Mode, Subject)) -->
    known_word(Word, in(Mode, Subject)),
    { fit(Relation, Word, Sorts, Fit) },
    (   { Mode == declares, \+ ( Fit == strict, attribute_type(Word, Sorts, Type), Type \== taught, start_folder(_) )
        ; Mode == tells, Fit == new
        }
    ->  declarations(Sorts, Relation, Declared)
    ;   { Fit == strict }
    ->  []
    ;   { Fit == loose ; Fit == new, taught_sorts(Sorts), ( undeclared(Word) ; Sorts == [taught], has_members(Word) ) }
    ->  [strain]
    ;   { Relation == er, \+ declared(_, 'er?', Word, _) }
    ->  []
    ;   [problem(meaningless(Relation, Declared, Sorts))]
    ).

%   Things have been said to be red or brown, and never to have a farge.
told_by_adjectives(Attribute) :- \+ word(Attribute, _), measure(Adjective, Attribute), word(Adjective, egenskap), !.

%   It has come into use with no declaration from a user.
undeclared(Word) :- ( assumed(_, Word, _) ; label(Word) ; dated_by(Word, Date), label(Date) ), !.
undeclared(Word) :- ( promised_noun(Word) ; told(_, not(min(_, has(Word), _)), _) ), !.

declarations([], _, _) --> [].
declarations([Sort|Sorts], Relation, Declared) -->
    ( { atom(Sort), Sort \== ting } -> [declare(Sort, Relation, Declared)] ; [] ),
    declarations(Sorts, Relation, Declared).
