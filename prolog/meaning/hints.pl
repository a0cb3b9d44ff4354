:- encoding(utf8).
:- module(hints, [detail/2, hint/2, example/1]).

:- use_module('../net/net', [declared/4, link/5, member_of/3, spelling/2, word/2]).
:- use_module('../net/relevance', [belongings/3]).
:- use_module('../net/schema', [column/4, reported/3, role/3, source/1]).
:- use_module('../net/taxonomy', [attribute/1]).
:- use_module('../terms/lexicon', [measure/2, unit/3]).

/** <module> What to type instead

Each hint is a semantic tree, said back like any other. Python offers only those
that are accepted.
*/

%!  detail(+Problem, -Detail) is det.
%   Detail is Problem with what its message needs.
detail(meaningless(Relation, Declared, Sorts), meaningless(Relation, Declared, Class, Nouns, Properties)) :- !,
    ( member(Class, Sorts), atom(Class), Class \== taught -> true ; Class = ting ),
    belongings(Class, Nouns, Properties).
detail(Problem, Problem).

%!  hint(+Detail, -Tree) is nondet.
hint(meaningless(_, Declared, Class, _, _), påstand(er(antall(noen, klasse(Class)), Said))) :-
    Class \== ting,
    \+ ( source(Class), arg(1, Declared, Word), ( column(_, Word, _, _) ; reported(_, Word, _) ) ),
    said(Declared, Said).
hint(meaningless(_, _, Class, Nouns, Properties), Question) :-
    (   limit(2, ( member(Noun, Nouns), Noun \== navn, \+ role(_, path, Noun), attribute(Noun) )),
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

%!  example(-Question) is nondet.
%   Questions about what has been taught.
example(Question) :-
    once(( member_of(Key, Class, Id), Id @> 0, atom(Key), word(Class, klasse) )),
    spelling(Key, Text),
    (   Question = hvilke(klasse(Class), ting)
    ;   Question = spørsmål(er(denne(name(Key, Text)), klasse(Class)))
    ;   once(( link(Key, Noun, _, _, _), attribute(Noun) )),
        Question = hvilke(klasse(Noun), has_av(denne(name(Key, Text))))
    ).
