:- encoding(utf8).
:- module(riding, [ridden/3]).

:- use_module('../../net/schema', [column/4, file_source/1, searched/1, source/1]).
:- use_module('../../terms/trees', [conjoined/2, head_words/2, parts//0, statement/1]).

/** <module> A rider applied to a whole request

A rider is part(Description), `shallow` (no subfolders), `deep` or `caseless`.
*/

%!  ridden(+Question0, +Rider, -Question) is semidet.
ridden(hvilke(ting, i(Place)), deep, hva(antall(alle, i(Place)))) :- !.
ridden(hva(Folder), deep, hva(antall(alle, i(Folder)))) :-                  % "Vis prosjekt med undermapper"
    ( Folder = navn(_, _, _) ; Folder = en(_, _) ), !.
ridden(Question, deep, Question) :- !, \+ statement(Question).
ridden(Question, part(ting), Question) :- !, \+ statement(Question).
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
ridden(hva(Phrase0), Rider, hva(Phrase)) :- things(Phrase0, Rider, Phrase).
ridden(hvor(Phrase0), Rider, hvor(Phrase)) :- things(Phrase0, Rider, Phrase).
ridden(total(Kind, Question0), Rider, total(Kind, Question)) :- ridden(Question0, Rider, Question).
ridden(spørsmål(er(antall(Quantifier, Class0), Said0)), Rider, spørsmål(er(antall(Quantifier, Class), Said))) :-
    either_side(Class0-Said0, Rider, Class-Said).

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
    ( Named = en(Kind, Name) -> true ; Named = Name, file_source(File), Kind = klasse(File) ),
    Name = navn(_, _, _),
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
    maplist(change(Rider), Parts0, Parts),
    Parts \== Parts0,
    conjoined(Parts, Description).

change(shallow, i(Place), direkte_i(Place)) :- !.
change(caseless, verdiav(Attribute, lik, Text), verdiav(Attribute, omtrent, Text)) :-
    ( Attribute == navn ; column(_, Attribute, text, _), \+ searched(Attribute) ), !.
change(_, Part, Part).
