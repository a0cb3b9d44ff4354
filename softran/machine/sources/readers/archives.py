"""The names of what an archive holds. Nothing is unpacked to the disk."""

from __future__ import annotations

import errno
import lzma
import tarfile
import time
import zipfile
import zlib
from typing import IO

SECONDS = 20  # a compressed tar file has no index, and must be read to its end

_UNREAD_FORMATS = (b"7z\xbc\xaf", b"Rar!", b"\x28\xb5\x2f\xfd")  # the last is zstd
_PACKED = (b"\x1f\x8b", b"BZh", b"\xfd7zXZ")
_DAMAGED = (tarfile.TarError, zipfile.BadZipFile, EOFError, zlib.error, lzma.LZMAError, ValueError, NotImplementedError)


def members(file: IO[bytes], name: str) -> list[str]:
    """Empty for what is no archive. Raises OSError for one that is damaged, endless or in a format not read here."""
    head = file.read(512)
    file.seek(0)
    try:
        if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            with zipfile.ZipFile(file) as archive:
                return archive.namelist()
        if head[257:262] == b"ustar" or head.startswith(_PACKED):
            return _in_tar(file, name)
    except _DAMAGED as error:
        raise OSError(errno.EILSEQ, str(error)) from error
    if head.startswith(_UNREAD_FORMATS) or name.lower().endswith((".zip", ".tar", ".gz", ".tgz", ".bz2", ".xz")):
        raise OSError(errno.ENOTSUP, name)
    return []


def _in_tar(file: IO[bytes], name: str) -> list[str]:
    try:
        archive = tarfile.open(fileobj=file)  # noqa: SIM115  (closed below, where a failure means damage)
    except tarfile.ReadError:
        stem, _, ending = name.rpartition(".")
        if ending.lower() not in ("gz", "bz2", "xz") or stem.lower().endswith(".tar"):
            raise
        return [stem]  # one file, packed alone
    names, deadline = [], time.monotonic() + SECONDS
    with archive:
        for member in archive:
            names.append(member.name + "/" * member.isdir())
            if time.monotonic() > deadline:
                raise TimeoutError(name)
    return names
