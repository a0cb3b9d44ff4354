:- encoding(utf8).
:- module(remarks, [needless//0, from_midnight//0]).

:- use_module('../../../net/schema', [file_source/1, role/3]).
:- use_module('../../../terms/lexicon', [unit/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ end//0, marked//2, maybe//1, next_word//1, one_of//2, sense//1, sign//1, word//1, written//1,
                written_as//1
              ]).
:- use_module(dates, [duration//2]).
:- use_module(modifiers, [modifier//2]).
:- use_module(nouns, [noun//3]).

/** <module> What people who know a shell add to a request
*/

%!  needless// is nondet.
%   It asks for what is done anyway, or for a layout that only matters to a shell.
needless --> one_of([også, inkludert], _), maybe(word(de)), written(skjult), maybe(noun(_, pl, _)).
needless -->                                                            % none was left out
    one_of([også, inkludert], _), one_of([de, dem, disse], _), { file_source(File) }, \+ \+ one_of([som, med], _),
    modifier(File, _).
needless --> word(i), sense(unit(Unit)), { unit(Unit, data, _) }.
needless --> maybe(one_of([i, med, som, på], _)), maybe(word(en)), marked(visning, _), maybe(written_as([type, form])).
needless -->                                                            % what is not read is one warning anyway
    ( one_of([utenom, uten], _) | marked(tystner, _) ), maybe(one_of([alle, noen], _)), maybe(word(den)), complaints.
needless --> word(med), noun(part(_, navn), _, _), ( written_as([foran, over]) | \+ \+ end ).
needless -->                                                            % links are not followed unless asked for
    ( word(ikke) | word(uten), maybe(word(å)) | written(gjør), word(ikke) ),
    written_as([følg, følge]), maybe(written(symbolsk)), marked(følges, _).
needless -->
    ( word(uten) | word(med), word(ingen) ), maybe(one_of([den, en], _)), marked(kant, _), marked(skråstrek, _).
needless --> layout.

complaints --> marked(klage, _), maybe(about_access).
complaints --> own(complaints).

about_access --> one_of([om, for, på], _), maybe(written(manglende)), written_as([tilgang, rettighet]).

%   How to part the names is said in many ways, but with few words.
layout --> layout_words, parting, layout_words.
layout -->
    ( sense(number(1)) | word(en) ), maybe(noun(_, sg, bare)),
    ( written_as([per, pr]) | word(på), word(hver) ), written(linje).
layout --> one_of([i, på], _), ( word(en), maybe(written(single)) | sense(number(1)) ), written(linje).

layout_words --> [] | layout_word, layout_words.

layout_word --> marked(skilleord, _) | one_of([med, av, som, den, en, hver, ved, til, dem, deres, sist, etter], _).
layout_word --> noun(klasse(Noun), _, bare), { Noun == navn ; role(_, path, Noun) ; file_source(Noun) }.
layout_word --> written(instead), word(av), maybe(word(en)), parting.

parting --> marked(oppsett, _) | next_word(word(_, '\\0', _, _, _, _)).

%!  from_midnight// is nondet.
%   "regnet fra midnatt", "fra starten av dagen, ikke 24 timer"
from_midnight -->
    maybe(marked(regnet, _)), maybe(word(fra)),
    (   written(midnatt)
    |   maybe(word(den)), marked(begynnelse, _), one_of([av, på], _), maybe(word(den)), sense(unit(dag))
    |   sense(unit(dag)), marked(begynnelse, _)
    ),
    ( [] | maybe(sign(',')), maybe(word(og)), word(ikke), duration(24, time) ).
