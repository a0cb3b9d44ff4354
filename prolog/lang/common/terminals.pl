:- encoding(utf8).
:- module(terminals, [sense//1, charge//1, remembered//3, end//0, word//1, one_of//2, verb//1, sign//1, maybe//1]).

/** <module> The terminals of the grammar

The list that the grammar walks starts with ledger(Budget, Notes). Each sense
that is used takes its price from the budget and leaves its note, so a parse
carries what it cost and which words it corrected.
*/

%!  sense(?Sense)// is nondet.
%   The last token may be open(Wanted): it accepts nothing, and records what was asked for.
sense(Sense, [ledger(Budget0, Notes0), Token|Tokens], [ledger(Budget, Notes)|Tokens]) :-
    (   Token = token(_, Senses, Mark)
    ->  member(sense(Sense, Cost, Note), Senses),
        Budget is Budget0 - Cost,
        Budget >= 0,
        ( Note == plain -> Notes = Notes0 ; Notes = [Note|Notes0] ),
        ( arg(1, Mark, unreached), Cost < 5 -> nb_setarg(1, Mark, reached) ; true )
    ;   Token = open(Wanted),
        \+ ( member(Known, Wanted), Known =@= Sense ),
        nb_setarg(1, Token, [Sense|Wanted]),
        fail
    ).

%!  charge(+Cost)// is semidet.
%   Makes a possible but unlikely construction lose to a likelier one.
charge(Cost, [ledger(Budget0, Notes)|Tokens], [ledger(Budget, Notes)|Tokens]) :-
    Budget is Budget0 - Cost,
    Budget >= 0.

%!  remembered(+Key, :Phrase, -Tree)// is nondet.
%   Parses Phrase once for each place in the sentence, and keeps the results in the token there. Of
%   those that end at the same word for the same price, only the first few are kept: the ones that
%   attach each modifier to the nearest noun. So nesting costs polynomial time, not exponential.
:- meta_predicate remembered(+, 3, -, ?, ?).
remembered(Key, Phrase, Tree, [ledger(Budget0, Notes0)|Tokens], [ledger(Budget, Notes)|Rest]) :-
    Tokens = [token(_, _, Mark)|_], !,
    arg(2, Mark, Memo),
    (   member(memo(Key, Covered, Results), Memo), Covered >= Budget0
    ->  true
    ;   all_parses(Phrase, Budget0, Tokens, Results),
        arg(2, Mark, Others),
        nb_setarg(2, Mark, [memo(Key, Budget0, Results)|Others])
    ),
    member(result(Length, Cost, Tree, Own), Results),
    Budget is Budget0 - Cost,
    Budget >= 0,
    append(Own, Notes0, Notes),
    length(Used, Length),
    append(Used, Rest, Tokens).
remembered(_, Phrase, Tree, Input, Rest) :-
    Input = [_, open(_)],
    call(Phrase, Tree, Input, Rest).

all_parses(Phrase, Budget, Tokens, Results) :-
    length(Tokens, Before),
    findall(result(Length, Cost, Tree, Notes),
            ( call(Phrase, Tree, [ledger(Budget, [])|Tokens], [ledger(Left, Notes)|Rest]),
              length(Rest, After),
              Length is Before - After,
              Cost is Budget - Left
            ),
            All),
    list_to_set(All, Distinct),
    first_few(Distinct, [], Results).

first_few([], _, []).
first_few([Result|Results], Seen, Kept) :-
    Result = result(Length, Cost, _, _),
    (   selectchk(Length-Cost-Count, Seen, Others) -> true ; Count = 0, Others = Seen ),
    More is Count + 1,
    ( More =< 8 -> Kept = [Result|Rest] ; Kept = Rest ),
    first_few(Results, [Length-Cost-More|Others], Rest).

%!  end// is semidet.
end([Ledger], [Ledger]).

%!  word(?Stem)// is nondet.
word(Stem) --> sense(word(Stem)).

%!  one_of(+Stems, -Stem)// is nondet.
one_of(Stems, Stem) --> { member(Stem, Stems) }, word(Stem).

%!  verb(?Stem)// is nondet.
verb(Stem) --> sense(verb(Stem)).

%!  sign(?Text)// is nondet.
sign(Text) --> sense(sign(Text)).

%!  maybe(:Phrase)// is multi.
:- meta_predicate maybe(//, ?, ?).
maybe(Phrase) --> call(Phrase).
maybe(_) --> [].
