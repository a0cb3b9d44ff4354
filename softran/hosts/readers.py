"""The readers of a conversation's hosts: greeting them, asking them, and keeping count of those that fail."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from softran.errors import SoftranError, Unread
from softran.hosts import wire
from softran.hosts.failures import NOT_FOUND, Failure, printable, worded
from softran.hosts.names import folded
from softran.hosts.results import Check, are_names, are_rows
from softran.hosts.ssh import Connections
from softran.lang import current, say
from softran.machine.table import Malformed

#: Where `softran setup --host` puts its copy, in the words of a shell.
COPY = "${XDG_DATA_HOME:-$HOME/.local/share}/softran/reader"

# One quoted word for sh, so that it means the same to any login shell.
_START = (
    f'sh -c \'test -x "{COPY}/run" && exec "{COPY}/run"; '
    f"command -v softran >/dev/null || exit {NOT_FOUND}; exec softran --reader'"
)
_NEWS_SECONDS = 3
_MOST_WARNINGS = 20
_LONGEST_WARNING = 1000


class Greeting(NamedTuple):
    folder: str
    me: str
    utc_offset: int


class Readers:
    """A host that fails is left out for the rest of the question, and tried again by the next `reach`."""

    def __init__(
        self,
        hosts: list[str],
        folder: str,
        config: Path | None,
        patience: float,
        progress: Callable[[int], None] | None,
    ) -> None:
        self.hosts = hosts
        self.folder = folder  # as it was given
        self.config = config
        self.greetings: dict[str, Greeting] = {}
        self.comebacks = 0  # how often a host has been reached after a question had to do without it
        self._connections = Connections(_START, config, patience)
        self._progress = progress
        self._failures: dict[str, Failure] = {}
        self._question = 0
        self._news_until = 0.0
        self.begin()

    def begin(self) -> None:
        self._question += 1
        self._results: dict[tuple[str, bytes], Any] = {}
        self._missed: dict[str, Failure] = {}
        self._remarks: dict[str, list[str]] = {}  # each host's own warnings
        self._notes: dict[str, None] = {}
        self._seen: dict[str, int] = {}
        self.has_gaps = False
        self.blind: dict[str, bool] = {}  # for each host that has scanned

    def reach(self) -> None:
        """A failure that is new, and has cost no question yet, stands: the first one would wait for it twice."""
        failed = set(self._failures) if time.monotonic() > self._news_until else set()
        for host in failed:
            del self._failures[host]
        closed = [
            host
            for host in self.hosts
            if host in failed or not (host in self._failures or self._connections.is_open(host))
        ]
        hello = wire.request_line("hello", wire.version(), self.folder)
        try:
            for host, reply in self._exchange(dict.fromkeys(closed, hello)).items():
                if isinstance(greeting := self._greeting(reply), Failure):
                    self._fail(host, greeting)
                else:
                    self.greetings[host] = greeting
                    self.comebacks += host in failed
        except BaseException:  # an open connection must be one whose greeting has been checked
            for host in closed:
                self._fail(host, Failure("lost"))
            raise
        if closed:
            self._news_until = time.monotonic() + _NEWS_SECONDS

    def ask(self, name: str, arguments: Mapping[str, tuple[Any, ...]], check: Check) -> dict[str, Any]:
        """Call a method of each of these hosts' machines. Raises Unread if there are some, and none answers."""
        self._news_until = 0.0
        question = self._question, current().code
        requests = {host: wire.request_line(*question, name, *each) for host, each in arguments.items()}
        new = {host: line for host, line in requests.items() if (host, line) not in self._results}
        for host in new:
            if not self._connections.is_open(host):
                self._failures.setdefault(host, Failure("lost"))
        for host, reply in self._exchange({host: new[host] for host in new if host not in self._failures}).items():
            self._take(host, new[host], reply, check, arguments[host])
        results = {host: self._results[host, line] for host, line in requests.items() if (host, line) in self._results}
        for host in requests:
            if host not in results:
                self._missed.setdefault(host, self._failures.get(host) or Failure("lost"))
                self.has_gaps |= name == "scan"
        if requests and not results:
            raise Unread(" ".join(worded(self._missed)))
        return results

    def has_missed(self, host: str) -> bool:
        """Whether some request of this question has had to do without the host."""
        return host in self._missed

    def note(self, warning: str) -> None:
        self._notes[warning] = None

    def note_time_zones(self, hosts: Iterable[str]) -> None:
        """Days are counted, and times shown, by this side's clock."""
        ours = time.localtime().tm_gmtoff
        if others := [host for host in hosts if host in self.greetings and self.greetings[host].utc_offset != ours]:
            self.note(say("hosts.time_zone", hosts=folded(others)))

    def warnings(self) -> list[str]:
        alike: dict[str, list[str]] = {}
        for host in self.hosts:
            for remark in self._remarks.get(host, ()):
                alike.setdefault(remark, []).append(host)
        if len(self.hosts) > 1:
            remarks = [say("hosts.remark", hosts=folded(hosts), remark=remark) for remark, hosts in alike.items()]
        else:
            remarks = list(alike)
        return [*worded(self._missed), *self._notes, *remarks]

    def close(self) -> None:
        self._connections.close()

    def _exchange(self, requests: Mapping[str, bytes]) -> dict[str, Any]:
        replies = {}
        for host, reply in self._connections.exchange(requests, self._advance).items() if requests else ():
            try:
                if isinstance(reply, Failure):
                    self._fail(host, reply)
                else:
                    replies[host] = wire.read_reply(reply)
            except ValueError:
                self._fail(host, Failure("garbled"))
        return replies

    def _greeting(self, reply: Any) -> Greeting | Failure:
        match reply:
            case {"version": version} if version != wire.version():
                return Failure("version")
            case {"version": _, "folder": None}:
                return Failure("no_folder", self.folder)
            case {"version": _, "folder": str(folder), "me": str(me), "utc_offset": int(offset)} if folder[:1] == "/":
                return Greeting(folder, me, offset)
        return Failure("garbled")

    def _take(self, host: str, request: bytes, reply: Any, check: Check, arguments: tuple[Any, ...]) -> None:
        match reply:
            case {"result": result, "warnings": said, "has_gaps": bool(gaps)} if are_names(said) and check(
                result, *arguments
            ):
                self._results[host, request] = result
                self._remarks[host] = [printable(each[:_LONGEST_WARNING]) for each in said[:_MOST_WARNINGS]]
                self.has_gaps |= gaps
                if check is are_rows:
                    self.blind[host] = reply.get("is_blind") is True
            case {"malformed": str(text)}:
                raise Malformed(printable(text[:_LONGEST_WARNING]))
            case {"refusal": str(text)} if len(self.hosts) == 1:
                raise SoftranError(printable(text[:_LONGEST_WARNING]))
            case {"refusal": str(text)}:
                self._missed[host] = Failure("refused", printable(text[:_LONGEST_WARNING]))
            case {"fault": str(text)}:
                self._missed[host] = Failure("broken", printable(text[:_LONGEST_WARNING]))
            case _:
                self._fail(host, Failure("garbled"))

    def _fail(self, host: str, failure: Failure) -> None:
        self._failures[host] = failure
        self._connections.drop([host])

    def _advance(self, host: str, seen: int) -> None:
        self._seen[host] = seen
        if self._progress and seen:
            self._progress(sum(self._seen.values()))
