:- encoding(utf8).
:- module(softran, [serve/0]).

:- use_module(lang/languages, [blameless/2, defined_frames/2, goes_on/1, next_words/3, paraphrase/2]).
:- use_module(learn/rows, [clash/2, member_count/2, ruled_nouns/2, standing/2, things_named/2]).
:- use_module(meaning/discourse, [last_question/1]).
:- use_module(meaning/hints, [example/1]).
:- use_module(net/axioms, [bounded/0]).
:- use_module(net/frames, [add_frame/1]).
:- use_module(net/inspection, [arrows/1, has_met/2, names_met/1, new_words/1, statements_about/3, words_met/1]).
:- use_module(net/net, [add_triple/1, forget_memos/0, remove_statement/1, spelling/2]).
:- use_module(net/schema, [add_to_schema/1]).
:- use_module(net/snapshot, [restore_facts/2, save_facts/2]).
:- use_module(terms/lexicon, [add_to_lexicon/1, set_language/1]).
:- use_module(terms/values, [years_since/2]).
:- use_module(turn, [chosen/2, turn/4]).

/** <module> The Prolog side of one conversation

Python starts an engine on serve/0 and posts one request at a time.

Each folder imports only those above it, and lang/ only the first two:

    terms/      trees, concepts, queries, values and the calendar
    net/        the semantic net, the machine's schema and the verb frames
    reason/     what follows from what is taught
    plan/       from a concept to scans of the machine
    answer/     from a query to its result
    meaning/    from a tree to a query: names, earlier turns, the meaning check
    learn/      from a statement to triples
    lang/       from words to trees and back, for each language
*/

%!  serve is det.
%   Never returns.
serve :-
    repeat,
    engine_fetch(Request),
    served(Request, Reply),
    engine_yield(done(Reply)),
    fail.

served(Request, Reply) :-
    catch(( request(Request, Found) -> Reply = Found ; Reply = fault(failed) ),
          Error,
          recovered(Error, Reply)).

recovered(abandoned_for(Request), Reply) :- !, served(Request, Reply).
recovered(Error, fault(Description)) :-
    format(atom(Description), '~W', [Error, [quoted(true), max_depth(20)]]).

request(world(Facts), ok) :-
    forget_memos,
    forall(member(Fact, Facts), once(( add_to_lexicon(Fact) ; add_frame(Fact) ; add_to_schema(Fact) ))).
request(language(Code), ok) :- set_language(Code).
request(last_question, Words) :- last_question(Tree), paraphrase(Tree, Words).
request(learn(Removed, Triples), Reply) :-
    maplist(remove_statement, Removed),
    ( maplist(add_triple, Triples) -> new_words(Reply) ; Reply = damaged ).
request(sentence(Purpose, Variants, Mark), Outcome) :-
    turn(Purpose, Variants, Mark, Outcome0),
    shown(Outcome0, Outcome).
request(choose(Number), Outcome) :-
    chosen(Number, Outcome0),
    shown(Outcome0, Outcome).
request(things_named(Keys), Things) :- things_named(Keys, Things).
request(standings(Cells), Standings) :- maplist(standing, Cells, Standings).
request(clash(Triples), Outcome) :- clash(Triples, Outcome).
request(bounded, Truth) :- truth(bounded, Truth).
request(ruled_nouns(Nouns), Ruled) :- ruled_nouns(Nouns, Ruled).
request(member_count(Class), Count) :- member_count(Class, Count).
request(define(Words), Frames) :-
    ( defined_frames(Words, Frames) -> true ; Frames = [] ).
request(blameless(Words), Starts) :- blameless(Words, Starts).
request(version, Version) :- current_prolog_flag(version, Version).
request(save(Part, File), ok) :- forget_memos, save_facts(Part, File).
request(restore(Part, File), Words) :-
    restore_facts(Part, File),
    ( Part == net -> words_met(Words) ; Words = [] ).
request(examples, Hints) :- findall(Words, limit(3, ( example(Tree), paraphrase(Tree, Words) )), Hints).
request(words, Words) :- words_met(Words).
request(names, Names) :- names_met(Names).
request(about(Key, Stems), Ids) :- statements_about(Key, Stems, Ids).
request(next(Words, Prefix), Next) :- next_words(Words, Prefix, Next).
request(goes_on(Words), Truth) :- truth(goes_on(Words), Truth).
request(has_met(Key, Stems), Truth) :- truth(has_met(Key, Stems), Truth).
request(arrows, Arrows) :-
    arrows(Found),
    findall(arrow(From, Relation, To), ( member(arrow(A, Relation, B), Found), cell(A, From), cell(B, To) ), Arrows).

:- meta_predicate truth(0, -).
truth(Goal, Truth) :- ( call(Goal) -> Truth = true ; Truth = false ).

%   Inside, a thing is known by its key; outside, by its name as it was taught.
shown(outcome(Result0, Words, Notes0), outcome(Result, Words, Notes)) :-
    (   Result0 = things(Order, Headings, Rows0) -> rows(Rows0, Rows), Result = things(Order, Headings, Rows)
    ;   Result0 = values(Headings, Rows0) -> rows(Rows0, Rows), Result = values(Headings, Rows)
    ;   Result0 = tree(Tree) -> term_variables(Tree, Open), maplist(=(-), Open), Result = Result0
    ;   Result = Result0
    ),
    maplist(shown_note, Notes0, Notes).

shown_note(warning(lacking(Things)), warning(lacking(Cells))) :- !, maplist(cell, Things, Cells).
shown_note(Note, Note).

rows(Rows0, Rows) :- maplist(maplist(cell), Rows0, Rows).

cell(Key, name(Text)) :- atom(Key), !, ( spelling(Key, Text) -> true ; Text = Key ).
cell(age(Period), age(Ages)) :- !, years_since(Period, Ages).
cell(Value, Value).
