"""Who is logged in, and where. No one record is complete: utmp may be absent or stale, and so may logind."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterator
from typing import NamedTuple

from softran.machine import system
from softran.machine.question import Question
from softran.machine.sources import processes
from softran.machine.sources.processes import PROCESSES, Process


class Login(NamedTuple):
    user: str
    terminal: str | None  # None for a graphical or remote session without one
    host: str | None
    since: float | None


def logins(question: Question) -> list[Login]:
    """The login records, and one for each shell that has a terminal and no record."""
    recorded = [*_from_utmp(), *_from_logind()]
    known = {login.terminal for login in recorded}
    return recorded + [login for login in _from_processes(question) if login.terminal not in known]


def terminal_processes(question: Question) -> dict[str, list[Process]]:
    found: dict[str, list[Process]] = {}
    for process in PROCESSES.rows(question).values():
        try:
            if terminal := processes.terminal(process, question):
                found.setdefault(terminal, []).append(process)
        except OSError as error:
            question.missed(PROCESSES.name, process.pid, error)
    return found


def device(line: str | None) -> str | None:
    return f"/dev/{line}" if line and line.startswith(("pts/", "tty", "hvc", "console")) else None


def _from_utmp() -> Iterator[Login]:
    import psutil

    for record in psutil.users():
        if not record.pid or psutil.pid_exists(record.pid):  # a crash leaves its record behind
            yield Login(record.name, device(record.terminal), record.host or None, record.started)


def _from_logind() -> Iterator[Login]:
    for session in system.sessions():
        if session.get("CLASS", "").startswith("user") and session.get("STATE") != "closing" and "USER" in session:
            microseconds = session.get("REALTIME", "")
            since = int(microseconds) / 1e6 if microseconds.isdecimal() else None
            yield Login(session["USER"], device(session.get("TTY")), session.get("REMOTE_HOST"), since)


def _from_processes(question: Question) -> Iterator[Login]:
    """A shell that leads a terminal is someone at work. Any other program there may be a service."""
    from softran.machine.sources.readers.scripts import is_interactive_shell

    for terminal, users in question.once(terminal_processes, question).items():
        for process in users:
            with contextlib.suppress(OSError):
                leads = os.getsid(process.pid) == process.pid and is_interactive_shell(process.get("cmdline") or [])
                if leads and (owner := processes.owner(process, question)):
                    yield Login(owner, terminal, None, None)  # with no record, there is no time of login
