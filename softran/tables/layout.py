"""Finds the table in a sheet: the headings under any title, and the rows above any sum."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import NamedTuple

from softran.lang import say
from softran.tables.language import language
from softran.tables.sheet import Fault, Faulty, Sheet

__all__ = ["Row", "Table", "first_heading", "table_in"]

_FIGURE = re.compile(r"[-+]?[0-9][0-9 .,:/T-]*")
_YEAR = re.compile(r"(?:19|20)[0-9]{2}")
_UNIT = re.compile(r"[(\[].*[)\]]|[-%a-z\u00e0-\u00ff°/²³]{1,5}[23]?|[KMG]B|NOK")
_RULE = re.compile(r"|[-=_:| ]{3,}|```\w*")  # a line that only parts the others
_LONGEST_TITLE = 10  # rows
# How programs keep a spreadsheet from taking a text for a number or a formula: ="0150" and '+47.
_GUARDED = re.compile(r"""="(.*)"|'([-=+@0].*)""")


class Row(NamedTuple):
    """Its number in the sheet, from 1, and a cell for each of the sheet's columns."""

    number: int
    cells: list[str]

    @property
    def filled(self) -> list[str]:
        return list(filter(None, self.cells))


class Table(NamedTuple):
    """`columns` are those in use, and the first has the names. `left_out` are the rows that tell of no thing."""

    headings: Row
    columns: list[int]
    rows: list[Row]
    left_out: list[Row]


def table_in(sheet: Sheet) -> Table | None:
    """None if no row stands under the headings."""
    rows = _filled_rows(sheet)
    start = _heading_place(rows)
    if start >= len(rows) - 1:
        return None
    headings, body = rows[start], rows[start + 1 :]
    body = [row for row in body if row.cells != headings.cells]  # as at the top of each page
    if body and _has_units(body[0], headings):
        headings, body = _with_units(headings, body[0]), body[1:]
    end = _end(body)
    if not end:
        return None
    table = Table(headings, _columns(headings, body[:end]), body[:end], [*rows[:start], *body[end:]])
    if faults := _faults(table):
        raise Faulty(sheet.title, faults)
    return table


def first_heading(sheet: Sheet) -> str:
    """In lower case, or "" if there are no headings."""
    rows = _filled_rows(sheet)
    return next((row.filled[0].lower() for row in rows[_heading_place(rows) :]), "")


def _filled_rows(sheet: Sheet) -> list[Row]:
    rows = [Row(number, list(map(_tidy, cells))) for number, cells in enumerate(sheet.rows, 1) if any(cells)]
    width = max((len(row.cells) for row in rows), default=0)
    for row in rows:
        row.cells.extend([""] * (width - len(row.cells)))
    return [row for row in rows if not _RULE.fullmatch("".join(row.cells))]


def _tidy(cell: str) -> str:
    if type(cell) is not str:
        return cell
    cell = " ".join(cell.split())
    guarded = cell.startswith(("=", "'")) and _GUARDED.fullmatch(cell)
    return guarded[1] or guarded[2] or "" if guarded else cell


def _heading_place(rows: list[Row]) -> int:
    """After the rows that are narrower than the table, and look like a title or a note."""
    width = max((len(row.filled) for row in rows), default=0)
    for place, row in enumerate(rows[:_LONGEST_TITLE]):
        if _begins_with_names(row) and len(row.filled) == width:
            return place
    for place, (row, following) in enumerate(pairwise(rows)):
        cells = row.filled
        is_set_apart = following.number > row.number + 1
        if _begins_with_names(row):
            return place
        if width == 1:
            is_title = is_set_apart and place == 0 and len(rows) > 2 and rows[2].number == following.number + 1
        else:
            is_note = is_set_apart or cells[0].endswith(":") or cells[0].startswith("#") or any(map(_is_figure, cells))
            is_title = len(cells) == 1 or (len(cells) < width and len(cells) <= 2 and is_note)
        if not is_title:
            return place
    return len(rows)


def _begins_with_names(row: Row) -> bool:
    return row.filled[0].lower() in language().NAME_HEADINGS and not any(map(_is_figure, row.filled))


def _has_units(row: Row, headings: Row) -> bool:
    """Whether a row under the headings has no name, and only a few short words."""
    is_nameless = not row.cells[headings.cells.index(headings.filled[0])] and not row.cells[0]
    return is_nameless and all(_UNIT.fullmatch(cell) for cell in row.filled) and len(row.filled) < len(headings.filled)


def _with_units(headings: Row, units: Row) -> Row:
    pairs = zip(headings.cells, (cell.strip("()[]-") for cell in units.cells), strict=True)
    return headings._replace(cells=[f"{text} ({unit})" if unit and "(" not in text else text for text, unit in pairs])


def _is_figure(cell: str) -> bool:
    """A number or a date, other than a year, which may well be a heading."""
    return bool(_FIGURE.fullmatch(cell)) and not _YEAR.fullmatch(cell)


def _end(rows: list[Row]) -> int:
    """Where the sums and the notes at the foot begin."""
    end = len(rows)
    while end and _is_foot(rows[end - 1], is_set_apart=end > 1 and rows[end - 2].number < rows[end - 1].number - 1):
        end -= 1
    return end


def _is_foot(row: Row, is_set_apart: bool) -> bool:
    first, *others = row.filled
    if first.lower().rstrip(":") in language().TOTALS:
        return all(any(map(str.isdecimal, cell)) for cell in others)
    return not others and (first.startswith(("# ", "* ")) or (is_set_apart and (": " in first or first.endswith("."))))


def _columns(headings: Row, rows: list[Row]) -> list[int]:
    """A first column with no heading that only counts the rows is not the table's own."""
    used = [at for at, heading in enumerate(headings.cells) if heading or any(row.cells[at] for row in rows)]
    first = [row.cells[used[0]] for row in rows]
    counts = any(first == [str(start + count) for count in range(len(rows))] for start in (0, 1))
    return used[1:] if counts and not headings.cells[used[0]] else used


def _faults(table: Table) -> list[Fault]:
    headings, (first, *others) = table.headings, table.columns
    for column in others:
        if _is_figure(cell := headings.cells[column]) or "@" in cell:
            return [Fault(say("tables.no_headings", cell=cell), headings.number, column)]
    faults = []
    for column in others:
        if not headings.cells[column]:
            row = next(row for row in table.rows if row.cells[column])
            faults.append(Fault(say("tables.no_heading", cell=row.cells[column]), row.number, column))
    return faults + [Fault(say("tables.no_name"), row.number, first) for row in table.rows if not row.cells[first]]
