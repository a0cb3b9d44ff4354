:- encoding(utf8).
:- module(holding, [held_by/2]).

:- use_module('../terms/concepts', [conjuncts/2, disjuncts/2]).
:- use_module(net,
              [ alias/3, assumed/3, at_least/3, at_most/3, axiom/4, closed/2, declared/4, exceeds/4, happens/3,
                internal/2, link/5, member_of/3, never_happens/3, open_rule/3, spoken_of/3, synonym/3, takes_part/4,
                taught_frame/5, told/3, with_variables/2
              ]).

/** <module> Which statement holds a triple, if any does
*/

%!  held_by(?Id, +Triple) is nondet.
held_by(Id, t(Stored, Relation, StoredObject)) :-
    internal(Stored-StoredObject, Subject-Object),
    holding(Relation, Subject, Object, Id).

holding(er_en, Thing, Concept, Id) :-
    conjuncts(Concept, Parts),
    maplist(told_by(Thing, Id), Parts).
holding(verdi(Noun), Thing, Value, Id) :- link(Thing, Noun, Known, _, Id), Known == Value.
holding(over(Noun), Thing, Other, Id) :- exceeds(Thing, Noun, Other, Id).
holding(er, If, Then, Id) :-
    disjuncts(If, Conditions),
    maplist(rule_by(Then, Id), Conditions).
holding(Relation, is(Class), Object, Id) :-
    ( Object = is(Word) ; Object = attribute(Word) ),
    (   Relation = antatt(Possible)
    ->  declared(Class, Possible, Word, Id)
    ;   declared(Class, Relation, Word, Id), \+ assumed(Class, Word, Id)
    ).
holding(Relation, verb(Verb), Ledd, Id) :-
    is_list(Ledd),
    findall(Name-Filler, member(ledd(Name, Filler), Ledd), Slots),
    (   Relation == skjer_ikke -> never_happens(Verb, Slots, Id)
    ;   member(_-Thing, Slots), atom(Thing) -> takes_part(Thing, Verb, Slots, Id)
    ;   happens(Verb, Slots, Id)
    ).
holding(betyr, verb(Stem), frame(Use, Roles, Meaning), Id) :- taught_frame(Stem, Use, Roles, Meaning, Id).
holding(hvis, Head, Body, Id) :-
    with_variables(Head-Body, Open),
    open_rule(Stored, Conditions, Id),
    internal(Stored, Conclusion),
    Conclusion-Conditions =@= Open.
holding(slag, is(Class), _, Id) :- spoken_of(Class, _, Id).
holding(fortalt, is(Class), _, Id) :- closed(Class, Id).
holding(minst, Concept, Count, Id) :- at_least(Concept, Count, Id).
holding(høyst, Concept, Count, Id) :-
    ( Count =:= 0 -> holding(er, Concept, bottom, Id) ; at_most(Concept, Count, Id) ).
holding(samme_som, Name, Meant, Id) :-
    ( Name = word(Word) -> Meant = is(Other), synonym(Word, Other, Id) ; alias(Name, Meant, Id) ).

told_by(Thing, Id, is(Word)) :- !, member_of(Thing, Word, Id).
told_by(Thing, Id, Concept) :- told(Thing, Concept, Id).

rule_by(Then, Id, If) :- ignore(If = is(Trigger)), axiom(Trigger, If, Then, Id).
