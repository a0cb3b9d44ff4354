:- encoding(utf8).
:- module(questions, [answer/3, watch/0, reasons/2]).

:- use_module('../net/net', [exceeds/4, feeds/3, link/5, member_of/3, promise/5, statement_ids/2, word/2]).
:- use_module('../net/relevance', [belongings/3]).
:- use_module('../net/schema', [item_source/2, role/3]).
:- use_module('../net/sources', [concept_sources/2, on_the_machine/1]).
:- use_module('../net/taxonomy', [above/2, attribute/1, own_class/3]).
:- use_module('../plan/grounding', [crowded_ranking/2, grounded/2, ranking/4]).
:- use_module('../plan/sets', [as_a_kind/2, taught_members/2, things/2]).
:- use_module('../reason/closed_classes', [closed_concept/2]).
:- use_module('../reason/closure', [open_promise/6]).
:- use_module('../reason/links', [filler/6, place_of/3]).
:- use_module('../reason/quantities', [amounts/5, proven_bounds/5, tally/5]).
:- use_module('../reason/rules', [draw_conclusions/0]).
:- use_module('../reason/tableau', [refuted/3]).
:- use_module('../reason/truth', [holds/4]).
:- use_module('../terms/concepts', [all_of/2, conjuncts/2, occurs/4]).
:- use_module('../terms/lexicon', [mark/3]).
:- use_module('../terms/sums', [added/3]).
:- use_module('../terms/trees', [substituted/4, variable_name/2]).
:- use_module('../terms/values', [rate/3]).
:- use_module(claims, [owned_by/4, verdict/3]).
:- use_module(columns, [asked_columns/2, with_columns/3]).
:- use_module(enumeration, [listed/3]).
:- use_module(groups, [grouped_result/3]).
:- use_module(totals, [count/3, total/5]).

/** <module> From a query to its result

A result is yes, no, unknown, none, or

    things(Order, Headings, Rows)   the first cell of each row is an answer
    values(Headings, Rows)          the last cell of each row is an answer

A long list from the machine never crosses into Prolog: Python is asked to keep
the rows, and adds them to those of the result.
*/

%!  watch is det.
%   From now on a person reads the answers, and they get notes with what to show beside them:
%   below(Rows) for the next in a ranking, and card(Thing, Facts) when the question is what a thing is.
:- thread_local watched/0.
watch :- ( watched -> true ; assertz(watched) ).

%!  answer(+Query, -Result, -Notes) is det.
%   Notes has why(Ids), warning(What), scanned(Branches, Output) and sole(Thing).
answer(Query, Result, Notes) :-
    result(Query, Result, Own),
    findall(Note, inner_superlative_note(Query, Note), Inner),
    findall(card(Thing, Facts), card(Query, Thing, Facts), Card),
    append([Own, Inner, Card], Notes).

card(Query, Thing, Facts) :-
    watched,
    memberchk(Query, [kinds(same(Thing)), list(same(Thing))]),
    findall([word(Label), Value], distinct(Label-Value, taught_fact(Thing, Label, Value)), Facts).

taught_fact(Thing, Label, Value) :- link(Thing, Label, Value, _, _).
taught_fact(Thing, Noun, Value) :-
    atom(Thing), own_class(Thing, Class, _),
    belongings(Class, Nouns, _), member(Noun, Nouns), attribute(Noun), Noun \== navn,
    amounts(Thing, value(Noun), [], Values, _), member(Value, Values).
taught_fact(Thing, egenskap, word(Word)) :- member_of(Thing, Word, _), word(Word, egenskap).

%   "Er Kari eldst?" rests on the same values as "Hvem er eldst?", and leaves out the same things.
inner_superlative_note(Query, Note) :-
    sub_term(Best, Query),
    subsumes_term(best(_, _, _, _), Best),
    Query \== list(Best),
    \+ on_the_machine(Best),
    Best = best(_, _, Measure, Concept),
    (   Note = ranked_by(Concept, Measure)
    ;   \+ closed_concept(Concept, _), result(list(Best), _, Notes), Note = warning(_), member(Note, Notes)
    ).

result(groups(Attribute, Amount, best(Direction, 1), Concept), Result, [below(Below)|Notes]) :-
    watched, !,
    grouped_result(groups(Attribute, Amount, best(Direction, 1), Concept), Result, Notes),
    grouped_result(groups(Attribute, Amount, best(Direction, 10), Concept), Field, _),
    findall(Row,
            ( Result-Field = things(_, _, Winners)-things(_, _, Rows),
              limit(10, member(Row, Rows)), \+ memberchk(Row, Winners)
            ),
            Below).
result(in_rate(Divisor, list(same(Thing))), Result, [why(Why)]) :- !,
    (   only_amount(Thing, Amount, Why), at_the_rate(Divisor, Amount, Converted)
    ->  Result = values([], [[Converted]])
    ;   Result = unknown, Why = []
    ).
result(in_rate(Divisor, Query), Result, Notes) :- !,
    result(Query, Found, Notes),
    mapsubterms(at_the_rate(Divisor), Found, Result).
result(in_unit(Unit, Query), Result, Notes) :- !,
    result(Query, Found, Notes),
    mapsubterms(in_unit(Unit), Found, Result).
result(for_each(Owners, Query), Result, Notes) :- !,
    things(Owners, Things),
    findall(Thing-Found, ( member(Thing, Things), for_one(Thing, Query, Found) ), Pairs),
    findall([Thing, Value], member(Thing-values(_, [[Value]]), Pairs), Rows),
    findall(Thing, member(Thing-unknown, Pairs), Lacking),
    ( Lacking == [] -> Notes = [] ; Notes = [warning(lacking(Lacking))] ),
    ( Rows \== [] -> Result = values([verdi], Rows) ; Lacking == [] -> Result = none ; Result = unknown ).
result(Query, Result, Notes) :-
    grouped_result(Query, Result, Notes), !.
result(whether(Claim), Result, Notes) :-
    verdict(Claim, Truth, Notes),
    memberchk(Truth-Result, [true-yes, false-no, unknown-unknown]).
result(list(best(Direction, Count, value(navn), Concept)), Result, Notes) :- !,
    result(list(Concept), Whole, Own),
    memberchk(Direction-Way, [min-sorted, max-reversed]),
    ( Whole = things(_, Headings, Rows) -> Result = things(first(Count, Way), Headings, Rows) ; Result = Whole ),
    exclude(subsumes_term(scanned(_, _)), Own, Notes).
result(list(best(Direction, Count, Measure, Concept)), things(ranked, [], []), Scan) :-
    ( watched, Count =:= 1 -> crowded_ranking(best(Direction, 10, Measure, Concept), _) ; true ),  % or one scan does
    crowded_ranking(best(Direction, Count, Measure, Concept), Scan), !.
result(list(best(Direction, Count, Measure, Concept)), Result, Notes) :- !,
    shown_ranking(best(Direction, Count, Measure, Concept), Ranked, Lacking, Scan),
    findall([Thing, Value], member(Thing-Value, Ranked), Rows),
    (   Rows == []
    ->  ( Lacking == [] -> Result = none ; Result = unknown )
    ;   memberchk([_, []], Rows)
    ->  findall([Thing], member(Thing-_, Ranked), Names),
        Result = things(ranked, [], Names)
    ;   heading(Measure, Heading),
        with_columns(Concept, things(ranked, [Heading], Rows), Result)
    ),
    findall(Note, ( Lacking \== [], Note = warning(lacking(Lacking))
                  ; member(Note, Scan)
                  ; Rows = [[Thing, _]], Note = sole(Thing)
                  ; Rows \== [], Note = ranked_by(Concept, Measure)
                  ), Notes).
result(Query, Result, Notes) :-                 % "Hvor mange kurver har Tirils sykkel?", which has no name
    Query =.. [Kind, Concept],
    memberchk(Kind, [list, count]),
    conjuncts(Concept, Parts),
    select(min(1, of(Noun), Owner), Parts, Others),
    described(Owner, Description, Told),
    all_of(Others, Rest),
    general(Kind, Description, Noun, Rest, Rows, Why), !,
    Result = values([], Rows), Notes = [why(Told), why(Why)].
result(list(Concept0), Result, Notes) :-
    grounded(Concept0, Concept),
    listed(Concept, Result, Notes).
result(count(Concept0), Result, Notes) :-
    grounded(Concept0, Concept),
    count(Concept, Result, Notes).
result(total(Kind, Attribute, Concept0), Result, Notes) :-
    grounded(Concept0, Concept),
    total(Kind, Attribute, Concept, Result, Notes).
result(general(Kind, Class, Noun, Concept), Result, Notes) :-
    as_a_kind(Class, Thing),
    all_of([min(1, of(Noun), same(Thing)), Concept], Owned),
    Query =.. [Kind, Owned],
    result(Query, Result, Notes),
    compound(Result), !.
result(general(Query, Class0, Noun, Concept), Result, Notes) :-
    grounded(Class0, Class),
    (   \+ on_the_machine(Class), general(Query, Class, Noun, Concept, Value, Why)
    ->  Result = values([], Value), Notes = [why(Why)]
    ;   all_of([min(1, of(Noun), Class), Concept], Owned),
        Particular =.. [Query, Owned],
        ( Query == count, \+ on_the_machine(Class) -> Result = unknown, Notes = [] ; result(Particular, Result, Notes) )
    ).
result(place(Concept), Result, Notes) :-
    (   concept_sources(Concept, [Source|_]), ( role(Source, parent, Column) ; role(Source, path, Column) )
    ->  result(list(min(1, of(Column), Concept)), Result, Notes)
    ;   ( as_a_kind(Concept, Kind) -> Things = [Kind] ; things(Concept, Things) ),
        findall([Place]-Ids,
                (   member(Thing, Things),
                    ( place_of(Thing, Place, Ids) *-> true ; whereabouts(Thing, Place, Ids) )
                ;   described(Concept, Unnamed, Ids),
                    conjuncts(Unnamed, Parts), member(min(1, of(i), same(Place)), Parts)
                ),
                Pairs),
        pairs_keys_values(Pairs, Rows, Whys),
        append(Whys, Why),
        ( Rows == [] -> Result = unknown ; Result = things(sorted, [], Rows) ),
        Notes = [why(Why)]
    ).
result(kinds(same(Thing)), values([], [[Value]]), [why(Why)]) :-       % "Kontingenten er 1200 kroner"
    atom(Thing),
    \+ ( own_class(Thing, Class, _), \+ sub_atom(Thing, 0, _, _, Class) ),
    only_amount(Thing, Value, Why), !.
result(kinds(Concept), Result, [why(Why)]) :-
    findall(Class-Proof, kind(Concept, Class, Proof), Found),
    sort(1, @<, Found, Pairs),
    findall([word(Class)], member(Class-_, Pairs), Rows),
    pairs_values(Pairs, Proofs),
    append(Proofs, Why),
    ( Rows == [] -> Result = unknown ; Result = things(sorted, [], Rows) ).

%   "Båten ligger ved brygga" does not put it in anything.
whereabouts(Thing, Place, Why) :- filler(Thing, has(sted), [], Place, yes, Why).
whereabouts(Thing, Place, Why) :- mark(Word, sted, _), filler(Thing, has(rel(Word)), [], Place, yes, Why).

only_amount(Thing, quantity(Number, Unit), [Id]) :-
    findall(Told-Own, link(Thing, _, Told, _, Own), [quantity(Number, Unit)-Id]).

in_unit(Unit, quantity(Number, Old), Converted) :- added([quantity(0, Unit), quantity(Number, Old)], 1, Converted).

at_the_rate(Divisor, quantity(Number, Old), Converted) :-
    rate(Unit, _, Old),
    rate(Unit, Divisor, New),
    added([quantity(0, New), quantity(Number, Old)], 1, Converted).

for_one(Thing, Query0, Result) :-
    variable_name(hver, Each),
    substituted(same(Each), same(Thing), Query0, Query),
    once(result(Query, Result, _)).

%   A person is shown the first ten. The machine is scanned once, for them and the winner alike.
shown_ranking(best(Direction, 1, Measure, Concept), Ranked, Lacking, [below(Below)|Scan]) :-
    watched, Measure \== self, asked_columns(Concept, []),
    \+ ( concept_sources(Concept, [Source]), item_source(Source, _) ), !,
    ranking(best(Direction, 10, Measure, Concept), Field, Unknown, Wide),
    (   Wide = [scanned(Branches, top(_, _, Column))], Unknown == [], Field = [_-Best|_]
    ->  findall(Thing-Value, ( member(Thing-Value, Field), Value == Best ), Ranked),
        Lacking = [], Scan = [scanned(Branches, top(1, Direction, Column))]
    ;   ranking(best(Direction, 1, Measure, Concept), Ranked, Lacking, Scan)
    ),
    findall([Thing, Value],
            ( limit(10, member(Thing-Value, Field)), Value \== [], \+ memberchk(Thing-_, Ranked) ),
            Below).
shown_ranking(Best, Ranked, Lacking, Notes) :-
    ranking(Best, Ranked, Lacking, Scan),
    ( watched -> Notes = [below([])|Scan] ; Notes = Scan ).

%!  reasons(+Notes, -Ids) is det.
%   The statements behind an answer. Those of a ranking are many, and are not looked for until they are asked for.
reasons(Notes, Ids) :-
    draw_conclusions,
    findall(Id,
            ( ( member(why(Why), Notes) ; member(ranked_by(Of, Measure), Notes), ranking_reason(Of, Measure, Why) ),
              member(Id, Why)
            ),
            Steps),
    statement_ids(Steps, Ids).

%   That one is the oldest rests on the ages of them all.
ranking_reason(Concept0, Measure, Why) :-
    Measure \== self,
    grounded(Concept0, Concept),
    taught_members(Concept, Pairs),
    member(Thing-_, Pairs),
    (   amounts(Thing, Measure, [], _, Why)
    ;   Measure = value(Attribute), exceeds(Thing, Attribute, _, Id), Why = [Id]
    ).

kind(Concept, Class, Why) :-
    ( Concept = same(Thing) -> own_class(Thing, Own, _) ; conjuncts(Concept, Parts), member(is(Own), Parts) ),
    above(Own, Near),
    ( Class = Near ; feeds(Near, Class, _) ),
    word(Class, klasse),
    (   Concept = same(Thing)
    ->  holds(Thing, is(Class), [], Why)
    ;   Class \== Own, refuted([Concept-[], not(is(Class))-[]], [], Why)
    ).

heading(value(Attribute), Attribute).
heading(count(_, _), antall).
heading(self, verdi).

%   All that has been said about the one unnamed thing that is Concept.
described(Concept, Description, Why) :-
    owned_by(Concept, Owner, Noun, top),
    atom(Owner),
    taught_members(Concept, []),
    tally(Owner, has(Noun), top, Tally, _),
    memberchk(Tally, [mentioned(1), exactly(1), unknown]),
    findall(Filler-Ids, open_promise(Owner, Noun, [], Noun, min(_, Filler), Ids), Pairs),
    Pairs \== [],
    pairs_keys_values(Pairs, Fillers, Whys),
    all_of([is(Noun)|Fillers], Description),
    append(Whys, Why).

%   What every member of Class has: "Hvor mange hjul har en bil?"
general(count, Class, Noun, Concept, [[Count]], Why) :-
    proven_bounds(Class, has(Noun), Concept, Count-Most, Why),
    Count == Most.
general(list, Class, Noun, top, Rows, Why) :-
    findall([Value]-Proof,
            ( ( promise(rule, Promised, _, min(_, Filler), _) ; occurs(Class, +, own, min(_, has(Promised), Filler)) ),
              (   Noun == ting
              ->  Value = word(Promised), Wanted = min(1, has(Promised), top)
              ;   Promised == Noun,
                  ( Filler = same(Value) ; Filler = test(eq, Value) ),
                  Wanted = min(1, has(Noun), Filler)
              ),
              refuted([Class-[], not(Wanted)-[]], [], Proof)
            ),
            Pairs),
    sort(1, @<, Pairs, Distinct),
    Distinct \== [],
    pairs_keys_values(Distinct, Rows, Proofs),
    append(Proofs, Why).
