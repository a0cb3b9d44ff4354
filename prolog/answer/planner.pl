:- encoding(utf8).
:- module(planner,
          [ plan/3, planned_measure/3, scan/3, machine_things/2, machine_values/3,
            machine_holds/2, reports/2, typed/3
          ]).
:- use_module('../host').
:- use_module('../semantics/concepts').
:- use_module('../semantics/net').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/world').
:- use_module(filters).
:- use_module(homes).
:- use_module(links).
:- use_module(solver, [things/2]).
:- use_module(tableau).
:- use_module(truth).

/** <module> From a concept to a scan of the machine

A concept becomes one selection for each source that it is about: where to
look, and a filter. Rules are unfolded into the filter, what was taught about
single things becomes sets of keys, and a join becomes a nested selection. The
rows stay in Python.

About the machine's things, what does not follow is false. Only a taught
attribute under HAR can be unknown, so a filter is made for either the `sure`
or the `possible` rows.
*/

%!  plan(+Concept, +Certainty, -Branches) is det.
plan(Concept, Certainty, Branches) :-
    homes(Concept, Sources),
    findall(Selection,
            ( member(Source, Sources),
              filter(Concept, in(Source, Certainty, []), Filter),
              Filter \== false,
              selection(Source, Filter, Selection)
            ),
            Branches).

%!  scan(+Branches, +Output, -Rows) is det.
scan([], _, Rows) :- !, Rows = [].
scan(Branches, Output, Rows) :- ask_host(scan(Branches, Output), Rows).

%!  machine_things(+Concept, -Things) is det.
machine_things(Concept, Things) :-
    plan(Concept, sure, Branches),
    findall(the(Source, Key),
            ( member(Branch, Branches), arg(1, Branch, Source), branch_keys(Branch, Keys), member(Key, Keys) ),
            Things).

branch_keys(select(_, keys(Keys), true), Found) :- !, Found = Keys.
branch_keys(Branch, Keys) :- scan([Branch], rows([]), Rows), maplist(nth1(1), Rows, Keys).

%!  machine_values(+Concept, +Measure, -Values) is det.
%   The values that the machine reports for the things that are Concept.
machine_values(Concept, Measure, Values) :-
    plan(Concept, sure, Branches),
    findall(Value,
            ( member(Branch, Branches),
              arg(1, Branch, Source),
              planned_measure(Source, Measure, Column-Type),
              scan([Branch], rows([Column]), Rows),
              member([_, Cell], Rows),
              ( is_list(Cell) -> member(Raw, Cell) ; Raw = Cell ),
              typed(Type, Raw, Value)
            ),
            Repeated),
    sort(Repeated, Values).

%!  typed(+Type, +Cell, -Value) is det.
typed(text, Text, text(Text, Text)).
typed(number(Unit), Number, Value) :- ( Unit == none -> Value = Number ; Value = quantity(Number, Unit) ).
typed(time, Moment, time(stamp(Moment))).
typed(Type, Key, the(Source, Key)) :- refers_to(Type, Source).

%!  planned_measure(+Source, +Measure, -Column) is semidet.
%   Column is Name-Type, where Name is a measure that the source can work out.
planned_measure(Source, value(Attribute), Attribute-Type) :-
    column(Source, Attribute, Type, _).
planned_measure(Source, count(has(Noun), Concept), Measure-Type) :-
    once(role_column(Source, Noun, Concept, Column, ColumnType)),
    (   ColumnType = number(_)
    ->  Measure = Column, Type = ColumnType
    ;   refers_to(ColumnType, _),
        counter(Column, ColumnType, Noun, Concept, in(Source, sure, []), Measure),
        Type = number(none)
    ).

%!  machine_holds(+Thing, +Concept) is semidet.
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
reports(_, min(_, of(_), Owner)) :- homes(Owner, [_|_]).

		 /*******************************
		 *            FILTERS           *
		 *******************************/

%   filter(+Concept, +in(Source, Certainty, Unfolding), -Filter) is det.
filter(top, _, true) :- !.
filter(bottom, _, false) :- !.
filter(and(Concepts), In, Filter) :- !,
    maplist(filter_in(In), Concepts, Filters),
    both(Filters, Filter).
filter(or(Concepts), In, Filter) :- !,
    maplist(filter_in(In), Concepts, Filters),
    either(Filters, Filter).
filter(not(Concept), in(Source, Certainty, Unfolding), Filter) :- !,
    ( Certainty == sure -> Other = possible ; Other = sure ),
    filter(Concept, in(Source, Other, Unfolding), Inner),
    negated(Inner, Filter).
filter(same(Thing), in(Source, _, _), Filter) :- !,
    keys(Source, [Thing], Filter).
filter(is(Word), In, Filter) :- !,
    word_filter(Word, In, Filter).
filter(permits(Property, Who), _, is_for(Property, Who)) :- !.
filter(min(Count, Role, Concept), In, Filter) :- !,
    findall(Way, reported_way(Role, Count, Concept, In, Way), Ways),
    (   Ways \== []
    ->  either(Ways, Reported)
    ;   Reported = false
    ),
    (   Ways \== [], Role = has(_)
    ->  Filter = Reported
    ;   taught_way(min(Count, Role, Concept), In, Taught),
        either([Reported, Taught], Filter)
    ).
filter(compared(Measure, Order, same(Other)), In, Filter) :- !,
    In = in(Source, _, _),
    (   planned_measure(Source, Measure, Column-Type)
    ->  ( Other = the(_, _) -> machine_values(same(Other), Measure, Values) ; amounts(Other, Measure, [], Values, _) ),
        maplist(against(Column, Type, Order), Values, Filters),
        either(Filters, Compared),
        (   memberchk(Order, [lt, gt]), keys(Source, [Other], Itself)
        ->  negated(Itself, Others), both([Others, Compared], Filter)
        ;   Filter = Compared
        )
    ;   taught_way(compared(Measure, Order, same(Other)), In, Filter)
    ).
filter(test(Order, Value), in(Source, _, _), Filter) :-
    value_filter(navn, text, Order, Value, Filter),
    column(Source, navn, _, _), !.
filter(Concept, _, _) :-
    throw(unanswerable(Concept)).

filter_in(In, Concept, Filter) :- filter(Concept, In, Filter).

keys(Source, Things, Filter) :-
    findall(Key, member(the(Source, Key), Things), Keys),
    ( Keys == [] -> Filter = false ; Filter = key(Keys) ).

against(Column, _, eq, the(_, Key), cmp(Column, in, [Key])) :- !.
against(Column, text, eq, text(_, Text), cmp(Column, eq, Text)) :- !.
against(Column, Type, Order, Value, Filter) :-
    (   value_filter(Column, Type, Order, Value, Filter)
    ->  true
    ;   throw(unanswerable(test(Order, Value)))
    ).

word_filter(ting, _, true) :- !.
word_filter(Word, in(Source, _, _), Filter) :- source(Word), !,
    ( Word == Source -> Filter = true ; Filter = false ).
word_filter(Word, in(Source, _, _), is(Word)) :- reported(Source, Word, _), !.
word_filter(Word, in(_, _, Unfolding), false) :- memberchk(Word, Unfolding), !.
word_filter(Word, in(Source, _, Unfolding), Filter) :-
    findall(the(Source, Key), holder(Word, own, the(Source, Key)), Holders),
    include(told_to_be(Word), Holders, Told),
    keys(Source, Told, Named),
    findall(ByRule,
            ( distinct(Id, yields(Word, word(_), own, Id)),
              axiom(_, If, Then, Id),
              conjuncts(Then, Parts),
              memberchk(is(Word), Parts),
              filter(If, in(Source, sure, [Word|Unfolding]), ByRule)
            ),
            ByRules),
    either([Named|ByRules], Filter).

told_to_be(Word, Thing) :- once(own_class(Thing, Word, _)).

%   One way in which the machine can show that a row has, or is had by, Count things.
reported_way(has(i), 1, Concept, in(mappe, _, _), Filter) :- !,
    machine_values(Concept, value(forelder), Folders),
    keys(mappe, Folders, Filter).
reported_way(has(Noun), Count, Concept, In, Filter) :-
    In = in(Source, _, _),
    role_column(Source, Noun, Concept, Column, Type),
    column_filter(Type, Column, Noun, Count, Concept, In, Filter).
reported_way(of(Noun), Count, Owner, In, Filter) :-
    homes(Owner, Sources),
    member(Source, Sources),
    ( Count =:= 1 -> true ; throw(unanswerable(min(Count, of(Noun), Owner))) ),
    all_of([is(Source), Owner], Owners),
    owned(Noun, Source, Owners, In, Owned),
    class_of(Source, Noun, In, Class),
    both([Class, Owned], Filter).

class_of(Source, Noun, In, Filter) :-
    (   atom(Noun), \+ plain_label(Noun), \+ column(Source, Noun, _, _)
    ->  filter(is(Noun), In, Filter)
    ;   Filter = true
    ).

column_filter(Type, Column, Noun, Count, Concept, In, Filter) :-
    refers_to(Type, _), !,
    counter(Column, Type, Noun, Concept, In, Measure),
    (   Measure = count(_, select(_, _, false))
    ->  Filter = false
    ;   Type = ref(_), Count =:= 1, Measure = count(_, select(_, _, key(Keys)))
    ->  Filter = cmp(Column, in, Keys)
    ;   Filter = cmp(Measure, ge, Count)
    ).
column_filter(number(none), Column, _, Count, top, _, cmp(Column, ge, Count)) :-
    \+ attribute(Column), !.                    % "har minst 300 linjer"
column_filter(Type, Column, _, 1, Concept, _, Filter) :- !,
    scalar_filter(Concept, Column, Type, Filter).
column_filter(_, Column, _, Count, Concept, _, _) :-
    throw(unanswerable(min(Count, has(Column), Concept))).

scalar_filter(top, Column, _, has(Column)) :- !.
scalar_filter(bottom, _, _, false) :- !.
scalar_filter(not(Concept), Column, Type, Filter) :- !,
    scalar_filter(Concept, Column, Type, Inner),
    negated(Inner, Filter).
scalar_filter(Junction, Column, Type, Filter) :-
    ( Junction = and(Concepts), Join = both ; Junction = or(Concepts), Join = either ), !,
    findall(Part, ( member(Concept, Concepts), scalar_filter(Concept, Column, Type, Part) ), Parts),
    call(Join, Parts, Filter).
scalar_filter(test(Order, Value), Column, Type, Filter) :-
    value_filter(Column, Type, Order, Value, Filter), !.
scalar_filter(Concept, _, _, _) :-
    throw(unanswerable(Concept)).

counter(Column, Type, Noun, Concept, in(Source, Certainty, Unfolding), count(Column, Selection)) :-
    refers_to(Type, Target),
    In = in(Target, Certainty, Unfolding),
    class_of(Source, Noun, In, Class),
    filter(Concept, In, Narrowed),
    both([Class, Narrowed], Filter),
    ( Type = reverse(_, _) -> selection(Target, Filter, Selection) ; Selection = select(Target, all, Filter) ).

%   The rows that Owners, of the source Of, have as Noun or hold as a place.
owned(Noun, Of, Owners, in(Source, _, _), Filter) :-
    tree_source(Source),
    \+ column(Of, Noun, ref(_), _),
    place(Of, Noun, Owners, Filter), !.
owned(Noun, maskin, _, in(Source, _, _), true) :-
    \+ column(maskin, Noun, _, _), Source \== maskin, !.
owned(Noun, Of, Owners, In, Filter) :-
    In = in(Source, _, _),
    (   column(Of, Noun, Type, _)
    ->  Column = Noun, refers_to(Type, Source)
    ;   once(role_column(Of, Source, top, Column, Type))
    ),
    (   Type = reverse(_, Via)
    ->  filter(min(1, has(Via), Owners), In, Filter)
    ;   machine_values(Owners, value(Column), Things),
        keys(Source, Things, Filter)
    ).

place(mappe, Noun, Owners, Filter) :-
    machine_things(Owners, Folders),
    findall(Path, member(the(mappe, Path), Folders), Paths),
    (   Paths == [] -> Filter = false
    ;   Noun == rel('direkte i') -> Filter = inside(Paths)
    ;   Filter = under(Paths)
    ).
place(maskin, _, _, under([/])).
place(disk, _, Owners, Filter) :-
    machine_things(Owners, Disks),
    machine_things(is(disk), All),
    findall(Place,
            ( member(the(disk, Mount), Disks),
              ( Mount == (/) -> Prefix = (/) ; atom_concat(Mount, /, Prefix) ),
              findall(Other, ( member(the(disk, Other), All), Other \== Mount, atom_concat(Prefix, _, Other) ), Inner),
              ( Inner == [] -> Place = under([Mount]) ; Place = and([under([Mount]), not(under(Inner))]) )
            ),
            Places),
    either(Places, Filter).

%   What has been taught about single rows, and what rules promise the others.
taught_way(Concept, In, Filter) :-
    In = in(Source, Certainty, _),
    findall(Thing, ( Thing = the(Source, _), distinct(Thing, taught_about(Thing)) ), Known),
    include(passes(Concept, Certainty), Known, Passing),
    keys(Source, Passing, Named),
    keys(Source, Known, Told),
    negated(Told, Untold),
    findall(ByRule, ( promising(Concept, Certainty, If), filter(If, In, ByRule) ), ByRules),
    either(ByRules, Promised),
    both([Untold, Promised], Others),
    either([Named, Others], Filter).

taught_about(Thing) :- link(Thing, _, _, _, _) ; link(_, _, _, Thing, _) ; told(Thing, _, _).

passes(Concept, Certainty, Thing) :-
    (   reports_nothing(Thing, Concept, Rest), Rest \== Concept
    ->  Rest == top
    ;   Certainty == sure
    ->  refuted([same(Thing)-[], not(Concept)-[]], [], _)
    ;   \+ refuted([same(Thing)-[], Concept-[]], [], _),
        Concept = min(_, has(Noun), _),
        once(open_promise(Thing, Noun, [], _, _, _))
    ).

reports_nothing(the(Source, Key), Concept, Rest) :-
    (   reports(Source, Concept)
    ->  Concept = min(_, Role, Owner),
        things(Owner, Owners),
        ( member(Value, Owners), filler(the(Source, Key), Role, [], Value, yes, _) -> Rest = top ; Rest = bottom )
    ;   settled(the(Source, Key), Concept, [], Rest, _, [])
    ).

promising(min(Count, has(Noun), Concept), Certainty, If) :-
    promised_noun(Promised),
    akin(Noun, Promised),
    promise(rule, Promised, If, _, _),
    (   Certainty == sure
    ->  refuted([If-[], not(min(Count, has(Noun), Concept))-[]], [], _)
    ;   \+ refuted([If-[], min(Count, has(Noun), Concept)-[]], [], _)
    ).
