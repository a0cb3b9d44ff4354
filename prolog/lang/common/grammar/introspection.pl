:- encoding(utf8).
:- module(introspection, [introspection//1, topic//1]).

:- use_module('../own_rules', [own//1]).
:- use_module('../terminals', [maybe//1, mentions//1, next_word//1, one_of//2, written//1, written_as//1]).
:- use_module(names, [name//2]).
:- use_module(noun_phrases, [noun_phrase//2]).
:- use_module(nouns, [noun//3]).
:- use_module(orders, [courtesy//0]).

/** <module> Questions about softran's own knowledge

These are set phrases, and the only sentences that are about "du".
*/

%!  introspection(-Question)// is nondet.
%   "Hva kan jeg spørre om?" is `emner`, and "Hva vet du om Pus?" is om(Topic).
introspection(Question) -->
    mentions([du, softran, om, beskriv, beskrive, spørre, spør, spørje, spørja, stille]),
    set_phrase(Question).
introspection(Question) --> own(introspection(Question)).

set_phrase(emner) --> what_is_known, maybe(written(om)).
set_phrase(emner) --> what, softran_can, ability.
set_phrase(om(Topic)) --> ( what_is_known | tell_me ), written(om), topic(Topic).
set_phrase(om(Topic)) --> maybe(could_you), written_as([beskriv, beskrive]), topic(Topic).

what_is_known --> what, either_order(written(du), written_as([vet, veit, kan, forstår, skjønner])).
what_is_known --> what, either_order(written(du), written(har)), written(lært).
what_is_known --> what, softran_can, telling, maybe(me).
what_is_known --> what, one_may, written_as([spørre, spør, spørje, spørja, stille]), maybe(written(du)).

%   "Hva", "Hva slags spørsmål", "Si meg hva"
what --> maybe(show_me), ( written(hva) | written(hvilke), kind | written(hva), written(slags), kind ).

kind --> written_as([spørsmål, ting, emner]).

one_may --> either_order(written_as([jeg, man, en, vi]), written(kan)).
one_may --> either_order(written(det), written(går)), written(an), written(å).
one_may --> either_order(written(det), written(er)), written_as([mulig, lov]), written(å).

softran_can --> either_order(written_as([du, softran]), written(kan)).

ability --> written_as([svare, svara]), written(på).
ability --> written(hjelpe), maybe(me), written(med).
ability --> written_as([gjøre, gjere]).

tell_me --> maybe(could_you), telling, maybe(me), maybe(written_as([litt, noe, mer, alt])), maybe(you_know).
tell_me --> written_as([vet, veit]), written(du), written(noe).
tell_me --> maybe(show_me), written_as([informasjon, info, detaljer, opplysninger]).
tell_me --> show_me, written_as([alt, det]), you_know.

you_know --> written(du), written_as([vet, veit]).

show_me --> courtesy, maybe(me).

could_you --> written(kan), written(du).

telling --> written_as([fortell, si]).

me --> written(jeg).

%   A question has its verb first, and an embedded one its subject.
either_order(Subject, Verb) --> Verb, Subject | Subject, Verb.

%!  topic(-Topic)// is nondet.
topic(klasse(Noun)) -->                                 % "katter", "en katt", "kattene"
    maybe(one_of([en, alle], _)),
    noun(klasse(Noun), Number, Form),
    { Number-Form \== sg-definite }.
topic(hva(Phrase)) -->                                  % "Pus", "meg", "den største filen"
    noun_phrase(_, Phrase),
    { Phrase = antall(Quantifier, _) -> memberchk(Quantifier, [den(sg), denne(sg)]) ; true }.
topic(Name) -->                                         % one that nothing goes by
    \+ misspelt_noun,
    name(plain, Name).

misspelt_noun --> next_word(word(_, _, _, _, lower, Readings)), { memberchk(r(_, subst, _, spelling(_, _)), Readings) }.
