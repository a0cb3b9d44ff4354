"""What a language must know to read a table, and to say its cells as sentences. Each has it in its tables.py."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Literal, NamedTuple, Protocol

from softran import lang

if TYPE_CHECKING:
    from softran.lexer import Lexer

__all__ = ["Heading", "Phrasebook", "Sort", "TableLanguage", "Unit", "Wording", "language"]

Sort = Literal["empty", "truth", "time", "count", "amount", "text"]
"""What a column holds. A column of text may also have whole numbers, as one of postcodes does."""


class Unit(NamedTuple):
    """A unit's stem, or "" for none, and how many of it each 1 stands for."""

    stem: str
    scale: int = 1
    is_known: bool = True


class Heading(NamedTuple):
    """What a heading says, in lower case."""

    words: tuple[str, ...]
    #: What stands in brackets, or elsewhere where a unit would.
    remark: str = ""
    #: Its digits name something, as those of a postcode do.
    is_code: bool = False
    #: It tells when something happened.
    is_dated: bool = False
    #: It is something that a thing is or is not.
    is_quality: bool = False
    #: It is something that a thing has a number of.
    is_counted: bool = False
    #: It is an amount, whatever its cells look like.
    is_measured: bool = False


class Wording(NamedTuple):
    """A word for a column, and the predicate that says a cell with it. The cell's value takes the place of {}."""

    word: str
    predicate: str
    #: What is said instead for "no".
    denial: str = ""
    #: Whether the value is a number of things that the word names.
    is_count: bool = False


class Phrasebook(Protocol):
    """The part that needs a lexicon."""

    def class_word(self, name: str, is_chosen: bool) -> str | None:
        """The noun in the name of a file, or in what the user has chosen."""

    def plural_in(self, name: str) -> str | None:
        """The noun in the name of a sheet, which counts only if it is plainly a plural."""

    def heading(self, text: str) -> Heading: ...

    def unit(self, text: str, heading: Heading) -> Unit | None:
        """What a text after a number, or a heading's remark, would be as a unit. "" gives that of a bare number."""

    def wordings(self, heading: Heading, sort: Sort) -> Iterator[Wording]:
        """Ways to say the cells of a column, best first."""

    def synonyms(self, heading: Heading, word: str) -> list[str]:
        """Statements that let a column be asked about by its other usual words."""

    def membership(self, noun: str) -> str:
        """The predicate that makes a thing one of a class."""

    def possibilities(self, noun: str, wording: Wording) -> list[str]:
        """Ways to state that a class may have, or be, what a wording says."""

    def introduced(self, noun: str, name: str) -> str:
        """A name with its class before it."""

    def period(self, said: str, is_day: bool) -> str:
        """A time as it stands in a predicate."""


class TableLanguage(Protocol):
    """All words are in lower case."""

    #: The cells that can only mean yes or no, and those that do so in such a column.
    TRUTHS: Mapping[str, bool]
    SHORT_TRUTHS: Mapping[str, bool]
    #: What people write where they do not know.
    BLANKS: frozenset[str]
    #: What the column of names is often called, and what a row of sums is.
    NAME_HEADINGS: frozenset[str]
    TOTALS: frozenset[str]
    #: The units that may stand before their number.
    CURRENCIES: frozenset[str]
    #: The number of each month, by its names and their short forms.
    MONTH_NUMBERS: Mapping[str, int]
    #: A regular expression for what may stand between a date and the time of day.
    AT: str

    def phrasebook(self, lexer: Lexer) -> Phrasebook: ...


def language() -> TableLanguage:
    """That of the language that is being spoken."""
    found: TableLanguage = import_module(f"softran.lang.{lang.current().base}.tables")
    return found
