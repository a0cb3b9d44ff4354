:- encoding(utf8).
:- module(items, [itemised/2, any_of_them/2]).

:- use_module('../net/net', [label/1, member_of/3]).
:- use_module('../net/schema', [item_source/2, searched/1, text_column/1]).
:- use_module('../terms/trees', [conjoined/2, members/3, parts//0, statement/1, with_count/3]).

/** <module> Lines as things

A file has a number of lines, and that is what "Hvor mange linjer har X?" asks for. As soon as something is said
of them, or they are asked for themselves, they are rows of their own. What a name is to a file, its text is to a line.
*/

%!  itemised(+Tree0, -Tree) is det.
itemised(Tree0, Tree) :-
    (   item_source(Item, Noun), sub_term(Part, Tree0), Part == Noun,
        \+ label(Noun), \+ member_of(_, Noun, _), \+ statement(Tree0)
    ->  mapsubterms(had(Noun-Item), Tree0, Tree1),
        ( asked(Tree1, Noun-Item, Found) -> Tree = Found ; Tree = Tree1 )
    ;   Tree = Tree0
    ).

had(Words, har(antall(Quantifier, Class0)), har(antall(Quantifier, Class))) :- described(Class0, Words, Class).
had(Words, antall(Class0), antall(Class)) :- described(Class0, Words, Class).

asked(hva(antall(Quantifier, Class0)), Words, hva(antall(Number, Class))) :-
    (   Quantifier == den(pl), parts(Class0, [topp(_, 1, By)|_]), memberchk(By, [når, rekke])
    ->  with_count(10, Class0, Counted)                                 % "de siste linjene", as tail gives them
    ;   Counted = Class0
    ),
    listed(Counted, Words, Class),
    ( Quantifier = ubest(_) -> Number = den(pl) ; Number = Quantifier ).
asked(hvilke(Class0, Said), Words, hvilke(Class, ting)) :- listed(både(Class0, Said), Words, Class).
asked(hvor_mange(Class0, Said), Words, hvor_mange(Class, ting)) :- described(både(Class0, Said), Words, Class).
asked(spørsmål(er(antall(Quantifier, Class0), Said)), Words, spørsmål(er(antall(Quantifier, Class), ting))) :-
    memberchk(Quantifier, [noen, en, ingen, minst(_)]),
    described(både(Class0, Said), Words, Class).

described(Description, Words, Class) :-
    taken_apart(Description, Words, Head, Places, [First|Rest]),
    append([Head|Places], [First|Rest], Parts),
    conjoined(Parts, Class).

%   In "linjene i py-filene som inneholder import", it is the lines that do.
listed(Description, Words, Class) :-
    taken_apart(Description, Words, Head, Places0, Own0),
    (   Own0 == [], Places0 = [i(antall(Quantifier, Files0))],
        parts(Files0, Parts),
        ( append(Others, [Last], Parts) ; select(Last, Parts, Others), Last \= verdiav(navn, _, _) ),
        about_the_text(Last, Others)
    ->  conjoined(Others, Files), Places = [i(antall(Quantifier, Files))], condition(Last, Condition), Own = [Condition]
    ;   Places = Places0, Own = Own0
    ),
    ( Places == [], memberchk(topp(_, _, nummer), Own) -> Where = [i(pronomen(den))] ; Where = Places ),
    of_each_file(Where, Own, Each),
    append([Head|Where], Each, All),
    conjoined(All, Class).

%   Several files have a first line each. Their last lines have different numbers, which one ranking cannot give.
of_each_file(Places, Own0, Own) :-
    (   Own0 = [topp(Direction, Count, nummer)], integer(Count),
        member(i(Files), Places), ( Files = antall(Quantifier, _), Quantifier \= den(sg) ; Files = og(_, _) )
    ->  ( Direction == ned -> Own = [verdiav(nummer, høyst, verdi(Count))] ; Own = [ikke(ting)] )
    ;   Own = Own0
    ).

about_the_text(verdiav(Attribute, _, _), _) :- searched(Attribute).
about_the_text(har(navn(_, _, _)), _).
about_the_text(verdiav(navn, Order, _), Others) :- Order \== lik, memberchk(slag(_, _), Others).

taken_apart(Description, Noun-Item, klasse(Item), Places, Conditions) :-
    parts(Description, Parts),
    (   selectchk(klasse(Noun), Parts, Others) -> true
    ;   selectchk(detil(Noun, Owner), Parts, i(Owner), Others)
    ),
    convlist(place, Others, Places),
    findall(Condition, ( member(Part, Others), \+ place(Part, _), condition(Part, Condition) ), Conditions).

place(i(Place), i(Any)) :- any_of_them(Place, Any).
place(direkte_i(Place), direkte_i(Place)).
place(has_av(Place), i(Any)) :- any_of_them(Place, Any).

%!  any_of_them(+Place, -Any) is det.
%   A line "i alle filene" is in one of them.
any_of_them(Place, Any) :-
    (   Place = antall(Every, Files), memberchk(Every, [alle, alle_de, hver])
    ->  Any = antall(den(pl), Files)
    ;   Any = Place
    ).

condition(Part, Condition) :- text_column(Text), mapsubterms(of_the_text(Text), Part, Condition).

of_the_text(Text, verdiav(navn, Order0, Name), verdiav(Text, Order, Name)) :-
    ( Order0 == del -> Order = lik ; Order = Order0 ).
of_the_text(Text, har(Names), verdiav(Text, lik, Names)) :- members([og, eller], Names, [navn(_, _, _)|_]).
of_the_text(_, topp(Direction, Count, Measure), topp(Direction, Count, nummer)) :- memberchk(Measure, [når, rekke]).
