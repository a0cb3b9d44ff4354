:- encoding(utf8).
:- module(logic, [query/2]).

:- use_module('../net/net', [internal/2, label/1, promise/5, word/2]).
:- use_module('../net/sources', [on_the_machine/1]).
:- use_module('../net/taxonomy', [own_class/3]).
:- use_module('../terms/checking', [well_formed/1]).
:- use_module('../terms/concepts', [all_of/2, conjuncts/2]).
:- use_module('../terms/queries', [is_query/1]).
:- use_module('../terms/trees',
              [conjoined/2, head_words/2, members/3, parts//0, ranks/1, substituted/4, variable_name/2]).
:- use_module(grouping, [each_in/2]).
:- use_module(translation, [concept/2, phrase_concept/2]).

/** <module> From the semantic tree to logic

A question becomes a query, and a clause a claim: see terms/queries.pl.
translation.pl makes concepts of the descriptions in them.
*/

%!  query(+Question, -Query) is semidet.
query(Question, Query) :-
    question(Question, Stored),
    internal(Stored, Query),
    well_formed(is_query(Query)).

question(spørsmål(Clause), whether(Claim)) :- claim(Clause, Claim).
question(hvilke(Class, Said), Query) :- asked(list, både(Class, Said), Query).
question(hvor_mange(Class, Said), Query) :- asked(count, både(Class, Said), Query).
question(hva(antall(_, Description)), Query) :- !, asked(list, Description, Query).
question(hva(Phrase), list(Concept)) :- phrase_concept(Phrase, Concept).
question(hva_er(Description), kinds(Concept)) :- concept(Description, Concept).
question(hvor(Phrase), place(Concept)) :- phrase_concept(Phrase, Concept).
question(total(Kind, hva(antall(_, detil(Attribute, Owner)))), total(Operation, Attribute, Concept)) :-
    memberchk(Kind-Operation, [sum-sum, snitt-average]),
    phrase_concept(Owner, Concept).
question(per_hver(Question0), for_each(Owners, Query)) :-
    each_in(Question0, Class),
    concept(Class, Owners),
    variable_name(hver, Each),
    substituted(antall(hver, Class), denne(name(Each, Each)), Question0, Question),
    question(Question, Query).
question(i_takt(Unit, Question), in_rate(Unit, Query)) :- question(Question, Query).
question(i_enhet(Unit, Question), in_unit(Unit, Query)) :- question(Question, Query).
question(for_hver(Class, har, Phrase), each(Role, Filler, Owners)) :-
    concept(har(antall(noen, Class)), some(Role, Filler)),
    phrase_concept(Phrase, Owners).
question(for_hver(Class, i, Phrase), each(has(i), Filler, Owners)) :-
    concept(Class, Filler),
    phrase_concept(Phrase, Owners).
question(gruppert(Attribute, Class, Amount0, Rank0), groups(Attribute, Amount, Rank, Concept)) :-
    ( Amount0 == antall -> Amount = count ; Amount = Amount0 ),
    memberchk(Rank0-Rank, [alle-all, topp(opp, Count)-best(max, Count), topp(ned, Count)-best(min, Count)]),
    concept(Class, Concept).
question(andel(Class, Said), share(Part, Whole)) :- concept(både(Class, Said), Part), concept(Class, Whole).
question(forskjell(Direction, Attribute, First, Second), difference(Attribute, Greater, Lesser)) :-
    maplist(phrase_concept, [First, Second], Both),
    ( Direction == opp -> Both = [Greater, Lesser] ; Both = [Lesser, Greater] ).

asked(Kind, Description0, Query) :-             % "Hvor mange egg er det i pannekaker?"
    parts(Description0, Parts0),
    selectchk(i(antall(Quantifier, klasse(Whole))), Parts0, has_av(antall(Quantifier, klasse(Whole))), Parts),
    memberchk(Quantifier, [en, ubest(_)]),
    promise(rule, _, is(Whole), _, _), \+ label(i), !,
    conjoined(Parts, Description),
    asked(Kind, Description, Query).
asked(Kind, Description, Query) :-
    concept(Description, Concept),
    (   parts(Description, Parts),
        ( member(has_av(antall(Quantifier, _)), Parts) ; member(detil(_, antall(Quantifier, _)), Parts) ),
        memberchk(Quantifier, [en, ubest(_), alle]),
        conjuncts(Concept, Conjuncts),
        select(Owned, Conjuncts, Others),
        ( Owned = min(1, of(Noun), Class) ; Owned = some(of(Noun), Class) ; Owned = every(of(Noun), Class) ),
        Class = class(_)
    ->  all_of(Others, Rest),                   % "Hvor mange hjul har en bil?"
        Query = general(Kind, Class, Noun, Rest)
    ;   Query =.. [Kind, Concept]
    ).

claim(og(Left, Right), and([First, Second])) :- claim(Left, First), claim(Right, Second).
claim(eller(Left, Right), or([First, Second])) :- claim(Left, First), claim(Right, Second).
claim(er(Subject, verdiav(Attribute, Order, hverandre)), and(Claims)) :- !,
    (   Subject = og(_, _)
    ->  members([og], Subject, Each),
        findall(Claim, ( append(_, [One|Rest], Each), member(Other, Rest),
                         claim(er(One, verdiav(Attribute, Order, som(Other))), Claim) ), Claims)
    ;   Subject = antall(Quantifier, _),
        phrase_concept(Subject, Concept),
        (   memberchk(Quantifier, [noen, minst(2), nøyaktig(2)]), Order == lik
        ->  Claims = [at_least(1, shared(Attribute, Concept))]
        ;   memberchk(Quantifier, [alle, alle_de, den(pl)]),
            (   Order == lik
            ->  Claims = [alike(Attribute, Concept)]
            ;   Claims = [not(at_least(1, shared(Attribute, Concept)))]
            )
        )
    ).
claim(er(Subject, Said), Claim) :-
    (   ranks(Said), Subject \= antall(_, _), head_words(Said, []), peers(Subject, Class)
    ->  concept(både(klasse(Class), Said), Concept)
    ;   concept(Said, Concept)
    ),
    said_of(Subject, Concept, Claim).

%   "Er Ola eldst?" compares him with those of his own class.
peers(Subject, Class) :-
    ( Subject = denne(Stored) ; Subject = en(_, denne(Stored)) ),
    internal(Stored, Thing),
    own_class(Thing, Class, _),
    word(Class, klasse), !.

said_of(denne(Thing), Concept, fact(Thing, Concept)).
said_of(en(klasse(Class), denne(Thing)), Concept, fact(Thing, Both)) :- all_of([class(Class), Concept], Both).
said_of(Series, Concept, Claim) :-
    Series =.. [Conjunction, Left, Right],
    memberchk(Conjunction-Junction, [og-and, både-and, eller-or]),
    said_of(Left, Concept, First),
    said_of(Right, Concept, Second),
    Claim =.. [Junction, [First, Second]].
said_of(antall(Quantifier, Class), Concept, Claim) :-
    concept(Class, Subject),
    parts(Class, Parts),
    ( memberchk(lik(_), Parts) -> Range = known ; Range = any ),
    quantified(Quantifier, Range, Subject, Concept, Claim).

quantified(alle, _, Subject, Concept, all(Subject, Concept)).
quantified(ubest(_), _, Subject, Concept, all(Subject, Concept)).
quantified(en, Range, Subject, Concept, Claim) :-
    internal(Subject, Plain),
    ( \+ on_the_machine(Plain) -> Claim = all(Subject, Concept) ; quantified(noen, Range, Subject, Concept, Claim) ).
quantified(alle_de, _, Subject, Concept, each(Subject, Concept)).
quantified(den(pl), _, Subject, Concept, each(Subject, Concept)).
quantified(den(sg), _, Subject, Concept, the(Subject, Concept)).
quantified(ikke_alle, _, Subject, Concept, not(all(Subject, Concept))).
quantified(noen, Range, Subject, Concept, Claim) :- at_least(Range, 1, Subject, Concept, Claim).
quantified(ingen, Range, Subject, Concept, not(Claim)) :- at_least(Range, 1, Subject, Concept, Claim).
quantified(minst(Count), Range, Subject, Concept, Claim) :- at_least(Range, Count, Subject, Concept, Claim).
quantified(høyst(Count), Range, Subject, Concept, not(Claim)) :-
    More is Count + 1, at_least(Range, More, Subject, Concept, Claim).
quantified(nøyaktig(Count), any, Subject, Concept, exactly(Count, Both)) :- all_of([Subject, Concept], Both).
quantified(nøyaktig(Count), known, Subject, Concept, Claim) :-
    quantified(mellom(Count, Count), known, Subject, Concept, Claim).
quantified(mellom(Least, Most), Range, Subject, Concept, and([Lower, Upper])) :-
    quantified(minst(Least), Range, Subject, Concept, Lower),
    quantified(høyst(Most), Range, Subject, Concept, Upper).
quantified(bare, Range, Subject, Concept, Claim) :-
    (   Range == known
    ->  Claim = and([each(Subject, Concept), each(Concept, Subject)])
    ;   Claim = all(Concept, Subject)
    ).

at_least(known, Count, Subject, Concept, of_known(Count, Subject, Concept)).
at_least(any, Count, Subject, Concept, at_least(Count, Both)) :- all_of([Subject, Concept], Both).
