:- encoding(utf8).
:- module(simple_statements, [simple_statements/3, simple//1]).

:- use_module('../meaning/translation', [phrase_concept/2]).
:- use_module('../net/net', [internal/2, link/5, member_of/3, promised_noun/1, spelling/2, subclass/3]).
:- use_module('../net/sources', [concept_sources/2]).
:- use_module('../net/taxonomy', [above/2]).
:- use_module('../plan/sets', [things/2]).
:- use_module('../terms/calendar', [fixed/2, recurring/1]).
:- use_module('../terms/trees', [adverbial/3, members/3, parts//0]).

/** <module> One statement, several facts

"Kari og Åse har alder 41 og avdeling Salg" is four simple statements. Each is a
tree that can be said back by itself, which is how `export` prints it.
*/

%!  simple_statements(+Tree, +Notes, -Statements) is semidet.
%   Statements are Tree-Declarations: the ER? and HAR? triples that go with it.
simple_statements(samme(Left, Right), _, [samme(Left, Right)-[]]).
simple_statements(jeg_er(Phrase), _, [jeg_er(Phrase)-[]]).
simple_statements(betyr(Wording, Frames), _, [betyr(Wording, Frames)-[]]).
simple_statements(fortalt(Classes), _, Statements) :- findall(fortalt([Class])-[], member(Class, Classes), Statements).
simple_statements(rettet(Clause), Notes, Statements) :- simple_statements(påstand(Clause), Notes, Statements).
simple_statements(hvis(Conditions, Consequences), _, Statements) :-
    members([eller], Conditions, Alternatives),
    members([og], Consequences, Each),
    findall(hvis(If, Then)-[], ( member(If, Alternatives), member(Then, Each) ), Statements).
simple_statements(likeverdig(One, Other), _, [hvis(Other, One)-[], hvis(One, Other)-[]]).
simple_statements(kan(_, _), Notes, Statements) :-
    findall(Statement-[], ( member(declare(Class, _, Word), Notes), possibility(Class, Word, Statement) ), Statements),
    Statements \== [].
simple_statements(påstand(Clause), Notes, Statements) :-
    members([og], Clause, Clauses),
    phrase(foldl(simple, Clauses), Simple),
    maplist(with_declarations(Notes), Simple, Main),
    findall(antatt(Statement)-[],
            ( member(declare(Class, _, Word), Notes),
              \+ ( member(_-Triples, Main), memberchk(t(class(Class), _, Word), Triples) ),
              possibility(Class, Word, Statement)
            ),
            Possibilities),
    append(Possibilities, Main, Statements).

possibility(Class, property(Word), kan(Class, egenskap(Adjective))) :-
    ( Word = degree(Adjective) -> true ; Adjective = Word ).
possibility(Class, attribute(Noun), kan(Class, har(antall(ubest(sg), klasse(Noun))))).
possibility(Class, class(Noun), kan(Class, har(antall(ubest(pl), klasse(Noun))))).

%   "Noen katter er myke" is Amble's way to declare a word. What other statements need, softran assumes.
with_declarations(Notes, Clause, påstand(Clause)-Triples) :-
    findall(t(class(Class), Relation, Word),
            ( Clause = er(antall(Quantifier, _), _),
              member(declare(Class, Verb, Word), Notes),
              memberchk(Verb-Possible, [er-'er?', har-'har?']),
              ( Quantifier == noen -> Relation = Possible ; Relation = antatt(Possible) ),
              arg(1, Word, Plain),
              ( Plain = degree(Stem) -> true ; Stem = Plain ),
              once(( sub_term(Used, Clause), Used == Stem )),
              once(( sub_term(Used2, Clause), Used2 == Class ))
            ),
            Triples).

simple(er(Subject0, Said)) -->
    introductions(Subject0-Said),
    { subjects(Subject0, Subjects) },
    foldl(said_of(Said), Subjects).

%   "boka Pan" also says that Pan is a book.
introductions(Tree) -->
    { findall(er(denne(Thing), Class),
              ( sub_term(Part, Tree), compound(Part), Part = en(Class, denne(Thing)),
                Class = klasse(Word), internal(Thing, Key), \+ ( member_of(Key, Own, _), above(Own, Word) )
              ),
              Clauses)
    },
    foldl(one, Clauses).

one(Clause) --> [Clause].

subjects(Subject, Subjects) :-
    members([og, både], Subject, Members),
    maplist(particular, Members, Lists),
    append(Lists, Subjects).

%   "kattene" and "den eldste katten" are those that are known by name, if there are any.
particular(en(_, Subject), [Subject]) :- !.
particular(antall(den(Number), Description), Subjects) :-
    known_members(antall(den(Number), Description), Subjects),
    ( Number == sg -> Subjects = [_] ; Subjects = [_|_] ), !.
particular(Subject, [Subject]).

known_members(Phrase, Members) :-
    phrase_concept(Phrase, Stored),
    internal(Stored, Concept),
    things(Concept, Things),
    convlist(as_phrase, Things, Members).

as_phrase(the(Source, Key), denne(the(Source, Key))).
as_phrase(Key, denne(name(Key, Text))) :- atom(Key), spelling(Key, Text).

said_of(Said, denne(Thing)) --> !,
    { parts(Said, Parts), Parts \== [] },
    { memberchk(klasse(_), Parts), internal(Thing, Key), link(_, i, _, Key, _) -> Turn = beside ; Turn = first },
    foldl(fact(denne(Thing), Turn), Parts).
said_of(Said, antall(Quantifier, Class)) -->                            % "En hund bjeffet", "Noen katter spiser fisk"
    { Said = gjør(verb(_, Tense), _, _), ( Quantifier == en -> Tense \== pres ; \+ general(Quantifier) ) }, !,
    fact(antall(Quantifier, Class), first, Said).
said_of(Said, antall(ubest(Number), klasse(Noun))) -->                  % "Kaffe er en drikk", "Kuer spiser gress"
    { Said \== ting, \+ concept_sources(is(Noun), [_|_]) }, !,
    { parts(Said, Parts) },
    foldl(fact(antall(ubest(Number), klasse(Noun)), first), Parts).
said_of(Said, antall(den(pl), klasse(Noun))) -->                        % "Støvlene koster 900 kroner"
    { Said \== ting, \+ concept_sources(is(Noun), [_|_]), \+ subclass(_, Noun, _), \+ promised_noun(Noun) }, !,
    { parts(Said, Parts) },
    foldl(fact(antall(den(pl), klasse(Noun)), first), Parts).
said_of(Said, antall(Quantifier, Class)) -->
    { memberchk(Quantifier, [alle, alle_de, en, ubest(_), den(pl)]), Said \== ting }, !,
    { parts(Said, Parts) },
    foldl(rule(Class), Parts).
said_of(Said, antall(bare, lik(Phrase))) --> !,
    simple(er(Phrase, Said)),
    [er(antall(bare, lik(Phrase)), Said)].
said_of(Said, Subject) --> [er(Subject, Said)].

general(Quantifier) :- memberchk(Quantifier, [alle, alle_de, ubest(_), den(pl), bare]).

rule(Class, ikke(gjør(Verb, Focus, Slots))) --> !, fact(antall(alle, Class), first, ikke(gjør(Verb, Focus, Slots))).
rule(Class, ikke(Said)) --> !, [er(antall(ingen, Class), Said)].
rule(Class, gjør(Verb, Focus, Slots)) --> !, fact(antall(alle, Class), first, gjør(Verb, Focus, Slots)).
rule(Class, Said) --> [er(antall(alle, Class), Said)].

%   fact(+Subject, +Turn, +Said): a second value in one sentence is added, as if with "også".
fact(Subject, Turn, Said) -->                                            % "liker Sult og Pan", "liker ikke A eller B"
    {   Said = ikke(gjør(Verb, Focus, Slots0)), Adverbs = [ikke], Joints = [og, både, eller]
    ;   Said = gjør(Verb, Focus, Slots0), Adverbs = [], Joints = [og, både]
    }, !,
    (   { select(ledd(Name, Phrase), Slots0, ledd(Name, One), Slots), each_of(Phrase, Joints, Each) }
    ->  { findall(Part, ( member(One, Each), adverbial(Adverbs, gjør(Verb, Focus, Slots), Part) ), Parts) },
        foldl(fact(Subject, Turn), Parts)
    ;   { mapsubterms(dated, Said, Dated) }, [er(Subject, Dated)]
    ).
fact(antall(Quantifier, Class), _, Said) --> !,
    ( { Said = ikke(Denied) } -> [er(antall(ingen, Class), Denied)] ; [er(antall(Quantifier, Class), Said)] ).
fact(Subject, _, også(Said)) --> !,
    { parts(Said, Parts) },
    foldl(fact(Subject, further), Parts).
fact(Subject, Turn, verdiav(Attribute, lik, og(First, Others))) --> !,
    fact(Subject, Turn, verdiav(Attribute, lik, First)),
    fact(Subject, further, verdiav(Attribute, lik, Others)).
fact(Subject, Turn, verdiav(Attribute, lik, verdi(time(Period)))) -->
    { \+ recurring(Period), fixed(Period, Fixed), Fixed \== Period }, !,       % "i går" is another day tomorrow
    fact(Subject, Turn, verdiav(Attribute, lik, verdi(time(Fixed)))).
fact(Subject, Turn, verdiav(Attribute, lik, Phrase)) -->
    { Phrase = antall(_, _), known_members(Phrase, [Value]) ; Phrase = en(_, Value) }, !,
    fact(Subject, Turn, verdiav(Attribute, lik, Value)).
fact(Subject, Turn, verdiav(Attribute, lik, som(denne(Other)))) -->              % "samme forfatter som Sult"
    { internal(Other, Key),
      findall(Value, link(Key, Attribute, Value, _, _), [Value]),
      ( as_phrase(Value, Phrase) -> true ; Phrase = verdi(Value) )
    }, !,
    fact(Subject, Turn, verdiav(Attribute, lik, Phrase)).
fact(Subject, further, verdiav(Attribute, lik, Value)) --> !,
    [er(Subject, også(verdiav(Attribute, lik, Value)))].
fact(Subject, Turn, Place) -->                                           % "er leder i koret" moves nobody
    { Turn \== first, ( Place = i(One) ; Place = på(One) ), ( One = denne(_) ; One = en(_, _) ) }, !,
    [er(Subject, også(Place))].
fact(Subject, Turn, Said) -->
    { Said =.. [Name|Arguments0], append(Before, [Phrase], Arguments0),
      memberchk(Name, [har, has_av, i, på, relasjon]),
      (   Phrase = antall(Quantifier, _)
      ->  memberchk(Quantifier, [alle, alle_de, den(_)]), known_members(Phrase, Each), Each \== []
      ;   members([og, både], Phrase, Each), Each = [_, _|_]
      )
    }, !,
    { findall(Part, ( member(One, Each), append(Before, [One], Arguments), Part =.. [Name|Arguments] ), Parts) },
    { Parts = [First|Others] },
    fact(Subject, Turn, First),
    foldl(fact(Subject, further), Others).
fact(Subject, Turn, lik(antall(den(Number), Description))) --> !,                % "Undset er forfatteren av Jenny"
    { parts(Description, Parts0), ( Number == sg -> Own = Turn ; Own = further ) },
    {   selectchk(klasse(Noun), Parts0, Rest), selectchk(i(Owner), Rest, Others)
    ->  Parts = [owner(Noun, Owner), i(Owner)|Others]
    ;   selectchk(detil(Noun, Owner), Parts0, Others)
    ->  Parts = [owner(Noun, Owner)|Others]
    ;   Parts = Parts0
    },
    foldl(fact(Subject, Own), Parts).
fact(Subject, _, detil(Noun, Owner)) -->
    { Owner \= antall(_, _) }, !,
    fact(Subject, further, owner(Noun, Owner)).
fact(Subject, Turn, owner(Noun, Owner)) --> !,
    { subjects(Owner, Owners) },
    foldl(owner_fact(Subject, Turn, Noun), Owners).
fact(Subject, _, Said) --> [er(Subject, Said)].

each_of(antall(Quantifier, Class), _, Each) :- !,
    memberchk(Quantifier, [alle_de, den(_)]),
    known_members(antall(Quantifier, Class), Each),
    ( Quantifier == den(sg) -> Each = [_] ; Each \== [] ).
each_of(en(_, Named), _, [Named]) :- !.
each_of(Phrase, Joints, Each) :- members(Joints, Phrase, Each), Each = [_, _|_].

dated(time(Period), time(Fixed)) :- \+ recurring(Period), fixed(Period, Fixed).

owner_fact(Value, Turn, Noun, denne(Thing)) --> !, fact(denne(Thing), Turn, verdiav(Noun, lik, Value)).
owner_fact(Value, _, Noun, Owner) --> [er(Value, detil(Noun, Owner))].
