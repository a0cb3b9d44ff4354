:- encoding(utf8).
:- module(arranging, [class_parts/2, arranged/3, winners/3, people/1, unranked/1, single_value/2]).

:- use_module('../../../net/taxonomy', [attribute/1, own_class/3]).
:- use_module('../../../terms/lexicon', [mark/3, measure/2]).
:- use_module('../../../terms/trees', [conjoined/2, head_words/2, parts/2]).
:- use_module(chains, [gap/5]).
:- use_module(phrase_parts, [agreement/2, named_place/1]).
:- use_module(rephrasing, [among/3, fronted/1, head/1, merged/3, plain_parts/2]).
:- use_module(usage, [person/1]).

/** <module> Which parts of a question stand on which side of its verb
*/

unranked(Class) :-
    parts(Class, Parts),
    memberchk(klasse(_), Parts),
    forall(member(topp(_, Rank, _), Parts), Rank == alle).

people(antall(_, Description)) :- head_words(Description, [Noun|_]), person(Noun).
people(denne(the(Source, _))) :- person(Source).
people(denne(name(Key, _))) :- own_class(Key, Class, _), person(Class).
people(en(klasse(Noun), _)) :- person(Noun).
people(Series) :- Series =.. [Conjunction, First, _], memberchk(Conjunction, [og, både, eller]), people(First).

%   The group that "av" names is kept as av(Phrase).
class_parts(Typed, Parts) :-
    (   among(Typed, Among, Others)
    ->  (   Others \== [], merged(Among, Others, Merged)
        ->  Parts = [av(antall(den(pl), Merged))]
        ;   conjoined(Others, Rest), plain_parts(Rest, Plain), Parts = [av(Among)|Plain]
        )
    ;   Typed = [lik(Only)]
    ->  Parts = [av(Only)]
    ;   conjoined(Typed, Class), plain_parts(Class, Parts)
    ).

%   arranged(+Anything, +Before0-After0, -Before-After): the parts before and after the verb.
arranged(_, [av(Among)|Others]-After0, [av(Among)]-After) :- !,
    append(Others, After0, After).
arranged(hva, []-After0, Arranged) :-                           % "Hva er en katt?" would ask what a cat is
    selectchk(klasse(Noun), After0, After), !,
    arranged(hva, [klasse(Noun)]-After, Arranged).
arranged(Anything, Before0-[], Arranged) :-
    select(detil(Noun, Owner), Before0, klasse(Noun), Before),
    ( Owner = denne(_) ; Owner = antall(den(_), _) ), !,
    arranged(Anything, Before-[has_av(Owner)], Arranged).
arranged(_, Before0-After0, Before-After) :-                    % "Hvilke filer er det i X, sortert etter navn?"
    append(Before0, After0, Parts), memberchk(topp(_, alle, _), Parts),
    select(Head, Parts, Others), head(Head), !,
    partition(fronted, Others, Fronted, After),
    Before = [Head|Fronted].
arranged(_, Before0-After0, Before-[Gap]) :-
    select(Gap, After0, Others), gap(Gap, _, _, _, _),
    \+ ( member(Other, Others), ( Other = topp(_, _, _) ; Other = lik(_) ; head(Other) ) ),
    ( Others == [] ; member(Part, Before0), head(Part) ), !,
    union(Before0, Others, Before).
arranged(_, Before0-After0, Before-[Gap]) :-
    maplist(named_place, After0),
    select(Gap, Before0, Others), gap(Gap, _, _, _, _), !,
    append(Others, After0, Before).
arranged(_, Before0-After0, Before-After) :-
    maplist(named_place, After0),
    select(Head, Before0, Others0), Head \= detil(_, antall(_, _)), head(Head), !,
    append(Others0, After0, Others),
    partition(stays, Others, Staying, Moving),
    partition(named_place, Staying, Places, Fronted),
    (   Moving == []
    ->  Before = [Head|Fronted], After = Places
    ;   Before = [Head|Staying], After = Moving
    ).
arranged(_, Arranged, Arranged).

%   "Hvilke personer har Ola?" asks for those that Ola has, not for those who have him.
stays(Part) :-
    (   fronted(Part)
    ;   named_place(Part)
    ;   ( Part = har(Had) ; Part = ikke(har(Had)) ), \+ ( Had = antall(Quantifier, _), Quantifier \= den(_) )
    ), !.

winners(Parts0, Count, Parts) :-
    (   select(topp(Direction, Count, Measure), Parts0, topp(Direction, 1, Measure), Parts), integer(Count)
    ->  true
    ;   Count = none, Parts = Parts0
    ).

%   "Hvilken type har filen?", but "Hvilke typer har filene?"
single_value(klasse(Noun), [has_av(Owner)]) :-
    attribute(Noun), \+ mark(Noun, flertall, _),
    ( measure(Noun, _) -> true ; agreement(Owner, sg-_) ).
