:- encoding(utf8).
:- module(tokens, [tokens/2, without_new_words/2, leans_back/1]).

:- use_module('../../../net/frames', [defined_verb/1, frame/4]).
:- use_module('../../../net/net', [memoised/3, spelling/2, word/2]).
:- use_module('../../../net/schema', [folder_source/1, source/1]).
:- use_module('../../../terms/lexicon', [language/1, mark/3, of_kind/2]).
:- use_module('../own_rules', [own//1]).
:- use_module('../passing_over', [passing_over/2]).
:- use_module('../prices', [price/2]).
:- use_module(cues, [cue_of/7, fillers/3, tensed/2]).
:- use_module(name_senses, [free_sense/3, proper_sense/6]).
:- use_module(senses, [common_sense/4, countable/1, idiom_sense/4, open_class/1, question_opener/1]).

/** <module> The parser's input: each word with its senses, cheapest first
*/

%!  tokens(+Words, -Tokens) is det.
%   A token is token(Word, Senses, Cues, Mark), with its cheapest sense free. Senses and Cues list
%   sense(What, Cost, Note, Span). In mark(Reached, Found, Small) the parser notes that it got past the token, and
%   what it found there. Small is `none`, or matches every word(Stem) among the senses.
tokens(Words, Tokens) :-
    ( memberchk(word(_, _, _, _, lower, _), Words) -> Case = mixed ; Case = uniform ),
    drafts(Words, Case, first, Single),
    once(phrase(own(drafts(Single, Drafts)), [])),
    passing_over(Drafts, Plain),
    (   Words = [word(_, _, _, _, _, First)|_], member(r(Stem, _, _, lexicon), First),
        memberchk(Stem, [hvis, når, at, å])
    ->  maplist(as_variable(Words), Plain, Unmarked)
    ;   Unmarked = Plain
    ),
    maplist(with_mark, Unmarked, Tokens).

drafts([], _, _, []).
drafts([Word|Later], Case, Place, [token(Word, Senses, Cues, Mark)-Fillers|Drafts]) :-
    Mark = mark(unreached, [], word(_)),
    Word = word(Text, _, _, _, Shape, Readings),
    (   memberchk(r(_, _, _, lexicon), Readings), \+ memberchk(r(_, _, _, idiom(_)), Readings)
    ->  language(Code),                                 % the lexicon's words come again and again, and are few
        once(memoised(draft(Code, Text, Shape, Readings, Case, Place), Draft, draft(Word, [], Case, Place, Draft)))
    ;   draft(Word, Later, Case, Place, Draft)
    ),
    Draft = draft(Senses, Cues, Fillers),
    drafts(Later, Case, later, Drafts).

draft(Word, Later, Case, Place, draft(Senses, Cues, Fillers)) :-
    senses(Word, Later, Case, Place, Base, Senses),
    findall(sense(Cue, Cost, Note, 0), cue_of(Word, Place, Senses, Base, Cue, Cost, Note), Cues),
    fillers(Word, Later, Fillers).

with_mark(token(Word, Senses, Cues, _), token(Word, Senses, Cues, mark(unreached, [], Small))) :-
    foldl(small_word, Senses, none, Small).

small_word(sense(Sense, _, _, _), Before, Small) :-
    (   Sense = word(_), Sense \== Before
    ->  ( Before == none -> Small = Sense ; Small = word(_) )
    ;   Small = Before
    ).

%   In a rule or a definition, a capital letter by itself stands for anything. "Karakter A" has its letter only once.
as_variable(Words, token(Word, _, _, Mark), token(Word, Senses, [sense(variable(Key, Shape), 0, plain, 0)], Mark)) :-
    Word = word(Text, Key, Start, _, Shape, _),
    atom_length(Text, 1), Text \== Key, Start > 0,
    once(( member(word(Text, _, Other, _, _, _), Words), Other \== Start )), !,
    price(variable_as_noun, Price),
    Senses = [sense(name(Key, Text, variable, plain), 0, plain, 0), sense(noun(klasse(Key), _, bare), Price, plain, 0)].
as_variable(_, Token, Token).

%!  without_new_words(+Tokens0, -Tokens) is det.
%   For a sentence that can only be a question, a word that the net has not met leads nowhere.
without_new_words(Tokens0, Tokens) :-
    (   Tokens0 = [First|Others], First = token(_, Senses, _, _),
        \+ ( member(sense(Opener, 0, _, 0), Senses), question_opener(Opener) ),
        member(Token, Others),
        ( finite_verb(Token) ; \+ gives_an_order(First), open_finite_verb(Token) )
    ->  ( gives_an_order(First) -> maplist(known_verbs, Tokens0, Tokens) ; Tokens = Tokens0 )
    ;   member(token(_, _, Cues, _), Tokens0), memberchk(sense(open_verb(_, _), _, plain, _), Cues)
    ->  maplist(dearer_if_new, Tokens0, Tokens)
    ;   maplist(known_senses, Tokens0, Tokens)
    ).

finite_verb(token(_, Senses, _, _)) :- memberchk(sense(verb(_), _, _, _), Senses).
finite_verb(token(_, _, Cues, _)) :- member(sense(verb(_, Form), _, plain, _), Cues), tensed(Form, _).

open_finite_verb(token(_, _, Cues, _)) :- member(sense(open_verb(_, Form), _, _, _), Cues), tensed(Form, _).

%   "Finn noter" is about no man called Finn, unless there is one.
gives_an_order(token(word(_, Key, _, _, _, _), _, Cues, _)) :-
    member(sense(verb(Stem, impt), _, plain, _), Cues),
    frame(Stem, order, _, _), !,
    \+ spelling(Key, _).

known_senses(token(Word, Senses0, Cues0, mark(_, _, Small)), token(Word, Senses, Cues, mark(unreached, [], Small))) :-
    known(Senses0, Senses),
    known(Cues0, Cues).

known_verbs(token(Word, Senses, Cues0, Mark), token(Word, Senses, Cues, Mark)) :- known(Cues0, Cues).

%   A verb of the user's own may be asked of anything.
dearer_if_new(token(Word, Senses0, Cues0, mark(_, _, Small)), token(Word, Senses, Cues, mark(unreached, [], Small))) :-
    price(new_word_in_a_question, Extra),
    findall(sense(Sense, Cost, Note, Span),
            ( member(sense(Sense, Own, Note, Span), Senses0),
              ( Note = new(_) -> Sense = noun(_, _, bare), Cost is Own + Extra ; Cost = Own )
            ),
            Senses),
    known(Cues0, Cues).

known(All, Known) :-
    New = sense(_, _, new(_), _),
    ( \+ memberchk(New, All) -> Known = All ; exclude(subsumes_term(New), All, Known) ).

%   Base is the price of the cheapest sense, which the others are counted from.
senses(Word, Later, Case, Place, Base, Senses) :-
    style(Word, Case, Place, Style),
    common_senses(Word, Common0),
    as_common_word(Style, Word, Common0, Common),
    findall(Cost-(Sense-Note), proper_sense(Word, Style, Common0, Sense, Cost, Note), Proper),
    ( written_apart(Word) -> include(known_noun, Common, All) ; append(Proper, Common, All) ),
    keysort(All, Sorted),
    ( Sorted = [Cheapest-_|_], \+ only_a_verb(Word) -> true ; Cheapest = 0 ),
    ( doubtful_joining(Word) -> price(doubtful_joining, Doubt), Base is Cheapest - Doubt ; Base = Cheapest ),
    findall(sense(Sense, Cost, Note, Span),
            (   idiom_sense(Word, Later, Sense, Span), Cost-Note = 0-plain
            ;   free_sense(Word, Common0, Sense), Cost-Note-Span = 0-plain-0
            ;   member(Price-(Sense-Note), Sorted), relative(Sense, Note, Price, Base, Cost), Span = 0
            ),
            Senses).

%   Its cheapest sense is among the cues.
only_a_verb(word(_, _, _, _, lower, Readings)) :-
    once(( member(r(Stem, vb, Form, lexicon), Readings), Form \== impt, ( defined_verb(Stem) ; Stem == vær ) )),
    \+ ( member(r(_, Class, _, Source), Readings), Class \== vb, memberchk(Source, [lexicon, list]) ).

%   Only "hvor stor" and "5 MB stor" ask for an adjective's scale, and they should not pay for it.
relative(degree(_, pos), plain, _, _, 0) :- !.
relative(_, _, Price, Base, Cost) :- Cost is Price - Base.

%   A word that the net knows in one way is seldom new in another.
common_senses(Word, Senses) :-
    findall(Cost-(Sense-Note), common_sense(Word, Sense, Cost, Note), Found),
    ( member(0-(Known-_), Found), open_class(Known) -> maplist(known_first, Found, Senses) ; Senses = Found ).

%   A capital letter speaks for a name.
as_common_word(_, word(_, Lower, _, _, _, _), Senses, Senses) :-
    ( atom_length(Lower, 1) ; sub_atom(Lower, 1, _, 0, '-er') ), !.     % "Alle A er B"
as_common_word(proper, _, Senses0, Senses) :- !,
    maplist(dearer(capital_on_a_common_word), Senses0, Senses).
as_common_word(initial, word(_, _, _, _, _, Readings), Senses0, Senses) :-
    price(new_word, New),
    member(New-(noun(Class, pl, bare)-new(_)), Senses0),
    \+ countable(Readings),
    memberchk(_-(noun(Class, sg, bare)-_), Senses0), !,
    maplist(dearer(capital_on_a_common_word), Senses0, Senses).     % "Liv har ..." is more often a name than a plural
as_common_word(initial, _, Senses0, Senses) :-
    memberchk(0-(adjective(Word, pos)-_), Senses0),
    \+ word(Word, klasse), !,
    exclude(subsumes_term(_-(noun(klasse(Word), _, _)-_)), Senses0, Senses).       % "Tom er en katt"
as_common_word(initial, Word, Senses0, Senses) :- !,
    maplist(rather_a_name(Word), Senses0, Senses).
as_common_word(_, _, Senses, Senses).

%   Two words are joined only into a noun that is known.
written_apart(word(Text, _, _, _, _, Readings)) :-
    memberchk(r(_, _, _, compound(_, _)), Readings),
    sub_atom(Text, _, _, _, ' '), !.

known_noun(_-(noun(_, _, _)-plain)).

%   "pdf filer" is a compound written apart, but "allf filer" is more likely a slip.
doubtful_joining(word(Text, _, _, _, _, Readings)) :-
    memberchk(r(_, _, _, compound(First, _)), Readings), sub_atom(Text, _, _, _, ' '),
    downcase_atom(First, Verb), frame(Verb, order, _, _), !.
doubtful_joining(word(Text, _, _, _, _, Readings)) :-
    memberchk(r(Head, _, _, compound(First, Stems)), Readings),
    \+ folder_source(Head),
    sub_atom(Text, _, _, _, ' '),
    atom_length(First, Length), Length > 3,
    \+ ( member(Stem, Stems), word(Stem, _) ), !.

%   `proper` is a capital letter that the start of the sentence does not explain.
style(word(_, _, _, _, Shape, Readings), Case, Place, Style) :-
    (   memberchk(Shape, [capital, upper]), Case == mixed, ( Place == later ; Shape == upper ),
        \+ ( member(r(Head, _, _, compound(_, _)), Readings),                       % "PDF-filene"
             ( source(Head) ; mark(Head, etter_type, _) )
           )
    ->  Style = proper
    ;   Shape == capital -> Style = initial
    ;   memberchk(Shape, [lower, upper]) -> Style = plain
    ;   Shape == name -> Style = file
    ;   Shape = number(_) -> Style = number
    ;   Style = Shape
    ).

known_first(Cost-(Sense-new(Word)), Dearer-(Sense-new(Word))) :- !, dearer(new_beside_known, Cost-_, Dearer-_).
known_first(Sense, Sense).

%   "Nora" and "Karen" are definite nouns too, but not likely new ones.
rather_a_name(word(_, Lower, _, _, _, _), Cost-(Sense-new(Word)), Dearer-(Sense-new(Word))) :-
    Sense = noun(_, _, definite),
    \+ sub_atom(Lower, _, _, 0, ene), \+ ( of_kind(Word, person), atom_length(Word, Length), Length > 3 ), !,
    dearer(capital_on_a_common_word, Cost-Sense, Dearer-_).
rather_a_name(word(_, Lower, _, _, _, Readings), Cost-(Sense-new(Lower)), Dearer-(Sense-new(Lower))) :-
    memberchk(r(_, subst, 'best-sing', compound(_, _)), Readings), !,   % "Favorittfargen" is no more likely bare
    dearer(capital_on_a_common_word, Cost-Sense, Dearer-_).
rather_a_name(_, Sense, Sense).

dearer(Price, Cost-Sense, Dearer-Sense) :-
    ( subsumes_term(unit(_)-_, Sense) -> Dearer = Cost ; price(Price, Extra), Dearer is Cost + Extra ).

%!  leans_back(+Words) is semidet.
%   The sentence has a pronoun, or begins with "og".
leans_back([word(_, _, _, _, _, Readings)|_]) :- memberchk(r(og, _, _, lexicon), Readings), !.
leans_back(Words) :-
    member(word(_, _, _, _, _, Readings), Words),
    member(r(Stem, pron, _, lexicon), Readings),
    memberchk(Stem, [den, de, dem, disse, han, hun, hans, hennes, dens, deres]), !.
