:- encoding(utf8).
:- module(truth, [truth/4, truth/5, holds/4, ruled_out/4, settled/5, fitting/5, only_by_rules/1, concludes/3]).

:- use_module('../net/axioms', [bounded/0]).
:- use_module('../net/net',
              [axiom/4, by_cases/1, has_exactly/4, label/1, limits/2, promised_noun/1, watched/1, yields/4]).
:- use_module('../net/taxonomy', [attribute/1, known_as/3]).
:- use_module('../terms/concepts',
              [act_role/2, all_of/2, any_of/2, conjuncts/2, occurs/4, opposite/2, value_concept/1]).
:- use_module('../terms/values', [literal/1, satisfies/4]).
:- use_module(acts, [act_truth/7, unlike_all/4]).
:- use_module(closed_classes, [all_is_told/4]).
:- use_module(closure, [all_told/5]).
:- use_module(crowding, [crowded_out/3]).
:- use_module(links, [filler/6, lies_in/4, may_count_as/2]).
:- use_module(ranks, [comparison/7, ranked_test/6]).
:- use_module(tableau, [refuted/3]).

/** <module> What is true of one thing

First the thing's own classes, values and links settle what they can. The
tableau gets the rest. Why lists the statements that an answer rests on, and
Path is the tableau's.
*/

%!  machine_says(+How, +Row, +Concept, -Truth) is semidet.
%   The reasoner's one hook to the machine, which plan/planner.pl fills. If How is `reported`, it fails
%   unless the machine itself decides Concept. If it is `follows`, what has been taught counts too.
:- multifile machine_says/4.

%!  truth(+Thing, +Concept, -Truth, -Why) is det.
%!  truth(+Thing, +Concept, +Path, -Truth, -Why) is det.
%   Truth is true, false or unknown.
truth(Thing, Concept, Truth, Why) :-
    truth(Thing, Concept, [], Truth, Why).

truth(Thing, Concept, Path, Truth, Why) :-
    settled(Thing, Concept, Path, Rest, For-Against),
    (   proved(Thing, Rest, Path, Proof)
    ->  Truth = true, append(For, Proof, Why)
    ;   opposite(Rest, Opposite),
        proved(Thing, Opposite, Path, Proof)
    ->  Truth = false, append(Against, Proof, Why)
    ;   Truth = unknown, Why = []
    ).

%!  holds(+Thing, +Concept, +Path, -Why) is semidet.
holds(Thing, Concept, Path, Why) :-
    settled(Thing, Concept, Path, Rest, For-_),
    proved(Thing, Rest, Path, Proof),
    append(For, Proof, Why).

proved(_, top, _, Why) :- !, Why = [].
proved(_, bottom, _, _) :- !, fail.
proved(Thing, _, Path, _) :- ( literal(Thing) ; memberchk(proving(Thing), Path) ), !, fail.
proved(the(Source, Key), Concept, _, Why) :- !,
    machine_says(follows, the(Source, Key), Concept, true),
    Why = [].
proved(_, Concept, _, _) :- only_acts(Concept), !, fail.
proved(Thing, Concept, Path, Why) :-
    conjuncts(Concept, Parts),
    maplist(only_by_rules, Parts), !,
    maplist(by_rules(Thing, Path), Parts, Whys),
    append(Whys, Why).
proved(Thing, Concept, Path, Why) :-
    \+ only_by_telling(Concept),
    ruled_out(Thing, not(Concept), [proving(Thing)|Path], Why).

%   Only the facts of a verb can tell, unless it is in a rule or in what was said of a thing with no name.
only_acts(Concept) :-
    forall(occurs(Concept, _, own, Part), ( Part = min(_, Role, _), act_role(Role, _) )),
    \+ ( limits(rel(act(_, _, _, _)), _) ; promised_noun(rel(act(_, _, _, _))) ).

%!  only_by_rules(+Concept) is semidet.
%   With no alternatives in the net, a thing is Word only if it was said to be, or meets the condition of a rule.
only_by_rules(is(Word)) :-
    Word \== ting, \+ by_cases(_), \+ bounded,
    forall(yields(Word, Origin, Depth, Id), ( Origin = word(_), Depth == own, once(concludes(Id, Word, _)) )),
    \+ promised_noun(Word).

%!  concludes(+Id, +Word, -If) is nondet.
concludes(Id, Word, If) :- axiom(_, If, Then, Id), conjuncts(Then, Parts), memberchk(is(Word), Parts).

by_rules(Thing, Path, is(Word), [Id|Why]) :-
    \+ memberchk(deriving(Thing, Word), Path),
    yields(Word, _, own, Id),
    concludes(Id, Word, If),
    holds(Thing, If, [deriving(Thing, Word)|Path], Why), !.

%   A value that no rule says anything about: if the links do not show it, nothing will.
only_by_telling(min(_, has(Noun), Test)) :-
    attribute(Noun),
    Test \== top,
    value_concept(Test),
    \+ watched(neighbours),
    \+ ( ( watched(given(Label)) ; watched(values(Label)) ), may_count_as(Label, Noun) ).

%!  ruled_out(+Thing, +Concept, +Path, -Why) is semidet.
%   Thing cannot be Concept: by what is known of it, or because there would be too many of some kind.
ruled_out(Thing, Concept, Path, Why) :-
    (   refuted([same(Thing)-[], Concept-[]], Path, Why)
    ->  true
    ;   \+ memberchk(open, Path),
        crowded_out(Thing, Concept, Why)
    ).

%!  settled(+Thing, +Concept, +Path, -Rest, -Reasons) is det.
%   Rest is Concept with top or bottom for each part that the arrows, values and links of Thing decide.
%   Reasons is For-Against: what Concept rests on if Rest proves true, and if it proves false.
settled(Thing, is(Word), _, Rest, Reasons) :-
    known_as(Thing, Word, Why), !,
    Rest = top, Reasons = Why-[].
settled(kind(Parts, _), Part, _, Rest, Reasons) :-
    memberchk(Part, Parts), !,
    Rest = top, Reasons = []-[].
settled(Thing, not(Concept), Path, Rest, For-Against) :- !,
    settled(Thing, Concept, Path, Inner, Against-For),
    opposite(Inner, Rest).
settled(Thing, and(Concepts), Path, Rest, Reasons) :- !,
    each_settled(Concepts, Thing, Path, bottom, Rests, Reasons),
    all_of(Rests, Rest).
settled(Thing, or(Concepts), Path, Rest, Reasons) :- !,
    each_settled(Concepts, Thing, Path, top, Rests, Reasons),
    any_of(Rests, Rest).
settled(Thing, Part, Path, Rest, Reasons) :-
    (   decided(Part, Thing, Path, Truth, Why), Truth \== unknown
    ->  ( Truth == true -> Rest = top, Reasons = Why-[] ; Rest = bottom, Reasons = []-Why )
    ;   Rest = Part, Reasons = []-[]
    ).

each_settled([], _, _, _, [], []-[]).
each_settled([Concept|Concepts], Thing, Path, Decisive, Rests, Reasons) :-
    settled(Thing, Concept, Path, Rest, For0-Against0),
    (   Rest == Decisive
    ->  Rests = [Decisive], Reasons = For0-Against0
    ;   each_settled(Concepts, Thing, Path, Decisive, Others, For1-Against1),
        (   Others == [Decisive]
        ->  Rests = Others, Reasons = For1-Against1
        ;   Rests = [Rest|Others], Reasons = For-Against,
            append(For0, For1, For),
            append(Against0, Against1, Against)
        )
    ).

decided(same(Other), Thing, _, Truth, []) :- !,
    ( Thing == Other -> Truth = true ; Truth = false ).
decided(manner(_), _, _, Truth, []) :- !, Truth = true.
decided(perhaps(Things), Thing, _, Truth, []) :- !,
    ( ord_memberchk(Thing, Things) -> Truth = unknown ; Truth = false ).
decided(test(Order, Standard), Thing, _, Truth, []) :- !,
    satisfies(Thing, Order, Standard, Truth).
decided(Concept, the(Source, Key), _, Truth, []) :-
    Concept \== top, Concept \== bottom,
    machine_says(reported, the(Source, Key), Concept, Said), !,
    Truth = Said.
decided(known(Concept), Thing, Path, Truth, Why) :- !,
    ( holds(Thing, Concept, Path, Why) -> Truth = true ; Truth = false, Why = [] ).
decided(is(Word), Thing, Path, Truth, Why) :-
    literal(Thing), !,
    Word \== ting, \+ label(Word), \+ memberchk(open, Path), Truth = false, Why = [].
decided(is(Word), Thing, Path, false, Why) :-
    unlike_all(Thing, Word, Path, Why), !.
decided(is(Word), Thing, Path, Truth, Why) :- !,
    Word \== ting,
    all_is_told(Thing, is(Word), Path, Closed),
    ( proved(Thing, is(Word), Path, Why) -> Truth = true ; Truth = false, Why = Closed ).
decided(min(Count, Role, Concept), Thing, Path, Truth, Why) :-
    act_role(Role, Act), !,
    act_truth(Thing, Count, Act, Concept, Path, Truth, Why).
decided(min(Count, has(Noun), top), Thing, _, Truth, [Id]) :-
    has_exactly(Thing, Noun, Known, Id), !,
    ( Known >= Count -> Truth = true ; Truth = false ).
decided(min(1, of(i), same(Place)), Thing, Path, Truth, Why) :- !,
    (   lies_in(Thing, Place, Path, Why)
    ->  Truth = true
    ;   all_told(Thing, of(i), same(Place), Path, Why)
    ->  Truth = false
    ).
decided(min(1, of(Noun), same(Owner)), Thing, Path, Truth, Why) :-
    Noun \== i, \+ literal(Thing), Thing \= kind(_, _), !,
    decided(min(1, has(Noun), same(Thing)), Owner, Path, Truth, Why).
decided(min(1, has(Attribute), Test), Thing, Path, Truth, Why) :-
    ranked_test(Thing, Attribute, Test, Path, Truth, Why), !.
decided(min(Count, Role, Concept), Thing, Path, Truth, Why) :-
    fitting(Thing, Role, Concept, Path, fillers(Sure, Open, Against)),
    length(Sure, Known),
    (   Known >= Count
    ->  Truth = true,
        findall(Id, ( limit(Count, member(_-Ids, Sure)), member(Id, Ids) ), Why)
    ;   Known + Open < Count,
        all_told(Thing, Role, Concept, Path, Closed),
        Truth = false,
        append(Closed, Against, Why)
    ).
decided(compared(Measure, Order, same(Other)), Thing, Path, Truth, Why) :-
    comparison(Thing, Measure, Order, Other, Path, Truth, Why).

%!  fitting(+Thing, +Role, +Concept, +Path, -Fillers) is det.
%   Fillers is fillers(Sure, Open, Why). Sure lists Value-Why for those that are
%   Concept, Open counts those that may be, and Why accounts for them all.
fitting(Thing, Role, Concept, Path, fillers(Sure, Open, Reasons)) :-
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
    findall(Value, ( member(Value-(unknown-_), All), \+ memberchk(Value-_, Sure) ), Doubtful),
    sort(Doubtful, Distinct),
    length(Distinct, Open),
    findall(Id, ( member(_-(_-Why), All), member(Id, Why) ), Reasons).
