:- encoding(utf8).
:- module(closure, [all_told/5, open_promise/6]).

:- use_module('../net/axioms', [bounded/0]).
:- use_module('../net/net',
              [ assumed/3, at_least/3, by_cases/1, declared/4, link/5, member_of/3, promised_noun/1, subclass/3,
                watched/1, word/2
              ]).
:- use_module('../net/taxonomy', [attribute/1, is_a/3, own_class/3, promise_for/5]).
:- use_module('../terms/concepts', [occurs/4]).
:- use_module('../terms/lexicon', [scale/3]).
:- use_module('../terms/values', [literal/1]).
:- use_module(closed_classes, [all_is_told/4]).
:- use_module(links, [akin/2, filler/6]).
:- use_module(truth, [holds/4, ruled_out/4]).

/** <module> Is that all it has?

The values told for an attribute are all its values, and under a HAR? that a user
has declared, a thing has only what it has been told to have. What stands in the way of that conclusion is
a promise: "Alle ansatte har telefon" or "Ola har en bil" says that there is
something more, with no name.

The second rule is a default. It gives way to whatever has been taught, and a
statement is never refused because of it.
*/

%!  all_told(+Thing, +Role, +Concept, +Path, -Why) is semidet.
%   Nothing that is Concept fills Role for Thing beyond its known fillers.
all_told(Thing, Role, Concept, Path, Why) :-
    all_is_told(Thing, Concept, Path, Why),
    \+ ( Role = has(Noun), promised_noun(Promised), akin(Noun, Promised), open_promise(Thing, Noun, Path, _, _, _) ), !.
all_told(kind(Parts, Number), Role, _, Path, []) :- !,
    Role = has(Noun),
    has_value(kind(Parts, Number), Noun, Path).
all_told(Thing, of(i), same(Place), Path, [Id, OtherId|Why]) :- !,
    member_of(Place, Class, Id),                % in Norge, and so not in Sverige
    filler(Thing, of(i), Path, Other, yes, Why),
    member_of(Other, Class, OtherId),
    side_by_side(Class), !.
all_told(_, Role, _, _, _) :- arg(1, Role, Noun), ( Noun == i ; Noun = rel(_) ), !, fail.
all_told(Thing, of(Noun), _, Path, []) :- !,
    \+ memberchk(open, Path),
    kinds(Noun, same(Thing), Kinds),
    \+ ( promised_noun(Promised), member(Kind, Kinds), akin(Kind, Promised) ),
    \+ only_assumed(Kinds),
    \+ ( watched(owners), ( watched(thing(Thing)) ; \+ filler(Thing, of(Noun), Path, _, yes, _) ) ).
all_told(_, has(Noun), same(Had), Path, Why) :-            % "Pan har eier Jon", and so not Ida
    attribute(eier), \+ attribute(Noun), \+ memberchk(open, Path),
    filler(Had, has(eier), Path, _, yes, Why),
    \+ open_promise(Had, eier, Path, _, _, _), !.
all_told(Thing, has(Noun), Concept, Path, Why) :-
    kinds(Noun, Concept, Kinds),
    (   has_value(Thing, Noun, Path)
    ->  Why = []
    ;   \+ memberchk(open, Path),
        once(may_lack(Thing, Kinds, Why)),
        \+ watched(owner(Thing)),
        closable(Thing, Path)
    ),
    \+ ( member(Kind, Kinds), open_promise(Thing, Kind, Path, _, _, _) ).

%   A thing that is simply had is no value, even if it is a bil and "Noen personer har bil".
has_value(Thing, Noun, Path) :-
    attribute(Noun),
    (   link(Thing, Noun, _, _, _)
    ;   filler(Thing, has(Noun), Path, Value, yes, _), ( literal(Value) ; watched(given(Noun)) )
    ), !.

%   As far as anyone knows, places of this class do not lie within each other.
side_by_side(Class) :-
    word(Class, klasse),
    \+ memberchk(Class, [ting, sted, område]),
    \+ subclass(_, Class, _),
    \+ ( member_of(Inner, Class, _), filler(Inner, of(i), [], Outer, yes, _), member_of(Outer, Class, _) ).

%   "Har Ida Pan?" is a question about her books.
kinds(ting, same(Thing), Kinds) :-
    findall(Class, own_class(Thing, Class, _), Kinds),
    Kinds \== [], !.
kinds(Noun, _, [Noun]).

only_assumed(Kinds) :-
    \+ ( member(Kind, Kinds), declared(Class, Relation, Declared, Id), Relation \== 'er?', akin(Kind, Declared),
         \+ assumed(Class, Declared, Id)
       ).

may_lack(Thing, Kinds, [Id|Why]) :-
    own_class(Thing, Own, Member),
    is_a(Own, Class, Above),
    declared(Class, Relation, Declared, Id),
    Relation \== 'er?',
    \+ assumed(Class, Declared, Id),
    \+ ( scale(_, Declared, _), \+ at_least(_, _, Id) ),        % everyone has an age, told or not
    member(Kind, Kinds),
    akin(Kind, Declared),
    append(Member, Above, Why).

%   "Ola er lege eller lærer", and both have cars: no single promise holds, yet he has one.
closable(Thing, Path) :-
    (   ( \+ by_cases(_), \+ bounded ; memberchk(closing, Path) ; Thing = the(_, _) )
    ->  true
    ;   findall(Cap, nothing_more(Thing, Cap), Caps),
        \+ ruled_out(Thing, and(Caps), [closing], _)
    ).

nothing_more(Thing, not(min(More, has(Noun), top))) :-
    distinct(Noun, ( promise_for(Thing, Noun, _, _, _) ; bounded, promised_noun(Noun) )),
    \+ open_promise(Thing, Noun, [closing], _, _, _),
    aggregate_all(count, distinct(Value, filler(Thing, has(Noun), [closing], Value, _, _)), Known),
    More is Known + 1.

%!  open_promise(+Thing, +Noun, +Path, -Promised, -Promise, -Why) is nondet.
%   Thing has been said to have more of something that may be a Noun than it has by name.
open_promise(Thing, Noun, Path0, Promised, Promise, [Id|Why]) :-
    promise_for(Thing, Promised, If, Promise, Id),
    Promise =.. [_, Count, Concept],
    once(( akin(Noun, Promised)
         ; \+ attribute(Noun), \+ attribute(Promised), occurs(Concept, +, own, is(Word)), akin(Noun, Word)
         )),
    (   memberchk(promised(Thing, Id), Path0)
    ->  Why = []
    ;   Path = [promised(Thing, Id)|Path0],
        holds(Thing, If, Path, Why),
        aggregate_all(count,
                      distinct(Value, ( filler(Thing, has(Promised), Path, Value, yes, _),
                                        holds(Value, Concept, Path, _) )),
                      Named),
        Named < Count
    ).
