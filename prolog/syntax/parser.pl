:- encoding(utf8).
:- module(parser, [parse/3, first_unreached/2, expected_next/2]).
:- use_module(sentences).
:- use_module(tokens).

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
    findall(Found, ( nth0(Index, Variants, Tokens), round(Index, Tokens, Spent, Budget, Found) ), Rounds),
    partition(==(too_hard), Rounds, GivenUp, Lists),
    append(Lists, All),
    sort(1, @=<, All, Sorted),
    list_to_set(Sorted, Parses),
    (   member(Parse, Parses)
    ;   GivenUp \== [], throw(too_hard(Spent))
    ).

%   Every variant but the first costs one more.
round(Index, Tokens, Spent, Budget, Found) :-
    Start is Budget - min(Index, 1),
    Start >= 0,
    ( Index =:= 0 -> Work = 1_000_000 ; Work = 150_000 ),
    call_with_inference_limit(findall(Parse, limit(24, priced(Tokens, Start, Budget, Spent, Parse)), Parses),
                              Work,
                              Result),
    ( Result == inference_limit_exceeded -> Found = too_hard ; Found = Parses ).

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
    \+ member(token(Word, _, mark(reached, _)), Tokens),
    \+ member(token(_, _, mark(reached, _)), After), !.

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
