:- encoding(utf8).
:- module(possession,
          [ preferring/2, can_have//4, can_be_had//3, holds_class/2, located//3, either_place/3, places_for/3,
            had_from/2
          ]).

:- use_module('../net/net', [has_exactly/4, link/5, promise/5]).
:- use_module('../net/relevance', [fit/4, sort_sources/2, taught_sorts/1]).
:- use_module('../net/schema',
              [column/4, folder_source/1, refers_to/2, trait/2, tree_source/1, volume_source/1, whole_source/1]).
:- use_module('../net/sources', [concept_sources/2]).
:- use_module('../net/taxonomy', [attribute/1]).
:- use_module(descriptions, [relevant//5]).
:- use_module(naming, [tree_sources/1]).

/** <module> The meaning check of having, and of being in a place
*/

%!  can_have(+Owner, +Had, +Kind, +Context)// is det.
%   One of the classes of what is had must be something that the owner can have.
can_have(Owner, Had, Kind, In) -->
    { include(noun_sort, Had, All),
      ( memberchk(thing(_), Had), selectchk(eier, All, Nouns), Nouns \== [] -> true ; Nouns = All )
    },
    (   { memberchk(Had, [[], [taught]]), In = in(asks, _), \+ taught_sorts(Owner) }
    ->  [problem(meaningless(har, class(ting), Owner))]
    ;   { Owner == [taught], In = in(asks, _), memberchk(thing(Thing), Had), only_has(Thing) }
    ->  [strain]
    ;   { Nouns == [] }
    ->  ( { Had = [thing(Thing)], \+ link(_, _, _, Thing, _) } -> [strain] ; [] )
    ;   { In \= in(declares, _), member(Wanted, [strict, loose]), member(Noun, Nouns), fit(har, Noun, Owner, Wanted) }
    ->  ( { Wanted == loose } -> [strain] ; [] )
    ;   { Nouns = [Noun|_],
          ( In \= in(declares, _), attribute(Noun) -> Declared = attribute(Noun) ; Declared =.. [Kind, Noun] )
        },
        relevant(har, Noun, Declared, Owner, In)
    ).

%   "Hva har kassen?" does not ask what has it, when it has been said to have things and nothing to have it.
only_has(Thing) :-
    \+ ( link(_, Label, _, Thing, _), Label \== i ),
    once(( promise(thing(Thing), _, _, _, _) ; has_exactly(Thing, _, _, _) )).

noun_sort(Sort) :- atom(Sort), Sort \== taught, Sort \== ting.

%!  can_be_had(+Owner, +Had, +Context)// is det.
can_be_had(Owner, Had, In) -->
    (   { member(Whole, Owner), \+ folder_source(Whole), member(Noun, Had), atom(Noun), holds_class(Whole, Noun) }
    ->  []
    ;   { Had == [taught], \+ taught_sorts(Owner), \+ ( member(thing(Thing), Owner), link(Thing, _, _, _, _) ) }
    ->  [problem(meaningless(har, class(ting), Owner))]
    ;   can_have(Owner, Had, class, In)
    ).

%!  holds_class(+Whole, +Noun) is semidet.
%   The machine holds all of its things, and a disk or a folder its files.
holds_class(Whole, Noun) :-
    once(( whole_source(Whole) ; volume_source(Whole) ; folder_source(Whole) )),
    \+ column(Whole, Noun, _, _),
    concept_sources(is(Noun), [Source|_]),
    ( whole_source(Whole) -> true ; tree_source(Source) ).

%!  located(+Held, +Holder, +Context)// is det.
located(Held, Holder, In) -->
    (   { taught_sorts(Held), taught_sorts(Holder) }
    ->  []
    ;   { taught_sorts(Holder), \+ memberchk(taught, Holder) }
    ->  ( { In = in(asks, _), Holder \= [thing(_)|_] } -> [problem(meaningless(har, class(ting), Holder))] ; [] )
    ;   { \+ ( member(Sort, Held), noun_sort(Sort) ) ; memberchk(taught, Holder) }
    ->  [problem(meaningless(har, class(ting), Holder))]
    ;   { points_to(Holder, Held) }
    ->  [problem(meaningless(har, class(ting), Holder))]
    ;   { phrase(can_be_had(Holder, Held, In), Notes), exclude(==(strain), Notes, Kept) },
        foldl(note, Kept)
    ).

%   A file has a disk and an owner, but they are not in it.
points_to(Holder, Held) :-
    sort_sources(Holder, [Source]), tree_source(Source),
    sort_sources(Held, [Other]), \+ tree_source(Other),
    column(Source, _, ref(Other), _), !.

note(Note) --> [Note].

%!  either_place(+Phrase0, +Sorts, -Phrase) is det.
%   "i A og B" means in either.
either_place(og(First, Second0), Sorts, eller(First, Second)) :-
    sort_sources(Sorts, [Source|_]), tree_source(Source), !,
    either_place(Second0, Sorts, Second).
either_place(Phrase, _, Phrase).

%!  places_for(+Preposition, +Sorts, -Wanted) is det.
%   Where to look for the name of a place.
places_for(Preposition, Sorts, Wanted) :-
    sort_sources(Sorts, Sources),
    once(holders(Sources, Preposition, Wanted)).

holders([Source|_], Preposition, only([Folder])) :- tree_source(Source), Preposition \== på, folder_source(Folder).
holders(Sources, _, prefer([Holder])) :-
    member(Source, Sources), \+ tree_source(Source), trait(Source, lies_in(Holder)).
holders(Sources, _, prefer(Holders)) :-
    findall(Holder, ( member(Source, Sources), column(Holder, _, Type, _), refers_to(Type, Source) ), [First|Rest]),
    list_to_set([First|Rest], Holders).
holders(_, _, any).

%!  preferring(+Sorts, -Wanted) is det.
preferring(Sorts, Wanted) :-
    sort_sources(Sorts, Sources),
    ( Sources == [] -> Wanted = any ; Wanted = prefer(Sources) ).

%!  had_from(+Sorts, -Wanted) is det.
had_from(Sorts, Wanted) :-
    sort_sources(Sorts, Sources),
    ( Sources = [Source], folder_source(Source) -> tree_sources(Trees), Wanted = prefer(Trees) ; Wanted = any ).
