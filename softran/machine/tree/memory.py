"""The names in large trees, kept in the cache from one question to the next. Nothing here says that they still hold."""

from __future__ import annotations

import marshal
import os
import sys
from collections.abc import Sequence

from softran import cache
from softran.machine.tree import paths

FORMAT = 1
LARGE = 10_000  # entries; a smaller tree is walked in a few milliseconds
WORTH_SAVING = 2_000  # entries that had to be listed anew
MOST_CHARACTERS = 50_000_000  # of one tree's names and paths; the rest of a larger tree is walked each time
MOST_TREES = 8  # on disk
MOST_LOADED = 2

# A folder's inode number and ctime, and for each table the names with slashes between. The ctime is None if the
# folder had just changed when it was listed.
Listing = tuple[int, int | None, dict[str, str]]


class Tree:
    """The listings of the folders below some roots, by path."""

    def __init__(self, key: str) -> None:
        self._key = key
        data = cache.kept("names", key)
        self._saved = data is not None
        self._characters: int
        self.listings: dict[str, Listing]
        self._characters, self.listings = marshal.loads(data) if data else (0, {})
        self._unsaved = 0

    def learn(self, path: str, listing: Listing) -> None:
        if old := self.listings.get(path):
            self._characters -= _size(path, old)
            self._forget(set(_below(path, old)).difference(_below(path, listing)))
        elif self._characters >= MOST_CHARACTERS:
            return
        self.listings[path] = listing
        self._characters += _size(path, listing)
        if listing[1] is not None:
            self._unsaved += 1 + sum(names.count("/") for names in listing[2].values())

    def _forget(self, gone: set[str]) -> None:
        while gone:
            path = gone.pop()
            if listing := self.listings.pop(path, None):
                self._characters -= _size(path, listing)
                self._unsaved += 1 + sum(names.count("/") for names in listing[2].values())
                gone.update(_below(path, listing))

    def save(self) -> bool:
        """Store the tree if enough has changed. Returns whether it is one that is remembered."""
        if self._unsaved >= (WORTH_SAVING if self._saved else LARGE):
            cache.keep("names", self._key, marshal.dumps((self._characters, self.listings)), MOST_TREES)
            self._saved, self._unsaved = True, 0
        return self._saved


class Memory:
    """The trees that one Machine has asked about lately."""

    def __init__(self) -> None:
        self._trees: dict[str, Tree] = {}

    def take(self, roots: Sequence[str]) -> tuple[str, Tree]:
        """Another user, or another encoding of names, would have listed something else."""
        reader = os.geteuid(), os.getegid(), sorted(os.getgroups()), sys.getfilesystemencoding()
        key = repr((FORMAT, marshal.version, reader, sorted(roots)))
        return key, self._trees.pop(key, None) or Tree(key)

    def put_back(self, key: str, tree: Tree) -> None:
        if tree.save():
            self._trees[key] = tree
            while len(self._trees) > MOST_LOADED:
                del self._trees[next(iter(self._trees))]

    def close(self) -> None:
        self._trees.clear()


def _below(path: str, listing: Listing) -> list[str]:
    names = listing[2].get("mappe")
    return [paths.prefix(path) + name for name in names.split("/")] if names else []


def _size(path: str, listing: Listing) -> int:
    return len(path) + sum(map(len, listing[2].values()))
