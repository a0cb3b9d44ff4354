"""The tokens that only Norwegian has."""

import re

from softran.lexer.tokens import letter_case
from softran.lexer.word import Word

__all__ = ["refined"]

_AFTERTHOUGHTS = frozenset({"ikke", "ignorer", "hopp", "se"})
_DENIED = r"ikke-(?:tom|skjult|kjørbar|lesbar|skrivbar)(?:t|m?e)?"  # but an «ikke-røyker» is a noun


def refined(tokens: list[Word]) -> list[Word]:
    """The same sentence with «ikke-tomme» as two tokens, and so «her?» before an afterthought."""
    following = [*(token.lower for token in tokens[1:]), ""]
    return [piece for token, after in zip(tokens, following, strict=False) for piece in _pieces(token, after)]


def _pieces(token: Word, following: str) -> list[Word]:
    if token.shape == "name" and following in _AFTERTHOUGHTS and token.text[:-1].isalpha() and token.text[-1] == "?":
        word = Word(token.text[:-1], token.lower[:-1], token.start, token.end - 1, letter_case(token.text[:-1]))
        return [word, Word("?", "?", word.end, token.end, "sign")]
    if token.shape == "quoted" or not (token.lower.startswith("ikke-") and re.fullmatch(_DENIED, token.lower)):
        return [token]
    at = len("ikke-")
    return [
        Word(token.text[:at], "ikke", token.start, token.start + at, token.shape),
        Word(token.text[at:], token.lower[at:], token.start + at, token.end, "lower"),
    ]
