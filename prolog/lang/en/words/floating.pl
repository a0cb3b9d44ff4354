:- encoding(utf8).
:- module(en_floating, [floated/2]).

:- use_module('../../common/terminals',
              [end//0, maybe//1, one_of//2, sense//1, sign//1, word//1, written//1, written_as//1]).

/** <module> A remark on letter case may stand anywhere

"*.jpg (case insensitive) files" and "a case insensitive search for" say it of the whole request, so the grammar
meets it at the end.
*/

%!  floated(+Drafts0, -Drafts) is det.
floated(Drafts0, Drafts) :-
    (   member(token(_, Senses, _, _)-_, Drafts0), caseless(Sense), memberchk(sense(Sense, _, _, _), Senses),
        pairs_keys(Drafts0, Tokens0), duplicate_term(Tokens0, Tokens),
        append(Passed, From, Tokens), phrase(remark, [ledger(0, [])|From], [_|Left])
    ->  same_length(Passed, Before), same_length(Left, After),
        append([Before, [token(Word, _, _, Mark)-_|_], After], Drafts0), !,
        append([Before, After, [token(Word, [sense(Sense, 0, plain, 0)], [], Mark)-[]]], Drafts)
    ;   Drafts = Drafts0
    ).

caseless(word('uten hensyn til store bokstaver')).

remark --> sign('('), maybe(one_of([en, med], _)), no_matter, maybe(of_the_search), sign(')').
remark -->
    ( sign(','), { Paused = true } | [] ), maybe(link), no_matter,
    ( of_the_search, ( \+ \+ end | \+ \+ sign(',') ) | of_the_names | [] ),
    ( { Paused == true }, sign(',') | [] ).

no_matter --> { caseless(Sense) }, sense(Sense).

link --> word(og) | written_as([while, with, using]), maybe(word(en)) | word(i), word(en).

of_the_search --> written_as([search, find, match, matching, manner, way, mode]).

of_the_names -->
    one_of([av, i], _), maybe(one_of([den, deres], _)), maybe(written(file)), written_as([navn, filename, filenames]).
