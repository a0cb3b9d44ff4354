:- encoding(utf8).
:- module(en_rules, []).

:- use_module('../../net/schema', [file_source/1, reported/3]).
:- use_module('../../terms/trees', [parts//0]).
:- use_module('../common/grammar/clauses', [main_clause//1]).
:- use_module('../common/grammar/having', [having//1]).
:- use_module('../common/grammar/names', [name//2]).
:- use_module('../common/grammar/places', [location//1]).
:- use_module('../common/grammar/predicates', [verb_phrases//2]).
:- use_module('../common/own_rules', []).
:- use_module('../common/terminals',
              [ charge//1, charge_if//2, cue//1, end//0, maybe//1, mentions//1, next_word//1, one_of//2, sense//1,
                sign//1, word//1, written//1
              ]).
:- use_module('grammar/labels', [labelled_kernel//3, labelled_phrase//2]).
:- use_module('grammar/matching', [loose_relative//2, matched_in//2]).
:- use_module('grammar/places', [a_folder_follows//0, and_below//0, home//1, in_a_path//1, no_lower//0, starting//1]).
:- use_module('grammar/relatives', [labelled_text//1, owned//1, whose//2, whose_question//2]).
:- use_module('grammar/requests',
              [about_itself//1, bare_request//1, counted//1, requested//3, set_question//2, told_of_knowledge//1]).
:- use_module('grammar/riders', [closing_rider//1, complaints//0, second_order//1]).
:- use_module('grammar/times', [back//1, since//2]).
:- use_module('grammar/verbs', [helped//2, inverts//2, participial//2, wished//1]).
:- use_module('speech/acting', [action_gap/4]).
:- use_module('words/joined', [joined/2]).

/** <module> What only English has, at each place where the shared grammar asks
*/

:- multifile own_rules:rule//2.

own_rules:rule(en, Nonterminal) --> english(Nonterminal).

english(drafts(Single, Drafts)) --> { joined(Single, Drafts) }.
english(inverts(Finite, Verb)) --> inverts(Finite, Verb).
english(governed(Auxiliary, Next)) --> helped(Auxiliary, Next).
english(uninflected) --> [].
english(formal(der)) --> [].
english(formal(det)) --> \+ \+ end | mentions([that, who, since, today, degrees, rains, raining, snows, snowing]).
english(noun_left_out) --> ( written(ones) | next_word(word(_, one, _, _, _, _)) ), \+ word(av).
english(order_verb(Stem)) --> wished(Stem).
english(alone(Pronoun)) -->
    { Pronoun \== den, Pronoun \== de },
    ( { Pronoun == disse } -> \+ one_of([som, med, uten, i, fra, whose], _) ; [] ),
    charge_if(memberchk(Pronoun, [deres, dens]), their_of_another_sentence),
    charge_if(Pronoun == denne, de_as_pronoun), charge_if(Pronoun == der, there_as_a_place).
english(kernel(Form, Head, Description)) --> labelled_kernel(Form, Head, Description).
english(simple_phrase(Number, Phrase)) --> labelled_phrase(Number, Phrase).
english(short_predicate(Head, Description)) -->
    participial(Head, Said), ( { Description = Said } | matched_in(Said, Description) ).
english(short_predicate(Head, egenskap(State))) -->                     % "users logged in"
    \+ \+ cue(verb(_, perf)), sense(adjective(State, _)), { reported(Head, State, _) }, charge(participle_as_adjective).
english(short_predicate(_, verdiav(navn, lik, navn(Key, Text, Style)))) -->
    { file_source(_) }, ( written(like) | word('like this') ),
    name(plain, navn(Key, Text, Style)), { once(sub_atom(Text, _, _, _, *)) }.
english(short_predicate(_, Description)) --> in_a_path(Description).
english(short_predicate(_, Description)) -->                            % "of size 0"
    word(av), \+ word(den), having(Description), { parts(Description, [verdiav(_, _, _)|_]) }.
english(relative_clause(Head, Description)) --> whose(Head, Description).
english(relative_clause(Head, Description)) --> word(som), verb_phrases(Head, Said), matched_in(Said, Description).
english(relative_clause(Head, Description)) --> loose_relative(Head, Description).
english(having(Description)) --> owned(Description).
english(for_which) --> one_of([for, på], _), written(which).
english(audience(antall(andre, ting))) -->
    one_of([noen, alle], _), written(else) | word(den), ( written(world) | word(annen) )
    | word(annen), written(people).
english(name_part(Text)) --> labelled_text(Text).
english(somewhere(Place)) --> starting(Place).
english(location(Place)) --> home(Place).
english(with_subfolders) --> and_below.
english(without_subfolders) --> no_lower.
english(from_a_folder(Place)) --> maybe(one_of([fra, av], _)), \+ \+ a_folder_follows, location(Place).
english(time_period(Period)) --> back(Period).
english(time_condition(Order, Standard)) --> since(Order, Standard).
english(utterance(Question)) --> bare_request(Question).
english(wh_question(Order, Question)) --> whose_question(Order, Question).
english(set_question(Order, Question)) --> set_question(Order, Question).
english(requested(Verb, Asked, Question)) --> requested(Verb, Asked, Question).
english(computed(Question)) --> counted(Question).
english(last_rider(Rider)) --> closing_rider(Rider).
english(complaints) --> complaints.
english(sequel(Rider)) --> second_order(Rider).
english(introspection(Question)) --> about_itself(Question).
english(about_the_knowledge(Statement)) --> told_of_knowledge(Statement).
english(consequence(Clause)) --> main_clause(Clause).
english(means) --> maybe(sign(',')), written(bety).
english(action_gap(Action, Verb, Subject, Tail)) --> { action_gap(Action, Verb, Subject, Tail) }.
