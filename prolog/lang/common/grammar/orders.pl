:- encoding(utf8).
:- module(orders, [order//1, changing//1, courtesy//0]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/schema', [file_source/1, text_column/1]).
:- use_module('../../../net/sources', [concept_sources/2, known_type/1]).
:- use_module('../../../terms/trees', [head_of/2, members/3]).
:- use_module('../frame_meaning', [as_question/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ any_words//0, charge//1, charge_if//2, cue//1, end//0, marked//2, maybe//1, next_word//0, next_word//1,
                one_of//2, sign//1, verb//1, word//1, written//1, written_as//1
              ]).
:- use_module('../words/cues', [tensed/2]).
:- use_module(clauses, [main_clause//1]).
:- use_module(names, [ending_as_pattern/2]).
:- use_module(nouns, [noun//3]).
:- use_module(politeness, [opening//0]).
:- use_module(requests, [computed//1, listable/1]).
:- use_module(roles, [in_any_order//2]).
:- use_module(series, [series//2]).
:- use_module(showing, [listing//2]).
:- use_module(wh_questions, [totalled//2, wh_question//2]).

/** <module> Orders, and the polite ways to give one

"Vis ...", "Kan du vise ...?", "Jeg vil gjerne se ..." and "Jeg lurer på ..." all
ask a question. Which one, the verb's frame tells.
*/

%!  order(-Question)// is nondet.
order(Question) -->
    order_verb(Stem),
    { frame(Stem, order, Roles, Meaning) },
    asked(Roles, Meaning, Asked),
    charge_if(( memberchk(Stem, [vis, finn]), sub_term(verdiav(Column, lik, navn(_, _, proper)), Asked),
                Meaning = asks(_, klasse(_)), text_column(Column) ),
              capitals_as_sought_text),
    own(requested(Stem, Asked, Question)).
order(Question) -->                                                     % "lag en liste over ..."
    written_as([lag, opprett, generate, produce]), \+ \+ listing(_, _), computed(Question).

asked(Roles, Meaning, Question) -->
    \+ ( maybe(one_of([hele, denne], _)), marked(tre, _), { Meaning = asks(_, ting) } ),
    in_any_order(Roles, Fillers),
    (   { in_files(Fillers) }
    ->  charge_if(memberchk(topic(navn(_, _, _)), Fillers), file_sought_in_files)
    ;   charge_if(plain_text(Meaning, Fillers), plain_word_as_sought_text)
    ),
    charge_if(( Meaning = asks(_, klasse(_)), types_as_text(Fillers) ), never),
    { mapsubterms(as_sought, Fillers, Placed), as_question(Meaning, Placed, Asked) },
    ( { Asked = hva(Phrase) } -> { listable(Phrase) } ; [] ),
    totalled(Asked, Question).
asked(Roles, asks(Kind, ting), Question) -->                            % "si meg hvem ...", "vis antall filer"
    { memberchk(Kind, [list, count]), selectchk(role(Place, any, topic), Roles, Others0) },
    { exclude(subsumes_term(optional(role(_, _, _))), Others0, Others) },
    in_any_order(Others, []),
    ( { Place = after(Prepositions) } -> one_of(Prepositions, _) ; [] ),
    (   maybe(sign(',')), embedded_question(Question)
    |   computed(Question), { Kind == list ; Question = hvor_mange(_, _) }
    ).

as_sought(i(både(One, Other)), i(og(One, Other))).
as_sought(topic(navn(Key, Text, Style)), topic(Pattern)) :-             % "søk etter .pdf"
    ending_as_pattern(navn(Key, Text, Style), Pattern), Key \== '.env'.

%   "Let etter mp3 og mp4"
types_as_text(Fillers) :-
    member(part(verdiav(_, lik, Texts)), Fillers), members([og, eller], Texts, [First, Second|Rest]),
    forall(member(Text, [First, Second|Rest]), ( Text = navn(Key, _, Style), Style \== quoted, known_type(Key) )).

in_files(Fillers) :-
    member(part(i(Place)), Fillers), Place \= antall(ubest(_), klasse(_)),
    head_of(Place, Head), file_source(File), concept_sources(is(Head), [File]), !.

%   "Søk etter rapport" is for a file of that name, if there is one.
plain_text(asks(_, Class), Fillers) :-
    Class \== ting,
    member(part(verdiav(_, lik, navn(Key, _, Style))), Fillers),
    (   memberchk(Style, [plain, file]) -> true
    ;   Style == quoted, file_name_extension(_, Type, Key), known_type(Type)
    ).

embedded_question(Question) --> wh_question(embedded, Question).
embedded_question(spørsmål(Clause)) --> word(om), series(main_clause, Clause), { Clause \= verken(_) }.

order_verb(Stem) --> cue(verb(Stem, impt)).
order_verb(Stem) --> \+ cue(verb(_, impt)), cue(verb(Stem, inf)), charge(infinitive_as_order).
order_verb(Stem) -->                                                    % "finn og vis"
    cue(verb(First, impt)), word(og), cue(verb(Stem, impt)), { once(frame(First, order, _, _)) }.
order_verb(Stem) --> appeal(_), cue(verb(Stem, Form)), { memberchk(Form, [inf, impt, perf]) }.
order_verb(Stem) --> wish, cue(verb(ha, inf)), { Stem = få }.           % "jeg vil ha"
order_verb(Stem) --> wish, maybe(cue(verb(ha, inf))), cue(verb(Stem, perf)).            % "jeg skulle gjerne visst"
order_verb(Stem) --> cue(verb(Stem, pres)), word(du).                   % "vet du"
order_verb(Stem) --> maybe(word(jeg)), cue(verb(Stem, pres)), charge(statement_as_order).       % "jeg lurer på"
order_verb(Stem) --> own(order_verb(Stem)).

%   appeal(-Who): what comes before the infinitive, and who is to act.
appeal(du) --> modal(_), one_of([du, de], _), ( please(inf) | [] ).
appeal(du) --> please(impt).
appeal(jeg) --> ( wish | modal(kan), word(jeg) ), maybe(written(få)).
appeal(jeg) --> written(få).
appeal(jeg) --> word(jeg), written_as([ønsk, treng]), word(å).

wish --> word(jeg), modal(Modal), { Modal \== kan }.

modal(Stem) --> cue(verb(Stem, Form)), { memberchk(Stem, [kan, vil, skal, må]), tensed(Form, active) }.

please(Form) -->
    ( cue(verb(vær, Form)) | { Form == inf }, cue(verb(vær, impt)) ),
    written(så), written_as([snill, vennlig, god, grei]), maybe(one_of([å, og], _)).

%!  changing(-Start)// is nondet.
%   The sentence asks for the machine to be changed, by the verb at Start. The rest of it need not be understood.
changing(Start) -->
    opening, maybe(word(bare)),
    ( change(_, Start), no_verb_follows | ( appeal(du) | wish ), asides, change(inf, Start) ).
changing(Start) -->                                                     % "... og slett dem"
    any_words, ( word(og) | sign(',') ),
    change(impt, Start),
    ( one_of([den, det, de, dem, disse, alle, alt], _) | noun(_, _, definite) ).
changing(Start) -->
    { file_source(_) }, any_words, \+ word(til), next_word, word(å), change(inf, Start).

change(Form, Start) -->
    starts_at(Start),
    cue(change(Stem, Form)),
    { memberchk(Form, [impt, inf]), frame(Stem, change, Words, _) },
    \+ \+ later_words(Words), \+ ( { memberchk(Stem, [lag, opprett]) }, listing(_, _) ),
    \+ ( { frame(Stem, order, [fixed(Asking)|_], _) }, written_as(Asking) ).            % "slå opp"

asides --> [] | \+ cue(verb(_, _)), next_word, asides.

later_words([]) --> [].
later_words([fixed(Words)|Others]) --> any_words, written_as(Words), later_words(Others).

%   "Lag er grupper" is no order.
no_verb_follows --> end, !.
no_verb_follows --> word(som), !.
no_verb_follows --> \+ verb(_), next_word, no_verb_follows.

%!  courtesy// is nondet.
%   How an order begins. These words are not to blame if the rest is not understood.
courtesy --> opening, maybe(ordering_verb).
courtesy --> opening, appeal(_).

ordering_verb --> order_verb(Stem), { once(frame(Stem, order, _, _)) }.

starts_at(Start, Input, Input) :- next_word(word(_, _, Start, _, _, _), Input, _).
