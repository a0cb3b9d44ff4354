:- encoding(utf8).
:- module(candidates, [candidates/2]).
:- use_module('../semantics/concepts').
:- use_module('../semantics/net').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/values').
:- use_module(links).

/** <module> Where to look for taught things

The first half of the planner's work on the net: of the parts of a concept, the
most selective one finds candidates through an index, and only those are tested.
*/

%!  candidates(+Concept, -Things) is det.
%   Includes every taught thing that is known to be Concept.
candidates(Concept, Things) :-
    (   route(Concept, _, Thing, Goal)
    ->  true
    ;   Goal = thing(Thing)
    ),
    findall(Thing, ( call(Goal), atom(Thing) ), Found),
    sort(Found, Things).

%   route(+Concept, -Cost, -Thing, -Goal): Goal enumerates the candidates.
route(bottom, 0, _, fail).
route(same(Thing), 0, Thing, true).
route(and(Concepts), Cost, Thing, Goal) :-
    findall(PartCost-(Thing-PartGoal), ( member(Part, Concepts), once(route(Part, PartCost, Thing, PartGoal)) ), Routes),
    keysort(Routes, [Cost-(Thing-Goal)|_]).
route(or(Concepts), Cost, Thing, ( member(Thing-Goal, Goals), Goal )) :-
    maplist(own_route, Concepts, Costs, Goals),
    max_list(Costs, Cost).
route(is(Word), Cost, Thing, ( member(Origin, Origins), holder(Origin, own, Thing) )) :-
    \+ at_most(_, _, _),
    origins(Word, own, Origins),
    ( word(Word, klasse) -> Cost = 4 ; Cost = 3 ).
route(min(_, has(Noun), Value), 1, Thing, ( member(Key, Keys), link(Thing, _, _, Key, _) )) :-
    Noun \== i, Noun \== eier, Noun \== navn,
    index_keys(Noun, Value, Keys),
    \+ inherited(Noun).
route(min(_, of(Noun), same(Owner)), 1, Thing, filler(Owner, has(Noun), [], Thing, _, _)) :-
    \+ promise(thing(_), Noun, _, min(_, same(_)), _).

own_route(Concept, Cost, Thing-Goal) :- once(route(Concept, Cost, Thing, Goal)).

%   A value may be written with a unit or without.
index_keys(_, same(Thing), [Thing]).
index_keys(Noun, test(eq, Value), Keys) :-
    magnitude(Value, _, _),
    (   Value = quantity(Number, _)
    ->  Ways = [Value, Number]
    ;   findall(quantity(Value, Unit), label_unit(_, Unit), Others),
        Ways = [Value|Others]
    ),
    \+ ( dated_by(Noun, Date), label(Date) ),
    \+ ( dated_by(_, Noun) ),
    maplist(value_key, Ways, Keys).

%   Some things get a value for Noun from a rule, and have no link to find them by.
inherited(Noun) :-
    promised_noun(Promised),
    ( Noun == ting -> true ; above(Promised, Noun) ),
    promise(_, Promised, _, Promise, _),
    arg(2, Promise, Filler),
    occurs(Filler, _, _, Part),
    ( Part = same(_) ; Part = test(_, _) ), !.
