"""What the parsers give, and how much they may take."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

MOST_UNPACKED = 200_000_000  # bytes that one document may unpack to
MOST_TEXT = 20_000_000  # characters; a thick book has a million
MOST_MEMORY = 2_000_000_000
MOST_SECONDS = 30.0  # of processor time, so that a busy machine gives the same answers

Unit = Literal["page", "slide", "sheet"]
Problem = Literal["not_text", "damaged", "locked", "scanned", "partly_scanned", "too_large", "unknown_format"]


class Part(NamedTuple):
    """A stretch of text, and where a reader finds it: on page "2", or in the sheet "Budget"."""

    text: str
    unit: Unit | None = None
    name: str = ""


class Document(NamedTuple):
    """With a problem, the parts are all that could be read."""

    parts: list[Part]
    problem: Problem | None = None

    @classmethod
    def from_json(cls, data: Any) -> Document:
        parts, problem = data
        return cls([Part(*part) for part in parts], problem)


class Unparsed(Exception):
    """A parser gives up, and knows why."""

    def __init__(self, problem: Problem) -> None:
        self.problem: Problem = problem
