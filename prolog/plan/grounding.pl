:- encoding(utf8).
:- module(grounding, [grounded/2, ranking/4, crowded_ranking/2, measured/4]).

:- use_module('../net/net', [closed/2, promised_noun/1, word/2]).
:- use_module('../net/relevance', [fit/4, sorts_of/2]).
:- use_module('../net/schema', [column/4, source/1]).
:- use_module('../net/sources', [concept_sources/2, on_the_machine/1]).
:- use_module('../reason/quantities', [amounts/5]).
:- use_module('../reason/ranks', [leaders/7]).
:- use_module('../reason/truth', [holds/4]).
:- use_module('../terms/concepts', [act_role/2, all_of/2, any_of/2, conjuncts/2, opposite/2]).
:- use_module('../terms/values', [literal/1]).
:- use_module(aggregates, [machine_crowd/2, machine_measures/2, machine_ranking/3]).
:- use_module(planner, [machine_values/3, planned_measure/3]).
:- use_module(sets, [as_a_kind/2, has_none/2, taught_owner/4, things/2, undecided/2]).

/** <module> What is so now

Some parts of a question speak of what is known now: "den største", "bøkene",
"eldre enn sjefen". They are worked out first, and replaced by the things.
*/

%!  grounded(+Concept, -Plain) is det.
%   Plain has the things themselves in place of the parts that speak of what is known now.
grounded(not(Concept), Plain) :- !, grounded(Concept, Inner), opposite(Inner, Plain).
grounded(and(Concepts), Plain) :- !,
    maplist(grounded, Concepts, Parts0),
    maplist(as_counted(Parts0), Parts0, Parts),
    all_of(Parts, Plain).
grounded(or(Concepts), Plain) :- !, maplist(grounded, Concepts, Parts), any_of(Parts, Plain).
grounded(min(Count, Role0, Concept), min(Count, Role, Plain)) :- !,
    grounded_role(Role0, Role),
    grounded(Concept, Plain).
grounded(best(Direction, Count, Measure, Concept), Plain) :- !,
    ranking(best(Direction, Count, Measure, Concept), Ranked, Lacking, _),
    pairs_keys(Ranked, Things),
    maplist(identity, Things, Parts),
    ( Lacking \== [], \+ on_the_machine(Concept) -> any_of([perhaps(Lacking)|Parts], Plain) ; any_of(Parts, Plain) ).
grounded(every(Role0, Concept0), Plain) :- !,
    grounded_role(Role0, Role),
    grounded(Concept0, Concept),
    things(Concept, Things),
    length(Things, Count),
    findall(min(1, Role, Identity), ( member(Thing, Things), identity(Thing, Identity) ), Parts),
    (   Count =:= 0, act_role(Role, _), conjuncts(Concept, Kind) -> Plain = min(1, Role, same(kind(Kind, pl)))
    ;   Count =:= 0 -> throw(nothing_to_compare)
    ;   concept_sources(Concept, [_]) -> Plain = min(Count, Role, Concept)
    ;   all_of(Parts, Plain)
    ).
grounded(compared(Measure0, Order, Concept0), compared(Measure, Order, Concept)) :-
    grounded_measure(Measure0, Measure),
    grounded(Concept0, Concept),
    machine_measures(Concept, Measure), !.
grounded(compared(Measure0, Order, Concept), Plain) :- !,
    grounded_measure(Measure0, Measure),
    ( ( Concept = same(Thing) ; as_a_kind(Concept, Thing) ) -> Things = [Thing] ; things(Concept, Things) ),
    findall(compared(Measure, Order, same(Other)), member(Other, Things), Parts),
    against_each(Order, Parts, Plain).
grounded(test(Order, amount_of(Measure, Concept)), Plain) :- !,
    grounded(Concept, Owners),
    measured(Owners, Measure, Pairs, _),
    pairs_values(Pairs, Taught),
    machine_values(Owners, Measure, Reported),
    findall(test(Order, Value), ( member(Value, Taught) ; member(Value, Reported) ), Parts),
    against_each(Order, Parts, Plain).
grounded(shared(Attribute, Concept), Plain) :-
    grounded(Concept, Owners),
    machine_measures(Owners, value(Attribute)), !,
    all_of([Owners, shared(Attribute, Owners)], Plain).
grounded(shared(Attribute, Concept), Plain) :- !,
    grounded(Concept, Owners),
    measured(Owners, value(Attribute), Pairs, _),
    transpose_pairs(Pairs, ByValue),
    group_pairs_by_key(ByValue, Groups),
    findall(Identity, ( member(Value-[_, _|_], Groups), identity(Value, Identity) ), Identities),
    any_of(Identities, Values),
    all_of([Owners, min(1, has(Attribute), Values)], Plain).
grounded(Concept, Concept).

against_each(Order, Parts, Concept) :-
    (   Parts == [] -> throw(nothing_to_compare)
    ;   Order == eq -> any_of(Parts, Concept)
    ;   all_of(Parts, Concept)
    ).

%   "Hvem har to barn?" goes by those that are known, as a count does.
as_counted(Parts, not(min(More, Role, Concept)), not(known(min(More, Role, Concept)))) :-
    More > 1, Count is More - 1,
    memberchk(min(Count, Role, Concept), Parts),
    \+ closed(_, _), \+ on_the_machine(Concept),
    Role = has(Noun), \+ source(Noun), \+ column(_, Noun, _, _), \+ promised_noun(Noun), !.
as_counted(_, Part, Part).

grounded_role(Role0, Role) :-
    (   act_role(Role0, act(Verb, From, To, Others0))
    ->  pairs_keys_values(Others0, Slots, Concepts),
        maplist(grounded, Concepts, Plain),
        pairs_keys_values(Others, Slots, Plain),
        act_role(Role, act(Verb, From, To, Others))
    ;   Role = Role0
    ).

grounded_measure(count(Role0, Concept), count(Role, Plain)) :- !, grounded_role(Role0, Role), grounded(Concept, Plain).
grounded_measure(Measure, Measure).

identity(Value, Concept) :- ( literal(Value) -> Concept = test(eq, Value) ; Concept = same(Value) ).

%!  measured(+Concept, +Measure, -Pairs, -Lacking) is det.
%   Thing-Value for what has been taught about the things that are Concept.
%   Lacking lists those whose value is unknown, and those that may or may not be Concept.
measured(Concept, Measure, Pairs, Lacking) :-
    ( ( Measure = value(Noun) ; Measure = count(has(Noun), _) ) -> true ; Noun = ting ),
    findall(Thing-Values,
            ( taught_owner(Concept, Noun, Thing, _),
              \+ ( Thing = the(Source, _), planned_measure(Source, Measure, _) ),
              ( has_class(Concept) -> true ; measurable(Thing, Measure) ),
              ( Measure == self -> Values = [Thing] ; amounts(Thing, Measure, [], Values, _) )
            ),
            All),
    findall(Thing-Value, ( member(Thing-Values, All), member(Value, Values) ), Pairs),
    findall(Thing,
            (   member(Thing-[], All), \+ has_none(Thing, Measure)
            ;   Concept = and(_), has_class(Concept), \+ on_the_machine(Concept), undecided(Concept, Thing)
            ),
            Lacking).

has_class(Concept) :- conjuncts(Concept, Parts), member(is(Class), Parts), word(Class, klasse), !.

%   "Hvem er eldst?" is not about the avdelinger.
measurable(_, self) :- !.
measurable(Thing, count(Role, Concept)) :- act_role(Role, _), !, holds(Thing, min(1, Role, Concept), [], _).
measurable(Thing, Measure) :-
    ( Measure = value(Noun) ; Measure = count(has(Noun), _) ),
    sorts_of(Thing, Sorts),
    fit(har, Noun, Sorts, strict), !.

%!  crowded_ranking(+Best, -Scan) is semidet.
%   Only the machine's things lead, and they are too many to be brought here.
crowded_ranking(best(Direction, Count, Measure0, Concept0), Scan) :-
    on_the_machine(Concept0),
    grounded(Concept0, Concept),
    grounded_measure(Measure0, Measure),
    measured(Concept, Measure, Taught, Unvalued), !,
    Taught-Unvalued == []-[],
    machine_crowd(best(Direction, Count, Measure, Concept), Scan).

%!  ranking(+Best, -Ranked, -Lacking, -Scan) is det.
%   Thing-Value, best first, with all that tie with the last.
ranking(best(Direction, Count, Measure0, Concept0), Ranked, Lacking, Scan) :-
    grounded(Concept0, Concept),
    grounded_measure(Measure0, Measure),
    measured(Concept, Measure, Taught, Unvalued),
    machine_ranking(best(Direction, Count, Measure, Concept), Read, Scan),
    (   Taught-Unvalued == []-[]
    ->  Ranked = Read, Lacking = []
    ;   append(Taught, Read, Pairs),
        leaders(Direction, Count, Measure, Pairs, Unvalued, Ranked, Left),
        sort(Left, Lacking)
    ).
