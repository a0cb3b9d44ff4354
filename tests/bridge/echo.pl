:- module(echo, [serve/0]).
:- encoding(utf8).

/** <module> A small program for testing the bridge. It answers most requests with the request. */

:- thread_local known/1.

serve :-
    repeat,
    engine_fetch(Request),
    (   reply(Request, Reply)
    ->  engine_yield(Reply),
        fail
    ;   !,
        fail
    ).

reply(echo(Term), Term).
reply(codes(Atom), Codes) :- atom_codes(Atom, Codes).
reply(upper(Atom), Upper) :- upcase_atom(Atom, Upper).
reply(letters, 'æøå').
reply(learn(Fact), ok) :- assertz(known(Fact)).
reply(known, Facts) :- findall(Fact, known(Fact), Facts).
reply(total, Total) :- engine_yield(scan), engine_fetch(Rows), aggregate_all(sum(Row), member(Row, Rows), Total).
reply(text(Atom), Term) :- term_to_atom(Term, Atom).
reply(throw(Ball), _) :- throw(Ball).
reply(count(Limit), done) :- forall(between(1, Limit, _), true).
reply(engines, Count) :- aggregate_all(count, current_engine(_), Count).
reply(modules, Modules) :- findall(Module, current_module(Module), Modules).
