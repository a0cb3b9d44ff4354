:- encoding(utf8).
:- module(hints, [hints/3, examples/1]).
:- use_module('../semantics/net').
:- use_module('../semantics/relevance').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/world').
:- use_module(paraphrase).

/** <module> What to type instead

Each hint is a semantic tree, said back like any other. Python offers only those
that are accepted.
*/

%!  hints(+Problem, -Detail, -Hints) is det.
%   Detail is Problem with what its message needs; Hints are lists of words.
hints(Problem, Detail, Hints) :-
    detail(Problem, Detail),
    findall(Words, limit(4, ( hint(Detail, Tree), paraphrase(Tree, Words) )), Hints).

detail(meaningless(Relation, Declared, Sorts), meaningless(Relation, Declared, Class, Nouns, Properties)) :- !,
    ( member(Class, Sorts), atom(Class), Class \== taught -> true ; Class = ting ),
    belongings(Class, Nouns, Properties).
detail(Problem, Problem).

hint(meaningless(_, Declared, Class, _, _), påstand(er(antall(noen, klasse(Class)), Said))) :-
    Class \== ting,
    \+ ( source(Class), arg(1, Declared, Word), ( column(_, Word, _, _) ; reported(_, Word, _) ) ),
    said(Declared, Said).
hint(meaningless(_, _, Class, Nouns, Properties), Question) :-
    (   limit(2, ( member(Noun, Nouns), Noun \== navn, Noun \== sti, attribute(Noun) )),
        Question = hvilke(klasse(Noun), has_av(antall(den(pl), klasse(Class))))
    ;   Properties = [Property|_],
        said(property(Property), Said),
        Question = hvilke(klasse(Class), Said)
    ).
hint(wrong_unit(Attribute, _), hvilke(klasse(Class), verdiav(Attribute, over, verdi(quantity(5, Unit))))) :-
    measure(Attribute, Dimension),
    once(( member(Unit, [mb, dag, kg, meter, krone]), unit(Unit, Dimension, _) ; unit(Unit, Dimension, _) )),
    once(declared(Class, _, Attribute, _)).
hint(needs_a_time(Event), hvilke(klasse(Class), verdiav(Event, lik, verdi(time(Period))))) :-
    once(column(Class, Event, time, _)),
    member(Period, [days_ago(0), last(7, dag)]).

said(property(degree(Adjective)), egenskap(Adjective)) :- !.
said(property(Adjective), egenskap(Adjective)).
said(attribute(Noun), har(antall(ubest(sg), klasse(Noun)))).
said(class(Noun), har(antall(ubest(pl), klasse(Noun)))) :- Noun \== ting.

%!  examples(-Hints) is det.
%   Questions about what has been taught last.
examples(Hints) :-
    findall(Words, limit(3, ( example(Tree), paraphrase(Tree, Words) )), Hints).

example(Question) :-
    once(( member_of(Key, Class, Id), Id > 0, atom(Key), word(Class, klasse) )),
    spelling(Key, Text),
    (   Question = hvilke(klasse(Class), ting)
    ;   Question = spørsmål(er(denne(name(Key, Text)), klasse(Class)))
    ;   once(( link(Key, Noun, _, _, _), attribute(Noun) )),
        Question = hvilke(klasse(Noun), has_av(denne(name(Key, Text))))
    ).
