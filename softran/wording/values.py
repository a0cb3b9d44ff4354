"""Numbers and times as programs read them, and those that people read alike in every language."""

import stat
import time
from typing import Any

from softran import lang

__all__ = ["clock", "iso", "rights", "rounded", "whole"]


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


def clock(text: str) -> str:
    """14:05:59 is 14:05."""
    return text[:5]


def rights(octal: str) -> str:
    """644 (rw-r--r--)"""
    return f"{octal} ({stat.filemode(int(octal, 8))[1:]})"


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
    return lang.current().formats.period(term)
