:- encoding(utf8).
:- module(terminals,
          [ sense//1, charge//1, remembered//3, end//0, word//1, one_of//2, verb//1, sign//1, maybe//1, cue//1,
            charge_if//2, pay//1, any_words//0, written//1, written_as//1, marked//2, next_word//0, next_word//1,
            mentions//1, ahead//1, next_has//1, many_words_left//0
          ]).

:- use_module(prices, [price/2]).

/** <module> The terminals of the grammar

The list that the grammar walks starts with ledger(Budget, Notes). Each sense
that is used takes its price from the budget and leaves its note, so a parse
carries what it cost and which words it corrected.
*/

%!  sense(?Sense)// is nondet.
%   The last token may be open(Wanted): it accepts nothing, and records what was asked for.
sense(Sense, [ledger(Budget0, Notes0), Token|Tokens0], [ledger(Budget, Notes)|Tokens]) :-
    (   Token = token(_, Senses, _, _)
    ->  \+ \+ memberchk(sense(Sense, _, _, _), Senses),      % most attempts fail, and this is the quick way to
        member(sense(Sense, Cost, Note, Span), Senses),
        Budget is Budget0 - Cost,
        Budget >= 0,
        ( Note == plain -> Notes = Notes0 ; Notes = [Note|Notes0] ),
        passed(Span, Cost, Token, Tokens0, Tokens)
    ;   Token = open(Wanted),
        \+ ( member(Known, Wanted), Known =@= Sense ),
        nb_setarg(1, Token, [Sense|Wanted]),
        fail
    ).

%!  cue(?Cue)// is nondet.
%   As sense//1, for what few rules ask: a verb's form, a word as it is written, a mark.
%   They are kept apart so that the other rules need not look through them.
cue(Cue, [ledger(Budget0, Notes0), Token|Tokens0], [ledger(Budget, Notes)|Tokens]) :-
    Token = token(_, _, Cues, _),
    \+ \+ memberchk(sense(Cue, _, _, _), Cues),
    member(sense(Cue, Cost, Note, Span), Cues),
    Budget is Budget0 - Cost,
    Budget >= 0,
    ( Note == plain -> Notes = Notes0 ; Notes = [Note|Notes0] ),
    passed(Span, Cost, Token, Tokens0, Tokens).

%   A sense may reach over Span more tokens. The last of them is marked, to show how far any attempt got.
passed(0, Cost, token(_, _, _, Mark), Tokens, Tokens) :- !,
    ( arg(1, Mark, unreached), price(likely_sense, Most), Cost =< Most -> nb_setarg(1, Mark, reached) ; true ).
passed(Span, Cost, _, [Next|Tokens0], Tokens) :-
    Left is Span - 1,
    passed(Left, Cost, Next, Tokens0, Tokens).

%!  charge(+Price)// is semidet.
%   Makes a possible but unlikely construction lose to a likelier one. Price is named in prices.pl.
charge(Price) --> { price(Price, Cost) }, pay(Cost).

%!  charge_if(:Test, +Price)// is semidet.
:- meta_predicate charge_if(0, +, ?, ?).
charge_if(Test, Price) --> ( { call(Test) } -> charge(Price) ; [] ).

%!  pay(+Cost)// is semidet.
%   For a sum of prices.
pay(Cost, [ledger(Budget0, Notes)|Tokens], [ledger(Budget, Notes)|Tokens]) :-
    Budget is Budget0 - Cost,
    Budget >= 0.

%!  remembered(+Key, :Phrase, -Tree)// is nondet.
%   Parses Phrase once for each place in the sentence, and keeps the results in the token there. Of
%   those that end at the same word for the same price, only the first few are kept: the ones that
%   attach each modifier to the nearest noun. So nesting costs polynomial time, not exponential.
:- meta_predicate remembered(+, 3, -, ?, ?).
remembered(Key, Phrase, Tree, [ledger(Budget0, Notes0)|Tokens], [ledger(Budget, Notes)|Rest]) :-
    Tokens = [token(_, _, _, Mark)|_], !,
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

%!  many_words_left// is semidet.
%   Finding every parse of a phrase, so as to remember them, only pays in a long sentence.
many_words_left(Input, Input) :- Input = [_, _, _, _, _, _, _, _|_].

%!  end// is semidet.
%   No word is left, or only such as add nothing.
end([Ledger], [Ledger]) :- !.
end --> cue(end), !.

%!  any_words// is multi.
any_words --> [] | next_word, any_words.

%!  next_word// is semidet.
%!  next_word(-Word)// is semidet.
next_word --> next_word(_).
next_word(Word, [Ledger, token(Word, _, _, _)|Tokens], [Ledger|Tokens]).

%!  word(?Stem)// is nondet.
%   Most rules begin with a word that is not there, and the token's mark tells that at a glance.
word(Stem, Input, Rest) :-
    ( Input = [_, token(_, _, _, mark(_, _, Small))|_] -> \+ \+ Small = word(Stem) ; true ),
    sense(word(Stem), Input, Rest).

%!  one_of(+Stems, -Stem)// is nondet.
one_of(Stems, Stem) --> may_be_one_of(Stems), { member(Stem, Stems) }, word(Stem).

may_be_one_of(Stems, Input, Input) :-
    Input = [_, Token|_],
    ( Token = token(_, _, _, mark(_, _, Small)) -> \+ \+ ( Small = word(Stem), memberchk(Stem, Stems) ) ; true ).

%!  verb(?Stem)// is nondet.
verb(Stem) --> sense(verb(Stem)).

%!  written(+Word)// is nondet.
%   A word that is spelt so, or has that stem, whatever its class.
written(Word) --> cue(written(Word)).

%!  written_as(+Words)// is nondet.
written_as(Words) --> written(Word), { memberchk(Word, Words) }.

%!  mentions(+Words)// is semidet.
%   One of the words is further on. It spares a rare construction from being tried on every sentence.
mentions(Words, Input, Input) :-
    member(token(_, _, Cues, _), Input),
    member(Word, Words),
    memberchk(sense(written(Word), _, _, _), Cues), !.

%!  next_has(+Senses)// is semidet.
%   The next word has one of them. One look spares each of many rules from failing by itself.

next_has(Wanted, Input, Input) :-
    Input = [_, Token|_],
    ( Token = token(_, Senses, _, _) -> has_one(Wanted, Senses) ; true ).

has_one([Sense|Others], Senses) :- ( \+ memberchk(sense(Sense, _, _, _), Senses) -> has_one(Others, Senses) ; true ).

%!  ahead(+Senses)// is semidet.
%   Some word further on has one of them, or the sentence is not finished. It spares work as mentions//1 does.

ahead(Wanted, Input, Input) :-
    member(Token, Input),
    (   Token = token(_, Senses, _, _)
    ->  has_one(Wanted, Senses)
    ;   Token = open(_)
    ), !.

%!  marked(+Mark, -Detail)// is nondet.
%   A word with that TREKK in the lexicon.
marked(Mark, Detail) --> cue(marked(Mark, Detail)).

%!  sign(?Text)// is nondet.
sign(Text) --> sense(sign(Text)).

%!  maybe(:Phrase)// is multi.
:- meta_predicate maybe(//, ?, ?).
maybe(Phrase) --> call(Phrase).
maybe(_) --> [].
