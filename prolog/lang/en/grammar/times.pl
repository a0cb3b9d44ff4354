:- encoding(utf8).
:- module(en_times, [back//1, since//2]).

:- use_module('../../common/grammar/dates', [duration//2, time_period//1, time_unit//1]).
:- use_module('../../common/grammar/noun_phrases', [noun_phrase//2]).
:- use_module('../../common/terminals', [maybe//1, one_of//2, sense//1, sign//1, word//1]).

/** <module> Times, as English says them
*/

%!  back(-Period)// is nondet.
%   "2 days ago", "exactly 7 days back", "the last 1 day ago", "the last (24*7) hours"
back(ago(Count, Unit)) -->
    maybe(word(nøyaktig)), duration(Count, Unit), ( one_of([siden, tilbake], _) | word(før), \+ noun_phrase(_, _) ).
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
    ( word(for), maybe(longer) | word(i), maybe(longer) ), duration(Count, Unit), \+ word(siden).
since(under, verdi(time(point(Count, Unit)))) -->
    word(før), maybe(word(den)), maybe(word(siste)), duration(Count, Unit), maybe(word(siden)).
since(Order, verdi(time(point(Count, Unit)))) -->
    duration(Count, Unit), word(eller), word(Word), word(siden), { memberchk(Word-Order, [mer-høyst, mindre-minst]) }.

longer --> word(over) | word(mer), word(enn) | word(minst).
