:- encoding(utf8).
:- module(slot_types, [typed//3, of_class//2]).

:- use_module('../../net/net', [alias/2, spelling/2]).
:- use_module('../../net/schema', [column/4, file_source/1, item_source/2, source/1, user_source/1]).
:- use_module('../../net/sources', [concept_sources/2]).
:- use_module('../../terms/trees', [head_of/2]).
:- use_module(terminals, [charge//1]).

/** <module> Whether a phrase is of the class that a role asks for
*/

%!  typed(+Type, +Phrase0, -Phrase)// is semidet.
%   A bare name is looked up in the role's class.
typed(any, Phrase, Phrase) --> !.
typed(class(Class), navn(Key, Text, Style), Phrase) --> !,
    { source(Class) },
    charge(unknown_class),
    {   alias(Key, _)
    ->  Phrase = navn(Key, Text, Style)
    ;   \+ spelling(Key, _), Phrase = en(klasse(Class), navn(Key, Text, Style))
    }.
typed(class(Class), jeg, jeg) --> !,
    { user_source(Class) }.
typed(Type, Series, Typed) -->
    { Series =.. [Conjunction, Left, Right], memberchk(Conjunction, [og, både, eller]) }, !,
    typed(Type, Left, First), typed(Type, Right, Second),
    { Typed =.. [Conjunction, First, Second] }.
typed(class(Class), Phrase, Phrase) -->
    { Class \== ting, head_of(Phrase, Head) },
    of_class(Class, Head).

%!  of_class(+Class, +Head)// is semidet.
of_class(Class, Head) --> { may_be(Head, Class) }, !.
of_class(_, Head) --> { memberchk(Head, [ting, hvem]) }, charge(unknown_class).

may_be(Class, Class).
may_be(Head, Class) :- item_source(_, Head), file_source(Class).
may_be(hvem, Class) :- user_source(Class).
may_be(Head, navn) :- column(_, Head, text, _).
may_be(Head, Class) :- source(Class), ( concept_sources(is(Head), [Class]) ; column(_, Head, ref(Class), _) ).
