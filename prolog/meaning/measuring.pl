:- encoding(utf8).
:- module(measuring, [checked_amount//4]).

:- use_module('../net/relevance', [sort_sources/2, taught_sorts/1]).
:- use_module('../net/schema',
              [column/4, file_source/1, host_source/1, item_source/2, role/3, text_column/1, trait/2, tree_source/1]).
:- use_module('../terms/lexicon', [scale/3, unit/3]).
:- use_module('../terms/trees', [conjoined/2, parts//0]).
:- use_module(attributes, [attribute_type/3, flipped_order/3]).
:- use_module(comparisons, [measure//6, ordered//2, standard//6]).
:- use_module(descriptions, [checked//4, relevant//5]).
:- use_module(machines, [room_owner/4]).

/** <module> The meaning check of a value or a superlative: "over 5 MB", "størst"
*/

%!  checked_amount(+Description0, +Sorts, +Context, -Description)// is nondet.
checked_amount(topp(Direction, Count, Measure), Sorts, _, topp(Direction, Count, nummer)) -->
    { memberchk(Measure, [når, rekke]), item_source(Item, _), memberchk(Item, Sorts) }, !.
checked_amount(topp(Direction, Count, Measure), Sorts, _, topp(Direction, Count, navn)) -->  % "de to første filene"
    { memberchk(Measure, [navn, rekke]) }, !,
    ( { Measure == rekke, taught_sorts(Sorts) } -> [problem(unsupported)] ; [] ).
checked_amount(topp(Direction, Count, Room), Sorts, In, Description) -->  % "Hvilken maskin har minst ledig plass?"
    { host_source(Host), memberchk(Host, Sorts), trait(Volume, share(Room, _)) }, !,
    { room_owner(Room, antall(den(pl), klasse(Host)), Sorts, Disk) },
    { conjoined([klasse(Volume), lik(Disk), topp(Direction, Count, Room)], Disks) },
    checked(har(antall(den(sg), Disks)), Sorts, In, Description).
checked_amount(topp(Direction0, Count, Measure0), Sorts, In, topp(Direction, Count, Measure)) -->
    measure(Measure0, ting, Sorts, In, Measure, Way),
    { flipped_order(Way, Direction0, Direction) },
    ordered(Measure, Sorts).
checked_amount(verdiav(Attribute, Order, Standard), Sorts, In, Description) -->  % a machine has the room of its disks
    { In = in(asks, _), host_source(Host), memberchk(Host, Sorts), trait(Volume, share(Attribute, _)) }, !,
    checked(har(antall(en, både(klasse(Volume), verdiav(Attribute, Order, Standard)))), Sorts, In, Description).
checked_amount(verdiav(Attribute, Order, Standard), Sorts, In, Description) -->  % "under 10 % ledig plass"
    { trait(_, share(Attribute, Share)), sub_term(quantity(_, Unit), Standard), unit(Unit, andel, _) }, !,
    checked(verdiav(Share, Order, Standard), Sorts, In, Description).
checked_amount(verdiav(Attribute, Order, Standard0), Sorts, In, Description) -->  % "navn på fem tegn"
    { ( Attribute == navn ; Attribute = skala(_) ), sub_term(quantity(_, Unit), Standard0), unit(Unit, skrift, _),
      role(_, name_length, Length)
    }, !,
    { mapsubterms(bare_count, Standard0, Standard) },
    checked(verdiav(Length, Order, Standard), Sorts, In, Description).
checked_amount(verdiav(Attribute, Order, Standard), Sorts, In, Description) -->  % "disker av typen vfat"
    { role(_, extension, Attribute), sort_sources(Sorts, [Source]), \+ column(Source, Attribute, _, _),
      role(Source, kind, Kind)
    }, !,
    checked(verdiav(Kind, Order, Standard), Sorts, In, Description).
checked_amount(verdiav(Attribute, Order, navn(_, Part, regex)), Sorts, In, Description) -->
    { memberchk(Order-Pieces, [først-[^, Part], sist-[Part, $], del-[Part]]), atomic_list_concat(Pieces, Text) }, !,
    checked(verdiav(Attribute, lik, navn(Text, Text, regex)), Sorts, In, Description).
checked_amount(verdiav(Attribute, lik, en(klasse(Class), Name)), Sorts, In, Description) -->  % "eies av gruppen staff"
    { Attribute \== Class, attribute_type(Attribute, Sorts, ref(Other)), Other \== Class,
      attribute_type(Class, Sorts, ref(Class)), trait(_, audience(Class))
    }, !,
    checked(verdiav(Class, lik, en(klasse(Class), Name)), Sorts, In, Description).
checked_amount(verdiav(Key, lik, verdi(Number)), Sorts, In, Description) -->  % "filer med uid 1000"
    { integer(Number), sort_sources(Sorts, [Source|_]), \+ column(Source, Key, _, _),
      column(Source, Attribute, ref(Other), _), role(Other, number, Key)
    }, !,
    { atom_number(Text, Number) },
    checked(verdiav(Attribute, lik, navn(Text, Text, quoted)), Sorts, In, Description).
checked_amount(verdiav(Words, Order, Standard), Sorts, In, Description) -->  % a line has words as its file has
    { item_source(Item, _), memberchk(Item, Sorts), role(File, words, Words) }, !,
    checked(verdiav(Words, Order, Standard), [File], In, Description).
checked_amount(verdiav(navn, Order, navn(Key, Text, Style)), Sorts, In, Description) -->
    { sub_atom(Text, 0, _, _, '/dev/'), sort_sources(Sorts, [Source]), role(Source, device, Device) }, !,
    checked(verdiav(Device, Order, navn(Key, Text, Style)), Sorts, In, Description).
checked_amount(verdiav(navn, Order, navn(Key, Text, Style)), Sorts, In, Description) -->  % no name has a slash
    { once(sub_atom(Text, Before, _, _, /)), sub_atom(Text, 0, Before, _, Start), \+ sub_atom(Start, _, _, 0, '[^'),
      sort_sources(Sorts, [Source|_]), tree_source(Source), role(Source, path, Path)
    }, !,
    checked(verdiav(Path, Order, navn(Key, Text, Style)), Sorts, In, Description).
checked_amount(verdiav(Attribute, lik, antall(_, Said)), Sorts, In, Description) -->  % "noe som slutter på .pdf"
    { attribute_type(Attribute, Sorts, text), parts(Said, Parts), file_source(File),
      subtract(Parts, [klasse(File)], [verdiav(navn, Order, Name)])
    }, !,
    checked(verdiav(Attribute, Order, Name), Sorts, In, Description).
checked_amount(verdiav(om, lik, Topic0), Sorts, In, verdiav(om, lik, Topic)) --> !,
    { text_column(Text) },
    relevant(har, Text, attribute(Text), Sorts, In),
    standard(Topic0, Text, text, lik, In, Topic).
checked_amount(verdiav(skala(Adjective), Order, verdi(Year)), Sorts, In, Description) -->  % "filer eldre enn 2025"
    { integer(Year), between(1970, 2100, Year), scale(Adjective, alder, _), \+ taught_sorts(Sorts) }, !,
    checked(verdiav(skala(Adjective), Order, verdi(time(year(Year)))), Sorts, In, Description).
checked_amount(verdiav(Measure0, Order0, Standard0), Sorts, In, verdiav(Measure, Order, Standard)) -->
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
