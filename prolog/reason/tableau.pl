:- encoding(utf8).
:- module(tableau, [refuted/3, refute/3]).

:- use_module(library(assoc)).
:- use_module('../net/net', [axiom/4, told/3, word/2]).
:- use_module('../net/taxonomy', [above/2, attribute/1, own_class/3, plain_label/1]).
:- use_module('../terms/concepts', [all_of/2, conjuncts/2, occurs/4, opposite/2]).
:- use_module('../terms/values', [literal/1, tests_clash/2]).
:- use_module(counting, [counts_refuted/5]).
:- use_module(links, [filler/6]).
:- use_module(truth, [settled/5]).

/** <module> Can there be such a thing?

A tableau: it tries to describe one thing that fits some concepts and all the
axioms, and succeeds when every attempt ends in a clash. Failure means only
"not refuted", so giving up is always safe.

Each concept travels as Concept-Why, where Why is the ordered set of statements
and open choices that it rests on. A clash returns the union. That is the
explanation, and it also shows when a choice played no part, so that its other
branch need not be tried.

Path lists what is being looked at further out, and stops cycles. With `open` in
it, nothing is concluded from what a thing has not been told to have.
*/

%!  refuted(+Items, +Path, -Why) is semidet.
%   As refute/3, with a bound on the work.
refuted(Items, Path, Why) :-
    call_with_inference_limit(refute(Items, Path, Why), 3_000_000, Result),
    Result \== inference_limit_exceeded.

%!  refute(+Items, +Path, -Why) is semidet.
refute(Items0, Path, Why) :-
    empty_assoc(Facts),
    (   select(same(Thing)-Reason, Items0, Others)
    ->  Items = [same(Thing)-Reason, is(ting)-[]|Others]
    ;   Items = [is(ting)-[]|Items0]
    ),
    expand(Items, node(unnamed, Facts, [], Path), Why).

%   node(Name, Facts, Choices, Path): Name is named(Thing, Why) or `unnamed`.
expand([], Node, Why) :-
    saturated(Node, Why).
expand([Concept-Reason|Items], Node, Why) :-
    add(Concept, Reason, Items, Node, Why).

add(top, _, Items, Node, Why) :- !,
    expand(Items, Node, Why).
add(bottom, Reason, _, _, Why) :- !,
    Why = Reason.
add(and(Concepts), Reason, Items0, Node, Why) :- !,
    findall(Concept-Reason, member(Concept, Concepts), Items, Items0),
    expand(Items, Node, Why).
add(or(Concepts), Reason, Items, node(Name, Facts, Choices, Path), Why) :- !,
    expand(Items, node(Name, Facts, [or(Concepts)-Reason|Choices], Path), Why).
add(not(Concept), Reason, Items, Node, Why) :-
    negation_inwards(Concept, Inwards), !,
    add(Inwards, Reason, Items, Node, Why).
add(Literal, Reason, Items0, node(Name0, Facts0, Choices, Path), Why) :-
    (   get_assoc(Literal, Facts0, _)
    ->  expand(Items0, node(Name0, Facts0, Choices, Path), Why)
    ;   clash(Literal, Name0, Facts0, Against)
    ->  ord_union(Reason, Against, Why)
    ;   put_assoc(Literal, Facts0, Reason, Facts),
        ( Literal = same(Thing) -> Name = named(Thing, Reason) ; Name = Name0 ),
        findall(Item, consequence(Literal, Reason, Name, Path, Item), Items, Items0),
        expand(Items, node(Name, Facts, Choices, Path), Why)
    ).

negation_inwards(top, bottom).
negation_inwards(bottom, top).
negation_inwards(not(Concept), Concept).
negation_inwards(and(Concepts), or(Opposites)) :- maplist(opposite, Concepts, Opposites).
negation_inwards(or(Concepts), and(Opposites)) :- maplist(opposite, Concepts, Opposites).

clash(Literal, _, Facts, Why) :-
    opposite(Literal, Opposite),
    get_assoc(Opposite, Facts, Why), !.
clash(same(Thing), named(Other, Why), _, Why) :-        % two names are two things
    Thing \= kind(_, _), Other \= kind(_, _).
clash(Literal, _, Facts, Why) :-
    ( Literal = test(_, _) ; Literal = not(test(_, _)) ),
    gen_assoc(Other, Facts, Why),
    ( tests_clash(Literal, Other) ; tests_clash(Other, Literal) ), !.

consequence(is(Word), Reason, Name, Path, Concept-Why) :-
    axiom(Word, If, Then, Id),
    instance(Name, Word, If, Then, Path, Concept, Used),
    sort([Id|Used], Sorted),
    ord_union(Reason, Sorted, Why).
consequence(min(_, of(Noun), _), Reason, _, _, is(Noun)-Reason) :-
    word(Noun, klasse).
consequence(same(Thing), Reason, _, _, Concept-Why) :-
    (   own_class(Thing, Word, Used), Concept = is(Word)
    ;   told(Thing, Concept, Id), Used = [Id]
    ;   Thing = kind(Parts, _), member(Concept, Parts), Used = []
    ),
    ord_union(Reason, Used, Why).

%   For a named thing, its values and links settle what they can of a rule.
%   Only a rule's condition may rest on what has not been told.
instance(_, Word, is(Word), Then, _, Then, []) :- !.
instance(unnamed, _, If, Then, _, or([not(If), Then]), []).
instance(named(Thing, Reason), _, If0, Then, Path, or([not(If), Then]), Used) :-
    settled(Thing, If0, Path, If, For-_),
    If \== bottom,
    append(For, Reason, Used).

		 /*******************************
		 *            CHOICES           *
		 *******************************/

%   A word that nothing forces is left false. A choice that is met that way
%   needs no branch, so ordinary rules cause no search.
saturated(node(Name, Facts, Choices0, Path), Why) :-
    (   select(Choice-Reason, Choices0, Choices),
        \+ met(Choice, Facts)
    ->  Choice = or(Concepts),
        branches(Concepts, Reason, node(Name, Facts, Choices, Path), Why)
    ;   assoc_to_list(Facts, Known),
        member(Direction, [has, of]),
        neighbours_refuted(Direction, Name, Known, Path, Why)
    ->  true
    ).

met(top, _) :- !.
met(and(Concepts), Facts) :- !, forall(member(Concept, Concepts), met(Concept, Facts)).
met(or(Concepts), Facts) :- !, member(Concept, Concepts), met(Concept, Facts), !.
met(not(Concept), Facts) :- negation_inwards(Concept, Inwards), !, met(Inwards, Facts).
met(not(Atom), Facts) :- ( Atom = is(_) ; Atom = same(_) ), !, \+ get_assoc(Atom, Facts, _).
met(Literal, Facts) :- get_assoc(Literal, Facts, _).

branches([], Reason, _, Reason).
branches([Concept|Concepts], Reason0, Node, Why) :-
    flag(tableau_choice, Number, Number + 1),
    expand([Concept-[choice(Number)]], Node, First),
    (   ord_selectchk(choice(Number), First, Rest)
    ->  ord_union(Reason0, Rest, Reason),
        branches(Concepts, Reason, Node, Why)
    ;   Why = First
    ).

		 /*******************************
		 *          NEIGHBOURS          *
		 *******************************/

%   What the thing has (or is had by) must fit its lower and upper bounds.
%   is(via(Noun)) marks a neighbour that counts as one of its Nouns.
neighbours_refuted(Direction, Name, Known, Path0, Why) :-
    Role =.. [Direction, Noun],
    \+ \+ ( memberchk(min(_, Role, _)-_, Known) ; memberchk(not(min(_, Role, _))-_, Known) ),
    findall(cap(Most, Concept, Reason)-Noun,
            ( member(not(min(Count, Role, Filler))-Stated, Known),
              applies(Role, Known, Stated, Reason),
              Most is Count - 1,
              neighbour(Role, Filler, [is(via(Noun))], Concept)
            ),
            Pairs),
    pairs_keys_values(Pairs, Caps, Repeated),
    sort(Repeated, Nouns),
    findall(need(Count, Concept, Reason),
            ( member(min(Count, Role, Filler)-Reason, Known),
              \+ ( Caps == [], Filler == top, attribute(Noun), \+ axiom(Noun, _, _, _) ),    % any value will do
              findall(is(via(Other)), ( member(Other, Nouns), counts_as(Noun, Other) ), Marks),
              neighbour(Role, Filler, Marks, Concept)
            ),
            Needs),
    Needs-Caps \== []-[],
    deeper(Name, Known, Path0, Path),
    findall(Member, ( Caps \== [], named_neighbour(Name, Direction, Nouns, Path, Member) ), Members),
    way_back(Direction, Name, Back),
    counts_refuted(Needs, Caps, Members, refute_beside(Back, Path), Why).

%   That something is nobody's hund limits its owners only if it is a hund.
applies(of(Noun), Known, Stated, Reason) :-
    atom(Noun), \+ plain_label(Noun), \+ attribute(Noun), !,
    memberchk(is(Noun)-Why, Known),
    ord_union(Stated, Why, Reason).
applies(_, _, Reason, Reason).

neighbour(Role, Filler, Marks, Concept) :-
    (   Role = has(Noun), atom(Noun), \+ plain_label(Noun)
    ->  all_of([Filler, is(Noun)|Marks], Concept)
    ;   all_of([Filler|Marks], Concept)
    ).

counts_as(Noun, Noun) :- !.
counts_as(Noun, Other) :-
    atom(Noun), atom(Other), Other \== i,
    (   Other == ting -> \+ attribute(Noun)
    ;   attribute(Other) -> above(Noun, Other)
    ;   true
    ).

named_neighbour(named(Thing, Reason), Direction, Nouns, Path, Items) :-
    Role =.. [Direction, Noun],
    setof(Noun-Used, Role^( member(Noun, Nouns), filler(Thing, Role, Path, Value, yes, Used) ), Ways),
    pairs_values(Ways, Reasons),
    append([Reason|Reasons], Unsorted),
    sort(Unsorted, Why),
    ( literal(Value) -> Identity = test(eq, Value) ; Identity = same(Value) ),
    findall(Mark-Why,
            ( member(Way-_, Ways), Filled =.. [Direction, Way], neighbour(Filled, top, [is(via(Way))], Mark) ),
            Marks),
    Items = [Identity-Why|Marks].

%   A neighbour of a named thing knows whose it is.
way_back(has, named(Thing, Reason), back(Thing, Reason)) :- !.
way_back(_, _, none).

refute_beside(none, Path, Items, Why) :-
    refute(Items, Path, Why).
refute_beside(back(Thing, Reason), Path, Items, Why) :-
    findall(min(1, of(Noun), same(Thing))-Because,
            ( member(Concept-Rests, Items),
              conjuncts(Concept, Parts),
              member(is(Noun), Parts),
              axiom(Noun, If, _, _),
              occurs(If, _, own, min(_, of(Noun), _)),
              ord_union(Reason, Rests, Because)
            ),
            Links),
    append(Items, Links, All),
    refute(All, Path, Why).

%   "Alle personer har en mor" would go on for ever: stop at a repetition.
deeper(Name, Known, Path, [Step|Path]) :-
    (   Name = named(Thing, _)
    ->  Step = around(Thing)
    ;   pairs_keys(Known, Literals),
        Step = like(Literals)
    ),
    \+ memberchk(Step, Path),
    aggregate_all(count, member(like(_), Path), Depth),
    Depth < 6.
