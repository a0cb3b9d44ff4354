:- encoding(utf8).
:- module(machines, [on_machines/2, on_every_host/2, room_owner/4, run_by/4]).

:- use_module('../net/schema', [host_source/1, role/3, trait/2, tree_source/1, volume_source/1, whole_source/1]).
:- use_module('../net/sources', [concept_sources/2, machine_noun/1]).
:- use_module('../plan/planner', [machine_values/3]).
:- use_module('../terms/trees', [class_word/2, conjoined/2, parts//0]).
:- use_module(naming, [look_up/4]).

/** <module> A machine as the place of a question: "på maskinen", "på web1", "på hver maskin"

Each of the machine's things is on one host. So what is asked "på alle maskinene" is asked of the hosts, and not of one
thing that is on them all.
*/

%!  on_machines(+Tree0, -Tree) is semidet.
on_machines(på_maskin(Machine, Question0), Question) :- !,
    (   the_machine(Machine)
    ->  \+ looks_in_the_start_folder(Question0), Question = Question0
    ;   every_host(Machine, _)
    ->  Question0 = spørsmål(er(Subject, Said)), Question = spørsmål(er(Subject, både(Said, på(Machine))))
    ;   ( Machine = navn(_, Host, _) ; Machine = en(_, navn(_, Host, _)) ),
        host_source(Hosts), look_up(Hosts, Host, false, [the(_, Key)]),
        mapsubterms(path_on(Key), Question0, Question), Question \== Question0
    ).
on_machines(Question0, Question) :-
    host_source(_),
    Question0 =.. [Kind, Class0, Said0], memberchk(Kind, [hvilke, hvor_mange]),
    select(Side0, [Class0, Said0], Side, [Class, Said]),
    with_hosts(Side0, Quantifier, Hosts, Rest), \+ sub_term(has_av(_), Side0), \+ sub_term(detil(_, _), Side0),
    (   Kind-Quantifier == hvor_mange-hver
    ->  conjoined([Rest, has_av(Hosts)], Side)
    ;   \+ ( Kind == hvilke, memberchk(Quantifier, [alle, alle_de]) ), Side = Rest
    ), !,
    Question =.. [Kind, Class, Said].
on_machines(Tree, Tree).

the_machine(antall(Article, Class)) :-
    memberchk(Article, [den(sg), denne(sg)]), whole_source(Whole), memberchk(Class, [klasse(Whole), detil(Whole, jeg)]).

every_host(antall(Quantifier, klasse(Hosts)), Quantifier) :-
    host_source(Hosts), memberchk(Quantifier, [hver, alle, alle_de, den(pl)]).

%   "Filer på maskinen" are all that it has, so there the words cannot be left out.
looks_in_the_start_folder(Question) :-
    \+ sub_term(i(_), Question),
    sub_term(Class, Question), compound(Class), class_word(Class, Noun),
    concept_sources(is(Noun), [Source|_]), tree_source(Source), !.

path_on(Host, navn(Key, Path, Style), navn(Lower, There, file)) :-
    memberchk(Style, [file, quoted, nearby, plain]),
    once(( tree_source(Source), atomic_list_concat([Host, Path], :, There), look_up(Source, There, true, [_|_]) )),
    atomic_list_concat([Host, Key], :, Lower).

with_hosts(Description, Quantifier, Hosts, Rest) :-
    parts(Description, Parts),
    (   select(Place, Parts, Others), memberchk(Place, [på(Hosts), i(Hosts), has_av(Hosts)])
    ;   select(detil(Noun, Hosts), Parts, klasse(Noun), Others), machine_noun(Noun)
    ),
    every_host(Hosts, Quantifier), !,
    conjoined(Others, Rest).

%!  on_every_host(+Clause, -Anywhere) is semidet.
%   Clause says that something is so on each host, and Anywhere that it is so.
on_every_host(er(Subject, Said0), er(Subject, Said)) :- with_hosts(Said0, _, _, Said), !.
on_every_host(er(antall(Quantifier, Class0), Said), er(antall(Quantifier, Class), Said)) :-
    with_hosts(Class0, _, _, Class).

%!  room_owner(+Attribute, +Machine, +Sorts, -Disk) is semidet.
%   A machine's "ledig plass" is that of its "disken", which holds the start folder.
room_owner(Attribute, Machine, Sorts, denne(Disk)) :-
    ( whole_source(Whole) ; host_source(Whole) ), memberchk(Whole, Sorts), !,
    volume_source(Volume), trait(Volume, default(named(Start))),
    once(( Attribute == Volume ; trait(Volume, share(Attribute, _)) ; trait(Volume, share(_, Attribute)) )),
    (   host_source(_), Machine = denne(the(_, Host))
    ->  atomic_list_concat([Host, Start], :, Name)
    ;   ( Machine = denne(_) ; every_host(Machine, _) ), Name = Start
    ),
    look_up(Volume, Name, false, [Disk]).

%!  run_by(+Machine, +Class, +Name, -Description) is semidet.
%   What a machine "kjører" is a program, or else its system: "Hvilke maskiner kjører Debian?"
run_by(Machine, Class, navn(Key, Text, Style), Description) :-
    role(Machine, system, System), trait(Class, exists(_)), Style \== number,
    (   look_up(Class, Text, false, []),
        machine_values(is(Machine), value(System), Systems),
        member(text(_, Its), Systems), sub_atom_icasechk(Its, _, Key)
    ->  Description = verdiav(System, del, navn(Key, Text, Style))
    ;   Description = har(antall(en, både(klasse(Class), verdiav(navn, lik, navn(Key, Text, Style)))))
    ).
