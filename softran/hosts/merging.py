"""An output in two steps: what each host works out for itself, and how those parts make the whole."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import chain, zip_longest
from typing import Any, NamedTuple

from softran.hosts.share import Constant, Rows, declined
from softran.machine.query.outputs import leaders
from softran.machine.table import Term
from softran.morphology.alphabet import sort_key


class Part(NamedTuple):
    """The output that one host is asked for, and what makes its result into the one that was wanted."""

    output: Term
    finish: Callable[[Rows], Rows] = lambda rows: rows


def divisible(output: Term) -> Term:
    """How many values are different, or repeated, cannot be told from each host's own count."""
    match output:
        case ("distinct", measure):
            return ("values", measure)
        case ("repeated", least, measure):
            return ("tally" if least > 1 else "values", measure)
    return output


def part(output: Term, share: Callable[[Term], Term]) -> Part:
    """`share` gives a measure as the host knows it, or as the Constant that it is there."""
    match output:
        case "count" | ("first" | "fewer", _):
            return Part(output)
        case ("rows", measures):
            return _rows(list(map(share, measures)))
        case ("tally", measure, summed):
            return _sums_by(share(measure), share(summed))
        case ("values" | "tally" | "add" | "sum" | "average" | "extreme" | "top", *_, measure):
            own = share(measure)
            return _of_constant(output, own) if isinstance(own, Constant) else Part((*output[:-1], own))
    raise declined()


def merged(output: Term, parts: Sequence[Rows]) -> Rows:
    """The whole, from each host's result for `divisible(output)`."""
    rows = [row for row in chain(*zip_longest(*parts)) if row is not None]  # in turns, for a search that ranks
    match output:
        case "count":
            return [[sum(count for (count,) in rows)]]
        case ("add" | "sum", _):
            return [[sum(total for total, _ in rows), sum(count for _, count in rows)]]
        case ("first", wanted):
            return rows[:wanted]
        case ("values", _) | ("repeated", 0 | 1, _):
            return [[value] for value in dict.fromkeys(value for (value,) in rows)]
        case ("distinct", _):
            return [[len({value for (value,) in rows})]]
        case ("tally", *_):
            return [[value, total] for value, total in _totals(rows).items()]
        case ("repeated", least, _):
            return [[value] for value, total in _totals(rows).items() if total >= least]
        case ("extreme", direction, _):
            return [(max if direction == "max" else min)(rows)] if rows else []
        case ("top", wanted, direction, _):
            return _leaders(rows, wanted, direction == "max")
    return rows


def _rows(measures: list[Term]) -> Part:
    asked = [measure for measure in measures if not isinstance(measure, Constant)]

    def filled(row: list[Any]) -> list[Any]:
        cells = iter(row)
        return [next(cells), *(_cell(each) if isinstance(each, Constant) else next(cells) for each in measures)]

    return Part(("rows", asked)) if asked == measures else Part(("rows", asked), lambda rows: list(map(filled, rows)))


def _cell(constant: Constant) -> Any:
    values = constant.listed
    return values if len(values) > 1 else values[0] if values else None


def _of_constant(output: Term, constant: Constant) -> Part:
    """All that the host has to tell is which rows it has, or how many."""
    values = constant.listed
    match output:
        case ("values" | "extreme", *_):
            return Part(("first", 1), lambda rows: [[value] for value in values if rows])
        case ("tally", _):
            return Part("count", lambda rows: [[value, rows[0][0]] for value in values if rows[0][0]])
        case ("add" | "sum", _) if isinstance(constant.value, int | float):
            return Part("count", lambda rows: [[constant.value * rows[0][0], rows[0][0]]])
        case ("top", _, _, _) if not isinstance(constant.value, list):
            return Part(("rows", []), lambda rows: [[key, value] for (key,) in rows for value in values])
    raise declined()


def _sums_by(group: Term, summed: Term) -> Part:
    if isinstance(summed, Constant):
        raise declined()
    if isinstance(group, Constant):
        return Part(("add", summed), lambda rows: [[value, rows[0][0]] for value in group.listed if rows[0][1]])
    return Part(("tally", group, summed))


def _totals(rows: Rows) -> dict[Any, Any]:
    totals: dict[Any, Any] = {}
    for value, amount in rows:
        totals[value] = totals.get(value, 0) + amount
    return totals


def _leaders(rows: Rows, wanted: int, largest: bool) -> Rows:
    """The best of all are among each host's best. Ties are kept, in alphabetical order."""
    rows = sorted(sorted(rows, key=lambda row: sort_key(str(row[0]))), key=lambda row: row[1], reverse=largest)
    return leaders(rows, wanted)
