"""spesialfil: the sockets, pipes and devices in the file tree. They are never opened."""

from __future__ import annotations

import stat

from softran.machine.sources import rights
from softran.machine.sources.entry import COMMON, COMMON_PROPERTIES, FOLDER, ROLES
from softran.machine.sources.spellings import in_any_case
from softran.machine.table import STAT, TEXT, Attribute
from softran.machine.traits import Traits
from softran.machine.tree.entries import Entry, Place, TreeTable

TYPES = {stat.S_IFSOCK: "socket", stat.S_IFIFO: "pipe", stat.S_IFCHR: "tegnenhet", stat.S_IFBLK: "blokkenhet"}


def _type(entry: Entry, place: Place) -> str | None:
    return TYPES.get(stat.S_IFMT(entry.stat(follow_symlinks=False).st_mode))


SPECIALS = TreeTable(
    "spesialfil",
    tuple(TYPES),
    attributes=[
        *COMMON,
        FOLDER,
        Attribute("type", TEXT, STAT, _type, compare=in_any_case(_type, {"fifo": "pipe"})),
    ],
    properties=[*COMMON_PROPERTIES, *rights.PROPERTIES],
    traits=Traits(rank=23, topic=10, roles=ROLES),
)
