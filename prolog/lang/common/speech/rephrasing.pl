:- encoding(utf8).
:- module(rephrasing,
          [ plain_parts/2, plain_alternatives/2, among/3, merged/3,
            head/1, fronted/1, file_type/2, superlative/1, several_phrases/1, modified/1, trailing/1, open_last/2
          ]).

:- use_module('../../../net/schema', [role/3]).
:- use_module('../../../net/sources', [known_type/1]).
:- use_module('../../../terms/trees', [conjoined/2, members/3, parts//0, ranks/1]).
:- use_module(usage, [adjective_for/3, participle/1]).

/** <module> The same meaning, in a shape that is easier to say

Pronouns and follow-ups make trees that no sentence has, and some orders of the
parts would need parentheses where another needs none.
*/

%!  plain_parts(+Description, -Parts) is det.
%!  plain_alternatives(+Description, -Alternatives) is det.
plain_parts(Description, Parts) :-
    plain(Description, Plain),
    parts(Plain, Parts).

plain_alternatives(Description, Alternatives) :-
    plain(Description, Plain),
    members([eller], Plain, Alternatives).

plain(hvem, ting) :- !.
plain(part(_, Noun), klasse(Noun)) :- !.
plain(både(Left, Right), Plain) :- !,
    maplist(plain_parts, [Left, Right], [First, Second]),
    exclude(repeats(First), Second, New),
    append(First, New, Parts),
    conjoined(Parts, Plain).
plain(eller(Left, Right), eller(First, Second)) :- !, plain(Left, First), plain(Right, Second).
plain(ikke(Inner), Plain) :- !, plain(Inner, Denied), ( Denied = ikke(Plain) -> true ; Plain = ikke(Denied) ).
plain(også(Inner), også(Plain)) :- !, plain(Inner, Plain).
plain(Description, Plain) :-
    Description =.. [Verb, Series],
    Series =.. [Conjunction, Left, Right],
    memberchk(Verb-Conjunction-Junction,
              [har-og-både, har-både-både, har-eller-eller, lik-og-eller, lik-både-eller, lik-eller-eller]), !,
    First =.. [Verb, Left], Second =.. [Verb, Right], Both =.. [Junction, First, Second],
    plain(Both, Plain).
plain(lik(antall(Quantifier, Description)), Plain) :-
    Quantifier \= den(_), \+ ranks(Description), \+ memberchk(Quantifier, [ingen, ikke_alle]), !,
    plain(Description, Plain).
plain(Description, Description).

repeats(Parts, Part) :- Part \= klasse(_), memberchk(Part, Parts).

%!  among(+Parts, -Among, -Others) is semidet.
%   The things are chosen from a group, so "av" can name it.
among(Parts, Among, Others) :-
    selectchk(lik(Among), Parts, Others),
    \+ ( Among = denne(_) ; Among = en(_, _) ; Among = antall(den(sg), _) ),
    ( merged(Among, Others, _) -> true ; \+ memberchk(klasse(_), Others) ).

%!  merged(+Among, +Others, -Description) is semidet.
%   Those of "kattene" that are "myke" are "de myke kattene".
merged(antall(Quantifier, Inner), Others, Description) :-
    memberchk(Quantifier, [den(pl), alle_de, alle, ubest(pl)]),
    \+ ranks(Inner),
    conjoined([Inner|Others], Description).

%!  head(+Part) is semidet.
%   Part can be the noun of a phrase.
head(klasse(_)).
head(detil(_, _)).
head(slag(_, _)).                               % in a choice, before the meaning check
head(eller(Left, Right)) :-
    members([eller], eller(Left, Right), Members),
    forall(member(Kernel, Members), ( parts(Kernel, Parts), exclude(fronted, Parts, [Noun]),
                                      ( Noun = klasse(_) ; Noun = slag(_, _) ) )).

%!  fronted(+Part) is semidet.
%   Part is said before the noun, or as a part of it.
fronted(Part) :- ( Part = egenskap(_) ; file_type(Part, _) ), !.

%!  file_type(+Part, -Type) is semidet.
%   Only a known type is read back from "X-filer", and a longer one may be a word.
file_type(verdiav(Attribute, lik, verdi(text(_, Type))), Type) :-
    once(role(_, extension, Attribute)),
    known_type(Type),
    atom_codes(Type, Codes),
    length(Codes, Length), between(1, 3, Length),
    Codes = [First|_], between(0'a, 0'z, First),
    forall(member(Code, Codes), ( between(0'a, 0'z, Code) ; between(0'0, 0'9, Code) )).

%!  superlative(+Part) is semidet.
%   Part can be said before a definite noun: "største", "sist endrede".
superlative(topp(Direction, Rank, Attribute)) :-
    Rank \== alle,
    ( adjective_for(Attribute, Direction, _) ; participle(Attribute) ), !.

%!  several_phrases(+Phrase) is semidet.
several_phrases(Phrase) :- functor(Phrase, Conjunction, 2), memberchk(Conjunction, [og, både, eller]).

%!  modified(+Phrase) is semidet.
%   Something is said after the noun of Phrase.
modified(antall(_, Description)) :-
    parts(Description, Parts),
    exclude(fronted, Parts, Others),
    \+ ( select(klasse(_), Others, Rest), maplist(superlative, Rest) ),
    Parts \== [].

%!  trailing(+Tree) is semidet.
%   Tree has a phrase that could take in the words that follow it.
trailing(Tree) :-
    sub_term(Part, Tree),
    compound(Part),
    ( Part = antall(Counted) -> modified(antall(noen, Counted)) ; modified(Part) ), !.

%!  open_last(+Trees, -Ordered) is det.
open_last(Trees, Ordered) :-
    partition(trailing, Trees, Open, Closed),
    append(Closed, Open, Ordered).
