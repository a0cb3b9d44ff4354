"""A sheet of cells, and how its faults are told."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from softran.answer import Reason
from softran.errors import SoftranError
from softran.lang import say

__all__ = ["MOST_FAULTS", "UNCOMPUTED", "Fault", "Faulty", "Sheet", "Typed", "letter"]

MOST_FAULTS = 20

#: Stands in a cell whose formula no spreadsheet has computed yet.
UNCOMPUTED = "#FORMULA!"


class Typed(str):
    """A number that a workbook holds as one. Its point is a decimal point, whoever reads it."""

    __slots__ = ()


class Sheet(NamedTuple):
    """Rows of cells as they stand in a file. An empty cell is ""."""

    file: str
    rows: list[list[str]]
    #: Its own name, in a workbook that has several.
    name: str = ""
    #: What parts the cells, in a text.
    separator: str = ""
    is_hidden: bool = False
    #: Its first heading is not that of its workbook's fullest sheet, so it tells of something else.
    is_aside: bool = False
    #: The word for its things, if the user has given one.
    word: str | None = None

    @property
    def title(self) -> str:
        return say("tables.sheet", file=self.file, name=self.name) if self.name else self.file


class Fault(NamedTuple):
    """What is wrong with a cell, a row or a whole sheet. Rows count from 1, and columns from 0."""

    text: str
    row: int | None = None
    column: int | None = None
    reason: Reason = "syntax"


class Faulty(SoftranError):
    """A table that could be read, but not learnt."""

    status = 1

    def __init__(self, title: str, faults: Sequence[Fault]) -> None:
        faults = sorted(faults, key=lambda fault: (fault.row or 0, fault.column or 0))
        lines = [f"{_place(title, fault)}: {fault.text}" for fault in faults[:MOST_FAULTS]]
        super().__init__("\n".join(lines + [say("tables.more_faults")] * (len(faults) > MOST_FAULTS)))
        self.reason = faults[0].reason


def letter(column: int) -> str:
    """As a spreadsheet names a column: A for 0, and AA for 26."""
    before, last = divmod(column, 26)
    return (letter(before - 1) if before else "") + chr(ord("A") + last)


def _place(title: str, fault: Fault) -> str:
    if fault.row is None:
        return title
    if fault.column is None:
        return say("tables.row", title=title, row=fault.row)
    return say("tables.cell", title=title, row=fault.row, column=letter(fault.column))
