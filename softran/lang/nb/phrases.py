"""The small pieces of grammar that messages share."""

from collections.abc import Iterable

from softran.lang import shared

__all__ = ["enumerated", "noun"]


def enumerated(items: Iterable[str], conjunction: str = "og") -> str:
    """a, b og c"""
    return shared.series(items, conjunction)


def noun(stem: str, count: int) -> str:
    """A concept's noun, as the lexicon inflects it to follow the number."""
    return stem if count == 1 else shared.machine_lexer("nb").inflect(stem, "subst", "ubest-pl")
