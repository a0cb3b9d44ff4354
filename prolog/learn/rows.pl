:- encoding(utf8).
:- module(rows, [things_named/2, standing/2, clash/2, ruled_nouns/2, member_count/2]).

:- use_module('../meaning/naming', [taught_name/2]).
:- use_module('../net/net', [axiom/4, internal/2, link/5, member_of/3, open_rule/3, synonym/2, told/3]).
:- use_module('../reason/conflicts', [conflict/3]).
:- use_module('../reason/links', [owning/1]).
:- use_module('../terms/concepts', [conjuncts/2]).
:- use_module('../terms/lexicon', [dated_by/2]).
:- use_module('../terms/values', [is_value/1]).

/** <module> The rows of a table, held against the net

A table's cells come as triples, and do not pass the grammar one by one. This is
what learning.pl would have found out about each of them.
*/

%!  things_named(+Keys, -Things) is det.
%   [Key, Thing] for each name that the net has met. Thing has another name if this is a second one.
things_named(Keys, Things) :-
    findall([Key, Thing], ( member(Key, Keys), taught_name(navn(Key, Key, quoted), Thing) ), Things).

%!  standing(+Cell, -Standing) is det.
%   Cell is cell(Thing, Stems, Triples): what a cell says of Thing under a heading's words, which may be nothing.
%   Standing is three lists of statements: those that say the same, those that give a value or a number for the
%   heading, and those that only say yes or no to it.
standing(cell(Stored, Stems, Triples), [Same, Values, Claims]) :-
    plain(Stored, Thing),
    findall(Word, ( member(Stem, Stems), ( synonym(Stem, Meant) -> Word = Meant ; Word = Stem ) ), Words),
    ids(Id, ( member(Triple, Triples), says(Triple, Id) ), Same),
    ids(Id, ( member(Word, Words), gives_value(Thing, Word, Id) ), Values),
    ids(Id, ( member(Word, Words), claims(Thing, Word, Id) ), Claims).

:- meta_predicate ids(-, 0, -).
ids(Id, Goal, Ids) :-
    findall(Id, Goal, Repeated),
    sort(Repeated, Ids).

%   As internal/2, without looking through what most cells hold.
plain(name(Key, _), Key) :- !.
plain(Value, Value) :- is_value(Value), !.
plain(Stored, Concept) :- internal(Stored, Concept).

says(t(Stored, Relation, StoredObject), Id) :-
    plain(Stored, Subject),
    plain(StoredObject, Object),
    (   Relation = verdi(Noun)
    ->  link(Subject, Noun, Known, _, Id), Known == Object
    ;   conjuncts(Object, Parts), maplist(said_of(Subject, Id), Parts)
    ).

said_of(Thing, Id, is(Word)) :- !, member_of(Thing, Word, Id).
said_of(Thing, Id, Concept) :- told(Thing, Known, Id), Known == Concept.

gives_value(Thing, eier, Id) :- !, link(_, Label, _, Thing, Id), owning(Label).
gives_value(Thing, Noun, Id) :- link(Thing, Noun, _, _, Id).
gives_value(Thing, Noun, Id) :-                 % "har to barn" and "har null barn", but not "har høyst to barn"
    told(Thing, Concept, Id),
    Concept = not(min(More, has(Noun), top)),
    Count is More - 1,
    ( Count =:= 0 -> true ; said_of(Thing, Id, min(Count, has(Noun), top)) ).

claims(Thing, Word, Id) :- member_of(Thing, Known, Id), memberchk(Known, [Word, degree(Word)]).
claims(Thing, Word, Id) :-
    told(Thing, Concept, Id),
    memberchk(Concept, [not(is(Word)), not(is(degree(Word))), min(1, has(Word), top)]).

%!  clash(+Triples, -Outcome) is det.
%   Outcome is `none`, or contradiction(Ids) if the net cannot take all the triples.
clash(Triples, Outcome) :-
    ( conflict(Triples, [], Why) -> Outcome = contradiction(Why) ; Outcome = none ).

%!  ruled_nouns(+Nouns, -Ruled) is det.
%   Those that a taught rule speaks of. Whatever a new thing has of the others, it contradicts nothing.
ruled_nouns(Nouns, Ruled) :-
    findall(Word,
            ( ( axiom(_, If, Then, Id), Id > 0 ; open_rule(Then, If, _) ),
              sub_term(Part, If-Then), speaks_of(Part, Word)
            ),
            Repeated),
    sort(Repeated, Words),
    include(among(Words), Nouns, Ruled).

speaks_of(is(Word), Word) :- Word \== ting.
speaks_of(Part, Word) :-
    compound(Part), Part =.. [Name, Word], memberchk(Name, [has, of, value, verdi, class, property]).

among(Words, Noun) :-
    ( member(Word, [Noun, ting, eier]) ; dated_by(Word, Noun) ; dated_by(Noun, Word) ),
    ord_memberchk(Word, Words), !.

%!  member_count(+Class, -Count) is det.
%   How many things have been said to be of Class.
member_count(Class, Count) :-
    aggregate_all(count, distinct(Thing, member_of(Thing, Class, _)), Count).
