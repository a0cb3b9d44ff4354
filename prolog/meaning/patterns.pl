:- encoding(utf8).
:- module(patterns, [text_value/3, wildcards/2]).

:- use_module('../net/schema', [column/4, file_source/1, role/3, searched/1, tree_source/1]).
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
