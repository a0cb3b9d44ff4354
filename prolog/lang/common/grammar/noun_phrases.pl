:- encoding(utf8).
:- module(noun_phrases,
          [ noun_phrases//2, particular//2, noun_phrase//2, possessor//1, possessive//1, files_called//1, running_as//1,
            others//2, possessed//3
          ]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/net', [spelling/2, word/2]).
:- use_module('../../../net/schema',
              [ column/4, file_source/1, folder_source/1, item_source/2, numbered_source/1, role/3, source/1, trait/2,
                tree_source/1, user_source/1, whole_source/1
              ]).
:- use_module('../../../net/sources', [concept_sources/2, machine_noun/1]).
:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/lexicon', [of_kind/2, scale/3]).
:- use_module('../../../terms/trees',
              [class_word/2, conjoined/2, head_words/2, members/3, owned/3, parts//0, ranks/1, series/3, with_count/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ ahead//1, any_words//0, charge//1, charge_if//2, cue//1, end//0, marked//2, maybe//1, next_has//1,
                one_of//2, remembered//3, sense//1, sign//1, word//1, written//1
              ]).
:- use_module(amounts, [bound//1, counting_bound//1]).
:- use_module(being, [event//1]).
:- use_module(degrees, [superlative//1]).
:- use_module(having, [known_noun//0]).
:- use_module(modifiers, [modifier//2, modifiers//3]).
:- use_module(names, [ending_as_pattern/2, name//2]).
:- use_module(nouns, [attributives//2, kernel//3, nominal//3, noun//3, sharing_adjectives/2]).
:- use_module(places, [place//1]).
:- use_module(predicates, [verb_phrases//2]).
:- use_module(series, [list//2, series//2]).
:- use_module(texts, [any_word//1]).
:- use_module(verbs, [finite//1]).

/** <module> Noun phrases

A noun phrase is defined once, and fits wherever one can stand. The trees are
described in terms/trees.pl. Number is sg or pl, and is left open when the
words do not show it.
*/

%!  noun_phrases(-Number, -Phrase)// is nondet.
%   "Pus", "Pus og Mons", "både Ida og alle forfatterne"
noun_phrases(Number, Phrase) -->
    list(numbered_phrase, Tree),
    { unnumbered(Tree, Number, Phrase), members([og, både, eller], Phrase, Members) },
    { Members = [_] -> true ; \+ ( member(antall(Quantifier, ting), Members), Quantifier \== andre ) },
    charge_if(value_as_phrase(Members), value_as_new_phrase),
    charge_if(one_alone_is_modified(Members), modifier_for_one_noun),
    charge_if(( new_noun_before_a_name(Members) ; one_is_bare(Members) ), bare_noun_beside_a_name).

%   In "tre filer som er gamle eller bruker ..." and "mappen brev eller mappen gammelt", the last noun is none.
one_is_bare([First, Second|Rest]) :-
    last([Second|Rest], antall(Article, klasse(Noun))), source(Noun),
    ( Article == ubest(sg) ; Article == den(sg), tree_source(Noun) ),
    First \= antall(Article, klasse(_)), First \= antall(en, klasse(_)).

%   In "Ulvene og Beverne er patruljer", both are names.
new_noun_before_a_name([antall(den(pl), klasse(Noun)), navn(_, _, proper)|_]) :- \+ word(Noun, _).

%   In "filer og mapper i bilder", both are there, and in "tomme filer og mapper" both are empty.
one_alone_is_modified(Members) :-
    append(_, [antall(First, Bare), antall(Second, Modified)], Members),
    forall(member(Quantifier, [First, Second]), \+ \+ memberchk(Quantifier, [ubest(pl), den(pl), alle, alle_de])),
    \+ has_modifier(Bare),
    has_modifier(Modified).
one_alone_is_modified([navn(_, Text, file)|Others]) :-                  % "*.c og *.h-filer i logg"
    once(sub_atom(Text, _, _, _, *)), last(Others, antall(_, Modified)), has_modifier(Modified).
one_alone_is_modified([antall(_, Qualified), antall(ubest(pl), Second)|_]) :-
    parts(Second, Parts), member(Class, Parts), class_word(Class, _), \+ memberchk(egenskap(_), Parts),
    sharing_adjectives(eller(Qualified, Class), _).

has_modifier(detil(Class, _)) :- concept_sources(is(Class), [_|_]), !.     % "mapper som er mine"
has_modifier(Description) :-                                % "mapper som er tomme"
    parts(Description, Parts),
    append(_, [Noun, egenskap(_)|_], Parts), class_word(Noun, _), !.
has_modifier(Description) :-
    parts(Description, Parts),
    member(Part, Parts),
    \+ class_word(Part, _), Part \= egenskap(_), Part \= topp(_, _, _), \+ head_words(Part, [_|_]).

%   In "filer med type bak eller tmp", tmp is a type.
value_as_phrase(Members) :-
    append(_, [antall(_, både(_, Last)), Next|_], Members),
    Last \= klasse(_),
    Next \= antall(_, _).
value_as_phrase(Members) :-                                 % "størrelsen på dokumenter og bilder"
    append(_, [antall(_, detil(_, navn(_, _, _))), antall(ubest(_), klasse(Class))|_], Members),
    \+ attribute(Class).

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
particular(pl, Names) -->                                   % "bilder og musikk"
    { folder_source(_) },
    series(nearby_or_name, Names),
    { Names = og(_, _), once(sub_term(nearby, Names)) }.
particular(Number, Phrase) --> noun_phrases(Number, Phrase).
particular(sg, Name) -->                                    % "handlelisten min"
    { file_source(_) },
    name(plain, Name), word(min), charge(name_with_modifier).
particular(_, funnet(Name, Place)) -->
    { file_source(_) },
    charge(name_with_modifier),
    simple_phrase(_, Name),
    (   { Name = navn(_, _, Style), memberchk(Style, [file, quoted, variable]) }
    |   { Name = en(klasse(Class), _), tree_source(Class) }
    |   { Name = navn(Key, _, plain), \+ spelling(Key, _) }
    ),
    place(Place).

nearby_or_name(Name) --> sense(nearby(Key, Text)) -> { Name = navn(Key, Text, nearby) } ; any_word(Name).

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
    charge_if(( Owner = antall(_, Description), Description \= klasse(_) ), long_owner_with_sin),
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
possessor(Owner) --> ahead([name(_, _, _, genitive)]), name(genitive, Owner).
possessor(antall(denne(sg), Description)) -->
    word(denne), kernel(form(sg, genitive(_)), _, Description).
possessor(antall(Quantifier, Description)) -->
    ahead([noun(_, _, genitive(_))]),
    maybe(one_of([den, det, de], _)),
    kernel(form(Number, genitive(Form)), Head, Description),
    charge_if(( Number-Form == sg-bare, \+ word(Head, _) ), bare_noun_beside_a_name),
    { Form == definite -> Quantifier = den(Number) ; Quantifier = ubest(Number) }.

%!  possessive(-Owner)// is nondet.
possessive(jeg) --> word(min).
possessive(pronomen(Pronoun)) -->
    word(Word),
    { memberchk(Word-Pronoun, [hans-han, hennes-hun, dens-den, deres-de, sin-sin]) },
    own(alone(Word)).

simple_phrase(sg, Name) --> name(plain, Name).
simple_phrase(sg, en(klasse(Class), navn(/, /, file))) -->              % "rotpartisjonen"
    maybe(word(den)), marked(roten, Class).
simple_phrase(Number, Phrase) --> pronoun(Number, Phrase).
simple_phrase(pl, pronomen(de)) --> one_of([de, disse], _), sense(number(2)), \+ kernel(_, _, _), charge(noun_left_out).
simple_phrase(pl, pronomen(de)) -->                         % "de to filene"
    one_of([de, disse], _), sense(number(Count)), { integer(Count) }, noun(klasse(Noun), pl, _), { source(Noun) },
    \+ \+ ( end | finite(_) ).
simple_phrase(sg, en(klasse(Class), navn(Key, Text, plain))) -->        % "sudo-gruppen"
    noun(slag(Text, Class), sg, definite),
    { \+ tree_source(Class), once(( trait(Class, word_names) ; role(Class, path, _), trait(Class, exists(_)) )),
      downcase_atom(Text, Key)
    }.
simple_phrase(pl, antall(den(pl), både(lik(Them), Order))) -->    % "dem, sortert etter størrelse"
    pronoun(pl, Them),
    modifier(ting, Order),
    { Order = topp(_, alle, _) }.
simple_phrase(Number, Phrase) -->
    ( maybe(word(hele)) | word(de), sense(number(_)), { Number0 = pl } ),
    noun(Class, Number0, Form),
    { Form \= genitive(_), Class \= total(_, _) },
    charge_if(( Class = klasse(Word), \+ word(Word, _), \+ ( Form == definite, a_title(Word) ) ),
              new_class_before_a_name),
    (   { Number0 == sg }, apposition(Class, Name), { Number = sg, Phrase = en(Class, Name) }
    |   { Number0-Form == pl-definite },
        series(apposition(Class), Names),
        { Names \= navn(_, _, _), Number = pl, classed(Names, Class, Phrase) }
    ).
simple_phrase(Number, antall(Quantifier, Description)) -->
    nominal(og_in_a_bare_phrase, form(Number, Form), Description),
    bare_quantifier(Form, Number, Description, Quantifier).
simple_phrase(Number, Phrase) -->
    determiner(Quantifier0, Number, Count),
    determined(Quantifier0, Number, Quantifier, Description0),
    { ranked(Count, Description0, Description), Phrase = antall(Quantifier, Description) }.
simple_phrase(pl, antall(den(pl), Description)) -->       % "5 største filer", "topp 5 filer etter størrelse"
    ( maybe(written(topp)) | word(den), written(topp) ),
    sense(number(Count)),
    nominal(og_in_a_bare_phrase, _, Description0),
    {   \+ ranks(Description0), Description0 = både(egenskap(Adjective), Class), scale(Adjective, _, Direction)
    ->  Description = både(topp(Direction, Count, skala(Adjective)), Class)     % "top 5 big files"
    ;   with_count(Count, Description0, Description)
    }.
simple_phrase(Number, antall(noen, Description)) -->        % "andre brukere enn meg"
    maybe(one_of([en, noen], _)), others(Number, Description).
simple_phrase(pl, antall(andre, ting)) -->                  % "(skrivbar for) andre"
    maybe(one_of([alle, de], _)), word(annen),
    ( [] | noun(klasse(Users), pl, _), { user_source(Users) } ),
    \+ word(enn), { file_source(_) }.
simple_phrase(sg, antall(den(sg), Description)) -->         % "linje 2 i X", "linje 2 til 4"
    noun(klasse(Noun), _, _), { item_source(_, Noun) }, maybe(written(nummer)),
    sense(number(First)),
    (   { Part = verdiav(nummer, lik, verdi(First)) }
    |   word(til), sense(number(Last)), { Part = verdiav(nummer, mellom, og(verdi(First), verdi(Last))) }
    ),
    modifiers(Noun, både(klasse(Noun), Part), Description).
simple_phrase(pl, antall(alle, Description)) -->            % "alle forekomster av notater.txt"
    maybe(word(alle)), written(forekomst), word(av), { file_source(File) },
    maybe(noun(klasse(File), _, _)), name(plain, Name),
    modifiers(File, både(klasse(File), verdiav(navn, lik, Name)), Description).
simple_phrase(pl, antall(den(pl), Description)) -->                     % "de siste tre linjene", "the first 10 files"
    ahead([number(_)]), ( word(de) | \+ bound(_) ),
    superlative(topp(Direction, 1, Measure)), sense(number(Count)), { integer(Count), Count > 0 },
    \+ sense(unit(_)),
    (   nominal(og_in_a_bare_phrase, form(pl, _), Class), { By = Measure }
    |   { Measure == når }, event(By), { once(column(_, By, time, _)) }, nominal(none, form(pl, _), Class)
    ),
    { conjoined([topp(Direction, Count, By), Class], Description) }.
simple_phrase(pl, antall(den(pl), både(topp(Direction, 10, rekke), detil(Noun, File)))) -->     % as head and tail
    maybe(word(den)), marked(ende, Direction), one_of([av, på, i], _), { item_source(_, Noun) }, particular(sg, File).
simple_phrase(sg, antall(alle, Description)) -->                        % "den vanlige filen notater.txt"
    word(den), attributives([First|Rest], _), noun(klasse(Class), sg, definite), { tree_source(Class) },
    name(plain, Name), { Name \= navn(_, _, plain), \+ memberchk(topp(_, _, _), [First|Rest]) },
    { append([First|Rest], [klasse(Class), verdiav(navn, lik, Name)], Parts), conjoined(Parts, Kernel) },
    modifiers(Class, Kernel, Description).
simple_phrase(pl, antall(alle, Description)) -->                        % "filnavnet logo.png"
    noun(part(File, navn), sg, definite), { file_source(File) }, name(plain, Name), { Name \= navn(_, _, plain) },
    modifiers(File, både(klasse(File), verdiav(navn, lik, Name)), Description).
simple_phrase(pl, antall(alle, Description)) -->                        % "*.py og *.c som er tomme"
    next_has([name(_, _, file, plain)]), { file_source(File) }, charge(name_as_noun),
    list(file_name, Names), \+ end, { members([og, eller], Names, Each), series(eller, Each, Any) },
    modifiers(File, både(klasse(File), verdiav(navn, lik, Any)), Description),
    { parts(Description, [_, _|Modifiers]), Modifiers \== [], \+ memberchk(has_av(_), Modifiers),
      ( Modifiers = [i(_)] -> forall(member(navn(_, Text, _), Each), once(sub_atom(Text, _, _, _, *))) ; true )
    }.
simple_phrase(sg, en(Class, navn(Key, Text, definite))) -->
    sense(definite(Class, Key, Text)).
simple_phrase(sg, en(klasse(Folder), navn(Name, Name, plain))) -->  % "bildemappen" is the folder bilder
    noun(slag(First, Folder), sg, definite),
    { folder_source(Folder), member(Ending, ['', r, er, e]), atom_concat(First, Ending, Name) }.
simple_phrase(sg, Phrase) -->                               % "pid 1", "uid 0"
    noun(klasse(Column), sg, bare),
    { role(Source, Role, Column), memberchk(Role, [key, number]), Column \== nummer },
    sense(number(Number)),
    charge(number_as_name),
    { Phrase = antall(den(sg), både(klasse(Source), verdiav(Column, lik, verdi(Number)))) }.
simple_phrase(sg, navn(Key, Text, Style)) -->               % "stien logg/feil.log"
    noun(klasse(Column), sg, definite),
    { once(role(_, path, Column)) },
    name(plain, navn(Key, Text, Style)), { memberchk(Style, [file, quoted]) }.
simple_phrase(Number, antall(bare, lik(Phrase))) -->
    word(bare),
    noun_phrases(Number, Phrase),
    { Phrase \= antall(ubest(_), _), Phrase \= antall(nøyaktig(_), _) }.
simple_phrase(Number, Phrase) -->
    sign('('), noun_phrases(Number, Phrase), sign(')').
simple_phrase(Number, Phrase) --> own(simple_phrase(Number, Phrase)).

%   "Dyrepasseren Ida", but not "Karen Marie"
a_title(Noun) :- ( of_kind(Noun, person) -> true ; atom_length(Noun, Length), Length > 5 ).

file_name(navn(Key, Text, file)) -->
    sense(name(Key, Text, file, plain)),
    { \+ spelling(Key, _), \+ sub_atom(Text, _, _, _, /), \+ ending_as_pattern(navn(Key, Text, file), _),
      once(( member(Sign, [*, '.']), sub_atom(Text, _, _, _, Sign) ))
    }.

%!  others(-Number, -Description)// is nondet.
%   "andre brukere enn meg", "flere tomme filer enn tom.txt", and "andre filer", than the one just spoken of.
others(Number, Description) -->
    one_of([annen, flere], Word),
    ( kernel(form(Number, bare), Head, Class) | { Class-Head = ting-ting, Word == annen } ),
    (   word(enn), noun_phrases(_, Other), { Word == annen ; Other = navn(_, _, file) }
    |   { Word == annen, machine_noun(Head), \+ user_source(Head), Other = pronomen(den) },
        \+ ( any_words, word(enn) ), charge(noun_left_out)
    ),
    { conjoined([Class, ikke(lik(Other))], Kernel) },
    modifiers(Head, Kernel, Description).

apposition(klasse(Class), navn(Key, Text, plain)) -->                               % "mappen bilder"
    sense(nearby(Key, Text)),
    { folder_source(Class) }.
apposition(_, Name) --> name(plain, Name).
apposition(klasse(Class), navn(Key, Text, plain)) -->                               % "brukeren man", "mappen gammelt"
    { trait(Class, word_names) },
    sense(text(Text)),
    { downcase_atom(Text, Key) },
    charge(any_word_as_name).

classed(navn(Key, Text, Style), Class, en(Class, navn(Key, Text, Style))) :- !.
classed(Names, Class, Phrase) :-
    Names =.. [Conjunction, Left, Right],
    classed(Left, Class, First),
    classed(Right, Class, Second),
    Phrase =.. [Conjunction, First, Second].

bare_quantifier(bare, Number, Description, Quantifier) -->
    (   { Description = klasse(Class), Number == sg, numbered_source(Class) }, \+ \+ sense(number(_))
    ->  charge(class_parted_from_its_name)
    ;   []
    ),
    { only_one(Number, Description) -> Quantifier = den(Number) ; Quantifier = ubest(Number) }.
bare_quantifier(definite, Number, Description, den(Number)) -->
    { \+ ( Number == sg, Description = slag(_, Folder), folder_source(Folder) ) },
    charge_if(( Description = både(klasse(Whole), _), Number == sg, whole_source(Whole) ), the_only_one_narrowed),
    (   { Number == sg, Description = klasse(Word) }
    ->  charge_if(\+ word(Word, _), new_definite_noun), charge_if(tree_source(Word), bare_definite_entry),
        ( { trait(Word, word_names) }, last_word_is_a_name -> charge(class_parted_from_its_name) ; [] )
    ;   []
    ).

last_word_is_a_name --> \+ \+ ( sense(name(_, _, _, plain)), end ).

%   "største fil", "eier av X", "vertsnavn"
only_one(_, Description) :- ranks(Description), !.
only_one(Number, Description) :-
    Number == sg,
    ( Description = detil(_, _) ; Description = part(Whole, _), whole_source(Whole) ), !.

pronoun(sg, jeg) --> word(jeg).
pronoun(Number, pronomen(Pronoun)) -->
    word(Word),
    { memberchk(Word-Number-Pronoun,
                [han-sg-han, hun-sg-hun, den-sg-den, denne-sg-den, det-sg-den, de-pl-de, dem-pl-de, disse-pl-de,
                 begge-pl-de, seg-_-sin, hverandre-pl-hverandre])
    },
    own(alone(Word)).

ranked(Count, Description0, Description) :-
    ( nonvar(Count), with_count(Count, Description0, Counted) -> Description = Counted ; Description = Description0 ).

%   determiner(-Quantifier, -Number, -Count)
determiner(Quantifier, Number, _) -->
    word(Word),
    { memberchk(Word-Quantifier-Number,
                [alle-alle-pl, hver-hver-sg, alt-alle-sg, begge-alle-pl, noen-noen-_, noe-noen-_, ingen-ingen-_,
                 ingenting-ingen-sg, en-en-sg, bare-bare-_, flere-minst(2)-pl, hele-den(sg)-sg])
    }.
determiner(hver, sg, _) --> word(hver), ( written(enkelt) | written(eneste) ).
determiner(ikke_alle, pl, _) --> word(ikke), one_of([alle, hver], _).
determiner(Quantifier, _, _) --> ahead([number(_), word(en)]), counting_bound(Quantifier).
determiner(Quantifier, Number, Count) -->
    word(Word),
    { memberchk(Word-Quantifier-Number,
                [den-den(sg)-sg, det-den(sg)-sg, denne-denne(sg)-sg, de-den(pl)-pl, disse-denne(pl)-pl])
    },
    ( { Number == pl }, sense(number(Count)) | [] ).

determined(Quantifier0, Number, Quantifier, Description) -->
    { Quantifier0 == en -> Joining = og_after_en ; Joining = none },
    nominal(Joining, form(Found, Form), Description),
    ( { Found = Number } -> [] ; charge(determiner_disagrees) ),
    { \+ ( Quantifier0-Found == den(pl)-sg, head_words(Description, [Noun|_]), \+ machine_noun(Noun) ) },
    ( { Form == definite, \+ definite_after(Quantifier0) } -> charge(determiner_disagrees), charge(Joining) ; [] ),
    charge_if(( Quantifier0 == denne(sg), ( Description = både(_, _) ; Description = detil(_, _) ) ),
              the_only_one_narrowed),
    { Quantifier0-Form == alle-definite -> Quantifier = alle_de ; Quantifier = Quantifier0 }.
determined(en, sg, en, egenskap(Property)) -->              % "en voksen"
    sense(adjective(Property, pos)),
    charge(adjective_as_noun).
determined(Quantifier0, _, Quantifier, Description) -->     % "noen av filene", "alle Olas bøker"
    { \+ definite_after(Quantifier0) ; Quantifier0 == alle },
    (   word(av), noun_phrases(_, Phrase)
    |   { Quantifier0 == alle }, noun_phrase(pl, Phrase), { Phrase \= antall(ubest(_), _) }
    ),
    { Quantifier0 == alle -> Quantifier = alle_de ; Quantifier0 == en -> Quantifier = noen ; Quantifier = Quantifier0 },
    modifiers(ting, lik(Phrase), Description).
determined(den(Number), Number, den(Number), både(Best, Files)) -->       % "den nyeste notater.txt"
    superlative(Best), files_called(Files).
determined(Quantifier, _, Quantifier, Description) -->      % "en Makefile", "alle *.py"
    { memberchk(Quantifier, [en, noen, ingen, alle, hver]) },
    files_called(Description).
determined(Quantifier, _, Quantifier, Description) -->      % "flere enn to bash"
    { compound(Quantifier), arg(1, Quantifier, Count), integer(Count) },
    running_as(Description).
determined(Quantifier, _, Quantifier, Description) -->      % "alle som er myke", "noe i logg", "ingen"
    { Quantifier \== bare },
    ( { Quantifier == alle } -> \+ ( kernel(form(pl, bare), Noun, _), { machine_noun(Noun) } ) ; [] ),
    ( { memberchk(Quantifier, [en, den(sg), denne(sg)]) } -> \+ \+ word(som), charge(adjective_as_noun) ; [] ),
    ( { Quantifier == den(pl) } -> \+ noun(_, sg, bare) ; [] ),
    modifiers(ting, ting, Description),
    ( { Description \== ting } -> [] ; { memberchk(Quantifier, [alle, hver, noen, ingen, ikke_alle, minst(1)]) },
      charge(noun_left_out)
    ).

%!  files_called(-Description)// is nondet.
%   A file's name used as a common noun.
files_called(Description) -->
    { file_source(File) },
    \+ ( noun(slag(_, Class), pl, _), { source(Class) } ),
    sense(name(Key, Text, Style, plain)),
    { memberchk(Style, [file, quoted, proper]), \+ spelling(Key, _), \+ sub_atom(Text, _, _, _, /) },
    { \+ sub_atom(Text, _, _, 0, -) },                      % half a compound
    charge(name_as_noun),
    { ending_as_pattern(navn(Key, Text, Style), Name) -> true ; Name = navn(Key, Text, Style) },
    modifiers(File, både(klasse(File), verdiav(navn, lik, Name)), Description).

%!  running_as(-Description)// is nondet.
%   The same for a program's name.
running_as(både(klasse(Source), verdiav(navn, lik, Name))) -->
    { trait(Source, agent), numbered_source(Source) },
    ( written(forekomst), word(av) | charge(name_as_noun) ),
    \+ known_noun, sense(name(Key, Text, plain, plain)), { Name = navn(Key, Text, plain) },
    \+ \+ ( end | runs(Source) ).

runs(Source) -->
    cue(verb(Stem, _)),
    { trait(Source, exists(State)), frame(Stem, active, _, says(role, egenskap(State))), Stem \== vær }.
runs(Source) --> verb_phrases(Source, egenskap(State)), { trait(Source, exists(State)) }.

definite_after(den(_)).
definite_after(denne(_)).
definite_after(alle).
