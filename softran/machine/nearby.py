"""The machine's names that can be found between two keystrokes."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING

from softran.errors import SoftranError

if TYPE_CHECKING:
    from softran.machine import Machine

__all__ = ["machine_names"]

_MOST_ENTRIES = 5000
_IN_THE_TREE = ("fil", "mappe", "lenke", "spesialfil")


def machine_names(machine: Machine, source: str, prefix: str) -> list[str]:
    """The names of one class that begin with the prefix, in any letter case."""
    names: list[str] = []
    with suppress(SoftranError):  # this system may not have the source
        if source in _IN_THE_TREE:
            names = list(_paths(machine.folder, prefix, only_folders=source == "mappe"))
        elif "/" not in prefix:
            column = "nummer" if source == "port" else "navn"
            names = [str(row[0]) for row in machine.scan([("select", source, "all", "true")], ("values", column))]
    return [name for name in names if name.lower().startswith(prefix.lower()) and name.isprintable()]


def _paths(start: str, prefix: str, only_folders: bool) -> Iterator[str]:
    """What lies in the folder that the prefix names. A bare name is also sought further down, as a question would."""
    last = prefix.rpartition("/")[2]
    lead = prefix.removesuffix(last)
    entries = _entries(os.path.join(start, os.path.expanduser(lead)), deep=bool(last) and not lead)
    for name, is_folder in islice(entries, _MOST_ENTRIES):
        if (last or not name.startswith(".")) and (is_folder or not only_folders):
            yield lead + name


def _entries(top: str, deep: bool) -> Iterator[tuple[str, bool]]:
    """Names, nearest first, and whether each is a folder. Hidden folders are not entered."""
    folders = deque([top])
    while folders:
        folder = folders.popleft()
        with suppress(OSError, ValueError), os.scandir(folder) as entries:
            for entry in entries:
                if deep and entry.is_dir(follow_symlinks=False) and not entry.name.startswith("."):
                    folders.append(entry.path)
                if folder == top:
                    is_folder = os.path.isdir(entry) if entry.is_symlink() else entry.is_dir()
                    yield entry.name + "/" * is_folder, is_folder
                else:
                    yield entry.name, entry.is_dir(follow_symlinks=False)
