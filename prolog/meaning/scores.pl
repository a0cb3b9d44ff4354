:- encoding(utf8).
:- module(scores, [scored/2]).

:- use_module('../net/net', [label/1, promised_noun/1]).
:- use_module('../terms/lexicon', [mark/3]).
:- use_module('../terms/trees', [statement/1]).

:- use_module(library(terms), [mapsubterms/3]).

/** <module> What sounds counted, but may be a fraction: "5,5 poeng"

Points are an attribute, unless the net has been told of them as things.
*/

%!  scored(+Tree0, -Tree) is det.
scored(Tree0, Tree) :-
    (   mark(Ending, brøk, _), sub_term(klasse(Noun), Tree0), atom(Noun), sub_atom(Noun, _, _, 0, Ending),
        ( statement(Tree0) -> \+ promised_noun(Noun) ; label(Noun) )
    ->  mapsubterms(as_amount(Noun), Tree0, Tree)
    ;   Tree = Tree0
    ).

as_amount(Noun, har(antall(Quantifier, klasse(Noun))), verdiav(Noun, Order, verdi(Number))) :-
    memberchk(Quantifier-Order, [nøyaktig(Number)-lik, høyst(Number)-høyst, minst(Number)-minst]).
as_amount(Noun, antall(klasse(Noun)), Noun).
as_amount(Noun, hvor_mange(klasse(Noun), has_av(Owner)), Question) :-
    Each = hva(antall(den(sg), detil(Noun, Owner))),
    (   ( Owner = navn(_, _, _) ; Owner = pronomen(Pronoun), Pronoun \== de )
    ->  Question = Each
    ;   Question = total(sum, Each)
    ).
