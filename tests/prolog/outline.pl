:- encoding(utf8).

/** <module> What some Prolog files import and mention, for tests/test_borders.py

Prints a line of tab-separated fields for each import, atom and compound. Comments are not read.
*/

main :-
    current_prolog_flag(argv, Files),
    set_stream(user_output, encoding(utf8)),
    forall(( member(File, Files), read_file_to_terms(File, Terms, [encoding(utf8)]), member(Term, Terms) ),
           forall(fact(Term, Kind, What), format('~w\t~w\t~w~n', [File, Kind, What]))).

fact((:- Directive), Kind, Path) :-
    Directive =.. [Loader, Path|List],
    memberchk(Loader, [use_module, reexport, ensure_loaded, consult, include]),
    Path \= library(_),
    ( List == [] -> Kind = whole ; Kind = import ).
fact(Term, Kind, What) :-
    Term \= (:- _),
    sub_term(Part, Term),
    (   atom(Part) -> Kind = atom, format(atom(What), '~q', [Part])
    ;   compound(Part), compound_name_arity(Part, Name, Arity),
        Kind = compound, format(atom(What), '~q/~d', [Name, Arity])
    ).
