:- encoding(utf8).
:- module(politeness, [opening//0, closing//0]).

:- use_module('../terminals',
              [charge//1, maybe//1, one_of//2, sense//1, sign//1, verb//1, word//1, written//1, written_as//1]).

/** <module> Greetings and thanks

They stand first or last, and mean nothing. Words that mean nothing anywhere are FYLL in the lexicon.
*/

%!  opening// is multi.
%   "Hei, ...", "God morgen! ...", "Unnskyld, men ...", "Du, ..."
opening --> [].
opening --> greeting, maybe(pause), opening.

greeting --> one_of([hei, unnskyld, ok], _), maybe(addressee).
greeting --> written(god), written_as([dag, morgen, kveld, formiddag, ettermiddag]), \+ verb(_).
greeting --> word(du), sign(',').
greeting --> one_of([men, så], _), charge(leading_conjunction).

addressee --> word(du) | written(softran).

pause --> sign(',') | sign(!) | sign('.').

%!  closing// is multi.
%   "..., takk", "..., er du snill", "... for meg"
closing --> [].
closing --> maybe(sign(',')), thanks, closing.

thanks --> maybe(sense(number(1000))), word(takk).
thanks --> word(for), word(jeg) | written(to), word(jeg).
