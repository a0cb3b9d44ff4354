:- encoding(utf8).
:- module(en_relatives, [whose//2, owned//1, whose_question//2, labelled_text//1]).

:- use_module('../../../net/net', [label/1]).
:- use_module('../../../net/schema', [column/4, folder_source/1, role/3, source/1]).
:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/lexicon', [mark/3]).
:- use_module('../../../terms/trees', [adverbial/3, class_word/2, conjoined/2, description/2, head_of/2, series/3]).
:- use_module('../../common/grammar/being', [event//1, times//2]).
:- use_module('../../common/grammar/fillers', [reference//1]).
:- use_module('../../common/grammar/having', [separator//0, value//1]).
:- use_module('../../common/grammar/letter_case', [case_order//2]).
:- use_module('../../common/grammar/names', [name//2]).
:- use_module('../../common/grammar/noun_phrases', [noun_phrase//2]).
:- use_module('../../common/grammar/nouns', [kernel//3, noun//3]).
:- use_module('../../common/grammar/predicates', [verb_phrases//2, with_object_gap//4]).
:- use_module('../../common/grammar/series', [series//2]).
:- use_module('../../common/grammar/texts', [any_word//1, evident_text//1, name_part//1]).
:- use_module('../../common/grammar/verbs', [nexus//4, no_subject//1, subject//1]).
:- use_module('../../common/terminals',
              [marked//2, maybe//1, one_of//2, sense//1, sign//1, verb//1, word//1, written//1, written_as//1]).
:- use_module(matching, [attribute_name//2]).

/** <module> Whose, which after a preposition, and what has no verb
*/

%!  whose(+Head, -Description)// is nondet.
whose(Head, Description) -->                                            % "whose names end in .c and ..."
    ( written(whose) | word(som) | maybe(word(for)), written(which) | word(hvor) ),
    series(attribute_clause(Head), Tree),
    { description(Tree, Description) }.
whose(Head, Description) -->                                            % "from which a river flows"
    word(Preposition), { mark(Preposition, forhold, _) }, written_as([which, whom]),
    nexus(straight, subject(Subject), Adverbs, Verb),
    (   with_object_gap(Verb, Subject, after(Preposition, Head), Said)
    |   { Preposition == for }, with_object_gap(Verb, Subject, thing(Head), Said)
    ),
    { adverbial(Adverbs, Said, Description) }.
whose(_, rommer(antall(Quantifier, Both))) -->                          % "no country in which has ..."
    one_of([ingen, noen], Quantifier), kernel(_, Head, Class), word(i), written(which),
    verb_phrases(Head, Said),
    { conjoined([Class, Said], Both) }.

attribute_clause(_, Description) -->
    maybe(written(whose)), maybe(word(den)), marked(endres, Event),
    ( nexus(straight, no_subject(_), Adverbs, core(_)) | { Adverbs = [] } ), maybe(word(sist)), event(endret),
    times(Event, Said), { adverbial(Adverbs, Said, Description) }.
attribute_clause(Head, Having) -->
    maybe(written(whose)), attribute_name(Head, Attribute),
    (   verb_phrases(Attribute, Said), { Having = har(antall(en, både(klasse(Attribute), Said))) }
    |   { once(column(_, Attribute, text, _)) }, ( verb(vær), maybe(written(like)) | written(like) ),
        series(any_word, Name), { Having = verdiav(Attribute, lik, Name) }
    |   verb(vær), word(av), written(lengde), sense(number(Count)),
        { Having = verdiav(Attribute, lik, verdi(quantity(Count, tegn))) }
    |   ( verb(vær) | maybe(verb(vær)), written(set), word(til) ), value(Value),
        { Having = verdiav(Attribute, lik, Value) }
    ).

%!  owned(-Description)// is nondet.
%   What follows "with" or "has": "the name foo", "the .bar extension"
owned(verdiav(Attribute, Order, Names)) -->
    maybe(word(en)), noun(Class, _, _), { class_word(Class, Attribute), once(column(_, Attribute, text, _)) },
    { \+ source(Attribute) },
    maybe(link), series(any_word, Names), case_order(lik, Order).
owned(verdiav(Type, lik, Types)) -->                                    % "extensions .txt, .mpg, .jpg"
    noun(klasse(Type), pl, bare), { once(role(_, extension, Type)) },
    parted_by_commas([First, Second|Rest]), \+ separator, { series(eller, [First, Second|Rest], Types) }.
owned(Description) -->                                                  % "(had) their status changed today"
    one_of([deres, dens], _), marked(endres, Event), event(endret), times(Event, Description).
owned(eller(ikke(First), ikke(Second))) -->                             % "no owner or group": one is missing
    word(ingen), reference(First), word(eller), maybe(word(ingen)), reference(Second).
owned(verdiav(Attribute, del, Text)) -->                                % "python in filename"
    name_part(Text), word(i), \+ noun(_, _, definite), attribute_name(ting, Attribute),
    { ( Attribute == navn ; role(_, path, Attribute) ) -> true }.
owned(verdiav(navn, lik, navn(Digits, Digits, file))) -->               % "5 digits as their name"
    sense(number(Count)), written(siffer), one_of([som, for], _), noun(klasse(navn), _, definite),
    { between(1, 40, Count), findall('[0-9]', between(1, Count, _), Each), atomic_list_concat(Each, Digits) }.
owned(i(antall(noen, både(klasse(Folder), verdiav(navn, lik, Name))))) -->      % "a cpp folder in their path"
    { folder_source(Folder) },
    maybe(word(en)), noun_phrase(sg, en(klasse(Folder), Name)), word(i), noun(klasse(Path), _, definite),
    { role(Folder, path, Path) }.
owned(verdiav(Type, lik, Names)) -->                                    % "the .bar extension"
    maybe(one_of([den, en], _)), series(any_word, Names), noun(klasse(Type), _, bare),
    { once(role(_, extension, Type)) }.

parted_by_commas([Name|Names]) --> name(plain, Name), ( sign(','), parted_by_commas(Names) | { Names = [] } ).

link --> word(som) | word(av) | written(like) | written(set), word(til).

%!  whose_question(+Order, -Question)// is nondet.
%   "Which country's capital is London?", "Whose book is Pan?"
whose_question(_, hvilke(Class, verdiav(Attribute, lik, Value))) -->
    ( word(hvilke), kernel(form(_, genitive(bare)), _, Class) | written(whose), { Class = hvem } ),
    noun(klasse(Attribute), _, bare), { attribute(Attribute) ; label(Attribute) },
    verb(vær), value(Value).
whose_question(_, andel(Class, Said)) -->                               % "What percentage of the files are empty?"
    word(hvilke), written(andel), word(av), noun_phrase(_, antall(Quantifier, Class)),
    { head_of(antall(Quantifier, Class), Head) }, verb_phrases(Head, Said).
whose_question(_, hvilke(hvem, har(antall(en, både(Class, Said))))) -->
    written(whose), kernel(_, Head, Class), verb_phrases(Head, Said).

%!  labelled_text(-Text)// is nondet.
%   "the word bills", "letter 'a'", "the prefix test"
labelled_text(Text) -->
    maybe(one_of([den, en], _)), marked(tekstord, _), series(any_word, Text).
labelled_text(Text) --> word(en), evident_text(Text).
