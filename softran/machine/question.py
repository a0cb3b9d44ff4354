"""What lasts for one question: its moment, what has been read already, and what could not be read."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")
Key = str | int

VANISHED = (FileNotFoundError, NotADirectoryError, ProcessLookupError)
REMEMBERED = 10_000  # so many gaps of one kind are told apart; further ones are only counted
PROGRESS_INTERVAL = 0.1


class NotText(OSError):
    """The file was to be read as text, and is something else."""


class Noun(NamedTuple):
    one: str
    many: str


class Gap(NamedTuple):
    """One thing that is missing from an answer."""

    noun: Noun
    not_text: bool
    key: Key


class Warnings:
    """Counts gaps, each once however many scans meet it, and words them in Norwegian."""

    def __init__(self) -> None:
        self._notes: dict[str, None] = {}
        self._keys: dict[tuple[Noun, bool], set[Key]] = {}
        self._counts: dict[tuple[Noun, bool], int] = {}

    def add(self, warning: Gap | str) -> None:
        if isinstance(warning, str):
            self._notes[warning] = None
            return
        kind = warning.noun, warning.not_text
        keys = self._keys.setdefault(kind, set())
        if warning.key not in keys:
            self._counts[kind] = self._counts.get(kind, 0) + 1
            if len(keys) < REMEMBERED:
                keys.add(warning.key)

    @property
    def has_gaps(self) -> bool:
        """A file that is not text is left out on purpose, and is no gap."""
        return any(not not_text for _, not_text in self._counts)

    def sentences(self) -> list[str]:
        return [*self._notes, *(self._sentence(*kind) for kind in self._counts)]

    def _sentence(self, noun: Noun, not_text: bool) -> str:
        count = self._counts[noun, not_text]
        things = f"{count} {noun.one if count == 1 else noun.many}"
        if not_text:
            return f"{things} er ikke tekst og er holdt utenfor."
        example = min(self._keys[noun, not_text])
        which = f": {example}" if count == 1 else f", blant annet {example}"
        if noun.one in ("fil", "mappe", "lenke", "sti"):
            return f"{things} kunne ikke leses{which}."
        return f"Noen opplysninger om {things} kunne ikke leses{which}."


class Question:
    """Shared by all scans for one question, so that they see the same machine at the same moment."""

    def __init__(
        self, folder: str, warn: Callable[[Gap | str], None], progress: Callable[[int], None] | None = None
    ) -> None:
        self.folder = folder
        self.warn = warn
        self.now = time.time()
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

    def missed(self, noun: Noun, key: Key, error: OSError) -> None:
        """Count a thing that could not be read. One that has vanished is no longer part of the answer."""
        if not isinstance(error, VANISHED):
            self.warn(Gap(noun, isinstance(error, NotText), key))

    def advance(self, entries: int) -> None:
        self.seen += entries
        if self._progress and time.monotonic() - self._reported >= PROGRESS_INTERVAL:
            self._reported = time.monotonic()
            self._progress(self.seen)
