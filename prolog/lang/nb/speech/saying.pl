:- encoding(utf8).
:- module(nb_saying, [verb_phrases//4, inverted//3, complements//4, complement//3]).

:- use_module('../../../terms/lexicon', [mark/3, mass_noun/1]).
:- use_module('../../../terms/trees', [conjoined/2, members/3]).
:- use_module('../../common/speech/chains', [alternative_chain/3, bracketed/1, chain/2, chains/2, dated/2, verb_of/2]).
:- use_module('../../common/speech/phrase_parts', [enclosed//1, listed//4]).
:- use_module('../../common/speech/rephrasing', [head/1, open_last/2, plain_alternatives/2, plain_parts/2]).
:- use_module(acting, [action//4]).
:- use_module(comparing, [ranking//4, valued//4]).
:- use_module(naming_phrases, [noun_phrase//2]).
:- use_module(nominals, [relative//3]).

/** <module> Saying what is said of something

Parts that can share a verb make a chain: "har alder, lønn og avdeling". The verb
is repeated wherever the next part could be read as more of the last one.
*/

%!  verb_phrases(+Description, +Agreement, +Order, +Next)// is semidet.
%   Order is `main` or `inverted` ("er ikke"), or `relative` ("som ikke er").
verb_phrases(Description, Agreement, Order, Next) -->
    { plain_alternatives(Description, Alternatives0), open_last(Alternatives0, Alternatives) },
    (   { Alternatives = [_, _|_], chain(Alternatives, Verb) }
    ->  [Verb], complements(Alternatives, eller, Agreement, Next)
    ;   { Alternatives = [ikke(Denied)], bracketed(Denied), Order \== inverted, members([eller], Denied, Each0) }
    ->  { open_last(Each0, Ordered), maplist(chains, Ordered, Each) },
        [verken], alternatives(Each, Agreement, Order, Next)
    ;   { Order == relative, Alternatives = [Only], chains(Only, [First, Second|Chains]) }
    ->  conjuncts([First, Second|Chains], Agreement, clauses, Next)
    ;   { maplist(chains, Alternatives, Each) },
        alternatives(Each, Agreement, Order, Next)
    ).

%!  inverted(+Description, +Agreement, -Verb)// is semidet.
%   What follows the subject of a yes/no question. There, the first "og" or "eller" before a verb binds loosest.
inverted(Description, Agreement, Verb) -->
    { plain_alternatives(Description, Alternatives0),
      open_last(Alternatives0, [First|Others]),
      ( Others == [] ; chains(First, [_]) ),
      phrase(verb_phrases(Description, Agreement, inverted, end), [Verb|Words]),
      memberchk(Verb, [er, har, verb(_, _)])
    }, !,
    without_commas(Words).
inverted(Description, Agreement, er) --> something(Description, Agreement, end).

without_commas([]) --> [].
without_commas([Word|Words]) -->
    ( { Word == ',', Words = [Conjunction|_], memberchk(Conjunction, [men, eller]) } -> [] ; [Word] ),
    without_commas(Words).

alternatives([Chains], Agreement, Order, Next) --> !, conjuncts(Chains, Agreement, Order, Next).
alternatives([Chains|Others], Agreement, Order, Next) -->
    conjuncts(Chains, Agreement, Order, verb_phrase),
    ( { Chains = [[_]], Others = [[[_]]|_] } -> [] ; [','] ),
    [eller],
    alternatives(Others, Agreement, Order, Next).

conjuncts([Chain], Agreement, Order, Next) --> !, verb_phrase(Chain, Agreement, Order, Next).
conjuncts([Chain, Following|Chains], Agreement, Order, Next) -->
    verb_phrase(Chain, Agreement, Order, verb_phrase),
    (   { Chains == [], Following = [ikke(Denied)], Chain \= [ikke(_)] }
    ->  [',', men],
        (   { maplist(subsumes_term(egenskap(_)), [Denied|Chain]) }
        ->  [ikke], complement(Denied, Agreement, Next)
        ;   again(Order), conjuncts([Following], Agreement, Order, Next)
        )
    ;   [og], again(Order), conjuncts([Following|Chains], Agreement, Order, Next)
    ).

%   "som er myke og som har hale": with a new "som", the main clause cannot take the second.
again(Order) --> ( { Order == clauses } -> [som] ; [] ).

%   One chain, or one part with its adverb.
verb_phrase([også(i(Place))], Agreement, Order, Next) --> !,
    verb(Order, er, []), [med], complement(i(Place), Agreement, Next).
verb_phrase([Part], Agreement, Order, Next) --> !,
    { ( Part =.. [Adverb, Said], memberchk(Adverb, [ikke, også]) -> Adverbs = [Adverb] ; Adverbs = [], Said = Part ) },
    (   action(Said, Adverbs, Order, Next)
    ->  []
    ;   { Said = eller(_, _), alternative_chain(Said, Parts, Verb) }
    ->  (   { Adverbs == [ikke] } -> [Verb, verken]
        ;   verb(Order, Verb, Adverbs), [enten]
        ),
        complements(Parts, eller, Agreement, Next)
    ;   { Part = eller(_, _), Order == clauses }
    ->  [enten], verb_phrases(Part, Agreement, relative, Next)
    ;   { Part = eller(_, _) }
    ->  enclosed(verb_phrases(Part, Agreement, Order, end))
    ;   { Said = både(_, _), chains(Said, [Parts]), chain(Parts, Verb) }
    ->  verb(Order, Verb, Adverbs),
        ( { Parts = [_, _|_] } -> [både] ; [] ),
        complements(Parts, og, Agreement, Next)
    ;   { verb_of(Said, Verb) },
        verb(Order, Verb, Adverbs),
        complement(Said, Agreement, Next)
    ).
verb_phrase(Parts, Agreement, _, Next) -->
    { Parts = [First|_], verb_of(First, Verb) },
    [Verb],
    complements(Parts, og, Agreement, Next).

verb(Order, Verb, Adverbs) -->
    ( { memberchk(Order, [relative, clauses]) } -> Adverbs, [Verb] ; [Verb], Adverbs ).

%!  complements(+Parts, +Conjunction, +Agreement, +Next)// is semidet.
complements(Parts, Conjunction, Agreement, Next) -->
    listed(agreeing_complement(Agreement), Parts, Conjunction, phrase-Next).

agreeing_complement(Agreement, Part, Next) --> complement(Part, Agreement, Next).

%!  complement(+Part, +Agreement, +Next)// is semidet.
complement(egenskap(Adjective), Agreement, _) --> !, predicative(Adjective, Agreement).
complement(klasse(Noun), _, _) --> { mass_noun(Noun) }, !, [noun(Noun, 'ubest-sing')].
complement(Part, Number-_, Next) -->
    { Part = nominal(Parts) -> conjoined(Parts, Class) ; head(Part), Class = Part }, !,
    { Number == pl -> Quantifier = ubest(pl) ; Quantifier = en },
    noun_phrase(antall(Quantifier, Class), Next).
complement(har(Phrase), _, _) --> { dated(Phrase, Event) }, !, [Event, på, en, dato].
complement(har(antall(ubest(pl), klasse(Noun))), _, Next) --> { Next \== modifier }, !, [several(Noun)].
complement(har(Phrase), _, Next) --> !, noun_phrase(Phrase, Next).
complement(lik(Phrase), _, Next) --> !, noun_phrase(Phrase, Next).
complement(has_av(denne(name(jeg, _))), Agreement, _) --> !, possessive(min, mine, Agreement).
complement(has_av(denne(name(Key, Text))), Agreement, _) --> !,
    noun_phrase(denne(name(Key, Text)), end),
    possessive(sin, sine, Agreement).
complement(relasjon(Relation, Phrase), Agreement, Next) --> !,
    (   { atomic_list_concat([Adjective, Preposition], ' ', Relation), \+ mark(Adjective, retning, _) }
    ->  predicative(Adjective, Agreement), [Preposition]
    ;   [Relation]
    ),
    noun_phrase(Phrase, Next).
complement(Part, _, Next) -->
    { Part =.. [Name, Phrase], memberchk(Name-Words, [has_av-[til], i-[i], på-[på], direkte_i-[direkte, i]]) }, !,
    Words, noun_phrase(Phrase, Next).
complement(topp(Direction, Rank, Measure), _, Next) --> !, ranking(Direction, Rank, Measure, Next).
complement(verdiav(Attribute, Order, Standard), _, Next) --> !, valued(Attribute, Order, Standard, Next).
complement(Description, Agreement, Next) -->
    { functor(Description, Name, _), memberchk(Name, [både, eller, ikke, også, rommer, relasjon_fra, gjør]) },
    something(Description, Agreement, Next).

%   Anything at all can be said as "noe som ...".
something(Description, _, Next) -->
    { plain_parts(Description, Parts) },
    ( { Next == verb_phrase } -> enclosed(something(Description, _, end)) ; [noe], relative(Parts, sg-noe, Next) ).

predicative(Adjective, Number-Noun) -->
    ( { Number == pl } -> [adjective(Adjective, pl)] ; [agreeing(Adjective, Noun)] ).

possessive(Singular, Plural, Number-Noun) --> ( { Number == pl } -> [Plural] ; [agreeing(Singular, Noun)] ).
