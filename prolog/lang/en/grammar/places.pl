:- encoding(utf8).
:- module(en_places, [starting//1, home//1, and_below//0, no_lower//0, levels_down//1]).

:- use_module('../../../net/schema', [folder_source/1, role/3, user_source/1]).
:- use_module('../../../terms/trees', [head_of/2]).
:- use_module('../../common/grammar/noun_phrases', [noun_phrase//2]).
:- use_module('../../common/grammar/nouns', [noun//3]).
:- use_module('../../common/grammar/places', [depth_bound//1, levels//1, location//1, subfolders//0]).
:- use_module('../../common/grammar/series', [list//2]).
:- use_module('../../common/grammar/verbs', [nexus//4, no_subject//1]).
:- use_module('../../common/terminals',
              [end//0, marked//2, maybe//1, one_of//2, sense//1, sign//1, word//1, written//1, written_as//1]).

/** <module> Where to look, as English says it
*/

%!  starting(-Place)// is nondet.
%   "starting from the current directory", "in or below X", "at X"
starting(Place) -->
    { folder_source(_) },
    (   written_as([starting, beginning]), one_of([fra, ved, i, med], _)
    |   one_of([i, under], _), one_of([og, eller], _), one_of([i, under], _), maybe(word(under))
    |   word(under), word(under)
    |   one_of([ved, fra, på, gjennom], _), \+ \+ a_folder_follows
    ),
    list(location, Place).
starting(navn(/, /, file)) -->
    one_of([i, på, fra, under, gjennom], _), whole_tree.

a_folder_follows --> location(Place), { head_of(Place, Head), folder_source(Head) ; Place = navn(_, _, file) }.

%!  home(-Place)// is nondet.
%   "your home directory", "the root directory", "the Movies folder in ~", "the current one"
home(navn(~, ~, file)) -->
    { user_source(User) },
    (   maybe(one_of([den, din, min], _))
    |   maybe(one_of([den, denne], _)), noun(klasse(User), sg, genitive(_))
    ),
    marked(hjem, _).
home(navn(/, /, file)) --> whole_tree.
home(pronomen(her)) --> maybe(word(en)), word(denne), written(one).
home(pronomen(her)) --> one_of([en, din, min], _), word(denne), noun(klasse(Folder), sg, _), { folder_source(Folder) }.
home(pronomen(her)) --> maybe(word(den)), marked(arbeidssted, _).
home(pronomen(her)) --> word(denne), marked(tre, _).
home(funnet(en(klasse(Folder), Name), i(Home))) -->
    { folder_source(Folder) },
    noun_phrase(sg, en(klasse(Folder), Name)),
    ( [] | word(som), nexus(straight, no_subject(_), [], core(vær)) ),
    one_of([i, under, av], _), home(Home).

whole_tree --> ( word(hele) | maybe(word(den)) ), marked(rot, _).

%!  and_below// is nondet.
%   "and below", "downwards", "and the directories below it"
and_below -->
    maybe(sign(',')),
    (   maybe(word(og)), written_as([nedover, down, downward])
    |   one_of([og, eller], _), maybe(folders), word(under), ( word(det) | \+ a_folder_follows )
    ).

folders --> maybe(word(alle)), noun(klasse(Folder), pl, _), { folder_source(Folder) }.

%!  no_lower// is nondet.
%   "and do not search in subdirectories", "only"
no_lower --> maybe(one_of([og, men], _)), word(utenom), maybe(one_of([i, into], _)), subfolders.
no_lower --> word(bare), \+ \+ ( end | sign(_) | word(som) ).

%!  levels_down(-Description)// is nondet.
%   "at least one level deep", "with minimum depth set to 4", "up to 2 levels"
levels_down(verdiav(Depth, Order, verdi(Count))) -->
    { once(role(_, depth, Depth)) },
    (   maybe(one_of([med, ved], _)), maybe(one_of([en, den], _)), one_of([minst, høyst], Order),
        noun(klasse(Depth), _, _), maybe(written(set)), maybe(one_of([til, av], _)), sense(number(Count))
    |   one_of([i, ved], _), ( depth_bound(Order) | { Order = høyst } ), levels(Count), written_as([ned, dyp])
    ),
    ( [] | maybe(one_of([fra, av], _)), word(denne), noun(klasse(Folder), sg, _), { folder_source(Folder) } ).
