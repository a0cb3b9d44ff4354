"""The walk of the file tree.

It keeps its own stack and has one folder open at a time, so no depth is too great. Links are followed on request.
"""

from __future__ import annotations

import math
import os
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

from softran.garbage import uncollected
from softran.machine.query.outputs import Branch, always
from softran.machine.query.plan import Plan
from softran.machine.query.sieves import Sieve
from softran.machine.sources.entry import depth
from softran.machine.sources.folders import FOLDERS
from softran.machine.table import CONTENT, FREE
from softran.machine.tree import memory, paths
from softran.machine.tree.entries import Entry, LinkedPlace, Names, Place
from softran.machine.tree.listing import BATCH, Batch, batches, entries_in
from softran.machine.tree.memory import Listing, Memory, Notes
from softran.machine.tree.route import Route, virtual_warning

HANDFUL = 4  # files whose contents are read between two looks at the clock
PORTIONS = 16  # the most that the rest of a folder's files are parted into when time is up
PORTION_SECONDS = 0.005  # less work than this is not worth a portion of its own
ROOT_FLAGS = os.O_RDONLY | os.O_DIRECTORY
FLAGS = ROOT_FLAGS | os.O_NOFOLLOW
LISTING = (FOLDERS.name, "")  # in `Question.sight`: reading the names in a folder


class Portion(NamedTuple):
    """Files that are yet to be judged. It lets several workers share one folder."""

    folder: str
    names: list[str]


Task = str | Portion  # a path is a folder to list
Sift = Callable[[str], tuple[list[str], bool]]  # see `Sieve.by_name`
Finish = Callable[["Walk", list[Task]], None]  # does the tasks and all that they lead to, alone or with workers


class Walk:
    """Offers the entries along a route to a plan's collector."""

    def __init__(self, plan: Plan, branches: Sequence[Branch], route: Route) -> None:
        self.plan = plan
        self.route = route
        self.question = plan.question
        self.branches = {branch.table.name: branch for branch in branches}
        self._files = self.branches.get("fil")
        self._sure_files = self._files and self._files._replace(test=always)
        self._sieve = Sieve(self._files.selection[3] if self._files else "true", self.question)
        self.sifted: Sift = self._sieve.by_name if self._files else lambda names: ([], True)
        self.cost = self._files.cost if self._files else FREE  # of judging one file
        self.goes_by_name = self.cost == FREE or self._sieve.goes_by_name  # most files need not be looked at
        self._roots = frozenset(route.roots)
        self._prunes = bool(route.virtual or route.excluded or route.deepest < math.inf or route.same_disk)
        self._flags = ROOT_FLAGS if route.follows else FLAGS
        self._deadline = 0.0
        self.notes: Notes | None = None
        self._learnt: list[tuple[str, Listing]] = []  # in a worker

    def run(self, finish: Finish, remembers: bool) -> None:
        """The whole walk, in the main process."""
        most = memory.MOST_CHARACTERS if self.goes_by_name else memory.MOST_SHARED
        tree = self.question.lasting.get(Memory).tree(self.route.roots, most) if remembers else None
        self.notes = Notes(tree.listings, partial(tree.learn, most)) if tree else None
        self.start(finish)
        if tree:
            tree.save()

    def start(self, finish: Finish) -> None:
        finish(self, self._recall(self.notes.listings) if self.notes and self.goes_by_name else list(self.route.roots))

    def take_notes(self) -> None:
        """In a worker. If the walk goes by name, the main process has been through all that is remembered."""
        remembered = self.question.lasting.get(Memory)
        tree = None if self.goes_by_name else remembered.tree(self.route.roots, memory.MOST_SHARED)
        self.notes = Notes(tree.listings if tree else {}, lambda *learnt: self._learnt.append(learnt))

    def take(self) -> Any:
        """What a worker has found since it was last asked, for the `merge` of the main process's walk."""
        learnt, self._learnt = self._learnt, []
        return self.plan.collector.take(), self.question.take(), learnt

    def merge(self, found: Any) -> None:
        collected, noted, learnt = found
        self.plan.collector.merge(collected)
        self.question.merge(noted)
        if self.notes:
            for path, listing in learnt:
                self.notes.learn(path, listing)

    @uncollected()
    def _recall(self, listings: dict[str, Listing]) -> list[Task]:
        """Go through the known folders, opening only those that have changed. Gives the tasks that are left."""
        waiting: list[Task] = list(self.route.roots)
        left: list[Task] = []
        collector, roots, seen = self.plan.collector, self._roots, 0
        wants_only_files = self.branches.keys() == {"fil"} and not (self._prunes or self.route.silent)
        while waiting and not collector.done:
            task = waiting.pop()
            if not isinstance(task, str) or not (listing := listings.get(task)):
                left.append(task)
                continue
            try:
                is_unchanged = memory.still_holds(listing, os.stat(task) if task in roots else os.lstat(task))
            except OSError:
                is_unchanged = False
            if not is_unchanged:
                waiting += self.do(task)
                continue
            batch = listing[2]
            if wants_only_files and not self._sieve.may_pass(batch.get("fil", "")):  # as in most folders
                if "mappe" in batch:
                    prefix = paths.prefix(task)
                    waiting += [prefix + name for name in batch["mappe"].split("/")]
            else:
                waiting += self.sort_out(batch, task, None)
            if (seen := seen + listing[3]) >= BATCH:
                self._note_listed(seen)
                seen = 0
        if seen:
            self._note_listed(seen)
        return left

    def advance(self, waiting: list[Task], seconds: float = math.inf) -> None:
        """Do tasks from the end of the list, adding those that they lead to, until it is empty or time is up."""
        collector, self._deadline = self.plan.collector, time.monotonic() + seconds
        while waiting and not collector.done:
            waiting += self.do(waiting.pop())
            if time.monotonic() >= self._deadline:
                return

    def do(self, task: Task) -> list[Task]:
        """Gives the tasks that this one leads to."""
        path = folder_of(task)
        try:
            descriptor = paths.reach(paths.open_quietly, path, ROOT_FLAGS if path in self._roots else self._flags)
            try:
                if isinstance(task, Portion):
                    return self._judge(task.names, Place(self.question, path, descriptor, self.route.is_real))
                return self.visit(path, descriptor)
            finally:
                os.close(descriptor)
        except OSError as error:
            self.failed(path, error)
            return []

    def failed(self, path: str, error: OSError) -> None:
        self.question.missed(FOLDERS.name, path, error)
        self.question.failed(LISTING, error)

    def visit(self, path: str, descriptor: int) -> list[Task]:
        tasks: list[Task] = []
        for batch in self.notes.batches(self.question, path, descriptor) if self.notes else batches(descriptor):
            tasks += self.sort_out(batch, path, descriptor)
            self._note_listed(entries_in(batch))
            if self.plan.collector.done:
                break
        self.question.sight[LISTING] = True
        return tasks

    def _note_listed(self, entries: int) -> None:
        self.question.sight[LISTING] = True
        self.question.advance(entries)

    def sort_out(self, batch: Batch, path: str, descriptor: int | None) -> list[Task]:
        """Offer each table its entries. If the folder is not open, files that must be looked at become tasks."""
        tasks: list[Task] = []
        if self.route.follows:
            from softran.machine.tree.following import parted

            batch, linked = parted(self.question, batch, path, self._roots)
            tasks += self._offer_linked(linked, LinkedPlace(self.question, path))
        for table, names in batch.items():
            if table == "fil":
                passed, is_sure = self.sifted(names)
                if not passed:
                    continue
                place = Place(self.question, path, descriptor, self.route.is_real)
                if is_sure and self.cost == FREE and self._sure_files:
                    self.plan.collector.offer(self._sure_files, Names(place, passed), place)
                else:
                    self.question.seen -= len(passed)  # they are counted as they are judged
                    tasks += self._judge(passed, place, is_sure)
                continue
            if table == "mappe":
                prefix = paths.prefix(path)
                if self.route.silent and not (names := self._answering(prefix, names)):
                    continue
                tasks += self.worth_entering([prefix + name for name in names.split("/")])
            if self.wants(table):
                place = Place(self.question, path, descriptor, self.route.is_real)
                self.offer(table, Names(place, names.split("/")), place)
        return tasks

    def _offer_linked(self, linked: dict[str, list[str]], place: Place) -> Iterable[str]:
        for table, names in linked.items():
            if names and self.wants(table):
                self.offer(table, Names(place, names), place)
        return self.worth_entering([place.prefix + name for name in linked["mappe"]])

    def _answering(self, prefix: str, folders: str) -> str:
        return "/".join(name for name in folders.split("/") if prefix + name not in self.route.silent)

    def wants(self, table: str) -> bool:
        return table in self.branches

    def _judge(self, names: list[str], place: Place, is_sure: bool = False) -> list[Task]:
        """Offer files. When reading them takes time, give back those that there is no time for."""
        if self.cost > FREE and place.descriptor is None:
            return [Portion(place.path, names[start : start + BATCH]) for start in range(0, len(names), BATCH)]
        step, begun = HANDFUL if self.cost == CONTENT else BATCH, time.monotonic()
        first = 1 if self.cost == CONTENT else step  # one large file is enough to show that help is needed
        for start, end in pairwise([0, *range(first, len(names), step), len(names)]):
            if self.plan.collector.done:
                break
            if start and (now := time.monotonic()) >= self._deadline:
                rest = names[start:]
                many = min(PORTIONS, len(rest), 1 + int((now - begun) / start * len(rest) / PORTION_SECONDS))
                return [Portion(place.path, rest[part::many]) for part in range(many)]
            self.offer_files(some := names[start:end], place, is_sure)
            self.question.advance(len(some))
        return []

    def offer_files(self, names: list[str], place: Place, is_sure: bool) -> None:
        if branch := self._sure_files if is_sure else self._files:
            self.plan.collector.offer(branch, self._sieve.by_status(names, place), place)

    def offer(self, table: str, entries: Sequence[Entry], place: Place) -> None:
        if branch := self.branches.get(table):
            self.plan.collector.offer(branch, entries, place)

    def worth_entering(self, folders: list[str]) -> Iterable[str]:
        if not self.route.any_depth:
            return ()
        return self._unpruned(folders) if self._prunes else folders

    def _unpruned(self, folders: list[str]) -> Iterator[str]:
        for path in folders:
            is_wanted = path not in self.route.excluded and depth(path, self.question.folder) + 1 <= self.route.deepest
            if is_wanted and not self.is_closed(path):
                yield path

    def is_closed(self, path: str) -> bool:
        """Whether the folder is a row that the walk does not enter."""
        if path in self.route.virtual:
            self.question.warn(virtual_warning())
            return True
        if self.route.same_disk:
            return paths.device(path) not in (None, paths.device(os.path.dirname(path)))
        return False


def folder_of(task: Task) -> str:
    return task if isinstance(task, str) else task.folder
