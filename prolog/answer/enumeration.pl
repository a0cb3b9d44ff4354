:- encoding(utf8).
:- module(enumeration, [listed/3]).

:- use_module('../net/python', [ask_python/2]).
:- use_module('../net/schema', [tree_source/1]).
:- use_module('../net/sources', [concept_sources/2, machine_class/1, on_the_machine/1]).
:- use_module('../net/taxonomy', [attribute/1]).
:- use_module('../plan/aggregates', [column_values/3, machine_rows/5]).
:- use_module('../plan/grounding', [measured/4]).
:- use_module('../plan/planner', [plan/3, reports/2, scan/3]).
:- use_module('../plan/sets', [as_a_kind/2, eligible/2, taught_members/2, things/2, undecided/2]).
:- use_module('../reason/closure', [open_promise/6]).
:- use_module('../reason/quantities', [amounts/5]).
:- use_module('../reason/truth', [truth/4]).
:- use_module('../terms/concepts', [act_role/2, all_of/2, conjuncts/2, occurs/4]).
:- use_module(claims, [has_unnamed/1, rules_behind/2, verdict/3]).
:- use_module(columns, [asked_columns/2]).
:- use_module(unnamed, [unnamed_answer/3]).

/** <module> Hvilke?

Lists what is known to fit. With nothing, the answer is UKJENT if the question
is open for some candidate, and INGEN if it is not.
*/

%!  listed(+Concept, -Result, -Notes) is det.
listed(Concept, Result, Notes) :-
    ( column_values(Concept, Result, Notes) -> true ; members(Concept, Result, Notes) ).

members(Concept, Result, Notes) :-
    taught_members(Concept, Pairs),
    plan(Concept, sure, Branches),
    asked_columns(Concept, Asked),
    machine_rows(Branches, Asked, Columns, Count, First),
    (   Pairs == [], Count =:= 0
    ->  ( unnamed_answer(Concept, Result, Notes0) -> true ; nothing_known(Concept, Branches, Result, Notes0) )
    ;   (   Branches == [], with_attribute(Concept, Pairs, Table)
        ->  Result = Table
        ;   findall([Thing], member(Thing-_, Pairs), Rows),
            ( sub_term(cmp(_, about, _), Branches) -> Order = ranked ; Order = sorted ),
            Result = things(Order, Columns, Rows)
        ),
        findall(Note, ( member(_-Why, Pairs), Note = why(Why)
                      ; Pairs = [Thing-_], Count =:= 0, Note = sole(Thing)
                      ; Pairs == [], Count =:= 1, source_of(First, Branches, Source), Note = sole(the(Source, First))
                      ; has_unnamed(Concept), Note = warning(unnamed)
                      ; owners_lacking(Concept, Things), Note = warning(lacking(Things))
                      ), Notes0)
    ),
    (   Pairs == [], Branches \== []
    ->  rules_behind(Concept, Rules), Notes = [scanned(Branches, rows([])), why(Rules)|Notes0]
    ;   Notes = Notes0
    ).

%   The one answer to "Hva ligger i logg?" may be a file or a folder.
source_of(_, [select(Source, _, _)], Source) :- !.
source_of(Path, Branches, Source) :-
    member(select(Source, _, _), Branches), tree_source(Source),
    ask_python(lookup(Source, Path, false), [Path]), !.

%   "Hva er prisen på bøkene?" says whose each price is, and "Hvem har lønn over 100?" what each one earns.
with_attribute(min(1, of(Noun), Owner), _, values([Noun], Rows)) :-
    Owner \= same(_), attribute(Noun), Noun \== navn, \+ on_the_machine(Owner),
    measured(Owner, value(Noun), Pairs, _),
    Pairs = [First-_|Others], \+ maplist(subsumes_term(First-_), Others),
    findall([Thing, Value], member(Thing-Value, Pairs), Rows).
with_attribute(Concept, Pairs, things(sorted, [Noun], Rows)) :-
    conjuncts(Concept, Parts),
    convlist(compared_attribute, Parts, [Noun]),
    maplist(with_value(Noun), Pairs, Rows).

owners_lacking(min(1, of(Noun), Owner), [Thing|Things]) :-
    Owner \= same(_), attribute(Noun), \+ on_the_machine(Owner),
    measured(Owner, value(Noun), _, [Thing|Things]).

compared_attribute(min(1, has(Noun), Test), Noun) :- atom(Noun), conjuncts(Test, [test(Order, _)|_]), Order \== eq.
compared_attribute(compared(value(Noun), _, _), Noun).

with_value(Noun, Thing-_, [Thing, Value]) :- amounts(Thing, value(Noun), [], [Value], _).

%   Nothing is known to be Concept. Might something be?
nothing_known(Concept, _, Result, Notes) :-
    conjuncts(Concept, Parts),
    select(min(1, of(Noun), Owner), Parts, Others),
    Noun \== i, Noun \= rel(_),
    \+ ( concept_sources(Owner, [Source|_]), reports(Source, min(1, has(Noun), top)) ), !,
    all_of(Others, Rest),
    nothing_had(Owner, min(1, has(Noun), Rest), Result, Notes).
nothing_known(Concept, Sure, Result, []) :-
    on_the_machine(Concept), !,
    plan(Concept, possible, Branches),
    ( Branches \== Sure, scan(Branches, first(1), [_]) -> Result = unknown ; Result = none ).
nothing_known(Concept, _, none, []) :-
    conjuncts(Concept, Parts),
    member(is(Class), Parts),
    machine_class(Class), !.
nothing_known(Concept, _, unknown, []) :-       % "Når ble Pan skrevet?": a time or a place is not among the named
    conjuncts(Concept, Parts),
    member(min(_, Role, _), Parts),
    act_role(Role, act(_, Slot, _, _)), Slot \== subjekt,
    verdict(at_least(1, Concept), unknown, _), !.
nothing_known(Concept, _, Result, Notes) :-
    verdict(at_least(1, Concept), Truth, Notes0),
    (   Truth == true -> Result = unknown, Notes = [warning(unnamed)|Notes0]
    ;   Truth == false -> Result = none, Notes = Notes0
    ;   still_open(Concept) -> Result = unknown, Notes = []
    ;   Result = none, findall(why(Why), some_denial(Concept, Why), Notes)
    ).

still_open(Concept) :- \+ eligible(Concept, _).
still_open(Concept) :- undecided(Concept, _).
still_open(Concept) :-                          % "Hvem har Pan?" when every book has an eier
    occurs(Concept, +, own, min(_, has(Noun), same(Thing))),
    \+ attribute(Noun),
    open_promise(Thing, eier, [], _, _, _).

%   Every candidate is ruled out. The reasons are given unless there are very many.
some_denial(Concept, Why) :-
    findall(Thing, limit(21, eligible(Concept, Thing)), Things),
    \+ nth1(21, Things, _),
    member(Thing, Things),
    truth(Thing, Concept, _, Why).

nothing_had(Owner, Having, Result, []) :-
    on_the_machine(Owner), !,
    all_of([Owner, Having], Both),
    plan(Both, possible, Branches),
    ( scan(Branches, first(1), [_]) -> Result = unknown ; Result = none ).
nothing_had(Owner, Having, Result, Notes) :-
    ( as_a_kind(Owner, Kind) -> Owners = [Kind] ; things(Owner, Owners) ),
    findall(Truth-why(Why), ( member(Thing, Owners), truth(Thing, Having, Truth, Why) ), Verdicts),
    (   Owners == []
    ->  nothing_known(Owner, [], Result, Notes)
    ;   memberchk(true-Note, Verdicts)
    ->  Result = unknown,
        Having = min(_, has(Noun), _),
        ( attribute(Noun) -> Notes = [Note] ; Notes = [warning(unnamed), Note] )
    ;   ( memberchk(unknown-_, Verdicts) ; Owner \= same(_), undecided(Owner, Other), may_have(Other, Having) )
    ->  Result = unknown, Notes = []
    ;   Result = none, pairs_values(Verdicts, Notes)
    ).

may_have(Thing, Having) :- truth(Thing, Having, Truth, _), Truth \== false.
