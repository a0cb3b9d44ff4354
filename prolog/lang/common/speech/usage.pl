:- encoding(utf8).
:- module(usage, [participle/1, person/1, substance/1, adjective_for/3, digits/1, ordinary_name/1, uncounted/1]).

:- use_module('../../../net/net', [happens/3, label/1, word/2]).
:- use_module('../../../net/python', [ask_python/2]).
:- use_module('../../../net/schema', [column/4, refers_to/2, user_source/1]).
:- use_module('../../../net/taxonomy', [above/2]).
:- use_module('../../../terms/lexicon', [mark/3, mass_noun/1, measure/2, of_kind/2, scale/3]).
:- use_module('../../../terms/trees', [head_words/2]).

/** <module> Which word a speaker would choose

The tree does not say whether to ask "hvem" or "hva", or "mest" or "høyest".
But for participle/1 and ordinary_name/1, a wrong choice only reads badly.
*/

:- thread_local looked_up/2.

%!  participle(+Attribute) is semidet.
%   An attribute that is said with "er": født, endret.
participle(Attribute) :-
    atom(Attribute),
    \+ measure(Attribute, _),
    (   column(_, Attribute, Type, _)
    ->  Type == time, word(Attribute, egenskap)
    ;   analyses(Attribute, Analyses),
        \+ memberchk([Attribute, noun], Analyses),
        ( memberchk([_, adj], Analyses) -> true ; memberchk([_, verb], Analyses) )
    ).

analyses(Word, Analyses) :-
    (   looked_up(Word, Known)
    ->  Analyses = Known
    ;   ask_python(analyses(Word), Analyses),
        assertz(looked_up(Word, Analyses))
    ).

%!  person(+Noun) is semidet.
%   Noun, or a class above it, ends in a word for people.
person(Noun) :-
    atom(Noun),
    above(Noun, Class),
    of_kind(Class, person),
    \+ ( column(_, Noun, Type, _), refers_to(Type, Source), \+ user_source(Source), \+ label(Noun) ), !.

%!  substance(+Attribute) is semidet.
%   One has much of it, rather than a high one: "mest minne", but "høyest lønn".
substance(Attribute) :- ( measure(Attribute, data), Attribute \== størrelse ; mark(Attribute, masse, _) ), !.

%!  uncounted(+Class) is semidet.
%   "mye melk", and not "mange melker". What a verb has had in litres or kilos is so.
uncounted(ting).
uncounted(Class) :-
    head_words(Class, [Noun|_]),
    (   mass_noun(Noun)
    ;   happens(_, Slots, _), member(_-kind([is(Noun)|_], Amount), Slots), ( Amount == sg ; Amount = quantity(_, _) )
    ), !.

%!  adjective_for(+Attribute, ?Direction, -Adjective) is semidet.
%   The first adjective whose main scale is Attribute.
adjective_for(selv, Direction, Adjective) :- !, memberchk(Direction-Adjective, [opp-høy, ned-lav]).
adjective_for(alder, ned, ny) :- column(_, alder, _, _), \+ label(alder), !.
adjective_for(Attribute, Direction, Adjective) :-
    scale(Adjective, Attribute, Direction),
    once(scale(Adjective, Main, _)),
    Main == Attribute, !.

%!  digits(+Text) is semidet.
%   Text is read as a number, and comes back from that number unchanged: 600, but not 007.
digits(Text) :-
    atom_codes(Text, Codes),
    Codes = [First|Rest], ( First \== 0'0 ; Rest == [] ),
    length(Codes, Length), Length < 20,
    forall(member(Code, Codes), between(0'0, 0'9, Code)), !.

%!  ordinary_name(+Key) is semidet.
%   A part of the name looks like a form of a word that the net knows: Bjørn, Ulven.
ordinary_name(Key) :-
    atomic_list_concat(Parts, ' ', Key),
    member(Part, Parts),
    member(Ending, ['', a, e, n, r, t, en, er, et, ne, ene]),
    atom_concat(Stem, Ending, Part),
    word(Stem, _), !.
