:- encoding(utf8).
:- module(en_asking, [wh_question//1]).

:- use_module('../../../net/taxonomy', [attribute/1, speaker/1]).
:- use_module('../../../terms/trees', [conjoined/2, parts//0, ranks/1]).
:- use_module('../../common/speech/arranging',
              [arranged/3, class_parts/2, people/1, single_value/2, unranked/1, winners/3]).
:- use_module('../../common/speech/chains', [gap/5]).
:- use_module('../../common/speech/phrase_parts', [named_place/1]).
:- use_module('../../common/speech/rephrasing', [head/1, plain_parts/2]).
:- use_module('../../common/speech/usage', [adjective_for/3, participle/1, substance/1]).
:- use_module(naming_phrases, [noun_phrase//2, number_of/2, subject//2]).
:- use_module(nominals, [modifiers//4, nominal//3, relative//3]).
:- use_module(saying, [gapped//3, verb_phrases//3]).
:- use_module(verb_forms, [inverted//2]).

/** <module> Saying a question that starts with a question word
*/

%!  wh_question(+Tree)// is semidet.
wh_question(hva(Phrase)) --> what(Phrase).
wh_question(hva_er(lik(Phrase))) --> !, who(Phrase), asking(er, Phrase).
wh_question(hva_er(Class)) --> [what], asking(er, antall(en, Class)).
wh_question(hvor(Phrase)) --> [where], asking(er, Phrase).
wh_question(total(Kind, hva(antall(_, detil(Attribute, Owner))))) --> { atom(Attribute) }, !,
    { memberchk(Kind-Adjective, [sum-total, snitt-average]) },
    [what, is, the, Adjective],
    ( { attribute(Attribute) } -> [noun(Attribute, 'ubest-sing')] ; [number, of, noun(Attribute, 'ubest-pl')] ),
    [of], noun_phrase(Owner, end).
wh_question(total(Kind, Question)) -->
    { memberchk(Kind-Words, [sum-[in, total], snitt-[on, average]]) },
    wh_question(Question), [','], Words.
wh_question(for_hver(Class, How, Phrase0)) -->
    { plain_parts(Class, Parts), ( Phrase0 = antall(_, lik(Phrase)) -> true ; Phrase = Phrase0 ) },
    [how, many], nominal(Parts, pl, verb),
    (   { How == i } -> [are, there, in, each, of], noun_phrase(Phrase, end)
    ;   [does, each, of], noun_phrase(Phrase, verb), [have]
    ).
wh_question(gruppert(Attribute, Class, sum(Summed), alle)) -->
    [what, is, the, total, noun(Summed, 'ubest-sing'), per, noun(Attribute, 'ubest-sing'), of],
    noun_phrase(antall(den(pl), Class), end).
wh_question(gruppert(Attribute, Class, antall, alle)) -->
    { plain_parts(Class, Parts) },
    [how, many], nominal(Parts, pl, verb), [are, there, per, noun(Attribute, 'ubest-sing')].
wh_question(gruppert(Attribute, Class, Amount, topp(Direction, Count))) -->
    (   { Count > 1 } -> [which, count(Count), noun(Attribute, 'ubest-pl')], { Number = pl }
    ;   [which, noun(Attribute, 'ubest-sing')], { Number = sg }
    ),
    [of], noun_phrase(antall(den(pl), Class), verb),
    { memberchk(Direction-Most, [opp-most, ned-least]) },
    (   { Amount = sum(Summed) } -> [verb(har, Number, []), the, Most, noun(Summed, 'ubest-sing')]
    ;   [verb(er, Number, []), the, Most, common]
    ).
wh_question(andel(Class, Said)) -->
    [what, percentage, of], noun_phrase(antall(den(pl), Class), verb), verb_phrases(Said, pl, end).
wh_question(forskjell(Direction, Attribute, First, Second)) -->
    { adjective_for(Attribute, Direction, Adjective), number_of(First, Number) },
    [how, much, adjective(Adjective, komp)], inverted(verb(er, Number, []), subject(First, predicate)),
    [than], noun_phrase(Second, end).
wh_question(forskjell(Direction, Noun, First, Second)) -->
    { \+ adjective_for(Noun, Direction, _), memberchk(Direction-More, [opp-more, ned-fewer]) },
    [how, many, More, noun(Noun, 'ubest-pl'), does], subject(First, predicate), [have, than], noun_phrase(Second, end).
wh_question(hvilke(Class, lik(denne(Thing)))) -->               % "Who is Ann?" would ask what she is
    { memberchk(Class, [hvem, ting]) }, !,
    what(denne(Thing)).
wh_question(per_hver(Question)) --> wh_question(Question).
wh_question(i_takt(Unit, Question)) --> wh_question(Question), [per, noun(Unit, 'ubest-sing')].
wh_question(i_enhet(Unit, Question)) --> wh_question(Question), [in, noun(Unit, 'ubest-pl')].
wh_question(Question) -->
    { Question =.. [_, ting, Action], Action = gjør(_, Focus, _),
      memberchk(Focus-Words, [tid-[when], sted-[where], mengde(tid)-[how, long], mengde(lengde)-[how, far],
                              mengde(ganger)-[how, many, times], mengde(_)-[how, much]])
    }, !,
    Words, gapped(inverted, Action, end).
wh_question(hvilke(Class, Said)) --> which(which, Class, Said).
wh_question(hvor_mange(Class, Said)) --> which(many, Class, Said).
wh_question(hvor_mye(Class, Said)) --> which(much, Class, Said).

asking(Verb, Subject) --> { number_of(Subject, Number) }, inverted(verb(Verb, Number, []), subject(Subject, end)).

what(denne(Thing)) --> !, ( { speaker(denne(Thing)) } -> [who, am, 'I'] ; subject(denne(Thing), end) ).
what(antall(_, detil(Attribute, Owner))) -->
    { participle(Attribute) }, !,
    [when], asking(var, Owner), [adjective(Attribute, pos)].
what(antall(den(_), detil(Attribute, Owner))) -->
    { substance(Attribute), ( Owner = denne(_) ; Owner = antall(den(sg), _) ) }, !,
    [how, much, noun(Attribute, 'ubest-sing')], asking(har, Owner).
what(antall(Quantifier, Class)) -->
    { Quantifier \= den(_) ; unranked(Class), ( Quantifier == den(pl) ; ranks(Class) ) }, !,
    which(which, Class, ting).
what(Phrase) --> who(Phrase), asking(er, Phrase).

who(Phrase) --> ( { people(Phrase) } -> [who] ; [what] ).

which(Kind, Class, Said) -->
    { parts(Class, Typed), ( memberchk(hvem, Typed) -> Anything-Word = hvem-who ; Anything-Word = hva-what ),
      class_parts(Typed, Before0),
      plain_parts(Said, After0),
      arranged(Anything, Before0-After0, Before-After1),
      winners(After1, Count, After)
    },
    wh_phrase(Kind, Word, Count, Before-After, Number),
    asked(Before, After, Number).

wh_phrase(which, Word, Count, Before-_, sg) -->
    { \+ ( member(Part, Before), ( head(Part) ; Part = av(_) ) ), \+ ( integer(Count), Count > 1 ) }, !,
    [Word], relative(Before, sg, verb).
wh_phrase(Kind, _, Count, Before-After, Number) -->
    (   { Kind \== which } -> [how, Kind], { Kind == many -> Shown = pl ; Shown = sg }
    ;   { integer(Count), Count > 1 } -> [which, count(Count)], { Shown = pl }
    ;   [which], { ( Count == 1 ; Before = [Class], single_value(Class, After) ) -> Shown = sg ; Shown = pl }
    ),
    (   { Before = [av(Among)] } -> [of], noun_phrase(Among, verb), { Number = Shown }
    ;   nominal(Before, Shown, verb), { conjoined(Before, Noun), number_of(antall(ubest(Shown), Noun), Number) }
    ).

asked(Before, After, Number) -->
    { After == [] ; ( maplist(named_place, After) ; member(Rider, After), is_rider(Rider) ), member(Part, Before),
                    head(Part)
    }, !,
    [verb(er, Number, []), there], modifiers(After, none, Number, end).
asked(_, [Gap], _) --> { gap(Gap, _, _, _, _) }, !, gapped(inverted, Gap, end).
asked(_, After, Number) --> { conjoined(After, Said) }, verb_phrases(Said, Number, end).

is_rider(topp(_, alle, _)).
is_rider(utenom(_)).
is_rider(per(_)).
