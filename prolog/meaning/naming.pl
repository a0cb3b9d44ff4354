:- encoding(utf8).
:- module(naming, [named//5, taught_name/2, look_up/4, tree_sources/1, with_any_type/2, full_name/3, by_its_name/2]).

:- use_module('../net/net', [alias/2, name_word/1, spelling/2]).
:- use_module('../net/python', [ask_python/2]).
:- use_module('../net/relevance', [sorts_of/2]).
:- use_module('../net/schema',
              [ file_source/1, named_sources/1, numbered_source/1, role/3, source/1, tree_source/1, user_source/1,
                volume_source/1
              ]).
:- use_module('../net/sources', [concept_sources/2]).
:- use_module('../net/taxonomy', [named_kind/1]).
:- use_module('../terms/trees', [series/3, substituted/4]).

/** <module> From a name to the thing

"daemon" may be a user, a group, a process or a file. The candidates are offered
one at a time, the cheapest to find first, and the meaning check takes the first
that the sentence makes sense of. A search of the folder tree is put off until
the rest of the sentence has passed, so a question about a process never walks it.
*/

%!  named(+Name, +Mode, +Wanted, -Phrase, -Sorts)// is multi.
%   Wanted is `any`, `owner`, prefer(Sources), only(Sources) or `taught`. Phrase is
%   sought(Name, Sources) for a search that was put off, and several(Name, Things) if more than one fits.
named(Name, _, Wanted, denne(Thing), Sorts) -->
    { Wanted \= only(_), taught_name(Name, Thing), thing_key(Thing, Key), sorts_of(Key, Sorts) }.
named(Name, asks, Wanted, denne(Thing), Sorts) -->
    { Wanted \= only(_), full_name(Name, _, Thing), Thing = name(Key, _), sorts_of(Key, Sorts) }.
named(Name, Mode, Wanted, Phrase, Sorts) -->
    { Wanted \== taught, source(_) -> true },
    machine_thing(Name, Mode, Wanted, Phrase, Sorts).
named(Name, Mode, Wanted, denne(name(Key, Text)), []) -->
    { Name = navn(Key, Text, Style), \+ ( Wanted \= only(_), taught_name(Name, _) ) },
    (   { Wanted == taught ; Mode \== asks, Wanted \= only(_), \+ ( source(_), path_like(Text, Style) ) }
    ->  []
    ;   { sources_in_order(Wanted, Sources) },
        [problem(not_found(Name, Sources))]
    ).
named(Name, asks, Wanted, Phrase, Sources) -->
    { Name = navn(_, Text, Style), \+ path_like(Text, Style), Wanted \== taught },
    searched(Name, Wanted, Phrase, Sources).

thing_key(name(Key, _), Key) :- !.
thing_key(Thing, Thing).

%!  taught_name(+Name, -Thing) is semidet.
taught_name(navn(Typed, _, _), Thing) :-
    ( alias(Typed, Key) -> true ; Key = Typed ),
    ( Key = the(_, _) -> Thing = Key ; spelling(Key, Text), Thing = name(Key, Text) ).

%!  full_name(+Name, ?Part, -Thing) is semidet.
%   Name is the `first` or the `last` word of just one name: "Hamsun" for Knut Hamsun.
full_name(navn(Word, _, Style), Part, name(Key, Text)) :-
    name_word(Word), \+ spelling(Word, _), memberchk(Style, [proper, initial]),
    findall(Full-Place,
            ( spelling(Full, _), sub_atom(Full, _, _, _, Word), atomic_list_concat(Words, ' ', Full),
              ( Words = [Word|_] -> Place = first ; last(Words, Word), Place = last )
            ),
            [Key-Part]),
    spelling(Key, Text).

machine_thing(Name, Mode, Wanted, Phrase, Sorts) -->
    { Name = navn(_, Text, _),
      sources_in_order(Wanted, Sources),
      member(Source, Sources),
      may_name(Source, Text, Mode, Wanted),
      look_up(Source, Text, false, Things),
      Things = [the(_, Key)|Others],
      ( Key == Text -> true ; may_stand_for(Source, Mode, Wanted) )
    },
    (   { Others == [] }
    ->  { Phrase = denne(the(Source, Key)), sorts_of(the(Source, Key), Sorts) }
    ;   { Mode-Wanted == asks-owner, numbered_source(Source) }      % they are all one program
    ->  { findall(denne(Thing), member(Thing, Things), Each), series(eller, Each, Any),
          Phrase = antall(den(pl), både(klasse(Source), lik(Any))), Sorts = [Source]
        }
    ;   { Phrase = several(Name, Things), Sorts = [Source] }
    ).
machine_thing(Name, _, Wanted, Phrase, Sources) -->
    { Name = navn(_, Text, Style), ( path_like(Text, Style) ; Wanted = only(_) ) -> true },
    searched(Name, Wanted, Phrase, Sources).

%   A new name in a statement is seldom meant as something that comes and goes.
may_name(Source, Text, Mode, Wanted) :-
    once(( Mode == asks ; Wanted = only(_) ; tree_source(Source) ; user_source(Source) )),
    once(( \+ sub_atom(Text, _, _, _, /) ; role(Source, path, _) )).

%   The name is not the thing's own key. Any path stands for a volume, and a full name for a user.
may_stand_for(Source, _, Wanted) :- volume_source(Source), !, memberchk(Wanted, [only([Source]), prefer([Source])]).
may_stand_for(Source, Mode, Wanted) :- user_source(Source), !, once(( Mode == asks ; Wanted = only(_) )).
may_stand_for(_, _, _).

searched(Name, Wanted, sought(Name, Sources), Sources) -->
    { tree_sources(Trees),
      ( Wanted = only(Allowed) -> intersection(Trees, Allowed, Sources) ; Sources = Trees ),
      Sources \== []
    }.

sources_in_order(only(Sources), Sources).
sources_in_order(taught, []).
sources_in_order(owner, Sources) :- sources_in_order(any, Sources).
sources_in_order(prefer(First), Sources) :-
    sources_in_order(any, All),
    subtract(All, First, Others),
    append(First, Others, Sources).
sources_in_order(any, Sources) :- named_sources(Sources).

%!  tree_sources(-Sources) is det.
tree_sources(Sources) :- findall(Source, tree_source(Source), Sources).

path_like(Text, Style) :-
    memberchk(Style, [file, quoted]),
    (   sub_atom(Text, _, _, _, /)
    ;   sub_atom(Text, 0, _, _, ~)
    ;   sub_atom(Text, _, 1, After, '.'), After > 0, \+ sub_atom(Text, _, _, _, '. ')
    ),
    !.

%!  look_up(+Source, +Text, +Deep, -Things) is det.
look_up(Source, Text, Deep, Things) :-
    ask_python(lookup(Source, Text, Deep), Keys),
    findall(the(Source, Key), member(Key, Keys), Things).

%!  with_any_type(+Tree0, -Tree) is semidet.
%   The last way to look for a file's name is without its type.
with_any_type(Tree0, Tree) :-
    file_source(File),
    once(( sub_term(klasse(Class), Tree0), concept_sources(is(Class), [File]) )),
    \+ sub_term(ikke(_), Tree0),
    Named = verdiav(navn, lik, verdi(text(Key, Text))),
    once(sub_term(Named, Tree0)),
    \+ ( member(Sign, ['.', *, ?, ' ']), sub_atom(Text, _, _, _, Sign) ),
    atom_concat(Key, '.*', Lower),
    atom_concat(Text, '.*', Pattern),
    substituted(Named, verdiav(navn, omtrent, verdi(pattern(Lower, Pattern))), Tree0, Tree).

%!  by_its_name(+Phrase, -Thing) is semidet.
%   After "Skillingsbolle er et bakverk", "en skillingsbolle" is that thing.
by_its_name(antall(Article, klasse(Word)), denne(name(Word, Text))) :-
    spelling(Word, Text), memberchk(Article, [en, ubest(_), den(sg)]), named_kind(Word).
