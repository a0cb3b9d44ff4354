:- encoding(utf8).
:- module(counting, [counts_refuted/5]).

:- use_module('../terms/concepts', [opposite/2]).

/** <module> At least N and at most M

Can a set of things meet some lower bounds, need(N, Concept, Why), and some
upper bounds, cap(N, Concept, Why), given members that must be in it? The set
is a thing's neighbours, or the whole world.

The tableau tells which kinds of thing there can be: a kind is the needs that
it helps to meet and the caps that it uses up. What remains is arithmetic.
*/

:- meta_predicate counts_refuted(+, +, +, 2, -).

%!  counts_refuted(+Needs, +Caps, +Members, :Refute, -Why) is semidet.
%   Each member is a list of Concept-Why. Refute is the tableau.
counts_refuted(Needs, Caps, Members, Refute, Why) :-
    partition(bans_all, Caps, Bans, Limits),
    maplist(outside, Bans, Rules),
    (   ( member(Need, Needs), inside(Need, Item), Items = [Item] ; member(Items, Members) ),
        append(Items, Rules, All),
        call(Refute, All, Why)
    ->  true
    ;   Limits \== [],
        append([Needs, Limits, Members], Parts),
        overfull(Rules, Refute, Parts, Bound-Found),
        essential(overfull(Rules, Refute), [], Bound, Found, Why)
    ).

%   Drops the parts that the refutation can do without, so that Why names nothing irrelevant.
essential(Test, Kept, Parts, Why0, Why) :-
    length(Parts, Length),
    (   Length > 24
    ->  Half is Length // 2, length(Front, Half), append(Front, _, Parts),
        ( call(Test, Front, Bound-Fewer) -> essential(Test, [], Bound, Fewer, Why) ; Why = Why0 )
    ;   Parts = [Part|Rest]
    ->  append(Kept, Rest, Others),
        (   call(Test, Others, _-Fewer)
        ->  essential(Test, Kept, Rest, Fewer, Why)
        ;   essential(Test, [Part|Kept], Rest, Why0, Why)
        )
    ;   Why = Why0
    ).

bans_all(cap(0, _, _)).

inside(need(_, Concept, Why), Concept-Why).
inside(cap(_, Concept, Why), Concept-Why).

outside(cap(_, Concept, Why), Opposite-Why) :- opposite(Concept, Opposite).

%   Whatever can stay outside every cap is no trouble, and is left out.
overfull(Rules, Refute, Parts, Troubling-Why) :-
    include(subsumes_term(cap(_, _, _)), Parts, Limits),
    Limits \== [],
    maplist(outside, Limits, Outside),
    append(Rules, Outside, Free),
    findall(Need-Core, ( member(Need, Parts), Need = need(_, _, _), inside(Need, Item),
                         call(Refute, [Item|Free], Core) ), Bound),
    findall(Items-Core, ( member(Items, Parts), is_list(Items), append(Items, Free, All),
                          call(Refute, All, Core) ), Held),
    pairs_keys_values(Bound, Needs, NeedCores),
    pairs_keys_values(Held, Members, MemberCores),
    maplist(arg(1), Needs, Wanted),
    maplist(arg(1), Limits, Room),
    \+ ample(Wanted, Members, Room),
    maplist(kinds(Needs, Limits, Rules, Refute), [[]|Members], [Unnamed|Named], KindCores),
    \+ fits(Named, Unnamed, Wanted, Room),
    append(Limits, Needs, Bounds),
    append(Bounds, Members, Troubling),
    maplist(arg(3), Bounds, Reasons),
    append([Reasons, NeedCores, MemberCores, KindCores], Cores),
    ord_union(Cores, Why).

%   Every cap has room for all of them, even if no two are the same thing.
ample(Wanted, Members, Room) :-
    sum_list(Wanted, Unnamed),
    length(Members, Named),
    min_list(Room, Least),
    Unnamed + Named =< Least.

%   kind(Gains, Costs) has a 0 or 1 for each need and each cap. Why is what
%   ruled out the other kinds.
kinds(Needs, Limits, Rules, Refute, Items0, Kinds, Why) :-
    append(Items0, Rules, Items),
    maplist(cap_options, Limits, CapOptions),
    maplist(need_options, Needs, NeedOptions),
    append(CapOptions, NeedOptions, Options),
    findall(Outcome, outcome(Options, Items, Refute, [], Outcome), Outcomes),
    findall(kind(Gains, Costs),
            ( member(possible(Bits), Outcomes), same_length(Limits, Costs), append(Costs, Gains, Bits) ),
            All),
    exclude(outdone(All), All, Kinds),
    findall(Core, member(refuted(Core), Outcomes), Cores),
    ord_union(Cores, Why).

cap_options(Cap, [0-Outside, 1-Inside]) :- outside(Cap, Outside), inside(Cap, Inside).
need_options(Need, [1-Inside, 0-(top-[])]) :- inside(Need, Inside).

outcome([], _, _, Reversed, possible(Bits)) :-
    reverse(Reversed, Bits).
outcome([Options|Rest], Items0, Refute, Bits, Outcome) :-
    member(Bit-Item, Options),
    append(Items0, [Item], Items),
    (   Item \= top-_, call(Refute, Items, Core)
    ->  Outcome = refuted(Core)
    ;   outcome(Rest, Items, Refute, [Bit|Bits], Outcome)
    ).

outdone(Kinds, kind(Gains, Costs)) :-
    member(kind(MoreGains, FewerCosts), Kinds),
    MoreGains-FewerCosts \== Gains-Costs,
    maplist(>=, MoreGains, Gains),
    maplist(=<, FewerCosts, Costs).

%   Each named member is one thing of one of its kinds; unnamed ones are added as needed.
fits(Named, Unnamed, Wanted, Room) :-
    foldl(placed, Named, [Wanted-Room], States),
    member(Left-Free, States),
    sum_list(Left, Total),
    ( Total > 60 -> \+ outweighed(Unnamed, Left, Free) ; filled(Unnamed, Left, Free) ), !.

placed(Kinds, States0, States) :-
    findall(State, ( member(State0, States0), member(Kind, Kinds), taken(1, Kind, State0, State) ), All),
    sort(All, States).

filled(_, Wanted, _) :- sum_list(Wanted, 0), !.
filled(Kinds, Wanted, Room) :-
    Kinds = [Kind|Others],
    forall(nth1(Index, Wanted, Lacking), within_reach(Index, Lacking, Kinds, Room)),
    Kind = kind(Gains, _),
    maplist(product, Gains, Wanted, Uses),
    max_list(Uses, Useful),
    capacity(Room, Kind, Capacity),
    Most is min(Useful, Capacity),
    between(0, Most, Fewer),
    Count is Most - Fewer,
    taken(Count, Kind, Wanted-Room, Left-Free),
    filled(Others, Left, Free).

%   Weights for the needs and the caps by which no kind gains more than it costs, though more is wanted than
%   there is room for. With large numbers, this is tried in place of a search.
outweighed(Kinds, Wanted, Room) :-
    maplist(weight(1), Wanted, Values),
    maplist(weight(2), Room, Prices),
    weighed(Values, Wanted, Worth),
    weighed(Prices, Room, Budget),
    Worth > Budget,
    forall(member(kind(Gains, Costs), Kinds),
           ( weighed(Values, Gains, Gain), weighed(Prices, Costs, Cost), Gain =< Cost )).

weight(Most, _, Weight) :- between(0, Most, Weight).

weighed(Weights, Numbers, Sum) :- maplist(product, Weights, Numbers, Products), sum_list(Products, Sum).

product(Gain, Count, Use) :- Use is Gain * Count.

within_reach(Index, Count, Kinds, Room) :-
    aggregate_all(sum(Capacity),
                  ( member(kind(Gains, Costs), Kinds), nth1(Index, Gains, 1),
                    capacity(Room, kind(Gains, Costs), Capacity)
                  ),
                  Reach),
    Reach >= Count.

capacity(Room, kind(_, Costs), Capacity) :-
    foldl(tighter, Costs, Room, 1_000_000_000_000_000, Capacity).

tighter(0, _, Capacity, Capacity).
tighter(1, Room, Capacity0, Capacity) :- Capacity is min(Room, Capacity0).

taken(Count, kind(Gains, Costs), Wanted-Room, Left-Free) :-
    maplist(still_wanted(Count), Gains, Wanted, Left),
    maplist(still_free(Count), Costs, Room, Free).

still_wanted(Count, Gain, Wanted, Left) :- Left is max(0, Wanted - Count * Gain).
still_free(Count, Cost, Room, Free) :- Free is Room - Count * Cost, Free >= 0.
