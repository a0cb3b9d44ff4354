:- encoding(utf8).
:- module(overlay, [taught_word/3, taught_filter/3, told_rows/3]).

:- use_module('../net/net', [axiom/4, link/5, promise/5, promised_noun/1, takes_part/4, told/3, yields/4]).
:- use_module('../net/schema', [column/4, tree_source/1]).
:- use_module('../net/sources', [concept_sources/2, on_the_machine/1]).
:- use_module('../net/taxonomy', [attribute/1, holder/3, own_class/3]).
:- use_module('../reason/closure', [open_promise/6]).
:- use_module('../reason/links', [akin/2, filler/6]).
:- use_module('../reason/tableau', [refuted/3]).
:- use_module('../reason/truth', [settled/5]).
:- use_module('../terms/concepts', [all_of/2, any_of/2, conjuncts/2]).
:- use_module(conditions, [filter/3]).
:- use_module(filters, [both/2, either/2, keys/3, negated/2]).
:- use_module(grounding, [grounded/2]).
:- use_module(planner, [machine_things/2, scan/3]).
:- use_module(scopes, [roots/2, selection/3]).
:- use_module(sets, [things/2]).

/** <module> What has been taught beside the machine, as filters

What was said about single rows becomes a set of keys, and a rule is written
out as its condition. So a taught word costs no more than the machine's own.
*/

%!  taught_word(+Word, +Context, -Filter) is det.
%   The rows that were said to be Word, and those that a rule makes so.
taught_word(Word, in(Source, _, Unfolding), Filter) :-
    memberchk(assumed(Word, Source, Assumed), Unfolding), !,
    Filter = Assumed.
taught_word(Word, in(Source, _, Unfolding), Filter) :-
    append(Since, [Word-Source|_], Unfolding), !,
    ( memberchk(join, Since) -> throw(circular(Word-Source)) ; Filter = false ).
taught_word(Word, in(Source, _, Unfolding), Filter) :-
    catch(unfolded(Word, Source, [Word-Source|Unfolding], Filter),
          circular(Word-Source),
          spread(Word, Source, Unfolding, false, Filter)).

unfolded(Word, Source, Unfolding, Filter) :-
    findall(Thing, ( Thing = the(Source, _), holder(Word, own, Thing), once(own_class(Thing, Word, _)) ), Told),
    keys(Source, Told, Named),
    findall(ByRule, ( condition_for(Word, If), filter(If, in(Source, sure, Unfolding), ByRule) ), ByRules),
    either([Named|ByRules], Filter).

condition_for(Word, Condition) :-
    distinct(Id, yields(Word, word(_), own, Id)),
    axiom(_, If, Then, Id),
    conjuncts(Then, Parts),
    memberchk(is(Word), Parts),
    grounded(If, Condition).

%   "Alle barn av viktige prosesser er viktige": the rows found so far lead to more, until none is new.
spread(Word, Source, Unfolding, Found, Filter) :-
    unfolded(Word, Source, [assumed(Word, Source, Found)|Unfolding], Next),
    (   Next == false
    ->  Filter = false
    ;   tree_source(Source), \+ roots(Next, _)
    ->  throw(unanswerable(is(Word)))
    ;   selection(Source, Next, Selection),
        scan([Selection], rows([]), Rows),
        findall(Key, ( member([Key], Rows) ; Found = key(Old), member(Key, Old) ), Repeated),
        sort(Repeated, Keys),
        ( ( Keys == [] ; Found == key(Keys) ) -> Filter = Found ; spread(Word, Source, Unfolding, key(Keys), Filter) )
    ).

%!  taught_filter(+Concept, +Context, -Filter) is det.
%   Concept is about something that the machine does not report. The reasoner judges
%   each row that something is known about, and the rules decide for the others.
taught_filter(Concept, in(_, _, Unfolding), Filter) :-
    memberchk(Concept, Unfolding), !,
    Filter = false.
taught_filter(Concept, in(Source, Certainty, Unfolding), Filter) :-
    findall(Thing, ( Thing = the(Source, _), taught_about(Thing) ), Repeated),
    sort(Repeated, Known),
    include(passes(Concept, Certainty), Known, Passing),
    keys(Source, Passing, Named),
    findall(ByRule,
            ( promising(Concept, Certainty, If), filter(If, in(Source, Certainty, [Concept|Unfolding]), ByRule) ),
            ByRules),
    either(ByRules, Promised),
    keys(Source, Known, Told),
    negated(Told, Untold),
    both([Untold, Promised], Others),
    either([Named, Others], Filter).

taught_about(Thing) :-
    link(Thing, _, _, _, _) ; link(_, _, _, Thing, _) ; told(Thing, _, _) ; takes_part(Thing, _, _, _).

passes(min(Count, of(Noun), Owner), _, Thing) :-
    on_the_machine(Owner), !,
    findall(Holder, filler(Thing, of(Noun), [], Holder, yes, _), Holders),
    Holders \== [],
    things(Owner, Owners),
    intersection(Owners, Holders, Fitting),
    length(Fitting, Found),
    Found >= Count.
passes(Concept, Certainty, Thing) :-
    (   settled(Thing, Concept, [], Rest, _), Rest \== Concept
    ->  Rest == top
    ;   Certainty == sure
    ->  refuted([same(Thing)-[], not(Concept)-[]], [], _)
    ;   Concept = min(_, has(Noun), _),
        once(open_promise(Thing, Noun, [], _, _, _)),
        \+ refuted([same(Thing)-[], Concept-[]], [], _)
    ).

promising(min(Count, has(Noun), Concept), Certainty, If) :-
    promise_of(Noun, If),
    (   refuted([If-[], not(min(Count, has(Noun), Concept))-[]], [], _)
    ->  true
    ;   Certainty == possible,
        \+ ( promise(rule, Noun, If, min(_, test(eq, _)), _), attribute(Noun) ),    % a told value is the only one
        \+ refuted([If-[], min(Count, has(Noun), Concept)-[]], [], _)
    ).

promise_of(Noun, If) :-
    promised_noun(Promised),
    akin(Noun, Promised),
    promise(rule, Promised, If, _, _).

%!  told_rows(+Concept, +Noun, -Things) is det.
%   The rows that are Concept and may have a taught Noun, by name or by a rule. The machine is
%   scanned once, and not at all if nothing of the kind has been taught.
told_rows(same(Thing), _, Things) :- !,
    ( Thing = the(_, _) -> Things = [Thing] ; Things = [] ).
told_rows(Concept, Noun, Things) :-
    concept_sources(Concept, Sources),
    findall(Told, ( member(Source, Sources), \+ column(Source, Noun, _, _), told_to_have(Source, Noun, Told) ), Found),
    sort(Found, Choices),
    any_of(Choices, Any),
    ( Any == bottom -> Things = [] ; all_of([Concept, Any], Both), machine_things(Both, Things) ).

told_to_have(Source, Noun, same(the(Source, Key))) :-
    link(the(Source, Key), Label, _, _, _),
    ( attribute(Label) -> Label == Noun ; true ).
told_to_have(Source, Noun, and([is(Source), If])) :-
    promise_of(Noun, If).
