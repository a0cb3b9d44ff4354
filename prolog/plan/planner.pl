:- encoding(utf8).
:- module(planner,
          [ plan/3, scan/3, machine_things/2, machine_values/3, machine_cells/4, reports/2, planned_measure/3, typed/3
          ]).

:- use_module('../net/python', [ask_python/2]).
:- use_module('../net/schema', [column/4, file_source/1, item_source/2, refers_to/2, reported/3, source/1]).
:- use_module('../net/sources', [concept_sources/2, on_the_machine/1, role_column/5]).
:- use_module('../terms/concepts', [all_of/2, conjuncts/2, occurs/4]).
:- use_module(conditions, [filter/3]).
:- use_module(joins, [counter/4]).
:- use_module(scopes, [selection/3]).

/** <module> From a concept to a scan of the machine

A concept becomes one branch, select(Source, Scope, Filter), for each source
that it is about. The rows stay in Python.

    conditions.pl   the filter, with joins.pl for other rows and overlay.pl for what was taught
    filters.pl      how filters are put together, the cheapest part first
    scopes.pl       where to look
    aggregates.pl   rankings, totals and other answers that a source works out itself

About the machine's things, what does not follow is false. Only a taught
attribute under HAR can be unknown, so a plan is made for either the `sure` or
the `possible` rows. What cannot be planned throws unanswerable(Concept).
*/

%!  plan(+Concept, +Certainty, -Branches) is det.
plan(Concept, Certainty, Branches) :-
    concept_sources(Concept, Sources),
    convlist(branch(Concept, Certainty), Sources, Branches).

branch(Concept, Certainty, Source, select(Source, referred(Owners, Column), true)) :-
    pointed_to(Concept, Source, Owner, Column), !,
    plan(Owner, Certainty, Owners),
    Owners \== [].
branch(Concept0, Certainty, Source, Selection) :-
    with_their_lines(Concept0, Source, Concept),
    filter(Concept, in(Source, Certainty, []), Filter),
    Filter \== false,
    selection(Source, Filter, Selection).

%   To find the files that have some line, only those that may qualify are read.
with_their_lines(Concept0, File, Concept) :-
    (   file_source(File), item_source(Item, _), has_items(Item, Concept0)
    ->  conjuncts(Concept0, Parts),
        exclude(has_items(Item), Parts, Others),
        all_of(Others, Files),
        mapsubterms(items_of(Item, min(1, has(File), Files)), Concept0, Concept)
    ;   Concept = Concept0
    ).

has_items(Item, Concept) :- occurs(Concept, _, own, min(_, has(Item), _)), !.

items_of(Item, Whose, min(Count, has(Item), Own), min(Count, has(Item), Both)) :- all_of([Own, Whose], Both).

%   "hjemmemappen til nobody" is whatever his account says, even if there is no such folder.
pointed_to(Concept, Source, Owner, Column) :-
    conjuncts(Concept, Parts),
    subtract(Parts, [is(Source)], [min(1, of(Column), Owner)]),
    concept_sources(Owner, [Of|Others]),
    forall(member(Each, [Of|Others]), column(Each, Column, ref(Source), _)).

%!  scan(+Branches, +Output, -Rows) is det.
scan([], _, Rows) :- !, Rows = [].
scan(Branches, Output, Rows) :- ask_python(scan(Branches, Output), Rows).

%!  machine_things(+Concept, -Things) is det.
machine_things(Concept, Things) :-
    plan(Concept, sure, Branches),
    findall(the(Source, Key),
            ( member(Branch, Branches), arg(1, Branch, Source), scan([Branch], rows([]), Rows), member([Key], Rows) ),
            Things).

%!  machine_values(+Concept, +Measure, -Values) is det.
%   The values that the machine reports for the things that are Concept, each once.
machine_values(Concept, Measure, Values) :-
    machine_cells(Concept, Measure, all, Cells),
    findall(Value, ( member(Type-Cell, Cells), typed(Type, Cell, Value) ), Repeated),
    sort(Repeated, Values).

%!  machine_cells(+Concept, +Measure, +Which, -Cells) is det.
%   Type-Cell pairs, as Python gives them. Which is `all`, or `max` or `min` for each source's extreme.
machine_cells(Concept, Measure, Which, Cells) :-
    plan(Concept, sure, Branches),
    findall(Type-Cell,
            ( member(Branch, Branches),
              arg(1, Branch, Source),
              planned_measure(Source, Measure, Column-Type),
              cell(Which, Branch, Column, Cell)
            ),
            Cells).

cell(all, Branch, Column, Cell) :- !, scan([Branch], values(Column), Rows), member([Cell], Rows).
cell(Direction, Branch, Column, Cell) :- scan([Branch], extreme(Direction, Column), [[Cell]]).

%!  typed(+Type, +Cell, -Value) is det.
typed(text, Text, text(Lower, Text)) :- !, downcase_atom(Text, Lower).
typed(number(none), Number, Value) :- !, Value = Number.
typed(number(Unit), Number, Value) :- !, Value = quantity(Number, Unit).
typed(time, Moment, Value) :- !, Value = time(stamp(Moment)).
typed(Type, Key, the(Source, Key)) :- refers_to(Type, Source).

%!  planned_measure(+Source, +Measure, -Column) is semidet.
%   Column is Name-Type, where Name is a measure that the source can work out.
planned_measure(Source, value(Attribute), Attribute-Type) :-
    column(Source, Attribute, Type, _).
planned_measure(Source, count(has(Noun), Concept), Measure-number(none)) :-
    counter(Noun, Concept, in(Source, sure, []), Measure).

:- multifile truth:machine_says/4.
truth:machine_says(How, the(Source, Key), Concept, Truth) :-
    ( How == reported -> reports(Source, Concept) ; true ),
    ( machine_holds(the(Source, Key), Concept) -> Truth = true ; Truth = false ).
machine_holds(the(Source, Key), Concept) :-
    filter(Concept, in(Source, sure, []), Filter),
    (   Filter == true
    ->  true
    ;   Filter \== false,
        scan([select(Source, keys([Key]), Filter)], first(1), [_])
    ).

%!  reports(+Source, +Concept) is semidet.
%   The machine itself decides whether a row of Source is Concept.
reports(Source, is(Word)) :- ( source(Word) ; reported(Source, Word, _) ), !.
reports(_, permits(_, _)).
reports(Source, compared(Measure, _, _)) :- planned_measure(Source, Measure, _).
reports(Source, min(_, has(Noun), Filler)) :- role_column(Source, Noun, Filler, _, _), !.
reports(_, min(_, of(_), Owner)) :- on_the_machine(Owner).
