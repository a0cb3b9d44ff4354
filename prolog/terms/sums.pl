:- encoding(utf8).
:- module(sums, [added/3]).

:- use_module(values, [magnitude/3, may_have_unit/2, years_since/2]).

/** <module> Adding up values whose units may differ
*/

%!  added(+Values, +Divisor, -Sum) is semidet.
%   The sum has the unit of the first value that has one.
added(Values0, Divisor, Sum) :-
    maplist(in_years, Values0, Values),
    \+ unclear_unit(Values),
    ( memberchk(quantity(_, Unit), Values) -> One = quantity(1, Unit) ; One = 1 ),
    magnitude(One, Dimension, Size),
    foldl(plus_amount(Dimension, Size), Values, 0, Total),
    Exact is Total rdiv Divisor,
    ( integer(Exact) -> Number = Exact ; Number is float(Exact) ),
    ( One = quantity(_, _) -> Sum = quantity(Number, Unit) ; Sum = Number ).

%   A bare 4 among "3 kg" and "500 g".
unclear_unit(Values) :-
    setof(Unit, Amount^member(quantity(Amount, Unit), Values), Units),
    memberchk(quantity(First, Of), Values),
    member(Number, Values), number(Number),
    \+ ( Units = [_], may_have_unit(Number, quantity(First, Of)) ).

in_years(age(Period), quantity(Years, år)) :- !, years_since(Period, Ages), last(Ages, Years).
in_years(Value, Value).

plus_amount(Dimension, Size, Value, Total0, Total) :-
    (   number(Value)
    ->  Total is Total0 + rationalize(Value)
    ;   magnitude(Value, Dimension, Amount),
        Total is Total0 + Amount rdiv Size
    ).
