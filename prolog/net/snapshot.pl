:- encoding(utf8).
:- module(snapshot, [save_facts/2, restore_facts/2]).
:- use_module(net, []).

/** <module> What an engine knows, as one binary file

Reading it back takes a third of the time that learning it does. Part is `net`,
or `world` for all that a conversation knows before it is taught anything.
*/

part(net, net).
part(world, Module) :- module_property(Module, class(user)).

local_fact(Part, Module, Fact) :-
    part(Part, Module),
    current_predicate(_, Module:Fact),
    predicate_property(Module:Fact, thread_local),
    \+ predicate_property(Module:Fact, imported_from(_)).

%!  save_facts(+Part, +File) is det.
save_facts(Part, File) :-
    setup_call_cleanup(
        open(File, write, Out, [type(binary)]),
        forall(( local_fact(Part, Module, Fact), findnsols(2000, Fact, Module:Fact, Facts), Facts \== [] ),
               fast_write(Out, Module-Facts)),
        close(Out)).

%!  restore_facts(+Part, +File) is det.
%   A net takes the place of the one that there was. A world is for a new engine.
restore_facts(Part, File) :-
    forall(( Part == net, local_fact(net, Module, Fact) ), retractall(Module:Fact)),
    setup_call_cleanup(open(File, read, In, [type(binary)]), read_facts(In), close(In)).

read_facts(In) :-
    repeat,
    fast_read(In, Batch),
    ( Batch = Module-Facts -> assert_all(Facts, Module), fail ; ! ).

assert_all([], _).
assert_all([Fact|Facts], Module) :- assertz(Module:Fact), assert_all(Facts, Module).
