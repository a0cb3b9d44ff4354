:- encoding(utf8).
:- module(groups, [grouped_result/3]).

:- use_module('../net/sources', [on_the_machine/1]).
:- use_module('../plan/aggregates', [machine_groups/4, machine_measures/2]).
:- use_module('../plan/grounding', [grounded/2, measured/4, ranking/4]).
:- use_module('../plan/sets', [things/2]).
:- use_module('../reason/ranks', [leaders/7]).
:- use_module('../terms/concepts', [all_of/2]).
:- use_module('../terms/sums', [added/3]).
:- use_module(totals, [count/3, total/5]).

/** <module> A row for each, shares and differences
*/

%!  grouped_result(+Query, -Result, -Notes) is semidet.
grouped_result(each(Role, Filler, Owners), Result, Notes) :-
    (   on_the_machine(Owners)
    ->  ranking(best(max, 1_000_000_000, count(Role, Filler), Owners), Pairs, Lacking, _)
    ;   things(Owners, Things),
        findall(Thing-Count, ( member(Thing, Things), number_had(Thing, Role, Filler, Count) ), Pairs),
        pairs_keys(Pairs, Counted),
        subtract(Things, Counted, Lacking)
    ),
    table(Pairs, Lacking, all, antall, Result, Notes).
grouped_result(groups(Attribute, Amount, Rank, Concept0), Result, Notes) :-
    grounded(Concept0, Concept),
    (   machine_measures(Concept, value(Attribute))
    ->  machine_groups(Attribute, Amount, Concept, Pairs),
        all_of([Concept, not(min(1, has(Attribute), top))], Without),
        ( Rank == all -> things(Without, Lacking) ; Lacking = [] )
    ;   taught_groups(Attribute, Amount, Concept, Pairs, Lacking)
    ),
    ( Amount = sum(Heading) -> true ; Heading = antall ),
    table(Pairs, Lacking, Rank, Heading, Found, Notes),
    ( Found == unknown, on_the_machine(Concept) -> Result = none ; Result = Found ).     % it knows that they have none
grouped_result(share(Part, Whole), Result, Notes) :-
    maplist(counted, [Part, Whole], Counts, [Notes, _]),
    (   Counts = [values(_, [[Some]]), values(_, [[All]])], All > 0
    ->  Share is round(1000 * Some / All) / 10, Result = values([], [[quantity(Share, prosent)]])
    ;   Result = unknown
    ).
grouped_result(difference(Attribute, Greater, Lesser), Result, []) :-
    (   maplist(amount(Attribute), [Greater, Lesser], [More, Less])
    ->  ( less_by(More, Less, Difference) -> Result = values([], [[Difference]]) ; throw(cannot_add(Attribute)) )
    ;   Result = unknown
    ).

number_had(Thing, has(Noun), Filler0, Count) :-
    all_of([min(1, of(Noun), same(Thing)), Filler0], Had),
    counted(Had, values(_, [[Count]]), _).

counted(Concept0, Result, Warnings) :-
    grounded(Concept0, Concept),
    count(Concept, Result, Notes),
    exclude(subsumes_term(scanned(_, _)), Notes, Warnings).

amount(Attribute, Concept0, Value) :-
    grounded(Concept0, Concept),
    total(sum, Attribute, Concept, values(_, [[Value]]), _).

less_by(More, quantity(Number, Unit), Difference) :- !,
    Minus is -Number,
    added([More, quantity(Minus, Unit)], 1, Difference).
less_by(More, Number, Difference) :- Minus is -Number, added([More, Minus], 1, Difference).

taught_groups(Attribute, Amount, Concept, Groups, Lacking) :-
    measured(Concept, value(Attribute), Pairs, Unplaced),
    transpose_pairs(Pairs, ByValue),
    group_pairs_by_key(ByValue, Members),
    (   Amount = sum(Summed)
    ->  measured(Concept, value(Summed), Values, Unvalued),
        convlist(group_sum(Values), Members, Groups),
        union(Unplaced, Unvalued, Lacking)
    ;   findall(Key-Count, ( member(Key-Things, Members), length(Things, Count) ), Groups),
        Lacking = Unplaced
    ).

group_sum(Values, Key-Things, Key-Sum) :-
    findall(Value, ( member(Thing, Things), member(Thing-Value, Values) ), [First|Rest]),
    ( added([First|Rest], 1, Sum) -> true ; throw(cannot_add(Key)) ).

%   The largest first. With a rank, the groups themselves are the answer.
table(Pairs, Lacking, Rank, Heading, Result, Notes) :-
    ( Lacking == [] -> Notes = [] ; Notes = [warning(lacking(Lacking))] ),
    ( Rank = best(Direction, Count) -> true ; Direction-Count = max-1_000_000_000 ),
    leaders(Direction, Count, self, Pairs, [], Ranked, _),
    findall([Key, Value], member(Key-Value, Ranked), Rows),
    (   Rows == [] -> ( Lacking == [] -> Result = none ; Result = unknown )
    ;   Rank == all -> Result = values([Heading], Rows)
    ;   Result = things(ranked, [Heading], Rows)
    ).
