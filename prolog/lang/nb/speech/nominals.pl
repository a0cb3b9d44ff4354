:- encoding(utf8).
:- module(nb_nominals, [nominal//3, definite_nominal//3, modifiers//3, relative//3]).

:- use_module('../../../net/taxonomy', [attribute/1]).
:- use_module('../../../terms/lexicon', [mark/3]).
:- use_module('../../../terms/trees', [conjoined/2, members/3, parts//0]).
:- use_module('../../common/speech/chains', [chain/2, gap/5]).
:- use_module('../../common/speech/phrase_parts',
              [divided/5, enclosed//1, listed//4, named_place/1, noun_of/2, short/2]).
:- use_module('../../common/speech/rephrasing', [open_last/2, several_phrases/1]).
:- use_module('../../common/speech/usage', [adjective_for/3, participle/1]).
:- use_module(comparing, [latest//1, sorted//1]).
:- use_module(naming_phrases, [noun_phrase//2, subject//2]).
:- use_module(saying, [complement//3, complements//4, verb_phrases//4]).

/** <module> Saying a noun with all that describes it

The order is fixed, so that each part can only be read as the noun's own:

    de tre største | tomme | pdf-filene | til Ola | i mappen X | med ... | som ...
*/

%!  nominal(+Parts, +Number, +Next)// is semidet.
%!  definite_nominal(+Parts, +Number, +Next)// is semidet.
nominal(Parts0, Number, Next) -->                               % "en katt som jeg har", not "en katt min"
    { Me = denne(name(jeg, _)), select(detil(Noun, Me), Parts0, klasse(Noun), Parts) }, !,
    nominal([has_av(Me)|Parts], Number, Next).
nominal(Parts, Number, Next) -->
    { divided(Parts, bare, Adjectives, Head, Others) },
    kernel(Adjectives, Head, Number, bare),
    after_noun(Head, Others, Number, Next).

definite_nominal(Parts0, Number, Next) -->
    { counted(Parts0, Count, Parts), divided(Parts, definite, Adjectives, Head, Others), noun_of(Head, Noun) },
    (   { Head = detil(_, antall(den(Whose), klasse(Owner))), Others \== [] }      % "elevenes bøker som ..."
    ->  { memberchk(Whose-Form, [sg-'best-sing-gen', pl-'best-pl-gen']) },
        [noun(Owner, Form)], Count,
        kernel(Adjectives, klasse(Noun), Number, owned),
        modifiers(Others, Number-Noun, Next)
    ;   (   { Adjectives-Count == []-[], Head \== none } -> [article(Number, Noun)]
        ;   { Number == sg } -> [agreeing(den, Noun)]
        ;   [de]
        ),
        Count,
        kernel(Adjectives, Head, Number, definite),
        after_noun(Head, Others, Number, Next)
    ).

%   The 3 of "de tre største" belongs with the article.
counted(Parts0, [count(Count, none)], Parts) :-
    select(topp(Direction, Count, Measure), Parts0, topp(Direction, 1, Measure), Parts),
    integer(Count), Count > 1, !.
counted(Parts, [], Parts).

kernel([], eller(Left, Right), Number, Form) --> !,
    { members([eller], eller(Left, Right), Kernels) },
    listed(one_kernel(Number-Form), Kernels, eller, end-end).
kernel(Adjectives, Head, Number, Form) -->
    { noun_of(Head, Noun),
      ( Form == definite -> Kind = best ; Kind = ubest ),
      memberchk(Number-Ending, [sg-sing, pl-pl]),
      atomic_list_concat([Kind, Ending], -, Inflection)
    },
    foldl(adjective(Number-Form, Noun), Adjectives),
    noun(Head, Inflection).

adjective(Form, Noun, egenskap(Adjective)) -->
    (   { Form == sg-bare } -> [agreeing(Adjective, Noun)]
    ;   { Form = sg-_, Adjective == liten } -> [lille]
    ;   [adjective(Adjective, pl)]
    ).
adjective(_, _, topp(Direction, Rank, Attribute)) -->
    ( { Rank == nest } -> [nest] ; [] ),
    (   { adjective_for(Attribute, Direction, Adjective) }
    ->  [adjective(Adjective, 'best-sup')]
    ;   latest(Direction), [adjective(Attribute, pl)]
    ).

noun(none, _) --> [].
noun(klasse(Noun), Inflection) --> [noun(Noun, Inflection)].
noun(detil(Noun, _), Inflection) --> [noun(Noun, Inflection)].
noun(slag(First, Noun), Inflection) --> [compound(First, Noun, Inflection)].

one_kernel(Number-Form, Kernel, _) -->
    { parts(Kernel, Parts), divided(Parts, Form, Adjectives, Head, []) },
    kernel(Adjectives, Head, Number, Form).

after_noun(Head, Others, Number, Next) -->
    { noun_of(Head, Noun), ( Others == [] -> AfterOwner = Next ; AfterOwner = modifier ) },
    (   { Head = detil(_, denne(name(jeg, _))) }
    ->  ( { Number == pl } -> [mine] ; [agreeing(min, Noun)] )
    ;   { Head = detil(_, Owner), owner_preposition(Noun, Preposition) }
    ->  [Preposition], noun_phrase(Owner, AfterOwner)
    ;   []
    ),
    modifiers(Others, Number-Noun, Next).

%!  modifiers(+Parts, +Agreement, +Next)// is semidet.
%   After an attribute, "i" would give its owner.
modifiers(Parts0, Agreement, Next) -->
    { Order = topp(_, alle, _), selectchk(Order, Parts0, Parts) }, !,
    (   { sub_term(Noun, Parts), compound(Noun), ( Noun = klasse(_) ; Noun = antall(_, _) ) }
    ->  sorted(Order), modifiers(Parts, Agreement, Next)
    ;   modifiers(Parts, Agreement, end), sorted(Order)
    ).
modifiers(Parts, Number-Noun, Next) -->
    { attribute(Noun) -> Places = [], Others = Parts ; partition(named_place, Parts, Places, Others) },
    foldl(place, Places),
    (   { Others = [Only], \+ attribute(Noun), short(Only, Next) }
    ->  complement(Only, Number-Noun, Next)
    ;   { Next \== predicate, Others = [ikke(har(antall(ubest(Counted), klasse(Lacked))))], \+ participle(Lacked) }
    ->  [uten], noun_phrase(antall(ubest(Counted), klasse(Lacked)), Next)
    ;   { Next \== predicate, open_last(Others, Ordered), chain(Ordered, har) }
    ->  [med], complements(Ordered, og, Number-Noun, Next)
    ;   relative(Others, Number-Noun, Next)
    ).

place(Place) --> complement(Place, sg-none, modifier).

%!  relative(+Parts, +Agreement, +Next)// is semidet.
%   "som er røde, og som Ida har". Fails if a verb phrase follows, since it would be read as part of the clause.
relative([], _, _) --> !.
relative(Parts, Agreement, Next) -->
    { Next \== verb_phrase,
      partition(object_gap, Parts, Gaps, Others),
      conjoined(Others, Said),
      ( Others == [] -> Clauses = Gaps ; append(Gaps, [said(Said)], Clauses) )
    },
    listed(relative_clause(Agreement), Clauses, og, end-end),
    ( { memberchk(Next, [verb, predicate]) } -> [','] ; [] ).

object_gap(Part) :- gap(Part, _, _, _, _).

relative_clause(Agreement, said(Said), _) --> !, [som], verb_phrases(Said, Agreement, relative, end).
relative_clause(_, Gap, _) -->
    { gap(Gap, Adverbs, Verb, Subject, Tail) },
    [som],
    ( { several_phrases(Subject) } -> enclosed(subject(Subject, end)) ; subject(Subject, verb) ),
    Adverbs, [Verb], Tail.

%   "prisen på boken", but "forfatteren til boken".
owner_preposition(Noun, Preposition) :-
    (   mark(Noun, preposisjon, Own), attribute(Noun)
    ->  Preposition = Own
    ;   Preposition = til
    ).
