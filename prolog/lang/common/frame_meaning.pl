:- encoding(utf8).
:- module(frame_meaning, [of_the_gap/4, as_clause/4, gap_value/4, as_question/3, some_of/2]).

:- use_module('../../net/schema', [column/4, file_source/1, folder_source/1, role/3, searched/1, source/1]).
:- use_module('../../net/sources', [concept_sources/2]).
:- use_module('../../terms/trees', [adverbial/3, conjoined/2, head_of/2, head_words/2]).
:- use_module(riding, [every_match/2]).

/** <module> From a filled frame to the verb-free tree

A frame's roles are filled with

    topic(Phrase)           the thing that the meaning is said of
    part(Description)       something that is said of it
    gap(Link)               nothing: this role is what the phrase describes or asks for
    noun(Class)             what the gap must be, when the question word does not say
    denied                  "ingen" as a subject that plays no part
    ledd(Name, Filler)      a slot of a verb that has no frame; its Meaning is does(Verb, SlotOfTheSubject)
*/

%!  of_the_gap(+Meaning, +Fillers, +Head, -Description) is semidet.
%   What the clause says of the role that is left open, whose noun is Head: "(filer som) root eier".
of_the_gap(does(Verb, Own), Fillers, _, gjør(Verb, Focus, Slots)) :-
    selectchk(gap(Focus), Fillers, Others),
    ( selectchk(topic(Subject), Others, ledd(Own, Subject), Found) -> Slots = Found ; Slots = Others ).
of_the_gap(says(Topic, Fixed), Fillers, Head, Description) :-
    memberchk(gap(Link), Fillers),
    said(Fixed, Fillers, Said),
    (   Link == topic
    ->  Own = Said
    ;   topic(Topic, Fillers, Phrase0), narrowed(Phrase0, Said, Phrase), converse(Link, Head, Phrase, Had),
        ( memberchk(noun(Class), Fillers) -> Own = både(klasse(Class), Had) ; Own = Had )
    ),
    ( memberchk(denied, Fillers) -> Description = ikke(Own) ; Description = Own ).

said(Fixed, Fillers, Said) :-
    findall(Part, member(part(Part), Fillers), Parts),
    conjoined([Fixed|Parts], Said).

topic(role, Fillers, Phrase) :- !, memberchk(topic(Phrase), Fillers).
topic(Phrase, _, Phrase).

narrowed(Phrase, ting, Phrase) :- !.
narrowed(antall(Quantifier, Class), Said, antall(Quantifier, Both)) :- conjoined([Class, Said], Both).

converse(related(har), _, Phrase, has_av(Phrase)).
converse(related(i), _, Phrase, rommer(Phrase)).
converse(related(lik), _, Phrase, lik(Phrase)).
converse(related(relasjon(Words)), _, Phrase, relasjon_fra(Words, Phrase)).
converse(Link, Head, Phrase, Description) :-
    attribute_of(Link, Attribute),
    ( Head == Attribute -> Description = has_av(Phrase) ; Description = detil(Attribute, Phrase) ).

attribute_of(value(Attribute), Attribute).
attribute_of(amount(Attribute), Attribute).
attribute_of(time(Attribute), Attribute).
attribute_of(text(Attribute, lik), Attribute) :- role(_, text, Attribute), !.

%!  gap_value(+Meaning, +Fillers, -Attribute, -Owner) is semidet.
%   The open role is an Attribute of Owner, which is `none` if the sentence leaves it out.
gap_value(says(Topic, Fixed), Fillers, Attribute, Owner) :-
    memberchk(gap(Link), Fillers),
    \+ memberchk(denied, Fillers),
    attribute_of(Link, Attribute),
    said(Fixed, Fillers, Said),
    ( topic(Topic, Fillers, Phrase) -> narrowed(Phrase, Said, Owner) ; Said == ting, Owner = none ).

%!  as_clause(+Meaning, +Fillers, +Adverbs, -Clause) is semidet.
%   Every role is filled.
as_clause(does(Verb, Own), [topic(Subject)|Slots], [], er(Subject, gjør(Verb, Own, Slots))).
as_clause(says(Topic, Fixed), Fillers, Adverbs0, er(Subject, Description)) :-
    topic(Topic, Fillers, Phrase),
    said(Fixed, Fillers, Said),
    ( Said == ting -> some_of(Phrase, Subject) ; Subject = Phrase ),
    ( memberchk(denied, Fillers) -> Adverbs = [ikke|Adverbs0] ; Adverbs = Adverbs0 ),
    adverbial(Adverbs, Said, Description).

%!  some_of(+Phrase, -Some) is det.
%   In "det er katter" and "det er en katt", nothing is said of all cats.
some_of(antall(Quantifier, Class), antall(noen, Class)) :- memberchk(Quantifier, [en, ubest(_)]), !.
some_of(Phrase, Phrase).

%!  as_question(+Meaning, +Fillers, -Question) is semidet.
%   What an order asks.
as_question(asks(Kind, klasse(Class)), Fillers0, Question) :-           % "søk i loggfilene etter ..."
    selectchk(part(i(antall(Quantifier, Among))), Fillers0, Fillers),
    head_of(antall(Quantifier, Among), Head),
    concept_sources(is(Head), [Class]), !,
    as_question(asks(Kind, Among), Fillers, Question).
as_question(asks(Kind, Fixed), Fillers, Question) :-
    said(Fixed, Fillers, Said),
    (   memberchk(topic(Phrase0), Fillers)
    ->  sought(Phrase0, Said, Phrase)
    ;   Phrase = antall(ubest(pl), Said)
    ),
    asking(Kind, Phrase, Question).

sought(antall(Quantifier, detil(Attribute, Owner0)), i(Place), antall(Quantifier, detil(Attribute, Owner))) :-
    \+ source(Attribute), narrowed(Owner0, i(Place), Owner), !.         % it is the files that are there
sought(Phrase, Said, Sought) :- narrowed(Phrase, Said, Sought), !.
sought(Name, i(Place), funnet(Name, i(Place))) :- is_sought(Name), !.
sought(Name, Place, Sought) :- is_sought(Name), every_match(Name, All), narrowed(All, Place, Sought).

is_sought(navn(_, _, _)).
is_sought(en(Class, _)) :- head_words(Class, [Noun]), \+ column(_, Noun, number(_), _), \+ searched(Noun).

asking(list, Phrase, hva(Phrase)).
asking(count, antall(Quantifier, Class), hvor_mange(Class, ting)) :-
    memberchk(Quantifier, [alle, alle_de, ubest(_), den(pl), denne(pl)]).
asking(count, pronomen(de), hvor_mange(lik(pronomen(de)), ting)).
asking(sum, Phrase, total(sum, hva(Phrase))).
asking(contents, Name, hvilke(ting, i(Name))) :- names_an_entry(Name).

names_an_entry(en(klasse(Class), _)) :- ( folder_source(Class) ; file_source(Class) ), !.
names_an_entry(pronomen(den)) :- file_source(_).
names_an_entry(navn(_, Text, Style)) :-
    memberchk(Style, [file, quoted]),
    \+ ( member(Wildcard, [*, ?]), sub_atom(Text, _, _, _, Wildcard) ).
