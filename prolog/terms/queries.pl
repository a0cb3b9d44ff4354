:- encoding(utf8).
:- module(queries, [is_query/1]).

:- use_module(concepts, [is_concept/1]).

/** <module> What a query may hold

A query is a question with no language left in it.
*/

%!  is_query(@Query) is semidet.
is_query(Query) :- ground(Query), once(query_form(Query)).

query_form(whether(Claim)) :- is_claim(Claim).
query_form(list(Concept)) :- is_concept(Concept).
query_form(count(Concept)) :- is_concept(Concept).
query_form(place(Concept)) :- is_concept(Concept).
query_form(kinds(Concept)) :- is_concept(Concept).                      % "Hva er Pus?"
query_form(total(Kind, Attribute, Concept)) :- memberchk(Kind, [sum, average]), atom(Attribute), is_concept(Concept).
query_form(each(Role, Concept, Owners)) :-                              % how many each of Owners has
    is_concept(min(1, Role, Concept)), is_concept(Owners).
query_form(for_each(Owners, Query)) :- is_concept(Owners), is_query(Query).     % in Query, the variable hver is one
query_form(in_rate(Divisor, Query)) :- atom(Divisor), is_query(Query).
query_form(in_unit(Unit, Query)) :- atom(Unit), is_query(Query).
query_form(groups(Attribute, Amount, Rank, Concept)) :-
    atom(Attribute), ( Amount == count ; Amount = sum(_) ), ( Rank == all ; Rank = best(_, _) ), is_concept(Concept).
query_form(share(Part, Whole)) :- is_concept(Part), is_concept(Whole).
query_form(difference(Attribute, Greater, Lesser)) :- atom(Attribute), is_concept(Greater), is_concept(Lesser).
query_form(general(Kind, Class, Noun, Concept)) :-                      % "Hvor mange hjul har en bil?"
    memberchk(Kind, [list, count]), is_concept(Class), atom(Noun), is_concept(Concept).

is_claim(Claim) :- once(claim_form(Claim)).

claim_form(fact(Thing, Concept)) :- is_concept(same(Thing)), is_concept(Concept).
claim_form(at_least(Count, Concept)) :- integer(Count), is_concept(Concept).
claim_form(exactly(Count, Concept)) :- integer(Count), is_concept(Concept).
claim_form(all(Subject, Concept)) :- is_concept(Subject), is_concept(Concept).          % named or not
claim_form(each(Subject, Concept)) :- is_concept(Subject), is_concept(Concept).         % the known ones: "bøkene"
claim_form(the(Subject, Concept)) :- is_concept(Subject), is_concept(Concept).          % and there must be one
claim_form(of_known(Count, Subject, Concept)) :-                                        % "noen av bøkene"
    integer(Count), is_concept(Subject), is_concept(Concept).
claim_form(alike(Attribute, Concept)) :- atom(Attribute), is_concept(Concept).          % all have the same value
claim_form(and(Claims)) :- maplist(is_claim, Claims).
claim_form(or(Claims)) :- maplist(is_claim, Claims).
claim_form(not(Claim)) :- is_claim(Claim).
