:- encoding(utf8).
:- module(joins, [reported_role/5, counter/4, counts_rows/1]).

:- use_module('../net/net', [label/1]).
:- use_module('../net/schema',
              [ column/4, file_source/1, folder_source/1, item_source/2, parent_column/2, refers_to/2, role/3,
                several/2, source/1, start_folder/1, tree_source/1, volume_source/1, whole_source/1
              ]).
:- use_module('../net/sources', [class_noun/1, concept_sources/2, counts/2, on_the_machine/1, role_column/5]).
:- use_module('../net/taxonomy', [plain_label/1]).
:- use_module('../terms/concepts', [all_of/2, conjuncts/2]).
:- use_module(conditions, [column_filter/5, filter/3]).
:- use_module(filters, [both/2, either/2, placed_in/3]).
:- use_module(planner, [machine_things/2, scan/3]).
:- use_module(scopes, [at_or_above/2, roots/2, selection/3]).

/** <module> Conditions on other rows: what a row has, whose it is and where it lies

Where a column leads from the row to the others, the join becomes a nested
selection, which Python works out in the same walk. Where the only column leads
the other way, the others are scanned first, for the keys that they point to.
*/

%!  reported_role(+Role, +Count, +Concept, +Context, -Filter) is semidet.
%   The rows that have, or are had by, Count things that are Concept. Fails if the machine has no say in it.
reported_role(has(Noun), Count, Concept, In, Filter) :-
    having(Noun, Count, Concept, In, Found), !,
    Filter = Found.
reported_role(of(Place), 1, Holder, In, Filter) :-                      % a line is where its file is
    In = in(Source, _, _),
    item_source(Source, _), file_source(File), !,
    (   concept_sources(Holder, [File]) -> Files = Holder
    ;   all_of([is(File), min(1, of(Place), Holder)], Files)
    ),
    having(File, 1, Files, In, Filter).
reported_role(of(Noun), Count, Owner, In, Filter) :-
    In = in(Source, _, _),
    conjuncts(Owner, Parts),
    select(is(Via), Parts, Others),
    column(_, Noun, reverse(Source, Via), _),
    \+ source(Via), !,                          % what an eier has, has that eier
    all_of(Others, Rest),
    having(Via, Count, Rest, In, Filter).
reported_role(of(Noun), Count, Owner, In, Filter) :-
    concept_sources(Owner, Sources),
    findall(Way, ( member(Of, Sources), belonging(Noun, Count, Of, Owner, In, Way) ), Ways),
    Ways \== [], !,
    ( Count > 1, Ways = [_, _|_] -> throw(unanswerable(min(Count, of(Noun), Owner))) ; either(Ways, Filter) ).
reported_role(of(Noun), Count, top, _, _) :-
    source(Noun),                               % which of the things that have mapper are meant?
    throw(unanswerable(min(Count, of(Noun), top))).
reported_role(Role, Count, Concept, _, _) :-
    arg(1, Role, i),
    on_the_machine(Concept),
    \+ label(i),
    throw(unanswerable(min(Count, Role, Concept))).

		 /*******************************
		 *            HAVING            *
		 *******************************/

having(i, Count, Concept, In, Filter) :-
    In = in(Source, _, _),
    folder_source(Source), !,                   % "Hvilken mappe er X i?" asks for the nearest
    role(Source, parent, Parent),
    pointed_at(Count, Concept, Parent, In, Filter).
having(Noun, 1, Concept0, In, Filter) :-                                % a word in a line is matched whole
    In = in(Source, _, _),
    item_source(Source, _), role(File, words, Noun), role(File, text, Text), !,
    mapsubterms(whole_word, Concept0, Concept),
    column_filter(1, Concept, Source, Text, Filter).
having(Noun, Count, Concept, In, Filter) :-
    In = in(Source, _, _),
    column(Source, Noun, Type, _),
    \+ refers_to(Type, _), !,
    column_filter(Count, Concept, Source, Noun, Filter).
having(Noun, 1, Concept, In, Filter) :-
    In = in(Source, _, _),
    parent_column(Source, Noun), !,
    directly_in(Concept, In, Filter).
having(Noun, Count, Concept, In, Filter) :-
    counter(Noun, Concept, In, Measure), !,
    at_least(Count, Measure, In, Filter).
having(Noun, Count, Concept0, In, Filter) :-
    In = in(Source, _, _),
    ( plain_label(Noun) -> Concept = Concept0 ; source(Noun), all_of([is(Noun), Concept0], Concept) ),
    concept_sources(Concept, [Of|_]),
    column(Of, Source, ref(Source), _),         % a disk has the files that have it
    pointed_at(Count, Concept, Source, In, Filter).

whole_word(test(_, text(_, Word)), test(ieq, regex(Expression))) :-
    atom_chars(Word, Chars),
    findall(Part,
            ( member(Char, Chars), ( sub_atom('\\.[]()*+?{}|^$', _, _, _, Char), Part = '\\' ; Part = Char ) ),
            Parts),
    append(['\\b'|Parts], ['\\b'], All),
    atomic_list_concat(All, Expression).

at_least(_, count(_, select(_, _, false)), _, Filter) :- !, Filter = false.
at_least(1, count(Column, select(_, all, key(Keys))), in(Source, _, _), Filter) :-
    column(Source, Column, ref(_), _), !,
    Filter = cmp(Column, in, Keys).
at_least(Count, Measure, _, cmp(Measure, ge, Count)).

%!  counter(+Noun, +Concept, +Context, -Measure) is semidet.
%   Measure is how many Nouns a row has that are Concept.
counter(Noun, top, in(Source, _, _), Measure) :-
    counts(Source, Noun), !,
    Measure = Noun.
counter(Noun, Concept, In, Measure) :-
    In = in(Source, _, _),
    (   several(Source, Noun), column(Source, Noun, text, _)
    ->  column_filter(1, Concept, Source, Noun, cmp(Measure, _, _))
    ;   findall(Count, column_counter(Noun, Concept, In, Count), [First|Others]),
        ( Others == [] -> Measure = First ; Measure = plus([First|Others]) )
    ).

column_counter(Noun, Concept, in(Source, Certainty, Unfolding), count(Column, Selection)) :-
    role_column(Source, Noun, Concept, Column, Type),
    refers_to(Type, Target),
    narrowed(Source, Noun, Concept, Narrowed),
    filter(Narrowed, in(Target, Certainty, [join|Unfolding]), Filter),
    ( Filter = and(Parts) -> true ; Parts = [Filter] ),
    (   selectchk(walk(directly), Parts, Others)
    ->  both(Others, Rest), Selection = select(Target, inside([]), Rest)
    ;   Type = reverse(_, _) -> selection(Target, Filter, Selection)
    ;   Selection = select(Target, all, Filter)
    ).

%   A user's bilder are those of his files that are bilder.
narrowed(Source, Noun, Concept, Narrowed) :-
    ( ( plain_label(Noun) ; Noun = rel(_) ; column(Source, Noun, _, _) ) -> Class = top ; Class = is(Noun) ),
    all_of([Class, Concept], Narrowed).

%!  counts_rows(+Measure) is semidet.
%   Measure is a number of the machine's things.
counts_rows(count(has(Noun), Concept)) :-
    ( source(Noun) -> true ; plain_label(Noun), on_the_machine(Concept) ).

%   The rows that stand in Column of at least Count things that are Concept.
pointed_at(Count, Concept, Column, in(Source, Certainty, Unfolding), Filter) :-
    concept_sources(Concept, Sources),
    findall(Branch,
            ( member(Of, Sources),
              column(Of, Column, ref(Source), _),
              filter(Concept, in(Of, Certainty, [join|Unfolding]), Wanted),
              Wanted \== false,
              selection(Of, Wanted, Branch)
            ),
            Branches),
    scan(Branches, repeated(Count, Column), Rows),
    append(Rows, Keys),
    placed_in(key, Keys, Filter).

		 /*******************************
		 *           BELONGING          *
		 *******************************/

%   The rows that Count rows of the source Of, that are Owner, have as Noun or hold as a place.
belonging(Noun, Count, Of, Owner0, In, Filter) :-
    ( column(Of, Noun, _, _) ; Noun == rel('direkte i') ; class_noun(Noun) ), !,
    all_of([is(Of), Owner0], Owner),
    owned(Noun, Count, Of, Owner, In, Owned),
    narrowed(Of, Noun, top, Class),
    filter(Class, In, Narrowed),
    both([Narrowed, Owned], Filter).

owned(Noun, Count, Of, Owner, In, Filter) :-
    In = in(Source, _, _),
    (   column(Of, Noun, Type, _)
    ->  refers_to(Type, Source),
        by_column(Type, Noun, Count, Owner, In, Filter)
    ;   folder_source(Of)
    ->  tree_source(Source),
        ( Noun = rel(_) -> Count =:= 1, directly_in(Owner, In, Filter) ; below(Count, Owner, In, Filter) )
    ;   ( whole_source(Of) ; volume_source(Of) )
    ->  held(Of, Owner, Source, Held),
        ( Count =:= 1 -> Filter = Held ; Filter = false )
    ;   once(role_column(Of, Source, top, Column, Type)),
        by_column(Type, Column, Count, Owner, In, Filter)
    ).

by_column(ref(_), Column, Count, Owner, In, Filter) :- pointed_at(Count, Owner, Column, In, Filter).
by_column(reverse(_, Via), _, Count, Owner, In, Filter) :- having(Via, Count, Owner, In, Filter).
by_column(below(_), _, Count, Owner, In, Filter) :- below(Count, Owner, In, Filter).

held(Whole, Machine, Source, Filter) :-
    whole_source(Whole),
    Source \== Whole,
    (   machine_things(Machine, []) -> Filter = false
    ;   tree_source(Source) -> Filter = under([/])
    ;   Filter = true
    ).
held(Volume, Owner, Source, Filter) :-
    volume_source(Volume),
    tree_source(Source),
    machine_things(Owner, Disks),
    findall(Mount, member(the(Volume, Mount), Disks), Mounts),
    machine_things(is(Volume), All),
    findall(Other, ( member(the(Volume, Other), All), \+ ( member(Mount, Mounts), at_or_above(Other, Mount) ),
                     member(Mount, Mounts), at_or_above(Mount, Other) ), Inner),
    ( Inner == [] -> Skipped = true ; Skipped = not(under(Inner)) ),
    ( Mounts == [] -> Filter = false ; both([under(Mounts), Skipped, cmp(Volume, in, Mounts)], Filter) ).

		 /*******************************
		 *            FOLDERS           *
		 *******************************/

%   Folders that take a walk to find are judged as the walk passes them, so that one walk is enough.
below(Count, Concept, In, Filter) :-
    folders(Concept, In, Folders),
    (   Count =:= 1, listed_folders(Folders, Paths)
    ->  placed_in(under, Paths, Filter)
    ;   searched_folders(Folders, Place, Wanted),
        both([Place, within(Count, Wanted)], Filter)
    ).

directly_in(Concept, In, Filter) :-
    folders(Concept, In, Folders),
    (   listed_folders(Folders, Paths)
    ->  placed_in(inside, Paths, Filter)
    ;   searched_folders(Folders, Place, Wanted),
        folder_source(Folder),
        role(Folder, parent, Parent),
        both([Place, cmp(count(Parent, select(Folder, all, Wanted)), ge, 1)], Filter)
    ).

folders(Concept, in(_, Certainty, Unfolding), Filter) :-
    folder_source(Folder),
    filter(Concept, in(Folder, Certainty, [join|Unfolding]), Filter).

listed_folders(false, Paths) :- !, Paths = [].
listed_folders(key(Keys), Paths) :- !, Paths = Keys.
listed_folders(Filter, Paths) :-
    folder_source(Folder),
    selection(Folder, Filter, Selection),
    arg(2, Selection, Scope),
    ( Scope = keys(_) ; Scope = inside(_) ), !,
    scan([Selection], rows([]), Rows),
    append(Rows, Paths).

%   A rule about "store mapper" does not mean the folders around the start folder.
searched_folders(Folders, Place, Wanted) :-
    (   roots(Folders, Roots)
    ->  Place = under(Roots), Wanted = Folders
    ;   start_folder(Start),
        findall(Path, at_or_above(Path, Start), Around),
        ( Folders = or(Choices) -> partition(subsumes_term(key(_)), Choices, Named, _) ; Named = [] ),
        both([not(key(Around)), Folders], Others),
        either([Others|Named], Wanted),
        Place = true
    ).
