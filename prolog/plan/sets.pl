:- encoding(utf8).
:- module(sets, [things/2, taught_members/2, eligible/2, undecided/2, taught_owner/4, has_none/2, as_a_kind/2]).

:- use_module('../net/net',
              [ declared/4, has_exactly/4, label/1, link/5, member_of/3, memoised/3, promise/5, promised_noun/1,
                spelling/2, spoken_of/3, takes_part/4, word/2, yields/4
              ]).
:- use_module('../net/schema', [source/1]).
:- use_module('../net/sources', [machine_class/1]).
:- use_module('../net/taxonomy', [attribute/1, holder/3, origins/3]).
:- use_module('../reason/candidates', [candidates/2, indexed/3]).
:- use_module('../reason/closed_classes', [closed_concept/2]).
:- use_module('../reason/closure', [all_told/5]).
:- use_module('../reason/links', [akin/2, filler/6]).
:- use_module('../reason/truth', [holds/4, truth/4]).
:- use_module('../terms/concepts', [act_role/2, all_of/2, any_of/2, concept_word/2, conjuncts/2, occurs/4]).
:- use_module('../terms/values', [literal/1]).
:- use_module(grounding, [grounded/2]).
:- use_module(overlay, [told_rows/3]).
:- use_module(planner, [machine_things/2]).

/** <module> Sets of things

Here the net and the machine meet: the members of a concept are the taught
things that fit it and the rows that the planner's scan lets through.
*/

%!  things(+Concept, -Things) is det.
things(Concept0, Things) :-
    grounded(Concept0, Concept),
    taught_members(Concept, Pairs),
    pairs_keys(Pairs, Taught),
    machine_things(Concept, Rows),
    append(Taught, Rows, Things).

%!  taught_members(+Concept, -Pairs) is det.
%   Member-Why for the taught things and values that are known to be Concept.
taught_members(Concept, Pairs) :-
    conjuncts(Concept, Parts),
    member(is(Class), Parts),
    machine_class(Class), !,
    Pairs = [].
taught_members(Concept, Pairs) :-
    conjuncts(Concept, Parts),
    select(min(1, of(Noun), Owner), Parts, Others),
    Noun \== i, Noun \= rel(_),
    \+ unnamed_actor(Others), !,
    all_of(Others, Rest),
    findall(Value-Why,
            ( taught_owner(Owner, Noun, Thing, Whose),
              filler(Thing, has(Noun), [], Value, Certainty, Linked),
              ( Certainty == yes ; Certainty == named, \+ literal(Value) ),
              Value \= the(_, _),
              holds(Value, Rest, [], Proof),
              append([Whose, Linked, Proof], Why)
            ),
            Repeated),
    sort(1, @<, Repeated, Pairs).
taught_members(is(Noun), Pairs) :-
    only_label(Noun), !,
    findall(Value-[Id], ( link(_, Noun, Value, _, Id) ; member_of(Value, Noun, Id) ), Repeated),
    sort(1, @<, Repeated, Pairs).
taught_members(Concept, Pairs) :-
    candidates(Concept, Things),
    findall(Thing-Why, ( member(Thing, Things), holds(Thing, Concept, [], Why) ), Named),
    findall(Kind-Why,
            ( kind_among(Concept, Named, Kind), \+ memberchk(Kind-_, Named), holds(Kind, Concept, [], Why) ),
            Kinds),
    append(Named, Kinds, Pairs).

%   "Kaffe er en drikk" makes kaffe one of the drinks. "Katter er dyr" makes cats an answer where no name is.
kind_among(Concept, Named, Kind) :-
    distinct(Class, kind_word(Class, Number)),
    as_a_kind(is(Class), Kind),
    conjuncts(Concept, Parts),
    \+ memberchk(is(Class), Parts),
    \+ ( member(min(_, Role, _), Parts), act_role(Role, _) ),
    once(( Number \== pl ; Named == [] ; member(Key-_, Named), spelling(Key, Key) )).

%!  as_a_kind(+Concept, -Kind) is semidet.
%   Concept is a class that is spoken of as one thing, and has no members by name and no kinds below it.
as_a_kind(is(Class), kind([is(Class)], Number)) :-
    once(kind_word(Class, Number)),
    origins(Class, own, Origins),
    \+ ( member(Origin, Origins), ( holder(Origin, own, _) ; Origin \== Class, kind_word(Origin, _) ) ).

%   "En rose koster 30 kroner" speaks of the kind too.
kind_word(Class, Number) :- spoken_of(Class, Number, _).
kind_word(Class, sg) :- promise(rule, _, is(Class), min(_, test(eq, _)), _), \+ source(Class).

%   "Moren til Per jobber i Oslo" speaks of her with no name.
unnamed_actor(Parts) :-
    member(min(_, Role, _), Parts), act_role(Role, act(Verb, _, _, _)), takes_part(every, Verb, _, _).

only_label(Noun) :- label(Noun), attribute(Noun), \+ yields(Noun, _, own, _).

%!  taught_owner(+Concept, +Noun, -Thing, -Why) is nondet.
%   Thing is Concept, and may have a taught Noun.
taught_owner(Owner, _, Thing, Why) :-
    taught_members(Owner, Pairs),
    member(Thing-Why, Pairs).
taught_owner(Owner, _, Kind, []) :-
    as_a_kind(Owner, Kind).
taught_owner(Owner, Noun, Thing, []) :-
    told_rows(Owner, Noun, Things),
    member(Thing, Things).

%!  eligible(+Concept, -Thing) is nondet.
%   The named things that a question is about: those of its class, or, for
%   "hvem", those that its words can be said of.
eligible(Concept, Thing) :-
    range(Concept, Range),
    memoised(members(Range), Thing, ( taught_members(Range, Pairs), member(Thing-_, Pairs) )).

range(Concept, Range) :-
    conjuncts(Concept, Parts),
    (   member(is(Class), Parts), word(Class, klasse)
    ->  Range = is(Class)
    ;   findall(is(Class),
                ( asked_word(Concept, Word), declared(Class, _, Declared, _), akin(Word, Declared) ),
                Found),
        ( Found == [] -> Range = top ; sort(Found, Classes), any_of(Classes, Range) )
    ).

asked_word(Concept, Word) :- concept_word(Concept, Word), Word \== ting.
asked_word(Concept, Word) :- occurs(Concept, _, own, compared(value(Word), _, _)).

%!  undecided(+Concept, -Thing) is nondet.
%   Thing is eligible, and may or may not be Concept. In a look-up by value,
%   only those that have that value or none need to be looked at.
undecided(Concept, _) :- wholly_told(Concept), !, fail.
undecided(Concept, Thing) :-
    conjuncts(Concept, Parts),
    range(Concept, Range),
    (   member(Part, Parts), indexed(Part, Noun, Found)
    ->  (   member(Thing, Found), atom(Thing), holds(Thing, Range, [], _)
        ;   memoised(unvalued(Range, Noun), Thing, unvalued(Concept, Noun, Thing)), \+ memberchk(Thing, Found)
        )
    ;   eligible(Concept, Thing)
    ),
    truth(Thing, Concept, Truth, _),
    Truth == unknown.

%   It is of a closed class, and asks for nothing that one of them may have with no name or value.
wholly_told(Concept) :-
    closed_concept(Concept, _),
    \+ ( occurs(Concept, _, _, Part), memberchk(Part, [compared(_, _, _), perhaps(_), test(_, time(_))]) ),
    \+ ( occurs(Concept, _, _, min(_, has(Noun), _)), promised_noun(Promised), akin(Noun, Promised),
         promise(_, Promised, _, Promise, Id), Promise \= min(1, same(_)), \+ has_exactly(_, _, _, Id)
       ).

unvalued(Concept, Noun, Thing) :-
    eligible(Concept, Thing),
    \+ ( link(Thing, Label, _, _, _), Label == Noun, \+ promise(thing(Thing), _, _, _, _) ),
    \+ has_none(Thing, value(Noun)).

%!  has_none(+Thing, +Measure) is semidet.
%   Thing is known to have no value, which is not the same as having an unknown one.
has_none(Thing, value(Attribute)) :- all_told(Thing, has(Attribute), top, [], _).
