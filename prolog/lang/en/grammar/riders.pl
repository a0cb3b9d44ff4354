:- encoding(utf8).
:- module(en_riders, [closing_rider//1, second_order//1]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/schema', [file_source/1, role/3, tree_source/1]).
:- use_module('../../../terms/trees', [class_word/2]).
:- use_module('../../common/grammar/dates', [duration//2]).
:- use_module('../../common/grammar/noun_phrases', [noun_phrase//2]).
:- use_module('../../common/grammar/nouns', [noun//3]).
:- use_module('../../common/grammar/texts', [name_part//1]).
:- use_module('../../common/own_rules', [own//1]).
:- use_module('../../common/terminals',
              [ any_words//0, charge//1, cue//1, end//0, marked//2, maybe//1, mentions//1, next_word//1, one_of//2,
                sense//1, sign//1, word//1, written//1, written_as//1
              ]).
:- use_module(places, [this_folder//0]).

/** <module> What English manuals add after a request
*/

%!  closing_rider(-Rider)// is nondet.
closing_rider(part(ting)) --> layout, maybe(for_the_sake_of_newlines).
closing_rider(part(ting)) --> written(being), written(careful), mentions([skall]), any_words, end.
closing_rider(not_here) --> word(utenom), ( this_folder | sign('.') ), ( sign('('), sign('.'), sign(')') | [] ).
closing_rider(part(ikke(verdiav(Path, del, Text)))) -->                 % "omitting results containing CVS"
    word(utenom), maybe(word(de)), written_as([resultat, sti]), ( written(innehold) | word(som), written(innehold) ),
    name_part(Text), { once(role(_, path, Path)) }.
closing_rider(part(Place)) --> own(somewhere(Folder)), { Place = i(Folder) }, charge(loose_rider).
closing_rider(shallow) --> word(bare), word(i), this_folder.
closing_rider(deep) --> own(with_subfolders).
closing_rider(shallow) --> own(without_subfolders).
closing_rider(part(klasse(Class))) --> word(bare), noun(klasse(Class), pl, bare), { tree_source(Class) }.
closing_rider(by_pattern) -->
    ( written(using) | word(med) ), maybe(word(en)), maybe(written(navn)), marked(mønster, _), \+ sense(text(_)).
closing_rider(part(ting)) -->                                           % what is not read is one warning anyway
    ( word(utenom) | marked(tystner, _) ), maybe(one_of([alle, noen], _)), maybe(word(den)), complaints.
closing_rider(whole_days) --> from_midnight.
closing_rider(part(måte(alphabetical))) -->
    word(i), maybe(one_of([en, den], _)), word(sortert), written(order), maybe(of_their_names).

complaints --> maybe(denial), ( marked(klage, _) | written_as([error, warning]), written_as([message, messages]) ).
complaints --> denial, written_as([message, messages]).

denial --> marked(rettighetsord, _), written(denied) | next_word(word(_, 'permission denied', _, _, _, _)).

of_their_names --> word(av), noun(Class, _, _), { class_word(Class, navn) }.

%   "counted from midnight", "considering the start of the day, not 24 hours"
from_midnight -->
    maybe(written_as([counted, counting, measured, considers, considering, consider])), maybe(word(fra)),
    (   written(midnight)
    |   maybe(word(den)), written_as([start, beginning]), word(av), maybe(word(den)), sense(unit(dag))
    |   sense(unit(dag)), written_as([start, starting])
    ),
    ( [] | maybe(sign(',')), maybe(word(og)), word(ikke), duration(24, time) ).

%   How a shell would part the names. It is said in many ways, but with few words.
layout --> layout_words, parting, layout_words.
layout --> sense(number(1)), word(per), written(linje).
layout --> one_of([i, på], _), ( word(en), maybe(written(single)) | sense(number(1)) ), written(linje).

layout_words --> [] | layout_word, layout_words.

layout_word --> marked(skilleord, _) | one_of([med, av, som, den, en, hver, ved, til, dem, deres, sist, etter], _).
layout_word --> noun(klasse(Noun), _, bare), { Noun == navn ; role(_, path, Noun) ; file_source(Noun) }.
layout_word --> written(instead), word(av), maybe(word(en)), parting.

parting --> marked(oppsett, _) | next_word(word(_, '\\0', _, _, _, _)).

for_the_sake_of_newlines -->
    sign('('), word(å), written_as([avoid, handle]), mentions([newline, newlines]), any_words, sign(')').

%!  second_order(-Rider)// is nondet.
%   "and print their paths", "and display all instances of this file", "and display the count"
second_order(Rider) -->
    cue(verb(Stem, Form)), { memberchk(Form, [impt, pres]), once(frame(Stem, order, _, asks(list, _))) },
    maybe(word(ut)),
    (   maybe(the_same), { Rider = part(ting) }
    |   maybe(one_of([den, deres], _)), maybe(word(samlet)), word(antall), maybe(of_them), { counting(Rider) }
    ).
second_order(Rider) -->
    cue(verb(tell, impt)), maybe(word(den)), ( [] | word(antall), word(av) ),
    ( [] | written(linje), maybe(of_the_output) | output, maybe(written(linje)), maybe(word(antall)) ),
    { counting(Rider) }.

counting(then(hvor_mange(lik(pronomen(de)), ting))).

the_same --> maybe(word(alle)), maybe(word(den)), output, maybe(of_them).
the_same --> one_of([deres, dens, den], _), maybe(written(fil)), written_as([location, locations]).
the_same -->
    one_of([deres, dens, den], _), noun(Class, _, bare),
    { class_word(Class, Noun), ( Noun == navn ; role(_, path, Noun) ) }.

output --> written_as([resultat, forekomst, output]).

of_the_output --> one_of([av, for, i], _), maybe(word(den)), output.

of_them --> word(av), noun_phrase(_, Phrase), { Phrase = pronomen(_) ; Phrase = antall(denne(_), klasse(_)) }.
