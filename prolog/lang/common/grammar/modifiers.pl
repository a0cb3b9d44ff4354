:- encoding(utf8).
:- module(modifiers, [modifiers//3, modifier//2, after_the_verb//2]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/net', [label/1, link/5, member_of/3, word/2]).
:- use_module('../../../net/relevance', [owner_in/3]).
:- use_module('../../../net/schema', [column/4, file_source/1, folder_source/1, source/1]).
:- use_module('../../../net/sources', [concept_sources/2, machine_noun/1]).
:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/lexicon', [money/1]).
:- use_module('../../../terms/trees',
              [ acts/1, adverbial/3, class_word/2, conjoined/2, description/2, head_words/2, neither/2, owned/3, ranks/1
              ]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ charge//1, charge_if//2, cue//1, end//0, marked//2, maybe//1, mentions//1, next_word//1, one_of//2,
                remembered//3, sense//1, sign//1, word//1, written//1
              ]).
:- use_module(amounts, [bounded_amount//2]).
:- use_module(being, [event//1, short_predicate//2, times//2]).
:- use_module(dates, [moment//1, time_period//1]).
:- use_module(degrees, [comparative//2]).
:- use_module(grants, [where_one_may//1]).
:- use_module(having, [having//1]).
:- use_module(names, [name//2]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2, particular//2]).
:- use_module(nouns, [kernel//3, noun//3]).
:- use_module(places, [place//1]).
:- use_module(predicates, [complements//3, verb_phrases//2, with_object_gap//4]).
:- use_module(riders, [entries/1, rider//2]).
:- use_module(series, [series//2]).
:- use_module(showing, [columns//1]).
:- use_module(verbs, [nexus//4, no_subject//1, odd_subject//1]).

/** <module> What may follow a noun: clauses, owners, places and orderings
*/

%!  modifiers(+Head, +Description0, -Description)// is nondet.
%   A modifier goes with the nearest noun that it makes sense for.
modifiers(Head, Description0, Description) -->
    modifier(Head, Modifier),
    after_the_verb(Description0, Modifier),
    {   Modifier = has_av(Among), ranks(Description0), among(Head, Among)
    ->  conjoined([Description0, lik(Among)], Description1)
    ;   (   Modifier = has_av(Owner)
        ;   Modifier = i(Place), needs_an_owner(Head), owner_in(Head, Place, Owner)
        ),
        owned(Description0, Owner, Owned), Owned \= både(_, has_av(_))
    ->  Description1 = Owned
    ;   Description0 == ting
    ->  Description1 = Modifier
    ;   conjoined([Description0, Modifier], Description1)
    },
    modifiers(Head, Description1, Description).
modifiers(_, Description, Description) --> [].

%!  after_the_verb(+Description, +Modifier)// is semidet.
%   A phrase that follows a verb with no definition is likelier the verb's.
after_the_verb(Description, Modifier) -->
    charge_if(( acts(Description), \+ acts(Modifier) ), phrase_after_an_open_verb).

%   "hovedstaden i Norge" is Norway's; "byene i Norge" are only there.
needs_an_owner(Noun) :- attribute(Noun).
needs_an_owner(Noun) :- column(_, Noun, _, _), \+ source(Noun), \+ member_of(_, Noun, _).
needs_an_owner(Noun) :- label(Noun), \+ link(_, i, _, _, _).

%   "den største av dem", "den eldste filen av alle filene"
among(ting, Phrase) :- Phrase \= navn(_, _, _).
among(Head, antall(_, Description)) :- head_words(Description, [Head]).
among(Head, pronomen(de)) :- \+ attribute(Head).

%!  modifier(+Head, -Description)// is nondet.
modifier(Head, Description) -->
    \+ only_the_main_verb, \+ nothing_left,
    remembered(modifier(Head), postmodifier(Head), Description).

nothing_left([Ledger], [Ledger]).

%   No modifier begins with "er" or "har".
only_the_main_verb --> next_word(word(_, Lower, _, _, _, _)), { memberchk(Lower, [er, har]) }.

postmodifier(Head, Description) -->
    maybe(sign(',')),
    series(relative_clause(Head), Tree),
    { description(Tree, Said), ( Said = i(_) -> Description = både(Said, ting) ; Description = Said ) },    % no owner
    maybe(sign(',')).
postmodifier(Head, Description) -->
    rider(Head, Description).
postmodifier(Head, Columns) -->                                     % "med størrelse og eier", which all have
    { machine_noun(Head) }, \+ \+ word(med), columns(Columns),
    ( \+ \+ end | \+ \+ sign(',') | \+ \+ word(sortert) ),
    { once(( Columns = både(_, _) ; Columns = måte(column(Attribute)), column(_, Attribute, time, _)
           ; Columns == måte(column(størrelse)) )) }.
postmodifier(Head, Description) -->
    series(with_or_without(Head), Tree),
    { description(Tree, Description) }.
postmodifier(Head, Description) -->
    (   maybe(sign(',')), word(men), charge(short_predicate_with_adverb)
    |   { machine_noun(Head) }, sign(','), charge(loose_rider)
    |   []
    ),
    ( word(ikke), charge(short_predicate_with_adverb), { Description = ikke(Short) } | { Description = Short } ),
    short_predicate(Head, Short).
postmodifier(Head, Description) -->
    one_of([til, av, fra, på, for, hos, blant], Preposition),
    charge_if(( Preposition == for, source(Head) ), for_as_owner),
    particular(_, Phrase),
    charge_if(( Preposition == på, Phrase = antall(nøyaktig(_), _) ), amount_as_owner),
    {   memberchk(Preposition, [fra, av]), \+ attribute(Head), \+ column(_, Head, _, _), \+ source(Head),
        \+ label(Head), ( word(rel(Preposition), _) ; Preposition == fra, Head \== ting )
    ->  Description = relasjon(Preposition, Phrase)
    ;   Description = has_av(Phrase)
    }.
postmodifier(Head, has_av(Files)) -->                               % "sjekksummen for innholdet i X"
    { column(_, Head, text, _) -> true }, one_of([for, av, til], _), maybe(word(den)), written(innhold),
    one_of([i, av, til], _), particular(_, Files).
postmodifier(Head, verdiav(pris, Order, Standard)) -->              % "en sykkel til 5000 kroner"
    word(til), { \+ attribute(Head) }, bounded_amount(Order, Standard),
    { once(sub_term(quantity(_, Unit), Standard)), money(Unit) }.
postmodifier(Head, i(navn(Key, Text, plain))) -->                   % "filer fra musikk"
    { machine_noun(Head) },
    word(fra), \+ moment(_), sense(folder(Key, Text)), charge(fra_as_place).
postmodifier(Head, Description) -->                                 % "tomme filer (filer på 0 byte)"
    sign('('), noun_phrase(_, antall(ubest(_), Description)), sign(')'),
    { head_words(Description, [Same]), concept_sources(is(Head), [Source]), concept_sources(is(Same), [Source]) }.
postmodifier(Head, Description) -->                                 % "tomme filer (størrelse 0 byte)"
    { machine_noun(Head) },
    sign('('), ( [] | kernel(_, _, _), sign(=) ), having(Description), sign(')'),
    { Description = verdiav(Attribute, _, Standard), ( Attribute \== mye ; Standard = verdi(quantity(0, _)) ) }.
postmodifier(_, slag(Type, File)) -->                               % "shellskript (.sh)"
    sign('('), sense(name(Type, _, file, plain)), sign(')'),
    { file_source(File), split_string(Type, "", "*", [Bare]), sub_string(Bare, 0, _, _, ".") }.
postmodifier(Head, verdiav(når, lik, verdi(time(Period)))) -->         % "filer fra i går"
    { Head \== ting -> true ; file_source(_) },
    word(fra),
    ( time_period(Period) | sense(number(Year)), { between(1000, 9999, Year), Period = year(Year) } ).
postmodifier(Head, verdiav(Target, lik, Name)) -->                  % "lenker til rapport.pdf"
    { frame(pek, active, [_, role(_, _, value(Target))], _), source(Head), column(Head, Target, _, _) },
    word(til), name(plain, Name), { Name = navn(_, _, file) }.
postmodifier(Head, Description) --> joined_modifier(Head, Description).

%   "(større enn 5 MB) og mindre enn 9 MB", "(eid av root) og er tomme", "nyere enn X eller eid av root"
joined_modifier(Head, Description) -->
    { machine_noun(Head) },
    word(og), \+ word(ikke), charge(leading_conjunction),
    (   \+ \+ ( one_of([med, uten, som, whose], _) | cue(verb(_, 'pres-part')) | cue(verb(_, perf)) | event(_)
              | comparative(_, _), word(enn)
              ),
        \+ noun(_, _, _), modifier(Head, Description)
    |   charge(leading_conjunction), verb_phrases(Head, Description)
    ).
joined_modifier(Head, eller(First, Second)) -->
    { machine_noun(Head) }, mentions([eller]),
    charge(leading_conjunction), \+ place(_),
    short_predicate(Head, First), word(eller), short_predicate(Head, Second).
joined_modifier(Head, ikke(Description)) -->
    word(og), word(ikke), \+ cue(verb(_, 'pres-part')), charge(leading_conjunction),
    short_predicate(Head, Description).

relative_clause(_, Description) --> where_one_may(Description).
relative_clause(_, Description) -->                                 % "der inoden er endret i dag"
    one_of([der, hvor], _), \+ \+ marked(endres, _), about_an_attribute(definite, Description).
relative_clause(Head, Description) -->
    word(som),
    verb_phrases(Head, Description).
relative_clause(Head, Description) -->                              % "som Ida har", "jeg har endret i dag"
    ( word(som) | charge(relative_without_som) ),
    nexus(straight, relative_subject(Subject), Adverbs, Verb),
    ( { Verb == core(ha) }, noun_or_verb -> charge(plural_as_verb) ; [] ),
    with_object_gap(Verb, Subject, thing(Head), Said),
    { adverbial(Adverbs, Said, Description) }.
relative_clause(_, Description) -->                                 % "der det står melk", "der Ola bor"
    one_of([der, hvor], _),
    nexus(straight, relative_subject(Subject), Adverbs, Verb),
    with_object_gap(Verb, Subject, place(_), Said),
    { adverbial(Adverbs, Said, Description) }.
relative_clause(_, Description) -->                                 % "der navnet begynner med test"
    one_of([der, hvor], _),
    series(about_an_attribute(definite), Tree),
    { description(Tree, Description) }.
relative_clause(Head, Description) -->                              % "hvis de er eldre enn tre dager"
    word(hvis), one_of([de, den], _),
    verb_phrases(Head, Description).
relative_clause(_, Description) -->                                     % "hvis status ble endret i går"
    word(hvis), \+ one_of([de, den], _), about_an_attribute(bare, Description).
relative_clause(Head, Description) --> own(relative_clause(Head, Description)).

about_an_attribute(_, Description) -->                              % "statusen ble endret i går"
    marked(endres, Event), nexus(straight, no_subject(_), Adverbs, core(vær)), maybe(word(sist)), event(endret),
    times(Event, Said), { adverbial(Adverbs, Said, Description) }.
about_an_attribute(Form, har(antall(en, både(klasse(Attribute), Said)))) -->
    noun(Class, _, Form), { class_word(Class, Attribute), Class \= slag(_, _) },
    verb_phrases(Attribute, Said).

%   In "Kunden Kari har sykler" and "Kunden Kari har by Oslo", nobody cycles or bids.
noun_or_verb --> \+ \+ cue(open_verb(_, pres)), \+ \+ noun(_, pl, bare).
noun_or_verb --> \+ \+ cue(open_verb(_, pres)), \+ \+ ( noun(_, sg, bare), end ).
noun_or_verb --> \+ \+ cue(open_verb(_, imperf)), \+ \+ noun(_, _, bare).

relative_subject(Subject) --> odd_subject(Subject) | noun_phrase(_, Subject).
relative_subject(Subject) --> \+ \+ one_of([verken, både], _), noun_phrases(_, Subject).
relative_subject(Subject) --> noun_phrases(_, Subject), { Subject =.. [_, _, antall(andre, ting)] }.

with_or_without(Head, Description) -->
    ( word(med) | word(ved), \+ \+ written(navn) ),
    complements(ha, Head, Description).
with_or_without(Head, Description) -->
    word(uten),
    ( { folder_source(Head) } -> [] ; \+ marked(undernivå, _) ),        % "prosjekt uten undermapper" is a depth
    complements(ha, Head, Having),
    charge_if(( Having = har(Had), entries(Had), file_source(File),
                ( Head == ting ; concept_sources(is(Head), [File]) ) ),
              entry_lacking_entries),
    { neither(Having, Description) }.
