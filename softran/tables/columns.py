"""What each column holds. A cell is read in the light of its heading and of the other cells."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from softran.lang import say
from softran.lexer.tokens import normal
from softran.tables.language import Heading, Phrasebook, Sort, Unit, language
from softran.tables.layout import Table
from softran.tables.numbers import Figure, figure, plain_number
from softran.tables.sheet import UNCOMPUTED, Fault, Faulty, Sheet, Typed
from softran.tables.times import Calendar, Moment

__all__ = ["Column", "columns_of"]

_Way = TypeVar("_Way")

_ERROR = re.compile(r"#[A-Z/0]+[!?]|#{3,}|Err:[0-9]{3}")
_WHOLE = re.compile(r"0|[1-9][0-9]{0,29}|[1-9][0-9]{0,2}(?: [0-9]{3}){1,9}")
_ROUNDED = re.compile(r"[0-9][.,][0-9]+E\+[0-9]+")
_TELEPHONE = re.compile(r"\+[0-9 ]{9,}")


@dataclass
class Column:
    """One column. Its dictionaries have each different cell once."""

    place: int
    title: str
    heading: Heading
    #: The row that a cell first stands in. Empty cells are left out.
    rows: dict[str, int]
    sort: Sort = "empty"
    #: True, False, or a value as the net stores it.
    values: dict[str, Any] = field(default_factory=dict)
    #: Whether the heading's remark is the unit.
    has_unit: bool = False
    loses_seconds: bool = False
    #: The cells whose dot was taken to part thousands.
    respelt: list[str] = field(default_factory=list)


class _Unreadable(Exception):
    """Says what is wrong with one cell."""


def columns_of(sheet: Sheet, table: Table, phrasebook: Phrasebook) -> list[Column]:
    """All but the column of names."""
    columns = [_column(table, place, phrasebook) for place in table.columns[1:]]
    reader = _Reader(sheet, columns, phrasebook)
    for column in columns:
        reader.read(column)
    if reader.faults:
        raise Faulty(sheet.title, reader.faults)
    return columns


def _column(table: Table, place: int, phrasebook: Phrasebook) -> Column:
    rows: dict[str, int] = {}
    for row in table.rows:
        rows.setdefault(row.cells[place], row.number)
    title, blanks = table.headings.cells[place], language().BLANKS
    filled = {cell: number for cell, number in rows.items() if cell and cell.lower() not in blanks}
    return Column(place, title, phrasebook.heading(title), filled)


def _agreed(readings: Iterable[dict[_Way, Any]]) -> set[_Way]:
    """The ways of reading that some cell leaves no choice about."""
    return {way for ways in readings if len(ways) == 1 for way in ways}


class _Reader:
    def __init__(self, sheet: Sheet, columns: list[Column], phrasebook: Phrasebook) -> None:
        self.faults: list[Fault] = []
        self._phrasebook = phrasebook
        self._separator = sheet.separator
        self._figures = {column.place: self._figures_in(column) for column in columns}
        self._moments = {column.place: _moments_in(column) for column in columns}
        amounts = [self._figures[column.place] for column in columns if self._holds_amounts(column)]
        self._points = _agreed(each.readings for figures in amounts for each in figures.values())
        self._orders = _agreed(each.readings for moments in self._moments.values() for each in moments.values())

    def read(self, column: Column) -> None:
        """Give the column its sort and its values."""
        if not column.rows:
            return
        value: Callable[[str], Any]
        if truths := _truths(column):
            column.sort, value = "truth", lambda cell: truths[_bare(cell)]
        elif self._moments[column.place]:
            column.sort, value = "time", self._time_reader(column)
        elif self._holds_amounts(column):
            column.sort, value = "amount", self._amount_reader(column)
        else:
            column.sort, value = "text", _text
        for cell, row in column.rows.items():
            try:
                _refuse_error(cell)
                column.values[cell] = value(cell)
            except _Unreadable as error:
                self.faults.append(Fault(str(error), row, column.place))
        if column.heading.is_counted and all(type(each) is int and each >= 0 for each in column.values.values()):
            column.sort = "count"

    def _figures_in(self, column: Column) -> dict[str, Figure]:
        """A unit that the lexicon lacks counts only if it is the column's one unit, so that 12B stays a text."""
        cells = () if column.heading.is_code else column.rows
        figures = {cell: found for cell in cells if not _TELEPHONE.fullmatch(cell) and (found := figure(cell))}
        units = {text: self._phrasebook.unit(text, column.heading) for text in {each.unit for each in figures.values()}}

        def is_amount(cell: str, found: Figure) -> bool:
            if not found.unit or isinstance(cell, Typed):
                return True
            unit = units[found.unit]
            if unit is None or (len(found.unit) == 1 and found.unit.isupper()):
                return False
            if found.is_unit_first:
                return unit.is_known and (not found.unit.isalpha() or found.unit.lower() in language().CURRENCIES)
            return unit.is_known or (len(units) == 1 and cell.endswith(f" {found.unit.lower()}"))

        return {cell: found for cell, found in figures.items() if is_amount(cell, found)}

    def _holds_amounts(self, column: Column) -> bool:
        """Whole numbers may share a column with texts, as house numbers do. Other numbers may not."""
        figures = self._figures[column.place]
        if not figures or self._moments[column.place]:
            return False
        if column.heading.is_measured or len(figures) == len(column.rows):
            return True
        unit = self._phrasebook.unit(column.heading.remark, column.heading)
        is_mostly = len(figures) * 2 >= len(column.rows) and not all(map(_WHOLE.fullmatch, figures))
        return is_mostly or bool(unit and unit.is_known)

    def _amount_reader(self, column: Column) -> Callable[[str], Any]:
        figures, heading = self._figures[column.place], column.heading
        written = {each.unit for each in figures.values()} - {""}
        units = {text: self._phrasebook.unit(text, heading) or Unit("") for text in written}
        declared = self._phrasebook.unit(heading.remark, heading)
        column.has_unit = declared is not None
        implied = {declared} if declared else set(units.values()) or {self._phrasebook.unit("", heading) or Unit("")}
        points = _agreed(each.readings for each in figures.values()) or self._points

        def amount(cell: str) -> Any:
            if (found := figures.get(cell)) is None:
                raise _Unreadable(say("tables.no_number", cell=cell, heading=column.title))
            if not found.unit and len(implied) > 1:
                raise _Unreadable(say("tables.no_unit", cell=cell))
            unit = units[found.unit] if found.unit else next(iter(implied))
            point = self._point(cell, found, points)
            if found.is_doubtful and point not in cell:
                column.respelt.append(cell)
            number = plain_number(found.readings[point] * unit.scale)
            return ("quantity", number, unit.stem) if unit.stem else number

        return amount

    def _point(self, cell: str, found: Figure, points: set[str]) -> str:
        """The decimal sign. Semicolons part the cells where the comma is taken."""
        if not found.is_doubtful:
            return next(iter(found.readings))
        if len(points) == 1:
            return next(iter(points))
        if not points and self._separator == ";" and "," in cell:
            return ","
        less, more = sorted(map(plain_number, found.readings.values()), key=abs)
        raise _Unreadable(say("tables.doubtful_number", cell=cell, less=less, more=more))

    def _time_reader(self, column: Column) -> Callable[[str], Any]:
        moments = self._moments[column.place]
        orders = _agreed(each.readings for each in moments.values()) or self._orders
        column.loses_seconds = any(each.has_seconds for each in moments.values())

        def time(cell: str) -> Any:
            found = moments.get(cell)
            if found and found.lacks_century:
                raise _Unreadable(say("tables.no_century", cell=cell))
            if found is None or not found.readings:
                raise _Unreadable(say("tables.no_date", cell=cell, heading=column.title))
            if found.is_doubtful and len(orders) != 1:
                raise _Unreadable(say("tables.doubtful_date", cell=cell, periods=list(found.readings.values())))
            return ("time", found.readings[next(iter(orders if found.is_doubtful else found.readings))])

        return time


def _truths(column: Column) -> dict[str, bool] | None:
    """Short forms need more evidence, since N may be a size and NO a country."""
    sure, short = language().TRUTHS, language().SHORT_TRUTHS
    truths = {**short, **sure}
    cells = set(map(_bare, column.rows))
    if not cells <= truths.keys():
        return None
    are_letters = all(map(str.isalpha, cells)) and (cells == {"x"} or len({truths[cell] for cell in cells}) == 2)
    return truths if column.heading.is_quality or are_letters or not cells.isdisjoint(sure) else None


def _bare(cell: str) -> str:
    return cell.lower().rstrip(".!")


def _moments_in(column: Column) -> dict[str, Moment]:
    """Empty unless it is a column of times."""
    if column.heading.is_code:
        return {}
    calendar = Calendar(column.heading.is_dated)
    moments = {cell: found for cell in column.rows if (found := calendar.moment(cell))}
    if column.heading.is_dated:
        return moments or {cell: Moment({}) for cell in column.rows if cell.isdecimal()}  # a day's serial number
    return moments if sum(bool(each.readings) for each in moments.values()) * 2 > len(column.rows) else {}


def _text(cell: str) -> Any:
    """As in a sentence, where 5003 is a number and 0150 a name."""
    if _ROUNDED.fullmatch(cell):
        raise _Unreadable(say("tables.rounded", cell=cell))
    return int(cell.replace(" ", "")) if _WHOLE.fullmatch(cell) else ("name", normal(cell), str(cell))


def _refuse_error(cell: str) -> None:
    if cell == UNCOMPUTED:
        raise _Unreadable(say("tables.uncomputed"))
    if _ERROR.fullmatch(cell):
        raise _Unreadable(say("tables.error", cell=cell))
