:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/reason/tableau').
:- use_module('../../prolog/net/net').

%   Knowledge is local to a thread, so each test gets a thread of its own. Statements are numbered from 1.
outcome(Triples, Concept, Outcome) :-
    first_solution(Outcome, [outcome_here(Triples, Concept, Outcome)], []).

outcome_here(Triples, Concept, Outcome) :-
    forall(nth1(Id, Triples, t(Subject, Relation, Object)), add_triple(t(Id, Subject, Relation, Object))),
    ( refuted([Concept-[]], [], Why) -> Outcome = refuted(Why) ; Outcome = possible ).

:- begin_tests(tableau).

test(only_the_statements_used, Outcome == refuted([1, 3])) :-
    outcome([t(class(a), er, class(b)), t(class(a), er, class(x)), t(class(b), er, class(c))],
            and([is(a), not(is(c))]), Outcome).
test(no_converse, Outcome == possible) :-
    outcome([t(class(a), er, class(b))], and([is(b), not(is(a))]), Outcome).
test(by_cases, Outcome == refuted([1, 2, 3])) :-
    outcome([t(class(a), er, or([class(b), class(c)])), t(class(b), er, class(d)), t(class(c), er, class(d))],
            and([is(a), not(is(d))]), Outcome).
test(an_idle_choice_is_not_blamed, Outcome == refuted([])) :-
    outcome([t(class(a), er, or([class(b), class(c)]))],
            and([is(a), min(2, has(x), top), not(min(1, has(x), top))]), Outcome).
test(a_cycle_of_classes_ends, Outcome == possible) :-
    outcome([t(class(a), er, class(b)), t(class(b), er, class(a))], is(a), Outcome).
test(an_endless_line_of_mothers_ends, Outcome == possible) :-
    outcome([t(class(person), er, some(has(mor), class(person)))], is(person), Outcome).
test(at_least_holds_for_a_wider_class, Outcome == refuted([1])) :-
    outcome([t(class(hund), er, class(dyr))], and([min(3, has(hund), top), not(min(2, has(dyr), top))]), Outcome).
test(at_least_fails_for_a_narrower_class, Outcome == possible) :-
    outcome([t(class(hund), er, class(dyr))], and([min(3, has(dyr), top), not(min(1, has(hund), top))]), Outcome).
test(somebodys_dog_need_not_be_his_cat, Outcome == possible) :-
    outcome([], and([min(1, of(hund), top), not(min(1, of(katt), top))]), Outcome).
test(two_names_are_two_things, Outcome == refuted([])) :-
    outcome([], and([same(ola), same(kari)]), Outcome).
test(a_told_value_must_pass_its_class_s_test, Outcome == refuted([1, 2, 3])) :-
    outcome([ t(class(bil), er, not(some(has(vekt), not(test(gt, 500))))),
              t(name(volvo, 'Volvo'), er_en, class(bil)),
              t(name(volvo, 'Volvo'), verdi(vekt), 300)
            ], same(volvo), Outcome).

test(a_supposition_leaves_no_trace, Words == []) :-
    supposing([t(class(a), er, class(b))], [], refuted([and([is(a), not(is(b))])-[]], [], [0])),
    \+ refuted([and([is(a), not(is(b))])-[]], [], _),
    findall(Word, word(Word, _), Words).

:- end_tests(tableau).
