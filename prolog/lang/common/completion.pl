:- encoding(utf8).
:- module(completion, [next_words/3, goes_on/1]).

:- use_module('../../net/frames', [frame/4]).
:- use_module('../../net/net', [declared/4, spelling/2, synonym/2, verb_met/2, word/2]).
:- use_module('../../net/relevance', [belongings/3, sorts_of/2]).
:- use_module('../../net/schema', [column/4, file_source/1, folder_source/1, source/1, trait/2]).
:- use_module('../../net/sources', [machine_noun/1]).
:- use_module('../../net/taxonomy', [attribute/1, related/2]).
:- use_module('../../terms/lexicon', [measure/2, scale/3, unit/3]).
:- use_module('grammar/sentences', [sentence//1]).
:- use_module(parser, [expected_next/3]).
:- use_module('words/tokens', [tokens/2]).

/** <module> What may be typed next

The grammar says which kinds of word fit, and the net which words of those kinds
suit what the sentence is about. Each offer is `likely`, or only `possible`.
*/

%!  next_words(+Words, +Prefix, -Offers) is det.
%   An offer is offer(Likelihood, What), where What is word(Stem), unit(Stem), class(Stem), attribute(Stem),
%   adjective(Stem), degree(Stem, Degree), verb(Stem), name(Text), or names(Source) for the machine to fill in. Where
%   the grammar takes any word to look at it, What is perhaps(Stem) or any_word, and goes_on/1 must decide.
next_words(Words, Prefix, Offers) :-
    wanted_next(Words, Senses),
    reverse(Words, Backwards),
    topic(Backwards, Topic),
    place(Backwards, Place),
    findall(offer(Likelihood, What),
            ( member(Sense, Senses), offered(Sense, context(Topic, Place, Prefix), Likelihood, What) ),
            Repeated),
    sort(Repeated, Offers).

%!  goes_on(+Words) is semidet.
%   Some sentence begins with Words.
goes_on(Words) :- wanted_next(Words, [_|_]).

wanted_next(Words, Senses) :- tokens(Words, Tokens), expected_next(sentence, Tokens, Senses).

%   The topic is about(Classes, Nouns, Properties) for the last thing or class that was named, or none.
topic(Backwards, about(Classes, Nouns, Properties)) :-
    member(Word, Backwards),
    classes(Word, Classes),
    maplist(belongings, Classes, NounLists, PropertyLists),
    append(NounLists, Nouns),
    append(PropertyLists, Properties), !.
topic(_, none).

classes(word(_, Key, _, _, _, _), Classes) :- spelling(Key, _), sorts_of(Key, [_|Classes]), Classes \== [].
classes(Word, [Class]) :- noun(Word, Class, _), subject_class(Class).

noun(word(_, _, _, _, _, Readings), Noun, Form) :-
    member(r(Stem, subst, Form, Source), Readings),
    Source \= spelling(_, _),
    ( synonym(Stem, Meant) -> Noun = Meant ; Noun = Stem ),
    word(Noun, _).

%   Not "linjer" and "tråder", which are only ever counted.
subject_class(Class) :-
    word(Class, klasse),
    ( source(Class) -> true ; \+ attribute(Class), \+ column(_, Class, _, _) ).

%   What the last word leads one to expect.
place([], start).
place([Last|Before], Place) :-
    (   is_one_of(Last, [ikke, også, både, bare]), Before \== [] -> place(Before, Place)
    ;   is_one_of(Last, [ha, med, uten, samme]) -> Place = had
    ;   says(Last, Before, ha) -> Place = had
    ;   ( is_one_of(Last, [vær]) ; says(Last, Before, vær) ) -> Place = said
    ;   is_one_of(Last, [i, under]) -> Place = inside
    ;   is_one_of(Last, [hvilke, mange, alle, noen, ingen]) -> Place = which
    ;   is_one_of(Last, [hvor]) -> Place = measure
    ;   Last = word(_, _, _, _, number(_), _) -> Place = counted
    ;   noun(Last, Noun, Form) -> Place = after(Noun, Form)
    ;   needs_more(Last) -> Place = open
    ;   Place = whole
    ).

%   A verb that is only "er" or "har". "Eier" is one after its subject.
says(word(_, _, _, _, _, Readings), [Subject|_], Verb) :-
    ( is_one_of(Subject, [hvem, hva, som]) ; \+ needs_more(Subject) ),
    member(r(Stem, vb, pres, _), Readings),
    frame(Stem, plain(active), [], plain(Verb, _)), !.

needs_more(word(_, _, _, _, _, Readings)) :-
    member(r(_, Class, _, lexicon), Readings),
    memberchk(Class, [det, prep, pron, konj, vb]), !.

is_one_of(word(_, _, _, _, _, Readings), Stems) :- member(r(Stem, _, _, lexicon), Readings), memberchk(Stem, Stems), !.

%   The small words that most often follow.
usual(start, [hvem, hva, hvilke, hvor, når, er, har, alle]).
usual(said, [ikke, i, en, den, det, jeg, over, under, mellom]).
usual(had, [ikke, en, jeg, samme]).
usual(measure, [mange, mye, er]).
usual(after(_, _), [er, har, i, med, som, til, og, eller]).
usual(open, [er, har, en, den]).
usual(whole, [enn, og, eller]).

small_word(Word, Place, Likelihood) :-
    ( usual(Place, Words), memberchk(Word, Words) -> Likelihood = likely ; Likelihood = possible ).

offered(word(Stem), context(_, Place, _), Likelihood, What) :-
    (   atom(Stem), small_word(Stem, Place, Likelihood), What = word(Stem)
    ;   var(Stem), usual(Place, Words), member(Word, Words), Likelihood = likely, What = perhaps(Word)
    ;   var(Stem), Likelihood = possible, What = any_word
    ).
offered(verb(Stem), context(_, Place, _), Likelihood, word(Form)) :-
    member(Stem-Form, [vær-er, ha-har]),
    small_word(Form, Place, Likelihood).
offered(verb(_), context(_, _, Prefix), possible, verb(Stem)) :-
    Prefix \== '',
    verb_met(Stem, _), \+ sub_atom(Stem, _, _, _, ' ').
offered(unit(_), context(Topic, counted, _), likely, unit(Unit)) :-
    unit(Unit, Dimension, _),
    once(( measure(Attribute, Dimension), had(Attribute, Topic) )).
offered(noun(_, _, _), context(Topic, Place, _), Likelihood, What) :-
    word(Noun, Kind), Kind \== egenskap,
    noun_likelihood(Place, Topic, Noun, Likelihood),
    ( has_just_one(Place, Topic, Noun) -> What = attribute(Noun) ; What = class(Noun) ).
offered(adjective(_, _), context(Topic, Place, _), Likelihood, adjective(Stem)) :-
    Place \== measure,
    word(Word, egenskap), Word \= rel(_),
    ( Topic = about(_, _, Properties) -> memberchk(Word, Properties) ; true ),
    ( Word = degree(Stem) -> true ; Stem = Word ),
    ( Place == said, Topic \== none -> Likelihood = likely ; Likelihood = possible ).
offered(degree(_, Wanted), context(Topic, Place, _), Likelihood, degree(Adjective, Degree)) :-
    scale(Adjective, Attribute, _),
    once(scale(Adjective, Main, _)), Main == Attribute,
    had(Attribute, Topic),
    ( Place == measure -> Degree = pos ; member(Degree, [komp, sup]) ),
    \+ Wanted \= Degree,
    ( ( Place == measure ; Place == said, Topic \== none ) -> Likelihood = likely ; Likelihood = possible ).
offered(name(_, _, _, _), context(Topic, Place, _), Likelihood, names(Source)) :-
    (   sources_after(Place, Sources)
    ->  Likelihood = likely, member(Source, Sources)
    ;   ( memberchk(Place, [start, had, open]) ; Place-Topic == said-none ),
        Likelihood = possible, ( file_source(Source) ; trait(Source, agent) )
    ),
    source(Source).
offered(name(_, _, _, _), context(_, _, Prefix), possible, name(Text)) :-
    Prefix \== '',
    limit(200, ( spelling(Key, Text), sub_atom(Key, 0, _, _, Prefix), Key \== jeg )).

has_just_one(had, about(Classes, _, _), Noun) :-
    member(Class, Classes), column(Class, Noun, ref(_), _), declared(Class, har, Noun, _).
has_just_one(_, _, Noun) :- attribute(Noun), \+ subject_class(Noun).

had(Noun, none) :- once(word(Noun, _)).
had(Noun, about(_, Nouns, _)) :- memberchk(Noun, Nouns).

noun_likelihood(had, Topic, Noun, likely) :- Topic \== none, !, had(Noun, Topic).
noun_likelihood(said, about(Classes, _, _), Noun, possible) :- !,
    subject_class(Noun),
    once(( member(Class, Classes), ( related(Noun, Class) ; \+ machine_noun(Class) ) )).
noun_likelihood(Place, Topic, Noun, Likelihood) :-
    (   subject_class(Noun)
    ->  ( memberchk(Place, [which, open, said, had]) -> Likelihood = likely ; Likelihood = possible )
    ;   had(Noun, Topic), Likelihood = possible
    ).

%   "i", "mappen", "eier": the names that belong after these.
sources_after(inside, [Folder]) :- folder_source(Folder).
sources_after(after(Noun, Form), [Source]) :-
    memberchk(Form, ['ubest-sing', 'best-sing']),
    ( source(Noun) -> Source = Noun ; Form == 'ubest-sing', column(_, Noun, ref(Source), _) -> true ).
