"""mappe: the folders. A folder has what lies below it at any depth, and is as large as those files together."""

from __future__ import annotations

import os
import stat

from softran.machine.sources import disks, rights, sizes
from softran.machine.sources.entry import COMMON, COMMON_PROPERTIES, DETAILS, NOT_FOR_LINKS, ROLES
from softran.machine.table import BYTES, CONTENT, LISTING, NUMBER, STAT, Attribute, Property, everything
from softran.machine.traits import Traits
from softran.machine.tree import paths
from softran.machine.tree.entries import Entry, Place, TreeTable


def _is_empty(folder: Entry, place: Place) -> bool:
    descriptor = place.call(paths.open_quietly, folder, os.O_RDONLY | os.O_DIRECTORY)
    try:
        with os.scandir(descriptor) as entries:
            return next(entries, None) is None
    finally:
        os.close(descriptor)


def _is_mount_point(folder: Entry, place: Place) -> bool:
    return place.question.real_path(place.prefix + folder.name) in disks.mounts(place.question).by_path


FOLDERS = TreeTable(
    "mappe",
    (stat.S_IFDIR,),
    attributes=[
        *COMMON,
        *NOT_FOR_LINKS,
        Attribute("størrelse", BYTES, CONTENT, same_as=("sum", "fil", everything("fil"), "størrelse")),
        Attribute("diskbruk", BYTES, CONTENT, same_as="blokker"),  # so that a sum counts a subfolder once
        Attribute("blokker", BYTES, CONTENT, sizes.folders_room),
        Attribute("linje", NUMBER, CONTENT, same_as=("sum", "fil", everything("fil"), "linje")),
        Attribute("ord", NUMBER, CONTENT, same_as=("sum", "fil", everything("fil"), "ord")),
        Attribute("fil", ("below", "fil"), CONTENT),
        Attribute("mappe", ("below", "mappe"), CONTENT),
        Attribute("lenke", ("below", "lenke"), CONTENT),
        Attribute("spesialfil", ("below", "spesialfil"), CONTENT),
    ],
    properties=[
        *COMMON_PROPERTIES,
        *rights.PROPERTIES,
        Property("tom", LISTING, _is_empty),
        Property("montert", STAT, _is_mount_point),
    ],
    traits=Traits(rank=21, topic=10, default="start", word_names=True, details=DETAILS, roles=ROLES),
)
