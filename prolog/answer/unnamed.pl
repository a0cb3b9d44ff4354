:- encoding(utf8).
:- module(unnamed, [unnamed_answer/3]).

:- use_module('../net/net', [counted/1, promised_noun/1, told/3, word/2]).
:- use_module('../net/sources', [on_the_machine/1]).
:- use_module('../net/taxonomy', [attribute/1]).
:- use_module('../plan/sets', [taught_owner/4]).
:- use_module('../reason/closure', [open_promise/6]).
:- use_module('../reason/links', [filler/6]).
:- use_module('../reason/truth', [holds/4]).
:- use_module('../terms/concepts', [conjuncts/2, value_concept/1]).
:- use_module('../terms/lexicon', [measure/2, scale/3, unit/3]).

/** <module> Kinds and qualities as the answer, where no named thing fits
*/

%!  unnamed_answer(+Concept, -Result, -Notes) is nondet.
%   "Hva inneholder suppen?": what it has been said to have has no name, but the kinds are an answer.
unnamed_answer(Concept, things(sorted, [], Rows), [why(Why)]) :-
    conjuncts(Concept, Parts),
    select(min(1, of(Asked), Whose), Parts, Others),
    Asked \= rel(_), \+ attribute(Asked), \+ on_the_machine(Whose),
    ( Asked == i -> Wanted = Others ; Wanted = [is(Asked)|Others] ),
    findall([Kind]-Ids,
            ( taught_owner(Whose, ting, Owner, _), kind_had(Owner, Kind, Ids), Kind = kind([is(Noun)|_], _),
              \+ memberchk(is(Noun), Wanted),
              forall(( member(Part, Wanted), Part \== is(ting) ), holds(Kind, Part, [], _))
            ),
            Repeated),
    sort(1, @<, Repeated, Pairs), Pairs \== [],
    pairs_keys_values(Pairs, Rows, Whys),
    append(Whys, Why).
%   "Hvilken farge har Klara?", who has been said to be brun.
unnamed_answer(min(1, of(Attribute), Owner), things(sorted, [], Rows), [why(Why)]) :-
    findall([word(Quality)]-Proof,
            ( measure(Quality, Attribute), word(Quality, egenskap),
              taught_owner(Owner, Attribute, Thing, _), holds(Thing, is(Quality), [], Proof)
            ),
            Repeated),
    sort(1, @<, Repeated, [First|Rest]),
    pairs_keys_values([First|Rest], Rows, Proofs),
    append(Proofs, Why).
%   "Hva mangler Tynset?"
unnamed_answer(not(min(1, of(ting), same(Owner))), things(sorted, [], [First|Rest]), [why(Ids)]) :-
    findall([kind([is(Noun)], sg)]-Id, ( told(Owner, not(min(1, has(Noun), top)), Id), atom(Noun) ), Pairs),
    pairs_keys_values(Pairs, [First|Rest], Ids).

kind_had(Owner, kind([is(Noun)], Number), [Id|Why]) :-
    promised_noun(Noun), atom(Noun), \+ measure(Noun, _), \+ scale(_, Noun, _),
    open_promise(Owner, Noun, [], Noun, min(Count, Filler), [Id|Why]),
    \+ ( Filler \== top, value_concept(Filler) ),
    ( Count =:= 1, ( attribute(Noun) ; counted(Id) ) -> Number = sg ; Number = pl ).
kind_had(Owner, kind([is(Noun)], sg), Why) :-           % "5 dl melk"
    attribute(Noun), \+ measure(Noun, _), \+ scale(_, Noun, _),
    filler(Owner, has(Noun), [], quantity(_, Unit), yes, Why),
    unit(Unit, Dimension, _), memberchk(Dimension, [masse, volum]).
