:- encoding(utf8).
:- module(action_triples, [action_triples/3, slot_filler/3]).

:- use_module('../meaning/translation', [concept/2]).
:- use_module('../terms/concepts', [all_of/2, conjuncts/2]).
:- use_module('../terms/lexicon', [mark/3]).
:- use_module('../terms/trees', [head_words/2, members/3]).
:- use_module(triples, [passing/1]).

/** <module> A statement with a verb of the user's own, as triples

A slot holds a thing, a value, every(Class), or kind(Concepts, Amount) for what has no name. What cannot be put
so, such as "liker Sult eller Pan", is not learnt.
*/

%!  action_triples(+Subject, +Said, -Triples) is semidet.
action_triples(Subject, gjør(Verb, Focus, Slots0), Triples) :-           % "spiser bare fisk"
    select(ledd(Name, antall(bare, Class)), Slots0, ledd(Name, Phrase), Slots), !,
    ( Class = lik(Only) -> true ; Only = antall(ubest(pl), Class) ),
    findall(Found,
            ( ( members([og], Only, Each), member(Phrase, Each) ; Phrase = antall(ingen, ikke(Class)) ),
              action_triples(Subject, gjør(Verb, Focus, Slots), Found)
            ),
            [First, Second|Rest]),
    append([First, Second|Rest], Triples).
action_triples(Subject, Said, [t(verb(Verb), Relation, Stored)|Implied]) :-
    ( Said = ikke(Action) -> Noes = [ikke] ; Action = Said, Noes = [] ),
    Action = gjør(verb(Verb, _), Focus, Others),
    Slots = [ledd(Focus, Subject)|Others],
    findall(ikke, member(ledd(_, antall(ingen, _)), Slots), Denials, Noes),
    memberchk(Denials-Relation, [[]-skjer, [ikke]-skjer_ikke]),
    maplist(stored(Relation), Slots, Unsorted),
    sort(1, @=<, Unsorted, Stored),
    findall(Triple, ( Relation == skjer, implied(Verb, Stored, Triple) ), Implied).

stored(_, ledd(Name, ja), ledd(Name, ja(Name))) :- !.
stored(Relation, ledd(Name, Phrase), ledd(Name, Filler)) :- once(slot_filler(Phrase, Relation, Filler)).

%!  slot_filler(+Phrase, +Relation, -Filler) is nondet.
slot_filler(denne(Thing), _, Thing).
slot_filler(en(_, denne(Thing)), _, Thing).
slot_filler(målt(ting, lik, verdi(Value)), _, Value).
slot_filler(målt(Class, lik, verdi(Amount)), skjer, kind(Parts, Amount)) :- parts_of(Class, Parts).
slot_filler(antall(Quantifier, Class), Relation, every(Concept)) :-
    (   memberchk(Quantifier, [alle, alle_de, ingen])
    ;   Relation == skjer_ikke, memberchk(Quantifier, [en, noen, ubest(_), den(_)])
    ),
    parts_of(Class, Parts),
    all_of(Parts, Concept).
slot_filler(antall(Quantifier, Class), skjer, kind(Parts, Amount)) :-
    memberchk(Quantifier-Amount, [en-1, den(sg)-1, nøyaktig(Amount)-Amount, ubest(sg)-sg, ubest(pl)-pl, den(pl)-den,
                                  noen-pl, minst(2)-pl]),
    parts_of(Class, Parts),
    Parts = [class(_)|_].

%   The noun comes first.
parts_of(Class, Parts) :-
    concept(Class, Concept),
    \+ ( sub_term(Part, Concept), compound(Part), passing(Part) ),
    conjuncts(Concept, Own),
    ( head_words(Class, [Noun]) -> exclude(==(class(Noun)), Own, Others), Parts = [class(Noun)|Others] ; Parts = Own ).

%   What was built in 1900 is as old as what is "bygget" then, and one who works as a teacher is one.
implied(Verb, Slots, t(Thing, verdi(Event), Time)) :-
    mark(Verb, hendelse, Event),
    Thing = name(_, _),
    memberchk(ledd(objekt, Thing), Slots),
    memberchk(ledd(tid, Time), Slots).
implied(Verb, Slots, t(Thing, verdi(Attribute), Place)) :-
    mark(Verb, nytt, Attribute),
    Thing = name(_, _), Place = name(_, _),
    \+ memberchk(ledd(objekt, _), Slots),
    memberchk(ledd(subjekt, Thing), Slots),
    memberchk(ledd(til, Place), Slots).
implied(_, Slots, t(Thing, er_en, Class)) :-
    Thing = name(_, _),
    \+ memberchk(ledd(objekt, _), Slots),
    memberchk(ledd(subjekt, Thing), Slots),
    memberchk(ledd(som, kind([Class], _)), Slots).
