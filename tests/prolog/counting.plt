:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/reason/counting').

%   A truth table over three words takes the tableau's place.
no_such_thing(Items, Why) :-
    pairs_keys_values(Items, Concepts, Reasons),
    \+ ( member(Words, [[], [a], [b], [c], [a, b], [a, c], [b, c], [a, b, c]]), true_of(Words, and(Concepts)) ),
    ord_union(Reasons, Why).

true_of(_, top).
true_of(Words, is(Word)) :- memberchk(Word, Words).
true_of(Words, not(Concept)) :- \+ true_of(Words, Concept).
true_of(Words, and(Concepts)) :- maplist(true_of(Words), Concepts).

refuted(Needs, Caps, Members, Why) :- counts_refuted(Needs, Caps, Members, no_such_thing, Why).

%   Two sets of six tenths of a whole must share two tenths.
overlap(Tenth, Shared) :-
    Six is 6 * Tenth, Ten is 10 * Tenth,
    refuted([need(Six, and([is(a), is(b)]), [1]), need(Six, and([is(a), is(c)]), [2])],
            [cap(Ten, is(a), [3]), cap(Shared, and([is(b), is(c)]), [4])], [], [1, 2, 3, 4]).

:- begin_tests(counting).

test(a_narrower_need_fills_a_wider_cap, Why == [1, 2]) :-
    refuted([need(3, and([is(a), is(b)]), [1])], [cap(2, is(a), [2])], [], Why).
test(a_wider_need_escapes_a_narrower_cap, fail) :-
    refuted([need(3, is(a), [1])], [cap(2, and([is(a), is(b)]), [2])], [], _).
test(needs_may_share_things, fail) :-
    refuted([need(2, and([is(a), is(b)]), [1]), need(2, and([is(a), is(c)]), [2])], [cap(2, is(a), [3])], [], _).
test(needs_that_exclude_each_other_add_up, Why == [1, 2, 3]) :-
    refuted([need(2, and([is(a), is(b)]), [1]), need(1, and([is(a), not(is(b))]), [2])], [cap(2, is(a), [3])], [], Why).
test(a_member_may_meet_a_need, fail) :-
    refuted([need(1, and([is(a), is(b)]), [1])], [cap(1, is(a), [2])], [[is(a)-[3]]], _).
test(members_are_distinct, Why == [1, 2, 3]) :-
    refuted([], [cap(1, is(a), [1])], [[is(a)-[2]], [is(a)-[3]]], Why).
test(only_what_matters_is_blamed, Why == [2, 4]) :-
    refuted([need(1, is(a), [1]), need(3, is(a), [2])], [cap(5, is(b), [3]), cap(2, is(a), [4])], [], Why).
test(too_little_overlap, forall(member(Tenth, [1, 100_000]))) :- Shared is 2 * Tenth - 1, overlap(Tenth, Shared).
test(enough_overlap, [forall(member(Tenth, [1, 100_000])), fail]) :- Shared is 2 * Tenth, overlap(Tenth, Shared).

:- end_tests(counting).
