:- encoding(utf8).
:- module(aggregates,
          [ machine_measures/2, machine_ranking/3, machine_total/5, machine_alike/3, column_values/3, column_count/3,
            denied_note/2, machine_groups/4, machine_crowd/2, machine_rows/5
          ]).

:- use_module('../net/net', [label/1, link/5]).
:- use_module('../net/python', [ask_python/2]).
:- use_module('../net/schema', [column/4, numbered_source/1, refers_to/2, role/3, several/2]).
:- use_module('../net/sources', [concept_sources/2, on_the_machine/1]).
:- use_module('../terms/concepts', [all_of/2, conjuncts/2]).
:- use_module(filters, [filter_columns/2]).
:- use_module(joins, [counts_rows/1]).
:- use_module(planner, [plan/3, planned_measure/3, scan/3, typed/3]).
:- use_module(sets, [taught_members/2]).

/** <module> Answers that a source works out itself

A top N, a sum or a list is handed to Python with the plan, so that only the
result comes back. The note scanned(Branches, Output) says which request gave
the answer, and becomes its shell command.
*/

%!  machine_measures(+Concept, +Measure) is semidet.
%   Only the machine's things are Concept, and the machine reports Measure for them.
machine_measures(Concept, Measure) :-
    concept_sources(Concept, Sources),
    once(( member(Source, Sources), planned_measure(Source, Measure, _) )),
    taught_members(Concept, []).

%!  machine_rows(+Branches, +Asked, -Columns, -Count, -First) is det.
%   Has Python keep the rows of Branches for the answer, with the columns that a reader would like to see.
machine_rows([], _, [], 0, []).
machine_rows([Branch|Others], Asked, Columns, Count, First) :-
    Branch = select(Source, _, Filter),
    filter_columns(Filter, Own),
    subtract(Own, Asked, Rest),
    append(Asked, Rest, Compared),
    ( numbered_source(Source), column(Source, navn, _, _) -> Shown = [navn|Compared] ; Shown = Compared ),
    exclude(role(Source, key), Shown, Columns),
    ask_python(keep([Branch|Others], Columns, things), kept(Count, First)).

%!  machine_ranking(+Best, -Ranked, -Notes) is det.
%   Thing-Value for the rows that lead, best first, with all that tie with the last.
machine_ranking(best(Direction, Count, self, Concept), Ranked, []) :- !,
    (   column_branches(Concept, Column, Branches), Branches = [select(Source, _, _)|_]
    ->  column(Source, Column, Type, _),
        ( Count =:= 1 -> Output = extreme(Direction, Column) ; Output = values(Column) ),
        scan(Branches, Output, Rows),
        ( Direction == max -> sort(0, @>, Rows, Sorted) ; sort(Rows, Sorted) ),
        findall(Value-Value, ( limit(Count, member([Cell], Sorted)), typed(Type, Cell, Value) ), Ranked)
    ;   ( on_the_machine(Concept) ; Concept = is(Noun), column(_, Noun, _, _), \+ label(Noun) )
    ->  throw(unanswerable(Concept))
    ;   Ranked = []
    ).
machine_ranking(best(Direction, Count, Measure, Concept), Ranked, Notes) :-
    measuring(Concept, Measure, Branches, Column-Type), !,
    Output = top(Count, Direction, Column),
    scan(Branches, Output, Rows),
    findall(Thing-Value, ( member([Key, Cell], Rows), row_thing(Branches, Key, Thing), typed(Type, Cell, Value) ),
            Ranked),
    Notes = [scanned(Branches, Output)].
machine_ranking(_, [], []).

%!  machine_crowd(+Best, -Notes) is semidet.
%   So many rows lead, as when all are equally large, that Python keeps them for the answer.
machine_crowd(best(Direction, Count, Measure, Concept), [scanned([Branch], Output)]) :-
    Measure = value(_),
    measuring(Concept, Measure, [Branch], Column-_), !,
    atom(Column),
    Output = top(Count, Direction, Column),
    ask_python(keep_crowd([Branch], Output), Kept),
    Kept == true.

%   The branches of Concept that have Measure, which must be the same column in all of them.
measuring(Concept, Measure, Branches, Column) :-
    concept_sources(Concept, Sources),
    findall(Source-Found, ( member(Source, Sources), planned_measure(Source, Measure, Found) ), Pairs),
    pairs_values(Pairs, Repeated),
    sort(Repeated, Columns),
    (   Columns = [Column] -> true
    ;   ( Columns \== [] ; Sources \== [], counts_rows(Measure) ) -> throw(unanswerable(Measure))
    ),
    plan(Concept, sure, All),
    findall(Branch, ( member(Branch, All), arg(1, Branch, Source), memberchk(Source-_, Pairs) ), Branches).

row_thing([select(Source, _, _)], Key, Thing) :- !, Thing = the(Source, Key).
row_thing(Branches, Key, the(Source, Key)) :-
    member(select(Source, _, _), Branches),
    scan([select(Source, keys([Key]), true)], first(1), [_]), !.

%!  machine_total(+Kind, +Measure, +Concept, -Total, -Notes) is semidet.
%   Total is Value-Count: the sum of Measure over the Count rows that have it. Fails if the machine has no
%   such Measure. In a `sum`, what lies in a folder is not added to that folder again; an `average` is of each.
machine_total(Kind, Measure, Concept, Value-Count, Notes) :-
    measuring(Concept, Measure, Branches, Column-Type),
    ( Type = number(_) -> true ; throw(cannot_add(Measure)) ),
    ( Kind == sum -> Output = sum(Column), Shown = Output ; Output = add(Column), Shown = average(Column) ),
    ( scan(Branches, Output, [[Sum, Count]]) -> true ; Sum = 0, Count = 0 ),
    typed(Type, Sum, Value),
    Notes = [scanned(Branches, Shown)].

%!  machine_groups(+Attribute, +Amount, +Concept, -Groups) is det.
%   Value-Total for each value that some row has. Amount is `count` or sum(Attribute).
machine_groups(Attribute, Amount, Concept, Groups) :-
    measuring(Concept, value(Attribute), Branches, Column-Type),
    (   Amount = sum(Summed)
    ->  ( measuring(Concept, value(Summed), _, _-Kind), Kind = number(_) -> true ; throw(cannot_add(Summed)) ),
        Output = tally(Column, Summed)
    ;   Output = tally(Column), Kind = number(none)
    ),
    scan(Branches, Output, Rows),
    findall(Value-Total, ( member([Cell, Sum], Rows), typed(Type, Cell, Value), typed(Kind, Sum, Total) ), Groups).

%!  machine_alike(+Attribute, +Concept, -Truth) is semidet.
%   Whether there is a value that every row has. Fails unless the machine alone can say.
machine_alike(Attribute, Concept, Truth) :-
    machine_measures(Concept, value(Attribute)),
    ( role(_, text, Attribute) -> throw(unanswerable(Concept)) ; true ),
    plan(Concept, sure, Branches),
    (   scan(Branches, count, [[Count]]), Count > 0
    ->  ( scan(Branches, repeated(Count, Attribute), [_|_]) -> Truth = true ; Truth = false )
    ;   Truth = unknown
    ).

%!  denied_note(+Note, -Denied) is det.
%   The command for "no row is ..." answers JA where that for "some row is ..." answers NEI.
denied_note(scanned(Branches, first(Count)), Denied) :- !, Denied = scanned(Branches, fewer(Count)).
denied_note(scanned(Branches, fewer(Count)), Denied) :- !, Denied = scanned(Branches, first(Count)).
denied_note(Note, Note).

		 /*******************************
		 *     THE VALUES OF A COLUMN   *
		 *******************************/

%!  column_values(+Concept, -Result, -Notes) is semidet.
%   "Hvilke typer har filene i logg?" Fails unless Concept is the plain values in one column.
column_values(Concept, Result, [scanned(Branches, values(Column))]) :-
    column_branches(Concept, Column, Branches),
    ( Branches == [] -> Count = 0 ; ask_python(keep(Branches, [Column], values), kept(Count, _)) ),
    ( Count =:= 0 -> Result = none ; Result = values([Column], []) ).

%!  column_count(+Concept, -Count, -Notes) is semidet.
%   How many different values column_values/3 would give.
column_count(Concept, Count, [scanned(Branches, distinct(Column))]) :-
    column_branches(Concept, Column, Branches),
    ( scan(Branches, distinct(Column), [[Found]]) -> Count = Found ; Count = 0 ).

column_branches(Concept, Column, Branches) :-
    conjuncts(Concept, Parts),
    select(min(1, of(Column), Owner), Parts, Others),
    concept_sources(Owner, Sources),
    once(( member(Source, Sources), column(Source, Column, Type, _), \+ refers_to(Type, _) )),
    \+ ( once(link(_, Column, _, _, _)), taught_members(Owner, [_|_]) ), !,
    all_of(Others, Wanted),
    (   Wanted == top -> Owners = Owner
    ;   several(Source, Column) -> throw(unanswerable(Concept))
    ;   all_of([Owner, min(1, has(Column), Wanted)], Owners)
    ),
    plan(Owners, sure, All),
    findall(Branch, ( member(Branch, All), arg(1, Branch, Of), column(Of, Column, _, _) ), Branches).
