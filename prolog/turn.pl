:- encoding(utf8).
:- module(turn, [turn/4, chosen/2]).

:- use_module(answer/questions, [answer/3, reasons/2, watch/0]).
:- use_module(lang/languages,
              [ kind_words/2, leans_back/1, paraphrase/2, parse/4, price/2, sentence//1, stuck/2, tokens/2,
                without_new_words/2
              ]).
:- use_module(learn/learning, [lessons/3, statements_saying/3]).
:- use_module(learn/lifetimes, [forget_ended/0, with_lifetimes/2]).
:- use_module(meaning/discourse, [forget_topics/0, last_reasons/1, remember/3]).
:- use_module(meaning/hints, [detail/2, hint/2]).
:- use_module(meaning/logic, [query/2]).
:- use_module(meaning/meaning, [meaning/3]).
:- use_module(meaning/naming, [with_any_type/2]).
:- use_module(net/inspection, [statements_about/3]).
:- use_module(net/net, [declared/4, link/5, member_of/3, subclass/3, word/2, yields/4]).
:- use_module(net/schema, [source/1]).
:- use_module(net/taxonomy, [attribute/1, shown_thing/2]).
:- use_module(plan/sets, [things/2]).
:- use_module(terms/trees, [statement/1]).
:- use_module(terms/values, [years_since/2]).
:- use_module(understanding, [corrections/2, mood/3, understanding/4]).

/** <module> One sentence, from its words to its outcome

    words -> senses -> parse -> meaning -> logic -> answer, or lessons

An outcome is outcome(Result, Understood, Notes), where Understood is a list of
words. Besides those of answer/questions.pl, Result may be

    learned(Lessons, Replaced, Again)       see learn/learning.pl
    because(Result, Ids)                    the answer to "Hvorfor?"
    because(about(Topic, Notes), Ids)       the answer to "Hva vet du om Pus?"
    topics(Topics)                          the answer to "Hva kan jeg spørre om?"
    choice(Sentences)
    refused(Problem, Hints)
*/

:- thread_local alternatives/1.

%!  turn(+Purpose, +Variants, +Mark, -Outcome) is det.
%   Variants are the lexer's word lists, and Mark is the sentence's last sign.
%   Purpose is `say`, `teach` (statements only), `try` (would it be accepted?),
%   `probe` (teach, but leave no trace in the conversation),
%   `tree` (how is it parsed?), `forget` (which statements say this?) or `show` (say, to a person at a terminal).
%   rehearse(Depth, Most) goes all the way to the answer, for which Python makes up the scans, and leaves no trace.
%   Depth is `full`, or skim(Price) to look only at readings within that price.
%   It gives up after Most inferences, and its one note says how many it took.
turn(show, Variants, Mark, Outcome) :- !,
    watch,
    turn(say, Variants, Mark, Outcome).
turn(rehearse(Depth, Most), Variants, Mark, outcome(Result, Understood, [work(Work)])) :- !,
    statistics(inferences, Before),
    call_with_inference_limit(once(rehearsal(Depth, Variants, Mark, Outcome)), Most, Ended),
    ( Ended == inference_limit_exceeded -> refusal(too_hard, Outcome) ; true ),
    Outcome = outcome(Result, Understood, _),
    statistics(inferences, After),
    Work is After - Before.
turn(Purpose, Variants, Mark, Outcome) :-
    forget_ended,
    understanding(Purpose, Variants, Mark, Understanding),
    act(Purpose, Understanding, Outcome),
    ( Purpose == say, changed_the_subject(Outcome, Variants) -> forget_topics ; true ).

%   Most of the sentences that are skimmed make no sense, and their first few readings show it.
rehearsal(skim(Dearest), Variants, Mark, outcome(refused(Problem, []), [], [])) :-
    maplist(tokens, Variants, AllSenses),
    maplist(without_new_words, AllSenses, Tokens),
    price(Dearest, Most),
    First = first(none),
    \+ ( limit(3, catch(parse(sentence, Tokens, Most, parse(_, Parsed, _)), too_hard(_), fail)),
         mood(Mark, Parsed, Tree),
         meaning(Tree, _, Notes),
         ( memberchk(problem(Found), Notes) -> ( First = first(none) -> nb_setarg(1, First, Found) ), fail ; true )
       ),
    ( First = first(none) -> stuck(Tokens, Problem) ; First = first(Problem) ).
rehearsal(_, Variants, Mark, Outcome) :-
    understanding(try, Variants, Mark, Understanding),
    ( is_elliptic(Understanding, Variants) -> refusal(unsupported, Outcome) ; act(rehearse, Understanding, Outcome) ).

%   A sentence that has lost its noun would mean something else after each answer.
is_elliptic(meant(_, Notes), [Words|_]) :-
    memberchk(parsed(Tree), Notes),
    ( Tree = og_med(_) ; sub_term(Part, Tree), Part == utelatt ),
    \+ leans_back(Words), !.

%   After a question that was not understood, "den" must not reach back to the one before.
changed_the_subject(outcome(refused(Problem, _), _, _), [Words|_]) :-
    ( Problem = syntax(_, _) ; Problem = unknown_word(_) ; Problem = not_found(_, _) ),
    \+ leans_back(Words), !.

%!  chosen(+Number, -Outcome) is semidet.
%   Goes on with one of the alternatives of the last choice.
chosen(Number, Outcome) :-
    alternatives(Alternatives),
    nth1(Number, Alternatives, Tree0-Corrections),
    meaning(Tree0, Tree, Notes0),
    append(Corrections, Notes0, Notes),
    act(say, meant(Tree, Notes), Outcome).

act(_, refused(Problem), Outcome) :- !,
    refusal(Problem, Outcome).
act(tree, meant(Tree, _), outcome(tree(Tree), [], [])) :- !.
act(_, meant(_, Notes), Outcome) :-
    memberchk(problem(Problem), Notes), !,
    refusal(Problem, Outcome).
act(Purpose, meant(choice(Trees), Notes), Outcome) :- !,
    corrections(Notes, Corrections),
    findall(Tree-Corrections, member(Tree, Trees), Alternatives),
    act(Purpose, tie(Alternatives), Outcome).
act(Purpose, tie(Alternatives), outcome(choice(Sentences), [], [])) :- !,
    ( Purpose == say -> retractall(alternatives(_)), assertz(alternatives(Alternatives)) ; true ),
    maplist(alternative_words, Alternatives, Sentences).
act(Purpose, meant(Tree0, Notes0), Outcome) :-
    (   catch(best_result(Purpose, Tree0, Notes0, Tree, Result, Notes1), Error, trouble(Error, Result, Notes1)),
        ignore(Tree = Tree0)
    ->  true
    ;   Result = refused(unsupported)
    ),
    (   Result = refused(Problem)
    ->  refusal(Problem, Outcome)
    ;   append(Notes0, Notes1, Notes),
        (   memberchk(Purpose, [say, teach]), Tree \== hvorfor
        ->  ( Result = learned(_, _, _) -> Kind = ok ; Kind = Result ),
            remember(Tree, Kind, Notes)
        ;   true
        ),
        said(Tree, Understood),
        convlist(passed_on, Notes, Repeated),
        list_to_set(Repeated, Passed),
        Outcome = outcome(Result, Understood, Passed)
    ).

alternative_words(Tree0-_, Words) :-
    (   meaning(Tree0, Tree, Notes), Tree \= choice(_), \+ memberchk(problem(_), Notes)
    ->  said(Tree, Words)
    ;   said(Tree0, Words)
    ).

said(om(hva(denne(Thing))), [about(Thing)]) :- !.
said(Tree, Words) :- ( paraphrase(Tree, Found) -> Words = Found ; Words = [] ).

passed_on(corrected(Typed, Read, _), corrected(Typed, Read)).
passed_on(warning(What), warning(Named)) :- mapsubterms(kind_by_name, What, Named).
passed_on(scanned(Branches, Output), scanned(Branches, Output)).
passed_on(below(Rows), below(Shown)) :- maplist(maplist(shown), Rows, Shown).
passed_on(card(Thing, Facts), card(Thing, Shown)) :- maplist(maplist(shown), Facts, Shown).

shown(age(Period), age(Ages)) :- !, years_since(Period, Ages).
shown(kind(Parts, Amount), Name) :- !, kind_by_name(kind(Parts, Amount), Name).
shown(Value, Shown) :- ( shown_thing(Value, Thing) -> Shown = Thing ; Shown = Value ).

%   When no file is called "notater", the question is asked again of "notater.*".
best_result(Purpose, Tree0, Notes0, Tree, Result, Notes) :-
    result(Purpose, Tree0, Notes0, Result0, Notes1),
    (   empty(Result0), with_any_type(Tree0, Wider),
        \+ ( memberchk(parsed(Parsed), Notes0), sub_term(navn(_, _, quoted), Parsed) ),
        result(Purpose, Wider, Notes0, Result, Notes), \+ empty(Result)
    ->  Tree = Wider
    ;   Tree = Tree0, Result = Result0, Notes = Notes1
    ).

empty(Result) :- memberchk(Result, [none, no, values([], [[0]])]).

result(_, glem(Tree), Notes, Result, []) :- !,
    result(forget, Tree, Notes, Result, _).
result(forget, Tree, Notes, holding(Ids), []) :-
    ( Tree = om(Topic) ; Tree = hva(_), Topic = Tree ), !,
    (   Topic = hva(antall(ubest(_), klasse(Noun)))
    ->  statements_about([], [Noun], Ids)
    ;   result(say, om(Topic), Notes, because(_, Ids), _)
    ).
result(Purpose, Tree, Notes, Result, []) :-
    statement(Tree), !,
    (   Purpose == forget
    ->  statements_saying(Tree, Notes, Ids),
        Result = holding(Ids)
    ;   lessons(Tree, Notes, Learned),
        (   Learned = learned(Lessons, Replaced, Again)
        ->  maplist(spoken_lesson, Lessons, Spoken),
            Result = learned(Spoken, Replaced, Again)
        ;   Result = Learned
        )
    ).
result(Purpose, _, _, refused(not_a_statement), []) :- memberchk(Purpose, [teach, forget]), !.
result(_, hvorfor, _, Result, []) :- !,
    (   last_reasons(Last-Notes)
    ->  functor(Last, Kind, _), reasons(Notes, Ids), Result = because(Kind, Ids)
    ;   Result = refused(no_referent(answer))
    ).
result(try, Tree, _, meaning(Tree), []) :- memberchk(Tree, [emner, om(_)]), !.
result(_, emner, _, topics(Topics), []) :- !,
    findall(Topic,
            (   distinct(Class, taught_class(Class)), once(example(Class, Words)), Topic = taught(Class, Words)
            ;   distinct(Class, source(Class)), word(Class, klasse),
                once(example(Class, Words)), Topic = machine(Class, Words)
            ),
            Topics).
result(_, om(Asked), Notes, because(about(Topic, Passed), Ids), []) :- !,
    convlist(passed_on, Notes, Passed),
    (   Asked = klasse(Noun)
    ->  Topic = word(Noun), statements_about([], [Noun], Ids)
    ;   Asked = navn(Key, Text, _)
    ->  Topic = name(Key, Text), Ids = []
    ;   query(Asked, list(Concept)), things(Concept, [Thing]),
        shown_thing(Thing, Topic), statements_about(Thing, [], Ids)
    ).
result(Purpose, Tree, _, Result, Notes) :-
    query(Tree, Query),
    (   Purpose == try
    ->  Result = meaning(Query), Notes = []
    ;   answer(Query, Found, Notes), mapsubterms(kind_by_name, Found, Result)
    ).

%   A kind is answered as it was spoken of: "hester", "kaffe".
kind_by_name(kind(Parts, Amount), kind(Words)) :- kind_words(kind(Parts, Amount), Words).

taught_class(Class) :-
    word(Class, klasse), Class \== ting, \+ source(Class),
    once(( ( member_of(_, Class, Id) ; subclass(Class, _, Id) ; declared(Class, _, _, Id) ; yields(Class, _, _, Id) ),
           Id @> 0 )).

%   A question about Class that passes the meaning check.
example(Class, Words) :-
    (   member_of(Thing, Class, _), link(Thing, Noun, _, _, _), attribute(Noun), shown_thing(Thing, Shown),
        Tree0 = hva(antall(den(sg), detil(Noun, denne(Shown))))
    ;   \+ source(Class), \+ member_of(_, Class, _), once(subclass(Class, _, _)), Tree0 = hva_er(klasse(Class))
    ;   Tree0 = hvilke(klasse(Class), ting)
    ),
    meaning(Tree0, Tree, Notes), \+ memberchk(problem(_), Notes), query(Tree, _),
    paraphrase(Tree0, Words).

spoken_lesson(lesson(Lesson, Triples0), lesson(Kind, Words, Triples)) :-
    ( Lesson = antatt(Statement) -> true ; Statement = Lesson ),
    with_lifetimes(Triples0, Triples),
    functor(Statement, Kind, _),
    paraphrase(Statement, Words).

trouble(unanswerable(_), refused(unsupported), []) :- !.
trouble(nothing_to_compare, unknown, [warning(nothing_to_compare)]) :- !.
trouble(cannot_add(_), refused(cannot_add), []) :- !.
trouble(Error, _, _) :- throw(Error).

refusal(Problem, outcome(refused(Detail, Hints), [], [])) :-
    detail(Problem, Detail),
    findall(Words, limit(4, ( hint(Detail, Tree), paraphrase(Tree, Words) )), Hints).
