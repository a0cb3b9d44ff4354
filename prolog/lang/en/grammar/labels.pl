:- encoding(utf8).
:- module(en_labels, [labelled_kernel//3, labelled_phrase//2]).

:- use_module('../../../net/net', [spelling/2, word/2]).
:- use_module('../../../net/schema', [file_source/1, folder_source/1, role/3, source/1, tree_source/1, user_source/1]).
:- use_module('../../../net/sources', [concept_sources/2, known_type/1, machine_noun/1]).
:- use_module('../../../terms/lexicon', [unit/3]).
:- use_module('../../../terms/trees', [conjoined/2, head_words/2, members/3, series/3]).
:- use_module('../../common/grammar/amounts', [amount//1]).
:- use_module('../../common/grammar/modifiers', [modifiers//3]).
:- use_module('../../common/grammar/names', [name//2]).
:- use_module('../../common/grammar/noun_phrases', [possessed//3]).
:- use_module('../../common/grammar/nouns', [and_so_on//0, any_entry/1, attributives//2, nominal//3, noun//3]).
:- use_module('../../common/grammar/rights', [rights//1, special_bit//1]).
:- use_module('../../common/grammar/series', [list//2, series//2]).
:- use_module('../../common/grammar/texts', [any_word//1, evident_text//1]).
:- use_module('../../common/terminals',
              [ charge//1, charge_if//2, cue//1, end//0, marked//2, maybe//1, mentions//1, next_word//1, one_of//2,
                sense//1, sign//1, word//1, written//1
              ]).
:- use_module('../words/compounds', [files_and_folders/1, goes_by_name/1]).

/** <module> A name or a type before a file or a folder

"*.jpg files" match the pattern, "pdf files" have the type, and "the test directory" has the name.
*/

%!  labelled_kernel(-Form, -Head, -Description)// is nondet.
labelled_kernel(form(Number, bare), Head, Description) -->
    { file_source(_) },
    attributives(Before, _),
    ( list(label, Labels) | labels([First, Second|More]), { series(og, [First, Second|More], Labels) } ),
    maybe(kind_word),
    attributives(After, _),
    entry_noun(Head, Class, Number), { \+ ( Number == sg, folder_source(Head) ) },
    { members([og, eller], Labels, Each), \+ ( Number == sg, maplist(dotfile, Each) ) },
    { labelled(Each, Head, Class, Parts) },
    { append([Before, After, Parts], All), conjoined(All, Description) }.
labelled_kernel(form(pl, bare), File, Description) -->                          % "html, css and text files"
    { file_source(File) },
    labels(Labels), maybe(sign(',')), one_of([og, eller], _), entry_noun(Kind, Class, pl), { \+ source(Kind) },
    { maplist(as_type(File), Labels, Types), series(eller, [Class|Types], Description) }.
labelled_kernel(form(pl, bare), Head, Description) -->                          % "files/directories"
    attributives(Qualities, _),
    entry_noun(Head, Class, _), { Class = eller(_, _) },
    { append(Qualities, [Class], Parts), conjoined(Parts, Description) }.
labelled_kernel(form(Number, bare), Head, både(egenskap(Mark), Class)) -->      % "SUID bit files", "SGID set files"
    special_bit(Mark), entry_noun(Head, Class, Number).
labelled_kernel(form(Number, bare), Head, Description) -->                      % "755 permission files"
    \+ word(alle), attributives(Before, _), rights(Rights), attributives(After, _), entry_noun(Head, Class, Number),
    { append([Before, After, [Class, Rights]], All), conjoined(All, Description) }.
labelled_kernel(form(Number, bare), Head, både(Class, verdiav(selv, lik, verdi(Size)))) -->     % "zero byte files"
    amount(Size), { Size = quantity(_, Unit), unit(Unit, data, _) }, entry_noun(Head, Class, Number).

entry_noun(Head, klasse(Head), Number) -->
    noun(klasse(Head), Number, bare), { concept_sources(is(Head), [Source|_]), tree_source(Source) }.
entry_noun(File, klasse(File), pl) --> written(ones), { file_source(File) }, charge(noun_left_out).
entry_noun(File, eller(klasse(File), klasse(Folder)), pl) -->
    next_word(word(_, Both, _, _, name, _)),
    { file_source(File), folder_source(Folder), files_and_folders(Both) }.

labels([Label|Labels]) --> label(Label), ( { Labels = [] } | sign(','), labels(Labels) ).

label(navn(Key, Text, Style)) -->
    \+ sense(word(_)), \+ sense(number(_)), \+ marked(rett, _), \+ entry_noun(_, eller(_, _), _),
    next_word(word(Text, Key, _, _, Shape, Readings)),
    { \+ sub_atom(Key, 0, _, _, 'top-'),
      memberchk(Shape-Style, [name-file, quoted-quoted, lower-plain, upper-plain, capital-plain]),
      ( Style \== plain ; known_type(Key) ; type_as_class(Key, _) ; \+ stands_by_itself(Readings) ), !
    }.

dotfile(navn(Key, _, _)) :- atom_concat('.', Rest, Key), \+ known_type(Rest).

stands_by_itself(Readings) :-
    member(r(_, Class, _, Source), Readings),
    ( Source == lexicon ; Source == list, Class == adj ), !.

%   "C source files", "'js' suffix files"
kind_word --> marked(slagsord, _), maybe(kind_word).

labelled(Labels, Head, klasse(Head), [Types]) :-
    maplist(as_type(Head), Labels, Each), !,
    series(eller, Each, Types).
labelled(Labels, Head, Class, [Class, verdiav(navn, lik, Names)]) :-
    maplist(as_name(Head), Labels, Each),
    series(eller, Each, Names).

type_as_class(Key, Class) :- \+ known_type(Key), file_source(File), atom_concat(Key, File, Class), word(Class, klasse).

as_type(_, navn(Key, _, plain), klasse(Class)) :- type_as_class(Key, Class), !.
as_type(Head, navn(Key, _, Style), slag(Key, Head)) :-
    file_source(File), concept_sources(is(Head), [File]),
    \+ ( member(Sign, ['.', *, ?, /, ' ']), sub_atom(Key, _, _, _, Sign) ),
    ( Style == quoted -> known_type(Key) ; true ).

as_name(Head, navn(Key, Text, Style), Name) :-
    \+ sub_atom(Text, _, _, _, /),
    (   sub_atom(Text, 0, _, _, '.'), \+ sub_atom(Text, 1, _, _, *), \+ folder_source(Head)
    ->  atom_concat(*, Key, Lower), atom_concat(*, Text, Pattern), Name = navn(Lower, Pattern, file)
    ;   Name = navn(Key, Text, Style)
    ).

%!  labelled_phrase(-Number, -Phrase)// is nondet.
%   "the test directory", "the "a.c" file", "regular file foo", "three folders named foo, bar and baz"
labelled_phrase(Number, Phrase) -->
    { file_source(_) },
    ( maybe(one_of([den, din, min], _)) | word(en), \+ \+ ( name(plain, Path), { is_a_path(Path) } ) ),
    list(one_name, Names),
    (   entry_noun(Head, klasse(Head), Counted), { source(Head) }
    |   marked(tre, _), { folder_source(Head), Counted = sg }
    ),
    { members([og], Names, Each), findall(en(klasse(Head), Name), member(Name, Each), Named),
      ( Named = [_] -> Number-Counted = sg-sg ; Number = pl, folder_source(Head) ), series(og, Named, Phrase)
    },
    \+ name_follows.
labelled_phrase(Number, Phrase) -->                                             % "the paths a and b", "the .git path"
    { folder_source(Folder) },
    maybe(word(den)),
    (   \+ ( marked(undernivå, _), word(av) ), path_noun(Counted), maybe(word(av)), names(Each)
    |   names(Each), path_noun(Counted)
    |   entry_noun(Folder, _, pl), names(Each), { Each = [First, _|_], is_a_path(First), Counted = pl }
    ),
    { \+ ( Each = [navn(_, Pattern, _)], sub_atom(Pattern, _, _, _, *) ) },
    { findall(Named,
              ( member(Name, Each), ( is_a_path(Name) -> Named = Name ; Named = en(klasse(Folder), Name) ) ),
              All),
      ( All = [_] -> Number = sg ; Number-Counted = pl-pl ), series(og, All, Phrase)
    }.
labelled_phrase(pl, antall(alle, både(Any, verdiav(navn, omtrent, navn(Key, Key, quoted))))) -->
    { file_source(_) }, mentions([etc]),                                        % "foo, Foo, FOO, etc."
    spellings(Key, [_, _|_]), and_so_on, { any_entry(Any) }.
labelled_phrase(pl, antall(den(pl), Description)) -->                           % a manual's "your files"
    word(din), nominal(none, form(pl, bare), Class), { head_words(Class, [Head|_]), machine_noun(Head) },
    { conjoined([Class, has_av(jeg)], Description) }.
labelled_phrase(sg, navn(Key, Text, Style)) -->                                 % "the Baltic"
    word(den), name(plain, navn(Key, Text, Style)),
    { spelling(Key, _) ; Style == proper }, { \+ word(Key, _) }.
labelled_phrase(sg, Name) -->                                           % "my shoppinglist"
    { file_source(_) }, word(min), \+ noun(_, _, _), \+ sense(adjective(_, _)), name(plain, Name), \+ \+ end,
    charge(name_with_modifier).
labelled_phrase(sg, pronomen(den)) --> word(denne), sense(number(1)), \+ noun(_, _, _), \+ sense(unit(_)).
labelled_phrase(Number, Phrase) -->                                     % "user ann's files"
    maybe(word(den)), noun(klasse(User), sg, bare), { user_source(User) }, name(genitive, Name),
    possessed(en(klasse(User), Name), Number, Phrase).
labelled_phrase(sg, Name) --> word(min), evident_text(Name).            % "my PATH"
labelled_phrase(sg, jeg) --> maybe(word(den)), written(current), noun(klasse(User), sg, bare), { user_source(User) }.
labelled_phrase(sg, en(klasse(Class), Name)) -->                                % "the syslog user"
    maybe(word(den)), one_name(Name), noun(klasse(Class), sg, bare), { goes_by_name(Class) }.
labelled_phrase(Number, antall(alle, Description)) -->
    maybe(one_of([den, en], _)),
    attributives(Qualities, _), entry_noun(Head, Class, Number), maybe(sign(',')),
    series(one_name, Names), \+ entry_noun(_, _, _),
    charge(name_as_noun),
    { append(Qualities, [Class, verdiav(navn, lik, Names)], Parts), conjoined(Parts, Kernel) },
    modifiers(Head, Kernel, Description).

path_noun(Number) -->
    ( \+ \+ marked(undernivå, _) -> [] ; { once(role(_, path, Noun)) } ),
    noun(klasse(Noun), Number, bare), maybe(marked(tre, _)).

names([Name|Names]) -->
    ( one_name(Name) | name(plain, Name), { is_a_path(Name) } ),
    (   { Names = [] }
    |   ( sign(',') | maybe(sign(',')), one_of([og, eller], _) ), names(Names)
    |   { is_a_path(Name) }, names(Names), { maplist(is_a_path, Names) }
    ).

is_a_path(navn(_, Text, _)) :- member(Sign, [/, *]), sub_atom(Text, _, _, _, Sign), !.

spellings(Key, [Text|Texts]) -->
    next_word(word(Text, Key, _, _, _, _)), ( { Texts = [] } | sign(','), spellings(Key, Texts) ).

one_name(Name) -->
    \+ sense(word(_)), \+ participle_or_gerund, \+ marked(hjem, _),
    \+ ( sense(adjective(Known, _)), { word(Known, _) } ),
    \+ sense(degree(_, _)), \+ marked(undernivå, _), \+ ( entry_noun(Class, _, _), { source(Class) } ),
    any_word(Name),
    { Name = navn(Key, Text, Style), \+ ( Style \== quoted, sub_atom(Text, _, _, _, *) ) },
    charge_if(( Style \== quoted, known_type(Key) ), name_as_noun).
one_name(navn(Key, Key, plain)) -->                                             % "dir directory"
    \+ \+ entry_noun(_, _, sg), next_word(word(Key, Key, _, _, _, _)), { memberchk(Key, [dir, folder]) },
    \+ \+ ( entry_noun(Folder, _, sg), { folder_source(Folder) } ).

name_follows --> cue(verb(Stem, perf)), { memberchk(Stem, [het, kall]) }.

participle_or_gerund -->
    next_word(word(_, _, _, _, lower, Readings)),
    { member(r(_, vb, Form, Source), Readings), memberchk(Form, [perf, 'pres-part']), Source \== guess,
      \+ memberchk(r(_, subst, _, list), Readings)
    }.
participle_or_gerund --> cue(verb(_, 'pres-part')).
