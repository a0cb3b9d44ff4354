:- encoding(utf8).
:- module(truth, [truth/4, holds/4, settled/6, amounts/5, tally/5, proven_bounds/5]).
:- use_module('../semantics/concepts').
:- use_module('../semantics/net').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/values').
:- use_module(links).
:- use_module(planner, [machine_holds/2, reports/2]).
:- use_module(tableau).

/** <module> What is true of one thing

First the thing's own values and links settle what they can. The tableau gets
the rest. Why lists the statements that an answer rests on.
*/

%!  truth(+Thing, +Concept, -Truth, -Why) is det.
%   Truth is true, false or unknown.
truth(Thing, Concept, Truth, Why) :-
    truth(Thing, Concept, [], Truth, Why).

truth(Thing, Concept, Path, Truth, Why) :-
    remainder(Thing, Concept, Path, Rest, Used),
    (   proved(Thing, Rest, Path, Proof)
    ->  Truth = true
    ;   opposite(Rest, Opposite),
        proved(Thing, Opposite, Path, Proof)
    ->  Truth = false
    ;   Truth = unknown, Proof = []
    ),
    append(Used, Proof, Why).

%!  holds(+Thing, +Concept, +Path, -Why) is semidet.
holds(_, top, _, Why) :- !, Why = [].
holds(Thing, Concept, Path, Why) :-
    remainder(Thing, Concept, Path, Rest, Used),
    proved(Thing, Rest, Path, Proof),
    append(Used, Proof, Why).

remainder(Thing, Concept, Path, Rest, Used) :-
    obvious(Thing, Concept, Quick, Used, Tail),
    settled(Thing, Quick, Path, Rest, Tail, []).

%   Most questions about classes are answered by following the arrows.
obvious(Thing, is(Word), top) --> { known_as(Thing, Word, Why) }, !, used(Why).
obvious(Thing, and(Concepts), Rest) --> !, foldl(obvious(Thing), Concepts, Rests), { all_of(Rests, Rest) }.
obvious(_, Concept, Concept) --> [].

proved(_, top, _, Why) :- !, Why = [].
proved(_, bottom, _, _) :- !, fail.
proved(Thing, _, Path, _) :- ( literal(Thing) ; memberchk(proving(Thing), Path) ), !, fail.
proved(the(Source, Key), Concept, _, Why) :- !,
    machine_holds(the(Source, Key), Concept),
    Why = [].
proved(Thing, Concept, Path, Why) :-
    refuted([same(Thing)-[], not(Concept)-[]], [proving(Thing)|Path], Why).

%!  settled(+Thing, +Concept, +Path, -Rest)// is det.
%   Rest is Concept with top or bottom for each part that the values and
%   links of Thing decide. Describes the statements used.
settled(Thing, not(Concept), Path, Rest) --> !,
    settled(Thing, Concept, Path, Inner),
    { opposite(Inner, Rest) }.
settled(Thing, and(Concepts), Path, Rest) --> !,
    each_settled(Concepts, Thing, Path, bottom, Rests),
    { all_of(Rests, Rest) }.
settled(Thing, or(Concepts), Path, Rest) --> !,
    each_settled(Concepts, Thing, Path, top, Rests),
    { any_of(Rests, Rest) }.
settled(Thing, same(Other), _, Rest) --> !,
    { Thing == Other -> Rest = top ; Rest = bottom }.
settled(Thing, test(Order, Standard), _, Rest) --> !,
    { satisfies(Thing, Order, Standard, Truth), decided(Truth, test(Order, Standard), Rest) }.
settled(the(Source, Key), Concept, _, Rest) --> { reports(Source, Concept) }, !,
    { machine_holds(the(Source, Key), Concept) -> Rest = top ; Rest = bottom }.
settled(Thing, min(1, of(Noun), same(Owner)), Path, Rest) --> { Noun \== i, \+ literal(Thing) }, !,
    settled(Owner, min(1, has(Noun), same(Thing)), Path, Back),
    { Back = min(_, _, _) -> Rest = min(1, of(Noun), same(Owner)) ; Rest = Back }.
settled(Thing, min(Count, Role, Concept), Path, Rest) --> !,
    { fitting(Thing, Role, Concept, Path, Sure, Open, Against), length(Sure, Known) },
    (   { Known >= Count }
    ->  { Rest = top, pairs_values(Sure, Whys) },
        foldl(used, Whys)
    ;   { Known + Open < Count, all_told(Thing, Role, Concept, Path) }
    ->  { Rest = bottom },
        foldl(used, Against)
    ;   { Rest = min(Count, Role, Concept) }
    ).
settled(Thing, compared(Measure, Order, same(Other)), Path, Rest) --> !,
    { comparison(Thing, Measure, Order, Other, Path, Truth, Why),
      decided(Truth, compared(Measure, Order, same(Other)), Rest)
    },
    used(Why).
settled(_, Concept, _, Concept) --> [].

each_settled([], _, _, _, []) --> [].
each_settled([Concept|Concepts], Thing, Path, Decisive, [Rest|Rests]) -->
    settled(Thing, Concept, Path, Rest),
    ( { Rest == Decisive } -> { Rests = [] } ; each_settled(Concepts, Thing, Path, Decisive, Rests) ).

decided(true, _, top).
decided(false, _, bottom).
decided(unknown, Concept, Concept).

used(Ids, Why, Tail) :- append(Ids, Tail, Why).

%   Sure lists Value-Why for the fillers that are Concept, Open counts those
%   that may be, and Against gives the reasons for the rest.
fitting(Thing, Role, Concept, Path, Sure, Open, Against) :-
    findall(Value-(Truth-Why),
            ( filler(Thing, Role, Path, Value, Certainty, Linked),
              once(( Certainty \== named ; Concept \== top, value_concept(Concept) )),
              truth(Value, Concept, Path, Found, Proof),
              ( Found-Certainty == true-maybe -> Truth = unknown ; Truth = Found ),
              append(Linked, Proof, Why)
            ),
            All),
    findall(Value-Why, member(Value-(true-Why), All), Repeated),
    sort(1, @<, Repeated, Sure),
    aggregate_all(count, member(_-(unknown-_), All), Open),
    findall(Why, member(_-(_-Why), All), Against).

comparison(Thing, _, Order, Thing, _, Truth, []) :- !,
    ( memberchk(Order, [eq, le, ge]) -> Truth = true ; Truth = false ).
comparison(Thing, Measure, Order, Other, Path, Truth, Why) :-
    amounts(Thing, Measure, Path, Values, Mine),
    amounts(Other, Measure, Path, Standards, Theirs),
    findall(Found, ( member(Value, Values), member(Standard, Standards), satisfies(Value, Order, Standard, Found) ), All),
    (   memberchk(true, All) -> Truth = true
    ;   sort(All, [false]) -> Truth = false
    ), !,
    append(Mine, Theirs, Why).
comparison(Thing, value(Attribute), Order, Other, _, Truth, Why) :-
    (   outranks(Thing, Attribute, Other, Why) -> Accepting = [gt, ge]
    ;   outranks(Other, Attribute, Thing, Why) -> Accepting = [lt, le]
    ), !,
    ( memberchk(Order, Accepting) -> Truth = true ; Truth = false ).
comparison(_, _, _, _, _, unknown, []).

%!  amounts(+Thing, +Measure, +Path, -Values, -Why) is det.
%   Measure is value(Attribute) or count(Role, Concept). Values is [] if unknown.
amounts(Thing, value(Attribute), Path, Values, Why) :-
    findall(Value-Used, filler(Thing, has(Attribute), Path, Value, yes, Used), Pairs),
    pairs_keys_values(Pairs, Values, Whys),
    append(Whys, Why).
amounts(Thing, count(Role, Concept), _, Values, Why) :-
    tally(Thing, Role, Concept, Tally, Why),
    ( Tally == unknown -> Values = [] ; arg(1, Tally, Count), Values = [Count] ).

%!  tally(+Thing, +Role, +Concept, -Tally, -Why) is det.
%   exactly(N), known(N) when there may be more, or unknown.
tally(Thing, Role, Concept, Tally, Why) :-
    fitting(Thing, Role, Concept, [], Sure, Open, _),
    length(Sure, Named),
    pairs_values(Sure, Whys),
    (   Open =:= 0, all_told(Thing, Role, Concept, [])
    ->  Tally = exactly(Named),
        append(Whys, Why)
    ;   proven_bounds(same(Thing), Role, Concept, Least-Most, Proof),
        promised_count(Thing, Role, Concept, Promised),
        Count is max(Named, max(Least, min(Most, Promised))),
        (   Count =:= Most -> Tally = exactly(Count)
        ;   Named + Promised =:= 0, Count < 2 -> Tally = unknown
        ;   Tally = known(Count)
        ),
        append([Proof|Whys], Why)
    ).

%   "en hund og en katt" are two animals, though nobody said that no dog is a cat.
promised_count(Thing, has(Noun), Concept, Count) :- !,
    findall(Number-Kind,
            ( open_promise(Thing, Noun, [], Promised, min(Number, Filler), [Id|_]),
              counted(Id),
              all_of([is(Promised), Filler], Kind),
              ( Noun == ting -> Wanted = Concept ; Wanted = and([is(Noun), Concept]) ),
              refuted([Kind-[], not(Wanted)-[]], [], _)
            ),
            Found),
    sort(0, @>, Found, Promises),
    foldl(widest, Promises, [], Widest),
    pairs_keys(Widest, Numbers),
    sum_list(Numbers, Count).
promised_count(_, _, _, 0).

widest(_-Kind, Kept, Kept) :-
    member(_-Other, Kept),
    ( refuted([Kind-[], not(Other)-[]], [], _) ; refuted([Other-[], not(Kind)-[]], [], _) ), !.
widest(Promise, Kept, [Promise|Kept]).

%!  proven_bounds(+Owner, +Role, +Concept, -Bounds, -Why) is det.
%   Least-Most: how many fillers that are Concept every Owner must have, and can have.
proven_bounds(Owner, Role, Concept, Least-Most, Why) :-
    boundary(must_have(Owner, Role, Concept), Least, Lower),
    (   refuted([Owner-[], min(1_000_000_000_000, Role, Concept)-[]], [], _)
    ->  boundary(can_have(Owner, Role, Concept), Most, _),
        Beyond is Most + 1,
        refuted([Owner-[], min(Beyond, Role, Concept)-[]], [], Upper)
    ->  append(Lower, Upper, Why)
    ;   Most = inf, Why = Lower
    ), !.
proven_bounds(_, _, _, 0-inf, []).

must_have(Owner, Role, Concept, Count, Why) :- refuted([Owner-[], not(min(Count, Role, Concept))-[]], [], Why).
can_have(Owner, Role, Concept, Count, []) :- \+ refuted([Owner-[], min(Count, Role, Concept)-[]], [], _).

%   The greatest count that passes Test, by doubling and then halving.
boundary(Test, Count, Why) :-
    doubled(Test, 0-[], 1, Count-Why).

doubled(Test, Passed, Next, Result) :-
    (   Next < 1_000_000_000_000, call(Test, Next, Why)
    ->  Twice is Next * 2,
        doubled(Test, Next-Why, Twice, Result)
    ;   halved(Test, Passed, Next, Result)
    ).

halved(_, Low-Why, High, Result) :- High - Low =< 1, !, Result = Low-Why.
halved(Test, Low-Why0, High, Result) :-
    Middle is (Low + High) // 2,
    (   call(Test, Middle, Why)
    ->  halved(Test, Middle-Why, High, Result)
    ;   halved(Test, Low-Why0, Middle, Result)
    ).
