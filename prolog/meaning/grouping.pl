:- encoding(utf8).
:- module(grouping, [regrouped/2, checked_group//2, each_in/2]).

:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../net/net', [declared/4, label/1]).
:- use_module('../net/relevance', [sort_sources/2, taught_sorts/1]).
:- use_module('../net/schema', [column/4, file_source/1, source/1, user_source/1]).
:- use_module('../net/taxonomy', [attribute/1]).
:- use_module('../terms/lexicon', [measure/2]).
:- use_module('../terms/trees', [acts/1, conjoined/2, head_words/2, parts//0]).
:- use_module(comparisons, [measure//6]).
:- use_module(descriptions, [checked//4]).
:- use_module(phrases, [checked_phrase//5]).

/** <module> Questions for one amount of each: "hver", "per", "vanligst"

"Hver" asks for a row for each only in a question for an amount. Anywhere else it is "alle".
*/

%!  regrouped(+Tree0, -Tree) is det.
regrouped(Tree0, Tree) :-
    (   \+ asked_of_each(Tree0), once(grouped(Tree0, Tree1))
    ->  mapsubterms(as_all, Tree1, Tree)
    ;   ( asked_of_each(Tree0) ; Tree0 = total(_, _) ; Tree0 = andel(_, _) ), each_in(Tree0, _)
    ->  Tree = per_hver(Tree0)
    ;   widest_first(Tree0, Tree1),
        mapsubterms(as_all, Tree1, Tree)
    ).

asked_of_each(hvor_mange(_, Said)) :- acts(Said).
asked_of_each(hvor_mye(_, Said)) :- acts(Said).
asked_of_each(hva(antall(_, total(snitt, _)))).

%!  each_in(+Tree, -Class) is semidet.
each_in(Tree, Class) :- sub_term(Part, Tree), subsumes_term(antall(hver, _), Part), !, arg(2, Part, Class).

%   "Er det en by i hvert land?" asks of each country, and not for one town that is in them all.
widest_first(spørsmål(er(antall(Quantifier, Class0), Said0)), spørsmål(er(antall(alle_de, Places), rommer(Held)))) :-
    \+ memberchk(Quantifier, [alle, alle_de, hver, den(_), denne(_)]),
    parts(både(Class0, Said0), Parts),
    selectchk(i(antall(hver, Places)), Parts, Others),
    \+ ( head_words(Places, [Noun|_]), source(Noun) ), !,
    conjoined(Others, Class),
    Held = antall(Quantifier, Class).
widest_first(Tree, Tree).

as_all(antall(hver, Class0), antall(Quantifier, Class)) :-
    ( parts(Class0, Parts), memberchk(lik(_), Parts) -> Quantifier = alle_de ; Quantifier = alle ),
    mapsubterms(as_all, Class0, Class).

grouped(hvor_mange(Class, Said), Question) :-
    parts(både(Class, Said), Parts),
    select(Part, Parts, Others),
    counted_by(Part, Others, Question).
grouped(hvor_mye(klasse(Amount), Said), Question) :- summed_by(Amount, Said, Question).
grouped(total(sum, Question0), Question) :-
    Question0 = hva(antall(_, Class)), parts(Class, Parts), select(Part, Parts, Others),
    ( Part = detil(Amount, Owner) -> Said0 = has_av(Owner) ; Part = klasse(Amount), Said0 = ting ),
    conjoined([Said0|Others], Said),
    summed_by(Amount, Said, Question).
grouped(hvilke(Class, Said), Question) :- commonest(både(Class, Said), Question).
grouped(hva(antall(_, Class)), Question) :- commonest(Class, Question).

counted_by(per(Noun), Others, gruppert(Noun, Class, antall, alle)) :- conjoined(Others, Class).
counted_by(Part, Others, Question) :-
    (   Part = has_av(antall(hver, Owners)), How = har, Counted = Others
    ;   Part = i(antall(hver, Owners)), How = i, Counted = Others
    ;   Part = detil(Noun, antall(hver, Owners)), How = har, Counted = [klasse(Noun)|Others]
    ),
    (   by_attribute(Owners, Attribute, Rest)
    ->  parts(Rest, Own), union(Counted, Own, All), conjoined(All, Class),
        Question = gruppert(Attribute, Class, antall, alle)
    ;   conjoined(Counted, Class), Question = for_hver(Class, How, antall(den(pl), Owners))
    ).

summed_by(Amount, Said, Question) :-
    parts(Said, Parts),
    (   select(has_av(antall(hver, Owners)), Parts, Others)
    ->  (   ( by_attribute(Owners, Attribute, Rest) ; by_owner(Owners, Amount, Attribute, Rest) )
        ->  of_their_class(Attribute, [Rest|Others], Class), Question = gruppert(Attribute, Class, sum(Amount), alle)
        ;   Others == [], Question = hva(antall(den(pl), detil(Amount, antall(den(pl), Owners))))
        )
    ;   ( selectchk(has_av(antall(_, Owners)), Parts, Others) -> conjoined([Owners|Others], All) ; All = Said ),
        parts(All, Each),
        selectchk(per(Attribute), Each, Rest),
        of_their_class(Attribute, Rest, Class),
        Question = gruppert(Attribute, Class, sum(Amount), alle)
    ).

%   "Hvilken filtype er vanligst?", "Hvilken type tar mest plass?", "Hvem bruker mest plass?"
commonest(Description, gruppert(Attribute, Class, Amount, topp(Direction, Count))) :-
    parts(Description, Parts),
    selectchk(topp(Direction, Count, Measure), Parts, Others), integer(Count),
    conjoined(Others, Groups),
    (   Measure == hyppighet
    ->  by_attribute(Groups, Attribute, Rest), Amount = antall, Counted = ting
    ;   Measure = antall(Counted)
    ->  by_attribute(Groups, Attribute, Rest), once(column(_, Attribute, text, _)), Amount = antall
    ;   atom(Measure), measure(Measure, data), Amount = sum(Measure), Counted = ting,
        (   by_attribute(Groups, Attribute, Rest), \+ column(_, Attribute, number(_), _), \+ label(Attribute),
            \+ ( column(_, Attribute, ref(Source), _), column(Source, Measure, _, _) )
        ;   by_owner(Groups, Measure, Attribute, Rest)
        )
    ),
    of_their_class(Attribute, [Counted, Rest], Class).

%   The groups are the values of an attribute: "(hver) eier i logg". Rest describes the things that have it.
by_attribute(Groups, Attribute, Rest) :-
    parts(Groups, Parts),
    select(Head, Parts, Others0),
    (   Head = klasse(Attribute), Own = ting
    ;   Head = part(Class, Attribute), Own = klasse(Class)
    ;   Head = detil(Attribute, antall(_, Own))
    ),
    attribute(Attribute), !,
    ( selectchk(has_av(antall(_, Whose)), Others0, Others) -> true ; Whose = ting, Others = Others0 ),
    conjoined([Own, Whose|Others], Rest).

%   A user takes up what her files do.
by_owner(Groups, plass, eier, Rest) :-
    user_source(User),
    parts(Groups, Parts),
    ( selectchk(klasse(User), Parts, Others) ; selectchk(hvem, Parts, Others) ), !,
    maplist(subsumes_term(i(_)), Others),
    conjoined(Others, Rest).

of_their_class(Attribute, Descriptions, Class) :-
    conjoined(Descriptions, Said),
    (   head_words(Said, [_|_])
    ->  Class = Said
    ;   once(( declared(Owner, _, Attribute, _) ; file_source(Owner) )),
        conjoined([klasse(Owner), Said], Class)
    ).

%!  checked_group(+Question0, -Question)// is nondet.
checked_group(for_hver(Class0, How0, Phrase0), for_hver(Class, How, Phrase)) -->
    checked_phrase(Phrase0, owner, in(asks, none), Phrase, Sorts),
    { How0 == i, taught_sorts(Sorts) -> How = i ; How = har },
    (   { How == i }
    ->  checked_phrase(antall(alle, Class0), any, in(asks, none), antall(_, Class), _)
    ;   measure(antall(Class0), ting, Sorts, in(asks, none), antall(Class), _)
    ).
checked_group(gruppert(Noun, Class0, Amount0, Rank), gruppert(Attribute, Class, Amount, Rank)) -->
    checked_phrase(antall(alle, Class0), any, in(asks, none), antall(_, Class), Sorts),
    { group_column(Noun, Sorts, Attribute) },
    measure(Attribute, value, Sorts, in(asks, none), _, _),
    (   { Amount0 = sum(Vague) }
    ->  measure(Vague, value, Sorts, in(asks, none), Summed, _), { Amount = sum(Summed) }
    ;   { Amount = Amount0 }
    ).
checked_group(andel(Class0, Said0), andel(Class, Said)) -->
    checked_phrase(antall(alle, Class0), any, in(asks, none), antall(_, Class), Sorts),
    checked(Said0, Sorts, in(asks, none), Said).
checked_group(forskjell(Direction, Vague, First0, Second0), forskjell(Direction, Attribute, First, Second)) -->
    checked(detil(Vague, First0), [], in(asks, none), detil(Attribute, First)),
    checked(detil(Attribute, Second0), [], in(asks, none), detil(_, Second)).

%   Files "per bruker" go by their eier.
group_column(Noun, Sorts, Column) :-
    (   sort_sources(Sorts, [Source|_]), \+ column(Source, Noun, _, _), column(Source, Found, ref(Noun), _)
    ->  Column = Found
    ;   Column = Noun
    ).
