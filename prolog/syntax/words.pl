:- encoding(utf8).
:- module(words,
          [ series//2, sense//1, charge//1, remembered//3, end//0, word//1, one_of//2, verb//1, sign//1, maybe//1,
            name//2
          ]).
:- use_module('../semantics/net').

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

%!  series(:Item, -Tree)// is nondet.
%   "A", "A, B og C", "enten A eller B", "både A og B", "A, men B", "verken A eller B".
%   Tree joins the items with og/2, eller/2 and både/2, or is verken(Alternatives).
%   "og" binds tighter than "eller".
:- meta_predicate series(3, -, ?, ?).
series(Item, Tree) --> items(Item, Tree).
series(Item, både(First, Rest)) --> word(både), items(Item, og(First, Rest)).
series(Item, eller(First, Rest)) --> word(enten), items(Item, eller(First, Rest)).
series(Item, verken(eller(First, Rest))) --> word(verken), items(Item, eller(First, Rest)).

items(Item, Tree) -->
    call(Item, First),
    more_items(Item, Rest),
    { joined(Rest, First, Tree) }.

more_items(Item, [Conjunction-Next|Rest]) -->
    conjunction(Conjunction),
    call(Item, Next),
    more_items(Item, Rest).
more_items(Item, [Conjunction-Next|Rest]) -->
    sign(','),
    call(Item, Next),
    { Rest = [Conjunction-_|_] },
    more_items(Item, Rest).
more_items(_, []) --> [].

conjunction(Conjunction) -->
    maybe(sign(',')),
    word(Stem),
    { memberchk(Stem-Conjunction, [og-og, men-og, eller-eller]) }.
conjunction(og) --> sign(','), \+ \+ word(ikke).        % "et pattedyr, ikke en fisk"

joined([], Last, Last).
joined([eller-Next|Rest], First, eller(First, Tree)) :- joined(Rest, Next, Tree).
joined([og-Next|Rest], First, Tree) :-
    joined(Rest, Next, Others),
    ( Others = eller(Second, Alternatives), memberchk(eller-_, Rest)
    ->  Tree = eller(og(First, Second), Alternatives)
    ;   Tree = og(First, Others)
    ).

%!  name(?Case, -Name)// is nondet.
%   "Ola", "Per Olav", "rapport.pdf", "«Drift og vedlikehold»"; in the genitive "Per Olavs".
%   Name is navn(Key, Text, Style).
name(Case, navn(Key, Text, Style)) -->
    sense(name(Key, Text, Style, Case)),
    { Style \== part },
    ( { name_word(Key), \+ spelling(Key, _) } -> charge(2) ; [] ).
name(Case, navn(Key, Text, Style)) -->
    sense(name(FirstKey, FirstText, Style, plain)),
    { Style \== quoted },
    name_words(Case, 7, Keys, Texts, Styles),
    { atomic_list_concat([FirstKey|Keys], ' ', Key),
      atomic_list_concat([FirstText|Texts], ' ', Text)
    },
    (   { spelling(Key, _) }
    ->  []
    ;   { Style \== part, \+ joins_known_names([FirstKey|Keys], Styles), foldl(joining_price(Style), Styles, 0, Cost) },
        charge(Cost)
    ).

name_words(Case, Room, [Link|Keys], [Link|Texts], [link|Styles]) -->      % "Mo i Rana"
    one_of([i, på, av, for, den, de], Link),
    name_words(Case, Room, Keys, Texts, Styles),
    { Styles = [proper|_] }.
name_words(Case, _, [Key], [Text], [Style]) -->
    sense(name(Key, Text, Style, Case)).
name_words(Case, Room, [Key|Keys], [Text|Texts], [Style|Styles]) -->
    { Room > 1, Left is Room - 1 },
    sense(name(Key, Text, Style, plain)),
    name_words(Case, Left, Keys, Texts, Styles).

joins_known_names(Keys, Styles) :- memberchk(link, Styles), member(Key, Keys), spelling(Key, _), !.

joining_price(First, Style, Cost0, Cost) :-
    (   Style == proper -> Price = 1
    ;   memberchk(Style, [initial, number]) -> Price = 1
    ;   Style == plain -> ( First == plain -> Price = 2 ; Price = 4 )
    ;   Style == link -> memberchk(First, [proper, initial]), Price = 2
    ;   Style == file -> Price = 3
    ),
    Cost is Cost0 + Price.
