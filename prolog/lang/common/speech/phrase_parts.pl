:- encoding(utf8).
:- module(phrase_parts,
          [ divided/5, noun_of/2, short/2, named_place/1, agreement/2, enclosed//1, listed//4, anything/1, numbered/3,
            neuter/2, quantifier_number/2
          ]).

:- use_module('../../../net/schema', [file_source/1, topic_sources/1]).
:- use_module('../../../terms/trees', [head_words/2, members/3, parts/2]).
:- use_module(rephrasing, [file_type/2, head/1, superlative/1]).
:- use_module(styles, [value_verb/4]).
:- use_module(usage, [digits/1]).

/** <module> The parts of a noun phrase, and series of them
*/

divided(Parts, _, [], eller(Left, Right), Others) :-            % an adjective would belong to the first noun alone
    \+ memberchk(klasse(_), Parts),
    select(eller(Left, Right), Parts, Others), head(eller(Left, Right)), !.
divided(Parts, Form, Adjectives, Head, Others) :-
    ( select(Noun, Parts, Rest0), head(Noun), Noun \= eller(_, _) -> true ; Noun = none, Rest0 = Parts ),
    (   Noun = klasse(File), file_source(File), select(Type, Rest0, Rest), file_type(Type, First)
    ->  Head = slag(First, File)
    ;   Head = Noun, Rest = Rest0
    ),
    ( Form == definite -> partition(superlative, Rest, Superlatives, Plain) ; Superlatives = [], Plain = Rest ),
    partition(subsumes_term(egenskap(_)), Plain, Qualities, Others),
    append(Superlatives, Qualities, Adjectives).

noun_of(Head, Noun) :- ( head_words(Head, [First|_]) -> Noun = First ; Noun = none ).

%!  named_place(+Part) is semidet.
named_place(Place) :-
    ( Place = i(Phrase) ; Place = direkte_i(Phrase) ),
    members([og, eller], Phrase, Members),
    \+ memberchk(antall(_, _), Members), !.

%   "filer større enn 5 MB" does without a som-clause, where one could not be closed.
short(i(_), _).
short(direkte_i(_), _).
short(verdiav(Attribute, Order, Standard), verb_phrase) :-
    Attribute \== selv,
    value_verb(Attribute, Order, Standard, er).

%!  agreement(+Phrase, -Agreement) is det.
%   Agreement is Number-Noun: what an adjective that is said of Phrase agrees with.
agreement(antall(Quantifier, Description), sg-noe) :-
    neuter(Quantifier, _), parts(Description, Parts), member(Head, Parts), anything(Head), !.
agreement(antall(Quantifier, Description), Number-Noun) :- !,
    quantifier_number(Quantifier, Number),
    ( head_words(Description, [Noun|_]) -> true ; Noun = none ).
agreement(denne(the(Source, _)), sg-Source) :- !.
agreement(en(klasse(Noun), _), sg-Noun) :- !.
agreement(Phrase, Number-none) :- ( ( Phrase = og(_, _) ; Phrase = både(_, _) ) -> Number = pl ; Number = sg ).

quantifier_number(Quantifier, Number) :-
    Singular = [en, hver, den(sg), ubest(sg), minst(1), høyst(1), nøyaktig(1)],
    ( memberchk(Quantifier, Singular) -> Number = sg ; Number = pl ).

%!  enclosed(:Words)// is semidet.
:- meta_predicate enclosed(//, ?, ?).
enclosed(Words) --> ['('], call(Words), [')'].

%!  listed(:Say, +Items, +Conjunction, +Between-Next)// is semidet.
%   "A, B og C". Say is called with an item and with what follows it.
:- meta_predicate listed(4, +, +, +, ?, ?).
listed(Say, [Last], _, _-Next) --> !, call(Say, Last, Next).
listed(Say, [Item|Items], Conjunction, Between-Next) -->
    call(Say, Item, Between),
    ( { Items = [_] } -> [Conjunction] ; [','] ),
    listed(Say, Items, Conjunction, Between-Next).

%   "rom 101"
numbered(Key, Noun, Digits) :-
    atomic_list_concat([Noun, Digits], ' ', Key),
    digits(Digits).

%   What the meaning check makes of "noe" and "alt" on the machine.
anything(eller(Left, Right)) :-
    members([eller], eller(Left, Right), Classes),
    once(topic_sources(Sources)),
    findall(klasse(Source), member(Source, Sources), Classes).

neuter(Quantifier, Word) :- memberchk(Quantifier-Word, [alle-alt, noen-noe, ingen-ingenting]).
