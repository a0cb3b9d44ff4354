:- encoding(utf8).
:- module(questions, [answer/3]).
:- use_module('../semantics/concepts').
:- use_module('../semantics/net').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/world').
:- use_module(claims).
:- use_module(homes).
:- use_module(enumeration).
:- use_module(solver).
:- use_module(tableau).
:- use_module(totals).
:- use_module(truth).

/** <module> From a query to its result

A result is yes, no, unknown, none, or

    things(Order, Headings, Rows)   the first cell of each row is an answer
    values(Headings, Rows)          the last cell of each row is an answer

A long list from the machine never crosses into Prolog: Python is asked to keep
the rows, and adds them to those of the result.
*/

%!  answer(+Query, -Result, -Notes) is det.
%   Notes has why(Ids), warning(What), scanned(Branches, Output) and sole(Thing).
answer(whether(Claim), Result, Notes) :-
    verdict(Claim, Truth, Notes),
    memberchk(Truth-Result, [true-yes, false-no, unknown-unknown]).
answer(list(best(Direction, Count, Measure, Concept)), Result, Notes) :- !,
    ranking(best(Direction, Count, Measure, Concept), Ranked, Lacking, Scan),
    findall([Thing, Value], member(Thing-Value, Ranked), Rows),
    (   Rows == []
    ->  ( Lacking == [] -> Result = none ; Result = unknown )
    ;   heading(Measure, Heading),
        Result = things(ranked, [Heading], Rows)
    ),
    findall(Note, ( Lacking \== [], Note = warning(lacking(Lacking))
                  ; member(Note, Scan)
                  ; Rows = [[Thing, _]], Note = sole(Thing)
                  ; member(Thing-_, Ranked), atom(Thing), Measure \== self, amounts(Thing, Measure, [], _, Why), Note = why(Why)
                  ), Notes).
answer(list(Concept0), Result, Notes) :-
    grounded(Concept0, Concept),
    listed(Concept, Result, Notes).
answer(count(Concept0), Result, Notes) :-
    grounded(Concept0, Concept),
    count(Concept, Result, Notes).
answer(total(Kind, Attribute, Concept0), Result, Notes) :-
    grounded(Concept0, Concept),
    total(Kind, Attribute, Concept, Result, Notes).
answer(general(Query, Class0, Noun, Concept), Result, Notes) :-
    grounded(Class0, Class),
    (   homes(Class, []), general(Query, Class, Noun, Concept, Value, Why)
    ->  Result = values([], Value), Notes = [why(Why)]
    ;   all_of([min(1, of(Noun), Class), Concept], Owned),
        Particular =.. [Query, Owned],
        ( Query == count, homes(Class, []) -> Result = unknown, Notes = [] ; answer(Particular, Result, Notes) )
    ).
answer(place(Concept), Result, Notes) :-
    (   homes(Concept, [Source|_]), tree_source(Source)
    ->  answer(list(min(1, of(forelder), Concept)), Result, Notes)
    ;   homes(Concept, [Source|_]), column(Source, sti, _, _)
    ->  answer(list(min(1, of(sti), Concept)), Result, Notes)
    ;   things(Concept, Things),
        findall([Place]-Id,
                ( member(Thing, Things), ( link(Place, i, _, Thing, Id) *-> true ; link(Thing, sted, Place, _, Id) ) ),
                Pairs),
        pairs_keys_values(Pairs, Rows, Why),
        ( Rows == [] -> Result = unknown ; Result = things(sorted, [], Rows) ),
        Notes = [why(Why)]
    ).
answer(kinds(Concept), Result, [why(Why)]) :-
    findall(Class-Proof, kind(Concept, Class, Proof), Found),
    sort(1, @<, Found, Pairs),
    findall([word(Class)], member(Class-_, Pairs), Rows),
    pairs_values(Pairs, Proofs),
    append(Proofs, Why),
    ( Rows == [] -> Result = unknown ; Result = things(sorted, [], Rows) ).

kind(Concept, Class, Why) :-
    ( Concept = same(Thing) -> own_class(Thing, Own, _) ; conjuncts(Concept, Parts), member(is(Own), Parts) ),
    above(Own, Near),
    ( Class = Near ; feeds(Near, Class, _) ),
    word(Class, klasse),
    (   Concept = same(Thing)
    ->  holds(Thing, is(Class), [], Why)
    ;   Class \== Own, refuted([Concept-[], not(is(Class))-[]], [], Why)
    ).

heading(value(Attribute), Attribute).
heading(count(_, _), antall).
heading(self, verdi).

%   What every member of Class has: "Hvor mange hjul har en bil?"
general(count, Class, Noun, Concept, [[Count]], Why) :-
    proven_bounds(Class, has(Noun), Concept, Count-Most, Why),
    Count == Most.
general(list, Class, Noun, top, Rows, Why) :-
    findall([Value]-Proof,
            ( promise(rule, Promised, _, min(_, Filler), _),
              (   Noun == ting
              ->  Value = word(Promised), Wanted = min(1, has(Promised), top)
              ;   Promised == Noun, ( Filler = same(Value) ; Filler = test(eq, Value) ), Wanted = min(1, has(Noun), Filler)
              ),
              refuted([Class-[], not(Wanted)-[]], [], Proof)
            ),
            Pairs),
    Pairs \== [],
    pairs_keys_values(Pairs, Rows, Proofs),
    append(Proofs, Why).
