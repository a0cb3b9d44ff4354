"""Who may read, write and run an entry of the file tree."""

from __future__ import annotations

import os
import re
import stat
from typing import Any

from softran.machine.sources import accounts
from softran.machine.table import NUMBER, STAT, Attribute, Property, Term, Test, is_id
from softran.machine.tree.entries import Entry, Place

SHIFTS = {"eier": 6, "gruppe": 3, "andre": 0, "alle": 0}
ACCESS = {"lesbar": os.R_OK, "skrivbar": os.W_OK, "kjørbar": os.X_OK}
_SPECIAL_BITS = {2: (stat.S_ISUID, "sS"), 5: (stat.S_ISGID, "sS"), 8: (stat.S_ISVTX, "tT")}


def mode(entry: Entry) -> int:
    return stat.S_IMODE(entry.stat(follow_symlinks=False).st_mode)


def parse_mode(given: Any) -> int | None:
    """The bits meant by 644, "0644", "rw-r--r--", "-rw-r--r--" or, as it is printed, "644 (rw-r--r--)"."""
    text = str(given)
    if printed := re.fullmatch(r"(\d+) \((.+)\)", text):
        return parse_mode(printed[1]) if parse_mode(printed[1]) == parse_mode(printed[2]) else None
    if text and set(text) <= set("01234567"):
        return int(text, 8) if int(text, 8) <= 0o7777 else None
    if len(text) not in (9, 10):
        return None
    bits = 0
    for index, letter in enumerate(text[-9:]):
        special, letters = _SPECIAL_BITS.get(index, (0, ""))
        if letter not in "rwx"[index % 3] + "-" + letters:
            return None
        bits |= (0o400 >> index if letter.islower() else 0) | (special if letter in letters else 0)
    return bits


def compare_mode(operator: str, given: Any) -> Test | None:
    if operator not in ("eq", "ieq", "in"):
        return None
    wanted = {parse_mode(value) for value in (given if operator == "in" else [given])}
    return lambda entry, place: mode(entry) in wanted


def _for_user(name: str, access: int) -> Test:
    """By the entry's own bits, as the kernel picks them: the owner's, else the group's, else the others'."""
    account = accounts.account(name)
    uid = account.pw_uid if account else int(name) if is_id(name) else None
    groups = set(accounts.group_ids(name))

    def holds(entry: Entry, place: Place) -> object:
        status = entry.stat(follow_symlinks=False)
        if uid == 0:
            return access != os.X_OK or stat.S_ISDIR(status.st_mode) or status.st_mode & 0o111
        whose = "eier" if status.st_uid == uid else "gruppe" if status.st_gid in groups else "andre"
        return status.st_mode & access << SHIFTS[whose]

    return holds


def _right(name: str, access: int) -> Property[Entry, Place]:
    def for_me(entry: Entry, place: Place) -> bool:
        if place.call(os.access, entry, access, effective_ids=True):
            return True
        entry.stat(follow_symlinks=False)  # access() also says no for what is gone; this raises then
        return False

    def for_whom(who: Term) -> Test:
        if isinstance(who, tuple):
            return _for_user(str(who[1]), access)
        bit = access << SHIFTS[who]
        return lambda entry, place: mode(entry) & bit

    return Property(name, STAT, for_me, for_whom)


PROPERTIES: list[Property[Entry, Place]] = [
    *(_right(name, access) for name, access in ACCESS.items()),
    Property("skrivebeskyttet", STAT, lambda entry, _: not mode(entry) & 0o222),
    Property("setuid", STAT, lambda entry, _: mode(entry) & stat.S_ISUID),
    Property("setgid", STAT, lambda entry, _: mode(entry) & stat.S_ISGID),
    Property("sticky", STAT, lambda entry, _: mode(entry) & stat.S_ISVTX),
    Property("world-writable", STAT, lambda entry, _: mode(entry) & stat.S_IWOTH),
    Property("world-readable", STAT, lambda entry, _: mode(entry) & stat.S_IROTH),
]


def _bits(name: str, mask: int) -> Attribute[Entry, Place]:
    return Attribute(name, NUMBER, STAT, lambda entry, _: (mode(entry) & mask).bit_count())


BIT_COUNTS = [_bits("lesebit", 0o444), _bits("skrivebit", 0o222), _bits("kjørebit", 0o111)]
