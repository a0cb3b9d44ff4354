:- encoding(utf8).
:- module(world,
          [ describe_world/1,
            scale/3, unit/3, measure/2,
            start_folder/1, login/1,
            column/4, several/2, reported/3, source/1, tree_source/1, parent_column/2,
            mass_noun/1
          ]).

/** <module> What is given before anything is taught

Python sends these facts once: the lexicon's scales and units, and the sources
of the machine with their columns. A blank system has no sources.
*/

%!  scale(?Adjective, ?Attribute, ?Direction) is nondet.
%   "stor" is størrelse, opp. An adjective's main scale comes first.
%!  unit(?Name, ?Dimension, ?Factor) is nondet.
%!  measure(?Attribute, ?Dimension) is nondet.
%!  start_folder(?Path) is semidet.
%!  login(?User) is semidet.
%!  column(?Source, ?Attribute, ?Type, ?Cost) is nondet.
%!  several(?Source, ?Attribute) is nondet.
%   One row may have more than one value.
%!  reported(?Source, ?Property, ?Cost) is nondet.
%!  source(?Class) is nondet.
%   The members of Class are rows that Python reads from the machine.
:- thread_local
    scale/3, unit/3, measure/2,
    start_folder/1, login/1,
    column/4, several/2, reported/3, source/1.

%!  describe_world(+Facts) is det.
describe_world(Facts) :-
    maplist(given, Facts).

given(scale(Adjective, Attribute, Direction)) :- assertz(scale(Adjective, Attribute, Direction)).
given(unit(Name, Dimension, Factor)) :- assertz(unit(Name, Dimension, Factor)).
given(measure(Attribute, Dimension)) :- assertz(measure(Attribute, Dimension)).
given(start_folder(Path)) :- assertz(start_folder(Path)).
given(login(Name)) :- assertz(login(Name)).
given(several(Source, Attribute)) :- assertz(several(Source, Attribute)).
given(property(Source, Property, Cost)) :- assertz(reported(Source, Property, Cost)).
given(attribute(Source, Attribute, Type, Cost)) :-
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

%!  mass_noun(+Noun) is semidet.
%   What is not counted: "er søppel", not "er søpler".
mass_noun(Noun) :-
    member(Ending, [søppel, avfall, skrot, musikk, litteratur, poesi, kunst, informasjon, programvare, utstyr, godteri,
                    kjøtt, melk, kaffe, korn, gull, sølv, jern, plast, arbeid, spam]),
    sub_atom(Noun, _, _, 0, Ending), !.
mass_noun(Noun) :-
    memberchk(Noun, [mat, sjømat, te, øl, snø, vann, is, luft, sand, ull, stål, støy]).
