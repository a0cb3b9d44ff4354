:- encoding(utf8).
:- module(en_joined, [joined/2]).

:- use_module('../../../net/frames', [frame/4]).
:- use_module('../../../net/net', [spelling/2]).
:- use_module('../../../net/schema', [column/4, file_source/1]).
:- use_module('../../../net/sources', [machine_noun/1]).
:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/trees', [class_word/2]).
:- use_module('../../common/prices', [price/2]).
:- use_module(compounds, [english_sense/3, files_and_folders/1]).
:- use_module(floating, [floated/2]).


/** <module> What English says in two words, and Norwegian in one

A token gets senses that reach over the words after it: "the file" is a definite noun, and "file size" a compound.
*/

%!  joined(+Drafts0, -Drafts) is det.
joined(Drafts0, Drafts) :- foldl(call, [floated, spanning, as_an_order, as_all], Drafts0, Drafts).

%   "Anyone who ..." at the start is everyone.
as_all([token(Word, _, Cues, Mark)-Fillers, Next|Later], [token(Word, [All], Cues, Mark)-Fillers, Next|Later]) :-
    Word = word(_, Any, _, _, _, _), memberchk(Any, [anyone, anybody, anything]),
    Next = token(_, Senses, _, _)-_,
    member(Link, [som, med, over, under]), memberchk(sense(word(Link), _, _, _), Senses), !,
    All = sense(word(alle), 0, plain, 0).
as_all(Drafts0, Drafts) :-                                              % and so is "anyone" beside "can"
    file_source(_),
    append(Before, [token(Word, _, Cues, Mark)-Fillers|After], Drafts0),
    Word = word(_, Lower, _, _, _, _), memberchk(Lower, [anyone, anybody]),
    ( last(Before, Can) ; After = [Can|_] ), Can = token(word(_, can, _, _, _, _), _, _, _)-_, !,
    append(Before, [token(Word, [sense(word(alle), 0, plain, 0)], Cues, Mark)-Fillers|After], Drafts).
as_all(Drafts, Drafts).

%   A sentence that begins "Search for" or "List all" is not about a search or a list.
as_an_order([token(Word, _, Cues, Mark)-Fillers, Next|Later], [token(Word, [], Cues, Mark)-Fillers, Next|Later]) :-
    member(sense(verb(Stem, impt), Cost, Note, 0), Cues), ( Cost =:= 0 ; Note \== plain ),
    once(frame(Stem, order, _, _)),
    Next = token(_, Senses, _, _)-_,
    member(sense(word(Small), 0, _, _), Senses), memberchk(Small, [for, alle, den, i, jeg]), !.
as_an_order([token(Word, Senses, Cues, Mark)-Fillers|Later], [token(Word, [], Known, Mark)-Fillers|Later]) :-
    file_source(_), memberchk(sense(verb(Stem, pres), _, plain, 0), Cues), once(frame(Stem, order, _, _)),
    \+ memberchk(sense(noun(_, _, _), 0, plain, _), Senses),            % it has not been taught as a noun
    \+ ( member(token(_, Others, _, _)-_, Later), memberchk(sense(verb(_), _, _, _), Others) ), !,
    exclude(subsumes_term(sense(open_verb(_, _), _, _, _)), Cues, Known).
as_an_order(Drafts, Drafts).

spanning([], []).
spanning([token(Word, Senses0, Cues0, Mark)-Fillers0|Later0], [token(Word, Senses, Cues, Mark)-Fillers|Later]) :-
    spanning(Later0, Later),
    ( doubled(Word, Later), Fillers0 == [] -> price(typed_twice, Price), Fillers = [1-Price] ; Fillers = Fillers0 ),
    findall(Next, member(token(Next, _, _, _)-_, Later), Words),
    findall(Sense,
            ( english_sense(Word, Words, Sense) ; definite(Senses0, Later, Sense)
            ; the_one(Word, Later, Sense) ; slip(Word, Sense)
            ),
            More),
    ( Word = word(_, Both, _, _, _, _), files_and_folders(Both) -> Senses = More ; append(Senses0, More, Senses) ),
    findall(Cue, marked_after(Senses0, Later, Cue), MoreCues),
    append(Cues0, MoreCues, Cues).

%   "Their names" are the names, when it is an attribute.
definite(Senses, [token(_, Following, _, _)-_|_], sense(noun(Class, Number, Form), Cost, Note, Span)) :-
    once(( member(sense(word(Article), 0, _, 0), Senses), memberchk(Article, [den, dens, deres]) )),
    member(sense(noun(Class, Number, Bare), Own, Note, Reach), Following),
    memberchk(Bare-Form, [bare-definite, genitive(bare)-genitive(definite)]),
    (   Article == den -> Cost = Own
    ;   class_word(Class, Noun), once(column(_, Noun, text, _)), price(their_as_the, Extra), Cost is Own + Extra
    ),
    Span is Reach + 1.

%   "The bakery" is the name of a thing, as «Bakeriet» is.
the_one(word(Article, the, _, _, _, _), Later, sense(Sense, Cost, plain, Span)) :-
    Later = [token(word(_, _, _, _, lower, _), Following, _, _)-_|_],
    member(sense(noun(klasse(Noun), sg, bare), Own, Note, Reach), Following),
    Own =< 1, Note \= corrected(_, _, _), \+ machine_noun(Noun), \+ attribute(Noun),
    Span is Reach + 1,
    findall(Text, limit(Span, member(token(word(Text, _, _, _, _, _), _, _, _)-_, Later)), Texts),
    atomic_list_concat([Article|Texts], ' ', Name), downcase_atom(Name, Key),
    \+ spelling(Key, _),
    (   Note == plain
    ->  Sense = definite(klasse(Noun), Key, Name), price(definite_noun_as_name, Price)
    ;   Sense = name(Key, Name, plain, plain), price(new_noun_as_name, Price)
    ),
    Cost is Own + Price.

marked_after(Senses, [token(_, _, Following, _)-_|_], sense(marked(Mark, Detail), Cost, Note, Span)) :-
    memberchk(sense(word(den), 0, _, 0), Senses),
    member(sense(marked(Mark, Detail), Cost, Note, Reach), Following),
    memberchk(Mark, [detaljer, endres, tre]),
    Span is Reach + 1.

doubled(word(_, Lower, _, _, _, Readings), [token(word(_, Lower, _, _, _, _), _, _, _)-_|_]) :-
    memberchk(r(_, Class, _, lexicon), Readings), Class \== subst.

slip(word(Text, then, _, _, _, _), sense(word(enn), Cost, corrected(Text, than, word(enn)), 0)) :-
    price(then_for_than, Cost).
