"""The Prolog engine of one conversation, and the errands that it sends Python on."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

from softran import lang
from softran.bridge import BridgeError, Engine
from softran.morphology.alphabet import sort_key

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

_CROWD = 1000


class Kept(NamedTuple):
    """The rows of a long answer. They stay here rather than cross into Prolog and back."""

    source: str
    columns: list[str]
    rows: list[list[Any]]


class Reasoner:
    """Sends requests to prolog/softran.pl, and scans the machine whenever it asks."""

    def __init__(self, world: list[Any], machine: AnyMachine | None) -> None:
        self._machine = machine
        self._engine = Engine()
        self.kept: Kept | None = None
        self.ask(("world", world))

    def ask(self, request: Any) -> Any:
        self.kept = None
        kind, content = self._send(request)
        while kind == "need":
            kind, content = self._send(("result", self._errand(*content)))
        if isinstance(content, tuple) and content[0] == "fault":
            raise BridgeError(content[1])
        return content

    def close(self) -> None:
        self._engine.close()

    def _send(self, term: Any) -> Any:
        return self._engine.send(term)

    def _errand(self, name: str, *arguments: Any) -> Any:
        if name == "is_word":
            return lang.current().wordlist.is_word(arguments[0].lower())
        if name == "analyses":
            return [list(pair) for pair in lang.current().wordlist.analyses(arguments[0])]
        if self._machine is None:
            return []
        if name == "lookup":
            source, text, deep = arguments
            return sorted(self._machine.lookup(source, text, deep == "true"), key=lambda key: sort_key(str(key)))
        if name == "keep_crowd":
            return self._keep_crowd(self._machine, *arguments)
        if name == "keep":
            return self._keep(self._machine, *arguments)
        return [[[] if cell is None else cell for cell in row] for row in self._machine.scan(*arguments)]

    def _keep_crowd(self, machine: AnyMachine, branches: list[Any], top: Any) -> str:
        """A short ranking goes to Prolog, which asks for the same scan again."""
        rows = machine.scan(branches, top)
        if len(rows) < _CROWD:
            return "false"
        self.kept = Kept(branches[0][1], [top[3]], rows)
        return "true"

    def _keep(self, machine: AnyMachine, branches: list[Any], columns: list[str], wanted: str) -> Any:
        rows = machine.scan(branches, ("rows", columns))
        if wanted == "values":
            rows = [row for row in rows if row[1] not in (None, [], "")]
        self.kept = Kept(branches[0][1], columns, rows)
        return ("kept", len(rows), rows[0][0] if rows else [])
