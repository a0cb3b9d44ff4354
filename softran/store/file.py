"""The knowledge file as the operating system sees it: where it is, whether it is there, and how it comes to be."""

import os
import stat
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from softran.paths import data_folder
from softran.store.errors import StoreError, from_system

__all__ = ["PATIENCE", "created", "default_path", "right_to_create", "status"]

PATIENCE = 300.0
"""Seconds to wait for another program, which may be in the middle of teaching a long script."""


def default_path() -> Path:
    """Where knowledge is kept when the user names no file."""
    return data_folder() / "knowledge.db"


def status(path: Path) -> os.stat_result | None:
    """The file's status, or None while it is missing or empty."""
    try:
        found = os.stat(path)
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise StoreError("no_access", path) from error
    if not stat.S_ISREG(found.st_mode):
        raise StoreError("not_a_file", path)
    return found if found.st_size else None


@contextmanager
def right_to_create(path: Path) -> Iterator[None]:
    """Lock the folder, since a file that does not exist cannot be locked.

    Without this, two programs could each find their first statement consistent, and then store a contradiction.
    """
    with suppress(OSError):  # if it matters, creating the file will say why
        if path.parent == data_folder().resolve():
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    try:
        folder = os.open(path.parent, os.O_RDONLY | os.O_DIRECTORY)
    except OSError:
        folder = None
    try:
        if folder is not None:
            _lock(folder, path)
        yield
    finally:
        if folder is not None:
            os.close(folder)


def _lock(folder: int, path: Path) -> None:
    import fcntl

    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        try:
            return fcntl.flock(folder, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            time.sleep(0.01)
        except OSError:  # NFS locks no folders; there the program that comes second is told to try again
            return None
    raise StoreError("busy", path)


@contextmanager
def created(path: Path) -> Iterator[None]:
    """Create the file for its owner alone, and take it away again if it is still empty afterwards."""
    is_new = not path.exists()
    try:
        if is_new:
            path.touch(mode=0o600, exist_ok=False)
        elif not path.stat().st_mode & 0o222:
            raise StoreError("read_only", path)
        else:
            path.chmod(0o600)
    except OSError as error:
        raise from_system(error, path) from error
    try:
        yield
    finally:
        with suppress(OSError):
            if is_new and path.stat().st_size == 0:
                path.unlink()
