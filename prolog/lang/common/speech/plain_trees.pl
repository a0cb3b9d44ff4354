:- encoding(utf8).
:- module(plain_trees, [without_manners/3, kind_parts/3]).

:- use_module('../../../net/net', [word/2]).
:- use_module('../../../net/schema', [item_source/2]).
:- use_module('../../../terms/lexicon', [mass_noun/1]).
:- use_module('../../../terms/trees', [conjoined/2]).

/** <module> A tree as it is said, in any language
*/

%!  without_manners(+Tree0, -Tree, -Manners) is det.
%   How to look and what to show is said last, as riders. Manners has `follow`, `same_disk`, `details` and
%   columns(Attributes). What only the meaning check needed is said as the user said it.
without_manners(Tree0, Tree, Manners) :-
    mapsubterms(plainly, Tree0, Tree),
    findall(How, distinct(How, ( sub_term(Part, Tree0), subsumes_term(måte(_), Part), Part = måte(How) )), All),
    findall(Attribute, member(column(Attribute), All), Attributes),
    exclude(subsumes_term(column(_)), All, Others),
    ( Attributes == [] -> Manners = Others ; append(Others, [columns(Attributes)], Manners) ).

plainly(vidt(Wide, _), Plain) :- mapsubterms(plainly, Wide, Plain).
plainly(klasse(Item), klasse(Noun)) :- item_source(Item, Noun).
plainly(måte(_), ting).
plainly(både(Left0, Right0), Plain) :-
    ( subsumes_term(måte(_), Left0) ; subsumes_term(måte(_), Right0) ), !,
    maplist(mapsubterms(plainly), [Left0, Right0], Parts),
    conjoined(Parts, Plain).

%!  kind_parts(+Kind, -Parts, -Number) is det.
kind_parts(kind(Concepts, Amount), Parts, Number) :-
    findall(Part, ( member(is(Word), Concepts), kind_part(Word, Part) ), Parts),
    (   ( memberchk(Amount, [sg, 1, quantity(_, _)]) ; member(is(Noun), Concepts), atom(Noun), mass_noun(Noun) )
    ->  Number = sg
    ;   Number = pl
    ).

kind_part(degree(Adjective), egenskap(Adjective)) :- !.
kind_part(Word, Part) :- ( word(Word, klasse) -> Part = klasse(Word) ; Part = egenskap(Word) ).
