"""When an unchanged ctime proves that a file or a folder is unchanged.

The kernel sets ctime at every change, and no program can set it back. But its clock moves in ticks, so a second
change within the tick of the first leaves no trace. As in Git's index, what changed that lately is not trusted.
"""

from __future__ import annotations

import functools
import os
import time
from collections.abc import Callable

from softran.machine import system
from softran.machine.question import Question

TICK = 50_000_000  # nanoseconds; five times the longest tick of Linux's clock
WHOLE_SECONDS_TICK = 2_000_000_000  # for a file system that keeps no fractions

# By the numbers of statfs(2). Not FAT, which has no ctime; not images, which bring their own; and not the network or
# FUSE, where another clock sets it and the kernel may have an old copy.
SOUND = {
    0xEF53: "ext2, ext3 and ext4",
    0x58465342: "xfs",
    0x9123683E: "btrfs",
    0x2FC12FC1: "zfs",
    0xF2F52010: "f2fs",
    0xCA451A4E: "bcachefs",
    0x01021994: "tmpfs",
    0x794C7630: "overlay",
}


def changed(status: os.stat_result) -> int:
    return status.st_ctime_ns


def settled_status(descriptor: int) -> tuple[os.stat_result, bool]:
    """The status of what is about to be read, and whether any later change will show in its ctime."""
    now, status = time.time_ns(), os.fstat(descriptor)
    moment = changed(status)
    return status, now - moment > (TICK if moment % 1_000_000_000 else WHOLE_SECONDS_TICK)


def is_kept(question: Question, descriptor: int, device: int) -> bool:
    """Whether the file system keeps a true ctime. Each device is asked once in a question."""
    known: dict[int, bool] = question.once(_devices)
    if device not in known:
        known[device] = _file_system()(descriptor) in SOUND
    return known[device]


def _devices() -> dict[int, bool]:
    return {}


@functools.cache
def _file_system() -> Callable[[int], int | None]:
    """A function that gives the type of an open file's file system, which Python's own statvfs leaves out."""
    try:
        import ctypes

        fstatfs, struct = ctypes.CDLL(None).fstatfs, ctypes.c_ulong * 64  # its first field is the type
    except (ImportError, OSError, AttributeError):
        return lambda descriptor: None

    def kind(descriptor: int) -> int | None:
        fields = struct()
        return int(fields[0]) & 0xFFFFFFFF if system.LINUX and fstatfs(descriptor, fields) == 0 else None

    return kind
