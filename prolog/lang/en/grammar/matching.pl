:- encoding(utf8).
:- module(en_matching, [matched_in//2, attribute_name//2, loose_relative//2]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/schema', [column/4, file_source/1, role/3, text_column/1, tree_source/1, user_source/1]).
:- use_module('../../../net/sources', [machine_noun/1]).
:- use_module('../../../terms/trees', [class_word/2]).
:- use_module('../../common/grammar/being', [event//1, short_predicate//2]).
:- use_module('../../common/grammar/nouns', [noun//3]).
:- use_module('../../common/grammar/predicates', [verb_phrases//2]).
:- use_module('../../common/terminals',
              [charge//1, cue//1, maybe//1, one_of//2, verb//1, word//1, written//1, written_as//1]).

/** <module> Where a pattern is to match, and clauses that have lost a word
*/

%!  matched_in(+Said, -Description)// is nondet.
%   "(start with a and end with b) in their paths"
matched_in(Said, Description) -->
    word(i), maybe(one_of([den, deres, dens], _)), attribute_name(ting, Attribute),
    { ( Attribute == navn ; role(_, path, Attribute) ) -> true },
    { mapsubterms(sought_in(Attribute), Said, Description), once(sub_term(verdiav(Attribute, _, _), Description)) }.
matched_in(Said, Description) -->
    word(i), maybe(one_of([den, deres, dens], _)), written(innhold), { text_column(Text) },
    { mapsubterms(sought_in(Text), Said, Description), once(sub_term(verdiav(Text, _, _), Description)) }.

sought_in(Attribute, verdiav(navn, Order, Text), verdiav(Attribute, Order, Text)).
sought_in(Attribute, verdiav(Column, lik, Text), verdiav(Attribute, del, Text)) :-
    text_column(Column), Attribute \== Column.

%!  attribute_name(+Head, -Attribute)// is nondet.
%   The full name of a file is its path, and the contents of a link its target.
attribute_name(Head, Attribute) -->
    noun(Class, _, _),
    { class_word(Class, Noun), Class \= slag(_, _), \+ tree_source(Noun),
      ( Noun == 'fullt navn', \+ user_source(Head) -> once(role(_, path, Attribute)) ; Attribute = Noun )
    }.
attribute_name(Head, Target) -->
    written_as([content, contents]),
    { frame(pek, active, [_, role(_, _, value(Target))], _), column(Head, Target, _, _) }.

%!  loose_relative(+Head, -Description)// is nondet.
loose_relative(Head, Description) -->                                   % "that accessed today", "which have are empty"
    { machine_noun(Head) },
    word(som), maybe(verb(ha)), charge(word_left_out),
    (   \+ \+ ( maybe(word(sist)), event(_) ), short_predicate(Head, Description)
    |   \+ \+ verb(vær), verb_phrases(Head, Description)
    ).
loose_relative(Head, Description) -->                                   % "names starts with a"
    { file_source(_) },
    \+ \+ ( cue(verb(Stem, pres)), { once(frame(Stem, active, [_, role(_, _, text(navn, _))], _)) } ),
    charge(word_left_out), verb_phrases(Head, Description).
loose_relative(Head, Description) -->                                   % "files here, for the files which ..."
    { machine_noun(Head), file_source(File) },
    word(for), maybe(word(den)), noun(klasse(File), pl, bare), word(som), verb_phrases(Head, Description).
