:- encoding(utf8).
:- module(parser, [parse/3, first_unreached/2, expected_next/2]).
:- use_module(senses).
:- use_module(sentences).

/** <module> The ways to read a sentence, likeliest first

The grammar is run with a growing budget. Most sentences are read within the
first, where only each word's cheapest senses take part; the unlikely readings
that make a parser slow are tried only when nothing else made sense.
*/

%!  parse(+Variants, +Most, -Parse) is nondet.
%   Variants are token lists: the sentence, and its rewritings by the verb table.
%   Parse is parse(Cost, Tree, Notes), with Cost at most Most. Throws too_hard if the work runs out first.
parse(Variants, Most, Parse) :-
    nextto(Spent, Budget, [-1, 0, 1, 2, 4, 7, 11, 18]),
    Budget =< Most,
    call_with_inference_limit(round(Variants, Spent, Budget, Parses), 1_500_000, Result),
    (   Result == inference_limit_exceeded
    ->  !, throw(too_hard(Spent))
    ;   member(Parse, Parses)
    ).

round(Variants, Spent, Budget, Parses) :-
    findall(Parse,
            ( nth0(Index, Variants, Tokens),
              Start is Budget - min(Index, 1),
              Start >= 0,
              limit(24, priced(Tokens, Start, Budget, Spent, Parse))
            ),
            Found),
    sort(1, @=<, Found, Sorted),
    list_to_set(Sorted, Parses).

priced(Tokens, Start, Budget, Spent, parse(Cost, Tree, Notes)) :-
    sentence(Tree, [ledger(Start, [])|Tokens], [ledger(Left, Reversed)]),
    Cost is Budget - Left,
    Cost > Spent,
    reverse(Reversed, Notes).

%!  first_unreached(+Tokens, -Word) is semidet.
%   The word after the last one that any attempt got past.
first_unreached(Tokens, Word) :-
    append(_, [token(Word, _, _)|After], Tokens),
    Tokens = [_|_],
    \+ member(token(Word, _, mark(reached)), Tokens),
    \+ member(token(_, _, mark(reached)), After), !.

%!  expected_next(+Words, -Senses) is det.
%   What the grammar would accept after Words.
expected_next(Words, Senses) :-
    tokens(Words, Tokens),
    Open = open([]),
    append(Tokens, [Open], Input),
    (   member(Budget, [1, 4]),
        call_with_inference_limit(\+ sentence(_, [ledger(Budget, [])|Input], _), 500_000, _),
        Open = open([_|_])
    ->  arg(1, Open, Senses)
    ;   Senses = []
    ).
