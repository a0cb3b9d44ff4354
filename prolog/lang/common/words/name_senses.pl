:- encoding(utf8).
:- module(name_senses, [proper_sense/6, free_sense/3]).

:- use_module('../../../net/net', [name_word/1, spelling/2]).
:- use_module('../../../net/schema', [file_source/1, folder_source/1]).
:- use_module('../../../terms/lexicon', [measure/2]).
:- use_module('../own_rules', [own//1]).
:- use_module('../prices', [price/2]).
:- use_module(senses, [countable/1, dictionary_word/1, open_class/1, question_opener/1]).

/** <module> A word as a name, a number or a sign

Almost any word may be a name. It is free if the net has that name or its shape
says so, and costs more the more ordinary a word it is.
*/

%!  proper_sense(+Word, +Style, +Common, -Sense, -Cost, -Note) is nondet.
%   Common lists the word's senses as a common word, which its price as a name depends on.
proper_sense(Word, Style, Common, Sense, Cost, plain) :- own_sense(Word, Style, Common, Sense, Cost).
proper_sense(Word, _, Common, Sense, Cost, Note) :- phrase(own(name_sense(Word, Common, Sense, Cost, Note)), []).

own_sense(word(Text, _, _, _, Shape, _), _, _, Sense, 0) :-
    (   Shape = number(_) ; Shape = date(_, _, _) ; Shape = clock(_, _) ; Shape = ordinal(_) )
    ->  Sense = Shape
    ;   Shape == sign
    ->  Sense = sign(Text)
    ;   Shape == name, atom_concat(First, -, Text), First \== ''
    ->  Sense = half(First).
own_sense(word(_, Lower, _, _, name, _), _, _, number(Product), 0) :-   % "7*24 timer"
    atomic_list_concat([Left, Right], *, Lower),
    maplist(atom_number, [Left, Right], [First, Second]), integer(First), integer(Second),
    Product is First * Second.
own_sense(word(Text, Key, _, _, _, Readings), Style0, Read, name(Key, Text, Style, plain), Cost) :-
    name_price(Key, Text, Style0, Readings-Read, Style, Cost).
own_sense(word(Written, Lower, _, _, _, Readings), Style0, Read, name(Key, Text, Style, genitive), Cost) :-
    memberchk(Style0, [proper, initial, plain, file]),
    (   ( member(Ending, ['\'s', '’s', '\'', '’']) ; phrase(own(genitive_ending(Ending)), []) ),
        atom_concat(Key, Ending, Lower), Key \== ''
    ->  atom_length(Ending, Cut),
        sub_atom(Written, 0, _, Cut, Text)
    ),
    name_price(Key, Text, Style0, Readings-Read, Style, Price),
    Style \== part,
    ( spelling(Key, _) -> Cost = Price ; price(new_genitive, Extra), Cost is Price + Extra ).
own_sense(word(Text, Key, _, _, _, _), _, Read, definite(Class, Key, Text), Cost) :-
    memberchk(0-(noun(Class, sg, definite)-_), Read),
    price(definite_noun_as_name, Cost).

name_price(Key, Text, Style0, Readings-Read, Style, Cost) :-
    Style0 \== sign, Style0 \= ordinal(_),
    ( member(0-(Sense-_), Read), ( Sense = word(_) ; Sense = verb(_) ) -> Function = true ; Function = false ),
    (   spelling(Key, Known), Key \== jeg, Style0 \== number
    ->  Style = Style0,
        ( Function == true, Known \== Text -> price(function_word_as_known_name, Cost) ; Cost = 0 )
    ;   name_word(Key), Style0 \== number
    ->  Cost = 0,
        ( Function == true, Style0 == plain -> Style = part ; Style = Style0 )
    ;   Style = Style0,
        once(new_name(Style, Function, Readings, Read, Price)),
        Price \== never,
        price(Price, Cost)
    ).

%   new_name(+Style, +IsFunctionWord, +Readings, +Senses, -Price): the first clause that fits decides.
new_name(Style, _, _, _, known) :- memberchk(Style, [quoted, proper]).
new_name(_, _, Readings, _, known) :- memberchk(r(_, navn, _, lexicon), Readings).
new_name(file, _, _, Read, non_word_as_name) :- member(Cost-_, Read), price(compound, Most), Cost =< Most.
new_name(file, _, _, _, known).
new_name(Style, _, _, _, non_word_as_name) :- \+ memberchk(Style, [initial, plain]).
new_name(initial, true, _, Read, function_word_as_name) :- \+ ( member(0-(Sense-_), Read), sentence_opener(Sense) ).
new_name(_, true, _, _, never).
new_name(_, _, _, Read, colour_as_name) :- member(_-(adjective(Word, _)-_), Read), measure(Word, _).
new_name(_, _, _, Read, known_word_as_name) :- member(0-(Sense-_), Read), ( open_class(Sense) ; Sense = degree(_, _) ).
new_name(_, _, _, Read, known_word_as_name) :- memberchk(_-(noun(slag(_, _), _, _)-_), Read).
new_name(plain, _, Readings, _, plural_as_name) :- ( plural_only(Readings) ; countable(Readings) ).
new_name(_, _, Readings, _, word_as_name) :- ( dictionary_word(Readings) ; countable(Readings) ).
new_name(_, _, _, _, non_word_as_name).

plural_only(Readings) :-
    ( member(r(_, subst, 'ubest-pl', Source), Readings) ; member(r(_, adj, pl, Source), Readings) ),
    memberchk(Source, [lexicon, list]),
    \+ memberchk(r(_, adj, pos, Source), Readings),
    \+ memberchk(r(_, subst, 'ubest-sing', Source), Readings), !.

sentence_opener(Sense) :- question_opener(Sense).
sentence_opener(word(Stem)) :- memberchk(Stem, [ja, nei, alle, noen, ingen, han, hun, dem]).

%!  free_sense(+Word, +Common, -Sense) is nondet.
%   Senses that cost nothing where the grammar asks for them: any word as a text to search for, and as the name of
%   a folder after "i". Elsewhere a folder beats a class only if it is `nearby`, in the start folder.
free_sense(word(Text, _, _, _, Shape, _), _, text(Text)) :-
    file_source(_),
    Shape \== sign.
free_sense(word(Text, Key, _, _, Shape, _), Read, Sense) :-
    folder_source(_),
    memberchk(Shape, [lower, capital, upper]),
    \+ ( member(0-(Other-_), Read), ( Other = word(_) ; Other = verb(_) ; Other = noun(_, _, definite) ) ),
    ( Sense = folder(Key, Text) ; memberchk(0-(noun(_, _, bare)-_), Read), Sense = nearby(Key, Text) ).
