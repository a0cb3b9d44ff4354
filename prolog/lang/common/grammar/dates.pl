:- encoding(utf8).
:- module(dates, [time_condition//2, time_period//1, recently//1, moment//1, duration//2, time_unit//1, distance//1]).

:- use_module('../../../terms/calendar', [fixed/2, period/3]).
:- use_module('../../../terms/lexicon', [unit/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ ahead//1, any_words//0, maybe//1, next_has//1, one_of//2, remembered//3, sense//1, sign//1, word//1,
                written//1, written_as//1
              ]).
:- use_module(amounts, [number_range//2]).

/** <module> Dates and durations, as Norwegians write them

The periods are those of terms/calendar.pl.
*/

%!  time_condition(-Order, -Standard)// is nondet.
%   "i går", "før 1980", "for mer enn 3 dager siden", "mellom mars og mai"
time_condition(Order, Standard) --> may_be_a_time, remembered(time, any_time, Order-Standard).

any_time(Order-Standard) --> timed(Order, Standard).

%   Every time has a number, a unit or a word of the calendar in it, so most phrases need no closer look.
may_be_a_time -->
    next_has([word(_), number(_), ordinal(_), date(_, _, _), clock(_, _), month(_), weekday(_), unit(_),
              name(_, _, file, _)]),
    (   ahead([number(_), ordinal(_), date(_, _, _), clock(_, _), month(_), weekday(_), unit(_), name(_, _, file, _)])
    ->  []
    ;   { calendar_words(Words) }, \+ \+ ( any_words, ( one_of(Words, _) | written_as(Words) ) )
    ).

calendar_words([idag, igår, går, imorgen, morgen, forgårs, ifjor, fjor, nylig, midnatt, jul, nyttår]).

timed(lik, verdi(time(Period))) -->
    maybe(one_of([i, på, innen, fra], _)),
    moment(Period).
timed(Order, verdi(time(Period))) -->
    word(Word),
    { memberchk(Word-Order, [før-under, etter-over, siden-minst, innen-høyst]) },
    ( feast(Period0) | moment(Period0) ),
    { Period0 \= last(_, _), as_point(Period0, Period) }.
timed(Order, verdi(time(Period))) -->                          % "i 2024 eller senere"
    maybe(one_of([i, på], _)), moment(Period), word(eller),
    (   sense(degree(Adjective, komp)), { memberchk(Adjective-Order, [sen-minst, tidlig-høyst]) }
    |   word(Word), { memberchk(Word-Order, [etter-minst, før-høyst]) }
    ),
    \+ word(enn), \+ moment(_), { Period \= last(_, _), Period \= ago(_, _) }.
timed(mellom, og(verdi(time(point(Most, Unit))), verdi(time(point(Least, Unit))))) -->
    maybe(word(for)), number_range(Least, Most), time_unit(Unit), word(siden).
timed(minst, verdi(time(Period))) -->
    word(fra), word(og), word(med), moment(Period).
timed(lik, verdi(time(last(Count, Unit)))) -->             % "ikke endret på et år"
    word(på), maybe(word(over)), duration(Count, Unit), maybe(or_more).
timed(mellom, og(verdi(time(From)), verdi(time(To)))) -->
    { member(Opening-Closing, [mellom-og, fra-til]) },
    word(Opening), moment(Start), word(Closing), moment(To),
    { in_the_year_of(To, Start, From) }.
timed(mellom, og(verdi(time(From)), verdi(time(To)))) -->  % "mellom 1. og 10. desember"
    { member(Opening-Closing, [mellom-og, fra-til]) },
    word(Opening), sense(ordinal(Day)), word(Closing), day(To),
    { To = date(Year, Month, _), From = date(Year, Month, Day) ; To = day_of(Month, _), From = day_of(Month, Day) },
    { period(From, _, _) }.
timed(Order, verdi(time(point(Count, Unit)))) -->
    maybe(word(for)), distance(Order), duration(Count, Unit), word(siden).
timed(mellom, og(verdi(time(point(Most, Unit))), verdi(time(point(Least, Unit))))) -->
    word(for), maybe(word(mellom)), sense(number(Least)), one_of([og, til], _),
    duration(Most, Unit), word(siden).
timed(mellom, og(verdi(time(point(Most, Unit))), verdi(time(point(Least, First))))) -->
    maybe(word(for)), distance(under), sense(number(Least)),
    ( time_unit(First), maybe(word(siden)) | { First = Unit } ),
    maybe(sign(',')), one_of([men, og], _), maybe(word(for)), distance(over), duration(Most, Unit), word(siden).
timed(lik, verdi(time(days_ago(0)))) --> one_of([siden, etter], _), written(midnatt).
timed(Order, Standard) --> own(time_condition(Order, Standard)).

or_more --> word(eller), word(mer).

feast(day_of(12, 24)) --> written(jul), \+ year(_).
feast(day_of(1, 1)) --> written(nyttår).

%!  distance(-Order)// is nondet.
distance(under) --> word(over) | one_of([mer, flere], _), word(enn).
distance(over) --> word(under) | one_of([mindre, færre], _), word(enn).
distance(høyst) --> word(minst).
distance(minst) --> word(høyst).

%   "mellom 1. januar og 1. april 2027"
in_the_year_of(date(Year, Last, _), day_of(Month, Day), date(Year, Month, Day)) :- Month =< Last, !.
in_the_year_of(month(Year, Last), month_of(Month), month(Year, Month)) :- Month =< Last, !.
in_the_year_of(_, Period, Period).

as_point(ago(Count, Unit), point(Count, Unit)) :- !.
as_point(Period, Period).

%!  moment(-Period)// is nondet.
moment(Period) --> time_period(Period).
moment(year(Year)) --> maybe(sense(unit(år))), year(Year).

%!  time_period(-Period)// is nondet.
%   "13/7-1981", "2. mars 1976", "i går klokken 12", "de siste 7 dagene", "forrige uke"
time_period(Period) -->
    day(Day),
    ( clock(Hour, Minute), { Period = at(Day, Hour, Minute) } ; { Period = Day } ),
    { period(Period, _, _) }.
time_period(at(Day, Hour, Minute)) -->
    clock(Hour, Minute), day(Day),
    { period(at(Day, Hour, Minute), _, _) }.
time_period(clock(Hour, Minute)) --> clock(Hour, Minute).
time_period(month(Year, Month)) --> sense(month(Month)), year(Year).
time_period(month(Year, Month)) -->
    sense(month(Month)), word(i), near_year(Back),
    { fixed(calendar(år, Back), year(Year)) }.
time_period(month_of(Month)) --> \+ written(jul), sense(month(Month)), \+ year(_).
time_period(calendar(år, Back)) --> word(i), near_year(Back).
time_period(calendar(år, 1)) --> word(ifjor).
time_period(calendar(Unit, 0)) --> word(denne), calendar_unit(Unit).
time_period(calendar(Unit, 1)) --> word(forrige), calendar_unit(Unit).
time_period(last(Count, Unit)) -->
    maybe(one_of([den, det, de], _)), word(siste),
    ( duration(Count, Unit) | time_unit(Unit), { Count = 1 } ).
time_period(last(Count, Unit)) -->                                  % "de to siste dagene"
    maybe(word(de)), sense(number(Count)), word(siste), time_unit(Unit).
time_period(Period) --> recently(Period).
time_period(ago(Count, Unit)) --> word(for), maybe(word(nøyaktig)), duration(Count, Unit), word(siden).
time_period(Period) --> own(time_period(Period)).

%!  recently(-Period)// is semidet.
recently(last(7, dag)) --> word(nylig).

day(date(Year, Month, Day)) --> sense(date(Year, Month, Day)).
day(Date) -->
    maybe(word(den)),
    ( sense(ordinal(Day)) | sense(number(Day)), { integer(Day) } ),
    sense(month(Month)),
    (   year(Year), { Date = date(Year, Month, Day) }
    |   word(i), near_year(Back), { fixed(calendar(år, Back), year(Year)), Date = date(Year, Month, Day) }
    |   \+ year(_), { Date = day_of(Month, Day) }
    ).
day(days_ago(0)) --> word(i), sense(unit(dag)) | word(idag).
day(days_ago(1)) --> word(i), word(går) | word(igår).
day(Date) --> word(i), word(morgen), { fixed(days_ago(-1), Date) }.
day(days_ago(2)) --> word(i), word(forgårs).
day(weekday(Day)) --> maybe(one_of([sist, forrige], _)), sense(weekday(Day)).

near_year(0) --> sense(unit(år)).
near_year(1) --> word(fjor).

year(Year) --> sense(number(Year)), { integer(Year), between(1000, 9999, Year) }.

clock(Hour, Minute) --> maybe(word(klokken)), sense(clock(Hour, Minute)).
clock(Hour, 0) --> word(klokken), sense(number(Hour)), { integer(Hour), between(0, 23, Hour) }.

duration(Count, Unit) -->
    ( sense(number(Count)) | word(en), { Count = 1 } ),
    time_unit(Unit).

time_unit(Unit) --> sense(unit(Unit)), { unit(Unit, tid, _) }.

calendar_unit(Unit) --> sense(unit(Unit)), { memberchk(Unit, [uke, måned, år]) }.
