:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/terms/checking').
:- use_module('../../prolog/terms/concepts').
:- use_module('../../prolog/terms/queries').
:- use_module('../../prolog/terms/tree_forms').

%   Every other test shows that the checkers accept what softran makes. Here they must refuse.
wrong(is_tree(hvilke(klasse(katt), _))).
wrong(is_tree(hvilke(klasse(katt), har(klasse(hale))))).
wrong(is_tree(hva(klasse(katt)))).
wrong(is_tree(spørsmål(er(jeg, og(egenskap(snill), egenskap(glad)))))).
wrong(is_tree(hvilke(ting, verdiav(vekt, større, verdi(3))))).
wrong(is_tree(hvilke(ting, verdiav(født, lik, verdi(time(i_går)))))).
wrong(is_concept(class(katt))).
wrong(is_concept(min(en, has(hale), top))).
wrong(is_concept(and(is(katt), is(dyr)))).
wrong(is_query(list(is(_)))).
wrong(is_query(whether(is(katt)))).

:- begin_tests(forms).

test(ill_formed_terms_are_refused, [forall(wrong(Check)), fail]) :- call(Check).

test(a_tree_is_accepted) :- is_tree(hvilke(klasse(katt), har(antall(ubest(_), klasse(hale))))).

test(checking_throws, [setup(setenv('SOFTRAN_CHECK', 1)), throws(ill_formed(_))]) :- well_formed(is_concept(katt)).

:- end_tests(forms).
