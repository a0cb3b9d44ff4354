:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/terms/values').
:- use_module('../../prolog/terms/lexicon').

units :-
    maplist(add_to_lexicon,
            [ unit(gram, masse, 1), unit(kg, masse, 1000), unit(meter, lengde, 1), unit(cm, lengde, 0.01),
              unit(krone, penger, 1), unit(måned, tid, 2592000), unit(år, tid, 31536000)
            ]).

comparison(quantity(1.5, kg), eq, quantity(1500, gram), true).
comparison(quantity(2, kg), gt, quantity(1999, gram), true).
comparison(quantity(1.1, meter), eq, quantity(110, cm), true).
comparison(quantity(2, år), eq, quantity(24, måned), true).
comparison(quantity(2, kg), gt, quantity(1, meter), unknown).
comparison(quantity(30, euro), eq, quantity(30, krone), unknown).
comparison(199, gt, quantity(5, krone), true).
comparison(180, gt, quantity(170, cm), true).
comparison(180, gt, quantity(2, meter), unknown).
comparison(3, le, 3.0, true).
comparison(salg, eq, drift, false).
comparison(salg, starts, text(sa, 'Sa'), true).
comparison(time(date(1975, 3, 2)), eq, time(year(1975)), true).
comparison(time(date(1975, 3, 2)), lt, 1980, true).
comparison(time(year(1975)), lt, time(month(1975, 6)), unknown).
comparison(age(year(1975)), gt, age(date(1976, 3, 2)), true).
comparison(age(year(1975)), eq, age(year(1975)), unknown).

:- begin_tests(values, [setup(units)]).

test(comparisons, [forall(comparison(Value, Order, Standard, Expected)), Truth == Expected]) :-
    satisfies(Value, Order, Standard, Truth).

test(equal_amounts_have_one_key, Key == Other) :-
    value_key(quantity(0.3, kg), Key),
    value_key(quantity(300, gram), Other).

test(whole_numbers_have_one_key, Key == Other) :- value_key(41, Key), value_key(41.0, Other).

%   Halves stand for all that lies between two whole numbers.
test(tests_clash_exactly_when_no_number_passes, [forall(two_tests(Test, Other)), Clash == Expected]) :-
    ( tests_clash(Test, Other) -> Clash = true ; Clash = false ),
    ( between(1, 5, Halves), Number is Halves / 2, passes(Number, Test), passes(Number, Other) -> Expected = false
    ; Expected = true
    ).

two_tests(test(Order, Value), Other) :-
    maplist([Each]>>member(Each, [eq, lt, le, gt, ge]), [Order, Second]),
    member(Value-Standard, [1-2, 2-1, 1-1]),
    member(Other, [test(Second, Standard), not(test(Second, Standard))]).

passes(Number, not(Test)) :- \+ passes(Number, Test).
passes(Number, test(Order, Value)) :-
    memberchk(Order-Operator, [eq-(=:=), lt-(<), le-(=<), gt-(>), ge-(>=)]),
    call(Operator, Number, Value).

:- end_tests(values).
