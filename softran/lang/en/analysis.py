"""What an English word outside the lexicon can be: by the word list, by its parts and by its ending."""

from collections.abc import Callable

from softran.lang.en import paradigms, searching, wordnet
from softran.lang.en.orthography import owner
from softran.lexer.lexicon import Lexicon
from softran.lexer.word import Reading

__all__ = ["Analyser"]

Lookup = Callable[[str], list[Reading]]

_AUXILIARIES = frozenset((stem, "vb") for stem in ("gjør", "vil", "skal", "må"))
_SHORTEST_PART = 3
_SLIPS = {"form": "from", "fro": "for", "flies": "files", "witch": "which", "wit": "with", "tan": "than", "sow": "show"}
_SLIPS |= {"expect": "except", "patching": "matching", "hare": "are"}


class Analyser:
    """`nouns` gives the readings of the lexicon's nouns and the taught ones."""

    def __init__(self, lexicon: Lexicon, nouns: Lookup) -> None:
        self._lexicon = lexicon
        self._nouns = nouns

    def listed(self, lower: str) -> list[Reading]:
        """A lemma that the lexicon has leads to its stem there, and any other is its own. "Does" are no deer."""
        if any(reading[:2] in _AUXILIARIES for reading in self._lexicon.readings(lower)):
            return []
        found = _with_genitives(lower, wordnet.readings)
        return list(dict.fromkeys(reading._replace(stem=stem) for reading in found for stem in self._stems(reading)))

    def compounds(self, text: str, lower: str, wary: bool) -> list[Reading]:
        """With a hyphen, anything may come first: pdf-files. Without, only a known noun: filesize, but not myfile."""
        typed = text if len(text) == len(lower) else lower
        first, hyphen, last = lower.rpartition("-")
        if hyphen:
            splits = [(first, last)] if first.strip("-") else []
        else:
            cuts = () if wary else range(_SHORTEST_PART, len(lower) - _SHORTEST_PART + 1)
            splits = [(lower[:cut], lower[cut:]) for cut in cuts if self._singulars(lower[:cut])]
        return [
            head._replace(source=("compound", typed[: len(first)], self._singulars(first) or [first]))
            for first, last in splits
            for head in self._nouns(last)
        ]

    def guesses(self, lower: str, listed: list[Reading], is_word: bool) -> list[Reading]:
        """Any word can be used as a noun."""
        if any(reading.word_class == "subst" and reading.source == "list" for reading in listed):
            return []
        return [r for r in _with_genitives(lower, paradigms.guesses) if r.word_class == "subst" or not is_word]

    def participles(self, lower: str, listed: list[Reading]) -> list[Reading]:
        """A present participle may be an adjective: "All flying animals"."""
        if all(reading.form != "pres-part" for reading in listed):
            return []
        return [Reading(lower, "adj", form, "list") for form in ("pos", "pl")]

    def usual_slips(self, lower: str) -> set[str]:
        """A few real words are far more often slips: "form" for "from"."""
        return {_SLIPS[lower]} if lower in _SLIPS else set()

    def genitive(self, lower: str) -> str:
        return paradigms.genitive(lower)

    def root(self, lower: str) -> str:
        return searching.descriptor(lower)

    def _stems(self, reading: Reading) -> list[str]:
        known = self._lexicon.readings(reading.stem)
        return [each.stem for each in known if each.word_class == reading.word_class] or [reading.stem]

    def _singulars(self, lower: str) -> list[str]:
        return [reading.stem for reading in self._nouns(lower) if reading.form == "ubest-sing"]


def _with_genitives(lower: str, readings: Lookup) -> list[Reading]:
    """The word's readings, which for a genitive are made by rule from those of its noun."""
    noun = owner(lower)
    if noun is None:
        return readings(lower)
    return [r._replace(form=f"{r.form}-gen") for r in readings(noun) if r.word_class == "subst"]
