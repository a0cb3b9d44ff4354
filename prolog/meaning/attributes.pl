:- encoding(utf8).
:- module(attributes, [measure_for/5, value_sorts/1, flipped_order/3, attribute_type/3, checked_value//4, as_value/3]).

:- use_module('../net/net', [declared/4, label/1, label_unit/2, link/5, word/2]).
:- use_module('../net/relevance', [fit/4, sort_sources/2, taught_sorts/1]).
:- use_module('../net/schema', [column/4, role/3, source/1]).
:- use_module('../net/taxonomy', [has_members/1, species/1]).
:- use_module('../terms/calendar', [fixed/2, recurring/1]).
:- use_module('../terms/lexicon', [dated_by/2, measure/2, of_kind/2, scale/3, unit/3]).
:- use_module('../terms/values', [dimension/2, literal/1]).

/** <module> Which attribute is meant, and whether a value suits it

"Større", "over 5 MB" and "når" name no attribute. The lexicon lists those that
they can stand for, and the net says which of them the thing has.
*/

%!  measure_for(+Vague, +Standard, +Sorts, -Attribute, -Way) is semidet.
%   Way is `reversed` when more of the adjective is less of the attribute.
%   If none of the candidates suits Sorts, gives the main one.
measure_for(Vague, _, Sorts, selv, same) :-
    ( Vague == selv ; Vague = skala(_) ),
    value_sorts(Sorts),
    \+ ( Vague = skala(Adjective), scale(Adjective, Attribute, _), fit(har, Attribute, Sorts, strict) ), !.
measure_for(Vague, Standard, Sorts, Attribute, Way) :-
    \+ ( Vague == selv, given(Standard, Number), number(Number), \+ taught_sorts(Sorts) ),   % an age needs its unit
    findall(Each, ( candidate(Vague, Standard, Each), \+ only_for_the_machine(Each, Sorts) ), Candidates),
    (   member(Wanted, [strict, loose]),
        member(Attribute-Way, Candidates),
        known(Attribute),
        \+ ( Wanted == loose, dated(Standard), Attribute \== dato, label(Attribute) ),     % a party has no bursdag
        fit(har, Attribute, Sorts, Wanted)
    ->  true
    ;   Vague \== mye, Candidates = [Attribute-Way|_]
    ).

%   A meeting that is on Tuesday was not modified then.
only_for_the_machine(Attribute-_, Sorts) :-
    Attribute \== dato, column(_, Attribute, time, _), taught_sorts(Sorts), \+ label(Attribute),
    \+ ( declared(Class, _, Attribute, _), \+ source(Class) ).

known(Attribute) :- ( word(Attribute, _) ; dated_by(Attribute, Date), word(Date, _) ), !.

candidate(skala(Adjective), Standard, Attribute-Way) :-
    once(scale(Adjective, _, Main)),
    scale(Adjective, Attribute, Direction),
    ( Direction == Main -> Way = same ; Way = reversed ),
    ( dated(Standard) -> dated_by(_, Attribute) ; Way == same ).
candidate(skala(Adjective), Standard, Attribute-reversed) :-    % "eldst" goes by the one date that things have
    once(scale(Adjective, Main, _)), Main == alder,
    Standard \== value, \+ ( given(Standard, Value), Value \= time(_) ),
    findall(Label, ( label(Label), once(link(_, Label, Known, _, _)), Known = time(_) ), [Attribute]).
candidate(Vague, Standard, Attribute-same) :-
    memberchk(Vague, [selv, mye]),
    given(Standard, Value),
    (   Value = time(_) -> candidate(når, Standard, Attribute-same)
    ;   Value = quantity(_, Unit)
    ->  ( label_unit(Attribute, Unit) ; dimension(Value, Of), ( Of = per(Own, _) ; Own = Of ), measure(Attribute, Own) )
    ;   number(Value), Vague == selv, Attribute = alder
    ).
candidate(når, _, Attribute-same) :-
    (   member(Attribute, [dato, tidspunkt]), \+ column(_, Attribute, _, _)
    ;   column(_, Attribute, time, _)
    ;   label(Attribute), once(link(_, Attribute, Value, _, _)), Value = time(_)
    ;   Attribute = dato
    ).

dated(Standard) :- given(Standard, time(_)), !.

%   The standard's own values. Those in "enn filene som er endret i går" only describe the files.
given(verdi(Value), Value).
given(Series, Value) :-
    Series =.. [Conjunction, Left, Right],
    memberchk(Conjunction, [og, både, eller]),
    ( given(Left, Value) ; given(Right, Value) ).

%!  value_sorts(+Sorts) is semidet.
%   The phrase stands for amounts, such as "lønnen til Ola".
value_sorts(Sorts) :-
    member(Sort, Sorts),
    atom(Sort),
    (   column(_, Sort, Type, _), ( Type = number(_) ; Type == time )
    ;   label(Sort), once(link(_, Sort, Value, _, _)), literal(Value)
    ;   measure(Sort, _)
    ), !.

%!  flipped_order(+Way, +Order0, -Order) is det.
flipped_order(reversed, Order0, Order) :-
    memberchk(Order0-Order, [over-under, under-over, minst-høyst, høyst-minst, opp-ned, ned-opp]), !.
flipped_order(_, Order, Order).

%!  attribute_type(+Attribute, +Sorts, -Type) is det.
%   The type of the machine's column, or `taught`.
attribute_type(Attribute, Sorts, Type) :-
    (   sort_sources(Sorts, Sources), member(Source, Sources), column(Source, Attribute, Found, _)
    ->  Type = Found
    ;   Type = taught
    ).

%!  checked_value(+Attribute, +Type, +Value0, -Value)// is det.
checked_value(alder, _, Number, quantity(Number, år)) --> { number(Number) }, !.
checked_value(_, time, Year, time(year(Year))) --> { integer(Year), between(1000, 9999, Year) }, !.
checked_value(_, time, time(Period), time(Fixed)) --> { recurring(Period), fixed(Period, Fixed) }, !.
checked_value(_, text, Number, text(Text, Text)) --> { number(Number) }, !, { format(atom(Text), '~w', [Number]) }.
checked_value(Attribute, Type, Value, Value) -->
    { dimension(Value, Dimension) },
    ( { suits(Type, Attribute, Dimension) } -> [] ; [problem(wrong_unit(Attribute, Value))] ).

suits(text, _, tekst).
suits(time, _, dato).
suits(number(_), Attribute, tekst) :- role(_, words, Attribute).
suits(number(_), _, none).
suits(number(Unit), _, Dimension) :- unit(Unit, Dimension, _).
suits(taught, Attribute, Dimension) :-
    (   measure(Attribute, Own), Own \== data, ( unit(_, Dimension, _) ; Dimension == dato )
    ->  ( Own == Dimension ; Own == penger, memberchk(Dimension, [euro, dollar]) )
    ;   true
    ).


%!  as_value(+Said, +Attribute, -Having) is nondet.
%   "Alderen til Ola er 29" is "Ola har alder 29".
as_value(lik(Value), Attribute, verdiav(Attribute, lik, Standard)) :-
    ( Value = antall(_, detil(Attribute, Other)) -> Standard = som(Other) ; Standard = Value ).
as_value(verdiav(Vague, Order, Standard0), Attribute, verdiav(Attribute, Order, Standard)) :-
    ( Vague == selv ; Vague = skala(_), value_sorts([Attribute]) ),
    ( Standard0 = som(antall(_, detil(Attribute, Other))) -> Standard = som(Other) ; Standard = Standard0 ).
as_value(verdiav(navn, Order, Text), Attribute, verdiav(Attribute, Order, Text)) :-     % "sti som slutter på X"
    ( Attribute == navn ; column(_, Attribute, text, _) ), !.
as_value(verdiav(skala(_), Order, Standard), navn, verdiav(navn, Order, Standard)) :-   % "fem tegn langt"
    sub_term(quantity(_, Unit), Standard), unit(Unit, skrift, _), !.
as_value(egenskap(Adjective), Attribute, verdiav(Attribute, lik, navn(Adjective, Adjective, plain))) :-
    measure(Adjective, Attribute).
as_value(klasse(Kind), Attribute, verdiav(Attribute, lik, navn(Kind, Kind, plain))) :-   % "favorittretten er lasagne"
    species(Kind), \+ has_members(Attribute), \+ of_kind(Attribute, person).
as_value(ikke(Said), Attribute, ikke(Having)) :- as_value(Said, Attribute, Having).
as_value(også(Said), Attribute, også(Having)) :- as_value(Said, Attribute, Having).
as_value(Series, Attribute, verdiav(Attribute, Order, Values)) :-
    Series =.. [Junction, Left, Right],
    memberchk(Junction-Conjunction, [både-og, eller-eller]),
    as_value(Left, Attribute, verdiav(_, Order, First)),
    as_value(Right, Attribute, verdiav(_, Order, Second)),
    Values =.. [Conjunction, First, Second].
as_value(Series, Attribute, Both) :-                                    % "begynner på a og slutter på b"
    Series =.. [Junction, Left, Right], memberchk(Junction, [både, eller]),
    once(column(_, Attribute, text, _)),
    as_value(Left, Attribute, First), as_value(Right, Attribute, Second),
    Both =.. [Junction, First, Second].
