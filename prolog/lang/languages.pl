:- encoding(utf8).
:- module(languages, []).

/** <module> The languages, as the rest of the program sees them

A language is a folder beside nb/, with these predicates. Nothing outside lang/ imports any other of its files.
*/

:- reexport(common/parser, [parse/4, stuck/2]).
:- reexport(nb/completion, [goes_on/1, next_words/3]).
:- reexport(nb/grammar/sentences, [sentence//1]).
:- reexport(common/prices, [price/2]).
:- reexport(nb/reading, [blameless/2, changes_the_machine/2, defined_frames/2]).
:- reexport(nb/speech/paraphrase, [kind_words/2, paraphrase/2]).
:- reexport(nb/words/tokens, [leans_back/1, tokens/2, without_new_words/2]).
