"""What softran says to one sentence."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Kind = Literal["ok", "yes", "no", "unknown", "none", "values", "choice", "rejected"]
Reason = Literal[
    "unknown_word",
    "forbidden_word",
    "verb",
    "syntax",
    "meaningless",
    "contradiction",
    "not_found",
    "read_only",
    "limit",
]
Value = str | int | float
Field = Value | list[Value] | None  # a cell of a row may have several values, or none


@dataclass(frozen=True)
class Answer:
    """The answer to one sentence. Its fields are those that ``softran --json`` prints."""

    input: str
    kind: Kind
    text: str
    values: list[Value] = field(default_factory=list)
    unit: str | None = None
    understood: str | None = None
    corrections: list[dict[str, str]] = field(default_factory=list)
    reason: Reason | None = None
    suggestions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    command: str | None = None
    columns: list[str] = field(default_factory=list)
    rows: list[list[Field]] = field(default_factory=list)


class Table(NamedTuple):
    """The things of an answer beside the attributes that were asked about, as people read them."""

    headings: list[str]
    rows: list[list[str]]


class Reply(NamedTuple):
    """An answer, with what only a terminal has use for."""

    answer: Answer
    table: Table | None = None
    #: The characters of the input at which a refused sentence went wrong.
    span: tuple[int, int] | None = None
    #: The word that a refusal for ``unknown_word`` is about.
    unknown_word: str | None = None
    #: A declaration that would give a refused statement meaning; ``ja`` teaches both.
    offer: str | None = None
