:- encoding(utf8).
:- module(roles, [filled//5, in_any_order//2]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/schema', [column/4, source/1, whole_source/1]).
:- use_module('../../../terms/lexicon', [mark/3, measure/2, money/1, of_kind/2]).
:- use_module('../../../terms/trees', [description/2]).
:- use_module('../slot_types', [of_class//2, typed//3]).
:- use_module('../terminals', [charge//1, charge_if//2, one_of//2, sense//1, word//1, written_as//1]).
:- use_module(fillers, [as_filler/3, filler//3, in_dimension/2]).
:- use_module(open_roles, [open_roles//4]).
:- use_module(places, [place//1]).
:- use_module(series, [series//2]).
:- use_module(verbs, [is_phrase/1]).

/** <module> Filling the roles of a verb

The subject has its own place. The other roles follow the verb in any order,
each known by its preposition or its kind. One role may be a gap: it has moved to
the front, or it is the noun that a relative clause describes.

    thing(Head)                 "(byen) Ola bor i", "(hvem) bor i Oslo"; Head is its noun, or hvem or ting
    after(Preposition, Head)    "(i hvilken by) bor Ola"
    place(Class), time          "hvor", "når"
    amount(Label)               "hvor mye", "hvor mye plass", "hvor lenge"
*/

%!  filled(+Verb, +Subject, +Gap, -Meaning, -Fillers)// is nondet.
%   Subject is a phrase, `formal`, `man` or `absent`. Gap may be `none`. lang/common/frame_meaning.pl reads Fillers.
filled(frames(Stem, open(Voice, Tense)), Subject0, Gap, does(verb(Stem, Tense), Own), Fillers) --> !,
    { memberchk(Voice-Own, [active-subjekt, passive-objekt]),
      ( Subject0 == formal, mark(Stem, vær, _) -> Subject = navn(det, det, quoted) ; Subject = Subject0 )
    },
    open_roles(Own, Subject, Gap, Fillers),
    { Stem == bli -> becoming(Fillers) ; true }.
filled(frames(Stem, Use), Subject, Gap, Meaning, Fillers) -->
    { frame(Stem, Use, [First|Others], Meaning) },
    (   { Subject == absent }
    ->  { Stem == gjør -> Gap = thing(Doer), source(Doer) ; true },        % "What does Noah play?"
        gap(Gap, First, Left, Filler), { append(Left, Others, Roles), Known = [Filler] }
    ;   as_subject(Subject, First, Others, Rest, Own),
        with_gap(Gap, Rest, Roles, Open),
        { append(Own, Open, Known) }
    ),
    in_any_order(Roles, Later),
    { append(Known, Later, Fillers) }.

%   "Blir" is "er", except in "blir til jord" and where it is said when: "ble medlem i 2009".
becoming(Fillers) :- ( memberchk(ledd(til, _), Fillers) ; memberchk(gap(til), Fillers) ), !.
becoming(Fillers) :-
    memberchk(ledd(objekt, antall(_, _)), Fillers),
    ( memberchk(ledd(tid, _), Fillers) ; memberchk(gap(tid), Fillers) ), !.

%   as_subject(+Subject, +Role, +Others, -Rest, -Fillers)
as_subject(Subject, role(_, _, nobody(Word)), Roles, Roles, Fillers) --> !,
    { plays_no_part(Word, Subject, Fillers) }.
as_subject(formal, role(_, Type, Link), Roles, [role(object, Type, some(Link))|Roles], []) --> !,
    { \+ ( member(role(object, _, Other), Roles), thing_link(Other) ) }.       % "det kjører en prosess"
as_subject(amount(Order, Standard, Label), role(_, Type, Link), Roles, Roles, [part(Amount)]) --> !,
    { Link = amount(Attribute), asks_amount(Label, Type, Attribute), in_dimension(Standard, Attribute) },
    { Amount = verdiav(Attribute, Order, Standard) }.
as_subject(Subject, role(_, Type, text(Attribute, Order)), Roles, Roles, [part(verdiav(Attribute, Order, Text))]) --> !,
    (   { Subject = en(klasse(Noun), Text) } -> { arg(1, Type, Noun) }
    ;   { Subject = navn(_, _, Style), Text = Subject, ( Type = class(_) ; Style == quoted ) }, charge(name_as_text)
    ).
as_subject(Subject, role(_, Type, Link), Roles, Roles, [Filler]) -->
    { is_phrase(Subject) },
    typed(Type, Subject, Phrase),
    { as_filler(Link, Phrase, Filler) }.

plays_no_part(det, formal, []).
plays_no_part(jeg, jeg, []).
plays_no_part(den(Class), antall(den(sg), klasse(Class)), []).
plays_no_part(man, Subject, []) :-
    memberchk(Subject, [man, jeg, antall(noen, ting)]).
plays_no_part(man, antall(den(sg), klasse(Whole)), []) :- whole_source(Whole).
plays_no_part(man, antall(ingen, ting), [denied]).

thing_link(topic).
thing_link(related(_)).
thing_link(value(_)).

		 /*******************************
		 *             GAPS             *
		 *******************************/

with_gap(none, Roles, Roles, []) --> !.
with_gap(Gap, Roles0, Roles, [Filler|Implied]) -->
    { select(Chosen, Roles0, Others), ( Chosen = optional(Role) -> true ; Role = Chosen ) },
    gap(Gap, Role, Left, Filler),
    {   Gap-Role = thing(ting)-role(object, class(Class), topic), source(Class)     % "Hva kjører root?"
    ->  Implied = [part(klasse(Class))]
    ;   Gap-Role = thing(ting)-role(object, class(Class), related(har)), source(Class)
    ->  Implied = [noun(Class)]
    ;   Implied = []
    },
    { append(Left, Others, Roles) }.

%   gap(+Gap, +Role, -Left, -Filler): Left is what stays behind, such as a stranded preposition.
gap(Gap, role(Place, Type, some(Link)), Left, Filler) --> !,
    gap(Gap, role(Place, Type, Link), Left, Filler).
gap(thing(Head), role(Place, Type, Link), Left, gap(Link)) -->
    stands_for(Head, Type, Link),
    { Place = after(Prepositions) -> Left = [stranded(Prepositions)] ; Left = [] }.
gap(after(Preposition, Head), role(after(Prepositions), Type, Link), [], gap(Link)) -->
    { memberchk(Preposition, Prepositions) },
    stands_for(Head, Type, Link).
gap(place(Class), role(after(Prepositions), Type, Link), [optional(stranded([hen|Prepositions]))], gap(Link)) -->
    { thing_link(Link), intersection(Prepositions, [i, på, til], [_|_]) },
    { \+ ( Type-Link = class(Value)-value(_), \+ source(Value) ) },
    { Type = class(Noun), Link == topic -> Class = klasse(Noun) ; Class = ting }.
gap(time, role(_, _, time(Event)), [optional(fixed([sist]))], gap(time(Event))) --> [].
gap(amount(Label), role(Place, Type, amount(Attribute)), Left, gap(amount(Attribute))) -->
    { asks_amount(Label, Type, Attribute) },
    { Place = after(Prepositions) -> Left = [stranded(Prepositions)] ; Left = [] }.

stands_for(Head, class(Class), Link) --> !,
    ( { Link = text(_, _), Head == ting } -> [] ; of_class(Class, Head) ).
stands_for(_, any, topic) --> [].
stands_for(_, any, related(_)) --> [].
stands_for(Head, any, value(Attribute)) --> charge_if(\+ value_of(Attribute, Head), unlike_value).
stands_for(ting, any, amount(Attribute)) --> { \+ measure(Attribute, tid), \+ measure(Attribute, data) }.

%   "Hvem tilhører Pan?" asks for its owner, and "Hva tilhører Ola?" for what he owns.
value_of(Attribute, Head) :-
    (   Head == hvem -> of_kind(Attribute, person)
    ;   Head == ting -> \+ of_kind(Attribute, person)
    ;   ( Head == Attribute ; column(_, Attribute, ref(Head), _) )
    ).

asks_amount(duration, Type, Attribute) :- !, Type == any, measure(Attribute, tid).
asks_amount(unit(Dimension), _, Attribute) :- !,
    ( measure(Attribute, Dimension) -> true ; measure(Attribute, penger), money(Dimension) ).
asks_amount(attribute(Asked), _, Attribute) :- !, Asked == Attribute.
asks_amount(none, Type, Attribute) :- !, Type \= label(_), \+ measure(Attribute, tid).
asks_amount(label(Word), Type, _) :- ( Type = label(Word) ; Type = optional(label(Word)) ), !.

		 /*******************************
		 *        AFTER THE VERB        *
		 *******************************/

%!  in_any_order(+Roles, -Fillers)// is nondet.
%   "i logg etter feil", "etter feil i logg". Objects keep their order, and a stranded preposition follows them.
in_any_order(Roles, Fillers) -->
    { append(Before, [Chosen|After], Roles),
      ( Chosen = optional(Role) -> true ; Role = Chosen ),
      \+ ( Role = role(object, _, _), memberchk(role(object, _, _), Before) ),
      append(Before, After, Others),
      \+ ( Role = stranded(_), memberchk(role(object, _, _), Others) )
    },
    role(Role, Fillers, Later),
    in_any_order(Others, Later).
in_any_order(Roles, []) -->
    { maplist(subsumes_term(optional(_)), Roles) }.

role(fixed(Words), Fillers, Fillers) --> written_as(Words).
role(stranded(Words), Fillers, Fillers) --> written_as(Words).
role(role(object, Type, Link), [Filler|Fillers], Fillers) --> filler(Link, Type, Filler).
role(role(after(Prepositions), Type, Link), [Filler|Fillers], Fillers) -->
    (   { Link == topic }
    ->  after(Prepositions, Link, Type, Filler)
    ;   series(part_after(Prepositions, Link, Type), Tree), { description(Tree, Part), Filler = part(Part) }
    ).

part_after(Prepositions, Link, Type, Part) --> after(Prepositions, Link, Type, part(Part)).

after(Prepositions, related(i), any, part(Place)) --> { memberchk(i, Prepositions) }, place(Place).
after([i], topic, any, topic(navn(Key, Text, plain))) --> word(i), sense(folder(Key, Text)).
after([i], topic, class(_), topic(pronomen(den))) --> word(der).
after(Prepositions, Link, Type, Filler) -->
    one_of(Prepositions, Preposition),
    { \+ ( Link-Type == related(i)-any, memberchk(Preposition, [i, under]) ) },
    filler(Link, Type, Filler).
