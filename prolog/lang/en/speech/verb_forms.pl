:- encoding(utf8).
:- module(en_verb_forms, [spelt/2, inverted//2]).

/** <module> Be and have, with do where have needs it

Until a sentence is whole, a verb is verb(Verb, Number, Adverbs). Verb is `er`, `har`, `var` before an event,
`perfect`, modal(Stem) or full(Stem, Tense).
*/

%!  spelt(+Said, -Words) is det.
spelt(Said, Words) :- foldl(word, Said, Plain, []), denied(Plain, Words).

denied([], []).
denied([not, have, some|Later], [not, have, any|Words]) :- !, denied(Later, Words).
denied([Word|Later], [Word|Words]) :- denied(Later, Words).

word(verb(Verb, Number, Adverbs)) --> !, straight(Verb, Number, Adverbs).
word(Word) --> [Word].

straight(full(Stem, Tense), Number, Adverbs) --> !,
    (   { Adverbs == [ikke] } -> do(Tense, Number), [not, verb(Stem, inf)]
    ;   { Tense == pres, Number \== sg } -> adverbs(Adverbs), [verb(Stem, inf)]
    ;   adverbs(Adverbs), [verb(Stem, Tense)]
    ).
straight(har, Number, [ikke]) --> { Number \== infinitive }, !, form(do, Number), [not, have].
straight(Verb, Number, Adverbs) --> { Verb == har ; Number == infinitive }, !, adverbs(Adverbs), form(Verb, Number).
straight(Verb, Number, Adverbs) --> form(Verb, Number), adverbs(Adverbs).

%!  inverted(+Verb, :Subject)// is semidet.
%   "is Tom not", "does Tom not have"
:- meta_predicate inverted(+, //, ?, ?).
inverted(verb(full(Stem, Tense), Number, Adverbs), Subject) --> !,
    do(Tense, Number), call(Subject), adverbs(Adverbs), [verb(Stem, inf)].
inverted(verb(har, Number, Adverbs), Subject) --> !, form(do, Number), call(Subject), adverbs(Adverbs), [have].
inverted(verb(Verb, Number, Adverbs), Subject) --> form(Verb, Number), call(Subject), adverbs(Adverbs).

adverbs([]) --> [].
adverbs([ikke]) --> [not].
adverbs([også]) --> [also].

do(Tense, Number) --> ( { Tense == imperf } -> [did] ; form(do, Number) ).

form(modal(Stem), _) --> !, [verb(Stem, pres)].
form(Verb, Number) -->
    { forms(Verb, Sg, Me, Pl, Infinitive), memberchk(Number-Word, [sg-Sg, me-Me, pl-Pl, infinitive-Infinitive]) },
    [Word].

forms(er, is, am, are, be).
forms(var, was, was, were, be).
forms(har, has, have, have, have).
forms(perfect, has, have, have, have).
forms(do, does, do, do, do).
