:- encoding(utf8).
:- module(en_times, [back//1, since//2]).

:- use_module('../../../terms/calendar', [fixed/2, period/3]).
:- use_module('../../common/grammar/amounts', [number_range//2]).
:- use_module('../../common/grammar/dates', [distance//1, duration//2, time_period//1, time_unit//1]).
:- use_module('../../common/grammar/noun_phrases', [noun_phrase//2]).
:- use_module('../../common/terminals', [charge//1, end//0, maybe//1, one_of//2, sense//1, sign//1, word//1]).

/** <module> Times, as English says them
*/

%!  back(-Period)// is nondet.
%   "2 days ago", "exactly 7 days back", "the last 1 day ago", "the last (24*7) hours"
back(ago(Count, Unit)) -->
    maybe(word(nøyaktig)), duration(Count, Unit), ( one_of([siden, tilbake], _) | word(før), \+ noun_phrase(_, _) ).
back(Period) -->
    maybe(word(den)),
    (   sense(ordinal(Day)), word(av), sense(month(Month))
    |   sense(month(Month)), ( sense(ordinal(Day)) | sense(number(Day)), { integer(Day), Day =< 31 } )
    ),
    (   maybe(sign(',')), sense(number(Year)) -> { Year > 1000, Period = date(Year, Month, Day) }
    ;   maybe(word(av)), word(denne), sense(unit(år))
    ->  { fixed(calendar(år, 0), year(Year)), Period = date(Year, Month, Day) }
    ;   { Period = day_of(Month, Day) }
    ),
    { period(Period, _, _) }.
back(days_ago(2)) --> word(forgårs).
back(Day) --> word(imorgen), { fixed(days_ago(-1), Day) }.
back(Period) --> word(nøyaktig), time_period(Period), { Period = days_ago(_) }.
back(last(Count, Unit)) -->
    maybe(word(den)), word(siste),
    (   duration(Count, Unit), word(siden)
    |   sign('('), sense(number(Count)), sign(')'), time_unit(Unit)
    ).

%!  since(-Order, -Standard)// is nondet.
%   "since last 7 days", "(not modified) for 7 days", "within 2 hours", "on Monday"
since(lik, verdi(time(last(Count, Unit)))) -->
    one_of([siden, for, over], _), time_period(last(Count, Unit)).
since(lik, verdi(time(last(Count, Unit)))) -->
    ( word(for), maybe(longer) | word(i), maybe(longer) ), duration(Count, Unit), \+ word(siden),
    charge(duration_as_period).
since(under, verdi(time(point(Count, Unit)))) -->
    word(før), maybe(word(den)), maybe(word(siste)), duration(Count, Unit), maybe(word(siden)).
since(Order, verdi(time(point(Count, Unit)))) -->
    duration(Count, Unit), word(eller), word(Word), word(siden), { memberchk(Word-Order, [mer-høyst, mindre-minst]) }.

since(mellom, og(verdi(time(point(Most, Unit))), verdi(time(point(Least, Unit))))) -->
    one_of([mellom, fra], _), sense(number(Least)), maybe(time_unit(Unit)), one_of([og, til], _), duration(Most, Unit),
    one_of([siden, før, tilbake], _), { Least < Most }.
since(mellom, og(verdi(time(point(Most, Unit))), verdi(time(point(Least, Unit))))) -->
    (   word(i), maybe(word(den)), word(siste), number_range(Least, Most), time_unit(Unit)
    |   word(mellom), sense(number(Most)), maybe(time_unit(Unit)), word(og), duration(Least, Unit), word(siden),
        { Least < Most }
    ).
since(Order, verdi(time(point(Count, Unit)))) -->
    maybe(word(i)), distance(Order), duration(Count, Unit),
    ( one_of([siden, tilbake], _) | word(før), \+ noun_phrase(_, _) ).
since(Order, verdi(time(point(Count, Unit)))) -->
    distance(Order), duration(Count, Unit), \+ \+ ( end | one_of([og, eller, men, i, under], _) ),
    charge(word_left_out).

longer --> word(over) | word(mer), word(enn) | word(minst).
