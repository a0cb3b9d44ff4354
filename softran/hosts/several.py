"""Several hosts as one machine: they are the rows of `maskin`, and every other row has one of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from softran.answer import Value
from softran.errors import Declined, Unread
from softran.hosts import commands, results
from softran.hosts.keys import EITHER, HOST, SeveralHomes, is_bound, is_key, qualified, split
from softran.hosts.merging import Part, divisible, merged, part
from softran.hosts.names import folded
from softran.hosts.readers import Greeting, Readers
from softran.hosts.remote import Remote
from softran.hosts.share import Rows, Share, Whole, declined, is_held
from softran.lang import say
from softran.machine.query.comparisons import NEAR, fold, likeness
from softran.machine.query.scanner import asks_for_ends
from softran.machine.question import Key
from softran.machine.sources import TABLES
from softran.machine.table import CONTENT, FREE, Term, everything

_UP = ("is", "tilkoblet")
_ONLY, _EVERY = (("trait", HOST, ("default", which)) for which in ("only", "every"))  # whose «oppetiden» is


class _Absent(Exception):
    """A host gave no result for a request that its share of another depends on."""


class SeveralHosts(Remote):
    """A key in a result begins with its host. In a request, one that does not stands for that key on every host."""

    def __init__(self, readers: Readers) -> None:
        super().__init__(readers)
        self.homes = SeveralHomes(readers.hosts)
        self._hosts = dict.fromkeys(readers.hosts)
        self.begin()

    def begin(self) -> None:
        super().begin()
        self._parts: dict[str, dict[str, Rows]] = {}  # by request and host
        self._plain: dict[Value, Value] = {}
        self._bound: set[str] = set()  # the tables whose keys have turned out to be paths or pids

    def schema(self) -> list[Term]:
        things = [table for table in TABLES if table != HOST and HOST not in TABLES[table].attributes]
        return [
            *(_EVERY if term == _ONLY else term for term in super().schema()),
            *(("attribute", table, HOST, ("ref", HOST), FREE) for table in things),
            *(("attribute", HOST, each, ("reverse", each, HOST), CONTENT) for each in things if is_held(HOST, each)),
        ]

    def me(self) -> str:
        """Where the logins differ, a name that stands for each host's own."""
        return EITHER.join(dict.fromkeys(greeting.me for greeting in self._readers.greetings.values()))

    def lookup(self, table: str, name: str, deep: bool) -> list[Key]:
        if table == HOST:
            return [name] if name in self._hosts else [host for host in self._hosts if fold(host) == fold(name)]
        host, rest = split(name, self._hosts)
        if name in self._hosts or not rest:
            return []
        asked = dict.fromkeys([host] if host else self._hosts, (table, rest, deep))
        found = {host: keys for host, keys in self._readers.ask("lookup", asked, results.are_keys).items() if keys}
        every = [key for keys in found.values() for key in keys]
        if not host and not any(is_bound(table, key) for key in every):
            return list(dict.fromkeys(every))
        return self._common_paths(found) or [qualified(host, key) for host, keys in found.items() for key in keys]

    def near(self, table: str, name: str) -> list[str]:
        if table != HOST:
            return super().near(table, name)
        like = likeness(name)
        return sorted((host for host in self._hosts if like(host) >= NEAR), key=like, reverse=True)[:5]

    def completions(self, table: str, prefix: str) -> list[str]:
        if table != HOST:
            return super().completions(table, prefix)
        return [host for host in self._hosts if fold(host).startswith(fold(prefix))]

    def command(self, branches: Sequence[Term], output: Term) -> str | None:
        """None also where a host's share depends on another scan, whose answer the command would take for granted."""
        with suppress(Declined, Unread):
            shares = self._shares(branches, output, Whole(self._hosts, self.folder, self.me(), _no_results))
            way = self._merging_commands(branches, output, len(shares))
            if shares and way and all(each.output == output for _, each in shares.values()):
                asked = {host: (own, output) for host, (own, _) in shares.items()}
                lines = self._readers.ask("command", asked, results.is_command)
                return commands.on_several(lines, self._readers.config, *way) if all(lines.values()) else None
        return None

    def plain(self, values: list[Value]) -> list[Value]:
        return list(dict.fromkeys(self._plain.get(value, value) for value in values)) if self._plain else values

    def _scan(self, branches: Sequence[Term], output: Term) -> Rows:
        match branches, output:
            case [("select", _, ("referred", owners, column), "true")], "count":
                return self._scan(owners, ("distinct", column))
            case [("select", table, scope, condition)], "count" | ("rows", []) | ("first", _) if (
                table == HOST and condition in (_UP, ("not", _UP)) and (scope == "all" or scope[0] == "keys")
            ):
                hosts = [host for host in self._by_contact(condition == _UP) if scope == "all" or host in scope[1]]
                return [[len(hosts)]] if output == "count" else [[host] for host in hosts]
        branches = [self._without_reference(branch) for branch in branches]
        named = _named(branches, self._hosts)
        if named and output in ("count", ("rows", [])):
            keys = [key for (key,) in merged(("rows", []), list(self._each(branches, ("rows", [])).values()))]
            things = dict.fromkeys(self._plain[key] if self._plain.get(key) in named else key for key in keys)
            return [[len(things)]] if output == "count" else [[key] for key in things]
        parts = self._each(branches, divisible(output))
        if asks_for_ends(branches, output):
            return [row for rows in parts.values() for row in rows]
        if len(parts) > 1 and (key := _on_every_host(branches, self._hosts)) is not None:
            self._mind_the_hosts(key, branches, output, parts)
        if output[0] == "distinct" or divisible(output)[0] == "tally":  # root is one owner, wherever the files are
            return merged(output, [[[self._plain.get(v, v), *rest] for v, *rest in rows] for rows in parts.values()])
        return merged(output, list(parts.values()))

    def _by_contact(self, is_up: bool) -> list[str]:
        """Here a host's silence is the answer, and no gap in it."""
        had_gaps, answering = self._readers.has_gaps, {}
        with suppress(Unread):
            answering = self._each([everything(HOST)], ("rows", []))
        self._readers.has_gaps = had_gaps
        return [host for host in self._hosts if (host in answering) == is_up]

    def _each(self, branches: Sequence[Term], output: Term) -> dict[str, Rows]:
        """The result of each host that had a share in the request, and answered."""
        request = repr((branches, output))
        if request not in self._parts:
            shares = self._shares(branches, output, Whole(self._hosts, self.folder, self.me(), self._one))
            asked = {host: (own, each.output) for host, (own, each) in shares.items()}
            replies = self._readers.ask("scan", asked, results.are_rows)
            self._parts[request] = {
                host: shares[host][1].finish(self._qualified(host, *asked[host], rows))
                for host, rows in replies.items()
            }
        return self._parts[request]

    def _one(self, host: str, branches: Sequence[Term], output: Term) -> Rows:
        """One host's result. All are asked at once, since the others' turns will come."""
        parts = self._each(branches, output)
        if self._readers.has_missed(host):
            raise _Absent
        return parts.get(host, [])

    def _shares(self, branches: Sequence[Term], output: Term, whole: Whole) -> dict[str, tuple[list[Term], Part]]:
        shares = {}
        for host in self._hosts:
            share = Share(host, self._readers.greetings.get(host) or Greeting(whole.folder, whole.me, 0), whole)
            with suppress(_Absent):
                if own := share.selections(branches):
                    shares[host] = own, part(output, partial(_in_all_tables, share, own))
        return shares

    def _qualified(self, host: str, branches: Sequence[Term], output: Term, rows: Rows) -> Rows:
        """The rows with the host in each key."""
        tables = [column.table for column in results.columns(branches, output) or ()]
        if output[0] == "rows":
            tables[1:] = [
                tables[0] if is_key(branches[0][1], m) else table
                for m, table in zip(output[1], tables[1:], strict=True)
            ]
        if not any(tables):
            return rows
        return [[self._key(host, *pair) for pair in zip(tables, row, strict=True)] for row in rows]

    def _key(self, host: str, table: str | None, cell: Any) -> Any:
        if table is None or cell is None:
            return cell
        if isinstance(cell, list):
            return [self._key(host, table, each) for each in cell]
        if table == HOST:
            return host
        if is_bound(table, cell):
            self._bound.add(table)
        else:
            self._plain[qualified(host, cell)] = cell
        return qualified(host, cell)

    def _without_reference(self, branch: Term) -> Term:
        """No host can follow an attribute that only the whole has, so what it leads to is found first."""
        match branch:
            case ("select", table, ("referred", owners, column), condition) if HOST in (table, *_tables(owners)):
                return (
                    "select",
                    table,
                    ("keys", [key for (key,) in self._scan(owners, ("values", column))]),
                    condition,
                )
        return branch

    def _common_paths(self, found: dict[str, list[Key]]) -> list[Key]:
        """Paths without a host, if several hosts have found the same ones: as they are, or from each start folder."""
        if len(found) < 2 or not all(isinstance(key, str) for keys in found.values() for key in keys):
            return []
        from_start = {host: [self._from_start(host, str(key)) for key in keys] for host, keys in found.items()}
        for forms in (found, from_start):
            if len(alike := {frozenset(keys) for keys in forms.values()}) == 1:
                return list(alike.pop())
        return []

    def _from_start(self, host: str, path: str) -> Key:
        start = self._readers.greetings[host].folder
        return self.folder + path.removeprefix(start) if f"{path}/".startswith(f"{start}/") else path

    def _mind_the_hosts(self, key: Key, branches: Sequence[Term], output: Term, parts: dict[str, Rows]) -> None:
        """The reasoner takes a key for one thing. This one was named without its host, and is a thing on each."""
        some = [host for host, rows in parts.items() if rows and rows != [[0, 0]]]
        others = [host for host in parts if host not in some]
        match output:
            case ("first", _) if some and others:
                self._readers.note(say("hosts.differs", some=folded(some), others=folded(others)))
            case ("sum", _) if len(some) > 1:
                self._readers.note(say("hosts.summed", hosts=folded(some)))
            case ("values" | "extreme", *_, measure) if measure != HOST and not _holds_keys(branches, measure):
                if any(parts[host] != parts[some[0]] for host in some):  # no one standard to compare with
                    raise Declined(say("hosts.whose", key=key, example=qualified(some[0], key)))

    def _merging_commands(self, branches: Sequence[Term], output: Term, hosts: int) -> tuple[bool, str | None] | None:
        """Whether each line of output needs its host, and what makes one answer of them. None if nothing simple can."""
        tables = _tables(branches)
        match output:
            case _ if HOST in tables and output[0] != "values":
                return None
            case ("rows", _) | ("top", *_) if hosts == 1 or output[0] == "rows":
                return (False, commands.EACH_ONCE) if self._bound.isdisjoint(tables) else (True, None)
            case ("values", measure):
                is_labelled = is_key(tables[0], measure) or results.measured(tables, measure).table in self._bound
                return (True, None) if is_labelled else (False, commands.EACH_ONCE)
            case "count" | ("sum", _) if not _named(branches, self._hosts) or output != "count":
                return False, commands.ADDED
        return (False, None) if hosts == 1 else None


def _no_results(host: str, branches: Sequence[Term], output: Term) -> Rows:
    raise declined()


def _tables(branches: Sequence[Term]) -> list[str]:
    return [branch[1] for branch in branches]


def _in_all_tables(share: Share, branches: Sequence[Term], measure: Term) -> Term:
    first, *others = (share.measure(table, measure) for table in _tables(branches))
    if any(other != first for other in others):
        raise declined()
    return first


def _named(branches: Sequence[Term], hosts: dict[str, None]) -> set[Key]:
    """The users, groups and the like that a request picks by bare name. Each is one thing on all hosts."""
    return {
        key
        for _, table, scope, condition in branches
        for key in (*_picked(scope), *_picked(condition))
        if table != HOST and not is_bound(table, key) and split(key, hosts)[0] is None
    }


def _on_every_host(branches: Sequence[Term], hosts: dict[str, None]) -> Key | None:
    """A key without a host, if the request is about such a thing itself."""
    keys = (key for _, table, scope, _ in branches if table != HOST and scope[0] == "keys" for key in scope[1])
    return next((key for key in keys if split(key, hosts)[0] is None), None)


def _holds_keys(branches: Sequence[Term], measure: Term) -> bool:
    return results.measured(_tables(branches), measure).table is not None


def _picked(term: Term) -> Iterator[Key]:
    match term:
        case ("key" | "keys", keys):
            yield from keys
        case ("and" | "or" | "union", parts):
            for each in parts:
                yield from _picked(each)
