:- encoding(utf8).
:- module(reading_clauses, [main_clause//1, inverted_clause//1, conditional//1, statements//1]).

:- use_module('../../../net/net', [link/5, promise/5, promised_noun/1, spelling/2, word/2]).
:- use_module('../../../net/sources', [machine_noun/1]).
:- use_module('../../../net/taxonomy', [attribute/1, has_members/1, known_as/3]).
:- use_module('../../../terms/lexicon', [measure/2, of_kind/2]).
:- use_module('../../../terms/trees', [adverbial/3, conjoined/2, head_of/2, members/3]).
:- use_module('../frame_meaning', [as_clause/4, some_of/2]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ any_words//0, charge//1, charge_if//2, cue//1, end//0, maybe//1, mentions//1, next_word//0,
                next_word//1, one_of//2, sense//1, sign//1, verb//1, word//1, written//1
              ]).
:- use_module(amounts, [amount//1, bounded_amount//2]).
:- use_module(being, [participle//0]).
:- use_module(modifiers, [modifiers//3]).
:- use_module(names, [name//2]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2, particular//2]).
:- use_module(nouns, [kernel//3]).
:- use_module(open_roles, [fronted//1]).
:- use_module(places, [place//1]).
:- use_module(predicates, [further//3, predication//5, verb_phrases//2, verb_phrases//3]).
:- use_module(roles, [filled//5]).
:- use_module(series, [series//2]).
:- use_module(verbs, [adverbs//1, finite//1, is_phrase/1, nexus//4, odd_subject//1, subject//1, verb_group//3]).

/** <module> A subject, and what is said of it
*/

%!  main_clause(-Clause)// is nondet.
main_clause(Clause) -->                                 % "Det er tre katter", "Ola kan lese feil.log"
    nexus(straight, clause_subject(_, Subject), Adverbs, Verb),
    { Subject == formal ; Verb = frames(_, _) },
    said_of(Verb, Subject, _, Adverbs, Clause).
main_clause(er(Subject, Description)) -->
    clause_subject(Number, Subject),
    { is_phrase(Subject), head_of(Subject, Head) },
    verb_phrases(Head, Number, Description).
main_clause(er(Subject, Place)) -->                     % "I Norge er det tre fjorder"
    place(Place),
    nexus(inverted, subject(formal), Adverbs, core(vær)),
    existence(Adverbs, er(Subject, ting)).

%!  statements(-Clauses)// is nondet.
statements(Clauses) --> series(statement, Clauses), { Clauses \= verken(_) }.

statement(og(er(Owner, har(en(klasse(Noun), Name))), er(Name, Said))) -->       % "Kofferten til Ellen veier 19 kg"
    as_a_name(noun_phrase(sg, antall(den(sg), detil(Noun, Owner))), Name),
    { new_belonging(Owner, Noun) },
    verb_phrases(Noun, sg, Said),
    {   Said = verdiav(Attribute, lik, verdi(quantity(_, _))), ( Attribute \== selv ; word(Noun, klasse) )
    ;   Said = egenskap(Colour), measure(Colour, Attribute), Attribute \== Noun, \+ sub_atom(Noun, _, _, 0, Attribute)
    }.
statement(og(er(Name, Class), er(Name, Said))) -->      % "Den nye leiligheten har ikke balkong"
    \+ \+ one_of([den, det], _), { Class = både(egenskap(_), klasse(Noun)) },
    as_a_name(noun_phrase(sg, antall(den(sg), Class)), Name),
    { \+ has_members(Noun), \+ promised_noun(Noun), \+ attribute(Noun), \+ machine_noun(Noun) },
    verb_phrases(Noun, sg, Said), { Said \= verdiav(navn, _, _), Said \= lik(_) }.
statement(er(Name, klasse(Role))) -->                   % "Brannsjefen heter Odd"
    next_word(word(_, Lower, _, _, _, Readings)), cue(verb(het, _)), name(plain, Name),
    { Name = navn(_, _, proper), \+ spelling(Lower, _), \+ memberchk(r(_, navn, _, _), Readings),
      once(( member(r(Role, subst, 'best-sing', Source), Readings), atom(Source) )), \+ word(Role, _)
    }.
statement(er(Subject, Said)) -->                        % "Smør koster 49 kroner, ikke 45"
    mentions([ikke]), main_clause(er(Subject, Said)), { Said \= gjør(_, _, _), once(with_amount(Said, _, _, _)) },
    maybe(sign(',')), maybe(word(og)), word(ikke), amount(_), \+ \+ end.
statement(Clauses) -->
    main_clause(First),
    ( shortened(First, Clauses) | likewise(First, Clauses) | { Clauses = First } ).
statement(er(Subject, Said)) -->                        % "I 2019 flyttet Kari til Bergen"
    \+ \+ ( next_word, any_words, cue(open_verb(_, _)) ),
    fronted(Slots),
    inverted_clause(er(Subject, Said0)),
    { with_slots(Said0, Slots, Said) }.

%   A thing with a value is compared and ranked, so it needs a name. The words that were used become one.
as_a_name(Phrase, navn(Key, Text, quoted), Input, Rest) :-
    call(Phrase, Input, Rest),
    Input = [_|Tokens], Rest = [_|Left], same_length(Left, After), append(Used, After, Tokens),
    findall(Word, member(token(word(Word, _, _, _, _, _), _, _, _), Used), Words),
    atomic_list_concat(Words, ' ', Text), downcase_atom(Text, Key).

new_belonging(navn(Owner, _, Style), Noun) :-
    memberchk(Style, [proper, initial]),
    \+ attribute(Noun), \+ measure(Noun, _), \+ of_kind(Noun, person), \+ machine_noun(Noun),
    \+ promise(thing(Owner), Noun, _, _, _), \+ ( link(Owner, _, _, Had, _), known_as(Had, Noun, _) ).

with_slots(ikke(Said0), Slots, ikke(Said)) :- with_slots(Said0, Slots, Said).
with_slots(gjør(Verb, Focus, Own), Slots, gjør(Verb, Focus, All)) :- append(Own, Slots, All).

%   "Suppe koster 189 kroner, fisk 295 og kjøtt 225", "Norge har 5 millioner innbyggere, og Island har 390 000"
shortened(er(Subject, Said), og(er(Subject, Said), Rest)) -->
    { once(with_amount(Said, Old, Next, New)) },
    ( maybe(sign(',')), one_of([og, men], _) | sign(',') ),
    noun_phrase(_, Other),
    ( amount(Given) | finite(_), sense(number(Given)) ),
    { Old = quantity(_, Unit), number(Given) -> New = quantity(Given, Unit) ; New = Given },
    { number(Old) -> number(New), ( integer(New) ; \+ sub_term(nøyaktig(_), Next) ) ; true },
    ( shortened(er(Other, Next), Rest) | { Rest = er(Other, Next) } ).
shortened(er(Subject, Said), og(er(Subject, Said), Rest)) -->           % "Ola bor i Oslo og Kari i Bergen"
    { once(with_place(Said, Prepositions, Next, New)) },
    ( maybe(sign(',')), one_of([og, men], _) | sign(',') ),
    name(plain, Other), one_of(Prepositions, _), noun_phrase(_, New),
    ( shortened(er(Other, Next), Rest) | { Rest = er(Other, Next) } ).

with_place(i(_), [i], i(New), New).
with_place(på(_), [på], på(New), New).
with_place(relasjon(Preposition, _), [Preposition], relasjon(Preposition, New), New).
with_place(verdiav(bosted, lik, _), [i, på], verdiav(bosted, lik, New), New).
with_place(gjør(Verb, Focus, Old), [Name], gjør(Verb, Focus, Slots), New) :-
    append(Before, [ledd(Name, _)], Old),
    \+ memberchk(ledd(objekt, navn(_, _, _)), Before),                  % in "spilte A i B og C i D", C is played
    append(Before, [ledd(Name, New)], Slots).

%   with_amount(+Said, -Amount, -Other, -OtherAmount): Other says the same of another amount.
with_amount(verdiav(Attribute, lik, verdi(Old)), Old, verdiav(Attribute, lik, verdi(New)), New) :- Old \= time(_).
with_amount(har(Old), Amount, har(New), Other) :- with_amount(Old, Amount, New, Other).
with_amount(antall(nøyaktig(Old), Class), Old, antall(nøyaktig(New), Class), New).
with_amount(målt(Class, lik, verdi(Old)), Old, målt(Class, lik, verdi(New)), New) :- Old \= time(_).
with_amount(gjør(Verb, Focus, Old), Amount, gjør(Verb, Focus, New), Other) :-
    select(ledd(objekt, Object), Old, ledd(objekt, Next), New),
    with_amount(Object, Amount, Next, Other).

%   "Bamse er vaksinert, men det er ikke Tass", "..., og det gjør Kari også"
likewise(er(Subject, Said), og(er(Subject, Said), er(Other, Same))) -->
    maybe(sign(',')), one_of([men, og], _), word(det), ( verb(_) | written(gjør) ),
    adverbs(Before), noun_phrases(_, Other), adverbs(After),
    { Said = ikke(Plain) -> true ; Plain = Said },
    { ( Before == [ikke] ; After == [ikke] ) -> Same = ikke(Plain) ; Same = Plain }.

%!  inverted_clause(-Clause)// is nondet.
inverted_clause(Clause) -->
    finite(Finite), own(inverts(Finite, _)), adverbs(Before0),
    clause_subject(Number, Subject0),
    {   Before0 == [ikke], Subject0 = antall(Every, Class), memberchk(Every, [alle, hver])
    ->  Subject = antall(ikke_alle, Class), Before = []
    ;   Subject = Subject0, Before = Before0
    },
    adverbs(After), verb_group(Finite, Own, Verb), own(inverts(Finite, Verb)),
    { append([Before, After, Own], Adverbs) },
    said_of(Verb, Subject, Number, Adverbs, First),
    ( { Clause = First } | { Subject \== formal }, continued(First, Number, Clause) ).

%   "(Er Pus sulten) og har en hale?"
continued(er(Subject, First), Number, er(Subject, Description)) -->
    maybe(sign(',')), one_of([og, men, eller], Word),
    { head_of(Subject, Head) },
    verb_phrases(Head, Number, Second),
    { Word == eller -> Description = eller(First, Second) ; Description = både(First, Second) }.

clause_subject(_, Subject) --> odd_subject(Subject).
clause_subject(Number, Subject) -->
    particular(Number, Subject),
    charge_if(bare_noun_as_name(Subject), bare_noun_beside_a_name),
    ( { Subject = navn(_, _, _) } -> [] ; maybe(sign(',')) ).

%   In "Sult og Pan er bøker", Sult is a name.
bare_noun_as_name(Subject) :-
    members([og, både, eller], Subject, Members),
    member(antall(ubest(Number), Class), Members),
    \+ ( Class = klasse(Noun), word(Noun, klasse), \+ spelling(Noun, _) ),
    ( Number == sg, Members = [_] ; member(navn(_, _, Style), Members), Style \== plain ).

said_of(core(vær), formal, _, Adverbs, er(Where, Said)) -->             % "Det er 4 grader i Røros"
    bounded_amount(Order, Standard), { once(sub_term(quantity(_, grad), Standard)) },
    one_of([i, på], _), !, particular(sg, Where),
    { adverbial(Adverbs, verdiav(temperatur, Order, Standard), Said) }.
said_of(core(Verb), formal, _, Adverbs, Clause) --> !,
    { Verb == vær },
    existence(Adverbs, Clause).
said_of(core(Verb), Subject, Number, Adverbs, er(Subject, Description)) -->
    { is_phrase(Subject), head_of(Subject, Head) },
    predication(core(Verb), Adverbs, Head, Number, Description).
said_of(frames(Stem, Use), Subject, _, Adverbs0, er(Topic, Description)) -->
    filled(frames(Stem, Use), Subject, none, Meaning, Fillers),
    { as_clause(Meaning, Fillers, [], er(Phrase, Said)),
      scoped(Subject, Phrase, Adverbs0, Topic, Adverbs),
      adverbial(Adverbs, Said, Whole),
      head_of(Topic, Head)
    },
    further(Head, Whole, Description).

%   What stands first has the widest scope: "kan ikke lese noen filer" is "ingen filer er lesbare".
scoped(Subject, antall(Quantifier, Class), Adverbs0, antall(Scoped, Class), Adverbs) :-
    Subject \= antall(Quantifier, Class),
    Quantifier \= den(_), Quantifier \= denne(_), !,
    (   selectchk(ikke, Adverbs0, Adverbs)
    ->  memberchk(Quantifier-Scoped, [noen-ingen, en-ingen, ubest(_)-ingen, alle-ikke_alle, alle_de-ikke_alle])
    ;   Adverbs = Adverbs0, some_of(antall(Quantifier, Class), antall(Scoped, Class))
    ).
scoped(_, Topic, Adverbs, Topic, Adverbs).

existence(Adverbs, er(Subject, Description)) -->
    ( participle -> charge(participle_as_had) ; [] ),
    noun_phrases(_, Phrase),
    charge_if(Phrase = antall(den(sg), _), definite_after_det),
    charge_if(Phrase = antall(ubest(_), verdiav(_, _, _)), measure_as_a_thing),
    (   { Phrase = antall(_, Class), Class \= lik(_) }
    ->  { some_of(Phrase, Some), Description = ting }
    ;   modifiers(ting, ting, Description), { Some = Phrase }
    ),
    { memberchk(ikke, Adverbs) -> Some = antall(noen, Denied), Subject = antall(ingen, Denied) ; Subject = Some }.

%!  conditional(-Rule)// is nondet.
%   "Hvis en person er rik, så er han glad" is about all who meet the condition.
conditional(er(antall(alle, Subject), Said)) -->
    word(hvis),
    ( one_of([noe, noen], _), { Class-Head = ting-ting } | word(en), kernel(_, Head, Class) ),
    verb_phrases(Head, Condition),
    maybe(sign(',')), maybe(written(så)),
    ( nexus(inverted, that_one, Adverbs, Verb) | nexus(straight, that_one, Adverbs, Verb) ),
    predication(Verb, Adverbs, Head, _, Said),
    { conjoined([Class, Condition], Subject) }.

that_one --> one_of([det, den, han, hun, de, dem], _).
