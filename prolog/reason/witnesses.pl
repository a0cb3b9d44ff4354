:- encoding(utf8).
:- module(witnesses, [inhabited/1, unnamed_witness/3, named_under/2, owner_under/2, alike_groups/2]).

:- use_module('../net/net', [at_least/3, exceeds/4, link/5, told/3, watched/1, word/2, yields/4]).
:- use_module('../net/schema', [column/4, source/1]).
:- use_module('../net/taxonomy', [above/2, attribute/1, holder/3, origins/3, own_class/3, plain_label/1, thing/1]).
:- use_module('../terms/lexicon', [scale/3]).

/** <module> The things that exist

There are the named things, a member of each taught class, whatever "noen" and
"minst" have spoken of, and all that these must have. A rule can only clash with
one of them, so they are its witnesses.
*/

%!  inhabited(?Class) is nondet.
%   Every taught class has members. The machine's classes may be empty.
inhabited(Class) :-
    word(Class, klasse),
    \+ ( source(Source), ( above(Class, Source) ; yields(Class, word(Source), own, _) ) ),
    \+ column(_, Class, _, _).

%!  unnamed_witness(+Word, -Concept, -Why) is nondet.
%   Something is Concept, and may be a Word or have one.
unnamed_witness(Word, Concept, Why) :-
    origins(Word, _, Origins),
    (   memberchk(ting, Origins)
    ->  ( inhabited(Class), Concept = is(Class), Why = [] ; at_least(Concept, _, Id), Why = [Id] )
    ;   member(Origin, Origins),
        ( inhabited(Origin), Concept = is(Origin), Why = [] ; yields(Origin, some(Concept), _, Id), Why = [Id] )
    ).

%!  named_under(+Word, -Thing) is nondet.
%   Thing may be a Word or have one. It may come more than once.
named_under(Word, Thing) :-
    origins(Word, _, Origins),
    (   memberchk(ting, Origins)
    ->  thing(Thing)
    ;   member(Origin, Origins),
        (   holder(Origin, _, Thing), once(( atom(Thing) ; Thing = the(_, _) ))
        ;   source(Origin), Thing = the(Origin, _), thing(Thing)
        )
    ).

%!  owner_under(+Word, -Thing) is nondet.
%   Thing may have a Word that has no name. Only a sample of a large class is given.
owner_under(Word, Thing) :-
    origins(Word, own, Origins),
    (   memberchk(ting, Origins)
    ->  distinct(Owner, ( yields(Had, Owner, other, _), \+ attribute(Had) ))
    ;   distinct(Owner, ( member(Origin, Origins), yields(Origin, Owner, other, _) ))
    ),
    ( Owner = thing(Thing) ; Owner = word(Class), limit(200, named_under(Class, Thing)) ).

%!  alike_groups(+Things, -Groups) is det.
%   No statement can tell two things of a group apart, so one may be reasoned about for all.
alike_groups(Things, Groups) :-
    sort(Things, Distinct),
    findall(Noun, watched(values(Noun)), Nouns),
    maplist(profile(Nouns), Distinct, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Keyed),
    pairs_values(Keyed, Groups).

profile(Nouns, Thing, Profile-Thing) :-
    (   stands_alone(Thing)
    ->  Profile = Thing
    ;   findall(Trait, trait(Nouns, Thing, Trait), Traits),
        sort(Traits, Profile)
    ).

stands_alone(the(_, _)).
stands_alone(Thing) :- watched(thing(Thing)).
stands_alone(Thing) :- ( exceeds(Thing, _, _, _) ; exceeds(_, _, Thing, _) ).
stands_alone(Thing) :- watched(neighbours), ( link(Thing, _, _, _, _) ; link(_, _, _, Thing, _) ).

trait(_, Thing, Word) :- own_class(Thing, Word, _).
trait(_, Thing, Concept) :- told(Thing, Concept, _).
trait(Nouns, Thing, Label-Value) :-
    Nouns \== [],
    link(Thing, Label, Value, _, _),
    once(( member(Noun, Nouns), ( above(Label, Noun) ; plain_label(Label) ; Noun == alder, scale(_, Label, ned) ) )).
