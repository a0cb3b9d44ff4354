"""disk: the mounted file systems that store files, each once. Any other mount is found by name."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from softran.lang import message
from softran.machine.query.comparisons import comparison
from softran.machine.question import Question
from softran.machine.sources.spellings import or_last_part
from softran.machine.table import BYTES, FREE, NUMBER, PERCENT, STAT, TEXT, Attribute, Listed, Property, Test, told
from softran.machine.traits import Traits
from softran.machine.tree import paths

if TYPE_CHECKING:
    from softran.machine.sources.readers.mounts import Mount, Mounts

FULL = 0.95  # of the space that ordinary users may fill


def _read_mounts() -> Mounts:
    from softran.machine.sources.readers.mounts import Mounts

    return Mounts()


def mounts(question: Question) -> Mounts:
    return question.once(_read_mounts)


def mount_point(question: Question, real_path: str) -> str | None:
    """Of the disk that holds a path with no links in it."""
    known = mounts(question).by_path
    return next((above for above in paths.ancestry(real_path) if above in known), None)


def is_silent(question: Question, path: str) -> bool:
    """Whether the path is on a mount whose server does not answer, where any look at it would hang."""
    point = mount_point(question, path)
    if point and mounts(question).by_path[point].is_served:
        try:
            _usage(point, question)
        except OSError as error:
            return isinstance(error, TimeoutError)
    return False


def _usage(point: str, question: Question) -> os.statvfs_result:
    try:
        return mounts(question).usage(point)
    except TimeoutError:
        question.warn(message("sources.silent_mount", path=point))
        raise


def _disks(question: Question) -> dict[str, Mount]:
    return mounts(question).stores(mount_point(question, os.path.realpath(question.folder)))


def _aliases(question: Question, name: str) -> list[str]:
    """A device, or a file or folder on the disk."""
    if by_device := [disk.path for disk in DISKS.rows(question).values() if disk.device in (name, f"/dev/{name}")]:
        return by_device
    path = os.path.join(question.folder, os.path.expanduser(name))
    if is_silent(question, path):
        return list(filter(None, [mount_point(question, path)]))
    is_stored = os.path.isdir(path) or (os.path.isfile(path) and not os.path.islink(path))
    return list(filter(None, [mount_point(question, os.path.realpath(path))])) if is_stored else []


def _compare_path(operator: str, given: Any) -> Test:
    """A disk that is mounted in several places goes by each of them."""
    holds = comparison(operator, given, numeric=False)
    return lambda disk, question: any(map(holds, mounts(question).places(disk)))


def _space(blocks: Callable[[os.statvfs_result], int]) -> Callable[[Mount, Question], int]:
    def read(disk: Mount, question: Question) -> int:
        usage = _usage(disk.path, question)
        return blocks(usage) * usage.f_frsize

    return read


def _inodes(count: Callable[[os.statvfs_result], int]) -> Callable[[Mount, Question], int | None]:
    """A file system that makes inodes as it needs them, such as Btrfs, tells of none."""

    def read(disk: Mount, question: Question) -> int | None:
        usage = _usage(disk.path, question)
        return count(usage) if usage.f_files else None

    return read


def _device(disk: Mount, question: Question) -> str | None:
    return disk.device or None


_used = _space(lambda usage: usage.f_blocks - usage.f_bfree)
_free = _space(lambda usage: usage.f_bavail)


def _share(part: Callable[[Mount, Question], int]) -> Callable[[Mount, Question], float | None]:
    """As df counts it: what is kept back for root is neither used nor free."""

    def read(disk: Mount, question: Question) -> float | None:
        whole = _used(disk, question) + _free(disk, question)
        return round(100 * part(disk, question) / whole, 1) if whole else None

    return read


def _is_full(disk: Mount, question: Question) -> bool:
    used = _used(disk, question)
    return used > 0 and used >= FULL * (used + _free(disk, question))


def _is_rotating(disk: Mount, question: Question) -> bool:
    from softran.machine.sources.readers.hardware import is_rotating

    return told(question, is_rotating, disk.device)


DISKS: Listed[Mount] = Listed(
    "disk",
    rows=_disks,
    key=lambda disk: disk.path,
    unlisted=lambda question, path: mounts(question).by_path.get(path),
    aliases=_aliases,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda disk, _: disk.path, compare=_compare_path),
        Attribute("sti", TEXT, FREE, lambda disk, _: disk.path, compare=_compare_path),
        Attribute("enhet", TEXT, FREE, _device, compare=or_last_part(_device)),
        Attribute("filsystem", TEXT, FREE, lambda disk, _: disk.system),
        Attribute("størrelse", BYTES, STAT, _space(lambda usage: usage.f_blocks)),
        Attribute("brukt plass", BYTES, STAT, _used),
        Attribute("diskbruk", BYTES, STAT, _used),
        Attribute("ledig plass", BYTES, STAT, _free),
        Attribute("brukt andel", PERCENT, STAT, _share(_used)),
        Attribute("ledig andel", PERCENT, STAT, _share(_free)),
        Attribute("inoder", NUMBER, STAT, _inodes(lambda usage: usage.f_files)),
        Attribute("ledig inode", NUMBER, STAT, _inodes(lambda usage: usage.f_ffree)),
    ],
    properties=[
        Property("full", STAT, _is_full),
        Property("montert", FREE, lambda disk, _: True),
        Property("roterende", STAT, _is_rotating),
    ],
    traits=Traits(
        rank=80,
        topic=30,
        default=("named", "."),
        roles={"path": "sti", "kind": "filsystem", "device": "enhet", "room": "ledig plass"},
        shares={"brukt plass": "brukt andel", "ledig plass": "ledig andel"},
    ),
)
