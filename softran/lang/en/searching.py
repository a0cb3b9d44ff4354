"""English words as a search in files sees them: roots and noise."""

from functools import cache, lru_cache

from softran import lang
from softran.lang.en.wordnet import WORDS
from softran.paths import LEXICON

__all__ = ["counted", "descriptor", "is_conjunction", "is_modifier", "is_noise", "may_be_noise", "parts", "spelt_out"]

# A suffix, what stands in its place in the word that it is added to, and the class of that word.
_DERIVATIONS = (
    *(("ication", "y", "verb"), ("ation", "e", "verb"), ("ation", "", "verb"), ("ion", "e", "verb")),
    *(("ion", "", "verb"), ("ment", "", "verb"), ("ance", "", "verb"), ("able", "", "verb"), ("able", "e", "verb")),
    *(("iness", "y", "adj"), ("ness", "", "adj"), ("ily", "y", "adj"), ("ly", "", "adj")),
)
_SHORTEST_ROOT = 4  # so that a station is no state
_COUNTED = frozenset({"section", "chapter", "article", "paragraph", "page", "part", "figure", "table", "version"})


@lru_cache(maxsize=200_000)
def descriptor(word: str) -> str:
    """The files may be Norwegian though the question is not, so a word that English lacks has its Norwegian root."""
    if not WORDS.is_word(word):
        return lang.language("nb").searching.descriptor(word)
    lemma = _lemma(_lemma(word))  # meetings, meeting, meet
    roots = ((lemma.removesuffix(end) + instead, pos) for end, instead, pos in _DERIVATIONS if lemma.endswith(end))
    return next((root for root, pos in roots if len(root) >= _SHORTEST_ROOT and WORDS.forms(root, pos)), lemma)


def parts(word: str) -> tuple[str, ...]:
    """English writes its compounds apart, so only a Norwegian word has members."""
    return () if WORDS.is_word(word) else lang.language("nb").searching.parts(word)


def is_noise(word: str) -> bool:
    return word in _noise()


def may_be_noise(word: str) -> bool:
    return WORDS.is_word(word) and "noun" not in _classes(word)


def is_conjunction(word: str) -> bool:
    return word in ("and", "or")


def is_modifier(word: str) -> bool:
    classes = _classes(word)
    return bool(classes) and classes <= {"adj", "adv"}


def counted(word: str) -> str | None:
    return min(_COUNTED.intersection(WORDS.lemmas_of(word)), default=None)


def spelt_out(text: str) -> str:
    return text.replace("§", " section ")


def _lemma(word: str) -> str:
    return next(iter(WORDS.lemmas_of(word)), word)


def _classes(word: str) -> set[str]:
    return {word_class for _, word_class in WORDS.analyses(word)}


@cache
def _noise() -> frozenset[str]:
    lines = (LEXICON / "en" / "noise.txt").read_text(encoding="utf-8").splitlines()
    return frozenset(word for line in lines for word in line.partition("#")[0].split())
