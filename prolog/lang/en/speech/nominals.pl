:- encoding(utf8).
:- module(en_nominals, [nominal//3, definite_nominal//3, modifiers//4, relative//3]).

:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/lexicon', [mass_noun/1]).
:- use_module('../../../terms/trees', [conjoined/2, members/3, parts//0]).
:- use_module('../../common/speech/arranging', [winners/3]).
:- use_module('../../common/speech/chains', [chain/2, gap/5]).
:- use_module('../../common/speech/phrase_parts', [divided/5, listed//4, named_place/1, noun_of/2, short/2]).
:- use_module('../../common/speech/rephrasing', [open_last/2]).
:- use_module('../../common/speech/usage', [participle/1]).
:- use_module(comparing, [sorted//1, superlative//3]).
:- use_module(naming_phrases, [noun_phrase//2]).
:- use_module(saying, [complement//3, complements//4, gapped//3, verb_phrases//3]).

/** <module> Saying a noun with all that describes it

The order is fixed, so that each part can only be read as the noun's own:

    the three largest | empty | pdf files | of Ann | in the folder X | with ... | that ...
*/

%!  nominal(+Parts, +Number, +Next)// is semidet.
%!  definite_nominal(+Parts, +Number, +Next)// is semidet.
nominal(Parts0, Number, Next) -->                               % "a cat that I have"
    { Me = denne(name(jeg, _)), select(detil(Noun, Me), Parts0, klasse(Noun), Parts) }, !,
    nominal([has_av(Me)|Parts], Number, Next).
nominal(Parts, Number, Next) -->
    { divided(Parts, bare, Adjectives, Head, Others) },
    kernel(Adjectives, Head, Number),
    after_noun(Head, Others, Number, Next).

definite_nominal(Parts0, Number, Next) -->
    { winners(Parts0, Count, Parts), divided(Parts, definite, Adjectives, Head0, Others) },
    (   { Head0 = detil(Noun, Owner), determiner(Owner, Others, Words) }
    ->  Words, { Head = klasse(Noun) }
    ;   [the], { Head = Head0 }
    ),
    ( { integer(Count), Count > 1 } -> [count(Count)] ; [] ),
    kernel(Adjectives, Head, Number),
    after_noun(Head, Others, Number, Next).

%   An owner that stands before the noun leaves what follows to it: "the pupils' books that ...".
determiner(Owner, _, [Word]) :-
    memberchk(Owner-Word, [denne(name(jeg, _))-my, jeg-my, pronomen(han)-his, pronomen(hun)-her, pronomen(den)-its,
                           pronomen(de)-their]).
determiner(antall(den(Number), klasse(Owner)), [_|_], [the, noun(Owner, Form)]) :-
    memberchk(Number-Form, [sg-'ubest-sing-gen', pl-'ubest-pl-gen']).

kernel([], eller(Left, Right), Number) --> !,
    { members([eller], eller(Left, Right), Kernels) },
    listed(one_kernel(Number), Kernels, or, end-end).
kernel(Adjectives, Head, Number) -->
    { noun_of(Head, Noun), ( ( Number == sg ; mass_noun(Noun) ) -> Form = 'ubest-sing' ; Form = 'ubest-pl' ) },
    foldl(adjective, Adjectives),
    ( { Head = slag(First, _) } -> [compound(First, Noun, Form)] ; { Noun == none } -> [noun(ting, Form)]
    ; [noun(Noun, Form)]
    ).

one_kernel(Number, Kernel, _) -->
    { parts(Kernel, Parts), divided(Parts, bare, Adjectives, Head, []) },
    kernel(Adjectives, Head, Number).

adjective(egenskap(Adjective)) --> [adjective(Adjective, pos)].
adjective(topp(Direction, Rank, Measure)) --> superlative(Direction, Rank, Measure).

after_noun(Head, Others, Number, Next) -->
    { noun_of(Head, Noun), ( Others == [] -> AfterOwner = Next ; AfterOwner = modifier ) },
    ( { Head = detil(_, Owner) } -> [of], noun_phrase(Owner, AfterOwner) ; [] ),
    { mass_noun(Noun) -> Agreeing = sg ; Agreeing = Number },
    modifiers(Others, Noun, Agreeing, Next).

%!  modifiers(+Parts, +Noun, +Number, +Next)// is semidet.
%   After an attribute, "in" would give its owner.
modifiers(Parts0, Noun, Number, Next) -->
    { Order = topp(_, alle, _), selectchk(Order, Parts0, Parts) }, !,
    (   { sub_term(Inner, Parts), compound(Inner), ( Inner = klasse(_) ; Inner = antall(_, _) ) }
    ->  sorted(Order), [','], modifiers(Parts, Noun, Number, Next)
    ;   modifiers(Parts, Noun, Number, end), sorted(Order)
    ).
modifiers(Parts0, Noun, Number, Next) -->
    { select(Rider, Parts0, Parts), ( Rider = utenom(_) ; Rider = per(_) ) }, !,
    modifiers(Parts, Noun, Number, end), [','], complement(Rider, Number, Next).
modifiers(Parts, Noun, Number, Next) -->
    { attribute(Noun) -> Places = [], Others = Parts ; partition(named_place, Parts, Places, Others) },
    foldl(place, Places),
    (   { Others = [Only], \+ attribute(Noun), short(Only, Next) }
    ->  complement(Only, Number, Next)
    ;   { Next \== predicate, Others = [ikke(har(antall(ubest(Counted), klasse(Lacked))))], \+ participle(Lacked) }
    ->  [without], noun_phrase(antall(ubest(Counted), klasse(Lacked)), Next)
    ;   { Next \== predicate, open_last(Others, Ordered), chain(Ordered, har) }
    ->  [with], complements(Ordered, and, Number, Next)
    ;   relative(Others, Number, Next)
    ).

place(Place) --> complement(Place, sg, modifier).

%!  relative(+Parts, +Number, +Next)// is semidet.
%   "that Ann has and that are red". Fails if a verb phrase follows, since it would be read as part of the clause.
relative([], _, _) --> !.
relative(Parts, Number, Next) -->
    { Next \== verb_phrase,
      partition(object_gap, Parts, Gaps, Others),
      conjoined(Others, Said),
      ( Others == [] -> Clauses = Gaps ; append(Gaps, [said(Said)], Clauses) )
    },
    { Next == predicate, Others \== [] -> Comma = [','] ; Comma = [] },      % "Is the cat that is soft, hungry?"
    listed(relative_clause(Number), Clauses, and, end-end),
    Comma.

object_gap(Part) :- gap(Part, _, _, _, _).

relative_clause(Number, said(Said), _) --> !, [that], verb_phrases(Said, Number, end).
relative_clause(_, Gap, _) --> [that], gapped(straight, Gap, verb).
