:- encoding(utf8).
:- module(concepts,
          [ all_of/2, any_of/2, opposite/2, conjuncts/2, disjuncts/2, occurs/4, concept_word/2, inverse/2,
            value_concept/1, is_concept/1, act_role/2
          ]).

:- use_module(values, [is_value/1, literal/1]).

/** <module> Concepts: what a thing can be

The reasoner and the planner share one small description logic.

min(N, Role, C) is "at least N". "At most N" is not(min(N+1, ...)), and "only C" is
not(min(1, _, not(C))).
The noun `ting` stands for any having, `i` for being in a place, and rel(Words)
for a relation such as "gift med". A verb relates things by
rel(act(Verb, From, To, Others)): a fact of Verb has the one in its slot From, the
other in To, and for each Slot-Concept of Others something that is Concept in Slot.

A thing is a name's key, the(Source, Key), or kind(Concepts, Amount) for what is
spoken of with no name. Amount is `pl` ("hester"), `den` ("støvlene"), `sg` ("melk"),
or a number or quantity ("tre epler", "2 liter melk").
*/

%!  is_concept(@Concept) is semidet.
is_concept(Concept) :- ground(Concept), once(concept_form(Concept)).

concept_form(top).                                                      % anything
concept_form(bottom).                                                   % nothing
concept_form(is(Word)) :- ( atom(Word) ; Word = degree(_) ).            % of a class, or with a property
concept_form(same(Thing)) :- \+ literal(Thing).                          % this very thing
concept_form(and(Concepts)) :- maplist(is_concept, Concepts).
concept_form(or(Concepts)) :- maplist(is_concept, Concepts).
concept_form(not(Concept)) :- is_concept(Concept).
concept_form(min(Count, Role, Concept)) :- integer(Count), role_form(Role), is_concept(Concept).
concept_form(test(Order, Value)) :- test_order(Order), is_value(Value).
concept_form(permits(Property, _Who)) :- atom(Property).                % "lesbar for alle"
concept_form(manner(_How)).                                             % true of all: how to look, or what to show
concept_form(perhaps(Things)) :- is_list(Things).                       % open for these, and false of all others
concept_form(known(Concept)) :- is_concept(Concept).                    % false unless it is known to be true
% The rest speak of what is known now. plan/grounding.pl works them out before the reasoner sees them.
concept_form(every(Role, Concept)) :- role_form(Role), is_concept(Concept).
concept_form(compared(Measure, Order, Other)) :- measure_form(Measure), test_order(Order), is_concept(Other).
concept_form(test(Order, amount_of(Measure, Other))) :- concept_form(compared(Measure, Order, Other)).
concept_form(shared(Attribute, Concept)) :- atom(Attribute), is_concept(Concept).       % with another that is Concept
concept_form(best(Extreme, Count, Measure, Concept)) :-
    memberchk(Extreme, [max, min]), integer(Count), measure_form(Measure), is_concept(Concept).

role_form(has(Noun)) :- ( atom(Noun) ; Noun = rel(_) ).                 % its Nouns
role_form(of(Noun)) :- role_form(has(Noun)).                            % those that it is a Noun of

measure_form(self).
measure_form(value(Attribute)) :- atom(Attribute).
measure_form(count(Role, Concept)) :- role_form(Role), is_concept(Concept).

test_order(Order) :-
    memberchk(Order, [eq, lt, le, gt, ge, ieq, starts, ends, contains, cstarts, cends, ccontains, about]).

%!  all_of(+Concepts, -Concept) is det.
%!  any_of(+Concepts, -Concept) is det.
%   Flat, with no top or bottom inside.
all_of(Concepts, Concept) :- junction(and, top, bottom, Concepts, Concept).
any_of(Concepts, Concept) :- junction(or, bottom, top, Concepts, Concept).

junction(Name, Neutral, Absorbing, Concepts, Concept) :-
    foldl(flattened(Name, Neutral), Concepts, Parts, []),
    (   memberchk(Absorbing, Parts)
    ->  Concept = Absorbing
    ;   Parts == []
    ->  Concept = Neutral
    ;   Parts = [Only]
    ->  Concept = Only
    ;   Concept =.. [Name, Parts]
    ).

flattened(_, Neutral, Neutral, Tail, Tail) :- !.
flattened(Name, _, Concept, Parts, Tail) :-
    Concept =.. [Name, Inner], !,
    append(Inner, Tail, Parts).
flattened(_, _, Concept, [Concept|Tail], Tail).

%!  opposite(+Concept, -Opposite) is det.
opposite(top, Opposite) :- !, Opposite = bottom.
opposite(bottom, Opposite) :- !, Opposite = top.
opposite(not(Concept), Opposite) :- !, Opposite = Concept.
opposite(Concept, not(Concept)).

%!  conjuncts(+Concept, -Parts) is det.
conjuncts(top, Parts) :- !, Parts = [].
conjuncts(and(Inner), Parts) :- !, Parts = Inner.
conjuncts(Concept, [Concept]).

%!  disjuncts(+Concept, -Parts) is det.
disjuncts(bottom, Parts) :- !, Parts = [].
disjuncts(or(Inner), Parts) :- !, Parts = Inner.
disjuncts(Concept, [Concept]).

%!  occurs(+Concept, ?Sign, ?Depth, ?Part) is nondet.
%   Part is no and, or or not. Sign is + under an even number of negations.
%   Depth is `own` if Part speaks of the thing itself, else `other`.
occurs(Concept, Sign, Depth, Part) :-
    occurs(Concept, +, own, Sign, Depth, Part).

occurs(not(Concept), Sign0, Depth0, Sign, Depth, Part) :- !,
    flipped(Sign0, Sign1),
    occurs(Concept, Sign1, Depth0, Sign, Depth, Part).
occurs(Junction, Sign0, Depth0, Sign, Depth, Part) :-
    ( Junction = and(Concepts) ; Junction = or(Concepts) ), !,
    member(Concept, Concepts),
    occurs(Concept, Sign0, Depth0, Sign, Depth, Part).
occurs(Part, Sign, Depth, Sign, Depth, Part).
occurs(min(_, _, Concept), Sign0, _, Sign, Depth, Part) :-
    occurs(Concept, Sign0, other, Sign, Depth, Part).

flipped(+, -).
flipped(-, +).

%!  concept_word(+Concept, -Word) is nondet.
%   Every role also mentions `ting`, since any link may fill it.
concept_word(Concept, Word) :-
    occurs(Concept, _, _, Part),
    (   Part = is(Word)
    ;   Part = min(_, Role, _),
        ( arg(1, Role, Word) ; Word = ting )
    ).

%!  inverse(?Role, ?Inverse) is det.
inverse(has(Noun), of(Noun)).
inverse(of(Noun), has(Noun)).

%!  value_concept(+Concept) is semidet.
%   Concept only says which value something is.
value_concept(Concept) :-
    forall(occurs(Concept, _, _, Part), ( Part = test(_, _) ; Part = same(_) )).

%!  act_role(?Role, ?Act) is semidet.
act_role(has(rel(Act)), Act) :- Act = act(_, _, _, _).
