"""The shell command that gives the same answer as a scan, so that users learn the shell as they go."""

from __future__ import annotations

from collections.abc import Sequence

from softran.lang import say
from softran.machine import system
from softran.machine.shell.words import MIRRORED, NoCommand
from softran.machine.sources import TREE
from softran.machine.table import Term

__all__ = ["command"]

LONGEST = 400  # characters; a longer command teaches nothing


def command(folder: str, now: float, branches: Sequence[Term], output: Term) -> str | None:
    """None where no short and exact command exists, or where a name in it could not be shown on a terminal."""
    if not branches or not system.has_gnu_tools():
        return None
    try:
        line = _line(folder, [(*branch[:3], _as_moments(branch, branch[3], now)) for branch in branches], output)
    except NoCommand:
        return None
    return line if len(line) <= LONGEST and line.isprintable() else None


def _line(folder: str, branches: Sequence[Term], output: Term) -> str:
    match branches, output:
        case [("select", _, ("referred", owners, column), "true")], ("rows", _) | "count":
            return _line(folder, owners, ("distinct" if output == "count" else "values", column))
        case _, ("distinct", column):
            return _line(folder, branches, ("values", column)) + " | grep -c ."
        case _, ("first" | "fewer" as how, wanted):
            yes, no = say("verdict.yes"), say("verdict.no")
            found, missing = (yes, no) if how == "first" else (no, yes)
            return f"{_enough(folder, branches, wanted)} && echo {found} || echo {missing}"
    if any(branch[2][0] in ("referred", "union") for branch in branches):
        raise NoCommand
    if [branch[1] for branch in branches] == ["fillinje"]:
        from softran.machine.shell import lines

        return lines.command(folder, branches[0], output)
    if all(branch[1] in TREE for branch in branches):
        from softran.machine.shell import find

        return find.command(folder, branches, output)
    from softran.machine.shell import listed

    return listed.command(branches, output)


def _enough(folder: str, branches: Sequence[Term], wanted: int) -> str:
    """A command that succeeds if there are so many rows."""
    if wanted == 1 and branches[0][1] != "fillinje":  # a line may be empty
        quits = " -print -quit" * all(branch[1] in TREE for branch in branches)
        line = _line(folder, branches, ("rows", []))
        return (line.removesuffix(" -print") + quits if line.startswith("find") else line) + " | grep -q ."
    return f'[ "$({_line(folder, branches, "count")})" -ge {wanted} ]'


def _as_moments(branch: Term, condition: Term, now: float) -> Term:
    """An age that was read from another file has a fraction, and find can only compare it as a time."""
    match condition:
        case ("and" | "or" as word, parts):
            return (word, [_as_moments(branch, part, now) for part in parts])
        case ("not", part):
            return ("not", _as_moments(branch, part, now))
        case ("cmp", "alder", operator, float(age)) if branch[1] in TREE and operator in MIRRORED:
            return ("cmp", "endret", MIRRORED[operator], now - age)
    return condition
