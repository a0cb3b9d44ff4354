"""A sentence as prolog/softran.pl receives it."""

from typing import Any

from softran.lexer import Lexer, Word

__all__ = ["sentence_request"]


def sentence_request(purpose: str, lexer: Lexer, words: list[Word]) -> Any:
    """The request that takes a sentence to Prolog: its variants, and the sign that ended it."""
    mark = "none"
    while words and words[-1].shape == "sign" and words[-1].text in ".?!":
        mark = "?" if "?" in (mark, words[-1].text) else "."
        words = words[:-1]
    return ("sentence", purpose, [[word.term() for word in variant] for variant in lexer.variants(words)], mark)
