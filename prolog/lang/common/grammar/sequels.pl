:- encoding(utf8).
:- module(sequels, [with_riders//2, first_rider//1, walking//1]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/schema',
              [ file_source/1, host_source/1, item_source/2, reported/3, role/3, tree_source/1, volume_source/1,
                whole_source/1
              ]).
:- use_module('../../../terms/trees', [class_word/2, head_of/2, statement/1]).
:- use_module('../own_rules', [own//1]).
:- use_module('../riding', [ridden/3]).
:- use_module('../terminals',
              [ charge//1, cue//1, end//0, marked//2, maybe//1, one_of//2, sense//1, sign//1, verb//1, word//1,
                written//1, written_as//1
              ]).
:- use_module(depths, [depth//1]).
:- use_module(letter_case, [caseful//0, caseless//0]).
:- use_module(modifiers, [modifier//2]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2]).
:- use_module(nouns, [noun//3]).
:- use_module(orders, [order//1]).
:- use_module(places, [location//1, place//1, this_folder//0, with_subfolders//0, without_subfolders//0]).
:- use_module(remarks, [from_midnight//0, needless//0]).
:- use_module(riders, [entries/1, exclusion//2, left_out//1, ordering//1]).
:- use_module(series, [list//2]).
:- use_module(showing, [columns//1, shown//1, when_asked//1]).
:- use_module(wh_questions, [wh_question//2]).

/** <module> What follows a whole request: a rider, or a second order about the same things
*/

%!  with_riders(+Question0, -Question)// is multi.
%   Riders at the end hold for the whole request, whatever noun they follow.
with_riders(Question, Question) --> [].
with_riders(Question0, Question) -->
    { \+ statement(Question0) },
    (   maybe(pause), ( \+ ( \+ \+ word(og), depth(_) ), one_of([men, og], _) | [] ), last_rider(Rider)
    |   sign('('), last_rider(Rider), sign(')')
    |   ( maybe(sign(',')), one_of([og, men], _) | pause ), maybe(one_of([så, også], _)), sequel(Rider)
    ),
    { ridden(Question0, Rider, Question1) },
    with_riders(Question1, Question).

with_riders(Question, på_maskin(Machine, Question)) -->
    { \+ statement(Question), Question \= og_med(_), Question \= choice(_) },
    word(på), charge(loose_rider), noun_phrase(_, Machine),
    { head_of(Machine, Noun), ( whole_source(Noun) ; host_source(Host), memberchk(Noun, [Host, ting]) ) -> true }.

pause --> sign(',') | sign('.') | sign(;) | sign(?).

%!  first_rider(-Rider)// is nondet.
%   "Følg lenker og (finn ...)", "Gå gjennom logg og (finn ...)"
first_rider(part(måte(How))) --> walking(How), ( maybe(sign(',')), word(og) | sign(',') ).
first_rider(part(Part)) --> exclusion(ting, Part), ( maybe(sign(',')), word(og) | sign(',') ).
first_rider(part(Class)) -->                                            % "Av filene over 10 kB, (vis den største)"
    one_of([av, blant], _), noun_phrase(pl, antall(Quantifier, Class)), sign(','),
    { entries(antall(Quantifier, Class)) }.
first_rider(part(ting)) --> \+ \+ marked(tystner, _), needless, ( maybe(sign(',')), word(og) | sign(',') ).
first_rider(part(Order)) -->
    cue(verb(sorter, impt)), ordering(Order), { Order = topp(_, alle, _) }, maybe(sign(',')), word(og).
first_rider(part(i(Place))) -->
    cue(verb(Stem, impt)), { memberchk(Stem, [gå, se, søk, let]) },
    maybe(word(inn)), one_of([i, til, gjennom], _), list(location, Place), maybe(with_subfolders),
    maybe(sign(',')), word(og).

last_rider(shallow) --> \+ word(bare), without_subfolders.
last_rider(shallow) --> word(bare), word(i), this_folder.
last_rider(caseless) --> caseless.
last_rider(caseful) --> caseful.
last_rider(deep) --> word(rekursivt) | with_subfolders, charge(loose_rider).
last_rider(part(ting)) --> needless.
last_rider(no_longer) --> written(lenger).
last_rider(one_is_enough) --> word(totalt), charge(loose_rider).        % "har flest filer totalt"
last_rider(also) --> word(også).
last_rider(any_type) --> word(uansett), noun(klasse(Type), sg, _), { once(role(_, extension, Type)) }.
last_rider(part(ikke(egenskap(Property)))) -->                          % "ikke skjulte"
    one_of([ikke, uten], _), maybe(word(de)), sense(adjective(Property, pl)), \+ \+ end,
    { once(reported(_, Property, _)) }.
last_rider(whole_days) --> from_midnight.
last_rider(not_here) -->
    word(utenom), ( this_folder | word(denne) | sign('.') ), ( sign('('), sign('.'), sign(')') | [] ).
last_rider(part(klasse(Class))) --> word(bare), noun(klasse(Class), pl, _), { tree_source(Class) }.
last_rider(each_once) --> word(uten), written(duplikat).
last_rider(part(Some)) -->                                              % "men bare blant filer under 10 kB"
    word(bare), ( word(blant) | charge(loose_rider) ), noun_phrase(pl, antall(Quantifier, Some)),
    { Some = både(_, _), entries(antall(Quantifier, Some)) }.
last_rider(part(Said)) --> word(bare), one_of([de, dem, disse], _), modifier(ting, Said).
last_rider(sorted) --> word(sortert), \+ \+ end.
last_rider(part(Part)) --> exclusion(ting, Part) | maybe(word(bare)), depth(Part) | columns(Part).
last_rider(part(utenom(Those))) --> word(ikke), \+ \+ one_of([noe, de, dem], _), left_out(Those).
last_rider(part(utenom(Phrase))) --> one_of([uten, ikke], _), noun_phrases(_, Phrase), { entries(Phrase) }.
last_rider(part(Part)) --> ordering(Part), charge(loose_rider).
last_rider(part(måte(How))) --> walking(How).
last_rider(part(topp(ned, Count, rekke))) -->                           % "maks ti stykker"
    one_of([høyst, bare], _), maybe(word(de)), sense(number(Count)), { integer(Count), Count > 0 },
    ( written_as([stykke, treff]) | word(første) ).
last_rider(lines(verdiav(nummer, Order, verdi(Number)))) -->
    (   ( word(fra), maybe(inclusive) | marked(begynnelse, _), one_of([ved, fra, på], _) ), item,
        sense(number(Number)), { Order = minst }
    |   word(til), maybe(inclusive), item, sense(number(Number)), { Order = høyst }
    |   one_of([uten, utenom], _), maybe(one_of([de, den], _)), ( sense(number(Number)) | { Number = 1 } ),
        word(første), maybe(item), { Order = over }
    ).
last_rider(value(Attribute)) -->                                        % "bare filnavnet"
    word(bare), noun(Class, _, _), { class_word(Class, Attribute), Attribute == navn }.
last_rider(value(navn)) --> word(uten), noun(klasse(Path), _, _), { once(role(_, path, Path)) }.
last_rider(Rider) --> own(last_rider(Rider)).

%!  walking(-How)// is nondet.
%   "følg symbolske lenker", "hold deg på samme partisjon", "uten å gå inn på andre filsystemer"
walking(follow) --> written(følg), maybe(word(også)), maybe(written(symbolsk)), marked(følges, _).
walking(same_disk) -->
    ( written(hold), word(du) | written(bli) | word(bare) | [] ), one_of([på, i, til, innen], _),
    ( maybe(one_of([den, det], _)), word(samme) | word(denne) | word(en) | sense(number(1)) ), volume.
walking(same_disk) -->
    ( word(utenom) | word(ikke) ), ( [] | one_of([de, disse], _) | noun(klasse(Class), pl, _), { tree_source(Class) } ),
    maybe(one_of([på, i, til], _)), word(annen), volume.

inclusive --> word(og), word(med).

item --> noun(klasse(Noun), _, _), { item_source(_, Noun) }.

volume --> noun(klasse(Volume), _, _), { volume_source(Volume) }.

sequel(then(Question)) --> order(Question).
sequel(part(Part)) --> cue(verb(Stem, impt)), { once(frame(Stem, order, _, _)) }, shown(Part).
sequel(Rider) -->                                                       % "vis antallet", "vis bare filnavnene"
    cue(verb(Stem, impt)), { once(frame(Stem, order, _, _)) }, maybe(one_of([ut, jeg], _)),
    (   word(alle), \+ \+ end, { Rider = then(hva(pronomen(de))) }
    |   one_of([det, den, dem], _), columns(Part), { Rider = part(Part) }
    |   maybe(word(hele)), noun(klasse(Path), _, _), { once(role(_, path, Path)), Rider = part(ting) }
    |   how_many, { Rider = then(hvor_mange(lik(pronomen(de)), ting)) }
    |   last_rider(Rider), { Rider = value(_) }
    |   maybe(word(de)), ( sense(number(Count)), word(første) | word(første), sense(number(Count)) ),
        { integer(Count), Count > 0, Rider = part(topp(ned, Count, rekke)) }
    |   maybe(one_of([dens, deres, den], _)), written(innhold), { Rider = contents }
    |   marked(visning, _), { Rider = part(ting) }
    |   last_rider(part(topp(ned, Count, rekke))), { Rider = part(topp(ned, Count, rekke)) }
    |   one_of([høyst, bare], _), sense(number(Count)),
        { integer(Count), Count > 0, Rider = part(topp(ned, Count, rekke)) }
    |   maybe(word(bare)), maybe(word(de)), item, with_a_match, { Rider = contents }
    |   maybe(word(bare)), maybe(one_of([de, hvilke], _)), noun(klasse(Noun), pl, _),
        { Noun == navn ; file_source(Noun) },
        maybe(with_a_match), { Rider = part(ting) }
    |   columns(Part), { Rider = part(Part) }
    ).
sequel(part(måte(column(Attribute)))) -->                               % "og hva de peker på"
    wh_question(embedded, Question), { about_each(Question, Attribute) }.
sequel(part(Place)) -->                                                 % "let bare i dokumenter"
    searching, maybe(word(bare)), place(Place).
sequel(Rider) --> searching, last_rider(Rider), { memberchk(Rider, [deep, shallow, caseless, caseful]) }.
sequel(then(hva(pronomen(de)))) -->                                     % "(Er det noen ...), i så fall hvilke?"
    maybe(in_that_case), word(hvilke), maybe(written(da)), maybe(in_that_case), \+ \+ end.
sequel(one_is_enough) --> marked(slutt, _).
sequel(part(Part)) --> when_asked(Part).
sequel(Rider) --> own(sequel(Rider)).

with_a_match --> word(som), marked(treffer, _), maybe(written(treff)) | word(med), written(treff).

searching --> cue(verb(Stem, impt)), { memberchk(Stem, [se, søk, let]) }.

in_that_case --> word(i), written(så), written(fall) | word(hvis), written_as([så, ja]) | written(eventuelt).

how_many -->
    maybe(one_of([den, deres], _)), maybe(word(samlet)), word(antall), ( [] | word(av), one_of([dem, disse], _) ).
how_many --> word(hvor), word(mange), ( [] | one_of([det, de, dem, der], _), verb(vær) ).

about_each(Question, Attribute) :-
    (   Question = hva(antall(_, detil(Attribute, pronomen(de))))
    ;   Question = hvilke(klasse(Attribute), has_av(pronomen(de)))
    ;   ( Question = hvor(pronomen(de)) ; Question = hvilke(klasse(_), rommer(pronomen(de))) ),
        once(role(_, parent, Attribute))
    ), !.
