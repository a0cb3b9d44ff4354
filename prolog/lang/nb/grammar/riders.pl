:- encoding(utf8).
:- module(nb_riders, [rider//2, caseless//0, case_order//2, with_riders//2, entries/1]).

:- use_module('../../../net/net', [word/2]).
:- use_module('../../../net/schema', [column/4, file_source/1, folder_source/1, tree_source/1]).
:- use_module('../../../net/sources', [concept_sources/2]).
:- use_module('../../../terms/lexicon', [scale/3]).
:- use_module('../../../terms/trees', [class_word/2, head_words/2]).
:- use_module('../../common/riding', [ridden/3]).
:- use_module('../../common/terminals',
              [charge//1, marked//2, maybe//1, one_of//2, sense//1, sign//1, word//1, written//1, written_as//1]).
:- use_module(being, [event//1]).
:- use_module(degrees, [superlative//1]).
:- use_module(having, [known_noun//0]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2]).
:- use_module(nouns, [noun//3]).
:- use_module(places, [depth//1, location//1, place//1, with_subfolders//0, without_subfolders//0]).
:- use_module(series, [series//2]).

/** <module> What to leave out, how to group and in which order
*/

%!  rider(+Head, -Description)// is nondet.
%   One that asks for what is done anyway is `ting`.
rider(_, Order) --> maybe(sign(',')), ordering(Order).
rider(Head, Exclusion) --> maybe(sign(',')), exclusion(Head, Exclusion), maybe(sign(',')).
rider(_, Depth) --> sign(','), depth(Depth), maybe(sign(',')).
rider(Head, ting) --> { \+ folder_source(Head) }, with_subfolders.
rider(_, per(Attribute)) --> maybe(sign(',')), for_each, noun(Class, sg, bare), { class_word(Class, Attribute) }.

for_each --> written_as([per, pr]) | word(av), word(hver).
for_each --> written(fordelt), word(på) | written(gruppert), word(etter).

%   "utenom prosjekt", "men ikke i logg", "hopp over de skjulte"
exclusion(Head, utenom(Phrase)) -->
    { \+ column(_, Head, number(_), _) },
    ( word(utenom) | word(men), word(ikke), charge(but_not_as_exception) ),
    \+ marked(undernivå, _),
    left_out(Phrase).
exclusion(Head, utenom(Names)) -->                                      % but "mapper uten README.md" lack it
    { file_source(File), ( Head == ting ; concept_sources(is(Head), [File]) ) -> true },
    word(uten),
    series(folder_name, Names).

exclusion(Head, utenom(Phrase)) -->                                     % "filer uten pdf-filer"
    { Head \== ting, file_source(File), concept_sources(is(Head), [File]) },
    word(uten),
    noun_phrases(_, Phrase),
    { entries(Phrase) }.

%!  entries(+Phrase) is semidet.
%   Files or folders, which no file has.
entries(Phrase) :-
    ( Phrase = antall(Quantifier, Class), Quantifier \= ubest(sg) ; Phrase = en(Class, _) ),
    head_words(Class, [Head|_]),
    concept_sources(is(Head), [Source]), tree_source(Source), !.

left_out(antall(alle, Place)) --> maybe(one_of([de, dem, det, alt], _)), place(Place).
left_out(Names) --> { folder_source(_) }, series(folder_name, Names).
left_out(Phrase) --> noun_phrases(_, Phrase).

folder_name(navn(Key, Text, nearby)) --> sense(nearby(Key, Text)), { \+ column(_, Key, _, _) }.
folder_name(Name) --> \+ known_noun, location(Name), { Name = navn(_, _, _) }.
folder_name(en(klasse(Folder), Name)) --> noun_phrase(_, en(klasse(Folder), Name)), { folder_source(Folder) }.

%!  with_riders(+Question0, -Question)// is multi.
%   Riders at the end hold for the whole request, whatever noun they follow.
with_riders(Question, Question) --> [].
with_riders(Question0, Question) -->
    maybe(sign(',')), maybe(one_of([men, og], _)),
    last_rider(Rider),
    { ridden(Question0, Rider, Question1) },
    with_riders(Question1, Question).

last_rider(shallow) --> without_subfolders.
last_rider(caseless) --> caseless.
last_rider(deep) --> word(rekursivt) | with_subfolders, charge(loose_rider).
last_rider(part(ting)) --> one_of([også, inkludert], _), maybe(word(de)), written(skjult), maybe(noun(_, pl, _)).
last_rider(part(Part)) --> exclusion(ting, Part) | depth(Part).
last_rider(part(utenom(Phrase))) --> word(uten), noun_phrases(_, Phrase), { entries(Phrase) }.
last_rider(part(Part)) --> ordering(Part), charge(loose_rider).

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

%!  case_order(+Order0, -Order)// is multi.
case_order(Order, Order) --> [].
case_order(lik, omtrent) --> caseless.

%!  caseless// is nondet.
%   "uansett store eller små bokstaver"
caseless --> maybe(sign(',')), word(uansett), letter_case.
caseless --> word('uten hensyn til store bokstaver').

letter_case --> written(bokstavstørrelse).
letter_case --> written_as([stor, liten]), ( one_of([og, eller], _), written_as([stor, liten]) | [] ), written(bokstav).
