:- encoding(utf8).
:- module(lifetimes, [with_lifetimes/2, forget_ended/0]).

:- use_module('../net/net', [remove_statement/1, told/3]).
:- use_module('../net/schema', [role/3]).
:- use_module('../plan/planner', [machine_values/3]).

/** <module> What is taught about a process ends with it

A pid is soon used again, and after a restart it is sure to be. So a statement
about a process also records when that process started, and holds only as long
as the pid belongs to a process that started then.
*/

%!  with_lifetimes(+Triples0, -Triples) is det.
with_lifetimes(Triples0, Triples) :-
    findall(t(Process, er_en, some(has(Birth), test(eq, Start))),
            ( role(Source, birth, Birth),
              Process = the(Source, _),
              distinct(Process, sub_term(Process, Triples0)),
              machine_values(same(Process), value(Birth), [Start])
            ),
            Dates),
    append(Triples0, Dates, Triples).

%!  forget_ended is det.
%   Takes the statements about processes that have ended out of the net.
forget_ended :-
    findall(Id,
            ( role(Source, birth, Birth),
              told(the(Source, Key), min(1, has(Birth), test(eq, time(stamp(Then)))), Id),
              \+ still_running(the(Source, Key), Birth, Then)
            ),
            Ids),
    maplist(remove_statement, Ids).

%   Start times are counted from the boot time, which moves a little when the clock is set.
still_running(Process, Birth, Then) :-
    machine_values(same(Process), value(Birth), [time(stamp(Start))]),
    abs(Start - Then) < 2.
