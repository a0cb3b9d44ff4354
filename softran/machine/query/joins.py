"""Measures that look at other rows: those a row points to, those that point to it, and those below a folder."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from itertools import takewhile
from typing import Any, NamedTuple

from softran.machine import system
from softran.machine.question import Key, Question
from softran.machine.table import Read, Table, Term, Test, everything
from softran.machine.tree import paths
from softran.machine.tree.entries import Entry, NamedEntry, Place
from softran.machine.tree.route import virtual_warning

Scan = Callable[[Sequence[Term], Term], list[list[Any]]]


class Measure(NamedTuple):
    """A compiled measure."""

    read: Read
    several: bool = False
    numeric: bool = False
    read_all: Read | None = None  # see `Attribute`

    def listed(self) -> Read:
        """A reader that gives a list, whether there is no value, one or several."""
        read = self.read
        return read if self.several else lambda row, context: [] if (value := read(row, context)) is None else [value]

    def amount(self) -> Read:
        """A reader that gives one number to add up, or None."""
        read = self.read
        if not self.numeric:
            return lambda row, context: None
        return (lambda row, context: sum(values) if (values := read(row, context)) else None) if self.several else read


class Total(NamedTuple):
    """A count or a sum that a walk gathers for each folder."""

    table: str
    test: Test
    amount: Measure | None  # None counts
    direct: bool  # only the folder's own entries
    cost: int  # of the test and the amount, for one row


class GatheredFolder(NamedEntry):
    """A folder whose totals the walk has gathered, in the order of `Joins.totals`."""

    def __init__(self, path: str, totals: list[float]) -> None:
        super().__init__(path)
        self.totals = totals
        self.error: OSError | None = None  # why it could not be listed
        self.tasks = 1  # of the walk, in it or for the folders directly in it, that are not finished

    def stat(self, *, follow_symlinks: bool = True) -> os.stat_result:
        """The walk may have come to it through a link."""
        if self._status is None:
            self._status = paths.reach(os.stat, self.path)
        return self._status


class Joins:
    """The joins of one scan. `ground` holds the folders that the scan is going to cover in any case."""

    def __init__(self, question: Question, scan: Scan, ground: Sequence[str] = ()) -> None:
        self.question = question
        self.totals: list[Total] = []
        self.keys_met: dict[str, set[Key]] = {}  # by table: the keys that other rows turned out to point to
        self._inner: list[Joins] = []
        self._scan = scan
        self._ground = frozenset(ground)
        self._positions: dict[str, int] = {}

    def by_key(self) -> Joins:
        """The joins of rows that are fetched by key in the middle of the scan. Its walk gathers nothing for them."""
        self._inner.append(Joins(self.question, self._scan, list(self._ground)))
        return self._inner[-1]

    @property
    def has_own_walks(self) -> bool:
        """Whether rows fetched by key have measures that walk the tree, which each worker would have to repeat."""
        return any(inner.totals or inner.has_own_walks for inner in self._inner)

    def ref(self, keys: Read, other: Table[Any, Any], test: Test, amount: Read | None) -> Read:
        """Each row pointed to is judged once, however many point to it."""
        shares: dict[Key, float] = {}

        def share(key: Key) -> float:
            if key not in shares:
                found = other.fetch(self.question, key)
                shares[key] = 0 if not (found and test(*found)) else (amount(*found) or 0) if amount else 1
            return shares[key]

        return lambda row, context: sum(map(share, keys(row, context)))

    def within(self, folders: Table[Any, Any], test: Test, least: int) -> Test:
        """Whether so many of the folders above an entry pass. Only the way down to the last entry is remembered."""
        trail: dict[str, int] = {}  # for each folder on it: how many pass, from the root down to itself

        def passing(path: str) -> int:
            new = list(takewhile(lambda above: above not in trail, paths.ancestry(path)))
            if new:
                while trail and (new[-1] == "/" or next(reversed(trail)) != os.path.dirname(new[-1])):
                    trail.popitem()
                for folder in reversed(new):
                    found = folders.fetch(self.question, folder)
                    trail[folder] = next(reversed(trail.values()), 0) + bool(found and test(*found))
            return trail[path]

        def holds(entry: Entry, place: Place) -> bool:
            path = place.path
            return bool(path) and (trail[path] if path in trail else passing(path)) >= least

        return holds

    def reverse(self, table: Table[Any, Any], via: str, selection: Term, summed: Term) -> Read:
        """The other table is scanned once, now, and grouped by what it points to."""
        output = ("tally", via) if summed is None else ("tally", via, summed)
        totals = self._grouped(table, selection, output)
        return lambda row, context: totals.get(table.key(row, context), 0)

    def reverse_keys(self, table: Table[Any, Any], other: str, via: str) -> Read:
        keys = self._grouped(table, everything(other), ("group", via))
        return lambda row, context: keys.get(table.key(row, context), [])

    def _grouped(self, table: Table[Any, Any], selection: Term, output: Term) -> dict[Key, Any]:
        name = repr((selection, output))
        if name not in self.question.joins:
            self.question.joins[name] = {row[0]: row[1] for row in self._scan([selection], output)}
        self.keys_met.setdefault(table.name, set()).update(self.question.joins[name])
        return self.question.joins[name]

    def keys_below(self, table: str) -> Read:
        def read(folder: Entry, place: Place) -> list[Key]:
            selection = ("select", table, ("under", [place.prefix + folder.name]), "true")
            return [key for (key,) in self._scan([selection], ("rows", []))]

        return read

    def below(self, measure: Term, test: Test, amount: Measure | None, cost: int) -> Read:
        """Gathered by the scan's own walk where it can be, and otherwise by a walk of that folder."""
        _, table, scope, _ = measure[2]
        total = Total(table, test, amount, scope[0] == "inside", cost)
        position = self._positions.setdefault(repr(measure), len(self.totals))
        if position == len(self.totals):
            self.totals.append(total)
        known: dict[str, float | None] = {}

        def read(folder: Entry, place: Place) -> float:
            if isinstance(folder, GatheredFolder):
                if folder.error:
                    raise folder.error
                return folder.totals[position]
            if place.descriptor is not None and place.real_prefix == "/" and folder.name in system.VIRTUAL_FOLDERS:
                self.question.warn(virtual_warning())  # met in a listing of /, not named
                return 0
            path = place.prefix + folder.name
            if path not in known:
                known.update(self._walk_for(path, measure, total.direct))
            if (value := known.get(path)) is None:
                raise PermissionError(path)
            return value

        return read

    def _walk_for(self, path: str, measure: Term, direct: bool) -> dict[str, float | None]:
        """Where many folders will be asked about, one walk answers for all of them."""
        root = None if direct else next((above for above in paths.ancestry(path) if above in self._ground), None)
        if root:
            rows = self._scan([("select", "mappe", ("from", [root]), "true")], ("rows", [measure]))
            found = {row[0]: row[1] for row in rows}
            if path in found:
                return found
        os.close(paths.reach(os.open, path, os.O_RDONLY | os.O_DIRECTORY))  # unreadable must not pass for empty
        _, table, _, condition = measure[2]
        selection = ("select", table, ("inside" if direct else "under", [path]), condition)
        return {path: self._scan([selection], "count" if measure[0] == "count" else ("add", measure[3]))[0][0]}
