"""What all three word tools assume about letters."""

import re
import unicodedata
from collections.abc import Iterator

__all__ = ["VOWELS", "WORD", "cuts", "normal"]

VOWELS = frozenset("aeiouyæøåäöéèêóòôàü")

# Letters and digits, perhaps with hyphens between them, and a letter among them: e-post, mp3, 17-åring, but not 2024.
WORD = re.compile(r"(?<![^\W_])(?:\d{1,20}-?)?[^\W\d_][^\W_]*(?:-[^\W_]+)*")


def normal(word: str) -> str:
    """Lower case, with å as one character."""
    return word.lower() if word.isascii() else unicodedata.normalize("NFC", word.lower())


def cuts(word: str) -> Iterator[tuple[str, str]]:
    """Each way to write the word as two parts of two letters or more."""
    for at in range(2, len(word) - 1):
        yield word[:at], word[at:]
        if word[at - 1] == word[at] and word[at] not in VOWELS:  # Norwegian never writes three: buss + stasjon
            yield word[: at + 1], word[at:]
