"""innlogging: the logins, both those that last and those that the system has a record of."""

from __future__ import annotations

import time

from softran.machine.question import Question
from softran.machine.sources.logins import Login, device, logins
from softran.machine.table import FREE, LISTING, SECONDS, TEXT, TIME, Attribute, Listed, Property, Untold, told
from softran.machine.traits import Traits

SAME_LOGIN = 5  # seconds between two records of it


def _key(login: Login) -> str:
    since = login.since and time.strftime("%Y-%m-%d %H:%M:%S", time.localtime(login.since))
    return " ".join(filter(None, [since or None, login.user, (login.terminal or "").removeprefix("/dev/")]))


def _is_same(one: Login, other: Login) -> bool:
    return one[:2] == other[:2] and abs((one.since or 0) - (other.since or 0)) <= SAME_LOGIN


def _logins(question: Question) -> dict[str, Login]:
    from softran.machine.sources.readers.history import earlier_logins

    lasting: list[Login] = []
    for login in question.once(logins, question):  # utmp and logind may each have it
        lasting += [] if any(_is_same(login, other) for other in lasting) else [login]
    try:
        recorded = [
            Login(user, device(line), host, since) for user, line, host, since in told(question, earlier_logins)
        ]
    except Untold as error:
        if not lasting:
            raise
        question.missed("sti", "/var/log/wtmp", error)
        recorded = []
    ended = [login for login in recorded if not any(_is_same(login, other) for other in lasting)]
    return {_key(login): login for login in ended + lasting}


LOGINS: Listed[Login] = Listed(
    "innlogging",
    rows=_logins,
    key=_key,
    attributes=[
        Attribute("bruker", ("ref", "bruker"), FREE, lambda login, _: login.user),
        Attribute("terminal", ("ref", "terminal"), FREE, lambda login, _: login.terminal),
        Attribute("vert", TEXT, FREE, lambda login, _: login.host),
        Attribute("tid", TIME, FREE, lambda login, _: login.since),
        Attribute("alder", SECONDS, FREE, lambda login, question: login.since and max(question.now - login.since, 0)),
    ],
    properties=[Property("aktiv", LISTING, lambda login, question: login in question.once(logins, question))],
    traits=Traits(rank=None),
)
