:- encoding(utf8).
:- module(lexicon,
          [ add_to_lexicon/1, scale/3, unit/3, measure/2, dated_by/2, property_word/2, mass_noun/1, mark/3, of_kind/2,
            language/1, set_language/1, money/1
          ]).

/** <module> What the lexicon tells of its concepts

Python sends these facts when a conversation starts.
*/

%!  scale(?Adjective, ?Attribute, ?Direction) is nondet.
%   "stor" is størrelse, opp. An adjective's main scale comes first.
%!  unit(?Name, ?Dimension, ?Factor) is nondet.
%!  measure(?Attribute, ?Dimension) is nondet.
%!  mark(?Stem, ?Mark, ?Detail) is nondet.
%   A TREKK of the lexicon's.
:- thread_local scale/3, unit/3, measure/2, mark/3.

:- thread_local spoken/1.

%!  language(?Code) is semidet.
%   The language of this turn: nb or en.
language(Code) :- ( spoken(Spoken) -> Code = Spoken ; Code = nb ).

%!  set_language(+Code) is det.
set_language(Code) :- retractall(spoken(_)), assertz(spoken(Code)).

%!  add_to_lexicon(+Fact) is semidet.
%   Fails if Fact is not the lexicon's.
add_to_lexicon(Fact) :-
    memberchk(Fact, [scale(_, _, _), unit(_, _, _), measure(_, _), mark(_, _, _)]),
    assertz(Fact).

%!  dated_by(?Attribute, ?Date) is nondet.
%   One grows as the other falls, as alder and født do for "gammel".
dated_by(alder, Date) :-
    once(scale(Adjective, alder, opp)),
    scale(Adjective, Date, ned).

%!  property_word(+Adjective, -Word) is det.
%   An adjective of degree is kept apart from a noun that looks the same: dyr.
property_word(Adjective, Word) :-
    ( scale(Adjective, _, _) -> Word = degree(Adjective) ; Word = Adjective ).

%!  of_kind(+Noun, +Mark) is semidet.
%   Noun has Mark, or ends in a word that passes it on to its compounds.
of_kind(Noun, Mark) :- mark(Noun, Mark, _), !.
of_kind(Noun, Mark) :- atom(Noun), mark(Ending, Mark, etterledd), sub_atom(Noun, _, _, 0, Ending), !.

%!  mass_noun(+Noun) is semidet.
%   What is not counted: "er søppel", not "er søpler".
mass_noun(Noun) :- of_kind(Noun, masse).

%!  money(+Unit) is semidet.
%   Each currency is a dimension of its own, since no rate is known.
money(Unit) :- unit(Unit, Dimension, _), memberchk(Dimension, [penger, euro, dollar]), !.
