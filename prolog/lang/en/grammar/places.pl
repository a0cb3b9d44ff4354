:- encoding(utf8).
:- module(en_places, [starting//1, home//1, and_below//0, no_lower//0, in_a_path//1, a_folder_follows//0]).

:- use_module('../../../net/schema', [file_source/1, folder_source/1, role/3, user_source/1]).
:- use_module('../../../terms/trees', [head_of/2, members/3]).
:- use_module('../../common/grammar/noun_phrases', [noun_phrase//2]).
:- use_module('../../common/grammar/nouns', [noun//3]).
:- use_module('../../common/grammar/places', [location//1, subfolders//0, this_folder//0]).
:- use_module('../../common/grammar/series', [list//2]).
:- use_module('../../common/grammar/verbs', [nexus//4, no_subject//1]).
:- use_module('../../common/terminals',
              [ charge//1, end//0, marked//2, maybe//1, next_word//1, one_of//2, sense//1, sign//1, verb//1, word//1,
                written//1, written_as//1
              ]).

/** <module> Where to look, as English says it
*/

%!  starting(-Place)// is nondet.
%   "starting from the current directory", "in or below X", "at X"
starting(Place) -->
    { folder_source(_) },
    (   written_as([starting, beginning]), ( one_of([fra, ved, i], _) | word(med), \+ sense(folder(_, _)) )
    |   one_of([i, under], _), one_of([og, eller], _), one_of([i, under], _), maybe(word(under))
    |   word(under), word(under)
    |   one_of([ved, fra, på, gjennom], _), \+ \+ a_folder_follows
    ),
    list(location, Place).
starting(pronomen(her)) --> this_folder, charge(word_left_out).
starting(navn(/, /, file)) -->
    one_of([i, på, fra, under, gjennom], _), whole_tree.

%!  a_folder_follows// is nondet.
a_folder_follows -->
    location(Places), { members([og], Places, [Place|_]) },
    { head_of(Place, Head), folder_source(Head) ; Place == pronomen(her)
    ; Place = navn(_, Text, Style), is_a_path(Text, Style)
    }.

is_a_path(Text, Style) :- ( Style == file -> true ; sub_atom(Text, _, _, _, /) -> true ).

%!  home(-Place)// is nondet.
%   "your home directory", "the root directory", "the Movies folder in ~", "the current one"
home(navn(~, ~, file)) -->
    { user_source(User) },
    (   maybe(one_of([den, din, min], _))
    |   maybe(one_of([den, denne], _)), noun(klasse(User), sg, genitive(_))
    ),
    marked(hjem, _).
home(navn(/, /, file)) --> whole_tree.
home(Place) --> maybe(word(den)), folder, \+ \+ written(rooted), word(i), location(Place).
home(pronomen(her)) -->                                                 % "the directory tree"
    word(den), next_word(word(_, Tree, _, _, _, _)), { file_source(_), sub_atom(Tree, _, _, 0, tree) },
    ( \+ \+ end | \+ \+ sign(_) | \+ \+ one_of([for, som, og, utenom, whose], _) ).
home(pronomen(her)) --> word(en), folder, \+ \+ ( end | sign(_) | one_of([og, utenom], _) | written(along) ).
home(pronomen(her)) --> maybe(word(en)), word(denne), sense(number(1)).
home(pronomen(her)) --> one_of([en, den, din, min], _), this_folder.
home(pronomen(der)) --> word(den), word(samme), folder, \+ word(som).
home(pronomen(her)) --> word(denne), maybe(noun(klasse(_), sg, bare)), marked(tre, _).
home(funnet(en(klasse(Folder), Name), i(Home))) -->
    { folder_source(Folder) },
    noun_phrase(sg, en(klasse(Folder), Name)),
    ( [] | word(som), nexus(straight, no_subject(_), [], core(vær)) ),
    ( one_of([i, under, av], _), home(Home) | word(av), noun_phrase(sg, Home), { Home = en(klasse(Folder), _) } ).

whole_tree --> ( one_of([hele, din, min], _) | maybe(word(den)) ), marked(rot, _), maybe(slash).
whole_tree --> maybe(word(den)), written(root), slash, maybe(folder).
whole_tree --> slash, sign('('), written(root), sign(')').

slash --> next_word(word(/, _, _, _, _, _)) | sign('('), slash, sign(')').

folder --> noun(klasse(Folder), sg, _), { folder_source(Folder) }.

%!  and_below// is nondet.
%   "and below", "downwards", "and the directories below it"
and_below -->
    maybe(sign(',')),
    (   maybe(word(og)), written_as([nedover, down, downward])
    |   word(og), maybe(word(alle)), maybe(word(av)), word(det), verb(vær), marked(undernivå, _)       % "it's"
    |   one_of([og, eller], _), maybe(folders), word(under), ( word(det) | \+ a_folder_follows )
    ).

folders --> maybe(word(alle)), noun(klasse(Folder), pl, _), { folder_source(Folder) }.

%!  no_lower// is nondet.
%   "and do not search in subdirectories", "only"
no_lower --> maybe(one_of([og, men], _)), word(utenom), maybe(one_of([i, into], _)), subfolders.
no_lower -->
    word(bare), \+ \+ ( end | sign(_) | one_of([som, og, for, 'uten hensyn til store bokstaver'], _) ).

%!  in_a_path(-Description)// is nondet.
%   "in the path ./sr*sc" is a pattern for the whole of it.
in_a_path(verdiav(Path, lik, navn(Key, Text, file))) -->
    maybe(word(bare)), word(i), maybe(word(den)), noun(klasse(Path), _, bare), { once(role(_, path, Path)) },
    sense(name(Key, Text, _, plain)), { once(sub_atom(Text, _, _, _, *)) }.
