:- encoding(utf8).
:- module(reading_requests, [request//1, computed//1, listable/1]).

:- use_module('../../../net/net', [spelling/2]).
:- use_module('../../../net/schema', [column/4, folder_source/1]).
:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/trees', [head_words/2, members/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../riding', [ridden/3]).
:- use_module('../terminals', [charge_if//2, marked//2, maybe//1, one_of//2, word//1, written//1]).
:- use_module(names, [name//2]).
:- use_module(noun_phrases, [noun_phrase//2, particular//2]).
:- use_module(nouns, [nominal//3, noun//3]).
:- use_module(places, [location//1, place//1, with_subfolders//0]).
:- use_module(series, [series//2]).
:- use_module(showing, [listing//2]).
:- use_module(wh_questions, [totalled//2]).

/** <module> Questions with no verb and no question word

A bare noun phrase asks for its members: "Pdf-filer større enn 1 MB", "antall filer", "samlet lønn for ...".
*/

%!  request(-Question)// is nondet.
request(Question) -->
    computed(Question).
request(Question) -->
    particular(_, Phrase),
    { listable(Phrase) },
    charge_if(( Phrase = navn(Key, _, plain), \+ spelling(Key, _) ), plain_word_as_request),
    totalled(hva(Phrase), Question).

%!  listable(+Phrase) is semidet.
listable(Phrase) :-
    \+ ( members([og], Phrase, Members), memberchk(navn(_, _, nearby), Members) ),
    \+ ( Phrase = en(klasse(Noun), _), attribute(Noun) ),
    \+ ( Phrase = antall(bare, lik(antall(_, Some))), head_words(Some, []), Some \= lik(_) ).

%!  computed(-Question)// is nondet.
%   A request that is more than a noun phrase.
computed(hvor_mange(Class, ting)) -->
    maybe(one_of([den, det], _)), maybe(one_of([samlet, totalt], _)), word(antall), maybe(word(av)),
    nominal(none, _, Class),
    totalled(ting, _).
computed(hva(antall(den(sg), detil(Attribute, Owner)))) -->          % "størrelse strand.jpg"
    noun(klasse(Attribute), _, _),
    { column(_, Attribute, _, _), attribute(Attribute) -> true },
    name(plain, Owner).
computed(total(Kind, Question)) -->
    maybe(one_of([den, det], _)),
    word(Word),
    { memberchk(Word-Kind, [samlet-sum, totalt-sum, sum-sum, gjennomsnittlig-snitt, gjennomsnitt-snitt]) },
    maybe(one_of([av, på, for], _)),
    (   noun_phrase(_, Phrase), { Question = hva(Phrase) }
    |   word(antall), nominal(none, _, Class), { Question = hvor_mange(Class, ting) }
    ).
computed(Question) -->                                % "innholdet i logg"
    maybe(one_of([hele, alt, den], _)), written(innhold), one_of([i, av, til], _),
    ( series(location, Place) | particular(sg, Place), { Place = funnet(_, _) } ),
    ( with_subfolders, { Question = hva(antall(alle, i(Place))) } | { Question = hvilke(ting, i(Place)) } ).
computed(hva(antall(alle, Place))) -->                              % "hele mappetreet under prosjekt"
    maybe(one_of([hele, denne], _)), marked(tre, _),
    (   place(Place)
    |   one_of([til, for, av], _), location(Folder), { Place = i(Folder) }
    |   { Place = i(pronomen(her)) }
    ).
computed(Question) -->                                              % "en liste over ..."
    listing(Kind, Rider),
    request(Said),
    { Kind == list, Said = hva(Folder), one_folder(Folder) -> Asked = hvilke(ting, i(Folder)) ; Asked = Said },
    { Rider == part(ting) -> Question = Asked ; ridden(Asked, Rider, Question) }.
computed(Question) --> own(computed(Question)).

one_folder(Phrase) :-
    (   ( Phrase = en(klasse(Class), _) ; Phrase = antall(denne(sg), klasse(Class)) )
    ->  folder_source(Class)
    ;   Phrase = navn(Key, Text, _), folder_source(_), \+ spelling(Key, _), \+ sub_atom(Text, _, _, _, *)
    ).
