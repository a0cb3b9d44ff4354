:- encoding(utf8).
:- module(understanding, [understanding/4, corrections/2, mood/3]).

:- use_module(lang/languages,
              [changes_the_machine/2, parse/4, price/2, sentence//1, stuck/2, tokens/2, without_new_words/2]).
:- use_module(meaning/meaning, [meaning/3]).
:- use_module(terms/checking, [well_formed/1]).
:- use_module(terms/tree_forms, [is_tree/1]).
:- use_module(terms/trees, [statement/1]).

/** <module> Choosing among the ways to read a sentence

The cheapest parse that makes sense wins. Once a parse has turned out
meaningless, only those nearly as likely are tried: a far-fetched reading that
happens to make sense is how a wrong answer comes about.
*/

%!  understanding(+Purpose, +Variants, +Mark, -Understanding) is det.
%   Understanding is meant(Tree, Notes), tie(Alternatives) or refused(Problem).
understanding(tree, Variants, Mark, Understanding) :- !,
    maplist(tokens, Variants, Tokens),
    (   understanding(try, Variants, Mark, meant(_, Notes)), memberchk(parsed(Tree), Notes)
    ->  Understanding = meant(Tree, [])
    ;   likely(Tokens, parse(_, Parsed, _))
    ->  mood(Mark, Parsed, Tree),
        Understanding = meant(Tree, [])
    ;   stuck(Tokens, Problem),
        Understanding = refused(Problem)
    ).
understanding(Purpose, Variants, Mark, Understanding) :-
    maplist(tokens, Variants, Tokens),
    (   Tokens = [AsTyped|_], changes_the_machine(AsTyped, Start)
    ->  Understanding = refused(changing(Start))
    ;   search(Purpose, Tokens, Mark, Understanding)
    ).

search(Purpose, AllSenses, Mark, Understanding) :-
    maplist(without_new_words, AllSenses, Tokens),
    ( Purpose == try -> price(likely_reading, Most) ; price(farthest_reading, Most) ),
    Search = search(none, Most, []),            % the first failure, the dearest parse worth trying, the successes
    catch(ignore(( parse(sentence, Tokens, Most, Parse), settles(Parse, Mark, Search) )), too_hard(Spent), true),
    Search = search(Failure, _, Found),
    (   Found \== []
    ->  reverse(Found, Candidates),
        best(Candidates, Understanding)
    ;   Failure == none, nonvar(Spent), price(plain_reading, Plain), Spent < Plain
    ->  Understanding = refused(too_hard)
    ;   complaint(Failure, AllSenses, Mark, Problem),
        Understanding = refused(Problem)
    ).

%   Succeeds when no later parse can matter.
settles(parse(Cost, _, _), _, search(_, Ceiling, _)) :- Cost > Ceiling, !.
settles(parse(Cost, Parsed, Words), Mark, Search) :-
    mood(Mark, Parsed, Tree0),
    well_formed(is_tree(Tree0)),
    \+ corrects_new_word(Tree0, Words),
    \+ far_fetched(Cost, Tree0, Words),
    meaning(Tree0, Tree, Notes0),
    well_formed(is_tree(Tree)),
    append([parsed(Tree0)|Words], Notes0, Notes),
    (   problem(Notes, Problem)
    ->  note_failure(Search, Cost, Problem), fail
    ;   note_success(Search, Cost, meant(Tree, Notes))
    ).

note_failure(Search, Cost, Problem) :-
    ( arg(1, Search, none), price(likely_reading, Most), Cost =< Most -> nb_setarg(1, Search, Cost-Problem) ; true ),
    ( open_to_rereading(Problem) -> true ; lower_ceiling(Search, Cost, after_nonsense) ).

%   Fails if a later parse may tie with this one, or beat it.
note_success(Search, Cost, meant(Tree, Notes)) :-
    once(( member(Doubt-Margin, [contrary-after_contrary, strain-after_strain]), memberchk(Doubt, Notes)
         ; Doubt = none
         )),
    price(Doubt, Strain),
    Score is Cost + Strain,
    arg(3, Search, Found),
    nb_setarg(3, Search, [Score-meant(Tree, Notes)|Found]),
    (   memberchk(corrected(_, _, _), Notes) -> lower_ceiling(Search, Cost, none), fail
    ;   Strain > 0, \+ statement(Tree) -> lower_ceiling(Search, Cost, Margin), fail
    ;   true
    ).

problem(Notes, Problem) :-
    ( Problem = unknown_word(_), memberchk(problem(Problem), Notes) -> true ; memberchk(problem(Problem), Notes) ).

open_to_rereading(unknown_word(_)).
open_to_rereading(not_found(_, _)).
open_to_rereading(no_referent(_)).
open_to_rereading(needs_a_time(_)).

lower_ceiling(Search, Cost, Price) :-
    arg(2, Search, Old),
    price(Price, Margin),
    New is min(Old, Cost + Margin),
    nb_setarg(2, Search, New).

%!  mood(+Mark, +Parsed, -Tree) is det.
%   "Pus er sulten?" asks.
mood(?, Statement, spørsmål(Clause)) :- memberchk(Statement, [påstand(Clause), rettet(Clause)]), !.
mood(_, Tree, Tree).

%   With enough words taken as names, any salad is a sentence. A list of odd names may cost a little for each.
far_fetched(Cost, Tree, Words) :-
    price(far_fetched, Most),
    Cost > Most,
    aggregate_all(count, member(corrected(_, _, _), Words), Corrections),
    aggregate_all(count, ( sub_term(Part, Tree), compound(Part), ( Part = og(_, _) ; Part = eller(_, _) ) ), Items),
    price(excuse_of_a_correction, PerCorrection),
    price(excuse_of_an_item, PerItem),
    Cost > Most + PerCorrection * Corrections + PerItem * max(0, Items - 1).

corrects_new_word(Tree, Words) :-
    statement(Tree),
    member(corrected(_, _, Sense), Words),
    ( Sense = noun(_, _, _) ; Sense = adjective(_, _) ; Sense = name(_, _, _, _) ), !.

%   Two corrections that make equally good sense are for the user to choose between.
best(Candidates, Understanding) :-
    keysort(Candidates, [Score-meant(Tree, Notes)|Rest]),
    corrections(Notes, Made),
    findall(Parsed-Corrections,
            ( member(Score-meant(Meaning, Others), Rest),
              corrections(Others, Corrections),
              Corrections \== Made,
              Meaning \== Tree,
              memberchk(parsed(Parsed), Others)
            ),
            Found),
    sort(2, @<, Found, Ties),
    (   Ties == []
    ->  Understanding = meant(Tree, Notes)
    ;   memberchk(parsed(First), Notes),
        Understanding = tie([First-Made|Ties])
    ).

%!  corrections(+Notes, -Corrections) is det.
corrections(Notes, Corrections) :-
    findall(corrected(Typed, Read, word), member(corrected(Typed, Read, _), Notes), Corrections).

%   The refusal is graded: a word that is not known, then a reading that makes no sense, then no reading at all.
complaint(Failure, Tokens, Mark, Problem) :-
    (   limit(6, likely(Tokens, parse(Cost, Parsed, Words))),
        memberchk(new(Word), Words),
        mood(Mark, Parsed, Tree), \+ statement(Tree),
        ( sub_term(egenskap(Word), Tree) -> Price is Cost - 1 ; Price = Cost ),     % "er xyz" is seldom a name
        \+ ( Failure = Lower-_, Lower < Price )
    ->  Problem = unknown_word(Word)
    ;   Failure = _-Found
    ->  Problem = Found
    ;   stuck(Tokens, Problem)
    ).

likely(Tokens, Parse) :- price(likely_reading, Most), catch(parse(sentence, Tokens, Most, Parse), too_hard(_), fail).
