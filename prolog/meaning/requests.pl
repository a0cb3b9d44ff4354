:- encoding(utf8).
:- module(requests, [placed_phrase//2, what//2, how_much//3, total//3, which//4, by_their_names/2]).

:- use_module('../net/net', [declared/4, label/1, link/5, member_of/3, verb_met/2]).
:- use_module('../net/relevance', [fit/4, owner_in/3, sort_sources/2, sorts_of/2]).
:- use_module('../net/schema',
              [ column/4, file_source/1, folder_source/1, item_source/2, numbered_source/1, reported/3, role/3,
                source/1, start_folder/1, trait/2, tree_source/1, user_source/1, volume_source/1, whole_source/1
              ]).
:- use_module('../net/sources', [concept_sources/2, counts/2, machine_noun/1]).
:- use_module('../plan/planner', [machine_values/3]).
:- use_module('../reason/links', [place_of/3]).
:- use_module('../terms/lexicon', [mark/3, measure/2, scale/3]).
:- use_module('../terms/trees', [acts/1, conjoined/2, head_words/2, members/3, parts//0, ranks/1]).
:- use_module(attributes, [value_sorts/1]).
:- use_module(definites, [default_owner/3, implied_owner/3]).
:- use_module(descriptions, [checked//4]).
:- use_module(discourse, [field/1, last_question/1, latest_topic/1, referent/2]).
:- use_module(grouping, [regrouped/2]).
:- use_module(items, [any_of_them/2]).
:- use_module(naming, [look_up/4, tree_sources/1]).
:- use_module(phrases, [anything/3, checked_phrase//5]).
:- use_module(sentences, [checked_sentence//2]).

/** <module> The meaning check of a question for things, places or amounts
*/

%!  placed_phrase(+Phrase0, -Phrase)// is nondet.
%   "Hvor er ...?"
placed_phrase(Phrase0, Phrase) -->
    { tree_sources(Trees) },
    checked_phrase(Phrase0, prefer(Trees), in(asks, none), Phrase, Sorts),
    (   { sort_sources(Sorts, [Source|_]), \+ role(Source, path, _), once(role(_, path, Path)) }
    ->  [problem(meaningless(har, attribute(Path), Sorts))]
    ;   { Phrase = denne(name(Key, _)), \+ place_of(Key, _, _),
          \+ ( link(Key, rel(Word), _, _, _), mark(Word, sted, _) )
        }
    ->  [unlikely]
    ;   []
    ).

%!  what(+Phrase, -Question)// is nondet.
what(antall(_, total(Kind, Description)), Question) --> !,              % "gjennomsnittslønnen"
    { atom(Description) -> Class = klasse(Description) ; Class = Description },
    total(Kind, hva(antall(den(pl), Class)), Question).
what(antall(_, detil(skala(Adjective), Amount)), Question) -->                  % "Hvor stor er omkretsen til X?"
    { Amount = antall(den(_), Described), head_words(Described, [Noun]), value_sorts([Noun]),
      once(( scale(Adjective, Noun, _) ; \+ scale(Adjective, temperatur, _) ))
    }, !,
    what(Amount, Question).
what(antall(_, detil(navn, antall(den(sg), Value))), Question) -->      % "Hva heter operativsystemet?"
    { head_words(Value, [Noun]), ownerless(Noun), once(column(_, Noun, text, _)) }, !,
    what(antall(den(sg), Value), Question).
what(antall(alle, ting), Question) -->                                  % "List alt"
    { start_folder(_) }, !,
    what(antall(alle, i(pronomen(her))), Question).
what(antall(bare, lik(Phrase)), Question) --> { Phrase = antall(_, _) }, !, what(Phrase, Question).
what(antall(_, Class), hva(antall(alle, Class))) -->                    % words are searched for, and never listed
    { parts(Class, Parts), role(_, words, Words), memberchk(klasse(Words), Parts), ownerless(Words) }, !,
    [problem(unsupported)].
what(antall(alle, Class), hva(antall(alle, Class))) -->                 % and hard links are only counted
    { role(_, links, Links), head_words(Class, [Links]) }, !,
    [problem(unsupported)].
what(antall(_, Amounts), Question) -->                                  % "størrelsen på mappene, synkende"
    { parts(Amounts, [detil(Attribute, antall(_, Owners)), topp(Direction, alle, Attribute)]) }, !,
    { conjoined([Owners, topp(Direction, alle, Attribute)], Class) },
    what(antall(den(pl), Class), Question).
what(antall(ubest(sg), klasse(plass)), Question) -->                    % "diskplass"
    { trait(Volume, share(Amount, _)), role(Volume, room, Amount) }, !,
    how_much(klasse(Amount), ting, Question).
what(antall(Quantifier, klasse(Noun)), hva(Phrase)) -->                 % "oppetid", "alle filtyper"
    { memberchk(Quantifier-Number, [ubest(Number)-Number, alle-pl]), ownerless(Noun) }, !,
    { ignore(Number = pl) },
    checked_phrase(antall(den(Number), klasse(Noun)), any, in(asks, none), Phrase, _).
what(antall(Quantifier, Class0), Question) -->                          % "filnavn som ender på .bak"
    { by_their_names(Class0, Class) }, !,
    what(antall(Quantifier, Class), Question).
what(antall(Quantifier, detil(navn, antall(Which, Files0))), Question) -->      % "navnet på mp3-filene uten endelse"
    { role(File, base_name, Base), role(File, extension, Type), parts(Files0, Parts0),
      selectchk(ikke(har(antall(_, klasse(Type)))), Parts0, Parts), memberchk(slag(_, _), Parts)
    }, !,
    { conjoined(Parts, Files) },
    what(antall(Quantifier, detil(Base, antall(Which, Files))), Question).
what(Attributes, Question) -->                                          % "navn og størrelse på filene"
    { several_attributes(Attributes, Nouns, Owner),
      ( Owner = antall(_, Class0) -> true ; Class0 = lik(Owner) ),
      findall(måte(column(Noun)), member(Noun, Nouns), Columns),
      conjoined([Class0|Columns], Class)
    }, !,
    what(antall(den(pl), Class), Question).
what(antall(Quantifier, Class), Question) -->                           % "Vis tre filer"
    { ( Quantifier = nøyaktig(Count) ; Quantifier = høyst(Count) ) },
    { head_words(Class, [Head|_]), machine_noun(Head), \+ ranks(Class) }, !,
    what(antall(den(pl), både(Class, topp(ned, Count, navn))), Question).
what(Phrase0, hva(Phrase)) -->
    { \+ ( Phrase0 = antall(Quantifier, _), \+ lists(Quantifier) ) },
    checked_phrase(Phrase0, any, in(asks, none), Phrase, _).

%!  by_their_names(+Names, -Things) is semidet.
%   What is said of names or paths is asked of the things that have them.
by_their_names(Paths, har(antall(en, Paths))) :-                        % "stier som slutter på .py"
    parts(Paths, [klasse(Path), First|Rest]), role(File, path, Path), file_source(File),
    maplist(subsumes_term(verdiav(navn, _, _)), [First|Rest]), !.
by_their_names(Names, Things) :-
    parts(Names, Parts0), selectchk(part(Owner, navn), Parts0, klasse(Owner), Parts), Parts = [_, _|_],
    conjoined(Parts, Things).
by_their_names(Names, Things) :-                                        % "filnavn som matcher *a* i logg"
    parts(Names, Parts0), selectchk(detil(navn, antall(_, Owners)), Parts0, Owners, Parts),
    memberchk(verdiav(navn, _, _), Parts0), conjoined(Parts, Things).

several_attributes(Phrase, Nouns, Owner) :-
    (   Phrase = antall(_, Class), parts(Class, [Joined, has_av(Owner)])
    ->  members([eller], Joined, Classes)
    ;   members([og], Phrase, Members), append(Bare, [antall(_, detil(Last, Owner))], Members),
        findall(Class, ( member(antall(_, Class), Bare) ; Class = klasse(Last) ), Classes),
        same_length(Classes, Members)
    ),
    Classes = [_, _|_],
    maplist(column_word, Classes, Nouns).

column_word(klasse(User), eier) :- user_source(User), !.
column_word(Class, Noun) :-
    ( Class = klasse(Noun) ; Class = part(_, Noun) ), ( ownerless(Noun) ; trait(_, audience(Noun)) ), !.

lists(Quantifier) :- memberchk(Quantifier, [alle, alle_de, noen, en, ubest(_), den(_), denne(_), bare]).

%   A column of the machine's that nobody has been taught to have.
ownerless(Noun) :- column(_, Noun, _, _), \+ source(Noun), \+ label(Noun), \+ member_of(_, Noun, _), !.

%!  how_much(+Class, +Said, -Question)// is nondet.
how_much(Class, Said, Question) -->                                     % "Hvor mye melk drakk Ola?"
    { acts(Said) }, !,
    which(hvor_mange, Class, Said, Question).
how_much(part(utelatt, Amount), Said, Question) -->                     % "Hvor mye er ledig?", after one on memory
    { atomic_list_concat([State, _], ' ', Amount), last_question(Last), sub_term(Spoken, Last), atom(Spoken),
      atomic_list_concat(Words, ' ', Spoken), last(Words, Word), atomic_list_concat([State, Word], ' ', Meant),
      column(_, Meant, _, _)
    }, !,
    how_much(klasse(Meant), Said, Question).
how_much(utelatt, has_av(jeg), Question) -->                            % "Hvor mye har jeg?", after what is free
    { last_question(Last), sub_term(detil(Part, Owner), Last), atom(Part),
      atomic_list_concat([_, Whole], ' ', Part), measure(Whole, data)
    }, !,
    checked_sentence(hva(antall(den(sg), detil(Whole, Owner))), Question).
how_much(utelatt, ting, Question) -->                                   % "Hvor mye?", after who has most
    { last_question(Last), sub_term(topp(_, 1, Measure), Last), atom(Measure) }, !,
    checked_sentence(hva(antall(den(sg), detil(Measure, pronomen(den)))), Question).
how_much(Class, Said, Question) -->
    { Class = klasse(Noun) ; Class = detil(Noun, _) ; Class = part(_, Noun) },
    { with_owner(Class, Said, Noun, sg, Owner) },
    amount(Noun, Owner, Question).

amount(plass, Owner, Question) -->                                      % a user takes up what her files do
    { memberchk(Owner, [navn(_, _, _), en(_, _), jeg]), user_source(Users), file_source(Files) },
    checked_phrase(Owner, only([Users]), in(asks, none), denne(User), _),
    { User = the(Users, _) }, !,
    amount(størrelse, antall(den(pl), detil(Files, denne(User))), Question).
amount(Noun, Owner, Question) -->
    { Asked = hva(antall(den(sg), detil(Noun, Owner))) },
    (   { plural(Owner) }
    ->  total(sum, Asked, Question)
    ;   checked_sentence(Asked, Checked),                               % a name may stand for several
        {   Owner = navn(_, _, _), Checked = hva(antall(_, detil(_, Named))), plural(Named)
        ->  totalled(sum, Checked, Question)
        ;   Question = Checked
        }
    ).

plural(antall(Quantifier, _)) :- \+ memberchk(Quantifier, [den(sg), denne(sg), en]).
plural(pronomen(de)).

with_owner(detil(_, Owner), Said, _, _, Owner) :- !, Said == ting.
with_owner(_, has_av(Owner), _, _, Owner).
with_owner(_, på(Owner), _, _, Owner).
with_owner(_, i(Place), Noun, _, Owner) :- owner_in(Noun, Place, Owner).
with_owner(_, både(has_av(jeg), has_av(Owner)), _, _, Owner) :- !.
with_owner(_, både(has_av(Whose), Said), plass, _, antall(den(pl), både(klasse(File), både(has_av(Whose), Place)))) :-
    file_source(File), parts(Said, Parts0), maplist(as_exclusion, Parts0, Parts), conjoined(Parts, Place).
with_owner(_, ting, plass, _, antall(den(sg), klasse(Volume))) :- !, volume_source(Volume).
with_owner(_, ting, Noun, pl, Owner) :-                                 % "Hvor mange linjer er det?", in that file
    once(column(_, Noun, number(_), _)),
    latest_topic(Owner), Owner = denne(Thing), sorts_of(Thing, Sorts), fit(har, Noun, Sorts, strict).
with_owner(_, ting, Noun, Number, Owner) :-                             % "Hvilken versjon?", after a question on git
    (   Number == sg, \+ implied_owner(Noun, sg, _) -> default_owner(Noun, sg, Owner)
    ;   implied_owner(Noun, Number, Owner)
    ).
with_owner(klasse(Noun), Said, Noun, pl, antall(den(pl), både(klasse(Source), Said))) :-
    Said \== ting, findall(Of, column(Of, Noun, text, _), [Source]).    % "Hvilken enhet er montert på /?"

%!  total(+Kind, +Question0, -Question)// is nondet.
total(sum, Question0, Total) -->                                        % "Hvor mange fikk Kjell og Nina til sammen?"
    { Question0 =.. [Kind, Class, Said0], acts(Said0) }, !,
    { mapsubterms(either, Said0, Said), Question =.. [Kind, Class, Said] },
    checked_sentence(Question, Total).
total(Kind, hva(antall(_, Class)), Total) -->                           % "samlet vekt", of whom is left out
    { Class = klasse(Noun) ; Class = part(_, Noun) }, !,
    { default_owner(Noun, pl, Owner) ; declared(Of, _, Noun, _), Owner = antall(den(pl), klasse(Of)) },
    total(Kind, hva(antall(den(sg), detil(Noun, Owner))), Total).
total(Kind, hva(antall(Article, detil(Noun, antall(Quantifier, Rest0)))), Total) -->
    { head_words(Rest0, []), file_source(File), parts(Rest0, Parts0), maplist(as_exclusion, Parts0, Parts),
      memberchk(utenom(_), Parts)
    }, !,                                                               % a folder's total would hold what is left out
    { conjoined([klasse(File)|Parts], Files) },
    total(Kind, hva(antall(Article, detil(Noun, antall(Quantifier, Files)))), Total).
total(Kind, Question0, Total) -->
    checked_sentence(Question0, Question),
    { totalled(Kind, Question, Total) }.

either(og(First, Rest0), eller(First, Rest)) :- mapsubterms(either, Rest0, Rest).

as_exclusion(Part0, Part) :-                                            % "alt uten txt-filer"
    (   Part0 = ikke(har(Had)), ( Had = antall(ubest(pl), Class) ; Had = en(Class, _) ), head_words(Class, [Head]),
        concept_sources(is(Head), [Source]), tree_source(Source)
    ->  Part = utenom(Had)
    ;   Part0 = ikke(har(navn(Key, Text, Style)))
    ->  Part = utenom(navn(Key, Text, Style))
    ;   Part = Part0
    ).

totalled(sum, hvor_mange(Class, Said), hvor_mange(Class, Said)) :- !.
totalled(Kind, total(_, Question), total(Kind, Question)) :- !.
totalled(snitt, hva(antall(_, detil(Noun, denne(the(Folder, Path))))), Total) :-        % one folder has no average
    folder_source(Folder), file_source(File), !,
    Files = antall(den(pl), både(klasse(File), i(denne(the(Folder, Path))))),
    totalled(snitt, hva(antall(den(sg), detil(Noun, Files))), Total).
totalled(Kind, hva(antall(_, detil(Noun, Owner))), total(Kind, hva(antall(den(sg), detil(Noun, Owner))))) :- !.
totalled(Kind, Question, total(Kind, hva(antall(den(sg), detil(Noun, Owner))))) :-
    Question =.. [_, Class, Said],
    ( Class = klasse(Noun), Said = has_av(Owner) ; Class = detil(Noun, Owner), Said == ting ), !.

%!  which(+Kind, +Class, +Said, -Question)// is nondet.
%   Kind is hvilke or hvor_mange.
which(Kind, Others, verdiav(Attribute, lik, hverandre), Question) -->   % "Hvilke andre filer er i samme mappe?"
    { parts(Others, Parts), memberchk(ikke(lik(One)), Parts) }, !,
    which(Kind, Others, verdiav(Attribute, lik, som(One)), Question).
which(hvilke, ting, gjør(verb(Verb, perf), subjekt, Slots), Question) -->       % "Hva er det laget av?"
    { mark(Verb, skaper, _), verb_met(Verb, av) }, !,
    which(hvilke, ting, gjør(verb(Verb, perf), av, Slots), Question).
which(Kind, Names, Said, Question) -->
    { by_their_names(både(Names, Said), Things), \+ sub_term(has_av(_), Said) }, !,
    which(Kind, Things, ting, Question).
which(hvor_mange, Class, ting, Question) -->                            % "antall linjer her og nedover"
    { parts(Class, Parts0), exclude(==(ting), Parts0, Parts),
      ( Parts = [klasse(Noun), i(Place)] ; Parts = [lik(antall(_, klasse(Noun))), i(Place)] ), ownerless(Noun)
    }, !,
    which(hvor_mange, klasse(Noun), i(Place), Question).
which(hvor_mange, klasse(Noun), has_av(antall(den(sg), klasse(Noun))), Question) -->    % "kjerner har prosessoren"
    { ownerless(Noun) }, !,
    which(hvor_mange, klasse(Noun), ting, Question).
which(Kind, Class, Said, Question) -->                                  % "Hvor mange prosessorer er det?"
    { ( Class = klasse(Noun) ; Class = part(_, Noun) ), ownerless(Noun), \+ sub_term(has_av(_), Said) }, !,
    ( { Kind == hvilke, counts(_, Noun) } -> [problem(unsupported)] ; [] ),
    { owner_number(Kind, Noun, Number), with_owner(klasse(Noun), Said, Noun, Number, Owner) },
    checked(detil(Noun, Owner), [], in(asks, none), detil(Attribute, Checked)),
    { Question =.. [Kind, klasse(Attribute), has_av(Checked)] }.
which(Kind, Any, topp(Direction, Rank, mye), Question) -->              % "Hva bruker mest?", after one on memory
    { memberchk(Any, [ting, hvem]) }, !,
    {   last_question(Last), sub_term(Spoken, Last), atom(Spoken),
        atomic_list_concat(Words, ' ', Spoken), last(Words, Measure),
        trait(Source, agent), numbered_source(Source), column(Source, Measure, number(_), _), measure(Measure, _)
    ->  Asked = hvilke(klasse(Source), topp(Direction, Rank, Measure))
    ;   Asked =.. [Kind, Any, topp(Direction, Rank, plass)]
    },
    { regrouped(Asked, Grouped) },
    checked_sentence(Grouped, Question).
which(Kind, ting, egenskap(Property), Question) -->                     % "Hva er montert?"
    { volume_source(Volume), reported(Volume, Property, _), folder_source(Folder), reported(Folder, Property, _) }, !,
    which(Kind, klasse(Volume), egenskap(Property), Question).
which(Kind, ting, i(pronomen(den)), Question) -->                       % the latest, be it a file or a folder
    { once(referent(den, Latest)), Latest = denne(the(Source, _)), tree_source(Source) }, !,
    which(Kind, ting, i(Latest), Question).
which(Kind, måte(How), i(Place), Question) --> !,
    which(Kind, ting, i(Place), Plain),
    { Plain =.. [Kind, Class0, Said], conjoined([Class0, måte(How)], Class), Question =.. [Kind, Class, Said] }.
which(Kind, ting, i(Place), Question) --> !,                            % "Hva er i X?" is one level
    asked_about(ting, Class, Sorts),
    (   { Sorts == [taught] -> Said0 = i(Place) ; Said0 = direkte_i(Place) },
        checked(Said0, Sorts, in(asks, none), Said),
        { Question =.. [Kind, Class, Said] }
    |   { Kind == hvilke, file_source(File), memberchk(File, Sorts) },  % or a file's text
        checked_phrase(Place, only([File]), in(asks, none), Owner, Holders),
        { sort_sources(Holders, [File]), inside(Owner, Question) }
    ).
which(hvor_mange, utelatt, Said, Question) -->                          % "Hvem har flest barn? Hvor mange har hun?"
    { ( Said = har(Winner) ; Said = has_av(Winner) ), Winner = pronomen(Pronoun), Pronoun \== de,
      last_question(Last), sub_term(topp(_, _, antall(Counted)), Last)
    }, !,
    which(hvor_mange, Counted, has_av(Winner), Question).
which(Kind, utelatt, Said, Question) -->                                % "Hvor mange deltok?"
    { acts(Said), \+ last_question(hvilke(klasse(_), _)), \+ last_question(hvor_mange(klasse(_), _)) }, !,
    which(Kind, hvem, Said, Question).
which(Kind, Class0, Said0, Question) -->
    asked_about(Class0, Class, Sorts0),
    { head_words(Said0, Heads), ( Sorts0 == [taught], Heads \== [] -> Sorts = Heads ; Sorts = Sorts0 ) },
    checked(Said0, Sorts, in(asks, none), Said),
    { Question =.. [Kind, Class, Said] },
    (   { Kind == hvilke, only_counted(Class, Said) ; Kind-Said = hvor_mange-lik(denne(_)) }
    ->  [problem(unsupported)]
    ;   []
    ),
    ( { Kind-Said = hvor_mange-ikke(has_av(denne(name(_, _)))) } -> [strain, contrary] ; [] ).  % "mangler X"

inside(Owner, Question) :-
    (   role(File, archived, Members), archive(Owner, File, Members)
    ->  Question = hva(antall(den(sg), detil(Members, Owner)))
    ;   item_source(Item, _), any_of_them(Owner, Files), Question = hvilke(klasse(Item), i(Files))
    ).

archive(denne(Thing), _, Members) :- machine_values(same(Thing), value(Members), [_|_]).
archive(sought(navn(_, Text, _), _), File, Members) :-
    look_up(File, Text, true, [Thing]), archive(denne(Thing), File, Members).

%   The machine knows how many threads there are, and not which.
only_counted(klasse(Noun), has_av(_)) :- counts(_, Noun), \+ label(Noun), \+ source(Noun), !.

owner_number(hvor_mange, Noun, Number) :- \+ ( whole_source(Whole), column(Whole, Noun, _, _) ), !, Number = pl.
owner_number(_, _, Number) :- member(Number, [sg, pl]).

asked_about(utelatt, Class, Sorts) -->
    { field(Field) }, !,
    asked_about(Field, Class, Sorts).
asked_about(utelatt, Class, Sorts) --> !,
    ( asked_about(lik(pronomen(de)), Class, Sorts) | { \+ referent(de, _) }, asked_about(hvem, Class, Sorts) ).
asked_about(Class0, Class, Sorts) -->                                   % "hvem", "hva i logg"
    { head_words(Class0, []), parts(Class0, Parts), \+ memberchk(lik(_), Parts) }, !,
    { ( selectchk(hvem, Parts, Others) -> Word = hvem ; Word = ting, Others = Parts ),
      conjoined(Others, Rest0),
      anything(Word, Any, Sorts)
    },
    checked(Rest0, Sorts, in(asks, none), Rest),
    { conjoined([Any, Rest], Class) }.
asked_about(Class0, Class, Sorts) -->
    checked_phrase(antall(alle, Class0), any, in(asks, none), antall(_, Class), Sorts).
