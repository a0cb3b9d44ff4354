:- encoding(utf8).
:- module(links, [filler/6, place_of/3, may_count_as/2, akin/2, owning/1, lies_in/4, placed_by_rule/0]).

:- use_module('../net/net',
              [axiom/4, declared/4, label/1, link/5, member_of/3, promise/5, watched/1, word/2, yields/4]).
:- use_module('../net/taxonomy',
              [ above/2, attribute/1, has_members/1, is_a/3, known_as/3, many_valued/1, own_class/3, plain_label/1,
                promise_for/5, reach/2, related/2
              ]).
:- use_module('../terms/concepts', [act_role/2]).
:- use_module('../terms/lexicon', [dated_by/2]).
:- use_module('../terms/values', [literal/1, value_key/2]).
:- use_module(acts, [acting/6, wanted_slots/5]).
:- use_module(candidates, [candidates/2]).
:- use_module(truth, [holds/4]).

/** <module> What a named thing has

Besides its own links, a thing has what a rule gives it ("Alle ravner har farge
svart"), an alder if it has a date of birth, and the places that its place is in.
*/

%!  filler(+Thing, +Role, +Path, -Value, ?Certainty, -Why) is nondet.
%   Value fills Role for Thing. Certainty is `yes`, `maybe` (it may not be of
%   the right class), or `named` (it counts only when asked for by name).
filler(Thing, Role, Path, Value, yes, Why) :-
    act_role(Role, Act), !,
    wanted_slots(Thing, Act, Verb, Wanted, Slot),
    acting(Verb, Wanted, Slot-top, Path, Value, Why).
filler(Thing, has(eier), Path, Owner, yes, Why) :- !,
    (   link(Owner, Label, _, Thing, Id), owning(Label), Why = [Id]
    ;   inherited(Thing, eier, Path, Owner, Why)
    ).
filler(Thing, of(eier), Path, Value, Certainty, Why) :- !,
    filler(Thing, has(ting), Path, Value, Certainty, Why).
filler(Thing, of(i), Path, Place, yes, Why) :- !,
    within(upwards(Path), [Thing-[]], [Thing], Place, Why).
filler(Place, has(i), _, Thing, yes, Why) :- !,
    within(downwards, [Place-[]], [Place], Thing, Why).
filler(Thing, of(Noun), Path, Owner, Certainty, Why) :-
    value_key(Thing, Key),
    (   link(Owner, Label, _, Key, Id), Linked = [Id]
    ;   inherited(Thing, eier, Path, Owner, Linked), Label = ting
    ),
    counts(Label, Thing, Noun, Path, Certainty, Counted),
    append(Linked, Counted, Why).
filler(Thing, has(Noun), Path, Value, Certainty, Why) :-
    (   own_filler(Thing, Noun, Path, Value, Found, Why)
    *-> Certainty = Found
    ;   implied_filler(Thing, Noun, Path, Value, Why),
        Certainty = yes
    ).
filler(Thing, has(Noun), Path, Value, Certainty, Why) :-
    watched(given(Label)),
    may_count_as(Label, Noun),
    inherited(Thing, Label, Path, Value, Linked),
    \+ link(Thing, Label, Value, _, _),
    counts(Label, Value, Noun, Path, Certainty, Counted),
    append(Linked, Counted, Why).
filler(Owner, has(Noun), Path, Thing, Certainty, Why) :-       % "Alle hunder har eier Ola"
    watched(owner(Owner)),
    promise(rule, eier, If, min(_, same(Owner)), _),
    candidates(If, Things),
    member(Thing, Things),
    once(inherited(Thing, eier, Path, Owner, Linked)),
    counts(ting, Thing, Noun, Path, Certainty, Counted),
    append(Linked, Counted, Why).

inherited(Thing, Noun, Path, Value, [Id|Why]) :-
    watched(given(Noun)),
    \+ memberchk(inherits(Thing, Noun), Path),
    promise_for(Thing, Noun, If, min(_, Concept), Id),
    ( Concept = same(Value) ; Concept = test(eq, Value) ),
    holds(Thing, If, [inherits(Thing, Noun)|Path], Why).

%!  may_count_as(+Label, +Noun) is semidet.
%   What is had under Label may be a Noun of its owner.
may_count_as(Label, Noun) :-
    ( above(Label, Noun) ; Label == ting ; Noun == ting ; \+ attribute(Label), \+ attribute(Noun) ), !.

%!  akin(+Noun, +Other) is semidet.
%   Having an Other may be having a Noun.
akin(Noun, Other) :- ( Noun = rel(_) ; Other = rel(_) ), !, Noun == Other.
akin(ting, Other) :- !, atom(Other), \+ attribute(Other).
akin(Noun, ting) :- !, \+ attribute(Noun).
akin(Noun, Other) :- attribute(Noun), attribute(Other), !, ( above(Noun, Other) -> true ; above(Other, Noun) ).
akin(Noun, Other) :- related(Noun, Other).

%!  owning(+Label) is semidet.
%   A link with this label says who the eier is.
owning(Label) :- atom(Label), Label \== i, \+ attribute(Label), \+ many_valued(Label).

own_filler(Thing, Noun, _, Value, yes, [Id]) :-
    only_values(Noun), !,
    link(Thing, Noun, Value, _, Id).
own_filler(Thing, Noun, Path, Value, Certainty, [Id|Why]) :-
    link(Thing, Label, Value, _, Id),
    counts(Label, Value, Noun, Path, Certainty, Why).
own_filler(Place, Noun, Path, Thing, yes, [Id|Why]) :-         % Europe has the countries that are in its regions
    \+ plain_label(Noun), \+ label(Noun),
    link(Place, i, Inner, _, Id),
    filler(Inner, has(i), Path, Thing, yes, Within),
    known_as(Thing, Noun, Class),
    append(Within, Class, Why).

only_values(rel(_)) :- !.
only_values(Noun) :- attribute(Noun), \+ has_members(Noun), \+ yields(Noun, word(_), own, _).

implied_filler(Thing, Noun, _, age(Period), [Id]) :-
    dated_by(Noun, Birth),
    link(Thing, Birth, Value, _, Id),
    ( Value = time(Period) ; integer(Value), Period = year(Value) ), !.
implied_filler(Thing, navn, _, Thing, []) :-
    \+ ( declared(Class, _, navn, _), known_as(Thing, Class, _) ).

%   Does a link with this label make Value one of the owner's Nouns?
counts(Noun, _, Noun, _, Certainty, Why) :- !, Certainty = yes, Why = [].
counts(Label, _, Noun, _, _, _) :- ( Label = rel(_) ; Noun = rel(_) ), !, fail.
counts(Label, _, ting, _, Certainty, []) :- !,
    Label \== i,
    ( attribute(Label) -> Certainty = named ; Certainty = yes ).
counts(Label, _, Noun, _, Certainty, Why) :- is_a(Label, Noun, Why), !, Certainty = yes.
counts(Label, Value, Noun, Path, Certainty, Why) :-
    \+ literal(Value),
    \+ ( Label == i, label(Noun), \+ has_members(Noun) ),                % a place is not the home of its farms
    (   ( plain_label(Label) ; \+ label(Noun) )
    ->  could_be(Value, Noun, Path, Certainty, Why)
    ;   above(Noun, Label)
    ->  could_be(Value, Noun, Path, _, _),
        (   \+ attribute(Noun), member_of(Value, Class, Id), is_a(Class, Noun, Above)
        ->  Certainty = yes, Why = [Id|Above]
        ;   Certainty = maybe, Why = []
        )
    ;   \+ attribute(Noun), \+ attribute(Label),        % a venn who is a sjef may be somebody else's sjef
        once(( member_of(Value, Class, _), above(Class, Noun) )),
        Certainty = maybe, Why = []
    ).

could_be(Thing, Noun, _, Certainty, Why) :- known_as(Thing, Noun, Why), !, Certainty = yes.
could_be(Thing, Noun, Path, Certainty, Why) :-
    findall(Class, ( own_class(Thing, Class, _), \+ word(Class, egenskap) ), Classes),
    (   Classes == [] -> \+ attribute(Noun)
    ;   member(Class, Classes), related(Class, Noun) -> true
    ;   reach(Thing, Words), memberchk(Noun, Words) -> true
    ),
    (   holds(Thing, is(Noun), Path, Why) -> Certainty = yes
    ;   \+ holds(Thing, not(is(Noun)), Path, _), Certainty = maybe, Why = []
    ).

		 /*******************************
		 *            PLACES            *
		 *******************************/

%!  place_of(+Thing, -Place, -Why) is nondet.
%   Thing has been said to be in Place, or a rule says so.
place_of(Thing, Place, Why) :- place_of(Thing, [], Place, Why).

place_of(Thing, _, Place, [Id]) :- link(Place, Label, _, Thing, Id), Label == i.
place_of(Thing, Path, Place, [Id|Why]) :-
    placed_by_rule,
    \+ memberchk(placing(Thing), Path),
    reach(Thing, Words),
    member(Word, Words),
    axiom(Word, If, min(1, of(i), same(Place)), Id),
    holds(Thing, If, [placing(Thing)|Path], Why).

%!  lies_in(+Thing, +Place, +Path, -Why) is semidet.
%   As filler/6 finds it, but with no search where there are only plain links to follow.
lies_in(Thing, Place, Path, Why) :-
    (   placed_by_rule
    ->  once(filler(Thing, of(i), Path, Place, yes, Why))
    ;   once(upwards(Thing, Place, [Thing], Why))
    ).

upwards(Thing, Place, Seen, [Id|Why]) :-
    link(Next, Label, _, Thing, Id),
    (   Label == i
    ->  ( Next == Place -> Why = [] ; \+ memberchk(Next, Seen), upwards(Next, Place, [Next|Seen], Why) )
    ;   Next == Place, holds_what_it_has(Place, Label, Thing), Why = []
    ).

%!  placed_by_rule is semidet.
placed_by_rule :- watched(places).

holds_what_it_has(Place, Label, Thing) :-
    atom(Label), Label \== i,
    \+ ( member_of(Thing, Class, _), member_of(Place, Class, _) ).     % but not its naboland

%   A place holds what is in it, and what is in that. It also holds what it has, such as its hovedstad.
within(Way, [Here-Why0|Queue], Seen, Found, Why) :-
    findall(Next-(Reach-Why1),
            ( step(Way, Here, Next, Reach, Ids), \+ memberchk(Next, Seen), append(Ids, Why0, Why1) ),
            Repeated),
    sort(1, @<, Repeated, Steps),
    (   member(Found-(_-Why), Steps)
    ;   pairs_keys(Steps, New),
        append(New, Seen, Seen1),
        findall(Next-Why1, member(Next-(onward-Why1), Steps), Onward),
        append(Queue, Onward, Queue1),
        within(Way, Queue1, Seen1, Found, Why)
    ).

step(downwards, Place, Thing, onward, [Id]) :- link(Place, i, Thing, _, Id).
step(upwards(Path), Thing, Place, onward, Why) :- place_of(Thing, Path, Place, Why).
step(upwards(_), Thing, Place, last, [Id]) :-
    link(Place, Label, _, Thing, Id),
    holds_what_it_has(Place, Label, Thing).
