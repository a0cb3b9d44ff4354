:- encoding(utf8).
:- module(series, [series//2, list//2]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/net', [word/2]).
:- use_module('../../../net/schema', [file_source/1]).
:- use_module('../terminals', [charge//1, charge_if//2, cue//1, end//0, marked//2, sense//1, sign//1, word//1]).

/** <module> Things, predicates and clauses joined by "og" and "eller"
*/

%!  series(:Item, -Tree)// is nondet.
%   "A", "A, B og C", "enten A eller B", "både A og B", "A, men B", "verken A eller B".
%   Tree joins the items with og/2, eller/2 and både/2, or is verken(Alternatives).
%   "og" binds tighter than "eller".
:- meta_predicate series(3, -, ?, ?), list(3, -, ?, ?).
series(Item, Tree) --> series(loose, Item, Tree).

%!  list(:Item, -Tree)// is nondet.
%   A series of things or values. After "men" or a comma and "og", a new clause is likelier than one more of them.
list(Item, Tree) --> series(tight, Item, Tree).

series(How, Item, Tree) --> items(How, Item, Tree).
series(How, Item, både(First, Rest)) --> word(både), items(How, Item, og(First, Rest)).
series(How, Item, eller(First, Rest)) --> word(enten), items(How, Item, eller(First, Rest)).
series(How, Item, verken(eller(First, Rest))) --> word(verken), items(How, Item, eller(First, Rest)).

items(How, Item, Tree) -->
    call(Item, First),
    more_items(How, Item, Rest),
    { joined(Rest, First, Tree) }.

more_items(How, Item, [Conjunction-Next|Rest]) -->
    conjunction(How, Conjunction),
    call(Item, Next),
    more_items(How, Item, Rest).
more_items(How, Item, [Conjunction-Next|Rest]) -->
    sign(','),
    call(Item, Next),
    { Rest = [Conjunction-_|_] },
    more_items(How, Item, Rest).
more_items(_, _, []) --> [].

conjunction(How, Conjunction) -->
    ( sign(','), { Pause = true } | [] ),
    word(Stem),
    { memberchk(Stem-Conjunction, [og-og, men-og, eller-eller]) },
    ( { Stem == og }, \+ \+ another_order -> charge(order_as_item) ; [] ),
    charge_if(( How == tight, ( Stem == men ; Stem == og, Pause == true ) ), list_across_a_pause).
conjunction(_, og) --> sign(','), \+ \+ word(ikke).     % "et pattedyr, ikke en fisk"

another_order -->
    { file_source(_) }, \+ ( sense(noun(klasse(Noun), _, _)), { word(Noun, _) } ),
    (   cue(verb(Stem, impt)), { once(frame(Stem, order, _, _)), \+ frame(Stem, active, _, _) }, \+ end
    |   marked(slutt, _)
    ).

joined([], Last, Last).
joined([eller-Next|Rest], First, eller(First, Tree)) :- joined(Rest, Next, Tree).
joined([og-Next|Rest], First, Tree) :-
    joined(Rest, Next, Others),
    ( Others = eller(Second, Alternatives), memberchk(eller-_, Rest)
    ->  Tree = eller(og(First, Second), Alternatives)
    ;   Tree = og(First, Others)
    ).
