:- encoding(utf8).
:- module(en_permissions, [granting//1, granted_to//2, someone//1, special_bit//1]).

:- use_module('../../../terms/lexicon', [mark/3]).
:- use_module('../../../terms/trees', [conjoined/2, description/2, members/3, series/3]).
:- use_module('../../common/grammar/being', [audience_or_phrase//1]).
:- use_module('../../common/grammar/nouns', [noun//3]).
:- use_module('../../common/grammar/rights', [audiences/2, for_whom//1, granted/3]).
:- use_module('../../common/grammar/series', [list//2, series//2]).
:- use_module('../../common/terminals',
              [marked//2, maybe//1, next_word//1, one_of//2, sense//1, sign//1, word//1, written//1, written_as//1]).

/** <module> Permissions, as English says them
*/

%!  granting(-Description)// is nondet.
%   What follows "with" or "has": "read and write permissions for all", "only read access for others",
%   "permissions rwx for the user and rw for the group"
granting(Description) -->
    ( { Exact = false } | word(bare), { Exact = true } ),
    permissions(Tree),
    for_whom(Who), { Who-Exact \== none-true }, maybe(switched_on),
    { Exact == true -> members([og], Tree, Each), exactly(Who, Each, Description) ; granted(Who, Tree, Description) }.
granting(både(Has, ikke(Lacks))) -->
    permissions(Tree), for_whom(Who), maybe(sign(',')), word(men), word(ikke), for_whom(Others),
    { Who \== none, Others \== none, granted(Who, Tree, Has), granted(Others, Tree, Lacks) }.
granting(Description) -->                                               % "all execute bits set"
    word(alle), permissions(Tree), { granted(antall(alle, ting), Tree, Description) }.
granting(egenskap(Mark)) --> maybe(one_of([den, en], _)), special_bit(Mark).
granting(ikke(Description)) -->
    word(ingen), granting(Description).
granting(Description) -->
    maybe(word(den)), marked(rettighetsord, _), series(lettered, Tree), { description(Tree, Description) }.
granting(Description) -->
    maybe(word(den)), letters(Each), marked(rettighetsord, _), one_of([for, til], _), audience_or_phrase(Who),
    { exactly(Who, Each, Description) }.

%!  special_bit(-Mark)// is nondet.
%   "SUID bit set"
special_bit(Mark) -->
    ( sense(adjective(Mark, _)) | noun(klasse(Mark), _, _) ), { mark(Mark, merke, _) },
    maybe(marked(rettighetsord, _)), maybe(switched_on).

%!  granted_to(+Who, -Description)// is nondet.
%   "(the owner has) read permission"
granted_to(Who, Description) --> permissions(Tree), { granted(Who, Tree, Description) }.

%!  someone(-Who)// is nondet.
%   Whom a permission is for, beside what any noun phrase can say.
someone(antall(andre, ting)) -->
    ( one_of([noen, alle], _), written(else) | word(den), ( written(world) | word(annen) ) ).
someone(antall(noen, ting)) --> word(minst), word(noen).

permissions(Tree) -->
    maybe(one_of([den, en], _)),
    maybe(word(minst)),
    (   list(permission, Tree), marked(rettighetsord, _)
    |   next_word(word(_, Joined, _, _, _, _)), marked(rettighetsord, _),
        { member(Sign, [/, -]), atomic_list_concat([One, Two|More], Sign, Joined),
          maplist(right_by_word, [One, Two|More], Each), series(og, Each, Tree)
        }
    |   ( [] | list(permission, First), one_of([og, eller], Joint) ), \+ \+ noun(_, _, _), permission(Last),
        { var(First) -> Tree = Last ; Tree =.. [Joint, First, Last] }
    ),
    maybe(switched_on).

permission(Property) --> marked(rett, Property).

switched_on --> written_as([set, enabled]) | written(turned), word(på).

lettered(Description) -->
    letters(Each), one_of([for, til], _), audience_or_phrase(Who), { exactly(Who, Each, Description) }.

letters(Each) -->
    next_word(word(_, Lower, _, _, _, _)),
    { atom_chars(Lower, Chars), exclude(==(-), Chars, Letters), is_set(Letters), maplist(right, Letters, Each) }.

right_by_word(Word, Right) :- mark(Word, rett, Right), !.

right(r, lesbar).
right(w, skrivbar).
right(x, kjørbar).

%   Each of those named has these rights, and no other.
exactly(Who, Rights, Description) :-
    audiences(Who, Audiences),
    findall(Part,
            ( member(Audience, Audiences), right(_, Right), granted(Audience, Right, Has),
              ( memberchk(Right, Rights) -> Part = Has ; Part = ikke(Has) )
            ),
            Parts),
    conjoined(Parts, Description).
