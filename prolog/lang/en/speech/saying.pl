:- encoding(utf8).
:- module(en_saying, [verb_phrases//3, one_verb//3, complements//4, complement//3, something//3, gapped//3]).

:- use_module('../../../terms/lexicon', [mass_noun/1]).
:- use_module('../../../terms/trees', [conjoined/2]).
:- use_module('../../common/speech/chains', [alternative_chain/3, chain/2, chains/2, gap/5, verb_of/2]).
:- use_module('../../common/speech/phrase_parts', [enclosed//1, listed//4]).
:- use_module('../../common/speech/rephrasing',
              [head/1, open_last/2, plain_alternatives/2, plain_parts/2, several_phrases/1]).
:- use_module('../../common/speech/usage', [ordinary_name/1, participle/1]).
:- use_module(acting, [action//4, gap_tail//1]).
:- use_module(comparing, [is_event/1, ranking//4, valued//4]).
:- use_module(naming_phrases, [noun_phrase//2, number_of/2, subject//2]).
:- use_module(nominals, [relative//3]).
:- use_module(verb_forms, [inverted//2]).

/** <module> Saying what is said of something

Parts that can share a verb make a chain: "has an age, a salary and a department".
*/

%!  verb_phrases(+Description, +Number, +Next)// is semidet.
verb_phrases(Description, Number, Next) --> one_verb(Description, Number, Next), !.
verb_phrases(Description, Number, Next) -->
    { plain_alternatives(Description, Alternatives0), open_last(Alternatives0, Alternatives) },
    { maplist(chains, Alternatives, Each) },
    alternatives(Each, Number, Next).

%!  one_verb(+Description, +Number, +Next)// is semidet.
%   Fails unless one verb, which comes first, will do for all of Description.
one_verb(Description, Number, Next) -->
    { plain_alternatives(Description, Alternatives0), open_last(Alternatives0, Alternatives) },
    (   { Alternatives = [Only] }
    ->  { chains(Only, [Chain]), Chain \= [eller(_, _)] }, verb_phrase(Chain, Number, Next)
    ;   { chain(Alternatives, _) }, verb(Alternatives, Number, []), complements(Alternatives, or, Number, Next)
    ).

alternatives([Chains], Number, Next) --> !, conjuncts(Chains, Number, Next).
alternatives([Chains|Others], Number, Next) -->
    conjuncts(Chains, Number, verb_phrase),
    ( { Chains = [[_]], Others = [[[_]]|_] } -> [] ; [','] ),
    [or], alternatives(Others, Number, Next).

conjuncts([Chain], Number, Next) --> !, verb_phrase(Chain, Number, Next).
conjuncts([Chain|Chains], Number, Next) -->
    verb_phrase(Chain, Number, verb_phrase),
    ( { Chains = [[ikke(_)]], Chain \= [ikke(_)] } -> [but] ; [and] ),
    conjuncts(Chains, Number, Next).

%   One chain, or one part with its adverb.
verb_phrase([Part], Number, Next) --> !,
    { ( Part =.. [Adverb, Said], memberchk(Adverb, [ikke, også]) -> Adverbs = [Adverb] ; Adverbs = [], Said = Part ) },
    (   action(Said, Adverbs, Number, Next)
    ->  []
    ;   { Said = eller(_, _), alternative_chain(Said, Parts, _) }
    ->  (   { Adverbs == [ikke] }
        ->  verb(Parts, Number, []), [neither], complements(Parts, nor, Number, Next)
        ;   verb(Parts, Number, Adverbs), [either], complements(Parts, or, Number, Next)
        )
    ;   { Part = eller(_, _) }
    ->  enclosed(verb_phrases(Part, Number, end))
    ;   { Said = både(_, _), chains(Said, [Parts]), chain(Parts, _) }
    ->  verb(Parts, Number, Adverbs), ( { Parts = [_, _|_] } -> [both] ; [] ), complements(Parts, and, Number, Next)
    ;   verb([Said], Number, Adverbs), complement(Said, Number, Next)
    ).
verb_phrase(Parts, Number, Next) --> verb(Parts, Number, []), complements(Parts, and, Number, Next).

verb([First|_], Number, Adverbs) -->
    { is_event(First) -> Verb = var ; verb_of(First, Verb) },
    [verb(Verb, Number, Adverbs)].

%!  gapped(+Order, +Part, +Next)// is semidet.
%   Part with the thing itself left out: `straight` is "(that) Ann has", and `inverted` "(what) does Ann have".
gapped(Order, Part, Next) -->
    { gap(Part, Adverbs, Verb, Subject, Tail), number_of(Subject, Number) },
    (   { Order == inverted } -> inverted(verb(Verb, Number, Adverbs), subject(Subject, Next))
    ;   ( { several_phrases(Subject) } -> enclosed(subject(Subject, end)) ; subject(Subject, Next) ),
        [verb(Verb, Number, Adverbs)]
    ),
    gap_tail(Tail).

%!  complements(+Parts, +Conjunction, +Number, +Next)// is semidet.
complements(Parts, Conjunction, Number, Next) --> listed(agreeing(Number), Parts, Conjunction, phrase-Next).

agreeing(Number, Part, Next) --> complement(Part, Number, Next).

%!  complement(+Part, +Number, +Next)// is semidet.
complement(egenskap(Adjective), _, _) --> !, [adjective(Adjective, pos)].
complement(klasse(Noun), _, _) --> { mass_noun(Noun) }, !, [noun(Noun, 'ubest-sing')].
complement(Part, Number, Next) -->
    { Part = nominal(Parts) -> conjoined(Parts, Class) ; head(Part), Class = Part }, !,
    { is_plural(Number) -> Quantifier = ubest(pl) ; Quantifier = en },
    noun_phrase(antall(Quantifier, Class), Next).
complement(har(antall(ubest(sg), klasse(Event))), _, _) --> { participle(Event) }, !,
    [adjective(Event, pos), on, a, date].
complement(har(Phrase), _, Next) --> !, noun_phrase(Phrase, Next).
complement(lik(Phrase), _, Next) --> !, noun_phrase(Phrase, Next).
complement(has_av(Me), _, _) --> { Me = denne(name(jeg, _)) ; Me = jeg }, !, [mine].
complement(has_av(denne(name(Key, Text))), _, _) --> { \+ ordinary_name(Key), capitalised(Text) }, !, [genitive(Text)].
complement(relasjon(Relation, antall(Who, ting)), _, _) -->
    { memberchk(Who-Word, [alle-everyone, noen-anyone]) }, !, [relation(Relation), Word].
complement(relasjon(Relation, Phrase), _, Next) --> !, [relation(Relation)], noun_phrase(Phrase, Next).
complement(Part, _, Next) -->
    { Part =.. [Name, Phrase] },
    { memberchk(Name-Words, [i-[in], på-[on], direkte_i-[directly, in], utenom-[except]]) }, !,
    (   { Phrase = pronomen(Here), memberchk(Here-Word, [her-here, der-there]) }
    ->  ( { Name == direkte_i } -> [directly] ; [] ), [Word]
    ;   Words, noun_phrase(Phrase, Next)
    ).
complement(per(Attribute), _, _) --> !, [per, noun(Attribute, 'ubest-sing')].
complement(topp(Direction, Rank, Measure), _, Next) --> !, ranking(Direction, Rank, Measure, Next).
complement(verdiav(Attribute, Order, Standard), _, Next) --> !, valued(Attribute, Order, Standard, Next).
complement(Description, Number, Next) -->
    { functor(Description, Name, _), memberchk(Name, [både, eller, ikke, også, rommer, relasjon_fra, has_av, gjør]) },
    something(Description, Number, Next).

%!  something(+Description, +Number, +Next)// is semidet.
%   Anything at all can be said as "something that ...".
something(Description, Number, verb_phrase) --> !, enclosed(something(Description, Number, end)).
something(Description, Number, Next) -->
    { plain_parts(Description, Parts) },
    ( { is_plural(Number) } -> [things], relative(Parts, pl, Next) ; [something], relative(Parts, sg, Next) ).

is_plural(Number) :- memberchk(Number, [pl, infinitive]).

%   Such a name needs no quotes, and so can take an ending.
capitalised(Text) :-
    atomic_list_concat(Words, ' ', Text),
    forall(member(Word, Words),
           ( atom_chars(Word, [First|Rest]), char_type(First, upper(_)),
             forall(member(Letter, Rest), char_type(Letter, alpha)) )).
