:- encoding(utf8).
:- module(wh_questions, [wh_question//2, totalled//2, later_modifiers//3]).

:- use_module('../../../net/net', [label_unit/2, link/5, member_of/3, promised_noun/1]).
:- use_module('../../../net/schema',
              [ column/4, file_source/1, folder_source/1, item_source/2, role/3, several/2, source/1, trait/2,
                user_source/1, whole_source/1
              ]).
:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/lexicon', [measure/2, scale/3, unit/3]).
:- use_module('../../../terms/trees',
              [acts/1, adverbial/3, conjoined/2, head_of/2, head_words/2, members/3, parts//0, ranks/1, with_count/3]).
:- use_module('../frame_meaning', [gap_value/4]).
:- use_module('../own_rules', [own//1]).
:- use_module('../riding', [ridden/3]).
:- use_module('../terminals',
              [ charge//1, charge_if//2, end//0, marked//2, maybe//1, mentions//1, next_word//0, next_word//1,
                one_of//2, sense//1, sign//1, verb//1, word//1, written//1, written_as//1
              ]).
:- use_module(amount_questions, [amount_question//2]).
:- use_module(amounts, [for_each_unit//1]).
:- use_module(being, [event//1]).
:- use_module(degrees, [comparative//2]).
:- use_module(grants, [may_do//2]).
:- use_module(modifiers, [after_the_verb//2, modifier//2, modifiers//3]).
:- use_module(noun_phrases,
              [files_called//1, noun_phrase//2, noun_phrases//2, others//2, particular//2, running_as//1]).
:- use_module(nouns, [kernel//3, nominal//3, noun//3]).
:- use_module(places, [place//1]).
:- use_module(predicates, [verb_phrases//2, with_object_gap//4]).
:- use_module(requests, [request//1]).
:- use_module(roles, [filled//5]).
:- use_module(series, [list//2]).
:- use_module(verbs, [is_phrase/1, nexus//4, no_subject//1, subject//1]).

/** <module> Questions with a question word

Order is `main`, or `embedded` for one that follows "vet du" or the like.
*/

%!  wh_question(+Order, -Question)// is nondet.
wh_question(Order, Question) --> own(set_question(Order, Question)).
wh_question(_, hvilke(lik(Among), Best)) -->                            % "Hvilken er størst, A eller B?"
    mentions([eller]),
    one_of([hvilke, hva, hvem], _), ( [] | noun(_, sg, bare) | sense(number(1)) ),
    ( verb_phrases(ting, Best), { ranks(Best) } | verb(vær), winner_of_two(Best) ),
    maybe(sign(_)), list(particular(sg), Among), { Among = eller(_, _) }.
wh_question(_, hvilke(utelatt, Best)) -->
    one_of([hvilke, hvem], _), maybe(sense(number(1))), verb(vær), winner_of_two(Best), \+ \+ end.
wh_question(_, hvilke(Among, Best)) -->                                 % "Which of them is older?"
    one_of([hvilke, hvem], _), maybe(sense(number(1))), among(Among),
    (   verb(vær), winner_of_two(Best)
    |   verb(ha), written(more), noun(Class, pl, bare), { Best = topp(opp, 1, antall(Class)) }
    ),
    \+ \+ end.
wh_question(Order, hvilke(ting, både(direkte_i(Place), ikke(lik(pronomen(den)))))) -->   % "Hva mer ligger der?"
    word(hva), one_of([annen, mer], _), { folder_source(_) },
    nexus(Order, maybe(one_of([det, der], _)), [], core(vær)), place(i(Place)).
wh_question(Order, hvor_mye(klasse(plass), has_av(pronomen(de)))) -->   % "Hvor mye blir det til sammen?"
    word(hvor), word(mye), { file_source(_) },
    (   nexus(Order, one_of([det, denne, de], _), [], core(vær)), maybe(word(på)), summed(_, total(sum, _))
    |   written(gjør), word(dem), written(add), word(opp), word(til)
    ),
    \+ \+ end.
wh_question(Order, hvilke(Any, topp(opp, 1, Measure))) -->              % "Hva bruker mest?", "Hva tar plass?"
    word(Word), { memberchk(Word-Any, [hva-ting, hvem-hvem]), file_source(_) },
    nexus(Order, no_subject(_), [], frames(Stem, active)), { memberchk(Stem, [bruk, ta]) },
    maybe(word(opp)),
    (   word(mest), { Measure = mye }
    |   ( [] | word(så), word(mye) | word(alle), maybe(one_of([den, min], _)) ), written(plass), { Measure = plass }
    ),
    \+ \+ end.
wh_question(Order, Question) -->                        % "Hva er navnet til FILL?", "Hva er en katt?"
    ( one_of([hva, hvem, hvilke], Word) | word(hvor), one_of([mye, mange], Word) ),
    nexus(Order, request(Request), [], core(vær)),
    { what_is(Request, Word, Question) }.
wh_question(Order, hva(antall(den(sg), detil(Type, File)))) -->         % "Hva slags fil er X?"
    \+ \+ ( next_word, marked(slag, _) ), word(hvilke), maybe(written(type)), noun(klasse(Files), sg, bare),
    { role(Files, extension, Type) }, nexus(Order, one_or_it(File), [], core(vær)).
wh_question(Order, hvilke(klasse(Type), has_av(antall(den(pl), Files)))) -->     % "Hva slags filer ligger her?"
    \+ \+ ( next_word, marked(slag, _) ), word(hvilke), noun(klasse(File), pl, bare), { role(File, extension, Type) },
    asked(Order, thing(File), pl, Said), { conjoined([klasse(File), Said], Files) }.
wh_question(Order, hva(Line)) -->                                       % "Hva står på første linje i X?"
    word(hva), nexus(Order, maybe(word(det)), [], core(vær)), word(på), noun_phrase(_, Line),
    { head_of(Line, Noun), item_source(_, Noun) }.
wh_question(Order, hvilke(Class, Said)) -->                        % "Hvilken filtype er det flest av?"
    word(hvilke), nominal(none, _, Class), nexus(Order, one_of([det, der, jeg], _), [], core(_)),
    word(Word), { memberchk(Word-Direction, [flest-opp, mest-opp, færrest-ned, minst-ned]) }, word(av),
    later_modifiers(ting, topp(Direction, 1, hyppighet), Said).
wh_question(Order, Question) -->
    unit_asked_for(Unit),
    amount_question(Order, Asked),
    totalled(Asked, Total),
    { Unit == none -> Question = Total ; Question = i_enhet(Unit, Total) }.
wh_question(Order, Question) -->                        % "Hvilke filer eier root?", "I hvilken by bor Ola?"
    ( { Gap = thing(Head) } | word(Preposition), { preposition(Preposition), Gap = after(Preposition, Head) } ),
    next_noun_before_som(Order, Bare),
    wh_phrase(Kind, Number-Head, Class, Count),
    charge_if(Bare \= Class, clause_in_a_question_word),
    asked(Order, Gap, Number, Description0),
    { \+ ( Class == hvem, parts(Description0, [has_av(_)|_]) ) },   % "Hvem har Pus?"
    { nonvar(Count) -> with_count(Count, Description0, Description) ; Description = Description0 },
    { question(Kind, Class, Description, Asked) },
    totalled(Asked, Question).
wh_question(Order, hvilke(hvem, har(antall(en, både(Class, Said))))) -->        % "Hvem sin bok er Pan?"
    word(hvem), word(sin),
    kernel(_, Head, Class),
    ( { Order == embedded } -> maybe(word(som)) ; [] ),
    verb_phrases(Head, Said).
wh_question(Order, hva(antall(den(sg), detil(eier, Thing)))) -->        % "Hvem sin er den?"
    word(hvem), word(sin), nexus(Order, particular(sg, Thing), [], core(vær)).
wh_question(Order, Question) -->
    ( word(når) | word(hvor), written(ofte) | which_time ),
    when(Order, Question).
wh_question(Order, Question) -->
    \+ marked(grad, _), word(hvor),
    where(Order, Question).
wh_question(Order, Question) -->                        % "Hvor under /etc ligger X?"
    word(hvor),
    (   place(Place), { Place = i(_) }
    |   word(på), noun(klasse(Whole), sg, definite), { whole_source(Whole), Place = i(navn(/, /, file)) }
    ),
    where(Order, hvor(Sought)),
    { ( Sought = navn(_, _, _) ; Sought = en(_, _) ) -> Question = hvor(funnet(Sought, Place))
    ; ridden(hvor(Sought), part(Place), Question)
    }.
wh_question(Order, hva(antall(den(sg), klasse(dato)))) -->              % "Hvilken dag har vi?"
    word(hvilke), written_as([dag, dato]),
    nexus(Order, one_of([det, vi], _), [], core(_)),
    maybe(today).
wh_question(main, hva(antall(den(sg), klasse(dato)))) -->
    word(hva), verb(vær), written(dato), today.
wh_question(Order, Question) --> own(wh_question(Order, Question)).

%   In "vet du hvilke mapper som har ...", the first "som" is the question's own.
next_noun_before_som(embedded, Kernel, Words, Words) :-
    phrase(( ( word(hvilke) | word(hvor), word(mange) ), kernel(_, _, Kernel), word(som) ), Words, _), !.
next_noun_before_som(_, _, Words, Words).

%   "Hvor mange gram ...". Nothing is read.
unit_asked_for(Unit, Words, Words) :-
    ( phrase(( word(hvor), word(mange), convertible(Found) ), Words, _) -> Unit = Found ; Unit = none ).

convertible(Unit) -->
    sense(unit(Unit)), { once(unit(Unit, Dimension, _)), \+ memberchk(Dimension, [data, andel, skrift]) }.

one_or_it(File) --> particular(sg, File) | word(det), \+ \+ end, { File = pronomen(den) }.

winner_of_two(topp(Direction, 1, skala(Adjective))) -->
    maybe(word(den)), comparative(Adjective, Direction), maybe(own(noun_left_out)).

which_time --> maybe(one_of([i, på], _)), word(hvilke), written_as([år, årstall, måned, dag, dager, dato, ukedag]).
which_time --> word(hva), written(tid).

today --> word(i), written(dag) | word(idag).

preposition(Word) :- memberchk(Word, [i, under, på, til, av, fra, med, om, for, hos, ved, gjennom]).

what_is(hva(antall(Quantifier, Class)), Word, Question) :-
    memberchk(Quantifier, [en, ubest(_)]),
    \+ ( Class = klasse(Noun), column(_, Noun, _, _), \+ source(Noun) ), !,
    Word == hva, Quantifier \== ubest(sg), Class = klasse(_),
    Question = hva_er(Class).
what_is(Question, mange, Question) :- !, Question = hva(antall(den(sg), klasse(klokke))).
what_is(hva(Phrase), _, hva_er(lik(Phrase))) :- ( Phrase = navn(_, _, _) ; Phrase = en(_, _) ), !.
what_is(Question, _, Question).

%   "Hva heter X?" asks for a value, as "Hva er navnet til X?" does.
question(hvilke, Class, detil(Attribute, Owner), hva(antall(den(sg), detil(Attribute, Owner)))) :-
    memberchk(Class, [ting, hvem]),
    \+ several(_, Attribute), !.
question(hvilke, klasse(_), lik(jeg), hva(jeg)) :- !.
question(Kind, Class, Description, Question) :- Question =.. [Kind, Class, Description].

%   wh_phrase(-Kind, -Number-Head, -Class, -Count): "hvilke røde biler", "hvem av dem", "hvor mange filer"
wh_phrase(hvilke, _-Anything, Class, _) -->
    word(Word),
    { memberchk(Word-Anything, [hvem-hvem, hva-ting]) },
    (   among(Class)
    |   \+ word(med), modifiers(ting, Anything, Class), charge_if(Class \== Anything, modified_question_word)
    |   ( word(annen), word(enn) | word(ulik) ), noun_phrases(_, Other),
        { conjoined([Anything, ikke(lik(Other))], Class) }
    ).
wh_phrase(Kind, Number-Head, Class, Count) -->
    (   word(hvilke), { Kind = hvilke }, ( sense(number(Count)) | [] )
    |   word(hvor), word(mange), { Kind = hvor_mange }
    |   word(hvor), word(mye), { Kind = hvor_mye }
    |   word(hvor), word(mange), measure_word, \+ \+ noun(_, _, bare), { Kind = hvor_mye }  % "dl melk"
    ),
    (   own(noun_left_out), { Class = utelatt }
    |   maybe(one_of([forskjellig, ulik], _)), nominal(none, form(Number, _), Class)
    |   among(Class)
    |   others(Number, Class)
    |   files_called(Class)
    |   { Kind == hvor_mange }, running_as(Class)
    |   { Class = utelatt }, charge(noun_left_out)
    ),
    { head_words(Class, [Word|_]) -> Head = Word ; Head = ting }.
wh_phrase(Kind, Agreement, Both, Count) -->             % "av filene i logg, hvilke"
    among(Among), sign(','),
    wh_phrase(Kind, Agreement, Class, Count),
    { memberchk(Class, [utelatt, hvem, ting]) -> Both = Among ; conjoined([Among, Class], Both) }.

measure_word --> sense(unit(_)).
measure_word -->
    next_word(word(_, _, _, _, _, Readings)),
    { once(( member(r(Unit, _, _, _), Readings), label_unit(_, Unit) )) }.

among(Class) -->                                        % "av dem som jobber i Oslo"
    one_of([av, blant], _), one_of([de, dem], _), \+ \+ word(som),
    modifiers(ting, ting, Class), { acts(Class) }.
among(lik(Phrase)) --> one_of([av, blant], _), noun_phrases(_, Phrase).

asked(Order, thing(Noun), _, has_av(Owner)) -->         % "Hvor mange ord er den på?"
    { once(( column(_, Noun, _, _) ; promised_noun(Noun) )), \+ source(Noun) },
    nexus(Order, particular(sg, Owner), [], core(vær)), word(på), \+ \+ end.
%   "Hvor mange urter kjenner du til?"
asked(main, thing(_), _, ting) -->
    ( written(kjenner), written(du), maybe(word(til)) | written_as([vet, veit]), written(du), word(om) ), \+ \+ end.
%   The question word may be the object, "Hvilken telefon har Hansen?", or the subject, "Hvilken ansatt har telefon?".
asked(Order, Gap, Number, Description) -->
    nexus(Order, subject(Subject), Adverbs, Verb),
    { gap_head(Gap, Head) },
    (   with_object_gap(Verb, Subject, Gap, Having)
    |   { Gap = thing(_), Verb == core(vær) }, identified(Head, Subject, Having)
    ),
    charge_if(( Verb == core(ha), rather_the_object(Subject, Number, Head), \+ contents_of(Gap, Subject) ),
              subject_after_har),
    (   { Having = gjør(_, objekt, _), Gap \== thing(ting) }
    ->  ( { Gap == thing(hvem) } -> charge(hvem_as_object) ; charge(asked_as_object) )
    ;   []
    ),
    { adverbial(Adverbs, Having, Said) },
    later_modifiers(Head, Said, Description).
asked(Order, thing(Noun), _, Description) -->
    { gap_head(thing(Noun), Head) },
    maybe(sign(',')),
    ( { Order == embedded } -> maybe(word(som)) ; [] ),
    (   verb_phrases(Head, Description),
        charge_if(( Head == ting, members([både, eller], Description, [lik(antall(den(_), _)), _|_]) ),
                  verb_after_an_identity)
    |   { Noun == hvem }, nexus(straight, no_subject(_), [], frames(Stem, Use)),
        with_object_gap(frames(Stem, Use), absent, thing(hvem), Description)
    ).
asked(Order, Gap, _, Description) -->                   % "Hvor mange filer er det i logg?"
    { gap_head(Gap, Head) },
    nexus(Order, subject(formal), [], core(vær)),
    (   { Gap = thing(_) }
    ->  (   ( [] | summed(_, total(sum, _)), \+ end ), later_modifiers(Head, ting, Description)
        |   { folder_source(Head) }, noun_phrases(_, Held), word(i), \+ \+ end, { Description = rommer(Held) }
        )
    ;   noun_phrases(_, Subject), with_object_gap(core(vær), Subject, Gap, Description)
    ).
asked(main, thing(_), _, Rights) --> may_do(inverted, Rights).
asked(_, thing(Noun), Number, ting) -->
    { \+ ( Number == sg, column(_, Noun, _, _), \+ source(Noun), \+ member_of(_, Noun, _) ) },
    charge(verb_left_out).

gap_head(Gap, Head) :-
    ( Gap = thing(Noun) -> true ; Gap = after(_, Noun) ),
    ( Noun == hvem -> Head = ting ; Head = Noun ).

%   "Hvilken bruker er jeg?", "Hvilken type er X?"
identified(Head, jeg, lik(jeg)) --> { user_source(Head) }.
identified(Head, Subject, has_av(Subject)) -->
    { once(( attribute(Head) ; measure(_, Head) )), is_phrase(Subject) },
    charge(er_for_har).

%   "Hvem har X?", "Hvilke brukere har prosesser?"; and "Hvilke mapper har X?" asks for all that hold X,
%   where "Hvilken mappe har X?" asks for its own.
rather_the_object(_, _, ting).
rather_the_object(Phrase, _, Head) :-
    members([og, eller], Phrase, [antall(Quantifier, _)|_]),
    \+ definite(Quantifier), Quantifier \== hver,
    \+ ( attribute(Head) ; column(_, Head, number(_), _) ).
rather_the_object(Phrase, Number, Head) :-
    Number == pl,
    folder_source(Head),
    ( Phrase = en(klasse(Class), _), file_source(Class) ; Phrase = navn(_, _, file) ).

%   "Hva inneholder pakken som Dagny sendte?"
contents_of(thing(ting), antall(den(sg), Class)) :- acts(Class).

definite(den(_)).
definite(denne(_)).

%!  later_modifiers(+Head, +Description0, -Description)// is multi.
later_modifiers(Head, Description0, Description) -->
    modifier(Head, Modifier),
    after_the_verb(Description0, Modifier),
    { Description0 == ting -> Description1 = Modifier ; Description1 = både(Description0, Modifier) },
    later_modifiers(Head, Description1, Description).
later_modifiers(_, Description, Description) --> [].

when(Order, hva(antall(den(Number), detil(Attribute, Owner)))) -->      % "Når er fødselsdatoen til Eirik?"
    nexus(Order, noun_phrase(_, antall(den(Number), detil(Attribute, Owner))), [], core(vær)),
    { once(( link(_, Attribute, time(_), _, _) ; scale(_, Attribute, ned) ; column(_, Attribute, time, _) )) }.
when(Order, hva(antall(den(sg), detil(Attribute, Latest)))) -->          % "Når er Halvard født?"
    nexus(Order, subject_and_last(Subject), [], Verb),
    (   { Verb == core(vær), is_phrase(Subject), Owner = Subject },
        ( maybe(word(sist)), event(Attribute), maybe(word(sist)) | maybe(word(fra)), { Attribute = når } )
    |   filled(Verb, Subject, time, Meaning, Fillers),                  % "Når startet vakthund?"
        { gap_value(Meaning, Fillers, Attribute, Owner), Owner \== none }
    ),
    {   Owner = antall(Some, Class), memberchk(Some, [noen, en]), file_source(File),
        column(File, Attribute, time, _)                                % "noe" is the latest
    ->  ( head_words(Class, []) -> Kind = klasse(File) ; Kind = ting ),
        conjoined([Kind, Class, topp(opp, 1, Attribute)], Last), Latest = antall(den(sg), Last)
    ;   Latest = Owner
    }.
when(Order, hva(antall(den(sg), detil(Attribute, Owner)))) -->          % "Når har Ola vakt?"
    nexus(Order, noun_phrases(_, Owner), [], core(ha)), noun(klasse(Attribute), _, bare),
    { link(_, Attribute, Value, _, _), ( Value = time(_) ; Value = text(_, _) ) -> true }.
when(Order, hvilke(ting, Action)) -->                                   % "Når ble Sult skrevet?"
    nexus(Order, subject(Subject), [], frames(Stem, open(Voice, Tense))),
    with_object_gap(frames(Stem, open(Voice, Tense)), Subject, time, Action).

subject_and_last(Subject) --> subject(Subject), maybe(word(sist)).

where(Order, Question) -->                                              % "Hvor bor Ola?", "Hvor står det melk?"
    nexus(Order, subject(Subject), [], frames(Stem, Use)),
    with_object_gap(frames(Stem, Use), Subject, place(Class), Description),
    { Description = rommer(Thing) -> Question = hvor(Thing) ; question(hvilke, Class, Description, Question) }.
where(Order, Question) -->                                              % "Hvor er søknad.txt?", "Hvor er Ola fra?"
    (   nexus(Order, subject(Found), [], core(vær)),
        ( { Found == formal } -> particular(_, Subject) ; { is_phrase(Found), Subject = Found } )
    |   { Subject = pronomen(de) }
    ),
    (   maybe(word(hen)), { Question = hvor(Subject) }
    |   sense(adjective(State, _)), { once(trait(_, exists(State))), Question = hvor(Subject) }
    |   word(fra), { Question = hvilke(ting, relasjon_fra(fra, Subject)) }
    |   sense(adjective(Adjective, _)),
        { atomic_list_concat([Adjective, i], ' ', Relation), Question = hvilke(ting, relasjon_fra(Relation, Subject)) }
    ).
where(Order, hvor(Mine)) -->                                            % "Hvor har jeg bildene mine?"
    nexus(Order, word(jeg), [], core(ha)), particular(_, Mine).

%!  totalled(+Question0, -Question)// is multi.
%   "til sammen", "i gjennomsnitt"
totalled(Question, Question) --> [].
totalled(Asked, Question) --> summed(Asked, Total), ( { Question = Total } | at_a_rate(Total, Question) ).
totalled(Asked, Question) --> at_a_rate(Asked, Question).
totalled(Asked, i_takt(Unit, Total)) --> for_each_unit(Unit), summed(Asked, Total).
totalled(Asked, i_enhet(Unit, Asked)) -->                               % "Hva veier Pus i gram?"
    { Asked = hva(antall(_, detil(_, _))) ; Asked = total(_, _) ; Asked = forskjell(_, _, _, _) }, \+ for_each_unit(_),
    word(i), convertible(Unit), \+ \+ end.
totalled(Asked, i_enhet(Unit, Total)) --> summed(Asked, Total), \+ for_each_unit(_), word(i), convertible(Unit).

summed(Question, total(Kind, Question)) -->
    maybe(sign(',')),
    (   ( word(til), word(sammen) | word(totalt) | word(samlet) ), { Kind = sum }
    |   ( word(i), word(gjennomsnitt) | word(gjennomsnittlig) ), { Kind = snitt }
    ).

at_a_rate(Question, i_takt(Unit, Question)) --> for_each_unit(Unit).
