:- encoding(utf8).
:- module(cues, [cue_of/7, fillers/3, tensed/2]).

:- use_module('../../../net/frames', [defined_verb/1, frame/4]).
:- use_module('../../../net/net', [verb_met/2, word/2]).
:- use_module('../../../net/schema', [column/4]).
:- use_module('../../../net/sources', [concept_sources/2]).
:- use_module('../../../terms/lexicon', [language/1, mark/3, unit/3]).
:- use_module('../prices', [price/2]).
:- use_module(senses, [correction_cost/2, dictionary_word/1, idiom/4, open_class/1]).

/** <module> A word as a verb, as a fixed word, or as filler

    verb(Stem, Form)            a verb that has a frame, or an auxiliary
    open_verb(Stem, Form)       any verb, as one that states a fact of its own
    participle, finite          a word that the net has not met, and that is likelier such a verb's form
    change(Stem, Form)          a verb that would change the machine
    written(Word)               the word as it is spelt, and each of its stems
    marked(Mark, Detail)        a TREKK of the lexicon's
*/

%!  cue_of(+Word, +Place, +Senses, +Base, -Cue, -Cost, -Note) is nondet.
cue_of(word(Text, _, _, _, _, Readings), _, Senses, Base, Cue, Cost, Note) :-
    member(r(Stem, vb, Form, Source), Readings),
    once(( defined_verb(Stem) ; auxiliary(Stem) )),
    (   Cue = verb(Stem, Form), verb_cost(Source, Senses, Base, Text, Cue, Cost, Note)
    ;   Source == lexicon, once(frame(Stem, change, _, _)), Cue = change(Stem, Form), Cost-Note = 0-plain
    ).
cue_of(word(_, Lower, _, _, Shape, Readings), _, Senses, _, open_verb(Stem, Form), Cost, Note) :-
    verb_reading(Lower, Readings, Stem, Form),
    (   verb_met(Stem, _)
    ->  Note = plain, ( Stem \== vær, defined_verb(Stem) -> Price = verb_beside_its_definition ; Price = known )
    ;   Shape == lower, Note = new(Stem), new_verb(Stem, Form, Senses, Price)
    ),
    price(Price, Cost).
cue_of(word(_, Lower, _, _, lower, Readings), _, Senses, _, Cue, 0, plain) :-
    memberchk(r(_, vb, _, _), Readings),
    \+ ( member(sense(Known, 0, plain, _), Senses), open_class(Known) ),
    (   memberchk(r(_, vb, perf, _), Readings)
    ->  \+ memberchk(r(_, subst, 'ubest-sing', lexicon), Readings),
        \+ memberchk(r(født, adj, _, _), Readings), \+ mark(Lower, gjensidig, _), Cue = participle
    ;   once(( member(r(_, vb, Form, _), Readings), tensed(Form, active) )), Cue = finite
    ).
cue_of(word(_, Lower, _, _, Shape, Readings), _, _, _, Cue, 0, plain) :-
    memberchk(Shape, [lower, capital, upper]),
    findall(Stem, member(r(Stem, _, _, lexicon), Readings), Stems),
    sort([Lower|Stems], Spellings),
    member(Spelling, Spellings),
    ( Cue = written(Spelling) ; mark(Spelling, Mark, Detail), Cue = marked(Mark, Detail) ).
cue_of(word(Text, Lower, _, _, _, _), first, _, _, Cue, Cost, corrected(Text, Stem, Cue)) :-    % "Fin alle ..."
    sub_atom(Lower, _, 1, 0, Last), atom_concat(Lower, Last, Stem), once(frame(Stem, order, _, _)),
    Cue = verb(Stem, impt),
    correction_cost(0, Cost).
cue_of(word(Text, _, _, _, _, Readings), _, _, Base, Cue, Cost, corrected(Text, Read, Cue)) :-
    \+ dictionary_word(Readings),
    once(member(r(Stem, _, _, spelling(Read, Distance)), Readings)),
    sort([Stem, Read], Spellings), member(Spelling, Spellings),
    ( Cue = written(Spelling) ; mark(Spelling, Mark, Detail), Cue = marked(Mark, Detail) ),
    correction_cost(Distance, Slip),
    Cost is max(0, Slip - Base).

verb_reading(_, Readings, Stem, Form) :-
    member(r(Stem, vb, Form, Source), Readings),
    Form \== impt,
    memberchk(Source, [lexicon, list]),
    \+ ( Form == perf, Source == list, memberchk(r(_, subst, 'ubest-sing', lexicon), Readings),        % "har vakt"
         \+ verb_met(Stem, _)
       ),
    ( memberchk(Stem, [ha, la, utfør]) -> fail ; Stem == vær -> Form == perf ; true ).
verb_reading(Lower, Readings, Stem, pres) :-                            % one that no list has: "strømmer"
    maplist(subsumes_term(r(_, _, _, guess)), Readings),
    atom_concat(Stem, er, Lower).

new_verb(vær, _, _, known) :- !.                                        % "har vært i Roma" is not where one is
new_verb(Stem, _, _, verb_without_its_definition) :-
    ( defined_verb(Stem), \+ only_an_order(Stem) ; auxiliary(Stem) ), !.
new_verb(_, _, Senses, Price) :-
    \+ ( memberchk(sense(unit(Unit), 0, _, _), Senses), unit(Unit, tid, _) ),      % "dager"
    (   memberchk(sense(noun(klasse(Noun), _, _), 0, plain, 0), Senses)
    ->  Noun \== ting, \+ column(_, Noun, _, _), \+ concept_sources(is(Noun), [_|_]),
        Price = known_noun_as_new_verb
    ;   Price = new_verb
    ).

only_an_order(Stem) :- \+ ( frame(Stem, Use, _, _), \+ memberchk(Use, [order, change]) ), \+ asks_politely(Stem).

asks_politely(Stem) :- memberchk(Stem, [lur, undr, let, søk]).          % "jeg leter etter ..."

auxiliary(Stem) :-
    ( memberchk(Stem, [ha, vær, bli, kan, vil, skal, må, la]) -> true ; mark(Stem, hjelpeverb, Code), language(Code) ).

verb_cost(spelling(Read, Distance), _, Base, Text, Cue, Cost, corrected(Text, Read, Cue)) :- !,
    correction_cost(Distance, Slip),
    Cost is Slip - Base.
verb_cost(Source, Senses, _, _, _, Cost, plain) :-
    memberchk(Source, [lexicon, list]),
    ( memberchk(sense(noun(klasse(_), _, _), 0, plain, 0), Senses) -> price(noun_as_verb, Cost) ; Cost = 0 ).

%!  tensed(?Form, ?Voice) is nondet.
%   A verb in this form can be a clause's first. Tense makes no difference.
tensed(pres, active).
tensed(imperf, active).
tensed(passiv, passive).

%!  fillers(+Word, +Later, -Fillers) is det.
%   Count-Cost for each way in which Count words from Word on add nothing, or `comma`.
fillers(word(',', _, _, _, sign, _), _, comma) :- !.
fillers(Word, Later, Fillers) :-
    Word = word(_, _, _, _, Shape, Readings),
    findall(Count-Cost,
            (   Shape \== upper, once(member(r(_, adv, fyll, lexicon), Readings)), Count = 1, own_cost(Readings, Cost)
            ;   idiom(Word, Later, r(_, adv, fyll), Span), Count is Span + 1, price(meaningful_filler, Cost)
            ),
            Fillers).

own_cost(Readings, Cost) :-
    ( member(r(_, _, Form, lexicon), Readings), Form \== fyll -> price(meaningful_filler, Cost) ; Cost = 0 ).
