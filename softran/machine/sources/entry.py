"""What files, folders and links have in common."""

from __future__ import annotations

import time
from typing import Any
from unicodedata import normalize

from softran.lang import message
from softran.machine import system
from softran.machine.query.comparisons import comparison, fold
from softran.machine.sources import accounts, disks, packages, rights
from softran.machine.table import CONTENT, FREE, NUMBER, SECONDS, STAT, TEXT, TIME, Attribute, Property, Test, told
from softran.machine.traits import Role
from softran.machine.tree import paths
from softran.machine.tree.entries import Entry, Place


def depth(path: str, start: str) -> int:
    """Steps down from the start folder, whose own entries have depth 1; outside it, steps down from the root."""
    start = paths.prefix(start)
    below = paths.prefix(path)
    return below.count("/", len(start) if below.startswith(start) else 1)


def endings(given: Any) -> tuple[str, ...]:
    """How the names of one type or a list of types end: "PDF" and ".pdf" give ".pdf"."""
    return tuple("." + fold(value).removeprefix(".") for value in (given if isinstance(given, list) else [given]))


def _compare_name(operator: str, given: Any) -> Test:
    """The ordinary comparison with one call less, since no other is made as often."""
    holds = comparison(operator, given, numeric=False)
    return lambda entry, place: holds(entry.name)


def _type(entry: Entry, place: Place) -> str | None:
    stem, _, extension = entry.name.rpartition(".")
    return fold(extension) if stem and extension else None


def _compare_type(operator: str, given: Any) -> Test | None:
    if operator not in ("eq", "ieq", "in"):
        return None
    wanted = endings(given)
    return lambda entry, place: normalize("NFC", entry.name).lower().endswith(wanted)


def _owner(entry: Entry, place: Place) -> str:
    return place.question.once(accounts.user_name, entry.stat(follow_symlinks=False).st_uid)


def _group(entry: Entry, place: Place) -> str:
    return place.question.once(accounts.group_name, entry.stat(follow_symlinks=False).st_gid)


def _is_ownerless(entry: Entry, place: Place) -> bool:
    return not place.question.once(accounts.has_account, entry.stat(follow_symlinks=False).st_uid)


def _is_groupless(entry: Entry, place: Place) -> bool:
    return not place.question.once(accounts.has_group, entry.stat(follow_symlinks=False).st_gid)


def _disk(entry: Entry, place: Place) -> str | None:
    return disks.mount_point(place.question, place.real_prefix + entry.name)


def _age(entry: Entry, place: Place) -> float:
    """Negative for what is dated in the future, so that it is still the newest."""
    changed = entry.stat(follow_symlinks=False).st_mtime
    if changed > place.question.now:
        if changed <= time.time():  # while the question was being answered
            return 0.0
        place.question.warn(message("sources.dated_ahead"))
    return place.question.now - changed


def _no_birth_times() -> float:
    raise system.Unsupported(message("sources.no_birth_time"))


def _birth(entry: Entry, place: Place) -> float:
    moment = place.call(system.birth_time, entry)
    return told(place.question, _no_birth_times) if moment is None else moment


def _packages(entry: Entry, place: Place) -> list[str]:
    return packages.owners(place.question, place.path or "/", entry.name)


COMMON: list[Attribute[Entry, Place]] = [
    Attribute("navn", TEXT, FREE, lambda entry, _: entry.name, compare=_compare_name),
    Attribute("sti", TEXT, FREE, lambda entry, place: place.prefix + entry.name),
    Attribute("forelder", ("ref", "mappe"), FREE, lambda _, place: place.path or None),
    Attribute("dybde", NUMBER, FREE, lambda entry, place: depth(place.prefix + entry.name, place.question.folder)),
    Attribute("disk", ("ref", "disk"), STAT, _disk),
    Attribute("eier", ("ref", "bruker"), STAT, _owner),
    Attribute("gruppe", ("ref", "gruppe"), STAT, _group),
    Attribute("endret", TIME, STAT, lambda entry, _: entry.stat(follow_symlinks=False).st_mtime),
    Attribute("alder", SECONDS, STAT, _age),
    Attribute("opprettet", TIME, STAT, _birth),
    Attribute("laget", TIME, STAT, same_as="opprettet"),
    Attribute("navnelengde", NUMBER, FREE, lambda entry, _: len(normalize("NFC", entry.name))),
    Attribute("pakke", ("ref", "pakke"), CONTENT, _packages, several=True),
    Attribute("rettighet", TEXT, STAT, lambda entry, _: f"{rights.mode(entry):03o}", compare=rights.compare_mode),
    Attribute("inode", NUMBER, STAT, lambda entry, _: entry.stat(follow_symlinks=False).st_ino),
    Attribute("hardlenke", NUMBER, STAT, lambda entry, _: entry.stat(follow_symlinks=False).st_nlink),
    Attribute("statusendret", TIME, STAT, lambda entry, _: entry.stat(follow_symlinks=False).st_ctime),
]

# A link has no type or access time that means anything, and all its bits are set.
NOT_FOR_LINKS: list[Attribute[Entry, Place]] = [
    Attribute("type", TEXT, FREE, _type, compare=_compare_type),
    Attribute("åpnet", TIME, STAT, lambda entry, _: entry.stat(follow_symlinks=False).st_atime),
    *rights.BIT_COUNTS,
    *rights.PERMITTED_USERS,
]

FOLDER: Attribute[Entry, Place] = Attribute("mappe", ("ref", "mappe"), FREE, lambda _, place: place.path)
COMMON_PROPERTIES: list[Property[Entry, Place]] = [
    Property("skjult", FREE, lambda entry, _: entry.name.startswith(".")),
    Property("eierløs", STAT, _is_ownerless),
    Property("gruppeløs", STAT, _is_groupless),
]

ROLES: dict[Role, str] = {"path": "sti", "parent": "forelder", "depth": "dybde", "bits": "rettighet"}
DETAILS = ("rettighet", "eier", "gruppe", "størrelse", "endret")
