"""How Norwegians write numbers, dates, abbreviations and the genitive."""

import re

from softran.lexer.word import Shape

__all__ = ["ABBREVIATIONS", "GROUPED", "NUMBER", "beyond_doubt", "keeps_stop", "numeric", "owner"]

# Their full stop does not end the sentence.
ABBREVIATIONS = frozenset({"f.eks", "bl.a", "dvs", "ca", "kl", "nr", "dr", "st", "tlf", "inkl", "ekskl", "evt", "pr"})

GROUPED = re.compile(r"[-−]?[1-9][0-9]{0,2}(?:[ \xa0\u202f\u2009][0-9]{3})+(?:[,.][0-9]+)?(?![0-9]|[-/:.][0-9])")
_DOTTED = r"[1-9][0-9]{0,14}(?:\.[0-9]{3}){1,5}(?![0-9]|\.[0-9])"
NUMBER = re.compile(rf"([-−]?(?:{_DOTTED}|0|[1-9][0-9]{{0,29}}))(?:[,.]([0-9]{{1,15}})|,-)?")

# Seldom needed, so left for `re` to compile on first use.
_DATES = (
    r"(?P<d>[0-9]{1,2})/(?P<m>[0-9]{1,2})[-/](?P<y>[0-9]{4})",
    r"(?P<d>[0-9]{1,2})([-.])(?P<m>[0-9]{1,2})\2(?P<y>[0-9]{4})",
    r"(?P<y>[0-9]{4})-(?P<m>[0-9]{2})-(?P<d>[0-9]{2})",
)
_CLOCK = r"([01]?[0-9]|2[0-3]):([0-5][0-9])"
_ADDRESS = r"(?:(?:1[0-9][0-9]|2[0-4][0-9]|25[0-5]|[1-9][0-9]?)(?:\.|$)){4}"


def keeps_stop(core: str) -> bool:
    """An ordinal (17. mai) or an abbreviation."""
    return len(core) <= 2 if core.isdecimal() else core.lower() in ABBREVIATIONS


def owner(word: str) -> str | None:
    """The genitive is -s, or an apostrophe after s, x and z. An abbreviation of one letter has none."""
    noun, mark = word[:-1], word[-1:]
    is_genitive = mark in ("s", "'", "’") and len(noun) > 1 and noun.endswith(("s", "x", "z")) != (mark == "s")
    return noun if is_genitive else None


def numeric(text: str) -> Shape | None:
    """A dot before exactly three digits parts thousands, except after a 0 and in an IP address."""
    if text.count(".") == 3 and re.fullmatch(_ADDRESS, text):
        return None
    if number := NUMBER.fullmatch("".join(text.split())):
        whole = number[1].replace("−", "-").replace(".", "")
        return ("number", float(f"{whole}.{number[2]}") if (number[2] or "").strip("0") else int(whole))
    if clock := re.fullmatch(_CLOCK, text):
        return ("clock", int(clock[1]), int(clock[2]))
    for pattern in _DATES:
        if (date := re.fullmatch(pattern, text)) and _is_date(*(parts := [int(date[part]) for part in "ymd"])):
            return ("date", *parts)
    return None


def beyond_doubt(number: str) -> str:
    """12.500 is 12 500, though some would take it for twelve and a half."""
    if "." not in number or number.lstrip("-−").startswith("0"):
        return number
    return re.sub(r"\.(?=[0-9]{3}(?![0-9]))", " ", number)


def _is_date(year: int, month: int, day: int) -> bool:
    leap = year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
    days = (31, 29 if leap else 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
    return year > 0 and 1 <= month <= 12 and 1 <= day <= days[month - 1]
