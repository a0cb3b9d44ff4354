"""The line in which each installed manual says what its command does."""

from __future__ import annotations

import re

from softran.lang import message
from softran.machine.sources.readers import tools
from softran.machine.system import Unsupported

_SECTIONS = "1:8:6"  # commands, the administrator's commands, games
_NOTHING_FOUND = 16
_ENTRY = re.compile(r"(\S+) \((\w+)\)\s+- (.+)")


def descriptions() -> dict[str, str]:
    lines = tools.lines("whatis", "--long", "--sections", _SECTIONS, "--wildcard", "*", fine=(0, _NOTHING_FOUND))
    entries = [entry for entry in map(_ENTRY.fullmatch, lines) if entry and entry[3] != "(unknown subject)"]
    if not entries:
        raise Unsupported(message("sources.no_manuals"))
    entries.sort(key=lambda entry: (_SECTIONS.find(entry[2][0]), entry[2]), reverse=True)  # ls(1) wins over ls(1posix)
    return {entry[1]: entry[3] for entry in entries}
