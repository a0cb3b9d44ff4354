:- encoding(utf8).
:- module(senses,
          [ common_sense/4, countable/1, dictionary_word/1, open_class/1, question_opener/1, correction_cost/2,
            idiom_sense/4, idiom/4
          ]).

:- use_module('../../../net/net', [declared/4, member_of/3, synonym/2, word/2]).
:- use_module('../../../net/python', [ask_python/2]).
:- use_module('../../../net/schema', [file_source/1, source/1]).
:- use_module('../../../net/sources', [concept_sources/2, known_type/1]).
:- use_module('../../../net/taxonomy', [named_kind/1]).
:- use_module('../../../terms/lexicon', [mark/3, mass_noun/1, measure/2, of_kind/2, scale/3, unit/3]).
:- use_module('../prices', [price/2]).

/** <module> From the lexer's readings to what a word can be here

The lexer knows Norwegian; only the net knows whether "Sult" is a book. This
file gives each word its senses, and each sense a price. name_senses.pl adds the
names, and cues.pl the verbs.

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

reading_sense(r(_, _, _, idiom(_)), _, _, _, _) :- !, fail.
reading_sense(r(Stem, Class, Form, spelling(Read, Distance)), word(Text, _, _, _, _, Readings), Sense, Cost, Note) :- !,
    ( Distance > 0 -> \+ well_formed_compound(Readings) ; true ),
    lexical_sense(Class, Stem, Form, lexicon, Sense, Price, plain),
    price(Price, Own),
    correction_cost(Distance, Slip),
    Cost is Own + Slip,
    Note = corrected(Text, Read, Sense).
reading_sense(r(Stem, subst, Form, compound(First, Firsts)), _, noun(Class, Number, Definite), Cost, plain) :- !,
    meant(Stem, Head),
    noun_form(Form, Number, Definite),
    compound_sense(Head, First, Firsts, Class),
    price(compound, Cost).
reading_sense(r(en, det, _, lexicon), word(Text, en, _, _, _, _), word(enn), Cost, corrected(Text, enn, word(enn))) :-
    price(en_for_enn, Cost).
reading_sense(r(Stem, subst, Form, Source), word(Text, _, _, _, _, _), Sense, Cost, Note) :-    % "laget", a fotballag
    memberchk(Source, [lexicon, list]),
    \+ word(Stem, _), \+ synonym(Stem, _), \+ unit(Stem, _, _),
    findall(Class, ending_in(Stem, Class), [Compound]),
    noun_form(Form, Number, Definite),
    Sense = noun(klasse(Compound), Number, Definite),
    ( Definite == definite -> Note = plain ; Note = corrected(Text, Compound, Sense) ),
    price(last_part_for_the_whole, Cost).
reading_sense(Reading, word(_, _, _, _, _, Readings), Sense, Cost, Note) :-
    Reading = r(Stem, Class, Form, Source),
    lexical_sense(Class, Stem, Form, Source, Sense, Price, Note),
    price(Price, Own),
    ( doubt(Reading, Note, Readings, Doubt) -> price(Doubt, Extra), Cost is Own + Extra ; Cost = Own ).

ending_in(Last, Class) :-
    atom_length(Last, Length), Length >= 3,
    distinct(Class, ( met_as_a_class(Class), sub_atom(Class, Before, _, 0, Last), Before >= 3 )).

met_as_a_class(Class) :- once(member_of(_, _, _)), word(Class, klasse), \+ \+ member_of(_, Class, _).

%   "testfiler" is no slip for tekstfiler.
well_formed_compound(Readings) :-
    member(r(Head, subst, _, compound(First, _)), Readings),
    atom_length(First, Length),
    ( source(Head) -> Length >= 3 ; Length >= 4 ),
    ask_python(is_word(First), true), !.

%!  correction_cost(+Distance, -Cost) is det.
correction_cost(Distance, Cost) :-
    price(correction, Base),
    price(each_slip, Each),
    Cost is Base + Each * Distance.

%!  idiom_sense(+Word, +Later, -Sense, -Span) is nondet.
%   Word and the Span words after it may be one word: "bortsett fra".
idiom_sense(Word, Later, Sense, Span) :-
    idiom(Word, Later, r(Stem, Class, Form), Span),
    Form \== fyll,
    lexical_sense(Class, Stem, Form, lexicon, Sense, known, plain).

%!  idiom(+Word, +Later, -Reading, -Span) is nondet.
idiom(word(_, _, _, _, _, Readings), Later, r(Stem, Class, Form), Span) :-
    member(r(Stem, Class, Form, idiom(End)), Readings),
    nth1(Span, Later, word(_, _, _, End, _, _)).

%   doubt(+Reading, +Note, +AllReadings, -Price)
doubt(r(Stem, subst, _, lexicon), plain, Readings, Price) :-
    member(r(First, subst, _, lexicon), Readings), mark(First, foran, Stem),
    ( word(First, _) -> Price = second_meaning ; Price = never ).
doubt(r(Stem, subst, _, _), new(_), Readings, letter_as_unit) :-
    once(unit(Stem, _, _)),
    member(r(Letter, subst, _, list), Readings),
    atom_length(Letter, 1).
doubt(r(_, subst, _, guess), new(_), Readings, adjective_as_new_noun) :-
    member(r(_, adj, pl, Source), Readings),
    Source \== guess.
doubt(r(_, _, _, guess), new(_), Readings, guess_beside_the_list) :-
    dictionary_word(Readings).
doubt(r(Stem, _, _, _), new(_), Readings, unlike_its_last_member) :-
    memberchk(r(Last, _, _, compound(_, _)), Readings),
    \+ sub_atom(Stem, _, _, 0, Last).
doubt(r(Stem, subst, _, guess), _, Readings, guess_beside_the_list) :-      % "født" is no noun
    memberchk(r(Stem, adj, pos, Source), Readings),
    Source \== guess.
doubt(r(Stem, adj, _, guess), new(_), _, plural_as_adjective) :-
    sub_atom(Stem, _, _, 0, er).
doubt(r(Stem, subst, 'best-sing', Source), _, Readings, plural_as_definite) :-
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

%   lexical_sense(+WordClass, +Stem, +Form, +Source, -Sense, -Price, -Note)
lexical_sense(subst, Stem, Form, lexicon, noun(part(Owner, Noun), Number, Definite), known, plain) :-
    atomic_list_concat([Owner, Noun], +, Stem), word(Noun, _), !,       % "vertsnavn" is MASKIN+NAVN
    noun_form(Form, Number, Definite).
lexical_sense(subst, Stem, Form, _, noun(klasse(Word), Number, Definite), Price, Note) :-
    meant(Stem, Word),
    noun_form(Form, Number, Definite),
    (   ( word(Word, klasse) ; word(Word, attributt) ; memberchk(Word, [ting, navn, eier]) )
    ->  Price = known, Note = plain
    ;   measure(Adjective, Word), word(Adjective, egenskap) -> Price = other_word_class, Note = plain
    ;   ( word(Word, egenskap) ; named_kind(Word) ) -> Price = other_word_class, Note = plain
    ;   Price = new_word, Note = new(Word)
    ).
lexical_sense(subst, Stem, _, _, unit(Stem), known, plain) :- once(unit(Stem, _, _)).
lexical_sense(adj, Stem, Form, _, adjective(Word, Form), Price, Note) :-
    memberchk(Form, [pos, nøyt, pl]),
    meant(Stem, Word),
    (   known_adjective(Word) -> Price = known, Note = plain
    ;   word(Word, _), \+ scale(Word, _, _) -> Price = other_word_class, Note = plain
    ;   Price = new_word, Note = new(Word)
    ).
lexical_sense(adj, Stem, Form, _, degree(Stem, Degree), Price, plain) :-
    once(scale(Stem, _, _)),
    memberchk(Form-Degree, [pos-pos, nøyt-pos, pl-pos, komp-komp, sup-sup, 'best-sup'-sup]),
    ( Degree == pos -> Price = bare_degree ; Price = known ).
lexical_sense(vb, Stem, Form, lexicon, verb(Stem), known, plain) :-
    (   Stem == kan
    ->  true
    ;   memberchk(Stem, [ha, vær]), memberchk(Form, [pres, imperf, inf])
    ).
lexical_sense(måned, Stem, _, _, month(Month), known, plain) :- atom_number(Stem, Month).
lexical_sense(ukedag, Stem, _, _, weekday(Day), known, plain) :- atom_number(Stem, Day).
lexical_sense(tall, Stem, orden, _, ordinal(Number), known, plain) :- atom_number(Stem, Number).
lexical_sense(Class, Stem, Form, lexicon, word(Stem), Price, plain) :-
    (   memberchk(Class, [pron, det, prep, konj, adv, interj])
    ->  Price = known
    ;   grammar_word(Stem), \+ memberchk(Form, [komp, sup]), Class \== vb
    ->  Price = known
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
    \+ source(Head),
    \+ ( of_kind(Owner, person), of_kind(Head, person) ), !,            % a "farfar" is no far
    Class = part(Owner, Head).
compound_sense(Head, First, _, slag(Type, File)) :-
    mark(Head, etter_type, File), !, downcase_atom(First, Type), known_type(Type).
compound_sense(Head, First, _, klasse(Class)) :-                        % "perl-skript"
    file_source(File), Head \== File, concept_sources(is(Head), [File]),
    downcase_atom(First, Lower), \+ known_type(Lower), atom_concat(Lower, File, Class), word(Class, klasse), !.
compound_sense(Head, First, _, slag(Kind, Head)) :-
    (   file_source(File), concept_sources(is(Head), [File])
    ->  downcase_atom(First, Lower), bare_type(Lower, Kind),
        once(( Head == File ; known_type(Kind) ; sub_atom(Kind, 0, _, _, '.') ))
    ;   source(Head), Kind = First
    ).

%   "*.log-filer" and «".sh"-filer» are of type .log and .sh.
bare_type(Written, Type) :- split_string(Written, "", "*\"'«»", [Text]), atom_string(Type, Text).
