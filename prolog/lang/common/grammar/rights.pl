:- encoding(utf8).
:- module(rights, [rights//1, granted/3, audiences/2, for_whom//1, several_rights//1]).

:- use_module('../../../net/schema', [permission/1, role/3, trait/2]).
:- use_module('../../../terms/lexicon', [mark/3]).
:- use_module('../../../terms/trees', [description/2, members/3, series/3]).
:- use_module('../terminals',
              [end//0, marked//2, maybe//1, next_word//1, one_of//2, sense//1, sign//1, word//1, written//1]).
:- use_module(being, [audience_or_phrase//1]).
:- use_module(having, [value//1]).
:- use_module(nouns, [noun//3]).
:- use_module(series, [series//2]).

/** <module> Permissions as things that a file has
*/

%!  rights(-Description)// is nondet.
%   "skriverett for gruppen", "lese-, skrive- og kjørerett for alle", "777-rettigheter", "minst rettighetene 644"
rights(Description) -->
    \+ \+ ( maybe(one_of([både, enten, en, den, alle], _)), right(_) ),
    (   maybe(one_of([en, den], _)), series(right, Tree)
    |   word(alle), written(rettighet),
        { findall(Each, distinct(Each, mark(_, rett, Each)), All), series(og, All, Tree) }
    ),
    maybe(written(satt)),
    for_whom(Who),
    { granted(Who, Tree, Description) }.
rights(verdiav(Bits, lik, navn(Digits, Digits, quoted))) -->
    { once(role(_, bits, Bits)) },
    (   next_word(word(_, Joined, _, _, name, _)),
        { atomic_list_concat([Digits, Noun], -, Joined), sub_atom(Noun, 0, _, _, Bits) }
    |   next_word(word(Digits, _, _, _, _, _)), maybe(one_of([i, som], _)), noun(klasse(Bits), _, _)
    ),
    { atom_length(Digits, Length), between(3, 4, Length), atom_number(Digits, _) }.
rights(verdiav(Bits, Order, Standard)) -->
    { once(role(_, bits, Bits)) },
    maybe(word(den)), word(Word), { memberchk(Word-Order, [minst-minst, nøyaktig-lik, alle-minst]) },
    noun(klasse(Bits), _, _), maybe(word(i)), value(Standard).

right(Property) --> marked(rett, Property).
right(Property) --> sense(half(Word)), { mark(Word, rett, Property) }.
right(alle) --> written(rettighet), \+ \+ one_of([for, til], _).

%!  for_whom(-Who)// is nondet.
%   The whole list of them, or `none`.
for_whom(Who) --> one_of([for, til, av], _), audience_or_phrase(Who), \+ one_more.
for_whom(none) --> \+ ( one_of([for, til], _), \+ word(jeg) ).

one_more -->
    maybe(sign(',')), one_of([og, eller], _), maybe(word(deres)),
    ( noun(klasse(Noun), _, _), { trait(_, audience(Noun)) } | word(annen) ),
    ( end | sign(_) | one_of([og, men, eller, i, under], _) ).

%!  several_rights(-Description)// is nondet.
%   "lesbar og skrivbar for eieren"
several_rights(Description) -->
    series(permitting, Tree), { compound(Tree) }, for_whom(Who), { Who \== none, granted(Who, Tree, Description) }.

permitting(Property) --> sense(adjective(Property, _)), { permission(Property) }.

%!  granted(+Who, +Properties, -Description) is det.
%   With nobody named, it is enough that one of the bits is set. Several rights "for alle" are for each of the three.
granted(Who, Properties, Description) :-
    (   Who == none -> Audience = antall(noen, ting)
    ;   Who == antall(alle, ting), compound(Properties)
    ->  audiences(Who, All), series(og, All, Audience)
    ;   Audience = Who
    ),
    mapsubterms(granted_to(Audience), Properties, Granted),
    description(Granted, Description).

granted_to(Audience, Property, relasjon(Relation, Audience)) :-
    atom(Property), permission(Property),
    atomic_list_concat([Property, for], ' ', Relation).

%!  audiences(+Who, -Each) is det.
audiences(antall(alle, ting), All) :- !,
    findall(antall(den(sg), klasse(Each)), distinct(Each, trait(_, audience(Each))), Named),
    append(Named, [antall(andre, ting)], All).
audiences(Who, Each) :- members([og, både], Who, Each).
