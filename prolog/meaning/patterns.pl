:- encoding(utf8).
:- module(patterns, [text_value/3, wildcards/2, from_the_start/4]).

:- use_module('../net/schema', [column/4, file_source/1, role/3, searched/1, start_place/1, tree_source/1]).
:- use_module(naming, [look_up/4]).

/** <module> Whether a name is plain text, has wildcards, or is a regular expression
*/

%!  text_value(+Name, +Attribute, -Value) is det.
text_value(navn(Key, Text, Style), Attribute, Value) :-
    (   ( Style == regex ; Style == pattern, ( like_a_regex(Text) ; searched(Attribute) ) )
    ->  Value = regex(Text)
    ;   \+ column(_, Attribute, _, _)
    ->  ( Style == file, has_any(Text, [*, ?]) -> Value = pattern(Key, Text) ; Value = text(Key, Text) )
    ;   memberchk(Style, [file, quoted]), anchored(Text), \+ is_a_name(Text, Attribute)
    ->  Value = regex(Text)
    ;   ( atom_concat('.*', Rest, Text), has_any(Rest, ['.*']) ; Style == file, has_any(Text, [']+']) )
    ->  Value = regex(Text)
    ;   is_pattern(Style, Text, Attribute)
    ->  Value = pattern(Key, Text)
    ;   Value = text(Key, Text)
    ).

is_pattern(pattern, _, _).
is_pattern(file, Text, Attribute) :-
    \+ searched(Attribute),
    ( has_any(Text, [*, ?]) ; has_any(Text, ['[']), \+ is_a_name(Text, navn) ), !.

is_a_name(Text, Attribute) :-
    \+ searched(Attribute),
    tree_source(Source), look_up(Source, Text, true, [_|_]), !.

has_any(Text, Signs) :- member(Sign, Signs), sub_atom(Text, _, _, _, Sign), !.

anchored(Text) :-
    atom_length(Text, Length), Length > 2,
    ( sub_atom(Text, 0, _, _, ^) ; sub_atom(Text, _, _, 0, $), has_any(Text, ['\\', '.*', ']']) ), !.

like_a_regex(Text) :- ( anchored(Text) ; has_any(Text, ['\\', '|', ']+', ']{']) ; sub_atom(Text, 0, _, _, '.*') ), !.

%!  wildcards(+Name, -Description) is semidet.
%   "*.log" and "logg/*.log" describe things rather than name one.
wildcards(navn(Key, Text, Style), Description) :-
    file_source(_),
    ( Style == regex ; is_pattern(Style, Text, navn) ), !,
    (   Style \== regex, sub_atom(Text, _, _, _, /)
    ->  file_directory_name(Text, Folder),
        file_base_name(Text, Base),
        file_base_name(Key, BaseKey),
        (   has_any(Folder, [*, ?]), once(role(_, path, Path))
        ->  Description = verdiav(Path, lik, navn(Key, Text, file))
        ;   Description = både(verdiav(navn, lik, navn(BaseKey, Base, file)), direkte_i(navn(Folder, Folder, quoted)))
        )
    ;   Description = verdiav(navn, lik, navn(Key, Text, Style))
    ).

%!  from_the_start(+Attribute, +Order, +Value0, -Value) is det.
%   A relative path is one below the start folder. An expression that begins with ".*" or "./" is written for find,
%   and must match to the end.
from_the_start(Attribute, Order, Value0, Value) :-
    (   role(_, path, Attribute), start_place(the(_, Start)), below(Value0, Order, Start, Found)
    ->  Value = Found
    ;   Value0 = regex(Text), \+ searched(Attribute), begins(Text, ['.*', '.+'], _)
    ->  to_the_end(Text, Whole), Value = regex(Whole)
    ;   Value = Value0
    ).

below(text(_, Text), Order, Start, text(Lower, Path)) :-
    (   begins(Text, ['./'], Rest), memberchk(Order, [lik, ulik, omtrent, først])
    ;   memberchk(Order, [lik, ulik]), has_any(Text, [/]), \+ begins(Text, [/, ~], _), Rest = Text
    ), !,
    directory_file_path(Start, Rest, Path), downcase_atom(Path, Lower).
below(pattern(_, Text), _, Start, pattern(Lower, Path)) :-
    ( begins(Text, ['./'], Rest) ; has_any(Text, [/]), \+ begins(Text, [/, ~, *], _), Rest = Text ), !,
    bracketed(Start, [*, ?, '['], Literal), directory_file_path(Literal, Rest, Path), downcase_atom(Path, Lower).
below(regex(Text), _, Start, regex(Whole)) :-
    begins(Text, ['./', '\\./', '^./', '^\\./'], Rest),
    bracketed(Start, [*, ?, '[', '.', +, '(', ')', '|', '{', '}', $], Literal),
    directory_file_path(Literal, '', Folder), atomic_list_concat([^, Folder, Rest], Begun), to_the_end(Begun, Whole).

begins(Text, Beginnings, Rest) :- member(Beginning, Beginnings), atom_concat(Beginning, Rest, Text), !.

to_the_end(Text, Whole) :-
    ( ( sub_atom(Text, _, _, 0, $) ; sub_atom(Text, _, _, 0, '.*') ) -> Whole = Text ; atom_concat(Text, $, Whole) ).

bracketed(Text, Signs, Literal) :-
    atom_chars(Text, Chars),
    findall(Each,
            ( member(Char, Chars), ( memberchk(Char, Signs) -> member(Each, ['[', Char, ']']) ; Each = Char ) ),
            All),
    atom_chars(Literal, All).
