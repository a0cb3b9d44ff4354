:- encoding(utf8).
:- module(enumeration, [listed/3, eligible/2]).
:- use_module('../semantics/concepts').
:- use_module('../semantics/net').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/world').
:- use_module(candidates).
:- use_module(claims).
:- use_module(homes).
:- use_module(links).
:- use_module(planner).
:- use_module(solver).
:- use_module(surveys).
:- use_module(truth).

/** <module> Hvilke?

Lists what is known to fit. With nothing, the answer is UKJENT if the question
is open for some candidate, and INGEN if it is not.
*/

%!  listed(+Concept, -Result, -Notes) is det.
listed(Concept, Result, Notes) :-
    ( column_values(Concept, Result, Notes) -> true ; members(Concept, Result, Notes) ).

members(Concept, Result, Notes) :-
    taught_members(Concept, Pairs),
    plan(Concept, sure, Branches),
    machine_rows(Branches, Columns, Count, First),
    (   Pairs == [], Count =:= 0
    ->  ( still_open(Concept, Branches, Notes0) -> Result = unknown ; Result = none, Notes0 = [] )
    ;   findall([Thing], member(Thing-_, Pairs), Rows),
        ( sub_term(cmp(tekst, about, _), Branches) -> Order = ranked ; Order = sorted ),
        Result = things(Order, Columns, Rows),
        findall(Note, ( limit(50, member(_-Why, Pairs)), Note = why(Why)
                      ; Pairs = [Thing-_], Count =:= 0, Note = sole(Thing)
                      ; Pairs == [], Count =:= 1, Branches = [select(Source, _, _)], Note = sole(the(Source, First))
                      ; unnamed(Concept, Note)
                      ), Notes0)
    ),
    (   Pairs == [], Branches \== []
    ->  rules_behind(Concept, Rules), Notes = [scanned(Branches, rows([])), why(Rules)|Notes0]
    ;   Notes = Notes0
    ).

unnamed(Concept, warning(unnamed)) :-
    owned_by(Concept, Owner, Noun, _),
    atom(Owner),
    once(open_promise(Owner, Noun, [], _, _, _)).

%   Nothing is known to be Concept. Might something be?
still_open(Concept, _, Notes) :-
    conjuncts(Concept, Parts),
    select(min(1, of(Noun), Owner), Parts, Others),
    Noun \== i, Noun \= rel(_),
    \+ ( homes(Owner, [Source|_]), reports(Source, min(1, has(Noun), top)) ), !,
    all_of(Others, Rest),
    (   homes(Owner, [_|_])
    ->  all_of([Owner, min(1, has(Noun), Rest)], Having),
        plan(Having, possible, Branches),
        scan(Branches, first(1), [_]),
        Notes = []
    ;   things(Owner, Owners),
        (   Owners == []
        ->  still_open(Owner, [], Notes)
        ;   member(Thing, Owners),
            truth(Thing, min(1, has(Noun), Rest), Truth, Why),
            Truth \== false
        ->  ( Truth == true, \+ attribute(Noun) -> Notes = [warning(unnamed), why(Why)] ; Notes = [why(Why)] )
        )
    ).
still_open(Concept, Sure, []) :-
    homes(Concept, [_|_]), !,
    plan(Concept, possible, Branches),
    Branches \== Sure,
    scan(Branches, first(1), [_]).
still_open(Concept, _, Notes) :-
    \+ ( conjuncts(Concept, Parts), member(is(Class), Parts), machine_class(Class) ),
    verdict(at_least(1, Concept), Truth, Notes0),
    (   Truth == true
    ->  Notes = [warning(unnamed)|Notes0]
    ;   Truth == unknown,
        Notes = [],
        eligible(Concept, Things),
        ( Things == [] ; member(Thing, Things), truth(Thing, Concept, unknown, _) )
    ), !.

%!  eligible(+Concept, -Things) is det.
%   The named things that the question is about: those of its classes, or,
%   for "hvem", those that its words can be said of.
eligible(Concept, Things) :-
    conjuncts(Concept, Parts),
    (   member(is(Class), Parts), word(Class, klasse)
    ->  Classes = [is(Class)]
    ;   findall(is(Class), ( concept_word(Concept, Word), declared(Class, _, Declared, _), akin(Word, Declared), Word \== ting ), Found),
        ( Found == [] -> Classes = [top] ; sort(Found, Classes) )
    ),
    any_of(Classes, Any),
    things(Any, Things).
