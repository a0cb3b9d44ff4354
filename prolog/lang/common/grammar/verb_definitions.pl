:- encoding(utf8).
:- module(verb_definitions, [verb_definition//1]).

:- use_module('../../../terms/trees', [members/3]).
:- use_module('../frame_making', [framed/4]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ cue//1, end//0, maybe//1, next_word//0, next_word//1, one_of//2, sign//1, verb//1, word//1,
                written_as//1
              ]).
:- use_module('../words/cues', [tensed/2]).
:- use_module(clauses, [main_clause//1]).
:- use_module(nouns, [noun//3]).
:- use_module(requests, [request//1]).
:- use_module(series, [series//2]).

/** <module> The sentences that define verbs

    At X bor i eller på Y, betyr at X har bosted Y.
    Å telle (opp) X er å spørre om antall X.
    Å slette eller fjerne er å endre maskinen.

docs/lexicon.md describes them. The right side is read by the ordinary grammar.
*/

%!  verb_definition(-Frames)// is nondet.
verb_definition(Frames) --> definition(Frames), { term_variables(Frames, Numbers), maplist(=(sg), Numbers) }.

definition(Frames) -->
    word(at), defined_subject(Subject), defined_use(Use, Stem), slots(Slots),
    own(means), word(at),
    main_clause(Clause), end,
    { \+ sub_term(gjør(_, _, _), Clause),
      append(Subject, Slots, All),
      framed(All, påstand(Clause), Roles, Meaning),
      findall(Frame, derived(frame(Stem, Use, Roles, Meaning), Frame), Frames)
    }.
definition([frame(Stem, order, Roles, Meaning)]) -->
    word(å), listed_verb(inf, Stem), slots(Slots),
    verb(vær), word(å), written_as([spørre, spør]), one_of([om, for], _),
    request(Question), end,
    { framed(Slots, Question, Roles, Meaning) }.
definition(Frames) -->
    word(å), series(listed_verb(inf), Tree), slots(Words),
    verb(vær), word(å), written_as([endre, endr]), maybe(word(den)), next_word, end,
    { members([eller], Tree, Stems), findall(frame(Stem, change, Words, changes), member(Stem, Stems), Frames) }.

defined_subject([role(subject, any, nobody(Word))]) --> one_of([man, jeg, det], Word).
defined_subject([role(subject, any, nobody(det))]) --> word(der).
defined_subject([role(subject, Type, Variable)|Label]) --> slot(Type, Variable), ( { Label = [] } | slots(Label) ).
defined_subject([role(subject, any, nobody(den(Class)))]) --> noun(klasse(Class), sg, definite).

defined_use(able(Voice), Stem) --> verb(kan), !,
    (   { Voice = passive }, ( listed_verb(passiv, Stem) | verb(vær), listed_verb(perf, Stem) )
    |   { Voice = active }, listed_verb(inf, Stem)
    ).
defined_use(passive, Stem) --> verb(vær), listed_verb(perf, Stem).
defined_use(Voice, Stem) --> { tensed(Form, Voice) }, listed_verb(Form, Stem).

%   The verb has no frame yet, so its token does not know it.
listed_verb(Form, Stem) --> next_word(word(_, _, _, _, _, Readings)), { once(member(r(Stem, vb, Form, _), Readings)) }.

slots([]) --> [].
slots([Slot|Slots]) --> ( sign('('), part(Part), sign(')'), { Slot = optional(Part) } | part(Slot) ), slots(Slots).

part(role(object, Type, Variable)) --> slot(Type, Variable), !.
part(role(after(Prepositions), Type, Variable)) -->
    alternatives(Words), { maplist(may_govern, Words, Prepositions) },
    slot(Type, Variable), !.
part(fixed(Spellings)) --> alternatives(Words), { maplist(arg(2), Words, Spellings) }.

may_govern(word(_, _, _, _, _, Readings), Stem) :-
    member(r(Stem, _, _, lexicon), Readings),
    memberchk(Stem, [i, på, til, av, fra, for, om, med, etter, under, over, ved, hos, som, gjennom]), !.

slot(any, variable(Name)) --> cue(variable(Name, _)).
slot(Type, variable(Name)) -->
    noun(klasse(Noun), sg, definite), cue(variable(Name, Shape)), !,
    { Shape == quoted -> Type = evident(Noun) ; Type = class(Noun) }.

alternatives([Word|Words]) -->
    \+ verb(vær), \+ verb(kan), \+ own(means), next_word(Word), { arg(5, Word, lower) },
    ( ( word(eller) | \+ own(means), sign(',') ) -> alternatives(Words) ; { Words = [] } ).

%   A verb that only says "er" or "har" takes all that they take. And what can be done to something, has a passive.
derived(frame(Stem, Use, Roles, Meaning), Frame) :-
    (   Roles = [role(subject, any, topic)|Others], Meaning = says(role, Fixed), plain(Others, Fixed, Words, Plain)
    ->  Frame = frame(Stem, plain(Use), Words, Plain)
    ;   Frame = frame(Stem, Use, Roles, Meaning)
    ).
derived(frame(Stem, Active, [Subject|Others0], Meaning), frame(Stem, Passive, [Promoted|Others], Meaning)) :-
    memberchk(Active-Passive, [active-passive, able(active)-able(passive)]),
    \+ memberchk(Stem, [ha, vær]),
    selectchk(role(object, Type, Link), Others0, Rest),
    memberchk(Link, [topic, related(har)]),
    Promoted = role(subject, Type, Link),
    agent(Subject, Rest, Others).

plain(Roles, ting, Words, plain(Verb, Adverbs)) :-
    select(role(Place, any, related(Relation)), Roles, Fixed),
    memberchk(Relation-Verb-Adverbs, [lik-vær-[], har-ha-[], ikke_har-ha-[ikke]]),
    \+ ( member(Role, Fixed), sub_term(role(_, _, _), Role) ),
    ( Place = after(Prepositions) -> append(Fixed, [fixed(Prepositions)], Words) ; Words = Fixed ).

agent(role(_, _, nobody(man)), Roles, Roles) :- !.
agent(role(_, Type, Link), Roles, [role(after([av]), Type, Link)|Roles]) :- Link \= nobody(_).
