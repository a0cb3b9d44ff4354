:- encoding(utf8).
:- module(own_rules, [own//1]).

:- use_module('../../terms/lexicon', [language/1]).

/** <module> Where the languages differ

The grammar is written once, in stems. Where a language has a way of its own, the shared rule calls own//1, and that
language's rules.pl lists what it adds.
*/

:- multifile rule//2.

%!  own(+Nonterminal)// is nondet.
%   What the language of this turn has for Nonterminal.
own(Nonterminal) --> { language(Code) }, rule(Code, Nonterminal).
