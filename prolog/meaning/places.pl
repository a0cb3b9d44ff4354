:- encoding(utf8).
:- module(places, [placed/2]).

:- use_module('../net/schema',
              [ column/4, file_source/1, folder_source/1, parent_column/2, role/3, source/1, start_folder/1,
                start_place/1, tree_source/1
              ]).
:- use_module('../net/sources', [concept_sources/2]).
:- use_module('../net/taxonomy', [holder/3, origins/3]).
:- use_module('../plan/scopes', [at_or_above/2, plain_path/1]).
:- use_module('../terms/trees', [conjoined/2, head_words/2, statement/1, substituted/4]).

/** <module> A question that names no place looks in the start folder

The place is written into the tree, so that the answer can say where it looked.
*/

%!  placed(+Tree0, -Tree) is det.
placed(Tree, Tree) :- \+ start_folder(_), !.
placed(Tree0, Tree) :-                          % the folders that are left out of /etc are in /etc
    sub_term(ikke(i(antall(noen, Folders))), Tree0), nonvar(Folders), \+ has_place(Folders),
    folder_source(Source), head_words(Folders, [Source]), start_place(the(_, Start)),
    findall(Path, distinct(Path, sub_term(i(denne(the(Source, Path))), Tree0)), [Elsewhere]),
    \+ at_or_above(Start, Elsewhere), !,
    conjoined([Folders, i(denne(the(Source, Elsewhere)))], There),
    substituted(ikke(i(antall(noen, Folders))), ikke(i(antall(noen, There))), Tree0, Tree1),
    placed(Tree1, Tree).
placed(Question0, Question) :-
    Question0 =.. [Kind, Class0, Said0],
    memberchk(Kind, [hvilke, hvor_mange]), !,
    head_words(både(Class0, Said0), Heads),
    inner(Heads, Class0, Class1),
    inner(Heads, Said0, Said),
    with_place(Class1, Said, Class),
    Question =.. [Kind, Class, Said].
placed(gruppert(Attribute, Class0, Amount, Rank), gruppert(Attribute, Class, Amount, Rank)) :- !,
    placed(hvilke(Class0, ting), hvilke(Class, _)).
placed(andel(Class0, Said0), andel(Class, Said)) :- !,
    placed(hvilke(Class0, ting), hvilke(Class, _)),
    head_words(Class0, Heads),
    inner(Heads, Said0, Said).
placed(for_hver(Class0, How, antall(Quantifier, Owners0)), for_hver(Class, How, Phrase)) :- !,
    head_words(Owners0, Heads),
    inner(Heads, antall(Class0), antall(Class)),
    inner([], antall(Quantifier, Owners0), Phrase).
placed(spørsmål(er(antall(Quantifier, Class0), Said0)), spørsmål(er(antall(Quantifier, Class), Said))) :- !,
    head_words(Class0, Heads),
    inner(Heads, Class0, Class1),
    inner(Heads, Said0, Said),
    ( memberchk(Quantifier, [alle, alle_de, den(_), ubest(_)]) -> Also = ting ; Also = Said ),
    with_place(Class1, Also, Class).
placed(per_hver(Question0), per_hver(Question)) :- !, placed(Question0, Question).
placed(Tree, Tree) :- ( statement(Tree) ; Tree = hva_er(_) ), !.
placed(spørsmål(er(denne(Thing), Said0)), spørsmål(er(denne(Thing), Said))) :- !,
    ( Thing = the(Source, _) -> Heads = [Source] ; Heads = [] ),
    inner(Heads, Said0, Said).
placed(Tree0, Tree) :- inner([], Tree0, Tree).

%   What a folder has is in that folder; what a user has may be anywhere.
inner(_, Leaf, Leaf) :- ( \+ compound(Leaf) ; Leaf = denne(_) ; Leaf = verdi(_) ), !.
inner(Heads, har(antall(Quantifier, Class0)), har(antall(Quantifier, Class))) :- \+ owners(Heads), !,
    within_phrase(Class0, Class).
inner(Heads, antall(Class0), antall(Class)) :- \+ owners(Heads), !,
    within_phrase(Class0, Class).
inner(_, lik(Phrase), lik(Phrase)) :- Phrase \= antall(den(_), _), !.
inner(_, antall(Class0), antall(Class)) :- !,
    within_phrase(Class0, Class1),
    with_place(Class1, ting, Class).
inner(_, antall(Quantifier, Class0), antall(Quantifier, Class)) :- !,
    within_phrase(Class0, Class1),
    with_place(Class1, ting, Class).
inner(Heads, Tree0, Tree) :-
    Tree0 =.. [Name|Parts0],
    maplist(inner(Heads), Parts0, Parts),
    Tree =.. [Name|Parts].

within_phrase(Class0, Class) :-
    head_words(Class0, Heads),
    inner(Heads, Class0, Class).

%   Things whose files may be anywhere.
owners(Heads) :-
    member(Head, Heads),
    ( concept_sources(is(Head), Sources), member(Source, Sources) ; column(_, Head, ref(Source), _) ),
    owner_source(Source), !.

owner_source(Source) :- file_source(File), column(Source, File, reverse(_, _), _).

with_place(Class0, Said, Class) :-
    (   head_words(Class0, Heads), Heads \== [],
        forall(member(Head, Heads), only_in_folders(Head)),
        \+ has_place(både(Class0, Said))
    ->  start_place(Here), Here = the(_, Start),
        findall(Folder, distinct(Folder, folder_elsewhere(både(Class0, Said), Start, Folder)), Others),
        foldl(or_in, Others, denne(Here), Places),
        conjoined([Class0, i(Places)], Class)
    ;   Class = Class0
    ).

%   "filer som er i /etc eller er tomme" looks both there and in the start folder.
folder_elsewhere(Description, Start, Folder) :-
    ( Description = både(Left, Right) ; Description = eller(Left, Right) ), !,
    ( folder_elsewhere(Left, Start, Folder) ; folder_elsewhere(Right, Start, Folder) ).
folder_elsewhere(Description, Start, the(Folders, Folder)) :-
    folder_source(Folders),
    has_place(Description),
    sub_term(the(Source, Path), Description),
    tree_source(Source),
    \+ at_or_above(Start, Path),
    (   Source == Folders, Description \= lik(_)
    ->  Folder = Path
    ;   once(( at_or_above(Folder, Path), Folder \== Path ))
    ).

or_in(Folder, Places, eller(Places, denne(Folder))).

only_in_folders(Class) :-
    concept_sources(is(Class), Sources),
    Sources \== [],
    forall(member(Source, Sources), tree_source(Source)),
    (   source(Class)
    ->  true
    ;   origins(Class, own, Origins),
        \+ ( member(Origin, Origins), Origin \== ting, holder(Origin, own, _) )
    ).

has_place(både(Left, Right)) :- ( has_place(Left) ; has_place(Right) ), !.
has_place(eller(Left, Right)) :- has_place(Left), has_place(Right).
has_place(Description) :- functor(Description, Name, 1), memberchk(Name, [i, på, direkte_i, lik, rommer]).
has_place(verdiav(Attribute, lik, _)) :- file_source(File), parent_column(File, Attribute).
has_place(verdiav(Attribute, lik, verdi(text(_, Path)))) :- role(_, path, Attribute), plain_path(Path).
has_place(Description) :-
    ( Description = has_av(Owner) ; Description = detil(_, Owner) ),
    \+ ( sub_term(Part, Owner), ( Part = the(Source, _) ; Part = klasse(Source) ), owner_source(Source) ).
