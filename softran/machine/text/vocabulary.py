"""The words of a text and their roots, found in one way for both the searches and the index."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import compress, filterfalse
from typing import NamedTuple

from softran import lang

WORD = re.compile(r"[^\W_]+")


class Clues(NamedTuple):
    """What a search needs of a file's roots: all of `whole`, or one that has one of the `masks` in it."""

    whole: tuple[str, ...] = ()
    masks: tuple[str, ...] = ()

    def fit(self, roots: Collection[str]) -> bool:
        if self.whole:
            return all(root in roots for root in self.whole)
        return any(map(" ".join(roots).__contains__, self.masks))


def lower(text: str) -> str:
    """Lower case with every letter in its place: İ alone would become two."""
    return text.replace("İ", "i").lower()


def positions(word: str, text: str) -> Iterator[int]:
    """Where the word stands alone in a text in lower case."""
    at = text.find(word)
    while at >= 0:
        end = at + len(word)
        if not (text[at - 1 : at].isalnum() or text[end : end + 1].isalnum()):
            yield at
        at = text.find(word, end)


class Vocabulary(NamedTuple):
    """The distinct words of a text in lower case, and beside each its root and how often it occurs."""

    words: list[str]
    roots: list[str]
    counts: Sequence[int]

    @classmethod
    def of(cls, texts: Iterable[str]) -> Vocabulary:
        """Splitting at spaces first leaves little for the regular expression."""
        found: Counter[str] = Counter()
        for text in texts:
            found.update(lower(text).split())
        for token in list(filterfalse(str.isalnum, found)):
            count = found.pop(token)
            for word in WORD.findall(token):
                found[word] += count
        return cls(list(found), list(map(lang.current().searching.descriptor, found)), list(found.values()))

    def having(self, wanted: Callable[[str], object]) -> list[tuple[str, str]]:
        """The words whose roots are wanted, each with its root."""
        return list(compress(zip(self.words, self.roots, strict=True), map(wanted, self.roots)))

    def frequencies(self) -> Counter[str]:
        """How often each root occurs."""
        found: Counter[str] = Counter()
        for root, count in zip(self.roots, self.counts, strict=True):
            found[root] += count
        return found
