:- encoding(utf8).
:- module(riders, [rider//2, entries/1, ordering//1, exclusion//2, left_out//1, supposing//0]).

:- use_module('../../../net/net', [word/2]).
:- use_module('../../../net/schema', [column/4, file_source/1, folder_source/1, role/3, tree_source/1]).
:- use_module('../../../net/sources', [concept_sources/2, machine_noun/1]).
:- use_module('../../../terms/lexicon', [measure/2, scale/3, unit/3]).
:- use_module('../../../terms/trees', [class_word/2, head_words/2]).
:- use_module('../terminals',
              [ charge//1, charge_if//2, end//0, marked//2, maybe//1, one_of//2, sense//1, sign//1, word//1, written//1,
                written_as//1
              ]).
:- use_module(being, [event//1]).
:- use_module(degrees, [superlative//1]).
:- use_module(depths, [depth//1]).
:- use_module(having, [known_noun//0]).
:- use_module(letter_case, [caseless//0]).
:- use_module(modifiers, [modifier//2]).
:- use_module(names, [ending_as_pattern/2, name//2]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2]).
:- use_module(nouns, [noun//3]).
:- use_module(places, [location//1, place//1, subfolders//0, with_subfolders//0]).
:- use_module(predicates, [verb_phrases//2]).
:- use_module(sequels, [walking//1]).
:- use_module(series, [series//2]).
:- use_module(verbs, [nexus//4, no_subject//1]).

/** <module> What to leave out, how to group and in which order
*/

%!  rider(+Head, -Description)// is nondet.
%   One that asks for what is done anyway is `ting`.
rider(_, Order) --> maybe(sign(',')), ordering(Order).
rider(Head, Exclusion) --> maybe(sign(',')), exclusion(Head, Exclusion), maybe(sign(',')).
rider(_, Depth) --> sign(','), depth(Depth), maybe(sign(',')).
rider(Head, ting) -->                                                   % "filer og undermapper" are both asked for
    { \+ folder_source(Head) }, \+ ( word(og), marked(undernivå, _) ), with_subfolders.
rider(Head, ting) -->                                                   % "uansett alder"
    word(uansett), noun(klasse(Noun), sg, bare),
    { machine_noun(Head), column(_, Noun, _, _), \+ role(_, extension, Noun) }.
rider(Head, ting) -->                                                   % they are never left out unasked
    { machine_noun(Head) }, maybe(sign(',')), word(inkludert), maybe(word(de)), written(skjult), maybe(noun(_, pl, _)),
    maybe(sign(',')).
rider(Head, ting) --> { measure(Head, data) }, word(i), sense(unit(Unit)), { unit(Unit, data, _) }.
rider(Head, måte(caseless)) --> { machine_noun(Head) }, caseless, maybe(sign(',')), \+ end, charge(loose_rider).
rider(Head, måte(How)) -->
    { machine_noun(Head) }, ( walking(How) | sign('('), walking(How), sign(')') ), \+ end, charge(loose_rider).
rider(_, Each) -->
    maybe(sign(',')), for_each, noun(Class, sg, bare),
    { Class = slag(_, _) -> Each = has_av(antall(hver, Class)) ; class_word(Class, Attribute), Each = per(Attribute) }.

for_each --> written_as([per, pr]) | word(av), word(hver).
for_each --> written(fordelt), word(på) | written(gruppert), word(etter).

%   "utenom prosjekt", "men ikke i logg", "hopp over de skjulte"
exclusion(Head, utenom(Phrase)) -->
    { \+ column(_, Head, number(_), _) },
    ( maybe(supposing), word(utenom) | word(men), word(ikke), charge(but_not_as_exception) ),
    \+ ( \+ noun(_, sg, definite), marked(undernivå, _) ), \+ ( maybe(one_of([på, i, til], _)), word(annen) ),
    left_out(Phrase), maybe(with_its_contents),
    ( { Phrase = antall(ubest(pl), klasse(_)) }, \+ \+ word(som) -> charge(one_more_not_left_out) ; [] ),
    charge_if(Phrase = antall(denne(sg), _), all_that_is_here_left_out),
    ( \+ \+ ( one_of([og, eller], _), noun_phrase(_, _) ) -> charge(one_more_not_left_out) ; [] ).
exclusion(Head, utenom(Names)) -->                                      % but "mapper uten README.md" lack it
    { file_source(File), ( Head == ting ; concept_sources(is(Head), [File]) ) -> true },
    word(uten),
    series(folder_name, Names).

exclusion(Head, utenom(Phrase)) -->                                     % "filer uten pdf-filer"
    { Head \== ting, file_source(File), concept_sources(is(Head), [File]) },
    word(uten),
    ( \+ \+ written(duplikat) -> charge(loose_rider) ; [] ),
    noun_phrases(_, Phrase),
    { entries(Phrase) }.

%!  supposing// is nondet.
%   "når vi (ser bort fra)"
supposing --> one_of([når, hvis, om], _), one_of([vi, du, man, jeg], _).

%!  entries(+Phrase) is semidet.
%   Files or folders, which no file has.
entries(Phrase) :-
    ( Phrase = antall(Quantifier, Class), Quantifier \= ubest(sg) ; Phrase = en(Class, _) ),
    head_words(Class, [Head|_]),
    concept_sources(is(Head), [Source]), tree_source(Source), !.

%!  left_out(-Phrase)// is nondet.
left_out(Pattern) --> name(plain, Name), { ending_as_pattern(Name, Pattern) }.
left_out(Phrase) --> those(Phrase).
left_out(Names) --> { folder_source(_) }, series(folder_name, Names).
left_out(Phrase) --> noun_phrases(_, Phrase).
left_out(og(First, Rest)) -->
    ( those(First) | noun_phrase(_, First), { First \= antall(_, _) } ),
    one_of([og, eller], _),
    ( those(Rest) | word(annen), noun_phrases(_, Rest) | { First = antall(_, _) }, noun_phrases(_, Rest) ).

those(antall(alle, Said)) -->
    maybe(one_of([de, dem, disse, den, det, alt, noe], _)),
    (   place(Said)
    |   word(som), verb_phrases(ting, Said)
    |   word(fra), \+ \+ a_folder, location(Place), { Said = i(Place) }
    ).

a_folder --> noun(klasse(Folder), sg, _), { folder_source(Folder) } | sense(nearby(_, _)).

%   "og alt som ligger i den"
with_its_contents -->
    one_of([og, med], _),
    (   maybe(one_of([alt, alle], _)), maybe(one_of([dens, deres], _)), written_as([innhold, contents]),
        maybe(one_of([dens, deres, sin], _))
    |   \+ \+ ( maybe(word(alle)), one_of([dens, deres], _) ), subfolders
    |   ( one_of([alt, det], _) | maybe(word(alle)), noun(klasse(File), pl, _), { file_source(File) } ),
        ( word(som), nexus(straight, no_subject(_), [], core(vær)) | [] ),
        ( one_of([i, under], _), one_of([den, det, dem], _) | word(der) )
    ).

folder_name(navn(Key, Text, nearby)) --> sense(nearby(Key, Text)), { \+ column(_, Key, _, _) }.
folder_name(Name) --> \+ known_noun, location(Name), { Name = navn(_, _, _) }.
folder_name(en(klasse(Folder), Name)) --> noun_phrase(_, en(klasse(Folder), Name)), { folder_source(Folder) }.

%   "sortert etter størrelse, minst først"
ordering(måte(alphabetical)) --> alphabetically, maybe(word(stigende)).
ordering(topp(opp, alle, navn)) -->
    maybe(word(sortert)),
    ( backwards, alphabetically | alphabetically, maybe(sign(',')), backwards ).
ordering(måte(Way)) -->
    maybe(word(sortert)), word(Word), { memberchk(Word-Way, [baklengs-reversed, synkende-falling, stigende-rising]) }.
ordering(topp(Direction, alle, Measure)) -->
    ( word(sortert) | charge(order_without_sortert) ),
    ( { Way0 = none } | way(Way0) ),
    sorted_by, maybe(one_of([deres, antall], _)),
    ( noun(Class, _, _), { class_word(Class, Attribute) } | event(Attribute) ),
    { word(Attribute, _), Attribute \== navn },
    { Attribute == dato, file_source(_) -> Measure = når ; Measure = Attribute },
    (   { Way0 == none -> Direction = opp ; Direction = Way0 }
    |   first_in_order(Way, Scale), { direction_on(Measure, Scale, Way, Direction) }
    |   maybe(sign(',')), way(Direction)
    |   maybe(sign(',')), word(Most), { memberchk(Most-Way, [flest-opp, mest-opp, færrest-ned]) },
        at_one_end(Way, Direction)
    ).
ordering(topp(Direction, alle, Measure)) -->
    ( word(sortert) | charge(order_without_sortert) ),
    first_in_order(Direction, Measure).

alphabetically -->
    maybe(word(sortert)),
    ( word(alfabetisk) | sorted_by, noun(Class, sg, _), { class_word(Class, navn) } ).

sorted_by --> one_of([etter, på, av], _) | marked(ifølge, _), one_of([i, til, av], _).

backwards --> one_of([baklengs, synkende], _).

way(ned) --> word(stigende).
way(opp) --> word(synkende).

first_in_order(Direction, skala(Adjective)) -->
    maybe(sign(',')), maybe(word(med)), maybe(one_of([den, de], _)),
    superlative(topp(Way, 1, skala(Adjective))), maybe(noun(_, _, _)),
    at_one_end(Way, Direction).
first_in_order(Direction, skala(Adjective)) -->                         % "fra minst til størst"
    maybe(sign(',')), word(fra), maybe(one_of([den, de], _)), superlative(topp(Direction, 1, skala(Adjective))),
    word(til), maybe(one_of([den, de], _)), superlative(_).
first_in_order(Direction, Measure) -->                              % "med de som bruker mest cpu øverst"
    maybe(sign(',')), word(med), one_of([de, dem, disse], _), modifier(ting, topp(Way, 1, Measure)),
    at_one_end(Way, Direction).

at_one_end(Direction, Direction) --> one_of([først, øverst], _).
at_one_end(Way, Direction) --> word(sist), { memberchk(Way-Direction, [opp-ned, ned-opp]) }.

%   "nyest" is the least alder, but the latest dato.
direction_on(Measure, skala(Adjective), Way, Direction) :-
    ( Measure == når -> Attribute = dato ; Attribute = Measure ),
    once(scale(Adjective, _, Usual)),
    (   scale(Adjective, Attribute, Found), Found \== Usual
    ->  memberchk(Way-Direction, [opp-ned, ned-opp])
    ;   Direction = Way
    ).
