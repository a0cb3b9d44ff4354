:- encoding(utf8).
:- module(comparisons, [attribute_for/5, measure//6, ordered//2, standard//6]).

:- use_module('../net/net', [label/1, word/2]).
:- use_module('../net/relevance', [taught_sorts/1]).
:- use_module('../net/schema', [column/4, numbered_source/1, refers_to/2, role/3, several/2]).
:- use_module('../net/taxonomy', [attribute/1, many_valued/1]).
:- use_module('../terms/lexicon', [measure/2]).
:- use_module(attributes, [attribute_type/3, checked_value//4, measure_for/5, value_sorts/1]).
:- use_module(descriptions, [checked//4, relevant//5]).
:- use_module(patterns, [from_the_start/4, text_value/3]).
:- use_module(phrases, [checked_phrase//5]).

/** <module> The meaning check of an attribute and what it is compared with
*/

%!  attribute_for(+Vague, +Standard, +Sorts, -Attribute, -Way) is semidet.
attribute_for(Vague, Standard, Sorts, Attribute, Way) :-
    (   ( Vague = skala(_) ; memberchk(Vague, [selv, mye, når]) )
    ->  measure_for(Vague, Standard, Sorts, Attribute, Way)
    ;   Vague == plass, \+ taught_sorts(Sorts)
    ->  Way = same,
        (   member(Sort, Sorts), role(Sort, room, Room), \+ memberchk(Standard, [ting, value])
        ->  Attribute = Room
        ;   Attribute = størrelse
        )
    ;   Attribute = Vague, Way = same
    ).

%!  measure(+Measure0, +Standard, +Sorts, +Context, -Measure, -Way)// is nondet.
measure(antall(Class0), _, Sorts, In, antall(Class), same) --> !,
    checked(har(antall(ubest(pl), Class0)), Sorts, In, har(antall(_, Class))).
measure(Vague, Standard, Sorts, In, Attribute, Way) -->
    { attribute_for(Vague, Standard, Sorts, Attribute, Way) },
    (   { Attribute == selv }
    ->  []
    ;   { ( word(Attribute, klasse), \+ attribute(Attribute), \+ label(Attribute) ; many_valued(Attribute) )
        ->  Declared = class(Attribute)
        ; Declared = attribute(Attribute)
        },
        relevant(har, Attribute, Declared, Sorts, In)
    ).

%!  ordered(+Measure, +Sorts)// is det.
%   Names and owners cannot be greater or less.
ordered(Measure, Sorts) -->
    (   { atom(Measure), attribute_type(Measure, Sorts, Type), ( Type == text ; refers_to(Type, _) ) }
    ->  [problem(unordered(Measure))]
    ;   []
    ).

%!  standard(+Standard0, +Attribute, +Type, +Order, +Context, -Standard)// is nondet.
standard(hverandre, _, _, _, _, hverandre) --> !.
standard(som(Phrase0), Attribute, Type, _, In, som(Phrase)) --> !,
    {   Type == taught
    ->  Wanted = any
    ;   findall(Source, column(Source, Attribute, Type, _), Sources), Wanted = prefer(Sources)
    },
    checked_phrase(Phrase0, Wanted, In, Phrase, Other),
    (   { Attribute = antall(_) ; value_sorts(Other) }
    ->  []
    ;   relevant(har, Attribute, attribute(Attribute), Other, In)
    ).
standard(Series, Attribute, Type, Order, In, Checked) -->
    { Series =.. [Conjunction0, Left, Right], memberchk(Conjunction0, [og, både, eller]) }, !,
    standard(Left, Attribute, Type, Order, In, First),
    standard(Right, Attribute, Type, Order, In, Second),
    {   Conjunction0 == og, memberchk(Order, [lik, omtrent, først, sist]), one_value(Attribute, Type)
    ->  Conjunction = eller
    ;   Conjunction = Conjunction0
    },
    { Checked =.. [Conjunction, First, Second] }.
standard(Standard, _, Type, _, In, Phrase) -->
    { refers_to(Type, Source) }, !,
    row_as_value(Standard, Source, In, Phrase).
standard(verdi(Value0), Attribute, Type, _, _, verdi(Value)) --> !,
    checked_value(Attribute, Type, Value0, Value).
standard(navn(Key, Text, date(_, _, _)), Attribute, taught, _, _, verdi(text(Key, Text))) --> !,    % 30.02.2027
    [problem(wrong_unit(Attribute, text(Key, Text)))].
standard(navn(Key, Text, Style), Attribute, Type, Order, In, Standard) --> !,
    (   { Type == taught, memberchk(Order, [lik, ulik]), text_value(navn(Key, Text, Style), none, text(_, _)) }
    ->  { Attribute == eier -> Wanted = any ; Wanted = taught },
        checked_phrase(navn(Key, Text, Style), Wanted, In, Standard, Sorts),
        (   { Sorts == [], In = in(asks, _), Attribute \== navn, \+ measure(Key, Attribute) }
        ->  [warning(unknown_value(Text))]
        ;   []
        )
    ;   { ( Type == taught -> Style \== regex, Of = none ; Of = Attribute ),
          text_value(navn(Key, Text, Style), Of, Given), from_the_start(Attribute, Order, Given, Value0),
          Standard = verdi(Value) },
        checked_value(Attribute, Type, Value0, Value)
    ).
standard(Phrase0, Attribute, Type, Order, In, Standard) -->     % "forskjellig fra vekten til Brimi"
    { Phrase0 = antall(den(_), detil(Noun, Owner)), value_sorts([Noun]) }, !,
    { Noun == Attribute -> Other = Owner ; Other = Phrase0 },
    standard(som(Other), Attribute, Type, Order, In, Standard).
standard(Phrase0, _, Type, _, In, Phrase) -->
    { Type == taught },
    checked_phrase(Phrase0, any, In, Phrase, _).

%   No file has both type py and type c, so "og" means either.
one_value(Attribute, Type) :-
    ( memberchk(Type, [text, time, number(_)]) ; Type = ref(_) ),
    \+ several(_, Attribute),
    \+ role(_, text, Attribute),
    \+ role(_, words, Attribute), !.

row_as_value(verdi(Number), Source, _, denne(the(Source, Number))) --> !,
    { integer(Number), numbered_source(Source) }.
row_as_value(antall(Quantifier, ikke(Other)), Source, In, Phrase) --> !,       % "andre enn meg"
    checked_phrase(antall(Quantifier, både(klasse(Source), ikke(Other))), only([Source]), In, Phrase, _).
row_as_value(Standard, Source, In, Phrase) -->
    { \+ ( Standard = navn(_, _, number), numbered_source(Source) ) },
    checked_phrase(Standard, only([Source]), In, Phrase, _).
