:- encoding(utf8).
:- module(learning, [lessons/3, statements_saying/3]).

:- use_module('../net/net',
              [ alias/3, at_least/3, at_most/3, axiom/4, declared/4, exceeds/4, internal/2, link/5, member_of/3,
                promise/5, synonym/3, told/3
              ]).
:- use_module('../net/schema', [column/4, role/3, source/1, start_folder/1]).
:- use_module('../net/sources', [concept_sources/2]).
:- use_module('../net/taxonomy', [above/2, attribute/1, has_members/1]).
:- use_module('../plan/planner', [reports/2]).
:- use_module('../reason/closure', [all_told/5]).
:- use_module('../reason/conflicts', [conflict/3]).
:- use_module('../reason/links', [filler/6, owning/1]).
:- use_module('../terms/concepts', [conjuncts/2, disjuncts/2, occurs/4]).
:- use_module('../terms/lexicon', [dated_by/2]).
:- use_module('../terms/values', [literal/1, satisfies/4]).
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
    (   simple_statements(Tree, Notes, Statements),
        maplist(lesson, Statements, All)
    ->  findall(Id, ( member(Lesson, All), replaces(Lesson, All, Id) ), Repeated),
        sort(Repeated, Replaced),
        exclude(known_already(Replaced), All, New),
        list_to_set(New, Lessons),
        findall(Triple, ( member(lesson(_, Triples), Lessons), member(Triple, Triples) ), Added),
        (   member(Triple, Added), read_only(Triple, What)
        ->  Outcome = refused(read_only(What))
        ;   conflict(Added, Replaced, Why)
        ->  Outcome = refused(contradiction(Why))
        ;   findall(Id, about_the_nameless_speaker(Added, Id), Found),
            sort(Found, Again),
            Outcome = learned(Lessons, Replaced, Again)
        )
    ;   Outcome = refused(unlearnable)
    ).

lesson(Statement-Declarations, lesson(Statement, Triples)) :-
    triples(Statement, Own),
    append(Declarations, Own, Repeated),
    exclude(weaker_than(Own), Repeated, All),
    list_to_set(All, Triples).

weaker_than(Triples, t(Class, 'har?', Noun)) :- memberchk(t(Class, har, Noun), Triples).

about_the_nameless_speaker(Added, Id) :-
    memberchk(t(name(jeg, _), samme_som, _), Added),
    ( member_of(jeg, _, Id) ; told(jeg, _, Id) ; link(jeg, _, _, _, Id) ; link(_, _, _, jeg, Id)
    ; exceeds(jeg, _, _, Id) ; exceeds(_, _, jeg, Id) ; axiom(_, If, Then, Id), sub_term(same(jeg), If-Then)
    ).

%!  statements_saying(+Tree, +Notes, -Ids) is semidet.
%   The statements that Tree would have added, had they not been there.
statements_saying(Tree, Notes, Ids) :-
    simple_statements(Tree, Notes, Statements),
    findall(Id,
            ( member(Statement-Declarations, Statements),
              ( Statement = kan(_, _) -> Tree = kan(_, _) ; true ),
              triples(Statement, Own),
              ( Own == [] -> Triples = Declarations ; Triples = Own ),
              Triples \== [],
              maplist(held_by(Id), Triples)
            ),
            Repeated),
    sort(Repeated, Ids).

held_by(Id, t(Stored, Relation, StoredObject)) :-
    internal(Stored-StoredObject, Subject-Object),
    holding(Relation, Subject, Object, Id).

holding(er_en, Thing, Concept, Id) :-
    conjuncts(Concept, Parts),
    maplist(told_by(Thing, Id), Parts).
holding(verdi(Noun), Thing, Value, Id) :- link(Thing, Noun, Known, _, Id), Known == Value.
holding(over(Noun), Thing, Other, Id) :- exceeds(Thing, Noun, Other, Id).
holding(er, If, Then, Id) :-
    disjuncts(If, Conditions),
    maplist(rule_by(Then, Id), Conditions).
holding(Relation, is(Class), Object, Id) :-
    ( Object = is(Word) ; Object = attribute(Word) ),
    declared(Class, Relation, Word, Id).
holding(minst, Concept, Count, Id) :- at_least(Concept, Count, Id).
holding(høyst, Concept, Count, Id) :-
    ( Count =:= 0 -> holding(er, Concept, bottom, Id) ; at_most(Concept, Count, Id) ).
holding(samme_som, Name, Meant, Id) :-
    ( Name = word(Word) -> Meant = is(Other), synonym(Word, Other, Id) ; alias(Name, Meant, Id) ).

told_by(Thing, Id, is(Word)) :- !, member_of(Thing, Word, Id).
told_by(Thing, Id, Concept) :- told(Thing, Concept, Id).

rule_by(Then, Id, If) :- ignore(If = is(Trigger)), axiom(Trigger, If, Then, Id).

known_already(Replaced, lesson(_, Triples)) :-
    forall(member(Triple, Triples), ( held_by(Id, Triple), \+ memberchk(Id, Replaced) )).

		 /*******************************
		 *   A NEW VALUE FOR AN OLD ONE  *
		 *******************************/

replaces(lesson(jeg_er(_), Triples), _, Id) :-
    alias(jeg, _, Id),
    \+ ( member(Triple, Triples), held_by(Id, Triple) ).
replaces(lesson(påstand(er(_, Said)), Triples), Lessons, Id) :-
    Said \= også(_),
    member(t(Stored, Relation, StoredObject), Triples),
    internal(Stored-StoredObject, Subject-Object),
    older(Said, Relation, Subject, Object, Id),
    \+ ( member(lesson(_, Others), Lessons), member(Triple, Others), held_by(Id, Triple) ).

disagree(Value, Other) :-
    select(time(Birth), [Value, Other], [Age]),
    satisfies(age(Birth), eq, Age, false).

older(verdiav(eier, _, _), verdi(ting), _, Thing, Id) :-
    link(_, Label, _, Thing, Id),
    owning(Label).
older(verdiav(Noun, _, _), verdi(Noun), Thing, Value, Id) :-
    once(( attribute(Noun) ; literal(Value) ; \+ has_members(Noun) )),
    \+ ( promise(thing(Thing), Noun, _, min(Count, _), _), Count > 1 ),         % "Ola har to barn"
    (   link(Thing, Noun, _, _, Id)
    ;   ( dated_by(Noun, Twin) ; dated_by(Twin, Noun) ),        % an alder and a date of birth that disagree
        link(Thing, Twin, Old, _, Id),
        disagree(Value, Old)
    ).
older(_, verdi(i), Place, Thing, Id) :-      % from one town to another
    all_told(Thing, of(i), same(Place), [], Why),
    \+ filler(Thing, of(i), [], Place, yes, _),
    link(_, i, _, Thing, Id),
    memberchk(Id, Why).
older(har(antall(nøyaktig(_), _)), er_en, Thing, Concept, Id) :-
    conjuncts(Concept, Parts),
    memberchk(not(min(_, Role, Filler)), Parts),
    told(Thing, min(Count, Role, Filler), Id),
    More is Count + 1,
    told(Thing, not(min(More, Role, Filler)), Id).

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
