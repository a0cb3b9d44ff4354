:- encoding(utf8).
:- module(nb_comparing, [valued//4, ranking//4, latest//1, sorted//1, time//3]).

:- use_module('../../../net/schema', [column/4, role/3, searched/1, whole_source/1]).
:- use_module('../../../terms/lexicon', [mark/3, measure/2, scale/3]).
:- use_module('../../../terms/trees', [members/3, qualified_attribute/3]).
:- use_module('../../common/speech/phrase_parts', [listed//4]).
:- use_module('../../common/speech/rephrasing', [plain_parts/2]).
:- use_module('../../common/speech/styles', [dated/1, style/5]).
:- use_module('../../common/speech/usage', [adjective_for/3, digits/1, ordinary_name/1, participle/1, substance/1]).
:- use_module(naming_phrases, [noun_phrase//2]).
:- use_module(nominals, [nominal//3]).

/** <module> Saying values, comparisons and superlatives
*/

%!  valued(+Attribute, +Order, +Standard, +Next)// is semidet.
valued(Attribute, Order, Standard, Next) -->
    { style(Attribute, Order, Standard, Style, _) },
    styled(Style, Attribute, Order, Standard, Next).

styled(topic, _, _, Topics, Next) --> [noe, om], standard(om, Topics, Next).
styled(comparative(Adjective), Attribute, _, Standard, Next) -->
    [adjective(Adjective, komp), enn], standard(Attribute, Standard, Next).
styled(at_least_as(Adjective), Attribute, _, Standard, Next) -->
    [minst], styled(as(Adjective), Attribute, _, Standard, Next).
styled(as(Adjective), Attribute, _, Standard, Next) -->
    [like, adjective(Adjective, pos), som], standard(Attribute, Standard, Next).
styled(in_that_case(Style), Attribute, _, Standard, Next) -->
    styled(Style, Attribute, _, Standard, Next), ['med hensyn til store bokstaver'].
styled(text_part(Words), Attribute, _, Standard, _) -->
    standard(tekst, Standard, end), Words, [noun(Attribute, 'best-sing')].
styled(count, antall(Class), Order, Standard, Next) -->
    { memberchk(Order-Before-After, [over-[flere]-enn, under-[færre]-enn, lik-[like, mange]-som]),
      plain_parts(Class, Parts)
    },
    Before, nominal(Parts, pl, end),
    ( { Standard == hverandre } -> [] ; [After], standard(antall, Standard, Next) ).
styled(other, Attribute, Order, Standard, Next) -->
    (   { Standard == hverandre }
    ->  ( { Order == lik } -> [samme] ; [agreeing(forskjellig, Attribute)] ), attribute(Attribute)
    ;   { amount_words(Attribute, More, Less),
          memberchk(Order-Before-After,
                    [lik-[samme]-som, ulik-[agreeing(en, Attribute), agreeing(annen, Attribute)]-enn,
                     over-[More]-enn, under-[Less]-enn])
        },
        Before, attribute(Attribute), [After], standard(Attribute, Standard, Next)
    ).
styled(event, Attribute, Order, Standard, Next) --> [Attribute], time(Order, Standard, Next).
styled(value, Qualified, Order, Standard, _) -->
    { qualified_attribute(Attribute, Word, Qualified) }, !,
    styled(value, Attribute, Order, Standard, end), [i, Word].
styled(value, Attribute, Order, Standard, Next) -->
    (   { Attribute == selv } -> []
    ;   { searched(Attribute), sub_term(text(_, _), Standard) }
    ->  [noun(Attribute, 'best-sing')]
    ;   attribute(Attribute)
    ),
    (   { dated(Standard) } -> time(Order, Standard, Next)
    ;   { Order == omtrent } -> standard(Attribute, Standard, end), ['uten hensyn til store bokstaver']
    ;   { Order == mellom, Standard = og(verdi(quantity(Low, Unit)), verdi(quantity(High, Unit))) }
    ->  [mellom, amount(Low), og, value(quantity(High, Unit))]
    ;   ( { Order == lik, \+ ( Attribute == selv, Standard \= verdi(_) ) } -> [] ; [Order] ),
        standard(Attribute, Standard, Next)
    ).

attribute(Attribute) -->
    ( { mark(Attribute, flertall, _) } -> [noun(Attribute, 'ubest-pl')] ; [noun(Attribute, 'ubest-sing')] ).

amount_words(Attribute, More, Less) :-
    ( substance(Attribute) -> More-Less = mer-mindre ; More-Less = høyere-lavere ).

%!  time(+Order, +Standard, +Next)// is semidet.
time(Order, verdi(time(point(Count, Unit))), _) --> !,
    { memberchk(Order-Words, [under-[mer, enn], over-[mindre, enn], høyst-[minst], minst-[høyst]]) },
    [for], Words, [value(quantity(Count, Unit)), siden].
time(Order, Standard, Next) -->
    (   { Order \== lik }
    ->  { memberchk(Order-Word, [under-før, over-etter, minst-siden, høyst-innen, mellom-mellom, ulik-ulik]) },
        [Word]
    ;   { Standard = verdi(time(Period)),
          memberchk(Period-Word, [year(_)-i, month(_, _)-i, month_of(_)-i, weekday(_)-på])
        }
    ->  [Word]
    ;   []
    ),
    standard(dato, Standard, Next).

standard(Attribute, verdi(Value), _) --> !, value(Attribute, Value).
standard(_, som(Phrase), Next) --> !, noun_phrase(Phrase, Next).
standard(_, denne(the(Source, Key)), _) --> { \+ role(Source, path, _), \+ whole_source(Source) }, !,
    [text(Key)].
standard(_, denne(name(Key, Text)), _) --> { Key \== jeg, \+ ordinary_name(Key) }, !, [label(Text)].
standard(Attribute, Series, Next) -->
    { Series =.. [Kind, _, _], memberchk(Kind-Conjunction, [og-og, både-og, eller-eller]) }, !,
    { Conjunction == og -> members([og, både], Series, Members) ; members([eller], Series, Members) },
    listed(standard(Attribute), Members, Conjunction, phrase-Next).
standard(_, Phrase, Next) --> noun_phrase(Phrase, Next).

value(Attribute, text(_, Text)) --> !,
    (   { memberchk(Attribute, [tekst, om]) ; searched(Attribute) } -> [quoted(Text)]
    ;   { column(_, Attribute, text, _), digits(Text) } -> [Text]
    ;   [text(Text)]
    ).
value(_, regex(Text)) --> !, [regex, quoted(Text)].
value(_, pattern(_, Text)) --> !, [pattern(Text)].
value(Attribute, Number) --> { number(Number), measure(Attribute, _) }, !, [amount(Number)].
value(_, Value) --> [value(Value)].

%!  ranking(+Direction, +Rank, +Measure, +Next)// is semidet.
%   A count of winners is said elsewhere: "de tre ...", "hvilke tre ...".
ranking(Direction, Rank, Measure, Next) -->
    ( { Rank == nest } -> [nest] ; { Rank == 1 } ),
    (   { Measure = antall(Class) }
    ->  { plain_parts(Class, Parts) }, either(Direction, flest, færrest), nominal(Parts, pl, Next)
    ;   { Measure == navn } -> [alfabetisk], latest(Direction)
    ;   { adjective_for(Measure, Direction, Adjective) } -> [adjective(Adjective, sup)]
    ;   { participle(Measure) } -> latest(Direction), [Measure]
    ;   { substance(Measure) } -> either(Direction, mest, minst), attribute(Measure)
    ;   either(Direction, høyest, lavest), attribute(Measure)
    ).

%!  sorted(+Part)// is det.
sorted(topp(opp, alle, navn)) --> !, [',', i, omvendt, alfabetisk, rekkefølge].
sorted(topp(Direction, alle, Measure)) -->
    [',', sortert, etter],
    ( { participle(Measure) } -> [Measure] ; attribute(Measure) ),
    (   { Direction == opp } -> []
    ;   { adjective_for(Measure, ned, Adjective) ; scale(Adjective, Measure, ned) ; Adjective = lav }
    ->  [',', adjective(Adjective, sup), først]
    ).

%!  latest(+Direction)// is det.
latest(Direction) --> either(Direction, sist, først).

either(opp, Word, _) --> [Word].
either(ned, _, Word) --> [Word].
