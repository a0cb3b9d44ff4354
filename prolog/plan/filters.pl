:- encoding(utf8).
:- module(filters,
          [both/2, either/2, negated/2, keys/3, placed_in/3, one_of/4, value_filter/5, filter_columns/2]).

:- use_module('../net/schema', [column/4, parent_column/2, reported/3, role/3]).
:- use_module('../terms/calendar', [period/3]).
:- use_module('../terms/lexicon', [unit/3]).
:- use_module('../terms/values', [magnitude/3]).

/** <module> The filters that a source understands

    true, false, and(Fs), or(Fs), not(F)
    is(Property), is_for(Property, Who), has(Column), cmp(Measure, Order, Value)
    key(Keys), under(Paths), inside(Paths), within(N, FolderFilter), walk(How)

A conjunction is kept with its cheapest part first, so that a file is opened
only if its name and its size have not already ruled it out.
*/

%!  both(+Filters, -Filter) is det.
both(Filters, Filter) :-
    foldl(flattened(and, true), Filters, Repeated, []),
    list_to_set(Repeated, Parts),
    joined(and, true, false, Parts, Filter).

%!  either(+Filters, -Filter) is det.
either(Filters, Filter) :-
    foldl(flattened(or, false), Filters, Flat, []),
    findall(cmp(Column, in, Types)-Types, distinct(Column, role(_, extension, Column)), Extensions),
    foldl(merged, [key(Keys)-Keys, under(Paths)-Paths, inside(Folders)-Folders|Extensions], Flat, Parts),
    joined(or, false, true, Parts, Filter).

flattened(_, Neutral, Neutral, Tail, Tail) :- !.
flattened(Name, _, Filter, Parts, Tail) :- Filter =.. [Name, Inner], !, append(Inner, Tail, Parts).
flattened(_, _, Filter, [Filter|Tail], Tail).

%   Alternatives of one shape become one test against a set.
merged(Shape-Items, Parts0, Parts) :-
    findall(Item, ( member(Shape, Parts0), member(Item, Items) ), Found),
    exclude(subsumes_term(Shape), Parts0, Others),
    ( Found == [] -> Parts = Others ; list_to_set(Found, Items), Parts = [Shape|Others] ).

joined(_, _, Absorbing, Parts, Absorbing) :- memberchk(Absorbing, Parts), !.
joined(_, Neutral, _, [], Neutral) :- !.
joined(_, _, _, [Only], Only) :- !.
joined(Name, _, _, Parts, Filter) :-
    map_list_to_pairs(cost, Parts, Priced),
    keysort(Priced, Sorted),
    pairs_values(Sorted, Ordered),
    Filter =.. [Name, Ordered].

cost(not(Filter), Cost) :- !, cost(Filter, Cost).
cost(Filter, Cost) :- ( Filter = and(Parts) ; Filter = or(Parts) ), !, last(Parts, Dearest), cost(Dearest, Cost).
cost(Filter, Cost) :- ( Filter = is(Name) ; Filter = is_for(Name, _) ), reported(_, Name, Cost), !.
cost(Filter, Cost) :- ( Filter = has(Name) ; Filter = cmp(Name, _, _) ), column(_, Name, _, Cost), !.
cost(cmp(_, _, _), 2) :- !.
cost(within(_, _), 1) :- !.
cost(_, 0).

%!  negated(+Filter, -Opposite) is det.
negated(true, Opposite) :- !, Opposite = false.
negated(false, Opposite) :- !, Opposite = true.
negated(not(Filter), Opposite) :- !, Opposite = Filter.
negated(Filter, not(Filter)).

%!  keys(+Source, +Things, -Filter) is det.
%   Lets through those of Things that are rows of Source.
keys(Source, Things, Filter) :-
    findall(Key, member(the(Source, Key), Things), Keys),
    placed_in(key, Keys, Filter).

%!  placed_in(+How, +Keys, -Filter) is det.
%   How is `key`, `inside` or `under`.
placed_in(How, Keys, Filter) :- ( Keys == [] -> Filter = false ; Filter =.. [How, Keys] ).

%!  one_of(+Source, +Measure, +Cells, -Filter) is det.
%   To have one of these folders is to be in it, which tells where to look.
one_of(Source, Measure, Cells, Filter) :-
    (   ( Cells == [] ; parent_column(Source, Measure) )
    ->  placed_in(inside, Cells, Filter)
    ;   Filter = cmp(Measure, in, Cells)
    ).

%!  value_filter(+Measure, +Type, +Order, +Value, -Filter) is semidet.
%   Fails if Value cannot be compared with a column of this Type.
value_filter(Measure, _, Order, text(_, Word), cmp(Column, word, Word)) :-
    memberchk(Order, [eq, ieq]), role(Source, words, Measure), role(Source, text, Column), !.
value_filter(Measure, text, Order, regex(Text), cmp(Measure, Test, Text)) :- !,
    memberchk(Order-Test, [eq-regex, contains-regex, ccontains-regex, ieq-iregex]).
value_filter(Measure, _, Order, text(_, Text), cmp(Measure, Test, Text)) :-
    role(_, text, Measure), !,
    memberchk(Order-Test, [eq-contains, ieq-icontains, contains-contains, about-about, starts-starts, ends-ends]).
value_filter(Measure, _, Order, text(_, Type), cmp(Measure, in, [Type])) :-
    memberchk(Order, [eq, ieq]), role(_, extension, Measure), !.
value_filter(Measure, text, Order, text(_, Text), cmp(Measure, Order, Text)) :- !,
    (   memberchk(Order, [eq, ieq, starts, ends, contains, cstarts, cends, ccontains]) -> true
    ;   Order == ge, role(_, bits, Measure)
    ).
value_filter(Measure, text, Order, pattern(_, Text), cmp(Measure, Test, Pattern)) :- !,
    memberchk(Order-Test-Before-After,
              [ eq-glob-''-'', ieq-iglob-''-'', starts-iglob-''-(*), ends-iglob-(*)-'', contains-iglob-(*)-(*),
                cstarts-glob-''-(*), cends-glob-(*)-'', ccontains-glob-(*)-(*)
              ]),
    atomic_list_concat([Before, Text, After], Pattern).
value_filter(Measure, time, Order, time(Period), Filter) :- !,
    period(Period, Start, End),
    span_filter(Order, Measure, Start, End, Filter).
value_filter(Measure, number(sekund), eq, quantity(Count, Unit), Filter) :- !,
    once(unit(Unit, tid, Seconds)),             % "3 dager gammel" rounds down
    Start is Count * Seconds,
    End is Start + Seconds,
    span_filter(eq, Measure, Start, End, Filter).
value_filter(Measure, number(byte), eq, quantity(Count, Unit), Filter) :-
    float(Count), unit(Unit, data, Bytes), Bytes > 1, !,                % "3,4 MB" is all that is printed so
    Start is ceiling((Count - 0.05) * Bytes),
    End is ceiling((Count + 0.05) * Bytes),
    span_filter(eq, Measure, Start, End, Filter).
value_filter(Measure, number(_), Order, Value, cmp(Measure, Order, Number)) :-
    memberchk(Order, [eq, lt, le, gt, ge]),
    magnitude(Value, _, Amount),
    ( integer(Amount) -> Number = Amount ; Number is float(Amount) ).

span_filter(Order, Measure, Start, End, cmp(Measure, Order, Start)) :- Start == End, !.
span_filter(eq, Measure, Start, End, and([cmp(Measure, ge, Start), cmp(Measure, lt, End)])).
span_filter(lt, Measure, Start, _, cmp(Measure, lt, Start)).
span_filter(ge, Measure, Start, _, cmp(Measure, ge, Start)).
span_filter(le, Measure, _, End, cmp(Measure, lt, End)).
span_filter(gt, Measure, _, End, cmp(Measure, ge, End)).

%!  filter_columns(+Filter, -Columns) is det.
%   What a reader would like to see beside each thing that Filter lets through.
filter_columns(Filter, Columns) :-
    findall(Column, shown(Filter, Column), Repeated),
    list_to_set(Repeated, Columns).

shown(Filter, Column) :- ( Filter = and(Parts) ; Filter = or(Parts) ), member(Part, Parts), shown(Part, Column).
shown(cmp(Column, _, _), treff) :- once(role(_, text, Column)).
shown(cmp(Column, Order, _), Column) :- atom(Column), memberchk(Order, [lt, le, gt, ge]).
shown(cmp(Column, in, [_, _|_]), Column) :- atom(Column), \+ shows_in_the_name(Column).

shows_in_the_name(Column) :- ( Column == navn ; role(_, path, Column) ; role(_, extension, Column) ), !.
