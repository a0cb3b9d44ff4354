:- encoding(utf8).
:- module(naming_phrases, [noun_phrase//2, nominal//4, relative//3, agreement/2, words//1]).
:- use_module('../semantics/trees').
:- use_module(saying).

/** <module> Saying a noun phrase

Position is `last` when nothing follows that the phrase could swallow,
`before_verb`, or `inside`. Agreement is Number-Noun.
*/

%!  words(+Words)// is det.
words(Words, List, Tail) :- append(Words, Tail, List).

%!  agreement(+Phrase, -Agreement) is det.
agreement(antall(Quantifier, Description), Number-Noun) :- !,
    ( singular(Quantifier) -> Number = sg ; Number = pl ),
    ( head_words(Description, [Noun|_]) -> true ; Noun = none ).
agreement(denne(the(Source, _)), sg-Source) :- !.
agreement(en(klasse(Noun), _), sg-Noun) :- !.
agreement(Phrase, Number-none) :- ( ( Phrase = og(_, _) ; Phrase = både(_, _) ) -> Number = pl ; Number = sg ).

singular(Quantifier) :- memberchk(Quantifier, [en, den(sg), ubest(sg), minst(1), høyst(1), nøyaktig(1)]).

%!  noun_phrase(+Phrase, +Position)// is semidet.
noun_phrase(denne(name(jeg, _)), _) --> !, [jeg].
noun_phrase(denne(name(_, Text)), _) --> !, [name(Text)].
noun_phrase(denne(the(maskin, _)), _) --> !, [noun(maskin, 'best-sing')].
noun_phrase(denne(the(Source, Key)), _) --> !, [noun(Source, 'best-sing'), text(Key)].
noun_phrase(navn(_, Text, _), _) --> !, [text(Text)].
noun_phrase(Open, Position) --> { Open = sought(Name, _) ; Open = several(Name, _) }, !, noun_phrase(Name, Position).
noun_phrase(en(klasse(Noun), Name), Position) --> !,
    (   { Name = denne(name(Key, _)), atom_concat(Noun, Rest, Key), ( sub_atom(Rest, 0, 1, _, ' ') ; memberchk(Rest, [en, et, n, a, t]) ) }
    ->  []
    ;   [noun(Noun, 'best-sing')]
    ),
    noun_phrase(Name, Position).
noun_phrase(både(Left, Right), Position) --> !, [både], noun_phrase(og(Left, Right), Position).
noun_phrase(Series, Position) -->
    { Series =.. [Conjunction, _, _], memberchk(Conjunction, [og, eller]) }, !,
    { members([Conjunction], Series, Members), append(Firsts, [Last], Members) },
    listed(Firsts), [Conjunction], noun_phrase(Last, Position).
noun_phrase(Phrase, inside) -->
    { Phrase = antall(_, _) }, !,
    ['('], noun_phrase(Phrase, last), [')'].
noun_phrase(antall(Quantifier, Description), Position) -->
    { parts(Description, Parts), ( singular(Quantifier) -> Number = sg ; Number = pl ) },
    (   { Parts = [lik(Among)|Others] }
    ->  { conjoined(Others, Rest) },
        partitive(Quantifier),
        ( { Rest == ting } -> noun_phrase(Among, Position) ; noun_phrase(Among, inside), relative(Rest, pl-none, Position) )
    ;   { Parts == [] }
    ->  determiner(Quantifier, none)
    ;   { head_words(Description, [Noun|_]) -> true ; Noun = ting },
        (   { Quantifier = den(_) }
        ->  { partition(attributive(definite), Parts, Adjectives, _) },
            ( { Adjectives == [] } -> [] ; { Number == sg } -> [agreeing(den, Noun)] ; [de] ),
            nominal(Description, Number, definite, Position)
        ;   determiner(Quantifier, Noun),
            ( { Quantifier == alle_de } -> { Form = definite } ; { Form = bare } ),
            nominal(Description, Number, Form, Position)
        )
    ).

listed([Phrase]) --> !, closed(Phrase).
listed([Phrase|Phrases]) --> closed(Phrase), [','], listed(Phrases).

closed(Phrase) --> { Phrase = antall(_, klasse(_)) -> Position = last ; Position = inside }, noun_phrase(Phrase, Position).

partitive(den(_)) --> !.
partitive(bare) --> !, [bare].
partitive(alle_de) --> !, [alle, av].
partitive(Quantifier) --> determiner(Quantifier, none), [av].

determiner(en, Noun) --> !, [agreeing(en, Noun)].
determiner(ubest(_), _) --> !.
determiner(alle_de, _) --> !, [alle].
determiner(ikke_alle, _) --> !, [ikke, alle].
determiner(mellom(Least, Most), _) --> !, [mellom, value(Least), og, value(Most)].
determiner(nøyaktig(Count), _) --> !, [value(Count)].
determiner(Quantifier, _) --> { Quantifier =.. [Word|Counts] }, [Word], ( { Counts = [Count] } -> [value(Count)] ; [] ).

%!  nominal(+Description, +Number, +Form, +Position)// is semidet.
nominal(Description, Number, Form, Position) -->
    { parts(Description, Parts0),
      ( select(Head, Parts0, Parts1), head(Head) -> true ; Head = klasse(ting), Parts1 = Parts0 ),
      head_words(Head, Nouns), ( Nouns = [Noun|_] -> true ; Noun = ting ),
      partition(attributive(Form), Parts1, Adjectives0, Parts2),
      partition(subsumes_term(topp(_, _, _)), Adjectives0, Superlatives, Plain),
      append(Superlatives, Plain, Adjectives),
      partition(named_place, Parts2, Places, Others),
      conjoined(Others, Rest),
      ( Places-Rest == []-ting -> AfterHead = Position ; AfterHead = inside )
    },
    foldl(adjective(Number, Form, Noun), Adjectives),
    head(Head, Number, Form, AfterHead),
    foldl(place, Places),
    relative(Rest, Number-Noun, Position).

head(klasse(_)).
head(detil(_, _)).
head(eller(klasse(_), Others)) :- Others \= detil(_, _), head(Others).

head(klasse(Noun), Number, Form, _) -->
    { memberchk(Number-Form-Inflection,
                [sg-bare-'ubest-sing', pl-bare-'ubest-pl', sg-definite-'best-sing', pl-definite-'best-pl']) },
    [noun(Noun, Inflection)].
head(eller(First, Others), Number, Form, Position) -->
    head(First, Number, Form, Position),
    ( { Others = eller(_, _) } -> [','] ; [eller] ),
    head(Others, Number, Form, Position).
head(detil(Noun, Owner), Number, Form, Position) -->
    ( { participle(Noun) } -> [Noun] ; head(klasse(Noun), Number, Form, Position) ),
    [til],
    noun_phrase(Owner, Position).

attributive(_, egenskap(_)).
attributive(definite, topp(Direction, _, Attribute)) :- adjective_for(Attribute, Direction, _).

adjective(Number, Form, Noun, egenskap(Adjective)) -->
    ( { Number-Form == sg-bare } -> [agreeing(Adjective, Noun)] ; [adjective(Adjective, pl)] ).
adjective(_, _, _, topp(Direction, Rank, Attribute)) -->
    ( { Rank == 1 } -> [] ; { Rank == nest } -> [nest] ; [value(Rank)] ),
    { adjective_for(Attribute, Direction, Adjective) },
    [adjective(Adjective, 'best-sup')].

named_place(Place) :- ( Place = i(denne(_)) ; Place = direkte_i(denne(_)) ), !.

place(Place) --> complement(Place, sg-none, last).

%!  relative(+Description, +Agreement, +Position)// is semidet.
relative(ting, _, _) --> !.
relative(Description, Agreement, Position) -->
    [som],
    verb_phrases(Description, Agreement, relative, last),
    ( { Position == before_verb } -> [','] ; [] ).
