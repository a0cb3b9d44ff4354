"""Numbers, sizes, times and headings, as Norwegians read them."""

import time
from typing import Any

from softran.lang import shared
from softran.wording.values import whole

__all__ = ["MONTHS", "count", "duration", "heading", "named_day", "number", "percent", "period", "size"]

MONTHS = (
    *("januar", "februar", "mars", "april", "mai", "juni"),
    *("juli", "august", "september", "oktober", "november", "desember"),
)
WEEKDAYS = ["mandag", "tirsdag", "onsdag", "torsdag", "fredag", "lørdag", "søndag"]

_DURATIONS = (("år", "år"), ("dag", "dager"), ("time", "timer"), ("minutt", "minutter"), ("sekund", "sekunder"))
_CALENDAR = {
    "uke": ("denne uken", "forrige uke"),
    "måned": ("denne måneden", "forrige måned"),
    "år": ("i år", "i fjor"),
}
_HEADINGS = {
    "": "navn",
    "prosess": "pid",
    "linje": "linjer",
    "tråd": "tråder",
    "rettighet": "rettigheter",
    "endret": "sist endret",
}


def number(value: float, grouped: bool = False) -> str:
    """With a decimal comma. Only amounts are grouped, since a bare number may be a telephone number."""
    return shared.digits(whole(value), grouped).replace("_", " ").replace(".", ",")


def count(amount: int, one: str = "", many: str = "") -> str:
    """A count with its noun, if any: "1 setning", "12 000 setninger"."""
    return f"{amount:_}".replace("_", " ") + f" {one if amount == 1 else many}".rstrip()


def percent(share: float) -> str:
    return f"{number(round(share, 1))} %"


def size(amount: float) -> str:
    rounded, unit = shared.in_best_unit(amount)
    return f"{number(rounded)} {unit or 'byte'}"


def duration(seconds: float) -> str:
    """The two largest units, rounded down."""
    if seconds <= -1:
        return f"{duration(-seconds)} fram i tid"
    return " og ".join(f"{many} {_DURATIONS[unit][many != 1]}" for many, unit in shared.largest_units(seconds))


def named_day(text: str) -> str:
    """1981-07-13 is mandag 13. juli 1981."""
    year, month, day = map(int, text.split("-"))
    weekday = time.localtime(time.mktime((year, month, day, 12, 0, 0, 0, 0, -1))).tm_wday
    return f"{WEEKDAYS[weekday]} {period(('date', year, month, day))}"


def period(term: Any) -> str:
    """A period of prolog/semantics/calendar.pl."""
    match term:
        case ("date", year, month, day):
            return f"{day}. {MONTHS[month - 1]} {year}"
        case ("month", year, month):
            return f"{MONTHS[month - 1]} {year}"
        case ("day_of", month, day):
            return f"{day}. {MONTHS[month - 1]}"
        case ("month_of", month):
            return str(MONTHS[month - 1])
        case ("weekday", day):
            return str(WEEKDAYS[day - 1])
        case ("clock", hour, minute):
            return f"klokken {hour:02}:{minute:02}"
        case ("at", day, hour, minute):
            return f"{period(day)} {period(('clock', hour, minute))}"
        case ("stamp", moment):
            local = time.localtime(moment)
            return period(("at", ("date", *local[:3]), *local[3:5]))
        case ("days_ago", back):
            return str(("i dag", "i går", "i forgårs")[back])
        case ("calendar", unit, back):
            return str(_CALENDAR[unit][back])
    return str(term[1])


def heading(column: str) -> str:
    return _HEADINGS.get(column, column)
