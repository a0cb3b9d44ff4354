:- encoding(utf8).
:- module(en_acting, [action//4, action_gap/4, gap_tail//1]).

:- use_module('../../common/speech/rephrasing', [plain_parts/2]).
:- use_module('../../common/speech/usage', [uncounted/1]).
:- use_module(comparing, [time//3, valued//4]).
:- use_module(naming_phrases, [noun_phrase//2]).
:- use_module(nominals, [nominal//3]).


/** <module> Saying what is told with a verb of the user's own
*/

%!  action(+Action, +Adverbs, +Number, +Next)// is semidet.
%   "does not like Hunger", "is written by Hamsun"
action(gjør(Verb, Focus, Slots), Adverbs, Number, Next) -->
    { memberchk(Focus, [subjekt, objekt]), verbs(Verb, Focus, Finite, Others) },
    [verb(Finite, Number, Adverbs)], Others,
    slots(Slots, Next).

%!  action_gap(+Action, -Finite, -Subject, -Tail) is semidet.
%   The thing itself is left out of its slot: "(that) Siri borrowed Pan from".
action_gap(gjør(Verb, Focus, Slots), Finite, Subject, words(Tail)) :-
    Focus \== subjekt,
    member(Own, [subjekt, objekt]),
    selectchk(ledd(Own, Subject), Slots, Rest),
    Subject \= målt(_, _, _), !,
    \+ ( Focus == objekt, Subject = antall(ubest(sg), _) ),
    verbs(Verb, Own, Finite, Others),
    ( ( memberchk(Focus, [objekt, sted, tid]) ; Focus = mengde(_) ) -> Stranded = [] ; Stranded = [relation(Focus)] ),
    phrase(( Others, slots(Rest, end), Stranded ), Tail).

%!  gap_tail(+Tail)// is det.
gap_tail(words(Words)) --> Words.
gap_tail([]) --> [].
gap_tail([Relation]) --> [relation(Relation)].

verbs(verb(Verbs, Tense), Own, Finite, Others) :-
    atomic_list_concat([Stem|Governed], ' ', Verbs),
    maplist(infinitive, Governed, Infinitives),
    (   Own == objekt -> Finite = er, Others = [verb(Stem, perf)|Infinitives]
    ;   Tense == perf -> Finite = perfect, Others = [verb(Stem, perf)|Infinitives]
    ;   Tense == futurum -> Finite = modal(vil), Others = [verb(Stem, inf)|Infinitives]
    ;   memberchk(Stem, [kan, vil, må]) -> Finite = modal(Stem), Others = Infinitives
    ;   Finite = full(Stem, Tense), Others = Infinitives
    ).

infinitive(Word, Said) :- ( Word == å -> Said = to ; Said = verb(Word, inf) ).

slots([], _) --> [].
slots([ledd(Name, Filler)|Slots], Next) -->
    { Slots == [] -> Own = Next ; Own = end },
    slot(Name, Filler, Own),
    slots(Slots, Next).

slot(Name, ja, _) --> !, [Name].
slot(tid, mest(Direction, _), _) --> !, ( { Direction == opp } -> [last] ; [first] ).
slot(tid, målt(_, _, verdi(text(_, Text))), _) --> !, [Text].
slot(tid, målt(_, Order, Standard), Next) --> !, time(Order, Standard, Next).
slot(Name, Filler, Next) -->
    ( { memberchk(Name, [objekt, gang, mengde(_)]) } -> [] ; { Name == subjekt } -> [by] ; [relation(Name)] ),
    filler(Filler, Next).

filler(mest(Direction, Class), Next) --> !,
    { Direction == opp -> Word = most ; uncounted(Class) -> Word = least ; Word = fewest },
    [the, Word], what(Class, Next).
filler(målt(Class, Order, som(Other)), Next) --> !,
    { Order == over -> Word = more ; uncounted(Class) -> Word = less ; Word = fewer },
    [Word], what(Class, end), [than], noun_phrase(Other, Next).
filler(målt(Class, Order, Standard), Next) --> !,
    valued(selv, Order, Standard, end), ( { Class == ting } -> [] ; [of], what(Class, Next) ).
filler(antall(ubest(sg), Class), Next) --> !, { plain_parts(Class, Parts) }, nominal(Parts, sg, Next).
filler(Phrase, Next) --> noun_phrase(Phrase, Next).

what(ting, _) --> !.
what(Class, Next) -->
    { plain_parts(Class, Parts), ( uncounted(Class) -> Number = sg ; Number = pl ) },
    nominal(Parts, Number, Next).
