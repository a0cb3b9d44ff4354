:- encoding(utf8).
:- module(nb_wh_questions, [wh_question//1, request//1]).

:- use_module('../../../net/net', [link/5, spelling/2]).
:- use_module('../../../net/schema', [column/4, file_source/1, folder_source/1, source/1]).
:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/lexicon', [scale/3]).
:- use_module('../../../terms/trees', [head_words/2, members/3, parts//0, with_count/3]).
:- use_module('../../common/terminals', [charge//1, maybe//1, one_of//2, sense//1, sign//1, verb//1, word//1]).
:- use_module(modifiers, [modifier//2, modifiers//3]).
:- use_module(names, [name//2]).
:- use_module(noun_phrases, [files_called//1, noun_phrase//2, noun_phrases//2, particular//2]).
:- use_module(nouns, [nominal//3, noun//3]).
:- use_module(predicates, [adverbial/3, adverbs//1, event//1, gap//3, verb_phrases//2]).

/** <module> Questions with a question word, and bare noun phrases
*/

%!  wh_question(-Question)// is nondet.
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
    |   ( sense(degree(_, pos)) | word(mye) ),
        noun(klasse(Attribute), _, bare),
        verb(ha),
        noun_phrases(_, Owner),
        charge(1)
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
    ( { Verb == ha, rather_the_object(Subject, Number, Head) } -> charge(1) ; [] ),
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

%   "Hvem har X?", "Hvilke brukere har prosesser?"; and "Hvilke mapper har X?" asks for all that hold X,
%   where "Hvilken mappe har X?" asks for its own.
rather_the_object(_, _, ting).
rather_the_object(Phrase, _, Head) :-
    members([og, eller], Phrase, [antall(Quantifier, _)|_]),
    \+ definite(Quantifier),
    \+ ( attribute(Head) ; column(_, Head, number(_), _) ).
rather_the_object(Phrase, Number, Head) :-
    Number == pl,
    folder_source(Head),
    ( Phrase = en(klasse(Class), _), file_source(Class) ; Phrase = navn(_, _, file) ).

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

%!  request(-Question)// is nondet.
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
