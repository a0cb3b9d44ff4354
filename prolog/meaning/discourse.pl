:- encoding(utf8).
:- module(discourse,
          [ last_question/1, last_reasons/1, referent/2, field/1, remember/3, forget_topics/0, follow_up/2,
            latest_topic/1, place_word/2
          ]).

:- use_module('../net/net', [link/5, member_of/3, takes_part/4]).
:- use_module('../net/schema',
              [column/4, folder_source/1, numbered_source/1, role/3, source/1, start_place/1, trait/2, tree_source/1]).
:- use_module('../net/sources', [machine_noun/1]).
:- use_module('../net/taxonomy', [attribute/1, own_class/3, shown_thing/2, speaker/1]).
:- use_module('../terms/lexicon', [mark/3, measure/2, of_kind/2, scale/3]).
:- use_module('../terms/trees',
              [class_word/2, conjoined/2, head_words/2, members/3, owned/3, parts//0, series/3, substituted/4]).
:- use_module(manners, [in_order/2]).

/** <module> What has been talked about

"Den" and "de" stand for noun phrases of earlier turns, newest first; the
meaning check takes the first that makes sense. A list is remembered by its
description, so "Hvor mange av dem ..." reads the machine afresh.
*/

%!  last_question(-Tree) is semidet.
%!  last_reasons(-Answer) is semidet.
%   Result-Notes: the last answer, and what it rests on.
:- thread_local
    topics/1,               % a list of Number-Phrase
    gender/2,               % Thing, han | hun | den: as the user has called it
    last_said/2,                    % Subjects, What: of whom the latest statements have said the like
    last_question/1,
    last_reasons/1.

%!  referent(+Pronoun, -Phrase) is nondet.
referent(her, denne(Thing)) :- start_place(Thing).
referent(Pronoun, Phrase) :-
    topics(Topics),
    (   Pronoun == de
    ->  ( memberchk(pl-_, Topics) -> member(pl-Phrase, Topics) ; Topics = [_-Phrase|_] )
    ;   Pronoun == der
    ->  member(_-Topic, Topics),
        ( Topic = denne(the(Source, _)), folder_source(Source), Phrase = Topic ; sub_term(i(Phrase), Topic)
        ; Topic = denne(name(Key, _)), once(place_word(Key, _)), Phrase = Topic
        )
    ;   Pronoun \== her,
        member(sg-Phrase, Topics),
        agrees(Pronoun, Phrase)
    ).

agrees(den, Phrase) :- \+ ( Phrase = denne(Thing), gender(Thing, Known), Known \== den ).
agrees(Pronoun, Phrase) :-
    memberchk(Pronoun, [han, hun]),
    \+ speaker(Phrase), \+ ( Phrase = antall(ubest(sg), klasse(Kind)), \+ of_kind(Kind, person) ),
    (   Phrase = denne(Thing)
    ->  ( gender(Thing, Known) -> Known == Pronoun ; true )
    ;   true
    ).

%!  place_word(+Thing, -Preposition) is nondet.
%   Thing has been spoken of as a place, with this word before it.
place_word(Thing, Preposition) :-
    takes_part(Thing, _, Slots, _), member(Preposition-Thing, Slots), mark(Preposition, sted, _).
place_word(Thing, i) :- ( link(Thing, i, _, _, _) ; link(_, bosted, _, Thing, _) ).

%!  latest_topic(-Phrase) is nondet.
%   A thing of the machine's that the last question named.
latest_topic(Named) :-
    last_question(Last), sub_term(Named, Last), subsumes_term(denne(the(_, _)), Named),
    \+ referent(her, Named), \+ speaker(Named).

%!  field(-Description) is semidet.
%   Those among whom the last question sought a winner: "Hvilken hest er høyest? Hvilken er lavest?"
field(Field) :-
    last_question(Last),
    ( Last = hvilke(Class, Said) -> conjoined([Class, Said], Winner) ; Last = hva(antall(den(_), Winner)) ),
    parts(Winner, Parts),
    selectchk(topp(_, 1, _), Parts, Rest),
    conjoined(Rest, Field).

%!  remember(+Tree, +Result, +Notes) is det.
remember(Tree, Result, Notes) :-
    forall(( member(called(Thing, Pronoun), Notes), Thing = name(_, _), \+ gender(Thing, _) ),
           assertz(gender(Thing, Pronoun))),
    forall(impersonal(Tree, Notes, Thing), assertz(gender(Thing, den))),
    findall(Topic,
            (   answer_topic(Tree, Result, Notes, Topic)
            ;   topic(Tree, Topic), \+ ( Result == ok, Topic = sg-Speaker, speaker(Speaker) )
            ;   said_alike(Tree, Topic)
            ),
            New),
    ( retract(topics(Old)) -> true ; Old = [] ),
    append(New, Old, All),
    latest(8, All, Topics),
    assertz(topics(Topics)),
    retractall(last_question(_)),
    retractall(last_reasons(_)),
    (   Result == ok
    ->  true
    ;   assertz(last_question(Tree)),
        findall(Note, ( member(Note, Notes), memberchk(Note, [why(_), ranked_by(_, _)]) ), Reasons),
        assertz(last_reasons(Result-Reasons))
    ).

latest(Count, [Topic|Older], [Topic|Topics]) :-
    Count > 0, !,
    exclude(=@=(Topic), Older, Others), Left is Count - 1,
    latest(Left, Others, Topics).
latest(_, _, []).

%   After "Toget går klokka 8. Bussen går klokka 9", "de" and "begge" are the two.
said_alike(Tree, pl-Several) :-
    ( retract(last_said(Earlier, Before)) -> true ; Before = none ),
    Tree = påstand(er(Subject, Said)), Subject = denne(name(_, _)),
    ( Said = gjør(Kind, _, _) -> true ; Said =.. [_, Kind|_] ),
    (   Kind == Before, \+ sub_term(Subject, Earlier)
    ->  members([og], Earlier, Others), append(Others, [Subject], Each), series(og, Each, Several),
        assertz(last_said(Several, Kind))
    ;   assertz(last_said(Subject, Kind)), fail
    ).

%   After "Hvilket lag spiller Ali på?", "han" is Ali.
impersonal(hvilke(klasse(Noun), gjør(_, _, Slots)), Notes, Thing) :-
    memberchk(ledd(subjekt, denne(_)), Slots), \+ of_kind(Noun, person),
    memberchk(sole(Key), Notes), shown_thing(Key, Thing), \+ gender(Thing, _).

%!  forget_topics is det.
forget_topics :- retractall(topics(_)), retractall(last_question(_)).

%   A value such as 5B is seldom what the next "han" or "den" means; its owner is.
answer_topic(Tree, things(_, _, _), Notes, Topic) :-
    Tree \= hvor(_),
    memberchk(sole(Thing), Notes),
    shown_thing(Thing, Shown),
    (   ( Tree = hva(antall(_, detil(Noun, Owner))), \+ of_kind(Noun, person) ; Tree = hvilke(_, has_av(Owner)) ),
        atom(Thing), \+ member_of(Thing, _, _)
    ->  ( Topic = sg-Owner ; Topic = sg-denne(Shown) )
    ;   Topic = sg-denne(Shown)
    ).
answer_topic(hvilke(ting, gjør(_, _, Slots)), _, Notes, Number-Kind) :-  % "Hvor vokser tulipaner? Har de torner?"
    memberchk(sole(_), Notes), Kind = antall(ubest(Number), _), memberchk(ledd(subjekt, Kind), Slots), nonvar(Number).
answer_topic(_, things(_, _, _), Notes, sg-antall(ubest(sg), klasse(Class))) :-
    memberchk(sole(kind([is(Class)], Number)), Notes), Number \== pl.
answer_topic(hvor(denne(Thing)), _, _, sg-denne(Thing)).
answer_topic(hvor(eller(One, Other)), _, _, sg-eller(One, Other)).     % the name fitted both
answer_topic(hvor(_), _, Notes, sg-denne(Shown)) :- memberchk(sole(Thing), Notes), shown_thing(Thing, Shown).
answer_topic(spørsmål(er(antall(noen, Called), _)), yes, _, sg-antall(den(sg), Called)) :-      % "Kjører firefox?"
    parts(Called, [klasse(_)|Parts]),
    ( Parts = [verdiav(_, lik, _)] -> true ; memberchk(verdiav(navn, lik, _), Parts) ).
answer_topic(hvilke(klasse(Column), has_av(antall(_, Owners))), _, _, pl-antall(den(pl), Owners)) :-
    column(_, Column, number(_), _), \+ source(Column).                 % after their pids, "de" are the processes
answer_topic(Tree, _, _, pl-antall(den(pl), Description)) :-
    ( Tree = hvilke(Class, Said) ; Tree = hvor_mange(Class, Said) ),
    conjoined([Class, Said], Description).

topic(påstand(Clause), Topic) :- topic(Clause, Topic).
topic(rettet(Clause), Topic) :- topic(Clause, Topic).
topic(spørsmål(Clause), Topic) :- topic(Clause, Topic).
topic(og(First, Second), Topic) :- First = er(_, _), ( topic(Second, Topic) ; topic(First, Topic) ).
topic(total(_, Question), Topic) :- topic(Question, Topic).
topic(i_enhet(_, Question), Topic) :- topic(Question, Topic).
topic(hvor(Phrase), Topic) :- phrase_topic(Phrase, Topic).
topic(hva(Phrase), Topic) :-
    (   Phrase = antall(_, detil(_, Owner)), ( belonging(Owner), Topic = sg-Owner ; phrase_topic(Owner, Topic) )
    ;   phrase_topic(Phrase, Topic)
    ).
topic(er(denne(One), Said), pl-og(denne(One), denne(Other))) :-         % "Ola er gift med Kari. De ..."
    One = name(_, _),
    (   Said = relasjon(Words, denne(Other)), atomic_list_concat([_, med], ' ', Words)
    ;   Said = gjør(_, _, Slots), memberchk(ledd(med, denne(Other)), Slots)
    ).
topic(er(Subject, _), sg-Subject) :- belonging(Subject).
topic(er(Subject, Said), Topic) :-
    (   Subject = antall(Quantifier, Class), \+ memberchk(Quantifier, [alle, alle_de, den(_), ubest(_), ingen])
    ->  conjoined([Class, Said], Description),
        Topic = pl-antall(den(pl), Description)
    ;   phrase_topic(Subject, Topic)
    ;   Subject = denne(_), parts(Said, Parts), member(har(antall(Quantifier, Class)), Parts), Quantifier \== ingen,
        ( memberchk(Quantifier, [en, ubest(sg)]) -> Number = sg ; Number = pl ),
        owned(Class, Subject, Description),
        Topic = Number-antall(den(Number), Description)
    ).
topic(Tree, sg-denne(Thing)) :-
    sub_term(Part, Tree), compound(Part), Part = denne(Thing), compound(Thing),
    Tree \= hvis(_, _), Tree \= likeverdig(_, _), \+ start_place(Thing).

belonging(antall(den(sg), detil(Noun, denne(name(_, _))))) :- \+ attribute(Noun).        % "sykkelen til Tor"

phrase_topic(denne(Thing), sg-denne(Thing)).
phrase_topic(en(_, Phrase), sg-Phrase).
phrase_topic(og(First, Second), pl-og(First, Second)).
phrase_topic(eller(denne(First), Second), sg-eller(denne(First), Second)).
phrase_topic(antall(Quantifier, Description), Number-antall(den(Number), Description)) :-
    Description \= detil(_, _),
    ( Quantifier == den(sg) -> Number = sg ; Number = pl ).

%!  follow_up(+Fragment, -Question) is nondet.
%   The last question with Fragment in the place of something like it.
follow_up(samme_sted(Class), hvor_mange(Class, Place)) :- !,
    last_question(hvor_mange(Old, Said)),
    parts(både(Old, Said), Parts),
    member(Place, Parts), ( Place = i(denne(_)) ; Place = direkte_i(denne(_)) ), !.
follow_up(måte(shallow), Question) :- !,
    last_question(Last), sub_term(i(Place), Last), substituted(i(Place), direkte_i(Place), Last, Question).
follow_up(måte(deep), Question) :- !,
    last_question(Last), mapsubterms(at_any_depth, Last, Question).
follow_up(måte(in_percent), Question) :- !,
    last_question(Last), trait(_, share(Amount, Share)), sub_term(detil(Amount, _), Last),
    substituted(Amount, Share, Last, Question).
follow_up(måte(Way), Question) :-
    memberchk(Way, [reversed, falling, rising]), !,
    last_question(Last), narrowed(Last, måte(Way), Unordered), in_order(Unordered, Question).
follow_up(ting, Question) :- !, last_question(Question).
follow_up(topp(_, Count, rekke), Question) :-                           % "Bare de tre første"
    integer(Count), last_question(Last), !,
    (   Old = topp(Direction, _, Measure), sub_term(Old, Last)
    ->  substituted(Old, topp(Direction, Count, Measure), Last, Question)
    ;   narrowed(Last, topp(ned, Count, rekke), Question)
    ).
follow_up(np(navn(Key, Text, nearby)), Question) :- !,                  % "Hvor stor er bilder? Og dokumenter?"
    last_question(Last), sub_term(detil(Attribute, denne(the(Source, Path))), Last), tree_source(Source), !,
    substituted(detil(Attribute, denne(the(Source, Path))), detil(Attribute, navn(Key, Text, nearby)), Last, Question).
follow_up(topp(Direction, Rank, mye), Question) :- !,                   % "Og nest mest?"
    last_question(Last), Old = topp(_, _, Measure), sub_term(Old, Last),
    substituted(Old, topp(Direction, Rank, Measure), Last, Question).
follow_up(verdiav(mye, _, hverandre), forskjell(Direction, Measure, One, Other)) :- !,  % "Hvor mye større?"
    last_question(spørsmål(er(One, verdiav(Measure, Order, som(Other))))),
    memberchk(Order-Direction, [over-opp, under-ned]).
follow_up(bare(Names), hva(antall(den(pl), detil(navn, pronomen(de))))) :- class_word(Names, navn), !.
follow_up(bare(Description), Question) :- !,
    last_question(Last),
    narrowed(Last, Description, Question).
follow_up(Fragment, Question) :-
    last_question(Last),
    (   counterpart(Fragment, Last, Old, New),
        substituted(Old, New, Last, Question)
    ;   Fragment \= np(_),
        \+ counterpart(Fragment, Last, _, _),
        narrowed(Last, Fragment, Question)
    ).

at_any_depth(direkte_i(Place), i(Place)).

counterpart(topp(Direction, Count, skala(Adjective)), Last, Old, topp(Direction, Count, Measure)) :-
    memberchk(Adjective, [stor, liten, høy, lav]),                                  % "størst vingespenn? Og minst?"
    Old = topp(Opposite, _, Measure),
    sub_term(Old, Last),
    Opposite \== Direction,
    atom(Measure), \+ column(_, Measure, time, _),
    \+ ( scale(_, Measure, _), \+ scale(Adjective, Measure, _) ).
counterpart(Fragment, Last, ledd(Name, Old), ledd(Name, New)) :-                    % "Og i matte?", "Og i 1990?"
    (   Fragment = verdiav(når, Order, Standard) -> Names = [tid], New = målt(ting, Order, Standard)
    ;   Fragment = relasjon(Preposition, New) -> Names = [Preposition]
    ;   Fragment =.. [Kind, New], memberchk(Kind-Names, [i-[i], på-[på], has_av-[til, av, fra, på, for, hos]])
    ),
    sub_term(ledd(Name, Old), Last),
    memberchk(Name, Names).
counterpart(np(antall(_, Kind)), Last, Old, Kind) :-                                % "pdf-filene. Og ods-filene?"
    Kind = slag(_, _), role(_, extension, Type), Old = verdiav(Type, lik, _), sub_term(Old, Last), !.
counterpart(np(Phrase), Last, Old, New) :- !,
    ( sub_term(Old, Last), of_a_kind(Phrase, Old) ; sub_term(Old, Last), compound(Old) ),
    phrase_counterpart(Phrase, Old, New),
    \+ ( Old = denne(Thing), start_place(Thing) ).
counterpart(Fragment, Last, detil(Attribute, Old), detil(Attribute, Owner)) :-      % "Og på Nidelven?"
    ( Fragment = has_av(Owner) ; Fragment = på(Owner) ),
    sub_term(detil(Attribute, Old), Last).
counterpart(has_av(New), Last, på(Old), på(New)) :- sub_term(på(Old), Last).
counterpart(i(Owner), Last, Old, New) :-                                            % "linjer i X. Og i Y?"
    \+ sub_term(i(_), Last),
    counterpart(np(Owner), Last, Old, New).
counterpart(Fragment, Last, Old, Fragment) :-
    sub_term(Old, Last),
    compound(Old),
    alike(Fragment, Old).

%   "Liker Emma Sult? Og Pan?" is about another book.
of_a_kind(antall(_, klasse(New)), topp(_, _, Old)) :- measure(New, _), atom(Old).
of_a_kind(antall(_, klasse(New)), klasse(Old)) :-
    machine_noun(New), machine_noun(Old), \+ source(New), \+ source(Old).
of_a_kind(antall(_, New), antall(_, Old)) :-
    New = både(_, _), head_words(New, [One]), head_words(Old, [Other]), machine_noun(One), machine_noun(Other).
of_a_kind(navn(Key, _, _), denne(name(Other, _))) :- own_class(Key, Class, _), own_class(Other, Class, _), !.

phrase_counterpart(antall(Quantifier, topp(Direction, Said, Measure)), Old, New) :- !,
    Old = topp(_, Before, _),
    ( Said-Quantifier == 1-den(pl), integer(Before) -> Count = Before ; Count = Said ),
    New = topp(Direction, Count, Measure).
phrase_counterpart(antall(_, klasse(New)), topp(Direction, Count, Old), topp(Direction, Count, New)) :-
    atom(Old), measure(New, _), !.
phrase_counterpart(antall(ubest(_), både(First, Rest)), antall(Quantifier, _), antall(Quantifier, både(First, Rest))).
phrase_counterpart(navn(Key, Text, number), denne(the(Source, _)), en(klasse(Source), navn(Key, Text, number))) :-
    numbered_source(Source), !.
phrase_counterpart(antall(Quantifier, New), Old, New) :-
    memberchk(Quantifier, [en, ubest(_), den(_)]),
    (   Old = både(klasse(Class), verdiav(Column, lik, _)), role(Class, extension, Column)
    ;   Old = klasse(_)
    ).
phrase_counterpart(antall(_, klasse(New)), detil(_, Owner), detil(New, Owner)) :-
    \+ ( machine_noun(New), \+ column(_, New, _, _) ).
phrase_counterpart(Phrase, denne(_), Phrase).
phrase_counterpart(Phrase, detil(Attribute, Owner), detil(Attribute, Phrase)) :- Owner \= denne(_).
phrase_counterpart(navn(Key, Text, Style), verdi(_), navn(Key, Text, Style)).

alike(verdiav(Measure, _, _), verdiav(Old, _, _)) :- !,
    (   Measure = skala(Adjective) -> scale(Adjective, Old, _)
    ;   memberchk(Measure, [selv, når]) -> \+ role(_, extension, Old), Old \== navn
    ;   Measure == Old
    ).
alike(New, Old) :- memberchk(New, [i(_), direkte_i(_)]), !, memberchk(Old, [i(_), direkte_i(_)]).
alike(New, Old) :- New \= både(_, _), functor(New, Name, Arity), functor(Old, Name, Arity).

narrowed(hvilke(Class, Said), Fragment, hvilke(Class, Both)) :- conjoined([Said, Fragment], Both).
narrowed(hvor_mange(Class, Said), Fragment, hvor_mange(Class, Both)) :- conjoined([Said, Fragment], Both).
narrowed(hva(antall(Quantifier, Class)), Fragment, hva(antall(Quantifier, Both))) :- conjoined([Class, Fragment], Both).
