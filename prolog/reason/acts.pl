:- encoding(utf8).
:- module(acts, [act_amount/6, act_truth/7, acting/6, denied_fact/1, wanted_slots/5, unlike_all/4]).

:- use_module('../net/net', [happens/3, never_happens/3, spoken_of/3, takes_part/4, word/2]).
:- use_module('../net/taxonomy', [is_a/3]).
:- use_module('../terms/concepts', [all_of/2, conjuncts/2]).
:- use_module('../terms/lexicon', [mark/3, money/1]).
:- use_module('../terms/sums', [added/3]).
:- use_module('../terms/values', [literal/1, magnitude/3, satisfies/4]).
:- use_module(candidates, [candidates/2]).
:- use_module(closed_classes, [all_is_told/4]).
:- use_module(tableau, [refuted/3]).
:- use_module(truth, [holds/4, truth/5]).

/** <module> What the facts of a verb say

    "Siri lånte Pan av Emma"        happens(lån, [subjekt-siri, objekt-pan, av-emma], Id)
    "Kuer spiser gress"             happens(spis, [subjekt-every(is(ku)), objekt-kind([is(gress)], sg)], Id)

A fact answers any question that asks for no more than it has, and a denial any that asks for no less.
What is wanted of a fact is a list of Slot-Concept. Besides a slot's own name, Slot may be `sted`, `tid` or
mengde(Dimension), for any slot that holds a place, a time or an amount.
*/

%!  acting(+Verb, +Wanted, +Asked, +Path, -Value, -Why) is nondet.
%   Asked is Slot-Concept. Value is Concept, and fills Slot in a fact that has all that is Wanted.
acting(Verb, Wanted, Slot-Concept, Path, Value, [Id|Why]) :-
    likely_fact(Verb, [Slot-Concept|Wanted], Slots, Id),
    \+ memberchk(acting(Id, Wanted, Concept), Path),
    Deeper = [acting(Id, Wanted, Concept)|Path],
    filled(Wanted, Slots, Deeper, Others, Grounds),
    (   Slot == none
    ->  Value = none, Proof = []
    ;   member(Name-Filler, Others), in_slot(Slot, Name, Filler), Filler \= ja(_),
        filler(Filler, Concept, Deeper, Value, Proof)
    ),
    append(Grounds, Proof, Why).

%   If a certain thing is wanted, only its own facts and the general ones are looked at.
likely_fact(Verb, Wanted, Slots, Id) :-
    memberchk(_-same(Thing), Wanted), \+ literal(Thing), Thing \= kind(_, _), !,
    ( takes_part(Thing, Verb, Slots, Id) ; takes_part(every, Verb, Slots, Id), \+ memberchk(_-Thing, Slots) ).
likely_fact(Verb, _, Slots, Id) :- happens(Verb, Slots, Id).

filled([], Slots, _, Slots, []).
filled([none-_|Wanted], Slots, Path, Left, Why) :- !, filled(Wanted, Slots, Path, Left, Why).
filled([Slot-Concept|Wanted], Slots, Path, Left, Why) :-
    select(Name-Filler, Slots, Others),
    in_slot(Slot, Name, Filler),
    once(filler(Filler, Concept, Path, _, First)),
    filled(Wanted, Others, Path, Left, Rest),
    append(First, Rest, Why).

in_slot(Name, Name, _) :- !.
in_slot(sted, Name, Filler) :- mark(Name, sted, _), \+ literal(Filler), !.
in_slot(tid, Name, Filler) :-
    ( mark(Name, tidsledd, _), Filler \= ja(_) ; Filler = time(_) ; magnitude(Filler, per(ganger, _), _) ), !.
in_slot(mengde(Dimension), _, Filler) :-
    ( Filler = kind(_, Amount) -> true ; Amount = Filler ),
    magnitude(Amount, Found, _),
    ( Found = per(Own, _) -> true ; Own = Found ),
    ( Dimension == alle -> Own \== ganger ; Own == Dimension ).

%   filler(+Filler, +Concept, +Path, -Value, -Why): Filler is, or stands for, a Value that is Concept.
filler(every(Class), same(Thing), Path, Thing, Why) :- !, one_of_all(Thing, Class, Path, Why).
filler(every(Class), Concept, Path, Value, Why) :- !,
    all_of([Class, Concept], Both),
    (   candidates(Class, Things), member(Value, Things), holds(Value, Both, Path, Why)
    *-> true
    ;   Concept = is(Narrower), Class \== Concept, Value = kind([Concept], pl), word(Narrower, klasse),
        holds(Value, Class, Path, Why)
    ->  true
    ;   conjuncts(Class, Parts), memberchk(is(Word), Parts),
        ( spoken_of(Word, Number, _) -> true ; Number = pl ),
        Value = kind(Parts, Number),
        holds(Value, Concept, Path, Why)
    ).
filler(Value, same(Thing), _, Value, []) :- !, ( Value == Thing -> true ; stuff(Value, Thing) ).
filler(quantity(Number, Unit), is(Word), _, quantity(Number, Unit), []) :-      % "låne penger", "fylle år"
    ( Word == Unit ; Word == penger, money(Unit) ), !.
filler(Value, Concept, Path, Value, Why) :-
    ( Concept = is(Value) -> Why = [] ; holds(Value, Concept, Path, Why) ).

one_of_all(Thing, Class, Path, Why) :- ( Class == is(Thing) -> Why = [] ; holds(Thing, Class, Path, Why) ).

%   "Melk" may have been taught as a name, and "2 liter melk" is still some of it.
stuff(kind([is(Word)|_], Amount), Word) :- ( Amount == sg ; Amount = quantity(_, _) ), !.

%!  wanted_slots(+Thing, +Act, -Verb, -Wanted, -Slot) is det.
wanted_slots(Thing, act(Verb, From, To, Others), Verb, [From-same(Thing)|Others], To).

%!  act_truth(+Thing, +Count, +Act, +Concept, +Path, -Truth, -Why) is semidet.
%   Whether Act relates Thing to at least Count things that are Concept. Fails if that is open.
act_truth(Thing, Count, Act, Concept, Path, Truth, Why) :-
    wanted_slots(Thing, Act, Verb, Wanted, Slot),
    (   enough(Count, Verb, Wanted, Slot-Concept, Path, Why)
    ->  Truth = true
    ;   never_happens(Verb, Slots, Id), covered(Slots, [Slot-Concept|Wanted], Path, Proof)
    ->  Truth = false, Why = [Id|Proof]
    ;   Count > 1, \+ memberchk(open, Path), told_amount(Verb, Wanted, Slot-Concept, Path, Why)
    ->  Truth = false
    ;   Count =:= 1, \+ memberchk(open, Path), told_measure(Verb, Wanted, Slot-Concept, Path, Why)
    ->  Truth = false
    ;   all_is_told(Thing, Concept, Path, Why),
        \+ ( Concept \= same(_), acting(Verb, Wanted, Slot-top, Path, Value, _),
             truth(Value, Concept, Path, unknown, _), \+ side_by_side(Verb, Value, Concept)
           )
    ->  Truth = false
    ).

%   One who "fikk 41 stemmer" did not get 50.
told_amount(Verb, Wanted, Asked, Path, Why) :-
    findall(Value-Proof, acting(Verb, Wanted, Asked, Path, Value, Proof), [First|Rest]),
    pairs_keys_values([First|Rest], Values, Proofs),
    forall(member(Value, Values), ( Value = kind(_, Amount), number(Amount) )),
    append(Proofs, Why).

%   Nor did one who "brukte 48 minutter" use more than 50.
told_measure(Verb, Wanted, Slot-test(Order, Limit), Path, Why) :-
    Limit = quantity(_, _),
    findall(Value-Proof, acting(Verb, Wanted, Slot-top, Path, Value, Proof), [Value-Why]),
    Value = quantity(_, _), satisfies(Value, Order, Limit, false).

%   "Polsk" is not "spansk", when each has been said to be spoken.
side_by_side(Verb, kind(_, _), is(Word)) :-
    happens(Verb, Slots, _), memberchk(_-kind([is(Word)], _), Slots), !.

enough(1, Verb, Wanted, Asked, Path, Why) :- !, once(acting(Verb, Wanted, Asked, Path, _, Why)).
enough(Count, Verb, Wanted, Asked, Path, Why) :-
    act_amount(Verb, Wanted, Asked, Path, Amount, Why),
    ( Amount = at_least(Found) -> true ; Found = Amount ),
    number(Found), Found >= Count.

%!  act_amount(+Verb, +Wanted, +Asked, +Path, -Amount, -Why) is semidet.
%   How many, or how much, the facts have in the slot. A thing counts once, and "tre epler" as three each time.
%   Amount is at_least(N) if some fact only says "epler". Fails if the amounts cannot be added.
act_amount(Verb, Wanted, Slot-Concept, Path, Amount, Why) :-
    findall(Key-(Weight-Proof),
            ( acting(Verb, Wanted, Slot-Concept, Path, Value, Proof), weight(Slot, Value, Proof, Key, Weight) ),
            Repeated),
    sort(1, @<, Repeated, Distinct),
    pairs_values(Distinct, Pairs),
    pairs_keys_values(Pairs, Weights, Proofs),
    append(Proofs, Why),
    partition(==(some), Weights, Vague, Known),
    added(Known, 1, Sum),
    ( Vague == [] -> Amount = Sum ; Amount = at_least(Sum) ).

weight(_, kind(Parts, Amount), [Id|_], Parts-Id, Weight) :- !, ( atom(Amount) -> Weight = some ; Weight = Amount ).
weight(mengde(_), Amount, [Id|_], Amount-Id, Amount) :- !.
weight(_, Thing, _, Thing, 1).

		 /*******************************
		 *            DENIALS           *
		 *******************************/

%   All that the denial speaks of is asked for.
covered([], _, _, []).
covered([Name-Filler|Slots], Wanted, Path, Why) :-
    select(Name-Concept, Wanted, Others),
    covers(Filler, Concept, Path, First),
    covered(Slots, Others, Path, Rest),
    append(First, Rest, Why).

covers(Filler, or(Concepts), Path, Why) :- !, maplist(covers_in(Path, Filler), Concepts, Whys), append(Whys, Why).
covers(every(Class), same(Thing), Path, Why) :- !, one_of_all(Thing, Class, Path, Why).
covers(every(Class), Concept, Path, Why) :- !, refuted([Concept-[], not(Class)-[]], Path, Why).
covers(ja(_), _, _, []) :- !.
covers(Value, test(eq, Other), _, []) :- !, satisfies(Other, eq, Value, true).
covers(Thing, Concept, _, []) :- memberchk(Concept, [same(Thing), is(Thing)]).

covers_in(Path, Filler, Concept, Why) :- covers(Filler, Concept, Path, Why).

%!  unlike_all(+Thing, +Class, +Path, -Why) is semidet.
%   Thing does not do what every Class does, or does what none does.
unlike_all(Thing, Class, Path, [Id|Why]) :-
    once(never_happens(_, _, _)),
    \+ memberchk(unlike(Thing), Path),
    ( takes_part(every, Verb, Slots, Id), Own = false ; never_happens(Verb, Slots, Id), Own = true ),
    select(Name-every(is(Wider)), Slots, Others),
    is_a(Class, Wider, Above),
    maplist(as_asked, Others, Wanted),
    act_truth(Thing, 1, act(Verb, Name, none, Wanted), top, [unlike(Thing), open|Path], Own, Proof), !,
    append(Above, Proof, Why).

as_asked(Name-kind(Parts, _), Name-Concept) :- !, all_of(Parts, Concept).
as_asked(Slot, Wanted) :- as_wanted(Slot, Wanted).

%!  denied_fact(-Why) is semidet.
%   Something happens that has been said not to.
denied_fact([Denial, Id|Why]) :-
    never_happens(Verb, Denied, Denial),
    maplist(as_wanted, Denied, Wanted),
    likely_fact(Verb, Wanted, Slots, Id),
    filled(Wanted, Slots, [open], _, Why), !.
denied_fact([Denial, Id|Why]) :-                % "Alle dyr spiser" and "Ingen stein spiser", of a class with no names
    never_happens(Verb, Denied, Denial),
    select(Name-every(Class), Denied, Others), conjuncts(Class, Parts),
    maplist(as_wanted, Others, Wanted),
    takes_part(every, Verb, Slots, Id),
    filled([Name-same(kind(Parts, pl))|Wanted], Slots, [open], _, Why), !.

as_wanted(Name-every(Class), Name-Class) :- !.
as_wanted(Name-ja(_), Name-top) :- !.
as_wanted(Name-Value, Name-test(eq, Value)) :- literal(Value), !.
as_wanted(Name-Thing, Name-same(Thing)).
