"""What the languages do alike when they put things into words."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING

from softran import lang

if TYPE_CHECKING:
    from softran.lexer import Lexer

__all__ = ["SYMBOLS", "digits", "in_best_unit", "largest_units", "machine_lexer", "series", "table"]

#: The units that are not written in lower case, by their stems.
SYMBOLS = {symbol.lower(): symbol for symbol in ("kB", "MB", "GB", "TB", "PB", "KiB", "MiB", "GiB", "TiB")}

_SIZES = ((10**12, "TB"), (10**9, "GB"), (10**6, "MB"), (10**3, "kB"))
_DURATIONS = (365 * 86400, 86400, 3600, 60, 1)


def series(items: Iterable[str], conjunction: str) -> str:
    """a, b and c"""
    listed = list(items)
    return f" {conjunction} ".join(filter(None, [", ".join(listed[:-1]), *listed[-1:]]))


def digits(value: float, grouped: bool) -> str:
    """A number with a decimal point and no exponent. If it is `grouped`, a long one has _ between its thousands."""
    text = f"{value:_}" if grouped and abs(value) >= 10000 else str(value)
    if "e" not in text:
        return text
    from decimal import Decimal

    return format(Decimal(text.replace("_", "")), "f")


def in_best_unit(size: float) -> tuple[float, str | None]:
    """A size in bytes, rounded in the unit that suits it. That is None for bytes."""
    for factor, unit in _SIZES:
        if size >= factor * 0.9995:
            return round(size / factor, 1 if size < 100 * factor else None), unit
    return round(size, 1), None


def largest_units(seconds: float) -> list[tuple[int, int]]:
    """A duration in its largest unit and the next, rounded down: (count, unit), from 0 for years to 4 for seconds."""
    found: list[tuple[int, int]] = []
    left = int(max(seconds, 0))
    for unit, length in enumerate(_DURATIONS):
        count, left = divmod(left, length)
        if count or found:
            found.append((count, unit))
    return [(count, unit) for count, unit in found[:2] if count] or [(0, len(_DURATIONS) - 1)]


@cache
def machine_lexer(code: str) -> Lexer:
    """The lexer that messages inflect the machine's words with."""
    from softran.lexer import Lexer

    with lang.speaking(code):
        return Lexer(machine=True)


def table(text: str) -> dict[str, tuple[str, ...]]:
    """Each line is "words, more words: what to try, what else". A hyphen is nothing."""
    found: dict[str, tuple[str, ...]] = {}
    for line in text.strip().splitlines():
        typed, _, others = line.strip().partition(": ")
        for key in typed.split(", "):
            found[key] = (*found.get(key, ()), *("" if other == "-" else other for other in others.split(", ")))
    return found
