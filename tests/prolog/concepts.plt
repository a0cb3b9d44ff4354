:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/terms/concepts').

:- begin_tests(concepts).

test(a_conjunction_is_flat, Concept == and([is(a), is(b), is(c)])) :-
    all_of([is(a), top, and([is(b), is(c)])], Concept).
test(nothing_absorbs_a_conjunction, Concept == bottom) :- all_of([is(a), bottom], Concept).
test(anything_absorbs_a_disjunction, Concept == top) :- any_of([is(a), top], Concept).
test(one_part_stands_alone, Concept == is(a)) :- any_of([bottom, is(a)], Concept).
test(no_parts, All-Any == top-bottom) :- all_of([], All), any_of([], Any).

test(opposites_cancel, [forall(member(Concept, [top, bottom, is(a), not(is(a))])), Back == Concept]) :-
    opposite(Concept, Opposite),
    Opposite \== Concept,
    opposite(Opposite, Back).

test(parts_join_again, [forall(member(Concept, [top, is(a), and([is(a), is(b)]), or([is(a), is(b)])])),
                        All-Any == Concept-Concept]) :-
    conjuncts(Concept, Conjuncts), all_of(Conjuncts, All),
    disjuncts(Concept, Disjuncts), any_of(Disjuncts, Any).

test(sign_and_depth, all(Word-Sign-Depth == [person-(+)-own, rød-(+)-other, snill-(-)-own])) :-
    OnlyRedCars = not(min(1, has(bil), not(is(rød)))),
    occurs(and([is(person), OnlyRedCars, not(is(snill))]), Sign, Depth, is(Word)).

test(a_role_mentions_its_noun_and_any_having, set(Word == [bil, rød, ting])) :-
    concept_word(min(1, has(bil), is(rød)), Word).

test(values_alone) :- value_concept(or([test(gt, 3), not(same(ola))])).
test(a_class_is_no_value, fail) :- value_concept(and([test(gt, 3), is(tall)])).

:- end_tests(concepts).
