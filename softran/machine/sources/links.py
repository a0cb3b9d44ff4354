"""lenke: the symbolic links."""

from __future__ import annotations

import os
import stat
from typing import Any

from softran.machine.query.comparisons import GLOBS, REGEXES, comparison
from softran.machine.sources.entry import COMMON, COMMON_PROPERTIES, DETAILS, FOLDER, ROLES
from softran.machine.table import BYTES, FREE, STAT, TEXT, Attribute, Property, Test
from softran.machine.traits import Traits
from softran.machine.tree.entries import NO_SUCH_PATH, Entry, Place, TreeTable


def _target(link: Entry, place: Place) -> str:
    """Where the link points, as an absolute path. Only this link is followed."""
    written: str = place.call(os.readlink, link)
    path = os.path.join(place.path, written)
    return os.path.normpath(path) if ".." not in written.split("/") else _without_dots(path)


def _without_dots(path: str) -> str:
    folder, name = os.path.split(path.rstrip("/"))
    return os.path.normpath(os.path.join(os.path.realpath(folder), name))


def _compare_target(operator: str, given: Any) -> Test | None:
    """A target may be named by its path, by its name, or as the link has it written."""
    if operator not in ("eq", "ieq", "in", *GLOBS, *REGEXES):
        return None
    holds = comparison(operator, given, numeric=False)

    def test(link: Entry, place: Place) -> bool:
        path = _target(link, place)
        written = place.call(os.readlink, link)
        relative = os.path.relpath(path, place.question.folder)
        return any(map(holds, (path, written, relative, os.path.basename(path))))

    return test


def _is_broken(link: Entry, place: Place) -> bool:
    try:
        place.call(os.stat, link)
    except OSError as error:
        if error.errno not in NO_SUCH_PATH:
            raise
        place.call(os.lstat, link)  # raises if it is the link itself that is gone
        return True
    return False


LINKS = TreeTable(
    "lenke",
    (stat.S_IFLNK,),
    attributes=[
        *COMMON,
        FOLDER,
        Attribute("mål", TEXT, STAT, _target, compare=_compare_target),
        Attribute("størrelse", BYTES, STAT, lambda link, _: link.stat(follow_symlinks=False).st_size),
    ],
    properties=[
        *COMMON_PROPERTIES,
        Property("symbolsk", FREE, lambda link, _: True),
        Property("brutt", STAT, _is_broken),
    ],
    traits=Traits(rank=22, topic=10, details=DETAILS, roles=ROLES),
)
