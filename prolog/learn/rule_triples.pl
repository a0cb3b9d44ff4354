:- encoding(utf8).
:- module(rule_triples, [rule_triples/3]).

:- use_module('../meaning/translation', [concept/2]).
:- use_module('../terms/trees', [members/3, variable_name/2]).
:- use_module(simple_statements, [simple//1]).
:- use_module(triples, [passing/1, triples/2]).

/** <module> A rule with variables, as triples

Each side is learnt as if its variables were things, and the triples then get variable(Letter) in their place.
*/

%!  rule_triples(+Condition, +Consequence, -Triples) is semidet.
%   Fails if the consequence has a variable that the condition gives no value.
rule_triples(Condition, Consequence, Rules) :-
    side(condition, Condition, Body),
    side(own, Consequence, Heads),
    once(sub_term(variable(_), Body)),
    forall(sub_term(variable(Letter), Heads), sub_term(variable(Letter), Body)),
    forall(member(t(_, Relation, _), Heads), memberchk(Relation, [er_en, verdi(_), over(_), skjer, skjer_ikke])),
    findall(t(Head, hvis, Body), member(Head, Heads), Rules).

:- meta_predicate side(2, +, -).

side(How, Clauses, Triples) :-
    members([og], Clauses, Each),
    phrase(foldl(simple, Each), Simple),
    maplist(How, Simple, Lists),
    append(Lists, Stored),
    mapsubterms(as_variable, Stored, Triples).

own(Clause, Triples) :- triples(påstand(Clause), Triples).

%   A link or a fact is looked up. Anything else is tested of the thing.
condition(Clause, [Triple]) :-
    triples(påstand(Clause), [Triple|_]),
    ( Triple = t(_, verdi(_), Value), \+ literal_value(Value) ; Triple = t(_, skjer, _) ), !.
condition(er(denne(Thing), Said), [t(Thing, er_en, Concept)]) :-
    concept(Said, Concept),
    \+ ( sub_term(Part, Concept), compound(Part), passing(Part) ).

literal_value(Value) :- Value \= name(_, _), Value \= the(_, _).

as_variable(name(Key, _), variable(Letter)) :- variable_name(Letter, Key).
