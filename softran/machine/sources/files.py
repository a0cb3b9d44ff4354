"""fil: the regular files, hidden ones included."""

from __future__ import annotations

import os
import stat
from typing import Any

from softran.machine.sources import contents, duplicates, rights, sizes
from softran.machine.sources.entry import COMMON, COMMON_PROPERTIES, DETAILS, FOLDER, NOT_FOR_LINKS, ROLES
from softran.machine.table import BYTES, CONTENT, FREE, NUMBER, STAT, TEXT, Attribute, Property, Test
from softran.machine.text import content
from softran.machine.text.search import OPERATORS, search
from softran.machine.traits import Traits
from softran.machine.tree.entries import TreeTable


def _compare_text(operator: str, given: Any) -> Test | None:
    return search(operator, given).hit if operator in OPERATORS else None


FILES = TreeTable(
    "fil",
    (stat.S_IFREG,),
    attributes=[
        *COMMON,
        *NOT_FOR_LINKS,
        FOLDER,
        Attribute("størrelse", BYTES, STAT, sizes.size, compare=sizes.compare_size, read_all=sizes.sizes),
        Attribute("diskbruk", BYTES, STAT, sizes.room),
        *contents.ATTRIBUTES,
        duplicates.LENGTH,
        Attribute("linje", NUMBER, CONTENT, content.count_lines),
        Attribute("ord", NUMBER, CONTENT, content.count_words),
        Attribute("stamme", TEXT, FREE, lambda file, _: os.path.splitext(file.name)[0]),
        Attribute("tekst", TEXT, CONTENT, content.whole_text, compare=_compare_text),
    ],
    properties=[
        *COMMON_PROPERTIES,
        duplicates.DUPLICATED,
        Property("vanlig", FREE, lambda file, _: True),
        *rights.PROPERTIES,
        Property("tom", STAT, lambda file, _: file.stat(follow_symlinks=False).st_size == 0),
        Property("symbolsk", CONTENT, content.is_text),
        Property("binær", CONTENT, lambda file, place: not content.is_text(file, place)),
        Property("relokerbar", CONTENT, content.is_object_code),
    ],
    traits=Traits(
        rank=20,
        topic=10,
        lies_in="disk",
        content=True,
        audiences=("eier", "gruppe"),
        details=DETAILS,
        permitted=rights.PERMITTED,
        roles={
            **ROLES,
            "extension": "type",
            "text": "tekst",
            "words": "ord",
            "checksum": "sjekksum",
            "links": "hardlenke",
            "archived": "arkivinnhold",
            "base_name": "stamme",
            "name_length": "navnelengde",
        },
    ),
)
