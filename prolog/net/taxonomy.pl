:- encoding(utf8).
:- module(taxonomy,
          [ above/2, is_a/3, own_class/3, known_as/3, narrowest/2, origins/3, reach/2, promise_for/5, holder/3,
            has_members/1, thing/1, related/2, attribute/1, plain_label/1, speaker/1, shown_thing/2, many_valued/1,
            species/1, named_kind/1
          ]).

:- use_module(library(assoc)).
:- use_module('../terms/concepts', [conjuncts/2, occurs/4]).
:- use_module('../terms/lexicon', [of_kind/2]).
:- use_module(net,
              [ alias/2, axiom/4, exceeds/4, fills/3, label/1, link/5, member_of/3, met_together/2, never_happens/3,
                promise/5, promised_noun/1, spelling/2, spoken_of/3, subclass/3, takes_part/4, taxonomy_memo/2, told/3,
                word/2, yields/4
              ]).
:- use_module(schema, [own_account/1, source/1]).

/** <module> Walking the ER and ER-EN arrows

Quick answers that need no proof. Every walk remembers where it has been, so
cycles in the net do no harm.
*/

%!  is_a(+Class, ?Super, -Why) is nondet.
%   Super is Class or is above it, by the statements Why.
is_a(Class, Super, Why) :-
    supers(Class, Supers),
    ( nonvar(Super) -> memberchk(Super-Why, Supers) ; member(Super-Why, Supers) ).

%!  above(+Class, ?Super) is nondet.
above(Class, Super) :- is_a(Class, Super, _).

supers(Class, Supers) :-
    (   \+ subclass(Class, _, _)
    ->  Supers = [Class-[]]
    ;   taxonomy_memo(Class, Known)
    ->  Supers = Known
    ;   reachable(upwards, [Class-[]], Supers),
        assertz(taxonomy_memo(Class, Supers))
    ).

upwards(Class-Why, Super-[Id|Why]) :- subclass(Class, Super, Id).

%   Breadth first from Word-Label pairs; each word is kept once.
reachable(Step, Start, Reached) :-
    empty_assoc(Seen),
    reachable(Start, Step, Seen, Reached).

reachable([], _, _, []).
reachable([Word-Label|Queue], Step, Seen, Reached) :-
    (   get_assoc(Word, Seen, _)
    ->  reachable(Queue, Step, Seen, Reached)
    ;   put_assoc(Word, Seen, true, Seen1),
        Reached = [Word-Label|Rest],
        findall(Next, call(Step, Word-Label, Next), Queue1, Queue),
        reachable(Queue1, Step, Seen1, Rest)
    ).

%!  own_class(+Thing, -Word, -Why) is nondet.
%   Thing was said to be Word, or is somebody's Word.
own_class(the(Source, _), Source, []).
own_class(kind(Parts, _), Word, []) :- member(is(Word), Parts).
own_class(kind([is(Stuff)|_], quantity(_, _)), Word, [Id]) :- member_of(Stuff, Word, Id).      % "2 dl melk" is a drikk
own_class(Thing, Word, [Id]) :- member_of(Thing, Word, Id).
own_class(Thing, Noun, [Id]) :-
    \+ \+ fills(Thing, _, _),
    label(Noun),
    once(fills(Thing, Noun, Id)).
own_class(Thing, eier, [Id]) :-
    \+ \+ word(eier, _),
    once(link(Thing, ting, _, _, Id)).

%!  plain_label(?Label) is nondet.
%   A link with this label does not say what its value is.
plain_label(ting).
plain_label(i).

%!  known_as(+Thing, +Word, -Why) is semidet.
known_as(Thing, Word, Why) :-
    own_class(Thing, Class, Why0),
    is_a(Class, Word, Why1), !,
    append(Why0, Why1, Why).

%!  narrowest(+Words, -Classes) is det.
narrowest(Words, Classes) :-
    findall(Word, ( member(Word, Words), once(( word(Word, klasse) ; \+ word(Word, egenskap) )) ), Nouns0),
    list_to_set(Nouns0, Nouns),
    exclude(has_narrower(Nouns), Nouns, Classes).

has_narrower(Classes, Class) :-
    member(Other, Classes),
    above(Other, Class),
    \+ above(Class, Other).

%!  origins(+Word, ?Depth, -Words) is det.
%   Being one of Words may make a thing (Depth `own`), or something that it
%   has (Depth unbound), a Word. Includes `ting` if being anything may.
origins(Word, _, Words) :- \+ yields(Word, word(_), _, _), !, Words = [Word].
origins(Word, Depth, Words) :-
    reachable(downwards(Depth), [Word-[]], Pairs),
    pairs_keys(Pairs, Words).

downwards(Depth, Word-_, Origin-[]) :-
    copy_term(Depth, Fresh),
    yields(Word, word(Origin), Fresh, _).

%!  reach(+Thing, -Words) is det.
%   The words that what is said of Thing may lead to, with `ting`.
reach(Thing, Words) :-
    findall(Word-[], ( Word = ting ; own_class(Thing, Word, _) ; told_word(Thing, Word) ), Start),
    reachable(onwards, Start, Pairs),
    pairs_keys(Pairs, Words).

told_word(Thing, Word) :- told(Thing, Concept, _), occurs(Concept, +, own, is(Word)).

onwards(Word-_, Next-[]) :- axiom(Word, _, _, Id), yields(Next, _, Depth, Id), Depth == own.

%!  promise_for(+Thing, ?Noun, -If, ?Promise, -Id) is nondet.
%   A promise that was made of Thing, or that a rule makes of it if it is If.
promise_for(Thing, Noun, If, Promise, Id) :- promise(thing(Thing), Noun, If, Promise, Id).
promise_for(Thing, Noun, If, Promise, Id) :-
    \+ \+ promised_noun(Noun),
    reach(Thing, Words),
    member(Word, Words),
    axiom(Word, If, _, Id),
    promise(Owner, Noun, If, Promise, Id),
    Owner == rule.

%!  holder(+Word, ?Depth, -Thing) is nondet.
%   Something said about Thing itself mentions Word.
holder(ting, _, Thing) :- !, thing(Thing).
holder(Word, _, Thing) :- member_of(Thing, Word, _).
holder(Word, _, Value) :- label(Word), link(_, Word, Value, _, _).
holder(Word, Depth, Thing) :- copy_term(Depth, Fresh), yields(Word, thing(Thing), Fresh, _).
holder(eier, _, Thing) :- link(Thing, ting, _, _, _).

%!  has_members(+Noun) is semidet.
%   Asks the small table first, since a miss in the large one may scan a whole class.
has_members(Noun) :- word(Noun, klasse), member_of(_, Noun, _), !.

%!  thing(-Thing) is nondet.
%   Every named thing that something is known about.
thing(Thing) :-
    spelling(Thing, _),
    once(( member_of(Thing, _, _) ; link(Thing, _, _, _, _) ; link(_, _, _, Thing, _) ; told(Thing, _, _)
         ; exceeds(Thing, _, _, _) ; exceeds(_, _, Thing, _) ; takes_part(Thing, _, _, _)
         ; never_happens(_, Slots, _), memberchk(_-Thing, Slots)
         )).
thing(the(Source, Key)) :-
    distinct(Source-Key, ( member_of(the(Source, Key), _, _) ; link(the(Source, Key), _, _, _, _) )).

%!  related(+Word, +Other) is semidet.
%   One is above the other, or they are known to overlap.
related(Word, Other) :- above(Word, Other), !.
related(Word, Other) :- above(Other, Word), !.
related(Word, Other) :- overlaps(Word, Other), !.
related(Word, Other) :- overlaps(Other, Word).

overlaps(Word, Other) :-
    origins(Word, own, Origins),
    member(Origin, Origins),
    (   Class = Origin
    ;   yields(Origin, some(Concept), own, _), conjuncts(Concept, Parts), member(is(Class), Parts)
    ;   met_together(Origin, Class), above(Origin, Word)
    ),
    above(Class, Other), !.

%!  attribute(+Noun) is semidet.
%   Noun was declared in the singular, "har farge", so a new value replaces the old.
attribute(Noun) :- word(Noun, attributt), \+ source(Noun).

%!  many_valued(+Noun) is semidet.
%   A role that several can fill: "bror", "nabo".
many_valued(Noun) :- ( of_kind(Noun, flere) ; of_kind(Noun, gjensidig) ), !.

%!  speaker(-Phrase) is det.
speaker(denne(Thing)) :-
    (   alias(jeg, Known) -> shown_thing(Known, Thing)
    ;   own_account(Account) -> Thing = Account
    ;   Thing = name(jeg, jeg)
    ).

%!  shown_thing(+Thing, -Shown) is semidet.
%   A thing as a tree has it: with its name as it was taught.
shown_thing(the(Source, Key), the(Source, Key)).
shown_thing(Key, name(Key, Text)) :- atom(Key), spelling(Key, Text).

%!  species(+Class) is semidet.
%   After "Hubro og kattugle er ugler", "hubroen" is the kind, and no single bird.
species(Class) :-
    once(spoken_of(Class, sg, _)), once(subclass(Class, _, _)),
    \+ member_of(_, Class, _), \+ subclass(_, Class, _).

%!  named_kind(+Word) is semidet.
%   Word was taught as a name, and may as well be a noun. But "en bjørn" is not the boy Bjørn.
named_kind(Word) :-
    spelling(Word, Text), ( Text == Word -> true ; atom_length(Word, Length), Length > 6 ),
    \+ member_of(_, Word, _), \+ subclass(Word, _, _), \+ spoken_of(Word, _, _), \+ attribute(Word),
    once(own_class(Word, _, _)), \+ ( own_class(Word, Class, _), of_kind(Class, person) ).
