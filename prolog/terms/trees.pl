:- encoding(utf8).
:- module(trees,
          [ owned/3, statement/1, substituted/4, description/2, neither/2, conjoined/2, parts//0, members/3, series/3,
            class_word/2, head_words/2, ranks/1, with_count/3, open_name/1, adverbial/3, relation_to/3, head_of/2,
            acts/1, variable_name/2, qualified_attribute/3
          ]).
:- use_module(library(terms), [mapsubterms/3]).

/** <module> Building semantic trees, and taking them apart

tree_forms.pl says what they may hold.
*/

%!  statement(+Tree) is semidet.
statement(Tree) :-
    functor(Tree, Kind, _),
    memberchk(Kind, [påstand, rettet, hvis, likeverdig, betyr, fortalt, glem, samme, kan, jeg_er]).

%!  substituted(+Old, +New, +Tree0, -Tree) is det.
substituted(Old, New, Tree0, Tree) :- mapsubterms(replaced(Old, New), Tree0, Tree).

replaced(Old, New, Term, New) :- Term == Old.

%!  description(+Series, -Description) is det.
description(og(Left, Right), både(First, Second)) :- !, description(Left, First), description(Right, Second).
description(både(Left, Right), både(First, Second)) :- !, description(Left, First), description(Right, Second).
description(eller(Left, Right), eller(First, Second)) :- !, description(Left, First), description(Right, Second).
description(verken(Series), ikke(Description)) :- !, description(Series, Description).
description(Description, Description).

%!  neither(+Description, -Denial) is det.
%   "uten A og B" is without either.
neither(både(Left, Right), både(First, Second)) :- !, neither(Left, First), neither(Right, Second).
neither(Description, ikke(Description)).

%!  conjoined(+Descriptions, -Description) is det.
conjoined(Descriptions, Description) :-
    foldl(parts, Descriptions, Parts, []),
    nested(Parts, Description).

nested([], ting).
nested([Last], Description) :- !, Description = Last.
nested([First|Rest], både(First, Description)) :- nested(Rest, Description).

%!  parts(+Description, -Parts) is det.
parts(Description, Parts) :- parts(Description, Parts, []).

parts(både(Left, Right)) --> !, parts(Left), parts(Right).
parts(ting) --> !.
parts(Description) --> [Description].

%!  members(+Conjunctions, +Tree, -Members) is det.
%   The leaves of a series joined by any of Conjunctions.
members(Conjunctions, Tree, Members) :-
    (   Tree =.. [Conjunction, Left, Right], memberchk(Conjunction, Conjunctions)
    ->  members(Conjunctions, Left, First),
        members(Conjunctions, Right, Second),
        append(First, Second, Members)
    ;   Members = [Tree]
    ).

%!  series(+Conjunction, +Members, -Tree) is det.
series(_, [Last], Tree) :- !, Tree = Last.
series(Conjunction, [First|Rest], Tree) :- series(Conjunction, Rest, Others), Tree =.. [Conjunction, First, Others].

%!  owned(+Description, +Owner, -Owned) is det.
%   "navnet" and "FILL" make detil(navn, FILL).
owned(Description, Owner, Owned) :-
    parts(Description, Parts),
    (   append(Before, [Noun|After], Parts),
        owned_noun(Noun, Owner, Own)
    ->  append(Before, [Own|After], All)
    ;   append(Parts, [has_av(Owner)], All)
    ),
    conjoined(All, Owned).

owned_noun(klasse(Noun), Owner, detil(Noun, Owner)).
owned_noun(part(_, Noun), Owner, detil(Noun, Owner)).
owned_noun(total(Kind, Noun), Owner, total(Kind, detil(Noun, Owner))).

%!  class_word(+Class, -Word) is semidet.
class_word(klasse(Word), Word).
class_word(slag(_, Word), Word).
class_word(part(_, Word), Word).
class_word(total(_, Word), Word) :- atom(Word).
class_word(detil(Word, _), Word) :- atom(Word).

%!  head_words(+Description, -Words) is det.
%   The nouns that say what kind of thing is described.
head_words(Description, Words) :-
    findall(Word, head_word(Description, Word), Words).

head_word(Description, Word) :-
    (   ( Description = både(Left, Right) ; Description = eller(Left, Right) )
    ->  ( head_word(Left, Word) ; head_word(Right, Word) )
    ;   ( Description = også(Inner) ; Description = lik(antall(_, Inner)) )
    ->  head_word(Inner, Word)
    ;   class_word(Description, Word), Word \== ting
    ).

%!  ranks(+Description) is semidet.
ranks(Description) :- parts(Description, Parts), memberchk(topp(_, _, _), Parts).

%!  with_count(+Count, +Description0, -Description) is semidet.
%   "de tre største": the superlative in Description0 picks Count things.
with_count(Count, Description0, Description) :-
    integer(Count), Count > 0,
    parts(Description0, Parts0),
    member(Rank, [1, alle]),
    selectchk(topp(Direction, Rank, Measure), Parts0, topp(Direction, Count, Measure), Parts), !,
    conjoined(Parts, Description).

%!  open_name(+Phrase) is semidet.
%   Phrase is a name that has not been settled yet.
open_name(Phrase) :- compound(Phrase), ( Phrase = sought(_, _) ; Phrase = several(_, _) ).

%!  adverbial(+Adverbs, +Description0, -Description) is det.
adverbial([], Description, Description).
adverbial([Adverb|Adverbs], Description0, Description) :-
    adverbial(Adverbs, Description0, Inner),
    Description =.. [Adverb, Inner].

%!  relation_to(?Relation, ?Phrase, ?Description) is semidet.
%   Description says that a thing has Relation to Phrase.
relation_to(har, Phrase, har(Phrase)).
relation_to(ikke_har, Phrase, ikke(har(Phrase))).
relation_to(i, Phrase, i(Phrase)).
relation_to(på, Phrase, på(Phrase)).
relation_to(lik, Phrase, lik(Phrase)).
relation_to(relasjon(Words), Phrase, relasjon(Words, Phrase)).

%!  head_of(+Phrase, -Head) is det.
%   The first noun of Phrase, or `ting`.
head_of(Phrase, Head) :-
    (   ( Phrase = antall(_, Description) ; Phrase = en(Description, _) ), head_words(Description, [Noun|_])
    ->  Head = Noun
    ;   Head = ting
    ).

%!  acts(+Description) is semidet.
%   A verb of the user's own says something of the thing.
acts(Description) :- parts(Description, Parts), memberchk(gjør(_, _, _), Parts).

%!  variable_name(?Letter, ?Key) is semidet.
%   In a rule, a variable is treated as a thing whose key no name can have.
variable_name(Letter, Key) :- ( atom(Key) ; atom(Letter) ), !, atom_concat(' ', Letter, Key).

%!  qualified_attribute(?Attribute, ?Word, ?Qualified) is semidet.
%   Qualified is such as 'karakter i matte'.
qualified_attribute(Attribute, Word, Qualified) :-
    ( var(Qualified) ; atom(Qualified) ), !,
    atomic_list_concat([Attribute, Word], ' i ', Qualified).
