:- encoding(utf8).
:- module(audiences, [audience//3, two_audiences/4]).

:- use_module('../net/schema', [trait/2, user_source/1]).
:- use_module('../terms/trees', [members/3, series/3]).
:- use_module(phrases, [checked_phrase//5]).

/** <module> Whom a permission is for: the owner, the group, others, all, anyone, or one user
*/

%!  audience(+Phrase0, +Context, -Phrase)// is nondet.
audience(antall(Quantifier, Class), _, antall(Who, ting)) -->
    { ( Class == ting ; user_source(User), Class == klasse(User) ),
      memberchk(Quantifier-Who, [alle-alle, alle_de-alle, andre-andre, noen-noen, minst(1)-noen])
    }, !.
audience(antall(Quantifier, klasse(Noun)), _, antall(den(sg), klasse(Who))) -->
    { memberchk(Quantifier, [den(_), ubest(_)]), ( user_source(Noun) -> Who = eier ; Who = Noun ),
      trait(_, audience(Who))
    }, !.
audience(antall(den(_), detil(Noun, pronomen(_))), In, Phrase) -->      % "eieren deres"
    { trait(_, audience(Noun)) }, !,
    audience(antall(den(sg), klasse(Noun)), In, Phrase).
audience(Phrase0, In, Phrase) -->
    { user_source(User) },
    checked_phrase(Phrase0, only([User]), In, Phrase, _),
    ( { Phrase = denne(_) } -> [] ; [problem(unsupported)] ).

%!  two_audiences(+Phrase, -Conjunction, -First, -Second) is semidet.
two_audiences(og(First, Second), både, First, Second).
two_audiences(både(First, Second), både, First, Second).
two_audiences(eller(First, Second), eller, First, Second).
two_audiences(antall(Quantifier, lik(Series)), Conjunction, First, Second) :-           % "minst én av ..."
    memberchk(Quantifier-Conjunction, [noen-eller, minst(1)-eller, alle_de-både]),
    members([og, eller], Series, [First, Next|Others]),
    series(eller, [Next|Others], Rest),
    ( Others == [] -> Second = Rest ; Second = antall(Quantifier, lik(Rest)) ).
