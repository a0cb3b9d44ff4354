:- encoding(utf8).
:- module(action_concepts, [act_noun/5, action/4]).

:- use_module('../terms/concepts', [all_of/2]).
:- use_module('../terms/trees', [members/3]).
:- use_module(translation, [concept/2, phrase_concept/2, related/4, valued/4]).

/** <module> From a verb and its slots to a concept

One slot becomes the role's far end, and the others conditions on the fact: "lånte to bøker av Emma" is to have
two books in the role "lånte av Emma". That slot is the one that counts, if any does.
*/

%!  action(+Verb, +Focus, +Slots, -Concept) is nondet.
action(Verb, Focus, Slots, Concept) :-
    select(ledd(Name, Series), Slots, ledd(Name, Member), Each),
    Series =.. [Conjunction, Left, Right],
    memberchk(Conjunction-Join, [og-all_of, både-all_of, eller-any_of]),
    \+ ( members([eller], Series, Members), maplist(ranks_as(named), Members) ), !,
    findall(Part, ( member(Member, [Left, Right]), once(action(Verb, Focus, Each, Part)) ), [First, Second]),
    call(Join, [First, Second], Concept).
action(Verb, Focus, Slots, Concept) :-
    select(ledd(Name, målt(Class, Order, som(Other))), Slots, Others), !,
    valued(som(Other), gjort(Verb, Focus, ledd(Name, Class), Others), Order, Concept).
action(Verb, Focus, Slots, Concept) :-
    member(Rank, [counting, named, any]),
    select(ledd(Name, Filler), Slots, Others),
    ranks_as(Rank, Filler), !,
    act_noun(Verb, Focus, Name, Others, Noun),
    ( Rank == counting -> related(Filler, has, Noun, Concept) ; wanted(Filler, Far), Concept = some(has(Noun), Far) ).
action(Verb, Focus, Slots, some(has(Noun), top)) :- act_noun(Verb, Focus, none, Slots, Noun).

ranks_as(counting, antall(Quantifier, _)) :- \+ memberchk(Quantifier, [en, noen, ubest(_), den(_)]).
ranks_as(named, Phrase) :- ( Phrase = denne(_) ; Phrase = en(_, _) ).
ranks_as(any, Filler) :- Filler \== ja.

%!  act_noun(+Verb, +From, +To, +Others, -Noun) is semidet.
act_noun(verb(Verb, _), From, To, Others, rel(act(Verb, From, To, Wanted))) :- maplist(slot_wanted, Others, Wanted).

slot_wanted(ledd(Name, Filler), Name-Concept) :- wanted(Filler, Concept).

wanted(ja, top) :- !.
wanted(målt(Class, Order, Standard), Concept) :- !,
    concept(Class, Kind),
    valued(Standard, selv, Order, Test),
    all_of([Kind, Test], Concept).
wanted(antall(nøyaktig(Count), Class), Concept) :- !, wanted(målt(Class, lik, verdi(Count)), Concept).
wanted(Phrase, Concept) :- phrase_concept(Phrase, Concept).
