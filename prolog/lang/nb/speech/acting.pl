:- encoding(utf8).
:- module(nb_acting, [action//4, action_gap/4]).

:- use_module('../../../terms/lexicon', [mark/3]).
:- use_module('../../common/speech/rephrasing', [plain_parts/2]).
:- use_module('../../common/speech/usage', [uncounted/1]).
:- use_module(comparing, [latest//1, time//3, valued//4]).
:- use_module(naming_phrases, [noun_phrase//2]).
:- use_module(nominals, [nominal//3]).

/** <module> Saying what is told with a verb of the user's own
*/

%!  action(+Action, +Adverbs, +Order, +Next)// is semidet.
%   "liker ikke Sult", "er skrevet av Hamsun"
action(gjør(Verb, Focus, Slots), Adverbs, Order, Next) -->
    { memberchk(Focus, [subjekt, objekt]), verbs(Verb, Focus, Finite, Others) },
    ( { memberchk(Order, [relative, clauses]) } -> Adverbs, [Finite] ; [Finite], Adverbs ),
    Others,
    slots(Slots, Next).

%!  action_gap(+Action, -Finite, -Subject, -Tail) is semidet.
%   The thing itself is left out of its slot: "(som) Siri lånte Pan av".
action_gap(gjør(Verb, Focus, Slots), Finite, Subject, Tail) :-
    Focus \== subjekt,
    member(Own, [subjekt, objekt]),
    selectchk(ledd(Own, Subject), Slots, Rest),
    Subject \= målt(_, _, _), !,
    \+ ( Focus == objekt, Subject = antall(ubest(sg), _) ),             % "laget av ull"
    verbs(Verb, Own, Finite, Others),
    ( ( memberchk(Focus, [objekt, sted, tid]) ; Focus = mengde(_) ) -> Stranded = [] ; Stranded = [Focus] ),
    phrase(( Others, slots(Rest, end), Stranded ), Tail).

verbs(verb(Verbs, Tense), Own, Finite, Others) :-
    atomic_list_concat([Stem|Governed], ' ', Verbs),
    maplist(infinitive, Governed, Infinitives),
    (   Own == objekt, Tense == pres, Governed = [Last] -> Finite = verb(Stem, pres), Others = [verb(Last, passiv)]
    ;   Own == objekt -> Finite = er, Others = [verb(Stem, perf)|Infinitives]
    ;   Tense == perf -> Finite = har, Others = [verb(Stem, perf)|Infinitives]
    ;   Tense == futurum -> Finite = verb(skal, pres), Others = [verb(Stem, inf)|Infinitives]
    ;   Finite = verb(Stem, Tense), Others = Infinitives
    ).

infinitive(Word, Said) :- ( ( Word == å ; mark(Word, støtteord, _) ) -> Said = Word ; Said = verb(Word, inf) ).

slots([], _) --> [].
slots([ledd(Name, Filler)|Slots], Next) -->
    { Slots == [] -> Own = Next ; Own = end },
    slot(Name, Filler, Own),
    slots(Slots, Next).

slot(Name, ja, _) --> !, [Name].
slot(tid, mest(Direction, _), _) --> !, latest(Direction).
slot(tid, målt(_, _, verdi(text(_, Text))), _) --> !, [Text].
slot(tid, målt(_, Order, Standard), Next) --> !, time(Order, Standard, Next).
slot(Name, Filler, Next) -->
    ( { memberchk(Name, [objekt, gang, mengde(_)]) } -> [] ; { Name == subjekt } -> [av] ; [Name] ),
    filler(Filler, Next).

filler(mest(Direction, Class), Next) --> !,
    { uncounted(Class) -> memberchk(Direction-Word, [opp-mest, ned-minst])
    ; memberchk(Direction-Word, [opp-flest, ned-færrest])
    },
    [Word], what(Class, Next).
filler(målt(Class, Order, som(Other)), Next) --> !,
    { uncounted(Class) -> memberchk(Order-Word, [over-mer, under-mindre])
    ; memberchk(Order-Word, [over-flere, under-færre])
    },
    [Word], what(Class, end), [enn], noun_phrase(Other, Next).
filler(målt(Class, Order, Standard), Next) --> !, valued(selv, Order, Standard, end), what(Class, Next).
filler(Phrase, Next) --> noun_phrase(Phrase, Next).

what(ting, _) --> !.
what(Class, Next) -->
    { plain_parts(Class, Parts), ( uncounted(Class) -> Number = sg ; Number = pl ) },
    nominal(Parts, Number, Next).
