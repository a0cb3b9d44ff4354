:- encoding(utf8).
:- module(python, [ask_python/2]).

/** <module> Asking Python for what only Python knows

The engine yields need(Request) and sleeps until the result is posted. Python
is then running on its own stack, so progress, Ctrl-C and errors work as usual.
*/

%!  ask_python(+Request, -Result) is semidet.
%   If Python gave up on the request, the next thing posted is a new request
%   for the main loop, and the question in hand is abandoned.
ask_python(Request, Result) :-
    engine_yield(need(Request)),
    engine_fetch(Reply),
    (   Reply = result(Found)
    ->  Result = Found
    ;   throw(abandoned_for(Reply))
    ).
