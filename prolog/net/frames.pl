:- encoding(utf8).
:- module(frames, [add_frame/1, frame/4, defined_verb/1, amount_label/1]).

:- use_module('../terms/lexicon', [language/1]).
:- use_module(net, [taught_frame/5]).

/** <module> Verbs as data

A frame gives a verb's roles, and its meaning in the verb-free core. The frames
are made from the definitions in the lexicon, and Python sends a language's when
it is first spoken.

    frame(Stem, Use, Roles, Meaning)

Use is active or passive, able(Voice) after "kan", plain(Voice) for a verb that
is only another way to say "er" or "har", order, or change.

Roles lists role(Place, Type, Link), fixed(Words) and optional(Role), the subject first.

    Place       subject, object or after(Prepositions)
    Type        any; class(Noun); evident(Noun), for a text that has Noun before it or is in quotes;
                or for an amount the word that follows it: label(Word), optional(Label)
    Link        topic               the thing that the meaning is said of
                related(Relation)   a thing that the topic is related to: har, i, lik, relasjon(Words)
                value(Attribute), text(Attribute, Order), amount(Attribute), time(Attribute), compared(Attribute, Order)
                nobody(Word)        a subject that plays no part: "man", "jeg", "det", den(Class)

Meaning is says(Topic, Description), where Topic is `role` or a fixed phrase, and
the other roles add to Description; plain(Verb, Adverbs); asks(Kind, Description)
for an order; or `changes`.
*/

%!  frame(?Stem, ?Use, ?Roles, ?Meaning) is nondet.
%   A verb's frames come in the order that they were defined in, and a user's before the lexicon's.
%   Of the lexicon's, only those of the turn's language count.
%!  amount_label(?Word) is nondet.
%   Some verb has Word in its amount: "hvor mye plass".
:- thread_local given_frame/5, given_label/2.

frame(Stem, Use, Roles, Meaning) :- taught_frame(Stem, Use, Roles, Meaning, _).
frame(Stem, Use, Roles, Meaning) :- language(Code), given_frame(Stem, Code, Use, Roles, Meaning).

amount_label(Word) :- language(Code), given_label(Word, Code).

%!  add_frame(+Fact) is semidet.
%   To the turn's language. Fails if Fact is no frame.
add_frame(frame(Stem, Use, Roles, Meaning)) :-
    language(Code),
    assertz(given_frame(Stem, Code, Use, Roles, Meaning)),
    forall(( member(role(_, Type, amount(_)), Roles), sub_term(label(Word), Type), \+ amount_label(Word) ),
           assertz(given_label(Word, Code))).

%!  defined_verb(+Stem) is semidet.
defined_verb(Stem) :- frame(Stem, _, _, _), !.
