:- encoding(utf8).
:- module(sources,
          [ concept_sources/2, machine_class/1, class_noun/1, role_column/5, counts/2, on_the_machine/1, known_type/1,
            machine_noun/1
          ]).

:- use_module('../terms/lexicon', [mark/3]).
:- use_module(net, [axiom/4, label/1, link/5, member_of/3, memoised/3, word/2, yields/4]).
:- use_module(schema, [column/4, file_source/1, refers_to/2, reported/3, source/1]).
:- use_module(taxonomy, [above/2, attribute/1, origins/3, plain_label/1]).

/** <module> Which of the machine's sources a concept is about
*/

%!  concept_sources(+Concept, -Sources) is det.
%   The sources whose rows may be Concept. A concept that names no class has none.
concept_sources(Concept, Sources) :-
    (   source(_), sources_of(Concept, Found)
    ->  findall(Source, ( source(Source), memberchk(Source, Found) ), Sources)
    ;   Sources = []
    ).

%!  on_the_machine(+Concept) is semidet.
%   Some of the machine's things may be Concept.
on_the_machine(Concept) :- concept_sources(Concept, [_|_]).

sources_of(is(Word), [Word]) :- source(Word), !.
sources_of(is(Word), Sources) :-
    Word \== ting,
    \+ reported(_, Word, _),
    findall(Source, memoised(source_of(Word), Source, source_of(Word, Source)), Sources).
sources_of(same(Thing), Sources) :-
    ( Thing = the(Source, _) -> Sources = [Source] ; Sources = [] ).
sources_of(or(Concepts), Sources) :-
    maplist(sources_of, Concepts, Found),
    append(Found, Sources).
sources_of(and(Concepts), Sources) :-
    member(Rank, [1, 2, 3]),
    findall(Found, ( member(Concept, Concepts), telling(Concept, Rank), sources_of(Concept, Found) ), [First|Rest]), !,
    foldl(intersection, Rest, First, Sources).
sources_of(min(_, of(Noun), Owner), Sources) :-
    atom(Noun), \+ plain_label(Noun),
    concept_sources(Owner, Owners),
    findall(Source, ( member(Of, Owners), column(Of, Noun, Type, _), refers_to(Type, Source) ), Found),
    ( Found == [] -> sources_of(is(Noun), Sources) ; Sources = Found ).
sources_of(min(_, has(Noun), _), Sources) :-
    findall(Source, ( source(Source), once(link(the(Source, _), Noun, _, _, _)) ), Sources).
sources_of(best(_, _, _, Concept), Sources) :- sources_of(Concept, Sources).
sources_of(shared(_, Concept), Sources) :- sources_of(Concept, Sources).

source_of(Word, Source) :-
    origins(Word, own, Origins),
    member(Origin, Origins),
    ( source(Origin), Source = Origin ; told_of(Source, Origin) ).
source_of(Word, Source) :- source(Source), above(Word, Source).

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

%!  machine_class(+Word) is semidet.
%   Only the machine can say which things are Word.
machine_class(Word) :-
    source(Source),
    above(Word, Source), !.

%!  machine_noun(+Word) is semidet.
%   The same, or one that a rule picks among them: "bilde".
machine_noun(Word) :- Word \== ting, ( machine_class(Word) -> true ; concept_sources(is(Word), [_|_]) ).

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
    ( plain_label(Noun) -> concept_sources(Filler, Targets) ; concept_sources(is(Noun), Targets) ),
    member(Target, Targets),
    (   column(Source, Target, Type, _) -> Column = Target
    ;   column(Source, Column, Type, _), refers_to(Type, Target) -> true
    ).

%!  known_type(+Type) is semidet.
%   The lexicon lists Type as a type of file, or some rule speaks of it.
known_type(Type) :- mark(Type, filtype, _), !.
known_type(Type) :- file_source(File), axiom(File, If, _, _), sub_term(text(Type, _), If), !.
