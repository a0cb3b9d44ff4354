:- encoding(utf8).
:- module(exclusions, [excluded//4, anywhere/3]).

:- use_module('../net/relevance', [sort_sources/2]).
:- use_module('../net/schema', [folder_source/1, tree_source/1]).
:- use_module('../net/taxonomy', [attribute/1]).
:- use_module('../terms/trees', [conjoined/2, head_words/2, members/3, parts//0, ranks/1]).
:- use_module(descriptions, [checked//4]).
:- use_module(naming, [look_up/4, tree_sources/1]).
:- use_module(patterns, [wildcards/2]).
:- use_module(phrases, [checked_phrase//5]).

/** <module> What a request leaves out

Leaving out a folder leaves out all that is in it.
*/

%!  excluded(+Phrase, +Sorts, +Context, -Description)// is nondet.
excluded(antall(_, Said), Sorts, In, Description) -->                   % "de skjulte", "alt under logg"
    { head_words(Said, []), \+ ranks(Said), parts(Said, Parts), \+ memberchk(lik(_), Parts) }, !,
    checked(ikke(Said), Sorts, In, Description).
excluded(antall(Quantifier, Values), Sorts, In, Description) -->        % "navn som ender på tmp"
    { head_words(Values, [Attribute]), attribute(Attribute), \+ memberchk(Attribute, Sorts) }, !,
    checked(ikke(har(antall(Quantifier, Values))), Sorts, In, Description).
excluded(Series, Sorts, In, både(First, Second)) -->
    { Series =.. [Conjunction, Left, Right], memberchk(Conjunction, [og, både, eller]), in_the_tree(Sorts, _) }, !,
    excluded(Left, Sorts, In, First),
    excluded(Right, Sorts, In, Second).
excluded(Pattern, Sorts, In, Description) -->                           % "*.log"
    { in_the_tree(Sorts, _), wildcards(Pattern, Matching), Matching = verdiav(Attribute, _, _) }, !,
    { folder_source(Folder), Inside = i(antall(noen, både(klasse(Folder), Matching))) },
    { Attribute == navn -> Said = både(ikke(Matching), ikke(Inside)) ; Said = ikke(Matching) },
    checked(Said, Sorts, In, Description).
excluded(Named, Sorts, In, Description) -->                             % ".git", wherever there may be one
    { in_the_tree(Sorts, _), ( Named = en(_, Name) -> true ; Name = Named ),
      Name = navn(_, Text, _), sub_atom(Text, 0, 1, After, '.'), After > 1, \+ sub_atom(Text, _, _, _, /),
      tree_sources(Trees), \+ ( member(Tree, Trees), look_up(Tree, Text, true, [_|_]) )
    }, !,
    { folder_source(Folder), Called = verdiav(navn, lik, Name) },
    checked(både(ikke(Called), ikke(i(antall(noen, både(klasse(Folder), Called))))), Sorts, In, Description).
excluded(Phrase0, Sorts, In, Description) -->
    { in_the_tree(Sorts, Own), folder_source(Folder) }, !,
    { tree_sources(Trees), member(Wanted, [only([Folder]), only(Trees)]) },
    checked_phrase(Phrase0, Wanted, In, Phrase, Others),
    { sort_sources(Others, Theirs), Theirs \== [] },
    {   findall(Part,
                (   intersection(Own, Theirs, [_|_]), Part = ikke(lik(Phrase))
                ;   \+ folders_as_such(Phrase0),                                    % "alt utenom mapper"
                    memberchk(Folder, Theirs), folders_among(Phrase, Theirs, Folders), Part = ikke(i(Folders))
                ),
                Parts),
        ( Parts == [] -> ( whole_class(Phrase0) -> true ; folders_as_such(Phrase0) ) ; true ),
        conjoined(Parts, Description)
    }.
excluded(Phrase0, Sorts, In, ikke(lik(Phrase))) -->
    checked(lik(Phrase0), Sorts, In, lik(Phrase)),
    { \+ ( Sorts == [taught], entry_phrase(Phrase) ) }.                 % "alt utenom txt-filer" is the machine's alt

whole_class(antall(_, Class)) :- memberchk(Class, [klasse(_), både(egenskap(symbolsk), klasse(_))]).

folders_as_such(antall(_, Class)) :-
    folder_source(Folder),
    (   Class = klasse(Folder)
    ;   Class = både(klasse(Folder), i(Here)), memberchk(Here, [pronomen(her), antall(denne(sg), _)])
    ), !.

entry_phrase(Phrase) :-
    sub_term(Part, Phrase), ( Part = klasse(Source) ; Part = the(Source, _) ; Part = sought(_, [Source|_]) ),
    tree_source(Source), !.

in_the_tree(Sorts, [Source|Sources]) :- sort_sources(Sorts, [Source|Sources]), tree_source(Source).

folders_among(antall(_, Class), [_], antall(noen, Class)) :- !.
folders_among(antall(_, Class), _, antall(noen, Folders)) :- !,         % "skjulte filer og mapper"
    folder_source(Folder),
    parts(Class, Parts),
    select(eller(Left, Right), Parts, Others),
    members([eller], eller(Left, Right), Kinds),
    member(Kind, Kinds), head_words(Kind, [Folder]), !,
    conjoined([Kind|Others], Folders).
folders_among(Name, [_], Name).

%!  anywhere(+Place, +Sorts, -Description) is semidet.
%   "i alle mapper" is no condition, and "i alle skjulte mapper" is in any of them.
anywhere(i(antall(Quantifier, Class)), Sorts, Description) :-
    memberchk(Quantifier, [alle, alle_de]),
    in_the_tree(Sorts, _),
    parts(Class, Parts),
    folder_source(Folder),
    (   ( selectchk(klasse(Folder), Parts, Others) ; Others = Parts ), maplist(holds_for_their_files, Others)
    ->  conjoined(Others, Description)
    ;   Description = i(antall(noen, Class))
    ).
anywhere(direkte_i(antall(Quantifier, Class)), Sorts, direkte_i(antall(noen, Class))) :-
    memberchk(Quantifier, [alle, alle_de]), in_the_tree(Sorts, _).

holds_for_their_files(utenom(_)).
holds_for_their_files(i(_)).
