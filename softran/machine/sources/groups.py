"""gruppe: the groups of users."""

from __future__ import annotations

import grp
from typing import NamedTuple

from softran.machine.question import Question
from softran.machine.sources import accounts
from softran.machine.sources.users import USERS
from softran.machine.table import CONTENT, FREE, NUMBER, STAT, TEXT, Attribute, Listed, is_id
from softran.machine.traits import Traits


class Group(NamedTuple):
    name: str
    gid: int
    listed_members: list[str]


def _groups(question: Question) -> dict[str, Group]:
    return {group.gr_name: Group(group.gr_name, group.gr_gid, group.gr_mem) for group in reversed(grp.getgrall())}


def _unlisted(question: Question, name: str) -> Group | None:
    try:
        group = grp.getgrnam(name)
    except (KeyError, ValueError):
        return Group(name, int(name), []) if is_id(name) and accounts.group_name(int(name)) == name else None
    return Group(name, group.gr_gid, group.gr_mem)


def _aliases(question: Question, name: str) -> list[str]:
    if is_id(name):
        return [found for found in [accounts.group_name(int(name))] if found != name]
    return [name] if _unlisted(question, name) else []


def _members(group: Group, question: Question) -> list[str]:
    """The group file leaves out those who have the group as their primary one."""
    primary = [user.name for user in USERS.rows(question).values() if user.gid == group.gid]
    return list(dict.fromkeys(group.listed_members + primary))


GROUPS: Listed[Group] = Listed(
    "gruppe",
    rows=_groups,
    key=lambda group: group.name,
    unlisted=_unlisted,
    aliases=_aliases,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda group, _: group.name),
        Attribute("gid", NUMBER, FREE, lambda group, _: group.gid),
        Attribute("medlem", ("ref", "bruker"), STAT, _members, several=True),
        Attribute("fil", ("reverse", "fil", "gruppe"), CONTENT),
        Attribute("mappe", ("reverse", "mappe", "gruppe"), CONTENT),
        Attribute("lenke", ("reverse", "lenke", "gruppe"), CONTENT),
    ],
    traits=Traits(rank=50, word_names=True, roles={"number": "gid"}),
)
