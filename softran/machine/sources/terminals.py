"""terminal: the pseudo-terminals and the lines in use. The dozens of idle consoles are found only by name."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from typing import Any

from softran.machine.question import Question
from softran.machine.sources import processes
from softran.machine.sources.logins import logins, terminal_processes
from softran.machine.sources.processes import terminal_devices
from softran.machine.table import FREE, LISTING, TEXT, TIME, Attribute, Listed, Property
from softran.machine.traits import Traits


def _in_use(question: Question) -> set[str]:
    logged_in = {login.terminal for login in question.once(logins, question) if login.terminal}
    return logged_in | set(question.once(terminal_processes, question))


def _terminals(question: Question) -> dict[str, str]:
    pseudo = {path for path in question.once(terminal_devices).values() if path.startswith("/dev/pts/")}
    return {path: path for path in pseudo | question.once(_in_use, question)}


def _unlisted(question: Question, path: str) -> str | None:
    return path if path in question.once(terminal_devices).values() else None


def _aliases(question: Question, name: str) -> list[str]:
    return [path for path in (name, f"/dev/{name}") if _unlisted(question, path)]


def _of_login(field: str) -> Callable[[str, Question], Any]:
    def read(terminal: str, question: Question) -> Any:
        here = (login for login in question.once(logins, question) if login.terminal == terminal)
        return next((getattr(login, field) for login in here), None)

    return read


def _user(terminal: str, question: Question) -> Any:
    """Who is logged in there, or else the owner of its oldest process, unless that only waits for a login."""
    started = []
    for process in question.once(terminal_processes, question).get(terminal, ()):
        with contextlib.suppress(OSError):
            owner = processes.owner(process, question)
            if owner and not (processes.name(process, question) or "").endswith(("getty", "login")):
                started.append((process.get("create_time") or question.now, process.pid, owner))
    return _of_login("user")(terminal, question) or (min(started)[2] if started else None)


TERMINALS: Listed[str] = Listed(
    "terminal",
    rows=_terminals,
    key=lambda path: path,
    unlisted=_unlisted,
    aliases=_aliases,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda path, _: path.removeprefix("/dev/")),
        Attribute("sti", TEXT, FREE, lambda path, _: path),
        Attribute("bruker", ("ref", "bruker"), LISTING, _user),
        Attribute("vert", TEXT, LISTING, _of_login("host")),
        Attribute("påloggingstid", TIME, LISTING, _of_login("since")),
        Attribute("prosess", ("reverse", "prosess", "terminal"), LISTING),
    ],
    properties=[Property("tilkoblet", LISTING, lambda path, question: path in question.once(_in_use, question))],
    traits=Traits(rank=30, topic=50, roles={"path": "sti"}),
)
