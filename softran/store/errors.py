"""All that can be wrong with a knowledge file."""

import errno
from pathlib import Path

from softran.errors import SoftranError
from softran.lang import say

__all__ = ["StoreError", "from_system"]

_SYSTEM_CAUSES = {
    errno.EACCES: "read_only",
    errno.EPERM: "read_only",
    errno.EROFS: "read_only",
    errno.ENOSPC: "full",
    errno.EDQUOT: "full",
    errno.ENOENT: "no_folder",
    errno.ENOTDIR: "no_folder",
    errno.EEXIST: "busy",
}


class StoreError(SoftranError):
    """The knowledge file cannot be read or changed. `cause` says why in one word, such as "full" or "read_only"."""

    def __init__(self, cause: str, path: Path | None) -> None:
        super().__init__(say(f"store.{cause}", path=path or say("store.in_memory")))
        self.cause = cause


def from_system(error: OSError, path: Path) -> StoreError:
    """Why the file could not be created."""
    return StoreError(_SYSTEM_CAUSES.get(error.errno or 0, "io"), path)
