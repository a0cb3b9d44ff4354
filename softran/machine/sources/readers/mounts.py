"""The mounted file systems. The list comes from the kernel alone, since a server behind one may never answer."""

from __future__ import annotations

import os
import re
import threading
import time
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from softran.machine import system

SECONDS = 2.0

_NETWORKS = ("nfs", "cifs", "smb", "9p", "virtiofs", "ceph", "afs", "lustre", "fuse")  # how their names begin
_OWN_STORES = ("tmpfs", "zfs")  # they have no device
_IMAGES = ("squashfs", "erofs", "fuse.snapfuse", "fuse.portal", "fuse.gvfsd-fuse", "fuse.lxcfs", "fusectl", "nfsd")
_SYSTEMS_OWN = ("/proc/", "/sys/", "/run/credentials/")


class Mount(NamedTuple):
    path: str
    device: str
    system: str
    identity: str  # the same wherever one file system is mounted
    is_whole: bool = True  # a bind mount may show only a part

    @property
    def is_served(self) -> bool:
        """Whether a program or another machine must answer for it."""
        return self.system.startswith(_NETWORKS) and self.system not in ("fusectl", "nfsd")

    @property
    def is_store(self) -> bool:
        """Not the kernel's views of itself, nor packaged programs, nor the single files that containers mount."""
        if self.system in _IMAGES or self.path.startswith(_SYSTEMS_OWN):
            return False
        has_room = self.device.startswith("/") or self.system in _OWN_STORES
        return self.is_served or (has_room and os.path.isdir(self.path))


class Mounts:
    """The mounts of one moment."""

    def __init__(self) -> None:
        self.by_path = {mount.path: mount for mount in _listed()}  # a later mount hides an earlier one
        self._asked: dict[str, _Inquiry] = {}

    def stores(self, also: str | None) -> dict[str, Mount]:
        """Those that store files, and in any case the root and `also`. As in df, each goes by its shortest path."""
        wanted = [mount for mount in self.by_path.values() if mount.path in ("/", also) or mount.is_store]
        wanted.sort(key=lambda mount: (mount.path != "/", not mount.is_whole, len(mount.path)), reverse=True)
        return {mount.path: mount for mount in {mount.identity: mount for mount in wanted}.values()}

    def places(self, mount: Mount) -> list[str]:
        return [other.path for other in self.by_path.values() if other.identity == mount.identity]

    def usage(self, path: str) -> os.statvfs_result:
        """Raises TimeoutError if its server is silent. Once one is, the others are asked together to save time."""
        if not self.by_path[path].is_served:
            return os.statvfs(path)
        inquiry = self._inquiry(path)
        inquiry.wait(SECONDS / 10)
        if inquiry.is_alive():
            for other in self.by_path.values():
                if other.is_served:
                    self._inquiry(other.path)
        return inquiry.answer()

    def _inquiry(self, path: str) -> _Inquiry:
        if path not in self._asked:
            waiting = (each for each in threading.enumerate() if isinstance(each, _Inquiry) and each.path == path)
            self._asked[path] = next(waiting, None) or _Inquiry(path)  # an earlier question's is not repeated
        return self._asked[path]


class _Inquiry(threading.Thread):
    """A call that the kernel may never return from. It cannot be cancelled, so it is left behind."""

    def __init__(self, path: str) -> None:
        super().__init__(daemon=True)
        self.path = path
        self._began = time.monotonic()
        self._outcome: os.statvfs_result | OSError = TimeoutError(path)
        self.start()

    def run(self) -> None:
        try:
            self._outcome = os.statvfs(self.path)
        except OSError as error:
            self._outcome = error

    def wait(self, seconds: float) -> None:
        """Until so long after it began, so that asking again costs no time."""
        self.join(max(self._began + seconds - time.monotonic(), 0))

    def answer(self) -> os.statvfs_result:
        self.wait(SECONDS)
        if isinstance(self._outcome, OSError):
            raise self._outcome
        return self._outcome


def _listed() -> Iterator[Mount]:
    if not system.LINUX:
        import psutil

        yield from (Mount(m.mountpoint, m.device, m.fstype, m.device) for m in psutil.disk_partitions(all=True))
        return
    try:
        with open("/proc/self/mountinfo", "rb") as file:
            yield from map(_mount, file)
    except FileNotFoundError:  # a chroot without /proc
        yield Mount("/", "", "", "")


@lru_cache(maxsize=4096)  # every question about files reads the list
def _mount(line: bytes) -> Mount:
    own, _, shared = line.partition(b" - ")
    _, _, number, root, path, *_ = map(_unescaped, own.split(b" "))
    kind, device, *_ = map(_unescaped, shared.split(b" "))
    return Mount(path, "" if device == "none" else device, kind, number, root == "/")


def _unescaped(field: bytes) -> str:
    return os.fsdecode(re.sub(rb"\\([0-3][0-7]{2})", lambda code: bytes([int(code[1], 8)]), field))
