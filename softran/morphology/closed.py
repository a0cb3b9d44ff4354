"""The closed classes of a language: irregular verbs, nouns and adjectives, and function words."""

from functools import cache
from typing import NamedTuple

from softran.morphology.rulefile import read_sections

__all__ = ["Irregular", "function_words", "irregular_words", "is_prefix"]

_CLASSES = {
    "verbs": ("VB", ("INF", "PRES", "IMPERF", "PERF")),
    "nouns": ("SUBST", ("UBEST-SING", "BEST-SING", "UBEST-PL", "BEST-PL")),
    "adjectives": ("ADJ", ("POS", "NØYT", "PL", "KOMP", "SUP", "BEST-SUP")),
}


class Irregular(NamedTuple):
    word_class: str
    forms: list[tuple[str, str]]  # (form, label), the lemma first

    @property
    def lemma(self) -> str:
        return self.forms[0][0]


@cache
def irregular_words(language: str) -> list[Irregular]:
    sections = read_sections(f"closed-{language}.txt")
    return [
        Irregular(word_class, _labelled(row, labels))
        for heading, (word_class, labels) in _CLASSES.items()
        for row in sections[heading]
    ]


@cache
def function_words(language: str) -> dict[str, str]:
    """The first form of each function word, by each of its forms."""
    words = [word.split("/") for row in read_sections(f"closed-{language}.txt")["function words"] for word in row]
    return {form: forms[0] for forms in words for form in forms}


def is_prefix(text: str, language: str) -> bool:
    """Can an irregular verb follow this: nothing, a verb prefix or two?"""
    return text in _prefixes(language)


@cache
def _prefixes(language: str) -> frozenset[str]:
    single = ["", *(prefix for row in read_sections(f"closed-{language}.txt")["verb prefixes"] for prefix in row)]
    # Short prefixes begin too many words to be stacked freely.
    long = [prefix for prefix in single if len(prefix) > 2]
    return frozenset(single).union(first + second for first in long for second in single if len(second) > 1)


def _labelled(row: list[str], labels: tuple[str, ...]) -> list[tuple[str, str]]:
    return [(form, label) for cell, label in zip(row, labels, strict=True) if cell != "-" for form in cell.split("/")]
