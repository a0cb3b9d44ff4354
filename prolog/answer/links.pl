:- encoding(utf8).
:- module(links, [filler/6, all_told/4, open_promise/6, akin/2, dated_by/2, outranks/4, owning/1]).
:- use_module('../semantics/concepts').
:- use_module('../semantics/net').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/values').
:- use_module('../semantics/world').
:- use_module(truth, [holds/4]).

/** <module> What a named thing has, and whether that is all

The values told for an attribute are all its values, and under HAR? a thing has
only what it has been told to have. What stands in the way of that conclusion is
a promise: "Alle ansatte har telefon" or "Ola har en bil" says that there is
something more, with no name.
*/

%!  filler(+Thing, +Role, +Path, -Value, ?Certainty, -Why) is nondet.
%   Value fills Role for Thing. Certainty is `yes`, `maybe` (it may not be of
%   the right class), or `named` (it counts only when asked for by name).
filler(Thing, has(eier), _, Owner, yes, [Id]) :- !,
    link(Owner, Label, _, Thing, Id),
    owning(Label).
filler(Thing, of(eier), Path, Value, Certainty, Why) :- !,
    filler(Thing, has(ting), Path, Value, Certainty, Why).
filler(Thing, of(i), _, Place, yes, Why) :- !,
    within(upwards, [Thing-[]], [Thing], Place, Why).
filler(Place, has(i), _, Thing, yes, Why) :- !,
    within(downwards, [Place-[]], [Place], Thing, Why).
filler(Thing, of(Noun), Path, Owner, Certainty, [Id|Why]) :-
    value_key(Thing, Key),
    link(Owner, Label, _, Key, Id),
    counts(Label, Thing, Noun, Path, Certainty, Why).
filler(Thing, has(Noun), Path, Value, Certainty, Why) :-
    (   own_filler(Thing, Noun, Path, Value, Found, Why)
    *-> Certainty = Found
    ;   implied_filler(Thing, Noun, Path, Value, Why),
        Certainty = yes
    ).
filler(Thing, has(Noun), Path, Value, yes, [Id|Why]) :-
    promised_noun(Noun),
    \+ memberchk(inherits(Thing, Noun), Path),
    ( Owner = thing(Thing) ; Owner = rule ),
    promise(Owner, Noun, If, min(_, Concept), Id),
    ( Concept = same(Value) ; Concept = test(eq, Value) ),
    \+ link(Thing, Noun, Value, _, _),
    holds(Thing, If, [inherits(Thing, Noun)|Path], Why).

%!  owning(+Label) is semidet.
%   A link with this label says who the eier is.
owning(Label) :- atom(Label), Label \== i, \+ attribute(Label).

own_filler(Thing, Noun, _, Value, yes, [Id]) :-
    only_values(Noun), !,
    link(Thing, Noun, Value, _, Id).
own_filler(Thing, Noun, Path, Value, Certainty, [Id|Why]) :-
    link(Thing, Label, Value, _, Id),
    counts(Label, Value, Noun, Path, Certainty, Why).

only_values(rel(_)) :- !.
only_values(Noun) :- attribute(Noun), \+ member_of(_, Noun, _), \+ yields(Noun, word(_), own, _).

implied_filler(Thing, Noun, _, age(Period), [Id]) :-
    dated_by(Noun, Birth),
    link(Thing, Birth, Value, _, Id),
    ( Value = time(Period) ; integer(Value), Period = year(Value) ), !.
implied_filler(Thing, navn, _, Thing, []) :-
    \+ ( declared(Class, _, navn, _), known_as(Thing, Class, _) ).

%!  dated_by(?Attribute, ?Date) is nondet.
%   One grows as the other falls, as alder and født do for "gammel".
dated_by(alder, Date) :-
    once(scale(Adjective, alder, opp)),
    scale(Adjective, Date, ned).

%   Does a link with this label make Value one of the owner's Nouns?
counts(Noun, _, Noun, _, Certainty, Why) :- !, Certainty = yes, Why = [].
counts(Label, _, Noun, _, _, _) :- ( Label = rel(_) ; Noun = rel(_) ), !, fail.
counts(Label, _, ting, _, Certainty, []) :- !,
    ( attribute(Label) -> Certainty = named ; Certainty = yes ).
counts(Label, _, Noun, _, Certainty, Why) :- is_a(Label, Noun, Why), !, Certainty = yes.
counts(Label, Value, Noun, Path, Certainty, Why) :-
    \+ literal(Value),
    (   ( plain_label(Label) ; \+ label(Noun) )
    ->  could_be(Value, Noun, Path, Certainty, Why)
    ;   above(Noun, Label),
        could_be(Value, Noun, Path, _, _),
        ( member_of(Value, Noun, Id), \+ attribute(Noun) -> Certainty = yes, Why = [Id] ; Certainty = maybe, Why = [] )
    ).

could_be(Thing, Noun, _, Certainty, Why) :- known_as(Thing, Noun, Why), !, Certainty = yes.
could_be(Thing, Noun, Path, Certainty, Why) :-
    findall(Class, ( own_class(Thing, Class, _), \+ word(Class, egenskap) ), Classes),
    (   Classes == [] -> \+ attribute(Noun)
    ;   member(Class, Classes), related(Class, Noun) -> true
    ),
    (   holds(Thing, is(Noun), Path, Why) -> Certainty = yes
    ;   \+ holds(Thing, not(is(Noun)), Path, _), Certainty = maybe, Why = []
    ).

%   A place holds what it has, and what is in that.
within(Way, [Here-Why0|Queue], Seen, Found, Why) :-
    findall(Next-[Id|Why0], ( step(Way, Here, Next, Id), \+ memberchk(Next, Seen) ), Steps0),
    sort(1, @<, Steps0, Steps),
    (   member(Found-Why, Steps)
    ;   pairs_keys(Steps, New),
        append(New, Seen, Seen1),
        include(placed, Steps, Onward),
        append(Queue, Onward, Queue1),
        within(Way, Queue1, Seen1, Found, Why)
    ).

step(upwards, Thing, Place, Id) :- link(Place, Label, _, Thing, Id), atom(Label).
step(downwards, Place, Thing, Id) :- link(Place, i, Thing, _, Id).

placed(_-[Id|_]) :- link(_, Label, _, _, Id), Label \== ting, !.

%!  outranks(+Thing, +Attribute, +Other, -Why) is semidet.
%   A chain of "større enn" leads from Thing to Other.
outranks(Thing, Attribute, Other, Why) :-
    outranks([Thing-[]], [Thing], Attribute, Other, Why).

outranks([Thing-Why0|Queue], Seen, Attribute, Other, Why) :-
    (   exceeds(Thing, Attribute, Other, Id)
    ->  Why = [Id|Why0]
    ;   findall(Next-[Id|Why0], ( exceeds(Thing, Attribute, Next, Id), \+ memberchk(Next, Seen) ), Steps),
        pairs_keys(Steps, New),
        append(New, Seen, Seen1),
        append(Queue, Steps, Queue1),
        outranks(Queue1, Seen1, Attribute, Other, Why)
    ).

%!  all_told(+Thing, +Role, +Concept, +Path) is semidet.
%   Nothing that is Concept fills Role for Thing beyond its known fillers.
all_told(Thing, of(i), same(Place), Path) :- !,
    own_class(Place, Class, _),                 % in Norge, and so not in Sverige
    filler(Thing, of(i), Path, Other, yes, _),
    own_class(Other, Class, _),
    \+ filler(Place, of(i), Path, Other, yes, _), !.
all_told(_, Role, _, _) :- arg(1, Role, Noun), ( Noun == i ; Noun = rel(_) ), !, fail.
all_told(Thing, of(Noun), _, _) :- !,
    kinds(Noun, same(Thing), Kinds),
    \+ ( promised_noun(Promised), member(Kind, Kinds), akin(Kind, Promised) ).
all_told(Thing, has(Noun), Concept, Path) :-
    kinds(Noun, Concept, Kinds),
    \+ ( member(Kind, Kinds), open_promise(Thing, Kind, Path, _, _, _) ),
    (   filler(Thing, has(Noun), Path, _, yes, _)
    ;   own_class(Thing, Own, _),
        above(Own, Class),
        declared(Class, Relation, Declared, Id),
        Relation \== 'er?',
        \+ ( scale(_, Declared, _), \+ at_least(_, _, Id) ),    % everyone has an age, told or not
        member(Kind, Kinds),
        akin(Kind, Declared)
    ), !.

%   "Har Ida Pan?" is a question about her books.
kinds(ting, same(Thing), Kinds) :-
    findall(Class, own_class(Thing, Class, _), Kinds),
    Kinds \== [], !.
kinds(Noun, _, [Noun]).

%!  akin(+Noun, +Other) is semidet.
akin(ting, Other) :- !, atom(Other), \+ attribute(Other).
akin(Noun, ting) :- !, \+ attribute(Noun).
akin(Noun, Other) :- related(Noun, Other).

%!  open_promise(+Thing, +Noun, +Path, -Promised, -Promise, -Why) is nondet.
%   Thing has been said to have more of a noun akin to Noun than it has by name.
open_promise(Thing, Noun, Path0, Promised, Promise, [Id|Why]) :-
    (   Owner = thing(Thing)
    ;   Owner = rule, promised_noun(Promised)
    ),
    ( nonvar(Promised) -> akin(Noun, Promised) ; true ),
    promise(Owner, Promised, If, Promise, Id),
    ( Owner == rule -> true ; akin(Noun, Promised) ),
    (   memberchk(promised(Thing, Id), Path0)
    ->  Why = []
    ;   Path = [promised(Thing, Id)|Path0],
        holds(Thing, If, Path, Why),
        Promise =.. [_, Count, Concept],
        aggregate_all(count,
                      distinct(Value, ( filler(Thing, has(Promised), Path, Value, yes, _),
                                        holds(Value, Concept, Path, _) )),
                      Named),
        Named < Count
    ).
