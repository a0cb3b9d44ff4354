"""A sentence as prolog/softran.pl receives it."""

from functools import lru_cache
from typing import Any

from softran.bridge import Raw, write_term
from softran.lexer import Lexer, Word
from softran.lexer.word import Reading

__all__ = ["sentence_request"]


def sentence_request(purpose: str, lexer: Lexer, words: list[Word], only_likely: bool = False) -> Any:
    """The request that takes a sentence to Prolog: its variants, and the sign that ended it."""
    mark = "none"
    while words and words[-1].shape == "sign" and words[-1].text in ".?!":
        mark = "?" if "?" in (mark, words[-1].text) else "."
        words = words[:-1]
    variants = [variant for variant in lexer.variants(words) if not only_likely or _is_likely(variant, words)]
    return ("sentence", purpose, [list(map(_term, variant)) for variant in variants], mark)


def _is_likely(variant: list[Word], as_typed: list[Word]) -> bool:
    """The words that are joined make one in the lexicon, or the first is no word at all: «pdf filer»."""
    for joined, first in zip(variant, as_typed, strict=False):
        if joined != first:
            is_listed = any(reading.source == "lexicon" for reading in joined.readings)
            return is_listed or not any(reading.source in ("lexicon", "list") for reading in first.readings)
    return True


def _term(word: Word) -> tuple[Any, ...]:
    is_plain = all(isinstance(reading.source, str) for reading in word.readings)
    return ("word", *word[:5], _written(word.readings)) if is_plain else word.term()


@lru_cache(maxsize=1024)
def _written(readings: tuple[Reading, ...]) -> Raw:
    """The readings are most of a request, and the common words have the same in every sentence."""
    return Raw(write_term([("r", *reading) for reading in readings]))
