"""The walk for questions that go by names: a folder whose ctime has not changed need not be listed again."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from softran.machine.query.outputs import Branch
from softran.machine.query.plan import Plan
from softran.machine.query.sieves import goes_by_name
from softran.machine.table import FREE
from softran.machine.tree import ctime
from softran.machine.tree.entries import Entry, Names, Place
from softran.machine.tree.memory import Listing, Memory
from softran.machine.tree.route import Route
from softran.machine.tree.walk import BATCH, LISTING, Finish, Portion, Task, Walk


class RememberingWalk(Walk):
    """The main process goes through what is remembered. The rest is walked as usual, and remembered."""

    def __init__(self, plan: Plan, branches: Sequence[Branch], route: Route) -> None:
        super().__init__(plan, branches, route)
        self._learnt: list[tuple[str, Listing]] = []
        self._names: dict[str, list[str]] = {}  # of the folder that is being listed

    @staticmethod
    def suits(branches: Sequence[Branch], route: Route) -> bool:
        """Where every file must be looked at anyway, listing the folders is the smaller part."""
        files = [branch for branch in branches if branch.table.name == "fil"]
        return route.any_depth and all(branch.cost == FREE or goes_by_name(branch.selection[3]) for branch in files)

    def run(self, finish: Finish) -> None:
        memory = self.question.lasting.get(Memory)
        key, tree = memory.take(self.route.roots)
        finish(self, self._recall(tree.listings))
        for path, listing in self._learnt:
            tree.learn(path, listing)
        memory.put_back(key, tree)

    def _recall(self, listings: dict[str, Listing]) -> list[Task]:
        """Offer what is in the folders that are known, and give the tasks that are left."""
        waiting: list[Task] = list(self.route.roots)
        left: list[Task] = []
        self.deadline = 0  # so that the files to be read in a changed folder are left too
        while waiting and not self.plan.collector.done:
            task = waiting.pop()
            if not isinstance(task, str) or not (listing := listings.get(task)):
                left.append(task)
            elif self._is_unchanged(task, listing):
                waiting += self._offer_names(task, listing[2])
            else:
                waiting += self.do(task)
        return left

    def _is_unchanged(self, path: str, listing: Listing) -> bool:
        try:
            status = os.stat(path) if path in self.roots else os.lstat(path)
        except OSError:
            return False
        return ctime.changed(status) == listing[1] and status.st_ino == listing[0]

    def _offer_names(self, path: str, tables: dict[str, str]) -> list[Task]:
        place = Place(self.question, path, None, self.route.is_real)
        tasks: list[Task] = []
        seen = 0
        for table, names in tables.items():
            seen += names.count("/") + 1
            if table == "mappe":
                tasks += self.worth_entering([place.prefix + name for name in names.split("/")])
            branch = self.branches.get(table)
            if not branch or not (passed := self.sieve.names(names) if table == "fil" else names.split("/")):
                continue
            if table == "fil" and branch.cost > FREE:  # for the workers to look at
                tasks += [Portion(path, passed[start : start + BATCH]) for start in range(0, len(passed), BATCH)]
                seen -= len(passed)
            else:
                self.plan.collector.offer(branch, Names(place, passed), place)
        self.question.sight[LISTING] = True
        self.question.advance(seen)
        return tasks

    def visit(self, path: str, descriptor: int) -> list[Task]:
        status, is_settled = ctime.settled_status(descriptor)  # first, so that a change during the listing shows later
        self._names = {}
        tasks = super().visit(path, descriptor)
        if not self.plan.collector.done and ctime.is_kept(self.question, descriptor, status.st_dev):
            names = {table: "/".join(batches) for table, batches in self._names.items()}
            self._learnt.append((path, (status.st_ino, ctime.changed(status) if is_settled else None, names)))
        return tasks

    def sort_out(self, batch: dict[str, Sequence[Entry]], place: Place) -> list[Task]:
        for table, entries in batch.items():
            if entries:
                self._names.setdefault(table, []).append("/".join([entry.name for entry in entries]))
        return super().sort_out(batch, place)

    def take(self) -> Any:
        learnt, self._learnt = self._learnt, []
        return super().take(), learnt

    def merge(self, found: Any) -> None:
        super().merge(found[0])
        self._learnt += found[1]
