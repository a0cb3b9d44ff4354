:- encoding(utf8).
:- module(having, [having//1, standard//1, equality//1, value//1, known_noun//0, list_goes_on//0, separator//0]).

:- use_module('../../../net/net', [label/1, link/5, member_of/3, subclass/3, word/2]).
:- use_module('../../../net/schema', [column/4, file_source/1, role/3, source/1, text_column/1]).
:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/lexicon', [measure/2, of_kind/2, scale/3, unit/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ ahead//1, charge//1, charge_if//2, cue//1, end//0, marked//2, maybe//1, one_of//2, sense//1, sign//1,
                verb//1, word//1, written//1
              ]).
:- use_module(amounts, [amount//1, bound//1, bounded_amount//2]).
:- use_module(being, [event//1, times//2]).
:- use_module(dates, [time_condition//2, time_period//1]).
:- use_module(degrees, [comparative//2, intensifier//0]).
:- use_module(fillers, [reference//1]).
:- use_module(letter_case, [case_order//2, caseless//0]).
:- use_module(names, [name//2]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2, possessor//1]).
:- use_module(nouns, [nominal//3, noun//3]).
:- use_module(open_roles, [habit//1]).
:- use_module(rights, [rights//1]).
:- use_module(series, [list//2, series//2]).
:- use_module(texts, [any_word//1, characters//1, name_part//1, topic_words//1]).

/** <module> What can follow "har" and "med": values and things
*/

%!  having(-Description)// is nondet.
having(Description) --> rights(Description).
having(Description) --> own(having(Description)).
having(verdiav(Attribute, Order, Standard)) -->             % "type SYMB", "en vekt på 3 kg", "lønn over 600 000"
    ( word(en), { Form = bare } | [] ),
    attribute_noun(Attribute, Form),
    (   { column(_, Attribute, text, _) -> true },
        series(listed_word, Standard), { Standard = eller(_, _), Order0 = lik }
    |   condition(Order0, Standard)
    ),
    case_order(Order0, Order),
    { Form == bare -> true ; takes_values(Attribute) ; Standard = verdi(_) ; Order \== lik }.
having(både(verdiav(Attribute, Order, Standard), verdiav(Attribute, Other, Limit))) -->
    maybe(word(en)), attribute_noun(Attribute, bare),       % "størrelse over 10 MB og under 20 MB"
    limit(Order, Standard), maybe(sign(',')), one_of([og, men], _), limit(Other, Limit).
having(verdiav(navn, Order, Standard)) -->                  % "fem tegn i navnet"
    bounded_amount(Order, Standard), { sub_term(quantity(_, Unit), Standard), unit(Unit, skrift, _) },
    word(i), attribute_noun(navn, definite).
having(verdiav(Attribute, Order, Standard)) -->             % "over 5 MB minne", "3 år i alder"
    bounded_amount(Order, Standard),
    { \+ ( Standard = verdi(Number), number(Number) ) },
    maybe(one_of([i, med, av], _)),
    attribute_noun(Attribute, bare).
having(verdiav(Score, Order, verdi(Number))) -->            % "5,5 poeng", and "over 5", which is not at least 6
    ahead([number(_)]), ( bound(Order) | { Order = lik } ), sense(number(Number)),
    noun(klasse(Score), _, bare), { of_kind(Score, brøk), ( float(Number) ; label(Score) ) -> true }.
having(verdiav(Attribute, Order, Standard)) -->             % "720 000 i lønn"
    bounded_amount(Order, Standard),
    word(i),
    attribute_noun(Attribute, bare).
having(verdiav(Measure, Order, Standard)) -->               % "større lønn enn Ola", "flere bøker enn Jon"
    more(Direction, Measure),
    word(enn),
    standard(Standard),
    { Direction == opp -> Order = over ; Order = under }.
having(verdiav(Measure, lik, Standard)) -->                 % "samme avdeling som Kari", "like mange bøker som Jon"
    (   maybe(one_of([den, det], _)), one_of([samme, lik], _), attribute_noun(Measure, _)
    |   word(like), word(mange), counted(Measure)
    |   word(like), ( word(mye) | sense(degree(_, pos)) ), attribute_noun(Measure, _)
    ),
    ( word(som), standard(Standard) | { Standard = hverandre } ).
having(verdiav(Attribute, ulik, Standard)) -->              % "forskjellig avdeling", "en annen eier enn X"
    maybe(word(en)),
    one_of([forskjellig, ulik, annen], _),
    attribute_noun(Attribute, _),
    ( one_of([enn, fra], _), standard(Standard) | { Standard = hverandre } ).
having(topp(Direction, Rank, Measure)) -->                  % "høyest lønn", "flest bøker", "den laveste prisen"
    maybe(one_of([den, det, de], _)),
    ( word(nest), { Rank = nest } | { Rank = 1 } ),
    most(Direction, Measure).
having(Description) -->                                     % "«rapport» i navnet", "test først i navnet"
    name_part(Text), maybe(caseless),
    ( word(Word), { memberchk(Word-Order, [først-først, sist-sist]) } | { Order = del } ),
    ( word(i) | { Order \== del }, word(av) ),
    attribute_noun(Attribute, definite),
    { column(_, Attribute, text, _) ; Attribute == navn },
    maybe(word(sin)),
    maybe(caseless),
    (   { Description = verdiav(Attribute, Order, Text) }
    |   maybe(sign(',')), word(men), word(ikke), name_part(Other), \+ word(i),
        { Description = både(verdiav(Attribute, Order, Text), ikke(verdiav(Attribute, Order, Other))) }
    ).
having(verdiav(Checksum, Order, Standard)) -->              % "samme innhold som X", "likt innhold"
    maybe(word(nøyaktig)), maybe(one_of([en, den], _)), maybe(intensifier), written(Word),
    { memberchk(Word-Order, [samme-lik, lik-lik, identisk-lik, annen-ulik, ulik-ulik, forskjellig-ulik]) },
    written(innhold), { once(role(_, checksum, Checksum)) },
    ( one_of([som, enn], _), standard(Standard) | { Standard = hverandre } ).
having(verdiav(Text, lik, Words)) -->                       % "TODO i innholdet"
    name_part(Words), word(i), written(innhold), { text_column(Text) }.
having(verdiav(Text, lik, Words)) -->                       % "innhold som matcher X", "treff på X"
    { text_column(Text) },
    (   written(innhold), word(som), cue(verb(Stem, pres)), { memberchk(Stem, [match, innehold, pass]) },
        maybe(one_of([til, med], _))
    |   written(treff), one_of([på, for], _)
    ),
    name_part(Words).
having(verdiav(navn, lik, Pattern)) -->                     % "mønsteret a*"
    \+ \+ ( maybe(one_of([den, en], _)), marked(mønster, _) ), name(plain, Pattern).
having(verdiav(navn, del, Text)) -->                        % "med tall i"
    { file_source(_) }, \+ \+ marked(tegn, _), name_part(Text), word(i), \+ \+ end.
having(verdiav(navn, del, Text)) -->                        % "mellomrom"
    { file_source(_) }, \+ word(en), \+ noun(_, sg, definite), characters(Text),
    \+ ( word(i), attribute_noun(Attribute, _), { \+ source(Attribute) } ), charge(attribute_left_out).
having(ikke(Having)) -->                                    % "ukjent eier"
    maybe(word(en)), marked(ukjent, _), reference(Having).
having(Description) -->                                     % "fått endret status i dag"
    written(fått), ( event(endret), marked(endres, Event) | marked(endres, Event), event(endret) ),
    times(Event, Description).
having(verdiav(om, lik, Text)) -->                          % "noe om arveavgift"
    word(noe), word(om),
    topic_words(Text).
having(verdiav(Attribute, lik, Value)) -->                  % "Hamsun som forfatter"
    series(single_value, Value),
    word(som), maybe(one_of([deres, sin, dens], _)),
    attribute_noun(Attribute, bare).
having(har(Phrase)) -->
    noun_phrase(_, Phrase),
    { \+ ( Phrase = en(klasse(Noun), _), takes_values(Noun) ) },
    charge_if(Phrase == jeg, me_as_object).
having(verdiav(mye, Order, Standard)) -->                  % "(har) over 5 MB"
    bounded_amount(Order, Standard),
    charge(attribute_left_out).

attribute_noun(Attribute, Form) -->
    noun(Class, _, Form),
    { Form \= genitive(_), ( Class = klasse(Attribute) ; Class = part(_, Attribute) ) }.

%   "har boka Pan" is to have a book, but "har navnet Pan" gives a value.
takes_values(Attribute) :-
    (   column(_, Attribute, _, _)
    ->  \+ source(Attribute)
    ;   Attribute == navn
    ->  true
    ;   \+ member_of(_, Attribute, _), \+ subclass(Attribute, _, _), \+ subclass(_, Attribute, _),
        ( attribute(Attribute) ; measure(Attribute, _) ) -> true
    ).

limit(Order, Standard) --> condition(Order, Standard), { memberchk(Order, [over, under, minst, høyst]) }.

condition(lik, Standard) --> value(Standard).
condition(Order, Standard) -->
    maybe(one_of([på, av], _)),
    bounded_amount(Order, Standard).
condition(Order, Standard) -->
    time_condition(Order, Standard).
condition(lik, verdi(text(Text, Text))) --> habit(Words), { atomic_list_concat(Words, ' ', Text) }.   % "vakt i påsken"
condition(Order, Standard) -->
    equality(Order), maybe(word(nøyaktig)),
    value(Standard).
condition(Order, Standard) -->
    comparative(_, Direction),
    word(enn),
    standard(Standard),
    { Direction == opp -> Order = over ; Order = under }.

%!  equality(-Order)// is nondet.
equality(lik) --> word(lik), maybe(one_of([med, til], _)) | sign(=) | sign(:).
equality(ulik) --> word(ulik) | word(forskjellig), word(fra) | word(annen), word(enn).

%!  value(-Standard)// is nondet.
%   "SYMB", "41", "py eller c", "2. mars 1976"
value(Standard) -->
    list(single_value, Standard),
    { Standard \= verken(_) },
    \+ list_goes_on.

%   A list of values is not left halfway, for an outer list to go on with.
list_goes_on -->
    separator,
    \+ known_noun,
    ( sense(name(_, _, _, plain)) | sense(number(_)) ),
    ( separator | end ).
list_goes_on --> sign(','), \+ known_noun, \+ known_adjective, sense(folder(_, _)), separator.

known_adjective --> sense(adjective(Word, _)), { word(Word, _) }.

%!  known_noun// is semidet.
known_noun --> sense(noun(klasse(Word), _, _)), { word(Word, _) }.

separator --> sign(',') | maybe(sign(',')), one_of([og, eller], _).

single_value(verdi(Value)) --> amount(Value).
single_value(verdi(time(Period))) --> time_period(Period).
single_value(Name) --> name(plain, Name).
single_value(Phrase) -->
    noun_phrase(_, Phrase),
    { Phrase = en(_, _) ; Phrase = antall(den(_), _) ; Phrase = pronomen(_) ; Phrase == jeg },
    charge(phrase_as_value).

%   In "type bak eller størrelse over 1 MB", størrelse is no type.
listed_word(Name) -->
    \+ ( sense(noun(klasse(Word), _, _)), { word(Word, attributt) }, \+ separator, \+ end ),
    any_word(Name).

%!  standard(-Standard)// is nondet.
%   What follows "enn": a value, or a thing to compare with.
standard(verdi(Value)) --> amount(Value).
standard(verdi(time(Period))) --> time_period(Period).
standard(hverandre) --> one_of([en, noen], _), word(annen), maybe(noun(_, _, bare)).
standard(som(navn(Key, Text, nearby))) --> sense(nearby(Key, Text)).
standard(som(Phrase)) -->
    ( noun_phrases(_, Phrase) | possessor(Phrase), charge(bare_possessor) ),
    maybe(repeated_verb).

%   "enn Ola har", "enn Pan gjør"
repeated_verb --> verb(_) | written(gjør).

more(Direction, Attribute) -->
    ( comparative(_, Direction) | word(mer), { Direction = opp } ),
    attribute_noun(Attribute, bare).
more(Direction, Measure) -->
    word(Word),
    { memberchk(Word-Direction, [flere-opp, færre-ned]) },
    counted(Measure).

most(Direction, Attribute) -->
    (   sense(degree(Adjective, sup)), { scale(Adjective, _, Direction) -> true }
    |   word(mest), { Direction = opp }, maybe(word(i))
    |   word(minst), { Direction = ned }, \+ sense(degree(_, sup))
    ),
    attribute_noun(Attribute, _),
    {   \+ source(Attribute), ( attribute(Attribute) ; column(_, Attribute, _, _) ; \+ member_of(_, Attribute, _) )
    ->  true
    },
    { var(Adjective) -> true ; general_scale(Adjective, Attribute) }.
most(Direction, Measure) -->
    word(Word),
    { memberchk(Word-Direction, [flest-opp, færrest-ned, mest-opp, minst-ned]) },
    charge_if(memberchk(Word, [mest, minst]), mest_for_flest),
    maybe(word(antall)),
    counted(Measure), { \+ ( Measure = antall(klasse(Noun)), column(_, Noun, time, _) ) }.

%   "høyest lønn" measures the lønn itself; "dyrest bil" does not.
general_scale(Adjective, Attribute) :-
    (   scale(Adjective, Attribute, _)
    ;   memberchk(Adjective, [stor, liten, høy, lav, god, dårlig, lang, kort, sen, tidlig])
    ),
    \+ ( link(_, Attribute, Value, _, _) -> atom(Value) ), !.

counted(antall(Description)) -->
    nominal(none, form(_, bare), Description).
