"""Who may read, write and run an entry of the file tree."""

from __future__ import annotations

import os
import pwd
import re
import stat
from collections.abc import Callable
from functools import reduce
from operator import or_
from typing import Any

from softran.lang import say
from softran.machine.query.comparisons import as_text
from softran.machine.sources import accounts
from softran.machine.sources.spellings import EQUALITIES, alternatives
from softran.machine.table import NUMBER, STAT, Attribute, Malformed, Property, Term, Test, is_id
from softran.machine.tree.entries import Entry, Place

WHOSE = {"eier": 0o100, "gruppe": 0o010, "andre": 0o001, "alle": 0o111, "noen": 0o111}  # times an access: its bits
ACCESS = {"lesbar": os.R_OK, "skrivbar": os.W_OK, "kjørbar": os.X_OK}
_SPECIAL_BITS = {2: (stat.S_ISUID, "sS"), 5: (stat.S_ISGID, "sS"), 8: (stat.S_ISVTX, "tT")}
_CLAUSE = r"([ugoa]*)([-+=])([rwxst]*)"
_OF_WHOM = {"u": 0o4700, "g": 0o2070, "o": 0o1007, "a": 0o7777}
_OF_WHAT = {"r": 0o444, "w": 0o222, "x": 0o111, "s": 0o6000, "t": 0o1000}
_ORDERS: dict[str, Callable[[int, int], bool]] = {
    "ge": lambda own, given: own & given == given,
    "gt": lambda own, given: own & given == given != own,
    "le": lambda own, given: own & given == own,
    "lt": lambda own, given: own & given == own != given,
}


def mode(entry: Entry) -> int:
    return stat.S_IMODE(entry.stat(follow_symlinks=False).st_mode)


def parse_mode(given: Any) -> int | None:
    """The bits meant by 644, "0644", "rw-r--r--", "-rw-r--r--", "u=rw,go=r" or "644 (rw-r--r--)"."""
    text = as_text(given)
    if printed := re.fullmatch(r"(\d+) \((.+)\)", text):
        return parse_mode(printed[1]) if parse_mode(printed[1]) == parse_mode(printed[2]) else None
    if text and set(text) <= set("01234567"):
        return int(text, 8) if int(text, 8) <= 0o7777 else None
    if text[:1] != "-" and re.fullmatch(f"{_CLAUSE}(, ?{_CLAUSE})*", text):
        return _as_chmod_sets(text)
    if len(text) not in (9, 10):
        return None
    bits = 0
    for index, letter in enumerate(text[-9:]):
        special, letters = _SPECIAL_BITS.get(index, (0, ""))
        if letter not in "rwx"[index % 3] + "-" + letters:
            return None
        bits |= (0o400 >> index if letter.islower() else 0) | (special if letter in letters else 0)
    return bits


def _as_chmod_sets(clauses: str) -> int:
    """From no bits at all, as find -perm reads them."""
    bits = 0
    for whom, sign, what in re.findall(_CLAUSE, clauses):
        theirs = reduce(or_, map(_OF_WHOM.__getitem__, whom or "a"))
        named = theirs & reduce(or_, map(_OF_WHAT.__getitem__, what), 0)
        bits = bits & ~named if sign == "-" else bits | named if sign == "+" else bits & ~theirs | named
    return bits


def _meant(given: str) -> int:
    if (bits := parse_mode(given)) is None:
        raise Malformed(say("machine.bad_rights", given=given))
    return bits


def compare_mode(operator: str, given: Any) -> Test | None:
    """More rights are all the same bits and further ones, not a larger number."""
    if operator in _ORDERS:
        holds, bits = _ORDERS[operator], _meant(as_text(given))
        return lambda entry, place: holds(mode(entry), bits)
    if operator not in EQUALITIES:
        return None
    wanted = set(map(_meant, alternatives(operator, given)))
    return lambda entry, place: mode(entry) in wanted


def bits_for(who: str, access: int) -> int:
    """Those who ask what all can write to, are looking for a risk, and the others' bit is enough for that."""
    return access * WHOSE["andre" if (who, access) == ("alle", os.W_OK) else who]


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
        return status.st_mode & access * WHOSE[whose]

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
        bits = bits_for(who, access)
        if who == "noen":
            return lambda entry, place: mode(entry) & bits
        return lambda entry, place: mode(entry) & bits == bits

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


def _permitted(name: str, access: int) -> Attribute[Entry, Place]:
    def users(entry: Entry, place: Place) -> list[str]:
        names = dict.fromkeys(account.pw_name for account in pwd.getpwall())
        return [user for user in names if _for_user(user, access)(entry, place)]

    return Attribute(name, ("ref", "bruker"), STAT, users, several=True)


PERMITTED = {"lesbar": "lesebruker", "skrivbar": "skrivebruker", "kjørbar": "kjørebruker"}
PERMITTED_USERS = [_permitted(name, ACCESS[right]) for right, name in PERMITTED.items()]
