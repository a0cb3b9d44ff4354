"""Files with the same contents. Only files of one size are opened, and only those that begin alike are read whole."""

from __future__ import annotations

import os
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

from softran.machine.sources.readers.checksums import digest
from softran.machine.text.reading import FLAGS
from softran.machine.tree import paths

T = TypeVar("T")

_HEAD = 4096


def duplicates(sizes: Iterable[tuple[str, int]], missed: Callable[[str, OSError], None]) -> Iterator[str]:
    """The paths whose contents another of them has too. As with jdupes, empty files and hard links are no copies."""

    def alike(group: list[str], mark: Callable[[str], Hashable]) -> list[list[str]]:
        marked = []
        for path in group:
            try:
                marked.append((path, mark(path)))
            except OSError as error:
                missed(path, error)
        return [twins for twins in _groups(marked) if len({inodes[path] for path in twins}) > 1]

    def head(path: str) -> bytes:
        descriptor = _opened(path)
        try:
            status = os.fstat(descriptor)
            inodes[path] = status.st_dev, status.st_ino
            return os.read(descriptor, _HEAD)
        finally:
            os.close(descriptor)

    inodes: dict[str, tuple[int, int]] = {}
    sized = {path: size for path, size in sizes if size}
    for same_size in _groups(sized.items()):
        for same_head in alike(same_size, head):
            is_read = sized[same_head[0]] <= _HEAD
            for twins in [same_head] if is_read else alike(same_head, lambda path: digest(_opened(path))):
                yield from twins


def _opened(path: str) -> int:
    return paths.reach(paths.open_quietly, path, FLAGS)


def _groups(marked: Iterable[tuple[T, Hashable]]) -> list[list[T]]:
    """Those that share a mark."""
    groups: dict[Hashable, list[T]] = {}
    for thing, mark in marked:
        groups.setdefault(mark, []).append(thing)
    return [group for group in groups.values() if len(group) > 1]
