:- encoding(utf8).
:- module(kinds, [kind_of_class//3, type_as_class/3]).

:- use_module('../net/net', [word/2]).
:- use_module('../net/schema', [role/3, tree_source/1]).
:- use_module('../net/sources', [concept_sources/2, known_type/1]).
:- use_module('../plan/planner', [scan/3]).

/** <module> What the first part of a compound tells: "pdf-fil", "tcp-port", "python-prosess"
*/

%!  kind_of_class(+First, +Class, -Description)// is det.
kind_of_class(Written, Class, både(klasse(Class), verdiav(Attribute, Order, verdi(text(First, First))))) -->
    { split_string(Written, "", "*", [Bare]), atom_string(First, Bare) },
    { concept_sources(is(Class), [Source|_]), once(kind_column(Source, Attribute, Order)) },
    (   { role(Source, extension, Attribute), \+ evident_type(Source, Attribute, First) }
    ->  { atomic_list_concat([First, -, Class], Word) }, [problem(unknown_word(Word))]
    ;   []
    ).

kind_column(Class, Column, lik) :- role(Class, extension, Column).
kind_column(Class, Column, omtrent) :- role(Class, kind, Column).
kind_column(_, navn, først).

%   "pdf-filer" have type pdf, but nobody means type dot by "dotfiler".
evident_type(_, _, Type) :- known_type(Type), !.
evident_type(_, _, Type) :- sub_atom(Type, _, 1, _, Sign), ( Sign == '.' ; char_type(Sign, digit) ), !.
evident_type(Source, Column, Type) :- scan([select(Source, all, cmp(Column, in, [Type]))], first(1), [_]).

%!  type_as_class(+Column, +Name, -Class) is semidet.
%   Name is no type, but a class of files: "bilde", or "python" for pythonfil.
type_as_class(Column, Name, Class) :-
    once(role(File, extension, Column)),
    \+ known_type(Name),
    ( Class = Name ; atom_concat(Name, File, Class) ),
    word(Class, klasse),
    concept_sources(is(Class), [Source]), tree_source(Source), !.
