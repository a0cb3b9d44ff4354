:- encoding(utf8).
:- module(sentences, [checked_sentence//2]).

:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../net/net', [declared/4, member_of/3, takes_part/4]).
:- use_module('../net/schema',
              [ column/4, file_source/1, folder_source/1, numbered_source/1, refers_to/2, role/3, several/2, source/1,
                start_place/1, trait/2, tree_source/1
              ]).
:- use_module('../net/sources', [machine_class/1, machine_noun/1]).
:- use_module('../net/taxonomy', [above/2]).
:- use_module('../terms/trees', [head_of/2, head_words/2, members/3, ranks/1, series/3]).
:- use_module(clauses, [checked_clause//3]).
:- use_module(descriptions, [checked//4, known_word//2]).
:- use_module(discourse, [follow_up/2, last_question/1]).
:- use_module(grouping, [checked_group//2]).
:- use_module(naming, [full_name/3]).
:- use_module(phrases, [checked_phrase//5]).
:- use_module(requests, [how_much//3, placed_phrase//2, total//3, what//2, which//4]).

/** <module> The meaning check of each kind of sentence
*/

%!  checked_sentence(+Tree0, -Tree)// is nondet.
checked_sentence(hvorfor, hvorfor) --> [].
checked_sentence(emner, emner) --> [].
checked_sentence(om(Word), om(Word)) --> { Word \= hva(_) }.
checked_sentence(om(hva(Phrase0)), om(hva(Phrase))) --> checked_phrase(Phrase0, any, in(asks, none), Phrase, _).
checked_sentence(choice([First0, Second]), choice([First0, Second])) --> checked_sentence(First0, _).
checked_sentence(og_med(has_av(antall(noen, ting))), Tree) -->          % "Av hva?", after "Er port 80 opptatt?"
    { last_question(spørsmål(er(Subject, egenskap(_)))), ( Subject = denne(the(Source, _)) ; head_of(Subject, Source) ),
      column(Source, Agent, Type, _), refers_to(Type, Agent), trait(Agent, agent)
    }, !,
    checked_sentence(hvilke(klasse(Agent), has_av(Subject)), Tree).
checked_sentence(hvilke(klasse(Agent), ting), Tree) -->                 % "Hvilken prosess er det?", likewise
    { numbered_source(Agent), last_question(spørsmål(er(Subject, egenskap(_)))),
      ( Subject = denne(the(Source, _)) ; head_of(Subject, Source) ), numbered_source(Source), Source \== Agent,
      column(Source, Agent, _, _)
    }, !,
    checked_sentence(hvilke(klasse(Agent), has_av(Subject)), Tree).
checked_sentence(hvilke(Word, ting), Tree) -->                          % "Hvilke da?", after JA
    { memberchk(Word, [ting, hvem, utelatt]), last_question(spørsmål(er(Subject, Said))) },
    (   { Subject = antall(Some, Class), memberchk(Some, [noen, en, minst(_)]), Word \== ting }
    ->  checked_sentence(hvilke(Class, Said), Tree)
    ;   { Word \== utelatt }, checked_sentence(og_med(has_av(antall(noen, ting))), Tree)
    ).
checked_sentence(og_med(Fragment), Tree) -->
    (   { follow_up(Fragment, Question) }, checked_sentence(Question, Tree)
    |   { Fragment = np(antall(den(sg), klasse(Noun))), once(column(_, Noun, _, _)) },   % "Hva med minnet?"
        checked_sentence(hva(antall(den(sg), klasse(Noun))), Tree)
    |   { Fragment = np(Own), Own = antall(den(_), detil(_, jeg)) },             % "Og skallet mitt?"
        checked_sentence(hva(Own), Tree)
    |   { \+ last_question(_) }, [problem(no_referent(question))]
    ).
checked_sentence(hva(antall(nøyaktig(Count), klasse(Noun))), Tree) -->  % "20 linjer", after the last ten
    { last_question(Last), sub_term(klasse(Noun), Last), sub_term(topp(_, _, _), Last) }, !,
    checked_sentence(og_med(topp(opp, Count, rekke)), Tree).
checked_sentence(spørsmål(er(eller(One, Other), Said)), Tree) -->       % "Er A eller B størst?" asks which
    { ranks(Said) }, !,
    which(hvilke, lik(eller(One, Other)), Said, Tree).
checked_sentence(spørsmål(Clause0), Tree) -->
    checked_clause(Clause0, asks, Clause),
    { which_value(Clause, Value) -> Tree = hva(Value) ; Tree = spørsmål(Clause) }.
checked_sentence(påstand(er(jeg, Said)), jeg_er(Phrase)) -->
    { ( Said = lik(Name) ; Said = verdiav(navn, lik, Name) ), Name = navn(_, _, _) }, !,
    checked_phrase(Name, any, in(tells, none), Phrase, _).
checked_sentence(påstand(Clause0), påstand(Clause)) -->
    { mapsubterms(christened, Clause0, Clause1) },
    checked_clause(Clause1, tells, Clause),
    ( { called_like_a_file(Clause1) } -> [problem(unlearnable)] ; [] ).
checked_sentence(rettet(Clause0), Tree) -->
    checked_sentence(påstand(Clause0), Checked),
    { Checked = påstand(Clause) -> Tree = rettet(Clause) ; Tree = Checked }.
checked_sentence(hvis(Condition0, Consequence0), hvis(Condition, Consequence)) -->
    checked_clause(Condition0, tells, Condition),
    checked_clause(Consequence0, tells, Consequence).
checked_sentence(likeverdig(One0, Other0), likeverdig(One, Other)) -->
    checked_sentence(hvis(One0, Other0), hvis(One, Other)).
checked_sentence(betyr(Wording, Frames), betyr(Wording, Frames)) --> [].
checked_sentence(fortalt(Classes), fortalt(Classes)) --> foldl(known_class, Classes).
checked_sentence(glem(Tree0), glem(Tree)) --> checked_sentence(Tree0, Tree).
checked_sentence(per_hver(Question0), per_hver(Question)) --> checked_sentence(Question0, Question).
checked_sentence(i_takt(Unit, Question0), i_takt(Unit, Question)) --> checked_sentence(Question0, Question).
checked_sentence(i_enhet(Unit, Question0), Tree) -->                    % the machine's amounts have their own units
    checked_sentence(Question0, Question),
    {   sub_term(Part, Question), compound(Part),
        ( Part = the(_, _) ; Part = sought(_, _) ; Part = klasse(Noun), machine_noun(Noun) )
    ->  Tree = Question
    ;   Tree = i_enhet(Unit, Question)
    }.
checked_sentence(samme(Left, Right), samme(Left, Right)) --> [].
checked_sentence(kan(Class, Said0), kan(Class, Said)) --> checked(Said0, [Class], in(declares, none), Said).
checked_sentence(hva_er(Class0), hva_er(Class)) --> checked(Class0, [], in(asks, none), Class).
checked_sentence(Question, hva(antall(den(sg), detil(Path, denne(Here))))) -->
    { asks_where_i_am(Question), start_place(Here), Here = the(Folder, _), role(Folder, path, Path) }, !.
checked_sentence(hvor(antall(den(Number), detil(Attribute, Owner))), Tree) -->  % "Hvor er hjemmemappen min?"
    { folder_source(Folder), column(Source, Attribute, ref(Folder), _), \+ tree_source(Source) }, !,
    what(antall(den(Number), detil(Attribute, Owner)), Tree).
checked_sentence(hvor(Phrase0), hvor(Phrase)) --> placed_phrase(Phrase0, Phrase).
checked_sentence(Question, Tree) --> checked_group(Question, Tree).
checked_sentence(hva(Phrase), Tree) --> what(Phrase, Tree).
checked_sentence(hvor_mye(Class, Said), Tree) --> how_much(Class, Said, Tree).
checked_sentence(total(Kind, Question), Tree) --> total(Kind, Question, Tree).
checked_sentence(hvilke(Class, Said), Tree) --> which(hvilke, Class, Said, Tree).
checked_sentence(hvor_mange(Class, Said), Tree) --> which(hvor_mange, Class, Said, Tree).

known_class(Class) --> known_word(Class, in(asks, none)), ( { machine_class(Class) } -> [problem(unsupported)] ; [] ).

%   "Eies feil.log av root eller daemon?" asks who.
which_value(er(denne(the(Source, Key)), verdiav(Attribute, lik, eller(_, _))), antall(den(sg), Value)) :-
    column(Source, Attribute, ref(_), _),
    \+ several(Source, Attribute),
    Value = detil(Attribute, denne(the(Source, Key))).

%   "Bilen min er en Volvo"
called_like_a_file(er(_, både(klasse(File), verdiav(navn, lik, navn(_, _, proper))))) :- file_source(File).

asks_where_i_am(hvor(jeg)).
asks_where_i_am(hvilke(klasse(Folder), rommer(jeg))) :- folder_source(Folder).

%   "en hund som har navn Fido" is the dog Fido, unless navn is an attribute of dogs.
christened(Said0, Said) :-
    Said0 =.. [Relation|Arguments0], memberchk(Relation, [har, i, på, relasjon, ledd]),
    append(Before, [antall(en, både(klasse(Class), verdiav(navn, lik, Name)))], Arguments0),
    goes_by_its_name(Class, Name),
    append(Before, [en(klasse(Class), Name)], Arguments), Said =.. [Relation|Arguments].
christened(har(antall(nøyaktig(Count), både(klasse(Class), verdiav(navn, lik, Names)))), har(Things)) :-
    members([og], Names, Each), length(Each, Count),
    maplist(goes_by_its_name(Class), Each),
    findall(en(klasse(Class), Name), member(Name, Each), Members),
    series(og, Members, Things).
christened(er(Subject, verdiav(navn, lik, Name)), er(Name, lik(Subject))) :-
    Subject = antall(den(sg), Description),
    memberchk(Description, [detil(Class, _), både(klasse(Class), i(_))]),
    goes_by_its_name(Class, Name).
christened(er(antall(den(sg), klasse(Class)), verdiav(navn, lik, Name)), er(Name, klasse(Class))) :-
    \+ member_of(_, Class, _), \+ source(Class),
    goes_by_its_name(Class, Name).
christened(er(Subject, Became), er(Subject, både(Class, Became))) :-     % who "ble medlem i 2009" is one
    Became = gjør(verb(bli, _), subjekt, Slots), memberchk(ledd(objekt, antall(Some, Class)), Slots),
    memberchk(Some, [en, ubest(_)]).
christened(er(Surname, Said), er(denne(Thing), Said)) :-                 % but "Guyana er et land" names a new one
    head_words(Said, []),
    full_name(Surname, last, Thing),
    Thing = name(Key, _), takes_part(Key, _, Slots, _), memberchk(subjekt-Key, Slots), !.

goes_by_its_name(Class, navn(_, _, _)) :- \+ ( declared(Owner, _, navn, _), above(Class, Owner) ).
