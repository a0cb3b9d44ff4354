:- encoding(utf8).
:- module(nb_senses, [common_sense/4, countable/1, dictionary_word/1, open_class/1, question_opener/1]).

:- use_module('../../../net/net', [declared/4, synonym/2, word/2]).
:- use_module('../../../net/schema', [role/3, source/1]).
:- use_module('../../../terms/lexicon', [mark/3, mass_noun/1, measure/2, of_kind/2, scale/3, unit/3]).

/** <module> From the lexer's readings to what a word can be here

The lexer knows Norwegian; only the net knows whether "Sult" is a book. This
file gives each word its senses, and each sense a price: 0 for what the net
knows, 3 for a new word, 6 for a correction. name_senses.pl adds the names.

    word(Stem), verb(Stem), month(N), weekday(N), unit(Name), ordinal(N)
    noun(Class, Number, Form)       Class is klasse(Word) or slag(First, Word)
    adjective(Property, Form), degree(Adjective, pos | komp | sup)
    name(Key, Text, Style, Case), folder(Key, Text), nearby(Key, Text), definite(Class, Key, Text)
    number(N), date(Y, M, D), clock(H, M), sign(Text), half(Text), text(Text)
*/

%!  common_sense(+Word, -Sense, -Cost, -Note) is nondet.
%   Note is `plain`, new(Stem) or corrected(Typed, Read, Sense).
common_sense(Word, Sense, Cost, Note) :-
    Word = word(_, _, _, _, _, Readings),
    member(Reading, Readings),
    reading_sense(Reading, Word, Sense, Cost, Note).

reading_sense(r(Stem, Class, Form, spelling(Read, Distance)), word(Text, _, _, _, _, _), Sense, Cost, Note) :- !,
    lexical_sense(Class, Stem, Form, lexicon, Sense, Price, plain),
    Cost is Price + 4 + 2 * Distance,
    Note = corrected(Text, Read, Sense).
reading_sense(r(Stem, subst, Form, compound(First, Firsts)), _, noun(Class, Number, Definite), 1, plain) :- !,
    meant(Stem, Head),
    noun_form(Form, Number, Definite),
    compound_sense(Head, First, Firsts, Class).
reading_sense(Reading, word(_, _, _, _, _, Readings), Sense, Cost, Note) :-
    Reading = r(Stem, Class, Form, Source),
    lexical_sense(Class, Stem, Form, Source, Sense, Price, Note),
    ( doubt(Reading, Note, Readings, Extra) -> Cost is Price + Extra ; Cost = Price ).

%   doubt(+Reading, +Note, +AllReadings, -Extra)
doubt(r(Stem, subst, _, _), new(_), Readings, 1) :-     % in "Alle A er B", B is no byte
    once(unit(Stem, _, _)),
    member(r(Letter, subst, _, list), Readings),
    atom_length(Letter, 1).
doubt(r(_, subst, _, guess), new(_), Readings, 4) :-    % "voksne" are those who are voksen
    member(r(_, adj, pl, Source), Readings),
    Source \== guess.
doubt(r(_, _, _, guess), new(_), Readings, 2) :-
    dictionary_word(Readings).
doubt(r(Stem, _, _, _), new(_), Readings, 1) :-         % "bakevarer" is inflected like "varer"
    memberchk(r(Last, _, _, compound(_, _)), Readings),
    \+ sub_atom(Stem, _, _, 0, Last).
doubt(r(Stem, subst, _, guess), _, Readings, 2) :-      % "født" is no noun
    memberchk(r(Stem, adj, pos, Source), Readings),
    Source \== guess.
doubt(r(Stem, adj, _, guess), new(_), _, 2) :-          % "vrimser" is a plural
    sub_atom(Stem, _, _, 0, er).
doubt(r(Stem, subst, 'best-sing', Source), _, Readings, 1) :-       % and so is "ansatte", more often than not
    memberchk(r(Stem, subst, 'ubest-pl', Source), Readings).

%!  open_class(?Sense) is nondet.
open_class(noun(_, _, _)).
open_class(adjective(_, _)).

%!  question_opener(+Sense) is semidet.
question_opener(verb(_)).
question_opener(word(Stem)) :- memberchk(Stem, [hva, hvem, hvilke, hvor, når, hvorfor, hvordan]).

%!  dictionary_word(+Readings) is semidet.
dictionary_word(Readings) :- ( memberchk(r(_, _, _, lexicon), Readings) ; memberchk(r(_, _, _, list), Readings) ), !.

%!  countable(+Readings) is semidet.
%   The word may be a plural with no ending, and is likelier so than as a name: "Hus og godstog", not "Gull og Finland".
countable(Readings) :-
    \+ memberchk(r(_, navn, _, lexicon), Readings),
    member(r(Stem, subst, 'ubest-pl', Source), Readings),
    (   Source == lexicon
    ;   Source = compound(_, _), \+ mark(Stem, stedsnavn, _)
    ;   of_kind(Stem, tellelig)
    ),
    \+ mass_noun(Stem), !.

lexical_sense(subst, Stem, Form, _, noun(klasse(Word), Number, Definite), Cost, Note) :-
    meant(Stem, Word),
    noun_form(Form, Number, Definite),
    (   ( word(Word, klasse) ; word(Word, attributt) ; memberchk(Word, [ting, navn, eier]) ) -> Cost = 0, Note = plain
    ;   word(Word, egenskap) -> Cost = 1, Note = plain
    ;   Cost = 3, Note = new(Word)
    ).
lexical_sense(subst, Stem, _, _, unit(Stem), 0, plain) :- once(unit(Stem, _, _)).
lexical_sense(adj, Stem, Form, _, adjective(Word, Form), Cost, Note) :-
    memberchk(Form, [pos, nøyt, pl]),
    meant(Stem, Word),
    (   known_adjective(Word) -> Cost = 0, Note = plain
    ;   word(Word, _), \+ scale(Word, _, _) -> Cost = 1, Note = plain
    ;   Cost = 3, Note = new(Word)
    ).
lexical_sense(adj, Stem, Form, _, degree(Stem, Degree), Cost, plain) :-
    once(scale(Stem, _, _)),
    memberchk(Form-Degree-Cost, [pos-pos-3, nøyt-pos-3, pl-pos-3, komp-komp-0, sup-sup-0, 'best-sup'-sup-0]).
lexical_sense(vb, Stem, Form, lexicon, verb(Stem), 0, plain) :-
    (   Stem == kan
    ->  true
    ;   memberchk(Stem, [ha, vær]), memberchk(Form, [pres, imperf, inf])
    ).
lexical_sense(måned, Stem, _, _, month(Month), 0, plain) :- atom_number(Stem, Month).
lexical_sense(ukedag, Stem, _, _, weekday(Day), 0, plain) :- atom_number(Stem, Day).
lexical_sense(tall, Stem, orden, _, ordinal(Number), 0, plain) :- atom_number(Stem, Number).
lexical_sense(Class, Stem, Form, lexicon, word(Stem), Cost, plain) :-
    (   memberchk(Class, [pron, det, prep, konj, adv, interj])
    ->  Cost = 0
    ;   grammar_word(Stem), \+ memberchk(Form, [komp, sup]), Class \== vb
    ->  Cost = 0
    ).

known_adjective(Word) :- ( word(Word, egenskap) ; word(degree(Word), egenskap) ).
known_adjective(Word) :- measure(Word, Attribute), word(Attribute, attributt).
known_adjective(Word) :- word(rel(Relation), _), atomic_list_concat([Word, _], ' ', Relation).

%   Nouns and adjectives that the grammar has rules for.
grammar_word(Stem) :-
    memberchk(Stem, [lik, ulik, forskjellig, samlet, gjennomsnittlig, gjennomsnitt, sum, antall]).

meant(Stem, Word) :- ( synonym(Stem, Meant) -> Word = Meant ; Word = Stem ).

noun_form('ubest-sing', sg, bare).
noun_form('ubest-pl', pl, bare).
noun_form('best-sing', sg, definite).
noun_form('best-pl', pl, definite).
noun_form('ubest-sing-gen', sg, genitive(bare)).
noun_form('ubest-pl-gen', pl, genitive(bare)).
noun_form('best-sing-gen', sg, genitive(definite)).
noun_form('best-pl-gen', pl, genitive(definite)).

%   "filstørrelse" is a fil's størrelse; "pdf-fil" is a kind of fil.
compound_sense(Head, _, Firsts, total(Kind, Head)) :-
    word(Head, _),
    member(First, Firsts),
    memberchk(First-Kind, [gjennomsnitt-snitt, snitt-snitt, total-sum, samlet-sum]), !.
compound_sense(Head, _, Firsts, Class) :-
    member(First, Firsts),
    meant(First, Owner),
    declared(Owner, _, Head, _),
    \+ source(Head), !,
    Class = part(Owner, Head).
compound_sense(Head, First, _, slag(Kind, Head)) :-
    source(Head),
    ( role(Head, extension, _) -> downcase_atom(First, Kind) ; Kind = First ).
