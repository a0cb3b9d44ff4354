"""What a request must give back, according to the tables. A reply that is anything else is not believed."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from softran.machine.sources import TABLES
from softran.machine.table import Term

Check = Callable[..., bool]  # of a result, and the arguments of its request

_LONGEST_COMMAND = 2000


class Column(NamedTuple):
    """One column of a result."""

    holds: tuple[type, ...]
    table: str | None = None  # whose keys it holds, if it does
    is_loose: bool = False  # a cell may be None, or a list of values


NUMBER = Column((int, float))
_TEXT = Column((str,))
_ANYTHING = Column((str, int, float))


def columns(branches: Sequence[Term], output: Term) -> list[Column] | None:
    """None for an output that is not known here."""
    tables = [branch[1] for branch in branches]
    key = _keys_of(*tables)
    match output:
        case "count" | ("distinct", _):
            return [NUMBER]
        case ("add" | "sum", _):
            return [NUMBER, NUMBER]
        case ("first", _):
            return [key]
        case ("rows", measures):
            return [key, *(measured(tables, measure)._replace(is_loose=True) for measure in measures)]
        case ("top", _, _, measure):
            return [key, measured(tables, measure)]
        case ("values", measure) | ("repeated" | "extreme", _, measure):
            return [measured(tables, measure)]
        case ("tally", measure, *_):
            return [measured(tables, measure), NUMBER]
    return None


def measured(tables: Sequence[str], measure: Term) -> Column:
    if not isinstance(measure, str):
        return NUMBER if measure[0] in ("count", "sum", "plus", "matches") else _ANYTHING
    attributes = [TABLES[table].attributes[measure] for table in tables if measure in TABLES[table].attributes]
    if len({attribute.kind == "text" for attribute in attributes}) != 1:
        return _ANYTHING
    if attributes[0].kind in ("ref", "reverse", "below"):
        return _keys_of(*(attribute.type[1] for attribute in attributes))
    return _TEXT if attributes[0].kind == "text" else NUMBER


def are_rows(rows: Any, branches: Sequence[Term], output: Term) -> bool:
    is_one_row = output == "count" or output[0] in ("distinct", "add", "sum")
    if type(rows) is not list or not set(map(type, rows)) <= {list} or (is_one_row and len(rows) != 1):
        return False
    widths = set(map(len, rows))
    wanted = columns(branches, output) or [_ANYTHING._replace(is_loose=True)] * max(widths, default=0)
    return widths <= {len(wanted)} and all(map(_fit, wanted, zip(*rows, strict=True)))


def are_keys(keys: Any, table: str, *_: object) -> bool:
    return type(keys) is list and _fit(_keys_of(table), keys)


def are_names(names: Any, *_: object) -> bool:
    return type(names) is list and _fit(_TEXT, names)


def is_command(line: Any, *_: object) -> bool:
    return line is None or (type(line) is str and line.isprintable() and len(line) <= _LONGEST_COMMAND)


def _keys_of(*tables: str) -> Column:
    return Column(tuple({int if TABLES[table].numbered else str for table in tables}), tables[0] if tables else None)


def _fit(column: Column, cells: Sequence[Any]) -> bool:
    if column.is_loose:
        cells = [each for cell in cells if cell is not None for each in (cell if type(cell) is list else [cell])]
    types = set(map(type, cells))
    return types.issubset(column.holds) and (types <= {str} or all(map(_is_sane, cells)))


def _is_sane(value: str | float) -> bool:
    return isinstance(value, str) or (abs(value) < 2**80 and math.isfinite(value))
