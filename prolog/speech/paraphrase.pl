:- encoding(utf8).
:- module(paraphrase, [paraphrase/2]).
:- use_module('../semantics/discourse', [speaker/1]).
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/trees').
:- use_module(naming_phrases).
:- use_module(saying).

/** <module> The semantic tree, said back in Norwegian

What comes out is read by the grammar as the same meaning. Where word order
alone would leave two readings, a phrase is put in parentheses.

The result is a list of words. Python inflects those that are not plain atoms:

    noun(Stem, Form), adjective(Stem, Form)     Form as in the lexicon
    agreeing(Stem, Noun)                        en/et, den/det, rød/rødt
    name(Text), text(Text), pattern(Text), value(Value)
*/

%!  paraphrase(+Tree, -Words) is semidet.
paraphrase(Tree, Words) :- once(phrase(sentence(Tree), Words)).

sentence(hvorfor) --> [hvorfor, ?].
sentence(påstand(Clause)) --> clauses(Clause, statement), ['.'].
sentence(spørsmål(Clause)) --> clauses(Clause, question), [?].
sentence(kan(Class, Said)) -->
    [noun(Class, 'ubest-pl'), kan],
    { verb_of(Said, Verb), memberchk(Verb-Infinitive, [er-være, har-ha]) },
    [Infinitive],
    complement(Said, pl-Class, last),
    ['.'].
sentence(jeg_er(Phrase)) --> [jeg, er], noun_phrase(Phrase, last), ['.'].
sentence(samme(Left, Right)) --> term(Left), [er, det, samme, som], term(Right), ['.'].
sentence(hva(Phrase)) -->
    (   { Phrase = antall(Quantifier, Class), \+ memberchk(Quantifier, [den(_)]) }
    ->  sentence(hvilke(Class, ting))
    ;   { Phrase = denne(_) }
    ->  ( { speaker(Phrase) } -> [hvem, er, jeg] ; noun_phrase(Phrase, last) ), [?]
    ;   [hva, er], noun_phrase(Phrase, last), [?]
    ).
sentence(hva_er(lik(Phrase))) --> !, [hva, er], noun_phrase(Phrase, last), [?].
sentence(hva_er(Class)) --> [hva, er], noun_phrase(antall(en, Class), last), [?].
sentence(hvor(Phrase)) --> [hvor, er], noun_phrase(Phrase, last), [?].
sentence(total(Kind, hva(antall(_, detil(Attribute, Owner))))) -->
    { memberchk(Kind-Adjective, [sum-samlet, snitt-gjennomsnittlig]) },
    [hva, er, Adjective],
    ( { attribute(Attribute) } -> [noun(Attribute, 'ubest-sing')] ; [antall, noun(Attribute, 'ubest-pl')] ),
    [for], noun_phrase(Owner, last), [?].
sentence(Question) -->
    { Question =.. [Kind, Class, Said], memberchk(Kind, [hvilke, hvor_mange]), parts(Class, Parts) },
    (   { Kind == hvilke, Parts == [] } -> [hva], { Agreement = sg-none }
    ;   { Kind == hvilke, Parts == [hvem] } -> [hvem], { Agreement = sg-none }
    ;   { Kind == hvilke, Class = klasse(Noun), attribute(Noun) }
    ->  [agreeing(hvilken, Noun), noun(Noun, 'ubest-sing')], { Agreement = sg-Noun }
    ;   ( { Kind == hvilke } -> [hvilke] ; [hvor, mange] ),
        { exclude(==(hvem), Parts, Others), conjoined(Others, Described), Agreement = pl-none },
        (   { Others = [lik(Among)|Rest] }
        ->  [av], { conjoined(Rest, More) }, noun_phrase(Among, inside), relative(More, Agreement, inside)
        ;   nominal(Described, pl, bare, before_verb)
        )
    ),
    asked(Said, Agreement),
    [?].

asked(ting, _) --> !, [er, det].
asked(Said, Agreement) -->
    { parts(Said, Parts), select(Part, Parts, Others), gap(Part, Verb, Subject, Tail) }, !,
    [Verb],
    ( { Others == [], Tail == [] } -> noun_phrase(Subject, last) ; noun_phrase(Subject, inside) ),
    words(Tail),
    { conjoined(Others, Rest) },
    relative(Rest, Agreement, last).
asked(Said, Agreement) --> verb_phrases(Said, Agreement, main, last).

term(klasse(Word)) --> [noun(Word, 'ubest-sing')].
term(egenskap(Word)) --> [adjective(Word, pos)].
term(navn(_, Text, _)) --> [name(Text)].

clauses(Series, Mood) -->
    { Series =.. [Conjunction, Left, Right], memberchk(Conjunction, [og, eller]) }, !,
    clauses(Left, Mood), [',', Conjunction], clauses(Right, Mood).
clauses(er(Subject, ting), Mood) --> !,
    ( { Mood == question } -> [er, det] ; [det, er] ),
    noun_phrase(Subject, last).
clauses(er(Subject, Said), statement) -->
    { agreement(Subject, Agreement) },
    noun_phrase(Subject, before_verb),
    verb_phrases(Said, Agreement, main, last).
clauses(er(Subject, Said), question) -->
    { agreement(Subject, Agreement),
      phrase(verb_phrases(Said, Agreement, main, last), Words),
      (   Words = [Verb|Rest], memberchk(Verb, [er, har])
      ->  true
      ;   Verb = er, phrase(relative(Said, Agreement, last), Clause), Rest = [noe|Clause]
      )
    },
    [Verb],
    noun_phrase(Subject, before_verb),
    words(Rest).
