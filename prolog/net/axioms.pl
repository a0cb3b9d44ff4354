:- encoding(utf8).
:- module(axioms, [add_told/3, add_axiom/3, add_at_least/3, add_at_most/3, bounded/0]).

:- use_module('../terms/concepts',
              [concept_word/2, conjuncts/2, disjuncts/2, inverse/2, occurs/4, opposite/2, value_concept/1]).
:- use_module(net,
              [ at_least/3, at_most/3, axiom/4, by_cases/1, counted/1, denied/1, feeds/3, has_exactly/4, limits/2,
                member_of/3, note/2, note_overlaps/3, promise/5, promised_noun/1, singled_out/2, subclass/3,
                taxonomy_memo/2, told/3, watched/1, word/2, yields/4
              ]).

/** <module> Statements that need reasoning, and their indexes

A plain fact is stored as it is. Anything else is also indexed, so that neither
a question nor a new statement has to look at the whole net:

    yields/4        where a word can come from, for finding candidates
    feeds/3         where a word can lead, and limits/2: whether it can clash there
    promise/5       who has something that has no name
    singled_out/2, by_cases/1       when the quick ways of reasoning are not enough
    watched/1       values(Noun), neighbours or thing(Thing): what some condition depends on
                    given(Noun), owner(Thing), owners or places: what can be had without a link
*/

%!  bounded is semidet.
%   Something limits how many things of a kind there are, so one thing can bear on another.
bounded :- ( at_most(_, _, _) ; singled_out(_, _) ), !.

%!  add_told(+Concept, +Thing, +Id) is det.
add_told(is(Word), Thing, Id) :- !,
    note_overlaps(Thing, Word, Id),
    assertz(member_of(Thing, Word, Id)).
add_told(not(is(Word)), Thing, Id) :- !,
    assertz(told(Thing, not(is(Word)), Id)),
    note(Id, denied(Word)).
add_told(and(Parts), Thing, Id) :- !,
    forall(( Parts = [min(Count, has(Noun), top), not(min(More, has(Noun), top))], More =:= Count + 1 ),
           assertz(has_exactly(Thing, Noun, Count, Id))),
    forall(member(Part, Parts), add_told(Part, Thing, Id)).
add_told(top, _, _) :- !.
add_told(Concept, Thing, Id) :-
    ( Concept = not(min(1, has(Noun), top)) -> assertz(has_exactly(Thing, Noun, 0, Id)) ; true ),
    assertz(told(Thing, Concept, Id)),
    index(Concept, thing(Thing), Id),
    limit_unless_positive(Concept, Id),
    add_promises(thing(Thing), top, Concept, Id),
    add_converses(same(Thing), Concept, Id).

%!  add_at_least(+Concept, +Count, +Id) is det.
add_at_least(Concept, Count, Id) :-
    assertz(at_least(Concept, Count, Id)),
    ( Count > 1 -> assertz(counted(Id)) ; true ),
    index(Concept, some(Concept), Id),
    limit_unless_positive(Concept, Id).

%!  add_at_most(+Concept, +Count, +Id) is det.
add_at_most(Concept, 0, Id) :- !,
    add_axiom(Concept, bottom, Id).
add_at_most(Concept, Count, Id) :-
    assertz(at_most(Concept, Count, Id)),
    watch(not(Concept), Id),
    add_limits(Concept, Id).

%!  add_axiom(+If, +Then, +Id) is det.
%   An axiom waits for one word that its condition needs, so that reasoning
%   about a thing touches only the axioms about its own classes.
add_axiom(is(Class), is(Super), Id) :- !,       % two common cases, with the indexes that the general one gives
    assertz(axiom(Class, is(Class), is(Super), Id)),
    assertz(subclass(Class, Super, Id)),
    retractall(taxonomy_memo(_, _)),
    assertz(yields(Super, word(Class), own, Id)),
    assertz(feeds(Class, Super, Id)).
add_axiom(is(Class), not(is(Other)), Id) :- !,
    assertz(axiom(Class, is(Class), not(is(Other)), Id)),
    assertz(limits(Class, Id)),
    assertz(limits(Other, Id)).
add_axiom(If, Then, Id) :-
    disjuncts(If, Conditions),
    forall(member(Condition, Conditions),
           ( add_rule(Condition, Then, Id),
             add_promises(rule, Condition, Then, Id),
             add_converses(Condition, Then, Id)
           )).

add_rule(If, Then, Id) :-
    trigger(If, Trigger),
    assertz(axiom(Trigger, If, Then, Id)),
    forall(( If = is(Class), conjuncts(Then, Parts), member(is(Super), Parts) ),
           ( assertz(subclass(Class, Super, Id)), retractall(taxonomy_memo(_, _)) )),
    index(or([not(If), Then]), word(Trigger), Id),
    (   positive(Then)
    ->  forall(( concept_word(If, From), concept_word(Then, To) ), assertz(feeds(From, To, Id)))
    ;   add_limits(and([If, Then]), Id)
    ).

trigger(If, Trigger) :-
    conjuncts(If, Parts),
    (   member(is(Word), Parts), word(Word, klasse) -> Trigger = Word
    ;   memberchk(is(Word), Parts) -> Trigger = Word
    ;   member(min(_, of(Noun), _), Parts), word(Noun, klasse) -> Trigger = Noun
    ;   Trigger = ting
    ).

%   "Ola har bare røde biler" also says something about the cars.
add_converses(If, Then, Id) :-
    conjuncts(Then, Parts),
    forall(( member(not(min(1, Role, Excluded)), Parts), \+ value_concept(Excluded), Excluded \== top ),
           ( inverse(Role, Back),
             opposite(Excluded, Consequence),
             add_rule(min(1, Back, If), Consequence, Id)
           )).

add_promises(Owner, If, Concept, Id) :-
    conjuncts(Concept, Parts),
    forall(( occurs(Concept, +, own, Part), promised(Part, Count, Noun, Filler) ),
           ( ( memberchk(Part, Parts) -> Promise = min(Count, Filler) ; Promise = maybe(Count, Filler) ),
             assertz(promise(Owner, Noun, If, Promise, Id)),
             note(Id, promised_noun(Noun)),
             ( Filler \== top, value_concept(Filler) -> note(Id, watched(given(Noun))) ; true ),
             ( Noun == eier, Filler = same(Thing) -> note(Id, watched(owner(Thing))) ; true )
           )).

promised(min(Count, has(Noun), Filler), Count, Noun, Filler).
promised(min(1, of(ting), same(Owner)), 1, eier, same(Owner)).

index(Concept, Origin, Id) :-
    forall(yielded(Concept, Word, Depth), assertz(yields(Word, Origin, Depth, Id))),
    forall(occurs(Concept, +, own, same(Thing)), assertz(singled_out(Thing, Id))),
    ( alternatives(Concept, +) -> assertz(by_cases(Id)) ; true ),
    watch(Concept, Id).

yielded(Concept, Word, Depth) :- occurs(Concept, +, Depth, is(Word)).
yielded(Concept, Noun, Depth) :- occurs(Concept, +, Depth, min(_, of(Noun), _)).
yielded(Concept, Noun, other) :- occurs(Concept, +, _, min(_, has(Noun), _)).

%   A choice between two things that would each be news. Without any, the net has one least model.
alternatives(not(Concept), Sign) :-
    ( Sign == (+) -> alternatives(Concept, -) ; alternatives(Concept, +) ).
alternatives(Junction, Sign) :-
    Junction =.. [Name, Parts],
    is_list(Parts),
    (   memberchk(Name-Sign, [or-(+), and-(-)]),
        include(news(Sign), Parts, [_, _|_])
    ;   member(Part, Parts),
        alternatives(Part, Sign)
    ), !.

news(Sign, Concept) :- occurs(Concept, Sign, own, Part), Part \== bottom, !.

watch(Concept, Id) :-
    forall(( occurs(Concept, Sign, _, Part), depends(Sign, Part, What) ), note(Id, watched(What))).

depends(_, same(Thing), thing(Thing)).
depends(-, min(_, Role, Filler), What) :-
    (   Role = has(Noun), word(Noun, attributt), ( Filler == top ; value_concept(Filler) ), Noun \== eier
    ->  What = values(Noun)
    ;   What = neighbours
    ).
depends(_, compared(_, _, _), neighbours).
depends(+, min(_, of(i), _), places).
depends(+, min(_, Role, Filler), owners) :-
    ( Role = of(_) ; Role = has(eier) ; Role = has(Noun), Filler = same(_), \+ word(Noun, attributt) ), !.

positive(Concept) :-
    \+ ( occurs(Concept, Sign, _, Part),
         ( Sign == (-) ; Part == bottom ; Part = test(_, _) ; Part = same(_) )
       ).

limit_unless_positive(Concept, Id) :- ( positive(Concept) -> true ; add_limits(Concept, Id) ).

add_limits(Concept, Id) :-
    forall(concept_word(Concept, Word), assertz(limits(Word, Id))).
