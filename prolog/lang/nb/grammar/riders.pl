:- encoding(utf8).
:- module(nb_riders, [rider//2, place//1, location//1, depth//1, with_subfolders//0, caseless//0, case_order//2]).

:- use_module('../../../net/net', [word/2]).
:- use_module('../../../net/schema', [file_source/1, folder_source/1, role/3]).
:- use_module('../../../terms/lexicon', [scale/3]).
:- use_module('../../common/terminals',
              [ charge//1, charge_if//2, marked//2, maybe//1, one_of//2, sense//1, sign//1, word//1, written//1,
                written_as//1
              ]).
:- use_module(amounts, [bound//1]).
:- use_module(being, [event//1]).
:- use_module(degrees, [superlative//1]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2]).
:- use_module(nouns, [noun//3]).
:- use_module(series, [series//2]).

/** <module> Where to look, what to leave out, and in which order
*/

%!  rider(+Head, -Description)// is nondet.
%   One that asks for what is done anyway is `ting`.
rider(_, Order) --> maybe(sign(',')), ordering(Order).
rider(_, ikke(Description)) -->                                         % "utenom prosjekt", "men ikke i logg"
    maybe(sign(',')),
    ( word(utenom) | word(men), word(ikke), charge(but_not_as_exception) ),
    ( noun_phrases(_, Phrase), { Description = lik(Phrase) } | maybe(one_of([de, dem], _)), place(Description) ),
    maybe(sign(',')).
rider(_, Depth) --> sign(','), depth(Depth), maybe(sign(',')).
rider(Head, ting) --> { \+ folder_source(Head) }, with_subfolders.

%   "sortert etter størrelse, minst først"
ordering(ting) --> alphabetically.
ordering(topp(Direction, alle, Measure)) -->
    ( word(sortert) | charge(order_without_sortert) ),
    word(etter), ( noun(klasse(Attribute), _, _) | event(Attribute) ),
    { word(Attribute, _), Attribute \== navn },
    { Attribute == dato, file_source(_) -> Measure = når ; Measure = Attribute },
    ( { Direction = opp } | first_in_order(Way, Scale), { direction_on(Measure, Scale, Way, Direction) } ).
ordering(topp(Direction, alle, Measure)) -->
    ( word(sortert) | charge(order_without_sortert) ),
    first_in_order(Direction, Measure).

alphabetically --> maybe(word(sortert)), ( word(alfabetisk) | word(etter), noun(klasse(navn), sg, _) ).

first_in_order(Direction, skala(Adjective)) -->
    maybe(sign(',')), maybe(word(med)), maybe(one_of([den, de], _)),
    superlative(topp(Direction, 1, skala(Adjective))),
    word(først).

%   "nyest" is the least alder, but the latest dato.
direction_on(Measure, skala(Adjective), Way, Direction) :-
    ( Measure == når -> Attribute = dato ; Attribute = Measure ),
    ( scale(Adjective, Attribute, Found) -> Direction = Found ; Direction = Way ).

%!  place(-Description)// is nondet.
%   "i bilder", "under /etc", "direkte i dokumenter", "her", "i prosjekt uten undermapper"
place(direkte_i(Place)) --> directly, somewhere(Place).
place(direkte_i(pronomen(her))) --> word(øverst).
place(Description) -->
    somewhere(Place),
    (   with_subfolders, { Description = i(Place) }
    |   without_subfolders, { Description = direkte_i(Place) }
    |   { Description = i(Place) }
    ).
place(ikke(i(Place))) --> word(utenfor), series(location, Place).

directly --> maybe(word(bare)), ( word(direkte) | word(øverst) | written(rett) ).

somewhere(pronomen(her)) --> word(her).
somewhere(pronomen(der)) --> word(der).
somewhere(Place) --> one_of([i, under], _), series(location, Place).

%!  location(-Phrase)// is nondet.
location(navn(Key, Text, plain)) --> sense(folder(Key, Text)).
location(navn('.', '.', file)) --> sign('.').
location(Place) -->
    ( \+ subfolders -> [] ; charge(class_as_place) ),
    noun_phrase(_, Place),
    charge_if(Place = antall(ubest(_), klasse(_)), class_as_place).

%!  with_subfolders// is nondet.
%   "og alle undermapper", ", undermapper medregnet"
with_subfolders -->
    maybe(sign(',')),
    ( one_of([og, med, eller, også, inkludert], _), maybe(word(i)), subfolders | subfolders, word(inkludert) ),
    maybe(word(inkludert)), maybe(sign(',')).

without_subfolders --> word(direkte), \+ somewhere(_).
without_subfolders -->
    maybe(sign(',')),
    ( one_of([uten, utenom], _) | maybe(one_of([men, og], _)), word(ikke) ), maybe(word(i)),
    subfolders, maybe(sign(',')).

subfolders -->
    maybe(word(alle)), ( one_of([dens, sin, deres], _) | written(tilhørende) | [] ),
    marked(undernivå, _), maybe(one_of([sin, dens], _)).

%!  depth(-Description)// is nondet.
%   "høyst to nivåer ned"
depth(verdiav(Depth, Order, verdi(Count))) -->
    ( bound(Order) | word(ikke), word(mer), word(enn), { Order = høyst } | { Order = lik } ),
    ( sense(number(Count)) | word(en), { Count = 1 } ),
    written(nivå), written_as([ned, nede, dyp]),
    { once(role(_, depth, Depth)) }.

%!  case_order(+Order0, -Order)// is multi.
case_order(Order, Order) --> [].
case_order(lik, omtrent) --> caseless.

%!  caseless// is nondet.
%   "uansett store eller små bokstaver"
caseless --> maybe(sign(',')), word(uansett), letter_case.
caseless --> word('uten hensyn til store bokstaver').

letter_case --> written(bokstavstørrelse).
letter_case --> written_as([stor, liten]), ( one_of([og, eller], _), written_as([stor, liten]) | [] ), written(bokstav).
