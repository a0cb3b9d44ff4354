:- encoding(utf8).
:- module(triples, [triples/2, passing/1]).

:- use_module('../meaning/naming', [taught_name/2]).
:- use_module('../meaning/translation', [concept/2, phrase_concept/2]).
:- use_module('../net/net', [internal/2, spoken_of/3, word/2]).
:- use_module('../net/schema', [own_account/1, source/1]).
:- use_module('../net/taxonomy', [attribute/1, has_members/1, many_valued/1, plain_label/1, thing/1]).
:- use_module('../terms/checking', [well_formed/1]).
:- use_module('../terms/concepts',
              [all_of/2, any_of/2, conjuncts/2, is_concept/1, occurs/4, opposite/2, value_concept/1]).
:- use_module('../terms/lexicon', [of_kind/2, property_word/2]).
:- use_module('../terms/trees', [qualified_attribute/3]).
:- use_module(action_triples, [action_triples/3, slot_filler/3]).
:- use_module(rule_triples, [rule_triples/3]).

/** <module> A simple statement as triples of the net
*/

%!  triples(+Statement, -Triples) is semidet.
%   Fails for what the net cannot hold, such as "Per er eldst".
triples(kan(Class, egenskap(Adjective)), [t(class(Class), 'er?', property(Word))]) :-
    property_word(Adjective, Word).
triples(kan(Class, har(Phrase)), [t(class(Class), 'har?', Had)]) :-
    had(Phrase, Had).
triples(jeg_er(denne(Thing)), [Triple]) :-
    (   own_account(Account), Thing = name(Key, _), \+ thing(Key)
    ->  Triple = t(Thing, samme_som, Account)                   % another name for my own user
    ;   Triple = t(name(jeg, jeg), samme_som, Thing)
    ).
triples(antatt(Declaration), [t(Class, antatt(Relation), Word)]) :-
    triples(Declaration, [t(Class, Relation, Word)]).
triples(fortalt([Class]), [t(class(Class), fortalt, alt)]).
triples(betyr(_, Frames), Triples) :-
    findall(t(verb(Stem), betyr, frame(Use, Roles, Sense)), member(frame(Stem, Use, Roles, Sense), Frames), Triples).
triples(hvis(Condition, Consequence), Triples) :-
    rule_triples(Condition, Consequence, Triples).
triples(påstand(er(antall(ubest(Number), klasse(Class)), Said)), [Ranked|Spoken]) :-     % "Gull er dyrere enn sølv"
    Said = verdiav(Attribute, Order, som(antall(ubest(Count), klasse(Other)))),
    maplist(as_kind, [Class-Number, Other-Count], [One, Another], Spoken),
    memberchk(Order-Ranked, [over-t(One, over(Attribute), Another), under-t(Another, over(Attribute), One)]), !.
triples(påstand(er(antall(Quantifier, klasse(Class)), Said)), [t(class(Class), slag, Number)|Triples]) :-
    memberchk(Quantifier-Number, [ubest(Number)-Number, den(pl)-den]), !,
    ignore(Number = pl),
    triples(påstand(er(antall(alle, klasse(Class)), Said)), Triples).
triples(påstand(er(Subject, Said)), Triples) :-
    ( Said = gjør(_, _, _) ; Said = ikke(gjør(_, _, _)) ),
    Subject \= antall(bare, _), !,
    action_triples(Subject, Said, Triples).
triples(samme(Left, Right), Triples) :-
    sameness(Left, Right, Triples).
triples(påstand(er(Subject, Said)), Triples) :-
    concept(Said, Concept),
    well_formed(( internal(Concept, Plain), is_concept(Plain) )),
    said_of(Subject, Said, Concept, Triples), !,
    \+ ( sub_term(Part, Triples), compound(Part), passing(Part) ).

as_kind(Class-Said, kind([class(Class)], Number), t(class(Class), slag, Number)) :-
    once(( spoken_of(Class, Number, _) ; Number = Said )),
    ignore(Number = pl).

%!  passing(+Concept) is semidet.
%   It holds only of the things that are known now.
passing(best(_, _, _, _)).
passing(every(_, _)).
passing(shared(_, _)).
passing(amount_of(_, _)).
passing(compared(_, _, Other)) :- Other \= same(_).

had(antall(ubest(sg), klasse(Noun)), attribute(Noun)).
had(antall(Quantifier, klasse(Noun)), class(Noun)) :- memberchk(Quantifier, [ubest(pl), noen]).

said_of(denne(Thing), relasjon(Words, Phrase), _, [t(Thing, verdi(rel(Words)), Kind)]) :-      % "glad i hester"
    Phrase = antall(ubest(_), _),
    slot_filler(Phrase, skjer, Kind).
said_of(denne(Thing), Said, Concept, [Triple|Implied]) :-
    fact(Concept, Said, Thing, Triple),
    findall(Other, implied(Triple, Other), Implied).
said_of(eller(First, Second), _, Concept, [t(Both, minst, 1)]) :-
    phrase_concept(eller(First, Second), Subject),
    all_of([Subject, Concept], Both).
said_of(antall(alle, klasse(Class)), har(Phrase), _, [t(class(Class), har, Had)]) :-
    had(Phrase, Had).
said_of(antall(Quantifier, Class), _, Concept, Triples) :-
    concept(Class, Subject),
    general(Quantifier, Subject, Concept, Triples).

fact(some(has(eier), same(Owner)), _, Thing, t(Owner, verdi(ting), Thing)) :- !.
fact(some(has(Noun), same(Value)), _, Thing, t(Thing, verdi(Noun), Value)) :- !.
fact(some(has(Noun), test(eq, Value)), _, Thing, t(Thing, verdi(Noun), Value)) :- !.
fact(some(of(Noun), same(Owner)), _, Thing, t(Owner, verdi(Noun), Thing)) :- !.
fact(compared(value(Noun), gt, same(Other)), _, Thing, t(Thing, over(Noun), Other)) :- !.
fact(compared(value(Noun), lt, same(Other)), _, Thing, t(Other, over(Noun), Thing)) :- !.
fact(Concept, Said, Thing, t(Thing, er_en, Told)) :-
    \+ occurs(Concept, _, _, compared(_, _, _)),
    Concept \= same(_),
    ( Said = også(_) -> Told = Concept ; exclusive(Concept, Told) ).

implied(t(Thing, verdi(Label), Other), t(Other, verdi(Label), Thing)) :-         % "nabo", "gift med"
    Other = name(_, _),
    ( Label = rel(Words) -> atomic_list_concat([Word|_], ' ', Words) ; Word = Label ),
    of_kind(Word, gjensidig).
implied(t(_, verdi(Qualified), _), t(class(Qualified), er, class(Attribute))) :-
    qualified_attribute(Attribute, _, Qualified).

general(alle, Subject, Concept, [t(Subject, er, Then)]) :- exclusive(Concept, Then).
general(ingen, Subject, Concept, [t(Subject, er, Then)]) :- opposite(Concept, Then).
general(bare, Subject, Concept, [t(Concept, er, Subject)]).
general(den(sg), Subject, Concept, [Triple]) :-
    conjuncts(Subject, Parts),
    (   select(some(of(Noun), same(Owner)), Parts, Others), Noun \== i
    ->  all_of([Concept|Others], Filler),
        Triple = t(Owner, er_en, some(has(Noun), Filler))
    ;   all_of([Subject, Concept], Both),
        Triple = t(Both, minst, 1)
    ).
general(ikke_alle, Subject, Concept, Triples) :- opposite(Concept, Opposite), general(noen, Subject, Opposite, Triples).
general(noen, Subject, Concept, Triples) :-
    (   conjuncts(Subject, Parts), member(class(Class), Parts), source(Class)
    ->  Triples = []                            % whether there are any is for the machine to say
    ;   general(minst(1), Subject, Concept, Triples)
    ).
general(minst(Count), Subject, Concept, [t(Both, minst, Count)]) :- Count > 0, all_of([Subject, Concept], Both).
general(høyst(Count), Subject, Concept, [t(Both, høyst, Count)]) :- all_of([Subject, Concept], Both).
general(nøyaktig(Count), Subject, Concept, Triples) :- general(mellom(Count, Count), Subject, Concept, Triples).
general(mellom(Least, Most), Subject, Concept, Triples) :-
    ( general(minst(Least), Subject, Concept, Lower) -> true ; Lower = [] ),
    general(høyst(Most), Subject, Concept, Upper),
    append(Lower, Upper, Triples).

%   The values told for an attribute are all its values: "har farge svart" rules out hvit.
exclusive(Concept, Exclusive) :-
    conjuncts(Concept, Parts),
    findall(not(some(has(Noun), not(Any))),
            ( bagof(Value, ( member(some(has(Noun), Value), Parts), Value \== top, value_concept(Value) ), Values),
              atom(Noun), \+ plain_label(Noun),
              \+ ( \+ attribute(Noun), has_members(Noun) ), \+ many_valued(Noun),
              any_of(Values, Any)
            ),
            Limits),
    all_of([Concept|Limits], Exclusive).

%   The word that the net has not met becomes a synonym of the one that it has.
sameness(navn(Key, Text, Style), navn(OtherKey, OtherText, OtherStyle), [t(New, samme_som, Thing)]) :- !,
    Left = navn(Key, Text, Style), Right = navn(OtherKey, OtherText, OtherStyle),
    (   taught_name(Right, Thing) -> \+ taught_name(Left, _), New = name(Key, Text)
    ;   taught_name(Left, Thing), New = name(OtherKey, OtherText)
    ).
sameness(Left, Right, Triples) :-
    concept(Left, First),
    concept(Right, Second),
    maplist(arg(1), [Left, Right, First, Second], [LeftStem, RightStem, LeftWord, RightWord]),
    (   LeftWord == RightWord -> Triples = []
    ;   \+ word(LeftWord, _) -> meant(Right, Second, Meant), Triples = [t(word(LeftStem), samme_som, Meant)]
    ;   \+ word(RightWord, _) -> meant(Left, First, Meant), Triples = [t(word(RightStem), samme_som, Meant)]
    ;   \+ attribute(LeftWord), \+ attribute(RightWord),
        Triples = [t(First, er, Second), t(Second, er, First)]
    ).

meant(klasse(Word), _, attribute(Word)) :- attribute(Word), !.
meant(egenskap(Word), _, property(Word)) :- !.
meant(_, Concept, Concept).
