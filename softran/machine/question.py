"""What lasts for one question: its moment, what has been read already, and what could not be read."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from typing import Any, NamedTuple, Protocol, TypeVar

from softran.lang import Message, message

T = TypeVar("T")
Key = str | int

VANISHED = (FileNotFoundError, NotADirectoryError, ProcessLookupError)
REMEMBERED = 10_000  # so many gaps of one kind are told apart; further ones are only counted
PROGRESS_INTERVAL = 0.1
FOLLOW, SAME_DISK = "follow", "same_disk"  # the manners of walking


class NotText(OSError):
    """The file was to be read as text, and is something else."""


class Unread(OSError):
    """The file has text that cannot be had. The cause names a message of the area "documents"."""

    def __init__(self, cause: str) -> None:
        self.cause = cause


class Gap(NamedTuple):
    """One thing that is missing from an answer."""

    kind: str  # the name of its table
    not_text: bool
    key: Key
    cause: str = ""  # that of an Unread


class Warnings:
    """Counts gaps, each once however many scans meet it."""

    def __init__(self) -> None:
        self._notes: dict[Message, None] = {}
        self._keys: dict[tuple[str, bool, str], set[Key]] = {}
        self._counts: dict[tuple[str, bool, str], int] = {}

    def add(self, warning: Gap | Message) -> None:
        if isinstance(warning, Message):
            self._notes[warning] = None
            return
        kind = warning.kind, warning.not_text, warning.cause
        keys = self._keys.setdefault(kind, set())
        if warning.key not in keys:
            self._counts[kind] = self._counts.get(kind, 0) + 1
            if len(keys) < REMEMBERED:
                keys.add(warning.key)

    @property
    def has_gaps(self) -> bool:
        """A file that is not text is left out on purpose, and is no gap."""
        return any(not not_text for _, not_text, _ in self._counts)

    def messages(self) -> list[Message]:
        return [*self._notes, *(self._message(*kind) for kind in self._counts)]

    def _message(self, kind: str, not_text: bool, cause: str) -> Message:
        count, example = self._counts[kind, not_text, cause], min(self._keys[kind, not_text, cause])
        if not_text:
            return message("machine.not_text", kind=kind, count=count)
        if cause:
            return message(f"documents.{cause}", count=count, example=example)
        return message("machine.unread", kind=kind, count=count, example=example)


class Closable(Protocol):
    def close(self) -> None: ...


C = TypeVar("C", bound=Closable)


class Lasting:
    """What is worth keeping from one question to the next, such as a process. Each is made on first use."""

    def __init__(self) -> None:
        self._made: dict[type, Any] = {}

    def get(self, kind: type[C]) -> C:
        if kind not in self._made:
            self._made[kind] = kind()
        made: C = self._made[kind]
        return made

    def close(self) -> None:
        while self._made:
            self._made.popitem()[1].close()


class Question:
    """Shared by all scans for one question, so that they see the same machine at the same moment."""

    def __init__(
        self,
        folder: str,
        warn: Callable[[Gap | Message], None],
        progress: Callable[[int], None] | None = None,
        lasting: Lasting | None = None,
    ) -> None:
        self.folder = folder
        self.warn = warn
        self.lasting = lasting or Lasting()
        self.now = time.time()
        self.sight: dict[tuple[str, str], bool] = {}  # for each table and attribute tried: whether any row gave it
        self.beyond_shell = False  # the answer rests on text that grep and wc would read differently
        self.manners: frozenset[str] = frozenset()  # of the scan that is running, and of the scans that it needs
        self.has_followed = False  # so a key that is a link may stand for what it leads to
        self.seen = 0  # entries of the file tree looked at so far
        self.joins: dict[str, dict[Key, Any]] = {}  # plain data, so that workers can be given a copy
        self._memo: dict[Any, Any] = {}
        self._real_paths: dict[str, str] = {}
        self._progress = progress
        self._reported = time.monotonic()

    def once(self, function: Callable[..., T], *arguments: Any) -> T:
        """Call the function the first time, and give the same result for the rest of the question."""
        try:
            result: T = self._memo[function, arguments]
        except KeyError:
            result = self._memo[function, arguments] = function(*arguments)
        return result

    def walk_in(self, manners: frozenset[str]) -> None:
        self.manners = manners
        self.has_followed |= FOLLOW in manners

    def end(self) -> None:
        """Free what was read. It refers back to the question, and would wait for a rare full collection."""
        self._memo.clear()

    def real_path(self, path: str) -> str:
        """The path with links resolved. Going on from the folder above spares a deep tree a look at every step."""
        known = self._real_paths
        if path not in known:
            above, _, name = path.rpartition("/")
            follows = above in known and name not in ("", ".", "..") and not os.path.islink(path)
            real = os.path.join(known[above], name) if follows else os.path.realpath(path)
            if len(known) >= REMEMBERED:
                known.clear()
            known[path] = real
        return known[path]

    def missed(self, kind: str, key: Key, error: OSError) -> None:
        """Count a thing that could not be read. One that has vanished is no longer part of the answer."""
        if not isinstance(error, VANISHED):
            self.warn(Gap(kind, isinstance(error, NotText), key, error.cause if isinstance(error, Unread) else ""))

    def failed(self, what: tuple[str, str], error: OSError) -> None:
        """Note in `sight` that one row did not give this."""
        if not isinstance(error, VANISHED):
            self.sight.setdefault(what, False)

    def take(self) -> Any:
        """What a worker has noted since it was last asked, for the `merge` of the main process's question."""
        seen, self.seen = self.seen, 0
        return seen, self.sight, self.beyond_shell

    def merge(self, noted: Any) -> None:
        seen, sight, beyond_shell = noted
        self.sight.update({what: gave or self.sight.get(what, False) for what, gave in sight.items()})
        self.beyond_shell |= beyond_shell
        self.advance(seen)

    def advance(self, entries: int) -> None:
        self.seen += entries
        if self._progress and time.monotonic() - self._reported >= PROGRESS_INTERVAL:
            self._reported = time.monotonic()
            self._progress(self.seen)
