:- encoding(utf8).
:- module(nb_paraphrase, [paraphrase/2, kind_words/2]).

:- use_module('../../../net/schema', [numbered_source/1, whole_source/1]).
:- use_module('../../../terms/trees', [members/3]).
:- use_module('../../common/speech/phrase_parts', [agreement/2, enclosed//1, listed//4]).
:- use_module('../../common/speech/plain_trees', [kind_parts/3, without_manners/3]).
:- use_module('../../common/speech/rephrasing', [trailing/1]).
:- use_module('../../common/speech/usage', [participle/1]).
:- use_module(asking, [wh_question//1]).
:- use_module(naming_phrases, [noun_phrase//2, subject//2]).
:- use_module(nominals, [definite_nominal//3, nominal//3]).
:- use_module(saying, [inverted//3, verb_phrases//4]).

/** <module> The semantic tree, said back in Norwegian

What comes out is read by the grammar as the same meaning. The grammar gives each
word to the nearest phrase that can take it, so every phrase is told what comes Next:

    end             nothing
    verb            the sentence's verb, which a som-clause is closed off from by a comma
    predicate       the rest of a yes/no question
    verb_phrase     "og er ...", which a som-clause would take
    phrase          "og" or "eller" and one more of a series, which any modifier would take
    modifier        more about an earlier noun, which any noun would take

A phrase that would take what follows is moved to the end, or said another way.
Only if neither helps is it put in parentheses.

The result is a list of words. softran/wording/speech.py inflects those that are not atoms:

    noun(Stem, Form), adjective(Stem, Form), verb(Stem, Form), compound(First, Stem, Form)      as in the lexicon
    agreeing(Stem, Noun)                        en/et, den/det, rød/rødt
    article(Number, Noun)                       the "de" of "de ansatte", where the noun needs it
    several(Noun)                               "biler", but "noen hjul", where the plural does not show
    count(N, Noun), exactly(N, Noun), amount(N), value(Value)
    name(Text), ordinary(Text), label(Text)     a taught name; one that is also a word; one that is a value
    text(Text), quoted(Text), pattern(Text)     the machine's names and values; a text to look for; wildcards
*/

%!  paraphrase(+Tree, -Words) is semidet.
paraphrase(Tree0, Words) :-
    without_manners(Tree0, Tree, Manners),
    once(phrase(sentence(Tree), Said)),
    append(Body, [Mark], Said), !,
    phrase(manners(Manners), Last, [Mark]),
    append(Body, Last, Words).

manners([]) --> [].
manners([follow|Others]) --> [',', og, følg, lenker], manners(Others).
manners([same_disk|Others]) --> [',', på, samme, filsystem], manners(Others).
manners([details|Others]) --> [',', med, detaljer], manners(Others).
manners([columns(Attributes)|Others]) --> [',', sammen, med], listed(column, Attributes, og, end-end), manners(Others).

column(Attribute, _) --> ( { participle(Attribute) } -> [Attribute] ; [noun(Attribute, 'ubest-sing')] ).

%!  kind_words(+Kind, -Words) is det.
%   "røde epler", "melk"
kind_words(kind(Concepts, Amount), Words) :-
    kind_parts(kind(Concepts, Amount), Parts, Number),
    ( Amount == den -> phrase(definite_nominal(Parts, pl, end), Words) ; phrase(nominal(Parts, Number, end), Words) ),
    !.

sentence(hvorfor) --> [hvorfor, ?].
sentence(påstand(Clause)) --> clauses(statement, Clause), ['.'].
sentence(rettet(Clause)) --> clauses(statement, Clause), [nå, '.'].
sentence(hvis(Condition, Consequence)) -->
    { phrase(clauses(statement, Condition), Words), exclude(==(','), Words, Plain) },
    [hvis], Plain, [',', så], consequence(Consequence), ['.'].
sentence(likeverdig(One, Other)) -->
    [at], clauses(statement, One), [',', betyr, at], clauses(statement, Other), ['.'].
sentence(betyr(Wording, _)) --> Wording, ['.'].
sentence(fortalt(Classes)) --> [alt, om], listed(plural, Classes, og, end-end), [er, fortalt, '.'].
sentence(spørsmål(Clause)) --> clauses(question, Clause), [?].
sentence(kan(Class, Said)) -->
    { phrase(verb_phrases(Said, pl-Class, main, end), Words), maplist(infinitive, Words, Infinitives) },
    [noun(Class, 'ubest-pl'), kan], Infinitives, ['.'].
sentence(jeg_er(Phrase)) --> [jeg, er], noun_phrase(Phrase, end), ['.'].
sentence(samme(Left, Right)) --> term(Left), [er, det, samme, som], term(Right), ['.'].
sentence(Question) --> wh_question(Question), [?].

consequence(og(First, Rest)) --> !, clauses(question, First), [',', og], clauses(statement, Rest).
consequence(Clause) --> clauses(question, Clause).

plural(Noun, _) --> [noun(Noun, 'ubest-pl')].

infinitive(Word, Infinitive) :- ( memberchk(Word-Found, [er-være, har-ha]) -> Infinitive = Found ; Infinitive = Word ).

term(klasse(Word)) --> [noun(Word, 'ubest-sing')].
term(egenskap(Word)) --> [adjective(Word, pos)].
term(navn(_, Text, _)) --> [quoted(Text)].

clauses(Mood, Series) -->
    { Series =.. [Conjunction, Left, Right], memberchk(Conjunction, [og, eller]) }, !,
    clauses(Mood, Left), [',', Conjunction], clauses(Mood, Right).
clauses(statement, er(Subject, ting)) --> !, [det, er], subject(Subject, end).
clauses(question, er(Subject, ting)) --> !, [er, det], subject(Subject, end).
clauses(statement, er(Subject, Said)) -->
    { agreement(Subject, Agreement) },
    subject(Subject, verb),
    verb_phrases(Said, Agreement, main, end).
clauses(question, er(denne(the(Source, Key)), klasse(Source))) -->     % not "Er brukeren daemon en bruker?"
    { \+ numbered_source(Source), \+ whole_source(Source) }, !,
    [er, text(Key), agreeing(en, Source), noun(Source, 'ubest-sing')].
clauses(question, er(Subject, Said)) -->
    { agreement(Subject, Agreement), phrase(inverted(Said, Agreement, Verb), Words) },
    [Verb],
    (   { Verb == er, takes_comparison(Subject, Said, Words) }
    ->  enclosed(subject(Subject, end))
    ;   subject(Subject, predicate)
    ),
    Words.

%   In "Er filene større enn filene i X?" the subject would be "filene større enn filene".
takes_comparison(Subject, Said, [First|_]) :-
    members([og, både, eller], Subject, Members),
    memberchk(antall(_, _), Members),
    trailing(Said),
    \+ ( First = agreeing(_, _) ; First = noun(_, _) ; First = adjective(_, pl), Said \= relasjon(_, _) ).
