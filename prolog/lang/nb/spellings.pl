:- encoding(utf8).
:- module(nb_spellings, [spelt_otherwise/5]).

:- use_module('../../net/net', [spelling/2]).
:- use_module('../../net/schema', [file_source/1]).
:- use_module('../../net/sources', [known_type/1]).
:- use_module('../common/prices', [price/2]).

/** <module> Names as Norwegians bend and spell them
*/

%!  spelt_otherwise(+Word, +Common, -Sense, -Cost, -Note) is nondet.
%   "pdf-ene" are files, "Bodoe" is the taught Bodø, and "handlelisten" may be the file handleliste.
spelt_otherwise(word(Text, Key, _, _, _, _), _, name(Key, Text, proper, genitive), Cost, plain) :-     % "Mons bil"
    sub_atom(Key, _, 1, 0, s),
    spelling(Key, _),
    price(unmarked_genitive, Cost).
spelt_otherwise(word(_, Lower, _, _, _, Readings), _, noun(slag(Type, File), Number, Form), Cost, plain) :-
    file_source(File),
    \+ memberchk(r(_, _, _, lexicon), Readings),
    member(Ending-Number-Form, [er-pl-bare, ene-pl-definite, en-sg-definite, ''-_-bare]),
    member(Joint, [-, '\'', '']),
    atom_concat(Joint, Ending, Suffix),
    atom_concat(Type, Suffix, Lower),
    atom_length(Type, Length), between(2, 4, Length),
    known_type(Type),
    ( Ending == '' -> price(bare_type_as_noun, Cost) ; price(type_as_noun, Cost) ).
spelt_otherwise(word(Text, Lower, _, _, Shape, _), _, Sense, Cost, corrected(Text, Name, Sense)) :-
    memberchk(Shape, [capital, upper]),
    \+ spelling(Lower, _),
    atom_length(Lower, Length), Length < 20,
    atom_chars(Lower, Typed),
    phrase(norwegian_letters(Typed, 2), Letters),
    atom_chars(Key, Letters),
    spelling(Key, Name),
    Sense = name(Key, Name, proper, plain),
    price(name_without_æøå, Cost).
spelt_otherwise(word(Text, _, _, _, _, _), Read, Sense, Cost, corrected(Text, Stem, Sense)) :-
    file_source(_),
    once(member(_-(noun(klasse(Stem), sg, definite)-new(_)), Read)), \+ memberchk(_-(word(_)-_), Read),
    Sense = name(Stem, Stem, plain, plain),
    price(inflected_name, Cost).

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
