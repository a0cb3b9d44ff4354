:- encoding(utf8).
:- module(reading_sentences, [sentence//1]).

:- use_module('../../../net/net', [member_of/3, spelling/2]).
:- use_module('../../../net/schema', [column/4, folder_source/1, role/3, volume_source/1]).
:- use_module('../../../terms/lexicon', [unit/3]).
:- use_module('../../../terms/trees', [conjoined/2]).
:- use_module('../own_rules', [own//1]).
:- use_module('../riding', [in_any_case/2, ridden/3]).
:- use_module('../terminals',
              [ any_words//0, charge//1, charge_if//2, cue//1, end//0, maybe//1, mentions//1, next_has//1, next_word//1,
                one_of//2, sense//1, sign//1, verb//1, word//1, written//1, written_as//1
              ]).
:- use_module(amounts, [amount//1, bound//1]).
:- use_module(being, [short_predicate//2]).
:- use_module(clauses, [conditional//1, inverted_clause//1, main_clause//1, statements//1]).
:- use_module(dates, [time_condition//2]).
:- use_module(degrees, [comparative//2]).
:- use_module(introspection, [introspection//1]).
:- use_module(modifiers, [modifier//2]).
:- use_module(names, [name//2]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2, particular//2]).
:- use_module(nouns, [kernel//3, nominal//3, noun//3]).
:- use_module(orders, [order//1]).
:- use_module(places, [place//1, with_subfolders//0, without_subfolders//0]).
:- use_module(politeness, [closing//0, opening//0]).
:- use_module(predicates, [complements//3]).
:- use_module(requests, [request//1]).
:- use_module(riders, [left_out//1, ordering//1]).
:- use_module(rules, [about_the_knowledge//1]).
:- use_module(sequels, [first_rider//1, with_riders//2]).
:- use_module(series, [series//2]).
:- use_module(verbs, [finite//1, no_longer//0]).
:- use_module(wh_questions, [wh_question//2]).

/** <module> Statements and questions

Word order tells them apart: a question starts with its verb or a question word.
*/

%!  sentence(-Tree)// is nondet.
sentence(Tree) --> opening, utterance(Said), with_riders(Said, Whole), closing, end, { in_any_case(Whole, Tree) }.
sentence(Tree) -->
    opening, first_rider(Rider), order(Asked), { ridden(Asked, Rider, Said) }, with_riders(Said, Tree), closing, end.

utterance(hvorfor) --> word(hvorfor), maybe(word(det)).
utterance(Question) --> introspection(Question).
utterance(og_med(samme_sted(Class))) -->                % "Hvor mange mapper?", after the same of files
    word(hvor), word(mange), kernel(form(pl, bare), _, Class).
utterance(hva(antall(den(sg), klasse(Attribute)))) -->                  % "Hvilken gruppe?", of what was spoken of
    maybe(word(og)), word(hvilke), noun(klasse(Attribute), sg, bare), \+ \+ end, { once(column(_, Attribute, _, _)) },
    { \+ member_of(_, Attribute, _) }.
utterance(hvilke(utelatt, ting)) --> word(hva), written(da), \+ \+ end.         % after a JA
utterance(og_med(verdiav(mye, over, hverandre))) -->
    word(hvor), word(mye), comparative(_, _) | one_of([med, av], _), word(hvor), word(mye).
utterance(Question) --> next_has([word(_)]), wh_question(main, Question).
utterance(Question) --> order(Question).
utterance(choice([spørsmål(Clause), spørsmål(Denial)])) -->     % "Har ikke Ola en hund?": JA could mean either
    \+ \+ ( finite(_), maybe(one_of([det, jeg], _)), word(ikke) ),
    inverted_clause(Denial),
    { affirmed(Denial, Clause) }.
utterance(rettet(Clause)) -->                           % "Nå ligger hammeren på loftet"
    next_word(word(_, nå, _, _, _, _)),
    inverted_clause(Clause).
utterance(spørsmål(Clause)) --> series(inverted_clause, Clause), { Clause \= verken(_) }.
utterance(Question) --> own(utterance(Question)).
utterance(Definition) --> definition(Definition).
utterance(rettet(Clause)) -->                           % "Kari er ikke medlem lenger"
    mentions([lenger, likevel]),
    statements(Clause), maybe(no_longer),
    { sub_term(Part, Clause), ( Part = ikke(_) ; Part == ingen ) -> true }.
utterance(rettet(og(Old, New))) -->                     % "Simen bor ikke i Tromsø lenger, han bor i Bodø"
    mentions([lenger]), main_clause(Old), { Old = er(_, ikke(_)) }, maybe(no_longer), sign(','), main_clause(New).
utterance(rettet(Clause)) --> mentions([nå]), statements(Clause).
utterance(påstand(Clause)) --> statements(Clause).
utterance(påstand(Rule)) --> conditional(Rule).
utterance(rettet(Clause)) --> correction, statements(Clause).
utterance(Statement) --> about_the_knowledge(Statement).
utterance(og_med(bare(Description))) -->                % "Bare pdf-filene", "Bare de som er tomme"
    word(bare),
    ( noun_phrase(_, antall(_, Description)) | fragment(Description), { Description \= np(_) } ).
utterance(Question) -->                                 % "I logg, hvor mange filer er det?"
    place(Place), maybe(sign(',')),
    wh_question(main, Asked),
    { Asked =.. [Kind, Class, Said],
      Kind \== total,
      conjoined([Said, Place], Placed),
      Question =.. [Kind, Class, Placed]
    }.
utterance(Question) -->                                 % "Hva med nano, er den installert?"
    ( maybe(word(og)), what_about | word(og) ), noun_phrase(sg, Topic), sign(','),
    inverted_clause(er(pronomen(_), Said)),
    { Question = spørsmål(er(Topic, Said)) }.
utterance(spørsmål(er(og(One, Other), verdiav(Checksum, ulik, hverandre)))) -->
    verb(vær), word(det), maybe(word(noen)), written(forskjell), one_of([på, mellom], _),
    noun_phrases(_, og(One, Other)), { once(role(_, checksum, Checksum)) }.
utterance(spørsmål(er(Disk, verdiav(Free, Order, verdi(Size))))) -->     % "Er det plass til 10 GB på disken?"
    ( verb(vær), one_of([det, der], _) | verb(ha), word(jeg) ),
    (   maybe(written(nok)), written(plass), one_of([til, for], _), amount(Size), maybe(one_of([til, mer], _)),
        { Order = minst }
    |   ( bound(Order) | { Order = minst } ), amount(Size), written_as([ledig, igjen])
    ),
    { Size = quantity(_, Unit), unit(Unit, data, _), volume_source(Volume), Free = 'ledig plass' },
    ( one_of([på, i], _), particular(sg, Disk)
    | maybe(word(der)), { Disk = antall(den(sg), klasse(Volume)) }
    ).
utterance(og_med(has_av(antall(noen, ting)))) -->
    word(av), ( one_of([hva, hvem], _) | word(hvilke), noun(_, sg, bare) ).
utterance(og_med(Fragment)) --> mentions([da]), fragment(Fragment), written(da).       % "Musikk, da?"
utterance(Question) --> request(Question).
utterance(og_med(Fragment)) -->                         % "Over 1 GB?", "I går?"
    charge(bare_fragment),
    condition_fragment(Fragment).
utterance(og_med(Fragment)) -->                         % "Og Emil?", "Hva med i musikk?"
    ( word(og) | maybe(word(og)), what_about | word(men) | word(enn) | correction ),
    fragment(Fragment).
utterance(og_med(np(antall(ubest(pl), Class)))) -->     % "Og hvor mange mapper?"
    word(og),
    ( word(hvilke) | word(hvor), word(mange) ),
    nominal(none, _, Class).
utterance(Question) -->                                 % "Og hvem eier den?"
    word(og), \+ \+ ( any_words, finite(_) | word(hvor), word(mye) ),
    charge(leading_conjunction),
    ( wh_question(main, Question) | inverted_clause(Clause), { Question = spørsmål(Clause) } ).

sort_them --> cue(verb(sorter, impt)).

what_about --> word(hva), word(med) | one_of([hva, hvor], _), word(om).

affirmed(er(Subject, ikke(Said)), er(Subject, Said)) :- Subject \= antall(alle, _).
affirmed(er(antall(ingen, Class), ting), er(antall(noen, Class), ting)).

%   "Nei, (jeg mente) i dokumenter"
correction --> ( word(jeg), written(tok), written(feil) | written_as([rettelse, beklager]) ), ( sign(',') | sign(:) ).
correction --> word(nei), maybe(sign(',')), ( word(jeg), written_as([mener, mente]) | [] ).

definition(samme(Left, Right)) -->                      % "Kar er det samme som mann"
    term(Left), verb(vær), one_of([det, den], _), word(samme), word(som), term(Right),
    { functor(Left, Kind, _), functor(Right, Kind, _) ; Left \= navn(_, _, _), Right \= navn(_, _, _) }.
definition(kan(Class, Description)) -->                 % "Katter kan være sultne", "En elev kan ha klasse"
    maybe(one_of([en, alle, noen], _)),
    noun(klasse(Class), _, bare),
    verb(kan), verb(Verb),
    complements(Verb, ting, Description).

term(klasse(Word)) --> maybe(word(en)), noun(klasse(Word), Number, bare), charge_if(Number == pl, plural_as_term).
term(egenskap(Word)) --> sense(adjective(Word, _)).
term(Name) --> name(plain, Name), charge_if(( Name = navn(Key, _, _), \+ spelling(Key, _) ), new_name_as_term).

condition_fragment(verdiav(når, Order, Standard)) --> time_condition(Order, Standard).
condition_fragment(måte(shallow)) --> { folder_source(_) }, without_subfolders.
condition_fragment(måte(deep)) --> { folder_source(_) }, with_subfolders.
condition_fragment(utenom(Phrase)) --> { folder_source(_) }, one_of([ikke, uten, utenom], _), left_out(Phrase).
condition_fragment(måte(in_percent)) --> word(i), sense(unit(prosent)).
condition_fragment(Order) --> maybe(sort_them), ordering(Order), { Order \= måte(alphabetical) }.
condition_fragment(Description) --> \+ \+ word(som), modifier(ting, Description).
condition_fragment(topp(opp, Count, rekke)) -->
    maybe(word(bare)), ( written(topp), sense(number(Count)) | maybe(word(de)), sense(number(Count)), word(første) ),
    { integer(Count), Count > 0 }.
condition_fragment(ting) --> word(i), sense(unit(Unit)), { unit(Unit, data, _) }.
condition_fragment(topp(Direction, Rank, mye)) -->
    ( word(nest), { Rank = nest } | { Rank = 1 } ),
    word(Word), { memberchk(Word-Direction, [mest-opp, flest-opp, minst-ned, færrest-ned]) }, \+ \+ end.
condition_fragment(Description) --> short_predicate(ting, Description).

fragment(Description) --> condition_fragment(Description).
fragment(np(navn(Key, Text, nearby))) --> sense(nearby(Key, Text)).
fragment(np(Phrase)) --> noun_phrases(_, Phrase).
fragment(Description) --> modifier(ting, Description).
fragment(Description) --> complements(vær, ting, Description), charge(verb_left_out).
fragment(Description) --> complements(ha, ting, Description), charge(verb_left_out).
