"""Results that are slow to build, kept on disk under a hash of what they were built from.

The cache is only ever a short cut: when it is missing, stale, damaged or read-only, the result is built again.
"""

import os
import time
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from importlib.util import source_hash  # what Python checks its bytecode by; hashlib would load all of OpenSSL
from pathlib import Path
from typing import NamedTuple

from softran.paths import cache_folder

__all__ = ["cached", "discard", "fingerprint", "keep", "kept", "private_folder", "version"]

_CHECKSUM_BYTES = 4
_VERSIONS_KEPT = 4  # so that two installations, or two lexicons, do not push each other out
_FOLDERS_KEPT = 32
_SOURCE_ENDINGS = (".py", ".pl", ".lex", ".verbs", ".txt")
_CLOCK_TICK = 2.0  # seconds, on the coarsest file systems


def cached(name: str, sources: Iterable[Path], build: Callable[[], bytes], salt: str = "") -> bytes:
    """Return what `build()` gives, from disk if it has been built from the same sources and salt before.

    A folder among the sources stands for all the code and lexicon files in and under it.
    """
    sources = list(sources)
    key = fingerprint(sources, salt)
    if key is None:
        return build()  # which knows best how to report an unreadable source
    entry = cache_folder() / f"{name}-{key}"
    data = _read(entry)
    if data is None:
        data = build()
        if fingerprint(sources, salt) == key:  # a source that was saved meanwhile would be filed under its old hash
            with suppress(OSError):
                _write(entry, data)
                _prune(entry.parent, name, _VERSIONS_KEPT)
    return data


def discard(name: str) -> None:
    """Delete every version of an entry."""
    with suppress(OSError):
        _prune(cache_folder(), name, 0)


def keep(name: str, key: str, data: bytes, most: int) -> None:
    """Store data that its reader can check for itself. Of the entries with this name, the newest few stay."""
    entry = _entry(name, key)
    with suppress(OSError):
        _write(entry, data)
        _prune(entry.parent, name, most)


def kept(name: str, key: str) -> bytes | None:
    """What `keep` last stored, if it is still there and whole."""
    return _read(_entry(name, key))


class Version(NamedTuple):
    written: int
    size: int


def version(name: str, key: str) -> Version | None:
    """Tells one thing that `keep` has stored from the next, without reading it."""
    try:
        status = _entry(name, key).stat()
    except OSError:
        return None
    return Version(status.st_mtime_ns, status.st_size)


def _entry(name: str, key: str) -> Path:
    return cache_folder() / f"{name}-{fingerprint([], key)}"


def private_folder(name: str) -> Path:
    """A folder in the cache that nobody else can enter. Raises OSError if the cache is another's, as under sudo."""
    folder = cache_folder() / name
    for level in (folder.parent, folder):
        level.mkdir(mode=0o700, parents=True, exist_ok=True)
        if level.stat().st_uid != os.geteuid():
            raise PermissionError(level)
    if folder.stat().st_mode & 0o077:
        folder.chmod(0o700)
    return folder


def fingerprint(sources: list[Path], salt: str) -> str | None:
    """A hash of the sources and the salt, or None if a source cannot be read."""
    try:
        hashes = [_folder_hash(source) if source.is_dir() else _file_hash(source) for source in sources]
    except OSError:
        return None
    return source_hash(b"".join([salt.encode(errors="surrogatepass"), *hashes])).hex()


def _file_hash(file: Path | os.DirEntry[str]) -> bytes:
    with open(file, "rb") as stream:
        return source_hash(os.fsencode(file.name) + b"/" + stream.read())


def _folder_hash(folder: Path) -> bytes:
    """As git does, read the files again only if the status of one has changed."""
    files = sorted(_source_files(folder), key=os.fspath)
    statuses = [file.stat() for file in files]
    stamps = [(status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns) for status in statuses]
    key = f"{[file.path for file in files]} {stamps}"
    known = kept("folder", key)
    if known is None:
        settled = time.time() - _CLOCK_TICK  # a newer file could be saved again and keep its status
        known = source_hash(b"".join(map(_file_hash, files)))
        if all(status.st_ctime < settled for status in statuses):
            keep("folder", key, known, _FOLDERS_KEPT)
    return known


def _source_files(folder: Path | os.DirEntry[str]) -> Iterator[os.DirEntry[str]]:
    for entry in os.scandir(folder):
        if entry.name.endswith(_SOURCE_ENDINGS) and entry.is_file():
            yield entry
        elif entry.name != "__pycache__" and entry.is_dir(follow_symlinks=False):
            yield from _source_files(entry)


def _checksum(entry: Path, data: bytes) -> bytes:
    return zlib.crc32(data, zlib.crc32(os.fsencode(entry.name))).to_bytes(_CHECKSUM_BYTES)


def _read(entry: Path) -> bytes | None:
    """The entry's data if it is whole. Entries hold code, so another user's are never trusted."""
    try:
        with entry.open("rb") as file:
            if os.fstat(file.fileno()).st_uid != os.geteuid():
                return None
            checksum, data = file.read(_CHECKSUM_BYTES), file.read()
    except OSError:
        return None
    return data if checksum == _checksum(entry, data) else None


def _write(entry: Path, data: bytes) -> None:
    """Write beside the entry and rename, so that another program sees all of it or nothing."""
    import tempfile

    entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    descriptor, draft = tempfile.mkstemp(dir=entry.parent, prefix="draft-")
    try:
        with open(descriptor, "wb") as file:
            file.write(_checksum(entry, data))
            file.write(data)
        os.replace(draft, entry)
    finally:
        Path(draft).unlink(missing_ok=True)


def _prune(folder: Path, name: str, most: int) -> None:
    versions = [entry for entry in folder.iterdir() if entry.name.rpartition("-")[0] == name]
    versions.sort(key=lambda entry: entry.stat().st_mtime_ns, reverse=True)
    for entry in versions[most:]:
        entry.unlink(missing_ok=True)
