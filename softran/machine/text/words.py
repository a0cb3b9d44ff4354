"""«Har ordet X»: any word with the same root, which Fjeldvig calls the word's descriptor."""

from __future__ import annotations

import re
from collections.abc import Iterator
from heapq import merge

from softran import lang
from softran.machine.text import content
from softran.machine.text.hit import Hit, Search, line_at
from softran.machine.tree.entries import Entry, Place

WORD = re.compile(r"[^\W_]+")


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


class Word(Search):
    """Several words must follow each other. What is not made of words, such as C++, is sought as it stands."""

    def __init__(self, text: str) -> None:
        self._descriptor = lang.current().searching.descriptor
        plain = re.fullmatch(r"[^\W_]+(?:[ -]+[^\W_]+)*", text.strip())
        self._descriptors = [self._descriptor(word) for word in WORD.findall(lower(text))] if plain else []
        self._literal = re.compile(rf"(?<!\w){re.escape(text.strip())}(?!\w)", re.IGNORECASE)

    def find(self, file: Entry, place: Place) -> Hit | None:
        before = ""  # a phrase may begin in the block before
        for block in content.blocks(file, place):
            text = before + block
            if match := self._first(text):
                return Hit(line_at(text, match.start()))
            before = " ".join(block[-1000:].split(" ")[1:]) if len(self._descriptors) > 1 else ""
        return None

    def _first(self, text: str) -> re.Match[str] | None:
        if not self._descriptors:
            return self._literal.search(text)
        words = vocabulary(text)
        forms = [[word for word in words if self._descriptor(word) == wanted] for wanted in self._descriptors]
        if not all(forms):
            return None
        phrase = re.compile(r"[\s-]+".join(f"(?:{'|'.join(alike)})" for alike in forms) + r"(?![^\W_])")
        lowered = lower(text)
        starts = merge(*(positions(word, lowered) for word in forms[0]))
        return next(filter(None, (phrase.match(lowered, start) for start in starts)), None)
