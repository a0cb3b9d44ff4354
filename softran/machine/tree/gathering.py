"""The walk for questions about what folders hold: each folder is judged on the way up, when its totals are known."""

from __future__ import annotations

from collections.abc import Sequence

from softran.machine.query.joins import GatheredFolder
from softran.machine.query.outputs import matching, measured
from softran.machine.sources import TREE
from softran.machine.sources.folders import FOLDERS
from softran.machine.tree.entries import Entry, Place
from softran.machine.tree.walk import Walk


class GatheringWalk(Walk):
    """Holds only the folders from the root down to where it is, each with the subfolders that are left."""

    _trail: list[tuple[GatheredFolder, list[str]]]

    def run(self) -> None:
        for root in self.route.roots:
            self._trail = []
            self._enter(root)
            while self._trail and not self.plan.collector.done:
                waiting = self._trail[-1][1]
                if waiting:
                    self._enter(waiting.pop())
                else:
                    self._leave()

    def _enter(self, path: str) -> None:
        folder = GatheredFolder(path, len(self.plan.joins.totals))
        waiting: list[str] = []
        self._trail.append((folder, waiting))
        try:
            waiting += [] if self.is_virtual(path) else self.visit(path)
        except OSError as error:
            folder.error = error
            self.question.missed(FOLDERS.name, path, error)

    def _leave(self) -> None:
        folder, _ = self._trail.pop()
        place = folder.place(self.question, self.route.is_real)
        if self._trail:
            above = self._trail[-1][0].totals
            for position, total in enumerate(self.plan.joins.totals):
                if not total.direct:
                    above[position] += folder.totals[position]
            self._gather("mappe", [folder], place)
        if self._trail or self.route.with_roots:
            super().offer("mappe", [folder], place)

    def offer(self, table: str, entries: Sequence[Entry], place: Place) -> None:
        if table != "mappe":
            self._gather(table, entries, place)
            super().offer(table, entries, place)

    def _gather(self, table: str, entries: Sequence[Entry], place: Place) -> None:
        totals = self._trail[-1][0].totals
        for position, total in enumerate(self.plan.joins.totals):
            if total.table == table:
                passed = matching(self.question, TREE[table], total.test, entries, place)
                if total.amount:
                    totals[position] += sum(
                        filter(None, measured(self.question, TREE[table], total.amount, passed, place))
                    )
                else:
                    totals[position] += len(passed)
