:- encoding(utf8).
:- module(quantities, [amounts/5, tally/5, proven_bounds/5, greatest/4]).

:- use_module('../net/net', [counted/1, has_exactly/4, word/2]).
:- use_module('../net/taxonomy', [narrowest/2, own_class/3, related/2]).
:- use_module('../terms/concepts', [act_role/2, all_of/2, conjuncts/2]).
:- use_module(acts, [act_amount/6, act_truth/7, wanted_slots/5]).
:- use_module(closure, [all_told/5, open_promise/6]).
:- use_module(links, [filler/6]).
:- use_module(tableau, [refuted/3]).
:- use_module(truth, [fitting/5]).

/** <module> How much, and how many, one thing has
*/

%!  amounts(+Thing, +Measure, +Path, -Values, -Why) is det.
%   Measure is value(Attribute) or count(Role, Concept). Values is [] if unknown.
amounts(Thing, value(Attribute), Path, Values, Why) :-
    findall(Value-Used, filler(Thing, has(Attribute), Path, Value, yes, Used), Repeated),
    sort(1, @<, Repeated, Pairs),
    pairs_keys_values(Pairs, Values, Whys),
    append(Whys, Why).
amounts(Thing, count(Role, top), Path, Values, Why) :-
    act_role(Role, act(_, _, tid, _)), !,
    findall(Time-Used, ( filler(Thing, Role, Path, Time, _, Used), Time = time(_) ), Pairs),
    pairs_keys_values(Pairs, Values, Whys),
    append(Whys, Why).
amounts(Thing, count(Role, Concept), Path, Values, Why) :-
    act_role(Role, Act), !,
    wanted_slots(Thing, Act, Verb, Wanted, Slot),
    (   act_amount(Verb, Wanted, Slot-Concept, Path, Amount, Why), Amount \= at_least(_),
        ( Why \== [] ; Slot \= mengde(_), act_truth(Thing, 1, Act, Concept, Path, false, _) )
    ->  Values = [Amount]
    ;   Values = [], Why = []
    ).
amounts(Thing, count(Role, Concept), Path, Values, Why) :-
    (   \+ memberchk(counting(Thing), Path),
        tally(Thing, Role, Concept, [counting(Thing)|Path], Tally, Why),
        ( Tally = exactly(Count) ; Tally = mentioned(Count) ; Tally = at_least(Count), as_known(Thing, Role, Path) )
    ->  Values = [Count]
    ;   Values = [], Why = []
    ).

%   Those that it is known to have are counted, unless it has been said to have more.
as_known(Thing, Role, Path) :- \+ ( Role = has(Noun), open_promise(Thing, Noun, Path, _, _, _) ).

%!  tally(+Thing, +Role, +Concept, -Tally, -Why) is det.
%   Tally is exactly(N), at_least(N), unknown, or mentioned(N) if the only doubt
%   is whether "en hund" meant just one.
tally(Thing, Role, Concept, Tally, Why) :-
    tally(Thing, Role, Concept, [], Tally, Why).

tally(Thing, has(Noun), top, _, Tally, Why) :-
    has_exactly(Thing, Noun, Count, Id), !,
    Tally = exactly(Count), Why = [Id].
tally(Thing, Role, Concept, Path, Tally, Why) :-
    fitting(Thing, Role, Concept, Path, fillers(Sure, Open, Against)),
    length(Sure, Named),
    pairs_values(Sure, Whys),
    (   Open =:= 0, all_told(Thing, Role, Concept, Path, Closed)
    ->  Tally = exactly(Named),
        ( Named =:= 0 -> append(Closed, Against, Why) ; append(Whys, Why) )
    ;   bounds(same(Thing), Role, Concept, Path, Least-Most, Proof),
        promises(Thing, Role, Concept, Path, Promises),
        promised_count(Promises, Sure, Promised),
        Count is max(Named, max(Least, min(Most, Promised))),
        (   Count =:= Most -> Tally = exactly(Count)
        ;   ( Named + Promised =:= 0, Count < 2 ; may_overlap(Promises), Least < Promised ) -> Tally = unknown
        ;   Open =:= 0, Promised > 0, one_by_one(Thing, Role, Path) -> Tally = mentioned(Count)
        ;   Tally = at_least(Count)
        ),
        findall(Ids, member(promised(_, _, Ids), Promises), Grounds, Whys),
        ( Count =:= Least -> Why = Proof ; append(Grounds, Why) )
    ).

one_by_one(Thing, has(Noun), Path) :-
    forall(open_promise(Thing, Noun, Path, _, Promise, [Id|_]),
           ( Promise = min(1, Filler), once(( counted(Id) ; Filler \== top )) )).

%   promised(Number, Kind, Why) for each number of unnamed Concepts that Thing has been said to have.
%   Of "en hund" and "en svart hund", only one is kept.
promises(Thing, has(Noun), Concept, Path, Widest) :- !,
    findall(promised(Number, Kind, Reasons),
            ( open_promise(Thing, Noun, Path, Promised, min(Number, Filler), [Id|Grounds]),
              counted(Id),
              all_of([is(Promised), Filler], Kind),
              ( Noun == ting -> Wanted = Concept ; Wanted = and([is(Noun), Concept]) ),
              refuted([Kind-[], not(Wanted)-[]], [], Proof),
              append([Id|Grounds], Proof, Reasons)
            ),
            Found),
    sort(0, @>, Found, Promises),
    foldl(widest, Promises, [], Widest).
promises(_, _, _, _, []).

widest(promised(_, Kind, _), Kept, Kept) :-
    member(promised(_, Other, _), Kept),
    ( implies(Kind, Other) ; implies(Other, Kind) ), !.
widest(Promise, Kept, [Promise|Kept]).

implies(Concept, Other) :- refuted([Concept-[], not(Other)-[]], [], _).

%   "en hund og en katt" are two animals, though nobody said that no dog is a cat. So are "Fido og en katt".
promised_count(Promises, Sure, Count) :-
    aggregate_all(sum(Number), member(promised(Number, _, _), Promises), Unnamed),
    aggregate_all(count, ( Promises \== [], member(Value-_, Sure), \+ may_keep(Value, Promises) ), Others),
    Count is Unnamed + Others.

may_keep(Value, Promises) :-
    member(promised(_, Kind, _), Promises),
    conjuncts(Kind, [is(Class)|_]),
    findall(Own, ( own_class(Value, Own, _), word(Own, klasse) ), Words),
    narrowest(Words, Classes),
    ( Class == ting ; Classes == [] ; member(Own, Classes), related(Own, Class) ).

%   "en svart hund" and "en snill hund" may be one dog or two.
may_overlap(Promises) :-
    select(promised(_, Kind, _), Promises, Others),
    member(promised(_, Other, _), Others),
    conjuncts(Other, [Class|_]),
    implies(Kind, Class).

%!  proven_bounds(+Owner, +Role, +Concept, -Bounds, -Why) is det.
%   Least-Most: how many fillers that are Concept every Owner must have, and can have.
proven_bounds(Owner, Role, Concept, Bounds, Why) :-
    bounds(Owner, Role, Concept, [], Bounds, Why).

bounds(Owner, Role, Concept, Path, Least-Most, Why) :-
    greatest(must_have(Owner, Role, Concept, Path), 0, Least, Lower),
    (   \+ can_have(Owner, Role, Concept, Path, 1_000_000_000_000, _),
        greatest(can_have(Owner, Role, Concept, Path), Least, Most, _),
        Beyond is Most + 1,
        refuted([Owner-[], min(Beyond, Role, Concept)-[]], Path, Upper)
    ->  append(Lower, Upper, Why)
    ;   Most = inf, Why = Lower
    ).

must_have(Owner, Role, Concept, Path, Count, Why) :-
    refuted([Owner-[], not(min(Count, Role, Concept))-[]], Path, Why).
can_have(Owner, Role, Concept, Path, Count, []) :-
    \+ refuted([Owner-[], min(Count, Role, Concept)-[]], Path, _).

%!  greatest(:Test, +From, -Count, -Why) is det.
%   The greatest Count from From up for which call(Test, Count, Why) holds, by doubling and then halving.
:- meta_predicate greatest(2, +, -, -).
greatest(Test, From, Count, Why) :-
    doubled(Test, From-[], 1, Count-Why).

doubled(Test, Low-Why0, Step, Result) :-
    Next is Low + Step,
    (   Next < 1_000_000_000_000, call(Test, Next, Why)
    ->  Twice is Step * 2,
        doubled(Test, Next-Why, Twice, Result)
    ;   halved(Test, Low-Why0, Next, Result)
    ).

halved(_, Low-Why, High, Result) :- High - Low =< 1, !, Result = Low-Why.
halved(Test, Low-Why0, High, Result) :-
    Middle is (Low + High) // 2,
    (   call(Test, Middle, Why)
    ->  halved(Test, Middle-Why, High, Result)
    ;   halved(Test, Low-Why0, Middle, Result)
    ).
