"""How a source declares what it knows: a table with attributes and properties, and what each costs to read."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from softran.errors import Declined
from softran.machine.question import Key, Question
from softran.machine.system import Unsupported
from softran.machine.traits import ORDINARY, Traits

T = TypeVar("T")
R = TypeVar("R")  # a row
C = TypeVar("C")  # the context that a row is read in: its folder in the file tree, elsewhere the question

Term = Any
Read = Callable[[Any, Any], Any]
Scan = Callable[[Sequence[Term], Term], list[list[Any]]]
Test = Callable[[Any, Any], object]

FREE, STAT, LISTING, CONTENT = range(4)

TEXT = "text"
TIME = "time"
BYTES = ("number", "byte")
SECONDS = ("number", "sekund")
PERCENT = ("number", "prosent")
NUMBER = ("number", "none")


class Attribute(NamedTuple, Generic[R, C]):
    """One column. Reading it gives None for no value, and raises OSError when the value cannot be had."""

    name: str
    type: Term
    cost: int
    read: Callable[[R, C], Any] | None = None  # None where the type says it all, or `same_as` does
    several: bool = False  # `read` gives a list
    compare: Callable[[str, Any], Test | None] | None = None  # for operators with a meaning of their own here
    same_as: Term = None  # the measure that defines it
    read_all: Read | None = None  # for a number: as `read`, but quicker, for all the `Names` that it is given

    @property
    def kind(self) -> str:
        """One of text, time, number, ref, reverse and below."""
        return str(self.type if isinstance(self.type, str) else self.type[0])


class Property(NamedTuple, Generic[R, C]):
    """Something that a row is or is not."""

    name: str
    cost: int
    holds: Callable[[R, C], object]
    holds_for: Callable[[Term], Test] | None = None  # "lesbar for alle"


class Tools(NamedTuple):
    """What the scanner lends a table that finds its own rows."""

    scan: Scan
    test: Callable[[Term], Test]  # compiles a filter on this table


class Table(Generic[R, C]):
    """A class of the machine's things."""

    numbered = False  # whether the keys are numbers

    def __init__(
        self, name: str, attributes: Sequence[Attribute[R, C]], properties: Sequence[Property[R, C]], traits: Traits
    ) -> None:
        self.name = name
        self.traits = traits
        self.attributes = {attribute.name: attribute for attribute in attributes}
        self.properties = {property_.name: property_ for property_ in properties}

    def key(self, row: R, context: C) -> Key:
        raise NotImplementedError

    def fetch(self, question: Question, key: Key) -> tuple[R, C] | None:
        """The row with this key and the context to read it in, if there is one."""
        raise NotImplementedError

    def batches(self, selection: Term, question: Question, tools: Tools) -> Iterable[Sequence[R]] | None:
        """The rows to judge, for a table where they depend on the filter. None leaves it to the scope."""
        return None

    def schema(self) -> list[Term]:
        attributes = [("attribute", self.name, a.name, a.type, a.cost) for a in self.attributes.values()]
        several = [("several", self.name, a.name) for a in self.attributes.values() if a.several]
        properties = [("property", self.name, p.name, p.cost) for p in self.properties.values()]
        permissions = [("trait", self.name, ("permission", p.name)) for p in self.properties.values() if p.holds_for]
        return [*attributes, *several, *properties, *permissions, *self.traits.schema(self.name), *self._also_exists()]

    def _also_exists(self) -> list[Term]:
        """Other words for the property that means "exists" share its test."""
        first = self.properties.get(self.traits.exists or "")
        others = [p.name for p in self.properties.values() if first and p is not first and p.holds is first.holds]
        return [("trait", self.name, ("exists", name)) for name in others]


class Listed(Table[R, Question]):
    """A table small enough to be read whole, once for each question.

    `unlisted` finds what can be named but is not in the list, such as an owner with no account.
    `aliases` gives the keys for a name that is neither a key nor a «navn».
    `any_case` says whether a name is also looked up without regard to case.
    `may_have` rules a name out without reading the table.
    """

    def __init__(
        self,
        name: str,
        *,
        rows: Callable[[Question], Mapping[Any, R]],
        key: Callable[[R], Key],
        attributes: Sequence[Attribute[R, Question]],
        properties: Sequence[Property[R, Question]] = (),
        unlisted: Callable[[Question, str], R | None] = lambda question, key: None,
        aliases: Callable[[Question, str], Sequence[Key]] = lambda question, name: (),
        any_case: bool = True,
        may_have: Callable[[str], bool] = lambda name: True,
        traits: Traits = ORDINARY,
    ) -> None:
        super().__init__(name, attributes, properties, traits)
        self._rows = rows
        self._key = key
        self._unlisted = unlisted
        self.aliases = aliases
        self.any_case = any_case
        self.may_have = may_have
        self.numbered = "key" in traits.roles

    def rows(self, question: Question) -> Mapping[Key, R]:
        """Empty if they cannot be listed here. Then finding nothing among them is no answer."""
        try:
            return question.once(self._rows, question)
        except Untold as error:
            question.failed((self.name, ""), error)
            return {}

    def is_untold(self, question: Question) -> bool:
        return not self.rows(question) and (self.name, "") in question.sight

    def key(self, row: R, context: Question) -> Key:
        return self._key(row)

    def fetch(self, question: Question, key: Key) -> tuple[R, Question] | None:
        text = str(key)
        row = self.rows(question).get(int(text) if self.numbered and is_id(text) else text)
        if row is None:
            row = self._unlisted(question, text)
        return None if row is None else (row, question)


class Malformed(Declined):
    """A value in the request means nothing, such as a regular expression with a fault. The message says why."""

    reason = "syntax"


class Untold(OSError):
    """This machine lacks the means to tell. The reason is among the question's warnings."""


def told(question: Question, function: Callable[..., T], *arguments: Any) -> T:
    """As `question.once`, for a reader that may raise Unsupported. A tool that hangs is waited for only once."""
    outcome: T | Unsupported = question.once(_attempt, function, arguments)
    if isinstance(outcome, Unsupported):
        question.warn(outcome.args[0])
        raise Untold
    return outcome


def _attempt(function: Callable[..., T], arguments: tuple[Any, ...]) -> T | Unsupported:
    try:
        return function(*arguments)
    except Unsupported as error:
        return error


def is_id(text: str) -> bool:
    """Whether the text is a number that could be a pid, a uid or the like."""
    return text.isascii() and text.isdigit() and len(text) <= 10 and int(text) < 2**32 - 1


def everything(table: str) -> Term:
    """The selection of all rows of a table."""
    return ("select", table, "all", "true")
