"""What the conversation needs of a machine, whether it is this one or others over SSH."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any, Protocol

from softran.answer import Value
from softran.machine.question import Key
from softran.machine.table import Term

__all__ = ["AnyMachine", "Homes"]


class Homes(Protocol):
    """A stored fact about a file or a process belongs to one machine, and may be opened while another is asked."""

    def stored(self, table: str, key: Key, is_fact: bool) -> Key:
        """The key to store for one that this conversation uses. Outside a fact, it is part of a rule."""

    def loaded(self, table: str, key: Key, is_fact: bool) -> Key:
        """The opposite of `stored`."""


class AnyMachine(Protocol):
    """Everything that looks at a machine goes through this. docs/scans.md describes the requests."""

    @property
    def folder(self) -> str:
        """The start folder."""

    @property
    def warnings(self) -> list[str]:
        """What this question could not read."""

    @property
    def has_gaps(self) -> bool:
        """Whether that might have changed the answer."""

    @property
    def is_blind(self) -> bool:
        """Whether a scan found nothing because none of its candidates could be read."""

    @property
    def homes(self) -> Homes | None:
        """None where keys are stored as they are."""

    @property
    def outlook(self) -> Hashable:
        """Changes when what the reasoner has been told about the machine is out of date."""

    def begin(self) -> None:
        """Start a new question, or a look between two keystrokes. Never waits."""

    def reach(self) -> None:
        """Connect, or try again what has failed. For a whole sentence, since it may take seconds."""

    def schema(self) -> list[Term]: ...

    def me(self) -> str: ...

    def scan(self, branches: Sequence[Term], output: Term) -> list[list[Any]]: ...

    def lookup(self, table: str, name: str, deep: bool) -> list[Key]: ...

    def near(self, table: str, name: str) -> list[str]: ...

    def completions(self, table: str, prefix: str) -> list[str]:
        """The names that begin so, in any letter case, as far as they can be found between two keystrokes."""

    def command(self, branches: Sequence[Term], output: Term) -> str | None: ...

    def plain(self, values: list[Value]) -> list[Value]:
        """An answer's values as programs get them: of the keys, only paths and pids say which host they are on."""

    def close(self) -> None: ...
