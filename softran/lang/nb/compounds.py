"""Reads a compound by its last part, when that is a known noun: pdf-filer, filstørrelse, sportsbil."""

from collections.abc import Callable

from softran.lang.nb import ordbank
from softran.lang.nb.inflection import Inflector
from softran.lexer.word import Reading

__all__ = ["Compounds"]

_LINKS = ("", "s", "e")

Lookup = Callable[[str], list[Reading]]


class Compounds:
    """`known` gives the readings of lexicon words and taught words, and `nouns` those that can end a compound."""

    def __init__(self, known: Lookup, nouns: Lookup, inflector: Inflector) -> None:
        self._known = known
        self._nouns = nouns
        self._inflector = inflector

    def readings(self, text: str, lower: str, wary: bool) -> list[Reading]:
        """Many words only happen to end as a noun does (pro+fil), so be `wary` of one that has another explanation."""
        typed = text if len(text) == len(lower) else lower
        if "-" in lower:
            return self._hyphenated(typed, lower)
        splits = [(cut, heads) for cut in range(1, len(lower) - 1) if (heads := self._nouns(lower[cut:]))]
        shortest = 4 if ordbank.readings(lower) else 3
        found = [
            head._replace(source=("compound", typed[: len(part)], self._stems(part)))
            for cut, heads in splits
            if (part := self._first_part(lower[:cut], lower[cut], wary, shortest))
            for head in heads
        ]
        if found or wary:
            return found
        unknown = [(cut, heads) for cut, heads in splits if 2 <= cut <= len(lower) - 3][:1]
        return [h._replace(source=("compound", typed[:cut], [lower[:cut]])) for cut, heads in unknown for h in heads]

    def _stems(self, lower: str) -> list[str]:
        """What a first part can be: an uninflected noun or adjective."""
        readings = [*self._known(lower), *ordbank.readings(lower)]
        return list(dict.fromkeys(reading.stem for reading in readings if reading.form in ("ubest-sing", "pos")))

    def _first_part(self, first: str, next_letter: str, wary: bool, shortest: int) -> str | None:
        """The word that `first` is without a linking letter, or with the third consonant that was dropped."""
        parts = [first.removesuffix(link) for link in _LINKS if first.endswith(link)]
        doubled = [first + next_letter] if first[-1] == next_letter else []
        for part in parts + doubled:
            if len(part) >= 2 and self._known(part) and self._stems(part):
                return part
        others = [part for part in parts if len(part) >= shortest] if wary else parts + doubled
        return next((part for part in others if len(part) >= 3 and self._stems(part)), None)

    def _hyphenated(self, typed: str, lower: str) -> list[Reading]:
        first, _, last = lower.rpartition("-")
        heads = self._nouns(last) if first.strip("-") else []
        if not heads:
            return []
        source = ("compound", typed[: len(first)], self._stems(first) or [first])
        return [head._replace(source=source) for head in heads] + self._solid(first, last, heads)

    def _solid(self, first: str, last: str, heads: list[Reading]) -> list[Reading]:
        """Python-filer is a form of pythonfil. A synonym keeps its own stem: Python-katalog is no pythonmappe."""
        own = [head for head in heads if last in (word for _, word in self._inflector.paradigm(*head[:2]))]
        own = own or [reading for reading in ordbank.readings(last) if reading.word_class == "subst"] or heads
        listed = [reading for reading in ordbank.readings(first + last) if reading.word_class == "subst"]
        return listed or [Reading(first + head.stem, "subst", head.form, "guess") for head in own]
