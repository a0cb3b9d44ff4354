:- encoding(utf8).
:- module(conditions, [filter/3, column_filter/5]).

:- use_module('../net/schema',
              [ column/4, item_source/2, refers_to/2, reported/3, role/3, several/2, source/1, tree_source/1,
                whole_source/1
              ]).
:- use_module('../net/sources', [counts/2, on_the_machine/1]).
:- use_module('../reason/quantities', [amounts/5]).
:- use_module('../terms/concepts', [any_of/2, occurs/4]).
:- use_module(filters, [both/2, either/2, keys/3, negated/2, one_of/4, value_filter/5]).
:- use_module(joins, [counts_rows/1, reported_role/5]).
:- use_module(overlay, [taught_filter/3, taught_word/3]).
:- use_module(planner, [machine_cells/4, plan/3, planned_measure/3, scan/3, typed/3]).
:- use_module(scopes, [plain_path/1]).
:- use_module(sets, [things/2]).

/** <module> From a concept to a filter on the rows of one source

The context is in(Source, Certainty, Unfolding). Unfolding lists the rules
that are being written out, so that one that leads back to itself is noticed.
*/

%!  filter(+Concept, +Context, -Filter) is det.
%   Never fails, since that would pass for an empty answer.
filter(Concept, In, Filter) :-
    ( condition(Concept, In, Found) -> Filter = Found ; throw(unanswerable(Concept)) ).

condition(top, _, true).
condition(bottom, _, false).
condition(and(Concepts), In, Filter) :-
    (   In = in(Source, _, _), member(is(Class), Concepts), source(Class), Class \== Source
    ->  Filter = false                          % and nothing is scanned for the other parts
    ;   maplist(filter_in(In), Concepts, Filters),
        both(Filters, Filter)
    ).
condition(or(Concepts), In, Filter) :-
    partition(subsumes_term(same(_)), Concepts, Identities, Others),
    maplist(arg(1), Identities, Things),
    In = in(Source, _, _),
    keys(Source, Things, Named),
    maplist(filter_in(In), Others, Filters),
    either([Named|Filters], Filter).
condition(not(Concept), in(Source, Certainty, Unfolding), Filter) :-
    ( Certainty == sure -> Other = possible ; Other = sure ),
    filter(Concept, in(Source, Other, Unfolding), Inner),
    negated(Inner, Filter).
condition(known(Concept), in(Source, _, Unfolding), Filter) :-
    filter(Concept, in(Source, sure, Unfolding), Filter).
condition(same(Thing), in(Source, _, _), Filter) :-
    keys(Source, [Thing], Filter).
condition(is(Word), In, Filter) :-
    word_filter(Word, In, Filter).
condition(permits(Property, Who), _, is_for(Property, Who)).
condition(manner(How), _, Filter) :-
    ( memberchk(How, [follow, same_disk, directly]) -> Filter = walk(How) ; Filter = true ).
condition(min(Count, Role, Concept), In, Filter) :-
    (   reported_role(Role, Count, Concept, In, Reported)
    ->  ( Role = has(_) -> Taught = false ; taught_filter(min(Count, Role, Concept), In, Taught) ),
        either([Reported, Taught], Filter)
    ;   taught_filter(min(Count, Role, Concept), In, Filter)
    ).
condition(Concept, _, _) :-
    ( Concept = compared(value(Column), _, _) ; Concept = shared(Column, _) ),
    role(_, text, Column),
    throw(unanswerable(Concept)).               % a file's text is searched in, and never held whole
condition(compared(Measure, Order, Standard), In, Filter) :-
    In = in(Source, _, _),
    (   planned_measure(Source, Measure, Column)
    ->  comparison(Column, Source, Measure, Order, Standard, Filter)
    ;   taught_comparison(Measure, Order, Standard, In, Filter)
    ).
condition(shared(Attribute, Concept), in(Source, _, _), Filter) :-
    plan(Concept, sure, Branches),
    scan(Branches, repeated(2, Attribute), Rows),
    append(Rows, Cells),
    one_of(Source, Attribute, Cells, Filter).
condition(test(Order, Value), in(Source, _, _), Filter) :-
    ( Name = navn ; role(Source, key, Name) ),
    column(Source, Name, Type, _),
    value_filter(Name, Type, Order, Value, Filter).

filter_in(In, Concept, Filter) :- filter(Concept, In, Filter).

word_filter(ting, _, Filter) :- !, Filter = true.
word_filter(Word, in(Source, _, _), Filter) :- source(Word), !,
    ( Word == Source -> Filter = true ; Filter = false ).
word_filter(Word, in(Source, _, _), Filter) :- reported(Source, Word, _), !,
    Filter = is(Word).
word_filter(Word, In, Filter) :-
    In = in(Source, _, _),
    findall(Role, ( column(Of, Word, Type, _), refers_to(Type, Source), in_role(Word, Of, In, Role) ), Roles),
    taught_word(Word, In, Taught),
    either([Taught|Roles], Filter).

%   A hjemmemappe is some user's. To know every eier, the whole machine would have to be searched.
in_role(Noun, Of, _, _) :-
    tree_source(Of), \+ role(Of, parent, Noun), !,
    throw(unanswerable(is(Noun))).
in_role(Noun, Of, In, Filter) :-
    filter(min(1, of(Noun), is(Of)), In, Filter).

		 /*******************************
		 *     THE VALUES OF A COLUMN   *
		 *******************************/

%!  column_filter(+Count, +Concept, +Source, +Column, -Filter) is det.
%   At least Count of a row's plain values in Column are Concept.
column_filter(Count, top, Source, Column, Filter) :-
    counts(Source, Column), !,                  % "har minst 300 linjer"
    Filter = cmp(Column, ge, Count).
column_filter(1, test(eq, text(_, Path)), Source, Column, Filter) :-
    tree_source(Source),
    role(Source, path, Column),
    plain_path(Path), !,                        % no search is needed for that
    Filter = key([Path]).
column_filter(1, top, Source, Column, cmp(Column, gt, 0)) :-
    whole_source(Source), column(Source, Column, number(byte), _), !.   % to have 0 bytes of swap is to have none
column_filter(Count, Concept, Source, Column, Filter) :-
    column(Source, Column, Type, _),
    \+ ( \+ item_source(Source, _), role(_, text, Column), occurs(Concept, _, _, test(Order, _)),
         memberchk(Order, [starts, ends])
       ),
    value_test(Concept, Column, Type, Test),
    (   several(Source, Column) -> Filter = cmp(matches(Column, Test), ge, Count)
    ;   Count =:= 1 -> Filter = Test
    ;   throw(unanswerable(min(Count, has(Column), Concept)))
    ).

value_test(top, Column, _, Filter) :- !, Filter = has(Column).
value_test(bottom, _, _, Filter) :- !, Filter = false.
value_test(not(Concept), Column, Type, Filter) :- !,
    value_test(Concept, Column, Type, Inner),
    negated(Inner, Filter).
value_test(Junction, Column, Type, Filter) :-
    ( Junction = and(Concepts), Join = both ; Junction = or(Concepts), Join = either ), !,
    findall(Part, ( member(Concept, Concepts), value_test(Concept, Column, Type, Part) ), Parts),
    call(Join, Parts, Filter).
value_test(test(Order, Value), Column, Type, Filter) :-
    value_filter(Column, Type, Order, Value, Found), !,
    Filter = Found.
value_test(Concept, _, _, _) :-
    throw(unanswerable(Concept)).

		 /*******************************
		 *  COMPARING WITH OTHER THINGS *
		 *******************************/

%   To be larger than many is to be larger than the largest. To be equal, one of them is enough.
comparison(Column-Type, Source, Measure, Order, Standard, Filter) :-
    memberchk(Order-Which, [gt-max, ge-max, lt-min, le-min, eq-all]),
    standards(Standard, Measure, Which, Pairs),
    Pairs \== [], !,
    partition(subsumes_term(Type-_), Pairs, Alike, Unlike),
    pairs_values(Alike, Cells),
    maplist(converted(Column, Type, Order), Unlike, Converted),
    (   Order == eq
    ->  one_of(Source, Column, Cells, Equal),
        either([Equal|Converted], Filter)
    ;   findall(cmp(Column, Order, Cell), member(Cell, Cells), Limits),
        append(Limits, Converted, Parts),
        both(Parts, Filter)
    ).
comparison(_, _, _, _, Standard, Filter) :-
    (   on_the_machine(Standard), things(Standard, [_|_])
    ->  Filter = false                          % the machine says that they have no such value
    ;   throw(nothing_to_compare)
    ).

standards(same(Thing), Measure, _, Pairs) :-
    \+ ( Thing = the(Source, _), planned_measure(Source, Measure, _) ), !,
    amounts(Thing, Measure, [], Values, _),
    findall(taught-Value, member(Value, Values), Pairs).
standards(Concept, Measure, Which, Pairs) :-
    machine_cells(Concept, Measure, Which, Pairs).

converted(Column, Type, Order, Kind-Cell, Filter) :-
    ( Kind == taught -> Value = Cell ; typed(Kind, Cell, Value) ),
    (   Order == eq, Value = the(Source, Key), refers_to(Type, Source)
    ->  Filter = cmp(Column, in, [Key])
    ;   value_test(test(Order, Value), Column, Type, Filter)
    ).

%   A taught value is compared as a value, since a rule may have given it to many rows.
taught_comparison(value(Attribute), Order, same(Other), In, Filter) :-
    amounts(Other, value(Attribute), [], Values, _),
    Values \== [], !,
    maplist(against(Order), Values, Tests),
    any_of(Tests, Test),
    taught_filter(min(1, has(Attribute), Test), In, Filter).
taught_comparison(Measure, Order, Standard, In, Filter) :-
    (   Standard = same(_), \+ counts_rows(Measure)
    ->  taught_filter(compared(Measure, Order, Standard), In, Filter)
    ;   Measure = value(_)
    ->  Filter = false                          % a link among files: it has no size
    ;   throw(unanswerable(compared(Measure, Order, Standard)))
    ).

against(Order, Value, Test) :-
    ( Order == eq, ( atom(Value) ; Value = the(_, _) ) -> Test = same(Value) ; Test = test(Order, Value) ).
