:- encoding(utf8).
:- module(chains, [chains/2, bracketed/1, alternative_chain/3, chain/2, verb_of/2, dated/2, gap/5]).

:- use_module('../../../net/schema', [file_source/1]).
:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/lexicon', [mass_noun/1]).
:- use_module('../../../terms/trees', [conjoined/2, members/3, parts/2]).
:- use_module('../own_rules', [own//1]).
:- use_module(phrase_parts, [named_place/1]).
:- use_module(rephrasing, [fronted/1, modified/1, open_last/2, trailing/1]).
:- use_module(styles, [rank_verb/3, starts_with_attribute/1, value_verb/4]).
:- use_module(usage, [participle/1]).

/** <module> Which parts of a description can share a verb
*/

chains(Description, Chains) :-
    parts(Description, Parts0),
    with_noun(Parts0, Parts1),
    partition(bracketed, Parts1, Bracketed, Free),
    partition(trailing, Free, Open, Closed0),
    partition(subsumes_term(has_av(denne(name(_, _)))), Closed0, Whose, Closed),
    append([Whose, Closed, Bracketed, Open], Parts),
    grouped(Parts, Chains).

%   "en sulten hund" rather than "sulten og en hund". Only a noun phrase can count or sort its winners.
with_noun(Parts0, Parts) :-
    (   member(topp(_, Rank, _), Parts0), Rank \== 1, Rank \== nest
    ->  conjoined(Parts0, Description),
        Parts = [lik(antall(den(pl), Description))]
    ;   selectchk(klasse(Noun), Parts0, Rest), \+ mass_noun(Noun),
        partition(fronted_for(Noun), Rest, Fronted, Others), Fronted \== []
    ->  Parts = [nominal([klasse(Noun)|Fronted])|Others]
    ;   Parts = Parts0
    ).

fronted_for(Noun, Part) :-
    ( file_source(Noun) -> fronted(Part) ; Part = egenskap(_) ; Part = i(denne(name(_, _))), \+ attribute(Noun) ).

bracketed(eller(Left, Right)) :- \+ alternative_chain(eller(Left, Right), _, _).

alternative_chain(Description, Parts, Verb) :-
    members([eller], Description, Members),
    open_last(Members, Parts),
    chain(Parts, Verb).

grouped([], []).
grouped([Part|Parts], Chains) :-
    grouped(Parts, Later),
    (   Later = [[Following|More]|Others], chain([Part, Following], _)
    ->  Chains = [[Part, Following|More]|Others]
    ;   Chains = [[Part]|Later]
    ).

%!  chain(+Parts, ?Verb) is semidet.
%   Parts can follow one Verb.
chain([Last], Verb) :- !,
    functor(Last, Name, _),
    \+ memberchk(Name, [ikke, også, eller, både, gjør]),
    verb_of(Last, Verb).
chain([Part, Following|Parts], Verb) :-
    verb_of(Part, Verb),
    once(leaves_alone(Part, Following)),
    chain([Following|Parts], Verb).

leaves_alone(egenskap(_), Following) :- Following \= nominal(_), Following \= detil(_, _).
leaves_alone(klasse(_), Following) :- Following \= lik(_), Following \= detil(_, _).
leaves_alone(lik(denne(_)), lik(denne(_))).
leaves_alone(has_av(denne(name(_, _))), Following) :- Following \= lik(_), Following \= detil(_, _).
leaves_alone(Part, Following) :-
    ( named_place(Part) ; Part = relasjon(_, Other), named(Other) ; Part = verdiav(_, _, som(Other)), named(Other) ),
    ( Following = i(_) ; Following = direkte_i(_) ; Following = relasjon(_, _) ; starts_with_attribute(Following) ).
leaves_alone(har(Phrase), Following) :-
    \+ modified(Phrase),
    (   Following = har(Other)
    ->  \+ ( quantified_by(Other, [noen, ubest(_)]),
             Phrase = antall(_, _), \+ quantified_by(Phrase, [en, noen, ubest(_)]) )
    ;   starts_with_attribute(Following)
    ).
leaves_alone(verdiav(Attribute, _, Standard), Following) :-
    atom(Attribute), Attribute \== om,
    ( Standard = verdi(_) ; Standard = denne(_) ),
    ( starts_with_attribute(Following) ; Following = har(antall(en, _)) ; Following = egenskap(_) ; Following = i(_) ).

named(denne(_)).
named(en(_, _)).

quantified_by(antall(Quantifier, _), Quantifiers) :- memberchk(Quantifier, Quantifiers).

%!  verb_of(+Part, -Verb) is det.
verb_of(Part, Verb) :-
    (   Part = har(Phrase) -> ( dated(Phrase, _) -> Found = er ; Found = har )
    ;   Part = verdiav(Attribute, Order, Standard) -> value_verb(Attribute, Order, Standard, Found)
    ;   Part = topp(Direction, _, Measure) -> rank_verb(Direction, Measure, Found)
    ;   Found = er
    ),
    Verb = Found.

dated(antall(ubest(sg), klasse(Event)), Event) :- participle(Event).

%!  gap(+Part, -Adverbs, -Verb, -Subject, -Tail) is semidet.
%   Part is said with the thing itself as object: "(som) Ida har", "(som) Kari ikke er gift med".
gap(has_av(Subject), [], har, Subject, []).
gap(rommer(Subject), [], er, Subject, [i]).
gap(relasjon_fra(Relation, Subject), [], er, Subject, [Relation]).
gap(Action, [], Verb, Subject, Tail) :-
    Action = gjør(_, _, _), own(action_gap(Action, Verb, Subject, Tail), [], []).
gap(ikke(Part), [ikke], Verb, Subject, Tail) :- gap(Part, [], Verb, Subject, Tail).
