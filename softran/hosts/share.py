"""One host's share of a request to several: its own keys, and nothing about `maskin` that its tables do not have.

What a request says about a row's host is the same for all rows on that host, so it is worked out beforehand and becomes
a constant. A host whose filter comes out as false is not asked at all.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from softran.errors import Declined
from softran.hosts.keys import HOST, is_key, split, typed
from softran.hosts.readers import Greeting
from softran.hosts.results import measured
from softran.lang import say
from softran.machine.query.comparisons import comparison
from softran.machine.question import Key
from softran.machine.sources import TABLES
from softran.machine.table import Term, everything

Rows = list[list[Any]]

_NO_ROWS: Term = ("keys", [])


class Whole(NamedTuple):
    """What the shares have in common."""

    hosts: Collection[str]
    folder: str  # stands for each host's start folder
    me: str  # and for its user
    results: Callable[[str, Sequence[Term], Term], Rows]  # one host's, for a request that is put to all


class Constant(NamedTuple):
    """The value that a measure has for every row of a host."""

    value: Any

    @property
    def listed(self) -> list[Any]:
        return self.value if isinstance(self.value, list) else [] if self.value is None else [self.value]


def is_held(table: str, attribute: str) -> bool:
    """Whether this is one of the attributes by which a host has its things."""
    return table == HOST and attribute in TABLES and attribute != HOST and attribute not in TABLES[HOST].attributes


class Share:
    def __init__(self, host: str, greeting: Greeting, whole: Whole) -> None:
        self._host = host
        self._greeting = greeting
        self._whole = whole

    def selections(self, branches: Sequence[Term]) -> list[Term]:
        """Those that can have rows on this host."""
        return [selection for selection in map(self._selection, branches) if selection[3] != "false"]

    def measure(self, table: str, measure: Term) -> Term:
        """The measure as the host knows it, or a Constant."""
        match measure:
            case str() if measure == ("navn" if table == HOST else HOST):
                return Constant(self._host)
            case str() if is_held(table, measure):
                return Constant([key for (key,) in self._results([everything(measure)], ("rows", []))])
            case str():
                return measure
            case ("count", name, selection) if name == HOST:
                return Constant(int(self._is_chosen(selection)))
            case ("count", name, (_, _, _, condition)) if is_held(table, name) and _names_hosts(condition):
                raise _across_hosts()
            case ("count", name, selection) if is_held(table, name):
                return Constant(self._total(selection, "count"))
            case ("sum", name, selection, summed) if name == HOST or is_held(table, name):
                return Constant(self._total(selection, ("sum", summed)))
            case ("count" | "sum" as how, name, selection, *summed):
                return (how, name, self._selection(selection), *self._varying(selection[1], summed))
            case ("plus", parts):
                shares = [self.measure(table, part) for part in parts]
                if all(isinstance(share, Constant) for share in shares):
                    return Constant(sum(share.value for share in shares))
                return ("plus", self._varying(table, parts))
            case ("matches", *_):
                return measure
        raise declined()

    def _varying(self, table: str, measures: Sequence[Term]) -> list[Term]:
        shares = [self.measure(table, measure) for measure in measures]
        if any(isinstance(share, Constant) for share in shares):
            raise declined()
        return shares

    def _selection(self, selection: Term) -> Term:
        _, table, scope, condition = selection
        scope = self._scope(table, scope)
        condition = "false" if scope == _NO_ROWS else self._filter(table, condition)
        return ("select", table, _NO_ROWS if condition == "false" else scope, condition)

    def _scope(self, table: str, scope: Term) -> Term:
        match scope:
            case "all" | ("inside", []):
                return scope
            case ("keys", keys) if table == HOST:
                return "all" if self._host in keys else _NO_ROWS
            case ("keys" | "under" | "inside" as how, keys):
                return (how, own) if (own := self._own(table, keys)) else _NO_ROWS
            case ("union", scopes):
                parts = [part for part in (self._scope(table, each) for each in scopes) if part != _NO_ROWS]
                return ("union", parts) if len(parts) > 1 else parts[0] if parts else _NO_ROWS
            case ("referred", owners, column):
                return ("referred", own, column) if (own := self.selections(owners)) else _NO_ROWS
        raise declined()

    def _filter(self, table: str, condition: Term) -> Term:
        match condition:
            case "true" | "false" | ("is" | "walk", _):
                return condition
            case ("and" | "or" as word, parts):
                return self._connected(table, word, parts)
            case ("not", part):
                share = self._filter(table, part)
                return _truth(share == "false") if share in ("true", "false") else ("not", share)
            case ("is_for", name, (kind, who)):
                return ("is_for", name, (kind, own[0])) if (own := self._own(kind, [who])) else "false"
            case ("is_for", _, str()):
                return condition
            case ("key", keys) if table == HOST:
                return _truth(self._host in keys)
            case ("key" | "under" | "inside" as how, keys):
                own = self._own(table, keys) + (self._around_start(keys) if how == "key" else [])
                return (how, own) if own else "false"
            case ("within", least, folders):
                return ("within", least, self._filter("mappe", folders))
            case ("has", name) if is_held(table, name):
                return _truth(self._results([everything(name)], ("first", 1)))
            case ("has", name):
                return "true" if isinstance(self.measure(table, name), Constant) else condition
            case ("cmp", measure, operator, given):
                return self._comparison(table, measure, operator, given)
        raise declined()

    def _connected(self, table: str, word: str, parts: Sequence[Term]) -> Term:
        placed = [part for part in parts if _names_hosts(part)]
        if word == "and" and len(placed) > 1 and any(part[0] != "not" for part in placed):
            raise _across_hosts()
        decisive, neutral = ("true", "false") if word == "or" else ("false", "true")
        shares = []
        for part in parts:
            if (share := self._filter(table, part)) == decisive:
                return decisive
            shares += [share] * (share != neutral)
        return (word, shares) if len(shares) > 1 else shares[0] if shares else neutral

    def _comparison(self, table: str, measure: Term, operator: str, given: Any) -> Term:
        if measure[:2] == ("count", HOST) and operator == "ge" and given > 1:
            raise _across_hosts()
        many = given if operator == "in" else [given]
        if isinstance(measure, str) and is_held(table, measure):
            if operator not in ("eq", "in"):
                raise declined()
            return _truth(self._results([("select", measure, ("keys", many), "true")], ("first", 1)))
        share = self.measure(table, measure)
        if isinstance(share, Constant):
            holds = comparison(operator, given, not isinstance(share.value, str))
            return _truth(any(map(holds, share.listed)))
        target = table if is_key(table, measure) else measured([table], measure).table
        if target and operator in ("eq", "in"):
            own = self._own(target, many)
            return ("cmp", share, operator, own if operator == "in" else own[0]) if own else "false"
        return ("cmp", share, operator, given)

    def _own(self, table: str, keys: Sequence[Key]) -> list[Key]:
        """The keys that are this host's, or every host's."""
        own: list[Key] = []
        for key in keys:
            host, rest = split(key, self._whole.hosts)
            if host == self._host:
                own.append(typed(table, rest or "/"))  # Prolog takes web1: for the folder above web1:/etc
            elif host is None:
                own.append(self._meant_by(key))
        return own

    def _meant_by(self, key: Key) -> Key:
        start = self._whole.folder
        if key == start:
            return self._greeting.folder
        if isinstance(key, str) and key.startswith(start + "/"):
            return self._greeting.folder.rstrip("/") + key.removeprefix(start)
        return self._greeting.me if key == self._whole.me else key

    def _around_start(self, keys: Sequence[Key]) -> list[Key]:
        """Prolog lists the folders around the start folder from its path, which may only stand for the real one."""
        if self._whole.folder != self._greeting.folder and self._whole.folder in keys and "/" in keys:
            return [str(folder) for folder in PurePosixPath(self._greeting.folder).parents]
        return []

    def _is_chosen(self, selection: Term) -> bool:
        """Whether the host is among those that a selection of hosts chooses. A choice by name needs no asking."""
        condition = self._selection(selection)[3]
        return bool(condition == "true" if condition in ("true", "false") else self._total(selection, "count"))

    def _total(self, selection: Term, output: Term) -> Any:
        return sum(row[0] for row in self._results([selection], output))

    def _results(self, branches: Sequence[Term], output: Term) -> Rows:
        return self._whole.results(self._host, branches, output)


def declined() -> Declined:
    return Declined(say("hosts.one_at_a_time"))


def _across_hosts() -> Declined:
    """Each thing is on one host, so "on web1 but not on web2" would be true of all of web1's, whatever web2 has."""
    return Declined(say("hosts.across"))


def _names_hosts(condition: Term) -> bool:
    match condition:
        case ("not", part):
            return _names_hosts(part)
        case ("and", parts):
            return any(map(_names_hosts, parts))
    return bool(condition[:2] == ("cmp", HOST))


def _truth(value: object) -> str:
    return "true" if value else "false"
