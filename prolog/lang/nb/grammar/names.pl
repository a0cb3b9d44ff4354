:- encoding(utf8).
:- module(nb_names, [name//2]).

:- use_module('../../../net/net', [name_word/1, spelling/2]).
:- use_module('../../common/terminals', [charge//1, one_of//2, sense//1]).

/** <module> Names of one word or several
*/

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
