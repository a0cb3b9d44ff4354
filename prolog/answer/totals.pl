:- encoding(utf8).
:- module(totals, [count/3, total/5]).
:- use_module('../semantics/concepts').
:- use_module('../semantics/net').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/values').
:- use_module('../semantics/world').
:- use_module(claims).
:- use_module(homes).
:- use_module(links).
:- use_module(enumeration).
:- use_module(planner).
:- use_module(solver).
:- use_module(surveys).
:- use_module(truth).

/** <module> Counts, sums and averages

They use what is known, and name the rest in a warning.
*/

%!  count(+Concept, -Result, -Notes) is det.
count(Concept, Result, Notes) :-
    conjuncts(Concept, [min(1, of(Noun), Owner)]),
    numeric(Noun, Owner), !,                    % "Hvor mange linjer har feil.log?"
    total(sum, Noun, Owner, Result, Notes).
count(Concept, values([], [[Count]]), Notes) :-
    column_count(Concept, Count, Notes), !.
count(Concept, Result, Notes) :-
    owned_by(Concept, Owner, Noun, Rest),
    atom(Owner), !,
    tally(Owner, has(Noun), Rest, Tally, Why),
    (   Tally = exactly(Count) -> Result = values([], [[Count]]), Notes = [why(Why)]
    ;   Tally = known(Count) -> Result = values([], [[Count]]), Notes = [warning(maybe_more), why(Why)]
    ;   Result = unknown, Notes = [why(Why)]
    ).
count(Concept, Result, Notes) :-
    conjuncts(Concept, Parts),
    select(min(1, of(Noun), Owner), Parts, Others),
    promised_noun(Promised), akin(Noun, Promised),
    taught_members(Owner, Owners),
    once(( member(Thing-_, Owners), open_promise(Thing, Noun, [], _, _, _) )), !,
    all_of(Others, Rest),                       % "Hvor mange ansatte har firmaene til sammen?"
    summed(sum, Owner, count(has(Noun), Rest), Result, Notes).
count(Concept, values([], [[Count]]), Notes) :-
    taught_members(Concept, Pairs),
    length(Pairs, Named),
    plan(Concept, sure, Branches),
    scan(Branches, count, Rows),
    (   Rows = [[Read]]
    ->  Count is Named + Read,
        rules_behind(Concept, Rules),
        ( Named =:= 0 -> Notes = [scanned(Branches, count), why(Rules)] ; Notes = [] )
    ;   homes(Concept, [_|_])
    ->  Count = Named, Notes = []
    ;   existing(Concept, Named, Count, Why),
        findall(Note, ( Note = why(Why) ; limit(50, member(_-Proof, Pairs)), Note = why(Proof)
                      ; Count > Named, Note = warning(unnamed)
                      ; uncounted(Concept, Count, Note)
                      ), Notes)
    ).

numeric(Noun, Owner) :-
    (   homes(Owner, [Source|_]), column(Source, Noun, Type, _)
    ->  Type = number(_), \+ attribute(Noun)
    ;   \+ attribute(Noun), once(link(_, Noun, Value, _, _)), magnitude(Value, _, _)
    ).

%   Statements with numbers may prove that there are more than those with names.
existing(Concept, Named, Count, Why) :-
    findall(Number, ( at_least(_, Number, Id), counted(Id) ; promise(thing(_), _, _, min(Number, _), Id), counted(Id) ), Numbers),
    sort(0, @>, Numbers, Stated),
    (   limit(20, member(Count0, Stated)), Count0 > Named,
        verdict(at_least(Count0, Concept), true, Notes)
    ->  further(Concept, Stated, Count0, Count),
        findall(Id, ( member(why(Ids), Notes), member(Id, Ids) ), Why)
    ;   Count = Named, Why = []
    ).

further(Concept, Steps, Count0, Count) :-
    (   limit(20, member(Step, Steps)), Next is Count0 + Step,
        verdict(at_least(Next, Concept), true, _)
    ->  further(Concept, Steps, Next, Count)
    ;   Count = Count0
    ).

uncounted(Concept, Count, warning(Warning)) :-
    Concept \= is(_),
    eligible(Concept, Things),
    findall(Thing, ( member(Thing, Things), truth(Thing, Concept, unknown, _) ), Open),
    (   Open \== [] -> Warning = lacking(Open)
    ;   Count =:= 0, Things == [] -> Warning = only_the_named
    ).
uncounted(is(_), 0, warning(only_the_named)).

%!  total(+Kind, +Attribute, +Concept, -Result, -Notes) is det.
%   Kind is `sum` or `average`.
total(Kind, Attribute, Concept, Result, Notes) :-
    summed(Kind, Concept, value(Attribute), Result, Notes).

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
                  ; limit(50, member(Thing-_, Pairs)), amounts(Thing, Measure, [], _, Why), Note = why(Why)
                  ), Notes).

%   The sum has the unit of the first value that has one.
added(Values0, Divisor, Sum) :-
    maplist(in_years, Values0, Values),
    ( memberchk(quantity(_, Unit), Values) -> One = quantity(1, Unit) ; One = 1 ),
    magnitude(One, Dimension, Size),
    foldl(plus_amount(Dimension, Size), Values, 0, Total),
    Exact is Total rdiv Divisor,
    ( integer(Exact) -> Number = Exact ; Number is float(Exact) ),
    ( One = quantity(_, _) -> Sum = quantity(Number, Unit) ; Sum = Number ).

in_years(age(Period), quantity(Years, år)) :- !, years_since(Period, Ages), last(Ages, Years).
in_years(Value, Value).

plus_amount(Dimension, Size, Value, Total0, Total) :-
    (   number(Value)
    ->  Total is Total0 + rationalize(Value)
    ;   magnitude(Value, Dimension, Amount),
        Total is Total0 + Amount rdiv Size
    ).
