:- encoding(utf8).
:- module(en_compounds, [english_sense/3, goes_by_name/1, files_and_folders/1]).

:- use_module('../../../net/net', [synonym/2, word/2]).
:- use_module('../../../net/schema', [file_source/1, source/1, trait/2, tree_source/1]).
:- use_module('../../../net/sources', [concept_sources/2, known_type/1]).
:- use_module('../../common/prices', [price/2]).
:- use_module('../../common/words/senses', [common_sense/4]).

/** <module> The nouns that English makes without joining words

"tcp port" and "file size" are what «tcp-port» and «filstørrelse» are, "tennis player" is a class of its own, and
"PDFs" are files.
*/

%!  english_sense(+Word, +Later, -Sense) is nondet.
%   Sense is sense(What, Cost, Note, Span), as a token lists it.
english_sense(Word, [word(Text, Lower, Start, End, Shape, Readings)|_], sense(Noun, Cost, Note, 1)) :-
    first_part(Word, Firsts),
    Word = word(FirstText, First, _, _, _, _),
    member(r(Head, subst, Form, Source), Readings),
    memberchk(Source, [lexicon, list]),
    ( synonym(Head, Meant) -> true ; Meant = Head ),
    \+ ( concept_sources(is(Meant), [Tree|_]), tree_source(Tree) ),       % grammar/labels.pl reads "pdf files"
    \+ goes_by_name(Meant),
    (   Reading = r(Head, subst, Form, compound(FirstText, Firsts))
    ;   Firsts \== [], \+ source(Head), atomic_list_concat([First, Head], ' ', Stem),
        Reading = r(Stem, subst, Form, guess)
    ),
    common_sense(word(Text, Lower, Start, End, Shape, [Reading]), Noun, Own, Note),
    ( Note = new(_) -> price(compound, Extra), Cost is Own + Extra ; Cost = Own ).
english_sense(word(_, Lower, _, _, _, Readings), _, sense(noun(slag(Type, File), pl, bare), Cost, plain, 0)) :-
    file_source(File),
    \+ memberchk(r(_, _, _, lexicon), Readings),
    atom_concat(Type, s, Lower),
    atom_length(Type, Length), Length >= 2,
    known_type(Type), \+ word(Type, _),
    price(type_as_noun, Cost).

%   A singular noun or a name may come first. An adjective, a small word and an order stand by themselves.
first_part(word(_, Lower, _, _, Shape, Readings), Stems) :-
    memberchk(Shape, [lower, capital, upper, name, quoted]),
    \+ ( member(r(_, Class, _, lexicon), Readings), Class \== subst ),
    findall(Stem, ( member(r(Stem, subst, 'ubest-sing', From), Readings), memberchk(From, [lexicon, list]) ), Stems),
    (   Stems == []
    ->  \+ ( member(r(_, _, _, Known), Readings), memberchk(Known, [lexicon, list]) )
    ;   ( known_type(Lower) -> true ; \+ memberchk(r(_, adj, _, list), Readings) )
    ).

%!  goes_by_name(+Class) is semidet.
%   The word before it is a name, and not a kind: "the syslog user", "the staff group".
goes_by_name(Class) :-
    source(Class), \+ tree_source(Class), ( trait(Class, word_names) ; trait(Class, default(every)) ), !.

%!  files_and_folders(+Word) is semidet.
%   "files/directories" is no path.

files_and_folders(Word) :- atomic_list_concat([Left, Right], /, Word), maplist(begins_like_an_entry, [Left, Right]).

begins_like_an_entry(Word) :-
    member(Start, [file, dir, dr, folder]), sub_atom(Word, 0, _, _, Start),
    \+ ( sub_atom(Word, _, 1, _, Sign), \+ char_type(Sign, lower) ), !.
