"""Collectors: each takes matching rows as they come, and keeps no more than its output needs.

A worker process has a collector of its own, and sends what `take` gives to the `merge` of the main one.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from operator import itemgetter
from typing import Any, NamedTuple

from softran.machine.query.joins import Measure
from softran.machine.question import VANISHED, Key, Question
from softran.machine.table import Read, Table, Term, Test
from softran.machine.tree import paths
from softran.machine.tree.entries import Names

Result = list[list[Any]]
TIDY_AFTER = 256  # entries that a collector may hold beyond what it needs
MOST_TIES = 500_000


class Branch(NamedTuple):
    """A compiled selection, with the output's measures as its table reads them."""

    selection: Term
    table: Table[Any, Any]
    test: Test
    measures: list[Measure]
    cost: int  # of the dearest attribute in the test or the measures


def always(row: Any, context: Any) -> bool:
    return True


def measured(question: Question, table: Table[Any, Any], read: Read, rows: Sequence[Any], context: Any) -> list[Any]:
    """A value for each row; None for one that cannot be read, which is counted."""
    values = []
    for row in rows:
        try:
            values.append(read(row, context))
        except OSError as error:
            question.missed(table.name, table.key(row, context), error)
            values.append(None)
    return values


def matching(
    question: Question, table: Table[Any, Any], test: Test, rows: Sequence[Any], context: Any
) -> Sequence[Any]:
    """The rows that pass. This is the innermost loop of every scan."""
    if test is always:
        return rows
    passed = []
    for row in rows:
        try:
            if test(row, context):
                passed.append(row)
        except OSError as error:
            question.missed(table.name, table.key(row, context), error)
    return passed


def amounts(
    question: Question, table: Table[Any, Any], measure: Measure, rows: Sequence[Any], context: Any
) -> list[Any]:
    """A number for each row, or None. All are read at once where that can be done."""
    if measure.read_all and isinstance(rows, Names):
        with suppress(OSError):  # one by one, then, to see which it was
            found: list[Any] = measure.read_all(rows, context)
            return found
    return measured(question, table, measure.amount(), rows, context)


def leaders(ranked: Result, wanted: int) -> Result:
    """The first rows of a ranking, and all that tie with the last of them."""
    if not 0 < wanted < len(ranked):
        return ranked[: max(wanted, 0)]
    bar = ranked[wanted - 1][1]
    return ranked[:wanted] + [row for row in ranked[wanted:] if row[1] == bar]


class Collector:
    """`state` is plain data, and starts as `empty()`."""

    measures: Sequence[Term] = ()
    done = False  # no further row can change the result
    incomplete = False  # the result needs rows that were let go to save memory

    def __init__(self, question: Question) -> None:
        self.question = question
        self.state = self.empty()

    def empty(self) -> Any:
        return []

    def offer(self, branch: Branch, rows: Sequence[Any], context: Any) -> None:
        if passed := matching(self.question, branch.table, branch.test, rows, context):
            self.add(branch, passed, context)

    def add(self, branch: Branch, rows: Sequence[Any], context: Any) -> None:
        raise NotImplementedError

    def take(self) -> Any:
        state, self.state = self.state, self.empty()
        return state

    def merge(self, state: Any) -> None:
        self.state += state

    def result(self) -> Result:
        return list(self.state)

    def _values(self, branch: Branch, read: Read, rows: Sequence[Any], context: Any) -> list[Any]:
        return measured(self.question, branch.table, read, rows, context)


class Rows(Collector):
    def __init__(self, question: Question, measures: Sequence[Term]) -> None:
        super().__init__(question)
        self.measures = measures

    def add(self, branch: Branch, rows: Sequence[Any], context: Any) -> None:
        key = branch.table.key
        if not branch.measures:
            if isinstance(rows, Names):
                self.state += [[context.prefix + name] for name in rows.names]
            else:
                self.state += [[key(row, context)] for row in rows]
            return
        if isinstance(rows, Names) and len(branch.measures) == 1 and (read_all := branch.measures[0].read_all):
            with suppress(OSError):  # one by one, then, to see which it was
                self.state += [
                    [context.prefix + name, value]
                    for name, value in zip(rows.names, read_all(rows, context), strict=True)
                ]
                return
        for row in rows:
            try:
                cells = [self._cell(branch, measure, row, context) for measure in branch.measures]
            except VANISHED:
                continue
            self.state.append([key(row, context), *cells])

    def _cell(self, branch: Branch, measure: Measure, row: Any, context: Any) -> Any:
        try:
            value = measure.read(row, context)
        except VANISHED:
            raise
        except OSError as error:
            self.question.missed(branch.table.name, branch.table.key(row, context), error)
            return None
        return value if not measure.several or len(value) > 1 else value[0] if value else None


class First(Collector):
    def __init__(self, question: Question, wanted: int) -> None:
        super().__init__(question)
        self._wanted = wanted
        self.done = wanted <= 0

    def offer(self, branch: Branch, rows: Sequence[Any], context: Any) -> None:
        for row in rows:  # one by one, since a test may have to read a whole file
            if not self.done and matching(self.question, branch.table, branch.test, (row,), context):
                self.merge([[branch.table.key(row, context)]])

    def merge(self, state: Any) -> None:
        self.state = (self.state + state)[: self._wanted]
        self.done = len(self.state) >= self._wanted


class Count(Collector):
    def empty(self) -> int:
        return 0

    def add(self, branch: Branch, rows: Sequence[Any], context: Any) -> None:
        self.state += len(rows)

    def result(self) -> Result:
        return [[self.state]]


class Sum(Collector):
    def __init__(self, question: Question, measure: Term) -> None:
        super().__init__(question)
        self.measures = [measure]

    def empty(self) -> Any:
        return 0, 0

    def add(self, branch: Branch, rows: Sequence[Any], context: Any) -> None:
        values = amounts(self.question, branch.table, branch.measures[0], rows, context)
        self.merge((sum(filter(None, values)), len(values) - values.count(None)))

    def merge(self, state: Any) -> None:
        self.state = self.state[0] + state[0], self.state[1] + state[1]

    def result(self) -> Result:
        return [list(self.state)]


class NestedSum(Sum):
    """A sum where a folder's value includes what lies below it, which then must not be added again."""

    def __init__(self, question: Question, measure: Term) -> None:
        super().__init__(question, measure)
        self._folders: set[str] = set()
        self._by_parent: dict[str, float] = {}
        self._tidy_at = TIDY_AFTER

    def add(self, branch: Branch, rows: Sequence[Any], context: Any) -> None:
        for row, value in zip(rows, self._values(branch, branch.measures[0].amount(), rows, context), strict=True):
            if value is not None:
                super().merge((0, 1))
                self._by_parent[context.path] = self._by_parent.get(context.path, 0) + value
                if branch.table.name == "mappe":
                    self._folders.add(context.prefix + row.name)
        if len(self._folders) > self._tidy_at:
            self._tidy()

    def take(self) -> Any:
        """A worker sees only files and links."""
        by_parent, self._by_parent = self._by_parent, {}
        return super().take(), by_parent

    def merge(self, state: Any) -> None:
        super().merge(state[0])
        for parent, value in state[1].items():
            self._by_parent[parent] = self._by_parent.get(parent, 0) + value

    def _tidy(self) -> None:
        outer = self._folders
        self._by_parent = {p: value for p, value in self._by_parent.items() if not (p and paths.within(p, outer))}
        self._folders = {f for f in outer if f == "/" or not paths.within(f.rpartition("/")[0], outer)}
        self._tidy_at = 2 * len(self._folders) + TIDY_AFTER

    def result(self) -> Result:
        self._tidy()
        return [[sum(self._by_parent.values()), self.state[1]]]


class Top(Collector):
    """The best N, and all that tie with the last of them.

    A crowd of ties, such as a million empty files, is nearly always beaten later. A thrifty collector lets it go,
    and is `incomplete` in the end if it was not.
    """

    def __init__(self, question: Question, wanted: int, direction: str, measure: Term, thrifty: bool) -> None:
        super().__init__(question)
        self._thrifty = thrifty
        self._let_go: Any = None  # the value of the last ties that were dropped
        self.measures = [measure]
        self.done = wanted <= 0
        self._wanted = wanted
        self._largest = direction == "max"
        self._bar: Any = None  # what a value must reach, once N are known
        self._tidy_at = wanted

    def add(self, branch: Branch, rows: Sequence[Any], context: Any) -> None:
        measure = branch.measures[0]
        if measure.read_all:
            values = amounts(self.question, branch.table, measure, rows, context)
        else:
            values = self._values(branch, measure.read, rows, context)
        if measure.several:
            values = [(max if self._largest else min)(several or [None]) for several in values]
        if isinstance(rows, Names):
            self.merge([[context.prefix + name, value] for name, value in self._contenders(rows.names, values)])
        else:
            self.merge([[branch.table.key(row, context), value] for row, value in self._contenders(rows, values)])

    def _contenders(self, rows: Sequence[Any], values: list[Any]) -> Iterator[tuple[Any, Any]]:
        bar, largest = self._bar, self._largest
        for row, value in zip(rows, values, strict=True):
            if value is not None and (bar is None or (value >= bar if largest else value <= bar)):
                yield row, value

    def merge(self, state: Any) -> None:
        self.state += state
        if len(self.state) > self._tidy_at:
            self._tidy()

    def _tidy(self) -> None:
        self.state.sort(key=itemgetter(1), reverse=self._largest)
        if len(self.state) >= self._wanted > 0:
            self._bar = self.state[self._wanted - 1][1]
            self.state = leaders(self.state, self._wanted)
        if self._thrifty and len(self.state) > self._wanted + MOST_TIES:
            del self.state[self._wanted :]
            self._let_go = self._bar
        self._tidy_at = 2 * len(self.state) + TIDY_AFTER

    def result(self) -> Result:
        """Ties are in alphabetical order, so that the answer does not depend on the order of the walk."""
        from softran.morphology.alphabet import ordered

        self._tidy()
        self.state = [self.state[at] for at in ordered([str(row[0]) for row in self.state])]
        self._tidy()
        self.incomplete = self._let_go is not None and self._let_go == self._bar
        return list(self.state)


class Extreme(Collector):
    """The largest or the smallest value, whichever rows have it."""

    def __init__(self, question: Question, direction: str, measure: Term) -> None:
        super().__init__(question)
        self.measures = [measure]
        self._best = max if direction == "max" else min

    def add(self, branch: Branch, rows: Sequence[Any], context: Any) -> None:
        groups = self._values(branch, branch.measures[0].listed(), rows, context)
        self.merge([[value] for values in groups for value in values or ()])

    def merge(self, state: Any) -> None:
        if state:
            self.state = [self._best(self.state + state)]


class Tally(Collector):
    """For each value of an attribute, the number of rows that have it, or the sum of a measure over them."""

    def __init__(self, question: Question, *measures: Term) -> None:
        super().__init__(question)
        self.measures = measures

    def empty(self) -> dict[Key, Any]:
        return {}

    def add(self, branch: Branch, rows: Sequence[Any], context: Any) -> None:
        groups = self._values(branch, branch.measures[0].listed(), rows, context)
        for values, share in zip(groups, self._shares(branch, rows, context), strict=True):
            for value in values or ():
                self._credit(value, share)

    def _shares(self, branch: Branch, rows: Sequence[Any], context: Any) -> list[Any]:
        if len(branch.measures) == 1:
            return [1] * len(rows)
        return [amount or 0 for amount in self._values(branch, branch.measures[1].amount(), rows, context)]

    def _credit(self, value: Key, share: Any) -> None:
        self.state[value] = self.state.get(value, 0) + share

    def merge(self, state: Any) -> None:
        for value, share in state.items():
            self._credit(value, share)

    def result(self) -> Result:
        return [[value, total] for value, total in self.state.items()]


class Values(Tally):
    def result(self) -> Result:
        return [[value] for value in self.state]


class Group(Tally):
    """For each value of an attribute, the keys of the rows that have it."""

    def _shares(self, branch: Branch, rows: Sequence[Any], context: Any) -> list[Any]:
        return [[branch.table.key(row, context)] for row in rows]

    def _credit(self, value: Key, share: Any) -> None:
        self.state.setdefault(value, []).extend(share)


class Spread(Collector):
    """For each root in the files: Rosengren's K, and how many files have it. The one row begins with their number."""

    measures = (("roots",),)

    def empty(self) -> Any:
        return [0, {}, Counter()]  # files; by root, the sum of the square roots of its frequencies, and its files

    def add(self, branch: Branch, rows: Sequence[Any], context: Any) -> None:
        for roots in filter(None, self._values(branch, branch.measures[0].read, rows, context)):
            self.merge((1, dict(zip(roots, map(math.sqrt, roots.values()), strict=True)), roots.keys()))

    def merge(self, state: Any) -> None:
        files, sums, having = state
        totals = self.state[1]
        self.state[0] += files
        self.state[2].update(having)
        for root, amount in sums.items():
            totals[root] = totals.get(root, 0) + amount

    def result(self) -> Result:
        files, sums, having = self.state
        return [[files, [(root, round(amount**2 / files, 6), having[root]) for root, amount in sums.items()]]]


def collector(question: Question, output: Term, nested: bool, thrifty: bool) -> Collector:
    """`nested` says that the rows can be folders whose measure includes that of other rows."""
    match output:
        case "count":
            return Count(question)
        case "spread":
            return Spread(question)
        case ("rows", measures):
            return Rows(question, measures)
        case ("first", wanted):
            return First(question, wanted)
        case ("sum", measure) if nested:
            return NestedSum(question, measure)
        case ("sum" | "add", measure):
            return Sum(question, measure)
        case ("top", wanted, "max" | "min" as direction, measure):
            return Top(question, wanted, direction, measure, thrifty)
        case ("extreme", "max" | "min" as direction, measure):
            return Extreme(question, direction, measure)
        case ("values", attribute):
            return Values(question, attribute)
        case ("tally", *measures):
            return Tally(question, *measures)
        case ("group", attribute):
            return Group(question, attribute)
    raise ValueError(f"not an output: {output!r}")
