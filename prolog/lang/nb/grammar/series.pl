:- encoding(utf8).
:- module(nb_series, [series//2]).

:- use_module('../../common/terminals', [maybe//1, sign//1, word//1]).

/** <module> Things, predicates and clauses joined by "og" and "eller"
*/

%!  series(:Item, -Tree)// is nondet.
%   "A", "A, B og C", "enten A eller B", "både A og B", "A, men B", "verken A eller B".
%   Tree joins the items with og/2, eller/2 and både/2, or is verken(Alternatives).
%   "og" binds tighter than "eller".
:- meta_predicate series(3, -, ?, ?).
series(Item, Tree) --> items(Item, Tree).
series(Item, både(First, Rest)) --> word(både), items(Item, og(First, Rest)).
series(Item, eller(First, Rest)) --> word(enten), items(Item, eller(First, Rest)).
series(Item, verken(eller(First, Rest))) --> word(verken), items(Item, eller(First, Rest)).

items(Item, Tree) -->
    call(Item, First),
    more_items(Item, Rest),
    { joined(Rest, First, Tree) }.

more_items(Item, [Conjunction-Next|Rest]) -->
    conjunction(Conjunction),
    call(Item, Next),
    more_items(Item, Rest).
more_items(Item, [Conjunction-Next|Rest]) -->
    sign(','),
    call(Item, Next),
    { Rest = [Conjunction-_|_] },
    more_items(Item, Rest).
more_items(_, []) --> [].

conjunction(Conjunction) -->
    maybe(sign(',')),
    word(Stem),
    { memberchk(Stem-Conjunction, [og-og, men-og, eller-eller]) }.
conjunction(og) --> sign(','), \+ \+ word(ikke).        % "et pattedyr, ikke en fisk"

joined([], Last, Last).
joined([eller-Next|Rest], First, eller(First, Tree)) :- joined(Rest, Next, Tree).
joined([og-Next|Rest], First, Tree) :-
    joined(Rest, Next, Others),
    ( Others = eller(Second, Alternatives), memberchk(eller-_, Rest)
    ->  Tree = eller(og(First, Second), Alternatives)
    ;   Tree = og(First, Others)
    ).
