:- encoding(utf8).
:- module(noun_phrases,
          [ noun_phrases//2, noun_phrase//2, particular//2, nominal//3, modifiers//3, modifier//2, noun//3,
            possessor//1, place//1, files_called//1
          ]).
:- use_module('../semantics/net').
:- use_module('../semantics/taxonomy').
:- use_module('../semantics/trees').
:- use_module('../semantics/world').
:- use_module(amounts).
:- use_module(dates).
:- use_module(predicates).
:- use_module(words).

/** <module> Noun phrases

A noun phrase is defined once, and fits wherever one can stand. The trees are
described in semantics/trees.pl. Number is sg or pl, and is left open when the
words do not show it.
*/

%!  noun_phrases(-Number, -Phrase)// is nondet.
%   "Pus", "Pus og Mons", "både Ida og alle forfatterne"
noun_phrases(Number, Phrase) -->
    series(numbered_phrase, Tree),
    { unnumbered(Tree, Number, Phrase), members([og, både, eller], Phrase, Members) },
    (   { append(_, [antall(_, både(_, Last)), Next|_], Members), Last \= klasse(_), Next \= antall(_, _) }
    ->  charge(2)                               % in "filer med type bak eller tmp", tmp is a type
    ;   []
    ).

numbered_phrase(Number-Phrase) --> noun_phrase(Number, Phrase).

unnumbered(Number-Phrase, Number, Phrase) :- !.
unnumbered(verken(Tree), _, antall(ingen, lik(Phrase))) :- !, unnumbered(Tree, _, Phrase).
unnumbered(Tree, Number, Phrase) :-
    Tree =.. [Conjunction, Left, Right],
    unnumbered(Left, _, First),
    unnumbered(Right, _, Second),
    Phrase =.. [Conjunction, First, Second],
    ( Conjunction == eller -> true ; Number = pl ).

%!  particular(-Number, -Phrase)// is nondet.
%   A subject or an owner, where one thing of the machine is likelier than a class:
%   "(Hvor stor er) bilder", "notater.txt i brev", "*.log under /var".
particular(sg, navn(Key, Text, nearby)) --> sense(nearby(Key, Text)).
particular(Number, Phrase) --> noun_phrases(Number, Phrase).
particular(sg, Name) -->                                    % "handlelisten min"
    { source(fil) },
    name(plain, Name), word(min), charge(1).
particular(_, funnet(Name, Place)) -->
    { source(fil) },
    charge(1),
    simple_phrase(_, Name),
    { Name = navn(_, _, Style), memberchk(Style, [file, quoted]) ; Name = en(klasse(Class), _), tree_source(Class) },
    place(Place).

%!  noun_phrase(-Number, -Phrase)// is nondet.
noun_phrase(Number, Phrase) -->
    remembered(noun_phrase, any_phrase, Number-Phrase).

any_phrase(Number-Phrase) -->
    simple_phrase(Number0, Phrase0),
    owner_of(Number0-Phrase0, Number, Phrase).
any_phrase(Number-Phrase) -->
    possessor(Owner),
    possessed(Owner, Number, Phrase).

%   "Ola sin bok"
owner_of(Number-Phrase, Number, Phrase) --> [].
owner_of(_-Owner, Number, Phrase) -->
    { Owner \= pronomen(_), Owner \== jeg },
    word(sin),
    ( { Owner = antall(_, Description), Description \= klasse(_) } -> charge(1) ; [] ),
    possessed(Owner, Number, Phrase).

possessed(Owner, Number, Phrase) -->
    maybe(word(egen)),
    ( sense(number(Count)) | [] ),
    kernel(form(Number0, Form), Head, Kernel),
    { owned(Kernel, Owner, Owned) },
    (   { Form = genitive(_) }
    ->  possessed(antall(den(Number0), Owned), Number, Phrase)
    ;   modifiers(Head, Owned, Description0),
        { Number = Number0, ranked(Count, Description0, Description), Phrase = antall(den(Number), Description) }
    ).

%!  possessor(-Owner)// is nondet.
%   "min", "hans", "Olas", "filens"
possessor(Owner) --> possessive(Owner).
possessor(Owner) --> name(genitive, Owner).
possessor(antall(Quantifier, Description)) -->
    maybe(one_of([den, det, de], _)),
    kernel(form(Number, genitive(Form)), _, Description),
    { Form == definite -> Quantifier = den(Number) ; Quantifier = ubest(Number) }.

possessive(jeg) --> word(min).
possessive(pronomen(Pronoun)) -->
    word(Word),
    { memberchk(Word-Pronoun, [hans-han, hennes-hun, dens-den, deres-de, sin-sin]) }.

simple_phrase(sg, Name) --> name(plain, Name).
simple_phrase(Number, Phrase) --> pronoun(Number, Phrase).
simple_phrase(pl, antall(den(pl), både(lik(Them), Order))) -->    % "dem, sortert etter størrelse"
    pronoun(pl, Them),
    modifier(ting, Order),
    { Order = topp(_, alle, _) }.
simple_phrase(Number, Phrase) -->
    maybe(word(hele)),
    noun(Class, Number0, Form),
    { Form \= genitive(_), Class \= total(_, _) },
    ( { Class = klasse(Word), \+ word(Word, _) } -> charge(4) ; [] ),      % in "Jan Magnus", Jan is no class
    (   { Number0 == sg }, name(plain, Name), { Number = sg, Phrase = en(Class, Name) }
    |   { Number0-Form == pl-definite }, series(name(plain), Names), { Names \= navn(_, _, _), Number = pl, classed(Names, Class, Phrase) }
    ).
simple_phrase(Number, antall(Quantifier, Description)) -->
    nominal(1, form(Number, Form), Description),
    bare_quantifier(Form, Number, Description, Quantifier).
simple_phrase(Number, Phrase) -->
    determiner(Quantifier0, Number, Count),
    determined(Quantifier0, Number, Quantifier, Description0),
    { ranked(Count, Description0, Description), Phrase = antall(Quantifier, Description) }.
simple_phrase(pl, antall(den(pl), Description)) -->       % "5 største filer"
    sense(number(Count)),
    nominal(1, _, Description0),
    { with_count(Count, Description0, Description) }.
simple_phrase(sg, en(Class, navn(Key, Text, definite))) -->
    sense(definite(Class, Key, Text)).
simple_phrase(Number, antall(bare, lik(Phrase))) -->
    word(bare),
    noun_phrases(Number, Phrase),
    { Phrase \= antall(ubest(_), _), Phrase \= antall(nøyaktig(_), _) }.
simple_phrase(Number, Phrase) -->
    sign('('), noun_phrases(Number, Phrase), sign(')').

classed(navn(Key, Text, Style), Class, en(Class, navn(Key, Text, Style))) :- !.
classed(Names, Class, Phrase) :-
    Names =.. [Conjunction, Left, Right],
    classed(Left, Class, First),
    classed(Right, Class, Second),
    Phrase =.. [Conjunction, First, Second].

bare_quantifier(bare, Number, Description, Quantifier) -->
    { ranks(Description) ; Description = detil(_, _), Number == sg } -> { Quantifier = den(Number) }
    ; { Quantifier = ubest(Number) }.
bare_quantifier(definite, Number, Description, den(Number)) -->
    (   { Number == sg, Description = klasse(Word) }
    ->  ( { \+ word(Word, _) } -> charge(2) ; { tree_source(Word) } -> charge(1) ; [] )
    ;   []
    ).

pronoun(sg, jeg) --> word(jeg).
pronoun(Number, pronomen(Pronoun)) -->
    word(Word),
    { memberchk(Word-Number-Pronoun-Cost,
                [han-sg-han-0, hun-sg-hun-0, den-sg-den-0, denne-sg-den-0, det-sg-den-4, de-pl-de-1, dem-pl-de-0,
                 disse-pl-de-0, begge-pl-de-0, seg-_-sin-0])
    },
    charge(Cost).

ranked(Count, Description0, Description) :-
    ( nonvar(Count), with_count(Count, Description0, Counted) -> Description = Counted ; Description = Description0 ).

%   determiner(-Quantifier, -Number, -Count)
determiner(Quantifier, Number, _) -->
    word(Word),
    { memberchk(Word-Quantifier-Number,
                [alle-alle-pl, hver-alle-sg, alt-alle-sg, begge-alle-pl, noen-noen-_, noe-noen-_, ingen-ingen-_,
                 ingenting-ingen-sg, en-en-sg, bare-bare-_, flere-minst(2)-pl, hele-den(sg)-sg])
    }.
determiner(ikke_alle, pl, _) --> word(ikke), one_of([alle, hver], _).
determiner(Quantifier, _, _) --> counting_bound(Quantifier).
determiner(Quantifier, Number, Count) -->
    word(Word),
    { memberchk(Word-Quantifier-Number,
                [den-den(sg)-sg, det-den(sg)-sg, denne-denne(sg)-sg, de-den(pl)-pl, disse-denne(pl)-pl])
    },
    ( { Number == pl }, sense(number(Count)) | [] ).

determined(Quantifier0, Number, Quantifier, Description) -->
    { Quantifier0 == en -> Joining = 2 ; Joining = 0 },
    nominal(Joining, form(Found, Form), Description),
    ( { Found = Number } -> [] ; charge(1) ),
    ( { Form == definite, \+ definite_after(Quantifier0) } -> charge(1) ; [] ),
    { Quantifier0-Form == alle-definite -> Quantifier = alle_de ; Quantifier = Quantifier0 }.
determined(Quantifier0, _, Quantifier, Description) -->     % "noen av filene", "alle Olas bøker"
    { \+ definite_after(Quantifier0) ; Quantifier0 == alle },
    ( word(av), noun_phrases(_, Phrase) | { Quantifier0 == alle }, noun_phrase(pl, Phrase), { Phrase \= antall(ubest(_), _) } ),
    { Quantifier0 == alle -> Quantifier = alle_de ; Quantifier0 == en -> Quantifier = noen ; Quantifier = Quantifier0 },
    modifiers(ting, lik(Phrase), Description).
determined(Quantifier, _, Quantifier, Description) -->      % "en Makefile", "alle *.py"
    { memberchk(Quantifier, [en, noen, ingen, alle]) },
    files_called(Description).
determined(Quantifier, _, Quantifier, Description) -->      % "alle som er myke", "noe i logg", "ingen"
    { Quantifier \== bare },
    ( { memberchk(Quantifier, [en, den(sg), denne(sg)]) } -> \+ \+ word(som), charge(2) ; [] ),
    modifiers(ting, ting, Description),
    ( { Description \== ting } -> [] ; { memberchk(Quantifier, [alle, noen, ingen, ikke_alle]) }, charge(1) ).

%!  files_called(-Description)// is nondet.
%   A file's name used as a common noun.
files_called(Description) -->
    { source(fil) },
    sense(name(Key, Text, Style, plain)),
    { memberchk(Style, [file, quoted, proper]), \+ spelling(Key, _), \+ sub_atom(Text, _, _, _, /) },
    charge(2),
    modifiers(fil, både(klasse(fil), verdiav(navn, lik, navn(Key, Text, Style))), Description).

definite_after(den(_)).
definite_after(denne(_)).
definite_after(alle).

%!  nominal(+Joining, -Form, -Description)// is nondet.
%   "røde biler som har en tilhenger", "filer og mapper i logg".
%   Joining is the price of reading "A og B" as one class.
nominal(Joining, Form, Description) -->
    kernels(Joining, Form, Head, Kernel),
    { Form \= form(_, genitive(_)) },
    (   { Form = form(_, definite) }, possessive(Owner), { owned(Kernel, Owner, Owned) }
    |   { Owned = Kernel }
    ),
    modifiers(Head, Owned, Description).

kernels(Joining, Form, Head, Description) -->
    kernel(First, FirstHead, Kernel),
    more_kernels(Joining, open, First-FirstHead-Kernel, Form, Head, Description).
kernels(_, Form, Head, eller(slag(First, Head), Others)) -->        % "jpg- og png-filer"
    ( sense(half(First)) | sense(name(_, First, _, plain)), charge(1) ),
    ( one_of([og, eller], _) | sign(',') ),
    kernels(9, Form, Head, Others),
    { Others = slag(_, _) ; Others = eller(slag(_, _), _) }.

more_kernels(_, open, Form-Head-Kernel, Form, Head, Kernel) --> [].
more_kernels(Joining, _, _-Head-Kernel, form(pl, Form), Head, eller(Kernel, Others)) -->
    ( word(eller), { State = open } | word(og), charge(Joining), { State = open } | sign(','), { State = listing } ),
    kernel(NextForm, NextHead, Next),
    more_kernels(Joining, State, NextForm-NextHead-Next, form(_, Form), _, Others).

kernel(form(Number, Form), Head, Description) -->
    attributives(Qualities, Last),
    (   noun(Class, Number, Form),
        { class_word(Class, Head), append(Qualities, [Class], Parts) },
        fitting(Qualities, Head)
    |   { Qualities \== [], Last = pl, Parts = Qualities, Head = ting, Form = bare },     % "de voksne", "den eldste"
        charge(2)
    ),
    { conjoined(Parts, Description) }.

fitting([], _) --> [].
fitting([Quality|Qualities], Head) --> fits(Head, Quality), fitting(Qualities, Head).

attributives([], _) --> [].
attributives([Quality|Qualities], Form) -->
    attributive(First, Own),
    ( word(eller), attributive(Second, _), { Quality = eller(First, Second) } | { Quality = First } ),
    (   ( word(og) | sign(',') ), { Qualities = [_|_] } | [] ),
    attributives(Qualities, Form),
    { Qualities == [] -> Form = Own ; true }.

attributive(egenskap(Property), Form) --> sense(adjective(Property, Form)).
attributive(ikke(egenskap(Property)), Form) --> word(ikke), sense(adjective(Property, Form)), charge(2).
attributive(Superlative, _) --> superlative(Superlative).
attributive(Measure, _) --> measure_phrase(Measure).

%!  noun(-Class, -Number, -Form)// is nondet.
noun(Class, Number, Form) --> sense(noun(Class, Number, Form)).

%!  modifiers(+Head, +Description0, -Description)// is nondet.
%   A modifier goes with the nearest noun that it makes sense for.
modifiers(Head, Description0, Description) -->
    modifier(Head, Modifier),
    {   Modifier = has_av(Among), ranks(Description0), among(Head, Among)
    ->  conjoined([Description0, lik(Among)], Description1)
    ;   ( Modifier = has_av(Owner) ; Modifier = i(Place), ( attribute(Head) ; label(Head), \+ link(_, i, _, _, _) ), owner_in(Head, Place, Owner) ),
        owned(Description0, Owner, Owned), Owned \= både(_, has_av(_))
    ->  Description1 = Owned
    ;   Description0 == ting
    ->  Description1 = Modifier
    ;   conjoined([Description0, Modifier], Description1)
    },
    modifiers(Head, Description1, Description).
modifiers(_, Description, Description) --> [].

%   "den største av dem", "den eldste filen av alle filene"
among(ting, Phrase) :- Phrase \= navn(_, _, _).
among(Head, antall(_, Description)) :- head_words(Description, [Head]).
among(Head, pronomen(de)) :- \+ attribute(Head).

%!  modifier(+Head, -Description)// is nondet.
modifier(Head, Description) -->
    remembered(modifier(Head), postmodifier(Head), Description).

postmodifier(Head, Description) -->
    maybe(sign(',')),
    series(relative_clause(Head), Tree),
    { description(Tree, Said), ( Said = i(_) -> Description = både(Said, ting) ; Description = Said ) },    % not an owner
    maybe(sign(',')).
postmodifier(Head, Description) -->
    series(with_or_without(Head), Tree),
    { description(Tree, Description) }.
postmodifier(Head, Description) -->
    ( maybe(sign(',')), word(men), charge(1) | [] ),
    ( word(ikke), charge(1), { Description = ikke(Short) } | { Description = Short } ),
    short_predicate(Head, Short).
postmodifier(Head, Description) -->
    one_of([til, av, fra, på, for, hos, blant], Preposition),
    ( { Preposition == for, source(Head) } -> charge(1) ; [] ),
    particular(_, Phrase),
    {   memberchk(Preposition, [fra, av]), \+ attribute(Head), \+ column(_, Head, _, _), \+ source(Head),
        ( word(rel(Preposition), _) -> \+ label(Head) ; Preposition == fra, word(Head, klasse) )
    ->  Description = relasjon(Preposition, Phrase)
    ;   Description = has_av(Phrase)
    }.
postmodifier(Head, verdiav(når, lik, verdi(time(Period)))) -->         % "filer fra i går"
    { Head \== ting },
    word(fra),
    ( time_period(Period) | sense(number(Year)), { between(1000, 9999, Year), Period = year(Year) } ).
postmodifier(_, topp(Direction, alle, Measure)) -->                     % "sortert etter størrelse, minst først"
    maybe(sign(',')),
    (   word(sortert), word(etter), ( noun(klasse(Attribute), _, _) | event(Attribute) ),
        { Attribute == dato, source(fil) -> Measure = når ; Measure = Attribute },
        (   { Direction = opp }
        |   first_in_order(Way, Scale), { direction_on(Measure, Scale, Way, Direction) }
        )
    |   word(sortert), first_in_order(Direction, Measure)
    |   first_in_order(Direction, Measure), charge(1)
    ).
postmodifier(_, ikke(Description)) -->
    maybe(sign(',')),
    ( word(utenom) | word(men), word(ikke), charge(2) ),
    ( noun_phrases(_, Phrase), { Description = lik(Phrase) } | maybe(one_of([de, dem], _)), place(Description) ),
    maybe(sign(',')).

first_in_order(Direction, skala(Adjective)) -->
    maybe(sign(',')), maybe(word(med)), maybe(one_of([den, de], _)),
    superlative(topp(Direction, 1, skala(Adjective))),
    word(først).

%   "nyest" is the least alder, but the latest dato.
direction_on(Measure, skala(Adjective), Way, Direction) :-
    ( Measure == når -> Attribute = dato ; Attribute = Measure ),
    ( scale(Adjective, Attribute, Found) -> Direction = Found ; Direction = Way ).

relative_clause(Head, Description) -->
    word(som),
    verb_phrases(Head, Description).
relative_clause(_, Description) -->                                 % "som Ida har", "jeg har"
    ( word(som) | charge(1) ),
    noun_phrase(_, Subject),
    adverbs(Before), verb(Verb), adverbs(After),
    gap(Verb, Subject, Having),
    { append(Before, After, Adverbs), adverbial(Adverbs, Having, Description) }.

with_or_without(Head, Description) -->
    word(med),
    complements(ha, Head, Description).
with_or_without(Head, Description) -->
    word(uten),
    complements(ha, Head, Having),
    { neither(Having, Description) }.

%!  place(-Description)// is nondet.
%   "i bilder", "under /etc", "direkte i dokumenter", "her"
place(Description) -->
    ( word(direkte), { Description = direkte_i(Place) } | { Description = i(Place) } ),
    (   word(her), { Place = pronomen(her) }
    |   word(der), { Place = pronomen(der) }
    |   one_of([i, under], _), series(location, Place)
    ).
place(ikke(i(Place))) --> word(utenfor), series(location, Place).

location(navn(Key, Text, plain)) --> sense(folder(Key, Text)).
location(navn('.', '.', file)) --> sign('.').
location(Place) -->
    noun_phrase(_, Place),
    ( { Place = antall(ubest(_), klasse(_)) } -> charge(1) ; [] ).
