"""Machines over SSH: what one host and several have in common, and the machine that is one host."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from softran.answer import Value
from softran.errors import Unread
from softran.hosts import commands, results
from softran.hosts.keys import OneHome, split
from softran.hosts.readers import Readers
from softran.machine.question import Key
from softran.machine.sources import TABLES
from softran.machine.table import Term


class Remote:
    """Until a host has answered, the start folder is known only as it was given, and the user not at all."""

    def __init__(self, readers: Readers) -> None:
        self._readers = readers

    @property
    def folder(self) -> str:
        """The hosts' start folder. Where they differ, a path that stands for each one's own."""
        found = {greeting.folder for greeting in self._readers.greetings.values()}
        return found.pop() if len(found) == 1 else self._readers.folder

    @property
    def warnings(self) -> list[str]:
        return self._readers.warnings()

    @property
    def has_gaps(self) -> bool:
        return self._readers.has_gaps

    @property
    def is_blind(self) -> bool:
        return bool(self._readers.blind) and all(self._readers.blind.values())

    @property
    def outlook(self) -> Hashable:
        return self.folder, self.me(), self._readers.comebacks

    def begin(self) -> None:
        self._readers.begin()

    def reach(self) -> None:
        self._readers.reach()

    def schema(self) -> list[Term]:
        """A reader of the same version has the same tables as this side."""
        return [term for table in TABLES.values() for term in table.schema()]

    def me(self) -> str:
        return next((greeting.me for greeting in self._readers.greetings.values()), "")

    def scan(self, branches: Sequence[Term], output: Term) -> list[list[Any]]:
        if _mentions_time(branches, output):
            self._readers.note_time_zones(self._readers.hosts)
        try:
            return self._scan(branches, output)
        except Unread:
            if _checks_lifetime(branches, output):  # which comes before every sentence, whatever that is about
                return []
            raise

    def near(self, table: str, name: str) -> list[str]:
        return self._names("near", table, name)

    def completions(self, table: str, prefix: str) -> list[str]:
        return [name for name in self._names("completions", table, prefix) if name.isprintable()]

    def plain(self, values: list[Value]) -> list[Value]:
        return values

    def close(self) -> None:
        self._readers.close()

    def _scan(self, branches: Sequence[Term], output: Term) -> list[list[Any]]:
        raise NotImplementedError

    def _names(self, request: str, table: str, name: str) -> list[str]:
        """Those of one host, if the name begins with it. Suggestions are never worth a failure."""
        host, rest = split(name, self._readers.hosts)
        asked = dict.fromkeys([host] if host else self._readers.hosts, (table, rest))
        with suppress(Unread):
            found = self._readers.ask(request, asked, results.are_names).values()
            return list(dict.fromkeys(name.removesuffix(rest) + each for names in found for each in names))
        return []


class OneHost(Remote):
    """All is as if softran ran there."""

    def __init__(self, readers: Readers) -> None:
        super().__init__(readers)
        (self._host,) = readers.hosts
        self.homes = OneHome(self._host)

    def lookup(self, table: str, name: str, deep: bool) -> list[Key]:
        _, name = split(name, [self._host])
        keys: list[Key] = self._ask("lookup", (table, name, deep), results.are_keys)
        return keys

    def command(self, branches: Sequence[Term], output: Term) -> str | None:
        with suppress(Unread):
            if line := self._ask("command", (branches, output), results.is_command):
                return commands.on_one(self._host, self._readers.config, line)
        return None

    def _scan(self, branches: Sequence[Term], output: Term) -> list[list[Any]]:
        rows: list[list[Any]] = self._ask("scan", (branches, output), results.are_rows)
        return rows

    def _ask(self, request: str, arguments: tuple[Any, ...], check: results.Check) -> Any:
        return self._readers.ask(request, {self._host: arguments}, check)[self._host]


def _mentions_time(branches: Sequence[Term], output: Term) -> bool:
    times = {name for table in TABLES.values() for name, each in table.attributes.items() if each.kind == "time"}
    return not _checks_lifetime(branches, output) and not times.isdisjoint(_atoms([branches, output]))


def _atoms(term: Term) -> Iterator[Any]:
    if isinstance(term, tuple | list):
        for part in term:
            yield from _atoms(part)
    else:
        yield term


def _checks_lifetime(branches: Sequence[Term], output: Term) -> bool:
    """Whether the request asks when a process started, to see if what was taught about it still holds."""
    return all(
        scope[0] == "keys" and output == ("values", TABLES[table].traits.roles.get("birth"))
        for _, table, scope, _ in branches
    )
