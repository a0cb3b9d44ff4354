:- encoding(utf8).
:- module(relations, [checked_relation//4, told_origin/2, checked_origin//4]).

:- use_module('../net/net', [label/1, link/5, verb_met/2, word/2]).
:- use_module('../net/relevance', [taught_sorts/1]).
:- use_module('../net/schema', [permission/1, reported/3, trait/2, user_source/1]).
:- use_module(actions, [checked_action//4]).
:- use_module(audiences, [audience//3, two_audiences/4]).
:- use_module(descriptions, [checked//4, known_word//2, relevant//5]).
:- use_module(phrases, [checked_phrase//5]).

/** <module> The meaning check of a relation: "gift med Kari", "skrivbar for alle", "fra Bergen"
*/

%!  checked_relation(+Description0, +Sorts, +Context, -Description)// is nondet.
checked_relation(relasjon(Relation, antall(ingen, ting)), Sorts, In, Description) -->
    { atomic_list_concat([Property, _], ' ', Relation), permission(Property) }, !,
    checked(ikke(relasjon(Relation, antall(noen, ting))), Sorts, In, Description).
checked_relation(relasjon(Relation, antall(ingen, lik(Audiences))), Sorts, In, Description) -->
    { atomic_list_concat([Property, _], ' ', Relation), permission(Property) }, !,
    checked(ikke(relasjon(Relation, Audiences)), Sorts, In, Description).
checked_relation(relasjon(Relation, antall(ikke_alle, ting)), Sorts, In, Description) -->
    { atomic_list_concat([Property, _], ' ', Relation), permission(Property) }, !,
    checked(ikke(relasjon(Relation, antall(alle, ting))), Sorts, In, Description).
checked_relation(relasjon(Relation, Phrase), Sorts, In, Description) -->  % "skrivbar for gruppe eller andre"
    { atomic_list_concat([Property, _], ' ', Relation), permission(Property), \+ taught_sorts(Sorts),
      two_audiences(Phrase, Conjunction, First, Second)
    }, !,
    { Each =.. [Conjunction, relasjon(Relation, First), relasjon(Relation, Second)] },
    checked(Each, Sorts, In, Description).
checked_relation(relasjon(Relation, Phrase0), Sorts, In, Description) -->
    (   { atomic_list_concat([Property, _], ' ', Relation), reported(_, Property, _), \+ taught_sorts(Sorts) }
    ->  relevant(er, Property, property(Property), Sorts, In),
        ( { permission(Property) } -> [] ; [problem(unsupported)] ),
        audience(Phrase0, In, Phrase),
        { atomic_list_concat([Property, for], ' ', Said) }
    ;   related_to(Relation, Phrase0, Sorts, In, Phrase), { Said = Relation }
    ),
    { Description = relasjon(Said, Phrase) }.
checked_relation(relasjon_fra(Relation, Phrase), Sorts, In, Description) -->  % "Hvem kan lese X?"
    { atomic_list_concat([Property, for], ' ', Relation), trait(_, permitted(Property, Attribute)),
      user_source(Users), memberchk(Users, Sorts)
    }, !,
    checked(detil(Attribute, Phrase), Sorts, In, Description).
checked_relation(relasjon_fra(Relation, Phrase0), _, In, relasjon_fra(Relation, Phrase)) -->
    related_to(Relation, Phrase0, [], In, Phrase).

related_to(Relation, antall(Article, klasse(Noun)), Sorts, In, Phrase) -->              % "sør for ekvator"
    { ( Article == ubest(sg) ; Article == den(sg) ), In \= in(asks, _), \+ word(Noun, _) }, !,
    related_to(Relation, denne(name(Noun, Noun)), Sorts, In, Phrase).
related_to(Relation, Phrase0, Sorts, In, Phrase) -->
    known_word(rel(Relation), In),
    ( { In = in(asks, _) ; taught_sorts(Sorts) ; Sorts = [thing(_)|_] } -> [] ; [problem(unsupported)] ),
    checked_phrase(Phrase0, any, In, Phrase, _).

%!  told_origin(+Said, -Told) is semidet.
%   "Er fra" and "kommer fra" are one question. Told lists the ways that have been used, if Said is not the only one.
told_origin(Said, Told) :-
    (   Relation = relasjon(fra, Place), Action = gjør(verb(kom, pres), subjekt, [ledd(fra, Place)])
    ;   Relation = relasjon_fra(fra, Thing), Action = gjør(verb(kom, pres), fra, [ledd(subjekt, Thing)])
    ),
    memberchk(Said, [Relation, Action]), !,
    findall(Way, ( label(rel(fra)), Way = Relation ; once(verb_met(kom, fra)), Way = Action ), Told),
    Told \== [], Told \== [Said].

%!  checked_origin(+Told, +Sorts, +Context, -Description)// is nondet.
checked_origin([Way], Sorts, In, Description) --> checked(Way, Sorts, In, Description).
checked_origin([Relation, Action], Sorts, In, Description) -->
    checked_relation(Relation, Sorts, In, Being),
    checked_action(Action, Sorts, In, Coming),
    {   Being = relasjon(_, _) -> Description = eller(Being, Coming)
    ;   Being = relasjon_fra(_, denne(name(Key, _))), link(Key, rel(fra), _, _, _) -> Description = Being
    ;   Description = Coming
    }.
