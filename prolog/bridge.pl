:- module(bridge, [call_text/2, interrupt/0, save_program/0]).
:- encoding(utf8).

/** <module> Prolog's end of the bridge to Python

Python makes one kind of call: a command as text in, its outcome as text out. See softran/bridge/.
*/

:- dynamic
    engine/2,                           % engine(Number, Engine)
    interrupted/0.

%   Every new word in a sentence is an atom. The default lets megabytes of them pile up before they are collected.
:- set_prolog_flag(agc_margin, 1000).

%!  call_text(+Command:string, -Outcome:string) is det.
%   Outcome is ok(Result) or error(Description), in canonical text.
call_text(CommandText, OutcomeText) :-
    retractall(interrupted),
    catch(outcome(CommandText, Outcome), Error, fault(Error, Outcome)),
    format(string(OutcomeText), '~k', [Outcome]).

outcome(Text, ok(Result)) :-
    read_data(Text, Command),
    command(Command, Result),
    !.
outcome(_, error('the goal failed')).

fault(Error, error(Description)) :-
    format(string(Description), '~W', [Error, [quoted(true), max_depth(30)]]).

%   Reading would run the parser of a quasi quotation, unless the caller asks for it unparsed.
read_data(Text, Term) :-
    term_string(Term, Text, [quasi_quotations(_), module(bridge)]),
    (   ground(Term)
    ->  true
    ;   throw(error(instantiation_error, context(bridge:read_data/2, _)))
    ).

command(post(Number, Request), Reply) :-
    engine(Number, Engine),
    engine_post(Engine, Request, Reply).
command(start(Number, Module, Name), started) :-
    engine_create(_, (start_heart, Module:Name, throw(goal_ended(Module:Name))), Engine),
    assertz(engine(Number, Engine)).
command(stop(Number), stopped) :-
    forall(retract(engine(Number, Engine)), catch(engine_destroy(Engine), error(existence_error(_, _), _), true)).
command(load(File), loaded) :-
    load_program(File).

start_heart :-
    ( current_prolog_flag(heartbeat, _) -> set_prolog_flag(heartbeat, 50_000) ; true ).

%!  interrupt is det.
%   Called from another thread, it makes the engine that is running throw `interrupted`.
interrupt :- assertz(interrupted).

:- multifile prolog:heartbeat/0.
prolog:heartbeat :- ( interrupted -> throw(interrupted) ; true ).

:- thread_local load_error/1.

%   The compiler prints an error and goes on. Here the errors are gathered and thrown instead.
load_program(File) :-
    use_module(library(apply_macros), []),              % compiles maplist/N, forall/2 and once/1 in place
    setup_call_cleanup(
        asserta((user:thread_message_hook(_, Kind, Lines) :- bridge:note(Kind, Lines)), Hook),
        load_files(user:File, [imports([]), encoding(utf8), optimise(true)]),
        erase(Hook)),
    findall(Error, retract(load_error(Error)), Errors),
    (   Errors == []
    ->  true
    ;   throw(load_errors(Errors))
    ).

:- public note/2.
note(warning, _).
note(error, Lines) :-
    (   source_location(File, Line)
    ->  Place = File:Line
    ;   Place = unknown
    ),
    with_output_to(string(Text), print_message_lines(current_output, '', Lines)),
    assertz(load_error(Place-Text)).

%!  save_program is det.
%   Compile the program that the command line names, and write its saved state to the file named next.
save_program :-
    retractall(user:file_search_path(app_config, _)),   % where the user's own libraries would come first
    current_prolog_flag(argv, Arguments),
    append(_, [Program, State], Arguments),
    set_prolog_gc_thread(false),        % Python may fork or exit at any time, so Prolog starts no thread
    load_program(Program),
    link_libraries,
    forget_loading,
    qsave_program(State, [class(development), autoload(false), init_file(none), goal(true), toplevel(prolog)]).

%   The notes of who imported which file are only for reloading it, and are a fifth of what a start would read.
forget_loading :-
    forall(( member(Note, ['$load_context_module'(_, _, _), '$pred_option'(_, _, _, _)]),
             predicate_property(system:Note, dynamic)
           ),
           retractall(system:Note)).

%   Load each library that the program can reach, so that it is in the state and is not compiled at every start.
%   The autoload option of qsave_program/2 does too, but adds its own tools, which every start would then load.
link_libraries :-
    findall(Module:Head, own_predicate(Module, Head), Roots),
    setup_call_cleanup(trie_new(Seen), forall(member(Root, Roots), link(Root, Seen)), trie_destroy(Seen)).

own_predicate(Module, Head) :-
    module_property(Module, class(user)),
    Module \== bridge,
    current_predicate(_, Module:Head),
    \+ predicate_property(Module:Head, imported_from(_)).

link(Qualified, Seen) :-
    strip_module(Qualified, Module, Goal),
    callable(Goal),
    Goal \= _:_,
    \+ only_for_debugging(Goal),
    predicate_property(Module:Goal, defined),   % asking is what loads it
    !,
    forall(meta_argument(Module:Goal, Argument), link(Module:Argument, Seen)),
    forall(new_body(Module:Goal, Seen, Body), link(Body, Seen)).
link(_, _).

only_for_debugging(assertion(_)).
only_for_debugging(debug(_, _, _)).

new_body(Module:Goal, Seen, Home:Body) :-
    predicate_property(Module:Goal, implementation_module(Home)),
    \+ module_property(Home, class(system)),
    \+ predicate_property(Home:Goal, foreign),
    functor(Goal, Name, Arity),
    trie_insert(Seen, Home:Name/Arity),
    functor(Head, Name, Arity),
    clause(Home:Head, Body).

meta_argument(_:(_ = Search), Search) :-       % a goal that is given a name, and called later
    subsumes_term(findall(_, _, _), Search).
meta_argument(Module:Goal, Called) :-
    predicate_property(Module:Goal, meta_predicate(Modes)),
    arg(Place, Modes, Mode),
    arg(Place, Goal, Argument),
    called(Mode, Argument, Called).

%   called(+Mode, +Argument, -Goal): the goal that a meta-argument of this mode stands for.
called(_, Argument, _) :-
    \+ callable(Argument),
    !,
    fail.
called(Mode, Module:Argument, Module:Goal) :-
    !,
    called(Mode, Argument, Goal).
called(^, _^Argument, Goal) :-
    !,
    called(^, Argument, Goal).
called(^, Goal, Goal).
called(//, Argument, Goal) :-
    called(2, Argument, Goal).
called(Extra, Argument, Goal) :-
    integer(Extra),
    Argument =.. Parts,
    length(More, Extra),
    append(Parts, More, All),
    Goal =.. All.
