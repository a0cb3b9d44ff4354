:- encoding(utf8).
:- module(en_naming_phrases, [subject//2, noun_phrase//2, number_of/2]).

:- use_module('../../../net/net', [member_of/3]).
:- use_module('../../../net/schema', [whole_source/1]).
:- use_module('../../../terms/lexicon', [mass_noun/1]).
:- use_module('../../../terms/trees', [conjoined/2, head_words/2, members/3, parts//0, ranks/1]).
:- use_module('../../common/speech/phrase_parts', [agreement/2, anything/1, enclosed//1, listed//4, numbered/3]).
:- use_module('../../common/speech/rephrasing',
              [among/3, merged/3, modified/1, open_last/2, plain_parts/2, several_phrases/1]).
:- use_module('../../common/speech/usage', [ordinary_name/1, substance/1]).
:- use_module(nominals, [definite_nominal//3, modifiers//4, nominal//3, relative//3]).
:- use_module(saying, [complement//3]).

/** <module> Saying a noun phrase: names, series and determiners
*/

%!  number_of(+Phrase, -Number) is det.
%   What the verb agrees with: sg, pl or `me`.
number_of(Phrase, Number) :-
    (   ( Phrase = denne(name(jeg, _)) ; Phrase == jeg ) -> Number = me
    ;   Phrase = antall(bare, lik(Only)) -> number_of(Only, Number)
    ;   Phrase == pronomen(de) -> Number = pl
    ;   Phrase = antall(Quantifier, Class), ( memberchk(Quantifier, [hver, denne(sg)]) ; is_mass(Class) )
    ->  Number = sg
    ;   agreement(Phrase, Number-_)
    ).

is_mass(Class) :- head_words(Class, [Noun|_]), ( mass_noun(Noun) ; substance(Noun) ), !.

%!  subject(+Phrase, +Next)// is semidet.
%!  noun_phrase(+Phrase, +Next)// is semidet.
subject(Phrase, Next) --> phrase_as(subject, Phrase, Next).
noun_phrase(Phrase, Next) --> phrase_as(object, Phrase, Next).

phrase_as(Case, Phrase, _) -->
    { pronoun(Phrase, Subject, Object) }, !,
    ( { Case == subject } -> [Subject] ; [Object] ).
phrase_as(_, denne(Thing), _) --> !, thing(Thing).
phrase_as(_, navn(_, Text, _), _) --> !, [text(Text)].
phrase_as(Case, Open, Next) --> { Open = sought(Name, _) ; Open = several(Name, _) }, !, phrase_as(Case, Name, Next).
phrase_as(Case, funnet(Name, Place), Next) --> !, phrase_as(Case, Name, end), complement(Place, sg, Next).
phrase_as(Case, en(Class, Name), Next) --> !,
    (   { Class = klasse(Noun), Name = denne(name(Key, _)), numbered(Key, Noun, Number) }
    ->  [noun(Noun, 'ubest-sing'), Number]
    ;   ( { Name = denne(the(_, _)) } -> [] ; quantified(den(sg), Class, end) ),
        phrase_as(Case, Name, Next)
    ).
phrase_as(_, antall(Quantifier, Description), Next) --> !,
    (   { Next == modifier ; Next == phrase, modified(antall(Quantifier, Description)) }
    ->  enclosed(quantified(Quantifier, Description, end))
    ;   quantified(Quantifier, Description, Next)
    ->  []
    ;   { Next == verb_phrase }, enclosed(quantified(Quantifier, Description, end))
    ).
phrase_as(Case, Series, Next) -->
    { Series =.. [Kind, Left, Right],
      memberchk(Kind-Inner-Conjunction-Opening, [og-og-and-both, både-og-and-both, eller-eller-or-either]),
      members([Inner], Left, Firsts), members([Inner], Right, Lasts),
      append(Firsts, Lasts, Members0),
      open_last(Members0, Members)
    },
    ( { Kind == både ; Members = [First|_], ( modified(First) ; several_phrases(First) ) } -> [Opening] ; [] ),
    listed(series_member(Case), Members, Conjunction, phrase-Next).

series_member(Case, Phrase, Next) -->
    ( { several_phrases(Phrase) } -> enclosed(phrase_as(Case, Phrase, end)) ; phrase_as(Case, Phrase, Next) ).

pronoun(jeg, 'I', me).
pronoun(denne(name(jeg, _)), 'I', me).
pronoun(pronomen(Stem), Subject, Object) :-
    memberchk(Stem-Subject-Object, [han-he-him, hun-she-her, den-it-it, de-they-them, sin-it-itself, her-here-here,
                                    der-there-there]).

thing(the(Source, _)) --> { whole_source(Source) }, !, [the, noun(Source, 'ubest-sing')].
thing(the(Source, Key)) --> { integer(Key) }, !, [noun(Source, 'ubest-sing'), value(Key)].
thing(the(Source, Key)) --> [the, noun(Source, 'ubest-sing'), text(Key)].
thing(name(Key, _)) --> { numbered(Key, Noun, Number), member_of(Key, Noun, _) }, !, [noun(Noun, 'ubest-sing'), Number].
thing(name(Key, Text)) --> ( { ordinary_name(Key) } -> [ordinary(Text)] ; [name(Text)] ).

%   Fails if a relative clause would take in the verb phrase that follows.
quantified(Quantifier, Description, Next) -->
    { parts(Description, Parts),
      ( Parts = [lik(Among)], memberchk(Quantifier, [bare, den(_)]) -> Others = [] ; among(Parts, Among, Others) )
    }, !,
    partitive(Quantifier, Among, Others, Next).
quantified(Quantifier, Description, Next) -->
    { plain_parts(Description, Parts0), select(Head, Parts0, Parts), anything(Head) }, !,
    (   { memberchk(Quantifier-Word, [alle-everything, noen-something, ingen-nothing]) }
    ->  [Word], modifiers(Parts, none, sg, Next)
    ;   { conjoined(Parts, Rest) }, quantified(Quantifier, Rest, Next)
    ).
quantified(andre, ting, _) --> !, [others].
quantified(Quantifier, Description, Next) -->
    { plain_parts(Description, Parts),
      ( memberchk(Quantifier, [hver, denne(sg)]) -> Number = sg ; agreement(antall(Quantifier, ting), Number-_) )
    },
    (   { Quantifier = den(_) } -> definite_nominal(Parts, Number, Next)
    ;   { Quantifier == alle_de } -> [all], definite_nominal(Parts, pl, Next)
    ;   { memberchk(Quantifier, [en, ubest(_)]), ( Number == pl ; is_mass(Description) ) }
    ->  nominal(Parts, Number, Next)
    ;   ( { Quantifier = nøyaktig(_), ranks(Description) } -> [exactly] ; [] ),
        determiner(Quantifier), nominal(Parts, Number, Next)
    ).

%   "some of the files", "only Ann"
partitive(Quantifier, Among, Others, Next) -->
    { Quantifier = den(Number) ; Quantifier = ubest(Number) }, !,
    (   { Quantifier = den(_), Others == [] } -> noun_phrase(Among, Next)
    ;   { Quantifier = den(_), merged(Among, Others, Description) } -> quantified(Quantifier, Description, Next)
    ;   { conjoined([lik(Among)|Others], All), plain_parts(All, Parts) },
        ( { Quantifier = den(_) } -> definite_nominal(Parts, Number, Next) ; nominal(Parts, Number, Next) )
    ).
partitive(Quantifier, Among, Others, Next) -->
    (   { Quantifier == bare } -> [only]
    ;   { memberchk(Quantifier-Word, [ingen-none, en-one, alle_de-all]) } -> [Word, of]
    ;   determiner(Quantifier), [of]
    ),
    (   { Others == [] } -> noun_phrase(Among, Next)
    ;   { merged(Among, Others, Description) } -> quantified(den(pl), Description, Next)
    ;   noun_phrase(Among, modifier), relative(Others, pl, Next)
    ).

determiner(Quantifier) -->
    { memberchk(Quantifier-Words,
                [ en-[a], ubest(sg)-[a], alle-[all], ikke_alle-[not, all], noen-[some], ingen-[no], bare-[only],
                  hver-[each], andre-[other], denne(sg)-[this], denne(pl)-[these], nøyaktig(Count)-[exactly(Count)],
                  minst(Count)-[at, least, count(Count)], høyst(Count)-[at, most, count(Count)],
                  mellom(Least, Most)-[between, value(Least), and, value(Most)]
                ])
    },
    Words.
