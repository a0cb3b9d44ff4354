:- encoding(utf8).
:- module(styles, [style/5, dated/1, value_verb/4, starts_with_attribute/1, rank_verb/3]).

:- use_module('../../../terms/lexicon', [scale/3]).
:- use_module('../../../terms/trees', [members/3]).
:- use_module(usage, [adjective_for/3, participle/1]).


/** <module> Whether a value is said with "is" or with "has", and in which way
*/

%   style(+Attribute, +Order, +Standard, -Style, -Verb)
style(om, _, _, topic, har) :- !.
style(antall(_), _, _, count, har) :- !.
style(Attribute, Order, Standard, comparative(Adjective), er) :-
    memberchk(Order-Direction, [over-opp, under-ned]),
    ( Standard = som(_) ; Standard = verdi(quantity(_, _)), Attribute \== selv ),
    adjective_for(Attribute, Direction, Adjective), !.
style(Attribute, Order, som(_), at_least_as(Adjective), er) :-
    memberchk(Order-Direction, [minst-opp, høyst-ned]),
    ( adjective_for(Attribute, Direction, Adjective) ; scale(Adjective, Attribute, Direction) ), !.
style(Attribute, nøyaktig(Order), Standard, in_that_case(Style), Verb) :- !,
    style(Attribute, Order, Standard, Style, Verb).
style(_, Order, _, text_part(Words), har) :-
    memberchk(Order-Words, [del-[i], først-[først, i], sist-[sist, i]]), !.
style(selv, _, _, value, er) :- !.
style(Attribute, Order, Standard, event, er) :-
    ( Standard = som(_) -> memberchk(Order, [over, under]) ; dated(Standard) ),
    participle(Attribute), !.
style(Attribute, lik, som(_), as(Adjective), er) :-
    participle(Attribute),
    scale(Adjective, Attribute, _), !.
style(_, _, Standard, other, har) :- ( Standard = som(_) ; Standard == hverandre ), !.
style(_, _, _, value, har).

dated(Standard) :- members([og, eller], Standard, [verdi(time(_))|_]).

%!  value_verb(+Attribute, +Order, +Standard, -Verb) is det.
value_verb(Attribute, Order, Standard, Verb) :- style(Attribute, Order, Standard, _, Found), Verb = Found.

%!  starts_with_attribute(+Part) is semidet.
%   Its first word cannot be taken for one more value or thing: "(har type py og) navn x", "(og) eldre enn 3 dager".
starts_with_attribute(verdiav(Attribute, Order, Standard)) :-
    Attribute \== selv,
    style(Attribute, Order, Standard, Style, _),
    memberchk(Style, [value, other, event, comparative(_)]).

%!  rank_verb(+Direction, +Measure, -Verb) is det.
rank_verb(Direction, Measure, Verb) :-
    ( ( Measure == navn ; adjective_for(Measure, Direction, _) ; participle(Measure) ) -> Verb = er ; Verb = har ).
