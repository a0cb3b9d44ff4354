:- encoding(utf8).
:- module(languages, [kind_words/2, paraphrase/2]).

/** <module> The languages, as the rest of the program sees them

One grammar reads them all, and each has its own speech. Nothing outside lang/ imports any other file here.
*/

:- use_module('../terms/lexicon', [language/1]).
:- use_module(en/rules, []).
:- use_module(nb/rules, []).
:- use_module(en/speech/paraphrase, [kind_words/2 as en_kind_words, paraphrase/2 as en_paraphrase]).
:- use_module(nb/speech/paraphrase, [kind_words/2 as nb_kind_words, paraphrase/2 as nb_paraphrase]).

:- reexport(common/parser, [parse/4, stuck/2]).
:- reexport(common/completion, [goes_on/1, next_words/3]).
:- reexport(common/grammar/sentences, [sentence//1]).
:- reexport(common/prices, [price/2]).
:- reexport(common/reading, [blameless/2, changes_the_machine/2, defined_frames/2]).
:- reexport(common/words/tokens, [leans_back/1, tokens/2, without_new_words/2]).

%!  paraphrase(+Tree, -Words) is semidet.
%   In the turn's language.
paraphrase(Tree, Words) :- language(Code), paraphrase(Code, Tree, Words).

paraphrase(nb, Tree, Words) :- nb_paraphrase(Tree, Words).
paraphrase(en, Tree, Words) :- en_paraphrase(Tree, Words).

%!  kind_words(+Kind, -Words) is det.
kind_words(Kind, Words) :- language(Code), kind_words(Code, Kind, Words).

kind_words(nb, Kind, Words) :- nb_kind_words(Kind, Words).
kind_words(en, Kind, Words) :- en_kind_words(Kind, Words).
