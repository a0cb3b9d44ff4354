"""The words at large, as Prolog asks about them."""

from softran.lang.en.wordnet import WORDS
from softran.morphology import wordlist as norwegian

__all__ = ["analyses", "is_word"]

is_word = WORDS.is_word


def analyses(word: str) -> list[tuple[str, str]]:
    """What is asked about is a stem, and that is Norwegian unless it was taught in English."""
    return [*WORDS.analyses(word), *norwegian.analyses(word)]
