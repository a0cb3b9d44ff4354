:- encoding(utf8).
:- module(senses, [tokens/2, without_new_words/2]).
:- use_module('../semantics/net').
:- use_module('../semantics/world').

/** <module> From the lexer's readings to what a word can be here

The lexer knows Norwegian; only the net knows whether "Sult" is a book. This
file gives each word its senses, and each sense a price: nothing for what the
net knows, more for a new word, most for a correction. The parser tries the
cheapest ways to read a sentence first.

    word(Stem), verb(Stem), month(N), weekday(N), unit(Name), ordinal(N)
    noun(Class, Number, Form)       Class is klasse(Word) or slag(First, Word)
    adjective(Property, Form), degree(Adjective, pos | komp | sup)
    name(Key, Text, Style, Case), folder(Key, Text), nearby(Key, Text), definite(Class, Key, Text)
    number(N), date(Y, M, D), clock(H, M), sign(Text), half(Text), text(Text)
*/

%!  tokens(+Words, -Tokens) is det.
%   A token is token(Word, Senses, Mark). The parser notes in Mark that it got past the token, and what it found there.
tokens(Words, Tokens) :-
    ( memberchk(word(_, _, _, _, lower, _), Words) -> Case = mixed ; Case = uniform ),
    foldl(token(Case), Words, Tokens, first, _).

%!  without_new_words(+Tokens0, -Tokens) is det.
%   For a sentence that can only be a question, a word that the net has not met leads nowhere.
without_new_words(Tokens0, Tokens) :-
    (   Tokens0 = [token(_, First, _)|Others],
        \+ ( member(sense(Opener, 0, _), First), question_opener(Opener) ),
        member(token(_, Senses, _), Others), memberchk(sense(verb(_), _, _), Senses)
    ->  Tokens = Tokens0
    ;   maplist(known_senses, Tokens0, Tokens)
    ).

known_senses(token(Word, All, _), token(Word, Known, mark(unreached, []))) :-
    exclude(subsumes_term(sense(_, _, new(_))), All, Known).

question_opener(verb(_)).
question_opener(word(Stem)) :- memberchk(Stem, [hva, hvem, hvilke, hvor, når, hvorfor, hvordan]).

token(Case, Word, token(Word, Senses, mark(unreached, [])), Place, later) :-
    Word = word(_, _, _, _, Shape, Readings),
    ( member(r(Head, _, _, compound(_, _)), Readings), source(Head) -> style(Shape, uniform, Place, Style) ; style(Shape, Case, Place, Style) ),
    findall(Cost-(Sense-Note), ( member(Reading, Readings), reading_sense(Reading, Word, Sense, Cost, Note) ), Read0),
    ( member(0-(Known-_), Read0), open_class(Known) -> maplist(known_first, Read0, Read1) ; Read1 = Read0 ),
    (   Style == proper -> maplist(known_first, Read1, Read2), maplist(dearer(2), Read2, Read)
    ;   Style == initial, member(3-(noun(_, sg, bare)-new(_)), Read1), member(3-(noun(Class, pl, bare)-_), Read1),
        memberchk(_-(noun(Class, sg, bare)-_), Read1)
    ->  maplist(dearer(2), Read1, Read)         % "Liv har ..." is more often a name than a plural
    ;   Style == initial -> maplist(rather_a_name(Word), Read1, Read)
    ;   Read = Read1
    ),
    findall(Cost-(Sense-Note), ( own_sense(Word, Style, Read1, Sense, Cost), Note = plain ; respelt(Word, Read1, Sense, Cost, Note) ), Own),
    ( written_apart(Word) -> include(known_noun, Read, All) ; append(Own, Read, All) ),
    keysort(All, Sorted),
    ( Sorted = [Cheapest-_|_] -> true ; Cheapest = 0 ),
    ( doubtful_joining(Word) -> Least is Cheapest - 5 ; Least = Cheapest ),
    findall(sense(Sense, Cost, Note), ( member(Price-(Sense-Note), Sorted), Cost is Price - Least ), Priced),
    findall(sense(Sense, 0, plain), folder_sense(Word, Read1, Sense), Senses, Priced).

%   Two words are joined only into a noun that is known.
written_apart(word(Text, _, _, _, _, Readings)) :-
    memberchk(r(_, _, _, compound(_, _)), Readings),
    sub_atom(Text, _, _, _, ' '), !.

known_noun(_-(noun(_, _, _)-plain)).

%   "pdf filer" is a compound written apart, but "allf filer" is more likely a slip.
doubtful_joining(word(Text, _, _, _, _, Readings)) :-
    memberchk(r(Head, _, _, compound(First, Stems)), Readings),
    Head \== mappe,
    sub_atom(Text, _, _, _, ' '),
    atom_length(First, Length), Length > 3,
    \+ ( member(Stem, Stems), word(Stem, _) ), !.

%   `proper` is a capital letter that the start of the sentence does not explain.
style(Shape, Case, Place, Style) :-
    (   memberchk(Shape, [capital, upper]), Case == mixed, ( Place == later ; Shape == upper ) -> Style = proper
    ;   Shape == capital -> Style = initial
    ;   memberchk(Shape, [lower, upper]) -> Style = plain
    ;   Shape == name -> Style = file
    ;   Shape = number(_) -> Style = number
    ;   Style = Shape
    ).

open_class(noun(_, _, _)).
open_class(adjective(_, _)).

known_first(Cost-(Sense-new(Word)), Dearer-(Sense-new(Word))) :- !, Dearer is Cost + 4.
known_first(Sense, Sense).

%   "Nora" and "Karen" are definite nouns too, but not likely new ones.
rather_a_name(word(_, Lower, _, _, _, _), Cost-(Sense-new(Word)), Dearer-(Sense-new(Word))) :-
    Sense = noun(_, _, definite),
    \+ sub_atom(Lower, _, _, 0, ene), !,
    Dearer is Cost + 2.
rather_a_name(_, Sense, Sense).

dearer(_, Cost-(unit(Unit)-Note), Cost-(unit(Unit)-Note)) :- !.
dearer(Extra, Cost-Sense, Dearer-Sense) :- Dearer is Cost + Extra.

reading_sense(r(Stem, Class, Form, spelling(Read, Distance)), word(Text, _, _, _, _, _), Sense, Cost, Note) :- !,
    lexical_sense(Class, Stem, Form, lexicon, Sense, Price, plain),
    Cost is Price + 4 + 2 * Distance,
    Note = corrected(Text, Read, Sense).
reading_sense(r(Stem, subst, Form, compound(First, Firsts)), _, Sense, Cost, plain) :- !,
    meant(Stem, Head),
    noun_form(Form, Number, Definite),
    compound_sense(Head, First, Firsts, Class),
    Sense = noun(Class, Number, Definite),
    Cost = 1.
reading_sense(r(Stem, Class, Form, Source), word(_, _, _, _, _, Readings), Sense, Cost, Note) :-
    lexical_sense(Class, Stem, Form, Source, Sense, Price, Note),
    (   Note = new(_), Source == guess, dictionary_word(Readings)
    ->  Cost is Price + 2
    ;   Note = new(_), memberchk(r(Last, _, _, compound(_, _)), Readings), \+ sub_atom(Stem, _, _, 0, Last)
    ->  Cost is Price + 1                       % "bakevarer" is inflected like "varer"
    ;   Class-Source == subst-guess, memberchk(r(Stem, adj, pos, Listed), Readings), Listed \== guess
    ->  Cost is Price + 2                       % "født" is no noun
    ;   Note = new(_), Class-Source == adj-guess, sub_atom(Stem, _, _, 0, er)
    ->  Cost is Price + 2                       % "vrimser" is a plural
    ;   Form == 'best-sing', memberchk(r(Stem, subst, 'ubest-pl', Source), Readings)
    ->  Cost is Price + 1                       % "ansatte" is more often plural
    ;   Cost = Price
    ).

dictionary_word(Readings) :- ( memberchk(r(_, _, _, lexicon), Readings) ; memberchk(r(_, _, _, list), Readings) ), !.

lexical_sense(subst, Stem, Form, _, noun(klasse(Word), Number, Definite), Cost, Note) :-
    meant(Stem, Word),
    noun_form(Form, Number, Definite),
    (   ( word(Word, klasse) ; word(Word, attributt) ; memberchk(Word, [ting, navn, eier]) ) -> Cost = 0, Note = plain
    ;   word(Word, egenskap) -> Cost = 1, Note = plain
    ;   Cost = 3, Note = new(Word)
    ).
lexical_sense(subst, Stem, Form, list, noun(klasse(Word), sg, Definite), 1, plain) :-
    noun_form(Form, sg, Definite),              % the plural that was taught, "kokker", hid which of the two it was
    \+ word(Stem, _),
    ( atom_concat(Stem, e, Word) ; atom_concat(Word, e, Stem) ),
    word(Word, klasse),
    \+ member_of(_, Word, _), \+ source(Word), \+ column(_, Word, _, _).
lexical_sense(subst, Stem, _, _, unit(Stem), 0, plain) :- once(unit(Stem, _, _)).
lexical_sense(adj, Stem, Form, _, adjective(Word, Form), Cost, Note) :-
    memberchk(Form, [pos, nøyt, pl]),
    meant(Stem, Word),
    (   ( word(Word, egenskap) ; word(degree(Word), egenskap) ; measure(Word, Of), word(Of, attributt) ) -> Cost = 0, Note = plain
    ;   word(rel(Relation), _), atomic_list_concat([Word, _], ' ', Relation) -> Cost = 0, Note = plain
    ;   word(Word, _), \+ scale(Word, _, _) -> Cost = 1, Note = plain
    ;   Cost = 3, Note = new(Word)
    ).
lexical_sense(adj, Stem, Form, _, degree(Stem, Degree), Cost, plain) :-
    once(scale(Stem, _, _)),
    memberchk(Form-Degree-Cost, [pos-pos-3, nøyt-pos-3, pl-pos-3, komp-komp-0, sup-sup-0, 'best-sup'-sup-0]).
lexical_sense(vb, Stem, Form, lexicon, verb(Stem), 0, plain) :-
    (   Stem == kan
    ->  true
    ;   memberchk(Stem, [ha, vær]), memberchk(Form, [pres, imperf, inf])
    ).
lexical_sense(måned, Stem, _, _, month(Month), 0, plain) :- atom_number(Stem, Month).
lexical_sense(ukedag, Stem, _, _, weekday(Day), 0, plain) :- atom_number(Stem, Day).
lexical_sense(tall, Stem, orden, _, ordinal(Number), 0, plain) :- atom_number(Stem, Number).
lexical_sense(Class, Stem, Form, lexicon, word(Stem), Cost, plain) :-
    (   memberchk(Class, [pron, det, prep, konj, adv, interj])
    ->  Cost = 0
    ;   grammar_word(Stem), \+ memberchk(Form, [komp, sup]), Class \== vb
    ->  Cost = 0
    ).

%   Nouns and adjectives that the grammar has rules for.
grammar_word(Stem) :-
    memberchk(Stem, [lik, ulik, forskjellig, samlet, gjennomsnittlig, gjennomsnitt, sum, antall]).

meant(Stem, Word) :- ( synonym(Stem, Meant) -> Word = Meant ; Word = Stem ).

noun_form('ubest-sing', sg, bare).
noun_form('ubest-pl', pl, bare).
noun_form('best-sing', sg, definite).
noun_form('best-pl', pl, definite).
noun_form('ubest-sing-gen', sg, genitive(bare)).
noun_form('ubest-pl-gen', pl, genitive(bare)).
noun_form('best-sing-gen', sg, genitive(definite)).
noun_form('best-pl-gen', pl, genitive(definite)).

%   "filstørrelse" is a fil's størrelse; "pdf-fil" is a kind of fil.
compound_sense(Head, _, Firsts, total(Kind, Head)) :-
    word(Head, _),
    member(First, Firsts),
    memberchk(First-Kind, [gjennomsnitt-snitt, snitt-snitt, total-sum, samlet-sum]), !.
compound_sense(Head, _, Firsts, Class) :-
    member(First, Firsts),
    meant(First, Owner),
    declared(Owner, _, Head, _),
    \+ source(Head), !,
    Class = part(Owner, Head).
compound_sense(Head, First, _, slag(Kind, Head)) :-
    source(Head),
    ( Head == fil -> downcase_atom(First, Kind) ; Kind = First ).

		 /*******************************
		 *        NAMES AND SHAPES       *
		 *******************************/

own_sense(word(Text, _, _, _, Shape, _), _, _, Sense, 0) :-
    (   Shape = number(_) ; Shape = date(_, _, _) ; Shape = clock(_, _) ; Shape = ordinal(_) )
    ->  Sense = Shape
    ;   Shape == sign
    ->  Sense = sign(Text)
    ;   Shape == name, atom_concat(First, -, Text), First \== ''
    ->  Sense = half(First).
own_sense(word(Text, Key, _, _, _, Readings), Style0, Read, name(Key, Text, Style, plain), Cost) :-
    name_price(Key, Text, Style0, Readings-Read, Style, Cost).
own_sense(word(Written, Lower, _, _, _, Readings), Style0, Read, name(Key, Text, Style, genitive), Cost) :-
    memberchk(Style0, [proper, initial, plain, file]),
    (   member(Ending, ['\'s', '’s', '\'', '’', s]), atom_concat(Key, Ending, Lower), Key \== ''
    ->  atom_length(Ending, Cut),
        sub_atom(Written, 0, _, Cut, Text)
    ),
    name_price(Key, Text, Style0, Readings-Read, Style, Price),
    Style \== part,
    ( spelling(Key, _) -> Cost = Price ; Cost is Price + 1 ).
own_sense(word(Text, Key, _, _, _, _), Style, _, name(Key, Text, Style, genitive), 1) :-
    sub_atom(Key, _, 1, 0, s),                  % "Mons bil"
    spelling(Key, _).
own_sense(word(_, Lower, _, _, _, Readings), _, _, noun(slag(Type, fil), Number, Form), Cost) :-     % "pdf-ene"
    source(fil),
    \+ memberchk(r(_, _, _, lexicon), Readings),
    member(Ending-Number-Form-Cost,
           [er-pl-bare-1, ene-pl-definite-1, en-sg-definite-1, ''-_-bare-4]),
    member(Joint, [-, '\'', '']),
    atom_concat(Joint, Ending, Suffix),
    atom_concat(Type, Suffix, Lower),
    atom_length(Type, Length), between(2, 4, Length),
    once(( axiom(fil, If, _, _), sub_term(text(Type, _), If) )).
own_sense(word(Text, Key, _, _, _, _), _, Read, definite(Class, Key, Text), 2) :-
    memberchk(0-(noun(Class, sg, definite)-_), Read).

%   "Bodoe" is the taught Bodø, and "handlelisten" may be the file handleliste.
respelt(word(Text, Lower, _, _, Shape, _), _, Sense, 3, corrected(Text, Name, Sense)) :-
    memberchk(Shape, [capital, upper]),
    \+ spelling(Lower, _),
    atom_length(Lower, Length), Length < 20,
    atom_chars(Lower, Typed),
    phrase(norwegian_letters(Typed, 2), Letters),
    atom_chars(Key, Letters),
    spelling(Key, Name),
    Sense = name(Key, Name, proper, plain).
respelt(word(Text, _, _, _, _, _), Read, Sense, 6, corrected(Text, Stem, Sense)) :-
    source(fil),
    once(member(_-(noun(klasse(Stem), sg, definite)-new(_)), Read)),
    Sense = name(Stem, Stem, plain, plain).

norwegian_letters([], _) --> [].
norwegian_letters([Letter|Typed], Changes) --> [Letter], norwegian_letters(Typed, Changes).
norwegian_letters(Typed, Changes) -->
    { Changes > 0, Left is Changes - 1, stands_for(Typed, Letter, Rest) },
    [Letter],
    norwegian_letters(Rest, Left).

stands_for([a, e|Rest], æ, Rest).
stands_for([o, e|Rest], ø, Rest).
stands_for([a, a|Rest], å, Rest).
stands_for([o|Rest], ø, Rest).

name_price(Key, Text, Style0, Readings-Read, Style, Cost) :-
    Style0 \== sign, Style0 \= ordinal(_),
    ( member(0-(Sense-_), Read), ( Sense = word(_) ; Sense = verb(_) ) -> Function = true ; Function = false ),
    (   spelling(Key, Known), Key \== jeg, Style0 \== number
    ->  Style = Style0,
        ( Function == true, Known \== Text -> Cost = 2 ; Cost = 0 )
    ;   name_word(Key), Style0 \== number
    ->  Cost = 0,
        ( Function == true, Style0 == plain -> Style = part ; Style = Style0 )
    ;   Style = Style0,
        new_name_price(Style, Function, Readings, Read, Cost)
    ).

new_name_price(Style, Function, Readings, Read, Cost) :-
    (   memberchk(Style, [quoted, proper]) -> Cost = 0
    ;   Style == file -> ( member(Price-_, Read), Price =< 1 -> Cost = 2 ; Cost = 0 )
    ;   \+ memberchk(Style, [initial, plain]) -> Cost = 2
    ;   Function == true -> Style == initial, \+ ( member(0-(Sense-_), Read), sentence_opener(Sense) ), Cost = 8
    ;   member(_-(adjective(Word, _)-_), Read), measure(Word, _) -> Cost = 3       % a colour
    ;   ( member(0-(Sense-_), Read), ( open_class(Sense) ; Sense = degree(_, _) ) ; memberchk(_-(noun(slag(_, _), _, _)-_), Read) )
    ->  Cost = 6
    ;   Style == plain, plural_only(Readings) -> Cost = 6
    ;   dictionary_word(Readings) -> Cost = 4
    ;   Cost = 2
    ).

plural_only(Readings) :-
    member(r(_, subst, 'ubest-pl', Source), Readings),
    memberchk(Source, [lexicon, list]),
    \+ memberchk(r(_, subst, 'ubest-sing', Source), Readings), !.

sentence_opener(Sense) :- question_opener(Sense).
sentence_opener(word(Stem)) :- memberchk(Stem, [ja, nei, alle, noen, ingen]).

%   After "i", the name of a folder beats a class. Elsewhere it does only if it is `nearby`, in the start folder.
folder_sense(word(Text, _, _, _, Shape, _), _, text(Text)) :-
    source(fil),
    Shape \== sign.
folder_sense(word(Text, Key, _, _, Shape, _), Read, Sense) :-
    source(mappe),
    memberchk(Shape, [lower, capital, upper]),
    \+ ( member(0-(Other-_), Read), ( Other = word(_) ; Other = verb(_) ; Other = noun(_, _, definite) ) ),
    ( Sense = folder(Key, Text) ; memberchk(0-(noun(_, _, bare)-_), Read), Sense = nearby(Key, Text) ).
