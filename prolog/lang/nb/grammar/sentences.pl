:- encoding(utf8).
:- module(nb_sentences, [sentence//1]).

:- use_module('../../../net/net', [spelling/2]).
:- use_module('../../../terms/trees', [conjoined/2, head_words/2, members/3]).
:- use_module('../../common/terminals', [charge//1, end//0, maybe//1, one_of//2, sense//1, sign//1, verb//1, word//1]).
:- use_module(dates, [time_condition//2]).
:- use_module(modifiers, [modifier//2, modifiers//3, place//1]).
:- use_module(names, [name//2]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2, particular//2]).
:- use_module(nouns, [nominal//3, noun//3]).
:- use_module(predicates, [adverbs//1, complements//3, predication//5, short_predicate//2, verb_phrases//3]).
:- use_module(series, [series//2]).
:- use_module(wh_questions, [request//1, wh_question//1]).

/** <module> Statements and questions

Word order tells them apart: a question starts with its verb or a question word.
*/

%!  sentence(-Tree)// is nondet.
sentence(Tree) --> utterance(Tree), end.

utterance(hvorfor) --> word(hvorfor), maybe(word(det)).
utterance(Question) --> wh_question(Question).
utterance(choice([spørsmål(er(Subject, Said)), spørsmål(er(Subject, ikke(Said)))])) -->
    verb(Verb), word(ikke),                             % "Har ikke Ola en hund?": JA could mean either
    subject(Head, Number, Subject),
    { Subject \= antall(alle, _) },
    predication(Verb, [], Head, Number, Said).
utterance(spørsmål(Clause)) --> series(inverted_clause, Clause), { Clause \= verken(_) }.
utterance(Definition) --> definition(Definition).
utterance(påstand(Clause)) --> series(main_clause, Clause), { Clause \= verken(_) }.
utterance(og_med(bare(Description))) -->                % "Bare pdf-filene", "Bare de som er tomme"
    word(bare),
    ( noun_phrase(_, antall(_, Description)) | fragment(Description), { Description \= np(_) } ).
utterance(Question) -->                                 % "I logg, hvor mange filer er det?"
    place(Place), maybe(sign(',')),
    wh_question(Asked),
    { Asked =.. [Kind, Class, Said],
      Kind \== total,
      conjoined([Said, Place], Placed),
      Question =.. [Kind, Class, Placed]
    }.
utterance(Question) --> request(Question).
utterance(og_med(Fragment)) -->                         % "Over 1 GB?", "I går?"
    charge(2),
    condition_fragment(Fragment).
utterance(og_med(Fragment)) -->                         % "Og Emil?", "Hva med i musikk?"
    ( word(og) | maybe(word(og)), word(hva), word(med) | word(men) | word(enn) ),
    fragment(Fragment).
utterance(og_med(np(antall(ubest(pl), Class)))) -->     % "Og hvor mange mapper?"
    word(og),
    ( word(hvilke) | word(hvor), word(mange) ),
    nominal(0, _, Class).

main_clause(er(Subject, Description)) -->
    subject(Head, Number, Subject),
    maybe(sign(',')),
    verb_phrases(Head, Number, Description).
main_clause(Clause) -->                                      % "Det er tre katter"
    word(det), verb(vær),
    existence(Clause).
main_clause(er(Subject, Place)) -->                     % "I Norge er det tre fjorder"
    place(Place), verb(vær), word(det),
    existence(er(Subject, ting)).

inverted_clause(Clause) -->
    verb(Verb),
    (   { Verb == vær }, word(det), existence(Clause)
    |   adverbs(Adverbs),
        subject(Head, Number, Subject0),
        {   Adverbs == [ikke], Subject0 = antall(alle, Class)
        ->  Subject = antall(ikke_alle, Class), Before = []
        ;   Subject = Subject0, Before = Adverbs
        },
        maybe(sign(',')),
        predication(Verb, Before, Head, Number, First),
        (   { Description = First }
        |   maybe(sign(',')), one_of([og, men, eller], Word), verb_phrases(Head, Number, Second),
            { Word == eller -> Description = eller(First, Second) ; Description = både(First, Second) }
        ),
        { Clause = er(Subject, Description) }
    ).

subject(Head, Number, Subject) -->
    particular(Number, Subject),
    (   { members([og, både, eller], Subject, Members),
          member(antall(ubest(Found), _), Members),
          ( Found == sg ; memberchk(navn(_, _, _), Members) )
        }
    ->  charge(4)                               % in "Sult og Pan er bøker", Sult is a name
    ;   []
    ),
    { Subject = antall(_, Description), head_words(Description, [Word|_]) -> Head = Word ; Head = ting }.

existence(er(Subject, Description)) -->
    adverbs(Adverbs),
    noun_phrases(_, Phrase),
    (   { Phrase = antall(Quantifier, Class), Class \= lik(_) }
    ->  { memberchk(Quantifier, [en, ubest(_)]) -> Some = antall(noen, Class) ; Some = Phrase },
        { Description = ting }
    ;   modifiers(ting, ting, Description), { Some = Phrase }
    ),
    { memberchk(ikke, Adverbs) -> Some = antall(noen, Denied), Subject = antall(ingen, Denied) ; Subject = Some }.

definition(samme(Left, Right)) -->                      % "Kar er det samme som mann"
    term(Left), verb(vær), word(det), word(samme), word(som), term(Right),
    { functor(Left, Kind, _), functor(Right, Kind, _) ; Left \= navn(_, _, _), Right \= navn(_, _, _) }.
definition(kan(Class, Description)) -->                 % "Katter kan være sultne", "En elev kan ha klasse"
    maybe(one_of([en, alle, noen], _)),
    noun(klasse(Class), _, bare),
    verb(kan), verb(Verb),
    complements(Verb, ting, Description).

term(klasse(Word)) --> maybe(word(en)), noun(klasse(Word), Number, bare), ( { Number == pl } -> charge(1) ; [] ).
term(egenskap(Word)) --> sense(adjective(Word, _)).
term(Name) --> name(plain, Name), ( { Name = navn(Key, _, _), spelling(Key, _) } -> [] ; charge(2) ).

condition_fragment(verdiav(når, Order, Standard)) --> time_condition(Order, Standard).
condition_fragment(Description) --> short_predicate(ting, Description).

fragment(Description) --> condition_fragment(Description).
fragment(np(Phrase)) --> noun_phrases(_, Phrase).
fragment(Description) --> modifier(ting, Description).
fragment(Description) --> complements(vær, ting, Description), charge(1).
fragment(Description) --> complements(ha, ting, Description), charge(1).
