:- encoding(utf8).
:- module(names, [name//2, ending_as_pattern/2]).

:- use_module('../../../net/net', [name_word/1, spelling/2]).
:- use_module('../../../net/sources', [known_type/1, machine_noun/1]).
:- use_module('../../../terms/lexicon', [of_kind/2]).
:- use_module('../prices', [price/2]).
:- use_module('../terminals',
              [ charge//1, charge_if//2, cue//1, end//0, marked//2, maybe//1, next_word//1, one_of//2, pay//1, sense//1,
                sign//1, word//1, written//1
              ]).

/** <module> Names of one word or several
*/

%!  name(?Case, -Name)// is nondet.
%   "Ola", "Per Olav", "rapport.pdf", "«Drift og vedlikehold»"; in the genitive "Per Olavs".
%   Name is navn(Key, Text, Style).
name(Case, navn(Key, Text, Style)) -->
    ( \+ marked(mønster, _), \+ half_a_compound -> [] ; charge(label_as_name) ),
    sense(name(Key, Text, Style, Case)),
    { Style \== part },
    charge_if(( name_word(Key), \+ spelling(Key, _) ), part_of_a_known_name).
name(Case, navn(Key, Text, Style)) -->
    ( \+ \+ a_title -> charge(title_in_a_name) ; [] ),
    sense(name(FirstKey, FirstText, Style, plain)),
    { Style \== quoted },
    name_words(Case, 7, Keys, Texts, Styles),
    { atomic_list_concat([FirstKey|Keys], ' ', Key),
      atomic_list_concat([FirstText|Texts], ' ', Text)
    },
    (   { spelling(Key, _) }
    ->  []
    ;   { Style \== part, \+ joins_known_names([FirstKey|Keys], Styles),
          \+ ( member(Sign, [' /', ' ^', ' .*']), sub_atom(Text, _, _, _, Sign) )
        },
        { foldl(joining_price(Style), Styles, 0, Cost) },
        pay(Cost)
    ).
name(plain, navn(Key, Text, Style)) -->                                 % "Vik skole"
    next_word(word(First, Lower, _, _, capital, Readings)), noun_of_a_name(Last),
    { \+ ( member(r(_, Class, _, lexicon), Readings), Class \== subst, Class \== navn ),
      \+ ( member(r(_, adj, _, list), Readings), \+ memberchk(r(_, subst, _, _), Readings) ),
      \+ ( atom_concat(Owner, s, Lower), spelling(Owner, _) )
    },
    charge(noun_in_a_name),
    { Style = proper, atomic_list_concat([First, Last], ' ', Text), downcase_atom(Text, Key) }.
name(plain, navn(Key, Text, Style)) -->                                 % "det regulære uttrykket ^a", "mønsteret *.c"
    ( [] | word(noe), word(som), cue(verb(_, pres)), maybe(one_of([med, til], _)) ),
    maybe(one_of([en, den, det], _)), dialect, marked(mønster, Style), maybe(sign(:)),
    sense(text(Text)), { downcase_atom(Text, Key) }.
name(plain, navn(Key, Text, file)) -->                                  % "common- et eller annet"
    next_word(word(Start, Lower, _, _, name, _)), word('et eller annet'),
    { atom_concat(Start, *, Text), atom_concat(Lower, *, Key) }.
name(plain, navn(Name, Name, proper)) -->                               % "3. etasje", "femte klasse"
    sense(ordinal(Number)),
    next_word(word(_, Noun, _, _, lower, Readings)),
    { memberchk(r(_, subst, 'ubest-sing', _), Readings), \+ memberchk(r(_, måned, _, _), Readings),
      \+ machine_noun(Noun), \+ ( member(r(Stem, subst, _, lexicon), Readings), machine_noun(Stem) ),
      format(atom(Name), '~d. ~w', [Number, Noun])
    }.

%   "Dyrepasseren (Ida)"
a_title --> next_word(word(_, Lower, _, _, capital, _)), { sub_atom(Lower, Before, _, 0, eren), Before > 3 }.

noun_of_a_name(Noun) --> next_word(word(_, Noun, _, _, lower, _)), { of_kind(Noun, navneledd) }.

half_a_compound --> sense(half(_)), ( sign(',') | one_of([og, eller], _) ), \+ ( sense(half(_)), end ).

%   "utvidet", "posix-egrep type". An expression is read so that all of them do.
dialect --> [] | marked(dialekt, _), maybe(written(type)), dialect.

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
    once(joined_word(Style, First, Price)),
    price(Price, More),
    Cost is Cost0 + More.

%   joined_word(+Style, +StyleOfTheFirstWord, -Price)
joined_word(proper, plain, capital_after_a_small_word).
joined_word(Style, _, capital_in_a_name) :- memberchk(Style, [proper, initial, number]).
joined_word(plain, plain, small_word_in_a_small_name).
joined_word(plain, _, small_word_in_a_name).
joined_word(link, First, link_in_a_name) :- memberchk(First, [proper, initial]).
joined_word(file, _, file_name_in_a_name).

%!  ending_as_pattern(+Name, -Pattern) is semidet.
%   ".txt" as a noun is "*.txt".

ending_as_pattern(navn(Key, Text, file), navn(Lower, Pattern, file)) :-
    atom_concat('.', Type, Key), known_type(Type),
    atom_concat(*, Key, Lower), atom_concat(*, Text, Pattern).
