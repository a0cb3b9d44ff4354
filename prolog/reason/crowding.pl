:- encoding(utf8).
:- module(crowding, [overcrowded/1, crowded_out/3, more_than/3, fewer_than/3, stated_number/2]).

:- use_module('../net/axioms', [bounded/0]).
:- use_module('../net/net', [at_least/3, at_most/3, counted/1, promise/5, singled_out/2, word/2, yields/4]).
:- use_module('../net/taxonomy', [origins/3]).
:- use_module('../terms/concepts', [all_of/2, concept_word/2, conjuncts/2, occurs/4]).
:- use_module(counting, [counts_refuted/5]).
:- use_module(tableau, [refute/3, refuted/3]).
:- use_module(witnesses, [alike_groups/2, inhabited/1, named_under/2]).

/** <module> Counting the whole world

The tableau looks at one thing at a time. That is enough until a statement limits
how many there are: "Høyst to katter er svarte", "Bare Ola er snill". Then all
that must exist has to fit within those limits, which counting.pl works out.
A name that something may be forced to bear is a limit of one.
*/

%!  overcrowded(-Why) is semidet.
%   More things must exist than there is room for.
overcrowded(Why) :-
    bounded,
    stated_limits(Limits),
    some_cluster(Limits, Cluster),
    no_room(Cluster, [], [], Why), !.

%!  crowded_out(+Thing, +Concept, -Why) is semidet.
%   There would be no room if Thing were Concept.
crowded_out(Thing, Concept, Why) :-
    bounded,
    Items = [same(Thing)-[], Concept-[]],
    findall(Cap, stated_cap(Cap), Caps),
    takes_room(Caps, Items),
    cluster_about(Concept, [thing(Thing)], Cluster),
    no_room(Cluster, [], [Items], Why).

%!  more_than(+Count, +Concept, -Why) is semidet.
more_than(Count, Concept, Why) :-
    with_sources(cap(Count, Concept, []), Limit),
    stated_limits(Limits),
    cluster([Limit], Limits, Cluster, _),
    no_room(Cluster, [], [], Why).

%!  fewer_than(+Count, +Concept, -Why) is semidet.
fewer_than(Count, Concept, Why) :-
    bounded,
    cluster_about(Concept, [], Cluster),
    no_room(Cluster, [need(Count, Concept, [])], [], Why).

no_room(Cluster, ExtraNeeds, ExtraMembers, Why) :-
    pairs_keys_values(Cluster, Limits, Lists),
    exclude(==(none), Limits, Caps),
    ord_union(Lists, Sources),
    findall(Need, ( member(Need, Sources), Need = need(_, _, _) ), Needs, ExtraNeeds),
    findall(Thing, ( member(thing(Thing), Sources), \+ memberchk([same(Thing)-_|_], ExtraMembers) ), Things),
    call_with_inference_limit(
        ( members(Caps, Things, Members, ExtraMembers), counts_refuted(Needs, Caps, Members, anywhere, Why) ),
        10_000_000, Result),
    Result \== inference_limit_exceeded, !.

anywhere(Items, Why) :- refute(Items, [open], Why).

stated_cap(cap(Count, Concept, [Id])) :- at_most(Concept, Count, Id).
stated_cap(cap(1, same(Thing), [])) :- distinct(Thing, singled_out(Thing, _)).

takes_room(Caps, Items) :-
    findall(not(Concept)-[], member(cap(_, Concept, _), Caps), Outside),
    append(Items, Outside, All),
    refuted(All, [open], _).

members(Caps, Things, Members, Tail) :-
    alike_groups(Things, Groups),
    findall([same(Thing)-[]],
            ( member([One|Others], Groups), takes_room(Caps, [same(One)-[]]), member(Thing, [One|Others]) ),
            Members, Tail).

		 /*******************************
		 *           CLUSTERS           *
		 *******************************/

%   Cap-Sources: the words, needs and named things that may take up its room. Caps
%   with no source in common are counted apart, since the work is exponential in their number.
stated_limits(Limits) :-
    findall(Cap, stated_cap(Cap), Caps),
    maplist(with_sources, Caps, Limits).

with_sources(Cap, Cap-Sources) :-
    Cap = cap(_, Concept, _),
    key_word(Concept, Word),
    origins(Word, own, Origins),
    findall(Source,
            (   member(Source, Origins)
            ;   need(Concept, Source)
            ;   Source = thing(Thing), ( Concept = same(Thing) -> true ; named_under(Word, Thing) )
            ),
            Repeated),
    sort(Repeated, Sources).

cluster_about(Concept, Things, Cluster) :-
    findall(Word, concept_word(Concept, Word), Words),
    findall(thing(Thing), occurs(Concept, +, own, same(Thing)), Repeated, Things),
    append(Words, Repeated, All),
    sort(All, Sources),
    stated_limits(Limits),
    cluster([none-Sources], Limits, Cluster, _).

some_cluster([Limit|Limits], Cluster) :-
    cluster([Limit], Limits, First, Others),
    ( Cluster = First ; some_cluster(Others, Cluster) ).

cluster([], Apart, [], Apart).
cluster([Limit|Queue], Limits, [Limit|Cluster], Apart) :-
    partition(bears_on(Limit), Limits, Near, Far),
    append(Queue, Near, Queue1),
    cluster(Queue1, Far, Cluster, Apart).

bears_on(_-Sources, _-Others) :-
    ( ord_memberchk(ting, Sources) ; ord_memberchk(ting, Others) ; ord_intersect(Sources, Others) ), !.

%   Whatever is Concept is Word.
key_word(Concept, Word) :-
    conjuncts(Concept, Parts),
    ( memberchk(is(First), Parts) -> Word = First ; Word = ting ).

%   Things that must exist, and that may be Concept.
need(Concept, Need) :-
    key_word(Concept, Word),
    origins(Word, own, Origins),
    ( memberchk(ting, Origins) -> true ; member(Origin, Origins) ),
    (   inhabited(Origin), Need = need(1, is(Origin), [])
    ;   ( var(Origin) -> true ; yields(Origin, _, _, Id) ),
        stated_need(Id, Need)
    ).

stated_need(Id, need(Count, Concept, [Id])) :- at_least(Concept, Count, Id).
stated_need(Id, need(Count, Concept, [Id])) :-
    (   promise(Owner, Noun, If, min(Count, Filler), Id),
        once(( Owner = thing(_) ; If = is(Class), inhabited(Class) ))
    ;   at_least(Owners, _, Id),
        conjuncts(Owners, Parts),
        member(min(Count, has(Noun), Filler), Parts)
    ),
    word(Noun, klasse),
    all_of([is(Noun), Filler], Concept).

%!  stated_number(+Concept, -Id) is nondet.
%   The statement says how many there are, or how many someone has, of things that may be Concept.
stated_number(Concept, Id) :-
    once(counted(_)),
    distinct(Id, ( need(Concept, need(Count, _, [Id])), counted(Id),
                   ( promise(thing(_), _, _, _, Id) ; Count > 1, at_least(_, Count, Id) )
                 )).
