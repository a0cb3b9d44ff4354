:- encoding(utf8).
:- module(open_roles, [open_roles//4, more_slots//1, fronted//1, habit//1]).

:- use_module('../../../net/net', [label/1]).
:- use_module('../../../terms/calendar', [recurring/1]).
:- use_module('../../../terms/lexicon', [mark/3, unit/3]).
:- use_module('../../../terms/trees', [head_of/2, members/3, parts//0]).
:- use_module('../../../terms/values', [magnitude/3, rate/3]).
:- use_module('../frame_meaning', [some_of/2]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ charge//1, charge_if//2, marked//2, maybe//1, next_word//1, one_of//2, sense//1, sign//1, word//1,
                written//1
              ]).
:- use_module(amounts, [bounded_amount//2, for_each_unit//1]).
:- use_module(dates, [duration//2, moment//1, time_condition//2]).
:- use_module(degrees, [strict/2]).
:- use_module(fillers, [one_way//2]).
:- use_module(having, [standard//1]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2]).
:- use_module(nouns, [kernel//3, nominal//3, noun//3]).
:- use_module(verbs, [finite//1, is_phrase/1]).

/** <module> What follows a verb that has no definition

It may have up to two objects and any number of phrases, each in a slot named by its preposition:

    Siri    lånte   Pan     av Emma     i går
    subjekt         objekt  av          tid

The gaps are those of roles.pl.
*/

%!  open_roles(+Own, +Subject, +Gap, -Fillers)// is nondet.
%   Own is the subject's slot: subjekt, or objekt in the passive.
open_roles(Own, absent, thing(_), [gap(Own)|Slots]) --> !,
    slots(Own, Slots),
    charge_if(Own-Slots == objekt-[], bare_participle).
open_roles(Own, formal, Gap, Fillers) --> !,                            % "det renner en elv ut i havet"
    noun_phrase(_, Phrase),
    { Phrase = antall(Quantifier, _), Quantifier \= den(_), some_of(Phrase, Subject) },
    open_roles(Own, Subject, Gap, Fillers),
    charge_if(Fillers = [_], formal_subject_alone).
open_roles(Own, Subject, Gap, [topic(Subject)|Fillers]) -->
    { is_phrase(Subject) },
    with_gap(Gap, Own, Fillers).

with_gap(none, Own, Slots) --> slots(Own, Slots), charge_if(Own-Slots == objekt-[], bare_participle).
with_gap(thing(_), subjekt, [gap(objekt)|Slots]) -->                    % "(boka som) Per ga Kari i går"
    flags(Flags), ( { Receiver = [] } | receiver(Slot), { Receiver = [Slot] } ), phrases(subjekt, Phrases),
    { append([Flags, Receiver, Phrases], Slots) }.
with_gap(thing(_), Own, [gap(Name)|Slots]) -->                          % "(hvem) lånte Siri Pan av i går"
    slots(Own, Before), \+ time(_), preposition(Own, Name), \+ flag(_), phrases(Own, After),
    { append(Before, After, Slots) }.
with_gap(after(Preposition, _), Own, [gap(Name)|Slots]) -->
    { slot_name(Own, Preposition, Name) }, slots(Own, Slots).
with_gap(place(ting), Own, [gap(Name)|Slots]) -->
    slots(Own, Slots), ( maybe(word(hen)), { Name = sted } | one_of([fra, til], Name) ).
with_gap(time, Own, [gap(tid)|Slots]) --> slots(Own, Slots).
with_gap(amount(Label), Own, [gap(mengde(Dimension))|Slots]) -->
    { memberchk(Label-Dimension, [none-alle, duration-tid, unit(Dimension)-Dimension]) },
    slots(Own, Slots), maybe(one_of([for, på, i, ved], _)).

%!  more_slots(-Slots)// is nondet.
%   The verb is left out the second time: "(fikk 4 i matte og) 5 i norsk", "(bodde i Oslo og) i Bergen".
more_slots(Slots) --> \+ finite(_), slots(subjekt, Slots), { Slots \= [ledd(_, ja)] }.

%!  fronted(-Slots)// is nondet.
fronted(Slots) --> \+ flag(_), one_phrase(subjekt, Slots), maybe(sign(',')).

slots(Own, [ledd(mengde(alle), målt(ting, Order, Standard)), First|Rest]) -->    % "sunget lenger i koret enn Odd"
    one_way(komp, Direction), { strict(Direction, Order) }, phrases(Own, [First|Rest]),
    than(Standard), { Standard = som(_) }.
slots(Own, Slots) -->
    flags(Flags),
    (   { Own == subjekt }, objects(Objects)
    |   { Own == objekt }, object(mengde(Dimension), Amount), { Objects = [ledd(mengde(Dimension), Amount)] }
    |   { Objects = [] }
    ),
    phrases(Own, Phrases),
    { append([Flags, Objects, Phrases], Slots) }.

		 /*******************************
		 *            OBJECTS           *
		 *******************************/

objects([ledd(Name, Filler)]) --> object(Name, Filler).
objects([ledd(Name, Filler), Receiver]) --> receiver(Receiver), object(Name, Filler).

%   "ga Kari en bok" is "ga en bok til Kari".
receiver(ledd(til, Phrase)) -->
    charge(second_object),
    phrase_in_a_slot(Phrase),
    { members([og], Phrase, Members),
      intersection(Members, [navn(_, _, plain), antall(ubest(_), _), antall(nøyaktig(_), _)], [])
    }.

object(objekt, Amount) --> measured(Amount), { \+ ( Amount = målt(_, _, verdi(Times)), how_often(Times) ) }.
object(objekt, Phrase) --> phrase_in_a_slot(Phrase), { \+ head_of(Phrase, gang) }.
object(objekt, mest(Direction, Class)) -->                              % "flest mål", "mest melk"
    word(Word), { memberchk(Word-Direction, [flest-opp, mest-opp, færrest-ned, minst-ned]) },
    nominal(none, form(_, bare), Class).
object(objekt, målt(Class, Order, Standard)) -->                        % "flere mål enn Per"
    word(Word), { memberchk(Word-Order, [flere-over, mer-over, færre-under, mindre-under]) },
    \+ sense(unit(_)), kernel(form(_, bare), _, Class),
    than(Standard).
object(mengde(alle), mest(Direction, ting)) -->                         % "løp lengst", "bruker flest watt"
    (   one_way(sup, Direction), maybe(written(tid))
    |   word(Word), { memberchk(Word-Direction, [flest-opp, færrest-ned]) }, sense(unit(_))
    ).
object(mengde(alle), målt(ting, Order, Standard)) -->
    one_way(komp, Direction), { strict(Direction, Order) }, maybe(written(tid)),
    than(Standard), { Standard = som(_) }, maybe(for_each_unit(_)).
object(mengde(alle), målt(ting, Order, Standard)) -->                   % "flere minutter enn Per"
    word(Word), { memberchk(Word-Order, [flere-over, færre-under]) }, sense(unit(_)),
    than(Standard).

than(Standard) --> word(enn), standard(Standard).

%   "10 km", "2 liter melk", "to kopper kaffe"
measured(målt(Class, Order, Standard)) -->
    bounded_amount(Order, Standard),
    (   { sub_term(quantity(_, Unit), Standard) }
    ->  (   { Class = ting, once(( unit(Unit, _, _) ; rate(_, _, Unit) )) }
        |   maybe(word(med)), kernel(form(_, bare), _, Class)
        )
    ;   charge(bare_number_as_object), { Class = ting }
    ).

%   A prepositional phrase after it is likelier the verb's.
phrase_in_a_slot(Phrase) -->
    \+ subject_form, \+ word(seg),
    noun_phrases(_, Phrase),
    { members([og, både, eller], Phrase, Members), last(Members, Last) },
    (   { Last = antall(Quantifier, Class), \+ memberchk(Quantifier, [alle, alle_de, den(pl)]), with_a_phrase(Class) }
    ->  ( { Quantifier == den(sg) } -> charge(phrase_kept_after_the_article) ; charge(phrase_kept_from_the_verb) )
    ;   []
    ).

subject_form --> next_word(word(_, Lower, _, _, _, _)), { memberchk(Lower, [jeg, hun, vi]) }.

with_a_phrase(Class) :-
    parts(Class, Parts),
    member(Part, Parts),
    (   Part = detil(Noun, Owner) -> Owner \= pronomen(_), Owner \== jeg, \+ label(Noun)
    ;   functor(Part, Name, _), memberchk(Name, [i, på, has_av, relasjon, har, verdiav, per])
    ), !.

		 /*******************************
		 *            PHRASES           *
		 *******************************/

phrases(Own, Slots) -->
    one_phrase(Own, First), phrases(Own, Rest),
    charge_if(( First = [ledd(Name, _)], Name \== tid, memberchk(ledd(Name, _), Rest) ), same_preposition_twice),
    { append(First, Rest, Slots) }.
phrases(_, []) --> [].

one_phrase(_, Slots) --> time(Slots).
one_phrase(_, [ledd(sted, pronomen(der))]) --> word(der), own(alone(der)).
one_phrase(_, [Flag]) --> flag(Flag).
one_phrase(_, [ledd(gang, målt(ting, Order, verdi(Times)))]) -->        % "to ganger i uka"
    bounded_amount(Order, verdi(Times)), { how_often(Times) }.
one_phrase(Own, [ledd(Name, Filler)]) -->
    \+ time(_),
    preposition(Own, Name),
    ( moment(Period), { at_the_time(Period, Filler) } | phrase_in_a_slot(Filler) | \+ moment(_), measured(Filler) ),
    { \+ ( Name == subjekt, Filler = målt(ting, _, verdi(Number)), number(Number) ) }.    % "bygd av tre"
one_phrase(Own, [ledd(Name, mest(Direction, Class))]) -->                % "på flest turer"
    preposition(Own, Name), object(objekt, mest(Direction, Class)).
one_phrase(_, [ledd(som, antall(ubest(sg), Class))]) --> word(som), \+ finite(_), kernel(form(_, bare), _, Class).
one_phrase(_, [ledd(Name, ja)]) --> one_of([på, av, med, til], Name), charge(preposition_as_particle).

how_often(Times) :- magnitude(Times, Dimension, _), memberchk(Dimension, [ganger, per(ganger, _)]).

preposition(Own, Name) --> maybe(word(sammen)), written(Word), { mark(Word, forhold, _), slot_name(Own, Word, Name) }.

slot_name(objekt, av, Name) :- !, Name = subjekt.
slot_name(_, Preposition, Preposition).

flags([]) --> [].
flags([Flag|Flags]) --> flag(Flag), flags(Flags).

flag(ledd(seg, ja)) --> word(seg).
flag(ledd(Word, ja)) --> next_word(word(_, Word, _, _, lower, Readings)), adverb(Word, Readings).

%   One that takes back what is said, such as "nesten", has no slot.
adverb(Word, _) --> { mark(Word, partikkel, _) }, !.
adverb(Word, Readings) -->
    { memberchk(r(Stem, adj, nøyt, Source), Readings), Source \== guess, Stem \== Word, \+ mark(Word, forbehold, _) },
    charge(manner).

time([ledd(tid, Day), ledd(tid, Hour)]) -->                             % "på mandag klokka 18" is any Monday
    maybe(one_of([på, om, hver], _)), sense(weekday(Weekday)), moment(clock(Hours, Minutes)),
    { at_the_time(weekday(Weekday), Day), at_the_time(clock(Hours, Minutes), Hour) }.
time([ledd(tid, Filler)]) --> one_of([om, hver], _), sense(weekday(Day)), { at_the_time(weekday(Day), Filler) }.
time([ledd(tid, målt(ting, lik, verdi(text(Text, Text))))]) --> habit(Words), { atomic_list_concat(Words, ' ', Text) }.
time([ledd(tid, Filler)]) -->                                           % "i 997"
    word(i), sense(number(Year)), \+ sense(unit(_)), \+ noun(_, _, _),
    { integer(Year), between(100, 999, Year), at_the_time(year(Year), Filler) }.
time([ledd(tid, målt(ting, Order, Standard))]) -->
    \+ one_of([fra, siden], _), \+ ( word(på), duration(_, _) ),        % "løste den på 52 minutter"
    time_condition(Order, Standard),
    { \+ ( Standard = verdi(time(at(Day, _, _))), recurring(Day) ) }.

at_the_time(Period, målt(ting, lik, verdi(time(Period)))).

%   "hver dag", "om sommeren"
habit([Opening, Word]) -->
    one_of([hver, om, på, i], Opening), marked_word(tidsrom, Word),
    { \+ memberchk(Opening-Word, [i-dag, i-år, i-morgen]) }.

marked_word(Mark, Word) --> \+ \+ marked(Mark, _), spelt(Word).

spelt(Word) --> next_word(word(_, Word, _, _, _, _)).
