"""From a stem to its written forms, for any noun or adjective: by the lexicon, the word list or the regular rules."""

from softran.lang.nb import ordbank, paradigms
from softran.lang.shared import SYMBOLS
from softran.lexer.lexicon import Lexicon
from softran.lexer.word import Reading

__all__ = ["Inflector", "unlisted_readings"]

_SHORTEST_PART = 3
_LONGEST_HEAD = 24
_DEGREE_WORDS = {"komp": "mer", "sup": "mest", "best-sup": "mest"}


def _cuts(word: str) -> range:
    """Where the last part of a compound may begin, longest part first."""
    return range(max(_SHORTEST_PART - 1, len(word) - _LONGEST_HEAD), len(word) - _SHORTEST_PART + 1)


def _may_be_first(part: str) -> bool:
    return len(part) >= _SHORTEST_PART or part.endswith("-")


def unlisted_readings(word: str, lexicon: Lexicon) -> list[Reading]:
    """Guesses for a word that no list has. One that ends in a known word may also be inflected as that is."""
    found: list[Reading] = []
    for cut in _cuts(word):
        first, last = word[:cut], word[cut:]
        if _may_be_first(first):
            known = [reading for reading in lexicon.readings(last) if reading.stem[:1] == last[:1]]
            heads = [r for r in (*known, *ordbank.readings(last)) if r.word_class in ("subst", "adj")]
            found += [Reading(first + head.stem, head.word_class, head.form, "guess") for head in heads]
    return list(dict.fromkeys([*found, *paradigms.guesses(word)]))


class Inflector:
    """Makes correct Bokmål of stems. All that it makes is read back as the same stem."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def inflect(self, stem: str, word_class: str, form: str) -> str:
        if form.endswith("-gen"):
            return paradigms.genitive(self.inflect(stem, word_class, form.removesuffix("-gen")))
        pairs = self.paradigm(stem, word_class)
        word = next((word for its, word in pairs if its == form), None)
        if word is None and word_class == "adj" and form in _DEGREE_WORDS:
            return f"{_DEGREE_WORDS[form]} {self.inflect(stem, 'adj', 'pl' if form == 'best-sup' else 'pos')}"
        if word is None:
            word = stem if word_class in ("subst", "adj") or not pairs else pairs[0][1]
        return SYMBOLS.get(word, word)

    def gender(self, stem: str) -> str:
        definite = self.inflect(stem, "subst", "best-sing")
        return "n" if definite.endswith("t") and definite != stem else "m"

    def paradigm(self, stem: str, word_class: str) -> list[tuple[str, str]]:
        """The (form, word) pairs of a stem, with the usual spelling of each form first."""
        if " " in stem and word_class == "subst":
            return self._phrase(stem)
        if word_class == "vb":
            weak = [("pres", stem + "er"), ("inf", stem + "e"), ("imperf", stem + "et"), ("perf", stem + "et")]
            return [*self._lexicon.forms(stem, "vb"), *ordbank.conjugation(stem)] or weak
        if pairs := self._known(stem, word_class):
            return pairs
        if word_class not in ("subst", "adj") or not stem:
            return []
        regular = paradigms.noun(stem) if word_class == "subst" else paradigms.adjective(stem)
        return self._as_last_part(stem, word_class) or list(regular.items())

    def _known(self, stem: str, word_class: str) -> list[tuple[str, str]]:
        return self._lexicon.forms(stem, word_class) or ordbank.inflections(stem, word_class)

    def _as_last_part(self, stem: str, word_class: str) -> list[tuple[str, str]]:
        """A compound that no list has is inflected as its last part: romkokebok, romkokebøker."""
        for cut in _cuts(stem):
            first, last = stem[:cut], stem[cut:]
            if _may_be_first(first) and (pairs := self._known(last, word_class)):
                return [(form, first + word) for form, word in pairs if word[0] == last[0] and len(word) > 2]
        return []

    def _phrase(self, stem: str) -> list[tuple[str, str]]:
        """The adjective agrees with the noun: åpen fil, åpne filer."""
        noun, is_qualified, rest = stem.partition(" i ")
        if is_qualified:  # karakteren i matte
            return [(form, f"{word} i {rest}") for form, word in self.paradigm(noun, "subst")]
        first, _, last = stem.rpartition(" ")
        adjectives = [reading.stem for reading in self._lexicon.readings(first) if reading.word_class == "adj"]
        agreeing = self.inflect(adjectives[0], "adj", "pl") if adjectives else first
        return [
            (form, f"{first if form == 'ubest-sing' else agreeing} {word}")
            for form, word in self.paradigm(last, "subst")
        ]
