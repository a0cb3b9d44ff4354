:- encoding(utf8).
:- module(degrees,
          [ comparison//1, comparative//2, measure_phrase//1, superlative//1, strict/2, latest//1, intensifier//0
          ]).

:- use_module('../../../net/net', [exceeds/4, word/2]).
:- use_module('../../../net/schema', [reported/3]).
:- use_module('../../../terms/lexicon', [mark/3, scale/3]).
:- use_module('../terminals', [marked//2, maybe//1, next_word//1, sense//1, word//1, written//1, written_as//1]).
:- use_module(amounts, [bounded_amount//2]).
:- use_module(being, [event//1]).
:- use_module(having, [standard//1]).

/** <module> Comparatives, superlatives and measures
*/

%!  comparison(-Description)// is nondet.
%   "større enn 5 MB", "eldre enn Åse", "like tung som Pus"
comparison(verdiav(skala(Adjective), Order, Standard)) -->
    comparative(Adjective, Direction),
    (   word(eller), word(lik), maybe(word(med)), { inclusive(Direction, Order) }
    |   word(enn), { strict(Direction, Order) }
    ),
    standard(Standard).
comparison(verdiav(skala(Adjective), Order, Standard)) -->
    ( word(minst), { AtLeast = true } | [] ),
    word(like), sense(degree(Adjective, pos)), word(som),
    { var(AtLeast) -> Order = lik ; once(scale(Adjective, _, Direction)), inclusive(Direction, Order) },
    standard(Standard).
comparison(verdiav(Quality, over, Standard)) -->                        % "mykere enn ull"
    degree_of(komp, Quality), word(enn), standard(Standard), { Standard = som(_) }.

%   An adjective with no scale in the lexicon is its own: "myk" has mykhet.
degree_of(Degree, Quality) -->
    { memberchk(Degree-Word-Forms, [komp-mer-[komp], sup-mest-[sup, 'best-sup']]) },
    ( { Wanted = Forms } | word(Word), { Wanted = [pos, nøyt, pl] } ),
    next_word(word(_, _, _, _, lower, Readings)),
    { once(( member(r(Adjective, adj, Form, Source), Readings), memberchk(Form, Wanted), Source \== guess )),
      Source \= spelling(_, _), \+ scale(Adjective, _, _), \+ reported(_, Adjective, _),
      atom_concat(Adjective, het, Quality)
    }.

%!  comparative(-Adjective, -Direction)// is nondet.
comparative(Adjective, Direction) -->
    ( sense(degree(Adjective, komp)) | word(mer), sense(degree(Adjective, pos)) ),
    { scale(Adjective, _, Direction) -> true }.

%!  strict(?Direction, ?Order) is nondet.
strict(opp, over).
strict(ned, under).
inclusive(opp, minst).
inclusive(ned, høyst).

%!  measure_phrase(-Description)// is nondet.
%   "35 år gammel", "over 2 meter høy"
measure_phrase(verdiav(skala(Adjective), Order, Standard)) -->
    bounded_amount(Order, Standard),
    { \+ ( Standard = verdi(Number), number(Number) ) },
    sense(degree(Adjective, pos)).

%!  superlative(-Description)// is nondet.
%   "størst", "nest eldste", "sist endret"
superlative(Description) -->
    ( word(nest), { Rank = nest } | maybe(written(aller)), { Rank = 1 } ),
    extreme(Direction, Measure),
    { Description = topp(Direction, Rank, Measure) }.

extreme(Direction, skala(Adjective)) -->
    ( sense(degree(Adjective, sup)) | word(mest), sense(degree(Adjective, pos)) ),
    { scale(Adjective, _, Direction) -> true }.
extreme(Direction, Attribute) -->
    ( latest(Direction), event(Attribute) | event(Attribute), latest(Direction) ).
extreme(opp, Quality) -->
    { exceeds(_, _, _, _) -> true }, degree_of(sup, Quality), { word(Quality, _) }.
extreme(opp, alder) -->                                         % "endret for lengst siden"
    maybe(event(endret)), maybe(word(for)), sense(degree(lang, sup)), word(siden).
extreme(Direction, hyppighet) -->                                       % "vanligst"
    ( marked(hyppighet, Direction) | word(Word), { mark(Word, hyppighet, Direction) } ).
extreme(opp, når) -->
    word(siste).
extreme(ned, rekke) -->
    word(første).
extreme(Direction, navn) -->
    ( word(alfabetisk), latest(Direction) | latest(Direction), word(alfabetisk) ).

%!  intensifier// is semidet.
%   "helt (tom)"
intensifier --> written_as([helt, fullstendig]).

%!  latest(-Direction)// is semidet.
latest(opp) --> word(sist).
latest(ned) --> word(først).
