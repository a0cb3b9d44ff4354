:- encoding(utf8).
:- module(concepts,
          [ all_of/2, any_of/2, opposite/2,
            conjuncts/2, disjuncts/2,
            occurs/4, concept_word/2, inverse/2, value_concept/1
          ]).

/** <module> Concepts: what a thing can be

The reasoner and the planner share one small description logic.

    top, bottom              anything, nothing
    is(Word)                 a member of a class, or has a property
    same(Thing)              this very thing
    test(Order, Value)       a value that is eq, lt, le, gt, ge ... Value
    perhaps(Things)          open for these things, and false of all others
    and(Cs), or(Cs), not(C)
    min(N, has(Noun), C)     has at least N Nouns that are C
    min(N, of(Noun), C)      is a Noun of at least N things that are C

"At most N" is not(min(N+1, ...)), and "only C" is not(min(1, _, not(C))).
The noun `ting` stands for any having, `i` for being in a place, and rel(Words)
for a relation such as "gift med".
*/

%!  all_of(+Concepts, -Concept) is det.
%!  any_of(+Concepts, -Concept) is det.
%   Flat, with no top or bottom inside.
all_of(Concepts, Concept) :- junction(and, top, bottom, Concepts, Concept).
any_of(Concepts, Concept) :- junction(or, bottom, top, Concepts, Concept).

junction(Name, Neutral, Absorbing, Concepts, Concept) :-
    foldl(flattened(Name, Neutral), Concepts, Parts, []),
    (   memberchk(Absorbing, Parts)
    ->  Concept = Absorbing
    ;   Parts == []
    ->  Concept = Neutral
    ;   Parts = [Only]
    ->  Concept = Only
    ;   Concept =.. [Name, Parts]
    ).

flattened(_, Neutral, Neutral, Tail, Tail) :- !.
flattened(Name, _, Concept, Parts, Tail) :-
    Concept =.. [Name, Inner], !,
    append(Inner, Tail, Parts).
flattened(_, _, Concept, [Concept|Tail], Tail).

%!  opposite(+Concept, -Opposite) is det.
opposite(top, Opposite) :- !, Opposite = bottom.
opposite(bottom, Opposite) :- !, Opposite = top.
opposite(not(Concept), Opposite) :- !, Opposite = Concept.
opposite(Concept, not(Concept)).

%!  conjuncts(+Concept, -Parts) is det.
conjuncts(top, Parts) :- !, Parts = [].
conjuncts(and(Inner), Parts) :- !, Parts = Inner.
conjuncts(Concept, [Concept]).

%!  disjuncts(+Concept, -Parts) is det.
disjuncts(bottom, Parts) :- !, Parts = [].
disjuncts(or(Inner), Parts) :- !, Parts = Inner.
disjuncts(Concept, [Concept]).

%!  occurs(+Concept, ?Sign, ?Depth, ?Part) is nondet.
%   Part is no and, or or not. Sign is + under an even number of negations.
%   Depth is `own` if Part speaks of the thing itself, else `other`.
occurs(Concept, Sign, Depth, Part) :-
    occurs(Concept, +, own, Sign, Depth, Part).

occurs(not(Concept), Sign0, Depth0, Sign, Depth, Part) :- !,
    flipped(Sign0, Sign1),
    occurs(Concept, Sign1, Depth0, Sign, Depth, Part).
occurs(Junction, Sign0, Depth0, Sign, Depth, Part) :-
    ( Junction = and(Concepts) ; Junction = or(Concepts) ), !,
    member(Concept, Concepts),
    occurs(Concept, Sign0, Depth0, Sign, Depth, Part).
occurs(Part, Sign, Depth, Sign, Depth, Part).
occurs(min(_, _, Concept), Sign0, _, Sign, Depth, Part) :-
    occurs(Concept, Sign0, other, Sign, Depth, Part).

flipped(+, -).
flipped(-, +).

%!  concept_word(+Concept, -Word) is nondet.
%   Every role also mentions `ting`, since any link may fill it.
concept_word(Concept, Word) :-
    occurs(Concept, _, _, Part),
    (   Part = is(Word)
    ;   Part = min(_, Role, _),
        ( arg(1, Role, Word) ; Word = ting )
    ).

%!  inverse(?Role, ?Inverse) is det.
inverse(has(Noun), of(Noun)).
inverse(of(Noun), has(Noun)).

%!  value_concept(+Concept) is semidet.
%   Concept only says which value something is.
value_concept(Concept) :-
    forall(occurs(Concept, _, _, Part), ( Part = test(_, _) ; Part = same(_) )).
