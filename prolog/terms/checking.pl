:- encoding(utf8).
:- module(checking, [well_formed/1]).

/** <module> Holding each stage to the definition of its terms

The tests set SOFTRAN_CHECK, and every term that passes from one stage to the next is then checked.
*/

%!  well_formed(:Check) is det.
%   Throws if terms are being checked and Check fails.
:- meta_predicate well_formed(0).
well_formed(Check) :-
    (   getenv('SOFTRAN_CHECK', _), \+ call(Check)
    ->  throw(ill_formed(Check))
    ;   true
    ).
