"""The seam: all that only Linux can do. Elsewhere each function does without, or raises Unsupported."""

from __future__ import annotations

import contextlib
import functools
import os
import stat
import sys
from collections.abc import Callable, Iterable

from softran.errors import SoftranError

LINUX = sys.platform.startswith("linux")

NO_ATIME = getattr(os, "O_NOATIME", 0)  # a question should not change when a file was last opened
PASS_THROUGH = getattr(os, "O_PATH", os.O_RDONLY)  # opens a folder that may be entered but not listed
VIRTUAL_FOLDERS = ("proc", "sys", "dev") if LINUX else ("dev",)
DELETED = " (deleted)"  # what the kernel adds to the path of a file that is gone
SESSIONS = "/run/systemd/sessions"


class Unsupported(SoftranError):
    """This machine lacks the means to tell what was asked. The message is the reason."""


def has_gnu_tools() -> bool:
    """Whether find, stat, ps and df take the options that our shell commands use."""
    return LINUX


def usable_processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@functools.cache
def fast_find() -> Callable[[bytes, bytes], object] | None:
    """The C library's strstr, which in glibc is ten times as fast as `bytes.find`. It stops at a zero byte."""
    if not LINUX:
        return None
    try:
        import ctypes

        strstr = ctypes.CDLL(None).strstr
    except (ImportError, OSError, AttributeError):
        return None
    strstr.argtypes, strstr.restype = [ctypes.c_char_p, ctypes.c_char_p], ctypes.c_void_p
    return strstr


@functools.cache
def _statx() -> Callable[..., int] | None:
    import ctypes

    return getattr(ctypes.CDLL(None, use_errno=True), "statx", None) if LINUX else None


def birth_time(path: str, *, dir_fd: int | None = None) -> float | None:
    """When an entry was made, if its file system keeps that. Python's stat does not tell it on Linux."""
    import ctypes
    import struct

    if not (statx := _statx()):
        return getattr(os.lstat(path, dir_fd=dir_fd), "st_birthtime", None)
    here, no_follow, wanted, offset = -100, 0x100, 0x800, 80  # AT_FDCWD, AT_SYMLINK_NOFOLLOW, STATX_BTIME, stx_btime
    status = ctypes.create_string_buffer(256)
    if statx(here if dir_fd is None else dir_fd, os.fsencode(path), no_follow, wanted, status):
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()), path)
    seconds, nanoseconds = struct.unpack_from("qI", status, offset)
    return seconds + nanoseconds / 1e9 if struct.unpack_from("I", status)[0] & wanted and seconds else None


def operating_system() -> str:
    import platform

    with contextlib.suppress(OSError):
        return platform.freedesktop_os_release()["PRETTY_NAME"]
    version = platform.mac_ver()[0]
    return f"macOS {version}" if version else platform.system()


def terminal_device(pid: int) -> int | None:
    """The device number of a process's terminal, 0 if it has none, and None where only psutil can tell."""
    if not LINUX:
        return None
    with open(f"/proc/{pid}/stat", "rb") as file:
        fields = file.read().rpartition(b")")[2].split()
    if not fields:
        raise ProcessLookupError(pid)
    return int(fields[4]) & 0xFFFFFFFF


def sessions() -> list[dict[str, str]]:
    """logind's sessions, which are the only login records on a system without utmp."""
    found = []
    with contextlib.suppress(OSError), os.scandir(SESSIONS) as entries:
        for entry in entries:
            if entry.is_file():  # each session has a FIFO beside it
                with contextlib.suppress(OSError), open(entry.path, encoding="utf-8", errors="replace") as file:
                    found.append(dict(line.rstrip("\n").split("=", 1) for line in file if "=" in line))
    return found


def open_files(pid: int) -> list[str] | None:
    """The regular files that a process holds, also the deleted ones, which psutil leaves out. None if it must tell."""
    if not LINUX:
        return None
    found = []
    for descriptor in os.listdir(f"/proc/{pid}/fd"):
        with contextlib.suppress(FileNotFoundError):
            path = os.readlink(link := f"/proc/{pid}/fd/{descriptor}")
            if path.startswith("/") and not path.startswith("/memfd:") and stat.S_ISREG(os.stat(link).st_mode):
                found.append(path)
    return found


def open_sockets(pids: Iterable[int]) -> dict[tuple[int, int], str]:
    """Which socket each (pid, descriptor) is. psutil names only one of the processes that share a socket."""
    found = {}
    for pid in pids if LINUX else ():
        with contextlib.suppress(OSError):
            for descriptor in os.listdir(f"/proc/{pid}/fd"):
                with contextlib.suppress(OSError):
                    target = os.readlink(f"/proc/{pid}/fd/{descriptor}")
                    if target.startswith("socket:"):
                        found[pid, int(descriptor)] = target
    return found
