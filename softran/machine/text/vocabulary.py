"""The words of a text and their roots, found in one way for both the searches and the index."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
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


def vocabulary(text: str) -> set[str]:
    """The distinct words in lower case. Splitting at spaces first leaves little for the regular expression."""
    return set(WORD.findall(lower(" ".join(set(text.split())))))


def roots_in(tokens: Mapping[str, int]) -> dict[str, int]:
    """How often each root occurs, given how often all that stands between spaces does."""
    descriptor, roots = lang.current().searching.descriptor, dict[str, int]()
    for token, count in zip(lower(" ".join(tokens)).split(), tokens.values(), strict=True):
        for word in (token,) if token.isalnum() else WORD.findall(token):
            root = descriptor(word)
            roots[root] = roots.get(root, 0) + count
    return roots
