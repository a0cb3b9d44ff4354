:- encoding(utf8).
:- module(nb_asking, [wh_question//1]).

:- use_module('../../../net/taxonomy', [attribute/1, speaker/1]).
:- use_module('../../../terms/trees', [conjoined/2, head_words/2, parts//0, ranks/1]).
:- use_module('../../common/speech/arranging',
              [arranged/3, class_parts/2, people/1, single_value/2, unranked/1, winners/3]).
:- use_module('../../common/speech/chains', [gap/5]).
:- use_module('../../common/speech/phrase_parts', [named_place/1]).
:- use_module('../../common/speech/rephrasing', [head/1, plain_parts/2]).
:- use_module('../../common/speech/usage', [adjective_for/3, participle/1, substance/1, uncounted/1]).
:- use_module(acting, [action//4, action_gap/4]).
:- use_module(naming_phrases, [noun_phrase//2, subject//2]).
:- use_module(nominals, [modifiers//3, nominal//3, relative//3]).
:- use_module(saying, [verb_phrases//4]).

/** <module> Saying a question that starts with a question word

"Hvilke filer som er tomme, er det?" and "Hvilke filer er tomme?" ask the same,
so the parts of a question move to the side of the verb where they read best.
*/

%!  wh_question(+Tree)// is semidet.
wh_question(hva(Phrase)) --> what(Phrase).
wh_question(hva_er(lik(Phrase))) --> !, who(Phrase), [er], subject(Phrase, end).
wh_question(hva_er(Class)) --> [hva, er], subject(antall(en, Class), end).
wh_question(hvor(Phrase)) --> [hvor, er], subject(Phrase, end).
wh_question(total(Kind, hva(antall(_, detil(Attribute, Owner))))) -->
    { memberchk(Kind-Adjective, [sum-samlet, snitt-gjennomsnittlig]) },
    [hva, er, Adjective],
    ( { attribute(Attribute) } -> [noun(Attribute, 'ubest-sing')] ; [antall, noun(Attribute, 'ubest-pl')] ),
    [for], noun_phrase(Owner, end).
wh_question(for_hver(Class, How, Phrase)) -->
    { plain_parts(Class, Parts), memberchk(How-Words, [har-[har], i-[er, det, i]]) },
    [hvor, mange], nominal(Parts, pl, verb), Words, [hver, av],
    ( { Phrase = antall(_, lik(Named)) } -> noun_phrase(Named, end) ; noun_phrase(Phrase, end) ).
wh_question(gruppert(Attribute, Class, Amount, alle)) -->
    (   { Amount = sum(Summed) }
    ->  [hva, er, samlet, noun(Summed, 'ubest-sing'), per, noun(Attribute, 'ubest-sing'), for],
        noun_phrase(antall(den(pl), Class), end)
    ;   { plain_parts(Class, Parts) },
        [hvor, mange], nominal(Parts, pl, verb), [er, det, per, noun(Attribute, 'ubest-sing')]
    ).
wh_question(gruppert(Attribute, Class, Amount, topp(Direction, Count))) -->
    ( { Count > 1 } -> [hvilke, count(Count, Attribute), noun(Attribute, 'ubest-pl')]
    ; [agreeing(hvilken, Attribute), noun(Attribute, 'ubest-sing')]
    ),
    [til], noun_phrase(antall(den(pl), Class), verb),
    (   { Amount = sum(Summed) }
    ->  { memberchk(Direction-Most, [opp-mest, ned-minst]) }, [har, Most, noun(Summed, 'ubest-sing')]
    ;   { memberchk(Direction-Most, [opp-vanligst, ned-sjeldnest]) }, [er, Most]
    ).
wh_question(per_hver(Question)) --> wh_question(Question).
wh_question(i_takt(Unit, Question)) --> wh_question(Question), [per, noun(Unit, 'ubest-sing')].
wh_question(i_enhet(Unit, Question)) --> wh_question(Question), [i, noun(Unit, 'ubest-pl')].
wh_question(andel(Class, Said)) -->
    [hvor, mange, prosent, av], noun_phrase(antall(den(pl), Class), verb),
    verb_phrases(Said, pl-none, main, end).
wh_question(forskjell(Direction, Attribute, First, Second)) -->
    { adjective_for(Attribute, Direction, Adjective) },
    [hvor, mye, adjective(Adjective, komp), er], subject(First, predicate), [enn], noun_phrase(Second, end).
wh_question(forskjell(Direction, Noun, First, Second)) -->
    { \+ adjective_for(Noun, Direction, _), memberchk(Direction-More, [opp-flere, ned-færre]) },
    [hvor, mange, More, noun(Noun, 'ubest-pl'), har], subject(First, predicate), [enn], noun_phrase(Second, end).
wh_question(hvilke(Class, lik(denne(Thing)))) -->               % "Hvem er Ola?" would ask what he is
    { memberchk(Class, [hvem, ting]) }, !,
    what(denne(Thing)).
wh_question(Question) -->
    { Question =.. [_, ting, Action], Action = gjør(_, Focus, _),
      memberchk(Focus-Words, [tid-[når], sted-[hvor], mengde(tid)-[hvor, lenge], mengde(lengde)-[hvor, langt],
                              mengde(ganger)-[hvor, mange, ganger], mengde(_)-[hvor, mye]]),
      action_gap(Action, Verb, Subject, Tail)
    }, !,
    Words, [Verb], subject(Subject, end), Tail.
wh_question(hvilke(hvem, gjør(Verb, objekt, Slots))) --> !,     % "Hvem liker Ola?" would ask who likes him
    [hvem], action(gjør(Verb, objekt, Slots), [], main, end).
wh_question(hvilke(Class, Said)) --> which(hvilke, Class, Said).
wh_question(hvor_mange(Class, Said)) --> which(hvor_mange, Class, Said).

what(denne(Thing)) --> !, ( { speaker(denne(Thing)) } -> [hvem, er, jeg] ; subject(denne(Thing), end) ).
what(antall(_, detil(Attribute, Owner))) -->
    { participle(Attribute) }, !,
    [når, er], subject(Owner, end), [Attribute].
what(antall(den(_), detil(Attribute, Owner))) -->
    { substance(Attribute), ( Owner = denne(_) ; Owner = antall(den(sg), _) ) }, !,
    [hvor, mye, noun(Attribute, 'ubest-sing'), har], subject(Owner, end).
what(antall(Quantifier, Class)) -->
    { Quantifier \= den(_) ; unranked(Class), ( Quantifier == den(pl) ; ranks(Class) ) }, !,
    which(hvilke, Class, ting).
what(Phrase) --> who(Phrase), [er], subject(Phrase, end).

who(Phrase) --> ( { people(Phrase) } -> [hvem] ; [hva] ).

which(Kind, Class, Said) -->
    { parts(Class, Typed), ( memberchk(hvem, Typed) -> Anything = hvem ; Anything = hva ),
      class_parts(Typed, Before0),
      plain_parts(Said, After0),
      arranged(Anything, Before0-After0, Before-After1),
      winners(After1, Count, After)
    },
    wh_phrase(Kind-Anything, Count, Before, After, Agreement),
    asked(Before, After, Agreement).

wh_phrase(Kind-Anything, Count, Before, After, Number-Noun) -->
    { ( Before = [av(Group)] -> Class = lik(Group) ; conjoined(Before, Class) ),
      ( head_words(Class, [Noun|_]) -> true ; Noun = none )
    },
    (   { Kind == hvor_mange, Class \== ting, memberchk(gjør(_, objekt, _), After), uncounted(Class) }
    ->  [hvor, mye], { Number = sg }
    ;   { Kind == hvor_mange }
    ->  [hvor, mange], { Number = pl }
    ;   { integer(Count), Count > 1 }
    ->  [hvilke, count(Count, Noun)], { Number = pl }
    ;   { \+ ( member(Part, Before), ( head(Part) ; Part = av(_) ) ) }
    ->  [Anything], { Anything == hvem, memberchk(klasse(_), After) -> Number = pl ; Number = sg }
    ;   { Count == 1 -> Number = sg ; single_value(Class, After) -> Number = sg ; Number = pl },
        (   { Before = [av(Among)], people(Among) } -> [hvem]
        ;   { Number == sg } -> [agreeing(hvilken, Noun)]
        ;   [hvilke]
        )
    ),
    (   { Before = [av(Among)] } -> [av], noun_phrase(Among, verb)
    ;   { member(Part, Before), head(Part) } -> nominal(Before, Number, verb)
    ;   relative(Before, Number-Noun, verb)
    ).

asked(_, [], _) --> !, [er, det].
asked(Before, After, _) -->
    { ( maplist(named_place, After) ; memberchk(topp(_, alle, _), After) ), member(Part, Before), head(Part) }, !,
    [er, det], modifiers(After, pl-none, end).
asked(_, [Gap], _) -->
    { gap(Gap, Adverbs, Verb, Subject, Tail) }, !,
    [Verb],
    (   { Subject = denne(name(jeg, _)) ; sub_term(gjør(_, _, _), Gap) }
    ->  subject(Subject, end), Adverbs
    ;   Adverbs, subject(Subject, end)
    ),
    Tail.
asked(_, After, Agreement) -->
    { conjoined(After, Said) },
    verb_phrases(Said, Agreement, main, end).
