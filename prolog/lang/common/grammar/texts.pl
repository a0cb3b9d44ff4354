:- encoding(utf8).
:- module(texts, [any_word//1, evident_text//1, name_part//1, topic_words//1, characters//1]).

:- use_module('../../../terms/trees', [series/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [charge//1, end//0, marked//2, maybe//1, one_of//2, sense//1, word//1, written//1, written_as//1]).
:- use_module(amounts, [number_range//2]).
:- use_module(names, [name//2]).
:- use_module(series, [series//2]).
:- use_module(verbs, [nexus//4, no_subject//1]).

/** <module> Words as text to look for
*/

%!  any_word(-Text)// is nondet.
%   As a text, a word that the net knows is no less likely than any other.
any_word(Name) -->
    ( \+ ( nexus(straight, no_subject(_), [], frames(_, _)), \+ end ) -> [] ; charge(verb_as_text) ),
    (   \+ marked(mønster, _), sense(folder(Key, Text))
    ->  { Name = navn(Key, Text, plain) }
    ;   ( name(plain, Name) | small_word(Name) )
    ).

%   "begynner på til", "begynner med e eller f"
small_word(navn(Text, Text, plain)) -->
    \+ name(plain, _), \+ one_of([den, det, de, dem, han, hun], _), sense(text(Text)),
    ( { atom_length(Text, 1) } -> [] ; ( \+ \+ end | { greeting(Text) } ), charge(small_word_as_text) ).

greeting(Text) :- downcase_atom(Text, Word), memberchk(Word, [hei, hallo, takk, ok, hello, hi]).

%!  evident_text(-Text)// is semidet.
%   In quotes or in capitals: «faktura», TODO.
evident_text(navn(Key, Text, Style)) -->
    sense(name(Key, Text, Style, plain)),
    { Style == quoted ; Style == proper, upcase_atom(Text, Text) }.

%!  name_part(-Text)// is nondet.
%   "test", "bokstaven a eller b", "et punktum", "tall"
name_part(Text) --> series(characters, Text).
name_part(Text) --> maybe(written_as([bokstaven, tegnet, ordet, teksten, strengen])), series(any_word, Text).
name_part(Text) --> own(name_part(Text)).

%!  characters(-Any)// is nondet.
characters(navn(Class, Class, regex)) -->                               % "stor bokstav"
    maybe(word(en)), marked(bokstavslag, Size), ( written(bokstav) | written(tegn) ),
    { atomic_list_concat(['[[:', Size, ':]]'], Class) }.
characters(Any) -->
    maybe(word(en)), marked(tegn, Codes), ( [] | number_range(0, 9) ),
    { atomic_list_concat(Numbers, ',', Codes), maplist(character, Numbers, Each), series(eller, Each, Any) }.

character(Number, navn(Char, Char, quoted)) :- atom_number(Number, Code), char_code(Char, Code).

%!  topic_words(-Text)// is nondet.
%   "arv eller skatt", "avgift på arv"
topic_words(Text) --> series(any_word, Text).
topic_words(navn(Text, Text, quoted)) -->
    any_word(navn(_, First, _)), more_text(Words),
    { atomic_list_concat([First|Words], ' ', Text) }.

more_text([Word|Words]) --> sense(text(Word)), charge(each_topic_word), ( { Words = [] } | more_text(Words) ).
