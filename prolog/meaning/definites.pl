:- encoding(utf8).
:- module(definites, [short/3, definite/4, default_owner/3, implied_owner/3]).

:- use_module('../net/net', [label/1, spelling/2]).
:- use_module('../net/relevance', [fit/4, sorts_of/2]).
:- use_module('../net/schema', [column/4, folder_source/1, role/3, source/1, start_place/1, trait/2, user_source/1]).
:- use_module('../net/taxonomy', [attribute/1, has_members/1, holder/3, known_as/3, origins/3]).
:- use_module('../plan/planner', [machine_things/2]).
:- use_module('../terms/trees', [head_words/2]).
:- use_module(discourse, [latest_topic/1, referent/2]).
:- use_module(naming, [look_up/4]).
:- use_module(phrases, [description_sorts/2]).

/** <module> What a definite noun stands for: "filen", "eieren", "disse filene"
*/

%!  short(+Article, +Number, +Description) is semidet.
%   "filen", "eieren", "disse filene": a noun that leans on what was said before.
short(_, sg, klasse(_)).
short(_, _, part(_, _)).
short(denne, pl, klasse(_)).
short(den, pl, klasse(Word)) :- column(_, Word, _, _), \+ source(Word), \+ label(Word), \+ has_members(Word).

%!  definite(+Article, +Number, +Description, -Phrase) is nondet.
%   What was last spoken of comes first. Phrase is several(Things) if the noun fits more than one.
definite(_, Number, part(Class, Attribute), antall(den(Number), detil(Attribute, Owner))) :- !,
    (   Number == sg, ( definite(den, sg, klasse(Class), Owner), Owner \= several(_) ; user_source(Class), Owner = jeg )
    ;   Number == pl, Owner = antall(den(pl), klasse(Class))
    ).
definite(denne, sg, klasse(Word), Phrase) :- folder_source(Word), referent(her, Phrase), !.
definite(denne, pl, klasse(Word), antall(den(pl), både(klasse(Word), lik(Phrase)))) :- !,
    referent(de, Phrase).
definite(_, sg, klasse(Word), Phrase) :-
    ( Pronoun = den ; Pronoun = han ; Pronoun = hun ),
    referent(Pronoun, Phrase),
    (   Phrase = denne(Thing)
    ->  ( Thing = name(Key, _) -> true ; Key = Thing ),
        \+ attribute(Word),
        known_as(Key, Word, _)
    ;   Phrase = antall(_, Description), head_words(Description, [Word|_])
    ), !.
definite(_, sg, klasse(Word), Phrase) :-
    source(Word), !,
    (   trait(Word, default(How)), memberchk(How, [only, start, named(_), every])
    ->  default_member(How, Word, Phrase)
    ;   default_owner(Word, sg, Owner), Phrase = antall(den(sg), detil(Word, Owner))
    ).
definite(_, Number, klasse(Word), antall(den(Number), detil(Word, Owner))) :-
    once(( attribute(Word) ; label(Word) ; column(_, Word, _, _) ; memberchk(Word, [navn, eier]) )),
    default_owner(Word, Number, Owner).
definite(_, sg, klasse(Word), Found) :-
    \+ column(_, Word, _, _),
    origins(Word, own, Origins),
    findall(name(Key, Text),
            limit(10, distinct(Key, ( member(Origin, Origins), holder(Origin, own, Key), atom(Key),
                                      known_as(Key, Word, _), spelling(Key, Text) ))),
            Things),
    ( Things = [Thing] -> Found = denne(Thing) ; Things = [_, _|_], \+ length(Things, 10), Found = several(Things) ).

%!  default_owner(+Attribute, +Number, -Owner) is nondet.
%   Whose attribute is meant when nobody is named: "Hvem er eieren?", "Hva er oppetiden?"
default_owner(Attribute, _, Owner) :-
    distinct(Owner, ( asked_of(Attribute, Owner)
                    ; member(Pronoun, [den, han, hun]), referent(Pronoun, Owner)
                    ; referent(de, Owner)
                    )),
    (   Owner = denne(Thing)
    ->  ( Thing = name(Key, _) -> true ; Key = Thing ), sorts_of(Key, Sorts)
    ;   Owner = antall(_, Description), description_sorts(Description, Sorts)
    ),
    fit(har, Attribute, Sorts, strict).
default_owner(Attribute, Number, Owner) :- implied_owner(Attribute, Number, Owner).

%   After "Hvem eier X?", "Hvilken gruppe?" is about X and not about its owner.
asked_of(Attribute, Thing) :- trait(Source, audience(Attribute)), latest_topic(Thing), Thing = denne(the(Source, _)).

%!  implied_owner(+Attribute, ?Number, -Owner) is nondet.
%   The same, whatever has been said before.
implied_owner(Attribute, sg, Owner) :-
    \+ memberchk(Attribute, [navn, størrelse]), \+ role(_, path, Attribute), \+ source(Attribute),
    member(How, [only, named(_), speaker, every]),
    trait(Source, default(How)),
    column(Source, Attribute, _, _), !,
    default_member(How, Source, Owner).
implied_owner(Attribute, pl, antall(den(pl), klasse(Source))) :-
    once(column(Source, Attribute, _, _)).

default_member(only, Source, denne(Thing)) :- machine_things(is(Source), [Thing]).
default_member(named(Name), Source, denne(Thing)) :- look_up(Source, Name, false, [Thing]).
default_member(start, _, denne(Thing)) :- start_place(Thing).
default_member(speaker, _, jeg).
default_member(every, Source, antall(den(pl), klasse(Source))).
