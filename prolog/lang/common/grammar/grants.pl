:- encoding(utf8).
:- module(grants, [where_one_may//1, can_be_done//1, may_do//2]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/schema', [file_source/1]).
:- use_module('../../../terms/trees', [adverbial/3, description/2, members/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals', [cue//1, maybe//1, mentions//1, one_of//2, verb//1, word//1]).
:- use_module(being, [audience_or_phrase//1]).
:- use_module(rights, [for_whom//1, granted/4, permissions//2]).
:- use_module(series, [series//2]).
:- use_module(verbs, [adverbs//1]).

/** <module> Clauses that give several permissions at once

One verb and one audience is an ordinary frame. Here they share "kan", or stand in a clause of their own.
*/

%!  where_one_may(-Description)// is nondet.
%   "der gruppen bare har leserett", "som eieren kan lese og skrive", "som andre kan lese, men ikke skrive til"
where_one_may(Description) -->
    { file_source(_) },
    ( one_of([der, hvor], _) | own(for_which) ), series(one_has, Tree), { description(Tree, Description) }.
where_one_may(Description) --> word(som), may_do(straight, Description).

%!  may_do(+Order, -Description)// is nondet.
may_do(Order, Description) -->
    { file_source(_) }, mentions([kan]),
    (   { Order == straight }, audience_or_phrase(Who), only(Before), verb(kan)
    |   { Order == inverted }, verb(kan), audience_or_phrase(Who), { Before = at_least }
    ),
    only(After),
    { memberchk(exactly, [Before, After]) -> How = exactly ; How = at_least },
    series(able(inf), Tree), { compound(Tree) ; How == exactly ; members([og, eller], Who, [_, _|_]) },
    { mapsubterms(allowed(at_least, Who), Tree, Each), description(Each, Some) },
    { How == exactly -> granted(How, Who, Tree, Description) ; Description = Some }.

one_has(Description) -->
    audience_or_phrase(Who), only(Before), adverbs(Early), verb(ha), adverbs(Late), permissions(Own, Tree),
    { memberchk(exactly, [Before, Own]) -> How = exactly ; How = at_least },
    { granted(How, Who, Tree, Said), append(Early, Late, Adverbs), adverbial(Adverbs, Said, Description) }.

only(at_least) --> [].
only(exactly) --> word(bare).

allowed(How, Who, Right, Description) :- atom(Right), granted(How, Who, Right, Description).

%!  can_be_done(-Description)// is nondet.
%   "kan leses av alle, men ikke kjøres av noen", "kan leses og skrives av eieren"
can_be_done(Description) -->
    verb(kan), { file_source(_) }, maybe(verb(vær)),
    series(done_by, Tree), { description(Tree, Description), members([både, eller], Description, [_, _|_]) }.

done_by(ikke(Description)) --> word(ikke), done_by(Description).
done_by(Description) -->
    series(able(passive), Tree), for_whom(Who),
    { Who == none -> atom(Tree), Description = egenskap(Tree) ; granted(at_least, Who, Tree, Description) },
    ( { Who == none } -> \+ ( one_of([og, eller], _), able(passive, _), word(av) ) ; [] ).

able(Form, ikke(Right)) --> { Form == inf }, word(ikke), able(Form, Right).
able(Form, Right) -->
    cue(verb(Stem, Found)), { memberchk(Form-Found, [inf-inf, passive-passiv, passive-perf]) },
    { once(( frame(Stem, able(active), Roles, _), member(role(_, _, related(relasjon(Relation))), Roles) )),
      atomic_list_concat([Right, for], ' ', Relation)
    },
    maybe(word(til)).
