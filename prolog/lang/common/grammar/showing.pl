:- encoding(utf8).
:- module(showing, [columns//1, shown//1, when_asked//1, listing//2]).

:- use_module('../../../net/schema', [column/4, folder_source/1, item_source/2, source/1, tree_source/1]).
:- use_module('../../../terms/lexicon', [unit/3]).
:- use_module('../../../terms/trees', [class_word/2, conjoined/2, members/3]).
:- use_module('../terminals', [marked//2, maybe//1, one_of//2, sense//1, word//1, written//1, written_as//1]).
:- use_module(being, [event//1]).
:- use_module(nouns, [noun//3]).
:- use_module(series, [series//2]).
:- use_module(verbs, [nexus//4, no_subject//1]).

/** <module> What to show beside each thing
*/

%!  columns(-Description)// is nondet.
%   "med detaljer", "sammen med eier og størrelse", "i langt format"
columns(Description) --> ( maybe(word(sammen)), word(med) | word(inkludert) ), shown(Description).
columns(måte(details)) --> word(i), marked(detaljer, _).
columns(måte(details)) -->
    one_of([i, på], _), maybe(word(en)), long, maybe(written(liste)), written_as([type, form, liste]).

%!  shown(-Description)// is nondet.
shown(Description) -->
    series(column, Tree),
    { members([og, både], Tree, Each), maplist(subsumes_term(måte(_)), Each), conjoined(Each, Description) },
    maybe(in_a_unit),
    ( [] | one_of([i, for, på, til], _), ( word(hver), maybe(noun(_, sg, bare)) | one_of([de, dem], _) ) ).

column(måte(details)) --> maybe(one_of([alle, deres, dens], _)), marked(detaljer, _).
column(måte(column(Attribute))) -->
    { source(_) -> true },
    ( [] | one_of([antall, deres, dens, den, de, hele], _) | written_as([lesbar, full]) ),
    (   noun(Class, _, Form), { class_word(Class, Attribute), \+ ( Form == definite, item_source(_, Attribute) ) }
    |   maybe(word(sist)), event(Attribute)
    ),
    { once(column(_, Attribute, _, _)), \+ ( tree_source(Attribute), Class = klasse(_), \+ folder_source(Attribute) ) },
    maybe(one_of([deres, sin], _)).
column(måte(details)) --> maybe(word(en)), long, written(liste).
column(måte(column(Event))) -->                                         % "datoen de sist ble endret"
    maybe(word(den)), written_as([dato, tidspunkt]), maybe(one_of([når, som], _)),
    one_of([de, dem, den], _), maybe(word(sist)), nexus(straight, no_subject(_), [], core(vær)), maybe(word(sist)),
    event(Event).
column(måte(column(når))) --> written_as([dato, tidspunkt]).
column(Part) --> when_asked(Part).

%!  when_asked(-Description)// is nondet.
%   "når de sist ble endret", "hvor store de er"
when_asked(Description) -->
    word(når), one_of([de, den], _), nexus(straight, no_subject(_), [], core(vær)), maybe(word(sist)),
    series(event, Tree),
    { members([og], Tree, Events), findall(måte(column(Event)), member(Event, Events), Each) },
    { conjoined(Each, Description) }.
when_asked(måte(column(skala(Adjective)))) -->
    word(hvor), sense(degree(Adjective, pos)), nexus(embedded, one_of([de, dem, den], _), [], core(vær)).

%!  listing(-Kind, -Rider)// is nondet.
%   "en (lang) liste over", "detaljer om", "ls -l på"
listing(Kind, Rider) -->
    maybe(word(en)),
    (   { Kind = list }, ( long, { Rider = part(måte(details)) } | maybe(plain), { Rider = part(ting) } ),
        written_as([liste, oversikt])
    |   ( maybe(long) | word(alle) ), marked(detaljer, _), { Kind-Rider = details-part(måte(details)) }
    ),
    one_of([over, med, av, på, for, om], _).

long --> written_as([lang, detaljert]).

plain --> written_as([fullstendig, full, komplett]) | one_of([sortert, alfabetisk], _), maybe(word(sortert)).

in_a_unit --> word(i), sense(unit(Unit)), { unit(Unit, data, _) }.
