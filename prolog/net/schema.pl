:- encoding(utf8).
:- module(schema,
          [ start_folder/1, login/1, column/4, several/2, reported/3, source/1, tree_source/1, parent_column/2,
            add_to_schema/1, refers_to/2
          ]).

/** <module> What the machine can tell

Python sends the sources with their columns when a conversation starts. A blank system has none.
*/

%!  start_folder(?Path) is semidet.
%!  login(?User) is semidet.
%!  column(?Source, ?Attribute, ?Type, ?Cost) is nondet.
%!  several(?Source, ?Attribute) is nondet.
%   One row may have more than one value.
%!  reported(?Source, ?Property, ?Cost) is nondet.
%!  source(?Class) is nondet.
%   The members of Class are rows that Python reads from the machine.
:- thread_local
    start_folder/1, login/1,
    column/4, several/2, reported/3, source/1.

%!  add_to_schema(+Fact) is det.
add_to_schema(start_folder(Path)) :- assertz(start_folder(Path)).
add_to_schema(login(Name)) :- assertz(login(Name)).
add_to_schema(several(Source, Attribute)) :- assertz(several(Source, Attribute)).
add_to_schema(property(Source, Property, Cost)) :- assertz(reported(Source, Property, Cost)).
add_to_schema(attribute(Source, Attribute, Type, Cost)) :-
    assertz(column(Source, Attribute, Type, Cost)),
    (   source(Source)
    ->  true
    ;   assertz(source(Source))
    ).

%!  tree_source(?Source) is nondet.
%   The rows of Source are found by walking folders.
tree_source(Source) :-
    column(mappe, _, below(Source), _).

%!  parent_column(+Source, +Column) is semidet.
%   Column holds the folder that a row of Source lies directly in.
parent_column(Source, Column) :-
    column(Source, Column, ref(mappe), _),
    tree_source(Source), !.

%!  refers_to(+Type, -Source) is semidet.
%   The values of a column of this type are rows of Source.
refers_to(ref(Source), Source).
refers_to(reverse(Source, _), Source).
refers_to(below(Source), Source).
