"""The tokens that only Norwegian has."""

import re

from softran.lexer.word import Word

__all__ = ["refined"]

_DENIED = re.compile(r"ikke-(?:tom|skjult|kjørbar|lesbar|skrivbar)(?:t|m?e)?")  # but an «ikke-røyker» is a noun


def refined(tokens: list[Word]) -> list[Word]:
    """The same sentence with «ikke-tomme» as two tokens."""
    return [piece for token in tokens for piece in _pieces(token)]


def _pieces(token: Word) -> list[Word]:
    if token.shape == "quoted" or not _DENIED.fullmatch(token.lower):
        return [token]
    at = len("ikke-")
    return [
        Word(token.text[:at], "ikke", token.start, token.start + at, token.shape),
        Word(token.text[at:], token.lower[at:], token.start + at, token.end, "lower"),
    ]
