"""Tables that only a terminal is given. They add to what is shown, never to the answer."""

from __future__ import annotations

from typing import Self

from softran.answer import Table

__all__ = ["Card", "Ranking", "Shortened"]


class Card(Table):
    """One thing, with a row for each attribute and its value."""


class Shortened(Table):
    """The first rows of a longer list."""

    #: Says how many more there are.
    note: str

    def __new__(cls, shown: Table, note: str) -> Self:
        self = super().__new__(cls, *shown)
        self.note = note
        return self


class Ranking(Table):
    """The winners of a superlative."""

    #: The rows that come next.
    below: list[list[str]]
    #: For each winner and each row below, its amount as a part of the largest. Empty if there is nothing to draw.
    shares: list[float]

    def __new__(cls, winners: Table, below: list[list[str]], shares: list[float]) -> Self:
        self = super().__new__(cls, *winners)
        self.below, self.shares = below, shares
        return self
