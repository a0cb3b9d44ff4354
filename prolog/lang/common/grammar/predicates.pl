:- encoding(utf8).
:- module(predicates,
          [complements//3, verb_phrases//3, verb_phrases//2, predication//5, fits//2, with_object_gap//4, further//3]).

:- use_module('../../../net/net', [spelling/2]).
:- use_module('../../../net/relevance', [plausible/2]).
:- use_module('../../../net/schema', [host_source/1, source/1]).
:- use_module('../../../terms/trees', [adverbial/3, conjoined/2, description/2, head_words/2, ranks/1]).
:- use_module('../frame_meaning', [of_the_gap/4]).
:- use_module('../terminals',
              [ charge//1, charge_if//2, cue//1, many_words_left//0, maybe//1, one_of//2, remembered//3, sense//1,
                sign//1, word//1, written//1
              ]).
:- use_module(being, [being//3, linking//1, participle//0, position//1]).
:- use_module(degrees, [superlative//1]).
:- use_module(grants, [can_be_done//1]).
:- use_module(having, [having//1]).
:- use_module(modifiers, [after_the_verb//2, modifier//2]).
:- use_module(noun_phrases, [noun_phrases//2, particular//2]).
:- use_module(nouns, [noun//3]).
:- use_module(open_roles, [more_slots//1]).
:- use_module(roles, [filled//5]).
:- use_module(series, [series//2]).
:- use_module(verbs, [adverbs//1, is_phrase/1, nexus//4, no_subject//1]).

/** <module> What is said of something

Head is the noun that a predicate is said of, or `ting`. The net uses it to make
a predicate that means nothing for that noun dearer.
*/

%!  verb_phrases(+Head, -Description)// is nondet.
%!  verb_phrases(+Head, ?Number, -Description)// is nondet.
%   "er myke, men ikke sultne", "har en hund og er snill", "ikke har eier"
verb_phrases(Head, Description) -->
    (   many_words_left
    ->  remembered(verb_phrases(Head), verb_phrases(Head, _), Description)
    ;   verb_phrases(Head, _, Description)
    ).

verb_phrases(Head, Number, Description) -->
    series(verb_phrase(Head, Number), Tree),
    { description(Tree, Description) }.

verb_phrase(Head, Number, Description) -->
    nexus(straight, no_subject(_), Adverbs, Verb),
    predication(Verb, Adverbs, Head, Number, Description).
verb_phrase(_, _, Rights) --> can_be_done(Rights).
verb_phrase(_, _, topp(Direction, Rank, navn)) -->                      % "kommer sist alfabetisk"
    written(kom), superlative(topp(Direction, Rank, navn)).
verb_phrase(Head, Number, Said) -->                         % "enten matcher A eller B"
    word(enten), verb_phrase(Head, Number, Said), { once(sub_term(eller(_, _), Said)) }.
verb_phrase(Head, Number, ikke(Said)) -->                   % "verken ligger i brev eller logg"
    word(verken), verb_phrase(Head, Number, Said), { once(sub_term(eller(_, _), Said)) }.
verb_phrase(Head, Number, Description) -->
    sign('('), verb_phrases(Head, Number, Description), sign(')').

%!  predication(+Verb, +Adverbs, +Head, ?Number, -Description)// is nondet.
%   All that follows the verb, and in a question the subject.
predication(core(Verb), Adverbs, Head, Number, Description) -->
    ( { Verb == ha }, participle -> charge(participle_as_had) ; [] ),
    series(complement(Verb, Head, Number), Tree),
    charge_if(( Adverbs = [ikke|_], Tree = lik(navn(_, _, plain)) ), identity),         % "er ikke pensjonist"
    {   Tree = og(First, Rest), memberchk(ikke, Adverbs)        % "ikke tom og skjult": only the first is denied
    ->  adverbial(Adverbs, First, Denied),
        description(og(Denied, Rest), Whole)
    ;   description(Tree, Said),
        adverbial(Adverbs, Said, Whole)
    },
    further(Head, Whole, Description).
predication(frames(Stem, Use), Adverbs, Head, _, Description) -->
    with_object_gap(frames(Stem, Use), absent, thing(Head), First),
    ( { Said = First } | gapped(First, Said) ),
    fits(Head, Said),
    { adverbial(Adverbs, Said, Whole) },
    further(Head, Whole, Description).

gapped(gjør(Verb, Focus, Slots), både(gjør(Verb, Focus, Slots), Others)) -->
    ( maybe(sign(',')), one_of([og, men], _) | sign(',') ),
    adverbs(Adverbs),
    more_slots([ledd(Name, Filler)|Rest]),
    { append(Shared, [ledd(Name, _)|Old], Slots), same_length(Old, Rest),
      \+ ( Adverbs-Name-Rest == []-objekt-[] ),                         % that is a list of objects
      append(Shared, [ledd(Name, Filler)|Rest], New),
      adverbial(Adverbs, gjør(Verb, Focus, New), Next)
    },
    ( { Others = Next } | gapped(Next, Others) ).

%!  complements(+Verb, +Head, -Description)// is nondet.
complements(Verb, Head, Description) -->
    series(complement(Verb, Head, _), Tree),
    { description(Tree, Description) }.

complement(Verb, Head, Number, Description) -->
    adverbs(Adverbs),
    charge_if(Adverbs \== [], adverb_in_a_series),
    ( \+ \+ cue(finite) -> charge(verb_as_complement) ; [] ),
    (   { Verb == vær }, being(Head, Number, Said)
    |   { Verb == ha }, having(Said)
    ),
    fits(Head, Said),
    ( word(også), { Also = [også|Adverbs] } | { Also = Adverbs } ),
    { adverbial(Also, Said, Description) }.

%!  further(+Head, +Description0, -Description)// is multi.
%   "er størst i logg", "er endret i går i dokumenter"
further(_, Description, Description) --> [].
further(Head, First, både(First, Second)) -->
    charge(modifier_after_the_verb),
    (   modifier(Head, Second), { Second \= has_av(_) }, after_the_verb(First, Second),
        charge_if(( Second = i(_), ends_in_a_new_name(First) ), place_after_a_new_name)
    |   one_of([av, blant], _), { ranks(First) }, particular(_, Among), { Second = lik(Among) }
    |   word(på), { on_a_host(Head) }, noun_phrases(_, Place), { Second = på(Place) }
    ).

on_a_host(Head) :- source(Head), !.
on_a_host(ting) :- host_source(_).

ends_in_a_new_name(navn(Key, _, proper)) :- !, \+ spelling(Key, _).
ends_in_a_new_name(Tree) :- compound(Tree), functor(Tree, _, Last), arg(Last, Tree, Part), ends_in_a_new_name(Part).

%!  fits(+Head, +Description)// is semidet.
fits(Head, Description) -->
    charge_if(\+ plausible(Head, Description), implausible).

%!  with_object_gap(+Verb, +Subject, +Gap, -Description)// is nondet.
%   What is left of a clause when one of its parts has moved to the front, as a description of that part:
%   "(bøker som Ida) har", "(mappen som filen) er i", "(hvem er Kari) gift med". Gaps are as in roles.pl.
with_object_gap(frames(Stem, Use), Subject, Gap, Description) -->
    filled(frames(Stem, Use), Subject, Gap, Meaning, Fillers),
    { ( Gap = thing(Head) ; Gap = after(_, Head) ; Head = ting ) -> of_the_gap(Meaning, Fillers, Head, Description) }.
with_object_gap(core(Verb), Subject, Gap, Description) -->
    { is_phrase(Subject) },
    core_gap(Gap, Verb, Subject, Description).

core_gap(thing(_), ha, Subject, has_av(Subject)) --> [].
core_gap(thing(_), vær, Subject, Description) -->
    predicate_before(Words),
    linking(Preposition),
    { stranded(Words, Preposition, Subject, Description) }.
core_gap(thing(_), vær, Subject, relasjon_fra(Relation, Subject)) --> position(Relation).
core_gap(after(i, _), ha, antall(Quantifier, Class), rommer(antall(Quantifier, Both))) -->
    { \+ memberchk(Quantifier, [den(_), denne(_)]), head_words(Class, [Head|_]) },
    complements(ha, Head, Said),                % "(I hvilke land) har ingen by en havn?"
    { conjoined([Class, Said], Both) }.
core_gap(after(Preposition, _), vær, Subject, Description) -->
    predicate_before(Words),
    { stranded(Words, Preposition, Subject, Description) }.
core_gap(place(ting), vær, Subject, rommer(Subject)) --> [].

predicate_before(nothing) --> [] | word(med), \+ \+ word(i).
predicate_before(adjective(Adjective)) --> sense(adjective(Adjective, _)).
predicate_before(noun(Noun)) --> maybe(word(en)), noun(klasse(Noun), _, _).

stranded(nothing, Preposition, Subject, rommer(Subject)) :- memberchk(Preposition, [i, under, på]).
stranded(nothing, Preposition, Subject, relasjon_fra(Preposition, Subject)) :-
    memberchk(Preposition, [fra, av, hos, ved]).
stranded(adjective(Adjective), Preposition, Subject, relasjon_fra(Relation, Subject)) :-
    \+ memberchk(Preposition, [under, hos, ved]),
    atomic_list_concat([Adjective, Preposition], ' ', Relation).
stranded(noun(Noun), Preposition, Subject, verdiav(Noun, lik, Subject)) :-      % "(hvem er Per) far til"
    memberchk(Preposition, [til, av, for, i, hos, på]).
