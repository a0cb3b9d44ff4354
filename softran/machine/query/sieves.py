"""A first pass over a folder's files, for the commonest filters.

A filter costs a few Python calls for each row, which is as much as reading the folder does. A sieve takes the whole
batch in one loop. It never lets too little through, and unless it is `exact`, the filter still decides.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import compress
from operator import methodcaller
from unicodedata import normalize

from softran.machine.query.comparisons import ORDERS, Holds, Spelling, comparison, spelling
from softran.machine.question import Question
from softran.machine.sources.entry import endings
from softran.machine.table import Term
from softran.machine.tree.entries import Entry
from softran.machine.tree.route import conjuncts

Verdicts = Callable[[str], Sequence[object]]  # for each of one or more names with slashes between: whether it passes


class Sieve:
    """For a filter on files."""

    def __init__(self, condition: Term, question: Question) -> None:
        parts = [part for part in conjuncts(condition) if part != "true"]
        by_name = list(filter(None, map(_by_name, parts)))
        self.exact = len(by_name) == len(parts)
        self.by_name = _joined(all, by_name) if by_name else None
        self._by_status = next(filter(None, map(_by_status, parts)), None)
        self._question = question

    def names(self, names: str) -> list[str]:
        """Of one or more names with slashes between, those that the name alone does not rule out."""
        if self.by_name is None:
            return names.split("/")
        verdicts = self.by_name(names)
        return list(compress(names.split("/"), verdicts)) if any(verdicts) else []

    def entries(self, entries: Sequence[Entry]) -> Sequence[Entry]:
        if entries and self.by_name:
            entries = list(compress(entries, self.by_name("/".join([entry.name for entry in entries]))))
        if entries and self._by_status:
            attribute, holds = self._by_status
            try:
                entries = _with_status(entries, attribute, holds, self._question.now)
            except OSError:  # the filter meets it again, and reports it
                return entries
            self._question.sight["fil", attribute] = True
        return entries


def goes_by_name(condition: Term) -> bool:
    """Whether the name alone can rule a file out."""
    return any(map(_by_name, conjuncts(condition)))


def _by_name(condition: Term) -> Verdicts | None:
    match condition:
        case ("and" | "or" as word, [_, *_] as parts) if all(inner := [_by_name(part) for part in parts]):
            return _joined(all if word == "and" else any, list(filter(None, inner)))
        case ("not", part) if opposite := _by_name(part):
            return lambda names: [not verdict for verdict in opposite(names)]
        case ("cmp", "type", "eq" | "ieq" | "in", given):
            wanted = endings(given)
            return _spelt(Spelling(methodcaller("endswith", wanted), True, wanted[0] if len(wanted) == 1 else ""))
        case ("cmp", "navn", operator, given) if spelt := spelling(operator, given):
            return _spelt(spelt)
        case ("is", "skjult"):
            return _spelt(Spelling(methodcaller("startswith", "."), folded=False))
    return None


def _spelt(spelt: Spelling) -> Verdicts:
    holds, folded, clue = spelt

    def verdicts(names: str) -> Sequence[object]:
        names = normalize("NFC", names).lower() if folded else normalize("NFC", names)
        return list(map(holds, names.split("/"))) if clue in names else [False] * (names.count("/") + 1)

    return verdicts


def _joined(word: Callable[[Sequence[object]], bool], parts: list[Verdicts]) -> Verdicts:
    if len(parts) == 1:
        return parts[0]
    return lambda names: list(map(word, zip(*(part(names) for part in parts), strict=True)))


def _by_status(condition: Term) -> tuple[str, Holds] | None:
    match condition:
        case ("cmp", "størrelse" | "endret" | "alder" as attribute, order, given) if order in ORDERS:
            return attribute, comparison(order, given, numeric=True)
    return None


def _with_status(entries: Sequence[Entry], attribute: str, holds: Holds, now: float) -> list[Entry]:
    if attribute == "størrelse":
        return [entry for entry in entries if holds(entry.stat(follow_symlinks=False).st_size)]
    if attribute == "endret":
        return [entry for entry in entries if holds(entry.stat(follow_symlinks=False).st_mtime)]
    return [entry for entry in entries if holds(now - entry.stat(follow_symlinks=False).st_mtime)]
