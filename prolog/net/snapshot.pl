:- encoding(utf8).
:- module(snapshot, [save_net/1, restore_net/1]).
:- use_module(net, []).

/** <module> The whole net as one binary file

Reading it back takes a third of the time that learning the triples does.
*/

net_fact(Fact) :-
    current_predicate(_, net:Fact),
    predicate_property(net:Fact, thread_local),
    \+ predicate_property(net:Fact, imported_from(_)).

%!  save_net(+File) is det.
save_net(File) :-
    setup_call_cleanup(
        open(File, write, Out, [type(binary)]),
        forall(( net_fact(Fact), findnsols(2000, Fact, net:Fact, Facts) ), fast_write(Out, Facts)),
        close(Out)).

%!  restore_net(+File) is det.
%   In place of all that was known.
restore_net(File) :-
    forall(net_fact(Fact), retractall(net:Fact)),
    setup_call_cleanup(open(File, read, In, [type(binary)]), read_facts(In), close(In)).

read_facts(In) :-
    repeat,
    fast_read(In, Facts),
    ( Facts == end_of_file -> ! ; assert_all(Facts), fail ).

assert_all([]).
assert_all([Fact|Facts]) :- assertz(net:Fact), assert_all(Facts).
