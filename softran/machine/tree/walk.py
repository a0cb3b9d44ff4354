"""The walk of the file tree.

It keeps its own stack and has one folder open at a time, so no depth is too great. Links are never followed,
and only regular files, folders and links become rows, so a FIFO or a device is never opened.
"""

from __future__ import annotations

import math
import os
import time
from collections.abc import Iterator, Sequence
from itertools import islice

from softran.machine.query.outputs import Branch
from softran.machine.query.plan import Plan
from softran.machine.query.sieves import sieve
from softran.machine.sources.entry import depth
from softran.machine.sources.folders import FOLDERS
from softran.machine.tree import paths
from softran.machine.tree.entries import Entry, Place
from softran.machine.tree.route import Route, virtual_warning

BATCH = 1000  # entries held at once, however large the folder is
ROOT_FLAGS = os.O_RDONLY | os.O_DIRECTORY
FLAGS = ROOT_FLAGS | os.O_NOFOLLOW


class Walk:
    """Offers the entries along a route to a plan's collector."""

    def __init__(self, plan: Plan, branches: Sequence[Branch], route: Route) -> None:
        self.plan = plan
        self.route = route
        self.question = plan.question
        self.branches = {branch.table.name: branch for branch in branches}
        self._sieve = sieve(self.branches["fil"].selection[3], self.question.now) if "fil" in self.branches else None
        self._roots = frozenset(route.roots)
        self._prunes = bool(route.virtual or route.excluded or route.deepest < math.inf)

    def advance(self, waiting: list[str], seconds: float = math.inf) -> None:
        """Visit folders from the end of the list, adding those found in them, until it is empty or time is up."""
        collector, deadline = self.plan.collector, time.monotonic() + seconds
        while waiting and not collector.done:
            path = waiting.pop()
            try:
                found = self.visit(path)
            except OSError as error:
                self.question.missed(FOLDERS.name, path, error)
            else:
                if self.route.any_depth:
                    waiting += filter(self._worth_entering, found) if self._prunes else found
            if time.monotonic() >= deadline:
                return

    def visit(self, path: str) -> list[str]:
        """Offer the entries of one folder, and give the paths of the folders among them."""
        descriptor = paths.reach(paths.open_quietly, path, ROOT_FLAGS if path in self._roots else FLAGS)
        found: list[str] = []
        try:
            with os.scandir(descriptor) as entries:
                while not self.plan.collector.done:
                    batch = list(islice(entries, BATCH))
                    found += self._sort_out(batch, Place(self.question, path, descriptor, self.route.is_real))
                    self.question.advance(len(batch))
                    if len(batch) < BATCH:
                        break
        finally:
            os.close(descriptor)
        return found

    def _sort_out(self, batch: list[os.DirEntry[str]], place: Place) -> Iterator[str]:
        files = [entry for entry in batch if entry.is_file(follow_symlinks=False)]
        self.offer("fil", files, place)
        if len(files) < len(batch):
            folders = [entry for entry in batch if entry.is_dir(follow_symlinks=False)]
            self.offer("mappe", folders, place)
            if len(files) + len(folders) < len(batch):
                self.offer("lenke", [entry for entry in batch if entry.is_symlink()], place)
            for folder in folders:
                yield place.prefix + folder.name

    def offer(self, table: str, entries: Sequence[Entry], place: Place) -> None:
        if branch := self.branches.get(table):
            if table == "fil" and self._sieve:
                entries = self._sieve(entries)
            self.plan.collector.offer(branch, entries, place)

    def is_virtual(self, path: str) -> bool:
        if path in self.route.virtual:
            self.question.warn(virtual_warning())
        return path in self.route.virtual

    def _worth_entering(self, path: str) -> bool:
        if path in self.route.excluded or depth(path, self.question.folder) + 1 > self.route.deepest:
            return False
        return not self.is_virtual(path)
