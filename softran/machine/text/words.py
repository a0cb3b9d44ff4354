"""«Har ordet X»: any word with the same root, which Fjeldvig calls the word's descriptor."""

from __future__ import annotations

import re
from heapq import merge

from softran import lang
from softran.machine.text.hit import Hit, Search, line_at
from softran.machine.text.reading import OpenText
from softran.machine.text.vocabulary import WORD, Clues, lower, positions, vocabulary


class Word(Search):
    """Several words must follow each other. What is not made of words, such as C++, is sought as it stands."""

    def __init__(self, text: str) -> None:
        self._descriptor = lang.current().searching.descriptor
        plain = re.fullmatch(r"[^\W_]+(?:[\s-]+[^\W_]+)*", text.strip())
        self._descriptors = [self._descriptor(word) for word in WORD.findall(lower(text))] if plain else []
        literal = r"\s+".join(map(re.escape, text.split()))
        self._literal = re.compile(rf"(?<!\w){literal}(?!\w)", re.IGNORECASE)
        self.clues = Clues(whole=tuple(self._descriptors)) if self._descriptors else None

    def find(self, text: OpenText) -> Hit | None:
        before = ""  # a phrase may begin in the part before
        for part in text.parts():
            joined = part._replace(text=before + part.text)
            if match := self._first(joined.text):
                return Hit(line_at(joined, match.start()))
            if len(self._descriptors) > 1 and part.unit in (None, "page"):
                before = " ".join(part.text[-1000:].split(" ")[1:]) + " " * bool(text.format)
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
