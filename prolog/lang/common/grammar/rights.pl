:- encoding(utf8).
:- module(rights, [rights//1, special_bit//1, permissions//2, several_rights//1, for_whom//1, granted/4]).

:- use_module('../../../net/schema', [permission/1, role/3, trait/2]).
:- use_module('../../../terms/lexicon', [mark/3]).
:- use_module('../../../terms/trees', [conjoined/2, description/2, members/3, series/3]).
:- use_module('../terminals',
              [ charge//1, end//0, marked//2, maybe//1, next_word//1, one_of//2, sense//1, sign//1, word//1, written//1,
                written_as//1
              ]).
:- use_module(being, [audience_or_phrase//1]).
:- use_module(degrees, [intensifier//0]).
:- use_module(having, [value//1]).
:- use_module(nouns, [noun//3]).
:- use_module(series, [series//2]).

/** <module> Permissions as things that a file has
*/

%!  rights(-Description)// is nondet.
%   "skriverett for gruppen", "lese-, skrive- og kjørerett for alle", "777-rettigheter", "minst rettighetene 644"
rights(Description) --> { once(role(_, bits, Bits)) }, ( in_words(Description) | in_digits(Bits, Description) ).

in_words(Description) -->
    ( \+ \+ word(alle) -> \+ \+ ( permissions(_, _), one_of([for, til], _) ) ; [] ),
    permissions(How, Tree), for_whom(Who), maybe(switched_on),
    { granted(How, Who, Tree, Has) },
    (   { Description = Has }
    |   maybe(sign(',')), word(men), word(ikke), for_whom(Others),
        { Who \== none, Others \== none, granted(How, Others, Tree, Lacks), Description = både(Has, ikke(Lacks)) }
    ).
in_words(Description) -->                                               % "alle kjørebitene satt"
    word(alle), maybe(sense(number(3))), permissions(at_least, Tree), \+ one_of([for, til], _),
    { granted(at_least, antall(alle, ting), Tree, Description) }.
in_words(ikke(Description)) --> word(ingen), in_words(Description).
in_words(egenskap(Mark)) --> maybe(one_of([den, en], _)), special_bit(Mark).
in_words(Description) -->                                               % "rwx for eieren og r for andre"
    ( [] | maybe(word(den)), marked(rettighetsord, _) ), series(lettered, Tree), { description(Tree, Description) }.

in_digits(Bits, verdiav(Bits, lik, navn(Digits, Digits, quoted))) -->
    (   next_word(word(_, Joined, _, _, name, _)),
        { atomic_list_concat([Digits, Noun], -, Joined), sub_atom(Noun, 0, _, _, Bits) }
    |   next_word(word(Digits, _, _, _, _, _)), maybe(one_of([i, som], _)), noun(klasse(Bits), _, _)
    |   next_word(word(Digits, _, _, _, number(_), _)), \+ noun(_, _, _), \+ sense(unit(_)), \+ word(i),
        { atom_codes(Digits, Codes), forall(member(Code, Codes), between(0'0, 0'7, Code)) }, charge(bare_mode)
    |   maybe(intensifier), written_as([åpen, full, alle]), noun(klasse(Bits), pl, _), \+ one_of([for, til], _),
        ( [] | sign('('), sense(number(777)), sign(')') ), { Digits = '777' }
    ),
    { atom_length(Digits, Length), between(3, 4, Length), atom_number(Digits, _) }.
in_digits(Bits, verdiav(Bits, Order, Standard)) -->
    maybe(word(den)), word(Word), { memberchk(Word-Order, [minst-minst, nøyaktig-lik, alle-minst]) },
    maybe(word(disse)), noun(klasse(Bits), _, _), maybe(word(i)), maybe(sign(:)), value(Standard).

%!  special_bit(-Mark)// is nondet.
%   "suid-biten satt", "sticky bit"
special_bit(Mark) -->
    ( sense(adjective(Mark, _)) | noun(klasse(Mark), _, _) ), { mark(Mark, merke, _) },
    maybe(marked(rettighetsord, _)), maybe(switched_on).

%!  permissions(-How, -Rights)// is nondet.
%   How is `at_least`, or `exactly` for "bare leserett".
permissions(How, Tree) -->
    \+ \+ ( maybe(one_of([bare, minst], _)), maybe(one_of([både, enten, en, den], _)), right(_) ),
    ( maybe(word(minst)), { How = at_least } | word(bare), { How = exactly } ),
    maybe(one_of([en, den], _)), series(right, Tree), maybe(marked(rettighetsord, _)), maybe(switched_on).
permissions(at_least, Tree) -->
    ( word(alle) | written(full) ), written(rettighet),
    { findall(Each, letter(_, Each), All), series(og, All, Tree) }.

right(Right) --> marked(rett, Right).
right(Right) --> sense(half(Word)), { mark(Word, rett, Right) }.
right(Rights) -->                                                       % "read/write"
    next_word(word(_, Joined, _, _, _, _)),
    { member(Sign, [/, -]), atomic_list_concat([One, Two|More], Sign, Joined),
      maplist(right_by_word, [One, Two|More], Each), series(og, Each, Rights)
    }.

right_by_word(Word, Right) :- mark(Word, rett, Right), !.

switched_on --> marked(påslått, _) | word(på), \+ \+ ( end | sign(_) | word(og) ).

lettered(Description) -->
    next_word(word(_, Lower, _, _, _, _)),
    { atom_length(Lower, Length), Length =< 3, atom_chars(Lower, Chars), exclude(==(-), Chars, Letters),
      is_set(Letters), maplist(letter, Letters, Each), series(og, Each, Tree)
    },
    maybe(marked(rettighetsord, _)), for_whom(Who), { granted(exactly, Who, Tree, Description) }.

letter(r, lesbar).
letter(w, skrivbar).
letter(x, kjørbar).

%!  for_whom(-Who)// is nondet.
%   The whole list of them, or `none`.
for_whom(Who) --> one_of([for, til, av], _), audience_or_phrase(Who), \+ one_more.
for_whom(Who) -->                                                       % "for gruppen eller for andre"
    one_of([for, til, av], Link), audience_or_phrase(First), one_of([og, eller], Junction), \+ \+ word(Link),
    for_whom(Rest), { Who =.. [Junction, First, Rest] }.
for_whom(none) --> \+ ( one_of([for, til], _), \+ word(jeg) ).

one_more -->
    maybe(sign(',')), one_of([og, eller], _), maybe(word(deres)),
    ( noun(klasse(Noun), _, _), { trait(_, audience(Noun)) } | word(annen) ),
    ( end | sign(_) | one_of([og, men, eller, i, under], _) ).

%!  several_rights(-Description)// is nondet.
%   "lesbar og skrivbar for eieren"
several_rights(Description) -->
    series(permitting, Tree), { compound(Tree) },
    for_whom(Who), { Who \== none, granted(at_least, Who, Tree, Description) }.

permitting(Property) --> sense(adjective(Property, _)), { permission(Property) }.

%!  granted(+How, +Who, +Rights, -Description) is semidet.
%   With nobody named, it is enough that one of the bits is set. Several rights "for alle" are for each of the three.
granted(at_least, Who, Rights, Description) :-
    (   Who == none -> Audience = antall(noen, ting)
    ;   Who == antall(alle, ting), compound(Rights) -> audiences(Who, All), series(og, All, Audience)
    ;   Audience = Who
    ),
    mapsubterms(granted_to(Audience), Rights, Granted),
    description(Granted, Description).
granted(exactly, Who, Rights, Description) :-
    Who \== none,
    audiences(Who, Audiences), members([og, både], Rights, Given), maplist(atom, Given),
    findall(Part,
            ( member(Audience, Audiences), letter(_, Right), granted_to(Audience, Right, Has),
              ( memberchk(Right, Given) -> Part = Has ; Part = ikke(Has) )
            ),
            Parts),
    conjoined(Parts, Description).

granted_to(Audience, Property, relasjon(Relation, Audience)) :-
    atom(Property), permission(Property),
    atomic_list_concat([Property, for], ' ', Relation).

audiences(antall(alle, ting), All) :- !,
    findall(antall(den(sg), klasse(Each)), distinct(Each, trait(_, audience(Each))), Named),
    append(Named, [antall(andre, ting)], All).
audiences(Who, Each) :- members([og, både], Who, Each).
