:- encoding(utf8).
:- module(columns, [asked_columns/2, with_columns/3]).

:- use_module('../net/schema', [column/4, trait/2]).
:- use_module('../net/sources', [concept_sources/2]).
:- use_module('../plan/planner', [scan/3, typed/3]).

/** <module> What a question asks to have shown beside each thing
*/

%!  asked_columns(+Concept, -Columns) is det.
asked_columns(Concept, Columns) :-
    findall(Column,
            ( sub_term(Part, Concept), subsumes_term(manner(_), Part),
              concept_sources(Concept, Sources), Sources = [Source|_],
              ( Part = manner(column(Column)) ; Part = manner(details), trait(Source, detail(Column)) ),
              forall(member(Each, Sources), column(Each, Column, _, _))
            ),
            Repeated),
    list_to_set(Repeated, Columns).

%!  with_columns(+Concept, +Ranked0, -Ranked) is det.
%   The same for the rows of a ranking, whose own value stays last.
with_columns(Concept, things(ranked, Headings0, Rows0), things(ranked, Headings, Rows)) :-
    asked_columns(Concept, Asked),
    subtract(Asked, Headings0, [First|Others]),
    Columns = [First|Others],
    Rows0 = [[the(Source, _)|_]|_],
    findall(Key, member([the(Source, Key)|_], Rows0), Keys),
    scan([select(Source, keys(Keys), true)], rows(Columns), Read),
    maplist(widened(Source, Columns, Read), Rows0, Rows), !,
    append(Columns, Headings0, Headings).
with_columns(_, Ranked, Ranked).

widened(Source, Columns, Read, [the(Source, Key)|Own], [the(Source, Key)|Cells]) :-
    memberchk([Key|Raw], Read),
    maplist(cell(Source), Columns, Raw, Values),
    append(Values, Own, Cells).

cell(Source, Column, Raw, Value) :-
    atomic(Raw), Raw \== [],
    column(Source, Column, Type, _),
    typed(Type, Raw, Value).
