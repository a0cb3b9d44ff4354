:- encoding(utf8).
:- module(homes, [homes/2, machine_class/1, class_noun/1, role_column/5, counts/2, refers_to/2]).
:- use_module('../semantics/net').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/world').

/** <module> Which of the machine's sources a concept is about
*/

%!  homes(+Concept, -Sources) is det.
%   The sources whose rows may be Concept. A concept that names no class has none.
homes(Concept, Sources) :-
    (   source(_), home(Concept, Found)
    ->  findall(Source, ( source(Source), memberchk(Source, Found) ), Sources)
    ;   Sources = []
    ).

home(is(Word), [Word]) :- source(Word), !.
home(is(Word), Sources) :-
    Word \== ting,
    \+ reported(_, Word, _),
    origins(Word, own, Origins),
    findall(Source,
            ( member(Origin, Origins),
              ( source(Origin), Source = Origin ; told_of(Source, Origin) )
            ;   source(Source), above(Word, Source)
            ),
            Sources).
home(same(Thing), Sources) :-
    ( Thing = the(Source, _) -> Sources = [Source] ; Sources = [] ).
home(or(Concepts), Sources) :-
    maplist(home, Concepts, Found),
    append(Found, Sources).
home(and(Concepts), Sources) :-
    member(Rank, [1, 2, 3]),
    findall(Found, ( member(Concept, Concepts), telling(Concept, Rank), home(Concept, Found) ), [First|Rest]), !,
    foldl(intersection, Rest, First, Sources).
home(min(_, of(Noun), Owner), Sources) :-
    atom(Noun), \+ plain_label(Noun),
    homes(Owner, Owners),
    findall(Source, ( member(Of, Owners), column(Of, Noun, Type, _), refers_to(Type, Source) ), Found),
    ( Found == [] -> home(is(Noun), Sources) ; Sources = Found ).
home(min(_, has(Noun), _), Sources) :-
    findall(Source, ( source(Source), once(link(the(Source, _), Noun, _, _, _)) ), Sources).
home(best(_, _, _, Concept), Sources) :- home(Concept, Sources).
home(shared(_, Concept), Sources) :- home(Concept, Sources).

%   A source or a row tells most about what a thing is, then a noun, then the rest.
telling(Concept, Rank) :-
    (   ( Concept = is(Word), source(Word) ; Concept = same(_) ) -> Rank = 1
    ;   Concept = or(Concepts) -> maplist(telling, Concepts, Ranks), max_list(Ranks, Rank)
    ;   Concept = and(Concepts) -> maplist(telling, Concepts, Ranks), min_list(Ranks, Rank)
    ;   ( Concept = is(Word), word(Word, klasse) ; Concept = min(_, of(_), _) ) -> Rank = 2
    ;   Rank = 3
    ).

told_of(Source, Word) :-
    source(Source),
    once(( member_of(the(Source, _), Word, _) ; label(Word), link(_, Word, the(Source, _), _, _) )).

%!  refers_to(+Type, -Source) is semidet.
%   The values of a column of this type are rows of Source.
refers_to(ref(Source), Source).
refers_to(reverse(Source, _), Source).
refers_to(below(Source), Source).

%!  machine_class(+Word) is semidet.
%   Only the machine can say which things are Word.
machine_class(Word) :-
    source(Source),
    above(Word, Source), !.

%!  class_noun(+Noun) is semidet.
%   Noun at most says what is had ("bilder"), and not in which way ("sjef", "favoritt").
class_noun(Noun) :-
    atom(Noun),
    (   ( plain_label(Noun) ; source(Noun) )
    ->  true
    ;   \+ ( label(Noun), attribute(Noun) ),
        once(( yields(Noun, word(_), own, _) ; member_of(_, Noun, _) ))
    ).

%!  counts(+Source, +Column) is semidet.
%   The number in Column says how many a row has: linjer, tråder.
counts(Source, Column) :- column(Source, Column, number(none), _), \+ attribute(Column).

%!  role_column(+Source, +Noun, +Filler, -Column, -Type) is nondet.
%   A row of Source has its Nouns in Column. A user's "bilder" are among its filer.
role_column(Source, Noun, _, Column, Type) :-
    column(Source, Noun, Found, _), !,
    Column = Noun, Type = Found.
role_column(Source, ting, Filler, Column, Type) :-
    ( Filler == top ; Filler = not(_) ), !,     % "har bare filer" is to have nothing else
    column(Source, Column, Type, _),
    ( Type = below(_) ; Type = reverse(_, _) ).
role_column(Source, Noun, Filler, Column, Type) :-
    class_noun(Noun),
    ( plain_label(Noun) -> homes(Filler, Targets) ; homes(is(Noun), Targets) ),
    member(Target, Targets),
    (   column(Source, Target, Type, _) -> Column = Target
    ;   column(Source, Column, Type, _), refers_to(Type, Target) -> true
    ).
