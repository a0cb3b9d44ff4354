:- encoding(utf8).
:- module(tree_forms, [is_tree/1]).

:- use_module(values, [is_value/1]).

/** <module> What a semantic tree may hold

This file is the definition: a clause for each kind of node. The names are
Amble's, with more in the same spirit. Nodes marked "open" stand for something
that the meaning check has yet to find, and are gone when it has passed.
*/

%!  is_tree(@Tree) is semidet.
is_tree(Tree) :- nonvar(Tree), once(sentence(Tree)).

sentence(påstand(Clause)) :- clause_form(Clause).
sentence(rettet(Clause)) :- clause_form(Clause).                        % "Nei, ...": it replaces what it contradicts
sentence(hvis(Condition, Consequence)) :- clause_form(Condition), clause_form(Consequence).
sentence(likeverdig(One, Other)) :- clause_form(One), clause_form(Other).
sentence(betyr(_Wording, Frames)) :- is_list(Frames).                   % the definition of a verb
sentence(fortalt(Classes)) :- maplist(atom, Classes).                   % "Alt om land er fortalt"
sentence(glem(Tree)) :- is_tree(Tree).                                  % a statement, or om(Topic)
sentence(spørsmål(Clause)) :- clause_form(Clause).
sentence(hvilke(Class, Said)) :- asked(Class, Said).
sentence(hvor_mange(Class, Said)) :- asked(Class, Said).
sentence(hvor_mye(Class, Said)) :- asked(Class, Said).                  % open
sentence(hva(Phrase)) :- noun_phrase(Phrase).
sentence(hva_er(Class)) :- description(Class).
sentence(hvor(Phrase)) :- noun_phrase(Phrase).
sentence(total(Kind, Question)) :- total_kind(Kind), is_tree(Question).
sentence(for_hver(Class, How, Phrase)) :-                              % how many each has, or has in it
    description(Class), memberchk(How, [har, i]), noun_phrase(Phrase).
sentence(gruppert(Attribute, Class, Amount, Rank)) :-                   % "antall filer per type"
    atom(Attribute), description(Class),
    ( Amount == antall ; Amount = sum(Summed), measure_form(Summed) ),
    ( Rank == alle ; Rank = topp(_, Count), integer(Count) ).
sentence(per_hver(Question)) :- is_tree(Question).                      % asked of each that its "hver" speaks of
sentence(i_takt(Unit, Question)) :- atom(Unit), is_tree(Question).      % "... i måneden?"
sentence(i_enhet(Unit, Question)) :- atom(Unit), is_tree(Question).     % "Hvor mange gram ...?"
sentence(andel(Class, Said)) :- asked(Class, Said).
sentence(på_maskin(Machine, Question)) :- noun_phrase(Machine), is_tree(Question).      % open
sentence(forskjell(Direction, Measure, First, Second)) :-
    memberchk(Direction, [opp, ned]), measure_form(Measure), noun_phrase(First), noun_phrase(Second).
sentence(hvorfor).
sentence(emner).                                                        % "Hva kan jeg spørre om?"
sentence(om(klasse(Noun))) :- atom(Noun).                               % "Hva vet du om katter?"
sentence(om(hva(Phrase))) :- noun_phrase(Phrase).
sentence(om(navn(Key, Text, Style))) :- noun_phrase(navn(Key, Text, Style)).
sentence(samme(Left, Right)) :- term(Left), term(Right).
sentence(jeg_er(Phrase)) :- noun_phrase(Phrase).
sentence(kan(Class, Said)) :- atom(Class), description(Said).
sentence(og_med(np(Phrase))) :- noun_phrase(Phrase).                    % open: "Og Emil?"
sentence(og_med(bare(Description))) :- description(Description).        % open: "Bare de tomme"
sentence(og_med(samme_sted(Class))) :- description(Class).              % open: "Hvor mange mapper?"
sentence(og_med(Description)) :- description(Description).              % open: "Og i går?"
sentence(choice(Trees)) :- maplist(is_tree, Trees).

clause_form(er(Subject, Said)) :- noun_phrase(Subject), description(Said).
clause_form(Series) :- joined(clause_form, Series).

asked(utelatt, Said) :- description(Said).                              % open: "Hvilke er tomme?"
asked(Class, Said) :- description(Class), description(Said).

term(Term) :- ( description(Term) ; noun_phrase(Term) ).

total_kind(sum).
total_kind(snitt).

:- meta_predicate joined(1, +).
joined(Form, Series) :-
    compound(Series),
    Series =.. [Conjunction, Left, Right],
    memberchk(Conjunction, [og, både, eller]),
    once(call(Form, Left)), once(call(Form, Right)).

noun_phrase(Phrase) :- nonvar(Phrase), once(phrase_form(Phrase)).

phrase_form(denne(Thing)) :- thing(Thing).
phrase_form(antall(Quantifier, Description)) :- quantifier(Quantifier), description(Description).
phrase_form(en(Class, Phrase)) :- description(Class), noun_phrase(Phrase).      % "boka Pan"
phrase_form(navn(Key, Text, _Style)) :- atomic(Key), atomic(Text).              % open
phrase_form(funnet(Name, Place)) :- noun_phrase(Name), description(Place).      % open: "notater.txt i brev"
phrase_form(sought(Name, Sources)) :- noun_phrase(Name), is_list(Sources).      % open: a search that is put off
phrase_form(several(Name, Things)) :- noun_phrase(Name), maplist(thing, Things).        % open
phrase_form(pronomen(Pronoun)) :- atom(Pronoun).                                % open
phrase_form(jeg).                                                               % open
phrase_form(Series) :- joined(noun_phrase, Series).

thing(name(Key, Text)) :- atom(Key), atom(Text).
thing(the(Source, Key)) :- atom(Source), atomic(Key).

quantifier(Quantifier) :- memberchk(Quantifier, [alle, alle_de, ikke_alle, noen, ingen, bare, en, andre]).
quantifier(hver).
quantifier(ubest(_Number)).
quantifier(den(_Number)).
quantifier(denne(_Number)).
quantifier(minst(Count)) :- integer(Count).
quantifier(høyst(Count)) :- integer(Count).
quantifier(nøyaktig(Count)) :- integer(Count).
quantifier(mellom(Least, Most)) :- integer(Least), integer(Most).

description(Description) :- nonvar(Description), once(description_form(Description)).

description_form(ting).
description_form(hvem).
description_form(klasse(Noun)) :- atom(Noun).
description_form(egenskap(Adjective)) :- atom(Adjective).
description_form(partisipp(Adjective, Verb)) :- atom(Adjective), atom(Verb).
description_form(vidt(Plain, Longer)) :- description_form(Plain), description_form(Longer).     % or said with more
description_form(slag(First, Noun)) :- atom(First), atom(Noun).                 % open: "pdf-fil"
description_form(part(Owner, Noun)) :- atom(Owner), atom(Noun).                 % open: "filstørrelse"
description_form(total(Kind, Of)) :- total_kind(Kind), ( atom(Of) ; description(Of) ).  % open: "snittlønn"
description_form(både(Left, Right)) :- description(Left), description(Right).
description_form(eller(Left, Right)) :- description(Left), description(Right).
description_form(ikke(Description)) :- description(Description).
description_form(også(Description)) :- description(Description).
description_form(per(Attribute)) :- atom(Attribute).                            % open
description_form(måte(How)) :- manner(How).
description_form(utenom(Phrase)) :- noun_phrase(Phrase).                        % open
description_form(lik(Phrase)) :- noun_phrase(Phrase).
description_form(har(Phrase)) :- noun_phrase(Phrase).
description_form(has_av(Phrase)) :- noun_phrase(Phrase).
description_form(detil(Attribute, Owner)) :- measure_form(Attribute), noun_phrase(Owner).
description_form(i(Place)) :- noun_phrase(Place).
description_form(på(Place)) :- noun_phrase(Place).
description_form(direkte_i(Place)) :- noun_phrase(Place).
description_form(rommer(Phrase)) :- noun_phrase(Phrase).
description_form(relasjon(Words, Phrase)) :- atom(Words), noun_phrase(Phrase).          % "gift med Kari"
description_form(relasjon_fra(Words, Phrase)) :- atom(Words), noun_phrase(Phrase).      % "som Kari er gift med"
description_form(gjør(verb(Stem, Tense), Focus, Slots)) :-                      % it fills the slot Focus of a verb
    atom(Stem), memberchk(Tense, [pres, imperf, perf, futurum]), ground(Focus), maplist(slot, Slots).
description_form(verdiav(Measure, Order, Standard)) :- measure_form(Measure), order(Order), standard(Standard).
description_form(topp(Direction, Rank, Measure)) :-
    memberchk(Direction, [opp, ned]),
    ( integer(Rank) ; Rank == nest ; Rank == alle ),
    measure_form(Measure).

manner(How) :- memberchk(How, [follow, same_disk, details]).
manner(How) :- memberchk(How, [alphabetical, reversed, falling, rising, shallow, deep, in_percent]).    % open
manner(column(Attribute)) :- measure_form(Attribute).

slot(ledd(Name, Filler)) :- ground(Name), once(filler(Filler)).

filler(Phrase) :- noun_phrase(Phrase).
filler(ja).                                                             % the word alone: "ut", "seg", "fort"
filler(målt(Class, Order, Standard)) :- description(Class), order(Order), standard(Standard).   % "2 liter melk"
filler(mest(Direction, Class)) :- memberchk(Direction, [opp, ned]), description(Class).         % "flest mål"

measure_form(Attribute) :- atom(Attribute).                             % selv, mye and når are open
measure_form(skala(Adjective)) :- atom(Adjective).                      % open
measure_form(antall(Description)) :- description(Description).

order(Order) :- memberchk(Order, [lik, ulik, omtrent, over, under, minst, høyst, mellom, del, først, sist]).
order(nøyaktig(Order)) :- memberchk(Order, [del, først, sist]).          % in that very case

standard(verdi(Value)) :- is_value(Value).
standard(som(Phrase)) :- noun_phrase(Phrase).
standard(hverandre).
standard(Phrase) :- noun_phrase(Phrase).
standard(Series) :- joined(standard, Series).
