:- encoding(utf8).
:- module(nb_predicates,
          [ complements//3, verb_phrases//3, verb_phrases//2, adverbs//1, predication//5, adverbial/3, fits//2,
            short_predicate//2, event//1, gap//3
          ]).

:- use_module('../../../net/net', [spelling/2, word/2]).
:- use_module('../../../net/relevance', [plausible/2]).
:- use_module('../../../net/schema', [permission/1, reported/3, source/1]).
:- use_module('../../../terms/lexicon', [scale/3]).
:- use_module('../../../terms/trees', [class_word/2, description/2, neither/2, parts//0, ranks/1]).
:- use_module('../../common/terminals', [charge//1, maybe//1, one_of//2, sense//1, sign//1, verb//1, word//1]).
:- use_module(amounts, [bounded_amount//2]).
:- use_module(dates, [time_condition//2]).
:- use_module(degrees, [comparison//1, measure_phrase//1, superlative//1]).
:- use_module(having, [equality//1, having//1, standard//1, value//1]).
:- use_module(modifiers, [modifier//2, place//1]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2, possessor//1]).
:- use_module(nouns, [noun//3]).
:- use_module(series, [series//2]).

/** <module> What is said of something: VÆRE and HA

Head is the noun that a predicate is said of, or `ting`. The net uses it to make
a predicate that means nothing for that noun dearer.
*/

%!  verb_phrases(+Head, -Description)// is nondet.
%!  verb_phrases(+Head, ?Number, -Description)// is nondet.
%   "er myke, men ikke sultne", "har en hund og er snill", "ikke har eier"
verb_phrases(Head, Description) -->
    verb_phrases(Head, _, Description).

verb_phrases(Head, Number, Description) -->
    series(verb_phrase(Head, Number), Tree),
    { description(Tree, Description) }.

verb_phrase(Head, Number, Description) -->
    adverbs(Before),
    verb(Verb),
    predication(Verb, Before, Head, Number, Description).
verb_phrase(Head, Number, Description) -->
    sign('('), verb_phrases(Head, Number, Description), sign(')').

%!  predication(+Verb, +Adverbs, +Head, ?Number, -Description)// is nondet.
%   All that follows the verb, and in a question the subject.
predication(Verb, Before, Head, Number, Description) -->
    adverbs(After),
    series(complement(Verb, Head, Number), Tree),
    { append(Before, After, Adverbs),
      (   Tree = og(First, Rest), memberchk(ikke, Adverbs)      % "ikke tom og skjult": only the first is denied
      ->  adverbial(Adverbs, First, Denied),
          description(og(Denied, Rest), Whole)
      ;   description(Tree, Said),
          adverbial(Adverbs, Said, Whole)
      )
    },
    further(Head, Whole, Description).

%!  adverbs(-Adverbs)// is multi.
adverbs([]) --> [].
adverbs([ikke]) --> maybe(word(heller)), word(ikke).
adverbs([også]) --> word(også).

%!  adverbial(+Adverbs, +Description0, -Description) is det.
adverbial([], Description, Description).
adverbial([Adverb|Adverbs], Description0, Description) :-
    adverbial(Adverbs, Description0, Inner),
    Description =.. [Adverb, Inner].

%!  complements(+Verb, +Head, -Description)// is nondet.
complements(Verb, Head, Description) -->
    series(complement(Verb, Head, _), Tree),
    { description(Tree, Description) }.

complement(Verb, Head, Number, Description) -->
    adverbs(Adverbs),
    ( { Adverbs == [] } -> [] ; charge(1) ),
    (   { Verb == vær }, being(Head, Number, Said)
    |   { Verb == ha }, having(Said)
    ),
    fits(Head, Said),
    ( word(også), { Also = [også|Adverbs] } | { Also = Adverbs } ),
    { adverbial(Also, Said, Description) }.

%   "er størst i logg", "er endret i går i dokumenter"
further(_, Description, Description) --> [].
further(Head, First, både(First, Second)) -->
    charge(1),
    (   modifier(Head, Second), { Second \= has_av(_) },
        ( { Second = i(_), ends_in_a_new_name(First) } -> charge(3) ; [] )      % "i Mo i Rana"
    |   one_of([av, blant], _), { ranks(First) }, noun_phrases(_, Among), { Second = lik(Among) }
    |   word(på), { source(Head) }, noun_phrases(_, Place), { Second = på(Place) }
    ).

ends_in_a_new_name(navn(Key, _, proper)) :- !, \+ spelling(Key, _).
ends_in_a_new_name(Tree) :- compound(Tree), functor(Tree, _, Last), arg(Last, Tree, Part), ends_in_a_new_name(Part).

%!  fits(+Head, +Description)// is semidet.
fits(Head, Description) -->
    { plausible(Head, Description) } -> [] ; charge(1).

being(_, Number, egenskap(Property)) -->
    sense(adjective(Property, Form)),
    ( { permission(Property) } -> \+ word(for) ; [] ),     % "for eieren" belongs to it
    ( { Number == pl, Form \== pl ; Number == sg, Form == pl } -> charge(2) ; [] ).
being(Head, _, Description) -->
    short_predicate(Head, Description).
being(_, _, Superlative) -->
    superlative(Superlative).
being(_, _, verdiav(selv, Order, Standard)) -->                     % "er over 1 GB", "er 29"
    ( bounded_amount(Order, Standard) | time_condition(Order, Standard) ).
being(_, _, verdiav(selv, Order, Standard)) -->
    equality(Order),
    value(Standard).
being(_, Number, Description) -->
    noun_phrase(Found, Phrase),
    ( { Found \= Number, Phrase \= antall(ubest(sg), _) } -> charge(2) ; [] ),
    predicative(Phrase, Description).
being(_, _, has_av(Owner)) -->                                      % "er mine", "er Ola sin", "er til Ola"
    (   possessor(Owner), maybe(word(egen)), charge(1)
    |   noun_phrase(_, Owner), word(sin)
    |   word(til), noun_phrases(_, Owner)
    ).
being(_, _, på(Phrase)) -->
    word(på), noun_phrases(_, Phrase).
being(_, _, relasjon(Preposition, Phrase)) -->                      % "er fra Bergen", "er av tre"
    one_of([fra, av, hos, ved, for, om], Preposition),
    noun_phrases(_, Phrase).
being(Head, _, Description) -->
    word(Word),
    (   { Word == med }, complements(ha, Head, Description)
    |   { Word == uten }, complements(ha, Head, Having), { neither(Having, Description) }
    ).

predicative(antall(en, Description), Description) --> !.
predicative(antall(noen, Description), Description) --> !, { Description \== ting }.
predicative(antall(ubest(Number), Description), Description) --> !,
    { \+ ( Description = klasse(Word), word(Word, egenskap), \+ word(Word, klasse) ) },
    ( { Number == sg } -> charge(1) ; [] ).
predicative(antall(ingen, Description), ikke(Description)) --> !, { Description \== ting }.
predicative(antall(den(_), Description), Description) -->            % "er den største"
    { ranks(Description), \+ ( parts(Description, Parts), member(Part, Parts), class_word(Part, _) ) }, !.
predicative(antall(Quantifier, Description), lik(antall(Quantifier, Description))) --> !,
    { Quantifier = den(_) ; Quantifier = denne(_) },
    ( { Description = klasse(_) } -> charge(1) ; [] ).
predicative(navn(Key, Text, plain), lik(navn(Key, Text, plain))) --> { \+ spelling(Key, _) }, !.
predicative(Phrase, lik(Phrase)) --> charge(1).

%!  short_predicate(+Head, -Description)// is nondet.
%   A predicate that may also follow a noun directly: "større enn 5 MB", "i logg", "endret i går".
short_predicate(_, Place) -->
    place(Place).
short_predicate(_, Comparison) -->
    comparison(Comparison).
short_predicate(_, Measure) -->
    measure_phrase(Measure).
short_predicate(_, verdiav(selv, Order, Standard)) -->              % "på over 5 MB", "over 5 MB"
    ( word(på), bounded_amount(Order, Standard) | bounded_amount(Order, Standard), { Order \== lik }, charge(1) ).
short_predicate(_, verdiav(Attribute, lik, Standard)) -->           % "i samme mappe som X"
    one_of([i, på, av, fra], _), maybe(word(den)), word(samme),
    noun(klasse(Attribute), _, _),
    ( word(som), standard(Standard) | { Standard = hverandre } ).
short_predicate(_, har(antall(ubest(sg), klasse(Attribute)))) -->   % "født på en dato"
    event(Attribute), word(på), word(en), sense(noun(klasse(dato), sg, bare)).
short_predicate(_, verdiav(Attribute, Order, Standard)) -->         % "født 2. mars", "endret etter tom.txt"
    maybe(word(sist)),
    event(Attribute),
    (   time_condition(Order, Standard)
    |   word(Word), { memberchk(Word-Order, [før-under, etter-over]) }, noun_phrase(_, Other), { Standard = som(Other) }
    ).
short_predicate(_, verdiav(Attribute, lik, Standard)) -->           % "av typen pdf"
    word(av),
    noun(klasse(Attribute), _, _),
    { word(Attribute, attributt), \+ source(Attribute) },
    value(Standard).
short_predicate(_, relasjon(Relation, Phrase)) -->                  % "gift med Kari", "skrivbar for alle"
    sense(adjective(Adjective, _)),
    one_of([med, i, på, for, til, av, om, fra], Preposition),
    { atomic_list_concat([Adjective, Preposition], ' ', Relation) },
    (   { reported(_, Adjective, _) } -> { memberchk(Preposition, [for, av]) }
    ;   { memberchk(Preposition, [i, på]), scale(Adjective, _, _) } -> charge(2)       % "stor i Oslo"
    ;   []
    ),
    ( word(annen), { Phrase = antall(andre, ting) } | noun_phrases(_, Phrase) ).

%!  event(-Attribute)// is nondet.
%   A participle that a date may follow: "født", "endret".
event(Attribute) --> sense(adjective(Attribute, _)).

%!  gap(+Verb, +Subject, -Description)// is nondet.
%   What is left of a clause whose object has moved to the front:
%   "(bøker som Ida) har", "(mappen som filen) er i", "(hvem er Kari) gift med".
gap(ha, Subject, has_av(Subject)) --> [].
gap(vær, Subject, rommer(Subject)) --> one_of([i, under, på], _).
gap(vær, Subject, relasjon_fra(Relation, Subject)) -->
    (   sense(adjective(Adjective, _)), one_of([med, i, på, for, til, av, om, fra], Preposition),
        { atomic_list_concat([Adjective, Preposition], ' ', Relation) }
    |   one_of([fra, av, hos, ved], Relation)
    ).
gap(vær, Subject, verdiav(Noun, lik, Subject)) -->                  % "(hvem er Per) far til"
    maybe(word(en)),
    noun(klasse(Noun), _, _),
    one_of([til, av, for, i], _).
