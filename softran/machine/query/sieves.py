"""A first, coarse pass over a folder's files, for the commonest filters.

A filter costs a few Python calls for each row, which is as much as reading the folder does. A sieve takes the whole
batch in one loop. It may let too much through, but never too little, and the filter still decides.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import compress

from softran.machine.query.comparisons import ORDERS, Holds, comparison, fold, wildcards
from softran.machine.sources.entry import endings
from softran.machine.table import Term
from softran.machine.tree.entries import Entry

Sieve = Callable[[Sequence[Entry]], Sequence[Entry]]


def sieve(condition: Term, now: float) -> Sieve | None:
    """The sieve for a filter on files, if it has one. The planner puts the cheapest part of an «and» first."""
    match condition:
        case ("and", [first, *_]):
            return sieve(first, now)
        case ("cmp", "type", "eq" | "ieq" | "in", given):
            return _by_name(re.compile("|".join(map(re.escape, endings(given)))).search)
        case ("cmp", "navn", "glob" | "iglob", str(pattern)):
            return _by_name(wildcards(fold(pattern)))
        case ("cmp", "navn", "eq" | "ieq" | "starts" | "ends" | "contains" | "called", str(text)):
            return _by_name(re.compile(re.escape(fold(text))).search)
        case ("cmp", "størrelse" | "endret" | "alder" as attribute, order, given) if order in ORDERS:
            return _by_status(attribute, comparison(order, given, numeric=True), now)
    return None


def _by_name(holds: Holds) -> Sieve:
    """Judges the names in small letters. Only ASCII is simple enough for that."""

    def passing(entries: Sequence[Entry]) -> Sequence[Entry]:
        names = "/".join([entry.name for entry in entries])
        return list(compress(entries, map(holds, names.lower().split("/")))) if names.isascii() else entries

    return passing


def _by_status(attribute: str, holds: Holds, now: float) -> Sieve:
    def passing(entries: Sequence[Entry]) -> Sequence[Entry]:
        try:
            if attribute == "størrelse":
                return [entry for entry in entries if holds(entry.stat(follow_symlinks=False).st_size)]
            if attribute == "endret":
                return [entry for entry in entries if holds(entry.stat(follow_symlinks=False).st_mtime)]
            return [entry for entry in entries if holds(now - entry.stat(follow_symlinks=False).st_mtime)]
        except OSError:  # the filter meets it again, and reports it
            return entries

    return passing
