:- encoding(utf8).
:- module(being,
          [ being//3, short_predicate//2, event//1, audience_or_phrase//1, times//2, position//1, participle//0,
            linking//1
          ]).

:- use_module('../../../net/frames', [defined_verb/1, frame/4]).
:- use_module('../../../net/net', [label/1, spelling/2, verb_met/2, word/2]).
:- use_module('../../../net/schema', [permission/1, reported/3, role/3, source/1, user_source/1]).
:- use_module('../../../net/sources', [machine_noun/1]).
:- use_module('../../../terms/lexicon', [dated_by/2, mark/3, of_kind/2, scale/3]).
:- use_module('../../../terms/trees',
              [class_word/2, description/2, members/3, neither/2, parts//0, ranks/1, series/3, substituted/4]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ charge//1, charge_if//2, cue//1, marked//2, maybe//1, next_word//0, next_word//1, one_of//2, sense//1,
                sign//1, word//1, written//1
              ]).
:- use_module(amounts, [bounded_amount//2]).
:- use_module(dates, [recently//1, time_condition//2]).
:- use_module(degrees, [comparison//1, intensifier//0, measure_phrase//1, superlative//1]).
:- use_module(depths, [depth//1]).
:- use_module(having, [equality//1, standard//1, value//1]).
:- use_module(names, [name//2]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2, possessor//1]).
:- use_module(nouns, [kernel//3, noun//3]).
:- use_module(places, [location//1, place//1]).
:- use_module(predicates, [complements//3, with_object_gap//4]).
:- use_module(rights, [several_rights//1]).
:- use_module(series, [series//2]).
:- use_module(verbs, [nexus//4]).

/** <module> What can follow "er": properties, classes, places and comparisons
*/

%!  being(+Head, ?Number, -Description)// is nondet.
being(_, Number, Said) -->
    maybe(intensifier),
    ( participle, \+ \+ ( next_word, linking(_) ) -> charge(participle_as_adjective) ; [] ),
    as_participle(Verb), \+ several_rights(_),
    sense(adjective(Property, Form)),
    ( { permission(Property) } -> \+ word(for) ; [] ),     % "for eieren" belongs to it
    charge_if(( Verb == none, ( Number == pl, Form \== pl ; Number == sg, Form == pl ) ), disagreement),
    (   { Verb \== none, verb_met(Verb, objekt) }
    ->  ( { word(Property, egenskap) } -> [] ; charge(property_beside_its_verb) ), { Said = partisipp(Property, Verb) }
    ;   { Said = egenskap(Property) }
    ).
being(Head, _, Description) -->
    short_predicate(Head, Description).
being(_, _, Superlative) -->
    superlative(Superlative).
being(_, _, verdiav(selv, Order, Standard)) -->                     % "er over 1 GB", "er 29"
    ( bounded_amount(Order, Standard) | time_condition(Order, Standard) ).
being(_, _, verdiav(selv, Order, Standard)) -->
    equality(Order), maybe(word(nøyaktig)),
    value(Standard).
being(_, _, både(Class, på(Place))) -->                             % "er en by på Kreta", which does not own it
    word(en), kernel(form(sg, bare), Noun, Class), word(på), name(plain, Place),
    { Place = navn(_, _, proper), \+ of_kind(Noun, person), \+ label(Noun), \+ machine_noun(Noun) }.
being(_, Number, Description) -->
    ( participle -> charge(participle_as_had) ; [] ),
    noun_phrase(Found, Phrase),
    charge_if(( Found \= Number, Phrase \= antall(ubest(sg), _) ), disagreement),
    predicative(Phrase, Description).
being(_, _, has_av(Owner)) -->                                      % "er mine", "er Ola sin", "er til Ola"
    (   possessor(Owner), maybe(word(egen)), charge(bare_possessor)
    |   noun_phrase(_, Owner), word(sin)
    |   word(til), noun_phrases(_, Owner), charge(bare_possessor),
        charge_if(( Owner = antall(ubest(_), _) ; Owner = navn(_, _, plain) ), kind_as_owner)
    ).
being(_, _, også(i(Place))) -->                                           % "er med i gruppen"
    word(med), word(i), series(location, Place).
being(_, _, på(Phrase)) -->
    word(på), noun_phrases(_, Phrase).
being(_, _, relasjon(Preposition, Phrase)) -->                      % "er fra Bergen", "er av tre"
    one_of([fra, av, hos, ved, for, om], Preposition),
    noun_phrases(_, Phrase).
being(_, pl, verdiav(Checksum, Order, hverandre)) -->                 % "Er a.txt og b.txt like?"
    maybe(intensifier), written(Word), { memberchk(Word-Order, [lik-lik, identisk-lik, ulik-ulik, forskjellig-ulik]) },
    { once(role(_, checksum, Checksum)) }, charge(alike_as_files).
being(_, sg, verdiav(Checksum, Order, som(Other))) -->                  % "Er a.txt forskjellig fra b.txt?"
    { once(role(_, checksum, Checksum)) },
    ( word(forskjellig), word(fra), { Order = ulik } | written(identisk), one_of([med, til], _), { Order = lik } ),
    name(plain, Other), { Other = navn(_, _, file) }.
being(Head, _, Description) -->
    word(Word),
    (   { Word == med }, complements(ha, Head, Description)
    |   { Word == uten }, complements(ha, Head, Having), { neither(Having, Description) }
    ).

predicative(antall(en, Description), Description) --> !.
predicative(antall(noen, Description), Description) --> !, { Description \== ting }.
predicative(antall(ubest(Number), Description), Description) --> !,
    { \+ ( Description = klasse(Word), word(Word, egenskap), \+ word(Word, klasse) ) },
    charge_if(Number == sg, predicate_without_article),
    charge_if(( parts(Description, Parts), memberchk(utenom(_), Parts) ), rider_of_a_predicate).
predicative(antall(ingen, Description), ikke(Description)) --> !, { Description \== ting }.
predicative(antall(den(_), Description), Description) -->            % "er den største"
    { ranks(Description), \+ ( parts(Description, Parts), member(Part, Parts), class_word(Part, _) ) }, !.
predicative(antall(Quantifier, Description), lik(antall(Quantifier, Description))) --> !,
    { Quantifier = den(_) ; Quantifier = denne(_) },
    charge_if(Description = klasse(_), identity).
predicative(navn(Key, Text, plain), lik(navn(Key, Text, plain))) --> { \+ spelling(Key, _) }, !.
predicative(Phrase, lik(Phrase)) --> charge(identity).

%!  short_predicate(+Head, -Description)// is nondet.
%   A predicate that may also follow a noun directly: "større enn 5 MB", "i logg", "endret i går".
short_predicate(_, Place) -->
    place(Place).
short_predicate(_, Comparison) -->
    comparison(Comparison).
short_predicate(_, Measure) -->
    measure_phrase(Measure).
short_predicate(_, verdiav(selv, Order, Standard)) -->              % "på over 5 MB", "over 5 MB"
    ( word(på), bounded_amount(Order, Standard)
    | bounded_amount(Order, Standard), { Order \== lik },
      charge(bare_bound)
    ).
short_predicate(_, verdiav(Attribute, lik, Standard)) -->           % "i samme mappe som X"
    one_of([i, på, av, fra], _), maybe(word(den)), word(samme),
    noun(klasse(Attribute), _, _),
    ( word(som), standard(Standard) | { Standard = hverandre } ).
short_predicate(_, har(antall(ubest(sg), klasse(Attribute)))) -->   % "født på en dato"
    event(Attribute), word(på), word(en), sense(noun(klasse(dato), sg, bare)).
short_predicate(_, Description) -->                                 % "født 2. mars", "endret etter tom.txt"
    maybe(word(sist)),
    ( participle, \+ dating -> charge(participle_as_adjective) ; [] ),
    event(Attribute),
    (   times(Attribute, Description)
    |   place(Place), times(Attribute, Time), { Description = både(Place, Time) }
    ).
short_predicate(_, eller(First, Second)) -->                            % "endret eller opprettet i går"
    event(One), word(eller), event(Other), times(One, First),
    { substituted(One, Other, First, Second) }.
short_predicate(_, verdiav(Attribute, lik, verdi(time(Period)))) -->    % "nylig endret"
    recently(Period),
    event(Attribute).
short_predicate(_, Rights) -->
    several_rights(Rights).
short_predicate(_, Depth) -->
    depth(Depth).
short_predicate(Head, Description) -->                              % "kalt rapport", "eid av root"
    cue(verb(Stem, perf)),
    { once(frame(Stem, passive, _, _)) },
    with_object_gap(frames(Stem, passive), absent, thing(Head), Description).
short_predicate(Head, gjør(Verb, Focus, [Slot|Slots])) -->          % "skrevet av Hamsun"
    cue(open_verb(Stem, perf)),
    with_object_gap(frames(Stem, open(passive, perf)), absent, thing(Head), gjør(Verb, Focus, [Slot|Slots])).
short_predicate(_, relasjon(Relation, Phrase)) -->                  % "nord for Oslo", "bak huset"
    position(Relation),
    noun_phrases(_, Phrase).
short_predicate(_, verdiav(Attribute, lik, Standard)) -->           % "av typen pdf"
    word(av),
    noun(klasse(Attribute), _, _),
    { word(Attribute, attributt), \+ source(Attribute) },
    value(Standard).
short_predicate(_, Description) -->                                 % "gift med Kari", "skrivbar for alle"
    ( participle -> charge(participle_as_adjective) ; [] ),
    ( \+ \+ ( noun(_, sg, definite), one_of([til, av], _) ) -> charge(noun_as_adjective) ; [] ),
    sense(adjective(Adjective, _)),
    linking(Preposition), { \+ memberchk(Preposition, [under, hos, ved]) },
    { atomic_list_concat([Adjective, Preposition], ' ', Relation) },
    (   { reported(_, Adjective, _) } -> { memberchk(Preposition, [for, av]) }
    ;   { memberchk(Preposition, [i, på]), scale(Adjective, _, _) } -> charge(degree_with_preposition)
    ;   []
    ),
    audience_or_phrase(Phrase),
    (   { Description = relasjon(Relation, Phrase) }
    |   maybe(sign(',')), one_of([men, og], _), word(ikke), word(Preposition), audience_or_phrase(Other),
        { Description = både(relasjon(Relation, Phrase), ikke(relasjon(Relation, Other))) }
    ).
short_predicate(Head, Description) --> own(short_predicate(Head, Description)).

%!  participle// is semidet.
%   The next word is likelier a verb's participle than a new noun or adjective. Nothing is read.
participle(Input, Input) :- Input = [_, token(_, _, Cues, _)|_], memberchk(sense(participle, _, _, _), Cues).

%   as_participle(-Verb)//: the verb that the next word is a participle of, or `none`. Nothing is read.
as_participle(Verb, Input, Input) :-
    (   Input = [_, token(_, _, Cues, _)|_], memberchk(sense(open_verb(Stem, perf), _, _, _), Cues),
        ( verb_met(Stem, objekt) ; \+ defined_verb(Stem) )
    ->  Verb = Stem
    ;   Verb = none
    ).

%!  linking(-Preposition)// is nondet.
linking(Preposition) --> one_of([i, på, med, for, til, av, om, fra, under, hos, ved], Preposition).
linking(mot) --> written(mot).

%   An age is counted from it: "bygget", "utgitt".
dating --> event(Attribute), { dated_by(_, Attribute) }.

%!  position(-Relation)// is nondet.
position(Relation) -->
    \+ \+ marked(retning, _), next_word(word(_, Word, _, _, _, _)),
    ( one_of([for, av], Link), { atomic_list_concat([Word, Link], ' ', Relation) }
    | { mark(Word, forhold, _), Relation = Word } ).
position(Word) --> \+ \+ marked(styrer, _), next_word(word(_, Word, _, _, _, _)).        % "overordnet Per"
position('ved siden av') --> word(ved), word(siden), word(av).

%!  audience_or_phrase(-Phrase)// is nondet.
audience_or_phrase(antall(alle, ting)) -->
    word(alle), maybe(word(de)), noun(klasse(Users), pl, _), { user_source(Users) }.
audience_or_phrase(Phrase) --> noun_phrases(_, Phrase).
audience_or_phrase(antall(noen, ting)) --> word(minst), word(noen).
audience_or_phrase(Who) --> own(audience(Who)).

%!  times(+Event, -Description)// is nondet.
%   "i går", "etter tom.txt", "etter mars og før mai". "I dag og i går" is either.
times(Event, Description) -->
    series(one_time(Event), Tree),
    { members([og, eller], Tree, Each), maplist(subsumes_term(verdiav(_, lik, _)), Each)
    ->  series(eller, Each, Description)
    ;   description(Tree, Description)
    }.

one_time(Event, verdiav(Event, Order, Standard)) --> time_or_other(Order, Standard).
one_time(Event, ikke(Time)) --> word(ikke), one_time(Event, Time), charge(adverb_in_a_series).
one_time(Event, verdiav(Event, Order, som(Other))) -->                  % "etter at tom.txt sist ble endret"
    word(Word), { memberchk(Word-Order, [før-under, etter-over, siden-over]) }, maybe(word(at)),
    nexus(straight, noun_phrase(sg, Thing), [], core(vær)), maybe(word(sist)), event(Its), maybe(word(sist)),
    { Its == Event -> Other = Thing ; Other = antall(den(sg), detil(Its, Thing)) }.

time_or_other(Order, Standard) --> time_condition(Order, Standard).
time_or_other(lik, verdi(time(variable(Name)))) --> cue(variable(Name, _)).     % in the definition of a verb
time_or_other(Order, som(Other)) -->
    (   word(Word), { memberchk(Word-Order, [før-under, etter-over]) }
    |   sense(degree(Adjective, komp)), word(enn), { memberchk(Adjective-Order, [tidlig-under, sen-over]) }
    ),
    noun_phrase(_, Other).

%!  event(-Attribute)// is nondet.
%   A participle that a date may follow: "født", "endret".
event(Attribute) --> sense(adjective(Attribute, _)).
