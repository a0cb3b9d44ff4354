"""Numbers, sizes and times: as Norwegians read them, and as programs do."""

import stat
import time
from typing import Any

__all__ = ["clock", "duration", "iso", "named_day", "number", "period", "rights", "rounded", "size", "whole"]

MONTHS = (
    *("januar", "februar", "mars", "april", "mai", "juni"),
    *("juli", "august", "september", "oktober", "november", "desember"),
)
WEEKDAYS = ["mandag", "tirsdag", "onsdag", "torsdag", "fredag", "lørdag", "søndag"]

_SIZES = ((10**12, "TB"), (10**9, "GB"), (10**6, "MB"), (10**3, "kB"))
_DURATIONS = ((365 * 86400, "år", "år"), (86400, "dag", "dager"), (3600, "time", "timer"), (60, "minutt", "minutter"))
_CALENDAR = {
    "uke": ("denne uken", "forrige uke"),
    "måned": ("denne måneden", "forrige måned"),
    "år": ("i år", "i fjor"),
}


def whole(value: float) -> float:
    """A float that is whole is an int."""
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e18 else value


def rounded(value: float) -> float:
    """A number that someone could have typed stays as it is; the long tail of an average is cut."""
    if isinstance(value, int):
        return value
    if (typed := float(f"{value:.15g}")) == float(f"{value:.13g}"):
        return typed
    return round(value, 2) if abs(value) >= 1 else float(f"{value:.3g}")


def number(value: float, grouped: bool = False) -> str:
    """With a decimal comma. Only amounts are grouped, since a bare number may be a telephone number."""
    value = whole(value)
    text = f"{value:_}" if grouped and abs(value) >= 10000 else str(value)
    if "e" in text:
        from decimal import Decimal

        text = format(Decimal(text.replace("_", "")), "f")
    return text.replace("_", " ").replace(".", ",")


def size(count: float) -> str:
    for factor, unit in _SIZES:
        if count >= factor * 0.9995:
            return f"{number(round(count / factor, 1 if count < 100 * factor else None))} {unit}"
    return f"{number(round(count, 1))} byte"


def duration(seconds: float) -> str:
    """The two largest units, rounded down."""
    parts: list[str] = []
    left = int(max(seconds, 0))
    for length, one, several in (*_DURATIONS, (1, "sekund", "sekunder")):
        count, left = divmod(left, length)
        if count or parts:
            parts.append(f"{count} {one if count == 1 else several}" if count else "")
    return " og ".join(filter(None, parts[:2])) or "0 sekunder"


def clock(text: str) -> str:
    """14:05:59 is 14:05."""
    return text[:5]


def named_day(text: str) -> str:
    """1981-07-13 is mandag 13. juli 1981."""
    year, month, day = map(int, text.split("-"))
    weekday = time.localtime(time.mktime((year, month, day, 12, 0, 0, 0, 0, -1))).tm_wday
    return f"{WEEKDAYS[weekday]} {period(('date', year, month, day))}"


def rights(octal: str) -> str:
    """644 (rw-r--r--)"""
    return f"{octal} ({stat.filemode(int(octal, 8))[1:]})"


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


def iso(term: Any) -> str:
    match term:
        case ("date", year, month, day):
            return f"{year:04}-{month:02}-{day:02}"
        case ("month", year, month):
            return f"{year:04}-{month:02}"
        case ("day_of", month, day):
            return f"--{month:02}-{day:02}"
        case ("clock", hour, minute):
            return f"{hour:02}:{minute:02}"
        case ("at", day, hour, minute):
            return f"{iso(day)}T{hour:02}:{minute:02}"
        case ("stamp", moment):
            text = time.strftime("%Y-%m-%dT%H:%M:%S%z", time.localtime(moment))
            return f"{text[:-2]}:{text[-2:]}"
    return period(term)
