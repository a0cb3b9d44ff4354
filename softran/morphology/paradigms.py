"""Numbered paradigms, and Hellberg's gamma list: for each ending, the paradigms that it can occur in.

A set of paradigm numbers is an int with one bit for each, so that "a number in common" is one AND.
"""

import re
from collections import defaultdict
from functools import cache, partial
from typing import NamedTuple, TypeVar

from softran.morphology.closed import LABELS, labelled
from softran.morphology.rulefile import read_sections
from softran.morphology.spelling import VOWELS

__all__ = ["LANGUAGES", "Paradigm", "Paradigms", "paradigms"]

LANGUAGES = ("nb", "sv")

Value = TypeVar("Value")

_KEY = 3  # last letters by which endings are looked up
_STEM_END = 4  # letters that a paradigm's condition sees
_VOWEL_LETTERS = "".join(sorted(VOWELS))
_has_vowel = re.compile(f"[{_VOWEL_LETTERS}]").search


class Paradigm(NamedTuple):
    number: int
    word_class: str
    stems: re.Pattern[str]
    endings: list[tuple[str, str]]  # (ending, label), that of the head form first

    @property
    def head_ending(self) -> str:
        return self.endings[0][0]

    def fits(self, stem: str) -> bool:
        return bool(self.stems.search(stem[-_STEM_END:]))


class Paradigms:
    """The paradigms of one language."""

    def __init__(self, language: str) -> None:
        sections = read_sections("paradigms.txt", language)
        rows = [_paradigm(word_class, row) for word_class in LABELS for row in sections[word_class]]
        self.numbered = {paradigm.number: paradigm for paradigm in rows}
        self.gamma: dict[str, int] = defaultdict(int)
        others = {word_class: endings for word_class, *endings in sections["other endings"]}
        for paradigm in rows:
            endings = [ending for ending, _ in paradigm.endings]
            for ending in endings + [paradigm.head_ending + other for other in others.get(paradigm.word_class, ())]:
                self.gamma[ending] |= 1 << paradigm.number
        self._single = {
            letters: (int(length), self.numbered[int(number)])
            for number, length, *ends in sections["single forms"]
            for letters in ends
        }
        self._own_s = tuple(letters for row in sections["stems in s"] for letters in row)
        self._endings = cache(partial(_ending_like, self.gamma, longest_first=False))
        self._guesses = cache(partial(_ending_like, self._single, longest_first=True))
        self._numbers_for = cache(self._fitting)

    def shared_stems(self, form: str, neighbour: str) -> list[tuple[str, int]]:
        """The form's stems that its neighbour begins with, longest first, and the paradigms that allow each."""
        found = []
        for ending, numbers in self._endings(form[-_KEY:]):
            stem = form.removesuffix(ending)
            if neighbour.startswith(stem) and form.endswith(ending) and len(stem) > 1:
                found.append((stem, numbers & self._numbers_for(stem[-_STEM_END:])))
        return found

    def keeps_s(self, form: str) -> bool:
        """Do the last letters show that the final s is the word's own?"""
        return form.endswith(self._own_s)

    def lowest(self, numbers: int) -> Paradigm:
        return self.numbered[(numbers & -numbers).bit_length() - 1]

    def alone(self, form: str) -> tuple[str, Paradigm]:
        """The likeliest stem and paradigm of a form that has no relatives to show them."""
        for letters, (length, paradigm) in self._guesses(form[-_KEY:]):
            if form.endswith(letters):
                stem = form[: len(form) - length]
                if len(stem) > 2 and _has_vowel(stem):
                    return stem, paradigm
        return form, self._single["*"][1]

    def _fitting(self, stem_end: str) -> int:
        return sum(1 << paradigm.number for paradigm in self.numbered.values() if paradigm.fits(stem_end))


def _ending_like(table: dict[str, Value], end: str, longest_first: bool) -> list[tuple[str, Value]]:
    """The entries that a word with these last letters may end in."""
    fitting = [(letters, value) for letters, value in table.items() if end.endswith(letters[-_KEY:])]
    return sorted(fitting, key=lambda entry: len(entry[0]), reverse=longest_first)


@cache
def paradigms(language: str) -> Paradigms:
    if language not in LANGUAGES:
        raise ValueError(f"language must be one of {', '.join(LANGUAGES)}, not {language!r}")
    return Paradigms(language)


def _paradigm(word_class: str, row: list[str]) -> Paradigm:
    number, stems, *cells = row
    pattern = stems.replace("V", f"[{_VOWEL_LETTERS}]").replace("C", f"[^{_VOWEL_LETTERS}]")
    endings = [(ending.strip("0"), label) for ending, label in labelled(cells, word_class)]
    return Paradigm(int(number), word_class, re.compile(pattern), endings)
