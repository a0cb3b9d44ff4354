"""Numbered paradigms, and Hellberg's gamma list: for each ending, the paradigms that it can occur in.

A set of paradigm numbers is an int with one bit for each, so that "a number in common" is one AND.
"""

import re
from collections import defaultdict
from functools import cache
from typing import NamedTuple

from softran.morphology.closed import LABELS, labelled
from softran.morphology.rulefile import read_sections
from softran.morphology.spelling import VOWELS

__all__ = ["LANGUAGES", "Paradigm", "Paradigms", "paradigms"]

LANGUAGES = ("nb", "sv")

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
        sections = read_sections(f"paradigms-{language}.txt")
        rows = [_paradigm(word_class, row) for word_class in LABELS for row in sections[word_class]]
        self.numbered = {paradigm.number: paradigm for paradigm in rows}
        self._gamma: dict[str, int] = defaultdict(int)
        for paradigm in rows:
            others = [
                each for name, *endings in sections["other endings"] if name == paradigm.word_class for each in endings
            ]
            for ending in [ending for ending, _ in paradigm.endings] + [paradigm.head_ending + each for each in others]:
                self._gamma[ending] |= 1 << paradigm.number
        self._single = {
            letters: (int(length), self.numbered[int(number)])
            for number, length, *ends in sections["single forms"]
            for letters in ends
        }
        self._own_s = tuple(letters for row in sections["stems in s"] for letters in row)
        self._longest = max(map(len, [*self._gamma, *self._single]))
        self._endings_by_end: dict[str, list[tuple[str, int]]] = {}
        self._numbers_by_stem_end: dict[str, int] = {}

    def readings(self, form: str) -> list[tuple[str, int]]:
        """Each stem that the form can have, longest first, with the numbers of the paradigms that allow it."""
        found = []
        for ending, numbers in self._endings(form[-2:]):
            if form.endswith(ending):
                stem = form.removesuffix(ending)
                if len(stem) > 1 and (numbers := numbers & self._numbers_for(stem[-_STEM_END:])):
                    found.append((stem, numbers))
        return found

    def keeps_s(self, form: str) -> bool:
        """Do the last letters show that the final s is the word's own?"""
        return form.endswith(self._own_s)

    def lowest(self, numbers: int) -> Paradigm:
        return self.numbered[(numbers & -numbers).bit_length() - 1]

    def alone(self, form: str) -> tuple[str, Paradigm]:
        """The likeliest stem and paradigm of a form that has no relatives to show them."""
        for at in range(max(1, len(form) - self._longest), len(form)):
            if guess := self._single.get(form[at:]):
                stem = form[: len(form) - guess[0]]
                if len(stem) > 2 and _has_vowel(stem):
                    return stem, guess[1]
        return form, self._single["*"][1]

    def _endings(self, end: str) -> list[tuple[str, int]]:
        if end not in self._endings_by_end:
            fitting = [item for item in self._gamma.items() if end.endswith(item[0][-2:])]
            self._endings_by_end[end] = sorted(fitting, key=lambda item: len(item[0]))
        return self._endings_by_end[end]

    def _numbers_for(self, stem_end: str) -> int:
        if stem_end not in self._numbers_by_stem_end:
            fitting = (paradigm for paradigm in self.numbered.values() if paradigm.fits(stem_end))
            self._numbers_by_stem_end[stem_end] = sum(1 << paradigm.number for paradigm in fitting)
        return self._numbers_by_stem_end[stem_end]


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
