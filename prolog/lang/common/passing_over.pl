:- encoding(utf8).
:- module(passing_over, [passing_over/2]).

/** <module> Words that add nothing

"Egentlig", "nå" and "for øyeblikket" may stand almost anywhere. No rule needs
to know them: such a word's token gets the senses of the word after it, with a
span that covers both. A comma beside it is passed over with it.
*/

%!  passing_over(+Drafts, -Tokens) is det.
%   A draft is Token-Fillers, where Fillers lists Count-Cost for each way in which it and the next words
%   are Count words of filler, or is `comma`.
passing_over(Drafts, Tokens) :-
    (   memberchk(_-[_|_], Drafts)
    ->  extended(Drafts, Extended),
        pairs_keys(Extended, Tokens)
    ;   pairs_keys(Drafts, Tokens)
    ).

%   Token-Gained, where Gained is what the token has from those after it, or `comma`.
extended([], []).
extended([token(Word, Senses0, Cues0, Mark)-Fillers|Drafts], [token(Word, Senses, Cues, Mark)-Gained|Later]) :-
    extended(Drafts, Later),
    findall(Kind-Sense, distinct(Kind-Sense, gained(Fillers, Later, Kind, Sense)), All),
    findall(Sense, member(sense-Sense, All), More),
    findall(Cue, member(cue-Cue, All), MoreCues),
    append(Senses0, More, Senses),
    append(Cues0, MoreCues, Cues),
    ( Fillers == comma -> Gained = comma ; Gained = All ).

gained(comma, [_-Gained|_], Kind, Sense) :-
    is_list(Gained),
    member(Kind-Far, Gained),
    further(Far, 1, 0, Sense).
gained([Filler|Fillers], Later, Kind, Sense) :-
    member(Count-Cost, [Filler|Fillers]),
    length([_|Passed], Count),
    append(Passed, After, Later),
    (   first_sense(After, Kind, Far), further(Far, Count, Cost, Sense)
    ;   After = [_-comma|Beyond], first_sense(Beyond, Kind, Far), further(Far, Count + 1, Cost, Sense)
    ).

first_sense([], cue, sense(end, 0, plain, -1)).
first_sense([token(_, Senses, _, _)-_|_], sense, Sense) :- member(Sense, Senses).
first_sense([token(_, _, Cues, _)-_|_], cue, Cue) :- member(Cue, Cues).

further(sense(Sense, Cost0, Note, Span0), Count, Price, sense(Sense, Cost, Note, Span)) :-
    Cost is Cost0 + Price,
    Span is Span0 + Count.
