"""Following symbolic links, as `find -L` does: a link is what it leads to, and stays a link only if it is broken."""

from __future__ import annotations

import os
import stat
from collections.abc import Container

from softran.lang import message
from softran.machine import system
from softran.machine.question import Question
from softran.machine.tree import paths
from softran.machine.tree.entries import NO_SUCH_PATH
from softran.machine.tree.listing import Batch
from softran.machine.tree.route import virtual_warning

_TABLES = {stat.S_IFREG: "fil", stat.S_IFDIR: "mappe"}


def parted(question: Question, batch: Batch, path: str, roots: Container[str]) -> tuple[Batch, dict[str, list[str]]]:
    """A folder's own entries, and its links by the table of what each leads to. No folder in either leads back."""
    prefix, own = paths.prefix(path), {table: names.split("/") for table, names in batch.items()}
    linked: dict[str, list[str]] = {}
    for name in own.pop("lenke", ()):
        if table := _table(question, prefix + name):
            (own if table == "lenke" else linked).setdefault(table, []).append(name)
    trail = _trail(question, path, roots) if "mappe" in own or "mappe" in linked else []
    for found in (own, linked):
        found["mappe"] = [name for name in found.get("mappe", ()) if _leads_on(question, prefix + name, trail)]
    return {table: "/".join(names) for table, names in own.items() if names}, linked


def _table(question: Question, link: str) -> str | None:
    try:
        return _TABLES.get(stat.S_IFMT(paths.reach(os.stat, link).st_mode), "spesialfil")
    except OSError as error:
        if error.errno in NO_SUCH_PATH:
            return "lenke"
        question.missed("lenke", link, error)
        return None


def _trail(question: Question, path: str, roots: Container[str]) -> list[str]:
    """The real paths of the folders that the walk has come through, from this one up to its root."""
    trail = []
    for above in paths.ancestry(path):
        trail.append(question.real_path(above))
        if above in roots:
            break
    return trail


def _leads_on(question: Question, folder: str, trail: list[str]) -> bool:
    """/proc and /sys have so many links to each other that a walk which strayed into them would not end."""
    real = question.real_path(folder)
    if real in trail:
        question.warn(message("machine.loop"))
        return False
    if _is_virtual(real) and not _is_virtual(trail[0]):
        question.warn(virtual_warning())
        return False
    return True


def _is_virtual(real_path: str) -> bool:
    return real_path.split("/")[1] in system.VIRTUAL_FOLDERS
