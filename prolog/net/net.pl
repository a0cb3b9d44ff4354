:- encoding(utf8).
:- module(net,
          [ add_triple/1, remove_statement/1, supposing/3, internal/2, note/2, note_overlaps/3, memoised/3, word/2,
            synonym/2, synonym/3, spelling/2, alias/2, alias/3, name_word/1, label/1, label_unit/2, met_together/2,
            denied/1, declared/4, member_of/3, told/3, link/5, fills/3, exceeds/4, subclass/3, axiom/4, at_least/3,
            at_most/3, yields/4, promise/5, promised_noun/1, counted/1, feeds/3, limits/2, singled_out/2, by_cases/1,
            watched/1, taxonomy_memo/2, unannounced/2, assumed/3, happens/3, never_happens/3, open_rule/3,
            taught_frame/5, spoken_of/3, closed/2, verb_met/2, concluded/0, takes_part/4, has_exactly/4,
            drop_conclusions/0, statement_ids/2, with_variables/2, forget_memos/0
          ]).

:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../terms/values', [is_value/1, literal/1, value_key/2]).
:- use_module(axioms, [add_at_least/3, add_at_most/3, add_axiom/3, add_told/3]).
:- use_module(schema, [column/4]).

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
    t(Id, Verb, skjer, Slots)           a fact told with a verb; and skjer_ikke
    t(Id, Triple, hvis, Triples)        a rule with variables
    t(Id, Verb, betyr, Frame)           the definition of a verb
    t(Id, Class, slag, Number)          the class is also spoken of as one thing
    t(Id, Class, fortalt, alt)          the class is closed

docs/stored-format.md describes the terms.

What a rule with variables concludes is added too, under the id follows(Ids), and goes again at the next change.
*/

:- thread_local
    word/2,                 % Word, klasse | egenskap | attributt
    spelling/2,             % Key, Name as it was first written
    name_word/1,            % a word of a name of several words
    label/1,                % a noun that some link is labelled with
    label_unit/2,           % Noun, a unit that its values have had
    met_together/2,         % Word, Word: some thing has been said to be both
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
    assumed/3,              % Class, Word, Id: softran made that declaration by itself
    happens/3,              % Verb, Slots, Id; a slot is Name-Filler, and a filler may be every(Concept)
    never_happens/3,        % Verb, Slots, Id
    open_rule/3,            % Triple, the Triples that it follows from, Id
    taught_frame/5,         % a frame as in frames.pl, and Id
    spoken_of/3,            % Class, sg | pl | den, Id
    closed/2,               % Class, Id
    verb_met/2,             % Verb, a slot that it has had
    concluded/0,            % the conclusions of the rules are there
    % The rest are indexes. See axioms.pl.
    fills/3,                % Thing, Noun, Id: it is somebody's Noun
    takes_part/4,           % Thing | every, Verb, Slots, Id
    has_exactly/4,          % Thing, Noun, N, Id
    yields/4,               % Word, word(W) | thing(T) | some(Concept), Depth, Id
    promise/5,              % thing(T) | rule, Noun, If, min(N, C) | maybe(N, C), Id
    counted/1,              % Id of a statement that gives a number, not just "some"
    feeds/3,                % Word, Word, Id: a rule leads from one to the other
    limits/2,               % Word, Id: something negative is said about it
    denied/1,               % Word: some thing has been said not to be it
    singled_out/2,          % Thing, Id: something may be forced to be this very thing
    by_cases/1,             % Id of a statement that leaves alternatives open
    watched/1,              % what some statement can tell things apart by
    taxonomy_memo/2,
    memo/2,                 % the hash of a key, a batch of solutions
    memo_key/2,             % the hash, the key
    unannounced/2,          % Word, Kind: the lexer has not been told yet
    supposed/0,             % the net holds a supposition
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
             fills(_, _, Id), singled_out(_, Id), by_cases(Id), synonym(_, _, Id), assumed(_, _, Id),
             happens(_, _, Id), never_happens(_, _, Id), takes_part(_, _, _, Id), open_rule(_, _, Id), closed(_, Id),
             taught_frame(_, _, _, _, Id), spoken_of(_, _, Id), has_exactly(_, _, _, Id)
           ]).

%!  remove_statement(+Id) is det.
%   Its words and names stay known.
remove_statement(Id) :-
    changed(Id),
    ( subclass(_, _, Id) -> retractall(taxonomy_memo(_, _)) ; true ),
    forall(statement_fact(Id, Fact), retractall(Fact)).

%!  supposing(+Triples, +Without, :Goal) is semidet.
%   Runs Goal once with Triples added, under the id 0, and the statements
%   Without left out. The net is then as it was.
:- meta_predicate supposing(+, +, 0).
supposing(Triples, Without, Goal) :-
    findall(Fact, ( member(Id, Without), statement_fact(Id, Fact), call(Fact) ), Hidden),
    setup_call_cleanup(
        ( maplist(remove_statement, Without), assertz(supposed) ),
        ( forall(member(t(Subject, Relation, Object), Triples), add_triple(t(0, Subject, Relation, Object))),
          once(Goal)
        ),
        ( once(retract(supposed)),
          remove_statement(0),
          forall(retract(trial(Fact)), retract(Fact)),
          maplist(assertz, Hidden)
        )).

%!  add_triple(+Triple) is semidet.
%   Fails on a triple of no known shape.
add_triple(t(Id, Subject, Relation, Object)) :-
    ( ( memo_key(_, _) ; concluded ) -> changed(Id) ; true ),
    add(Relation, Subject, Object, Id), !.

changed(Id) :-
    ( Id == 0 -> true ; forget_memos ),
    ( Id = follows(_) -> true ; drop_conclusions ).

%!  forget_memos is det.
forget_memos :- retractall(memo_key(_, _)), retractall(memo(_, _)).

%!  drop_conclusions is det.
drop_conclusions :- ( retract(concluded) -> remove_statement(follows(_)) ; true ).

%!  statement_ids(+Why, -Ids) is det.
%   The statements behind a proof, with those that its conclusions follow from.
statement_ids(Why, Ids) :-
    findall(Id, ( member(Step, Why), ( Step = follows(Used) -> member(Id, Used) ; Id = Step ), integer(Id), Id \== 0 ),
            Repeated),
    sort(Repeated, Ids).

%!  memoised(+Key, -Solution, :Goal) is nondet.
%   The solutions of Goal, worked out once for each state of the net.
:- meta_predicate memoised(+, -, 0).
memoised(_, _, Goal) :- supposed, !, call(Goal).
memoised(Key, Solution, Goal) :-
    variant_hash(Key, Hash),
    (   memo_key(Hash, Known)
    ->  true
    ;   findall(Batch, findnsols(200, Solution, Goal, Batch), Batches),
        forall(member(Batch, Batches), assertz(memo(Hash, Batch))),
        assertz(memo_key(Hash, Key)),
        Known = Key
    ),
    ( Known == Key -> memo(Hash, Some), member(Solution, Some) ; call(Goal) ).

%   Nearly all of a large net is of these two kinds, and opening it takes as long as they do.
add(er_en, Subject, Object, Id) :-
    met(Subject, Id, Thing),
    met_concept(Object, Id, Concept),
    add_told(Concept, Thing, Id).
add(verdi(Noun), Subject, Object, Id) :-
    met(Subject, Id, Thing),
    met_label(Id, Noun, Object),
    met_value(Object, Noun, Id, Value, Key),
    assertz(link(Thing, Noun, Value, Key, Id)).
add(er, Subject, Object, Id) :-
    met_concept(Subject, Id, If),
    met_concept(Object, Id, Then),
    add_axiom(If, Then, Id).
add(har, class(Class), Object, Id) :-
    declare(har, class(Class), Object, Id, Noun),
    ( column(Class, Noun, _, _) -> true ; add_axiom(is(Class), min(1, has(Noun), top), Id) ).
add('har?', Subject, Object, Id) :- declare('har?', Subject, Object, Id, _).
add('er?', Subject, Object, Id) :- declare('er?', Subject, Object, Id, _).
add(antatt(Relation), class(Class), Object, Id) :-
    declare(Relation, class(Class), Object, Id, Word),
    assertz(assumed(Class, Word, Id)).
add(skjer, verb(Verb), Stored, Id) :-
    met_slots(Verb, Stored, Id, Slots),
    assertz(happens(Verb, Slots, Id)),
    findall(Key, ( member(_-Filler, Slots), part_key(Filler, Key) ), Repeated),
    sort(Repeated, Keys),
    forall(member(Key, Keys), assertz(takes_part(Key, Verb, Slots, Id))).
add(skjer_ikke, verb(Verb), Stored, Id) :-
    met_slots(Verb, Stored, Id, Slots),
    assertz(never_happens(Verb, Slots, Id)).
add(hvis, Head, Body, Id) :-
    forall(member(Triple, [Head|Body]), met_words(Triple, Id)),
    with_variables(Head-Body, Conclusion-Stored),
    internal(Stored, Conditions),
    assertz(open_rule(Conclusion, Conditions, Id)).
add(betyr, verb(Stem), frame(Use, Roles, Meaning), Id) :- assertz(taught_frame(Stem, Use, Roles, Meaning, Id)).
add(slag, Class, Number, Id) :- met(Class, Id, is(Word)), assertz(spoken_of(Word, Number, Id)).
add(fortalt, Class, alt, Id) :- met(Class, Id, is(Word)), assertz(closed(Word, Id)).
add(over(Noun), Subject, Object, Id) :-
    met(Subject, Id, Greater),
    met(Object, Id, Lesser),
    met_role(Id, Noun),
    assertz(exceeds(Greater, Noun, Lesser, Id)).
add(minst, Subject, Count, Id) :-
    integer(Count),
    met_concept(Subject, Id, Concept),
    add_at_least(Concept, Count, Id).
add(høyst, Subject, Count, Id) :-
    integer(Count),
    met_concept(Subject, Id, Concept),
    add_at_most(Concept, Count, Id).
add(samme_som, word(Word), Object, Id) :-
    met(Object, Id, is(Meant)),
    assertz(synonym(Word, Meant, Id)),
    ( Id > 0, word(Meant, Kind) -> assertz(unannounced(Word, Kind)) ; true ).
add(samme_som, name(Key, Name), Object, Id) :-
    met(name(Key, Name), Id, _),
    met(Object, Id, Thing),
    assertz(alias(Key, Thing, Id)).

met_slots(Verb, Stored, Id, Slots) :-
    met_words(t(verb(Verb), skjer, Stored), Id),
    internal(Stored, Plain),
    findall(Name-Filler, member(ledd(Name, Filler), Plain), Slots).

part_key(Filler, every) :- ( Filler = every(_) ; Filler = kind(_, _) ), !.
part_key(Thing, Thing) :- \+ literal(Thing).

met_words(t(Subject, Relation, Object), Id) :-
    forall(( sub_term(Part, Subject-Object), compound(Part), Part \= min(_, _, _) ), ignore(met_part(Part, Id))),
    (   Relation = verdi(Noun) -> met_label(Id, Noun, Object)
    ;   Subject = verb(Verb) -> forall(member(ledd(Name, _), Object), met_verb(Id, Verb, Name))
    ;   true
    ).

%   "kan svømme" also makes svømme known.
met_verb(Id, Verb, Slot) :-
    atomic_list_concat(Words, ' ', Verb),
    forall(member(Word, [Verb|Words]), note(Id, verb_met(Word, Slot))).

%!  with_variables(+Stored, -Open) is det.
%   Each variable(Name) becomes a variable of Prolog's.
with_variables(Stored, Open) :-
    findall(Name, sub_term(variable(Name), Stored), Repeated),
    sort(Repeated, Names),
    pairs_keys(Bindings, Names),
    mapsubterms(bound_by(Bindings), Stored, Open).

bound_by(Bindings, variable(Name), Variable) :- memberchk(Name-Variable, Bindings).

met_value(Stored, Noun, Id, Thing, Thing) :-
    ( Stored = name(_, _) ; Stored = the(_, _) ), !,
    met(Stored, Id, Thing),
    (   atom(Noun), Noun \== ting, Noun \== i
    ->  note_overlaps(Thing, Noun, Id), assertz(fills(Thing, Noun, Id))
    ;   true
    ).
met_value(kind(Stored, Amount), _, Id, Kind, Kind) :- !, met(kind(Stored, Amount), Id, Kind).
met_value(Value, Noun, Id, Value, Key) :-
    value_key(Value, Key),
    (   ( Value = quantity(_, Unit) ; Value = time(_), Unit = dato ), \+ label_unit(Noun, Unit)
    ->  remember(Id, label_unit(Noun, Unit))
    ;   true
    ).

%!  note_overlaps(+Thing, +Word, +Id) is det.
%   Thing is about to become a Word.
note_overlaps(Thing, Word, Id) :-
    (   member_of(Thing, Other, _), \+ met_together(Word, Other), remember(Id, met_together(Word, Other)), fail
    ;   true
    ).

declare(Relation, Subject, Object, Id, Word) :-
    met(Subject, Id, is(Class)),
    met(Object, Id, is(Word)),
    assertz(declared(Class, Relation, Word, Id)).

		 /*******************************
		 *   FROM STORED TERMS TO OURS   *
		 *******************************/

%!  internal(+Stored, -Concept) is det.
%   A stored concept says how its words and names were written; ours does not.
internal(Stored, Concept) :-
    mapsubterms(plain_part, Stored, Concept).

plain_part(Stored, Plain) :- nonvar(Stored), plain(Stored, Plain).

plain(class(Word), is(Word)).
plain(property(Word), is(Word)).
plain(name(Key, _), Key).
plain(some(Stored0, Stored), min(1, Role, Concept)) :- internal(Stored0-Stored, Role-Concept).

met_concept(class(Word), Id, is(Word)) :- !,
    ( word(Word, klasse) -> true ; remember(Id, word(Word, klasse)) ).
met_concept(property(Word), Id, is(Word)) :- !,
    note(Id, word(Word, egenskap)).
met_concept(not(Stored), Id, not(Concept)) :- !,
    met_concept(Stored, Id, Concept).
met_concept(Stored, Id, Concept) :-
    forall(( sub_term(Part, Stored), compound(Part) ), ignore(met_part(Part, Id))),
    internal(Stored, Concept).

met_part(min(_, _, _), Id) :- !, assertz(counted(Id)).
met_part(kind(_, _), _) :- !.
met_part(has(Noun), Id) :- !, met_role(Id, Noun).
met_part(of(Noun), Id) :- !, met_role(Id, Noun).
met_part(Part, Id) :- met(Part, Id, _).

%   What has an amount for its value is an attribute, also if its owner has no class to declare it for.
met_label(_, Noun, _) :- label(Noun), !.
met_label(Id, Noun, Value) :-
    remember(Id, label(Noun)),
    ( is_value(Value), atom(Noun), \+ word(Noun, _) -> remember(Id, word(Noun, attributt)) ; met_role(Id, Noun) ).

met_role(_, Noun) :- ( Noun == ting ; Noun == i ; word(Noun, _) ), !.
met_role(Id, rel(act(Verb, From, To, _))) :- !, met_verb(Id, Verb, From), met_verb(Id, Verb, To).
met_role(Id, rel(Words)) :- !, note(Id, word(rel(Words), egenskap)).
met_role(Id, Noun) :- note(Id, word(Noun, klasse)).

met(name(Key, Name), Id, Key) :- !,
    (   spelling(Key, _)
    ->  true
    ;   ( Id == 0 -> remember(Id, spelling(Key, Name)) ; assertz(spelling(Key, Name)) ),
        (   sub_atom_icasechk(Key, _, ' ')
        ->  atomic_list_concat(Words, ' ', Key),
            forall(member(Word, Words), note(Id, name_word(Word)))
        ;   true
        )
    ).
met(kind(Stored, Amount), Id, Kind) :- !, met_concept(kind(Stored, Amount), Id, Kind).
met(class(Word), Id, is(Word)) :- !, note(Id, word(Word, klasse)).
met(property(Word), Id, is(Word)) :- !, note(Id, word(Word, egenskap)).
met(attribute(Word), Id, is(Word)) :- !, note(Id, word(Word, attributt)).
met(Value, _, Value).

%!  note(+Id, +Fact) is det.
%   Adds a fact that outlives the statement, unless that is only supposed.
note(Id, Fact) :-
    ( call(Fact) -> true ; remember(Id, Fact) ).

remember(Id, Fact) :-
    assertz(Fact),
    (   Id == 0 -> assertz(trial(Fact))
    ;   Id @> 0, Fact = word(Word, Kind) -> assertz(unannounced(Word, Kind))
    ;   true
    ).
