:- encoding(utf8).
:- module(claims, [verdict/3, at_least_there/3, owned_by/4, has_unnamed/1, rules_behind/2, turned_round/4]).

:- use_module('../net/axioms', [bounded/0]).
:- use_module('../net/net', [axiom/4, yields/4]).
:- use_module('../net/sources', [machine_class/1, on_the_machine/1]).
:- use_module('../plan/aggregates', [denied_note/2, machine_alike/3]).
:- use_module('../plan/grounding', [grounded/2, measured/4]).
:- use_module('../plan/planner', [machine_values/3, plan/3, scan/3]).
:- use_module('../plan/sets', [as_a_kind/2, taught_members/2, undecided/2]).
:- use_module('../reason/candidates', [candidates/2]).
:- use_module('../reason/closed_classes', [closed_concept/2]).
:- use_module('../reason/closure', [open_promise/6]).
:- use_module('../reason/conflicts', [must_exist/2]).
:- use_module('../reason/crowding', [fewer_than/3, more_than/3]).
:- use_module('../reason/quantities', [tally/5]).
:- use_module('../reason/tableau', [refuted/3]).
:- use_module('../reason/truth', [holds/4, truth/4]).
:- use_module('../terms/concepts', [act_role/2, all_of/2, any_of/2, conjuncts/2, disjuncts/2, occurs/4, opposite/2]).
:- use_module('../terms/values', [satisfies/4]).

/** <module> JA, NEI or UKJENT
terms/queries.pl says what a claim may be.
*/

%!  verdict(+Claim, -Truth, -Notes) is det.
%   Notes has why(Ids), warning(What) and scanned(Branches, Output).
verdict(not(Claim), Truth, Notes) :-
    verdict(Claim, Opposite, Notes0),
    maplist(denied_note, Notes0, Notes),
    memberchk(Opposite-Truth, [true-false, false-true, unknown-unknown]).
verdict(and(Claims), Truth, Notes) :- verdicts(Claims, false, true, Truth, Notes).
verdict(or(Claims), Truth, Notes) :-
    verdicts(Claims, true, false, Found, Notes0),
    (   Found == unknown, bounded, some_fact(or(Claims), Concept), must_exist(Concept, Why)
    ->  Truth = true, Notes = [why(Why)]        % "Ola eller Kari er snill"
    ;   Truth = Found, Notes = Notes0
    ).
verdict(fact(Thing, Concept0), Truth, Notes) :-
    grounded(Concept0, Concept),
    (   Thing = the(_, _)
    ->  all_of([same(Thing), Concept], Both),
        verdict(at_least(1, Both), Truth, Notes)
    ;   truth(Thing, Concept, Truth, Why),
        Notes = [why(Why)]
    ).
verdict(Claim, Truth, [why(Why)]) :-            % "Spiser kuer gress?" is asked of a cow of which no more is known
    Claim =.. [Kind, Subject, Concept0],
    memberchk(Kind, [all, each, the]),
    \+ on_the_machine(Subject),
    ( as_a_kind(Subject, _) ; occurs(Concept0, _, own, Part), arg(2, Part, Role), act_role(Role, _) ),
    ( Kind == all -> true ; taught_members(Subject, []) ),
    grounded(Concept0, Concept),
    \+ ( Kind == all, taught_members(Subject, Pairs), member(Thing-_, Pairs), truth(Thing, Concept, false, _) ),
    ( as_a_kind(Subject, Any) -> true ; conjuncts(Subject, Parts), Any = kind(Parts, any) ),
    (   Kind \== all, all_of([Subject, Concept], Both), taught_members(Both, [_-Why|_])
    ->  Truth = true
    ;   truth(Any, Concept, Truth, Why), Truth \== unknown
    ), !.
verdict(all(Subject, Concept), Verdict, Notes) :-
    opposite(Concept, Opposite),
    all_of([Subject, Opposite], Exception),
    verdict(not(at_least(1, Exception)), Truth, Notes0),
    (   Truth == unknown, \+ on_the_machine(Subject), verdict(each(Subject, Concept), Each, _), Each == true
    ->  Notes = [warning(true_of_the_named)|Notes0]
    ;   Truth == unknown, Subject = and(_), once(axiom(_, Subject, _, _)),    % "hvit fluesopp" has been spoken of
        all_of([Subject, Concept], Fitting), verdict(at_least(1, Fitting), false, Against)
    ->  Verdict = false, Notes = Against
    ;   Truth == true, on_the_machine(Subject), verdict(at_least(1, Subject), false, _)
    ->  Notes = [warning(there_are_none)|Notes0]
    ;   Notes = Notes0
    ),
    ignore(Verdict = Truth).
verdict(each(Subject0, Concept), Truth, Notes) :-
    grounded(Subject0, Subject),
    taught_members(Subject, Pairs),
    findall(fact(Thing, Concept), member(Thing-_, Pairs), Facts),
    (   on_the_machine(Subject)
    ->  verdict(all(Subject, Concept), Truth, Notes)
    ;   Facts \== []
    ->  verdict(and(Facts), Found, Notes0),
        (   Found == true, has_unnamed(Subject)
        ->  opposite(Concept, Opposite),
            all_of([Subject, Opposite], Exception),
            verdict(not(at_least(1, Exception)), Truth, Notes)
        ;   Truth = Found, Notes = Notes0
        )
    ;   owned_by(Subject, Owner, Noun, Rest)
    ->  grounded(Concept, Plain),
        opposite(Plain, Opposite),
        all_of([Rest, Plain], Fitting),
        all_of([Rest, Opposite], Exception),
        unnamed_verdict(Owner, Noun, Fitting, Exception, Truth, Notes)
    ;   Truth = unknown, Notes = []
    ).
verdict(of_known(Count, Subject0, Concept), Truth, Notes) :-
    grounded(Subject0, Subject),
    taught_members(Subject, Pairs),
    (   ( Pairs == [] ; on_the_machine(Subject) )
    ->  all_of([Subject, Concept], Both),
        verdict(at_least(Count, Both), Truth, Notes)
    ;   grounded(Concept, Plain),
        findall(Found-why(Why), ( member(Thing-_, Pairs), truth(Thing, Plain, Found, Why) ), All),
        findall(Note, member(true-Note, All), True),
        findall(Note, member(false-Note, All), False),
        maplist(length, [All, True, False], [Total, Fit, Out]),
        (   Fit >= Count -> Truth = true, Notes = True
        ;   Total - Out < Count -> Truth = false, Notes = False
        ;   Truth = unknown, Notes = []
        )
    ).
verdict(the(Subject0, Concept), Truth, Notes) :-
    grounded(Subject0, Subject),
    (   on_the_machine(Subject), verdict(at_least(1, Subject), false, _)
    ->  Truth = false, Notes = [warning(there_are_none)]
    ;   verdict(each(Subject, Concept), Truth, Notes)
    ).
verdict(alike(Attribute, Concept0), Truth, []) :-
    grounded(Concept0, Concept),
    machine_alike(Attribute, Concept, Truth), !.
verdict(alike(Attribute, Concept0), Truth, []) :-
    grounded(Concept0, Concept),
    measured(Concept, value(Attribute), Pairs, Lacking),
    pairs_values(Pairs, Taught),
    machine_values(Concept, value(Attribute), Reported),
    append(Taught, Reported, Values),
    (   Values = [First|Others], member(Other, Others), satisfies(First, eq, Other, false) -> Truth = false
    ;   Values \== [], Lacking == [] -> Truth = true
    ;   Truth = unknown
    ).
verdict(exactly(Count, Concept0), Truth, Notes) :-
    grounded(Concept0, Concept),
    More is Count + 1,
    verdict(and([at_least(Count, Concept), not(at_least(More, Concept))]), Found, Notes0),
    (   Found == unknown, taught_members(Concept, Pairs), length(Pairs, Count), \+ undecided(Concept, _)
    ->  Truth = true, Notes = [warning(only_the_named)|Notes0]
    ;   Truth = Found, Notes = Notes0
    ).
verdict(at_least(Count, _), true, []) :- Count =< 0, !.
verdict(at_least(Count, Concept0), Truth, Notes) :-
    grounded(Concept0, Concept),
    (   on_the_machine(Concept)
    ->  machine_verdict(Count, Concept, Truth, Notes)
    ;   net_verdict(Count, Concept, Truth, Why),
        Notes = [why(Why)]
    ).

verdicts([], _, Otherwise, Otherwise, []).
verdicts([Claim|Claims], Decisive, Otherwise, Truth, Notes) :-
    verdict(Claim, First, Notes0),
    exclude(subsumes_term(scanned(_, _)), Notes0, Own),
    (   First == Decisive
    ->  Truth = Decisive, Notes = Own
    ;   verdicts(Claims, Decisive, Otherwise, Rest, Others),
        (   Rest == Decisive
        ->  Truth = Decisive, Notes = Others
        ;   ( First == unknown -> Truth = unknown ; Truth = Rest ),
            append(Own, Others, Notes)
        )
    ).

some_fact(fact(Thing, Concept0), Both) :-
    grounded(Concept0, Concept),
    all_of([same(Thing), Concept], Both).
some_fact(or(Claims), Any) :-
    maplist(some_fact, Claims, Concepts),
    any_of(Concepts, Any).

%!  owned_by(+Concept, -Owner, -Noun, -Rest) is semidet.
%   Concept is "Owner's Nouns that are Rest".
owned_by(Concept, Owner, Noun, Rest) :-
    conjuncts(Concept, Parts),
    select(min(1, of(Noun), same(Owner)), Parts, Others),
    Noun \== i,
    \+ ( member(min(_, Role, _), Others), act_role(Role, _) ), !,
    all_of(Others, Rest).

%!  turned_round(+Concept, -Thing, -Role, -Rest) is semidet.
%   "Bøker som Emma liker" are those that Emma has in Role, and that are Rest.
turned_round(Concept, Thing, Role, Rest) :-
    conjuncts(Concept, Parts),
    select(min(1, Own, same(Thing)), Parts, Others),
    act_role(Own, act(Verb, From, To, Slots)), !,
    act_role(Role, act(Verb, To, From, Slots)),
    all_of(Others, Rest).

%!  has_unnamed(+Concept) is semidet.
%   Concept is somebody's Nouns, and he has some that have no name.
has_unnamed(Concept) :-
    owned_by(Concept, Owner, Noun, _),
    atom(Owner),
    once(open_promise(Owner, Noun, [], _, _, _)).

%   "Er bilen til Ola rød?" when his car has no name.
unnamed_verdict(Owner, Noun, Fitting, Exception, Truth, [why(Why)]) :-
    (   holds(Owner, min(1, has(Noun), Fitting), [], Why),
        \+ holds(Owner, min(1, has(Noun), Exception), [], _),
        (   holds(Owner, not(min(1, has(Noun), Exception)), [], _)
        ;   tally(Owner, has(Noun), top, mentioned(1), _)
        )
    ->  Truth = true
    ;   holds(Owner, min(1, has(Noun), Exception), [], Why)
    ->  Truth = false
    ;   Truth = unknown, Why = []
    ).

machine_verdict(Count, Concept, Truth, Notes) :-
    taught_members(Concept, Pairs),
    length(Pairs, Taught),
    Wanted is max(0, Count - Taught),
    plan(Concept, sure, Sure),
    (   enough(Sure, Wanted)
    ->  Truth = true
    ;   plan(Concept, possible, Possible), Possible \== Sure, enough(Possible, Wanted)
    ->  Truth = unknown
    ;   candidates(Concept, Things), member(Thing, Things), truth(Thing, Concept, unknown, _),
        \+ only_on_the_machine(Concept)
    ->  Truth = unknown
    ;   Truth = false
    ),
    rules_behind(Concept, Why),
    ( Truth == unknown -> Notes = [why(Why)] ; Notes = [scanned(Sure, first(Wanted)), why(Why)] ).

only_on_the_machine(Concept) :-
    conjuncts(Concept, Parts),
    member(Part, Parts),
    ( Part = is(Class), machine_class(Class) ; Part = min(_, of(i), _) ).

enough(_, 0) :- !.
enough(Branches, Count) :- scan(Branches, first(Count), Rows), length(Rows, Count).

%!  rules_behind(+Concept, -Why) is det.
%   The rules that the planner unfolds for Concept.
rules_behind(Concept, Why) :-
    findall(Id, ( occurs(Concept, _, _, is(Word)), \+ machine_class(Word), yields(Word, word(_), own, Id) ), Why).

net_verdict(Count, Concept, Truth, Why) :-
    closed_concept(Concept, Closed),
    taught_members(Concept, Pairs),
    length(Pairs, Named),
    (   Named >= Count
    ->  Truth = true, findall(Id, ( limit(Count, member(_-Ids, Pairs)), member(Id, Ids) ), Why)
    ;   \+ undecided(Concept, _), Truth = false, Why = Closed
    ), !.
net_verdict(Count, Concept, Truth, Why) :-
    owned_by(Concept, Owner, Noun, Rest), !,
    truth(Owner, min(Count, has(Noun), Rest), Truth, Why).
net_verdict(_, Concept, false, Why) :-
    refuted([Concept-[]], [], Why), !.
net_verdict(Count, Concept, true, Why) :-
    taught_members(Concept, Pairs),
    length(Pairs, Named),
    Named >= Count, !,
    findall(Reasons, limit(Count, member(_-Reasons, Pairs)), Whys),
    append(Whys, Why).
net_verdict(Count, Concept, Truth, Why) :-
    turned_round(Concept, Thing, Role, Rest),
    truth(Thing, min(Count, Role, Rest), Truth, Why),
    Truth \== unknown, !.
net_verdict(Count, Concept, Truth, Why) :-
    (   at_least_there(Concept, Count, Why) -> Truth = true
    ;   fewer_than(Count, Concept, Why) -> Truth = false
    ;   among_named(Concept, Things),
        findall(Ids, ( member(Thing, Things), truth(Thing, Concept, Found, Ids), Found == false ), Whys),
        length(Things, Named), length(Whys, Out),
        Named - Out < Count
    ->  Truth = false, append(Whys, Why)
    ;   Truth = unknown, Why = []
    ).

%!  at_least_there(+Concept, +Count, -Why) is semidet.
%   There are Count things that are Concept, which is more than are known by name.
at_least_there(Concept, 1, Why) :- !, must_exist(Concept, Why).
at_least_there(Concept, Count, Why) :-
    Fewer is Count - 1,
    more_than(Fewer, Concept, Why).

%   Only these named things can be Concept.
among_named(Concept, Things) :-
    conjuncts(Concept, Parts),
    member(Part, Parts),
    disjuncts(Part, Choices),
    maplist(named, Choices, Things), !.

named(same(Thing), Thing).
