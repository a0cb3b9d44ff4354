:- encoding(utf8).
:- module(clauses, [checked_clause//3]).

:- use_module('../net/net', [closed/2, declared/4, label/1, member_of/3]).
:- use_module('../net/relevance', [fit/4]).
:- use_module('../net/schema',
              [ column/4, file_source/1, folder_source/1, host_source/1, named_sources/1, numbered_source/1, reported/3,
                role/3, source/1, trait/2, volume_source/1, whole_source/1
              ]).
:- use_module('../net/taxonomy', [attribute/1, has_members/1, narrowest/2, species/1]).
:- use_module('../plan/planner', [machine_values/3]).
:- use_module('../plan/scopes', [plain_path/1]).
:- use_module('../terms/trees', [conjoined/2, head_words/2, members/3, parts//0]).
:- use_module(attributes, [as_value/3]).
:- use_module(descriptions, [checked//4, of_the_whole_machine/1]).
:- use_module(discourse, [last_question/1, referent/2]).
:- use_module(machines, [on_every_host/2, run_by/4]).
:- use_module(mutual, [pairwise/2]).
:- use_module(naming, [by_its_name/2, look_up/4, taught_name/2]).
:- use_module(phrases, [checked_phrase//5]).
:- use_module(possession, [preferring/2]).
:- use_module(requests, [by_their_names/2]).

/** <module> The meaning check of a subject and what is said of it
*/

%!  checked_clause(+Clause0, +Mode, -Clause)// is nondet.
checked_clause(Series, Mode, Checked) -->
    { Series =.. [Conjunction0, Left, Right], memberchk(Conjunction0-Conjunction, [og-og, både-og, eller-eller]) }, !,
    checked_clause(Left, Mode, First),
    {   Right = er(pronomen(Pronoun), Said), Pronoun \== de, First = er(denne(Thing), _)
    ->  Next = er(denne(Thing), Said)
    ;   Right = er(pronomen(de), Said), First = er(Several, _), Several \= denne(_)
    ->  Next = er(Several, Said)
    ;   Next = Right
    },
    checked_clause(Next, Mode, Second),
    { Checked =.. [Conjunction, First, Second] }.
checked_clause(Together, Mode, Checked) -->
    { pairwise(Together, Clauses) }, !,
    checked_clause(Clauses, Mode, Checked).
checked_clause(Everywhere, asks, er(antall(alle_de, klasse(Hosts)), har(Had))) -->
    { on_every_host(Everywhere, Anywhere) }, !,
    checked_clause(Anywhere, asks, er(Subject, Said)),
    { host_source(Hosts),
      (   Subject = antall(Some, Class)
      ->  memberchk(Some, [noen, en, ubest(_)]), conjoined([Class, Said], Both), Had = antall(en, Both)
      ;   Said == ting
      ->  Had = Subject
      ;   Subject = denne(the(Source, _)), conjoined([klasse(Source), lik(Subject), Said], Both), Had = antall(en, Both)
      )
    }.
checked_clause(er(antall(den(sg), klasse(Whole)), har(en(klasse(Class), Name))), asks, Clause) -->
    { whole_source(Whole), run_by(Whole, Class, Name, Said) }, !,       % "Kjører maskinen bash?"
    (   { Said = har(antall(en, Called)) }
    ->  checked_clause(er(antall(noen, Called), ting), asks, Clause)
    ;   checked_clause(er(antall(den(sg), klasse(Whole)), Said), asks, Clause)
    ).
checked_clause(er(jeg, har(Had)), asks, Clause) -->                     % "Har jeg pakken bash?"
    { ( Had = en(Class, _) ; Had = antall(_, Class) ), head_words(Class, [Head]), source(Head),
      of_the_whole_machine([Head])
    }, !,
    { Had = antall(ubest(_), _) -> Subject = antall(noen, Class) ; Subject = Had },
    checked_clause(er(Subject, ting), asks, Clause).
checked_clause(er(antall(Quantifier, ting), Said), asks, Clause) -->    % "Bruker noe port 80?"
    { memberchk(Quantifier, [noen, ingen]), parts(Said, Parts), head_words(Said, []),
      ( member(verdiav(Word, _, _), Parts), column(_, Word, _, _), \+ label(Word)
      ; member(egenskap(Word), Parts), reported(_, Word, _), \+ ( declared(Class, _, Word, _), \+ source(Class) )
      )
    }, !,
    checked_clause(er(antall(Quantifier, Said), ting), asks, Clause).
checked_clause(er(antall(alle, ting), Said), asks, Clause) -->          % "Er alle tomme?", after a question on files
    { once(referent(de, antall(_, Those))), head_words(Those, [Head|_]), source(Head),
      \+ ( sub_term(Part, Said), compound(Part), Part = relasjon(_, _) )
    },
    checked_clause(er(antall(alle, Those), Said), asks, Clause).
checked_clause(er(antall(Quantifier, Names), ting), asks, Clause) -->   % "Er det noen filnavn med kolon i?"
    { by_their_names(Names, Things) }, !,
    checked_clause(er(antall(Quantifier, Things), ting), asks, Clause).
checked_clause(er(antall(noen, detil(Links, File)), ting), asks, Clause) -->
    { role(_, links, Links) }, !,
    checked_clause(er(File, har(antall(noen, klasse(Links)))), asks, Clause).
checked_clause(er(pronomen(den), Said), asks, Clause) -->                % "Er dette en 64-bits maskin?"
    { head_words(Said, [Whole]), whole_source(Whole) }, !,
    checked_clause(er(antall(den(sg), klasse(Whole)), Said), asks, Clause).
checked_clause(er(Subject, har(antall(Quantifier, ting))), asks, Clause) -->    % "Har daemon noen?"
    { last_question(Last), sub_term(Part, Last), subsumes_term(klasse(_), Part), Part = klasse(Class),
      source(Class)
    }, !,
    checked_clause(er(Subject, har(antall(Quantifier, Part))), asks, Clause).
checked_clause(er(Subject, Said), asks, Clause) -->
    { may_be_absent(Subject, Said, Present) }, !,
    checked_clause(er(Present, Said), asks, Clause).
checked_clause(er(Subject, både(Said, på(Host))), asks, Clause) -->     % "Kjører sshd på web1?"
    { Said = egenskap(_), may_be_absent(Subject, Said, Present) }, !,
    checked_clause(er(Present, både(Said, på(Host))), asks, Clause).
checked_clause(er(Subject, egenskap(Property)), asks, Clause) -->       % "Er /mnt/usb montert?", which need not exist
    { folder_source(Folder), volume_source(Volume), reported(Folder, Property, _), reported(Volume, Property, _),
      ( Subject = en(klasse(Folder), Name) -> true ; Name = Subject ),
      Name = navn(_, Text, _), plain_path(Text), look_up(Folder, Text, false, []), look_up(Volume, Text, false, []),
      role(Folder, path, Path)
    }, !,
    checked_clause(er(antall(noen, både(klasse(Folder), verdiav(Path, lik, Name))), egenskap(Property)), asks, Clause).
checked_clause(er(Subject0, Said), asks, Clause) -->
    { may_not_exist(Subject0, Said, Name, Class), \+ taught_name(Name, _) }, !,
    (   { Said == ting -> Wanted = any ; Wanted = prefer([Class]) },
        { phrase(checked_phrase(Subject0, Wanted, in(asks, none), Subject, _), []), Clause = er(Subject, Said) }
    |   { Name \= navn(_, _, nearby), naming_column(Class, Name, Attribute, Value) },
        checked_clause(er(antall(noen, både(klasse(Class), verdiav(Attribute, lik, Value))), ting), asks, Clause)
    ).
checked_clause(er(Kind, Said), Mode, Clause) -->
    { by_its_name(Kind, Thing), ( Mode == asks -> true ; head_words(Said, []) ) }, !,
    checked_clause(er(Thing, Said), Mode, Clause).
checked_clause(er(en(klasse(Class), navn(_, _, definite)), Said), tells, Clause) -->
    { species(Class) }, !,
    checked_clause(er(antall(ubest(sg), klasse(Class)), Said), tells, Clause).
checked_clause(er(antall(en, Class), Said), asks, Clause) -->           % "Nådde en polfarer Sydpolen?" is about one
    { Said = gjør(verb(_, Tense), _, Slots), ( Tense \== pres ; sub_term(navn(_, _, proper), Slots) ) }, !,
    checked_clause(er(antall(noen, Class), Said), asks, Clause).
checked_clause(er(antall(den(sg), klasse(Noun)), Place), tells, er(antall(den(sg), klasse(Noun)), Place)) -->
    { ( Place = i(_) ; Place = på(_) ), attribute(Noun), \+ label(Noun), \+ has_members(Noun) }, !,
    [problem(no_referent(noun(Noun)))].                                 % "Melet står i skapet" is no cake's flour
% "Hovedstaden i Norge er Oslo"
checked_clause(er(antall(den(sg), både(klasse(Noun), i(Owner))), Said), Mode, Clause) -->
    { \+ member_of(_, Noun, _), \+ source(Noun), as_value(Said, Noun, _) }, !,
    checked_clause(er(antall(den(sg), detil(Noun, Owner)), Said), Mode, Clause).
checked_clause(er(Subject0, Said0), Mode, Clause) -->
    { Mode == asks -> true ; \+ introduces_a_class(Said0) },
    { head_words(Said0, Heads), ( Heads = [Class], closed(Class, _) -> Wanted = taught ; preferring(Heads, Wanted) ) },
    { Mode == tells, general(Subject0) -> Inner = declares ; Inner = Mode },
    checked_phrase(Subject0, Wanted, in(Inner, none), Subject, Sorts),
    predicated(Subject, Sorts, Said0, Mode-Inner, Clause).

checked_clause(er(jeg, verdiav(Attribute, Order, Standard)), asks, Clause) -->          % "Har jeg 4 GB minne?"
    { whole_source(Whole), column(Whole, Attribute, _, _) },
    checked_clause(er(antall(den(sg), klasse(Whole)), verdiav(Attribute, Order, Standard)), asks, Clause).
checked_clause(er(jeg, har(navn(Key, Text, Style))), asks, Clause) -->   % "Har jeg git?"
    { named_sources(Sources), member(Source, Sources), of_the_whole_machine([Source]), trait(Source, exists(Property)),
      look_up(Source, Text, false, [_|_])
    },
    checked_clause(er(navn(Key, Text, Style), egenskap(Property)), asks, Clause).

%   predicated(+Subject, +Sorts, +Said, +Mode-Inner, -Clause): Inner is `declares` in a statement about a class.
predicated(antall(den(_), detil(Attribute, Owner)), _, Said, Mode-_, Clause) -->        % "Alderen til Ola er 29"
    { as_value(Said, Attribute, Having) }, !,
    checked_clause(er(Owner, Having), Mode, Clause).
predicated(Subject, _, lik(navn(Key, Text, Style)), tells-_, er(Subject, lik(navn(Key, Text, Style)))) --> !,
    { Style \== plain, Subject \= antall(_, _) },
    [problem(unlearnable)].                     % two names are two things
predicated(og(First, Rest), _, Said0, tells-_, er(og(First, Rest), Said)) --> !,
    { members([og], og(First, Rest), Each) },
    foldl(said_of(Said0), Each, [Said|_]).
predicated(Subject, Sorts, Lack0, _-tells, er(Subject, Lack)) -->       % what Rune lacks, his kind need not have had
    { Lack0 = ikke(har(antall(_, klasse(Noun)))), Subject = denne(name(_, _)), fit(har, Noun, Sorts, no) }, !,
    checked(Lack0, Sorts, in(declares, Subject), Lack).
predicated(Subject, Sorts0, Said0, _-Inner, er(Subject, Said)) -->
    { Inner == tells, Said0 \= ikke(_) -> with_classes(Sorts0, Said0, Sorts) ; Sorts = Sorts0 },
    { Subject = en(_, Named) -> Whose = Named ; Whose = Subject },
    checked(Said0, Sorts, in(Inner, Whose), Said).

%   Such a word is read as a class, and not as a type or a name.
introduces_a_class(Said) :-
    parts(Said, Parts),
    ( memberchk(slag(_, _), Parts) ; Parts = [_, _|_], memberchk(lik(navn(_, _, plain)), Parts) ), !.

said_of(Said0, Subject, Said) --> checked_clause(er(Subject, Said0), tells, er(_, Said)).

general(antall(Quantifier, _)) :- \+ memberchk(Quantifier, [den(sg), denne(_)]).
general(og(First, _)) :- general(First).

%   In "Pus er en sulten katt", Pus is a katt when sulten is checked.
with_classes(Sorts0, Said, Sorts) :-
    head_words(Said, Heads),
    partition(atom, Sorts0, Own, Thing),
    append(Heads, Own, All),
    narrowest(All, Classes),
    append(Thing, Classes, Sorts).

%   "Er det X?" and "Er X en bruker?" are answered NEI, not refused, when there is no X.
may_not_exist(en(klasse(Class), Name), ting, Name, Class) :- source(Class), Name = navn(_, _, _).
may_not_exist(Name, ting, Name, File) :- file_source(File), Name = navn(_, _, Style), memberchk(Style, [file, quoted]).
may_not_exist(Name, klasse(Class), Name, Class) :- source(Class), Name = navn(_, _, _).

naming_column(Source, navn(_, Text, number), Attribute, verdi(Number)) :-
    role(Source, key, Attribute), !,
    atom_number(Text, Number).
naming_column(Source, Name, Attribute, Name) :-
    Name = navn(_, Text, _),
    ( sub_atom(Text, _, _, _, /) -> role(Source, path, Attribute) ; Attribute = navn ),
    column(Source, Attribute, _, _).

%   A process that is not there is not aktiv; it is no mistake to ask.
may_be_absent(Subject, Said, antall(Quantifier, både(klasse(Source), verdiav(Attribute, lik, Value)))) :-
    ( Said = egenskap(Property), Quantifier = noen ; Said = ikke(egenskap(Property)), Quantifier = alle ),
    existing(Property, Subject, Source),
    ( Subject = en(klasse(Source), Name) -> true ; Subject = Name, Name = navn(_, _, _), \+ taught_name(Name, _) ),
    Name = navn(_, Text, Style), Style \== nearby,
    (   numbered_source(Source), column(Source, navn, _, _), Style \== number, look_up(Source, Text, false, [Thing|_])
    ->  machine_values(same(Thing), value(navn), [text(Key, Found)|_]),
        Attribute = navn, Value = verdi(text(Key, Found))
    ;   naming_column(Source, Name, Attribute, Value)
    ).

%   Both commands and packages are installert. The one that has the name comes first.
existing(Property, navn(_, Text, _), Source) :-
    findall(Each, trait(Each, exists(Property)), Sources), Sources = [_, _|_],
    member(Source, Sources),
    look_up(Source, Text, false, [_|_]).
existing(Property, _, Source) :- trait(Source, exists(Property)).
