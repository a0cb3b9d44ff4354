:- encoding(utf8).
:- module(amount_questions, [amount_question//2]).

:- use_module('../../../net/frames', [amount_label/1]).
:- use_module('../../../net/net', [label/1, spelling/2, word/2]).
:- use_module('../../../net/schema', [folder_source/1, trait/2, whole_source/1]).
:- use_module('../../../terms/lexicon', [measure/2, scale/3, unit/3]).
:- use_module('../../../terms/trees', [head_of/2]).
:- use_module('../frame_meaning', [gap_value/4, of_the_gap/4]).
:- use_module('../terminals',
              [ charge//1, end//0, maybe//1, next_word//1, one_of//2, sense//1, verb//1, word//1, written//1,
                written_as//1
              ]).
:- use_module(amounts, [for_each_unit//1]).
:- use_module(degrees, [comparative//2]).
:- use_module(fillers, [one_way//2]).
:- use_module(noun_phrases, [noun_phrase//2, noun_phrases//2, particular//2]).
:- use_module(nouns, [noun//3]).
:- use_module(places, [location//1]).
:- use_module(predicates, [verb_phrases//2]).
:- use_module(roles, [filled//5]).
:- use_module(verbs, [nexus//4, no_subject//1, subject//1]).
:- use_module(wh_questions, [later_modifiers//3]).

/** <module> Hvor stor, hvor mye, hvor lenge
*/

%!  amount_question(+Order, -Question)// is nondet.
amount_question(Order, Question) -->                    % "Hvor mye plass tar X?", "Hvor lenge varer Y?"
    word(hvor), how(Label),
    ( { Asked = Question } | for_each_unit(Divisor), { Question = i_takt(Divisor, Asked) } ),
    nexus(Order, subject_if_any(Subject), [], Verb),
    filled(Verb, Subject, amount(Label), Meaning, Fillers),
    (   { Meaning = does(_, _) }
    ->  { of_the_gap(Meaning, Fillers, ting, Action), Asked = hvor_mange(ting, Action) }
    ;   { gap_value(Meaning, Fillers, Attribute, Owner) },
        (   { Label-Owner == none-none }, \+ \+ end
        ->  { measure(Attribute, data), Asked = hvor_mye(part(utelatt, Attribute), ting) }
        ;   of_owner(Attribute, Owner, Asked)
        )
    ).
amount_question(Order, Question) -->                                    % "Hvor mye av disken er i bruk?"
    word(hvor), word(mye), word(av), particular(sg, Owner), maybe(word(som)),
    nexus(Order, no_subject(Subject), [], Verb), filled(Verb, Subject, amount(none), Meaning, Fillers),
    { gap_value(Meaning, Fillers, Attribute, none) },
    of_owner(Attribute, Owner, Question).
amount_question(Order, hva(antall(den(sg), detil(skala(Adjective), Owner)))) -->        % "Hvor stor er X?"
    word(hvor), ( [] | word(mange), sense(unit(_)) ), sense(degree(Adjective, pos)),
    ( nexus(Order, particular(_, Owner), [], core(vær)) | { Owner = pronomen(den) } ).
amount_question(Order, hva(antall(den(sg), detil(Attribute, Owner)))) -->               % "Hvor høy lønn har Ola?"
    word(hvor), ( sense(degree(_, pos)) | word(mye) ),
    noun(klasse(Attribute), _, bare),
    charge(degree_of_an_attribute),
    nexus(Order, noun_phrases(_, Owner), [], core(ha)).
amount_question(Order, Question) -->                                    % "Hvor mange MB er X på?"
    word(hvor), word(mange), sense(unit(Unit)),
    charge(er_for_har),
    nexus(Order, particular(_, Owner), [], core(vær)), maybe(word(på)),
    { unit(Unit, Dimension, _), distinct(Attribute, scale(_, Attribute, _)), measure(Attribute, Dimension),
      once(word(Attribute, _)), \+ trait(_, share(Attribute, _))
    },
    of_owner(Attribute, Owner, Question).
amount_question(_, hva(antall(den(sg), detil(Share, Whole)))) -->       % "Hvor mange prosent av disken er brukt?"
    word(hvor), ( word(mange), sense(unit(prosent)) | written(stor), written_as([andel, del]) ),
    word(av), particular(sg, Whole), maybe(word(som)), verb(vær),
    written(State), { trait(_, share(Amount, Share)), atomic_list_concat([State, _], ' ', Amount) }.
amount_question(Order, hva(antall(den(sg), detil(Attribute, Subject)))) -->     % "Hvor lenge er det siden X startet?"
    word(hvor), how(duration), maybe(word(siden)), nexus(Order, subject(formal), [], core(vær)), maybe(word(siden)),
    nexus(straight, particular(sg, Subject), [], Verb),
    ( { Verb = frames(start, _) } | { Verb == core(vær) }, maybe(word(sist)),
      written_as([startet, restartet, endret]) ),
    { head_of(Subject, Head), ( whole_source(Head) -> Attribute = oppetid ; Attribute = alder ) }.
amount_question(Order, hva(antall(den(sg), detil(pris, Owner)))) -->     % "Hvor mye er husleia på?"
    word(hvor), word(mye), { label(pris) }, nexus(Order, particular(_, Owner), [], core(vær)), word(på).
amount_question(Order, andel(Class, Said)) -->                          % "Hvor mange prosent av filene er tomme?"
    word(hvor), ( word(mange), sense(unit(prosent)) | written(stor), written_as([andel, del, prosent]) ),
    word(av), noun_phrase(_, Whole),
    { Whole = antall(_, Class) -> true ; Class = lik(Whole) },
    { head_of(Whole, Head) },
    ( { Order == embedded } -> maybe(word(som)) ; [] ),
    verb_phrases(Head, Said).
amount_question(Order, forskjell(Direction, skala(Adjective), First, Second)) -->       % "Hvor mye eldre er X enn Y?"
    word(hvor), ( word(mye) | word(mange), sense(unit(_)) ), comparative(Adjective, Direction),
    nexus(Order, particular(_, First), [], core(vær)),
    word(enn), particular(_, Second).
amount_question(Order, forskjell(Direction, Attribute, First, Second)) -->       % "Hvor mye mer veier X enn Y?"
    word(hvor), ( word(mye) | word(mange), sense(unit(_)) ), one_way(komp, Direction),
    nexus(Order, subject(Subject), [], Verb),
    { member(Label, [none, duration]) },
    filled(Verb, Subject, amount(Label), Meaning, Fillers),
    { gap_value(Meaning, Fillers, Attribute, First) },
    word(enn), particular(_, Second).
amount_question(Order, forskjell(Direction, Noun, First, Second)) -->    % "Hvor mange flere poeng har X enn Y?"
    word(hvor), word(mange), word(Word), { memberchk(Word-Direction, [flere-opp, færre-ned]) },
    noun(klasse(Noun), _, bare), nexus(Order, particular(_, First), [], core(ha)),
    word(enn), particular(_, Second).
amount_question(Order, hva(antall(den(sg), detil(skala(stor), Folder)))) -->        % "Hvor mye er det i musikk?"
    word(hvor), word(mye), nexus(Order, subject(formal), [], core(vær)), word(i), location(Name),
    { folder_source(Source),
      (   Name = navn(Key, _, _) -> \+ spelling(Key, _), Folder = en(klasse(Source), Name)
      ;   head_of(Name, Source), Folder = Name
      )
    }.
amount_question(Order, hva(antall(den(sg), detil(temperatur, Where)))) -->      % "Hvor kaldt er det i Røros?"
    word(hvor), ( word(mange), sense(unit(grad)) | sense(degree(Adjective, pos)), { scale(Adjective, temperatur, _) } ),
    nexus(Order, subject(formal), [], core(vær)), one_of([i, på], _), particular(sg, Where).

how(duration) --> word(lenge) | written(lang), written(tid).
how(unit(Dimension)) --> word(mange), sense(unit(Unit)), { once(unit(Unit, Dimension, _)) }.
how(unit(lengde)) --> written(langt).
how(none) --> word(mye), ( [] | word(av), one_of([det, den], _) ).
how(label(Word)) -->
    ( word(mye), ( [] | word(av), maybe(one_of([den, min], _)) ) | written(stor) | [] ),
    { amount_label(Word) },
    ( written(Word) | \+ written(Word), next_word(Joined), { longer_name_for(Word, Joined) } ).
how(attribute(Attribute)) --> word(mye), noun(klasse(Attribute), sg, bare).    % "hvor mye ledig plass gjenstår"

%   "disk space" is space, where "used space" is a concept of its own.
longer_name_for(Word, word(_, Lower, _, _, _, Readings)) :-
    atomic_list_concat([_, Word], ' ', Lower),
    memberchk(r(Stem, subst, _, _), Readings), \+ sub_atom(Stem, _, _, _, ' ').

subject_if_any(Subject) --> subject(Subject) | no_subject(Subject).

%   Room adds up: "Hvor mye plass tar filene?" is one number. Prices and weights are told for each.
of_owner(Attribute, Owner, hvor_mye(klasse(Attribute), Said)) -->
    { measure(Attribute, data) }, !,
    { Owner == none -> Whose = ting ; Whose = has_av(Owner) },
    later_modifiers(Attribute, Whose, Said).
of_owner(Attribute, Owner, hva(antall(den(sg), detil(Attribute, Owner)))) -->
    { Owner \== none }.
