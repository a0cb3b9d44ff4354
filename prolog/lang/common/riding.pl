:- encoding(utf8).
:- module(riding, [ridden/3, every_match/2, in_any_case/2]).

:- use_module('../../net/schema', [column/4, file_source/1, item_source/2, role/3, source/1, text_column/1]).
:- use_module('../../net/sources', [machine_noun/1]).
:- use_module('../../terms/calendar', [fixed/2]).
:- use_module('../../terms/lexicon', [measure/2]).
:- use_module('../../terms/trees', [conjoined/2, head_words/2, members/3, parts//0, statement/1, substituted/4]).

/** <module> A rider applied to a whole request

A rider is part(Description), `shallow` (no subfolders), `deep`, `caseless`, `caseful`, `whole_days` (counted from
midnight), value(Attribute) to have only that, or then(Question) for a second request that speaks of the same things.
`contents` asks for their lines, and `sorted` for an order by what is shown.
`any_type` matches a name without its type.
Five ask for what is done anyway: `not_here` leaves out the start folder, `by_pattern` matches the names given,
`one_is_enough` stops at the first, `each_once` lists no value twice, and `also` adds to what has been said.
*/

%!  ridden(+Question0, +Rider, -Question) is semidet.
ridden(hvilke(ting, i(Place)), deep, hva(antall(alle, i(Place)))) :- !.
ridden(hva(Folder), deep, hva(antall(alle, i(Folder)))) :-                  % "Vis prosjekt med undermapper"
    ( Folder = navn(_, _, _) ; Folder = en(_, _) ), !.
ridden(Question, also, Question) :- !, \+ ( Question = hva(antall(_, Some)), head_words(Some, []) ).
ridden(Question0, any_type, Question) :- !,
    role(_, base_name, Base), sub_term(verdiav(navn, lik, Name), Question0), !,
    substituted(verdiav(navn, lik, Name), verdiav(Base, lik, Name), Question0, Question).
ridden(hva(Named), part(måte(reversed)), _) :- Named \= antall(_, _), !, fail.
ridden(Question, deep, Question) :- !, \+ statement(Question).
ridden(Question, part(ting), Question) :- !, \+ statement(Question).
ridden(Question, no_longer, Question) :- !, \+ statement(Question), once(sub_term(ikke(_), Question)).
ridden(Question, not_here, Question) :- !,
    \+ statement(Question),
    forall(sub_term(i(Place), Question), memberchk(Place, [pronomen(her), antall(denne(sg), _)])).
ridden(Question, by_pattern, Question) :- !,
    sub_term(Part, Question), compound(Part),
    ( Part = slag(_, _) ; Part = navn(_, _, _) ; Part = klasse(Kind), \+ source(Kind) ), !.
ridden(Question, contents, hva(antall(den(pl), både(klasse(Noun), i(Files))))) :- !,
    item_source(_, Noun), asked_for(Question, Found),
    ( Found = antall(_, _) -> Files = Found ; every_match(Found, Files) ).
ridden(Question, each_once, Question) :- !, once(( sub_term(detil(_, _), Question) ; sub_term(rommer(_), Question) )).
ridden(Question, one_is_enough, Question) :- !, once(sub_term(topp(_, 1, _), Question)).
ridden(Question0, sorted, Question) :- !,
    (   Question0 = hva(antall(_, detil(Attribute, antall(_, Owners)))), measure(Attribute, _)
    ->  conjoined([Owners, topp(opp, alle, Attribute)], Class), Question = hva(antall(den(pl), Class))
    ;   ridden(Question0, part(måte(alphabetical)), Question)
    ).
ridden(Question0, whole_days, Question) :- !,
    once(sub_term(time(_), Question0)), mapsubterms(from_midnight, Question0, Question).
ridden(Question0, Case, Question) :-
    memberchk(Case, [caseless, caseful]), !,
    (   Question0 =.. [Kind, Name], Name \= antall(_, _), things(Name, part(ting), Phrase)
    ->  Question1 =.. [Kind, Phrase]
    ;   Question1 = Question0
    ),
    once(( sub_term(Part, Question1), compound(Part), ( Part = slag(_, _) ; Part = navn(_, _, _) ) )),
    mapsubterms(change(Case), Question1, Question).
ridden(hva(antall(_, detil(Attribute, Owner))), value(Attribute), hva(antall(den(sg), detil(Attribute, Owner)))) :- !.
ridden(Question, value(Attribute), hva(antall(den(pl), detil(Attribute, Phrase)))) :- !, asked_for(Question, Phrase).
ridden(hva(antall(Quantifier, Lines0)), lines(Part), hva(antall(Quantifier, Lines))) :- !,
    item_source(_, Noun), head_words(Lines0, [Noun]), conjoined([Lines0, Part], Lines).
ridden(Whole, lines(Part), hva(antall(den(pl), Lines))) :- !,           % "Vis X fra og med linje 2"
    ( Whole = hva(File) ; Whole = hvilke(ting, i(File)) ), File \= antall(_, _),
    item_source(_, Noun),
    conjoined([klasse(Noun), i(File), Part], Lines).
ridden(spørsmål(er(antall(Some, Class), Said)), then(hva(pronomen(de))), hvilke(Class, Said)) :- !,
    memberchk(Some, [noen, en, ubest(_)]).
ridden(spørsmål(er(Owner, har(antall(Some, Class)))), then(hva(pronomen(de))), hvilke(Class, has_av(Owner))) :- !,
    memberchk(Some, [noen, en, ubest(_)]).
ridden(First, then(Second), Question) :- !, asked_for(First, Phrase), next(Second, First, Phrase, Question).
ridden(hva(Named), part(måte(How)), hva(antall(den(pl), både(lik(Named), måte(How))))) :-
    Named \= antall(_, _), \+ memberchk(How, [follow, same_disk]), !.
ridden(Lines0, part(utenom(Left)), Lines) :-                            % "linjer i filene, utenom test"
    Lines0 =.. [Kind, klasse(Noun), i(Owner0)], item_source(_, Noun),
    ( Owner0 = antall(_, _) ; Owner0 = navn(_, _, plain) ), \+ sub_term(verdiav(_, _, _), Left), !,
    contents(Owner0, part(utenom(Left)), Owner),
    Lines =.. [Kind, klasse(Noun), i(Owner)].
ridden(hvilke(Class0, Said0), Rider, hvilke(Class, Said)) :- either_side(Class0-Said0, Rider, Class-Said).
ridden(hvor_mange(Class0, Said0), Rider, hvor_mange(Class, Said)) :-
    (   Said0 = has_av(Owner0), head_words(Class0, [Noun]), \+ source(Noun)      % "Hvor mange linjer har ..."
    ->  Class = Class0, Said = has_av(Owner), contents(Owner0, Rider, Owner)
    ;   either_side(Class0-Said0, Rider, Class-Said)
    ).
ridden(hvor_mye(Class, has_av(Owner0)), Rider, hvor_mye(Class, has_av(Owner))) :- contents(Owner0, Rider, Owner).
ridden(hva(antall(Quantifier, detil(Attribute, Owner0))), Rider, Question) :- \+ source(Attribute), !,
    contents(Owner0, Rider, Owner),
    Asked = hva(antall(Quantifier, detil(Attribute, Owner))),
    ( Owner0 = antall(_, _) -> Question = Asked ; Question = total(sum, Asked) ).
ridden(hva(antall(Quantifier, både(Columns, has_av(Owner0)))), Rider, Question) :-
    members([eller], Columns, [klasse(Noun), _|_]), \+ source(Noun), column(_, Noun, _, _), !,
    contents(Owner0, Rider, Owner),                                     % "navn og størrelse på filene"
    Question = hva(antall(Quantifier, både(Columns, has_av(Owner)))).
ridden(hva(Phrase0), Rider, hva(Phrase)) :- things(Phrase0, Rider, Phrase).
ridden(hvor(Phrase0), Rider, hvor(Phrase)) :- things(Phrase0, Rider, Phrase).
ridden(total(Kind, Question0), Rider, total(Kind, Question)) :- ridden(Question0, Rider, Question).
ridden(spørsmål(er(antall(Quantifier, Class0), Said0)), Rider, spørsmål(er(antall(Quantifier, Class), Said))) :-
    either_side(Class0-Said0, Rider, Class-Said).

from_midnight(verdiav(Event, lik, verdi(time(last(Count, dag)))), verdiav(Event, minst, verdi(time(Day)))) :-
    integer(Count), Back is Count - 1, fixed(days_ago(Back), Day).
from_midnight(time(Period), time(Day)) :-
    ( Period = ago(Count, dag) ; Period = point(Count, dag) ), integer(Count), fixed(days_ago(Count), Day).

asked_for(hva(Phrase), Phrase).
asked_for(hvilke(Class, Said), antall(den(pl), Both)) :- conjoined([Class, Said], Both).

%   next(+Second, +First, +Phrase, -Question): "og vis dem", "og tell dem", "og vis linjene", "og søk etter X i dem"
next(hva(pronomen(_)), First, _, First) :- !.
next(Second, First, antall(_, Class), First) :-
    memberchk(Second, [hvilke(Again, ting), hvilke(Again, rommer(pronomen(den))), hva(antall(den(_), Again))]),
    ( Again == utelatt ; Again = klasse(Noun), head_words(Class, [Noun]) ), !.
next(hvor_mange(lik(pronomen(_)), ting), _, antall(_, Class), hvor_mange(Class, ting)) :- !.
next(hva(antall(den(pl), klasse(Noun))), _, Phrase, hva(antall(den(pl), både(klasse(Noun), i(Phrase))))) :-
    item_source(_, Noun), !.
next(Second, _, Phrase, Question) :-
    \+ ( Second = hva(antall(_, detil(_, pronomen(_)))) ),
    ( Phrase = antall(_, _) -> Them = pronomen(de) ; Them = pronomen(den) ),
    once(( sub_term(Part, Second), Part == Them )),
    (   Phrase = antall(_, Class), ( sub_term(har(Them), Second) ; sub_term(rommer(Them), Second) )
    ->  substituted(Them, antall(noen, Class), Second, Question)        % a folder need not hold them all
    ;   substituted(Them, Phrase, Second, Question)
    ).

either_side(Class0-Said0, Rider, Class-Said) :-
    (   Rider \= part(_), changed(Said0, Rider, Said)
    ->  Class = Class0
    ;   Said = Said0, described(Class0, Rider, Class)
    ).

%   "finn notater.txt, men ikke i gammelt" is about all that have the name.
things(antall(Quantifier, Class0), Rider, antall(Quantifier, Class)) :- described(Class0, Rider, Class).
things(funnet(Name, Place), Rider, Phrase) :- called(Name, Place, Rider, Phrase).
things(Name, Rider, Phrase) :- called(Name, ting, Rider, Phrase).

called(Named, Place, Rider, antall(alle, Class)) :-
    ( Named = en(Kind, Name) -> head_words(Kind, [Noun]), machine_noun(Noun)
    ; Named = Name, file_source(File), Kind = klasse(File)
    ),
    Name = navn(_, Text, Style), \+ ( Style == plain, sub_atom(Text, _, _, _, ' ') ),
    conjoined([Kind, verdiav(navn, lik, Name), Place], Called),
    described(Called, Rider, Class).

%   "Hvor stor er prosjekt uten undermapper?" is about its files.
contents(antall(Quantifier, Class0), Rider, antall(Quantifier, Class)) :- !, described(Class0, Rider, Class).
contents(Folder, Rider, antall(den(pl), Class)) :-
    file_source(File),
    ( Folder = navn(Key, Text, nearby) -> Place = navn(Key, Text, plain) ; Place = Folder ),
    described(både(klasse(File), i(Place)), Rider, Class).

described(Class0, part(Part), Class) :- !, conjoined([Class0, Part], Class).
described(Class0, Rider, Class) :- changed(Class0, Rider, Class), !.
described(Class0, shallow, Class) :- conjoined([Class0, direkte_i(pronomen(her))], Class).

changed(Description0, Rider, Description) :-
    parts(Description0, Parts0),
    maplist(changed_part(Rider), Parts0, Parts),
    Parts \== Parts0,
    conjoined(Parts, Description).

changed_part(Rider, Part0, Part) :- ( change(Rider, Part0, Found) -> Part = Found ; Part = Part0 ).

%   A part of a name, a type and a word are matched in any case already.
change(shallow, i(Place), direkte_i(Place)).
change(caseless, verdiav(Attribute, lik, Text), verdiav(Attribute, omtrent, Text)) :-
    once(( Attribute == navn ; column(_, Attribute, text, _) )),
    \+ role(_, extension, Attribute), members([og, eller], Text, [navn(_, _, _)|_]).
change(caseless, har(antall(_, både(klasse(Attribute), Said))), Changed) :-      % "der navnet er foo"
    ( Said = lik(Text) ; Said = verdiav(navn, lik, Text) ),
    change(caseless, verdiav(Attribute, lik, Text), Changed).
change(caseless, har(navn(Key, Written, Style)), verdiav(Text, omtrent, navn(Key, Written, Style))) :-
    Style \== file, text_column(Text).
change(caseful, verdiav(navn, Order, Text), verdiav(navn, nøyaktig(Order), Text)) :-
    memberchk(Order, [del, først, sist]).

%!  every_match(+Named, -Phrase) is semidet.
%   All that have the name.
every_match(Named, Phrase) :- things(Named, part(ting), Phrase).

%!  in_any_case(+Tree0, -Tree) is semidet.
%   A rider about case or depth holds for the whole request, also when it stands in the middle.
in_any_case(Tree0, Tree) :-
    (   sub_term(Part, Tree0), ( Part == måte(caseless), Rider = caseless ; Part == måte(top_level), Rider = shallow )
    ->  substituted(Part, ting, Tree0, Rest), ridden(Rest, Rider, Tree)
    ;   Tree = Tree0
    ).
