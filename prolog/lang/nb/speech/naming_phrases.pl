:- encoding(utf8).
:- module(nb_naming_phrases, [subject//2, noun_phrase//2]).

:- use_module('../../../net/net', [member_of/3]).
:- use_module('../../../net/schema', [whole_source/1]).
:- use_module('../../../terms/trees', [conjoined/2, head_words/2, members/3, parts//0, ranks/1, variable_name/2]).
:- use_module('../../common/speech/phrase_parts',
              [agreement/2, anything/1, enclosed//1, listed//4, neuter/2, numbered/3, quantifier_number/2]).
:- use_module('../../common/speech/rephrasing',
              [among/3, head/1, merged/3, modified/1, open_last/2, plain_parts/2, several_phrases/1]).
:- use_module('../../common/speech/usage', [digits/1, ordinary_name/1]).
:- use_module(nominals, [definite_nominal//3, modifiers//3, nominal//3, relative//3]).

/** <module> Saying a noun phrase: names, series and determiners

Next is what follows the phrase, as paraphrase.pl describes it.
*/

%!  subject(+Phrase, +Next)// is semidet.
subject(Phrase, Next) --> phrase_as(jeg, Phrase, Next).

%!  noun_phrase(+Phrase, +Next)// is semidet.
noun_phrase(Phrase, Next) --> phrase_as(meg, Phrase, Next).

phrase_as(Me, denne(name(jeg, _)), _) --> !, [Me].
phrase_as(Me, jeg, _) --> !, [Me].
phrase_as(_, pronomen(sin), _) --> !, [seg].
phrase_as(_, denne(Thing), _) --> !, thing(Thing).
phrase_as(_, navn(_, Text, _), _) --> !, [text(Text)].
phrase_as(Me, Open, Next) --> { Open = sought(Name, _) ; Open = several(Name, _) }, !, phrase_as(Me, Name, Next).
phrase_as(Me, en(klasse(Noun), Name), Next) --> !,
    (   { Name = denne(name(Key, _)), numbered(Key, Noun, Number) }
    ->  [noun(Noun, 'ubest-sing'), Number]
    ;   { Name = denne(the(_, _)) }
    ->  phrase_as(Me, Name, Next)
    ;   [article(sg, Noun), noun(Noun, 'best-sing')], phrase_as(Me, Name, Next)
    ).
phrase_as(_, antall(Quantifier, Description), Next) --> !,
    (   { Next == modifier ; Next == phrase, modified(antall(Quantifier, Description)) }
    ->  enclosed(quantified(Quantifier, Description, end))
    ;   quantified(Quantifier, Description, Next)
    ->  []
    ;   { Next == verb_phrase }, enclosed(quantified(Quantifier, Description, end))
    ).
phrase_as(Me, Series, Next) -->
    { Series =.. [Kind, Left, Right],
      memberchk(Kind-Conjunction-Opening, [og-og-både, både-og-både, eller-eller-enten]),
      members([Conjunction], Left, Firsts), members([Conjunction], Right, Lasts),
      append(Firsts, Lasts, Members0),
      open_last(Members0, Members)
    },
    ( { Kind == både ; Members = [First|_], ( modified(First) ; several_phrases(First) ) } -> [Opening] ; [] ),
    listed(series_member(Me), Members, Conjunction, phrase-Next).

series_member(Me, Phrase, Next) -->
    ( { several_phrases(Phrase) } -> enclosed(phrase_as(Me, Phrase, end)) ; phrase_as(Me, Phrase, Next) ).

thing(the(Source, _)) --> { whole_source(Source) }, !, [noun(Source, 'best-sing')].
thing(the(Source, Key)) --> { integer(Key) }, !, [noun(Source, 'ubest-sing'), value(Key)].
thing(the(Source, Key)) --> [noun(Source, 'best-sing'), text(Key)].
thing(name(Key, Text)) -->
    (   { variable_name(_, Key) ; digits_first(Key) } -> [Text]
    ;   { numbered(Key, Noun, Number), member_of(Key, Noun, _) } -> [noun(Noun, 'ubest-sing'), Number]
    ;   { ordinary_name(Key) } -> [ordinary(Text)]
    ;   [name(Text)]
    ).

%   "3. etasje"
digits_first(Key) :- atomic_list_concat([Digits, _], '. ', Key), digits(Digits).

%   Fails if a som-clause would take in the verb phrase that follows.
quantified(Quantifier, Description, Next) -->
    { parts(Description, Parts),
      ( Parts = [lik(Among)], memberchk(Quantifier, [bare, den(_)]) -> Others = [] ; among(Parts, Among, Others) )
    }, !,
    partitive(Quantifier, Among, Others, Next).
quantified(Quantifier, Description, Next) -->
    { plain_parts(Description, Parts0), select(Head, Parts0, Parts), anything(Head) }, !,
    (   { Quantifier = den(Number) } -> definite_nominal(Parts, Number, Next)
    ;   { Quantifier = ubest(_) } -> nominal(Parts, pl, Next)
    ;   ( { neuter(Quantifier, Word) } -> [Word] ; determiner(Quantifier, none) ),
        { agreement(antall(Quantifier, Description), Agreement) },
        modifiers(Parts, Agreement, Next)
    ).
quantified(Quantifier, Description, Next) -->
    { plain_parts(Description, Parts), quantifier_number(Quantifier, Number),
      ( head_words(Description, [Noun|_]) -> true ; Noun = none )
    },
    (   { Quantifier = den(_) }
    ->  definite_nominal(Parts, Number, Next)
    ;   { Quantifier == alle_de }
    ->  [alle], definite_nominal(Parts, pl, Next)
    ;   { Quantifier = ubest(_) }
    ->  nominal(Parts, Number, Next)
    ;   ( { Quantifier = nøyaktig(_), ranks(Description) } -> [nøyaktig] ; [] ),
        determiner(Quantifier, Noun),
        ( { member(Part, Parts), head(Part) } -> nominal(Parts, Number, Next) ; modifiers(Parts, Number-none, Next) )
    ).

%   "noen av filene", "bare Ola"
partitive(den(Number), Among, Others, Next) --> !,
    (   { Others == [] } -> noun_phrase(Among, Next)
    ;   { merged(Among, Others, Description) } -> quantified(den(Number), Description, Next)
    ;   { conjoined(Others, Rest), plain_parts(Rest, Parts), append(Parts, [lik(Among)], All) },
        definite_nominal(All, Number, Next)
    ).
partitive(ubest(Number), Among, Others, Next) --> !,
    { conjoined([lik(Among)|Others], Description), plain_parts(Description, Parts) },
    nominal(Parts, Number, Next).
partitive(Quantifier, Among, Others, Next) -->
    (   { Quantifier == bare } -> [bare]
    ;   { Quantifier == alle_de } -> [alle], ( { Among = antall(den(pl), _) } -> [] ; [av] )
    ;   determiner(Quantifier, none), [av]
    ),
    (   { Others == [] } -> noun_phrase(Among, Next)
    ;   { merged(Among, Others, Description) } -> quantified(den(pl), Description, Next)
    ;   noun_phrase(Among, modifier), relative(Others, pl-none, Next)
    ).

determiner(Word, Noun) --> { memberchk(Word, [en, hver]) }, !, [agreeing(Word, Noun)].
determiner(ikke_alle, _) --> !, [ikke, alle].
determiner(mellom(Least, Most), _) --> !, [mellom, value(Least), og, value(Most)].
determiner(nøyaktig(Count), Noun) --> !, [exactly(Count, Noun)].
determiner(Quantifier, Noun) -->
    { Quantifier =.. [Word|Counts] },
    [Word],
    ( { Counts = [Count], integer(Count) } -> [count(Count, Noun)] ; [] ).
