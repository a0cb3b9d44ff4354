:- encoding(utf8).
:- module(calendar, [period/3, fixed/2, recurring/1, period_order/3, single_day/1, whole_years/2, is_period/1]).

:- use_module(lexicon, [unit/3]).

/** <module> Periods of time, in the local time zone
*/

%!  is_period(@Period) is semidet.
is_period(Period) :- ground(Period), once(period_form(Period)).

period_form(date(_Year, _Month, _Day)).
period_form(month(_Year, _Month)).
period_form(year(_Year)).
period_form(at(Day, _Hour, _Minute)) :- period_form(Day).
period_form(stamp(_Seconds)).
period_form(days_ago(_Count)).                  % "i går"
period_form(calendar(_Unit, _Back)).            % "forrige uke"
period_form(last(_Count, _Unit)).               % "de siste 7 dagene"
period_form(ago(_Count, _Unit)).                % "for 3 dager siden", which lasts a day
period_form(point(_Count, _Unit)).              % the same as a moment
period_form(Period) :- recurring(Period).

%!  period(+Period, -Start, -End) is semidet.
%   In seconds since 1970; End is the first moment after. A period that comes
%   round again stands for its latest turn. Fails for 30 February.
period(Period, Start, End) :-
    fixed(Period, Fixed),
    bounds(Fixed, Start, End).

bounds(date(Year, Month, Day), Start, End) :-
    midnight(Year, Month, Day, Start),
    day_at(Start, date(Year, Month, Day)),
    Next is Day + 1,
    midnight(Year, Month, Next, End).
bounds(month(Year, Month), Start, End) :-
    midnight(Year, Month, 1, Start),
    Next is Month + 1,
    midnight(Year, Next, 1, End).
bounds(year(Year), Start, End) :-
    midnight(Year, 1, 1, Start),
    midnight(Year, 13, 1, End).
bounds(at(date(Year, Month, Day), Hour, Minute), Start, End) :-
    Hour < 24,
    date_time_stamp(date(Year, Month, Day, Hour, Minute, 0, _, _, _), Start),
    End is Start + 60.
bounds(stamp(Moment), Moment, Moment).
bounds(calendar(uke, Back), Start, End) :-
    today(date(Year, Month, Day)),
    weekday_of(date(Year, Month, Day), Weekday),
    Monday is Day - Weekday + 1 - 7 * Back,
    Next is Monday + 7,
    midnight(Year, Month, Monday, Start),
    midnight(Year, Month, Next, End).
bounds(last(Count, Unit), Start, End) :-
    back(Count, Unit, Start),
    back(-1, minutt, End).
bounds(ago(Count, Unit), Start, End) :-
    back(Count + 1, Unit, Start),
    back(Count, Unit, End).
bounds(point(Count, Unit), Moment, Moment) :-
    back(Count, Unit, Moment).

back(Count, Unit, Moment) :-
    once(unit(Unit, tid, Seconds)),
    get_time(Now),
    Moment is Now - Count * Seconds.

%!  fixed(+Period, -Fixed) is semidet.
%   Names the day, month or year that Period means today.
fixed(days_ago(Back), Date) :- !,
    today(date(Year, Month, Today)),
    Day is Today - Back,
    midnight(Year, Month, Day, Start),
    day_at(Start, Date).
fixed(weekday(Weekday), Date) :- !,
    today(Today),
    weekday_of(Today, Now),
    Back is (Now - Weekday) mod 7,
    fixed(days_ago(Back), Date).
fixed(day_of(Month, Day), date(Year, Month, Day)) :- !,
    today(date(Now, ThisMonth, Today)),
    ( Month-Day @> ThisMonth-Today -> Latest is Now - 1 ; Latest = Now ),
    between(0, 8, Back),
    Year is Latest - Back,
    bounds(date(Year, Month, Day), _, _), !.
fixed(month_of(Month), month(Year, Month)) :- !,
    today(date(Now, ThisMonth, _)),
    ( Month > ThisMonth -> Year is Now - 1 ; Year = Now ).
fixed(calendar(år, Back), year(Year)) :- !,
    today(date(Now, _, _)),
    Year is Now - Back.
fixed(calendar(måned, Back), month(Year, Month)) :- !,
    today(date(Now, ThisMonth, _)),
    Months is Now * 12 + ThisMonth - 1 - Back,
    Year is Months // 12,
    Month is Months mod 12 + 1.
fixed(clock(Hour, Minute), at(Today, Hour, Minute)) :- !,
    today(Today).
fixed(at(Day, Hour, Minute), at(Date, Hour, Minute)) :- !,
    fixed(Day, Date).
fixed(Period, Period).

%!  recurring(?Period) is nondet.
recurring(day_of(_, _)).
recurring(month_of(_)).
recurring(weekday(_)).
recurring(clock(_, _)).

%!  single_day(+Period) is semidet.
single_day(Period) :- period(Period, Start, End), End - Start =< 25 * 3600.

%!  period_order(+Period, +Other, -Possible) is det.
%   Where a moment of Period may lie: before (<), within (=) or after (>) Other.
period_order(Period, Other, Possible) :-
    recurring(Other), !,
    (   Other =.. [Kind|Wanted],
        fixed_unless_recurring(Period, Fixed),
        part_of(Kind, Fixed, Actual)
    ->  compare(Order, Actual, Wanted),
        Possible = [Order]
    ;   Possible = [<, =, >]
    ).
period_order(Period, Other, Possible) :-
    \+ recurring(Period),
    period(Period, Start, End),
    period(Other, From, To), !,
    findall(Order,
            (   Start < From, Order = (<)
            ;   Start < To, ( End > From ; Start >= From ), Order = (=)
            ;   ( End > To ; Start >= To ), Order = (>)
            ),
            Orders),
    sort(Orders, Possible).
period_order(_, _, [<, =, >]).

fixed_unless_recurring(Period, Fixed) :-
    ( recurring(Period) -> Fixed = Period ; fixed(Period, Fixed) ).

part_of(Kind, Period, Parts) :- Period =.. [Kind|Parts], !.
part_of(clock, at(_, Hour, Minute), [Hour, Minute]) :- !.
part_of(Kind, at(Date, _, _), Parts) :- part_of(Kind, Date, Parts).
part_of(day_of, date(_, Month, Day), [Month, Day]).
part_of(month_of, date(_, Month, _), [Month]).
part_of(month_of, month(_, Month), [Month]).
part_of(month_of, day_of(Month, _), [Month]).
part_of(weekday, date(Year, Month, Day), [Weekday]) :- weekday_of(date(Year, Month, Day), Weekday).

%!  whole_years(+Moment, -Years) is det.
whole_years(Moment, Years) :-
    day_at(Moment, date(Year, Month, Day)),
    today(date(Now, ThisMonth, Today)),
    ( Month-Day @> ThisMonth-Today -> Years is Now - Year - 1 ; Years is Now - Year ).

%   Monday is 1. 1 January 1970 was a Thursday.
weekday_of(date(Year, Month, Day), Weekday) :-
    date_time_stamp(date(Year, Month, Day, 0, 0, 0, 0, -, -), Start),
    Weekday is (round(Start / 86400) + 3) mod 7 + 1.

today(Date) :- get_time(Now), day_at(Now, Date).

day_at(Moment, date(Year, Month, Day)) :-
    stamp_date_time(Moment, date(Year, Month, Day, _, _, _, _, _, _), local).

%   Day and Month may run past their ends: 32 January is 1 February.
midnight(Year0, Month0, Day0, Start) :-
    Year1 is Year0 + (Month0 - 1) div 12,
    Month1 is (Month0 - 1) mod 12 + 1,
    date_time_stamp(date(Year1, Month1, 1, 12, 0, 0, 0, -, -), First),
    Noon is First + (Day0 - 1) * 86400,
    stamp_date_time(Noon, date(Year, Month, Day, _, _, _, _, _, _), 'UTC'),
    date_time_stamp(date(Year, Month, Day, 0, 0, 0, _, _, _), Start).
