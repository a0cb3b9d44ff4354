:- encoding(utf8).
:- module(values,
          [ value_key/2, literal/1, dimension/2, magnitude/3, satisfies/4, order/3, sort_key/2, tests_clash/2,
            years_since/2, may_have_unit/2, is_value/1, rate/3
          ]).

:- use_module(calendar, [is_period/1, period/3, period_order/3, single_day/1, whole_years/2]).
:- use_module(lexicon, [unit/3]).

/** <module> Values and how they compare

A period has extent, so a comparison may be true, false or unknown: someone
born "i 1975" may or may not be born before June of that year.
*/

%!  is_value(@Value) is semidet.
is_value(Value) :- ground(Value), once(value_form(Value)).

value_form(Number) :- number(Number).
value_form(quantity(Number, Unit)) :- number(Number), atom(Unit).
value_form(time(Period)) :- is_period(Period).
value_form(age(Period)) :- is_period(Period).                           % of something that began in Period
value_form(text(Lower, Text)) :- atomic(Lower), atomic(Text).           % text that names nothing
value_form(pattern(Lower, Text)) :- atom(Lower), atom(Text).            % text with wildcards
value_form(regex(Text)) :- atom(Text).                                  % only the machine can match one

%!  literal(+Value) is semidet.
%   Value is not a thing.
literal(Value) :- \+ atom(Value), Value \= the(_, _), Value \= kind(_, _).

%!  value_key(+Value, -Key) is det.
%   Equal amounts have equal keys, by which the net finds them at once.
value_key(Value, Key) :- atom(Value), !, Key = Value.
value_key(text(Lower, _), Key) :- !, Key = text(Lower).
value_key(Value, Key) :- integer(Value), !, Key is Value * 1000.
value_key(quantity(Number, Unit), Key) :-
    integer(Number), unit(Unit, _, Factor), integer(Factor), !,
    Key is Number * Factor * 1000.
value_key(Value, Key) :- magnitude(Value, _, Amount), !, Key is round(Amount * 1000).
value_key(Value, Value).

%!  magnitude(+Value, -Dimension, -Amount) is semidet.
%   Amount is exact, in the dimension's base unit.
magnitude(Number, none, Amount) :-
    number(Number),
    Amount is rationalize(Number).
magnitude(quantity(Number, Unit), Dimension, Amount) :-
    worth(Unit, Dimension, Factor),
    Amount is rationalize(Number) * Factor.

worth(Unit, Dimension, Exact) :- unit(Unit, Known, Factor), !, Dimension = Known, Exact is rationalize(Factor).
worth(Rate, Dimension, Exact) :-
    rate(Unit, Divisor, Rate), !,
    worth(Unit, Above, Factor),
    ( Divisor == måned -> worth(år, Below, Year), Part is Year rdiv 12 ; worth(Divisor, Below, Part) ),
    Dimension = per(Above, Below),
    Exact is Factor rdiv Part.
worth(Unit, Unit, 1).

%!  rate(?Unit, ?Divisor, ?Rate) is semidet.
%   Rate is the unit of so many Units for each Divisor: 'krone per måned'.
rate(Unit, Divisor, Rate) :- atomic_list_concat([Unit, Divisor], ' per ', Rate).

%!  sort_key(+Value, -Key) is semidet.
%   A number to rank by. Fails for text.
sort_key(Value, Key) :- magnitude(Value, _, Amount), !, Key is float(Amount).
sort_key(time(Period), Key) :- period(Period, Start, End), Key is (Start + End) / 2.0.
sort_key(age(Period), Key) :-
    sort_key(time(Period), Start),
    get_time(Now),
    Key is floor(Now / 3600) * 3600 - Start.

%!  dimension(+Value, -Dimension) is det.
dimension(Value, Dimension) :- magnitude(Value, Found, _), !, Dimension = Found.
dimension(time(_), Dimension) :- !, Dimension = dato.
dimension(age(_), Dimension) :- !, Dimension = tid.
dimension(_, tekst).

%!  satisfies(+Value, +Order, +Standard, -Truth) is det.
satisfies(kind(_, Amount), Order, Standard, Truth) :- !,
    ( atom(Amount) -> Truth = unknown ; satisfies(Amount, Order, Standard, Truth) ).
satisfies(Value, Order, Standard, Truth) :-
    text_test(Order, Standard, Value, Test), !,
    ( call(Test) -> Truth = true ; Truth = false ).
satisfies(Value, Order, Standard, Truth) :-
    order(Value, Standard, Possible),
    accepts(Order, Accepted),
    (   subset(Possible, Accepted) -> Truth = true
    ;   intersection(Possible, Accepted, []) -> Truth = false
    ;   Truth = unknown
    ).

accepts(eq, [=]).
accepts(lt, [<]).
accepts(gt, [>]).
accepts(le, [<, =]).
accepts(ge, [>, =]).

text_test(Order, Standard, Value, Test) :-
    ( Standard = text(Part, _) ; Standard = pattern(Part, _) ),
    lower_text(Value, Text),
    (   Standard = pattern(_, _) -> Test = wildcard_match(Part, Text)
    ;   Order == eq -> Test = (Text == Part)
    ;   Order == starts -> Test = sub_atom(Text, 0, _, _, Part)
    ;   Order == ends -> Test = sub_atom(Text, _, _, 0, Part)
    ;   Test = sub_atom(Text, _, _, _, Part)
    ).

lower_text(text(Text, _), Text) :- !.
lower_text(the(_, Key), Key) :- !.
lower_text(Value, Text) :- format(atom(Text), '~w', [Value]).

%!  order(+Value, +Other, -Possible) is det.
%   Possible lists those of <, = and > that may hold; `apart` is unequal
%   with no order. A value within a period counts as equal to it.
order(Value, Other, [=]) :- Value == Other, Value \= age(_), !.
order(age(Start), age(Other), Possible) :- !,
    period_order(Other, Start, Possible0),
    ( Possible0 == [=], \+ single_day(Start) -> Possible = [<, =, >] ; Possible = Possible0 ).
order(age(Start), Other, Possible) :- !,
    years_since(Start, Ages),
    findall(Order, ( member(Age, Ages), order(quantity(Age, år), Other, Orders), member(Order, Orders) ), All),
    sort(All, Possible).
order(Value, age(Start), Possible) :- !,
    order(age(Start), Value, Reversed),
    maplist(reversed, Reversed, Possible).
order(Value, Other, Possible) :-
    ( Value = time(_) ; Other = time(_) ),
    period_of(Value, Period),
    period_of(Other, OtherPeriod), !,
    period_order(Period, OtherPeriod, Possible).
order(quantity(Years, år), quantity(Months, måned), Possible) :- !,
    InMonths is Years * 12,
    order(InMonths, Months, Possible).
order(quantity(Months, måned), quantity(Years, år), Possible) :- !,
    InMonths is Years * 12,
    order(Months, InMonths, Possible).
order(Value, Other, [Order]) :-
    comparable(Value, Other, Amount, OtherAmount), !,
    ( Amount < OtherAmount -> Order = (<) ; Amount > OtherAmount -> Order = (>) ; Order = (=) ).
order(Value, Other, [<, =, >]) :- magnitude(Value, _, _), magnitude(Other, _, _), !.
order(Value, Other, [apart]) :- \+ literal(Value), \+ literal(Other), !.
order(_, _, [<, >, apart]).

reversed(<, >) :- !.
reversed(>, <) :- !.
reversed(Order, Order).

period_of(time(Period), Period).
period_of(Year, year(Year)) :- integer(Year), between(1000, 9999, Year).

%   A bare number is taken to have the unit of what it is compared with.
comparable(Value, Other, Amount, OtherAmount) :-
    magnitude(Value, Dimension, Amount),
    magnitude(Other, Dimension, OtherAmount), !.
comparable(quantity(Number, Rate), Other, Amount, OtherAmount) :-       % "over 40 000 kroner", beside a monthly pay
    rate(Unit, _, Rate), Other = quantity(_, _), !,
    comparable(quantity(Number, Unit), Other, Amount, OtherAmount).
comparable(quantity(Amount, Unit), Bare, Amount, Bare) :- may_have_unit(Bare, quantity(Amount, Unit)).
comparable(Bare, quantity(Amount, Unit), Bare, Amount) :- may_have_unit(Bare, quantity(Amount, Unit)).

%!  may_have_unit(+Number, +Quantity) is semidet.
%   Number can be read in the unit of Quantity: "høyde 180" beside 170 cm, but not beside 2 meter.
may_have_unit(Number, quantity(Amount, Unit)) :-
    number(Number),
    (   unit(Unit, Dimension, _), unit(Other, Dimension, _), Other \== Unit, Number * Amount =\= 0
    ->  abs(log10(abs(Number / Amount))) < 1
    ;   true
    ).

%!  years_since(+Period, -Ages) is det.
%   The whole years since the end and since the start of Period.
years_since(Period, Ages) :-
    period(Period, Start, End),
    Last is End - 1,
    maplist(whole_years, [Last, Start], Both),
    sort(Both, Ages).

%!  tests_clash(+Literal, +Literal) is semidet.
%   No value passes both. The first is a test; the second may be a negated one.
tests_clash(test(Order, Value), not(test(Other, OtherValue))) :- !,
    accepts(Other, Accepted),
    possible_orders(Order, Value, OtherValue, Possible),
    subset(Possible, Accepted).
tests_clash(test(Order, Value), test(Other, OtherValue)) :-
    accepts(Other, Accepted),
    possible_orders(Order, Value, OtherValue, Possible),
    intersection(Possible, Accepted, []).

%   How anything that stands in Order to Value may stand to Other.
possible_orders(Order, Value, Other, Possible) :-
    accepts(Order, Firsts),
    order(Value, Other, Seconds),
    findall(Third,
            ( member(First, Firsts), member(Second, Seconds), chained(First, Second, Other, Third) ),
            Possible).

chained(=, Order, _, Order) :- !.
chained(Order, =, Other, Third) :- !, ( Third = Order ; Other = time(_), Third = (=) ).
chained(Order, Order, _, Order) :- !.
chained(_, _, _, Order) :- member(Order, [<, =, >]).
