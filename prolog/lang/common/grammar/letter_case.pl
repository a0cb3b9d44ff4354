:- encoding(utf8).
:- module(letter_case, [case_order//2, caseless//0, caseful//0, letter_case//0]).

:- use_module('../terminals',
              [maybe//1, next_word//1, one_of//2, sign//1, verb//1, word//1, written//1, written_as//1]).
:- use_module(riders, [supposing//0]).

/** <module> Whether capitals matter
*/

%!  case_order(+Order0, -Order)// is multi.
case_order(Order, Order) --> [].
case_order(lik, omtrent) --> caseless.

%!  caseless// is nondet.
%   "uansett store eller små bokstaver", "(store og små bokstaver spiller ingen rolle)"
caseless --> maybe(sign(',')), no_matter.
caseless --> sign('('), no_matter, sign(')').

no_matter --> word('uten hensyn til store bokstaver').
no_matter --> maybe(supposing), word(uansett), maybe(whether), letter_case.
no_matter --> maybe(one_of([med, i], _)), word(både), letter_case.
no_matter --> letter_case, word(uansett).
no_matter -->
    maybe(one_of([med, i], _)), written_as([stor, liten]), word(eller), written_as([stor, liten]),
    written(bokstav).
no_matter -->
    word(uansett), maybe(whether), sizes, next_word(word(Letter, _, _, _, _, _)),
    { atom_length(Letter, 1), is_alpha(Letter) }.

whether --> word(om), word(det), verb(vær).

%!  caseful// is nondet.
%   "med store bokstaver", "og skill mellom store og små bokstaver"
caseful --> word('med hensyn til store bokstaver').
caseful --> sign('('), caseful, sign(')').
caseful --> word(med), written_as([stor, liten]), written(bokstav).
caseful --> written(skill), one_of([mellom, på], _), letter_case.

letter_case --> written_as([bokstavstørrelse, skrivemåte]).
letter_case --> sizes, maybe(written(bokstav)).

sizes --> written_as([stor, liten]), ( one_of([og, eller], _), written_as([stor, liten]) | [] ).
sizes --> next_word(word(_, Both, _, _, _, _)), { memberchk(Both, ['store/små', 'små/store']) }.
