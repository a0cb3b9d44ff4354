:- encoding(utf8).
:- module(learning, [lessons/3, statements_saying/3]).

:- use_module('../net/holding', [held_by/2]).
:- use_module('../net/net',
              [ axiom/4, drop_conclusions/0, exceeds/4, internal/2, link/5, member_of/3, never_happens/3, takes_part/4,
                told/3
              ]).
:- use_module('../net/schema', [column/4, role/3, source/1, start_folder/1]).
:- use_module('../net/sources', [concept_sources/2]).
:- use_module('../net/taxonomy', [above/2, attribute/1]).
:- use_module('../plan/planner', [reports/2]).
:- use_module('../reason/conflicts', [conflict/3]).
:- use_module('../terms/concepts', [conjuncts/2, occurs/4]).
:- use_module(replacing, [corrected/2, gives_way/3, replaces/3]).
:- use_module(simple_statements, [simple_statements/3]).
:- use_module(triples, [triples/2]).

/** <module> What a statement adds to the net

A statement is split into simple ones, each of which can be stored, replaced and
forgotten by itself. Nothing is added here: the triples go to the store, and
come back from it once they are safe.
*/

%!  lessons(+Tree, +Notes, -Outcome) is det.
%   Outcome is refused(Problem), or learned(Lessons, Replaced, Again): a list of
%   lesson(Statement, Triples), the statements that these replace, and those
%   that must be taught again because "jeg" has got a name.
lessons(Tree, Notes, Outcome) :-
    drop_conclusions,
    (   simple_statements(Tree, Notes, Statements),
        maplist(lesson, Statements, All)
    ->  findall(Id, ( member(Lesson, All), replaces(Lesson, All, Id) ), Repeated),
        sort(Repeated, Replaced),
        taken_in(Tree, All, Replaced, Outcome)
    ;   Outcome = refused(unlearnable)
    ).

taken_in(Tree, All, Replaced, Outcome) :-
    exclude(known_already(Replaced), All, New),
    list_to_set(New, Lessons),
    findall(Triple, ( member(lesson(_, Triples), Lessons), member(Triple, Triples) ), Added),
    (   member(Triple, Added), read_only(Triple, What)
    ->  Outcome = refused(read_only(What))
    ;   conflict(Added, Replaced, Why)
    ->  (   Tree = rettet(_), gives_way(Why, Added, Id)
        ->  ord_add_element(Replaced, Id, More), taken_in(Tree, All, More, Outcome)
        ;   Outcome = refused(contradiction(Why))
        )
    ;   Tree = rettet(_), Replaced == [], corrected(Added, Id)
    ->  taken_in(Tree, All, [Id], Outcome)
    ;   findall(Id, about_the_nameless_speaker(Added, Id), Found),
        sort(Found, Again),
        Outcome = learned(Lessons, Replaced, Again)
    ).

lesson(Statement-Declarations, lesson(Statement, Triples)) :-
    triples(Statement, Own),
    append(Declarations, Own, Repeated),
    exclude(weaker_than(Own), Repeated, All),
    list_to_set(All, Triples).

weaker_than(Triples, t(Class, Relation, Noun)) :-
    memberchk(Relation, ['har?', antatt('har?')]),
    memberchk(t(Class, har, Noun), Triples),
    \+ memberchk(t(Class, slag, _), Triples).   % "Boller har gjær" declares nothing of what others can have

about_the_nameless_speaker(Added, Id) :-
    memberchk(t(name(jeg, _), samme_som, _), Added),
    ( member_of(jeg, _, Id) ; told(jeg, _, Id) ; link(jeg, _, _, _, Id) ; link(_, _, _, jeg, Id)
    ; exceeds(jeg, _, _, Id) ; exceeds(_, _, jeg, Id) ; axiom(_, If, Then, Id), sub_term(same(jeg), If-Then)
    ; takes_part(jeg, _, _, Id) ; never_happens(_, Slots, Id), memberchk(_-jeg, Slots)
    ).

%!  statements_saying(+Tree, +Notes, -Ids) is semidet.
%   The statements that Tree would have added, had they not been there.
statements_saying(Tree, Notes, Ids) :-
    simple_statements(Tree, Notes, Statements),
    findall(Id,
            ( member(Statement-Declarations, Statements),
              Statement \= antatt(_),
              triples(Statement, Own),
              ( Own == [] -> Triples = Declarations ; Triples = Own ),
              Triples \== [],
              exclude(subsumes_term(t(_, slag, _)), Triples, Claims),
              ( Tree = kan(_, _), Claims = [t(Class, Relation, Word)], held_by(Id, t(Class, antatt(Relation), Word))
              ; maplist(held_by(Id), Claims)
              )
            ),
            Repeated),
    sort(Repeated, Ids).

known_already(Replaced, lesson(_, Triples)) :-
    forall(member(Triple, Triples), ( held_by(Id, Triple), \+ memberchk(Id, Replaced) )).

		 /*******************************
		 *    WHAT THE MACHINE REPORTS   *
		 *******************************/

read_only(t(Stored, Relation, StoredObject), What) :-
    start_folder(_),
    internal(Stored-StoredObject, Subject-Object),
    overwrites(Relation, Subject, Object, What), !.

overwrites(er_en, the(Source, _), Concept, What) :- reported_part(Source, Concept, What).
overwrites(er_en, Name, Concept, class(Source)) :-
    atom(Name),
    conjuncts(Concept, Parts),
    member(is(Class), Parts),
    source(Source),
    above(Class, Source).
overwrites(verdi(Noun), the(Source, _), Value, attribute(Noun)) :- reports(Source, min(1, has(Noun), same(Value))).
overwrites(verdi(i), the(_, _), _, attribute(Path)) :- once(role(_, path, Path)).
overwrites(verdi(i), _, the(Source, _), attribute(Path)) :- role(Source, path, Path).
overwrites(over(Noun), the(Source, _), _, attribute(Noun)) :- column(Source, Noun, _, _).
overwrites(er, If, Then, What) :-
    machine_only(If, Source),
    \+ ( Then = is(Source) ),
    (   reported_part(Source, Then, What)
    ->  true
    ;   Then == bottom, What = class(Source)
    ).
overwrites(Bound, Concept, _, class(Source)) :-
    memberchk(Bound, [minst, høyst]),
    machine_only(Concept, Source).

machine_only(Concept, Source) :-
    conjuncts(Concept, Parts),
    member(is(Class), Parts),
    source(Source),
    ( above(Class, Source)
    ; \+ above(Source, Class), \+ member_of(_, Class, _), concept_sources(is(Class), [Source]) ), !.

reported_part(Source, Concept, What) :-
    occurs(Concept, _, own, Part),
    reports(Source, Part), !,
    (   Part = is(Word) -> What = property(Word)
    ;   Part = min(_, has(Noun), _) -> What = attribute(Noun)
    ;   What = class(Source)
    ).
