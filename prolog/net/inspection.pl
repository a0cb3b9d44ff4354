:- encoding(utf8).
:- module(inspection, [arrows/1, words_met/1, new_words/1, names_met/1, statements_about/3, has_met/2]).

:- use_module('../terms/concepts', [concept_word/2, conjuncts/2, occurs/4]).
:- use_module(net,
              [ alias/2, alias/3, at_least/3, at_most/3, axiom/4, closed/2, declared/4, drop_conclusions/0, exceeds/4,
                happens/3, internal/2, link/5, member_of/3, name_word/1, never_happens/3, open_rule/3, promise/5,
                spelling/2, subclass/3, synonym/2, synonym/3, taught_frame/5, told/3, unannounced/2, verb_met/2, word/2,
                yields/4
              ]).
:- use_module(taxonomy, [plain_label/1]).

/** <module> The net seen from outside: for the graph, /vet, /ord and the marking of unknown words
*/

%!  arrows(-Arrows) is det.
%   arrow(From, Relation, To) for each of Amble's five relations, and for each value.
arrows(Arrows) :-
    drop_conclusions,
    findall(arrow(From, Relation, To), distinct(From-Relation-To, arrow(From, Relation, To)), Arrows).

arrow(Thing, 'ER-EN', word(Word)) :- member_of(Thing, Word, _), word(Word, klasse).
arrow(Thing, 'ER', word(Word)) :- member_of(Thing, Word, _), \+ word(Word, klasse).
arrow(word(Class), 'ER', word(Super)) :- subclass(Class, Super, _).
arrow(word(Class), 'ER?', word(Word)) :-
    ( declared(Class, 'er?', Word, _) ; yields(Word, word(Class), own, _), Class \== ting ),
    \+ subclass(Class, Word, _).
arrow(word(Class), 'HAR', word(Noun)) :- declared(Class, har, Noun, _).
arrow(word(Class), Relation, word(Noun)) :-
    declared(Class, 'har?', Noun, _),
    \+ declared(Class, har, Noun, _),
    ( promise(rule, Noun, is(Class), min(_, _), _) -> Relation = 'HAR' ; Relation = 'HAR?' ).
arrow(Thing, Relation, Value) :-
    link(Thing, Label, Value, _, _),
    ( Label = rel(Relation) -> true ; plain_label(Label) -> Relation = har ; Relation = Label ).
arrow(From, verb(Verb, Slot), To) :-
    happens(Verb, Slots, _),
    ( selectchk(subjekt-Subject, Slots, Others) -> true ; Slots = [_-Subject|Others] ),
    ( Others == [] -> Slot-Filler = objekt-Subject ; member(Slot-Filler, Others), Filler \= ja(_) ),
    maplist(node, [Subject, Filler], [From, To]).

node(every(Concept), word(Class)) :- !, conjuncts(Concept, Parts), memberchk(is(Class), Parts).
node(kind([is(Class)|_], _), word(Class)) :- !.
node(Thing, Thing).

%!  words_met(-Words) is det.
words_met(Words) :-
    findall(word(Stem, Kind),
            ( word(Word, Kind), Word \= rel(_), ( Word = degree(Stem) -> true ; Stem = Word )
            ; synonym(Stem, Meant), once(word(Meant, Kind))
            ),
            Words).

%!  new_words(-Words) is det.
%   Those met since the last call. The lexer adds them to its spelling candidates.
new_words(Words) :-
    findall(word(Stem, Kind),
            ( retract(unannounced(Word, Kind)), Word \= rel(_), ( Word = degree(Stem) -> true ; Stem = Word ) ),
            Words).

%!  names_met(-Names) is det.
names_met(Names) :-
    findall(Text, ( spelling(Key, Text), Key \== jeg ), Names).

%!  statements_about(+Key, +Stems, -Ids) is det.
%   The statements that mention the name Key or one of the words Stems.
statements_about(Key, Stems, Ids) :-
    drop_conclusions,
    findall(Id,
            (   ( Thing = Key ; alias(Key, Thing) ; Thing = the(_, Key) ), about_thing(Thing, Id)
            ;   member(Stem, Stems), ( Word = Stem ; Word = degree(Stem) ; synonym(Stem, Word) ), about_word(Word, Id)
            ),
            Repeated),
    sort(Repeated, Ids).

about_thing(Thing, Id) :-
    (   member_of(Thing, _, Id) ; told(Thing, _, Id) ; link(Thing, _, _, _, Id) ; link(_, _, _, Thing, Id)
    ;   exceeds(Thing, _, _, Id) ; exceeds(_, _, Thing, Id) ; alias(_, Thing, Id)
    ;   general(Concept, Id), occurs(Concept, _, _, same(Thing))
    ;   with_a_verb(Said, Id), sub_term(Part, Said), Part == Thing
    ).

about_word(Word, Id) :-
    (   member_of(_, Word, Id) ; link(_, Word, _, _, Id) ; exceeds(_, Word, _, Id) ; synonym(_, Word, Id)
    ;   declared(Word, _, _, Id) ; declared(_, _, Word, Id)
    ;   general(Concept, Id), concept_word(Concept, Word)
    ;   closed(Word, Id) ; taught_frame(Word, _, _, _, Id)
    ;   with_a_verb(Said, Id), sub_term(Part, Said), ( Part == is(Word) ; Part == verb(Word) ; Part == verdi(Word) )
    ).

with_a_verb(verb(Verb)-Slots, Id) :- ( happens(Verb, Slots, Id) ; never_happens(Verb, Slots, Id) ).
with_a_verb(Head-Body, Id) :- open_rule(Stored, Body, Id), internal(Stored, Head).

general(and([If, Then]), Id) :- axiom(_, If, Then, Id).
general(Concept, Id) :- ( told(_, Concept, Id) ; at_least(Concept, _, Id) ; at_most(Concept, _, Id) ).

%!  has_met(+Key, +Stems) is semidet.
%   The net knows the name Key, or one of the words Stems.
has_met(Key, _) :- ( spelling(Key, _) ; name_word(Key) ), !.
has_met(_, Stems) :-
    member(Stem, Stems),
    ( word(Stem, _) ; word(degree(Stem), _) ; synonym(Stem, _) ; verb_met(Stem, _) ), !.
