:- encoding(utf8).
:- module(sentences, [sentence//1]).
:- use_module('../semantics/net').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/trees').
:- use_module('../semantics/world').
:- use_module(dates).
:- use_module(having).
:- use_module(noun_phrases).
:- use_module(predicates).
:- use_module(words).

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
    { Asked =.. [Kind, Class, Said], Kind \== total, conjoined([Said, Place], Placed), Question =.. [Kind, Class, Placed] }.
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

		 /*******************************
		 *        QUESTION WORDS        *
		 *******************************/

wh_question(Question) -->                               % "Hva er navnet til FILL?", "Hva er en katt?"
    ( one_of([hva, hvem, hvilke], Word) | word(hvor), word(mye), { Word = mye } ),
    verb(vær),
    request(Request),
    { what_is(Request, Word, Question) }.
wh_question(Question) -->
    wh_phrase(Kind, Number-Head, Class, Count),
    asked(Number, Head, Description0),
    { \+ ( Class == hvem, parts(Description0, [has_av(_)|_]) ) },   % "Hvem har Pus?"
    { nonvar(Count) -> with_count(Count, Description0, Description) ; Description = Description0 },
    { Asked =.. [Kind, Class, Description] },
    totalled(Asked, Question).
wh_question(hvilke(Class, rommer(Subject))) -->         % "I hvilken mappe er søknad.txt?"
    one_of([i, under, på], _),
    wh_phrase(hvilke, _, Class, _),
    verb(vær), maybe(word(det)),
    noun_phrases(_, Subject).
wh_question(Question) -->                               % "Hvor stor er X?", "Hvor høy lønn har Ola?"
    word(hvor),
    (   sense(degree(Adjective, pos)), ( verb(vær), particular(_, Owner) | { Owner = pronomen(den) } ),
        { Attribute = skala(Adjective) }
    |   ( sense(degree(_, pos)) | word(mye) ), noun(klasse(Attribute), _, bare), verb(ha), noun_phrases(_, Owner), charge(1)
    ),
    totalled(hva(antall(den(sg), detil(Attribute, Owner))), Question).
wh_question(hva(antall(den(Number), detil(Attribute, Owner)))) -->  % "Når er fødselsdatoen til Eirik?"
    word(når), verb(vær),
    noun_phrase(_, antall(den(Number), detil(Attribute, Owner))),
    { once(( link(_, Attribute, time(_), _, _) ; scale(_, Attribute, ned) ; column(_, Attribute, time, _) )) }.
wh_question(hva(antall(den(sg), detil(Attribute, Owner)))) -->      % "Når er Halvard født?"
    word(når),
    verb(vær),
    particular(_, Owner),
    ( maybe(word(sist)), event(Attribute), maybe(word(sist)) | maybe(word(fra)), { Attribute = når } ).
wh_question(Question) -->                               % "Hvor er søknad.txt?", "Hvor er Ola fra?"
    word(hvor),
    (   verb(vær), maybe(word(det)), particular(_, Subject)
    |   { Subject = pronomen(de) }
    ),
    (   { Question = hvor(Subject) }
    |   word(fra), { Question = hvilke(ting, relasjon_fra(fra, Subject)) }
    |   sense(adjective(Adjective, _)),
        { atomic_list_concat([Adjective, i], ' ', Relation), Question = hvilke(ting, relasjon_fra(Relation, Subject)) }
    ).

what_is(hva(antall(Quantifier, Class)), Word, Question) :-
    memberchk(Quantifier, [en, ubest(_)]),
    \+ ( Class = klasse(Noun), column(_, Noun, _, _), \+ source(Noun) ), !,
    Word == hva, Quantifier \== ubest(sg), Class = klasse(_),
    Question = hva_er(Class).
what_is(hva(Phrase), _, hva_er(lik(Phrase))) :- ( Phrase = navn(_, _, _) ; Phrase = en(_, _) ), !.
what_is(Question, _, Question).

%   wh_phrase(-Kind, -Number-Head, -Class, -Count): "hvilke røde biler", "hvem av dem", "hvor mange filer"
wh_phrase(hvilke, _-ting, Class, _) -->
    word(Word),
    { memberchk(Word-Anything, [hvem-hvem, hva-ting]) },
    ( among(Class) | modifiers(ting, Anything, Class), ( { Class == Anything } -> [] ; charge(1) ) ).
wh_phrase(Kind, Number-Head, Class, Count) -->
    (   word(hvilke), { Kind = hvilke }, ( sense(number(Count)) | [] )
    |   word(hvor), word(mange), { Kind = hvor_mange }
    |   word(hvor), word(mye), { Kind = hvor_mye }
    ),
    (   maybe(one_of([forskjellig, ulik], _)), nominal(0, form(Number, _), Class)
    |   among(Class)
    |   files_called(Class)
    |   { Class = utelatt }, charge(1)
    ),
    { head_words(Class, [Word|_]) -> Head = Word ; Head = ting }.

among(lik(Phrase)) --> one_of([av, blant], _), noun_phrases(_, Phrase).

%   The question word may be the object, "Hvilken telefon har Hansen?", or the subject, "Hvilken ansatt har telefon?".
asked(Number, Head, Description) -->
    verb(Verb),
    adverbs(Before),
    particular(_, Subject),
    adverbs(After),
    (   gap(Verb, Subject, Having)
    |   { Verb == vær, attribute(Head), Having = has_av(Subject) }, charge(1)       % "Hvilken type er X?"
    ),
    ( { Verb == ha, ( Head == ting ; members([og, eller], Subject, [antall(Quantifier, _)|_]), \+ definite(Quantifier), \+ attribute(Head), \+ column(_, Head, number(_), _) ) } -> charge(1) ; [] ),
    ( { Verb == ha, Head == mappe, Number == pl, names_a_file(Subject) } -> charge(1) ; [] ),
    { append(Before, After, Adverbs), adverbial(Adverbs, Having, Said) },
    later_modifiers(Head, Said, Description).
asked(_, Head, Description) -->
    maybe(sign(',')),
    verb_phrases(Head, Description).
asked(_, Head, Description) -->
    verb(vær), word(det),
    later_modifiers(Head, ting, Description).
asked(_, _, ting) -->
    charge(1).

%   "Hvilken mappe har X?" asks for its own folder, "Hvilke mapper har X?" for all that hold it.
names_a_file(en(klasse(fil), _)).
names_a_file(navn(_, _, file)).

definite(den(_)).
definite(denne(_)).

later_modifiers(Head, Description0, Description) -->
    modifier(Head, Modifier),
    { Description0 == ting -> Description1 = Modifier ; Description1 = både(Description0, Modifier) },
    later_modifiers(Head, Description1, Description).
later_modifiers(_, Description, Description) --> [].

totalled(Question, Question) --> [].
totalled(Question, total(Kind, Question)) -->
    maybe(sign(',')),
    (   ( word(til), word(sammen) | word(totalt) | word(samlet) ), { Kind = sum }
    |   ( word(i), word(gjennomsnitt) | word(gjennomsnittlig) ), { Kind = snitt }
    ).

%   A bare noun phrase asks for its members: "Pdf-filer større enn 1 MB", "antall filer", "samlet lønn for ...".
request(Question) -->
    particular(_, Phrase),
    { Phrase \= navn(_, _, nearby), \+ ( Phrase = en(klasse(Noun), _), attribute(Noun) ) },
    ( { Phrase = navn(Key, _, plain), \+ spelling(Key, _) } -> charge(3) ; [] ),
    totalled(hva(Phrase), Question).
request(hvor_mange(Class, ting)) -->
    maybe(one_of([den, det], _)), maybe(one_of([samlet, totalt], _)), word(antall), maybe(word(av)),
    nominal(0, _, Class),
    totalled(ting, _).
request(hva(antall(den(sg), detil(Attribute, Owner)))) -->          % "størrelse strand.jpg"
    noun(klasse(Attribute), _, _),
    { column(_, Attribute, _, _), attribute(Attribute) -> true },
    name(plain, Owner).
request(total(Kind, Question)) -->
    maybe(one_of([den, det], _)),
    word(Word),
    { memberchk(Word-Kind, [samlet-sum, totalt-sum, sum-sum, gjennomsnittlig-snitt, gjennomsnitt-snitt]) },
    maybe(one_of([av, på, for], _)),
    (   noun_phrase(_, Phrase), { Question = hva(Phrase) }
    |   word(antall), nominal(0, _, Class), { Question = hvor_mange(Class, ting) }
    ).

condition_fragment(verdiav(når, Order, Standard)) --> time_condition(Order, Standard).
condition_fragment(Description) --> short_predicate(ting, Description).

fragment(Description) --> condition_fragment(Description).
fragment(np(Phrase)) --> noun_phrases(_, Phrase).
fragment(Description) --> modifier(ting, Description).
fragment(Description) --> complements(vær, ting, Description), charge(1).
fragment(Description) --> complements(ha, ting, Description), charge(1).
