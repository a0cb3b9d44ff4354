:- encoding(utf8).
:- module(owning, [checked_owning//4]).

:- use_module('../net/net', [label/1, link/5, member_of/3, subclass/3, told/3, word/2]).
:- use_module('../net/relevance', [sort_sources/2, taught_sorts/1]).
:- use_module('../net/schema',
              [column/4, file_source/1, folder_source/1, role/3, source/1, trait/2, tree_source/1, volume_source/1]).
:- use_module('../net/taxonomy', [attribute/1, many_valued/1]).
:- use_module('../terms/lexicon', [mark/3, measure/2, scale/3]).
:- use_module('../terms/trees', [conjoined/2, head_words/2, parts//0]).
:- use_module(actions, [made_by/3]).
:- use_module(attributes, [as_value/3, attribute_type/3, value_sorts/1]).
:- use_module(comparisons, [attribute_for/5]).
:- use_module(descriptions, [checked//4, installed/1, relevant//5]).
:- use_module(machines, [room_owner/4, run_by/4]).
:- use_module(naming, [full_name/3, taught_name/2]).
:- use_module(phrases, [checked_phrase//5]).
:- use_module(possession, [can_be_had//3, can_have//4, had_from/2, holds_class/2]).

/** <module> The meaning check of "har X" and "X sin"
*/

%!  checked_owning(+Description0, +Sorts, +Context, -Description)// is nondet.
checked_owning(har(antall(_, både(klasse(Attribute), Said))), Sorts, In, Description) -->  % "en vekt som er over 3 kg"
    { Said = verdiav(_, _, _), value_sorts([Attribute]) ; attribute_type(Attribute, Sorts, text) ; Attribute == navn },
    { as_value(Said, Attribute, Having) }, !,
    checked(Having, Sorts, In, Description).
checked_owning(har(antall(Quantifier, Said)), Sorts, In, Description) -->  % "har setgid" is to be setgid
    { In = in(asks, _), \+ taught_sorts(Sorts), memberchk(Quantifier, [ubest(_), den(sg), en]),
      parts(Said, [First|Parts]), ( First = egenskap(Mark), head_words(Said, []) ; First = klasse(Mark) ),
      mark(Mark, merke, _)
    }, !,
    { conjoined([egenskap(Mark)|Parts], Marked) },
    checked(Marked, Sorts, In, Description).
checked_owning(har(antall(Quantifier, eller(Left, Right))), Sorts, In, Description) -->  % "setuid eller setgid"
    { Left =.. [_, Mark], atom(Mark), mark(Mark, merke, _), \+ taught_sorts(Sorts) }, !,
    checked(eller(har(antall(Quantifier, Left)), har(antall(Quantifier, Right))), Sorts, In, Description).
checked_owning(har(antall(Quantifier, egenskap(_))), Sorts, in(asks, _), ting) -->  % "har skjulte"
    { memberchk(Quantifier, [ubest(_), den(pl)]), \+ taught_sorts(Sorts) }, !,
    [problem(unsupported)].
checked_owning(har(antall(Count, klasse(Link))), Sorts, In, Description) -->    % a file's "2 lenker" are hard
    { In = in(asks, _), compound(Count), arg(1, Count, Number), integer(Number), tree_source(Link),
      file_source(File), sort_sources(Sorts, [File]), Link \== File, \+ folder_source(Link), role(File, links, Links)
    }, !,
    checked(har(antall(Count, klasse(Links))), Sorts, In, Description).
checked_owning(har(antall(Some, klasse(Links))), Sorts, In, Description) -->  % beside the name that it was given
    { role(_, links, Links), memberchk(Some, [noen, ubest(pl)]), In = in(asks, _) }, !,
    checked(har(antall(minst(2), klasse(Links))), Sorts, In, Description).
checked_owning(har(en(klasse(Class), Name)), Sorts, In, Description) -->  % "Hvilke maskiner kjører sshd?"
    { In = in(asks, _), sort_sources(Sorts, [Machine]), run_by(Machine, Class, Name, Said) }, !,
    checked(Said, Sorts, In, Description).
checked_owning(har(navn(_, _, number)), _, in(tells, _), ting) --> !, [problem(unlearnable)].      % "har 7" has no noun
checked_owning(har(Phrase0), Sorts, In, har(Phrase)) -->
    { had_from(Sorts, Wanted) },
    checked_phrase(Phrase0, Wanted, In, Phrase, Had),
    { declares_attribute(Phrase, In) -> Kind = attribute ; Kind = class },
    can_have(Sorts, Had, Kind, In).
checked_owning(Owned, Sorts, in(asks, _), Description) -->  % "bøker av Hamsun"
    { ( Owned = has_av(Name), Own = ting ; Owned = detil(Noun, Name), Own = klasse(Noun) ),
      Name = navn(_, _, _), ( taught_name(Name, Maker) ; full_name(Name, _, Maker) ),
      made_by(denne(Maker), Sorts, Action)
    }, !,
    { conjoined([Own, Action], Description) }.
checked_owning(has_av(Phrase0), Sorts, In, has_av(Phrase)) -->
    checked_phrase(Phrase0, owner, In, Phrase, Owner),
    can_be_had(Owner, Sorts, In),
    ( { In = in(asks, _), only_had(Phrase) } -> [strain] ; [] ).
checked_owning(detil(navn, antall(_, Text)), _, In, Description) -->  % "Hva heter prosessoren?"
    { In = in(asks, _), head_words(Text, [Attribute]), column(_, Attribute, text, _), \+ source(Attribute),
      \+ member_of(_, Attribute, _), \+ column(_, Attribute, ref(_), _)
    }, !,
    checked_phrase(antall(den(sg), Text), any, In, antall(_, Description), _).
checked_owning(detil(navn, antall(Quantifier, Amount)), _, in(asks, _), detil(navn, antall(Quantifier, Amount))) -->
    { head_words(Amount, [Attribute]), column(_, Attribute, number(_), _), \+ member_of(_, Attribute, _),
      \+ source(Attribute)
    }, !,
    [problem(unsupported)].                                             % a number has no name
checked_owning(detil(Vague, Phrase0), Sorts, In, detil(Noun, Phrase)) -->
    { owner_of(Vague, Wanted) },
    checked_phrase(Phrase0, Wanted, In, Named, Its),
    (   { In = in(asks, _), \+ volume_source(Vague), room_owner(Vague, Named, Its, Disk) }
    ->  checked_phrase(Disk, any, In, Phrase, Owner)
    ;   { Phrase = Named, Owner = Its }
    ),
    { attribute_for(Vague, value, Owner, Noun, _) },
    ( { Noun == selv ; of_another_sort(Noun, Owner, Sorts) } -> [problem(unsupported)] ; [] ),
    ( { In \= in(asks, _), Phrase = antall(ubest(sg), klasse(Role)), label(Role) } -> [problem(unlearnable)] ; [] ),
    (   { member(Whole, Owner), holds_class(Whole, Noun) }
    ->  []
    ;   { ( word(Noun, klasse), \+ attribute(Noun) ; many_valued(Noun) ) -> Declared = class(Noun)
        ; Declared = attribute(Noun)
        },
        relevant(har, Noun, Declared, Owner, In)
    ).

%   A folder stands for its volume only where no folder could be meant: "ledig plass i dokumenter".
owner_of(Attribute, Wanted) :-
    (   volume_source(Volume), column(Volume, Attribute, _, _), \+ ( tree_source(Tree), column(Tree, Attribute, _, _) )
    ->  Wanted = prefer([Volume])
    ;   setof(Source, Type^Cost^column(Source, Attribute, Type, Cost), Sources),
        forall(member(Source, Sources), ( installed(Source) ; trait(Source, default(every)) ))
    ->  Wanted = prefer(Sources)
    ;   Wanted = owner
    ).

%   "Hvilket middel har ibuprofen?" does not ask what ibuprofen has.
only_had(denne(name(Key, _))) :- \+ link(Key, _, _, _, _), \+ told(Key, _, _), once(link(_, _, _, Key, _)).

%   No pakke is the eier of a file.
of_another_sort(Noun, Owner, Sorts) :-
    attribute_type(Noun, Owner, Type),
    include(source, Sorts, [First|Rest]),
    ( Type = ref(Source) -> \+ memberchk(Source, [First|Rest]) ; Type == text, \+ memberchk(Noun, [First|Rest]) ).

%   "har farge", and "Alle land har en hovedstad", give each thing one value. "Ola har en hund" does not.
declares_attribute(antall(ubest(sg), klasse(Noun)), _) :- \+ subclass(_, Noun, _).
declares_attribute(antall(en, klasse(Noun)), In) :-
    (   ( measure(Noun, _) ; scale(_, Noun, _) )
    ;   In = in(declares, antall(Quantifier, _)), memberchk(Quantifier, [alle, en, ubest(_)]), \+ word(Noun, klasse)
    ), !.
