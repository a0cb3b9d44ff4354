"""How numbers, dates, abbreviations and the genitive are written in English."""

import math
import re
from datetime import date

from softran.lexer.word import Shape

__all__ = ["ABBREVIATIONS", "GROUPED", "NUMBER", "SHORTENED", "beyond_doubt", "keeps_stop", "numeric", "owner"]

# The full stop of the first never ends the sentence. That of the others may.
ABBREVIATIONS = frozenset({"e.g", "i.e", "mr", "mrs", "dr", "prof", "st", "vs", "approx", "incl", "excl"})
SHORTENED = frozenset({"jan", "feb", "mar", "apr", "jun", "jul", "aug", "sep", "sept", "oct", "nov", "dec", "etc"})

GROUPED = re.compile(r"[-−]?[1-9][0-9]{0,2}(?:,[0-9]{3}){1,9}(?:\.[0-9]{1,15})?(?![0-9]|[-/:.,][0-9])")
NUMBER = re.compile(r"[-−]?(?:0|[1-9][0-9]{0,29})(?:\.[0-9]{1,15})?")

# Seldom needed, so left for `re` to compile on first use.
_PRODUCT = r"[1-9][0-9]{0,5}(?:[*×][1-9][0-9]{0,5}){1,3}"
_CLOCK = r"([01]?[0-9]|2[0-3]):([0-5][0-9])"
_YEAR_FIRST = r"([0-9]{4})[-/]([0-9]{2})[-/]([0-9]{2})"
_YEAR_LAST = r"([0-9]{1,2})([-/.])([0-9]{1,2})[-/.]([0-9]{4})"


def keeps_stop(core: str) -> bool:
    return core.lower() in ABBREVIATIONS or core.lower() in SHORTENED


def owner(word: str) -> str | None:
    """The genitive is 's, or an apostrophe after s."""
    word = word.replace("’", "'")
    noun = word[:-1] if word.endswith("s'") else word.removesuffix("'s")
    return noun if noun and noun != word else None


def numeric(text: str) -> Shape | None:
    """A comma parts thousands, and 7*24 is multiplied out."""
    if GROUPED.fullmatch(text) or NUMBER.fullmatch(text):
        whole, _, fraction = text.replace("−", "-").replace(",", "").partition(".")
        return ("number", float(f"{whole}.{fraction}") if fraction.strip("0") else int(whole))
    if re.fullmatch(_PRODUCT, text):
        return ("number", _product(text))
    if clock := re.fullmatch(_CLOCK, text):
        return ("clock", int(clock[1]), int(clock[2]))
    days = _days(text)
    return ("date", *days.pop()) if len(days) == 1 else None


def beyond_doubt(number: str) -> str:
    """7*24 is 168, though it could have been a name with a wildcard."""
    return str(_product(number)) if re.fullmatch(_PRODUCT, number) else number


def _product(text: str) -> int:
    return math.prod(map(int, re.split("[*×]", text)))


def _days(text: str) -> set[tuple[int, int, int]]:
    """Each day that a text can be. 3/4/2020 is two, since Americans put the month first; with dots, nobody does."""
    if found := re.fullmatch(_YEAR_FIRST, text):
        days = {(int(found[1]), int(found[2]), int(found[3]))}
    elif found := re.fullmatch(_YEAR_LAST, text):
        first, second, year = int(found[1]), int(found[3]), int(found[4])
        days = {(year, second, first)} if found[2] == "." else {(year, second, first), (year, first, second)}
    else:
        return set()
    return {day for day in days if _exists(*day)}


def _exists(year: int, month: int, day: int) -> bool:
    try:
        date(year, month, day)
    except ValueError:
        return False
    return True
