:- encoding(utf8).
:- module(net,
          [ add_triple/1, remove_statement/1, supposing/3, internal/2,
            word/2, synonym/2, synonym/3, spelling/2, alias/2, alias/3, name_word/1, label/1, label_unit/2,
            declared/4, member_of/3, told/3, link/5, exceeds/4,
            subclass/3, axiom/4, at_least/3, at_most/3,
            yields/4, promise/5, promised_noun/1, counted/1, feeds/3, limits/2,
            taxonomy_memo/2, unannounced/2
          ]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module(concepts).
:- use_module(values, [value_key/2]).
:- use_module(world, [column/4]).

/** <module> The semantic net

As in 1981, the net is a set of triples. Each belongs to a statement, whose id
is the last argument of the facts below, so that proofs can quote it. The facts
are local to the engine: conversations share nothing.

    t(Id, Thing, er_en, Concept)        ER-EN
    t(Id, Concept, er, Concept)         ER
    t(Id, Class, 'er?', Property)       ER?
    t(Id, Class, har, Noun)             HAR
    t(Id, Class, 'har?', Noun)          HAR?
    t(Id, Thing, verdi(Noun), Value)    a value, or a thing that is had
    t(Id, Thing, over(Noun), Thing)     has more of Noun than
    t(Id, Concept, minst, N)            and høyst
    t(Id, Word, samme_som, Word)        a synonym, or another name

docs/stored-format.md describes the terms.
*/

:- thread_local
    word/2,                 % Word, klasse | egenskap | attributt
    spelling/2,             % Key, Name as it was first written
    name_word/1,            % a word of a name of several words
    label/1,                % a noun that some link is labelled with
    label_unit/2,           % Noun, a unit that its values have had
    promised_noun/1,
    synonym/3,              % Word, Word, Id
    alias/3,                % Key, Thing, Id
    declared/4,             % Class, 'er?' | har | 'har?', Word, Id
    member_of/3,            % Thing, Word, Id
    told/3,                 % Thing, Concept, Id
    link/5,                 % Thing, Noun, Value, the value's index key, Id
    exceeds/4,              % Thing, Noun, Thing, Id
    subclass/3,             % Word, Word, Id
    axiom/4,                % Trigger, If, Then, Id
    at_least/3,             % Concept, N, Id
    at_most/3,              % Concept, N, Id
    yields/4,               % Word, word(W) | thing(T) | some(Concept), Depth, Id
    promise/5,              % thing(T) | rule, Noun, If, min(N, C) | maybe(N, C), Id
    counted/1,              % Id of a statement that gives a number, not just "some"
    feeds/3,                % Word, Word, Id: a rule leads from one to the other
    limits/2,               % Word, Id: something negative is said about it
    taxonomy_memo/2,
    unannounced/2,          % Word, Kind: the lexer has not been told yet
    trial/1.                % a word or name that only a supposition has used

%!  synonym(?Word, ?Meant) is nondet.
synonym(Word, Meant) :- synonym(Word, Meant, _).

%!  alias(?Key, ?Thing) is nondet.
alias(Key, Thing) :- alias(Key, Thing, _).

statement_fact(Id, Fact) :-
    member(Fact,
           [ member_of(_, _, Id), link(_, _, _, _, Id), told(_, _, Id), alias(_, _, Id), declared(_, _, _, Id),
             exceeds(_, _, _, Id), subclass(_, _, Id), axiom(_, _, _, Id), at_least(_, _, Id), at_most(_, _, Id),
             yields(_, _, _, Id), promise(_, _, _, _, Id), counted(Id), feeds(_, _, Id), limits(_, Id),
             synonym(_, _, Id)
           ]).

%!  remove_statement(+Id) is det.
%   Its words and names stay known.
remove_statement(Id) :-
    ( subclass(_, _, Id) -> retractall(taxonomy_memo(_, _)) ; true ),
    forall(statement_fact(Id, Fact), retractall(Fact)).

%!  supposing(+Triples, +Without, :Goal) is semidet.
%   Runs Goal once with Triples added, under the id 0, and the statements
%   Without left out. The net is then as it was.
:- meta_predicate supposing(+, +, 0).
supposing(Triples, Without, Goal) :-
    findall(Fact, ( member(Id, Without), statement_fact(Id, Fact), call(Fact) ), Hidden),
    setup_call_cleanup(
        maplist(remove_statement, Without),
        ( forall(member(t(Subject, Relation, Object), Triples), add_triple(t(0, Subject, Relation, Object))),
          once(Goal)
        ),
        ( remove_statement(0),
          forall(retract(trial(Fact)), retract(Fact)),
          maplist(assertz, Hidden)
        )).

%!  add_triple(+Triple) is semidet.
%   Fails on a triple of no known shape.
add_triple(t(Id, Subject, Relation, Object)) :-
    add(Relation, Subject, Object, Id), !.

add(er_en, Subject, Object, Id) :-
    met(Id, Subject, Thing),
    met_concept(Id, Object, Concept),
    (   Concept = is(Word)
    ->  assertz(member_of(Thing, Word, Id))
    ;   conjuncts(Concept, Parts),
        forall(member(Part, Parts), add_told(Thing, Part, Id))
    ).
add(verdi(Noun), Subject, Object, Id) :-
    met(Id, Subject, Thing),
    met(Id, Object, Value),
    value_key(Value, Key),
    assertz(link(Thing, Noun, Value, Key, Id)),
    ( label(Noun) -> true ; note(Id, label(Noun)), met_role(Id, Noun) ),
    ( Value = quantity(_, Unit) -> note(Id, label_unit(Noun, Unit)) ; true ).
add(er, Subject, Object, Id) :-
    met_concept(Id, Subject, If),
    met_concept(Id, Object, Then),
    add_axiom(If, Then, Id).
add(har, class(Class), Object, Id) :-
    declare(har, class(Class), Object, Id, Noun),
    ( column(Class, Noun, _, _) -> true ; add_axiom(is(Class), min(1, has(Noun), top), Id) ).
add('har?', Subject, Object, Id) :- declare('har?', Subject, Object, Id, _).
add('er?', Subject, Object, Id) :- declare('er?', Subject, Object, Id, _).
add(over(Noun), Subject, Object, Id) :-
    met(Id, Subject, Greater),
    met(Id, Object, Lesser),
    met_role(Id, Noun),
    assertz(exceeds(Greater, Noun, Lesser, Id)).
add(minst, Subject, Count, Id) :-
    integer(Count),
    met_concept(Id, Subject, Concept),
    assertz(at_least(Concept, Count, Id)),
    index(Concept, some(Concept), Id).
add(høyst, Subject, Count, Id) :-
    integer(Count),
    met_concept(Id, Subject, Concept),
    (   Count =:= 0
    ->  add_axiom(Concept, bottom, Id)
    ;   assertz(at_most(Concept, Count, Id)),
        limit(Concept, Id)
    ).
add(samme_som, word(Word), Object, Id) :-
    met(Id, Object, is(Meant)),
    assertz(synonym(Word, Meant, Id)),
    ( Id > 0, word(Meant, Kind) -> assertz(unannounced(Word, Kind)) ; true ).
add(samme_som, name(Key, Name), Object, Id) :-
    met(Id, name(Key, Name), _),
    met(Id, Object, Thing),
    assertz(alias(Key, Thing, Id)).

declare(Relation, Subject, Object, Id, Word) :-
    met(Id, Subject, is(Class)),
    met(Id, Object, is(Word)),
    assertz(declared(Class, Relation, Word, Id)).

add_told(Thing, is(Word), Id) :- !,
    assertz(member_of(Thing, Word, Id)).
add_told(Thing, Concept, Id) :-
    assertz(told(Thing, Concept, Id)),
    index(Concept, thing(Thing), Id),
    add_promises(thing(Thing), top, Concept, Id),
    add_converses(same(Thing), Concept, Id).

%   An axiom waits for one word that its condition needs, so that reasoning
%   about a thing touches only the axioms about its own classes.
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
    yielding(or([not(If), Then]), word(Trigger), Id),
    (   positive(Then)
    ->  forall(( concept_word(If, From), concept_word(Then, To) ), assertz(feeds(From, To, Id)))
    ;   limit(and([If, Then]), Id)
    ).

trigger(If, Trigger) :-
    conjuncts(If, Parts),
    (   last_class(Parts, Word)
    ->  Trigger = Word
    ;   member(min(_, of(Noun), _), Parts), word(Noun, klasse)
    ->  Trigger = Noun
    ;   Trigger = ting
    ).

last_class(Parts, Word) :- member(is(Word), Parts), word(Word, klasse), !.
last_class(Parts, Word) :- memberchk(is(Word), Parts).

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
    forall(( occurs(Concept, +, own, Part), Part = min(Count, has(Noun), Filler) ),
           ( ( memberchk(Part, Parts) -> Promise = min(Count, Filler) ; Promise = maybe(Count, Filler) ),
             assertz(promise(Owner, Noun, If, Promise, Id)),
             note(Id, promised_noun(Noun))
           )).

index(Concept, Origin, Id) :-
    yielding(Concept, Origin, Id),
    ( positive(Concept) -> true ; limit(Concept, Id) ).

yielding(Concept, Origin, Id) :-
    forall(yielded(Concept, Word, Depth), assertz(yields(Word, Origin, Depth, Id))).

yielded(Concept, Word, Depth) :- occurs(Concept, +, Depth, is(Word)).
yielded(Concept, Noun, Depth) :- occurs(Concept, +, Depth, min(_, of(Noun), _)).
yielded(Concept, Noun, other) :- occurs(Concept, +, _, min(_, has(Noun), _)).

positive(Concept) :-
    \+ ( occurs(Concept, Sign, _, Part),
         ( Sign == (-) ; Part == bottom ; Part = test(_, _) ; Part = same(_) )
       ).

limit(Concept, Id) :-
    forall(concept_word(Concept, Word), assertz(limits(Word, Id))).

		 /*******************************
		 *   FROM STORED TERMS TO OURS   *
		 *******************************/

%!  internal(+Stored, -Concept) is det.
%   A stored concept says how its words and names were written; ours does not.
internal(Stored, Concept) :-
    mapsubterms(plain, Stored, Concept).

plain(class(Word), is(Word)).
plain(property(Word), is(Word)).
plain(name(Key, _), Key).
plain(some(Role, Stored), min(1, Role, Concept)) :- internal(Stored, Concept).

met_concept(Id, class(Word), is(Word)) :- !,
    note(Id, word(Word, klasse)).
met_concept(Id, Stored, Concept) :-
    forall(( sub_term(Part, Stored), compound(Part) ), ignore(met_part(Part, Id))),
    internal(Stored, Concept).

met_part(min(_, _, _), Id) :- !, assertz(counted(Id)).
met_part(has(Noun), Id) :- !, met_role(Id, Noun).
met_part(of(Noun), Id) :- !, met_role(Id, Noun).
met_part(Part, Id) :- met(Id, Part, _).

met_role(_, Noun) :- ( Noun == ting ; Noun == i ; word(Noun, _) ), !.
met_role(Id, rel(Words)) :- !, note(Id, word(rel(Words), egenskap)).
met_role(Id, Noun) :- note(Id, word(Noun, klasse)).

met(Id, name(Key, Name), Key) :- !,
    (   spelling(Key, _)
    ->  true
    ;   remember(Id, spelling(Key, Name)),
        (   sub_atom(Key, _, _, _, ' ')
        ->  atomic_list_concat(Words, ' ', Key),
            forall(member(Word, Words), note(Id, name_word(Word)))
        ;   true
        )
    ).
met(Id, class(Word), is(Word)) :- !, note(Id, word(Word, klasse)).
met(Id, property(Word), is(Word)) :- !, note(Id, word(Word, egenskap)).
met(Id, attribute(Word), is(Word)) :- !, note(Id, word(Word, attributt)).
met(_, Value, Value).

note(Id, Fact) :-
    ( call(Fact) -> true ; remember(Id, Fact) ).

remember(Id, Fact) :-
    assertz(Fact),
    (   Id == 0 -> assertz(trial(Fact))
    ;   Id > 0, Fact = word(Word, Kind) -> assertz(unannounced(Word, Kind))
    ;   true
    ).
