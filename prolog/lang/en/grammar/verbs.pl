:- encoding(utf8).
:- module(en_verbs, [inverts//2, helped//2, participial//2, wished//1]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/schema', [column/4]).
:- use_module('../../../terms/trees', [description/2]).
:- use_module('../../common/grammar/nouns', [noun//3]).
:- use_module('../../common/grammar/predicates', [predication//5, with_object_gap//4]).
:- use_module('../../common/grammar/series', [series//2]).
:- use_module('../../common/grammar/verbs', [verb_group//3]).
:- use_module('../../common/terminals', [charge//1, cue//1, maybe//1, verb//1, word//1, written//1, written_as//1]).


/** <module> Do, be + -ing, and participles after a noun
*/

%!  inverts(+Finite, ?Verb)// is semidet.
%   Only be and the auxiliaries go before their subject.
inverts(active-Stem, Verb) -->
    { memberchk(Stem, [vær, ha, gjør, kan, vil, skal, må]), Stem-Verb \== ha-core(ha) }.

%!  helped(+Auxiliary, -Next)// is nondet.
helped(gjør, active-Stem) -->                                                   % "does not contain(s)"
    ( cue(verb(Stem, inf)) -> [] ; cue(verb(Stem, pres)) ), { Stem \== vær }.
helped(gjør, open(active, pres)-Stem) --> cue(open_verb(Stem, inf)).
helped(vær, active-Stem) --> cue(verb(Stem, 'pres-part')), { Stem \== ha }.      % "is listening"
helped(vær, open(active, pres)-Stem) --> cue(open_verb(Stem, 'pres-part')).
helped(kan, able(passive)-Stem) --> verb(vær), cue(verb(Stem, perf)).           % "can be read"
helped(vil, open(active, futurum)-Stem) --> cue(open_verb(Stem, inf)).
helped(Modal, open(passive, pres)-Verbs) -->                            % "can be recycled"
    { memberchk(Modal, [kan, må]) }, verb(vær), cue(open_verb(Stem, perf)),
    { atomic_list_concat([Modal, Stem], ' ', Verbs) }.

%!  participial(+Head, -Description)// is nondet.
%   "ending with .c", "having name X", "bordering the Baltic"
participial(Head, Description) -->
    \+ \+ present_participle,
    series(one_participle(Head), Tree),
    { description(Tree, Said), still_the_name(Said, Description) }.
participial(Head, Description) -->                                              % "links to X"
    { frame(pek, active, [_, role(_, _, value(Target))], _), column(Head, Target, _, _) },
    with_object_gap(frames(pek, active), absent, thing(Head), Description).
participial(Head, Description) -->                                              % "located in /etc"
    cue(verb(Stem, perf)), { once(frame(Stem, plain(passive), _, _)) },
    verb_group(passive-Stem, Adverbs, Verb),
    predication(Verb, Adverbs, Head, _, Description).

one_participle(Head, ikke(Description)) --> word(ikke), one_participle(Head, Description).
one_participle(Head, Description) -->
    (   cue(verb(Stem, 'pres-part')), { Finite = active-Stem }
    |   cue(open_verb(Stem, 'pres-part')), { Finite = open(active, pres)-Stem }
    ),
    verb_group(Finite, Adverbs, Verb),
    predication(Verb, Adverbs, Head, _, Description).

present_participle --> cue(verb(_, 'pres-part')) | cue(open_verb(_, 'pres-part')).

%   In "containing A in their names and not containing B", B is sought there too.
still_the_name(både(verdiav(navn, del, Text), ikke(Other)), både(verdiav(navn, del, Text), ikke(Named))) :-
    ( Other = verdiav(tekst, lik, More) ; Other = har(More) ), !,
    Named = verdiav(navn, del, More).
still_the_name(Description, Description).

%!  wished(-Stem)// is nondet.
%   "I would like to see", "I'd like", and a manual's "Displays"
wished(Stem) -->
    word(jeg), cue(verb(vil, _)), written(like),
    ( word(å), cue(verb(Stem, inf)) | { Stem = få } ).
wished(Stem) --> \+ cue(verb(_, impt)), \+ noun(_, _, _), cue(verb(Stem, pres)).
wished(finn) --> written(lookup).
wished(søk) -->
    written_as([perform, do, run, make, execute]), maybe(word(en)), maybe(written(recursive)), written(search).
wished(Stem) --> cue(verb(Stem, impt)), word(bare), \+ \+ word(for).
wished(Stem) --> cue(verb(Stem, 'pres-part')), charge(statement_as_order).
wished(Stem) --> \+ cue(verb(_, impt)), cue(verb(Stem, pres)), charge(statement_as_order).
