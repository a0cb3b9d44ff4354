:- encoding(utf8).
:- module(reading_places,
          [ place//1, location//1, with_subfolders//0, without_subfolders//0, subfolders//0, somewhere//1,
            this_folder//0, locations//1
          ]).

:- use_module('../../../net/schema', [column/4, folder_source/1, host_source/1, user_source/1]).
:- use_module('../../../terms/trees', [parts//0]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ charge//1, charge_if//2, end//0, marked//2, maybe//1, one_of//2, sense//1, sign//1, word//1, written//1
              ]).
:- use_module(noun_phrases, [noun_phrase//2]).
:- use_module(nouns, [noun//3]).
:- use_module(series, [list//2, series//2]).
:- use_module(verbs, [nexus//4, no_subject//1]).

/** <module> Where to look
*/

%!  place(-Description)// is nondet.
%   "i bilder", "under /etc", "direkte i dokumenter", "her", "i prosjekt uten undermapper"
place(direkte_i(Place)) --> directly, somewhere(Place).
place(direkte_i(pronomen(her))) --> word(øverst).
place(Description) -->
    somewhere(Place),
    (   with_subfolders, { Description = både(i(Place), ting) }      % at any depth, also after "Hva er"
    |   without_subfolders, { Description = direkte_i(Place) },
        charge_if(Place = antall(den(pl), både(_, _)), loose_rider)
    |   { Description = i(Place) }
    ).
place(ikke(i(Place))) --> word(utenfor), series(location, Place).

directly --> maybe(word(bare)), ( word(direkte) | word(øverst) | written(rett) ).

somewhere(pronomen(her)) --> word(her).
somewhere(pronomen(der)) --> word(der), own(alone(der)).
somewhere(pronomen(her)) --> written(herfra).
somewhere(navn(/, /, file)) --> word(overalt), { \+ host_source(_) }.
somewhere(Place) -->
    one_of([i, under], _), maybe(or_below),
    ( \+ \+ marked(tidsrom, _), \+ \+ noun(_, sg, definite) -> charge(time_as_place) ; [] ),
    locations(Place).
somewhere(Place) -->                                                    % "på hjemmeområdet"
    word(på), \+ \+ ( noun(klasse(Home), sg, _), { home_column(Home) } ), location(Place).
somewhere(Place) --> own(somewhere(Place)).

home_column(Home) :- user_source(Users), folder_source(Folder), column(Users, Home, ref(Folder), _).

or_below --> one_of([og, eller], _), word(under).

%!  locations(-Phrase)// is nondet.
locations(Places) --> list(location, Places).
locations(og(First, Rest)) -->                                          % "logg, bilder, musikk"
    { folder_source(_) }, by_its_name(First), sign(','), charge(list_with_no_og),
    ( by_its_name(Rest) | locations(Rest), { Rest = og(_, _) } ).

by_its_name(Place) --> location(Place), { Place = navn(_, _, _) }.

%!  location(-Phrase)// is nondet.
location(Place) --> own(location(Place)).
location(pronomen(her)) -->                                             % "mappen her"
    maybe(word(denne)), noun(klasse(Folder), sg, definite), { folder_source(Folder) }, written(her).
location(pronomen(her)) --> maybe(word(den)), marked(arbeidssted, _), \+ one_of([til, av, for], _).
location(Place) --> maybe(one_of([hele, den], _)), marked(tre, _), one_of([under, fra], _), location(Place).
location(navn(Key, Text, plain)) --> sense(folder(Key, Text)).
location(navn('.', '.', file)) --> sign('.').
location(pronomen(her)) --> word(denne), \+ \+ end, { folder_source(_) }.
location(Place) -->
    ( \+ subfolders -> [] ; charge(class_as_place) ),
    \+ own(location(_)),
    noun_phrase(Number, Phrase), { \+ subsumes_term(sg-antall(alle, både(_, _)), Number-Phrase) },
    charge_if(Phrase = antall(ubest(_), klasse(_)), class_as_place),
    charge_if(( Phrase = navn(Key, _, number), atom_number(Key, Year), between(1800, 2100, Year) ), year_as_place),
    {   Phrase = antall(nøyaktig(_), Named), parts(Named, Parts), memberchk(verdiav(navn, lik, og(_, _)), Parts)
    ->  Place = antall(noen, Named)                                     % "tre mapper som heter A, B og C"
    ;   Phrase = antall(bare, lik(Place))
    ->  true
    ;   Place = Phrase
    }.

%!  with_subfolders// is nondet.
%   "og alle undermapper", ", undermapper medregnet"
with_subfolders -->
    maybe(sign(',')),
    (   one_of([og, med, eller, også, inkludert], _), maybe(one_of([de, dem, disse, alt], _)), maybe(word(i)),
        subfolders
    |   subfolders, one_of([inkludert, også], _)
    |   word(rekursivt)
    |   maybe(word(og)), written(nedover)
    |   word(og), ( written(lenger), word(ned) | written(dypere) )
    |   one_of([og, eller], _), word(under), ( word(der) | \+ \+ ( end | sign(_) | word(som) ) )
    |   maybe(one_of([i, på], _)), word(alle), written(nivå)
    ),
    maybe(word(inkludert)), maybe(sign(',')).
with_subfolders --> own(with_subfolders).

%!  without_subfolders// is nondet.
without_subfolders --> word(direkte), \+ somewhere(_).
without_subfolders --> maybe(sign(',')), maybe(word(men)), word(ikke), word(rekursivt).
without_subfolders -->
    maybe(sign(',')),
    maybe(one_of([men, og], _)), one_of([uten, utenom, ikke], _), maybe(those_that_are), maybe(word(i)),
    subfolders, maybe(sign(',')).
without_subfolders -->
    maybe(sign(',')), word(uten), word(å), marked(ferdsel, _),
    ( written(dypere) | written(lenger), word(ned) ), \+ word(enn).
without_subfolders --> own(without_subfolders).

those_that_are --> one_of([de, dem, disse], _), ( [] | word(som), nexus(straight, no_subject(_), [], core(vær)) ).

subfolders -->
    maybe(one_of([alle, en, noen], _)), maybe(word(av)),
    ( one_of([dens, sin, deres, de, noen], _) | written(tilhørende) | [] ),
    marked(undernivå, _), maybe(marked(tre, _)), maybe(one_of([sin, dens, deres], _)).

%!  this_folder// is nondet.
this_folder --> word(denne), noun(klasse(Folder), sg, _), { folder_source(Folder) }.
