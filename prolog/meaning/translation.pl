:- encoding(utf8).
:- module(translation, [concept/2, phrase_concept/2, related/4, valued/4]).

:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../net/net', [promise/5, word/2]).
:- use_module('../net/schema',
              [column/4, folder_source/1, reported/3, role/3, source/1, start_folder/1, text_column/1, user_source/1]).
:- use_module('../net/taxonomy', [attribute/1]).
:- use_module('../terms/concepts', [all_of/2, any_of/2, opposite/2]).
:- use_module('../terms/lexicon', [measure/2, property_word/2]).
:- use_module('../terms/trees', [conjoined/2, head_words/2, parts//0, ranks/1]).
:- use_module(action_concepts, [act_noun/5, action/4]).

/** <module> From a description to a concept

Concepts (concepts.pl) come out as they are stored: with class(W) and property(W)
for is(W), and some(Role, C) where no number was given.
*/

%!  concept(+Description, -Concept) is semidet.
concept(Description, Concept) :-
    parts(Description, Parts0),
    with_owner(Parts0, Owned),
    maplist(from_the_place(Owned), Owned, Parts),
    (   select(Part, Parts, Others), superlative(Part, Direction, Rank, Measure0)
    ->  conjoined(Others, Rest),
        concept(Rest, Among),
        measure_of(Measure0, Measure),
        memberchk(Direction-Extreme, [opp-max, ned-min]),
        Best = best(Extreme, 1, Measure, Among),
        (   Rank == nest
        ->  all_of([Among, not(Best)], Remaining), Concept = best(Extreme, 1, Measure, Remaining)
        ;   Rank == alle
        ->  Concept = best(Extreme, 1_000_000_000, Measure, Among)
        ;   Concept = best(Extreme, Rank, Measure, Among)
        )
    ;   selectchk(verdiav(Attribute, lik, hverandre), Parts, Others)
    ->  conjoined(Others, Rest),
        concept(Rest, Among),
        Concept = shared(Attribute, Among)
    ;   maplist(part, Parts, Concepts),
        all_of(Concepts, Concept)
    ).

superlative(topp(Direction, Rank, Measure), Direction, Rank, Measure).
superlative(gjør(Verb, Focus, Slots), Direction, 1, gjort(Verb, Focus, ledd(Name, Class), Others)) :-
    selectchk(ledd(Name, mest(Direction, Class)), Slots, Others).

%   In "Hvilke bøker har Ida?" the noun says in what way they are hers.
with_owner(Parts0, Parts) :-
    (   selectchk(has_av(Owner), Parts0, Others),
        selectchk(klasse(Noun), Others, had_by(Noun, Owner), Found)
    ->  Parts = Found
    ;   ( Place = i(denne(name(Key, Name))) ; Place = på(denne(name(Key, Name))) ),     % "innbyggere i Bergen"
        selectchk(Place, Parts0, Others),
        selectchk(klasse(Noun), Others, had_by(Noun, denne(name(Key, Name))), Found),
        promise(thing(Key), Noun, _, _, _)
    ->  Parts = Found
    ;   Parts = Parts0
    ).

%   In a sentence, dybde counts from the place that it names; the machine counts from the start folder.
from_the_place(Parts, verdiav(Depth, Order, Standard0), verdiav(Depth, Order, Standard)) :-
    role(_, depth, Depth),
    folder_source(Source),
    member(i(Place), Parts), sub_term(the(Source, _), Place), !,
    Place = denne(the(Source, Folder)),
    start_folder(Start),
    maplist(steps, [Start, Folder], [Home, There]),
    (   append(Home, Down, There) -> true ; \+ append(There, _, Home), Down = There ),
    length(Down, Offset),
    mapsubterms(deeper(Offset), Standard0, Standard).
from_the_place(_, Part, Part).

steps(Path, Steps) :- atomic_list_concat(Parts, /, Path), exclude(==(''), Parts, Steps).

deeper(Offset, verdi(Depth), verdi(Deeper)) :- Deeper is Depth + Offset.

part(hvem, top).
part(klasse(Word), class(Word)).
part(egenskap(Adjective), property(Word)) :- property_word(Adjective, Word).
part(vidt(Plain, Longer), Concept) :-
    concept(Plain, First), concept(Longer, Second), any_of([First, known(Second)], Concept).
part(eller(Left, Right), Concept) :- concept(Left, First), concept(Right, Second), any_of([First, Second], Concept).
part(ikke(Description), Concept) :- concept(Description, Inner), opposite(Inner, Concept).
part(også(Description), Concept) :- concept(Description, Concept).
part(lik(Phrase), Concept) :- phrase_concept(Phrase, Concept).
part(har(Phrase), Concept) :- related(Phrase, has, noun, Concept).
part(has_av(Phrase), Concept) :- owners(Phrase, ting, Concept).
part(had_by(Noun, Phrase), Concept) :-
    (   ( attribute(Noun) ; column(_, Noun, number(_), _) ; measure(_, Noun), \+ word(Noun, _) )
    ->  part(detil(Noun, Phrase), Concept)
    ;   owners(Phrase, Noun, Owned), of_class(Noun, Owned, Concept)
    ).
part(detil(Noun, Phrase), Concept) :- phrase_concept(Phrase, Owner), of_class(Noun, some(of(Noun), Owner), Concept).
part(i(Phrase), Concept) :- related(Phrase, of, i, Concept).
part(på(Phrase), Concept) :- related(Phrase, of, i, Concept).
part(måte(How), manner(How)).
part(direkte_i(pronomen(sin)), Concept) :- !, Concept = manner(directly).
part(direkte_i(Phrase), Concept) :- related(Phrase, of, rel('direkte i'), Concept).
part(rommer(Phrase), Concept) :- related(Phrase, has, i, Concept).
part(relasjon(Relation, Phrase), Concept) :-
    (   atomic_list_concat([Property, _], ' ', Relation), reported(_, Property, _), audience(Phrase, Who)
    ->  Concept = permits(Property, Who)
    ;   related(Phrase, has, rel(Relation), Concept)
    ).
part(relasjon_fra(Relation, Phrase), Concept) :- related(Phrase, of, rel(Relation), Concept).
part(gjør(Verb, Focus, Slots), Concept) :- once(action(Verb, Focus, Slots, Concept)).
part(verdiav(om, lik, Topics), Concept) :- !, text_column(Text), valued(Topics, Text, om, Concept).
part(verdiav(Measure, Order, Standard), Concept) :- valued(Standard, Measure, Order, Concept).

%   "Hvilke bøker har Ida og Jon?" asks for those of either, unless it says "både".
owners(og(First, Second), Noun, Concept) :- !, part(detil(Noun, og(First, Second)), Concept).
owners(Phrase, Noun, Concept) :- related(Phrase, of, Noun, Concept).

of_class(Noun, Owned, Concept) :- ( source(Noun) -> all_of([class(Noun), Owned], Concept) ; Concept = Owned ).

audience(antall(Who, ting), Who).
audience(antall(den(sg), klasse(Who)), Who).
audience(denne(the(Source, Name)), Who) :- user_source(Source), Who =.. [Source, Name].

%!  phrase_concept(+Phrase, -Concept) is semidet.
%   Being one of the things that Phrase speaks of.
phrase_concept(denne(Thing), same(Thing)).
phrase_concept(en(_, Phrase), Concept) :- phrase_concept(Phrase, Concept).
phrase_concept(antall(Quantifier, Description), Concept) :-
    \+ memberchk(Quantifier, [ingen, ikke_alle, minst(_), høyst(_), nøyaktig(_), mellom(_, _)]),
    concept(Description, Concept).
phrase_concept(Series, Concept) :-
    Series =.. [Conjunction, Left, Right],
    memberchk(Conjunction, [og, både, eller]),
    phrase_concept(Left, First),
    phrase_concept(Right, Second),
    any_of([First, Second], Concept).

%   related(+Phrase, +Direction, +Label, -Concept): the label `noun` is taken from the phrase.
related(denne(Thing), Direction, Label, some(Role, same(Thing))) :-
    role(Direction, Label, ting, Role).
related(en(klasse(Noun), denne(Thing)), Direction, Label, some(Role, same(Thing))) :-
    role(Direction, Label, Noun, Role).
related(Series, Direction, Label, Concept) :-
    Series =.. [Conjunction, Left, Right],
    memberchk(Conjunction-Join, [og-all_of, både-all_of, eller-any_of]),
    related(Left, Direction, Label, First),
    related(Right, Direction, Label, Second),
    call(Join, [First, Second], Concept).
related(antall(Quantifier, Description), Direction, Label, Concept) :-
    parts(Description, Parts),
    (   Label == noun, \+ ranks(Description), selectchk(klasse(Noun), Parts, Others)
    ->  conjoined(Others, Rest)
    ;   Label == noun, head_words(Description, [Noun]), ( Quantifier \== bare ; source(Noun) )
    ->  Rest = Description
    ;   Noun = ting, Rest = Description
    ),
    concept(Rest, Filler),
    (   Quantifier == bare, Filler == top       % "bare biler" is nothing else; "bare røde biler" is no other car
    ->  role(Direction, Label, ting, Role), counted(bare, Role, class(Noun), Concept)
    ;   memberchk(Quantifier, [alle, alle_de])
    ->  role(Direction, Label, Noun, Role), concept(Description, All), Concept = every(Role, All)
    ;   role(Direction, Label, Noun, Role), counted(Quantifier, Role, Filler, Concept)
    ).

role(Direction, Label, Noun, Role) :- ( Label == noun -> Role =.. [Direction, Noun] ; Role =.. [Direction, Label] ).

counted(en, Role, Filler, min(1, Role, Filler)).
counted(Some, Role, Filler, some(Role, Filler)) :- memberchk(Some, [noen, ubest(_), den(_)]).
counted(ingen, Role, Filler, not(some(Role, Filler))).
counted(ikke_alle, Role, Filler, not(every(Role, Filler))).
counted(bare, Role, Filler, and([some(Role, Filler), not(some(Role, Other))])) :- opposite(Filler, Other).
counted(minst(Count), Role, Filler, Concept) :- ( Count =:= 0 -> Concept = top ; Concept = min(Count, Role, Filler) ).
counted(høyst(Count), Role, Filler, not(min(More, Role, Filler))) :- More is Count + 1.
counted(nøyaktig(Count), Role, Filler, Concept) :- counted(mellom(Count, Count), Role, Filler, Concept).
counted(mellom(Least, Most), Role, Filler, Concept) :-
    counted(minst(Least), Role, Filler, Lower),
    counted(høyst(Most), Role, Filler, Upper),
    all_of([Lower, Upper], Concept).

measure_of(selv, self) :- !.
measure_of(antall(Description), count(Role, Filler)) :-
    !, related(antall(noen, Description), has, noun, some(Role, Filler)).
measure_of(gjort(Verb, Focus, ledd(Name, Class), Others), count(has(Noun), Filler)) :- !,
    act_noun(Verb, Focus, Name, Others, Noun),
    concept(Class, Filler).
measure_of(Attribute, value(Attribute)).

valued(som(antall(_, detil(Attribute, Owner))), selv, ulik, not(Same)) :- !,
    valued(som(antall(den(sg), detil(Attribute, Owner))), selv, lik, Same).
valued(som(eller(Left, Right)), Measure, Order, Concept) :- !,
    valued(som(Left), Measure, Order, First),
    valued(som(Right), Measure, Order, Second),
    any_of([First, Second], Concept).
valued(som(Phrase), Measure0, Order, Concept) :- !,
    \+ ( Order \== lik, Phrase = antall(Some, Class), memberchk(Some, [en, noen]),   % than one, or than any?
         \+ ( Class = klasse(Noun), promise(rule, Measure0, is(Noun), min(_, test(eq, _)), _) )
       ),
    measure_of(Measure0, Measure),
    (   Order == ulik
    ->  phrase_concept(Phrase, Other),
        Concept = not(compared(Measure, eq, Other))
    ;   order_word(Order, Test),
        (   Phrase = antall(_, detil(Attribute, Owner)),
            \+ source(Attribute),
            ( Measure == self ; measure(Attribute, _) ; Measure == value(Attribute) ; column(_, Attribute, time, _) )
        ->  phrase_concept(Owner, Other),
            with_value(Measure0, test(Test, amount_of(value(Attribute), Other)), Concept)
        ;   phrase_concept(Phrase, Other),
            (   Test == eq
            ->  Concept = and([not(Other), compared(Measure, eq, Other)])
            ;   Concept = compared(Measure, Test, Other)
            )
        )
    ).
valued(verdi(Count), antall(Description), Order, Concept) :- !,
    integer(Count),
    (   Order == over -> Least is Count + 1, Quantifier = minst(Least)
    ;   Order == under -> Most is Count - 1, Quantifier = høyst(Most)
    ;   Quantifier = nøyaktig(Count)
    ),
    related(antall(Quantifier, Description), has, noun, Concept).
valued(og(verdi(Low), verdi(High)), Attribute, mellom, Concept) :- !,
    with_value(Attribute, and([test(ge, Low), test(le, High)]), Concept).
valued(Standard, Attribute, ulik, Concept) :- !,
    value_test(Standard, lik, Test),
    with_value(Attribute, not(Test), Concept).
valued(Series, Attribute, Order, Concept) :-
    Series =.. [Conjunction, Left, Right], memberchk(Conjunction, [og, både]), !,
    valued(Left, Attribute, Order, First),
    valued(Right, Attribute, Order, Second),
    all_of([First, Second], Concept).
valued(Standard, Attribute, Order, Concept) :-
    value_test(Standard, Order, Test),
    with_value(Attribute, Test, Concept).

value_test(verdi(Value), Order, test(Test, Value)) :- !, order_word(Order, Test).
value_test(Series, Order, Concept) :-
    Series =.. [Conjunction, Left, Right], memberchk(Conjunction, [og, eller]), !,
    value_test(Left, Order, First),
    value_test(Right, Order, Second),
    any_of([First, Second], Concept).
value_test(Phrase, lik, Concept) :- phrase_concept(Phrase, Concept).

with_value(selv, Test, Test) :- !.
with_value(Attribute, Test, some(has(Attribute), Test)).

order_word(Order, Test) :-
    memberchk(Order-Test, [lik-eq, over-gt, under-lt, minst-ge, høyst-le, omtrent-ieq,
                           del-contains, først-starts, sist-ends, om-about,
                           nøyaktig(del)-ccontains, nøyaktig(først)-cstarts, nøyaktig(sist)-cends]).
