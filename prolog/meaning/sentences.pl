:- encoding(utf8).
:- module(sentences, [checked_sentence//2]).

:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../net/net', [declared/4, label/1, member_of/3]).
:- use_module('../net/relevance', [owner_in/3, sort_sources/2]).
:- use_module('../net/schema', [column/4, source/1]).
:- use_module('../net/taxonomy', [above/2]).
:- use_module('../terms/trees', [conjoined/2, head_words/2, parts//0]).
:- use_module(attributes, [value_sorts/1]).
:- use_module(clauses, [checked_clause//3]).
:- use_module(definites, [default_owner/3, implied_owner/3]).
:- use_module(descriptions, [checked//4]).
:- use_module(discourse, [field/1, follow_up/2, last_question/1, referent/2]).
:- use_module(naming, [tree_sources/1]).
:- use_module(phrases, [anything/3, checked_phrase//5]).

/** <module> The meaning check of each kind of sentence
*/

asks(in(asks, none)).

%!  checked_sentence(+Tree0, -Tree)// is nondet.
checked_sentence(hvorfor, hvorfor) --> [].
checked_sentence(choice([First0, Second]), choice([First0, Second])) --> checked_sentence(First0, _).
checked_sentence(og_med(Fragment), Tree) -->
    (   { last_question(_) }
    ->  { follow_up(Fragment, Question) }, checked_sentence(Question, Tree)
    ;   [problem(no_referent(question))]
    ).
checked_sentence(spørsmål(Clause0), spørsmål(Clause)) --> checked_clause(Clause0, asks, Clause).
checked_sentence(påstand(er(jeg, lik(Name))), jeg_er(Phrase)) -->
    { Name = navn(_, _, _) }, !,
    checked_phrase(Name, any, in(tells, none), Phrase, _).
checked_sentence(påstand(Clause0), påstand(Clause)) -->
    { mapsubterms(christened, Clause0, Clause1) },
    checked_clause(Clause1, tells, Clause).
checked_sentence(samme(Left, Right), samme(Left, Right)) --> [].
checked_sentence(kan(Class, Said0), kan(Class, Said)) --> checked(Said0, [Class], in(declares, none), Said).
checked_sentence(hva_er(Class0), hva_er(Class)) --> { asks(In) }, checked(Class0, [], In, Class).
checked_sentence(hvor(Phrase0), hvor(Phrase)) -->
    { asks(In), tree_sources(Trees) },
    checked_phrase(Phrase0, prefer(Trees), In, Phrase, Sorts),
    (   { sort_sources(Sorts, [Source|_]), \+ column(Source, sti, _, _) }
    ->  [problem(meaningless(har, attribute(sti), Sorts))]
    ;   []
    ).
checked_sentence(hva(antall(_, total(Kind, Description))), Tree) --> !,
    { atom(Description) -> Class = klasse(Description) ; Class = Description },
    checked_sentence(total(Kind, hva(antall(den(pl), Class))), Tree).
checked_sentence(hva(antall(_, detil(skala(_), Amount))), Tree) -->     % "Hvor stor er omkretsen til X?"
    { Amount = antall(den(_), Described), head_words(Described, [Noun]), value_sorts([Noun]) }, !,
    checked_sentence(hva(Amount), Tree).
checked_sentence(hva(Phrase0), hva(Phrase)) -->
    { asks(In), \+ ( Phrase0 = antall(Quantifier, _), \+ lists(Quantifier) ) },
    (   { Phrase0 = antall(Quantifier, klasse(Noun)), memberchk(Quantifier, [ubest(Number), alle]), ownerless(Noun) }
    ->  { ignore(Number = pl) }, checked_phrase(antall(den(Number), klasse(Noun)), any, In, Phrase, _)
    ;   checked_phrase(Phrase0, any, In, Phrase, _)
    ).
checked_sentence(hvor_mye(Class0, Said), Tree) -->
    { Class0 = klasse(Noun) ; Class0 = detil(Noun, _) ; Class0 = part(_, Noun) },
    { with_owner(Class0, Said, Noun, sg, Owner) },
    { Asked = hva(antall(den(sg), detil(Noun, Owner))) },
    (   { Noun == plass, Owner = navn(_, _, _) ; Noun == plass, Owner = en(_, _) ; Noun == plass, Owner == jeg },
        checked_phrase(Owner, only([bruker]), in(asks, none), denne(User), _)      % a user takes up what her files do
    ->  { Files = antall(den(pl), detil(fil, denne(User))) },
        checked_sentence(total(sum, hva(antall(den(sg), detil(størrelse, Files)))), Tree)
    ;   { Owner = antall(Quantifier, _), \+ memberchk(Quantifier, [den(sg), denne(sg), en]) ; Owner = pronomen(de) }
    ->  checked_sentence(total(sum, Asked), Tree)
    ;   checked_sentence(Asked, Tree)
    ).
checked_sentence(total(Kind, Question0), Tree) -->
    (   { Question0 = hva(antall(_, Class)), ( Class = klasse(Noun) ; Class = part(_, Noun) ) }
    ->  { default_owner(Noun, pl, Owner) ; declared(Of, _, Noun, _), Owner = antall(den(pl), klasse(Of)) },
        checked_sentence(hva(antall(den(sg), detil(Noun, Owner))), Question)
    ;   checked_sentence(Question0, Question)
    ),
    { totalled(Kind, Question, Tree) }.
checked_sentence(Question0, Question) -->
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
christened(er(Subject, verdiav(navn, lik, Name)), er(Name, lik(Subject))) :-
    Subject = antall(den(sg), detil(Class, _)),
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
    ;   Said = både(has_av(Whose), Place), Noun == plass
    ->  Owner = antall(den(pl), både(klasse(fil), både(has_av(Whose), Place)))
    ;   Said == ting, ( Noun == plass -> Owner = antall(den(sg), klasse(disk)) ; implied_owner(Noun, Number, Owner) )
    ).

asked_about(utelatt, Class, Sorts) -->
    { field(Field) }, !,
    asked_about(Field, Class, Sorts).
asked_about(utelatt, Class, Sorts) --> !,
    ( asked_about(lik(pronomen(de)), Class, Sorts) | { \+ referent(de, _) }, asked_about(hvem, Class, Sorts) ).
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
