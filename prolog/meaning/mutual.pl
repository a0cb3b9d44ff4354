:- encoding(utf8).
:- module(mutual, [pairwise/2]).

:- use_module('../terms/lexicon', [mark/3, of_kind/2]).
:- use_module('../terms/trees', [members/3, series/3, substituted/4]).

/** <module> What is said of two things together: "er søsken", "er gift", "kjenner hverandre"
*/

%!  pairwise(+Clause, -Clauses) is semidet.
%   Clause relates its subjects to each other, and Clauses says so of each pair.
pairwise(er(Subject, Said), Clauses) :-
    members([og], Subject, [First, Second|Rest]),
    \+ memberchk(antall(_, _), [First, Second|Rest]),
    findall(er(One, Own),
            ( select(One, [First, Second|Rest], Others), member(Other, Others), between_two(Said, Rest, Other, Own) ),
            [Clause|More]),
    series(og, [Clause|More], Clauses).

between_two(ikke(Said), Rest, Other, ikke(Own)) :- !, between_two(Said, Rest, Other, Own).
between_two(klasse(Noun), _, Other, detil(Noun, Other)) :- ( of_kind(Noun, gjensidig) ; mark(Noun, par, _) ), !.
between_two(egenskap(Adjective), [], Other, relasjon(Relation, Other)) :-
    mark(Adjective, gjensidig, Preposition), !,
    atomic_list_concat([Adjective, Preposition], ' ', Relation).
between_two(Said, _, Other, Own) :- substituted(pronomen(hverandre), Other, Said, Own), Own \== Said.
