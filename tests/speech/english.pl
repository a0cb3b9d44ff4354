:- encoding(utf8).
:- module(english, [serve/0]).

:- use_module('../../prolog/lang/en/speech/paraphrase', [paraphrase/2]).
:- use_module('../../prolog/lang/en/words/compounds', [english_sense/3]).
:- use_module('../../prolog/net/net', [add_triple/1]).
:- use_module('../../prolog/net/schema', [add_to_schema/1]).
:- use_module('../../prolog/terms/lexicon', [add_to_lexicon/1]).
:- use_module('../../prolog/terms/tree_forms', [is_tree/1]).

/** <module> English speech and senses by themselves, for test_english_speech.py */

serve :-
    repeat,
    engine_fetch(Request),
    ( request(Request, Reply) -> true ; Reply = fault(failed) ),
    engine_yield(done(Reply)),
    fail.

request(world(Facts), ok) :- forall(member(Fact, Facts), once(( add_to_lexicon(Fact) ; add_to_schema(Fact) ))).
request(learn(Triples), ok) :- maplist(add_triple, Triples).
request(say(Tree), Words) :- is_tree(Tree), paraphrase(Tree, Words).
request(senses([Word|Later]), Classes) :-
    findall(Class, english_sense(Word, Later, sense(noun(Class, _, _), _, _, _)), Classes).
