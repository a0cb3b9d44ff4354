:- encoding(utf8).
:- module(meaning, [meaning/3]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../answer/planner', [machine_values/3]).
:- use_module(attributes).
:- use_module(descriptions).
:- use_module(discourse).
:- use_module(naming).
:- use_module(net).
:- use_module(phrases).
:- use_module(places).
:- use_module(relevance).
:- use_module(taxonomy).
:- use_module(trees).
:- use_module(world).

/** <module> The meaning check of a sentence

The tree that comes out has no name, pronoun or vague attribute left. It is what
`understood` says back, and what the logic is made from.
*/

%!  meaning(+Tree0, -Tree, -Notes) is semidet.
%   Gives the first interpretation without a problem, or else the first with one.
%   Tree is choice(Trees) if a name fits several things.
meaning(Tree0, Tree, Notes) :-
    First = first(none),
    (   limit(200, interpretation(Tree0, Tree, Notes)),
        (   memberchk(problem(Problem), Notes)
        ->  keep_problem(First, Problem, Tree0, Notes),
            fail
        ;   true
        )
    ->  true
    ;   First = first(Tree-Notes)
    ).

%   "hvem" is tried on the taught things first, but that is seldom the complaint to make.
keep_problem(First, meaningless(_, _, Sorts), _, _) :-          % then the name was never to be sought among files
    First = first(Tree-[problem(not_found(Name, Sources0))|_]),
    tree_sources(Sorts), !,
    subtract(Sources0, Sorts, Sources),
    nb_setarg(1, First, Tree-[problem(not_found(Name, Sources))]).
keep_problem(First, Problem, Tree, Notes) :-
    (   (   First = first(none)
        ;   First = first(_-Old), memberchk(problem(meaningless(_, _, Sorts)), Old), Sorts == [taught]
        ;   First = first(_-Old), memberchk(problem(meaningless(_, _, _)), Old), Problem = not_found(_, [mappe])
        )
    ->  include(subsumes_term(problem(_)), Notes, Problems),
        nb_setarg(1, First, Tree-Problems)
    ;   true
    ).

interpretation(Tree0, Tree, Notes) :-
    phrase(sentence(Tree0, Tree1), Notes1),
    (   memberchk(problem(_), Notes1)
    ->  Tree = Tree1, Notes = Notes1
    ;   sub_term(Open, Tree1), open_name(Open)
    ->  settled_name(Open, Tree1, Tree, Again),
        append(Again, Notes1, Notes)
    ;   placed(Tree1, Tree), Notes = Notes1
    ).

open_name(Phrase) :- compound(Phrase), ( Phrase = sought(_, _) ; Phrase = several(_, _) ).

%   A search that was put off. What it finds is checked again, now that its class is known.
settled_name(Open, Tree0, Tree, Notes) :-
    matches(Open, Things),
    (   Things == []
    ->  Open = sought(Name, Sources),
        Tree = Tree0, Notes = [problem(not_found(Name, Sources))]
    ;   ( Things = [_] ; takes_every_match(Tree0, Subject), Subject == Open )
    ->  findall(denne(Thing), member(Thing, Things), Each),
        series(eller, Each, Phrase),
        substituted(Open, Phrase, Tree0, Tree1),
        interpretation(Tree1, Tree, Notes)
    ;   findall(Tree1, ( member(Thing, Things), substituted(Open, denne(Thing), Tree0, Tree1) ), Trees),
        Tree = choice(Trees), Notes = []
    ).

matches(several(_, Things), Things).
matches(sought(navn(_, Text, _), Sources), Things) :-
    findall(Thing, ( member(Source, Sources), look_up(Source, Text, true, Some), member(Thing, Some) ), Things).

takes_every_match(hvor(Subject), Subject).
takes_every_match(hva(Subject), Subject).
takes_every_match(spørsmål(er(Subject, ting)), Subject).

		 /*******************************
		 *           SENTENCES          *
		 *******************************/

asks(in(asks, none)).

sentence(hvorfor, hvorfor) --> [].
sentence(choice([First0, Second]), choice([First0, Second])) --> sentence(First0, _).
sentence(og_med(Fragment), Tree) -->
    (   { last_question(_) }
    ->  { follow_up(Fragment, Question) }, sentence(Question, Tree)
    ;   [problem(no_referent(question))]
    ).
sentence(spørsmål(Clause0), spørsmål(Clause)) --> checked_clause(Clause0, asks, Clause).
sentence(påstand(er(jeg, lik(Name))), jeg_er(Phrase)) -->
    { Name = navn(_, _, _) }, !,
    checked_phrase(Name, any, in(tells, none), Phrase, _).
sentence(påstand(Clause0), påstand(Clause)) -->
    { mapsubterms(christened, Clause0, Clause1) },
    checked_clause(Clause1, tells, Clause).
sentence(samme(Left, Right), samme(Left, Right)) --> [].
sentence(kan(Class, Said0), kan(Class, Said)) --> checked(Said0, [Class], in(declares, none), Said).
sentence(hva_er(Class0), hva_er(Class)) --> { asks(In) }, checked(Class0, [], In, Class).
sentence(hvor(Phrase0), hvor(Phrase)) -->
    { asks(In), tree_sources(Trees) },
    checked_phrase(Phrase0, prefer(Trees), In, Phrase, Sorts),
    (   { sort_sources(Sorts, [Source|_]), \+ column(Source, sti, _, _) }
    ->  [problem(meaningless(har, attribute(sti), Sorts))]
    ;   []
    ).
sentence(hva(antall(_, total(Kind, Description))), Tree) --> !,
    { atom(Description) -> Class = klasse(Description) ; Class = Description },
    sentence(total(Kind, hva(antall(den(pl), Class))), Tree).
sentence(hva(antall(_, detil(skala(_), Amount))), Tree) -->     % "Hvor stor er omkretsen til X?"
    { Amount = antall(den(_), Described), head_words(Described, [Noun]), value_sorts([Noun]) }, !,
    sentence(hva(Amount), Tree).
sentence(hva(Phrase0), hva(Phrase)) -->
    { asks(In), \+ ( Phrase0 = antall(Quantifier, _), \+ lists(Quantifier) ) },
    (   { Phrase0 = antall(Quantifier, klasse(Noun)), memberchk(Quantifier, [ubest(Number), alle]), ownerless(Noun) }
    ->  { ignore(Number = pl) }, checked_phrase(antall(den(Number), klasse(Noun)), any, In, Phrase, _)
    ;   checked_phrase(Phrase0, any, In, Phrase, _)
    ).
sentence(hvor_mye(Class0, Said), Tree) -->
    { Class0 = klasse(Noun) ; Class0 = detil(Noun, _) ; Class0 = part(_, Noun) },
    { with_owner(Class0, Said, Noun, sg, Owner) },
    { Asked = hva(antall(den(sg), detil(Noun, Owner))) },
    (   { Noun == plass, Owner = navn(_, _, _) ; Noun == plass, Owner = en(_, _) ; Noun == plass, Owner == jeg },
        checked_phrase(Owner, only([bruker]), in(asks, none), denne(User), _)      % a user takes up what her files do
    ->  sentence(total(sum, hva(antall(den(sg), detil(størrelse, antall(den(pl), detil(fil, denne(User))))))), Tree)
    ;   { Owner = antall(Quantifier, _), \+ memberchk(Quantifier, [den(sg), denne(sg), en]) ; Owner = pronomen(de) }
    ->  sentence(total(sum, Asked), Tree)
    ;   sentence(Asked, Tree)
    ).
sentence(total(Kind, Question0), Tree) -->
    (   { Question0 = hva(antall(_, Class)), ( Class = klasse(Noun) ; Class = part(_, Noun) ) }
    ->  { default_owner(Noun, pl, Owner) ; declared(Of, _, Noun, _), Owner = antall(den(pl), klasse(Of)) },
        sentence(hva(antall(den(sg), detil(Noun, Owner))), Question)
    ;   sentence(Question0, Question)
    ),
    { totalled(Kind, Question, Tree) }.
sentence(Question0, Question) -->
    { Question0 =.. [Kind, Class0, Said0], memberchk(Kind, [hvilke, hvor_mange]), asks(In) },
    (   { ( Class0 = klasse(Noun) ; Class0 = part(_, Noun) ), ownerless(Noun), \+ sub_term(has_av(_), Said0) }
    ->  { Kind == hvor_mange, \+ column(maskin, Noun, _, _) -> Number = pl ; member(Number, [sg, pl]) },
        { with_owner(klasse(Noun), Said0, Noun, Number, Owner) },
        checked(detil(Noun, Owner), [], In, detil(Attribute, Checked)),
        { Question =.. [Kind, klasse(Attribute), has_av(Checked)] }
    ;   { Class0 == ting, Said0 = i(Place) }                    % "Hva er i X?" is one level
    ->  asked_about(Class0, Class, Sorts),
        { Sorts == [taught] -> Said1 = Said0 ; Said1 = direkte_i(Place) },
        checked(Said1, Sorts, In, Said),
        { Question =.. [Kind, Class, Said] }
    ;   asked_about(Class0, Class, Sorts0),
        { head_words(Said0, Heads), ( Sorts0 == [taught], Heads \== [] -> Sorts = Heads ; Sorts = Sorts0 ) },
        checked(Said0, Sorts, In, Said),
        { Question =.. [Kind, Class, Said] },
        (   { Kind == hvor_mange, member(Head, Sorts), source(Head), sub_term(Each, Said), compound(Each),
              Each =.. [Relation, antall(alle, _)], memberchk(Relation, [has_av, i])
            }
        ->  [problem(unsupported)]              % "Hvor mange filer har hver mappe?" is many questions
        ;   []
        )
    ).

%   "en hund som har navn Fido" is the dog Fido, unless navn is an attribute of dogs.
christened(har(antall(en, både(klasse(Class), verdiav(navn, lik, Name)))), har(en(klasse(Class), Name))) :-
    goes_by_its_name(Class, Name).
christened(er(antall(den(sg), detil(Class, Owner)), verdiav(navn, lik, Name)), er(Name, lik(antall(den(sg), detil(Class, Owner))))) :-
    goes_by_its_name(Class, Name).

goes_by_its_name(Class, navn(_, _, _)) :- \+ ( declared(Owner, _, navn, _), above(Class, Owner) ).

lists(Quantifier) :- memberchk(Quantifier, [alle, alle_de, noen, en, ubest(_), den(_), denne(_), bare]).

%   A column of the machine's that nobody has been taught to have.
ownerless(Noun) :- column(_, Noun, _, _), \+ source(Noun), \+ label(Noun), \+ member_of(_, Noun, _), !.

with_owner(detil(_, Owner), ting, _, _, Owner).
with_owner(Class, Said, Noun, Number, Owner) :-
    Class \= detil(_, _),
    (   Said = has_av(Owner) -> true
    ;   Said = i(Place) -> owner_in(Noun, Place, Owner)
    ;   Said = på(Owner) -> true
    ;   Said = både(has_av(jeg), has_av(Owner)) -> true
    ;   Said = både(has_av(Whose), Place), Noun == plass -> Owner = antall(den(pl), både(klasse(fil), både(has_av(Whose), Place)))
    ;   Said == ting, ( Noun == plass -> Owner = antall(den(sg), klasse(disk)) ; implied_owner(Noun, Number, Owner) )
    ).

asked_about(utelatt, Class, Sorts) --> !,
    asked_about(lik(pronomen(de)), Class, Sorts).
asked_about(Class0, Class, Sorts) -->
    { asks(In), parts(Class0, Parts) },
    (   { head_words(Class0, []), \+ memberchk(lik(_), Parts) }
    ->  { ( selectchk(hvem, Parts, Others) -> Word = hvem ; Word = ting, Others = Parts ),
          conjoined(Others, Rest0),
          anything(Word, Any, Sorts)
        },
        checked(Rest0, Sorts, In, Rest),
        { conjoined([Any, Rest], Class) }
    ;   checked_phrase(antall(alle, Class0), any, In, antall(_, Class), Sorts)
    ).

totalled(sum, hvor_mange(Class, Said), hvor_mange(Class, Said)) :- !.
totalled(Kind, total(_, Question), total(Kind, Question)) :- !.
totalled(Kind, hva(antall(_, detil(Noun, Owner))), total(Kind, hva(antall(den(sg), detil(Noun, Owner))))) :- !.
totalled(Kind, Question, total(Kind, hva(antall(den(sg), detil(Noun, Owner))))) :-
    Question =.. [_, Class, Said],
    ( Class = klasse(Noun), Said = has_av(Owner) ; Class = detil(Noun, Owner), Said == ting ), !.

		 /*******************************
		 *            CLAUSES           *
		 *******************************/

checked_clause(Series, Mode, Checked) -->
    { Series =.. [Conjunction0, Left, Right], memberchk(Conjunction0-Conjunction, [og-og, både-og, eller-eller]) }, !,
    checked_clause(Left, Mode, First),
    { Right = er(pronomen(Pronoun), Said), Pronoun \== de, First = er(denne(Thing), _) -> Next = er(denne(Thing), Said) ; Next = Right },
    checked_clause(Next, Mode, Second),
    { Checked =.. [Conjunction, First, Second] }.
checked_clause(er(Subject, Said), asks, Clause) -->
    { may_be_absent(Subject, Said, Present) }, !,
    checked_clause(er(Present, Said), asks, Clause).
checked_clause(er(Subject0, Said), asks, Clause) -->
    { may_not_exist(Subject0, Said, Name, Class), \+ taught_name(Name, _) }, !,
    (   { Said == ting -> Wanted = any ; Wanted = prefer([Class]) },
        { phrase(checked_phrase(Subject0, Wanted, in(asks, none), Subject, _), []), Clause = er(Subject, Said) }
    |   { Name \= navn(_, _, nearby), naming_column(Class, Name, Attribute, Value) },
        checked_clause(er(antall(noen, både(klasse(Class), verdiav(Attribute, lik, Value))), ting), asks, Clause)
    ).
checked_clause(er(Subject0, Said0), Mode, Clause) -->
    { Mode == asks -> true ; parts(Said0, Parts), \+ memberchk(slag(_, _), Parts) },    % a new class, not a type
    { head_words(Said0, Heads),
      sort_sources(Heads, Sources),
      ( Sources == [] -> Wanted = any ; Wanted = prefer(Sources) ),
      ( Mode == tells, general(Subject0) -> Inner = declares ; Inner = Mode )
    },
    checked_phrase(Subject0, Wanted, in(Inner, none), Subject, Sorts0),
    (   { Subject = antall(den(_), detil(Attribute, Owner)), as_value(Said0, Attribute, Having) }
    ->  checked_clause(er(Owner, Having), Mode, Clause)
    ;   { Mode == tells, Said0 = lik(navn(_, _, Style)) }          % two names are two things
    ->  { Style \== plain, Clause = er(Subject, Said0) },
        [problem(unlearnable)]
    ;   { Mode == tells, Subject = og(_, _) }
    ->  { members([og], Subject, Each) },
        foldl(said_of(Said0), Each, [Said|_]),
        { Clause = er(Subject, Said) }
    ;   { Mode == tells, \+ general(Subject0), Said0 \= ikke(_) -> with_classes(Sorts0, Heads, Sorts) ; Sorts = Sorts0 },
        { Subject = en(_, Named) -> Whose = Named ; Whose = Subject },
        checked(Said0, Sorts, in(Inner, Whose), Said),
        { Clause = er(Subject, Said) }
    ).

said_of(Said0, Subject, Said) --> checked_clause(er(Subject, Said0), tells, er(_, Said)).

general(antall(Quantifier, _)) :- \+ memberchk(Quantifier, [den(sg), denne(_)]).
general(og(First, _)) :- general(First).

with_classes(Sorts0, Heads, Sorts) :-
    partition(atom, Sorts0, Own, Thing),
    append(Heads, Own, All),
    narrowest(All, Classes),
    append(Thing, Classes, Sorts).

%   "Er det X?" and "Er X en bruker?" are answered NEI, not refused, when there is no X.
may_not_exist(en(klasse(Class), Name), ting, Name, Class) :- source(Class), Name = navn(_, _, _).
may_not_exist(Name, ting, Name, fil) :- source(fil), Name = navn(_, _, Style), memberchk(Style, [file, quoted]).
may_not_exist(Name, klasse(Class), Name, Class) :- source(Class), Name = navn(_, _, _).

naming_column(Source, navn(_, Text, number), Attribute, verdi(Number)) :-
    memberchk(Source-Attribute, [prosess-pid, port-nummer]), !,
    atom_number(Text, Number).
naming_column(Source, Name, Attribute, Name) :-
    Name = navn(_, Text, _),
    ( sub_atom(Text, _, _, _, /) -> Attribute = sti ; Attribute = navn ),
    column(Source, Attribute, _, _).

%   A process that is not there is not aktiv; it is no mistake to ask.
may_be_absent(Subject, Said, antall(Quantifier, både(klasse(Source), verdiav(Attribute, lik, Value)))) :-
    ( Said = egenskap(Property), Quantifier = noen ; Said = ikke(egenskap(Property)), Quantifier = alle ),
    memberchk(Source-Property, [prosess-aktiv, port-åpen, kommando-installert]),
    source(Source),
    ( Subject = en(klasse(Source), Name) -> true ; Subject = Name, Name = navn(_, _, _), \+ taught_name(Name, _) ),
    Name = navn(_, Text, Style), Style \== nearby,
    (   Source == prosess, Style \== number, look_up(Source, Text, false, [Thing|_])
    ->  machine_values(same(Thing), value(navn), [text(Key, Found)|_]),
        Attribute = navn, Value = verdi(text(Key, Found))
    ;   naming_column(Source, Name, Attribute, Value)
    ).
