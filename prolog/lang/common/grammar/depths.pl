:- encoding(utf8).
:- module(depths, [depth//1]).

:- use_module('../../../net/schema', [folder_source/1, role/3]).
:- use_module('../own_rules', [own//1]).
:- use_module('../terminals',
              [ charge//1, marked//2, maybe//1, mentions//1, one_of//2, sense//1, sign//1, word//1, written//1,
                written_as//1
              ]).
:- use_module(amounts, [bound//1]).
:- use_module(nouns, [noun//3]).
:- use_module(places, [this_folder//0]).

/** <module> How deep to look
*/

%!  depth(-Description)// is nondet.
%   "høyst to nivåer ned", "på nivå 2", "og ett nivå under", "minst ett nivå ned i prosjekt"
depth(Description) -->
    { once(role(_, depth, Depth)) }, mentions([nivå, Depth]),
    how_deep(Depth, Order, Standard),
    (   maybe(from_here), { Description = verdiav(Depth, Order, Standard) }
    |   own(from_a_folder(Place)), { Description = både(i(Place), verdiav(Depth, Order, Standard)) }
    ).

how_deep(_, Order, verdi(Count)) -->
    (   maybe(one_of([på, ved], _)), ( depth_bound(Order) | { Order = lik }, charge(exact_depth) )
    |   word(i), ( depth_bound(Order) | { Order = høyst } )
    |   word(under), depth_bound(Order)
    ),
    levels(Count), down.
how_deep(_, Order, verdi(Count)) --> maybe(word(i)), depth_bound(Order), levels(Count).
how_deep(Depth, Order, verdi(Count)) -->                                % "med maks dybde 2", "ned til nivå 2"
    maybe(one_of([med, på, ved], _)), maybe(one_of([en, den], _)), depth_bound(Order), maybe(word(en)), measure(Depth),
    maybe(written(satt)), maybe(one_of([til, av, på], _)), sense(number(Count)).
how_deep(Depth, Order, Standard) -->                                    % "på nivå 2", "på dybde 2 til 3"
    one_of([på, ved, i], _), measure(Depth), range(Order, Standard).
how_deep(_, mellom, Standard) -->
    maybe(one_of([i, mellom, fra], _)), range(mellom, Standard), written(nivå), down.
how_deep(_, høyst, verdi(Count)) -->                                    % "her eller ett nivå ned, ikke dypere"
    ( word(her), one_of([eller, og], _) | word(og) ), maybe(word(høyst)), levels(Below), down, maybe(no_deeper),
    { Count is Below + 1 }.

measure(Depth) --> noun(klasse(Depth), _, _), maybe(written(nivå)) | written(nivå).

range(lik, verdi(Count)) --> sense(number(Count)).
range(mellom, og(verdi(Least), verdi(Most))) --> sense(number(Least)), one_of([til, og], _), sense(number(Most)).

down --> written_as([ned, nede, dyp]) | word(under), ( word(det) | \+ sense(folder(_, _)) ).

depth_bound(Order) --> bound(Order).
depth_bound(høyst) --> word(ned), word(til) | word(ikke), word(mer), word(enn) | no_deeper, word(enn).
depth_bound(høyst) --> not_going, ( written(beyond) | one_of([mer, flere], _), word(enn) ).

no_deeper --> not_going, written(dypere).

not_going -->
    maybe(sign(',')), maybe(one_of([men, og], _)),
    ( word(utenom) | maybe(written(gjør)), ( word(ikke) | word(uten), maybe(word(å)) ), maybe(marked(ferdsel, _)) ).

levels(Count) -->
    ( sense(number(Count)) | word(en), { Count = 1 } ), written(nivå),
    ( word(av), noun(klasse(Folder), pl, bare), { folder_source(Folder) } -> [] ; [] ).

from_here --> written(herfra) | word(fra), word(her) | maybe(one_of([fra, av], _)), this_folder.
