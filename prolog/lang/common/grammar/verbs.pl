:- encoding(utf8).
:- module(verbs,
          [ nexus//4, finite//1, verb_group//3, adverbs//1, subject//1, no_subject//1, odd_subject//1, is_phrase/1,
            no_longer//0
          ]).

:- use_module('../../../net/frames', [amount_label/1, frame/4]).
:- use_module('../../../net/net', [verb_met/2]).
:- use_module('../../../terms/lexicon', [mark/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ charge//1, charge_if//2, cue//1, marked//2, maybe//1, next_word//1, one_of//2, sense//1, verb//1,
                word//1, written//1, written_as//1
              ]).
:- use_module('../words/cues', [tensed/2]).
:- use_module(amounts, [bounded_amount//2]).
:- use_module(noun_phrases, [particular//2]).

/** <module> The verbs of a clause, and their place beside its subject

This is Diderichsen's scheme. A clause has one finite verb, and any number after
it that it governs. Only the subject and the adverbs change places:

    inverted    har | Ola ikke | vært logget inn
    straight    Ola ikke | har | vært logget inn

What comes out is core(vær), core(ha), or frames(Stem, Use) for a verb that the
lexicon defines. Any other verb has the Use open(Voice, Tense). Every kind of
clause gets its verb from here, so any verb fits into any of them.
*/

%!  nexus(+Order, :Subject, -Adverbs, -Verb)// is nondet.
%   Order is `inverted` or `straight`; or, after a question word, `main` or `embedded`.
:- meta_predicate nexus(+, //, -, -, ?, ?).
nexus(inverted, Subject, Adverbs, Verb) -->
    finite(Finite), own(inverts(Finite, _)), adverbs(Before), call(Subject), adverbs(After),
    verb_group(Finite, Own, Verb), own(inverts(Finite, Verb)),
    { append([Before, After, Own], Adverbs) }.
nexus(straight, Subject, Adverbs, Verb) -->
    call(Subject), adverbs(Before), finite(Finite), adverbs(After), verb_group(Finite, Own, Verb),
    charge_if(( Before \== [], Finite = open(active, imperf)-_ ), participle_as_past),
    { append([Before, After, Own], Adverbs) }.
nexus(main, Subject, Adverbs, Verb) -->
    nexus(inverted, Subject, Adverbs, Verb).
nexus(main, Subject, Adverbs, Verb) -->                                 % "(Hva) er det maskinen heter?"
    verb(vær), word(det), charge(cleft),
    ( maybe(word(som)), nexus(straight, Subject, Adverbs, Verb) | nexus(straight, cleft(Subject), Adverbs, Verb) ).
nexus(embedded, Subject, Adverbs, Verb) -->                             % "(Vet du hva) maskinen heter?"
    ( maybe(word(som)), nexus(straight, Subject, Adverbs, Verb) | nexus(main, Subject, Adverbs, Verb) ).

:- meta_predicate cleft(//, ?, ?).
cleft(Subject) --> call(Subject), word(som).                            % "(Hvilke er det) root som eier?"

%!  subject(-Subject)// is nondet.
subject(Subject) --> odd_subject(Subject) | particular(_, Subject).

%!  odd_subject(-Subject)// is nondet.
%   One that is no noun phrase, and that only some verbs take.
odd_subject(formal) --> one_of([det, der], Word), own(formal(Word)).                          % "det ligger en fil her"
odd_subject(man) --> word(man).
odd_subject(amount(Order, Standard, Label)) -->                         % "over 5 GB er ledig"
    bounded_amount(Order, Standard),
    { sub_term(quantity(_, _), Standard) -> true },
    ( { Label = none } | { amount_label(Word), Label = label(Word) }, written(Word) ).

%!  is_phrase(+Subject) is semidet.
is_phrase(Subject) :- \+ memberchk(Subject, [formal, man, absent, amount(_, _, _)]).

%!  no_subject(-Subject)// is det.
no_subject(absent) --> [].

%!  finite(-Finite)// is nondet.
%   Finite is Voice-Stem.
finite(active-Stem) --> verb(Stem).
finite(Voice-Stem) --> cue(verb(Stem, Form)), { tensed(Form, Voice), \+ memberchk(Stem, [ha, vær, kan]) }.
finite(open(Voice, Tense)-Stem) -->
    cue(open_verb(Stem, Form)),
    { tensed(Form, Voice), ( Voice == passive -> Tense = perf ; Tense = Form ) }.

%!  verb_group(+Finite, -Adverbs, -Verb)// is nondet.
%   The verbs that Finite governs, if any. Adverbs are those that the verb brings with it: to lack is not to have.
verb_group(open(Voice, Tense)-Stem, [], frames(Verbs, open(Voice, Tense))) --> !,
    (   word(å), cue(open_verb(Next, inf)), { atomic_list_concat([Stem, å, Next], ' ', Verbs) }    % "liker å lese"
    |   { Verbs = Stem }
    ).
verb_group(active-ha, [], frames(Verbs, open(active, pres))) -->        % "har plass til", "har ansvaret for"
    \+ \+ marked(støtteord, _), next_word(word(_, _, _, _, lower, Readings)),
    { once(( member(r(Noun, subst, _, _), Readings), mark(Noun, støtteord, _) )) },
    \+ \+ ( written(Preposition), { mark(Noun, støtteord, Preposition) }, \+ word(å) ),
    { atomic_list_concat([ha, Noun], ' ', Verbs) }.
verb_group(active-ha, Adverbs, Verb) -->                                % "har endret" is no having
    governed(ha, Next),
    verb_group(Next, Adverbs, Verb).
verb_group(Use-Stem, [], frames(Stem, Use)) -->
    { once(frame(Stem, Use, _, _)) }.
verb_group(active-Stem, [], core(Stem)) -->
    { memberchk(Stem, [vær, ha]) }.
verb_group(Use-Stem, Adverbs, core(Verb)) -->                           % "ligger", "befinner seg", "består av"
    { frame(Stem, plain(Use), Words, plain(Verb, Own)) },
    fixed_words(Words, Among),
    ( { Own == [ikke] }, \+ \+ sense(number(_)) -> charge(never) ; [] ),        % who "mangler 2 brikker" has the rest
    { append(Among, Own, Adverbs) }.
verb_group(active-Auxiliary, Adverbs, Verb) -->
    { Auxiliary \== ha },
    governed(Auxiliary, Next),
    verb_group(Next, Adverbs, Verb).

fixed_words([], []) --> [].
fixed_words([Role|Roles], Adverbs) -->
    ( { Role = optional(_) } | { Role = fixed(Words) ; Role = optional(fixed(Words)) }, written_as(Words) ),
    ( { Roles == [] } -> adverbs(Adverbs) ; fixed_words(Roles, Adverbs) ).

governed(ha, open(active, perf)-vær) --> cue(open_verb(vær, perf)), \+ \+ one_of([i, på, hos], _).
governed(ha, active-Stem) -->                                           % "har ligget"
    cue(verb(Stem, perf)), ( { Stem == vær, verb_met(vær, Word) }, \+ \+ written(Word) -> charge(contrary) ; [] ).
governed(vær, passive-Stem) --> cue(verb(Stem, perf)).                  % "er eid"
governed(vær, active-bli) --> cue(verb(bli, perf)).                     % "er blitt"
governed(bli, passive-Stem) --> cue(verb(Stem, perf)).                  % "ble startet"
governed(kan, able(active)-Stem) --> cue(verb(Stem, inf)).              % "kan lese"
governed(kan, able(passive)-Stem) --> cue(verb(Stem, passiv)).          % "kan leses"
governed(kan, able(passive)-Stem) --> cue(verb(bli, inf)), cue(verb(Stem, perf)).
governed(la, able(passive)-Stem) --> word(seg), cue(verb(Stem, inf)).   % "lar seg lese"
governed(ha, open(active, perf)-Stem) --> cue(open_verb(Stem, perf)), { Stem \== vær }.
governed(Auxiliary, open(passive, perf)-Stem) -->
    { memberchk(Auxiliary, [vær, bli]) }, cue(open_verb(Stem, perf)), { Stem \== vær }.
governed(skal, active-Stem) --> cue(verb(Stem, inf)).
governed(skal, open(active, futurum)-Stem) --> cue(open_verb(Stem, inf)).
governed(skal, open(passive, perf)-Stem) --> cue(open_verb(Stem, passiv)).
governed(Modal, open(Voice, pres)-Verbs) -->                            % to be able to swim is not to swim
    { memberchk(Modal, [kan, vil, må]), member(Form-Voice, [inf-active, passiv-passive]) },
    cue(open_verb(Stem, Form)),
    { atomic_list_concat([Modal, Stem], ' ', Verbs) }.
governed(Modal, open(active, pres)-Verbs) -->                           % nor is to need a licence to have one
    { memberchk(Modal, [vil, må, skal]) }, cue(verb(ha, inf)), charge(new_verb),
    { atomic_list_concat([Modal, ha], ' ', Verbs) }.
governed(ha, Next) -->                                                  % "har lov til å lese"
    marked(tillatelse, _), word(til), word(å),
    governed(kan, Next).
governed(Auxiliary, Next) --> own(governed(Auxiliary, Next)).

%!  adverbs(-Adverbs)// is multi.
adverbs([]) --> [].
adverbs([]) --> word(sist), \+ \+ finite(_).                            % "som sist ble endret i går"
adverbs([ikke]) --> maybe(word(heller)), word(ikke), maybe(no_longer).
adverbs([ikke]) --> word(aldri).
adverbs([også]) --> word(også).

%!  no_longer// is semidet.
no_longer --> written_as([lenger, likevel]).
