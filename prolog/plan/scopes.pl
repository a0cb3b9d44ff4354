:- encoding(utf8).
:- module(scopes, [selection/3, roots/2, at_or_above/2, plain_path/1]).

:- use_module('../net/schema', [start_folder/1, tree_source/1]).
:- use_module(filters, [both/2, either/2]).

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
        exclude(implied_by(Place), Others, Needed),
        both(Needed, Rest)
    ;   joint_scope(Source, Places, Scope),
        Rest = Filter
    ).

%   What lies in a subfolder need not be tested for lying in the folder above.
implied_by(Place, under(Folders)) :-
    Place =.. [How, Paths],
    forall(member(Path, Paths),
           ( member(Folder, Folders), at_or_above(Folder, Path), \+ ( How == key, Folder == Path ) )).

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
%   The nearest first. Paths are taken apart as text, since Prolog's own file names have limits that ours have not.
at_or_above(Folder, Path) :-
    nonvar(Folder), !,
    ( ( Folder == Path ; Folder == (/) ) -> true ; atom_concat(Folder, /, Prefix), atom_concat(Prefix, _, Path) ).
at_or_above(Folder, Path) :-
    findall(Above, ( sub_atom(Path, End, 1, _, /), End > 0, sub_atom(Path, 0, End, _, Above) ), Between),
    reverse([/|Between], Upwards),
    list_to_set([Path|Upwards], Folders),
    member(Folder, Folders).

%!  plain_path(+Text) is semidet.
%   Text is an absolute path, written as a key is.
plain_path(Text) :-
    atomic_list_concat([''|Steps], /, Text),
    Steps \== [],
    intersection(Steps, ['', '.', '..'], []).
