"""The shell command that gives the same answer as a scan, so that users learn the shell as they go."""

from __future__ import annotations

from collections.abc import Sequence

from softran.machine import system
from softran.machine.shell import find, listed
from softran.machine.shell.words import NoCommand
from softran.machine.sources import TREE
from softran.machine.table import Term

__all__ = ["command"]

LONGEST = 400  # characters; a longer command teaches nothing


def command(folder: str, branches: Sequence[Term], output: Term) -> str | None:
    """None where no short and exact command exists, or where a name in it could not be shown on a terminal."""
    if not branches or not system.has_gnu_tools():
        return None
    try:
        if all(branch[1] in TREE for branch in branches):
            line = find.command(folder, branches, output)
        else:
            line = listed.command(branches, output)
    except NoCommand:
        return None
    return line if len(line) <= LONGEST and line.isprintable() else None
