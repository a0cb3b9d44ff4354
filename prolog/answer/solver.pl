:- encoding(utf8).
:- module(solver,
          [things/2, taught_members/2, grounded/2, ranking/4, measured/4, eligible/2, undecided/2]).
:- use_module('../semantics/concepts').
:- use_module('../semantics/net').
:- use_module('../semantics/relevance', [fit/4, sorts_of/2]).
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/values').
:- use_module(candidates).
:- use_module(homes).
:- use_module(closure).
:- use_module(links, [akin/2, filler/6]).
:- use_module(overlay, [told_rows/3]).
:- use_module(planner).
:- use_module(ranks).
:- use_module(surveys).
:- use_module(tallies, [amounts/5]).
:- use_module(truth, [holds/4, truth/4]).

/** <module> Sets of things

Here the net and the machine meet: the members of a concept are the taught
things that fit it and the rows that the planner's scan lets through.

Some parts of a question speak of what is known now: "den største", "bøkene",
"eldre enn sjefen". They are worked out first, and replaced by the things.
*/

%!  things(+Concept, -Things) is det.
things(Concept0, Things) :-
    grounded(Concept0, Concept),
    taught_members(Concept, Pairs),
    pairs_keys(Pairs, Taught),
    machine_things(Concept, Rows),
    append(Taught, Rows, Things).

%!  taught_members(+Concept, -Pairs) is det.
%   Member-Why for the taught things and values that are known to be Concept.
taught_members(Concept, Pairs) :-
    conjuncts(Concept, Parts),
    member(is(Class), Parts),
    machine_class(Class), !,
    Pairs = [].
taught_members(Concept, Pairs) :-
    conjuncts(Concept, Parts),
    select(min(1, of(Noun), Owner), Parts, Others),
    Noun \== i, Noun \= rel(_), !,
    all_of(Others, Rest),
    findall(Value-Why,
            ( taught_owner(Owner, Noun, Thing, Whose),
              filler(Thing, has(Noun), [], Value, Certainty, Linked),
              ( Certainty == yes ; Certainty == named, \+ literal(Value) ),
              Value \= the(_, _),
              holds(Value, Rest, [], Proof),
              append([Whose, Linked, Proof], Why)
            ),
            Repeated),
    sort(1, @<, Repeated, Pairs).
taught_members(is(Noun), Pairs) :-
    only_label(Noun), !,
    findall(Value-[Id], ( link(_, Noun, Value, _, Id) ; member_of(Value, Noun, Id) ), Repeated),
    sort(1, @<, Repeated, Pairs).
taught_members(Concept, Pairs) :-
    candidates(Concept, Things),
    findall(Thing-Why, ( member(Thing, Things), holds(Thing, Concept, [], Why) ), Pairs).

only_label(Noun) :- label(Noun), attribute(Noun), \+ yields(Noun, _, own, _).

%   Thing is Concept, and may have a taught Noun.
taught_owner(Owner, _, Thing, Why) :-
    taught_members(Owner, Pairs),
    member(Thing-Why, Pairs).
taught_owner(Owner, Noun, Thing, []) :-
    told_rows(Owner, Noun, Things),
    member(Thing, Things).

%!  eligible(+Concept, -Thing) is nondet.
%   The named things that a question is about: those of its class, or, for
%   "hvem", those that its words can be said of.
eligible(Concept, Thing) :-
    range(Concept, Range),
    memoised(members(Range), Thing, ( taught_members(Range, Pairs), member(Thing-_, Pairs) )).

range(Concept, Range) :-
    conjuncts(Concept, Parts),
    (   member(is(Class), Parts), word(Class, klasse)
    ->  Range = is(Class)
    ;   findall(is(Class),
                ( asked_word(Concept, Word), declared(Class, _, Declared, _), akin(Word, Declared) ),
                Found),
        ( Found == [] -> Range = top ; sort(Found, Classes), any_of(Classes, Range) )
    ).

asked_word(Concept, Word) :- concept_word(Concept, Word), Word \== ting.
asked_word(Concept, Word) :- occurs(Concept, _, own, compared(value(Word), _, _)).

%!  undecided(+Concept, -Thing) is nondet.
%   Thing is eligible, and may or may not be Concept. In a look-up by value,
%   only those that have that value or none need to be looked at.
undecided(Concept, Thing) :-
    conjuncts(Concept, Parts),
    range(Concept, Range),
    (   member(Part, Parts), indexed(Part, Noun, Found)
    ->  (   member(Thing, Found), atom(Thing), holds(Thing, Range, [], _)
        ;   memoised(unvalued(Range, Noun), Thing, unvalued(Concept, Noun, Thing)), \+ memberchk(Thing, Found)
        )
    ;   eligible(Concept, Thing)
    ),
    truth(Thing, Concept, Truth, _),
    Truth == unknown.

unvalued(Concept, Noun, Thing) :-
    eligible(Concept, Thing),
    \+ ( link(Thing, Label, _, _, _), Label == Noun, \+ promise(thing(Thing), _, _, _, _) ),
    \+ has_none(Thing, value(Noun)).

%!  grounded(+Concept, -Plain) is det.
%   Plain has the things themselves in place of the parts that speak of what is known now.
grounded(not(Concept), Plain) :- !, grounded(Concept, Inner), opposite(Inner, Plain).
grounded(and(Concepts), Plain) :- !, maplist(grounded, Concepts, Parts), all_of(Parts, Plain).
grounded(or(Concepts), Plain) :- !, maplist(grounded, Concepts, Parts), any_of(Parts, Plain).
grounded(min(Count, Role, Concept), min(Count, Role, Plain)) :- !, grounded(Concept, Plain).
grounded(best(Direction, Count, Measure, Concept), Plain) :- !,
    ranking(best(Direction, Count, Measure, Concept), Ranked, Lacking, _),
    pairs_keys(Ranked, Things),
    maplist(identity, Things, Parts),
    ( Lacking \== [], homes(Concept, []) -> any_of([perhaps(Lacking)|Parts], Plain) ; any_of(Parts, Plain) ).
grounded(every(Role, Concept0), Plain) :- !,
    grounded(Concept0, Concept),
    things(Concept, Things),
    length(Things, Count),
    findall(min(1, Role, Identity), ( member(Thing, Things), identity(Thing, Identity) ), Parts),
    (   Count =:= 0 -> throw(nothing_to_compare)
    ;   homes(Concept, [_]) -> Plain = min(Count, Role, Concept)
    ;   all_of(Parts, Plain)
    ).
grounded(compared(Measure0, Order, Concept0), compared(Measure, Order, Concept)) :-
    grounded_measure(Measure0, Measure),
    grounded(Concept0, Concept),
    machine_measures(Concept, Measure), !.
grounded(compared(Measure0, Order, Concept), Plain) :- !,
    grounded_measure(Measure0, Measure),
    ( Concept = same(Thing) -> Things = [Thing] ; things(Concept, Things) ),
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

grounded_measure(count(Role, Concept), count(Role, Plain)) :- !, grounded(Concept, Plain).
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
            ;   Concept = and(_), has_class(Concept), homes(Concept, []), undecided(Concept, Thing)
            ),
            Lacking).

has_class(Concept) :- conjuncts(Concept, Parts), member(is(Class), Parts), word(Class, klasse), !.

%   "Hvem er eldst?" is not about the avdelinger.
measurable(_, self) :- !.
measurable(Thing, Measure) :-
    ( Measure = value(Noun) ; Measure = count(has(Noun), _) ),
    sorts_of(Thing, Sorts),
    fit(har, Noun, Sorts, strict), !.

has_none(Thing, value(Attribute)) :- all_told(Thing, has(Attribute), top, [], _).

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
