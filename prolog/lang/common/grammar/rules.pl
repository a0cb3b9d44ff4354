:- encoding(utf8).
:- module(reading_rules, [about_the_knowledge//1]).

:- use_module('../../../terms/trees', [members/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ any_words//0, charge//1, cue//1, maybe//1, one_of//2, sign//1, verb//1, word//1, written//1,
                written_as//1
              ]).
:- use_module(clauses, [main_clause//1]).
:- use_module(introspection, [topic//1]).
:- use_module(nouns, [noun//3]).
:- use_module(series, [series//2]).
:- use_module(verb_definitions, [verb_definition//1]).

/** <module> Rules, definitions, and what is said of the knowledge itself
*/

%!  about_the_knowledge(-Statement)// is nondet.
about_the_knowledge(hvis(Condition, Consequence)) -->                   % "Hvis X kjenner Y, kjenner Y X"
    one_of([hvis, når], _), has_a_variable,
    series(main_clause, Condition),
    maybe(sign(',')), maybe(written(så)),
    consequences(Consequence).
about_the_knowledge(betyr(Wording, Frames)) -->                         % "At X passer på Y, betyr at Y har eier X"
    \+ \+ one_of([at, å], _), has_a_variable,
    wording(Wording),
    verb_definition(Frames).
about_the_knowledge(Rule) -->                                           % one that no frame can hold
    word(at), has_a_variable, charge(definition_as_rule),
    main_clause(Defined), ( own(means) | written(betyr) ), word(at),
    series(main_clause, Condition),
    { two_acts(Defined, Condition) -> Rule = likeverdig(Defined, Condition) ; Rule = hvis(Condition, Defined) }.
about_the_knowledge(fortalt(Classes)) -->                               % "Alt om land og byer er fortalt"
    word(alt), word(om), series(class, Tree), verb(vær), written_as([fortalt, sagt]),
    { members([og], Tree, Classes), maplist(atom, Classes) }.
about_the_knowledge(glem(Tree)) -->                                     % "Glem Pus", "Glem at Ola liker Pan"
    written(glem),
    (   word(at), main_clause(Clause), { Tree = påstand(Clause) }
    |   ( word(alt), word(om) | [] ), topic(Topic), { Tree = om(Topic) }
    ).
about_the_knowledge(Statement) --> own(about_the_knowledge(Statement)).

%   "At X slår Y, betyr at Y taper mot X" holds both ways.
two_acts(One, Other) :-
    maplist(act_variables, [One, Other], [Letters, Letters]).

act_variables(Clause, Letters) :-
    Clause = er(_, gjør(_, _, _)),
    findall(Letter, sub_term(navn(Letter, _, variable), Clause), All),
    sort(All, Letters).

consequences(Clauses) -->
    own(consequence(First)),
    ( { Clauses = First } | maybe(sign(',')), word(og), series(main_clause, Rest), { Clauses = og(First, Rest) } ).

class(Noun) --> noun(klasse(Noun), pl, _).

has_a_variable --> \+ \+ ( any_words, cue(variable(_, _)) ).

%   A definition is said back as it was typed.
wording(Wording, Input, Input) :- findall(Text, member(token(word(Text, _, _, _, _, _), _, _, _), Input), Wording).
