"""Absolute paths as text: how they nest, and how to reach one that is longer than the system takes."""

from __future__ import annotations

import errno
import os
from collections.abc import Callable, Container, Iterable, Iterator
from typing import Any, TypeVar

from softran.machine import system

T = TypeVar("T")

STRIDE = 1000  # bytes of a path that every system takes in one call


def prefix(folder: str) -> str:
    """What the path of everything in the folder starts with."""
    return folder if folder.endswith("/") else folder + "/"


def ancestry(path: str) -> Iterator[str]:
    """The path itself, then each folder above it."""
    while len(path) > 1:
        yield path
        path = path.rpartition("/")[0]
    yield "/"


def within(path: str, folders: Container[str]) -> bool:
    """Whether the path is one of the folders or lies below one."""
    return any(above in folders for above in ancestry(path))


def distinct(folders: Iterable[str]) -> dict[str, str]:
    """The folders by their real paths, so that one reached in two ways is there once."""
    found: dict[str, str] = {}
    for folder in folders:
        real = os.path.realpath(folder)
        if real not in found or real == folder:
            found[real] = folder
    return found


def outermost(folders: Iterable[str]) -> list[str]:
    """The folders that a walk of the others would not cover."""
    found = distinct(folders)

    def covered(real: str) -> bool:
        virtual = real.split("/")[1] in system.VIRTUAL_FOLDERS
        return any(above in found and above != real and not (virtual and above == "/") for above in ancestry(real))

    return [folder for real, folder in found.items() if not covered(real)]


def device(path: str) -> int | None:
    """The number of the file system that a path leads to, if it can be reached."""
    try:
        return reach(os.stat, path).st_dev
    except OSError:
        return None


def reach(function: Callable[..., T], path: str, *arguments: Any, **options: Any) -> T:
    """Call an `os` function that takes `dir_fd` on a path of any length."""
    rest = os.fsencode(path) if len(path) > STRIDE // 4 else b""
    if len(rest) <= STRIDE:
        return function(path, *arguments, **options)
    folder = None
    try:
        while len(rest) > STRIDE:
            cut = rest.rfind(b"/", 1, STRIDE)
            if cut < 0:
                raise OSError(errno.ENAMETOOLONG, os.strerror(errno.ENAMETOOLONG))
            above, folder = folder, os.open(rest[:cut], system.PASS_THROUGH | os.O_DIRECTORY, dir_fd=folder)
            if above is not None:
                os.close(above)
            rest = rest[cut + 1 :]
        return function(os.fsdecode(rest), *arguments, dir_fd=folder, **options)
    finally:
        if folder is not None:
            os.close(folder)


def open_quietly(path: str, flags: int, *, dir_fd: int | None = None) -> int:
    """Open for reading without changing the time of last access, which only the owner may ask for."""
    try:
        return os.open(path, flags | system.NO_ATIME, dir_fd=dir_fd)
    except PermissionError:
        return os.open(path, flags, dir_fd=dir_fd)
