"""The room that folders take on the disk, as `du` counts it: blocks in use, and a file of many names only once."""

from __future__ import annotations

import os
import stat
from dataclasses import dataclass, field

from softran.machine import system
from softran.machine.question import SAME_DISK, Question
from softran.machine.sources.sizes import BLOCK
from softran.machine.tree import paths
from softran.machine.tree.route import virtual_warning


@dataclass
class _Folder:
    path: str
    waiting: list[tuple[str, int]] = field(default_factory=list)  # the subfolders, each with its own blocks
    total: int = 0
    linked: dict[tuple[int, int], int] = field(default_factory=dict)  # the part of the total that has other names

    def absorb(self, below: _Folder) -> None:
        fewer, more = sorted((self.linked, below.linked), key=len)
        self.total += below.total - sum(room for inode, room in fewer.items() if inode in more)
        more.update(fewer)
        self.linked = more


class Room:
    """Measuring a folder measures all below it, and they are remembered for the rest of the question."""

    def __init__(self, question: Question) -> None:
        self._question = question
        self._known: dict[str, int] = {}

    def of(self, path: str) -> int:
        if path not in self._known:
            self._measure(path)
        return self._known[path]

    def _measure(self, top: str) -> None:
        trail = [self._listed(top, paths.reach(os.stat, top).st_blocks * BLOCK)]
        while trail:
            if trail[-1].waiting:
                path, own = trail[-1].waiting.pop()
                try:
                    trail.append(self._listed(path, own))
                except OSError as error:
                    trail[-1].total += own
                    self._question.missed("mappe", path, error)
            else:
                done = trail.pop()
                self._known[done.path] = done.total
                if trail:
                    trail[-1].absorb(done)

    def _listed(self, path: str, own: int) -> _Folder:
        folder = _Folder(path, total=own)
        disk = paths.device(path) if SAME_DISK in self._question.manners else None
        if path.count("/") == 1 and path[1:] in system.VIRTUAL_FOLDERS:
            self._question.warn(virtual_warning())
            return _Folder(path)
        descriptor = paths.reach(paths.open_quietly, path, os.O_RDONLY | os.O_DIRECTORY)
        try:
            with os.scandir(descriptor) as entries:
                for entry in entries:
                    self._add(folder, entry, disk)
                    self._question.advance(1)
        finally:
            os.close(descriptor)
        return folder

    def _add(self, folder: _Folder, entry: os.DirEntry[str], disk: int | None) -> None:
        """With a `disk`, what is on another is left out."""
        try:
            status = entry.stat(follow_symlinks=False)
        except FileNotFoundError:
            return
        if disk not in (None, status.st_dev):
            return
        room, inode = status.st_blocks * BLOCK, (status.st_dev, status.st_ino)
        if stat.S_ISDIR(status.st_mode):
            folder.waiting.append((paths.prefix(folder.path) + entry.name, room))
        elif inode not in folder.linked:
            folder.total += room
            if status.st_nlink > 1:
                folder.linked[inode] = room
