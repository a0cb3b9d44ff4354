:- encoding(utf8).
:- module(replacing, [corrected/2, gives_way/3, replaces/3]).

:- use_module('../net/holding', [held_by/2]).
:- use_module('../net/net',
              [ alias/3, exceeds/4, happens/3, internal/2, link/5, member_of/3, never_happens/3, promise/5, spelling/2,
                spoken_of/3, told/3, word/2
              ]).
:- use_module('../net/taxonomy', [attribute/1, has_members/1, many_valued/1, related/2]).
:- use_module('../reason/links', [filler/6, owning/1]).
:- use_module('../terms/concepts', [conjuncts/2]).
:- use_module('../terms/lexicon', [dated_by/2, mark/3]).
:- use_module('../terms/values', [literal/1, satisfies/4]).

/** <module> What a statement takes the place of
*/

%!  replaces(+Lesson, +Lessons, -Id) is nondet.
%   Lesson gives a new value or a new place for the one in the statement Id.
replaces(lesson(jeg_er(_), Triples), _, Id) :-
    alias(jeg, _, Id),
    \+ ( member(Triple, Triples), held_by(Id, Triple) ).
replaces(lesson(påstand(er(_, Said)), Triples), Lessons, Id) :-
    Said \= også(_),
    member(t(Stored, Relation, StoredObject), Triples),
    internal(Stored-StoredObject, Subject-Object),
    older(Said, Relation, Subject, Object, Id),
    \+ ( member(lesson(_, Others), Lessons), member(Triple, Others), claim(Triple), held_by(Id, Triple) ).

claim(t(_, Relation, _)) :- \+ memberchk(Relation, [slag, antatt(_)]).

disagree(Value, Other) :-
    select(time(Birth), [Value, Other], [Age]),
    satisfies(age(Birth), eq, Age, false).

older(verdiav(eier, _, _), verdi(ting), _, Thing, Id) :-
    link(_, Label, _, Thing, Id),
    owning(Label).
older(verdiav(Noun, _, _), verdi(Noun), Thing, Value, Id) :-
    once(( attribute(Noun) ; literal(Value) ; \+ has_members(Noun) )),
    \+ many_valued(Noun),
    \+ ( promise(thing(Thing), Noun, _, min(Count, _), _), Count > 1 ),         % "Ola har to barn"
    (   link(Thing, Noun, _, _, Id)
    ;   ( dated_by(Noun, Twin) ; dated_by(Twin, Noun) ),        % an alder and a date of birth that disagree
        link(Thing, Twin, Old, _, Id),
        disagree(Value, Old)
    ).
older(gjør(verb(Verb, _), _, _), verdi(Noun), Thing, _, Id) :- mark(Verb, nytt, Noun), link(Thing, Noun, _, _, Id).
older(Said, verdi(i), Place, Thing, Id) :-
    link(Old, i, _, Thing, Id),
    Old \== Place,
    \+ ( Said = på(denne(name(Place, Place))), spelling(Old, Proper), Proper \== Old ),   % at work, and still in Bergen
    \+ filler(Old, of(i), [], Place, yes, _),
    \+ filler(Place, of(i), [], Old, yes, _).
older(verdiav(Noun, lik, _), er, is(Class), _, Id) :-                  % "Kaffe koster 40 kroner"
    promise(rule, Noun, is(Class), min(1, test(eq, _)), Id),
    spoken_of(Class, _, Id).
older(har(antall(nøyaktig(_), _)), er_en, Thing, Concept, Id) :-
    conjuncts(Concept, Parts),
    memberchk(not(min(_, Role, Filler)), Parts),
    told(Thing, min(Count, Role, Filler), Id),
    More is Count + 1,
    told(Thing, not(min(More, Role, Filler)), Id).

%!  corrected(+Triples, -Id) is semidet.
%   After "Nei, ...", the latest statement that differs from one of Triples in just one thing.
corrected(Triples, Id) :-
    aggregate_all(max(Old),
                  ( member(t(Stored, Relation, StoredObject), Triples),
                    internal(Stored-StoredObject, Subject-Object),
                    nearly(Relation, Subject, Object, Old)
                  ),
                  Id),
    Id > 0.

nearly(skjer, verb(Verb), Ledd, Id) :-
    findall(Name-Filler, member(ledd(Name, Filler), Ledd), Slots),
    happens(Verb, Old, Id),
    subtract(Slots, Old, [Name-_]), memberchk(Name-_, Old),
    subtract(Old, Slots, [_]).
nearly(er_en, Thing, is(Word), Id) :-
    word(Word, klasse), member_of(Thing, Other, Id), word(Other, klasse), \+ related(Word, Other),
    \+ ( ( member_of(_, _, Later) ; link(_, _, _, _, Later) ; happens(_, _, Later) ), Later > Id ).

%!  gives_way(+Conflict, +Triples, -Id) is semidet.
%   Of the statements that a correction conflicts with, the latest that is about one thing. A rule stands, unless the
%   correction is of the whole class and conflicts with nothing else.
gives_way(Conflict, Triples, Id) :-
    (   aggregate_all(max(Old), ( member(Old, Conflict), Old > 0, once(particular(Old)) ), Latest)
    ->  Id = Latest
    ;   forall(member(t(Subject, _, _), Triples), Subject = class(_)),  % "Nei, en rose koster 50 kroner"
        include(<(0), Conflict, [Id])
    ).

particular(Id) :- ( link(_, _, _, _, Id) ; told(_, _, Id) ; member_of(_, _, Id) ; exceeds(_, _, _, Id) ).
particular(Id) :- ( happens(_, Slots, Id) ; never_happens(_, Slots, Id) ), \+ memberchk(subjekt-every(_), Slots).
