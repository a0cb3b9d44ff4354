"""One key for the spellings of a name, by Thorvaldsen's two methods: rewriting rules, then a list for the rest."""

import re
import unicodedata
from functools import cache

from softran.morphology.rulefile import read_sections

__all__ = ["name_key"]

_OWN_LETTERS = "åäö"  # their marks are not accents


def name_key(name: str) -> str:
    """Equal for Carl and Karl, or Anne-Sophie and Ane Sofie. Different names may share it: suggest, never assume."""
    listed = _listed()
    words = [_rewritten(word) for word in _unaccented(name).replace("-", " ").split()]
    return " ".join(listed.get(word, word) for word in words)


def _unaccented(name: str) -> str:
    letters = unicodedata.normalize("NFC", name.lower())
    return "".join(letter if letter in _OWN_LETTERS else unicodedata.normalize("NFD", letter)[0] for letter in letters)


def _rewritten(word: str) -> str:
    for pattern, replacement in _rules():
        word = pattern.sub(replacement, word)
    return word


@cache
def _rules() -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), becomes.strip("-")) for pattern, becomes in read_sections("names.txt")["rules"]]


@cache
def _listed() -> dict[str, str]:
    rows = read_sections("names.txt")["spellings"]
    return {_rewritten(other): _rewritten(standard) for standard, *others in rows for other in others}
