"""The small pieces of grammar that messages share."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from softran.lexer import Lexer

__all__ = ["enumerated", "noun"]


def enumerated(items: Iterable[str], conjunction: str = "og") -> str:
    """a, b og c"""
    listed = list(items)
    return f" {conjunction} ".join(filter(None, [", ".join(listed[:-1]), *listed[-1:]]))


def noun(stem: str, count: int) -> str:
    """A concept's noun, as the lexicon inflects it to follow the number."""
    return stem if count == 1 else _lexer().inflect(stem, "subst", "ubest-pl")


@cache
def _lexer() -> Lexer:
    from softran.lexer import Lexer

    return Lexer(machine=True)
