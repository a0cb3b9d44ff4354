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

__all__ = ["sort_key", "sort_keys"]

_END = "\0"  # closes a level, and is lower than anything in it
_LAST_LETTERS = {"æ": "{", "ø": "|", "å": "}"}  # the three codes after z
_VARIANTS = {"ü": "y", "ű": "y", "ä": "æ", "ö": "ø", "ő": "ø", "œ": "oe", "ß": "ss", "þ": "th", "ð": "d", "đ": "d"}
_VARIANTS |= {"ł": "l", "ŋ": "n", "ŧ": "t", "ı": "i"}
_NUMBER = re.compile("([0-9]+)")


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
    """The same keys for many texts, several times as fast: each folder and each name is worked out once."""
    parts = [text.rpartition("/") for text in texts]
    folders = {folder: folder.split("/") for folder in {part[0] for part in parts}}
    keys = _step_keys({part[2] for part in parts}.union(*folders.values()))
    above = {folder: "".join(map(keys.__getitem__, steps)) for folder, steps in folders.items()}
    return [above[folder] + keys[name] if slash else keys[name] for folder, slash, name in parts]


def _step_keys(steps: set[str]) -> dict[str, str]:
    """Steps in ASCII are joined, so that each level takes one pass for them all."""
    keys = {step: _step_key(step) for step in steps if not (step.isascii() and step.isprintable())}
    plain = [step for step in steps if step not in keys]
    text = "\n".join(plain)
    pieces = _NUMBER.split(text.translate(_MARKS))
    pieces[1::2] = map(_by_value, pieces[1::2])
    levels = (text.translate(_ASCII_LETTERS), "".join(pieces), text.lower(), text.swapcase())
    for step, letters, marks, accents, case in zip(plain, *(level.split("\n") for level in levels), strict=False):
        keys[step] = f"{letters}\0{marks}\0\0{accents}\0{case}\0{step}\0"
    return keys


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
    """Put the count of digits first, so that a longer number is a larger one."""
    digits = number.lstrip("0")
    return f"0{chr(min(len(digits) + 1, 0x10FFFF))}{digits}"
