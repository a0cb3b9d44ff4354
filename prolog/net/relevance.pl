:- encoding(utf8).
:- module(relevance, [fit/4, plausible/2, sorts_of/2, sort_sources/2, taught_sorts/1, belongings/3, owner_in/3]).

:- use_module('../terms/concepts', [any_of/2]).
:- use_module('../terms/lexicon', [dated_by/2, property_word/2]).
:- use_module(net, [assumed/3, declared/4, exceeds/4, link/5, promise/5, spelling/2, subclass/3, word/2, yields/4]).
:- use_module(schema, [column/4, file_source/1, item_source/2, refers_to/2, role/3, source/1, tree_source/1]).
:- use_module(sources, [concept_sources/2, machine_class/1]).
:- use_module(taxonomy, [above/2, attribute/1, holder/3, known_as/3, narrowest/2, origins/3, own_class/3, related/2]).

/** <module> Can this be said of that?

Amble's rules: a property or an attribute that belongs to a class is inherited
by all below it. Here it is also allowed of a class above, and of one that is
known to overlap.

Sorts lists what is known about a phrase: its classes, thing(Thing) if it is one
thing, and `taught` for "hvem" or "hva" asked of the things that have been
taught. Anything can be said of a phrase with no class.
*/

%!  fit(+Relation, +Word, +Sorts, -Fit) is det.
%   Relation is `er` or `har`. Fit is one of
%     - strict: Word belongs to the class
%     - loose: something akin to Word does
%     - new: nobody has declared Word for any class, though softran may have by itself
%     - no: it belongs to other classes
fit(Relation, Word, Sorts, Fit) :-
    (   member(Sort, Sorts), belongs(Relation, Word, Sort) -> Fit = strict
    ;   Relation == har, member(Sort, Sorts), loosely_belongs(Word, Sort) -> Fit = loose
    ;   \+ ( member(Sort, Sorts), Sort \= thing(_) ) -> Fit = loose
    ;   claimed(Relation, Word, Sorts) -> Fit = no
    ;   Fit = new
    ).

belongs(er, Word, _) :- word(Word, klasse).
belongs(er, Word, thing(Thing)) :- !, known_as(Thing, Word, _).
belongs(er, Word, taught) :- !, \+ ( declared(Class, 'er?', Word, _), machine_word(Class) ).
belongs(er, Word, Sort) :- declared(Class, 'er?', Word, _), akin_classes(Class, Sort).
belongs(er, Word, Sort) :- related(Word, Sort).
belongs(har, navn, Sort) :- Sort \== taught.
belongs(har, eier, thing(Thing)) :- once(link(_, ting, _, Thing, _)).
belongs(har, Noun, thing(Thing)) :- !, has_some(Thing, Noun).
belongs(har, Noun, Sort) :- can_have(Class, Noun), akin_classes(Class, Sort).
belongs(har, Noun, Sort) :- wider(Noun, Wider), Wider \== Noun, can_have(Class, Wider), akin_classes(Class, Sort).
belongs(har, Noun, Sort) :-                     % one who has malerier has kunstverk
    once(subclass(_, Noun, _)),
    can_have(Class, Narrower), \+ attribute(Narrower), above(Narrower, Noun),
    akin_classes(Class, Sort).
belongs(har, Noun, Sort) :- dated_by(Noun, Date), word(Date, _), belongs(har, Date, Sort).
belongs(har, Noun, Sort) :-                     % "X har eier Y" and "Y har X" say the same
    can_have(Class, eier), \+ source(Class), above(Noun, Class),
    ( subclass(eier, _, _) -> akin_classes(eier, Sort) ; true ).
belongs(har, eier, Sort) :- Sort \== taught, \+ machine_word(Sort), can_have(_, Noun), related(Noun, Sort).
belongs(har, Noun, Sort) :-
    limit(200, ( link(Thing, Noun, _, _, _) ; promise(thing(Thing), Noun, _, _, _) ; exceeds(Thing, Noun, _, _)
               ; origins(Noun, own, Kinds), member(Kind, Kinds), holder(Kind, own, Had), link(Thing, _, _, Had, _)
               )),
    ( Sort == taught -> atom(Thing) ; known_as(Thing, Sort, _) ).

loosely_belongs(Noun, Sort) :-
    Sort \= thing(_),
    word(Noun, klasse),
    (   source(Noun)
    ->  column(Class, _, ref(Noun), _), akin_classes(Class, Sort)
    ;   distinct(Class, can_have(Class, _)), akin_classes(Class, Sort),
        can_have(Class, Other), \+ column(Class, Other, _, _), related(Noun, Other)
    ).

can_have(Class, Noun) :- can_have(Class, Noun, _).

can_have(Class, Noun, Id) :- ( declared(Class, har, Noun, Id) ; declared(Class, 'har?', Noun, Id) ).
can_have(Class, Event, Id) :- column(Class, Event, time, _), declared(Class, 'er?', Event, Id).

wider(Noun, Wider) :- ( above(Noun, Wider) ; concept_sources(is(Noun), [Wider]) ).

akin_classes(Class, taught) :- !, \+ machine_word(Class).
akin_classes(Class, Sort) :- source(Class), source(Sort), !, Class == Sort.
akin_classes(Class, Sort) :- related(Class, Sort).

has_some(Thing, Noun) :-
    (   link(Thing, Noun, _, _, _)
    ;   promise(thing(Thing), Noun, _, _, _)
    ;   exceeds(Thing, Noun, _, _)
    ;   exceeds(_, Noun, Thing, _)
    ;   limit(200, link(Thing, ting, _, Had, _)), known_as(Had, Noun, _)
    ),
    !.

%   That files have an alder does not stop a cat from getting one.
claimed(Relation, Word, Sorts) :-
    ( Relation == er -> declared(Class, 'er?', Word, Id) ; can_have(Class, Word, Id) ),
    \+ assumed(Class, Word, Id),
    ( machine_word(Class) -> sort_sources(Sorts, [_|_]) ; true ), !.

machine_word(Class) :- ( machine_class(Class) ; source(Source), yields(Class, word(Source), own, _) ), !.

%!  plausible(+Head, +Description) is semidet.
%   A quick test for the parser. The meaning check has the last word.
plausible(ting, _) :- !.
plausible(Head, _) :- item_source(_, Head), !.
plausible(Head, verdiav(navn, _, _)) :- column(_, Head, text, _), !.       % "sti som slutter på X"
plausible(Head, Description) :-
    (   ( Description = egenskap(Adjective), property_word(Adjective, Word) ; Description = verdiav(Word, _, _) ),
        declared(_, _, Word, _)
    ->  once(( declared(Class, _, Word, _), close_to(Head, Class) ))
    ;   true
    ).

close_to(Head, Class) :- ( above(Head, Class) ; above(Class, Head) ; yields(Head, word(Class), own, _) ).
close_to(Head, Class) :- column(_, Head, Type, _), refers_to(Type, Class).

%!  sorts_of(+Thing, -Sorts) is det.
sorts_of(Thing, [thing(Thing)|Classes]) :-
    findall(Word, own_class(Thing, Word, _), Words),
    narrowest(Words, Classes).

%!  sort_sources(+Sorts, -Sources) is det.
sort_sources(Sorts, Sources) :-
    (   memberchk(thing(Thing), Sorts)
    ->  concept_sources(same(Thing), Sources)
    ;   findall(is(Sort), ( member(Sort, Sorts), Sort \== taught ), Classes),
        any_of(Classes, Any),
        concept_sources(Any, Sources)
    ).

%!  taught_sorts(+Sorts) is semidet.
taught_sorts(Sorts) :- sort_sources(Sorts, []).

%!  belongings(+Class, -Nouns, -Properties) is det.
%   What members of Class can have and can be.
belongings(Class, Nouns, Properties) :-
    findall(Noun, ( can_have(Owner, Noun), inherits(Class, Owner) ), AllNouns),
    findall(Property, ( declared(Owner, 'er?', Property, _), inherits(Class, Owner) ), AllProperties),
    list_to_set(AllNouns, Nouns),
    list_to_set(AllProperties, Properties).

inherits(Class, Owner) :- ( above(Class, Owner) ; source(Owner), concept_sources(is(Class), [Owner]) ), !.

%!  owner_in(+Attribute, +Place, -Owner) is det.
%   "linjene i X" are X's own, but "typene i X" are those of the files there.
owner_in(Attribute, Place, antall(den(pl), både(klasse(File), i(Place)))) :-
    file_source(File),
    column(File, Attribute, Type, _),
    ( Type == text ; Type = ref(Source), \+ tree_source(Source) ),
    \+ role(File, text, Attribute),
    \+ ( Place = navn(Key, _, _), spelling(Key, _) ), !.
owner_in(_, Place, Place).
