:- encoding(utf8).
:- module(frame_making, [framed/4]).

:- use_module('../../net/schema', [column/4, searched/1]).
:- use_module('../../terms/lexicon', [measure/2, scale/3]).
:- use_module('../../terms/trees', [conjoined/2, parts//0, relation_to/3]).

/** <module> From the definition of a verb to its frame

The two sides of a definition share variables. Where a variable stands in the
meaning tells what kind of thing fills its slot.
*/

%!  framed(+Slots, +Definiens, -Roles, -Meaning) is semidet.
%   Slots are roles with variable(Name) for a link. Definiens is the tree of the right side.
%   Fails if a variable has no place in the meaning, or the meaning has one that is no slot.
framed(Slots, Definiens, Roles, Meaning) :-
    outline(Definiens, Topic, Parts0, Description, Meaning),
    foldl(linked(Topic), Slots, Roles0, Parts0, Parts),
    conjoined(Parts, Description),
    \+ sub_term(navn(_, _, variable), Meaning),
    labelled(Roles0, Roles).

%   outline(+Definiens, -Topic, -Parts, ?Rest, -Meaning): Rest is what will be left when the roles have taken theirs.
outline(påstand(er(Subject, Said)), Topic, Parts, Rest, says(Whose, Rest)) :-
    parts(Said, Parts),
    ( variable(Subject, Topic) -> Whose = role ; Topic = none, Whose = Subject ).
outline(hva(funnet(Phrase, Place)), Topic, [Place], Rest, asks(list, Rest)) :- variable(Phrase, Topic).
outline(hva(antall(_, Class)), none, Parts, Rest, asks(list, Rest)) :- parts(Class, Parts).
outline(hva(Phrase), Topic, [], Rest, asks(list, Rest)) :- variable(Phrase, Topic).
outline(hvor_mange(klasse(Topic), ting), Topic, [], Rest, asks(count, Rest)).
outline(total(sum, hva(Phrase)), Topic, [], Rest, asks(sum, Rest)) :- variable(Phrase, Topic).
outline(hvilke(ting, i(Phrase)), Topic, [], Rest, asks(contents, Rest)) :- variable(Phrase, Topic).

variable(navn(Name, _, variable), Name).

linked(Topic, optional(Slot), optional(Role), Parts0, Parts) :- !, linked(Topic, Slot, Role, Parts0, Parts).
linked(Topic, role(Place, Type, variable(Topic)), role(Place, Type, topic), Parts, Parts) :- !.
linked(_, role(Place, Type, variable(Name)), role(Place, Type, Link), Parts0, Parts) :- !,
    select(Part, Parts0, Parts),
    link(Part, Name, Link), !.
linked(_, Role, Role, Parts, Parts).

link(verdiav(Attribute, lik, verdi(time(variable(Name)))), Name, time(Attribute)).
link(verdiav(Attribute, Order, som(Phrase)), Name, compared(Attribute, Order)) :- variable(Phrase, Name).
link(verdiav(Attribute, Order, Phrase), Name, Link) :- variable(Phrase, Name), value_link(Attribute, Order, Link).
link(Part, Name, related(Relation)) :- relation_to(Relation, Phrase, Part), variable(Phrase, Name).

value_link(Attribute, Order, text(Attribute, Order)) :- ( Order \== lik ; Attribute == om ; searched(Attribute) ), !.
value_link(Attribute, _, time(Attribute)) :- column(_, Attribute, time, _), !.
value_link(Attribute, _, amount(Attribute)) :- ( measure(Attribute, _) ; scale(_, Attribute, _) ), !.
value_link(Attribute, _, value(Attribute)).

%   In "X tar Y plass", plass goes inside the amount: "mer plass enn", "hvor mye plass".
labelled([], []).
labelled([role(Place, any, amount(Attribute)), Next|Others], [role(Place, Label, amount(Attribute))|Roles]) :-
    label(Next, Label), !,
    labelled(Others, Roles).
labelled([Role|Others], [Role|Roles]) :- labelled(Others, Roles).

label(fixed([Word]), label(Word)).
label(optional(fixed([Word])), optional(label(Word))).
