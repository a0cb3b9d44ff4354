:- encoding(utf8).
:- module(candidates, [candidates/2, indexed/3]).

:- use_module('../net/axioms', [bounded/0]).
:- use_module('../net/net',
              [label/1, label_unit/2, link/5, promised_noun/1, takes_part/4, watched/1, word/2, yields/4]).
:- use_module('../net/schema', [source/1]).
:- use_module('../net/taxonomy', [above/2, attribute/1, holder/3, origins/3, thing/1]).
:- use_module('../terms/concepts', [act_role/2, occurs/4]).
:- use_module('../terms/lexicon', [dated_by/2]).
:- use_module('../terms/values', [magnitude/3, value_key/2]).
:- use_module(acts, [acting/6]).
:- use_module(links, [filler/6, may_count_as/2, placed_by_rule/0]).
:- use_module(truth, [concludes/3, only_by_rules/1]).

/** <module> Where to look for taught things

The first half of the planner's work on the net: of the parts of a concept, the
most selective one finds candidates through an index, and only those are tested.
*/

%!  candidates(+Concept, -Things) is det.
%   Includes every taught thing that is known to be Concept.
candidates(Concept, Things) :-
    findall(Thing, ( ( route(Concept, _, Thing, Goal) -> call(Goal) ; thing(Thing) ), taught(Concept, Thing) ), Found),
    sort(Found, Things).

%   A verb's slot may also hold a time or an amount.
taught(Concept, Thing) :-
    (   atom(Thing) -> true
    ;   Thing \= the(_, _),
        ( Thing = kind(_, _) -> true ; occurs(Concept, +, own, min(_, Role, _)), act_role(Role, _) -> true )
    ).

%   The facts are entered where they give the fewest answers: by a name, or else by a small class.
act_route(act(Verb, From, To, Others), Concept, Cost, Thing, Goal) :-
    \+ promised_noun(rel(act(Verb, _, _, _))),
    (   memberchk(_-same(_), [To-Concept|Others])
    ->  Cost = 0, Goal = in_slot(Verb, [To-Concept|Others], From, Thing)
    ;   takes_part(every, Verb, _, _)
    ->  Cost = 0, Goal = in_slot(Verb, [To-top], From, Thing)
    ;   Concept = is(_), atom(To), \+ memberchk(To, [sted, tid]), candidates(Concept, Few),
        Few \== [], \+ nth1(20, Few, _)                                 % with none, an amount may be meant
    ->  Cost = 2, Goal = ( member(Other, Few), in_slot(Verb, [To-same(Other)], From, Thing) )
    ;   Cost = 5, Goal = in_slot(Verb, [To-top], From, Thing)
    ).

in_slot(Verb, Wanted, Slot, Thing) :- acting(Verb, Wanted, Slot-top, [], Thing, _).

%   route(+Concept, -Cost, -Thing, -Goal): Goal enumerates the candidates.
route(bottom, 0, _, fail).
route(perhaps(_), 0, _, fail).
route(same(Thing), 0, Thing, true).
route(and(Concepts), Cost, Thing, Goal) :-
    findall(PartCost-Route, ( member(Part, Concepts), own_route(Part, PartCost, Route) ), Routes),
    keysort(Routes, [Cost-(Thing-Goal)|_]).
route(or(Concepts), Cost, Thing, ( member(Thing-Goal, Goals), Goal )) :-
    maplist(own_route, Concepts, Costs, Goals),
    max_list(Costs, Cost).
route(min(_, Role, Concept), Cost, Thing, Goal) :-
    act_role(Role, Act), !,
    act_route(Act, Concept, Cost, Thing, Goal).
route(is(Word), 2, Thing, ( holder(Word, own, Thing) ; member(Thing-Goal, Goals), Goal )) :-
    \+ word(Word, klasse),                      % those that a rule makes "europeisk" are those in Europe
    only_by_rules(is(Word)),
    findall(If, ( yields(Word, _, own, Id), concludes(Id, Word, If) ), Conditions),
    \+ ( member(If, Conditions), occurs(If, _, _, is(Other)), \+ word(Other, klasse) ),
    maplist(own_route, Conditions, Costs, Goals),
    max_list([0|Costs], Cost), Cost =< 2, !.
route(is(Word), Cost, Thing, may_be(Word, Thing)) :-
    \+ bounded,
    ( word(Word, klasse) -> Cost = 4 ; Cost = 3 ).
route(min(_, has(Noun), Value), 1, Thing, Goal) :-
    value_route(Noun, Value, Thing, Goal).
route(min(_, of(Noun), same(Owner)), 1, Thing, filler(Owner, has(Noun), [], Thing, _, _)) :-
    Noun \== i.
route(min(_, of(i), same(Place)), 2, Thing, within_or_had(Place, Thing)) :-
    \+ placed_by_rule.
route(min(_, has(Noun), Filler), 2, Thing, ( Goal, filler(Had, of(Noun), [], Thing, _, _) )) :-
    Noun \== navn, Noun \== eier, Noun \== i,
    \+ promises_more(Noun),
    \+ ( source(Source), link(_, _, _, the(Source, _), _) ),    % the machine's things have values without links
    own_route(Filler, Cost, Had-Goal),
    Cost =< 2.

may_be(Word, Thing) :-
    origins(Word, own, Origins),
    member(Origin, Origins),
    holder(Origin, own, Thing).

within_or_had(Place, Thing) :-
    ( Inner = Place ; filler(Place, has(i), [], Inner, _, _) ),
    link(Inner, _, Thing, _, _).

own_route(Concept, Cost, Thing-Goal) :- once(route(Concept, Cost, Thing, Goal)).

%!  indexed(+Part, -Noun, -Things) is semidet.
%   Part asks for a certain value of the attribute Noun. Of those that have a value, only Things may have that one.
indexed(min(_, has(Noun), Value), Noun, Things) :-
    attribute(Noun),
    value_route(Noun, Value, Thing, Goal),
    findall(Thing, Goal, Things).

value_route(Noun, Value, Thing, ( member(Key, Keys), link(Thing, _, _, Key, _) )) :-
    Noun \== i, Noun \== eier, Noun \== navn,
    index_keys(Noun, Value, Keys),
    \+ ( watched(given(Given)), ( may_count_as(Given, Noun) ; Given == eier ) ), !.

%   A value may be written with a unit or without.
index_keys(_, same(Thing), [Thing]).
index_keys(_, test(eq, text(Lower, _)), [Lower, text(Lower)]) :- \+ atom_number(Lower, _).
index_keys(Noun, or(Values), Keys) :-
    maplist(index_keys(Noun), Values, Lists),
    append(Lists, Keys).
index_keys(Noun, test(eq, Value), Keys) :-
    magnitude(Value, _, _),
    \+ label_unit(Noun, dato),
    \+ label_unit(Noun, måned), Value \= quantity(_, måned),
    \+ ( dated_by(Noun, Date), label(Date) ),
    (   Value = quantity(Number, _)
    ->  Ways = [Value, Number]
    ;   findall(quantity(Value, Unit), label_unit(Noun, Unit), Others),
        Ways = [Value|Others]
    ),
    maplist(value_key, Ways, Keys).

%   Some statement gives things a Noun that no link leads to.
promises_more(Noun) :-
    promised_noun(Promised),
    (   attribute(Promised) -> above(Promised, Noun) ; \+ attribute(Noun) ), !.
