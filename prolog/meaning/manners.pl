:- encoding(utf8).
:- module(manners, [in_order/2, checked_manner//4]).

:- use_module('../net/relevance', [sort_sources/2]).
:- use_module('../net/schema', [column/4, role/3, tree_source/1]).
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
    ;   Tree = Tree0
    ).

by_name(måte(alphabetical), ting).
by_name(topp(opp, Count, når), topp(opp, Count, navn)) :- integer(Count).

%!  checked_manner(+How0, +Sorts, +Context, -Description)// is det.
checked_manner(How, Sorts, _, måte(How)) -->
    { memberchk(How, [follow, same_disk]) },
    ( { sort_sources(Sorts, [Source|_]), tree_source(Source) } -> [] ; [problem(unsupported)] ).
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
