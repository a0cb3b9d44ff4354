:- encoding(utf8).
:- module(closed_classes, [all_is_told/4, closed_concept/2]).

:- use_module('../net/net', [closed/2, member_of/3]).
:- use_module('../net/taxonomy', [above/2, known_as/3]).

/** <module> "Alt om land er fortalt"

The members of a closed class, and their relations and values, are those that are told or follow.
Like every conclusion from what has not been told, it is never a reason to refuse a statement.
*/

%!  all_is_told(+Thing, +Concept, +Path, -Why) is semidet.
%   Nothing untold holds between Thing and anything that is Concept.
all_is_told(Thing, Concept, Path, Why) :-
    closed(_, _), !,
    \+ memberchk(open, Path),
    Thing \= kind(_, _),
    ( closed_concept(same(Thing), Why) -> true ; closed_concept(Concept, Why) ).

%!  closed_concept(+Concept, -Why) is semidet.
%   Whatever is Concept is of a closed class.
closed_concept(same(Thing), [Id]) :- member_of(Thing, Class, _), closed(Class, Id), !.
closed_concept(same(Thing), [Id]) :- closed(Class, Id), known_as(Thing, Class, _), !.
closed_concept(is(Word), [Id]) :- above(Word, Class), closed(Class, Id), !.
closed_concept(and(Concepts), Why) :- member(Concept, Concepts), closed_concept(Concept, Why), !.
closed_concept(or(Concepts), Why) :- maplist(closed_concept, Concepts, Whys), append(Whys, Why).
