"""bruker: the accounts."""

from __future__ import annotations

import pwd
from typing import NamedTuple

from softran.machine.question import Question
from softran.machine.sources import accounts
from softran.machine.sources.spellings import or_last_part
from softran.machine.table import CONTENT, FREE, LISTING, NUMBER, STAT, TEXT, Attribute, Listed, Property, is_id
from softran.machine.traits import Traits


class User(NamedTuple):
    name: str
    uid: int
    gid: int | None = None
    full_name: str | None = None
    home: str | None = None
    shell: str | None = None


def _user(account: pwd.struct_passwd) -> User:
    full_name = account.pw_gecos.partition(",")[0]  # room and telephone numbers follow
    home = account.pw_dir.rstrip("/") or account.pw_dir
    return User(
        account.pw_name, account.pw_uid, account.pw_gid, full_name or None, home or None, account.pw_shell or None
    )


def _users(question: Question) -> dict[str, User]:
    return {account.pw_name: _user(account) for account in reversed(pwd.getpwall())}


def _unlisted(question: Question, name: str) -> User | None:
    """An account in a directory service that does not list its users, or an owner with no account."""
    if account := accounts.account(name):
        return _user(account)
    return User(name, int(name)) if is_id(name) and accounts.user_name(int(name)) == name else None


def _aliases(question: Question, name: str) -> list[str]:
    if accounts.account(name):
        return [name]
    if is_id(name):
        return [found for found in [accounts.user_name(int(name))] if found != name]
    return [user.name for user in USERS.rows(question).values() if (user.full_name or "").lower() == name.lower() != ""]


def _groups(user: User, question: Question) -> list[str]:
    return [question.once(accounts.group_name, gid) for gid in accounts.group_ids(user.name)]


def _primary_group(user: User, question: Question) -> str | None:
    return None if user.gid is None else question.once(accounts.group_name, user.gid)


def _is_administrator(user: User, question: Question) -> bool:
    """By the usual groups. Only root may read the rules of sudo itself."""
    return user.uid == 0 or not {"sudo", "wheel", "admin"}.isdisjoint(_groups(user, question))


def _shell(user: User, question: Question) -> str | None:
    return user.shell


def _is_logged_in(user: User, question: Question) -> bool:
    from softran.machine.sources.logins import logins

    return any(login.user == user.name for login in question.once(logins, question))


USERS: Listed[User] = Listed(
    "bruker",
    rows=_users,
    key=lambda user: user.name,
    unlisted=_unlisted,
    aliases=_aliases,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda user, _: user.name),
        Attribute("fullt navn", TEXT, FREE, lambda user, _: user.full_name),
        Attribute("uid", NUMBER, FREE, lambda user, _: user.uid),
        Attribute("gid", NUMBER, FREE, lambda user, _: user.gid),
        Attribute("hjemmemappe", ("ref", "mappe"), FREE, lambda user, _: user.home),
        Attribute("skall", TEXT, FREE, _shell, compare=or_last_part(_shell)),
        Attribute("gruppe", ("ref", "gruppe"), STAT, _groups, several=True),
        Attribute("primærgruppe", ("ref", "gruppe"), STAT, _primary_group),
        Attribute("innlogging", ("reverse", "innlogging", "bruker"), LISTING),
        Attribute("planlagt jobb", ("reverse", "planlagt jobb", "eier"), LISTING),
        Attribute("fil", ("reverse", "fil", "eier"), CONTENT),
        Attribute("mappe", ("reverse", "mappe", "eier"), CONTENT),
        Attribute("lenke", ("reverse", "lenke", "eier"), CONTENT),
        Attribute("spesialfil", ("reverse", "spesialfil", "eier"), CONTENT),
        Attribute("prosess", ("reverse", "prosess", "eier"), LISTING),
        Attribute("terminal", ("reverse", "terminal", "bruker"), LISTING),
    ],
    properties=[Property("pålogget", LISTING, _is_logged_in), Property("privilegert", STAT, _is_administrator)],
    traits=Traits(
        rank=10, topic=40, default="speaker", lies_in="gruppe", agent=True, word_names=True, roles={"number": "uid"}
    ),
)
