"""Numbers in cells, with either decimal sign, any sign between thousands, and a unit on either side."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import NamedTuple

from softran.tables.sheet import Typed

__all__ = ["Figure", "figure", "plain_number"]

_DIGITS = r"[0-9](?:[0-9 .,'’]{0,40}[0-9])?(?:[eE][-+][0-9]{1,2})?|[.,][0-9]{1,20}"
_CELL = re.compile(
    rf"(?P<sign>[-−–+])?(?:(?P<before>[€$£]|[^\W\d_]{{2,3}}\.?) ?(?P<late_sign>[-−–])?)?"
    rf"(?P<digits>{_DIGITS})(?:[,.][-–])? ?(?P<after>[^0-9 .,:/+-][^ ]*)?"
)
_FORMS = {
    point: re.compile(
        rf"(?P<whole>0?|[1-9][0-9]{{0,29}}|[1-9][0-9]{{0,2}}(?P<gap>[ '’{other}])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*)"
        rf"(?:[{point}](?P<part>[0-9]+))?(?P<power>[eE][-+][0-9]+)?"
    )
    for point, other in (",.", ".,")
}
_MOST_DECIMALS = 15  # that a sentence can have


class Figure(NamedTuple):
    """The number in a cell, by each decimal sign that it can be read with, and the unit as it is written."""

    readings: dict[str, Decimal]
    unit: str
    is_unit_first: bool

    @property
    def is_doubtful(self) -> bool:
        """1.234 is a thousand and more to some, and one and a bit to others."""
        return len(set(self.readings.values())) > 1


def figure(cell: str) -> Figure | None:
    """None for what is no number, and for a code that begins with a zero."""
    if isinstance(cell, Typed):
        digits, _, unit = cell.partition(" ")
        return Figure(dict.fromkeys(_FORMS, Decimal(digits)), unit, False)
    found = _CELL.fullmatch(cell)
    if not found or (found["before"] and found["after"]):
        return None
    sign = "-" if (found["sign"] or found["late_sign"] or "+") != "+" else ""
    readings = {
        point: Decimal(f"{sign}0{re.sub('[^0-9]', '', parts['whole'])}.{parts['part'] or 0}{parts['power'] or ''}")
        for point, form in _FORMS.items()
        if (parts := form.fullmatch(found["digits"]))
    }
    return Figure(readings, found["before"] or found["after"] or "", bool(found["before"])) if readings else None


def plain_number(number: Decimal) -> int | float:
    """As a sentence would give it, where 62,0 is 62."""
    rounded = round(float(number), _MOST_DECIMALS)
    if number == number.to_integral_value():
        return int(number)
    return int(rounded) if rounded.is_integer() else rounded
