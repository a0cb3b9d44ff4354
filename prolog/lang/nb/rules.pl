:- encoding(utf8).
:- module(nb_rules, []).

:- use_module('../common/grammar/clauses', [inverted_clause//1]).
:- use_module('../common/own_rules', []).
:- use_module('../common/terminals', [charge//1, charge_if//2, sign//1, written//1]).
:- use_module('speech/acting', [action_gap/4]).
:- use_module(spellings, [spelt_otherwise/5]).

/** <module> What only Norwegian has, at each place where the shared grammar asks
*/

:- multifile own_rules:rule//2.

own_rules:rule(nb, inverts(_, _)) --> [].                               % any verb: "Liker Emma hester?"
own_rules:rule(nb, alone(Pronoun)) -->
    charge_if(Pronoun == det, det_as_pronoun),
    charge_if(Pronoun == de, de_as_pronoun).
own_rules:rule(nb, consequence(Clause)) --> inverted_clause(Clause).    % "..., er X farfar til Z"
own_rules:rule(nb, means) --> sign(','), written(betyr).
own_rules:rule(nb, requested(_, Question, Question)) --> [].
own_rules:rule(nb, drafts(Drafts, Drafts)) --> [].
own_rules:rule(nb, uninflected) --> charge(uninflected_new_adjective).
own_rules:rule(nb, formal(_)) --> [].
own_rules:rule(nb, genitive_ending(s)) --> [].
own_rules:rule(nb, name_sense(Word, Common, Sense, Cost, Note)) -->
    { spelt_otherwise(Word, Common, Sense, Cost, Note) }.
own_rules:rule(nb, action_gap(Action, Verb, Subject, Tail)) --> { action_gap(Action, Verb, Subject, Tail) }.
