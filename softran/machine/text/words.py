"""«Har ordet X»: any word with the same root, which Fjeldvig calls the word's descriptor."""

from __future__ import annotations

import re
from heapq import merge

from softran import lang
from softran.machine.text.hit import Hit, Search, line_at
from softran.machine.text.reading import OpenText
from softran.machine.text.vocabulary import WORD, Clues, lower, positions


class Word(Search):
    """Several words must follow each other. What is not made of words, such as C++, is sought as it stands."""

    def __init__(self, text: str) -> None:
        descriptor = lang.current().searching.descriptor
        plain = re.fullmatch(r"[^\W_]+(?:[\s-]+[^\W_]+)*", text.strip())
        self._descriptors = [descriptor(word) for word in WORD.findall(lower(text))] if plain else []
        literal = r"\s+".join(map(re.escape, text.split()))
        self._literal = re.compile(rf"(?<!\w){literal}(?!\w)", re.IGNORECASE)
        self.clues = Clues(whole=tuple(self._descriptors)) if self._descriptors else None

    def find(self, text: OpenText) -> Hit | None:
        if not self._descriptors:
            matches = ((part, self._literal.search(part.text)) for part in text.parts())
            return next((Hit(line_at(part, match.start())) for part, match in matches if match), None)
        before, forms = "", {descriptor: set[str]() for descriptor in self._descriptors}
        for part, words in text.parts_with_words(forms.__contains__):
            for word, root in words:
                forms[root].add(word)
            joined = part._replace(text=before + part.text)
            if all(forms.values()) and (match := _first([forms[root] for root in self._descriptors], joined.text)):
                return Hit(line_at(joined, match.start()))
            if len(self._descriptors) > 1 and part.unit in (None, "page"):  # a phrase may go on in the next part
                before = " ".join(part.text[-1000:].split(" ")[1:]) + " " * bool(text.format)
        return None


def _first(forms: list[set[str]], text: str) -> re.Match[str] | None:
    """Where the text first has one form from each set, in order."""
    phrase = re.compile(r"[\s-]+".join(f"(?:{'|'.join(sorted(alike))})" for alike in forms) + r"(?![^\W_])")
    lowered = lower(text)
    starts = merge(*(positions(word, lowered) for word in forms[0]))
    return next(filter(None, (phrase.match(lowered, start) for start in starts)), None)
