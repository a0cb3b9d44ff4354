:- encoding(utf8).
:- module(qualifiers, [qualified/2]).

:- use_module('../net/net', [label/1]).
:- use_module('../terms/trees', [conjoined/2, parts//0, qualified_attribute/3, statement/1]).

/** <module> An attribute that has a value for each of several things: "karakter 5 i matte"

The phrase belongs to the value and not to its owner, so "karakter i matte" is an attribute of its own.
*/

%!  qualified(+Tree0, -Tree) is det.
qualified(Tree0, Tree) :-
    (   ( statement(Tree0) -> Mode = tells ; label(Label), qualified_attribute(_, _, Label) -> Mode = asks )
    ->  mapsubterms(merged(Mode), Tree0, Tree)
    ;   Tree = Tree0
    ).

merged(Mode, både(Left, Right), Description) :-
    parts(både(Left, Right), Parts0),
    select(i(Phrase), Parts0, Others),
    qualifier(Phrase, Word),
    select(Part0, Others, Part, Parts),
    with_attribute(Part0, Attribute, Part, Qualified),
    qualified_attribute(Attribute, Word, Qualified),
    ( label(Qualified) ; Mode == tells, Part0 = verdiav(_, lik, verdi(Number)), number(Number), is_a_word(Phrase) ), !,
    conjoined(Parts, Description).
merged(Mode, hvilke(klasse(Attribute), Said0), hvilke(klasse(Qualified), Said)) :-
    merged(Mode, både(klasse(Attribute), Said0), Both),
    parts(Both, [klasse(Qualified)|Rest]),
    conjoined(Rest, Said).
merged(_, detil(Attribute, Phrase), klasse(Qualified)) :-
    qualifier(Phrase, Word), atom(Attribute),
    qualified_attribute(Attribute, Word, Qualified),
    label(Qualified).

qualifier(navn(Word, _, _), Word).
qualifier(antall(ubest(_), klasse(Word)), Word).
qualifier(antall(ubest(_), egenskap(Word)), Word).

is_a_word(Phrase) :- \+ ( Phrase = navn(_, _, Style), Style \== plain ).

with_attribute(verdiav(Attribute, Order, Value), Attribute, verdiav(Other, Order, Value), Other) :- atom(Attribute).
with_attribute(topp(Direction, Rank, Attribute), Attribute, topp(Direction, Rank, Other), Other) :- atom(Attribute).
with_attribute(detil(Attribute, Owner), Attribute, detil(Other, Owner), Other) :- atom(Attribute).
with_attribute(klasse(Attribute), Attribute, klasse(Other), Other).
