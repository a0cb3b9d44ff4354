"""Dates and times of day in cells, as the periods of prolog/terms/calendar.pl."""

from __future__ import annotations

import re
from datetime import date
from typing import Any, Literal, NamedTuple

from softran.tables.language import language

__all__ = ["Calendar", "Moment", "Order"]

Order = Literal["day_first", "month_first"]

_ORDERS: tuple[Order, ...] = ("day_first", "month_first")
_CLOCK = r"(?P<hour>[01]?[0-9]|2[0-3])[:.](?P<minute>[0-5][0-9])(?:[:.](?P<second>[0-5][0-9])(?:\.[0-9]+)?)?"
_AFTER_CLOCK = r"(?: ?(?P<half>[ap])m)?(?:z| ?utc| ?[-+][0-9]{2}:?[0-9]{2})?"
_DAY, _MONTH, _NAME = "(?P<day>[0-9]{1,2})", "(?P<month>[0-9]{1,2})", r"(?P<name>[^\W\d_]{3,9})\.?"
_YEAR, _ANY_YEAR = "(?P<year>[12][0-9]{3})", "(?P<year>[12][0-9]{3}|[0-9]{2})"
_DATES = (
    rf"{_YEAR}[-./]{_MONTH}[-./]{_DAY}",
    rf"{_DAY}\. ?{_MONTH}[. ] ?{_YEAR}",
    rf"{_DAY}[-/]{_MONTH}[- ]{_YEAR}",
    r"(?P<day>[0-9]{2})[-.](?P<month>[0-9]{2})[-.](?P<year>[0-9]{2})",
    rf"{_DAY}(?P<slash>/){_MONTH}/{_ANY_YEAR}",
    rf"{_DAY}\.?[ -]?{_NAME},?[ -]{_ANY_YEAR}",
    rf"{_NAME} {_DAY},? {_YEAR}",
    rf"{_NAME}[ -]{_YEAR}",
)
# These could as well be numbers or codes.
_UNDER_A_DATED_HEADING = (
    _YEAR,
    rf"{_YEAR}-{_MONTH}",
    rf"{_YEAR}(?P<month>[0-9]{{2}})(?P<day>[0-9]{{2}})",
    rf"{_DAY}\.{_MONTH}\.{_ANY_YEAR}",
)


class Moment(NamedTuple):
    """The period in a cell, by each order of day and month in which there is such a date."""

    readings: dict[Order, Any]
    lacks_century: bool = False
    has_seconds: bool = False

    @property
    def is_doubtful(self) -> bool:
        return len(set(self.readings.values())) > 1


class Calendar:
    """Reads the cells of one column."""

    def __init__(self, is_dated: bool) -> None:
        self._months = language().MONTH_NUMBERS
        time = f"(?:(?:t|,? (?:{language().AT})?){_CLOCK}{_AFTER_CLOCK})?"
        self._forms = [re.compile(form + time) for form in (*_DATES, *_UNDER_A_DATED_HEADING * is_dated)]
        self._forms.append(re.compile(f"(?=[0-9]+:){_CLOCK}{_AFTER_CLOCK}"))

    def moment(self, cell: str) -> Moment | None:
        """None for what does not look like a time. A date that does not exist has no readings."""
        lower = cell.lower()
        found = next(filter(None, (form.fullmatch(lower) for form in self._forms)), None)
        parts = {name: text for name, text in found.groupdict().items() if text} if found else {}
        if "name" in parts:
            parts = {**parts, "month": str(self._months[parts["name"]])} if parts["name"] in self._months else {}
        if not parts:
            return None
        swapped = {**parts, "day": parts["month"], "month": parts["day"]} if "slash" in parts else parts
        periods = zip(_ORDERS, (_period(parts), _period(swapped)), strict=True)
        readings = {order: period for order, period in periods if period}
        return Moment(readings, len(parts.get("year", "")) == 2, int(parts.get("second", 0)) > 0)


def _period(parts: dict[str, str]) -> Any:
    clock = (_hour(parts), int(parts["minute"])) if "hour" in parts else None
    if "year" not in parts:
        return clock and ("clock", *clock)
    year, month, day = (int(parts.get(name, 1)) for name in ("year", "month", "day"))
    try:
        date(year, month, day)
    except ValueError:
        return None
    if "day" not in parts:
        return ("month", year, month) if "month" in parts else ("year", year)
    # Midnight is what programs write where there is no time of day.
    return ("at", ("date", year, month, day), *clock) if clock and any(clock) else ("date", year, month, day)


def _hour(parts: dict[str, str]) -> int:
    hour = int(parts["hour"])
    return hour % 12 + 12 * (parts["half"] == "p") if "half" in parts else hour
