"""The closed classes of a language: irregular verbs, nouns and adjectives, and function words."""

from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

from softran.morphology.rulefile import read_sections

__all__ = ["LABELS", "Irregular", "function_words", "irregular_lemma", "irregular_words", "is_prefix", "labelled"]

# The forms of each word class, in Stålhane's names and in the order of the rule files' columns.
LABELS = {
    "SUBST": ("UBEST-SING", "BEST-SING", "UBEST-PL", "BEST-PL"),
    "ADJ": ("POS", "NØYT", "PL", "KOMP", "SUP", "BEST-SUP"),
    "VB": ("INF", "PRES", "IMPERF", "PERF", "IMPT"),
}

# The word class under each heading, and where in a word its forms are recognised.
_HEADINGS = {
    "verbs without prefixes": ("VB", "whole"),
    "verbs": ("VB", "prefix"),
    "nouns": ("SUBST", "end"),
    "adjectives": ("ADJ", "whole"),
}
_SHORTEST_FIRST_PART = 3
_KEY = 4  # last letters by which forms are looked up


class Irregular(NamedTuple):
    word_class: str
    place: str  # "whole" word, after a verb "prefix", or the "end" of any word
    forms: list[tuple[str, str]]  # (form, label), the lemma first

    @property
    def lemma(self) -> str:
        return self.forms[0][0]

    def may_follow(self, start: str, language: str) -> bool:
        if self.place == "end":
            return not start or len(start) >= _SHORTEST_FIRST_PART
        return is_prefix(start, language) if self.place == "prefix" else not start


@cache
def irregular_words(language: str) -> list[Irregular]:
    sections = read_sections("closed.txt", language)
    return [
        Irregular(word_class, place, labelled(row, word_class))
        for heading, (word_class, place) in _HEADINGS.items()
        for row in sections[heading]
    ]


@cache
def function_words(language: str) -> dict[str, str]:
    """The first form of each function word, by each of its forms."""
    words = [word.split("/") for row in read_sections("closed.txt", language)["function words"] for word in row]
    return {form: forms[0] for forms in words for form in forms}


def irregular_lemma(form: str, language: str) -> str | None:
    """The lemma of a form that is, or ends in, one of an irregular word: anta for antok, lærebok for lærebøker."""
    for end, word in _ending_like(form[-_KEY:], language):
        if form.endswith(end) and word.may_follow(start := form.removesuffix(end), language):
            return start + word.lemma
    return None


@lru_cache(maxsize=50_000)
def _ending_like(end: str, language: str) -> list[tuple[str, Irregular]]:
    """The forms that a word with these last letters may end in: the longest first, and a lemma before other forms."""
    fitting = [pair for at in range(len(end)) for pair in _by_last_letters(language).get(end[at:], ())]
    return sorted(fitting, key=lambda pair: (-len(pair[0]), pair[0] != pair[1].lemma))


@cache
def _by_last_letters(language: str) -> dict[str, list[tuple[str, Irregular]]]:
    index = defaultdict(list)
    for word in irregular_words(language):
        for form, _ in word.forms:
            index[form[-_KEY:]].append((form, word))
    return index


def is_prefix(text: str, language: str) -> bool:
    """Can an irregular verb follow this: nothing, a verb prefix or two?"""
    return text in _prefixes(language)


@cache
def _prefixes(language: str) -> frozenset[str]:
    single = ["", *(prefix for row in read_sections("closed.txt", language)["verb prefixes"] for prefix in row)]
    # Short prefixes begin too many words to be stacked freely.
    long = [prefix for prefix in single if len(prefix) > 2]
    return frozenset(single).union(first + second for first in long for second in single if len(second) > 1)


def labelled(cells: list[str], word_class: str) -> list[tuple[str, str]]:
    """The forms in a row of a rule file, each with the label of its column."""
    return [
        (form, label)
        for cell, label in zip(cells, LABELS[word_class], strict=False)
        if cell != "-"
        for form in cell.split("/")
    ]
