"""The walk for questions about what folders hold: each folder is judged on the way up, when its totals are known."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from operator import add
from typing import Any, NamedTuple

from softran.machine.query.joins import GatheredFolder
from softran.machine.query.outputs import Branch, amounts, matching
from softran.machine.query.plan import Plan
from softran.machine.sources import TREE
from softran.machine.tree import paths
from softran.machine.tree.entries import Entry, Names, Place
from softran.machine.tree.route import Route
from softran.machine.tree.walk import Finish, Task, Walk, folder_of


class Share(NamedTuple):
    """What one task adds to its folder."""

    path: str
    totals: list[float]
    leads_to: int  # how many tasks
    error: OSError | None


class GatheringWalk(Walk):
    """Any process can find shares. The main one adds them up, and holds only the folders that are not finished."""

    def __init__(self, plan: Plan, branches: Sequence[Branch], route: Route) -> None:
        super().__init__(plan, branches, route)
        self.cost = max([self.cost, *(total.cost for total in plan.joins.totals if total.table == "fil")])
        self.goes_by_name = False
        self.sifted = lambda names: (names.split("/"), False)
        self._root: str | None = None  # None in a worker
        self._unfinished: dict[str, GatheredFolder] = {}  # by prefix
        self._shares: list[Share] = []
        self._totals: list[float] = []
        self._error: OSError | None = None

    def start(self, finish: Finish) -> None:
        for root in self.route.roots:
            self._root = root
            finish(self, [root])

    def do(self, task: Task) -> list[Task]:
        path, self._totals, self._error = folder_of(task), [0] * len(self.plan.joins.totals), None
        is_closed = isinstance(task, str) and task != self._root and self.is_closed(task)
        tasks = [] if is_closed else super().do(task)
        share = Share(path, self._totals, len(tasks), self._error)
        if self._root is None:
            self._shares.append(share)
        else:
            self._add(share)
        return tasks

    def failed(self, path: str, error: OSError) -> None:
        super().failed(path, error)
        self._error = error

    def worth_entering(self, folders: list[str]) -> Iterable[str]:
        return folders  # also those that cannot be rows, since they count in the folders above them

    def wants(self, table: str) -> bool:
        return table != "mappe"  # a folder waits until it is finished

    def offer_files(self, names: list[str], place: Place, is_sure: bool) -> None:
        self.offer("fil", Names(place, names), place)

    def offer(self, table: str, entries: Sequence[Entry], place: Place) -> None:
        self._gather(table, entries, place, self._totals)
        super().offer(table, entries, place)

    def take(self) -> Any:
        shares, self._shares = self._shares, []
        return super().take(), shares

    def merge(self, found: Any) -> None:
        super().merge(found[0])
        for share in found[1]:
            self._add(share)

    def _add(self, share: Share) -> None:
        """A task's share always comes before those of the tasks that it led to."""
        prefix = paths.prefix(share.path)
        if folder := self._unfinished.get(prefix):
            folder.totals = list(map(add, folder.totals, share.totals))
        else:
            folder = self._unfinished[prefix] = GatheredFolder(share.path, share.totals)
        folder.error = folder.error or share.error
        folder.tasks += share.leads_to - 1
        while folder and not folder.tasks and not self.plan.collector.done:
            folder = self._leave(folder)

    def _leave(self, folder: GatheredFolder) -> GatheredFolder | None:
        """Judge a finished folder, and give the one above it."""
        del self._unfinished[paths.prefix(folder.path)]
        above = None if folder.path == self._root else self._unfinished[folder.path.rpartition("/")[0] + "/"]
        is_real = self.route.is_real
        place = Place(self.question, above.path, None, is_real) if above else folder.place(self.question, is_real)
        if above:
            above.tasks -= 1
            for position, total in enumerate(self.plan.joins.totals):
                if not total.direct:
                    above.totals[position] += folder.totals[position]
            self._gather("mappe", [folder], place, above.totals)
        if above or self.route.with_roots:
            super().offer("mappe", [folder], place)
        return above

    def _gather(self, table: str, entries: Sequence[Entry], place: Place, totals: list[float]) -> None:
        for position, total in enumerate(self.plan.joins.totals):
            if total.table == table:
                passed = matching(self.question, TREE[table], total.test, entries, place)
                if total.amount:
                    found = amounts(self.question, TREE[table], total.amount, passed, place)
                    totals[position] += sum(filter(None, found))
                else:
                    totals[position] += len(passed)
