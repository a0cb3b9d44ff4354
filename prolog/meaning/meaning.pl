:- encoding(utf8).
:- module(meaning, [meaning/3]).

:- use_module('../net/net', [drop_conclusions/0, verb_met/2]).
:- use_module('../net/schema', [folder_source/1]).
:- use_module('../reason/rules', [draw_conclusions/0]).
:- use_module('../terms/trees', [open_name/1, series/3, statement/1, substituted/4]).
:- use_module(grouping, [regrouped/2]).
:- use_module(items, [itemised/2]).
:- use_module(machines, [on_machines/2]).
:- use_module(manners, [in_order/2]).
:- use_module(naming, [look_up/4, tree_sources/1]).
:- use_module(places, [placed/2]).
:- use_module(qualifiers, [qualified/2]).
:- use_module(scores, [scored/2]).
:- use_module(sentences, [checked_sentence//2]).

/** <module> The meaning check of a sentence

The tree that comes out has no name, pronoun or vague attribute left. It is what
`understood` says back, and what the logic is made from.
*/

%!  meaning(+Tree0, -Tree, -Notes) is semidet.
%   Gives the first interpretation without a problem, or else the first with one.
%   Tree is choice(Trees) if a name fits several things.
meaning(Parsed, Tree, Notes) :-
    ( statement(Parsed) -> drop_conclusions ; draw_conclusions ),
    on_machines(Parsed, Located),
    scored(Located, Scored),
    qualified(Scored, Qualified),
    itemised(Qualified, Itemised),
    in_order(Itemised, Ordered),
    regrouped(Ordered, Tree0),
    First = first(none),
    (   once(verb_met(_, _)), once(open_to_doubt(Tree0)),
        limit(20, interpretation(Tree0, Tree, Notes)),
        intersection(Notes, [problem(_), strain, unlikely], [])
    ->  true
    ;   limit(200, interpretation(Tree0, Tree, Notes)),
        (   memberchk(problem(Problem), Notes)
        ->  keep_problem(First, Problem, Tree0, Notes),
            fail
        ;   true
        )
    ->  true
    ;   First = first(Tree-Notes)
    ).

%   "den" is what the verb has been said of. But in a statement, "han" and "hun" are the latest who can be meant,
%   however new it is to say such a thing of them.
open_to_doubt(Tree) :- sub_term(pronomen(Pronoun), Tree), \+ ( statement(Tree), memberchk(Pronoun, [han, hun]) ).

%   "hvem" is tried on the taught things first, but that is seldom the complaint to make.
keep_problem(First, meaningless(_, _, Sorts), _, _) :-          % then the name was never to be sought among files
    First = first(Tree-[problem(not_found(Name, Sources0))|_]),
    tree_sources(Sorts), !,
    subtract(Sources0, Sorts, Sources),
    nb_setarg(1, First, Tree-[problem(not_found(Name, Sources))]).
keep_problem(First, Problem, Tree, Notes) :-
    (   (   First = first(none)
        ;   First = first(_-Old), memberchk(problem(meaningless(_, _, Sorts)), Old), Sorts == [taught]
        ;   First = first(_-Old), memberchk(problem(meaningless(_, _, _)), Old), Problem = not_found(_, [Folder]),
            folder_source(Folder)
        )
    ->  include(subsumes_term(problem(_)), Notes, Problems),
        nb_setarg(1, First, Tree-Problems)
    ;   true
    ).

interpretation(Tree0, Tree, Notes) :-
    phrase(checked_sentence(Tree0, Tree1), Notes1),
    (   memberchk(problem(_), Notes1)
    ->  Tree = Tree1, Notes = Notes1
    ;   sub_term(Open, Tree1), open_name(Open)
    ->  settled_name(Open, Tree1, Tree, Again),
        append(Again, Notes1, Notes)
    ;   placed(Tree1, Tree), Notes = Notes1
    ).

%   A search that was put off. What it finds is checked again, now that its class is known.
settled_name(Open, Tree0, Tree, Notes) :-
    matches(Open, Things),
    (   Things == []
    ->  Open = sought(Name, Sources),
        Tree = Tree0, Notes = [problem(not_found(Name, Sources))]
    ;   ( Things = [_] ; takes_every_match(Tree0, Subject), Subject == Open )
    ->  findall(denne(Thing), member(Thing, Things), Each),
        series(eller, Each, Phrase),
        substituted(Open, Phrase, Tree0, Tree1),
        interpretation(Tree1, Tree, Notes)
    ;   findall(Tree1, ( member(Thing, Things), substituted(Open, denne(Thing), Tree0, Tree1) ), Trees),
        Tree = choice(Trees), Notes = []
    ).

matches(several(_, Things), Things).
matches(sought(navn(_, Text, _), Sources), Things) :-
    findall(Thing, ( member(Source, Sources), look_up(Source, Text, true, Some), member(Thing, Some) ), Things).

takes_every_match(hvor(Subject), Subject).
takes_every_match(Tree, Subject) :-                                     % "unntatt notater.txt"
    sub_term(Part, Tree), compound(Part), ( Part = ikke(lik(Subject)) ; Part = ikke(i(Subject)) ).
takes_every_match(hva(Subject), Subject).
takes_every_match(spørsmål(er(Subject, ting)), Subject).
