"""«Har ordet X»: any word with the same root, which Fjeldvig calls the word's descriptor."""

from __future__ import annotations

import re
from functools import lru_cache

from softran import morphology
from softran.machine.text import content
from softran.machine.text.hit import Hit, Search, line_at
from softran.machine.tree.entries import Entry, Place

WORD = re.compile(r"[^\W_]+")
LONGEST_WORD = 50  # anything longer is data, and has no root


@lru_cache(maxsize=200_000)
def descriptor(word: str) -> str:
    """For a word in lower case."""
    return morphology.root(word) if word.isalpha() and len(word) <= LONGEST_WORD else word


def vocabulary(text: str) -> set[str]:
    """The distinct words in lower case. Splitting at spaces first leaves little for the regular expression."""
    return set(WORD.findall(" ".join(set(text.split())).lower()))


class Word(Search):
    """Several words must follow each other. What is not made of words, such as C++, is sought as it stands."""

    def __init__(self, text: str) -> None:
        plain = re.fullmatch(r"[^\W_]+(?:[ -]+[^\W_]+)*", text.strip())
        self._descriptors = [descriptor(word) for word in WORD.findall(text.lower())] if plain else []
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
        forms = [[word for word in words if descriptor(word) == wanted] for wanted in self._descriptors]
        if not all(forms):
            return None
        phrase = r"[\s-]+".join(f"(?:{'|'.join(alternatives)})" for alternatives in forms)
        return re.search(rf"(?<![^\W_]){phrase}(?![^\W_])", text, re.IGNORECASE)
