:- encoding(utf8).
:- module(turn, [turn/4, chosen/2]).
:- use_module(answer/questions).
:- use_module(semantics/discourse).
:- use_module(semantics/learning).
:- use_module(semantics/logic).
:- use_module(semantics/meaning).
:- use_module(semantics/trees, [statement/1]).
:- use_module(speech/hints).
:- use_module(speech/paraphrase).
:- use_module(syntax/parser).
:- use_module(syntax/senses).

/** <module> One sentence, from its words to its outcome

    words -> senses -> parse -> meaning -> logic -> answer, or lessons

An outcome is outcome(Result, Understood, Notes), where Understood is a list of
words. Besides those of answer/questions.pl, Result may be

    learned(Lessons, Replaced, Again)       see semantics/learning.pl
    because(Result, Ids)                    the answer to "Hvorfor?"
    choice(Sentences)
    refused(Problem, Hints)
*/

:- thread_local alternatives/1.

%!  turn(+Purpose, +Variants, +Mark, -Outcome) is det.
%   Variants are the lexer's word lists, and Mark is the sentence's last sign.
%   Purpose is `say`, `teach` (statements only), `try` (would it be accepted?),
%   `tree` (how is it parsed?) or `forget` (which statements say this?).
turn(Purpose, Variants, Mark, Outcome) :-
    maplist(tokens, Variants, Tokens),
    catch(understanding(Purpose, Tokens, Mark, Understanding), too_hard(Spent), true),
    (   nonvar(Spent), Spent < 2
    ->  refusal(too_hard, Outcome)
    ;   ( nonvar(Spent) ; Understanding == unparsed )
    ->  stuck(Tokens, Problem), refusal(Problem, Outcome)
    ;   act(Purpose, Understanding, Outcome)
    ),
    ( Purpose == say, changed_the_subject(Outcome, Variants) -> forget_topics ; true ).

%   After a question that was not understood, "den" must not reach back to the one before.
changed_the_subject(outcome(refused(Problem), _, _), [Words|_]) :-
    ( Problem = syntax(_, _) ; Problem = unknown_word(_) ; Problem = not_found(_, _) ),
    \+ ( member(word(_, _, _, _, _, Readings), Words),
         member(r(Stem, _, _, lexicon), Readings),
         memberchk(Stem, [den, de, dem, disse, han, hun, hans, hennes, dens, deres])
       ),
    Words \= [word(_, og, _, _, _, _)|_], !.

%!  chosen(+Number, -Outcome) is semidet.
%   Goes on with one of the alternatives of the last choice.
chosen(Number, Outcome) :-
    alternatives(Alternatives),
    nth1(Number, Alternatives, Tree0-Corrections),
    meaning(Tree0, Tree, Notes0),
    append(Corrections, Notes0, Notes),
    act(say, meant(Tree, Notes), Outcome).

%   The variant that got furthest shows where the sentence stopped making sense.
stuck(Tokens, Problem) :-
    findall(Start-End,
            ( member(Variant, Tokens),
              ( first_unreached(Variant, word(_, _, Start, End, _, _)) -> true ; Start = 1_000_000, End = Start )
            ),
            Places),
    max_member(Start-End, Places),
    Problem = syntax(Start, End).

		 /*******************************
		 *     CHOOSING AMONG PARSES     *
		 *******************************/

%   The cheapest parse that makes sense wins. Once a parse has turned out
%   meaningless, only those nearly as likely are tried: a far-fetched reading
%   that happens to make sense is how a wrong answer comes about.
understanding(tree, Tokens, Mark, Understanding) :- !,
    ( parse(Tokens, 18, parse(_, Tree0, _)), mood(Mark, Tree0, Tree) -> Understanding = meant(Tree, []) ; Understanding = unparsed ).
understanding(Purpose, Tokens, Mark, Understanding) :-
    State = state(unparsed, 99, []),
    ( Purpose == try -> Most = 7 ; Most = 18 ),
    (   catch(( parse(Tokens, Most, parse(Cost, Parsed, Words)),
                arg(2, State, Ceiling),
                ( Cost > Ceiling -> true ; weigh(Cost, Parsed, Words, Mark, State) )
              ),
              too_hard(Spent),
              ( State = state(unparsed, _, []) -> throw(too_hard(Spent)) ; true ))
    ->  true
    ;   true
    ),
    State = state(Failure, _, Found),
    reverse(Found, Candidates),
    best(Candidates, Failure, Understanding).

%   Succeeds when no later parse can matter.
weigh(Cost, Parsed, Words, Mark, State) :-
    mood(Mark, Parsed, Tree0),
    \+ corrects_new_word(Tree0, Words),
    meaning(Tree0, Tree, Notes0),
    append(Words, Notes0, Notes),
    (   memberchk(problem(Problem), Notes)
    ->  ( arg(1, State, unparsed), Cost =< 7 -> nb_setarg(1, State, meant(Tree, Notes)) ; true ),
        ( open_to_rereading(Problem) -> true ; lower_ceiling(State, Cost + 2) ),
        fail
    ;   aggregate_all(count, member(strain, Notes), Strain),
        Score is Cost + 2 * min(Strain, 1),
        arg(3, State, Found),
        nb_setarg(3, State, [Score-meant(Tree, Notes, Tree0)|Found]),
        (   memberchk(corrected(_, _, _), Words) -> lower_ceiling(State, Cost), fail
        ;   Strain > 0, \+ statement(Tree) -> lower_ceiling(State, Cost + 1), fail
        ;   true
        )
    ).

open_to_rereading(unknown_word(_)).
open_to_rereading(not_found(_, _)).
open_to_rereading(no_referent(_)).

lower_ceiling(State, Cost) :-
    arg(2, State, Old),
    New is min(Old, Cost),
    nb_setarg(2, State, New).

%   "Pus er sulten?" asks.
mood(?, påstand(Clause), spørsmål(Clause)) :- !.
mood(_, Tree, Tree).

corrects_new_word(Tree, Words) :-
    statement(Tree),
    member(corrected(_, _, Sense), Words),
    ( Sense = noun(_, _, _) ; Sense = adjective(_, _) ; Sense = name(_, _, _, _) ), !.

best([], Failure, Failure).
best([First|Others], _, Understanding) :-
    keysort([First|Others], [Score-meant(Tree, Notes, Parsed)|Rest]),
    corrections(Notes, Made),
    findall(Other-Corrections,
            ( member(Score-meant(Meaning, OtherNotes, Other), Rest),
              corrections(OtherNotes, Corrections),
              Corrections \== Made,
              Meaning \== Tree
            ),
            Found),
    sort(2, @<, Found, Ties),
    (   Ties == []
    ->  Understanding = meant(Tree, Notes)
    ;   Understanding = tie([Parsed-Made|Ties])
    ).

corrections(Notes, Corrections) :-
    findall(corrected(Typed, Read, word), member(corrected(Typed, Read, _), Notes), Corrections).

		 /*******************************
		 *            ACTING            *
		 *******************************/

act(tree, meant(Tree, _), outcome(tree(Tree), [], [])) :- !.
act(_, meant(_, Notes), Outcome) :-
    ( member(problem(Problem), Notes), Problem = unknown_word(_) ; member(problem(Problem), Notes) ), !,
    refusal(Problem, Outcome).
act(Purpose, meant(choice(Trees), Notes), Outcome) :- !,
    corrections(Notes, Corrections),
    findall(Tree-Corrections, member(Tree, Trees), Alternatives),
    act(Purpose, tie(Alternatives), Outcome).
act(Purpose, tie(Alternatives), outcome(choice(Sentences), [], [])) :- !,
    ( Purpose == say -> retractall(alternatives(_)), assertz(alternatives(Alternatives)) ; true ),
    maplist(alternative_words, Alternatives, Sentences).
act(Purpose, meant(Tree, Notes0), Outcome) :-
    (   catch(result(Purpose, Tree, Notes0, Result, Notes1), Error, trouble(Error, Result, Notes1))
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
    ( meaning(Tree0, Tree, Notes), Tree \= choice(_), \+ memberchk(problem(_), Notes) -> said(Tree, Words) ; said(Tree0, Words) ).

said(Tree, Words) :- ( paraphrase(Tree, Found) -> Words = Found ; Words = [] ).

passed_on(corrected(Typed, Read, _), corrected(Typed, Read)).
passed_on(warning(What), warning(What)).
passed_on(scanned(Branches, Output), scanned(Branches, Output)).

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
    ( last_reasons(Last-Ids) -> functor(Last, Kind, _), Result = because(Kind, Ids) ; Result = refused(no_referent(answer)) ).
result(Purpose, Tree, _, Result, Notes) :-
    query(Tree, Query),
    ( Purpose == try -> Result = meaning(Query), Notes = [] ; answer(Query, Result, Notes) ).

spoken_lesson(lesson(Statement, Triples), lesson(Kind, Words, Triples)) :-
    functor(Statement, Kind, _),
    paraphrase(Statement, Words).

trouble(unanswerable(_), refused(unsupported), []) :- !.
trouble(nothing_to_compare, unknown, [warning(nothing_to_compare)]) :- !.
trouble(cannot_add(_), refused(cannot_add), []) :- !.
trouble(Error, _, _) :- throw(Error).

refusal(Problem, outcome(refused(Detail, Hints), [], [])) :-
    hints(Problem, Detail, Hints).
