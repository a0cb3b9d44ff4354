"""«Har noe om X»: ranked search with an argument in natural language, after Fjeldvig (1981).

Noise words are dropped. Each word that is left stands for its descriptor, and a compound for its parts as well.
A number is tied to a word such as «paragraf» beside it. Any file with one of these search terms is found,
unless it has only adjectives and adverbs, and those that cover most of the argument come first.
"""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from softran import lang
from softran.machine.text.hit import Hit, Search, line_at, line_start
from softran.machine.text.reading import OpenText
from softran.machine.text.vocabulary import WORD, Clues, lower, positions

ALL_PARTS = 0.75  # how much of a compound is covered when the file has its parts, but not the word
SOME_PARTS = 0.5  # times the share of the parts
MODIFIER = 0.5  # an adjective or adverb, beside a noun's 1
LINES_COMPARED = 200  # in each part, when the best line is picked

Frequencies = Mapping[str, int]


class SearchTerm(NamedTuple):
    whole: str
    parts: tuple[str, ...] = ()
    modifier: bool = False

    def coverage(self, found: Frequencies) -> float:
        parts = sum(part in found for part in self.parts) / (len(self.parts) or 1)
        share = 1 if self.whole in found else ALL_PARTS if parts == 1 else SOME_PARTS * parts
        return share * (MODIFIER if self.modifier else 1)


def _number_phrase(first: str, second: str) -> str | None:
    """«paragraf 4» and «4 prosent» are each one term, since either half alone is found everywhere."""
    counted, number = (second, first) if first.isdigit() else (first, second)
    lemma = lang.current().searching.counted(counted) if number.isdigit() else None
    return lemma and f"{lemma} {number}"


def _words(text: str) -> list[str]:
    return WORD.findall(lang.current().searching.spelt_out(lower(text)))


def search_terms(argument: str) -> list[SearchTerm]:
    """If the argument is all noise, the noise must be what is meant."""
    language = lang.current().searching
    words, phrases, single = _words(argument), [], []
    while words:
        if phrase := len(words) > 1 and _number_phrase(*words[:2]):
            phrases.append(SearchTerm(phrase))
            del words[:2]
        else:
            single.append(words.pop(0))
    meaningful = [word for word in single if not language.is_noise(word)]
    kept = meaningful if meaningful or phrases else single
    terms = [SearchTerm(language.descriptor(word), language.parts(word), language.is_modifier(word)) for word in kept]
    return list(dict.fromkeys(phrases + terms))


def spread(frequencies: Sequence[int]) -> float:
    """Rosengren's K for one descriptor: it grows with the frequency and with the number of files that have it."""
    return sum(map(math.sqrt, frequencies)) ** 2 / len(frequencies)


def _mask(name: str) -> str:
    """What the root of any word with this term in it contains. A root's last letters may be changed in a compound."""
    return name.split()[1] if " " in name else name[: max(3, len(name) - 2)]


class Topic(Search):
    def __init__(self, argument: str) -> None:
        self._language = lang.current().searching
        self._terms = search_terms(argument)
        self._sufficient = [term for term in self._terms if not term.modifier] or self._terms
        self._wanted = {name for term in self._terms for name in (term.whole, *term.parts)}
        self._numbers = {name.split()[1] for name in self._wanted if " " in name}
        masks = sorted({_mask(name) for name in self._wanted})
        self._may_hold_one = re.compile("|".join(map(re.escape, masks))).search
        self.clues = Clues(masks=tuple(masks)) if masks else None

    def find(self, text: OpenText) -> Hit | None:
        found: Counter[str] = Counter()
        best, best_line = 0.0, ""
        for part, words in text.parts_with_words(self._may_hold_one):
            lines: dict[int, tuple[int, Counter[str]]] = {}
            for position, name in sorted(self._occurrences(part.text, words)):
                found[name] += 1
                if len(lines) < LINES_COMPARED:
                    lines.setdefault(line_start(part.text, position), (position, Counter()))[1][name] += 1
            for position, in_line in lines.values():
                if (coverage := self._coverage(in_line)) > best:
                    best, best_line = coverage, line_at(part, position)
        return Hit(best_line, dict(found)) if any(term.coverage(found) for term in self._sufficient) else None

    def ranked(self, rows: list[list[Any]]) -> list[list[Any]]:
        """Sort rows whose last cell is the evidence, and drop that cell.

        Among files that cover the argument equally, frequency decides, and a widespread term weighs least.
        """
        evidence = {row[0]: row.pop() or {} for row in rows}
        weights = {
            name: 1 / (1 + spread([found.get(name, 0) for found in evidence.values()] or [0])) for name in self._wanted
        }

        def rank(row: list[Any]) -> tuple[float, float, str]:
            found = evidence[row[0]]
            frequency = math.fsum(weights[name] * math.sqrt(count) for name, count in found.items())
            return -self._coverage(found), -frequency, str(row[0])

        return sorted(rows, key=rank)

    def _coverage(self, found: Frequencies) -> float:
        return math.fsum(term.coverage(found) for term in self._terms)

    def _occurrences(self, text: str, words: list[tuple[str, str]]) -> Iterator[tuple[int, str]]:
        """Where the text has a search term, and which. Splitting is slow, so only these promising words are split."""
        lowered = lower(text) if words else ""
        for word, root in words:
            names = self._wanted.intersection((root, *self._language.parts(word)))
            yield from ((position, name) for name in names for position in positions(word, lowered))
        if not self._numbers.isdisjoint(word for word, _ in words):
            for first, second in pairwise(re.finditer(r"§|[^\W_]+", text)):
                if first[0] in self._numbers or second[0] in self._numbers:
                    phrase = _number_phrase(*_words(f"{first[0]} {second[0]}")[:2])
                    if phrase and phrase in self._wanted:
                        yield first.start(), phrase
