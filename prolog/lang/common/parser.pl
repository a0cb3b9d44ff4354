:- encoding(utf8).
:- module(parser, [parse/4, expected_next/3, stuck/2]).

:- use_module(prices, [price/2]).

/** <module> The ways to read a sentence, likeliest first

The grammar is run with a growing budget. Most sentences are read within the
first, where only each word's cheapest senses take part; the unlikely readings
that make a parser slow are tried only when nothing else made sense.
*/

:- meta_predicate parse(3, +, +, -), expected_next(3, +, -).

%!  parse(:Grammar, +Variants, +Most, -Parse) is nondet.
%   Variants are token lists: the sentence, and the same with words that were written apart joined.
%   Parse is parse(Cost, Tree, Notes), with Cost at most Most. Throws too_hard if the work runs out first.
parse(Grammar, Variants, Most, Parse) :-
    Variants = [Tokens|_],
    work(0, Work),
    (   call_with_inference_limit(priced(Grammar, Tokens, 0, 0, -1, First), Work, Result)
    ->  ( Result == inference_limit_exceeded -> throw(too_hard(-1)) ; true ),
        (   Parse = First                       % it nearly always makes sense, so the others are not looked for yet
        ;   in_rounds([-1, 0, 1, 2, 4, 7, 11, 18], Grammar, Variants, Most, Parse), Parse \=@= First
        )
    ;   in_rounds([0, 1, 2, 4, 7, 11, 18], Grammar, Variants, Most, Parse)
    ).

work(Variant, Inferences) :- ( Variant =:= 0 -> Inferences = 3_000_000 ; Inferences = 150_000 ).

in_rounds(Budgets, Grammar, Variants, Most, Parse) :-
    nextto(Spent, Budget, Budgets),
    Budget =< Most,
    findall(Found, ( nth0(Index, Variants, Tokens), round(Grammar, Index, Tokens, Spent, Budget, Found) ), Rounds),
    partition(==(too_hard), Rounds, GivenUp, Lists),
    append(Lists, All),
    sort(1, @=<, All, Sorted),
    list_to_set(Sorted, Parses),
    (   member(Parse, Parses)
    ;   GivenUp \== [], throw(too_hard(Spent))
    ).

%   Every variant but the first has a price.
round(Grammar, Index, Tokens, Spent, Budget, Found) :-
    ( Index =:= 0 -> Start = Budget ; price(written_apart, Price), Start is Budget - Price ),
    Start >= 0,
    work(Index, Work),
    Search = findall(Parse, limit(24, priced(Grammar, Tokens, Start, Budget, Spent, Parse)), Parses),
    call_with_inference_limit(Search, Work, Result),
    ( Result == inference_limit_exceeded -> Found = too_hard ; Found = Parses ).

priced(Grammar, Tokens, Start, Budget, Spent, parse(Cost, Tree, Notes)) :-
    call(Grammar, Tree, [ledger(Start, [])|Tokens], [ledger(Left, Reversed)]),
    Cost is Budget - Left,
    Cost > Spent,
    reverse(Reversed, Notes).

%   The word after the last one that any attempt got past.
first_unreached(Tokens, Word) :-
    append(_, [token(Word, _, _, _)|After], Tokens),
    Tokens = [_|_],
    \+ member(token(Word, _, _, mark(reached, _, _)), Tokens),
    \+ member(token(_, _, _, mark(reached, _, _)), After), !.

%!  expected_next(:Grammar, +Tokens, -Senses) is det.
%   What the grammar would accept after Tokens.
expected_next(Grammar, Tokens, Senses) :-
    Open = open([]),
    append(Tokens, [Open], Input),
    (   member(Budget, [1, 4]),
        call_with_inference_limit(\+ call(Grammar, _, [ledger(Budget, [])|Input], _), 500_000, _),
        Open = open([_|_])
    ->  arg(1, Open, Senses)
    ;   Senses = []
    ).

%!  stuck(+Variants, -Problem) is det.
%   The variant that got furthest shows where the sentence stopped making sense.
stuck(Tokens, syntax(Start, End)) :-
    findall(Start-End,
            ( member(Variant, Tokens),
              ( first_unreached(Variant, word(_, _, Start, End, _, _)) -> true ; Start = 1_000_000, End = Start )
            ),
            Places),
    max_member(Start-End, Places).
