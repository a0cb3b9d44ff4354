:- encoding(utf8).
:- module(inspection, [arrows/1, words_met/1, new_words/1, names_met/1, statements_about/3, next_words/3]).
:- use_module(semantics/concepts).
:- use_module(semantics/net).
:- use_module(semantics/relevance).
:- use_module(semantics/taxonomy).
:- use_module(semantics/world).
:- use_module(syntax/parser).

/** <module> The net seen from outside: for the graph, /vet, /ord and completion
*/

%!  arrows(-Arrows) is det.
%   arrow(From, Relation, To) for each of Amble's five relations, and for each value.
arrows(Arrows) :-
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
    ).

about_word(Word, Id) :-
    (   member_of(_, Word, Id) ; link(_, Word, _, _, Id) ; exceeds(_, Word, _, Id) ; synonym(_, Word, Id)
    ;   declared(Word, _, _, Id) ; declared(_, _, Word, Id)
    ;   general(Concept, Id), concept_word(Concept, Word)
    ).

general(and([If, Then]), Id) :- axiom(_, If, Then, Id).
general(Concept, Id) :- ( told(_, Concept, Id) ; at_least(Concept, _, Id) ; at_most(Concept, _, Id) ).

%!  next_words(+Words, +Prefix, -Next) is det.
%   What the grammar allows after Words, with the nouns and adjectives that suit the last class named.
next_words(Words, Prefix, Next) :-
    expected_next(Words, Senses),
    reverse(Words, Backwards),
    (   member(word(_, _, _, _, _, Readings), Backwards),
        member(r(Class, subst, _, _), Readings),
        belongings(Class, Nouns, Properties),
        Nouns-Properties \== []-[]
    ->  append(Nouns, Properties, Suitable)
    ;   Suitable = any
    ),
    findall(Word, distinct(Word, ( member(Sense, Senses), offered(Sense, Suitable, Prefix, Word) )), Next).

offered(word(Stem), _, _, word(Stem)) :- atom(Stem).
offered(verb(Stem), _, _, word(Form)) :- member(Stem-Form, [vær-er, ha-har]).
offered(unit(_), _, _, unit(Unit)) :- unit(Unit, _, _).
offered(noun(_, _, _), Suitable, _, noun(Noun)) :-
    ( word(Noun, klasse), \+ attribute(Noun), ( Suitable == any -> true ; \+ column(_, Noun, number(_), _) )
    ; word(Noun, Kind), Kind \== egenskap, suitable(Noun, Suitable)
    ).
offered(adjective(_, _), Suitable, _, adjective(Stem)) :-
    word(Word, egenskap), Word \= rel(_),
    suitable(Word, Suitable),
    ( Word = degree(Stem) -> true ; Stem = Word ).
offered(degree(_, Degree), Suitable, _, degree(Adjective, Degree)) :-
    atom(Degree),
    scale(Adjective, Attribute, _), once(scale(Adjective, Main, _)), Main == Attribute,
    word(Attribute, _),
    suitable(Attribute, Suitable).
offered(name(_, _, _, _), _, Prefix, Name) :-
    (   Name = machine_name
    ;   limit(200, ( spelling(Key, Text), sub_atom(Key, 0, _, _, Prefix), Key \== jeg )), Name = name(Text)
    ).

suitable(_, any) :- !.
suitable(Word, Words) :- memberchk(Word, Words).
