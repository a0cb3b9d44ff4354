:- encoding(utf8).
:- module(schema,
          [ add_to_schema/1, source/1, column/4, several/2, reported/3, trait/2, role/3, refers_to/2, start_folder/1,
            start_place/1, own_account/1, tree_source/1, folder_source/1, file_source/1, user_source/1, whole_source/1,
            volume_source/1, named_sources/1, topic_sources/1, numbered_source/1, parent_column/2, permission/1,
            text_column/1, searched/1, host_source/1, item_source/2
          ]).

/** <module> What the machine can tell

Python sends these facts when a conversation starts; softran/machine/traits.py
says what each trait and role means. A blank system has none. No other file
knows any class of the machine, except by asking here.
*/

%!  source(?Class) is nondet.
%   The members of Class are rows that Python reads from the machine.
%!  column(?Source, ?Attribute, ?Type, ?Cost) is nondet.
%!  several(?Source, ?Attribute) is nondet.
%   One row may have more than one value.
%!  reported(?Source, ?Property, ?Cost) is nondet.
%!  trait(?Source, ?Trait) is nondet.
%!  role(?Source, ?Role, ?Column) is nondet.
%!  tree_source(?Source) is nondet.
%   The rows of Source are found by walking folders.
%!  start_folder(?Path) is semidet.
:- thread_local source/1, column/4, several/2, reported/3, trait/2, role/3, tree_source/1, start_folder/1, login/1.

%!  add_to_schema(+Fact) is det.
add_to_schema(start_folder(Path)) :- assertz(start_folder(Path)).
add_to_schema(login(Name)) :- assertz(login(Name)).
add_to_schema(several(Source, Attribute)) :- assertz(several(Source, Attribute)).
add_to_schema(property(Source, Property, Cost)) :- assertz(reported(Source, Property, Cost)).
add_to_schema(trait(Source, Trait)) :- assertz(trait(Source, Trait)).
add_to_schema(role(Source, Role, Column)) :- assertz(role(Source, Role, Column)).
add_to_schema(attribute(Source, Attribute, Type, Cost)) :-
    assertz(column(Source, Attribute, Type, Cost)),
    ( source(Source) -> true ; assertz(source(Source)) ),
    ( Type = below(Held), \+ tree_source(Held) -> assertz(tree_source(Held)) ; true ).

%!  refers_to(+Type, -Source) is semidet.
%   The values of a column of this type are rows of Source.
refers_to(ref(Source), Source).
refers_to(reverse(Source, _), Source).
refers_to(below(Source), Source).

%!  folder_source(?Source) is semidet.
%   The rows of the tree that hold others.
folder_source(Source) :- trait(Source, default(start)), !.

%!  file_source(?Source) is semidet.
%   What a wildcard, a type or a text is sought among when no class is named.
file_source(Source) :- trait(Source, content), !.

%!  user_source(?Source) is semidet.
user_source(Source) :- trait(Source, default(speaker)), !.

%!  whole_source(?Source) is semidet.
%   Its one row holds all the machine's things.
whole_source(Source) :- trait(Source, default(only)), !.

%!  host_source(-Source) is semidet.
%   With several hosts, each of the machine's things is on one of them.
host_source(Source) :- file_source(File), column(File, Source, ref(Source), _), trait(Source, default(every)), !.

%!  volume_source(?Source) is semidet.
%   Each of its rows holds a part of the tree, and has that part's path as its key.
volume_source(Source) :- file_source(File), trait(File, lies_in(Source)), !.

%!  numbered_source(?Source) is nondet.
%   Its keys are numbers.
numbered_source(Source) :- role(Source, key, _).

%!  start_place(-Thing) is semidet.
start_place(the(Folder, Path)) :- start_folder(Path), folder_source(Folder).

%!  own_account(-Thing) is semidet.
own_account(the(User, Name)) :- login(Name), user_source(User).

%!  named_sources(-Sources) is det.
%   Where a bare name is looked up, in order.
named_sources(Sources) :-
    findall(Rank-Source, trait(Source, rank(Rank)), Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Sources).

%!  topic_sources(-Sources) is nondet.
%   The groups of sources that a question with no class may be about, likeliest first.
topic_sources(Sources) :-
    findall(Rank-Source, trait(Source, topic(Rank)), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(_-Sources, Groups).

%!  parent_column(+Source, +Column) is semidet.
%   Column holds the folder that a row of Source lies directly in.
parent_column(Source, Column) :-
    folder_source(Folder),
    column(Source, Column, ref(Folder), _),
    tree_source(Source), !.

%!  permission(+Property) is semidet.
%   Property holds for some users and not for others: "lesbar for alle".
permission(Property) :- trait(_, permission(Property)), !.

%!  text_column(-Column) is det.
%   What a search for words looks in.
text_column(Column) :- ( role(_, text, Found) -> Column = Found ; Column = tekst ).

%!  searched(+Attribute) is semidet.
%   To have a value of Attribute is to have it somewhere in a text.
searched(Attribute) :- ( role(_, text, Attribute) ; role(_, words, Attribute) ), !.

%!  item_source(?Source, ?Noun) is nondet.
%   A file has so many Nouns, and each of them is a row of Source.
item_source(Source, Noun) :- trait(Source, itemises(Noun)).
