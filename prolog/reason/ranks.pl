:- encoding(utf8).
:- module(ranks, [comparison/7, ranked_test/6, misranked/3, leaders/7]).

:- use_module('../net/net', [exceeds/4, promise/5]).
:- use_module('../terms/concepts', [conjuncts/2, opposite/2]).
:- use_module('../terms/values', [literal/1, may_have_unit/2, order/3, satisfies/4, sort_key/2, tests_clash/2]).
:- use_module(links, [filler/6]).
:- use_module(quantities, [amounts/5]).
:- use_module(truth, [truth/5]).

/** <module> Who has more?

Two things are compared by their values if they have any, and otherwise by what
has been said: "Ola er eldre enn Kari", "Kari er over 40 år". Such statements
chain, with each other and with values.
*/

%!  comparison(+Thing, +Measure, +Order, +Other, +Path, -Truth, -Why) is det.
comparison(Thing, _, Order, Thing, _, Truth, []) :- !,
    ( memberchk(Order, [eq, le, ge]) -> Truth = true ; Truth = false ).
comparison(Thing, Measure, Order, Other, Path, Truth, Why) :-
    amounts(Thing, Measure, Path, Values, Mine),
    amounts(Other, Measure, Path, Standards, Theirs),
    (   by_values(Values, Order, Standards, Truth)
    ->  append(Mine, Theirs, Why)
    ;   by_rank(Thing, Measure, Order, Other, Path, Truth, Why)
    ->  true
    ;   Values-Standards = []-[Standard],
        by_bounds(Thing, Measure, Order, Standard, Path, Truth, Proof)
    ->  append(Theirs, Proof, Why)
    ;   Values-Standards = [Value]-[],
        mirrored(Order, Mirrored),
        by_bounds(Other, Measure, Mirrored, Value, Path, Truth, Proof)
    ->  append(Mine, Proof, Why)
    ;   Truth = unknown, Why = []
    ).

mirrored(Order, Mirrored) :- memberchk(Order-Mirrored, [eq-eq, gt-lt, lt-gt, ge-le, le-ge]).

by_values(Values, Order, Standards, Truth) :-
    findall(Found,
            ( member(Value, Values), member(Standard, Standards), satisfies(Value, Order, Standard, Found) ),
            All),
    ( memberchk(true, All) -> Truth = true ; sort(All, [false]), Truth = false ).

by_rank(Thing, value(Attribute), Order, Other, Path, Truth, Why) :-
    is_ranked(Attribute),
    (   outranks(Thing, Attribute, Other, Path, Why) -> Accepting = [gt, ge]
    ;   outranks(Other, Attribute, Thing, Path, Why) -> Accepting = [lt, le]
    ),
    ( memberchk(Order, Accepting) -> Truth = true ; Truth = false ).

by_bounds(Thing, Measure, Order, Standard, Path, Truth, Why) :-
    standing(Measure, Order, Standard, Concept),
    truth(Thing, Concept, Path, Truth, Why),
    Truth \== unknown.

standing(value(Attribute), Order, Standard, min(1, has(Attribute), Test)) :-
    Standard \= age(_),
    ( literal(Standard) -> Test = test(Order, Standard) ; Order == eq, Test = same(Standard) ).
standing(count(Role, Filler), Order, Count, Concept) :-
    More is Count + 1,
    ( Count =:= 0 -> Reached = top ; Reached = min(Count, Role, Filler) ),
    Passed = min(More, Role, Filler),
    memberchk(Order-Concept, [gt-Passed, ge-Reached, lt-not(Reached), le-not(Passed), eq-and([Reached, not(Passed)])]).

		 /*******************************
		 *            CHAINS            *
		 *******************************/

is_ranked(Attribute) :- once(exceeds(_, Attribute, _, _)).

outranks(Thing, Attribute, Other, Path, Why) :-
    (   chain(Thing, Attribute, gt, Other, Why)
    ->  true
    ;   span(Thing, Attribute, Path, test(Above, Low), Mine), Above \== lt,
        span(Other, Attribute, Path, test(Below, High), Theirs), Below \== gt,
        ( Above-Below == eq-eq -> Order = gt ; Order = ge ),
        satisfies(Low, Order, High, true)
    ->  append(Mine, Theirs, Why)
    ).

%   Thing is gt or lt Other, by one or more statements. The nearest come first.
chain(Thing, Attribute, Order, Other, Why) :-
    chain([Thing-[]], [], Attribute, Order, Other, Why).

chain([Thing-Why0|Queue], Seen, Attribute, Order, Other, Why) :-
    findall(Next-[Id|Why0], ( step(Order, Thing, Attribute, Next, Id), \+ memberchk(Next, Seen) ), Steps),
    (   member(Other-Why, Steps)
    ;   pairs_keys(Steps, New),
        append(New, Seen, Seen1),
        append(Queue, Steps, Queue1),
        chain(Queue1, Seen1, Attribute, Order, Other, Why)
    ).

step(gt, Thing, Attribute, Next, Id) :- exceeds(Thing, Attribute, Next, Id).
step(lt, Thing, Attribute, Next, Id) :- exceeds(Next, Attribute, Thing, Id).

%   A test that the value of Thing is known to pass.
span(Thing, Attribute, Path, test(eq, Value), Why) :-
    amounts(Thing, value(Attribute), Path, [Value], Why).
span(Thing, Attribute, Path, test(Order, Value), Why) :-
    member(Order, [gt, lt]),
    chain(Thing, Attribute, Order, Other, Chain),
    amounts(Other, value(Attribute), Path, [Value], Told),
    append(Chain, Told, Why).

%!  ranked_test(+Thing, +Attribute, +Test, +Path, -Truth, -Why) is semidet.
%   Thing has no value, but its rank among others decides Test.
ranked_test(Thing, Attribute, Test, Path, Truth, Why) :-
    once(( exceeds(Thing, Attribute, _, _) ; exceeds(_, Attribute, Thing, _) )),
    \+ filler(Thing, has(Attribute), Path, _, yes, _),
    (   Test == top
    ->  Truth = true,
        once(( exceeds(Thing, Attribute, _, Id) ; exceeds(_, Attribute, Thing, Id) )),
        Why = [Id]
    ;   conjuncts(Test, Tests),
        (   member(Part, Tests), span(Thing, Attribute, Path, Known, Why), tests_clash(Known, Part)
        ->  Truth = false
        ;   maplist(implied(Thing, Attribute, Path), Tests, Whys)
        ->  Truth = true, append(Whys, Why)
        ;   Truth = unknown, Why = []
        )
    ).

implied(Thing, Attribute, Path, Test, Why) :-
    opposite(Test, Opposite),
    span(Thing, Attribute, Path, Known, Why),
    tests_clash(Known, Opposite), !.

%!  misranked(+Thing, +Attribute, -Why) is semidet.
%   No value of Attribute fits all that has been said about the rank of Thing.
misranked(Thing, Attribute, Why) :-
    is_ranked(Attribute),
    (   chain(Thing, Attribute, gt, Thing, Why)
    ->  true
    ;   findall(Test-Ids, span(Thing, Attribute, [open], Test, Ids), Spans),
        member(Test-Mine, Spans),
        member(Other-Theirs, Spans),
        Test \== Other,
        tests_clash(Test, Other)
    ->  append(Mine, Theirs, Why)
    ).

		 /*******************************
		 *         SUPERLATIVES         *
		 *******************************/

%!  leaders(+Direction, +Count, +Measure, +Pairs, +Lacking0, -Ranked, -Lacking) is det.
%   Ranked has the Count best of the Thing-Value Pairs, with all that tie with the last. A thing of
%   Lacking0 has no value, but may be known to lead or to be behind. Lacking lists those left out.
leaders(Direction, Count, Measure, Pairs, Lacking0, Ranked, Lacking) :-
    memberchk(Direction-Ahead, [max-gt, min-lt]),
    (   ordered(Ahead, Pairs, Ordered), best(Ahead, Count, Ordered, Best)
    ->  with_the_unvalued(Ahead, Count, Measure, Best, Lacking0, Ranked, Lacking)
    ;   pairs_keys(Pairs, Things),
        append(Lacking0, Things, Lacking),
        Ranked = []
    ).

%   Fails if some value cannot be compared with the others.
ordered(Ahead, Pairs, Ordered) :-
    pairs_values(Pairs, Values),
    findall(Example, limit(2, distinct(Unit, ( member(Example, Values), unit_of(Example, Unit) ))), Examples),
    maplist(rank_key(Examples), Values, Keys),
    pairs_keys_values(Keyed, Keys, Pairs),
    ( Ahead == gt -> sort(1, @>=, Keyed, Sorted) ; sort(1, @=<, Keyed, Sorted) ),
    pairs_values(Sorted, Repeated),
    findall(Thing-Value, distinct(Thing, member(Thing-Value, Repeated)), Ordered).

unit_of(quantity(_, Unit), Unit).
unit_of(time(_), dato).

%   A bare number takes the unit of the others, if they agree on one.
rank_key(Examples, Value, Key) :-
    (   number(Value), Examples \== []
    ->  (   Examples = [quantity(Amount, Unit)]
        ->  may_have_unit(Value, quantity(Amount, Unit)), sort_key(quantity(Value, Unit), Key)
        ;   Examples = [time(_)], integer(Value), sort_key(time(year(Value)), Key)
        )
    ;   sort_key(Value, Key)
    ).

%   Fails if it is not known whether one of the rest is behind: born "i 1975", or in March of that year.
best(Ahead, Count, Ordered, Best) :-
    (   length(Ordered, Length), Length > Count
    ->  length(Head, Count),
        append(Head, Tail, Ordered),
        last(Head, _-Last),
        exclude(behind(Ahead, Last), Tail, Tied),
        maplist(level(Last), Tied),
        append(Head, Tied, Best)
    ;   Best = Ordered
    ).

behind(Ahead, Last, _-Value) :- satisfies(Last, Ahead, Value, true).

level(Last, _-Value) :- ( Last == Value -> true ; order(Last, Value, [=]), order(Value, Last, [=]) ).

with_the_unvalued(Ahead, Count, Measure, Best, Unvalued, Ranked, Lacking) :-
    partition(is_placed(Measure), Unvalued, Placed, Others),
    Placed \== [],
    \+ nth1(41, Placed, _), !,                  % each is compared with every other
    findall(Thing-[], member(Thing, Placed), Extra),
    append(Best, Extra, Field),
    findall(Passed-Pair,
            ( member(Pair, Field), Pair = Thing-_,
              aggregate_all(count, limit(Count, ahead(Ahead, Measure, Field, Thing)), Passed),
              Passed < Count
            ),
            Found),
    keysort(Found, Sorted),
    pairs_values(Sorted, Front),
    findall(Thing, member(Thing-[], Front), Doubtful),
    (   ( Doubtful == [] ; length(Front, Length), Length =< Count )
    ->  Ranked = Front, Lacking = Others
    ;   ( subtract(Best, Front, []) -> Ranked = Best ; Ranked = [] ),
        append(Doubtful, Others, Lacking)
    ).
with_the_unvalued(_, _, _, Best, Unvalued, Best, Unvalued).

%   Something has been said about how much Thing has, though not a value.
is_placed(value(Attribute), Thing) :-
    (   exceeds(Thing, Attribute, _, _)
    ;   exceeds(_, Attribute, Thing, _)
    ;   promise(thing(Thing), Attribute, _, _, _)
    ), !.
is_placed(count(_, _), Thing) :- once(promise(thing(Thing), _, _, _, _)).

ahead(Ahead, Measure, Field, Thing) :-
    member(Other-_, Field),
    comparison(Other, Measure, Ahead, Thing, [], Truth, _),
    Truth == true.
