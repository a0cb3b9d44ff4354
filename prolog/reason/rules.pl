:- encoding(utf8).
:- module(rules, [draw_conclusions/0]).

:- use_module('../net/holding', [held_by/2]).
:- use_module('../net/net',
              [ add_triple/1, concluded/0, drop_conclusions/0, internal/2, link/5, open_rule/3, promise/5,
                statement_ids/2
              ]).
:- use_module('../net/taxonomy', [shown_thing/2, thing/1]).
:- use_module('../terms/concepts', [all_of/2]).
:- use_module('../terms/values', [literal/1]).
:- use_module(acts, [acting/6]).
:- use_module(candidates, [candidates/2]).
:- use_module(links, [filler/6]).
:- use_module(truth, [holds/4]).

/** <module> Rules with variables

    "Hvis X er far til Y og Y er far til Z, er X farfar til Z"
    open_rule(t(Z, verdi(farfar), X), [t(Y, verdi(far), X), t(Z, verdi(far), Y)], Id)

Tabling finds all that follows, also where a rule leads back to itself. The conclusions are then added to the
net, so the rest of the reasoner need not know where they came from. A rule never relates a thing to itself:
nobody is his own brother for having the same father.
*/

:- table follows(_, first).

%!  draw_conclusions is det.
%   Does nothing if the net is unchanged since the last time.
draw_conclusions :- ( concluded ; \+ open_rule(_, _, _) ), !.
draw_conclusions :- assertz(concluded), catch(saturate, Error, ( drop_conclusions, throw(Error) )).

%   A conclusion may make a thing a member of a class, or put it in a place, and so meet another condition.
saturate :-
    call_cleanup(findall(Triple-Why, by_rule(Triple, _, Why), Found), abolish_module_tables(rules)),
    sort(1, @<, Found, Conclusions),
    exclude(in_the_net, Conclusions, New),
    maplist(conclude, New),
    ( New == [] -> true ; saturate ).

by_rule(Stored, Triple, Why) :-
    open_rule(Stored, Conditions, Id),
    internal(Stored, Head),
    gives(Head, Triple),
    met(Conditions, Used),
    term_variables(Head, []),
    \+ reflexive(Head),
    statement_ids([Id|Used], Why).

gives(Head, Triple) :- var(Triple), !, Triple = Head.
gives(t(Verb, skjer, Slots), t(Verb, skjer, Wanted)) :- !, maplist(one_of(Slots), Wanted).
gives(Triple, Triple).

one_of(Slots, Slot) :- member(Slot, Slots).

reflexive(t(verb(_), _, Slots)) :- !, select(ledd(_, Thing), Slots, Others), memberchk(ledd(_, Thing), Others).
reflexive(t(Thing, _, Thing)).

%   The condition that has least left open is looked at first.
met([], []).
met([First|Rest], Why) :-
    map_list_to_pairs(openness, [First|Rest], Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, [Condition|Others]),
    ( Condition = t(Thing, er_en, Concept) -> being(Thing, Concept, Own) ; follows(Condition, Own) ),
    met(Others, Later),
    append(Own, Later, Why).

openness(Condition, Openness) :-
    term_variables(Condition, Variables),
    length(Variables, Count),
    ( Condition = t(_, er_en, _) -> Openness is 10 * Count ; Openness = Count ).

being(Thing, Concept, Why) :-
    term_variables(Concept, Others),
    maplist(thing, Others),
    ( var(Thing) -> candidates(Concept, Things), member(Thing, Things) ; true ),
    holds(Thing, Concept, [], Why).

follows(Triple, Why) :- told_triple(Triple, Why).
follows(Triple, Why) :- by_rule(_, Triple, Why).

told_triple(t(Owner, verdi(Noun), Value), Why) :-
    (   nonvar(Owner) -> filler(Owner, has(Noun), [], Found, yes, Why), Found = Value
    ;   nonvar(Value) -> filler(Value, of(Noun), [], Owner, yes, Why)
    ;   distinct(Owner, ( link(Owner, _, _, _, _) ; promise(_, Noun, _, _, _), thing(Owner) )),
        filler(Owner, has(Noun), [], Value, yes, Why)
    ).
told_triple(t(verb(Verb), skjer, Slots), Why) :-
    (   select(ledd(Name, Value), Slots, Others), var(Value)
    ->  convlist(wanted, Others, Wanted),
        distinct(Value, acting(Verb, Wanted, Name-top, [], Value, _)),
        told_triple(t(verb(Verb), skjer, Slots), Why)
    ;   convlist(wanted, Slots, Wanted),
        once(acting(Verb, Wanted, none-top, [], _, Why))
    ).

wanted(ledd(Name, Filler), Name-Concept) :-
    nonvar(Filler),
    (   Filler = kind(Parts, _) -> all_of(Parts, Concept)
    ;   Filler = ja(_) -> Concept = top
    ;   literal(Filler) -> Concept = test(eq, Filler)
    ;   Concept = same(Filler)
    ).

in_the_net(Triple-_) :- held_by(_, Triple), !.

conclude(t(Subject, Relation, Object)-Why) :-
    ( Relation = verdi(_), atom(Object), shown_thing(Object, Named) -> true ; Named = Object ),
    add_triple(t(follows(Why), Subject, Relation, Named)).
