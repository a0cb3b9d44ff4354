:- encoding(utf8).
:- module(en_comparing, [valued//4, is_event/1, ranking//4, superlative//3, sorted//1, time//3]).

:- use_module('../../../net/schema', [column/4, role/3, searched/1, whole_source/1]).
:- use_module('../../../net/sources', [counts/2]).
:- use_module('../../../terms/lexicon', [mark/3, measure/2, scale/3]).
:- use_module('../../../terms/trees', [members/3]).
:- use_module('../../common/speech/phrase_parts', [listed//4]).
:- use_module('../../common/speech/rephrasing', [plain_parts/2]).
:- use_module('../../common/speech/styles', [style/5]).
:- use_module('../../common/speech/usage', [adjective_for/3, digits/1, ordinary_name/1, participle/1, substance/1]).
:- use_module(naming_phrases, [noun_phrase//2]).
:- use_module(nominals, [nominal//3]).

/** <module> Saying values, comparisons and superlatives
*/

%!  is_event(+Part) is semidet.
%   Part tells when something happened, and so is said in the past: "was modified today".
is_event(verdiav(Attribute, Order, Standard)) :- style(Attribute, Order, Standard, Style, _), Style == event.
is_event(topp(Direction, _, Measure)) :- \+ adjective_for(Measure, Direction, _), participle(Measure).

%!  valued(+Attribute, +Order, +Standard, +Next)// is semidet.
valued(Attribute, Order, Standard, Next) -->
    { style(Attribute, Order, Standard, Style, _) },
    styled(Style, Attribute, Order, Standard, Next).

styled(topic, _, _, Topics, Next) --> [something, about], standard(om, Topics, Next).
styled(comparative(Adjective), Attribute, _, Standard, Next) -->
    [adjective(Adjective, komp), than], standard(Attribute, Standard, Next).
styled(at_least_as(Adjective), Attribute, _, Standard, Next) -->
    [at, least], styled(as(Adjective), Attribute, _, Standard, Next).
styled(as(Adjective), Attribute, _, Standard, Next) -->
    [as, adjective(Adjective, pos), as], standard(Attribute, Standard, Next).
styled(in_that_case(Style), Attribute, nøyaktig(Order), Standard, Next) -->
    styled(Style, Attribute, Order, Standard, Next), [',', case, sensitive].
styled(text_part(_), Attribute, Order, Standard, _) -->
    { memberchk(Order-Words, [del-[in], først-[at, the, start, of], sist-[at, the, end, of]]) },
    standard(tekst, Standard, end), Words, [the, noun(Attribute, 'ubest-sing')].
styled(count, antall(Class), Order, Standard, Next) -->
    { plain_parts(Class, Parts) },
    (   { Standard == hverandre } -> [equally, many], nominal(Parts, pl, Next)
    ;   { Standard \= som(_), Order \== mellom }
    ->  bound(Order), standard(antall, Standard, end), nominal(Parts, pl, Next)
    ;   { against(Order, [more], [fewer], [as, many], Before, After) },
        Before, nominal(Parts, pl, end), [After], standard(antall, Standard, Next)
    ).
styled(other, Attribute, Order, hverandre, _) --> !,
    ( { Order == lik } -> [the, same] ; [a, different] ), attribute(Attribute).
styled(other, Attribute, Order, Standard, Next) -->
    (   { memberchk(Order-Before-After, [lik-[the, same]-as, ulik-[a, different]-from]) } -> []
    ;   { counts(_, Attribute) } -> { against(Order, [more], [fewer], [as, many], Before, After) }
    ;   { substance(Attribute) } -> { against(Order, [more], [less], [as, much], Before, After) }
    ;   { against(Order, [a, higher], [a, lower], [as, high, a], Before, After) }
    ),
    Before,
    ( { counts(_, Attribute), \+ memberchk(Order, [lik, ulik]) } -> [noun(Attribute, 'ubest-pl')]
    ; attribute(Attribute)
    ),
    [After], standard(Attribute, Standard, Next).
styled(event, Attribute, Order, Standard, Next) --> [adjective(Attribute, pos)], time(Order, Standard, Next).
styled(value, Attribute, Order, Standard, Next) -->
    (   { Attribute == selv } -> []
    ;   { searched(Attribute), sub_term(text(_, _), Standard) } -> [the, noun(Attribute, 'ubest-sing')]
    ;   attribute(Attribute)
    ),
    (   { members([og, eller], Standard, [verdi(time(_))|_]) } -> time(Order, Standard, Next)
    ;   { Order == omtrent } -> standard(Attribute, Standard, end), [ignoring, case]
    ;   { Order == mellom, Standard = og(verdi(quantity(Low, Unit)), verdi(quantity(High, Unit))) }
    ->  [between, amount(Low), and, value(quantity(High, Unit))]
    ;   ( { Order-Attribute == lik-selv, Standard \= verdi(_) } -> [equal, to] ; bound(Order) ),
        standard(Attribute, Standard, Next)
    ).

%   against(+Order, +More, +Less, +Equal, -Before, -After): the words around what is compared.
against(over, More, _, _, More, than).
against(under, _, Less, _, Less, than).
against(lik, _, _, Equal, Equal, as).
against(minst, _, _, Equal, [at, least|Equal], as).
against(høyst, _, _, Equal, [at, most|Equal], as).

bound(Order) -->
    { memberchk(Order-Words, [lik-[], ulik-[other, than], over-[over], under-[under], minst-[at, least],
                              høyst-[at, most], mellom-[between]])
    },
    Words.

attribute(Attribute) -->
    ( { mark(Attribute, flertall, _) } -> [noun(Attribute, 'ubest-pl')] ; [noun(Attribute, 'ubest-sing')] ).

time(Order, verdi(time(point(Count, Unit))), _) -->
    { memberchk(Order-Words, [under-[more, than], over-[less, than], høyst-[at, least], minst-[at, most]]) }, !,
    Words, [value(time(point(Count, Unit)))].
time(lik, eller(First, Second), Next) --> !, time(lik, First, phrase), [or], time(lik, Second, Next).
time(lik, verdi(time(Period)), _) --> !, preposition(Period), [value(time(Period))].
time(Order, Standard, Next) -->
    (   { memberchk(Order-Words, [under-[before], over-[after], minst-[since], høyst-[no, later, than]]) } -> Words
    ;   bound(Order)
    ),
    standard(dato, Standard, Next).

preposition(at(Day, _, _)) --> !, preposition(Day).
preposition(Period) -->
    { functor(Period, Kind, _) },
    (   { memberchk(Kind, [year, month, month_of, last]) } -> [in]
    ;   { memberchk(Kind, [date, day_of, weekday, stamp]) } -> [on]
    ;   { Kind == clock } -> [at]
    ;   []
    ).

standard(Attribute, Value, _) -->                                       % "has colour black"
    { ( Value = denne(name(Word, Word)) ; Value = verdi(text(Word, Word)) ), measure(Word, Attribute) }, !,
    [adjective(Word, pos)].
standard(Attribute, verdi(Value), _) --> !, value(Attribute, Value).
standard(_, som(Phrase), Next) --> !, noun_phrase(Phrase, Next).
standard(_, denne(the(Source, Key)), _) --> { \+ role(Source, path, _), \+ whole_source(Source) }, !, [text(Key)].
standard(_, denne(name(Key, Text)), _) --> { Key \== jeg, \+ ordinary_name(Key) }, !, [label(Text)].
standard(Attribute, Series, Next) -->
    { Series =.. [Kind, _, _], member(Kinds-Conjunction, [[og, både]-and, [eller]-or]), memberchk(Kind, Kinds) }, !,
    { members(Kinds, Series, Members) },
    listed(standard(Attribute), Members, Conjunction, phrase-Next).
standard(_, Phrase, Next) --> noun_phrase(Phrase, Next).

value(Attribute, text(_, Text)) --> { memberchk(Attribute, [tekst, om]) ; searched(Attribute) }, !, [quoted(Text)].
value(Attribute, text(_, Text)) --> !, ( { column(_, Attribute, text, _), digits(Text) } -> [Text] ; [text(Text)] ).
value(_, regex(Text)) --> !, [regex, quoted(Text)].
value(_, pattern(_, Text)) --> !, [pattern(Text)].
value(Attribute, Number) --> { number(Number), measure(Attribute, _) }, !, [amount(Number)].
value(_, Value) --> [value(Value)].

%!  ranking(+Direction, +Rank, +Measure, +Next)// is semidet.
%   A count of winners is said elsewhere: "the three ...", "which three ...".
ranking(Direction, Rank, Measure, Next) -->
    { memberchk(Rank, [1, nest]) },
    (   { Measure = antall(Class) }
    ->  { plain_parts(Class, Parts) }, [the], second(Rank), either(Direction, most, fewest), nominal(Parts, pl, Next)
    ;   { Measure == navn } -> [alphabetically], either(Direction, last, first)
    ;   { adjective_for(Measure, Direction, _) } -> [the], superlative(Direction, Rank, Measure)
    ;   { participle(Measure) } -> [adjective(Measure, pos)], second(Rank), either(Direction, last, first)
    ;   [the], second(Rank),
        ( { substance(Measure) } -> either(Direction, most, least) ; either(Direction, highest, lowest) ),
        attribute(Measure)
    ).

%!  superlative(+Direction, +Rank, +Measure)// is det.
%   Before a noun: "second largest", "last modified".
superlative(Direction, Rank, Measure) -->
    second(Rank),
    (   { adjective_for(Measure, Direction, Adjective) } -> [adjective(Adjective, sup)]
    ;   either(Direction, last, first), [adjective(Measure, pos)]
    ).

%!  sorted(+Part)// is det.
sorted(topp(opp, alle, navn)) --> !, [',', in, reverse, alphabetical, order].
sorted(topp(Direction, alle, Measure)) -->
    [',', sorted, by],
    ( { Measure = antall(Class) } -> { plain_parts(Class, Parts) }, [number, of], nominal(Parts, pl, end)
    ; attribute(Measure)
    ),
    (   { Direction == opp } -> []
    ;   { adjective_for(Measure, ned, Adjective) ; scale(Adjective, Measure, ned) ; Adjective = lav }
    ->  [',', adjective(Adjective, sup), first]
    ).

second(Rank) --> ( { Rank == nest } -> [second] ; [] ).

either(opp, Word, _) --> [Word].
either(ned, _, Word) --> [Word].
