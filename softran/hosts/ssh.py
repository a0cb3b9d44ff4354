"""Open connections to the hosts: the user's own `ssh`, run by ClusterShell. Nothing else imports its engine.

ClusterShell's loop has a thread to itself. So a conversation may move between threads, a host that goes away between
two questions is noticed, and Ctrl-C never lands in the middle of the loop.
"""

from __future__ import annotations

import queue
import threading
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from ClusterShell.Event import EventHandler
from ClusterShell.Task import task_self, task_terminate
from ClusterShell.Worker.Exec import ExecClient, ExecWorker

from softran.hosts.failures import Failure, of_exit
from softran.hosts.names import MOST_HOSTS, ssh_words
from softran.hosts.wire import PULSE, REPLY

MOST_BYTES = 100_000_000  # from one host, for one request
_MOST_COMPLAINT = 4000  # bytes of standard error that are kept, from the end
_LAG = 4  # a host may go on for so many times its patience after the last of the others has replied

# With BatchMode, ssh fails where it would have asked, so no host key is ever accepted for the user.
# The rest undoes what a configuration may say for the sake of interactive logins.
_OPTIONS = ["-T", "-a", "-x", "-oBatchMode=yes", "-oClearAllForwardings=yes", "-oRemoteCommand=none"]

_Post = Callable[[tuple[str, bytes | int | Failure]], None]


class Connections:
    """Runs one command on each host, and keeps it running. A connection that fails is closed."""

    def __init__(self, command: str, config: Path | None, patience: float) -> None:
        self._command = command
        self._config = config
        self._patience = patience
        self._links: dict[str, _Link] = {}
        self._loop: _Loop | None = None

    def is_open(self, host: str) -> bool:
        return host in self._links and self._links[host].is_open

    def exchange(
        self, requests: Mapping[str, bytes], progress: Callable[[str, int], None] | None = None
    ) -> dict[str, bytes | Failure]:
        """Send each host its request, connecting first where needed, and wait for the replies."""
        self._loop = self._loop or _Loop()
        events: queue.SimpleQueue[tuple[str, bytes | int | Failure]] = queue.SimpleQueue()
        replies: dict[str, bytes | Failure] = {}
        try:
            self._loop.call(partial(self._send, requests, events.put))
            while len(replies) < len(requests):
                host, event = events.get()
                if not isinstance(event, int):
                    replies[host] = event
                elif progress:
                    progress(host, event)
        except BaseException:  # such as Ctrl-C. A reader stops when its connection does.
            self.drop(requests.keys() - replies.keys())
            raise
        return {host: replies[host] for host in requests}

    def drop(self, hosts: Iterable[str]) -> None:
        if self._loop:
            self._loop.call(partial(self._drop, list(hosts)))

    def close(self) -> None:
        if self._loop:
            self.drop(self._links)
            self._loop.stop()
            self._loop = None

    # The rest runs in the loop's thread.

    def _send(self, requests: Mapping[str, bytes], post: _Post) -> None:
        for host in requests:
            if not self.is_open(host):
                self._links[host] = _Link(host, [*ssh_words(host, self._config, _OPTIONS), self._command])
        turn = _Turn([self._links[host] for host in requests], post, self._patience)
        for host, request in requests.items():
            self._links[host].ask(request, turn)

    def _drop(self, hosts: list[str]) -> None:
        for host in hosts:
            if host in self._links:
                self._links[host].fail(Failure("lost"))


class _Loop(EventHandler):  # type: ignore[misc]
    """ClusterShell's task, and a port that hands it work."""

    def __init__(self) -> None:
        super().__init__()
        self._ready = threading.Event()
        self._thread = threading.Thread(target=self._run, name="softran-hosts", daemon=True)
        self._thread.start()
        self._ready.wait()

    def call(self, work: Callable[[], None]) -> None:
        self._port.msg_send(work)

    def stop(self) -> None:
        self.call(self._port.abort)
        self._thread.join()

    def ev_msg(self, port: Any, msg: Callable[[], None]) -> None:
        msg()

    def _run(self) -> None:
        task = task_self()
        task.set_info("fanout", MOST_HOSTS)
        self._port = task.port(self)
        self._ready.set()
        task.resume()
        task_terminate()


class _Alarm(EventHandler):  # type: ignore[misc]
    """Rings once, unless it is set again or stopped before then."""

    def __init__(self, ring: Callable[[], None]) -> None:
        super().__init__()
        self._ring = ring
        self._timer: Any = None

    def set(self, seconds: float) -> None:
        self.stop()
        self._timer = task_self().timer(seconds, self, autoclose=True)

    def stop(self) -> None:
        if self._timer:
            self._timer.invalidate()
            self._timer = None

    def ev_timer(self, timer: Any) -> None:
        self._timer = None
        self._ring()


class _Turn:
    """One exchange. A host that works on and on must not keep the others' answers from the user."""

    def __init__(self, links: list[_Link], post: _Post, patience: float) -> None:
        self.post = post
        self.patience = patience
        self._awaited = set(links)
        self._lag = _Alarm(self._give_up)

    def finish(self, link: _Link, outcome: bytes | Failure) -> None:
        self._awaited.remove(link)
        if not self._awaited:
            self._lag.stop()
        elif isinstance(outcome, bytes):
            self._lag.set(_LAG * self.patience)
        self.post((link.host, outcome))

    def _give_up(self) -> None:
        for link in list(self._awaited):
            link.fail(Failure("slow"))


class _Client(ExecClient):  # type: ignore[misc]
    """ClusterShell's own client runs a shell's text, and gathers a line however long it grows."""

    def _build_cmd(self) -> tuple[list[str], None]:
        return self.command, None

    def _handle_read(self, sname: str) -> None:
        self.worker.eh.received(sname, self._read(sname))


class _Worker(ExecWorker):  # type: ignore[misc]
    SHELL_CLASS = _Client


class _Link(EventHandler):  # type: ignore[misc]
    """The connection to one host."""

    def __init__(self, host: str, words: list[str]) -> None:
        super().__init__()
        self.host = host
        self.is_open = True
        self._worker = _Worker("host", self, command=words, stderr=True)
        self._worker._update_task_rc = False  # or the task would remember every connection there ever was
        self._silence = _Alarm(partial(self.fail, Failure("silent")))
        self._turn: _Turn | None = None
        self._line = bytearray()
        self._size = 0
        self._complaint = b""
        self._has_replied = False

    def ask(self, request: bytes, turn: _Turn) -> None:
        self._turn, self._size = turn, 0
        self._heard()
        try:
            self._worker.write(request)
            if not self._worker.task:
                task_self().schedule(self._worker)
        except OSError as error:  # no more processes or descriptors
            self.fail(Failure("unreachable", str(error)))

    def fail(self, failure: Failure) -> None:
        if self.is_open:
            self.is_open = False
            self._worker.abort()
            self._finish(failure)

    def received(self, stream: str, data: bytes) -> None:
        if stream == "stderr":
            self._complaint = (self._complaint + data)[-_MOST_COMPLAINT:]
            return
        self._size += len(data)
        *ends, rest = data.split(b"\n")
        for end in ends:
            line, self._line = bytes(self._line + end), bytearray()
            self._take(line)
        self._line += rest
        if self._size > MOST_BYTES:
            self.fail(Failure("too_large"))
        elif self._line.startswith(REPLY):
            self._heard()

    def ev_written(self, worker: Any, node: str, sname: str, size: int) -> None:
        self._heard()

    def ev_hup(self, worker: Any, node: str, rc: int) -> None:
        if self.is_open:
            self.is_open = False
            self._finish(Failure("lost") if self._has_replied else of_exit(rc, self._complaint))

    def _take(self, line: bytes) -> None:
        if line.startswith(REPLY):
            if not self._turn:
                self.fail(Failure("garbled"))
            self._has_replied = True
            self._finish(line.removeprefix(REPLY))
        elif line.startswith(PULSE) and self._turn:
            self._heard()
            if (count := line.removeprefix(PULSE)).isdigit() and len(count) < 16:
                self._turn.post((self.host, int(count)))

    def _heard(self) -> None:
        if self._turn:
            self._silence.set(self._turn.patience)

    def _finish(self, outcome: bytes | Failure) -> None:
        self._silence.stop()
        turn, self._turn = self._turn, None
        if turn:
            turn.finish(self, outcome)
