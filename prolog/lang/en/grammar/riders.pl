:- encoding(utf8).
:- module(en_riders, [closing_rider//1, second_order//1, complaints//0]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/schema', [file_source/1, role/3]).
:- use_module('../../../terms/trees', [class_word/2]).
:- use_module('../../common/grammar/noun_phrases', [noun_phrase//2]).
:- use_module('../../common/grammar/nouns', [noun//3]).
:- use_module('../../common/grammar/texts', [name_part//1]).
:- use_module('../../common/own_rules', [own//1]).
:- use_module('../../common/terminals',
              [ any_words//0, charge//1, cue//1, end//0, marked//2, maybe//1, mentions//1, next_word//1, one_of//2,
                sense//1, sign//1, word//1, written//1, written_as//1
              ]).

/** <module> What English manuals add after a request
*/

%!  closing_rider(-Rider)// is nondet.
closing_rider(part(ting)) --> for_the_sake_of_newlines.
closing_rider(part(ting)) --> written(being), written(careful), mentions([skall]), any_words, end.
closing_rider(part(ikke(verdiav(Path, del, Text)))) -->                 % "omitting results containing CVS"
    word(utenom), maybe(word(de)), written_as([resultat, sti]), ( written(innehold) | word(som), written(innehold) ),
    name_part(Text), { once(role(_, path, Path)) }.
closing_rider(part(Place)) --> own(somewhere(Folder)), { Place = i(Folder) }, charge(loose_rider).
closing_rider(deep) --> own(with_subfolders).
closing_rider(shallow) --> \+ word(bare), own(without_subfolders).
closing_rider(part(ting)) --> word(bare), \+ \+ ( end | sign(_) ), charge(loose_rider).
closing_rider(by_pattern) -->
    ( written(using) | word(med) ), maybe(word(en)), maybe(written(navn)), marked(mønster, _), \+ sense(text(_)).
closing_rider(part(måte(alphabetical))) -->
    word(i), maybe(one_of([en, den], _)), word(sortert), written(order), maybe(of_their_names).

%!  complaints// is nondet.
complaints --> maybe(denial), written_as([error, warning]), written_as([message, messages]).
complaints --> written(error), written_as([reporting, output]).
complaints --> denial, marked(klage, _).
complaints --> denial, written_as([message, messages]).

denial --> marked(rettighetsord, _), written(denied) | next_word(word(_, 'permission denied', _, _, _, _)).

of_their_names --> word(av), noun(Class, _, _), { class_word(Class, navn) }.

for_the_sake_of_newlines -->
    word(å), written_as([avoid, handle]), mentions([newline, newlines]), any_words, \+ \+ ( end | sign(')') ).

%!  second_order(-Rider)// is nondet.
%   "and print their paths", "and display all instances of this file"
second_order(part(ting)) -->
    cue(verb(Stem, Form)), { memberchk(Form, [impt, pres]), once(frame(Stem, order, _, asks(list, _))) },
    maybe(word(ut)), maybe(the_same).
second_order(part(måte(reversed))) --> written(reverse), cue(verb(sorter, impt)), maybe(word(dem)).
second_order(then(hvor_mange(lik(pronomen(de)), ting))) -->
    cue(verb(tell, impt)), maybe(word(den)), ( [] | word(antall), word(av) ),
    ( [] | written(linje), maybe(of_the_output) | output, maybe(written(linje)), maybe(word(antall)) ).

the_same --> maybe(word(alle)), maybe(word(den)), output, maybe(of_them).
the_same -->
    maybe(word(bare)), maybe(word(den)), written_as([matched, matching]), noun(Class, _, _),
    { class_word(Class, Noun), ( Noun == navn ; file_source(Noun) ) }.
the_same -->
    maybe(word(bare)), maybe(word(den)), noun(Class, _, _), { class_word(Class, navn) },
    word(av), maybe(word(den)), written_as([matched, matching]), noun(klasse(File), _, _), { file_source(File) }.
the_same --> one_of([deres, dens, den], _), maybe(noun(_, sg, bare)), written_as([location, locations]).
the_same -->
    one_of([deres, dens, den], _), noun(Class, _, bare),
    { class_word(Class, Noun), ( Noun == navn ; role(_, path, Noun) ) }.

output --> written_as([resultat, forekomst, output]).

of_the_output --> one_of([av, for, i], _), maybe(word(den)), output.

of_them --> word(av), noun_phrase(_, Phrase), { Phrase = pronomen(_) ; Phrase = antall(denne(_), klasse(_)) }.
