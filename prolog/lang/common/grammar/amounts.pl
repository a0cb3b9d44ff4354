:- encoding(utf8).
:- module(amounts, [amount//1, bounded_amount//2, counting_bound//1, bound//1, for_each_unit//1, number_range//2]).

:- use_module('../../../net/net', [word/2]).
:- use_module('../../../net/schema', [column/4, file_source/1]).
:- use_module('../../../terms/lexicon', [unit/3]).
:- use_module('../../../terms/values', [rate/3]).
:- use_module('../terminals',
              [ ahead//1, charge//1, maybe//1, next_has//1, next_word//1, one_of//2, sense//1, sign//1, word//1,
                written//1, written_as//1
              ]).

/** <module> Numbers, units, and the words that bound them
*/

%!  amount(-Value)// is nondet.
%   "41", "4,5 MB", "en time", "150 hk"
amount(Value) --> may_be_an_amount, an_amount(Value).

may_be_an_amount --> next_has([number(_), word(en), name(_, _, file, _)]), !.
may_be_an_amount --> \+ \+ written_as([minus, pluss]).

an_amount(quantity(Number, Unit)) -->           % "1 time og 40 minutter"
    in_unit(Whole, Large),
    maybe(word(og)),
    amount(quantity(Rest, Unit)),
    { unit(Large, Dimension, Factor), unit(Unit, Dimension, Smaller), Factor > Smaller,
      Exact is rationalize(Whole) * rationalize(Factor) rdiv rationalize(Smaller) + rationalize(Rest),
      ( integer(Exact) -> Number = Exact ; Number is float(Exact) )
    }.
an_amount(quantity(Number, Rate)) -->           % "50 000 kroner i måneden"
    in_unit(Number, Unit),
    for_each_unit(Divisor),
    { rate(Unit, Divisor, Rate) }.
an_amount(quantity(Number, Unit)) -->
    in_unit(Number, Unit).
an_amount(quantity(Bytes, byte)) -->                                    % as find and ls count them
    sense(number(Count)), written(blokker), { file_source(_), Bytes is Count * 512 }.
an_amount(Number) -->
    sense(number(Number)).
an_amount(quantity(Number, Unit)) -->
    sense(number(Number)),
    charge(unknown_unit),
    ( sense(noun(klasse(Unit), _, bare)) | sense(name(Unit, _, file, plain)) ).

in_unit(Number, Unit) -->
    ( sense(number(Number)) | word(en), { Number = 1 } ),
    sense(unit(Unit)).
in_unit(Number, grad) -->                       % "minus 4 grader", "4 minusgrader"
    (   written(Word), { memberchk(Word-Sign, [minus-(-1), pluss-1]) }, sense(number(Size)), sense(unit(grad))
    |   sense(number(Size)), next_word(word(_, Lower, _, _, _, _)),
        { member(First-Sign, [minus-(-1), kulde-(-1), pluss-1, varme-1]),
          member(Last, [grad, grader]), atom_concat(First, Last, Lower)
        }
    ),
    { Number is Sign * Size }.
in_unit(Number, Unit) -->                       % "100M", "50k"
    sense(name(Written, _, file, plain)),
    { short_size(Written, quantity(Number, Unit)) }.

short_size(Written, quantity(Number, Unit)) :-
    file_source(_),
    member(Letters-Unit, [k-kb, m-mb, g-gb, kb-kb, mb-mb, gb-gb]), atom_concat(Digits, Letters, Written),
    atom_number(Digits, Number), integer(Number).

%!  for_each_unit(-Unit)// is nondet.
%   "i måneden", "om dagen", "per kilo"
for_each_unit(Unit) --> ( written_as([per, pr]) | word(hver) ), sense(unit(Unit)).
for_each_unit(Noun) -->
    written_as([per, pr]), \+ sense(unit(_)),
    next_word(word(_, Noun, _, _, lower, Readings)),
    { memberchk(r(Noun, subst, 'ubest-sing', _), Readings), \+ column(_, Noun, _, _), \+ word(Noun, attributt) }.
for_each_unit(Unit) -->
    one_of([i, om], _),
    \+ \+ ( next_word(word(_, _, _, _, _, Readings)), { memberchk(r(_, subst, 'best-sing', _), Readings) } ),
    sense(unit(Unit)),
    { unit(Unit, tid, _) }.

%!  bounded_amount(-Order, -Standard)// is nondet.
%   "5 MB", "over 600 000", "mellom 2 og 4,5 MB", "18 år eller mer"
bounded_amount(Order, Standard) --> ahead([number(_), unit(_), name(_, _, file, _)]), bounded(Order, Standard).

bounded(Order, verdi(Value)) -->
    bound(Order),
    amount(Value).
bounded(lik, verdi(quantity(Number, Unit))) -->
    one_of([bare, hele], _),
    amount(quantity(Number, Unit)).
bounded(Order, verdi(Value)) -->
    amount(Value),
    ( open_end(Order) | { Order = lik } ).
bounded(lik, eller(verdi(quantity(One, Unit)), verdi(quantity(Other, Unit)))) -->
    sense(number(One)), word(eller), sense(number(Other)), sense(unit(Unit)).
bounded(mellom, og(verdi(quantity(Least, Unit)), verdi(quantity(Most, Unit)))) -->
    number_range(Least, Most), sense(unit(Unit)).
bounded(mellom, og(verdi(Least), verdi(Most))) -->                      % "30k-900k"
    next_word(word(_, Both, _, _, name, _)),
    { atomic_list_concat(Ends, -, Both), maplist(short_size, Ends, [Least, Most]) }.
bounded(mellom, og(verdi(From), verdi(To))) -->
    { member(Opening-Closing, [mellom-og, fra-til, mellom-til]) },
    word(Opening), amount(Low), word(Closing), amount(To),
    { number(Low), To = quantity(_, Unit) -> From = quantity(Low, Unit) ; From = Low }.

%!  number_range(-Least, -Most)// is semidet.
%   "1-3"

number_range(Least, Most) -->
    next_word(word(_, Both, _, _, name, _)),
    { member(Dash, [-, '–']), atomic_list_concat([Low, High], Dash, Both),
      maplist(atom_number, [Low, High], [Least, Most]), integer(Least), integer(Most), Least < Most
    }.

open_end(Order) -->
    word(eller),
    (   word(Word),
        { memberchk(Word-Order, [mer-minst, flere-minst, over-minst, mindre-høyst, færre-høyst, under-høyst]) }
    |   sense(degree(Size, komp)), \+ word(enn),
        { memberchk(Size-Order, [stor-minst, høy-minst, liten-høyst, lav-høyst]) }
    ).

%!  bound(-Order)// is nondet.
%   "over", "mer enn", "ikke mindre enn", "høyst", ">"
bound(Order) -->
    word(Word),
    { memberchk(Word-Order, [over-over, under-under, minst-minst, høyst-høyst, nøyaktig-lik]) }.
bound(Order) -->
    word(Word),
    { memberchk(Word-Order, [mer-over, flere-over, mindre-under, færre-under]) },
    word(enn).
bound(Order) -->
    sign(Sign),
    { memberchk(Sign-Order, [(>)-over, (<)-under, (>=)-minst, '<='-høyst, '≥'-minst, '≤'-høyst, (=)-lik, '!='-ulik]) }.

%!  counting_bound(-Quantifier)// is nondet.
%   "to", "minst to", "mer enn én", "mellom 2 og 5", "tre eller flere"
counting_bound(Quantifier) -->
    ( bound(Order) | word(bare), { Order = lik } ),
    ( count(Count) | word(en), { Count = 1 } ),
    { quantifier(Order, Count, Quantifier) }.
counting_bound(Quantifier) -->
    count(Count),
    ( open_end(Order) | { Order = lik } ),
    { quantifier(Order, Count, Quantifier) }.
counting_bound(mellom(Least, Most)) -->
    word(mellom), count(Least), word(og), count(Most).

count(Count) --> sense(number(Count)), { integer(Count), Count >= 0 }.

quantifier(lik, Count, nøyaktig(Count)).
quantifier(minst, Count, minst(Count)).
quantifier(høyst, Count, høyst(Count)).
quantifier(over, Count, minst(Least)) :- Least is Count + 1.
quantifier(under, Count, høyst(Most)) :- Count > 0, Most is Count - 1.
