:- encoding(utf8).
:- module(descriptions, [checked//4, relevant//5, known_word//2, of_the_whole_machine/1]).

:- use_module('../net/net',
              [assumed/3, declared/4, label/1, label_unit/2, link/5, member_of/3, subclass/3, told/3, word/2]).
:- use_module('../net/relevance', [fit/4, sort_sources/2, taught_sorts/1]).
:- use_module('../net/schema',
              [ column/4, file_source/1, host_source/1, item_source/2, permission/1, reported/3, role/3, source/1,
                start_folder/1, text_column/1, trait/2, tree_source/1, user_source/1, volume_source/1, whole_source/1
              ]).
:- use_module('../net/sources', [concept_sources/2, machine_class/1]).
:- use_module('../net/taxonomy', [attribute/1, has_members/1, holder/3, many_valued/1]).
:- use_module('../terms/lexicon', [dated_by/2, mark/3, measure/2, property_word/2, scale/3, unit/3]).
:- use_module('../terms/trees', [conjoined/2, head_words/2, members/3, parts//0, series/3]).
:- use_module(actions, [checked_action//4, made_by/3]).
:- use_module(attributes, [as_value/3, attribute_type/3, flipped_order/3, value_sorts/1]).
:- use_module(audiences, [audience//3, two_audiences/4]).
:- use_module(comparisons, [attribute_for/5, measure//6, ordered//2, standard//6]).
:- use_module(exclusions, [anywhere/3, excluded//4]).
:- use_module(kinds, [kind_of_class//3, type_as_class/3]).
:- use_module(machines, [room_owner/4, run_by/4]).
:- use_module(manners, [checked_manner//4]).
:- use_module(naming, [full_name/3, taught_name/2, tree_sources/1]).
:- use_module(phrases, [checked_phrase//5]).
:- use_module(possession,
              [ can_be_had//3, can_have//4, either_place/3, had_from/2, holds_class/2, located//3, places_for/3,
                preferring/2
              ]).

/** <module> The meaning check of a description

It walks the tree with the sorts of the thing that is described, asks the net
whether each word can be said of it, and fills in what was left vague. The notes:

    problem(What)                       the sentence must be refused
    strain                              it makes sense, but another reading may make more
    declare(Class, Relation, Word)      the statement adds an ER? or a HAR?

The context is in(Mode, Subject). Mode is `asks`, `tells` (of a named thing) or
`declares` (of a class); Subject is what "sin" refers to.
*/

%!  checked(+Description0, +Sorts, +Context, -Description)// is nondet.
checked(ting, _, _, ting) --> [].
checked(hvem, _, _, hvem) --> [].
checked(klasse(sted), _, in(asks, _), ting) --> { \+ has_members(sted), \+ attribute(sted), link(_, i, _, _, _) }, !.
checked(klasse(Word), _, In, klasse(Word)) --> known_word(Word, In).
checked(part(_, Word), _, _, klasse(Word)) --> [].
checked(slag(First, Class), _, _, Description) --> kind_of_class(First, Class, Description).
checked(verdiav(Column, lik, navn(Name, _, plain)), _, in(asks, _), klasse(Class)) -->          % "av typen bilde"
    { type_as_class(Column, Name, Class) }, !.
checked(partisipp(Adjective, Verb), Sorts, In, Description) --> !,        % "skadet", of one who "ble skadet i går"
    checked(egenskap(Adjective), Sorts, In, Plain),
    { In = in(asks, _) -> Description = vidt(Plain, gjør(verb(Verb, perf), objekt, [])) ; Description = Plain }.
checked(vidt(Plain0, Longer), Sorts, In, vidt(Plain, Longer)) --> checked(Plain0, Sorts, In, Plain).
checked(Having, Sorts, In, Description) -->                             % "en gruppe som ikke finnes"
    { ( Having = har(antall(_, Absent)) ; Having = verdiav(Attribute, lik, antall(_, Absent)) ),
      Absent = både(klasse(Class), ikke(ting)), ignore(Attribute = Class), attribute_type(Attribute, Sorts, ref(_))
    }, !,
    checked(ikke(har(antall(ubest(sg), klasse(Attribute)))), Sorts, In, Description).
checked(egenskap(Adjective), Sorts, In, Description) -->          % "rød", where things have a farge
    { quality(Adjective, Attribute), \+ word(Adjective, egenskap), fit(har, Attribute, Sorts, strict) }, !,
    checked(verdiav(Attribute, lik, navn(Adjective, Adjective, plain)), Sorts, In, Description).
checked(har(antall(_, både(egenskap(Adjective), klasse(Attribute)))), Sorts, In, Description) -->   % "har rød farge"
    { measure(Adjective, Attribute) }, !,
    checked(verdiav(Attribute, lik, navn(Adjective, Adjective, plain)), Sorts, In, Description).
checked(gjør(Verb, Focus, Slots), Sorts, In, Action) --> checked_action(gjør(Verb, Focus, Slots), Sorts, In, Action).
checked(egenskap(Adjective), Sorts, In, Description) -->          % "syk", of one who is "syk i dag"
    { In = in(asks, _), taught_sorts(Sorts), said_with_more(Adjective, Longer) }, !,
    { word(Adjective, egenskap) -> Description = vidt(egenskap(Adjective), Longer) ; Description = Longer }.
checked(egenskap(Adjective), Sorts, In, egenskap(Adjective)) -->
    { property_word(Adjective, Word) },
    (   { start_folder(_), attribute_type(Word, Sorts, time) }
    ->  [problem(needs_a_time(Word))]
    ;   relevant(er, Word, property(Word), Sorts, In)
    ).
checked(både(Left, Right), Sorts, In, både(First, Second)) -->
    checked(Left, Sorts, In, First),
    checked(Right, Sorts, In, Second).
checked(eller(Left, Right), Sorts, In, både(klasse(Class), verdiav(Attribute, Order, Kinds))) -->
    { members([eller], eller(Left, Right), Members), maplist(subsumes_term(slag(_, _)), Members),
      Members = [slag(_, Class)|_], forall(member(slag(_, Other), Members), Other == Class)
    }, !,                                       % "jpg- og png-filer"
    foldl(kind_of(Sorts, In, Attribute, Order), Members, Values),
    { series(eller, Values, Kinds) }.
checked(eller(Left, Right), Sorts, In, eller(First, Second)) -->
    alternative(Left, Sorts, In, First),
    alternative(Right, Sorts, In, Second).
checked(måte(How), Sorts, In, Description) --> checked_manner(How, Sorts, In, Description).
checked(direkte_i(pronomen(sin)), Sorts, _, direkte_i(pronomen(sin))) -->       % "har en .env direkte i seg"
    { sort_sources(Sorts, [Source|_]), tree_source(Source) }, !.
checked(Place, Sorts, In, Checked) -->
    { Place =.. [Preposition, Phrase0], memberchk(Preposition, [i, direkte_i]),
      item_source(Item, _), memberchk(Item, Sorts)
    }, !,
    { tree_sources(Trees) },
    checked_phrase(Phrase0, only(Trees), In, Phrase1, Holder),
    { either_place(Phrase1, Trees, Phrase), Checked =.. [Preposition, Phrase] },
    ( { sort_sources(Holder, [Source|_]), tree_source(Source) } -> [] ; [problem(unsupported)] ).
checked(i(antall(Quantifier, Class)), Sorts, In, Description) -->       % "søk etter print i py-filene"
    { In = in(asks, _), file_source(File), sort_sources(Sorts, [File]),
      head_words(Class, [Head]), concept_sources(is(Head), [File]), Quantifier \= ubest(_)
    }, !,
    checked(lik(antall(den(pl), Class)), Sorts, In, Description).
checked(i(både(_, _)), Sorts, in(asks, _), ting) -->                    % no file is in both, but its name may be
    { sort_sources(Sorts, [Source|_]), tree_source(Source) }, !,
    [problem(unsupported)].
checked(utenom(Phrase), Sorts, In, Description) --> excluded(Phrase, Sorts, In, Description).
checked(per(_), _, _, ting) --> [problem(unsupported)].         % in a question for no amount
checked(ikke(i(File)), Sorts, In, Description) -->                      % "linjer i A som ikke står i B"
    { item_source(Item, _), memberchk(Item, Sorts), ( File = navn(_, _, file) ; File = en(_, _) ),
      text_column(Text)
    }, !,
    checked(verdiav(Text, ulik, som(antall(den(pl), både(klasse(Item), i(File))))), Sorts, In, Description).
checked(ikke(ting), _, _, ikke(ting)) --> !, [problem(unsupported)].   % "som ikke finnes": nothing could
checked(ikke(Inner), Sorts, In, ikke(Checked)) --> checked(Inner, Sorts, In, Checked).
checked(også(Inner), Sorts, In, Description) -->
    checked(Inner, Sorts, In, Checked),
    { In = in(asks, _) -> Description = Checked ; Description = også(Checked) }.
checked(lik(Phrase0), Sorts, In, lik(Phrase)) -->
    { preferring(Sorts, Wanted) },
    checked_phrase(Phrase0, Wanted, In, Phrase, Others),
    ( { apart(Sorts, Others) } -> [problem(unsupported)] ; [] ).
checked(har(antall(_, både(klasse(Attribute), Said))), Sorts, In, Description) -->      % "en vekt som er over 3 kg"
    { Said = verdiav(_, _, _), value_sorts([Attribute]) ; attribute_type(Attribute, Sorts, text) ; Attribute == navn },
    { as_value(Said, Attribute, Having) }, !,
    checked(Having, Sorts, In, Description).
checked(har(antall(Quantifier, Said)), Sorts, In, Description) -->      % "har setgid" is to be setgid
    { In = in(asks, _), \+ taught_sorts(Sorts), memberchk(Quantifier, [ubest(_), den(sg), en]),
      parts(Said, [First|Parts]), ( First = egenskap(Mark), head_words(Said, []) ; First = klasse(Mark) ),
      mark(Mark, merke, _)
    }, !,
    { conjoined([egenskap(Mark)|Parts], Marked) },
    checked(Marked, Sorts, In, Description).
checked(har(antall(Quantifier, eller(Left, Right))), Sorts, In, Description) -->         % "setuid eller setgid"
    { Left =.. [_, Mark], atom(Mark), mark(Mark, merke, _), \+ taught_sorts(Sorts) }, !,
    checked(eller(har(antall(Quantifier, Left)), har(antall(Quantifier, Right))), Sorts, In, Description).
checked(har(antall(Quantifier, egenskap(_))), Sorts, in(asks, _), ting) -->     % "har skjulte"
    { memberchk(Quantifier, [ubest(_), den(pl)]), \+ taught_sorts(Sorts) }, !,
    [problem(unsupported)].
checked(har(antall(Some, klasse(Links))), Sorts, In, Description) -->           % beside the name that it was given
    { role(_, links, Links), memberchk(Some, [noen, ubest(pl)]), In = in(asks, _) }, !,
    checked(har(antall(minst(2), klasse(Links))), Sorts, In, Description).
checked(har(en(klasse(Class), Name)), Sorts, In, Description) -->       % "Hvilke maskiner kjører sshd?"
    { In = in(asks, _), sort_sources(Sorts, [Machine]), run_by(Machine, Class, Name, Said) }, !,
    checked(Said, Sorts, In, Description).
checked(har(navn(_, _, number)), _, in(tells, _), ting) --> !, [problem(unlearnable)].       % "har 7" has no noun
checked(har(Phrase0), Sorts, In, har(Phrase)) -->
    { had_from(Sorts, Wanted) },
    checked_phrase(Phrase0, Wanted, In, Phrase, Had),
    { declares_attribute(Phrase, In) -> Kind = attribute ; Kind = class },
    can_have(Sorts, Had, Kind, In).
checked(Owned, Sorts, in(asks, _), Description) -->                     % "bøker av Hamsun"
    { ( Owned = has_av(Name), Own = ting ; Owned = detil(Noun, Name), Own = klasse(Noun) ),
      Name = navn(_, _, _), ( taught_name(Name, Maker) ; full_name(Name, _, Maker) ),
      made_by(denne(Maker), Sorts, Action)
    }, !,
    { conjoined([Own, Action], Description) }.
checked(has_av(Phrase0), Sorts, In, has_av(Phrase)) -->
    checked_phrase(Phrase0, owner, In, Phrase, Owner),
    can_be_had(Owner, Sorts, In),
    ( { In = in(asks, _), only_had(Phrase) } -> [strain] ; [] ).
checked(Said, Sorts, in(asks, _), ting) -->                             % "Hvilken versjon av bash har jeg?"
    { on_this_machine(Said), of_the_whole_machine(Sorts) }.
checked(detil(navn, antall(_, Text)), _, In, Description) -->       % "Hva heter prosessoren?"
    { In = in(asks, _), head_words(Text, [Attribute]), column(_, Attribute, text, _), \+ source(Attribute),
      \+ member_of(_, Attribute, _), \+ column(_, Attribute, ref(_), _)
    }, !,
    checked_phrase(antall(den(sg), Text), any, In, antall(_, Description), _).
checked(detil(navn, antall(Quantifier, Amount)), _, in(asks, _), detil(navn, antall(Quantifier, Amount))) -->
    { head_words(Amount, [Attribute]), column(_, Attribute, number(_), _), \+ member_of(_, Attribute, _),
      \+ source(Attribute)
    }, !,
    [problem(unsupported)].                                             % a number has no name
checked(detil(Vague, Phrase0), Sorts, In, detil(Noun, Phrase)) -->
    { owner_of(Vague, Wanted) },
    checked_phrase(Phrase0, Wanted, In, Named, Its),
    (   { In = in(asks, _), \+ volume_source(Vague), room_owner(Vague, Named, Its, Disk) }
    ->  checked_phrase(Disk, any, In, Phrase, Owner)
    ;   { Phrase = Named, Owner = Its }
    ),
    { attribute_for(Vague, value, Owner, Noun, _) },
    ( { Noun == selv ; of_another_sort(Noun, Owner, Sorts) } -> [problem(unsupported)] ; [] ),
    ( { In \= in(asks, _), Phrase = antall(ubest(sg), klasse(Role)), label(Role) } -> [problem(unlearnable)] ; [] ),
    (   { member(Whole, Owner), holds_class(Whole, Noun) }
    ->  []
    ;   { ( word(Noun, klasse), \+ attribute(Noun) ; many_valued(Noun) ) -> Declared = class(Noun)
        ; Declared = attribute(Noun)
        },
        relevant(har, Noun, Declared, Owner, In)
    ).
checked(på(antall(Quantifier, klasse(Noun))), Sorts, In, Description) -->       % "er på 150 sider"
    { Quantifier =.. [_, Count|_], integer(Count), taught_sorts(Sorts) }, !,
    checked(har(antall(Quantifier, klasse(Noun))), Sorts, In, Description).
checked(Place, Sorts, In, Description) -->
    { In = in(asks, _), anywhere(Place, Sorts, Plain) }, !,
    checked(Plain, Sorts, In, Description).
checked(Place0, Sorts, In, Place) -->
    { Place0 =.. [Preposition, Phrase0], memberchk(Preposition, [i, på, direkte_i]) },
    { places_for(Preposition, Sorts, Wanted) },
    checked_phrase(Phrase0, Wanted, In, Phrase1, Holder),
    { either_place(Phrase1, Sorts, Phrase), Place =.. [Preposition, Phrase] },
    (   { Wanted = only(_), sort_sources(Holder, [Source]), ( file_source(Source) ; trait(Source, agent) ) }
    ->  [problem(meaningless(har, class(ting), Holder))]
    ;   located(Sorts, Holder, In)
    ).
checked(rommer(jeg), Sorts, In, Description) -->                        % "disken jeg står på"
    { volume_source(Volume), memberchk(Volume, Sorts) }, !,
    checked(rommer(pronomen(her)), Sorts, In, Description).
checked(rommer(Phrase0), Sorts, In, rommer(Phrase)) -->
    { had_from(Sorts, Wanted) },
    checked_phrase(Phrase0, Wanted, In, Phrase1, Held),
    { Phrase1 = og(_, _), user_source(User), memberchk(User, Held)      % "Hvilke grupper er Ola og Kari med i?"
    ->  members([og], Phrase1, Each), series(eller, Each, Phrase)
    ;   Phrase = Phrase1
    },
    located(Held, Sorts, In).
checked(relasjon(Relation, antall(ingen, ting)), Sorts, In, Description) -->
    { atomic_list_concat([Property, _], ' ', Relation), permission(Property) }, !,
    checked(ikke(relasjon(Relation, antall(noen, ting))), Sorts, In, Description).
checked(relasjon(Relation, antall(ingen, lik(Audiences))), Sorts, In, Description) -->
    { atomic_list_concat([Property, _], ' ', Relation), permission(Property) }, !,
    checked(ikke(relasjon(Relation, Audiences)), Sorts, In, Description).
checked(relasjon(Relation, antall(ikke_alle, ting)), Sorts, In, Description) -->
    { atomic_list_concat([Property, _], ' ', Relation), permission(Property) }, !,
    checked(ikke(relasjon(Relation, antall(alle, ting))), Sorts, In, Description).
checked(relasjon(Relation, Phrase), Sorts, In, Description) -->         % "skrivbar for gruppe eller andre"
    { atomic_list_concat([Property, _], ' ', Relation), permission(Property), \+ taught_sorts(Sorts),
      two_audiences(Phrase, Conjunction, First, Second)
    }, !,
    { Each =.. [Conjunction, relasjon(Relation, First), relasjon(Relation, Second)] },
    checked(Each, Sorts, In, Description).
checked(relasjon(Relation, Phrase0), Sorts, In, Description) -->
    (   { atomic_list_concat([Property, _], ' ', Relation), reported(_, Property, _), \+ taught_sorts(Sorts) }
    ->  relevant(er, Property, property(Property), Sorts, In),
        ( { permission(Property) } -> [] ; [problem(unsupported)] ),
        audience(Phrase0, In, Phrase),
        { atomic_list_concat([Property, for], ' ', Said) }
    ;   related_to(Relation, Phrase0, Sorts, In, Phrase), { Said = Relation }
    ),
    { Description = relasjon(Said, Phrase) }.
checked(relasjon_fra(Relation, Phrase), Sorts, In, Description) -->     % "Hvem kan lese X?"
    { atomic_list_concat([Property, for], ' ', Relation), trait(_, permitted(Property, Attribute)),
      user_source(Users), memberchk(Users, Sorts)
    }, !,
    checked(detil(Attribute, Phrase), Sorts, In, Description).
checked(relasjon_fra(Relation, Phrase0), _, In, relasjon_fra(Relation, Phrase)) -->
    related_to(Relation, Phrase0, [], In, Phrase).
checked(topp(Direction, Count, Measure), Sorts, _, topp(Direction, Count, nummer)) -->
    { memberchk(Measure, [når, rekke]), item_source(Item, _), memberchk(Item, Sorts) }, !.
checked(topp(Direction, Count, Measure), Sorts, _, topp(Direction, Count, navn)) -->    % "de to første filene"
    { memberchk(Measure, [navn, rekke]) }, !,
    ( { Measure == rekke, taught_sorts(Sorts) } -> [problem(unsupported)] ; [] ).
checked(topp(Direction, Count, Room), Sorts, In, Description) -->       % "Hvilken maskin har minst ledig plass?"
    { host_source(Host), memberchk(Host, Sorts), trait(Volume, share(Room, _)) }, !,
    { room_owner(Room, antall(den(pl), klasse(Host)), Sorts, Disk) },
    { conjoined([klasse(Volume), lik(Disk), topp(Direction, Count, Room)], Disks) },
    checked(har(antall(den(sg), Disks)), Sorts, In, Description).
checked(topp(Direction0, Count, Measure0), Sorts, In, topp(Direction, Count, Measure)) -->
    measure(Measure0, ting, Sorts, In, Measure, Way),
    { flipped_order(Way, Direction0, Direction) },
    ordered(Measure, Sorts).
checked(verdiav(Attribute, Order, Standard), Sorts, In, Description) -->    % a machine has the room of its disks
    { In = in(asks, _), host_source(Host), memberchk(Host, Sorts), trait(Volume, share(Attribute, _)) }, !,
    checked(har(antall(en, både(klasse(Volume), verdiav(Attribute, Order, Standard)))), Sorts, In, Description).
checked(verdiav(Attribute, Order, Standard), Sorts, In, Description) -->    % "under 10 % ledig plass"
    { trait(_, share(Attribute, Share)), sub_term(quantity(_, Unit), Standard), unit(Unit, andel, _) }, !,
    checked(verdiav(Share, Order, Standard), Sorts, In, Description).
checked(verdiav(Attribute, Order, Standard0), Sorts, In, Description) -->               % "navn på fem tegn"
    { ( Attribute == navn ; Attribute = skala(_) ), sub_term(quantity(_, Unit), Standard0), unit(Unit, skrift, _),
      role(_, name_length, Length)
    }, !,
    { mapsubterms(bare_count, Standard0, Standard) },
    checked(verdiav(Length, Order, Standard), Sorts, In, Description).
checked(verdiav(Attribute, Order, Standard), Sorts, In, Description) -->                % "disker av typen vfat"
    { role(_, extension, Attribute), sort_sources(Sorts, [Source]), \+ column(Source, Attribute, _, _),
      role(Source, kind, Kind)
    }, !,
    checked(verdiav(Kind, Order, Standard), Sorts, In, Description).
checked(verdiav(Attribute, Order, navn(_, Part, regex)), Sorts, In, Description) -->
    { memberchk(Order-Pieces, [først-[^, Part], sist-[Part, $], del-[Part]]), atomic_list_concat(Pieces, Text) }, !,
    checked(verdiav(Attribute, lik, navn(Text, Text, regex)), Sorts, In, Description).
checked(verdiav(Attribute, lik, en(klasse(Class), Name)), Sorts, In, Description) -->   % "eies av gruppen staff"
    { Attribute \== Class, attribute_type(Attribute, Sorts, ref(Other)), Other \== Class,
      attribute_type(Class, Sorts, ref(Class)), trait(_, audience(Class))
    }, !,
    checked(verdiav(Class, lik, en(klasse(Class), Name)), Sorts, In, Description).
checked(verdiav(Key, lik, verdi(Number)), Sorts, In, Description) -->                   % "filer med uid 1000"
    { integer(Number), sort_sources(Sorts, [Source|_]), \+ column(Source, Key, _, _),
      column(Source, Attribute, ref(Other), _), role(Other, number, Key)
    }, !,
    { atom_number(Text, Number) },
    checked(verdiav(Attribute, lik, navn(Text, Text, quoted)), Sorts, In, Description).
checked(verdiav(Words, Order, Standard), Sorts, In, Description) -->    % a line has words as its file has
    { item_source(Item, _), memberchk(Item, Sorts), role(File, words, Words) }, !,
    checked(verdiav(Words, Order, Standard), [File], In, Description).
checked(verdiav(navn, Order, navn(Key, Text, Style)), Sorts, In, Description) -->
    { sub_atom(Text, 0, _, _, '/dev/'), sort_sources(Sorts, [Source]), role(Source, device, Device) }, !,
    checked(verdiav(Device, Order, navn(Key, Text, Style)), Sorts, In, Description).
checked(verdiav(navn, Order, navn(Key, Text, Style)), Sorts, In, Description) -->       % no name has a slash
    { once(sub_atom(Text, Before, _, _, /)), sub_atom(Text, 0, Before, _, Start), \+ sub_atom(Start, _, _, 0, '[^'),
      sort_sources(Sorts, [Source|_]), tree_source(Source), role(Source, path, Path)
    }, !,
    checked(verdiav(Path, Order, navn(Key, Text, Style)), Sorts, In, Description).
checked(verdiav(Attribute, lik, antall(_, Said)), Sorts, In, Description) -->   % "peker på noe som slutter på .pdf"
    { attribute_type(Attribute, Sorts, text), parts(Said, Parts), file_source(File),
      subtract(Parts, [klasse(File)], [verdiav(navn, Order, Name)])
    }, !,
    checked(verdiav(Attribute, Order, Name), Sorts, In, Description).
checked(verdiav(om, lik, Topic0), Sorts, In, verdiav(om, lik, Topic)) --> !,
    { text_column(Text) },
    relevant(har, Text, attribute(Text), Sorts, In),
    standard(Topic0, Text, text, lik, In, Topic).
checked(verdiav(skala(Adjective), Order, verdi(Year)), Sorts, In, Description) -->      % "filer eldre enn 2025"
    { integer(Year), between(1970, 2100, Year), scale(Adjective, alder, _), \+ taught_sorts(Sorts) }, !,
    checked(verdiav(skala(Adjective), Order, verdi(time(year(Year)))), Sorts, In, Description).
checked(verdiav(Measure0, Order0, Standard0), Sorts, In, verdiav(Measure, Order, Standard)) -->
    measure(Measure0, Standard0, Sorts, In, Measure, Way),
    { flipped_order(Way, Order0, Order),
      ( Measure == selv, member(Attribute, Sorts), atom(Attribute) -> true ; Attribute = Measure ),
      ( Measure == selv, column(_, Attribute, Type, _) -> true ; attribute_type(Attribute, Sorts, Type) )
    },
    (   { Order == mellom, Standard0 = og(Low0, High0) }
    ->  standard(Low0, Attribute, Type, Order, In, Low),
        standard(High0, Attribute, Type, Order, In, High),
        { Standard = og(Low, High) }
    ;   standard(Standard0, Attribute, Type, Order, In, Standard)
    ),
    (   { memberchk(Order, [over, under, minst, høyst, mellom]), \+ ( Order == minst, role(_, bits, Measure) ) }
    ->  ordered(Measure, Sorts)
    ;   []
    ).

bare_count(quantity(Count, _), Count).

%   A folder stands for its volume only where no folder could be meant: "ledig plass i dokumenter".
owner_of(Attribute, Wanted) :-
    (   volume_source(Volume), column(Volume, Attribute, _, _), \+ ( tree_source(Tree), column(Tree, Attribute, _, _) )
    ->  Wanted = prefer([Volume])
    ;   setof(Source, Type^Cost^column(Source, Attribute, Type, Cost), Sources),
        forall(member(Source, Sources), ( installed(Source) ; trait(Source, default(every)) ))
    ->  Wanted = prefer(Sources)
    ;   Wanted = owner
    ).

%   "Hvilket middel har ibuprofen?" does not ask what ibuprofen has.
only_had(denne(name(Key, _))) :- \+ link(Key, _, _, _, _), \+ told(Key, _, _), once(link(_, _, _, Key, _)).

on_this_machine(has_av(jeg)).
on_this_machine(has_av(antall(den(sg), klasse(Whole)))) :- whole_source(Whole).
on_this_machine(has_av(antall(Every, klasse(Host)))) :- memberchk(Every, [alle, den(pl)]), host_source(Host).

on_this_machine(egenskap(Property)) :- once(trait(_, exists(Property))).

%!  of_the_whole_machine(+Sorts) is semidet.
%   What is installed belongs to no user, so "har jeg" adds nothing.
of_the_whole_machine([Sort|_]) :-
    atom(Sort),
    (   source(Sort)
    ->  installed(Sort)
    ;   once(column(_, Sort, _, _)), forall(column(Source, Sort, _, _), installed(Source))
    ).

installed(Source) :- trait(Source, exists(_)), \+ column(Source, eier, _, _).

%   No pakke is the eier of a file.
of_another_sort(Noun, Owner, Sorts) :-
    attribute_type(Noun, Owner, Type),
    include(source, Sorts, [First|Rest]),
    ( Type = ref(Source) -> \+ memberchk(Source, [First|Rest]) ; Type == text, \+ memberchk(Noun, [First|Rest]) ).

%   Two kinds of the machine's things, so that none is both.
apart(Sorts, Others) :-
    sort_sources(Sorts, [Source|Sources]),
    sort_sources(Others, [Other|More]),
    intersection([Source|Sources], [Other|More], []).

kind_of(Sorts, In, Attribute, Order, Kind, Value) -->
    checked(Kind, Sorts, In, både(_, verdiav(Attribute, Order, Value))).

%   "har farge", and "Alle land har en hovedstad", give each thing one value. "Ola har en hund" does not.
declares_attribute(antall(ubest(sg), klasse(Noun)), _) :- \+ subclass(_, Noun, _).
declares_attribute(antall(en, klasse(Noun)), In) :-
    (   ( measure(Noun, _) ; scale(_, Noun, _) )
    ;   In = in(declares, antall(Quantifier, _)), memberchk(Quantifier, [alle, en, ubest(_)]), \+ word(Noun, klasse)
    ), !.

said_with_more(Adjective, har(antall(ubest(sg), klasse(Adjective)))) :- label_unit(Adjective, dato), !.
said_with_more(Adjective, relasjon(Relation, antall(noen, ting))) :-
    label(rel(Relation)), atomic_list_concat([Adjective, _], ' ', Relation), \+ scale(Adjective, _, _), !.

quality(Adjective, Attribute) :- measure(Adjective, Attribute), attribute(Attribute).

%   In "filer eller prosesser med ...", each alternative has its own class.
alternative(Description0, Sorts0, In, Description) -->
    { head_words(Description0, Heads), ( Heads == [] -> Sorts = Sorts0 ; append(Heads, Sorts0, Sorts) ) },
    checked(Description0, Sorts, In, Description).

%!  known_word(+Word, +Context)// is det.
known_word(Word, in(Mode, _)) -->
    (   { Mode \== asks ; word(Word, _) ; memberchk(Word, [ting, navn, eier]) ; dated_by(Word, Date), word(Date, _)
        ; told_by_adjectives(Word)
        }
    ->  []
    ;   [problem(unknown_word(Word))]
    ).

%!  relevant(+Relation, +Word, +Declared, +Sorts, +Context)// is det.
relevant(har, Word, _, Sorts, in(asks, _)) --> { told_by_adjectives(Word), taught_sorts(Sorts) }, !.
relevant(har, Word, Declared, [taught], in(asks, _)) -->                 % only the machine's things have been said to
    { column(_, Word, _, _), \+ source(Word), \+ label(Word), \+ memberchk(Word, [navn, eier]),
      \+ ( declared(Class, _, Word, _), \+ source(Class) ), \+ ( dated_by(Word, Date), label(Date) )
    }, !,
    [problem(meaningless(har, Declared, [taught]))].
relevant(er, Word, Declared, [taught], in(asks, _)) -->
    { reported(_, Word, _), \+ ( declared(Class, _, Word, _), \+ machine_class(Class) ),
      \+ ( holder(Word, own, Thing), atom(Thing) )
    }, !,
    [problem(meaningless(er, Declared, [taught]))].
relevant(Relation, Word, Declared, Sorts, in(Mode, Subject)) -->
    known_word(Word, in(Mode, Subject)),
    { fit(Relation, Word, Sorts, Fit) },
    (   { Mode == declares, \+ ( Fit == strict, attribute_type(Word, Sorts, Type), Type \== taught, start_folder(_) )
        ; Mode == tells, Fit == new
        }
    ->  declarations(Sorts, Relation, Declared)
    ;   { Fit == strict }
    ->  []
    ;   { Fit == loose ; Fit == new, taught_sorts(Sorts), ( undeclared(Word) ; Sorts == [taught], has_members(Word) ) }
    ->  [strain]
    ;   { Relation == er, \+ declared(_, 'er?', Word, _) }
    ->  []
    ;   [problem(meaningless(Relation, Declared, Sorts))]
    ).

%   Things have been said to be red or brown, and never to have a farge.
told_by_adjectives(Attribute) :- \+ word(Attribute, _), measure(Adjective, Attribute), word(Adjective, egenskap), !.

%   It has come into use with no declaration from a user.
undeclared(Word) :- ( assumed(_, Word, _) ; label(Word) ; dated_by(Word, Date), label(Date) ), !.

declarations([], _, _) --> [].
declarations([Sort|Sorts], Relation, Declared) -->
    ( { atom(Sort), Sort \== ting } -> [declare(Sort, Relation, Declared)] ; [] ),
    declarations(Sorts, Relation, Declared).

related_to(Relation, antall(Article, klasse(Noun)), Sorts, In, Phrase) -->              % "sør for ekvator"
    { ( Article == ubest(sg) ; Article == den(sg) ), In \= in(asks, _), \+ word(Noun, _) }, !,
    related_to(Relation, denne(name(Noun, Noun)), Sorts, In, Phrase).
related_to(Relation, Phrase0, Sorts, In, Phrase) -->
    known_word(rel(Relation), In),
    ( { In = in(asks, _) ; taught_sorts(Sorts) ; Sorts = [thing(_)|_] } -> [] ; [problem(unsupported)] ),
    checked_phrase(Phrase0, any, In, Phrase, _).

