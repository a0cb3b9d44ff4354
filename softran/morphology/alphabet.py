"""Norwegian alphabetical order, by the levels in Gavare's "Lexikografisk alfabetisering" (1981).

Texts are compared word by word, and nothing comes before something: "god tro" stands before "godartet". Letters count
first (a to z, then æ ø å), then digits and punctuation, variant letters (ü for y, ä for æ, ö for ø), accents, and case
(small first). A level decides only when all above it tie, and no two different texts tie on all of them.

Two things are added for paths. Each step of a path is ordered on all levels before the next is looked at, so a
folder's files stay together. And digits count by their value, so "side2" stands before "side10".
"""

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import repeat, takewhile
from operator import add, eq

__all__ = ["ordered", "sort_key", "sort_keys"]

_END = "\0"  # closes a level, and is lower than anything in it
_LAST_LETTERS = {"æ": "{", "ø": "|", "å": "}"}  # the three codes after z
_VARIANTS = {"ü": "y", "ű": "y", "ä": "æ", "ö": "ø", "ő": "ø", "œ": "oe", "ß": "ss", "þ": "th", "ð": "d", "đ": "d"}
_VARIANTS |= {"ł": "l", "ŋ": "n", "ŧ": "t", "ı": "i"}
_NUMBER = re.compile("([0-9][0-9]*)")  # so written, re searches for the first digit instead of trying each place


class _Table(dict[int, str]):
    """A table for str.translate that works out each character the first time it is met."""

    def __init__(self, value_of: Callable[[str], str]) -> None:
        self._value_of = value_of

    def __missing__(self, code: int) -> str | None:
        value = self._value_of(chr(code)) or None
        self[code] = value  # type: ignore[assignment]  # None deletes, and keeps str.translate on its fast path
        return value


def _letter(character: str) -> str:
    """The base letter, a space between words, or nothing for a digit or a mark."""
    if character.isspace():
        return " "
    if not character.isalpha():
        return ""
    small = character.lower()
    plain = _VARIANTS.get(small, small)
    if plain not in _LAST_LETTERS:
        plain = "".join(filter(str.isalpha, unicodedata.normalize("NFKD", plain))).lower()
    return "".join(_LAST_LETTERS.get(letter, letter) for letter in plain)


def _mark(character: str) -> str:
    """Digits and punctuation as they are; letters only hold their place, before all of them."""
    return "\1" if character.isalpha() or character == _END else character


def _variant(character: str) -> str:
    return "b" if character.lower() in _VARIANTS else "a"


_LETTERS, _MARKS, _VARIANT_LETTERS = _Table(_letter), _Table(_mark), _Table(_variant)
_ASCII_LETTERS = _Table(lambda character: character if character == "\n" else _letter(character))


def sort_key(text: str) -> str:
    """A key for sorted(). It is one string, since strings compare several times faster than tuples."""
    folder, slash, name = text.rpartition("/")
    return _folder_key(folder) + _step_key(name) if slash else _step_key(name)


def sort_keys(texts: Sequence[str]) -> list[str]:
    """The same keys for many texts, several times as fast: each folder is worked out once."""
    return _keys(texts, 0)


def ordered(texts: Sequence[str]) -> list[int]:
    """The places of the texts, in alphabetical order. The steps that all begin with need no keys."""
    first, last = (extreme(texts, default="").split("/")[:-1] for extreme in (min, max))
    shared = sum(takewhile(bool, map(eq, first, last)))
    return sorted(range(len(texts)), key=_keys(texts, shared).__getitem__)


def _keys(texts: Sequence[str], skipped: int) -> list[str]:
    names = [text.rpartition("/")[2] for text in texts]
    prefixes = list(map(str.removesuffix, texts, names))
    folders = {prefix: prefix.split("/")[skipped:-1] for prefix in set(prefixes)}
    steps = list(set[str]().union(*folders.values()))
    step_key = dict(zip(steps, _step_keys(steps), strict=True)).__getitem__
    above = {prefix: "".join(map(step_key, its_steps)) for prefix, its_steps in folders.items()}
    return list(map(add, map(above.__getitem__, prefixes), _step_keys(names)))


def _step_keys(steps: list[str]) -> list[str]:
    """Steps in ASCII are joined, so that each level takes one pass for them all."""
    if not _is_plain("".join(steps)):
        plain = list(filter(_is_plain, steps))
        known = dict(zip(plain, _step_keys(plain), strict=True))
        return [known.get(step) or _step_key(step) for step in steps]
    text = "\n".join(steps)
    pieces = _NUMBER.split(text.translate(_MARKS))
    numbers = pieces[1::2]
    pieces[1::2] = map({number: _by_value(number) for number in set(numbers)}.__getitem__, numbers)
    letters, marks = text.translate(_ASCII_LETTERS).split("\n"), "".join(pieces).split("\n")
    lower = text.lower()
    accents, case = (steps, text.upper()) if lower == text else (lower.split("\n"), text.swapcase())
    return list(map(_END.join, zip(letters, marks, repeat(""), accents, case.split("\n"), steps, repeat(""))))


def _is_plain(text: str) -> bool:
    return text.isascii() and text.isprintable()


@lru_cache(maxsize=4096)
def _folder_key(folder: str) -> str:
    return "".join(map(_step_key, folder.split("/")))


def _step_key(step: str) -> str:
    if step.isascii():
        composed, variants = step, ""
    else:
        composed = unicodedata.normalize("NFC", step)
        variants = composed.translate(_VARIANT_LETTERS).rstrip("a")
    marks = _NUMBER.sub(lambda number: _by_value(number[0]), composed.translate(_MARKS))
    # In Unicode an accented letter follows the plain one, and a capital comes before its small letter.
    accents, case = composed.lower(), composed.swapcase()
    return _END.join((composed.translate(_LETTERS), marks, variants, accents, case, step, ""))


@lru_cache(maxsize=16384)
def _by_value(number: str) -> str:
    """Put the count of digits first, so that a longer number is a larger one. It is never a line break."""
    digits = number.lstrip("0")
    return f"0{chr(min(len(digits) + 32, 0x10FFFF))}{digits}"
