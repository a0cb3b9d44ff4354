:- encoding(utf8).
:- module(en_requests,
          [ requested//3, counted//1, closing_rider//1, second_order//1, about_itself//1, told_of_knowledge//1,
            regardless//0
          ]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/net', [spelling/2]).
:- use_module('../../../net/schema', [file_source/1, folder_source/1, role/3, tree_source/1]).
:- use_module('../../../net/sources', [concept_sources/2]).
:- use_module('../../../terms/trees', [class_word/2, conjoined/2, head_words/2, members/3, parts//0]).
:- use_module('../../common/grammar/introspection', [topic//1]).
:- use_module('../../common/grammar/noun_phrases', [noun_phrase//2]).
:- use_module('../../common/grammar/nouns', [noun//3]).
:- use_module('../../common/grammar/requests', [computed//1, request//1]).
:- use_module('../../common/grammar/series', [series//2]).
:- use_module('../../common/grammar/texts', [name_part//1]).
:- use_module('../../common/grammar/verbs', [nexus//4, no_subject//1]).
:- use_module('../../common/own_rules', [own//1]).
:- use_module('../../common/riding', [every_match/2]).
:- use_module('../../common/terminals',
              [ any_words//0, charge//1, cue//1, end//0, marked//2, maybe//1, mentions//1, one_of//2, sense//1, sign//1,
                word//1, written//1, written_as//1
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
counted(Question) --> maybe(word(den)), word(antall), word(av), computed(Question), { Question = hvor_mange(_, _) }.
counted(hvor_mange(Class, ting)) -->
    maybe(one_of([den, en], _)), maybe(word(samlet)), word(antall), word(av),
    noun_phrase(pl, antall(Quantifier, Class)), { memberchk(Quantifier, [alle, alle_de, den(pl)]) }.
counted(hva(antall(alle, Description))) -->                             % "all instances of foo.txt"
    maybe(word(alle)), written(forekomst), word(av), noun_phrase(sg, Named),
    { every_match(Named, antall(_, Description)) }.
counted(Question) -->                                                   % "a NUL-separated list of ..."
    maybe(one_of([en, den], _)), maybe(marked(oppsett, _)), written(liste), word(av), request(Question).

%!  closing_rider(-Rider)// is nondet.
closing_rider(part(ting)) --> layout.
closing_rider(part(ting)) --> written(being), written(careful), mentions([skall]), any_words, end.
closing_rider(part(ting)) -->
    word(utenom), ( word(denne), noun(klasse(Folder), sg, _), { folder_source(Folder) } | sign('.') ),
    ( sign('('), sign('.'), sign(')') | [] ).
closing_rider(part(ikke(verdiav(Path, del, Text)))) -->                 % "omitting results containing CVS"
    word(utenom), maybe(word(de)), written_as([resultat, sti]), written(innehold), name_part(Text),
    { once(role(_, path, Path)) }.
closing_rider(part(Place)) --> own(somewhere(Folder)), { Place = i(Folder) }, charge(loose_rider).
closing_rider(shallow) --> word(bare), word(i), word(denne), noun(klasse(Folder), sg, _), { folder_source(Folder) }.
closing_rider(deep) --> own(with_subfolders).
closing_rider(shallow) --> own(without_subfolders).

%   How a shell would part the names: "separated by zeroes", "one per line"
layout --> written_as([separated, delimited, terminated]), one_of([av, med], _), maybe(word(en)), parting.
layout --> written(separating), maybe(noun_phrase(_, _)), one_of([av, med], _), maybe(word(en)), parting.
layout --> sense(number(1)), word(per), written(linje).
layout --> one_of([i, på], _), word(en), written(single), written(linje).

parting --> written_as([zeroes, zeros, null, nulls, nul, newline, newlines]), maybe(written(tegn)).

%!  second_order(-Rider)// is nondet.
%   "and print their paths", "and display all instances of this file"
second_order(part(ting)) -->
    cue(verb(Stem, impt)), { once(frame(Stem, order, _, asks(list, _))) }, maybe(word(ut)),
    (   []
    |   maybe(word(alle)), maybe(word(den)), written_as([resultat, forekomst, output]), maybe(of_them)
    |   one_of([deres, dens, den], _), noun(Class, _, bare),
        { class_word(Class, Noun), ( Noun == navn ; role(_, path, Noun) ) }
    ).
second_order(then(hvor_mange(lik(pronomen(de)), ting))) -->
    cue(verb(tell, impt)), maybe(word(den)),
    ( [] | written_as([resultat, output]), maybe(written(linje)), maybe(word(antall)) ).

of_them --> word(av), noun_phrase(_, Phrase), { Phrase = pronomen(_) ; Phrase = antall(denne(_), klasse(_)) }.

%!  regardless// is nondet.
%   "case insensitive search", "without regard to case"
regardless --> word('uten hensyn til store bokstaver'), written_as([search, find, match, matching]).
regardless --> word(utenom), maybe(word(den)), maybe(written(bokstav)), written(bokstavstørrelse).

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
