"""Numbers, sizes, times and headings, as they are read in English."""

import time
from datetime import date
from typing import Any

from softran.lang import shared
from softran.wording.values import whole

__all__ = ["count", "duration", "heading", "named_day", "number", "percent", "period", "size"]

_MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_DURATIONS = ("year", "day", "hour", "minute", "second")
_CALENDAR = {"uke": "week", "måned": "month", "år": "year"}
_HEADINGS = {
    "": "name",
    "prosess": "pid",
    "linje": "lines",
    "ord": "words",
    "tråd": "threads",
    "rettighet": "permissions",
    "antall": "count",
    "endret": "last modified",
}


def number(value: float, grouped: bool = False) -> str:
    """With a decimal point. Only amounts are grouped, since a bare number may be a telephone number."""
    return shared.digits(whole(value), grouped).replace("_", ",")


def count(amount: int, noun: str = "") -> str:
    """A count with its noun, if any: "1 sentence", "12,000 sentences"."""
    return f"{amount:,} {noun}{'s' * (amount != 1)}" if noun else f"{amount:,}"


def percent(share: float) -> str:
    return f"{number(round(share, 1))}%"


def size(amount: float) -> str:
    value, unit = shared.in_best_unit(amount)
    return f"{number(value)} {unit or ('byte' if value == 1 else 'bytes')}"


def duration(seconds: float) -> str:
    """The two largest units, rounded down."""
    if seconds <= -1:
        return f"{duration(-seconds)} from now"
    return " and ".join(count(amount, _DURATIONS[unit]) for amount, unit in shared.largest_units(seconds))


def named_day(text: str) -> str:
    """1981-07-13 is Monday 13 July 1981."""
    day = date.fromisoformat(text)
    return f"{_WEEKDAYS[day.weekday()]} {period(('date', day.year, day.month, day.day))}"


def period(term: Any) -> str:
    """A period of prolog/terms/calendar.pl. The month is spelt out, so that nobody can take it for the day."""
    match term:
        case ("date", year, month, day):
            return f"{day} {_MONTHS[month - 1]} {year}"
        case ("month", year, month):
            return f"{_MONTHS[month - 1]} {year}"
        case ("day_of", month, day):
            return f"{day} {_MONTHS[month - 1]}"
        case ("month_of", month):
            return str(_MONTHS[month - 1])
        case ("weekday", day):
            return str(_WEEKDAYS[day - 1])
        case ("clock", hour, minute):
            return f"{hour:02}:{minute:02}"
        case ("at", day, hour, minute):
            return f"{period(day)} at {period(('clock', hour, minute))}"
        case ("stamp", moment):
            local = time.localtime(moment)
            return period(("at", ("date", *local[:3]), *local[3:5]))
        case ("days_ago", back):
            return str(("today", "yesterday", "the day before yesterday")[back])
        case ("calendar", unit, back):
            return f"{'last' if back else 'this'} {_CALENDAR[unit]}"
    return str(term[1])


def heading(column: str) -> str:
    return _HEADINGS.get(column) or shared.machine_lexer("en").inflect(column, "subst", "ubest-sing")
