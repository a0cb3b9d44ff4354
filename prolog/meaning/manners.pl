:- encoding(utf8).
:- module(manners, [in_order/2, checked_manner//4]).

:- use_module('../net/relevance', [sort_sources/2]).
:- use_module('../net/schema', [column/4, role/3, tree_source/1]).
:- use_module('../terms/lexicon', [measure/2]).
:- use_module('../terms/trees', [substituted/4]).
:- use_module(attributes, [attribute_type/3]).
:- use_module(comparisons, [attribute_for/5]).
:- use_module(descriptions, [relevant//5]).

/** <module> How to look, and what to show
*/

%!  in_order(+Tree0, -Tree) is det.
%   A list is alphabetical unless it is told otherwise. When that is said, it tells what "de siste" means.
in_order(Tree0, Tree) :-
    (   sub_term(Part, Tree0), Part == måte(alphabetical)
    ->  mapsubterms(by_name, Tree0, Tree)
    ;   Tree0 \= og_med(_), sub_term(Part, Tree0), member(Way, [reversed, falling, rising]), Part == måte(Way)
    ->  turned(Way, Tree0, Tree)
    ;   Tree = Tree0
    ).

%   "Synkende" is by the order that was named, or else by the amount that is shown, or else by name.
turned(Way, Tree0, Tree) :-
    (   sub_term(Old, Tree0), subsumes_term(topp(_, alle, _), Old)
    ->  Old = topp(Was, _, Measure),
        memberchk(Way-Was-Direction, [falling-_-opp, rising-_-ned, reversed-opp-ned, reversed-ned-opp]),
        substituted(måte(Way), ting, Tree0, Rest), substituted(Old, topp(Direction, alle, Measure), Rest, Tree)
    ;   ( sub_term(detil(Measure, _), Tree0) ; sub_term(måte(column(Measure)), Tree0) ), measure(Measure, _)
    ->  ( Way == rising -> Direction = ned ; Direction = opp ),
        substituted(måte(Way), topp(Direction, alle, Measure), Tree0, Tree)
    ;   ( Way == rising -> Order = ting ; Order = topp(opp, alle, navn) ),
        substituted(måte(Way), Order, Tree0, Tree)
    ).

by_name(måte(alphabetical), ting).
by_name(topp(opp, Count, når), topp(opp, Count, navn)) :- integer(Count).

%!  checked_manner(+How0, +Sorts, +Context, -Description)// is det.
checked_manner(How, Sorts, _, måte(How)) -->
    { memberchk(How, [follow, same_disk]) },
    ( { sort_sources(Sorts, [Source|_]), tree_source(Source) } -> [] ; [problem(unsupported)] ).
checked_manner(How, _, _, ting) --> { memberchk(How, [shallow, deep, in_percent]) }, [problem(unsupported)].
checked_manner(details, _, _, måte(details)) --> [].
checked_manner(column(Vague), Sorts, In, Description) -->
    { attribute_for(Vague, value, Sorts, Attribute, _) },
    (   { ( Attribute == navn ; role(_, path, Attribute) ), sort_sources(Sorts, [Source|_]), tree_source(Source) }
    ->  { Description = ting }
    ;   { Description = måte(column(Attribute)) },
        (   { attribute_type(Attribute, Sorts, Type), Type \== taught, Type \= below(_), Type \= reverse(_, _) }
        ->  []
        ;   relevant(har, Attribute, attribute(Attribute), Sorts, In), [problem(unsupported)]
        )
    ).
