:- encoding(utf8).
:- module(simple_statements, [simple_statements/3]).

:- use_module('../meaning/translation', [phrase_concept/2]).
:- use_module('../net/net', [internal/2, link/5, member_of/3, spelling/2]).
:- use_module('../net/taxonomy', [above/2]).
:- use_module('../plan/sets', [things/2]).
:- use_module('../terms/calendar', [fixed/2, recurring/1]).
:- use_module('../terms/trees', [members/3, parts//0]).

/** <module> One statement, several facts

"Kari og Åse har alder 41 og avdeling Salg" is four simple statements. Each is a
tree that can be said back by itself, which is how `export` prints it.
*/

%!  simple_statements(+Tree, +Notes, -Statements) is semidet.
%   Statements are Tree-Declarations: the ER? and HAR? triples that go with it.
simple_statements(samme(Left, Right), _, [samme(Left, Right)-[]]).
simple_statements(jeg_er(Phrase), _, [jeg_er(Phrase)-[]]).
simple_statements(kan(_, _), Notes, Statements) :-
    findall(Statement-[], ( member(declare(Class, _, Word), Notes), possibility(Class, Word, Statement) ), Statements),
    Statements \== [].
simple_statements(påstand(Clause), Notes, Statements) :-
    members([og], Clause, Clauses),
    phrase(foldl(simple, Clauses), Simple),
    maplist(with_declarations(Notes), Simple, Main),
    findall(Statement-[],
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

%   A statement about a class is itself the declaration of the words that it uses.
with_declarations(Notes, Clause, påstand(Clause)-Triples) :-
    findall(t(class(Class), Relation, Word),
            ( Clause = er(antall(_, _), _),
              member(declare(Class, Verb, Word), Notes),
              memberchk(Verb-Relation, [er-'er?', har-'har?']),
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
    foldl(fact(denne(Thing), first), Parts).
said_of(Said, antall(Quantifier, Class)) -->
    { memberchk(Quantifier, [alle, alle_de, en, ubest(_), den(pl)]), Said \== ting }, !,
    { parts(Said, Parts) },
    foldl(rule(Class), Parts).
said_of(Said, antall(bare, lik(Phrase))) --> !,
    simple(er(Phrase, Said)),
    [er(antall(bare, lik(Phrase)), Said)].
said_of(Said, Subject) --> [er(Subject, Said)].

rule(Class, ikke(Said)) --> !, [er(antall(ingen, Class), Said)].
rule(Class, Said) --> [er(antall(alle, Class), Said)].

%   fact(+Subject, +Turn, +Said): a second value in one sentence is added, as if with "også".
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
fact(Subject, Turn, Said) -->
    { Said =.. [Name|Arguments0], append(Before, [Phrase], Arguments0),
      memberchk(Name, [har, has_av, i, på, relasjon]),
      (   Phrase = antall(Quantifier, _)
      ->  memberchk(Quantifier, [alle, alle_de, den(_)]), known_members(Phrase, Each), Each \== []
      ;   members([og, både], Phrase, Each), Each = [_, _|_]
      )
    }, !,
    { findall(Part, ( member(One, Each), append(Before, [One], Arguments), Part =.. [Name|Arguments] ), Parts) },
    foldl(fact(Subject, Turn), Parts).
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

owner_fact(Value, Turn, Noun, denne(Thing)) --> !, fact(denne(Thing), Turn, verdiav(Noun, lik, Value)).
owner_fact(Value, _, Noun, Owner) --> [er(Value, detil(Noun, Owner))].
