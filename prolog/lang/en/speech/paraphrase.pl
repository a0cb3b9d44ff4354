:- encoding(utf8).
:- module(en_paraphrase, [paraphrase/2, kind_words/2]).

:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../../../net/schema', [numbered_source/1, whole_source/1]).
:- use_module('../../../terms/lexicon', [scale/3]).
:- use_module('../../../terms/trees', [conjoined/2, members/3]).
:- use_module('../../common/speech/chains', [chains/2]).
:- use_module('../../common/speech/phrase_parts', [enclosed//1, listed//4]).
:- use_module('../../common/speech/plain_trees', [kind_parts/3, without_manners/3]).
:- use_module('../../common/speech/rephrasing', [plain_alternatives/2, trailing/1]).
:- use_module(asking, [wh_question//1]).
:- use_module(naming_phrases, [noun_phrase//2, number_of/2, subject//2]).
:- use_module(nominals, [nominal//3]).
:- use_module(saying, [complement//3, one_verb//3, something//3, verb_phrases//3]).
:- use_module(verb_forms, [inverted//2, spelt/2]).

/** <module> The semantic tree, said back in English

As in nb/speech/paraphrase.pl, every phrase is told what comes Next, so that a grammar
that gives each modifier to the nearest noun reads the same meaning. Number is sg, pl, `me` or `infinitive`.

The result is a list of words. softran/lang/en/speech.py turns "a" into "an", and inflects those that are not atoms:

    noun(Stem, Form), adjective(Stem, Form), compound(First, Stem, Form), relation(Stems)
    count(N), exactly(N), amount(N), value(Value)
    name(Text), ordinary(Text), label(Text), text(Text), quoted(Text), pattern(Text), genitive(Text)
*/

%!  paraphrase(+Tree, -Words) is semidet.
paraphrase(Tree, Words) :-
    without_manners(Tree, Plain, Manners),
    mapsubterms(settled, Plain, Settled),
    once(phrase(sentence(Settled), Said)),
    append(Body, [Mark], Said), !,
    phrase(manners(Manners), Last, [Mark]),
    append(Body, Last, Whole),
    spelt(Whole, Words).

manners([]) --> [].
manners([follow|Others]) --> [',', following, links], manners(Others).
manners([same_disk|Others]) --> [',', on, the, same, file, system], manners(Others).
manners([details|Others]) --> [',', with, details], manners(Others).
manners([columns(Attributes)|Others]) -->
    [',', together, with], listed(column, Attributes, and, end-end), manners(Others).

column(Attribute, _) --> [noun(Attribute, 'ubest-sing')].

%!  kind_words(+Kind, -Words) is det.
%   "red apples", "milk"
kind_words(Kind, Words) :-
    kind_parts(Kind, Parts, Number),
    once(phrase(nominal(Parts, Number, end), Said)),
    spelt(Said, Words).

%   An open node is said as the likeliest of what it may stand for.
settled(skala(Adjective), Attribute) :- once(scale(Adjective, Attribute, _)).
settled(når, dato).
settled(mye, selv).
settled(utelatt, ting).
settled(total(Kind, Of), både(egenskap(Adjective), Class)) :-
    ( atom(Of) -> Class = klasse(Of) ; Of = detil(_, _), mapsubterms(settled, Of, Class) ),
    memberchk(Kind-Adjective, [sum-samlet, snitt-gjennomsnittlig]).

sentence(hvorfor) --> [why, ?].
sentence(emner) --> [what, can, 'I', ask, about, ?].
sentence(om(Topic)) --> [what, do, you, know, about], topic(Topic), [?].
sentence(påstand(Clause)) --> clauses(statement, Clause), ['.'].
sentence(rettet(Clause)) --> clauses(statement, Clause), [now, '.'].
sentence(hvis(Condition, Consequence)) -->
    { phrase(clauses(statement, Condition), Words), exclude(==(','), Words, Plain) },
    [if], Plain, [',', then], clauses(statement, Consequence), ['.'].
sentence(likeverdig(One, Other)) -->
    [that], clauses(statement, One), [means, that], clauses(statement, Other), ['.'].
sentence(betyr(Wording, _)) --> Wording, ['.'].
sentence(fortalt(Classes)) --> [everything, about], listed(plural, Classes, and, end-end), [has, been, told, '.'].
sentence(spørsmål(Clause)) --> clauses(question, Clause), [?].
sentence(kan(Class, Said)) --> [noun(Class, 'ubest-pl'), can], verb_phrases(Said, infinitive, end), ['.'].
sentence(jeg_er(Phrase)) --> ['I', am], noun_phrase(Phrase, end), ['.'].
sentence(samme(Left, Right)) --> term(Left), [is, the, same, as], term(Right), ['.'].
sentence(og_med(Fragment)) --> fragment(Fragment), [?].
sentence(choice([Only])) --> sentence(Only).
sentence(choice([First, Second|Others])) --> sentence(First), ['Or:'], sentence(choice([Second|Others])).
sentence(Question) --> wh_question(Question), [?].

plural(Noun, _) --> [noun(Noun, 'ubest-pl')].

topic(klasse(Noun)) --> !, [noun(Noun, 'ubest-pl')].
topic(hva(Phrase)) --> !, noun_phrase(Phrase, end).
topic(Name) --> noun_phrase(Name, end).

term(klasse(Word)) --> [noun(Word, 'ubest-sing')].
term(egenskap(Word)) --> [adjective(Word, pos)].
term(navn(_, Text, _)) --> !, [quoted(Text)].
term(Phrase) --> noun_phrase(Phrase, end).

fragment(np(Phrase)) --> !, [and], noun_phrase(Phrase, end).
fragment(bare(Description)) --> !, [only], noun_phrase(antall(den(pl), Description), end).
fragment(samme_sted(Class)) --> !, [how, many], noun_phrase(antall(ubest(pl), Class), end).
fragment(Description) --> [and], complement(Description, pl, end).

clauses(Mood, Series) -->
    { Series =.. [Kind, Left, Right], memberchk(Kind-Conjunction, [og-and, både-and, eller-or]) }, !,
    clauses(Mood, Left), [',', Conjunction], clauses(Mood, Right).
clauses(statement, er(Subject, ting)) --> !,
    { number_of(Subject, Number) },
    [there, verb(er, Number, [])], subject(Subject, end).
clauses(question, er(Subject, ting)) --> !,
    { number_of(Subject, Number), phrase(subject(Subject, end), [First|Words]) },
    [verb(er, Number, []), there],
    ( { memberchk(First-Any, [some-any, something-anything]) } -> [Any] ; [First] ),
    Words.
clauses(statement, er(Subject, Said)) -->
    { number_of(Subject, Number) },
    subject(Subject, verb),
    verb_phrases(Said, Number, end).
clauses(question, er(denne(the(Source, Key)), klasse(Source))) -->      % not "Is the user daemon a user?"
    { \+ numbered_source(Source), \+ whole_source(Source) }, !,
    [is, text(Key), a, noun(Source, 'ubest-sing')].
clauses(question, er(Subject, Said)) -->
    { number_of(Subject, Number), phrase(one_verb(Said, Number, end), [Verb|Words]) }, !,
    (   { takes_comparison(Subject, Said, Verb, Words) }
    ->  inverted(Verb, enclosed(subject(Subject, end)))
    ;   { ( Verb = verb(har, _, _) ; Verb = verb(full(_, _), _, _) ) -> Next = verb ; Next = predicate },
        inverted(Verb, subject(Subject, Next))
    ),
    Words.
clauses(question, er(denne(Thing), Said)) -->                           % "Is Tom hungry, and does Tom have a tail?"
    { plain_alternatives(Said, [Only]), chains(Only, [First, Second|Others]),
      append([Second|Others], Rest), \+ memberchk(nominal(_), Rest), \+ memberchk(nominal(_), First),
      maplist(conjoined, [First, Rest], [Left, Right])
    }, !,
    clauses(question, og(er(denne(Thing), Left), er(denne(Thing), Right))).
clauses(question, er(Subject, Said)) -->
    { number_of(Subject, Number) },
    inverted(verb(er, Number, []), subject(Subject, predicate)),
    something(Said, Number, end).

%   In "Are the files larger than the files in X?" the subject would be "the files larger than the files".
takes_comparison(Subject, Said, verb(Verb, _, _), [First|_]) :-
    memberchk(Verb, [er, var]),
    members([og, både, eller], Subject, Members),
    memberchk(antall(_, _), Members),
    trailing(Said),
    \+ ( First == a ; First = noun(_, _) ; First = adjective(_, pos), Said \= verdiav(_, _, _) ).
