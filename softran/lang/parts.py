"""The parts of a language. A module with these functions will do for one, and mypy checks that it has them."""

from __future__ import annotations

from typing import Protocol

__all__ = ["Searching"]


class Searching(Protocol):
    """What a search in files must know about words. All of them are in lower case."""

    def descriptor(self, word: str, /) -> str:
        """The key that a word shares with its inflections and derivations."""

    def parts(self, word: str, /) -> tuple[str, ...]:
        """The descriptors of a compound's members; none for a simple word."""

    def is_noise(self, word: str) -> bool:
        """Whether the word says nothing about a topic."""

    def is_modifier(self, word: str) -> bool:
        """Whether the word can only be an adjective or an adverb."""

    def counted(self, word: str) -> str | None:
        """The word's lemma, if it makes one term with a number beside it."""

    def spelt_out(self, text: str) -> str:
        """The text with a word for each sign that stands for one."""
