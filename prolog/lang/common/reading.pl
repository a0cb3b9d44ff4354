:- encoding(utf8).
:- module(reading, [changes_the_machine/2, blameless/2, defined_frames/2]).

:- use_module('../../net/frames', [frame/4]).
:- use_module(parser, [parse/4]).
:- use_module(prices, [price/2]).
:- use_module(grammar/orders, [changing//1, courtesy//0]).
:- use_module(grammar/verb_definitions, [verb_definition//1]).
:- use_module(words/tokens, [tokens/2]).

/** <module> What is read beside the main parse: changes, courtesy and definitions
*/

%!  changes_the_machine(+Tokens, -Start) is semidet.
%   The sentence orders a change, with the verb that begins at Start.
changes_the_machine(Tokens, Start) :-
    once(( member(Token, Tokens), has_cue(Token, change(_, _)) )),
    start_of(changing(Start), Tokens, _), !.

%!  blameless(+Words, -Starts) is det.
%   Where the words begin that a refusal should not point at: courtesy, filler, and verbs that have a frame.
blameless(Words, Starts) :-
    tokens(Words, Tokens),
    aggregate_all(min(Left), ( start_of(courtesy, Tokens, Rest), length(Rest, Left) ), Fewest),
    length(Body, Fewest),
    append(Polite, Body, Tokens),
    findall(Start, ( excused(Polite, Body, token(Word, _, _, _)), arg(3, Word, Start) ), Starts).

excused(Polite, _, Token) :- member(Token, Polite).
excused(_, Body, Token) :- member(Token, Body), has_cue(Token, verb(Stem, _)), once(frame(Stem, active, _, _)).
excused(_, Body, Token) :- member(Token, Body), has_cue(Token, verb(Stem, _)), once(frame(Stem, plain(_), _, _)).
excused(_, Body, token(Word, Senses, Cues, Mark)) :-                    % "uten å skille mellom"
    append(_, [token(First, _, _, _)|Rest], Body),
    First = word(_, _, _, _, _, Readings),
    member(r(_, _, _, idiom(End)), Readings),
    member(token(Word, Senses, Cues, Mark), Rest),
    arg(4, Word, Ends), Ends =< End.
excused(_, Body, Token) :- append(_, [First|Rest], Body), has_cue(First, end), member(Token, [First|Rest]).

has_cue(token(_, _, Cues, _), Cue) :- memberchk(sense(Cue, _, plain, _), Cues).

:- meta_predicate start_of(//, +, -).
start_of(Phrase, Tokens, Rest) :-
    price(plain_reading, Budget),
    phrase(Phrase, [ledger(Budget, [])|Tokens], [_|Rest]).

%!  defined_frames(+Words, -Frames) is semidet.
%   The frames that a definition in the lexicon gives.
defined_frames(Words, Frames) :-
    tokens(Words, Tokens),
    price(farthest_reading, Most),
    parse(verb_definition, [Tokens], Most, parse(_, Frames, Notes)),
    \+ memberchk(corrected(_, _, _), Notes), !.
