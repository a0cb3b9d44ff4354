"""The copy of softran that a host is sent: the package, its lexicon and the libraries that a reader imports."""

from __future__ import annotations

import io
import platform
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from softran.paths import LEXICON

_ONLY_HERE = ("prompt-toolkit", "pyswip", "rich")  # the prompt's and Prolog's

Files = Iterator[tuple[str, Path]]  # each by its name in the archive


class Platform(NamedTuple):
    """What decides which compiled libraries a host can load."""

    python: str
    system: str
    processor: str
    glibc: str  # empty where the C library is another


def archive(far: Platform) -> bytes:
    """A zip file. Raises OSError if there are no libraries for the platform."""
    buffer = io.BytesIO()
    with (
        tempfile.TemporaryDirectory(prefix="softran-reader-") as scratch,
        zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False) as zipped,
    ):
        libraries = _installed() if _can_load_ours(far) else _fetched(far, Path(scratch))
        package = [*_below(Path(__file__).parents[1], "softran"), *_below(LEXICON, "softran/resources/lexicon")]
        for name, path in dict([*package, *libraries]).items():
            zipped.write(path, name)
    return buffer.getvalue()


def wheel_tags(far: Platform) -> list[str]:
    """pip's names for the platform. It takes the older ones for granted only on macOS."""
    if far.system == "darwin":
        return [f"macosx_14_0_{far.processor}"]
    if not far.glibc:
        return [f"musllinux_1_{minor}_{far.processor}" for minor in (2, 1)]
    minors = range(_minor(far.glibc), 16, -1)
    return [*(f"manylinux_2_{minor}_{far.processor}" for minor in minors), f"manylinux2014_{far.processor}"]


def _can_load_ours(far: Platform) -> bool:
    python, glibc = ".".join(platform.python_version_tuple()[:2]), platform.libc_ver()[1]
    is_alike = far[:3] == (python, sys.platform, platform.machine()) and bool(far.glibc) == bool(glibc)
    return is_alike and _minor(far.glibc) >= _minor(glibc)


def _minor(version: str) -> int:
    return int(version.split(".")[1]) if version else 0


def _libraries(name: str = "softran") -> dict[str, metadata.Distribution]:
    """All that a distribution needs, as it is installed here."""
    found: dict[str, metadata.Distribution] = {}
    for requirement in map(Requirement, metadata.requires(name) or ()):
        needed = canonicalize_name(requirement.name)
        if needed not in _ONLY_HERE and (not requirement.marker or requirement.marker.evaluate({"extra": ""})):
            found |= {str(needed): metadata.distribution(needed), **_libraries(needed)}
    return found


def _installed() -> Files:
    for library in _libraries().values():
        if library.files is None:
            raise OSError(f"{library.name} has no list of its files")
        for file in library.files:
            if file.parts[0] != ".." and file.suffix != ".pyc":
                yield file.as_posix(), Path(file.locate())


def _fetched(far: Platform, folder: Path) -> Files:
    """The same versions, built for the host. They are fetched here, so the host needs neither pip nor a network."""
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile"]
    choice = ["--no-deps", "--only-binary=:all:", f"--python-version={far.python}"]
    choice += [f"--platform={tag}" for tag in wheel_tags(far)]
    wanted = [f"{name}=={library.version}" for name, library in _libraries().items()]
    done = subprocess.run([*pip, f"--target={folder}", *choice, *wanted], stdin=subprocess.DEVNULL, capture_output=True)
    if done.returncode:
        raise OSError(done.stderr.decode(errors="replace").strip().rpartition("\n")[2])
    return _below(folder, "")


def _below(folder: Path, name: str) -> Files:
    for path in folder.rglob("*"):
        if path.is_file() and path.suffix not in (".pyc", ".pl"):
            yield (name / path.relative_to(folder)).as_posix(), path
