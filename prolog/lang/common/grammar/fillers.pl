:- encoding(utf8).
:- module(fillers, [filler//3, as_filler/3, in_dimension/2, one_way//2, reference//1]).

:- use_module('../../../net/net', [label/1, link/5]).
:- use_module('../../../net/schema', [column/4, file_source/1, trait/2]).
:- use_module('../../../net/taxonomy', [known_as/3]).
:- use_module('../../../terms/lexicon', [measure/2, money/1, unit/3]).
:- use_module('../../../terms/trees', [head_words/2, parts//0, relation_to/3]).
:- use_module('../frame_meaning', [some_of/2]).
:- use_module('../slot_types', [typed//3]).
:- use_module('../terminals',
              [ charge//1, marked//2, maybe//1, next_word//1, one_of//2, sense//1, sign//1, word//1, written//1,
                written_as//1
              ]).
:- use_module(amounts, [bounded_amount//2]).
:- use_module(being, [audience_or_phrase//1, times//2]).
:- use_module(degrees, [latest//1, strict/2]).
:- use_module(depths, [depth//1]).
:- use_module(having, [known_noun//0, list_goes_on//0, standard//1, value//1]).
:- use_module(letter_case, [case_order//2]).
:- use_module(noun_phrases, [noun_phrase//2, particular//2]).
:- use_module(nouns, [noun//3]).
:- use_module(places, [locations//1, with_subfolders//0, without_subfolders//0]).
:- use_module(riders, [exclusion//2]).
:- use_module(series, [series//2]).
:- use_module(texts, [any_word//1, evident_text//1, name_part//1, topic_words//1]).

/** <module> What can fill each kind of role
*/

%!  filler(+Link, +Type, -Filler)// is nondet.
%   some(Link) is the subject of a clause that has "det" in its place.
filler(some(topic), Type, topic(Some)) --> !, filler(topic, Type, topic(Phrase)), { some_of(Phrase, Some) }.
filler(some(Link), Type, Filler) --> filler(Link, Type, Filler).
filler(topic, Type, topic(Phrase)) --> particular(_, Found), typed(Type, Found, Phrase).
filler(related(i), Type, part(Place)) --> !,
    locations(Found), typed(Type, Found, Phrase),
    (   maybe(with_subfolders), { Place = i(Phrase) }
    |   maybe(with_subfolders), exclusion(ting, Left), { Place = både(i(Phrase), Left) }
    |   without_subfolders, { Place = direkte_i(Phrase) }
    |   depth(Depth), { Place = både(i(Phrase), Depth) }
    ).
filler(related(Relation), Type, Filler) -->
    audience_or_phrase(Found),
    typed(Type, Found, Phrase),
    { as_filler(related(Relation), Phrase, Filler) }.
filler(value(Attribute), Type, part(verdiav(Attribute, Order, Standard))) -->
    label(Type),
    (   { Attribute == navn }, in_letters(Word)
    ->  { Order = lik, Standard = navn(Word, Word, plain) }
    ;   value_or_same(Order, Standard)
    ).
filler(value(navn), any, part(verdiav(navn, lik, Names))) -->           % "heter gammelt"
    \+ known_noun, series(any_word, Names), \+ list_goes_on, charge(any_word_as_name).
filler(value(Class), class(Class), part(har(antall(Quantifier, Description)))) -->      % "lytter på en port"
    noun_phrase(_, antall(Quantifier, Description)),
    { head_words(Description, [Class]) }.
filler(value(Attribute), any, part(verdiav(Attribute, lik, antall(noen, ikke(Other))))) -->       % "andre enn meg"
    noun_phrase(_, antall(noen, ikke(Other))).
filler(value(Attribute), any, part(verdiav(Attribute, lik, antall(noen, Called)))) -->  % "noe som slutter på .pdf"
    { once(column(_, Attribute, text, _)), Attribute \== navn },
    noun_phrase(_, antall(Quantifier, Called)),
    { memberchk(Quantifier, [en, noen, ubest(_)]), parts(Called, Parts), memberchk(verdiav(navn, _, _), Parts) }.
filler(value(Attribute), any, part(har(antall(Some, både(klasse(Attribute), Description))))) -->     % "bor på en gård"
    { label(Attribute), \+ column(_, Attribute, _, _) },
    noun_phrase(_, antall(Some, Description)),
    { memberchk(Some, [en, noen]), head_words(Description, [Class]),
      once(( link(_, Attribute, Value, _, _), atom(Value), known_as(Value, Class, _) ))
    }.
filler(value(Attribute), any, part(Description)) -->                    % "(tilhører ikke) noen bruker eller gruppe"
    { once(column(_, Attribute, ref(_), _)) },
    ( one_of([noen, ingen], Word) | maybe(word(en)), marked(ukjent, _), { Word = ingen } ), reference(First),
    ( { Had = First } | word(eller), maybe(word(Word)), reference(Second), { Had = både(First, Second) } ),
    { Word == ingen -> Description = ikke(Had) ; Description = Had }.
filler(text(Attribute, Order0), Type, part(Description)) -->
    text(Type, Attribute, Order0, Order, Text),
    (   { Description = verdiav(Attribute, Order, Text) }
    |   maybe(sign(',')), one_of([men, og], _), word(ikke), maybe(one_of([med, på], _)),
        text(Type, Attribute, Order0, _, Other),
        { Description = både(verdiav(Attribute, Order, Text), ikke(verdiav(Attribute, Order, Other))) }
    ).
filler(amount(Attribute), Type, part(Description)) --> extent(Attribute, Type, Description).
filler(time(Event), _, part(Description)) --> event_time(Event, Description).
filler(compared(Attribute, Order), _, part(verdiav(Attribute, Order, Standard))) --> standard(Standard).

%!  reference(-Having)// is nondet.
%   A file has a user, who is its owner, and a group.
reference(har(antall(ubest(sg), klasse(Attribute)))) -->
    maybe(written_as([kjent, eksisterende])), noun(klasse(Noun), _, bare),
    { file_source(File), once(( column(File, Attribute, ref(Of), _), memberchk(Noun, [Attribute, Of]) )) },
    { trait(_, audience(Attribute)) }.

%!  as_filler(+Link, +Phrase, -Filler) is semidet.
as_filler(topic, Phrase, topic(Phrase)).
as_filler(related(Relation), Phrase, part(Description)) :- relation_to(Relation, Phrase, Description).
as_filler(value(Attribute), Phrase, part(verdiav(Attribute, lik, Phrase))).

%   "heter null"
in_letters(Word) --> next_word(word(Word, _, _, _, number(_), _)), { atom_chars(Word, [First|_]), is_lower(First) }.

label(any) --> [].
label(class(Noun)) --> noun(klasse(Noun), _, _) | charge(unknown_class).

value_or_same(Order, Standard) --> value(Standard), case_order(lik, Order).
value_or_same(lik, Standard) -->
    word(det), word(samme), ( word(som), standard(Standard) | \+ word(som), { Standard = hverandre } ).

text(evident(Noun), _, Order, Order, Text) -->
    ( noun(klasse(Noun), _, _), series(any_word, Text) | series(evident_text, Text) ).
text(class(Noun), Attribute, Order, Order, Text) -->
    ( text(evident(Noun), Attribute, Order, Order, Text) | unlabelled_text(Attribute, Order, Text) ).
text(any, Attribute, Order, Order, Text) --> unlabelled_text(Attribute, Order, Text).

unlabelled_text(om, _, Text) --> !, topic_words(Text).
unlabelled_text(_, lik, Text) --> !,
    (   \+ known_noun, series(any_word, Text)
    |   \+ \+ known_noun, ( \+ noun(klasse(_), pl, bare) -> [] ; \+ \+ noun(_, sg, bare) ),
        sense(text(Word)), charge(known_noun_as_text),
        { Text = navn(Word, Word, plain) }
    ).
unlabelled_text(_, _, Text) --> name_part(Text).

%   "mer plass enn Ola", "over 5 MB", "like lenge som Jaws", "mest"
extent(Attribute, Label, verdiav(Attribute, Order, Standard)) -->
    (   bounded_amount(Order, Standard), { in_dimension(Standard, Attribute) }, label_in_amount(Label)
    |   one_way(komp, Direction), label_in_amount(Label), word(enn), standard(Standard), { strict(Direction, Order) }
    |   ( word(like), one_of([mye, lenge], _) | word(det), word(samme) ), label_in_amount(Label), word(som),
        standard(Standard), { Order = lik }
    ).
extent(Attribute, Label, topp(Direction, Rank, Attribute)) -->
    ( word(nest), { Rank = nest } | { Rank = 1 } ),
    one_way(sup, Direction),
    label_in_amount(Label).

%!  in_dimension(+Standard, +Attribute) is semidet.
%   "tar 5 MB" is room, and "tar to timer" is not.
in_dimension(_, Attribute) :- \+ measure(Attribute, _), !.
in_dimension(Standard, Attribute) :-
    measure(Attribute, Dimension),
    \+ ( sub_term(quantity(_, Unit), Standard), unit(Unit, _, _), \+ unit(Unit, Dimension, _),
         \+ ( Dimension == penger, money(Unit) )
       ), !.

%!  one_way(+Degree, -Direction)// is nondet.
%   "mer", "lengst"
one_way(komp, Direction) --> word(Word), { memberchk(Word-Direction, [mer-opp, mindre-ned]) }.
one_way(sup, Direction) --> word(Word), { memberchk(Word-Direction, [mest-opp, minst-ned]) }.
one_way(Degree, Direction) -->
    sense(degree(Adjective, Degree)),
    { memberchk(Adjective-Direction, [lang-opp, kort-ned, stor-opp]) }.

label_in_amount(any) --> [].
label_in_amount(label(Word)) --> written(Word).
label_in_amount(optional(Label)) --> label_in_amount(Label) | [].

event_time(Event, Description) --> maybe(word(sist)), times(Event, Description).
event_time(Event, topp(Direction, 1, Event)) --> latest(Direction).
