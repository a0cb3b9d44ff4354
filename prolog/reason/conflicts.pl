:- encoding(utf8).
:- module(conflicts, [conflict/3, must_exist/2]).

:- use_module('../net/net',
              [ axiom/4, declared/4, denied/1, exceeds/4, feeds/3, internal/2, limits/2, link/5, member_of/3,
                never_happens/3, open_rule/3, promise/5, statement_ids/2, supposing/3, told/3, watched/1, yields/4
              ]).
:- use_module('../net/taxonomy', [above/2, attribute/1, origins/3]).
:- use_module('../terms/concepts', [concept_word/2, conjuncts/2]).
:- use_module('../terms/lexicon', [dated_by/2]).
:- use_module(acts, [denied_fact/1]).
:- use_module(crowding, [crowded_out/3, overcrowded/1]).
:- use_module(links, [filler/6]).
:- use_module(ranks, [misranked/3]).
:- use_module(rules, [draw_conclusions/0]).
:- use_module(tableau, [refuted/3]).
:- use_module(witnesses, [alike_groups/2, named_under/2, owner_under/2, unnamed_witness/3]).

/** <module> Does the net still hold together?

One check serves twice. A statement is refused if it brings a conflict, and
something is proved to exist if denying it would.

The net had no conflict before, so only what the new triples can reach is
looked at: the named things, the classes (each has members) and the "noen"
statements that they bear on. That keeps the cost of a lesson independent of
how much else is known.
*/

%!  conflict(+Triples, +Replaced, -Why) is semidet.
%   With Triples in place of the statements Replaced, the net would contradict itself.
conflict(Triples, Replaced, Why) :-
    \+ ( maplist(harmless, Triples), \+ far_reaching ),
    supposing(Triples, Replaced, trouble(Triples, Found)),
    statement_ids(Found, Why).

%   Any fact may be what brings a thing under a denial, or sets off a rule.
far_reaching :- ( never_happens(_, _, _) ; open_rule(t(_, skjer_ikke, _), _, _) ; open_rule(_, _, _), denies ), !.

denies :- ( denied(_) ; limits(_, _) ), !.

%   Most of what is taught is a plain fact that nothing negative has been said about.
harmless(t(_, Relation, Object)) :-
    (   Relation == er_en
    ->  ( Object = class(Word) ; Object = property(Word) ), \+ reaches_limit([Word])
    ;   Relation = verdi(Noun)
    ->  Noun \== i, \+ exceeds(_, _, _, _), \+ link_matters(Noun)
    ;   Relation == skjer
    ->  \+ limits(rel(act(_, _, _, _)), _), \+ feeds(rel(act(_, _, _, _)), _, _)
    ;   memberchk(Relation, ['er?', 'har?', antatt(_), samme_som, slag, fortalt, betyr])
    ).

link_matters(Noun) :- ( matters_to(owner, Noun) ; matters_to(value, Noun) ), !.

%   A link may meet a condition on the owner, and it makes the value a Noun.
matters_to(Side, Noun) :-
    (   \+ ( attribute(Noun), Noun \== eier, \+ watched(neighbours) )
    ->  reaches_limit([Noun, ting, eier])
    ;   Side == owner
    ->  once(( watched(values(Watched)), ( above(Noun, Watched) ; dated_by(Watched, Noun) ) ))
    ;   reaches_limit([Noun])
    ).

trouble(Triples, Why) :-
    member(t(Stored, Relation, StoredObject), Triples),
    internal(Stored-StoredObject, Subject-Object),
    trouble(Relation, Subject, Object, Why), !.
trouble(_, Why) :-
    far_reaching,
    draw_conclusions,
    (   denied_fact(Why)
    ->  true
    ;   denies,
        Id = follows(_),
        findall(Thing, ( member_of(Thing, _, Id) ; told(Thing, _, Id) ; link(Thing, _, _, _, Id) ), Things),
        things_trouble(Things, Why)
    ).

trouble(skjer, _, Slots, Why) :-
    findall(Thing, ( member(ledd(_, Thing), Slots), atom(Thing) ), Things),
    things_trouble(Things, Why).
trouble(er_en, Thing, Concept, Why) :-
    touches_a_limit(Concept),
    (   things_trouble([Thing], Why)
    ;   Concept \= is(_), promise(thing(Thing), _, _, _, 0), overcrowded(Why)
    ;   crowded_out(Thing, top, Why)
    ;   watched(thing(Thing)), promise(rule, _, If, min(_, same(Thing)), Id), axiom(Word, If, _, Id),
        rule_trouble(Word, Why)                 % "Alle personer har Pus"
    ).
trouble(verdi(Noun), Thing, Value, Why) :-
    ( One = Thing, matters_to(owner, Noun) ; atom(Value), One = Value, matters_to(value, Noun) ),
    ( refuted([same(One)-[]], [open], Why) ; crowded_out(One, top, Why) ).
trouble(verdi(i), Place, Thing, Why) :-
    ( Place == Thing, Why = [] ; filler(Place, of(i), [open], Thing, yes, Why), maplist(placing, Why) ).
trouble(verdi(Noun), Thing, _, Why) :-
    ( Attribute = Noun ; dated_by(Attribute, Noun) ),
    misranked(Thing, Attribute, Why).
trouble(over(Noun), Greater, Lesser, Why) :-
    (   misranked(Greater, Noun, Why)
    ;   \+ ( filler(Greater, has(Noun), [open], _, yes, _), filler(Lesser, has(Noun), [open], _, yes, _) ),
        things_trouble([Greater, Lesser], Why)
    ).
trouble(har, Class, is(Noun), Why) :-
    trouble(er, Class, min(1, has(Noun), top), Why).
trouble(er, _, Then, Why) :-
    touches_a_limit(Then),
    ( supposed_trigger(Word), rule_trouble(Word, Why) ; overcrowded(Why) ).
trouble(minst, Concept, _, Why) :-
    ( refuted([Concept-[]], [open], Why) ; overcrowded(Why) ).
trouble(høyst, Concept, Count, Why) :-
    ( Count =:= 0 -> trouble(er, Concept, bottom, Why) ; overcrowded(Why) ).

placing(Id) :- once(link(_, i, _, _, Id)).

supposed_trigger(Word) :- distinct(Word, axiom(Word, _, _, 0)).

rule_trouble(Word, Why) :-
    ( unnamed_trouble(Word, Why) ; findall(Thing, named_under(Word, Thing), Things), things_trouble(Things, Why) ).

unnamed_trouble(Word, Why) :-
    distinct(Concept, unnamed_witness(Word, Concept, Grounds)),
    refuted([Concept-[]], [open], Found),
    append(Grounds, Found, Why).

%   What is said of a thing may also be too much for those that it is linked with.
things_trouble(Things, Why) :-
    findall(Other, ( watched(neighbours), member(Thing, Things), linked(Thing, Other) ), All, Things),
    alike_groups(All, Groups),
    member([One|_], Groups),
    refuted([same(One)-[]], [open], Why).

linked(Thing, Other) :- ( link(Other, _, _, Thing, _) ; link(Thing, _, Other, _, _), atom(Other) ).

%   Positive news that leads only to positive news cannot clash with anything.
touches_a_limit(Concept) :-
    (   limits(_, 0)
    ->  true
    ;   findall(Word, concept_word(Concept, Word), Words),
        reaches_limit(Words)
    ).

reaches_limit(Words) :- reaches_limit(Words, []).

reaches_limit([Word|Words], Seen) :-
    (   memberchk(Word, Seen)
    ->  reaches_limit(Words, Seen)
    ;   ( limits(Word, _) ; denied(Word) )
    ->  true
    ;   findall(Next, feeds(Word, Next, _), Queue, Words),
        reaches_limit(Queue, [Word|Seen])
    ).

%!  must_exist(+Concept, -Why) is semidet.
%   Something is Concept, although no named thing is known to be.
must_exist(Concept, Why) :-
    conjuncts(Concept, Parts),
    forall(member(min(_, has(Noun), Filler), Parts), can_be_unnamed(Noun, Filler)),
    supposing([t(Concept, høyst, 0)], [], absurd(Found)),
    exclude(==(0), Found, Why).

%   Only a statement that speaks of a Noun can give one to a thing that has no name.
can_be_unnamed(Noun, Filler) :-
    (   attribute(Noun), Noun \== eier
    ->  origins(Noun, own, Origins),
        member(Origin, Origins),
        yields(Origin, Owner, other, Id),
        ( Owner = some(_) ; Filler == top ; \+ ( promise(_, _, _, min(1, top), Id), declared(_, har, _, Id) ) )
    ;   true
    ), !.

absurd(Why) :-
    (   supposed_trigger(Word),
        (   unnamed_trouble(Word, Why)
        ;   distinct(Thing, owner_under(Word, Thing)), refuted([same(Thing)-[]], [open], Why)
        )
    ;   overcrowded(Why)
    ).
