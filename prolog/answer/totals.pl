:- encoding(utf8).
:- module(totals, [count/3, total/5]).

:- use_module('../net/net', [at_most/3, link/5, promised_noun/1, takes_part/4]).
:- use_module('../net/schema', [column/4]).
:- use_module('../net/sources', [concept_sources/2, on_the_machine/1]).
:- use_module('../net/taxonomy', [attribute/1, species/1]).
:- use_module('../plan/aggregates', [column_count/3, machine_total/5]).
:- use_module('../plan/grounding', [measured/4]).
:- use_module('../plan/planner', [plan/3, scan/3]).
:- use_module('../plan/sets', [taught_members/2, undecided/2]).
:- use_module('../reason/acts', [act_amount/6]).
:- use_module('../reason/closed_classes', [closed_concept/2]).
:- use_module('../reason/closure', [open_promise/6]).
:- use_module('../reason/crowding', [fewer_than/3, stated_number/2]).
:- use_module('../reason/links', [akin/2]).
:- use_module('../reason/quantities', [amounts/5, greatest/4, tally/5]).
:- use_module('../reason/tableau', [refuted/3]).
:- use_module('../reason/truth', [truth/4]).
:- use_module('../terms/concepts', [act_role/2, all_of/2, conjuncts/2]).
:- use_module('../terms/sums', [added/3]).
:- use_module('../terms/values', [magnitude/3]).
:- use_module(claims, [at_least_there/3, owned_by/4, rules_behind/2, turned_round/4]).
:- use_module(enumeration, [listed/3]).

/** <module> Counts, sums and averages

They use what is known, and name the rest in a warning.
*/

%!  count(+Concept, -Result, -Notes) is det.
count(Concept, Result, Notes) :-
    Concept = min(1, of(Noun), Owner),
    numeric(Noun, Owner), !,                    % "Hvor mange linjer har feil.log?"
    total(sum, Noun, Owner, Result, Notes).
count(Concept, Result, Notes) :-                % "Hvor mange epler kjøpte Ola?", "Hvor langt løp han?"
    conjuncts(Concept, Parts),
    select(min(1, Role, Filler), Parts, Others),
    act_role(Role, act(Verb, Slot, To, Slots)),
    \+ on_the_machine(Concept),
    once(( Slot = mengde(_) ; takes_part(every, Verb, _, _) )),
    all_of(Others, Rest),
    ( act_amount(Verb, [To-Filler|Slots], Slot-Rest, [], Amount, Why) -> true ; throw(cannot_add(Verb)) ),
    ( Why \== [] ; Slot = mengde(_) ), !,
    (   Amount == at_least(0), single_kinds(Concept, Count)
    ->  Result = values([], [[Count]]), Notes = [warning(only_the_named), why(Why)]
    ;   Amount = at_least(Least)
    ->  ( Least == 0 -> Result = unknown ; Result = values([], [[Least]]) ), Notes = [warning(maybe_more), why(Why)]
    ;   Why == []
    ->  Result = unknown, Notes = []
    ;   Result = values([], [[Amount]]), Notes = [why(Why)]
    ).
count(Concept, values([], [[Count]]), Notes) :-
    column_count(Concept, Count, Notes), !.
count(Concept, Result, Notes) :-
    owned_by(Concept, Owner, Noun, Rest),
    Owner \= the(_, _), !,
    tally(Owner, has(Noun), Rest, Tally, Why),
    (   Tally = exactly(Count) -> Result = values([], [[Count]]), Notes = [why(Why)]
    ;   Tally == unknown -> Result = unknown, Notes = [why(Why)]
    ;   arg(1, Tally, Count), Result = values([], [[Count]]), Notes = [warning(maybe_more), why(Why)]
    ).
count(Concept, Result, Notes) :-
    conjuncts(Concept, Parts),
    select(min(1, of(Noun), Owner), Parts, Others),
    promised_noun(Promised), akin(Noun, Promised),
    taught_members(Owner, Owners),
    once(( member(Thing-_, Owners), open_promise(Thing, Noun, [], _, _, _) )), !,
    all_of(Others, Rest),                       % "Hvor mange ansatte har firmaene til sammen?"
    summed(sum, Owner, count(has(Noun), Rest), Exact, Own),
    (   Exact == unknown, maplist(at_least_had(Noun, Rest), Owners, Counts, Whys)
    ->  sum_list(Counts, Sum), Result = values([], [[Sum]]), Notes = [warning(maybe_more)|Whys]
    ;   Result = Exact, Notes = Own
    ).
count(Concept, unknown, []) :-                  % whose they are is not known by name
    conjuncts(Concept, Parts),
    member(min(1, of(Noun), Owner), Parts),
    Noun \== i, Owner \== top, Owner \= same(_),
    \+ on_the_machine(Owner),
    taught_members(Owner, []),
    listed(Owner, Found, _), Found == unknown, !.
count(Concept, Result, Notes) :-
    taught_members(Concept, Pairs),
    length(Pairs, Named),
    plan(Concept, sure, Branches),
    scan(Branches, count, Rows),
    (   Rows = [[Read]]
    ->  Count is Named + Read,
        Result = values([], [[Count]]),
        rules_behind(Concept, Rules),
        findall(Note, ( Named =:= 0, member(Note, [scanned(Branches, count), why(Rules)])
                      ; plan(Concept, possible, Possible), Possible \== Branches, Note = warning(maybe_more)
                      ), Notes)
    ;   on_the_machine(Concept)
    ->  Result = values([], [[Named]]), Notes = []
    ;   findall(why(Why), member(_-Why, Pairs), Reasons),
        taught_count(Concept, Named, Reasons, Result, Notes)
    ).

%   One who teaches matte and naturfag teaches two subjects, but "epler og pærer" are not two fruits.
single_kinds(Concept, Count) :-
    taught_members(Concept, Pairs), Pairs \== [],
    forall(member(Kind-_, Pairs), ( Kind = kind([is(Class)], _), species(Class), \+ sub_term(is(Class), Concept) )),
    length(Pairs, Count).

at_least_had(Noun, Rest, Thing-_, Count, why(Why)) :- tally(Thing, has(Noun), Rest, at_least(Count), Why).

numeric(Noun, Owner) :-
    (   concept_sources(Owner, [Source|_]), column(Source, Noun, Type, _)
    ->  Type = number(_), \+ attribute(Noun)
    ;   \+ attribute(Noun), once(link(_, Noun, Value, _, _)), magnitude(Value, _, _)
    ).

%   The named are counted, unless the net has been told a number. "Det er 3 hunder" and "Det er 2 katter"
%   prove no more than three animals, and that is no answer; nor is 0 when there must be some.
taught_count(Concept, Named, Reasons, values([], [[Named]]), [why(Why)|Reasons]) :-
    closed_concept(Concept, Why),
    \+ undecided(Concept, _), !.
taught_count(Concept, 0, _, Result, [why(Why)]) :-      % "Hvor mange bøker har Siri lest?", with no word of it
    turned_round(Concept, Thing, Role, Rest), !,
    truth(Thing, min(1, Role, Rest), Truth, Why),
    ( Truth == false -> Result = values([], [[0]]) ; Result = unknown ).
taught_count(Concept, Named, Reasons, Result, Notes) :-
    findall(Id, stated_number(Concept, Id), Stated),
    (   ( Stated \== [] ; Named =:= 0 ; at_most(_, _, _) )
    ->  greatest(at_least_there(Concept), Named, Least, Lower)
    ;   Least = Named
    ),
    ( Least > Named -> Grounds = [why(Lower)] ; Grounds = Reasons ),
    (   no_more_than(Least, Concept, Upper)
    ->  Result = values([], [[Least]]), Notes = [why(Upper)|Grounds]
    ;   Least > Named, Stated \== [], subtract(Stated, Lower, [])
    ->  Result = values([], [[Least]]), Notes = [warning(maybe_more)|Grounds]
    ;   ( Least > Named, Stated \== [] ; Named =:= 0, ( Least > 0 ; Stated \== [] ) )
    ->  Result = unknown, ( Least > 0 -> Notes = [warning(unnamed)|Grounds] ; Notes = [] )
    ;   findall(Thing, ( Concept \= is(_), undecided(Concept, Thing) ), Open),
        ( Open == [] -> Warning = only_the_named ; Warning = lacking(Open) ),
        Result = values([], [[Named]]), Notes = [warning(Warning)|Reasons]
    ).

no_more_than(Count, Concept, Why) :-
    More is Count + 1,
    ( Count =:= 0, refuted([Concept-[]], [], Why) -> true ; fewer_than(More, Concept, Why) ).

%!  total(+Kind, +Attribute, +Concept, -Result, -Notes) is det.
%   Kind is `sum` or `average`.
total(Kind, Attribute, Concept, Result, Notes) :-
    (   \+ on_the_machine(Concept), \+ attribute(Attribute), \+ numeric(Attribute, Concept)
    ->  Measure = count(has(Attribute), top)    % "Hvor mange vogner har togene i gjennomsnitt?"
    ;   Measure = value(Attribute)
    ),
    summed(Kind, Concept, Measure, Result, Notes).

summed(Kind, Concept, Measure, Result, Notes) :-
    measured(Concept, Measure, Pairs, Lacking),
    pairs_values(Pairs, Taught),
    length(Taught, Told),
    (   machine_total(Kind, Measure, Concept, Value-Read, Scan)
    ->  Values = [Value|Taught]
    ;   Read = 0, Values = Taught, Scan = []
    ),
    Count is Told + Read,
    (   Count =:= 0, ( Kind == average ; Scan == [] )
    ->  ( Lacking == [] -> Result = none ; Result = unknown )
    ;   ( Kind == sum -> Divisor = 1 ; Divisor = Count ),
        ( added(Values, Divisor, Sum) -> true ; throw(cannot_add(Measure)) ),
        Result = values([], [[Sum]])
    ),
    findall(Note, ( Lacking \== [], Note = warning(lacking(Lacking))
                  ; Told =:= 0, member(Note, Scan)
                  ; Measure \== self, member(Thing-_, Pairs), amounts(Thing, Measure, [], _, Why), Note = why(Why)
                  ), Notes).
