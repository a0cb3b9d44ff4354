:- encoding(utf8).
:- module(nb_modifiers, [modifiers//3, modifier//2, place//1]).

:- use_module('../../../net/net', [label/1, link/5, member_of/3, word/2]).
:- use_module('../../../net/relevance', [owner_in/3]).
:- use_module('../../../net/schema', [column/4, file_source/1, source/1]).
:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/lexicon', [scale/3]).
:- use_module('../../../terms/trees', [conjoined/2, description/2, head_words/2, neither/2, owned/3, ranks/1]).
:- use_module('../../common/terminals',
              [charge//1, maybe//1, one_of//2, remembered//3, sense//1, sign//1, verb//1, word//1]).
:- use_module(dates, [time_period//1]).
:- use_module(degrees, [superlative//1]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2, particular//2]).
:- use_module(nouns, [noun//3]).
:- use_module(predicates,
              [adverbial/3, adverbs//1, complements//3, event//1, gap//3, short_predicate//2, verb_phrases//2]).
:- use_module(series, [series//2]).

/** <module> What may follow a noun: clauses, owners, places and orderings
*/

%!  modifiers(+Head, +Description0, -Description)// is nondet.
%   A modifier goes with the nearest noun that it makes sense for.
modifiers(Head, Description0, Description) -->
    modifier(Head, Modifier),
    {   Modifier = has_av(Among), ranks(Description0), among(Head, Among)
    ->  conjoined([Description0, lik(Among)], Description1)
    ;   (   Modifier = has_av(Owner)
        ;   Modifier = i(Place), needs_an_owner(Head), owner_in(Head, Place, Owner)
        ),
        owned(Description0, Owner, Owned), Owned \= både(_, has_av(_))
    ->  Description1 = Owned
    ;   Description0 == ting
    ->  Description1 = Modifier
    ;   conjoined([Description0, Modifier], Description1)
    },
    modifiers(Head, Description1, Description).
modifiers(_, Description, Description) --> [].

%   "hovedstaden i Norge" is Norway's; "byene i Norge" are only there.
needs_an_owner(Noun) :- attribute(Noun).
needs_an_owner(Noun) :- column(_, Noun, _, _), \+ source(Noun), \+ member_of(_, Noun, _).
needs_an_owner(Noun) :- label(Noun), \+ link(_, i, _, _, _).

%   "den største av dem", "den eldste filen av alle filene"
among(ting, Phrase) :- Phrase \= navn(_, _, _).
among(Head, antall(_, Description)) :- head_words(Description, [Head]).
among(Head, pronomen(de)) :- \+ attribute(Head).

%!  modifier(+Head, -Description)// is nondet.
modifier(Head, Description) -->
    remembered(modifier(Head), postmodifier(Head), Description).

postmodifier(Head, Description) -->
    maybe(sign(',')),
    series(relative_clause(Head), Tree),
    % not an owner
    { description(Tree, Said), ( Said = i(_) -> Description = både(Said, ting) ; Description = Said ) },
    maybe(sign(',')).
postmodifier(Head, Description) -->
    series(with_or_without(Head), Tree),
    { description(Tree, Description) }.
postmodifier(Head, Description) -->
    ( maybe(sign(',')), word(men), charge(1) | [] ),
    ( word(ikke), charge(1), { Description = ikke(Short) } | { Description = Short } ),
    short_predicate(Head, Short).
postmodifier(Head, Description) -->
    one_of([til, av, fra, på, for, hos, blant], Preposition),
    ( { Preposition == for, source(Head) } -> charge(1) ; [] ),
    particular(_, Phrase),
    {   memberchk(Preposition, [fra, av]), \+ attribute(Head), \+ column(_, Head, _, _), \+ source(Head),
        ( word(rel(Preposition), _) -> \+ label(Head) ; Preposition == fra, word(Head, klasse) )
    ->  Description = relasjon(Preposition, Phrase)
    ;   Description = has_av(Phrase)
    }.
postmodifier(Head, verdiav(når, lik, verdi(time(Period)))) -->         % "filer fra i går"
    { Head \== ting },
    word(fra),
    ( time_period(Period) | sense(number(Year)), { between(1000, 9999, Year), Period = year(Year) } ).
postmodifier(_, topp(Direction, alle, Measure)) -->                     % "sortert etter størrelse, minst først"
    maybe(sign(',')),
    (   word(sortert), word(etter), ( noun(klasse(Attribute), _, _) | event(Attribute) ),
        { Attribute == dato, file_source(_) -> Measure = når ; Measure = Attribute },
        (   { Direction = opp }
        |   first_in_order(Way, Scale), { direction_on(Measure, Scale, Way, Direction) }
        )
    |   word(sortert), first_in_order(Direction, Measure)
    |   first_in_order(Direction, Measure), charge(1)
    ).
postmodifier(_, ikke(Description)) -->
    maybe(sign(',')),
    ( word(utenom) | word(men), word(ikke), charge(2) ),
    ( noun_phrases(_, Phrase), { Description = lik(Phrase) } | maybe(one_of([de, dem], _)), place(Description) ),
    maybe(sign(',')).

first_in_order(Direction, skala(Adjective)) -->
    maybe(sign(',')), maybe(word(med)), maybe(one_of([den, de], _)),
    superlative(topp(Direction, 1, skala(Adjective))),
    word(først).

%   "nyest" is the least alder, but the latest dato.
direction_on(Measure, skala(Adjective), Way, Direction) :-
    ( Measure == når -> Attribute = dato ; Attribute = Measure ),
    ( scale(Adjective, Attribute, Found) -> Direction = Found ; Direction = Way ).

relative_clause(Head, Description) -->
    word(som),
    verb_phrases(Head, Description).
relative_clause(_, Description) -->                                 % "som Ida har", "jeg har"
    ( word(som) | charge(1) ),
    noun_phrase(_, Subject),
    adverbs(Before), verb(Verb), adverbs(After),
    gap(Verb, Subject, Having),
    { append(Before, After, Adverbs), adverbial(Adverbs, Having, Description) }.

with_or_without(Head, Description) -->
    word(med),
    complements(ha, Head, Description).
with_or_without(Head, Description) -->
    word(uten),
    complements(ha, Head, Having),
    { neither(Having, Description) }.

%!  place(-Description)// is nondet.
%   "i bilder", "under /etc", "direkte i dokumenter", "her"
place(Description) -->
    ( word(direkte), { Description = direkte_i(Place) } | { Description = i(Place) } ),
    (   word(her), { Place = pronomen(her) }
    |   word(der), { Place = pronomen(der) }
    |   one_of([i, under], _), series(location, Place)
    ).
place(ikke(i(Place))) --> word(utenfor), series(location, Place).

location(navn(Key, Text, plain)) --> sense(folder(Key, Text)).
location(navn('.', '.', file)) --> sign('.').
location(Place) -->
    noun_phrase(_, Place),
    ( { Place = antall(ubest(_), klasse(_)) } -> charge(1) ; [] ).
