:- encoding(utf8).
:- module(saying, [verb_phrases//4, complement//3, verb_of/2, gap/4, adjective_for/3, participle/1]).
:- use_module('../semantics/net').
:- use_module('../semantics/trees').
:- use_module('../semantics/world').
:- use_module(naming_phrases).

/** <module> Saying what is said of something
*/

%!  verb_phrases(+Description, +Agreement, +Order, +Position)// is semidet.
%   Order is `main` ("er ikke") or `relative` ("som ikke er").
verb_phrases(Description, Agreement, Order, Position) -->
    (   { Description = eller(_, _) }
    ->  { members([eller], Description, Parts), Conjunction = eller }
    ;   { parts(Description, Parts0), with_heads(Parts0, Parts), Conjunction = og }
    ),
    joined(Parts, Conjunction, none, Agreement, Order, Position).

%   "en sulten hund" rather than "sulten og en hund"
with_heads(Parts0, Parts) :-
    (   Parts0 = [egenskap(_)|_],
        append(Adjectives, [klasse(Noun)|Others], Parts0),
        maplist(subsumes_term(egenskap(_)), Adjectives)
    ->  append(Adjectives, [klasse(Noun)], Kernel),
        conjoined(Kernel, Described),
        Parts = [nominal(Described)|Others]
    ;   Parts = Parts0
    ).

joined([Part|Parts], Conjunction, Previous, Agreement, Order, Position) -->
    { Parts == [] -> Here = Position ; Here = inside },
    (   { ( Part = eller(_, _) ; Part = både(_, _) ), with_heads_or_more(Part, Parts, Previous) }
    ->  ['('], verb_phrases(Part, Agreement, Order, last), [')']
    ;   { Part = både(_, _) }
    ->  verb_phrases(Part, Agreement, Order, Here)
    ;   { simple(Previous), simple(Part) }
    ->  complement(Part, Agreement, Here)
    ;   verb_phrase(Part, Agreement, Order, Here)
    ),
    (   { Parts == [] }
    ->  []
    ;   [Conjunction], joined(Parts, Conjunction, Part, Agreement, Order, Position)
    ).

with_heads_or_more(eller(_, _), _, _).
with_heads_or_more(både(Left, Right), _, _) :- parts(både(Left, Right), Parts), \+ with_heads(Parts, [_]).

simple(egenskap(_)).
simple(klasse(_)).

verb_phrase(Part, Agreement, Order, Position) -->
    { ( Part =.. [Adverb, Inner], memberchk(Adverb, [ikke, også]) -> Adverbs = [Adverb] ; Adverbs = [], Inner = Part ),
      verb_of(Inner, Verb)
    },
    ( { Order == relative } -> words(Adverbs), [Verb] ; [Verb], words(Adverbs) ),
    complement(Inner, Agreement, Position).

%!  verb_of(+Description, -Verb) is det.
verb_of(har(_), har) :- !.
verb_of(verdiav(Attribute, Order, Standard), Verb) :- !,
    ( ( Attribute == selv ; participle(Attribute) ; comparative(Attribute, Order, Standard, _) ) -> Verb = er ; Verb = har ).
verb_of(topp(Direction, _, Attribute), Verb) :- !,
    ( ( adjective_for(Attribute, Direction, _) ; participle(Attribute) ) -> Verb = er ; Verb = har ).
verb_of(_, er).

%!  participle(+Attribute) is semidet.
%   An attribute that is said with "er": født, endret.
participle(Attribute) :-
    atom(Attribute),
    sub_atom(Attribute, _, 1, 0, t),
    \+ sub_atom(Attribute, _, _, 0, punkt), \+ sub_atom(Attribute, _, _, 0, frist), \+ sub_atom(Attribute, _, _, 0, start),
    ( column(_, Attribute, time, _) ; scale(_, Attribute, ned), scale(_, Attribute, opp), \+ adjective_for(Attribute, _, _)
    ; link(_, Attribute, Value, _, _) -> Value = time(_)
    ), !.

%!  adjective_for(+Attribute, ?Direction, -Adjective) is semidet.
%   The first adjective whose main scale is Attribute.
adjective_for(selv, Direction, Adjective) :- !, memberchk(Direction-Adjective, [opp-høy, ned-lav]).
adjective_for(alder, ned, ny) :- column(_, alder, _, _), \+ label(alder), !.
adjective_for(Attribute, Direction, Adjective) :-
    scale(Adjective, Attribute, Direction),
    once(scale(Adjective, Main, _)),
    Main == Attribute, !.

comparative(Attribute, Order, Standard, Adjective) :-
    memberchk(Order-Direction, [over-opp, under-ned]),
    ( Standard = som(_) ; Standard = verdi(quantity(_, _)) ),
    adjective_for(Attribute, Direction, Adjective), !.

%!  gap(+Description, -Verb, -Subject, -Tail) is semidet.
%   Description is said with the thing itself as object: "(som) Ida har".
gap(has_av(Subject), har, Subject, []).
gap(ikke(has_av(Subject)), har, Subject, [ikke]).
gap(rommer(Subject), er, Subject, [i]).
gap(relasjon_fra(Relation, Subject), er, Subject, [Relation]).

%!  complement(+Description, +Agreement, +Position)// is semidet.
complement(egenskap(Adjective), Number-Noun, _) --> !,
    ( { Number == pl } -> [adjective(Adjective, pl)] ; [agreeing(Adjective, Noun)] ).
complement(Description, Number-_, Position) -->
    { Description = nominal(Class) ; ( Description = klasse(_) ; Description = detil(_, _) ), Class = Description }, !,
    { Number == pl -> Quantifier = ubest(pl) ; Quantifier = en },
    { Class = detil(_, _) -> Here = Position ; Here = last },
    noun_phrase(antall(Quantifier, Class), Here).
complement(har(Phrase), _, Position) --> !, object(Phrase, Position).
complement(lik(Phrase), _, Position) --> !, object(Phrase, Position).
complement(has_av(Phrase), _, Position) --> !, [til], object(Phrase, Position).
complement(direkte_i(Phrase), _, Position) --> !, [direkte, i], object(Phrase, Position).
complement(i(Phrase), _, Position) --> !, [i], object(Phrase, Position).
complement(på(Phrase), _, Position) --> !, [på], object(Phrase, Position).
complement(relasjon(Relation, Phrase), _, Position) --> !, [Relation], object(Phrase, Position).
complement(topp(Direction, Rank, Measure), _, Position) --> !,
    ( { Rank == 1 } -> [] ; { Rank == nest } -> [nest] ; [blant, de, value(Rank), med] ),
    superlative(Direction, Measure, Position).
complement(verdiav(Attribute, Order, Standard), _, Position) --> !, valued(Attribute, Order, Standard, Position).
complement(Description, _, Position) -->
    { gap(Description, Verb, Subject, Tail) }, !,
    enclosed(( [noe, som], noun_phrase(Subject, inside), [Verb], words(Tail) ), Position).
complement(Description, Agreement, Position) -->
    enclosed(( [noe], relative(Description, Agreement, last) ), Position).

enclosed(Words, last) --> !, Words.
enclosed(Words, _) --> ['('], Words, [')'].

%   A bare noun needs no parentheses before "og", since a verb follows.
object(Phrase, Position) -->
    { Phrase = antall(_, Class), parts(Class, Parts), \+ ( member(Part, Parts), \+ simple(Part) ) -> Here = last ; Here = Position },
    noun_phrase(Phrase, Here).

superlative(Direction, antall(Class), Position) --> !,
    ( { Direction == opp } -> [flest] ; [færrest] ),
    nominal(Class, pl, bare, Position).
superlative(Direction, Attribute, _) -->
    (   { adjective_for(Attribute, Direction, Adjective) } -> [adjective(Adjective, sup)]
    ;   { participle(Attribute) } -> ( { Direction == opp } -> [sist] ; [først] ), [Attribute]
    ;   { measure(Attribute, data) ; Attribute == cpu } -> ( { Direction == opp } -> [mest] ; [minst] ), bare_noun(Attribute)
    ;   ( { Direction == opp } -> [høyest] ; [lavest] ), bare_noun(Attribute)
    ).

bare_noun(Attribute) --> [noun(Attribute, 'ubest-sing')].

valued(om, _, Topics, _) --> !, [noe, om], standard(Topics, last).
valued(Attribute, Order, Standard, Position) -->
    { comparative(Attribute, Order, Standard, Adjective) }, !,
    [adjective(Adjective, komp), enn], standard(Standard, Position).
valued(Attribute, Order, Standard, _) -->
    { memberchk(Order-Where, [del-[], først-[først], sist-[sist]]) }, !,
    standard(Standard, last), words(Where), [i, noun(Attribute, 'best-sing')].
valued(antall(Class), Order, Standard, Position) --> !,
    { memberchk(Order-Before-After, [over-[flere]-enn, under-[færre]-enn, lik-[like, mange]-som]) },
    words(Before), nominal(Class, pl, bare, last),
    ( { Standard == hverandre } -> [] ; [After], standard(Standard, Position) ).
valued(Attribute, Order, Standard, Position) -->
    { Attribute \== selv, ( Standard = som(_) ; Standard == hverandre ) },
    { \+ ( participle(Attribute), memberchk(Order, [over, under]) ) }, !,
    { memberchk(Order-Before-After, [lik-[samme]-[som], ulik-[forskjellig]-[fra], over-[høyere]-[enn], under-[lavere]-[enn]])
    ->  Adjective = none
    ;   memberchk(Order-Direction, [minst-opp, høyst-ned]), adjective_for(Attribute, Direction, Adjective)
    },
    (   { Adjective == none }
    ->  words(Before), bare_noun(Attribute), ( { Standard == hverandre } -> [] ; words(After), standard(Standard, Position) )
    ;   [minst, like, adjective(Adjective, pos)], bare_noun(Attribute), [som], standard(Standard, Position)
    ).
valued(Attribute, Order, Standard, Position) -->
    (   { Attribute == selv } -> []
    ;   { participle(Attribute) } -> [Attribute]
    ;   { memberchk(Attribute, [tekst, ord]), Standard = verdi(text(_, _)) } -> [noun(Attribute, 'best-sing')]
    ;   { Attribute == rettighet } -> [noun(Attribute, 'ubest-pl')]
    ;   bare_noun(Attribute)
    ),
    (   { sub_term(time(Period), Standard) ; participle(Attribute), Period = none }
    ->  time_words(Order, Period, Standard, Position)
    ;   { Order == omtrent }
    ->  standard(Standard, last), ['uten hensyn til store bokstaver']
    ;   ( { Order == lik } -> [] ; [Order] ), standard(Standard, Position)
    ).

time_words(Order, point(Count, Unit), _, _) --> !,
    { memberchk(Order-Words, [under-[mer, enn], over-[mindre, enn], høyst-[minst], minst-[høyst]]) },
    [for], words(Words), [value(quantity(Count, Unit)), siden].
time_words(Order, Period, Standard, Position) -->
    (   { Order == lik }
    ->  ( { memberchk(Period, [year(_), month(_, _), month_of(_)]) } -> [i] ; [] )
    ;   { memberchk(Order-Word, [under-før, over-etter, minst-siden, høyst-innen, mellom-mellom, ulik-ulik]) }, [Word]
    ),
    standard(Standard, Position).

standard(verdi(text(_, Text)), _) --> !, [text(Text)].
standard(verdi(pattern(_, Text)), _) --> !, [pattern(Text)].
standard(verdi(Value), _) --> !, [value(Value)].
standard(som(Phrase), Position) --> !, object(Phrase, Position).
standard(denne(the(_, Key)), _) --> !, [text(Key)].
standard(Series, Position) -->
    { Series =.. [Conjunction, Left, Right], memberchk(Conjunction, [og, både, eller]) }, !,
    standard(Left, inside),
    ( { functor(Right, Conjunction, 2) } -> [','] ; { Conjunction == eller } -> [eller] ; [og] ),
    standard(Right, Position).
standard(Phrase, Position) --> noun_phrase(Phrase, Position).
