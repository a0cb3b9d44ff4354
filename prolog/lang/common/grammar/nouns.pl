:- encoding(utf8).
:- module(nouns,
          [ nominal//3, kernel//3, noun//3, sharing_adjectives/2, attributives//2, fitting//2, and_so_on//0, any_entry/1
          ]).

:- use_module('../../../net/net', [word/2]).
:- use_module('../../../net/relevance', [fit/4]).
:- use_module('../../../net/schema',
              [column/4, file_source/1, source/1, topic_sources/1, tree_source/1, whole_source/1]).
:- use_module('../../../net/sources', [machine_noun/1]).
:- use_module('../../../terms/lexicon', [property_word/2]).
:- use_module('../../../terms/trees',
              [class_word/2, conjoined/2, head_words/2, members/3, owned/3, parts//0, series/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ charge//1, cue//1, marked//2, maybe//1, mentions//1, next_has//1, next_word//1, one_of//2, sense//1,
                sign//1, verb//1, word//1, written//1, written_as//1
              ]).
:- use_module(dates, [recently//1]).
:- use_module(degrees, [intensifier//0, measure_phrase//1, superlative//1]).
:- use_module(modifiers, [modifiers//3]).
:- use_module(noun_phrases, [possessive//1]).
:- use_module(predicates, [fits//2]).

/** <module> A noun with its adjectives
*/

%!  nominal(+Joining, -Form, -Description)// is nondet.
%   "røde biler som har en tilhenger", "filer og mapper i logg".
%   Joining is the price of reading "A og B" as one class.
nominal(Joining, Form, Description) -->
    kernels(Joining, Form, Head, Kernel),
    { Form \= form(_, genitive(_)) },
    (   { Form = form(_, definite) }, possessive(Owner), { owned(Kernel, Owner, Owned) }
    |   { Owned = Kernel }
    ),
    (   { Owned = eller(_, _), machine_noun(Head) }
    ->  { head_words(Owned, Heads), distinct(Any, member(Any, Heads)) },
        modifiers(Any, Owned, Modified),
        { for_each_that_it_fits(Owned, Modified, Description) }
    ;   modifiers(Head, Owned, Description)
    ).

%   In "filer og lenker som er brutte", only the links are broken, since no file can be.
for_each_that_it_fits(Joined, Modified, Description) :-
    (   parts(Modified, [Joined|Modifiers]),
        select(Quality, Modifiers, Others), ( Quality = egenskap(Word) ; Quality = ikke(egenskap(Word)) ),
        members([eller], Joined, Kinds),
        partition(can_be(Word), Kinds, [Fit|Fits], [Unfit|Unfits])
    ->  findall(både(Kind, Quality), member(Kind, [Fit|Fits]), Fitting),
        append([Unfit|Unfits], Fitting, Each), series(eller, Each, Either),
        conjoined([Either|Others], Description)
    ;   Description = Modified
    ).

can_be(Adjective, Kind) :- head_words(Kind, Nouns), property_word(Adjective, Word), fit(er, Word, Nouns, strict).

kernels(Joining, Form, Head, Description) -->
    kernel(First, FirstHead, Kernel),
    more_kernels(Joining, open, First-FirstHead-Kernel, Form, Head, Joined),
    { Joined == Kernel -> true ; First \== form(sg, definite) },
    { sharing_adjectives(Joined, Shared) -> Description = Shared ; Description = Joined }.
kernels(Joining, Form, Head, Description) -->                       % "både filer og mapper som ..."
    { Joining == og_in_a_bare_phrase }, word(både),
    kernels(Joining, Form, Head, Description), { Description = eller(_, _), machine_noun(Head) }.
kernels(_, Form, Head, eller(slag(First, Head), Others)) -->        % "jpg- og png-filer"
    ( sense(half(First)) | sense(name(_, First, _, plain)), charge(half_without_hyphen) ),
    ( one_of([og, eller], _) | sign(',') ),
    kernels(never, Form, Head, Others),
    { Others = slag(_, _) ; Others = eller(slag(_, _), _) }.
kernels(_, Form, File, eller(Kind, Others)) -->                         % "html-, javascript- og tekstfiler"
    sense(half(First)), ( one_of([og, eller], _) | sign(',') ), { file_source(File) },
    kernels(never, Form, Head, Others),
    { members([eller], Others, Each), last(Each, Last), machine_noun(Head),
      ( Last = klasse(Noun), sub_atom(Noun, _, _, 0, File) ; Last = slag(_, File) )
    },
    { atom_concat(First, File, Class), word(Class, klasse) -> Kind = klasse(Class) ; Kind = slag(First, File) }.

more_kernels(_, open, Form-Head-Kernel, Form, Head, Kernel) --> [].
more_kernels(Joining, _, _-Head-Kernel, form(pl, Form), Head, eller(Kernel, Others)) -->
    ( word(eller), { State = open } | word(og), charge(Joining), { State = open } | sign(','), { State = listing } ),
    maybe(word(alle)),
    ( \+ \+ cue(finite) -> charge(verb_as_complement) ; [] ),
    kernel(NextForm, NextHead, Next),
    more_kernels(Joining, State, NextForm-NextHead-Next, form(_, Form), _, Others).

%!  sharing_adjectives(+Joined, -Description) is semidet.
%   In "tomme filer og mapper" both are empty, since the net says that both can be.
sharing_adjectives(Joined, Description) :-
    members([eller], Joined, [First, Second|Rest]),
    parts(First, Parts),
    partition(subsumes_term(egenskap(_)), Parts, [Quality|Qualities], [Class]),
    forall(member(Kind, [Class, Second|Rest]), ( Kind = klasse(Word), source(Word) ; Kind = slag(_, _) )),
    forall(( member(klasse(Word), [Second|Rest]), member(egenskap(Adjective), [Quality|Qualities]) ),
           fit(er, Adjective, [Word], strict)),
    series(eller, [Class, Second|Rest], Classes),
    append([Quality|Qualities], [Classes], All),
    conjoined(All, Description).

%!  kernel(-Form, -Head, -Description)// is nondet.
%   "røde biler", "tre største filer", "voksne"
kernel(form(Number, Form), Head, Description) -->
    attributives(Qualities, Last),
    (   noun(Class, Number, Form),
        { class_word(Class, Head), append(Qualities, [Class], Parts) },
        fitting(Qualities, Head),
        ( { Last-Number == pos-pl, last(Qualities, egenskap(New)), \+ word(New, _) } -> own(uninflected) ; [] )
    |   { Qualities \== [], Last = pl, Parts = Qualities, Head = ting, Form = bare },     % "de voksne", "den eldste"
        charge(adjective_as_noun)
    ),
    { conjoined(Parts, Description) }.
kernel(form(pl, bare), File, Any) -->                                   % "filer, mapper, lenker osv."
    mentions([osv, etc]), { file_source(File) }, kinds_of_entry, and_so_on, { any_entry(Any) }.
kernel(form(sg, bare), Kernel, klasse(Kernel)) -->                      % "versjon av kjernen" is its value
    written(versjon), word(av), maybe(word(den)), noun(klasse(Kernel), sg, _),
    { whole_source(Whole), column(Whole, Kernel, text, _), \+ source(Kernel), Kernel \== navn }.
kernel(form(sg, bare), Portion, klasse(Portion)) -->                    % "(en) kopp kaffe (koster 38 kroner)"
    \+ \+ marked(porsjon, _), next_word(word(_, Vessel, _, _, lower, _)),
    next_word(word(_, Stuff, _, _, lower, Readings)),
    { memberchk(r(Stuff, subst, 'ubest-sing', _), Readings), atomic_list_concat([Vessel, Stuff], ' ', Portion) },
    ( { word(Portion, _) } -> [] ; \+ \+ ( verb(_) | cue(verb(_, pres)) ) ).
kernel(Form, Head, Description) --> own(kernel(Form, Head, Description)).

kinds_of_entry --> noun(klasse(Class), pl, bare), { tree_source(Class) }, ( [] | sign(','), kinds_of_entry ).

%!  and_so_on// is nondet.
and_so_on --> maybe(sign(',')), written_as([osv, etc]), maybe(sign('.')).

%!  any_entry(-Classes) is det.
any_entry(Any) :-
    once(topic_sources(Sources)), findall(klasse(Source), member(Source, Sources), Classes),
    series(eller, Classes, Any).

fitting([], _) --> [].
fitting([Quality|Qualities], Head) --> fits(Head, Quality), fitting(Qualities, Head).

attributives([], _) --> [].
attributives([Quality|Qualities], Form) -->
    may_be_attributive,
    attributive(First, Own),
    ( word(eller), attributive(Second, _), { Quality = eller(First, Second) } | { Quality = First } ),
    (   ( word(og) | sign(',') ), { Qualities = [_|_] } | [] ),
    attributives(Qualities, Form),
    { Qualities == [] -> Form = Own ; true }.

may_be_attributive --> next_has([adjective(_, _), word(_), degree(_, _), number(_), name(_, _, file, _)]), !.
may_be_attributive --> \+ \+ ( next_word(Word), { has_degrees(Word) } | written(aller) | marked(hyppighet, _) ).
may_be_attributive --> \+ \+ marked(øverst, _).

has_degrees(word(_, _, _, _, _, Readings)) :- memberchk(r(_, adj, _, _), Readings).

attributive(verdiav(Event, lik, verdi(time(Period))), Form) --> recently(Period), sense(adjective(Event, Form)).
attributive(egenskap(Property), Form) --> maybe(intensifier), sense(adjective(Property, Form)).
attributive(ikke(egenskap(Property)), Form) -->
    ( \+ \+ prefix -> [] ; charge(ikke_before_adjective) ), word(ikke), sense(adjective(Property, Form)).
attributive(ting, pl) -->                                               % "unike filtyper": each is listed once
    word(forskjellig), \+ \+ ( noun(Class, pl, _), { class_word(Class, Noun), once(column(_, Noun, text, _)) } ).
attributive(måte(top_level), _) --> marked(øverst, _).
attributive(Superlative, _) --> superlative(Superlative).
attributive(Measure, _) --> measure_phrase(Measure).

prefix --> next_word(word(Text, _, _, _, _, _)), { sub_atom(Text, _, _, 0, -) ; downcase_atom(Text, non) }.

%!  noun(-Class, -Number, -Form)// is nondet.
noun(Class, Number, Form) --> sense(noun(Class, Number, Form)).
