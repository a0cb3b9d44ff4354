"""The rows of the file tree. A row is a name in a folder: `ListedEntry` during a walk, otherwise `NamedEntry`."""

from __future__ import annotations

import errno
import os
import stat
from collections.abc import Callable, Iterator, Sequence
from itertools import repeat
from typing import Any, Protocol, TypeVar

from softran.machine.question import Key, Question
from softran.machine.table import Attribute, Property, Table
from softran.machine.traits import ORDINARY, Traits
from softran.machine.tree import paths

T = TypeVar("T")

PATH = "sti"  # of unknown kind
REACHING = (PATH, "")  # in `Question.sight`: getting at what a path names
NO_SUCH_PATH = (errno.ENOENT, errno.ENOTDIR, errno.ELOOP, errno.ENAMETOOLONG)


class Entry(Protocol):
    @property
    def name(self) -> str: ...

    def stat(self, *, follow_symlinks: bool = True) -> os.stat_result: ...


class Place:
    """The folder that entries are read in. Going by its descriptor spares the kernel the path to each entry."""

    __slots__ = ("_real", "descriptor", "memo", "path", "prefix", "question")

    def __init__(self, question: Question, path: str, descriptor: int | None = None, is_real: bool = False) -> None:
        self.question = question
        self.path = path
        self.prefix = path and paths.prefix(path)  # the root folder is the entry "/" in the place ""
        self.descriptor = descriptor
        self.memo: dict[Any, Any] = {}
        self._real = self.prefix if is_real or not path else None

    @property
    def real_prefix(self) -> str:
        """The prefix with links resolved, since a place that the user names may be one."""
        if self._real is None:
            self._real = paths.prefix(self.question.real_path(self.path))
        return self._real

    def call(self, function: Callable[..., T], entry: Entry, *arguments: Any, **options: Any) -> T:
        """Call an `os` function on one of the entries."""
        if self.descriptor is None:
            return paths.reach(function, self.prefix + entry.name, *arguments, **options)
        return function(entry.name, *arguments, dir_fd=self.descriptor, **options)

    def statuses(self, names: list[str]) -> list[os.stat_result]:
        """Of many entries."""
        lstat, descriptor = os.lstat, self.descriptor
        if descriptor is None:
            return [ListedEntry(self, name).stat() for name in names]
        return [lstat(name, dir_fd=descriptor) for name in names]


class LinkedPlace(Place):
    """A folder whose entries are links, each read as what it leads to."""

    __slots__ = ()

    def call(self, function: Callable[..., T], entry: Entry, *arguments: Any, **options: Any) -> T:
        return paths.reach(function, os.path.realpath(self.prefix + entry.name), *arguments, **options)


class NamedEntry:
    """An entry reached by its path."""

    def __init__(self, path: str, status: os.stat_result | None = None) -> None:
        self.path = path
        self.name = path.rpartition("/")[2] or "/"
        self._status = status

    def stat(self, *, follow_symlinks: bool = True) -> os.stat_result:
        if self._status is None:
            self._status = paths.reach(os.lstat, self.path)
        return self._status

    def place(self, question: Question, is_real: bool = False) -> Place:
        return Place(question, "" if self.path == "/" else os.path.dirname(self.path), is_real=is_real)


class ListedEntry:
    """An entry reached by its name in a place."""

    __slots__ = ("_place", "_status", "name")

    def __init__(self, place: Place, name: str, status: os.stat_result | None = None) -> None:
        self.name = name
        self._place = place
        self._status = status

    def stat(self, *, follow_symlinks: bool = True) -> os.stat_result:
        if self._status is None:
            descriptor = self._place.descriptor  # `Place.call` in line, since this runs for each file in a tree
            self._status = os.lstat(self.name, dir_fd=descriptor) if descriptor else self._place.call(os.lstat, self)
        return self._status


class Names(Sequence[Entry]):
    """Entries of one place, with their statuses if those are known. To count or list them, no entry need be made."""

    def __init__(self, place: Place, names: list[str], statuses: list[os.stat_result] | None = None) -> None:
        self.names = names
        self._place = place
        self._statuses = statuses
        self._entries: list[Entry] | None = None

    def statuses(self) -> list[os.stat_result]:
        if self._statuses is None:
            self._statuses = self._place.statuses(self.names)
        return self._statuses

    def __len__(self) -> int:
        return len(self.names)

    def __getitem__(self, index: Any) -> Any:
        return list(self)[index]

    def __iter__(self) -> Iterator[Entry]:
        if self._entries is None:
            self._entries = list(map(ListedEntry, repeat(self._place), self.names, self._statuses or repeat(None)))
        return iter(self._entries)


class TreeTable(Table[Entry, Place]):
    """The entries of one kind, keyed by absolute path."""

    def __init__(
        self,
        name: str,
        kinds: tuple[int, ...],
        attributes: Sequence[Attribute[Entry, Place]],
        properties: Sequence[Property[Entry, Place]],
        traits: Traits = ORDINARY,
    ) -> None:
        super().__init__(name, attributes, properties, traits)
        self.kinds = kinds

    def key(self, row: Entry, context: Place) -> str:
        return context.prefix + row.name

    def fetch(self, question: Question, key: Key) -> tuple[Entry, Place] | None:
        """A link to a folder, when named, is a folder as well. Once links are followed, so it is with files."""
        if not isinstance(key, str) or not key.startswith("/"):
            return None
        is_followed = question.has_followed and stat.S_IFLNK not in self.kinds
        try:
            status = paths.reach(os.stat, key, follow_symlinks=is_followed or stat.S_IFDIR in self.kinds)
        except ValueError:  # text that no path can hold
            return None
        except OSError as error:
            if error.errno not in NO_SUCH_PATH:
                question.missed(PATH, key, error)
                question.failed(REACHING, error)
            return None
        question.sight[REACHING] = True
        entry = NamedEntry(key, status)
        is_linked = is_followed and os.path.islink(key)
        place = LinkedPlace(question, os.path.dirname(key)) if is_linked else entry.place(question)
        return (entry, place) if stat.S_IFMT(status.st_mode) in self.kinds else None
