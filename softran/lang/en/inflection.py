"""From a stem to its English forms: those of its first word in the lexicon, or else of the stem as an English lemma."""

from softran.lang.en import paradigms, wordnet
from softran.lang.shared import SYMBOLS
from softran.lexer.lexicon import Lexicon

__all__ = ["Inflector"]

_SAME_AS = {"nøyt": "pos", "pl": "pos", "best-sup": "sup"}
_DEGREE_WORDS = {"komp": "more", "sup": "most"}
_OTHER_CLASS = {"subst": "adj", "adj": "subst"}


class Inflector:
    """Makes English of stems. All that it makes is read back as the same stem."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def inflect(self, stem: str, word_class: str, form: str) -> str:
        """A form that Norwegian has an ending for may take a word: "the file", "more expensive"."""
        if form.endswith("-gen"):
            return paradigms.genitive(self.inflect(stem, word_class, form.removesuffix("-gen")))
        if word_class == "subst" and form.startswith("best-"):
            return "the " + self.inflect(stem, word_class, f"u{form}")
        form = _SAME_AS.get(form, form) if word_class == "adj" else form
        pairs = self.paradigm(stem, word_class)
        word = next((word for its, word in pairs if its == form), None)
        if word is None:
            word = pairs[0][1] if pairs else stem
            word = f"{_DEGREE_WORDS[form]} {word}" if word_class == "adj" and form in _DEGREE_WORDS else word
        return SYMBOLS.get(word, word)

    def gender(self, stem: str) -> str:
        """English has one gender, which is the one that nothing agrees with."""
        return "m"

    def paradigm(self, stem: str, word_class: str) -> list[tuple[str, str]]:
        """The (form, word) pairs of a stem, with the usual spelling of each form first."""
        if pairs := self._lexicon.forms(stem, word_class):
            return [(form, word.replace("+", " ")) for form, word in pairs]
        if other := self._lexicon.forms(stem, _OTHER_CLASS.get(word_class, "")):  # the colour red, a setuid file
            return paradigms.regular(other[0][1].replace("+", " "), word_class)
        first, space, last = stem.rpartition(" ")
        if space and word_class == "subst":
            return [(form, f"{first} {word}") for form, word in self.paradigm(last, word_class)]
        return wordnet.inflections(stem, word_class) or (paradigms.regular(stem, word_class) if stem else [])
