"""The small pieces of grammar that messages share."""

from collections.abc import Iterable

from softran.lang import shared

__all__ = ["enumerated", "noun", "quoted"]


def enumerated(items: Iterable[str], conjunction: str = "and") -> str:
    """a, b and c"""
    return shared.series(items, conjunction)


def noun(stem: str, count: int) -> str:
    """A concept's noun, as the lexicon inflects it to follow the number."""
    return shared.machine_lexer("en").inflect(stem, "subst", "ubest-sing" if count == 1 else "ubest-pl")


def quoted(text: str) -> str:
    return f"‘{text}’" if '"' in text else f'"{text}"'
