:- encoding(utf8).
:- module(conflicts, [conflict/2, impossible/2]).
:- use_module('../semantics/concepts').
:- use_module('../semantics/net').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/world').
:- use_module(counting).
:- use_module(links, [outranks/4]).
:- use_module(tableau).
:- use_module(truth, [truth/4]).

/** <module> Does the net still hold together?

One check serves twice. A statement is refused if it brings a conflict, and a
claim about classes is proved if its opposite would.

The net had no conflict before, so only what the new triples can reach is
looked at: the named things, the classes (each has members) and the "noen"
statements that they bear on. That keeps the cost of a lesson independent of
how much else is known.
*/

%!  impossible(+Triples, -Why) is semidet.
%   The net rules Triples out.
impossible(Triples, Why) :-
    supposing(Triples, [], conflict(Triples, Why)).

%!  conflict(+Triples, -Why) is semidet.
%   Triples have been added, under the id 0. Why names the statements they clash with.
conflict(Triples, Why) :-
    member(t(Stored, Relation, StoredObject), Triples),
    internal(Stored-StoredObject, Subject-Object),
    trouble(Relation, Subject, Object, Found), !,
    exclude(==(0), Found, Why).

trouble(er_en, Thing, Concept, Why) :-
    touches_a_limit(Concept),
    (   thing_trouble(Thing, Why)
    ;   once(( axiom(_, If, _, _), occurs(If, _, other, is(_)) )),
        ( link(Other, _, _, Thing, _) ; link(Thing, _, Other, _, _), atom(Other) ),
        thing_trouble(Other, Why)
    ).
trouble(verdi(Noun), Thing, Value, Why) :-
    touches_a_limit(min(1, has(Noun), is(eier))),
    ( thing_trouble(Thing, Why) ; atom(Value), thing_trouble(Value, Why) ).
trouble(verdi(i), Place, Thing, Why) :-
    ( Place == Thing, Why = [] ; link(Thing, i, Place, _, Id), Why = [Id] ).
trouble(verdi(Noun), Thing, _, [Id|Why]) :-
    ( Greater = Thing ; Lesser = Thing ),
    exceeds(Greater, Noun, Lesser, Id),
    truth(Greater, compared(value(Noun), gt, same(Lesser)), false, Why).
trouble(over(Noun), Greater, Lesser, Why) :-
    (   outranks(Lesser, Noun, Greater, Why)
    ;   truth(Greater, compared(value(Noun), gt, same(Lesser)), false, Why)
    ).
trouble(har, Class, is(Noun), Why) :-
    trouble(er, Class, min(1, has(Noun), top), Why).
trouble(er, If, Then, Why) :-
    touches_a_limit(Then),
    (   distinct(Witness, ( axiom(Trigger, _, _, 0), witness(Trigger, Witness) )),
        refuted([Witness-[]], [], Found),
        existence(Witness, Grounds),
        append(Grounds, Found, Why)
    ;   If \== bottom, overcrowded(Why)
    ).
trouble(minst, Concept, _, Why) :-
    ( refuted([Concept-[]], [], Why) ; overcrowded(Why) ).
trouble(høyst, Concept, Count, Why) :-
    ( Count =:= 0 -> trouble(er, Concept, bottom, Why) ; overcrowded(Why) ).

thing_trouble(Thing, Why) :-
    (   refuted([same(Thing)-[]], [], Why)
    ;   findall(not(Concept)-[], at_most(Concept, _, _), Outside),
        Outside \== [],
        once(( refuted([same(Thing)-[]|Outside], [], _) ; promise(thing(Thing), _, _, _, _) )),
        overcrowded(Why)
    ).

%   Positive news that leads only to positive news cannot clash with anything.
touches_a_limit(Concept) :-
    (   limits(_, 0)
    ->  true
    ;   findall(Word, concept_word(Concept, Word), Words),
        reaches_limit(Words, [])
    ).

reaches_limit([Word|Words], Seen) :-
    (   memberchk(Word, Seen)
    ->  reaches_limit(Words, Seen)
    ;   limits(Word, _)
    ->  true
    ;   findall(Next, feeds(Word, Next, _), Queue, Words),
        reaches_limit(Queue, [Word|Seen])
    ).

%   Something that exists, and that a rule about Word may apply to.
witness(Word, Witness) :-
    origins(Word, _, Origins),
    (   memberchk(ting, Origins)
    ->  ( inhabited(Class), Witness = is(Class) ; at_least(Witness, _, _) ; thing(Thing), Witness = same(Thing) )
    ;   member(Origin, Origins),
        (   inhabited(Origin), Witness = is(Origin)
        ;   yields(Origin, some(Witness), _, _)
        ;   holder(Origin, _, Thing), ( atom(Thing) ; Thing = the(_, _) ), Witness = same(Thing)
        ;   source(Origin), thing(the(Origin, Key)), Witness = same(the(Origin, Key))
        )
    ).

existence(Witness, [Id]) :- at_least(Witness, _, Id), !.
existence(_, []).

%   Every taught class has members. The machine's classes may be empty.
inhabited(Class) :-
    word(Class, klasse),
    \+ ( source(Source), ( above(Class, Source) ; yields(Class, word(Source), own, _) ) ),
    \+ column(_, Class, _, _).

%   More things must exist than the "høyst" statements leave room for.
overcrowded(Why) :-
    findall(cap(Count, Concept, [Id]), at_most(Concept, Count, Id), Caps),
    Caps \== [],
    findall(Need, needed(Need), Needs),
    findall([same(Thing)-[]], distinct(Thing, ( member(cap(_, Concept, _), Caps), may_count(Concept, Thing) )), Members),
    call_with_inference_limit(counts_refuted(Needs, Caps, Members, anywhere, Why), 20_000_000, Result),
    Result \== inference_limit_exceeded.

anywhere(Items, Why) :- refute(Items, [], Why).

needed(need(Count, Concept, [Id])) :- at_least(Concept, Count, Id).
needed(need(1, is(Class), [])) :- inhabited(Class).
needed(need(Count, Concept, [Id])) :-
    promise(Owner, Noun, If, min(Count, Filler), Id),
    ( Owner = thing(_) -> true ; If = is(Class), inhabited(Class) ),
    ( word(Noun, klasse) -> all_of([is(Noun), Filler], Concept) ; Concept = Filler ).

may_count(Concept, Thing) :-
    conjuncts(Concept, Parts),
    (   memberchk(is(Word), Parts)
    ->  witness(Word, same(Thing))
    ;   thing(Thing)
    ).
