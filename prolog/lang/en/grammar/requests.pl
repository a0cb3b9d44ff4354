:- encoding(utf8).
:- module(en_requests,
          [requested//3, counted//1, about_itself//1, told_of_knowledge//1, bare_request//1, set_question//2]).

:- use_module('../../../net/net', [spelling/2]).
:- use_module('../../../net/schema', [file_source/1, role/3, tree_source/1]).
:- use_module('../../../net/sources', [concept_sources/2, machine_noun/1]).
:- use_module('../../../terms/trees', [conjoined/2, head_words/2, members/3, parts//0]).
:- use_module('../../common/grammar/introspection', [topic//1]).
:- use_module('../../common/grammar/noun_phrases', [noun_phrase//2, particular//2]).
:- use_module('../../common/grammar/nouns', [noun//3]).
:- use_module('../../common/grammar/requests', [computed//1, request//1]).
:- use_module('../../common/grammar/series', [series//2]).
:- use_module('../../common/grammar/verbs', [nexus//4, no_subject//1]).
:- use_module('../../common/riding', [every_match/2]).
:- use_module('../../common/terminals',
              [ end//0, marked//2, maybe//1, mentions//1, one_of//2, sense//1, verb//1, word//1, written//1,
                written_as//1
              ]).

/** <module> Requests as English manuals word them
*/

%!  requested(+Verb, +Question0, -Question)// is det.
%   To find a file is to find all of that name, and a list shows the names.
requested(Verb, Question0, Question) -->
    {   Question0 = hva(antall(_, Values)), parts(Values, Parts), names_of(Parts, Entries, Others),
        Entries = antall(Quantifier, Class), Quantifier \= den(sg),
        head_words(Class, [Head|_]), concept_sources(is(Head), [Source|_]), tree_source(Source)
    ->  conjoined([Class|Others], Both), Question = hva(antall(Quantifier, Both))
    ;   memberchk(Verb, [finn, søk, let, lokaliser]), Question0 = hva(Sought), by_bare_name(Sought),
        every_match(Sought, Phrase)
    ->  Question = hva(Phrase)
    ;   Question0 = hva(antall(alle_de, Class))
    ->  Question = hva(antall(alle, Class))
    ;   Question = Question0
    }.

names_of(Parts, Entries, Others) :-
    ( Attribute = navn ; role(_, path, Attribute) ),
    (   selectchk(detil(Attribute, Entries), Parts, Others)
    ;   selectchk(part(_, Attribute), Parts, Rest), selectchk(has_av(Entries), Rest, Others)
    ), !.

by_bare_name(funnet(Named, _)) :- by_bare_name(Named).
by_bare_name(en(klasse(Class), Name)) :- tree_source(Class), by_bare_name(Name).
by_bare_name(navn(Key, Text, _)) :- file_source(_), \+ spelling(Key, _), \+ sub_atom(Text, _, _, _, /).

%!  counted(-Question)// is nondet.
%   "the count of number of files"
counted(Question) -->
    maybe(one_of([den, en], _)), word(antall), word(av), computed(Question), { Question = hvor_mange(_, _) }.
counted(hvor_mange(Class, ting)) -->
    maybe(one_of([den, en], _)), maybe(word(samlet)), word(antall), word(av),
    noun_phrase(pl, antall(Quantifier, Class)), { memberchk(Quantifier, [alle, alle_de, den(pl)]) }.
counted(hvor_mye(klasse(plass), has_av(Owner))) -->                     % "the amount of disk space used by X"
    maybe(word(den)), maybe(word(samlet)), ( written(amount), word(av) | [] ), noun(klasse(plass), _, _),
    written_as([used, taken, occupied, consumed]), maybe(word(opp)), word(av), particular(_, Owner).
counted(hva(antall(alle, Description))) -->                             % "all instances of foo.txt"
    maybe(word(alle)), written(forekomst), word(av), noun_phrase(sg, Named),
    { every_match(Named, antall(_, Description)) }.
counted(Question) -->                                                   % "a NUL-separated list of ..."
    maybe(one_of([en, den], _)), maybe(marked(oppsett, _)), maybe(marked(skilleord, _)),
    written(liste), word(av), request(Question).

%!  bare_request(-Question)// is nondet.
%   "Images modified today" is no statement.
bare_request(og_med(topp(opp, Count, rekke))) -->
    maybe(word(bare)), maybe(word(den)), ( written(topp) | word(første) ), sense(number(Count)), maybe(word(bare)),
    \+ \+ end, { integer(Count), Count > 0 }.
bare_request(hva(antall(Quantifier, Class))) -->
    { file_source(_) }, \+ mentions([vær, ha]), mentions([endret, åpnet, opprettet]),
    noun_phrase(pl, antall(Quantifier, Class)), { head_words(Class, [Head|_]), machine_noun(Head) }.

%!  about_itself(-Question)// is nondet.
about_itself(emner) -->
    written(what), written(can),
    ( word(jeg), written(ask), maybe(word(du)), maybe(word(om)) | word(du), written_as([do, answer]) ).
about_itself(Question) -->
    (   written(what), written(do), word(du), written(know)
    |   ( written(can), word(du) | [] ), written(tell), word(jeg), maybe(one_of([noe, mer, alt], _))
    ),
    ( word(om), topic(Topic), { Question = om(Topic) } | { Question = emner } ).
about_itself(om(Topic)) --> written(describe), topic(Topic).

%!  told_of_knowledge(-Statement)// is nondet.
%   "Everything about countries has been told", "Forget Tom"
told_of_knowledge(fortalt(Classes)) -->
    one_of([alt, alle], _), word(om), series(plural, Tree), { members([og], Tree, Classes), maplist(atom, Classes) },
    nexus(straight, no_subject(_), [], core(vær)), written_as([told, said, known]).

plural(Noun) --> noun(klasse(Noun), pl, _).

%!  set_question(+Order, -Question)// is nondet.
%   Those that must not be taken word by word: "what time is it", "how many is that".
set_question(Order, hva(antall(den(sg), klasse(Asked)))) -->
    word(hvilke), written(Word), { memberchk(Word-Asked, [time-klokke, day-dato, date-dato]) },
    nexus(Order, word(det), [], core(vær)), maybe(word(idag)).
set_question(_, hvilke(ting, i(File))) -->                              % "what does a.txt say"
    word(hva), written(gjør), particular(sg, File), written(say), \+ \+ end.
set_question(_, hva(antall(den(sg), detil(eier, Thing)))) -->           % "whose is it"
    written(whose), verb(vær), particular(_, Thing), \+ \+ end.
set_question(_, hvor_mange(utelatt, ting)) -->
    word(hvor), word(mange), verb(vær), word(denne), \+ \+ end.
set_question(_, hvor_mange(klasse(Noun), has_av(pronomen(den)))) -->
    word(hvor), word(mange), noun(klasse(Noun), pl, bare), verb(vær), one_of([denne, det], _), \+ \+ end.
