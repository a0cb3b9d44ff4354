"""disk: the mounted file systems that store files. Virtual ones, such as /proc, are found only by name."""

from __future__ import annotations

import os
from typing import Any, NamedTuple

from softran.machine.question import Question
from softran.machine.table import BYTES, FREE, STAT, TEXT, Attribute, Listed, Property
from softran.machine.traits import Traits
from softran.machine.tree import paths

FULL = 0.95  # of the space that ordinary users may fill
NETWORK_SYSTEMS = ("nfs", "nfs4", "cifs", "smb3", "smbfs", "fuse.sshfs", "9p", "virtiofs", "ceph")


class Disk(NamedTuple):
    path: str
    device: str
    system: str


def _mounts() -> dict[str, Disk]:
    """By mount point, where a later mount hides an earlier one."""
    import psutil

    return {m.mountpoint: Disk(m.mountpoint, m.device, m.fstype) for m in psutil.disk_partitions(all=True)}


def mount_point(question: Question, real_path: str) -> str | None:
    """Of the disk that holds a path with no links in it."""
    mounts = question.once(_mounts)
    return next((above for above in paths.ancestry(real_path) if above in mounts), None)


def _holder(question: Question, path: str) -> list[str]:
    return list(filter(None, [mount_point(question, os.path.realpath(path))]))


def _disks(question: Question) -> dict[str, Disk]:
    import psutil

    # squashfs holds packaged programs; containers mount single files.
    stored = {m.mountpoint for m in psutil.disk_partitions() if m.fstype != "squashfs" and os.path.isdir(m.mountpoint)}
    stored.update(["/", *_holder(question, question.folder)])
    return {
        path: disk for path, disk in question.once(_mounts).items() if path in stored or disk.system in NETWORK_SYSTEMS
    }


def _aliases(question: Question, name: str) -> list[str]:
    """A device, or any path on the disk."""
    by_device = [disk.path for disk in DISKS.rows(question).values() if disk.device in (name, f"/dev/{name}")]
    path = os.path.join(question.folder, os.path.expanduser(name))
    return by_device or (_holder(question, path) if os.path.exists(path) else [])


def _usage(disk: Disk, question: Question) -> Any:
    import psutil

    return question.once(psutil.disk_usage, disk.path)


def _is_full(disk: Disk, question: Question) -> bool:
    usage = _usage(disk, question)
    return bool(usage.total and usage.used >= FULL * (usage.used + usage.free))


DISKS: Listed[Disk] = Listed(
    "disk",
    rows=_disks,
    key=lambda disk: disk.path,
    unlisted=lambda question, path: question.once(_mounts).get(path),
    aliases=_aliases,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda disk, _: disk.path),
        Attribute("sti", TEXT, FREE, lambda disk, _: disk.path),
        Attribute("enhet", TEXT, FREE, lambda disk, _: disk.device or None),
        Attribute("filsystem", TEXT, FREE, lambda disk, _: disk.system),
        Attribute("størrelse", BYTES, STAT, lambda disk, question: _usage(disk, question).total),
        Attribute("brukt plass", BYTES, STAT, lambda disk, question: _usage(disk, question).used),
        Attribute("ledig plass", BYTES, STAT, lambda disk, question: _usage(disk, question).free),
    ],
    properties=[Property("full", STAT, _is_full)],
    traits=Traits(
        rank=80, topic=30, default=("named", "."), roles={"path": "sti", "kind": "filsystem", "room": "ledig plass"}
    ),
)
