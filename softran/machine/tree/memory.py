"""The names in large trees, kept in the cache from one question to the next, each folder with its ctime."""

from __future__ import annotations

import marshal
import os
import sys
from collections.abc import Callable, Generator, Sequence

from softran import cache
from softran.machine.question import Question
from softran.machine.tree import ctime, paths
from softran.machine.tree.listing import Batch, batches, entries_in

FORMAT = 3
LARGE = 10_000  # entries; a smaller tree is walked in a few milliseconds
WORTH_SAVING = 2_000  # entries that had to be listed anew
MOST_CHARACTERS = 50_000_000  # of one tree's names and paths; the rest of a larger tree is walked each time
MOST_SHARED = 8_000_000  # the same, where each worker holds a copy
MOST_TREES = 8  # on disk
MOST_LOADED = 2

# A folder's inode number, its ctime, all its names and how many they are. The ctime is None if it had just changed
# when it was listed.
Listing = tuple[int, int | None, Batch, int]


def still_holds(listing: Listing, status: os.stat_result) -> bool:
    return ctime.changed(status) == listing[1] and status.st_ino == listing[0]


class Notes:
    """The listings that one walk can use, and where it reports those that it has to make."""

    def __init__(self, listings: dict[str, Listing], learn: Callable[[str, Listing], None]) -> None:
        self.listings = listings
        self.learn = learn

    def batches(self, question: Question, path: str, descriptor: int) -> Generator[Batch]:
        status, is_settled = ctime.settled_status(descriptor)  # first, so that a change during the listing shows later
        if (known := self.listings.get(path)) and still_holds(known, status):
            yield known[2]
            return
        listed: dict[str, list[str]] = {}
        for batch in batches(descriptor):
            yield batch
            for table, names in batch.items():
                listed.setdefault(table, []).append(names)
        if ctime.is_kept(question, descriptor, status.st_dev):
            whole = {table: "/".join(names) for table, names in listed.items()}
            self.learn(path, (status.st_ino, ctime.changed(status) if is_settled else None, whole, entries_in(whole)))


class Tree:
    """The listings of the folders below some roots, by path. Nothing here says that they still hold."""

    def __init__(self, key: str) -> None:
        self._key = key
        self.version = cache.version("names", key)
        data = self.version and cache.kept("names", key)
        self._characters: int
        self.listings: dict[str, Listing]
        self._characters, self.listings = marshal.loads(data) if data else (0, {})
        self._is_large = bool(data)
        self._unsaved = 0

    def learn(self, most: int, path: str, listing: Listing) -> None:
        if old := self.listings.get(path):
            self._characters -= _size(path, old)
            self._forget(set(_below(path, old)).difference(_below(path, listing)))
        elif self._characters >= most:
            return
        self.listings[path] = listing
        self._characters += _size(path, listing)
        self._unsaved += 0 if listing[1] is None else listing[3]

    def _forget(self, gone: set[str]) -> None:
        while gone:
            path = gone.pop()
            if listing := self.listings.pop(path, None):
                self._characters -= _size(path, listing)
                self._unsaved += listing[3]
                gone.update(_below(path, listing))

    def save(self) -> None:
        """Store the tree if it is large, and enough has changed."""
        if self._unsaved >= (WORTH_SAVING if self._is_large else LARGE):
            cache.keep("names", self._key, marshal.dumps((self._characters, self.listings)), MOST_TREES)
            self.version, self._is_large, self._unsaved = cache.version("names", self._key), True, 0


class Memory:
    """The trees that one process has been asked about lately."""

    def __init__(self) -> None:
        self._trees: dict[str, Tree] = {}

    def tree(self, roots: Sequence[str], most: int) -> Tree | None:
        """None if what is stored is larger than wanted. Another user, or another encoding, has another tree."""
        reader = os.geteuid(), os.getegid(), sorted(os.getgroups()), sys.getfilesystemencoding()
        key = repr((FORMAT, marshal.version, reader, sorted(roots)))
        version = cache.version("names", key)
        if version and most < MOST_CHARACTERS and version.size > most:
            return None
        known = self._trees.pop(key, None)
        self._trees[key] = known if known and known.version == version else Tree(key)
        while len(self._trees) > MOST_LOADED:
            del self._trees[next(iter(self._trees))]
        return self._trees[key]

    def close(self) -> None:
        self._trees.clear()


def _below(path: str, listing: Listing) -> list[str]:
    names = listing[2].get("mappe")
    return [paths.prefix(path) + name for name in names.split("/")] if names else []


def _size(path: str, listing: Listing) -> int:
    return len(path) + sum(map(len, listing[2].values()))
