"""The walk of the file tree.

It keeps its own stack and has one folder open at a time, so no depth is too great. Links are never followed,
and only regular files, folders and links become rows, so a FIFO or a device is never opened.
"""

from __future__ import annotations

import math
import os
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from softran.machine.query.outputs import Branch, always
from softran.machine.query.plan import Plan
from softran.machine.query.sieves import Sieve
from softran.machine.sources.entry import depth
from softran.machine.sources.folders import FOLDERS
from softran.machine.table import CONTENT
from softran.machine.tree import paths
from softran.machine.tree.entries import Entry, NamedEntry, Place
from softran.machine.tree.route import Route, virtual_warning

BATCH = 1000  # entries held at once, however large the folder is
HANDFUL = 4  # files whose contents are read between two looks at the clock
PORTIONS = 16  # that the rest of a batch is parted into when time is up
ROOT_FLAGS = os.O_RDONLY | os.O_DIRECTORY
FLAGS = ROOT_FLAGS | os.O_NOFOLLOW
LISTING = (FOLDERS.name, "")  # in `Question.sight`: reading the names in a folder


class Portion(NamedTuple):
    """Files that have passed the sieve and are yet to be judged. It lets several workers share one folder."""

    folder: str
    names: list[str]


Task = str | Portion  # a path is a folder to list
Finish = Callable[["Walk", list[Task]], None]  # does the tasks and all that they lead to, alone or with workers


class Walk:
    """Offers the entries along a route to a plan's collector."""

    def __init__(self, plan: Plan, branches: Sequence[Branch], route: Route) -> None:
        self.plan = plan
        self.route = route
        self.question = plan.question
        self.branches = {branch.table.name: branch for branch in branches}
        files = self.branches.get("fil")
        self.sieve = Sieve(files.selection[3] if files else "true", self.question)
        if files and self.sieve.exact:
            self.branches["fil"] = files._replace(test=always)
        self.reads_contents = bool(files and files.cost == CONTENT)
        self.roots = frozenset(route.roots)
        self._prunes = bool(route.virtual or route.excluded or route.deepest < math.inf)
        self.deadline = math.inf

    def run(self, finish: Finish) -> None:
        finish(self, list(self.route.roots))

    def advance(self, waiting: list[Task], seconds: float = math.inf) -> None:
        """Do tasks from the end of the list, adding those that they lead to, until it is empty or time is up."""
        collector, self.deadline = self.plan.collector, time.monotonic() + seconds
        while waiting and not collector.done:
            waiting += self.do(waiting.pop())
            if time.monotonic() >= self.deadline:
                return

    def take(self) -> Any:
        """What a worker has found since it was last asked, for the `merge` of the main process's walk."""
        return self.plan.collector.take(), self.question.take()

    def merge(self, found: Any) -> None:
        self.plan.collector.merge(found[0])
        self.question.merge(found[1])

    def do(self, task: Task) -> list[Task]:
        """Gives the tasks that this one leads to."""
        path = folder_of(task)
        try:
            descriptor = paths.reach(paths.open_quietly, path, ROOT_FLAGS if path in self.roots else FLAGS)
            try:
                if isinstance(task, Portion):
                    place = Place(self.question, path, descriptor, self.route.is_real)
                    return self._judge([NamedEntry(place.prefix + name) for name in task.names], place)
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
        with os.scandir(descriptor) as entries:
            while not self.plan.collector.done:
                batch = list(islice(entries, BATCH))
                place = Place(self.question, path, descriptor, self.route.is_real)
                tasks += self.sort_out(_by_table(batch), place)
                if len(batch) < BATCH:
                    break
        self.question.sight[LISTING] = True
        return tasks

    def sort_out(self, batch: dict[str, Sequence[Entry]], place: Place) -> list[Task]:
        """Offer each table its entries."""
        files = self.sifted(batch["fil"])
        self.question.advance(sum(map(len, batch.values())) - len(files))
        tasks = self._judge(files, place) if files else []
        for table, entries in batch.items():
            if table != "fil" and entries:
                self.offer(table, entries, place)
        if "mappe" in batch:
            tasks += self.worth_entering([place.prefix + folder.name for folder in batch["mappe"]])
        return tasks

    def sifted(self, files: Sequence[Entry]) -> Sequence[Entry]:
        return self.sieve.entries(files) if "fil" in self.branches else ()

    def _judge(self, files: Sequence[Entry], place: Place) -> list[Task]:
        """Offer the files. When reading them takes time, give back those that there is no time for."""
        step = HANDFUL if self.reads_contents else len(files)
        for start in range(0, len(files), step):
            if self.plan.collector.done:
                break
            if start and time.monotonic() >= self.deadline:
                rest = [file.name for file in files[start:]]
                return [Portion(place.path, rest[first::PORTIONS]) for first in range(min(PORTIONS, len(rest)))]
            handful = files[start : start + step]
            self.offer("fil", handful, place)
            self.question.advance(len(handful))
        return []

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
            if is_wanted and not self.is_virtual(path):
                yield path

    def is_virtual(self, path: str) -> bool:
        if path in self.route.virtual:
            self.question.warn(virtual_warning())
        return path in self.route.virtual


def folder_of(task: Task) -> str:
    return task if isinstance(task, str) else task.folder


def _by_table(batch: list[os.DirEntry[str]]) -> dict[str, Sequence[Entry]]:
    """Most batches have only files, or files and folders, and then the other kinds are not looked for."""
    found: dict[str, Sequence[Entry]] = {"fil": [entry for entry in batch if entry.is_file(follow_symlinks=False)]}
    if len(found["fil"]) < len(batch):
        found["mappe"] = [entry for entry in batch if entry.is_dir(follow_symlinks=False)]
        if len(found["fil"]) + len(found["mappe"]) < len(batch):
            found["lenke"] = [entry for entry in batch if entry.is_symlink()]
    return found
