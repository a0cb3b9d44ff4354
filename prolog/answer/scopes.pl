:- encoding(utf8).
:- module(scopes, [selection/3, roots/2, at_or_above/2]).
:- use_module('../semantics/world').
:- use_module(filters).

/** <module> Where to look for the rows that a filter lets through

    keys(Keys)          these rows, with no search
    inside(Paths)       one level below these folders
    under(Paths)        any depth below them
    union(Scopes)       each of these
    all                 a whole table, or all below the start folder
*/

%!  selection(+Source, +Filter, -Selection) is det.
%   The narrowest place that Filter names becomes the place to look.
selection(Source, Filter, select(Source, Scope, Rest)) :-
    extent(Filter, Places),
    ( Filter = and(Parts) -> true ; Parts = [Filter] ),
    (   Places = [Place], selectchk(Place, Parts, Others)
    ->  scope(Place, Scope),
        both(Others, Rest)
    ;   joint_scope(Source, Places, Scope),
        Rest = Filter
    ).

scope(key(Keys), keys(Keys)).
scope(inside(Paths), inside(Paths)).
scope(under(Paths), under(Paths)).

joint_scope(Source, Places, all) :-
    ( tree_source(Source) -> Places == [anywhere] ; memberchk(anywhere, Places) ), !.
joint_scope(_, Places, Scope) :-
    maplist(definite, Places, Definite),
    either(Definite, Merged),
    ( Merged = or(Kinds) -> maplist(scope, Kinds, Scopes), Scope = union(Scopes) ; scope(Merged, Scope) ).

definite(Place, Definite) :- ( Place == anywhere -> start_folder(Start), Definite = under([Start]) ; Definite = Place ).

%!  roots(+Filter, -Paths) is semidet.
%   Every folder that Filter lets through is one of Paths or lies below one. Fails if Filter names no place.
roots(Filter, Paths) :-
    extent(Filter, Places),
    \+ memberchk(anywhere, Places),
    findall(Path, ( member(Place, Places), arg(1, Place, Named), member(Path, Named) ), Repeated),
    sort(Repeated, Paths).

%   Every row that Filter lets through is in one of Places, which may include `anywhere`.
extent(Filter, Places) :- scope(Filter, _), !, Places = [Filter].
extent(or(Filters), Places) :- !,
    maplist(extent, Filters, Extents),
    union_of(Extents, Places).
extent(and(Filters), Places) :- !,
    maplist(extent, Filters, Extents),
    (   exclude(memberchk(anywhere), Extents, [First|Others])
    ->  map_list_to_pairs(width, [First|Others], Pairs),
        keysort(Pairs, [_-Places|_])
    ;   union_of(Extents, Places)
    ).
extent(_, [anywhere]).

union_of(Extents, Places) :- append(Extents, Repeated), sort(Repeated, Places).

%   Keys need no search and one level only a listing. Of two folders, the deeper holds less.
width(Places, Width) :-
    aggregate_all(max(Kind * 1_000_000 - Length),
                  ( member(Place, Places),
                    nth1(Kind, [key([Path|_]), inside([Path|_]), under([Path|_])], Place),
                    atom_length(Path, Length)
                  ),
                  Width).

%!  at_or_above(?Folder, +Path) is nondet.
at_or_above(Path, Path).
at_or_above(Folder, Path) :-
    file_directory_name(Path, Parent),
    Parent \== Path,
    at_or_above(Folder, Parent).
