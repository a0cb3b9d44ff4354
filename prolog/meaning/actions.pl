:- encoding(utf8).
:- module(actions, [checked_action//4, made_by/3]).

:- use_module('../net/net', [happens/3, link/5, never_happens/3, takes_part/4, verb_met/2]).
:- use_module('../net/relevance', [taught_sorts/1]).
:- use_module('../net/taxonomy', [known_as/3, own_class/3, related/2]).
:- use_module('../terms/concepts', [conjuncts/2]).
:- use_module('../terms/lexicon', [mark/3, of_kind/2]).
:- use_module(discourse, [place_word/2]).
:- use_module(naming, [taught_name/2]).
:- use_module(phrases, [checked_phrase//5]).

/** <module> The meaning check of a verb that the user has brought

Such a verb has no definition, so its facts are the only evidence of what may fill its slots. The note
`unlikely` is weaker than `strain`, and only helps to choose what a pronoun stands for.
*/

%!  checked_action(+Action0, +Sorts, +Context, -Action)// is nondet.
checked_action(gjør(verb(Verb, Tense), Focus, Slots0), Sorts, In, gjør(verb(Verb, Tense), Focus, Slots)) -->
    (   { In = in(asks, _), \+ verb_met(Verb, _), \+ ( last_verb(Verb, Last), verb_met(Last, _) ) }
    ->  { last_verb(Verb, Unknown), Slots = Slots0 }, [problem(unknown_word(Unknown))]
    ;   cast(Verb, Focus, Sorts, In),
        foldl(slot(Verb, In), Slots0, Slots)
    ).

last_verb(Verbs, Last) :- atomic_list_concat(Words, ' ', Verbs), last(Words, Last).

slot(Verb, In, ledd(Name, Filler), ledd(tid, Timed)) -->               % "døde først", "kom før Kari"
    { In = in(asks, _), \+ verb_met(Verb, Name), verb_met(Verb, tid),
      memberchk(Name-Filler-Compared, [først-ja-mest(ned, ting), sist-ja-mest(opp, ting),
                                       før-Who-målt(ting, under, som(Who)), etter-Who-målt(ting, over, som(Who))])
    }, !,
    slot(Verb, In, ledd(tid, Compared), ledd(tid, Timed)).
slot(Verb, In, ledd(subjekt, Stuff), Slot) -->                          % "laget av lam" names no maker
    { mark(Verb, skaper, _), Stuff = antall(ubest(sg), klasse(Noun)), \+ of_kind(Noun, person) }, !,
    slot(Verb, In, ledd(av, Stuff), Slot).
slot(Verb, In, ledd(objekt, Name), Slot) -->                            % "Hvor mye skylder Henrik Omar?"
    { In = in(asks, _), taught_name(Name, name(Key, _)),
      \+ has_had(Verb, objekt, [thing(Key)]), has_had(Verb, til, [thing(Key)]),
      once(( takes_part(Key, Verb, Slots, _), memberchk(til-Key, Slots), memberchk(objekt-quantity(_, _), Slots) ))
    }, !,
    slot(Verb, In, ledd(til, Name), Slot).
slot(_, In, ledd(sted, pronomen(der)), ledd(Name, Place)) --> !,
    checked_phrase(pronomen(der), any, In, Place, _),
    { Place = denne(name(Key, _)), place_word(Key, Word), In \= in(asks, _) -> Name = Word ; Name = sted }.
slot(_, _, ledd(Name, ja), ledd(Name, ja)) --> !.
slot(_, In, ledd(Name, mest(Direction, Class0)), ledd(Name, mest(Direction, Class))) --> !,
    counted_class(Class0, In, Class).
slot(Verb, In, ledd(Name, målt(Class0, Order, Standard0)), ledd(Name, målt(Class, Order, Standard))) --> !,
    ( { In = in(asks, _), atom(Name), \+ verb_met(Verb, Name) } -> [strain] ; [] ),
    counted_class(Class0, In, Class),
    (   { Standard0 = som(Other0) }
    ->  checked_phrase(Other0, any, In, Other, _), { Standard = som(Other) }
    ;   { Standard = Standard0 }
    ).
slot(Verb, In, ledd(Name, Phrase0), ledd(Name, Phrase)) -->
    { Phrase0 = navn(_, _, plain), In \= in(asks, _) -> Wanted = taught ; Wanted = any },
    { phrase(checked_phrase(Phrase0, Wanted, In, Phrase, Sorts), Notes) },
    foldl(tolerated, Notes),
    cast(Verb, Name, Sorts, In).

%   "Selger butikken aviser?" can be asked with no word of newspapers before.
tolerated(problem(unknown_word(Word))) --> !, [warning(unknown_value(Word))].
tolerated(Note) --> [Note].

counted_class(ting, _, ting) --> !.
counted_class(Class0, In, Class) --> checked_phrase(antall(ubest(pl), Class0), any, In, antall(_, Class), _).

%   Whether a phrase of these Sorts can be meant for the slot. No verb is true of the machine's things by itself.
cast(Verb, _, Sorts, in(Mode, _)) -->
    { \+ taught_sorts(Sorts),
      ( Mode == asks -> \+ takes_part(the(_, _), Verb, _, _) ; \+ memberchk(thing(_), Sorts) )
    }, !,
    [problem(unsupported)].
cast(Verb, til, _, in(asks, _)) -->                                     % "Hvor holder laget til?"
    { once(happens(Verb, Slots, _)), memberchk(til-ja(_), Slots) }, !,
    [strain, contrary].
cast(Verb, Slot, Sorts, in(asks, _)) -->                                % "Hvem hjelper Selma?", who has only helped
    { memberchk(Slot-Other, [subjekt-objekt, objekt-subjekt]), memberchk(thing(Thing), Sorts),
      \+ has_had(Verb, Slot, [thing(Thing)]), \+ takes_part(every, Verb, _, _), has_had(Verb, Other, [thing(Thing)])
    }, !,
    [strain, contrary].
cast(Verb, Slot, Sorts, in(asks, _)) -->
    { atom(Slot), \+ memberchk(Slot, [sted, tid]), \+ has_had(Verb, Slot, Sorts) }, !,
    ( { Slot == objekt ; Slot \== subjekt, verb_met(Verb, Slot) } -> [unlikely] ; [strain] ).
cast(_, _, _, _) --> [].

%   "Hvilke bøker liker Emma?" asks what she likes, since it is such as she that have been said to like.
has_had(Verb, Slot, Sorts) :-
    verb_met(Verb, Slot),
    (   memberchk(Sorts, [[], [taught]])
    ;   memberchk(thing(Thing), Sorts), takes_part(Thing, Verb, Slots, _), memberchk(Slot-Thing, Slots)
    ;   limit(200, ( happens(Verb, Slots, _) ; never_happens(Verb, Slots, _) )),
        member(Slot-Filler, Slots),
        ( Filler = every(Class) -> conjuncts(Class, Parts), member(is(Word), Parts) ; own_class(Filler, Word, _) ),
        member(Sort, Sorts), atom(Sort), related(Word, Sort)
    ), !.

%!  made_by(+Maker, +Sorts, -Action) is semidet.
%   "Bøker av Hamsun" are those that he wrote, if he has been said to have none.
made_by(denne(name(Key, Text)), Sorts, gjør(verb(Verb, perf), objekt, [ledd(subjekt, denne(name(Key, Text)))])) :-
    takes_part(Key, Verb, Slots, _), mark(Verb, skaper, _),
    memberchk(subjekt-Key, Slots), memberchk(objekt-Made, Slots),
    member(Sort, Sorts), atom(Sort), known_as(Made, Sort, _),
    \+ ( link(Key, _, Had, _, _), known_as(Had, Sort, _) ), !.
