:- encoding(utf8).
:- module(en_shared,
          [ class_parts/2, arranged/3, winners/3, people/1, unranked/1, single_value/2, style/5, chains/2,
            alternative_chain/3, divided/5, noun_of/2, anything/1, numbered/3, short/2,
            listed//4, enclosed//1, agreement/2, named_place/1, chain/2, gap/5, verb_of/2
          ]).

:- reexport('../../nb/speech/rephrasing',
            [ among/3, head/1, merged/3, modified/1, open_last/2, plain_alternatives/2, plain_parts/2,
              several_phrases/1, trailing/1
            ]).
:- reexport('../../nb/speech/usage', [adjective_for/3, digits/1, ordinary_name/1, participle/1, substance/1]).
:- use_module('../../nb/speech/asking', []).
:- use_module('../../nb/speech/comparing', []).
:- use_module('../../nb/speech/naming_phrases', [agreement/2, enclosed//1, listed//4]).
:- use_module('../../nb/speech/nominals', [named_place/1]).
:- use_module('../../nb/speech/saying', [chain/2, gap/5, verb_of/2]).

/** <module> What English and Norwegian decide alike

These predicates order the parts of a tree, and choose no word. English reaches them only through this file.
*/

class_parts(Typed, Parts) :- nb_asking:class_parts(Typed, Parts).
arranged(Anything, Given, Arranged) :- nb_asking:arranged(Anything, Given, Arranged).
winners(Parts0, Count, Parts) :- nb_asking:winners(Parts0, Count, Parts).
people(Phrase) :- nb_asking:people(Phrase).
unranked(Class) :- nb_asking:unranked(Class).
single_value(Class, Said) :- nb_asking:single_value(Class, Said).
style(Attribute, Order, Standard, Style, Verb) :- nb_comparing:style(Attribute, Order, Standard, Style, Verb).
chains(Description, Chains) :- nb_saying:chains(Description, Chains).
alternative_chain(Description, Parts, Verb) :- nb_saying:alternative_chain(Description, Parts, Verb).
divided(Parts, Form, Adjectives, Head, Others) :- nb_nominals:divided(Parts, Form, Adjectives, Head, Others).
noun_of(Head, Noun) :- nb_nominals:noun_of(Head, Noun).
short(Part, Next) :- nb_nominals:short(Part, Next).
anything(Head) :- nb_naming_phrases:anything(Head).
numbered(Key, Noun, Digits) :- nb_naming_phrases:numbered(Key, Noun, Digits).
