:- encoding(utf8).
:- module(phrases, [checked_phrase//5, description_sorts/2, anything/3]).

:- use_module('../net/net', [declared/4, label/1, link/5, member_of/3, subclass/3, takes_part/4]).
:- use_module('../net/relevance', [sorts_of/2]).
:- use_module('../net/schema',
              [ column/4, file_source/1, named_sources/1, refers_to/2, source/1, text_column/1, topic_sources/1,
                trait/2, tree_source/1, user_source/1, volume_source/1, whole_source/1
              ]).
:- use_module('../net/sources', [concept_sources/2]).
:- use_module('../net/taxonomy', [own_class/3, speaker/1, species/1]).
:- use_module('../plan/planner', [machine_things/2]).
:- use_module('../terms/lexicon', [mark/3, of_kind/2, scale/3]).
:- use_module('../terms/trees',
              [class_word/2, conjoined/2, head_words/2, open_name/1, parts//0, ranks/1, variable_name/2]).
:- use_module(definites, [definite/4, short/3]).
:- use_module(descriptions, [checked//4, known_word//2]).
:- use_module(discourse, [referent/2]).
:- use_module(machines, [room_owner/4]).
:- use_module(naming, [by_its_name/2, look_up/4, named//5, taught_name/2]).
:- use_module(patterns, [wildcards/2]).

/** <module> The meaning check of a noun phrase

Names, pronouns and definite nouns become the things that they stand for.
Where there are several candidates, each is a solution.
*/

%!  checked_phrase(+Phrase0, +Wanted, +Context, -Phrase, -Sorts)// is nondet.
checked_phrase(denne(Thing), _, _, denne(Thing), Sorts) -->
    { ( Thing = name(Key, _) -> true ; Key = Thing ), sorts_of(Key, Sorts) }.
checked_phrase(sought(Name, Sources), _, _, sought(Name, Sources), Sources) --> [].
checked_phrase(several(Name, Things), _, In, several(Name, Things), Sorts) -->
    { Things = [Thing|_] },
    checked_phrase(denne(Thing), any, In, _, Sorts).
checked_phrase(jeg, Wanted, In, Phrase, Sorts) -->
    { speaker(Speaker) },
    checked_phrase(Speaker, Wanted, In, Phrase, Sorts).
checked_phrase(jeg, Wanted, in(asks, _), Phrase, Sorts) -->     % "ip-adressen min" is my machine's
    { Wanted == owner ; Wanted = prefer([Volume]), volume_source(Volume) },
    { ( whole_source(Whole) ; volume_source(Whole) ), definite(den, sg, klasse(Whole), Found) },
    checked_phrase(Found, any, in(asks, none), Phrase, Sorts).
checked_phrase(jeg, prefer([Source]), in(asks, _), antall(den(pl), klasse(Source)), [Source]) -->
    { trait(Source, default(every)) }.                                  % "mac-adressen min"
checked_phrase(antall(den(sg), detil(User, jeg)), _, In, Phrase, Sorts) -->        % "brukeren min"
    { user_source(User) }, !,
    checked_phrase(jeg, only([User]), In, Phrase, Sorts).
checked_phrase(antall(den(sg), detil(Whole, jeg)), Wanted, In, Phrase, Sorts) -->       % "pc-en min"
    { whole_source(Whole), In = in(asks, _) }, !,
    checked_phrase(antall(den(sg), klasse(Whole)), Wanted, In, Phrase, Sorts).
checked_phrase(antall(den(sg), detil(Volume, Machine0)), _, in(asks, Subject), Phrase, Sorts) -->    % "disken på web1"
    { volume_source(Volume), phrase(checked_phrase(Machine0, owner, in(asks, Subject), Machine, Its), []),
      room_owner(Volume, Machine, Its, Disk)
    }, !,
    checked_phrase(Disk, any, in(asks, Subject), Phrase, Sorts).
checked_phrase(Kind, Wanted, In, Phrase, Sorts) -->
    { In = in(asks, _), by_its_name(Kind, Thing) }, !,
    checked_phrase(Thing, Wanted, In, Phrase, Sorts).
checked_phrase(antall(den(sg), klasse(Class)), Wanted, In, Phrase, Sorts) -->
    { species(Class) }, !,
    checked_phrase(antall(ubest(sg), klasse(Class)), Wanted, In, Phrase, Sorts).
checked_phrase(antall(andre, ting), _, _, antall(andre, ting), []) --> !, [problem(unsupported)].
checked_phrase(pronomen(sin), Wanted, in(Mode, Subject), Phrase, Sorts) --> !,
    (   { Subject = denne(_) }
    ->  checked_phrase(Subject, Wanted, in(Mode, Subject), Phrase, Sorts)
    ;   { Phrase = pronomen(sin), Sorts = [] }, [problem(unsupported)]
    ).
checked_phrase(pronomen(Pronoun), Wanted, In, Phrase, Sorts) -->
    (   { referent(Pronoun, Referent), \+ ( Pronoun-In = de-in(tells, _), Referent = denne(_) ),
          \+ ( In \= in(asks, _), Referent = antall(ubest(sg), _) )
        }
    *-> checked_phrase(Referent, Wanted, In, Phrase, Sorts),
        (   { memberchk(Pronoun, [han, hun]), Phrase = denne(Thing) } -> [called(Thing, Pronoun)]
        ;   { Pronoun == den, Phrase = denne(name(Key, _)), somebody(Key) } -> [unlikely]
        ;   []
        )
    ;   { Phrase = pronomen(Pronoun), Sorts = [] }, [problem(no_referent(Pronoun))]
    ).
checked_phrase(navn(Letter, Text, variable), _, _, denne(name(Key, Text)), []) --> !,
    { variable_name(Letter, Key) }.
checked_phrase(navn(_, Text, nearby), _, In, denne(Thing), Sorts) --> !,
    { In = in(asks, _), tree_source(Source), look_up(Source, Text, false, [Thing]), sorts_of(Thing, Sorts) }.
checked_phrase(funnet(Named, Place0), Wanted, In, Phrase, Sorts) -->
    { file_source(File),
      ( Named = en(Class, Name) -> true ; Name = Named, Class = klasse(File) ),
      Name = navn(_, Text, _), \+ sub_atom(Text, _, _, _, /)
    },
    checked(Place0, [File], In, Place),
    (   { sub_term(Open, Place), open_name(Open) }
    ->  { Phrase = funnet(Named, Place), Sorts = [File] }
    ;   in_place(Name, Class, Place, Wanted, In, Phrase, Sorts)
    ).
checked_phrase(navn(Key, Text, Style), Wanted, In, Phrase, Sorts) -->
    (   { Wanted \== taught, wildcards(navn(Key, Text, Style), Description),
          \+ only_a_name(navn(Key, Text, Style), In) }
    ->  { Wanted = only([Class|_]) -> true ; file_source(Class) },
        checked_phrase(antall(den(pl), både(klasse(Class), Description)), Wanted, In, Phrase, Sorts)
    ;   { In = in(Mode, _) },
        named(navn(Key, Text, Style), Mode, Wanted, Phrase, Sorts)
    ).
checked_phrase(en(Class0, Name), _, In, Phrase, Sorts) -->
    { class_word(Class0, Word) },
    (   { Name = denne(_) }
    ->  checked_phrase(Name, any, In, _, Own),
        { Phrase = en(Class0, Name), Sorts = [Word|Own] }
    ;   { concept_sources(is(Word), Sources), Sources \== [],
          ( source(Word) ; In = in(asks, _), \+ taught_name(Name, _) ) }
    ->  { Name \= navn(_, _, definite) },
        checked_phrase(Name, only(Sources), In, Phrase, Sorts)
    ;   known_word(Word, In),
        taught_thing(Word, Name, In, Phrase, Sorts)
    ).
checked_phrase(Series, Wanted, In, Phrase, Sorts) -->
    { Series =.. [Conjunction, Left, Right], memberchk(Conjunction, [og, både, eller]) },
    checked_phrase(Left, Wanted, In, First, FirstSorts),
    checked_phrase(Right, Wanted, In, Second, SecondSorts),
    { Phrase =.. [Conjunction, First, Second], union(FirstSorts, SecondSorts, Sorts) }.
checked_phrase(antall(Quantifier, Description), Wanted, In, Phrase, Sorts) -->
    (   { Quantifier =.. [Article, Number], memberchk(Article, [den, denne]), short(Article, Number, Description) }
    ->  (   { definite(Article, Number, Description, Found) }
        *-> found(Found, Description, Wanted, In, Phrase, Sorts)
        ;   { Description = klasse(Word), Phrase = antall(Quantifier, Description), Sorts = [Word] },
            known_word(Word, In),
            [problem(no_referent(noun(Word)))]
        )
    ;   { Quantifier = denne(Number) -> Plain = den(Number) ; Plain = Quantifier },
        described(antall(Plain, Description), Wanted, In, Phrase, Sorts)
    ).

%   What is taught may have a star in its name.
only_a_name(Name, _) :- taught_name(Name, _), !.
only_a_name(navn(_, Text, _), in(Mode, _)) :-
    Mode \== asks, \+ sub_atom(Text, _, _, _, '.'), \+ sub_atom(Text, 0, _, _, *).

%   A person, or a name with no class that has made something.
somebody(Key) :- own_class(Key, Class, _), of_kind(Class, person), !.
somebody(Key) :-
    \+ own_class(Key, _, _),
    takes_part(Key, Verb, Slots, _), mark(Verb, skaper, _), memberchk(subjekt-Key, Slots), !.

%   "*.log under /var", "notater.txt i brev"
in_place(Name, Class, Place, _, _, Name, []) -->                        % several words are no name without evidence
    { Name = navn(_, Text, Style), Style \== quoted, sub_atom(Text, _, _, _, ' '), Place \= i(denne(_)),
      class_word(Class, Source), look_up(Source, Text, true, [])
    }, !,
    [problem(not_found(Name, [Source]))].
in_place(Name, klasse(File), lik(antall(_, Files)), Wanted, In, Phrase, Sorts) -->        % "assert i py-filene"
    { file_source(File), head_words(Files, [Head]), concept_sources(is(Head), [File]), text_column(Text) }, !,
    described(antall(den(pl), både(Files, verdiav(Text, lik, Name))), Wanted, In, Phrase, Sorts).
in_place(Name, Class, Place, Wanted, In, Phrase, Sorts) -->
    { wildcards(Name, _) ; Place \= i(denne(_)) }, !,
    described(antall(den(pl), både(Class, både(verdiav(navn, lik, Name), Place))), Wanted, In, Phrase, Sorts).
in_place(Name, Class, i(denne(Folder)), Wanted, In, Phrase, Sorts) -->
    { class_word(Class, Source), called_below(Name, Source, Folder, Things) },
    (   { Things = [Thing] } -> checked_phrase(denne(Thing), Wanted, In, Phrase, Sorts)
    ;   { Things = [_|_] } -> checked_phrase(several(Name, Things), Wanted, In, Phrase, Sorts)
    ;   { Phrase = Name, Sorts = [] }, [problem(not_found(Name, [Source]))]
    ).

called_below(navn(_, Text, _), _, the(_, Folder), [Thing]) :-
    atomic_list_concat([Folder, Text], /, Path),
    tree_source(Source),
    look_up(Source, Path, false, [Thing]), !.
called_below(navn(_, Text, _), Source, Folder, Things) :-
    Called = min(1, has(navn), test(ieq, text(Text, Text))),
    machine_things(and([is(Source), min(1, of(i), same(Folder)), Called]), Things).

taught_thing(Word, navn(Key0, Text0, Style), In, Phrase, Sorts) -->
    { In = in(Mode, _),
      (   Style == number                       % "rom 101" and "buss 101" are two things
      ->  atomic_list_concat([Word, Key0], ' ', Key), atomic_list_concat([Word, Text0], ' ', Text)
      ;   Key = Key0, Text = Text0
      ),
      Name = navn(Key, Text, Style),
      ( Style == definite -> Mode \== asks ; true )
    },
    (   { taught_name(Name, Thing) }
    ->  checked_phrase(denne(Thing), any, In, _, Own)
    ;   { Thing = name(Key, Text), Own = [] },
        ( { Mode == asks } -> [problem(not_found(Name, []))] ; [] )
    ),
    { Phrase = en(klasse(Word), denne(Thing)), append(Own, [Word], Sorts) }.

described(antall(Quantifier, Description0), _, In, antall(Quantifier, Description), Sorts) -->
    with_sorts(Description0, Quantifier, In, Description, Sorts).

with_sorts(Description0, _, In, Description, Sorts) -->                 % "de av dem som er tomme"
    { parts(Description0, Parts), selectchk(lik(Among0), Parts, Others) }, !,
    checked_phrase(Among0, any, In, Among, Own),
    { conjoined(Others, Rest0), head_words(Rest0, Heads), append(Own, Heads, Sorts) },
    checked(Rest0, Sorts, In, Rest),
    { conjoined([lik(Among), Rest], Description) }.
with_sorts(Description0, Quantifier, In, Description, Sorts) -->
    { head_words(Description0, []), Description0 \== ting, In = in(asks, _) }, !,
    without_noun(Description0, Quantifier, In, Description, Sorts).
with_sorts(Description0, _, Outer, Description, Sorts) -->
    { description_sorts(Description0, Sorts),
      ( Outer = in(tells, Subject) -> Inner = in(declares, Subject) ; Inner = Outer ),
      parts(Description0, Parts)
    },
    foldl(part_checked(Sorts, Outer, Inner), Parts, Checked),
    { conjoined(Checked, Description) }.

without_noun(Description0, den(Number), In, Description, Sorts) -->     % "den største"
    { ranks(Description0), last_listed(Listed) },
    with_sorts(både(Listed, Description0), den(Number), In, Description, Sorts).
without_noun(Description0, _, In, Description, Sorts) -->               % "alt som er tomt"
    { anything(ting, Class, Sorts) },
    checked(Description0, Sorts, In, Checked),
    { conjoined([Class, Checked], Description) }.
without_noun(Description0, noen, In, Description, Sorts) -->             % "Er det noen som har feilet?"
    { last_listed(Listed), head_words(Listed, [Noun]) },
    with_sorts(både(klasse(Noun), Description0), noen, In, Description, Sorts).

last_listed(Description) :-
    once(referent(de, antall(den(_), Listed))),
    parts(Listed, Parts),
    exclude(subsumes_term(topp(_, _, _)), Parts, Unranked),
    conjoined(Unranked, Description),
    head_words(Description, [_|_]).

%   What a statement says of a thing with no name, it declares for that thing's class.
part_checked(Sorts, Outer, Inner, Part0, Part) -->
    { Part0 = detil(_, _) -> In = Outer ; In = Inner },
    checked(Part0, Sorts, In, Part).

%!  description_sorts(+Description, -Sorts) is det.
description_sorts(Description, Sorts) :-
    head_words(Description, Heads),
    (   Heads == [eier], \+ subclass(eier, _, _), \+ stands_for(eier, Description, _), Description \= klasse(_)
    ->  Sorts = []                              % anything may own
    ;   Heads == []
    ->  parts(Description, Parts),
        findall(Word, ( member(egenskap(Word), Parts), \+ scale(Word, _, _) ), Sorts)
    ;   findall(Sort, ( member(Head, Heads), ( Sort = Head ; stands_for(Head, Description, Sort) ) ), Sorts)
    ).

%   An eier is a bruker when it is a file's.
stands_for(Noun, _, Source) :-
    label(Noun),
    source(Source),
    once(link(_, Noun, the(Source, _), _, _)).
stands_for(Noun, Description, Source) :-
    \+ source(Noun),
    (   sub_term(detil(Noun, Owner), Description)
    ->  Owner \= denne(name(_, _)),
        \+ ( Owner = navn(_, _, _), taught_name(Owner, _) )
    ;   \+ label(Noun), \+ member_of(_, Noun, _), Description \= klasse(_), \+ taught_noun(Noun)
    ),
    distinct(Source, ( column(_, Noun, Type, _), refers_to(Type, Source) )).

taught_noun(Noun) :-
    ( declared(Class, _, Noun, _), \+ source(Class) ; subclass(Noun, _, _) ; declared(Noun, _, _, _) ), !.

%!  anything(+Word, -Class, -Sorts) is nondet.
%   What "hvem" or "hva" may range over: what has been taught, or one group of the machine's things.
anything(Word, Word, [taught]).
anything(hvem, klasse(Source), [Source]) :- named_sources(Sources), member(Source, Sources), trait(Source, agent).
anything(ting, Class, Sources) :- topic_sources(Sources), classes(Sources, Class).

classes([Source], klasse(Source)) :- !.
classes([Source|Sources], eller(klasse(Source), Others)) :- classes(Sources, Others).

found(several(Things), klasse(Word), _, _, Phrase, Sorts) --> !,
    { Phrase = several(navn(Word, Word, definite), Things), Sorts = [Word] }.
found(Found, _, Wanted, In, Phrase, Sorts) -->
    (   { Found = antall(_, _) }
    ->  described(Found, Wanted, In, Phrase, Sorts)
    ;   checked_phrase(Found, Wanted, In, Phrase, Sorts)
    ).
