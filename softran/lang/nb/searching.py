"""Norwegian words as a search in files sees them: roots, the members of compounds, and noise."""

from functools import cache, lru_cache

from softran import morphology
from softran.morphology import wordlist
from softran.paths import LEXICON

__all__ = ["counted", "descriptor", "is_conjunction", "is_modifier", "is_noise", "may_be_noise", "parts", "spelt_out"]

_LONGEST_WORD = 50  # anything longer is data, and has no root


@lru_cache(maxsize=200_000)
def descriptor(word: str) -> str:
    return morphology.root(word) if word.isalpha() and len(word) <= _LONGEST_WORD else word


@lru_cache(maxsize=50_000)
def parts(word: str) -> tuple[str, ...]:
    members = morphology.members(word) if word.isalpha() and len(word) <= _LONGEST_WORD else []
    return tuple(descriptor(member) for member in members if not is_noise(member)) if len(members) > 1 else ()


def is_noise(word: str) -> bool:
    """A listed word, or a form that can only belong to listed verbs: «antok», but not «tro», which is a noun too."""
    readings = wordlist.analyses(word)
    only_verb = all(lemma in _listed("verbs") and word_class != "noun" for lemma, word_class in readings)
    return word in _listed("words") or (bool(readings) and only_verb)


def may_be_noise(word: str) -> bool:
    classes = {word_class for _, word_class in wordlist.analyses(word)}
    return wordlist.is_word(word) and "noun" not in classes


def is_conjunction(word: str) -> bool:
    return word in ("og", "eller")


def is_modifier(word: str) -> bool:
    classes = {word_class for _, word_class in wordlist.analyses(word)}
    return bool(classes) and classes <= {"adj", "adv"}


def counted(word: str) -> str | None:
    lemmas = {word, *(lemma for lemma, _ in wordlist.analyses(word))}
    return min(lemmas & _listed("counted"), default=None)


def spelt_out(text: str) -> str:
    return text.replace("§", " paragraf ")


@cache
def _listed(heading: str) -> frozenset[str]:
    """The words under one heading of lexicon/nb/noise.txt."""
    words: list[str] = []
    current = ""
    for line in (LEXICON / "nb" / "noise.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            current = line.strip("[] ")
        elif current == heading:
            words += line.partition("#")[0].split()
    return frozenset(words)
