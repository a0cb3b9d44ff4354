:- encoding(utf8).
:- module(kinds, [kind_of_class//3, type_as_class/3]).

:- use_module('../net/net', [word/2]).
:- use_module('../net/python', [ask_python/2]).
:- use_module('../net/schema', [folder_source/1, role/3, trait/2, tree_source/1, user_source/1, volume_source/1]).
:- use_module('../net/sources', [concept_sources/2, known_type/1]).
:- use_module('../plan/planner', [scan/3]).
:- use_module('../terms/lexicon', [mark/3]).
:- use_module(naming, [look_up/4]).

/** <module> What the first part of a compound tells: "pdf-fil", "tcp-port", "python-prosess"
*/

%!  kind_of_class(+First, +Class, -Description)// is det.
kind_of_class(Written, Class, både(klasse(Class), verdiav(Attribute, Order, verdi(text(First, First))))) -->
    { split_string(Written, "", "*", [Bare]), atom_string(First, Bare), concept_sources(is(Class), [Source|_]) },
    (   { evident_kind(Source, First, Attribute, Order) }
    ->  []
    ;   { once(kind_column(Source, Attribute, Order)), atomic_list_concat([First, -, Class], Word) },
        [problem(unknown_word(Word))]
    ).

%   "regn.c-filer" have that name, and "readme-filer" that stem, if there are any.
evident_kind(Source, First, Attribute, Order) :-
    once(kind_column(Source, Column, Usual)),
    (   role(Source, extension, Column)
    ->  (   file_name_extension(Stem, Type, First), Stem \== '', known_type(Type), \+ is_a_type(Stem)
        ->  Attribute-Order = navn-omtrent
        ;   evident_type(Source, Column, First)
        ->  Attribute-Order = Column-Usual
        ;   role(Source, base_name, Attribute), Order = omtrent, is_met(Source, cmp(Attribute, ieq, First))
        )
    ;   folder_source(Source), sub_atom(First, 0, _, _, '.')
    ->  Attribute-Order = navn-lik
    ;   ( folder_source(Source) ; user_source(Source) ; volume_source(Source) )
    ->  Attribute-Order = Column-Usual, memberchk(Usual-Test, [først-starts, omtrent-ieq]),
        ( volume_source(Source), mark(First, filsystem, _) -> true ; is_met(Source, cmp(Column, Test, First)) )
    ;   Attribute-Order = Column-Usual,                                 % a "systemprosess" is not called system
        \+ ( Usual == først, ask_python(is_word(First), true), \+ is_met(Source, cmp(Column, starts, First)),
             \+ installed_as(First) )
    ).

installed_as(Name) :- trait(Source, exists(_)), role(Source, path, _), look_up(Source, Name, false, [_|_]), !.

is_a_type(Stem) :-
    ( atom_concat('.', Type, Stem) -> true ; Type = Stem ),
    \+ atom_length(Type, 1), known_type(Type).

is_met(Source, Condition) :- scan([select(Source, all, Condition)], first(1), [_]).

kind_column(Class, Column, lik) :- role(Class, extension, Column).
kind_column(Class, Column, omtrent) :- role(Class, kind, Column).
kind_column(_, navn, først).

%   "pdf-filer" have type pdf, but nobody means type dot by "dotfiler".
evident_type(_, _, Type) :- known_type(Type), !.
evident_type(_, _, Type) :- sub_atom(Type, _, 1, _, Sign), ( Sign == '.' ; char_type(Sign, digit) ), !.
evident_type(Source, Column, Type) :- is_met(Source, cmp(Column, in, [Type])).

%!  type_as_class(+Column, +Name, -Class) is semidet.
%   Name is no type, but a class of files: "bilde", or "python" for pythonfil.
type_as_class(Column, Name, Class) :-
    once(role(File, extension, Column)),
    \+ known_type(Name),
    ( Class = Name ; atom_concat(Name, File, Class) ),
    word(Class, klasse),
    concept_sources(is(Class), [Source]), tree_source(Source), !.
