"""mappe: the folders. A folder has what lies below it at any depth, and is as large as those files together."""

from __future__ import annotations

import os
import stat

from softran.machine.sources import rights
from softran.machine.sources.entry import COMMON, HIDDEN, NOT_FOR_LINKS, ROLES
from softran.machine.table import BYTES, CONTENT, LISTING, NUMBER, Attribute, Property, everything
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


FOLDERS = TreeTable(
    "mappe",
    stat.S_IFDIR,
    attributes=[
        *COMMON,
        *NOT_FOR_LINKS,
        Attribute("størrelse", BYTES, CONTENT, same_as=("sum", "fil", everything("fil"), "størrelse")),
        Attribute("linje", NUMBER, CONTENT, same_as=("sum", "fil", everything("fil"), "linje")),
        Attribute("ord", NUMBER, CONTENT, same_as=("sum", "fil", everything("fil"), "ord")),
        Attribute("fil", ("below", "fil"), CONTENT),
        Attribute("mappe", ("below", "mappe"), CONTENT),
        Attribute("lenke", ("below", "lenke"), CONTENT),
    ],
    properties=[HIDDEN, *rights.PROPERTIES, Property("tom", LISTING, _is_empty)],
    traits=Traits(rank=21, topic=10, default="start", word_names=True, roles=ROLES),
)
