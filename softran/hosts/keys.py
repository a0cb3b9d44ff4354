"""Keys that say which host they belong to: web1:/etc/hosts, web1:4711."""

from __future__ import annotations

import os
from collections.abc import Container

from softran.errors import Declined
from softran.lang import say
from softran.machine.question import Key
from softran.machine.sources import TABLES
from softran.machine.table import is_id

HOST = "maskin"  # the table of hosts, and the attribute that leads to it
EITHER = " | "  # between the logins, where the hosts have different ones


def qualified(host: str, key: Key) -> str:
    return f"{host}:{key}"


def split(key: Key, hosts: Container[str]) -> tuple[str | None, str]:
    """The host, if the key begins with one of these, and the rest. The name of a host may have colons of its own."""
    text = str(key)
    ends = [place for place, letter in enumerate(text[:256]) if letter == ":" and text[:place] in hosts]
    return (text[: ends[-1]], text[ends[-1] + 1 :]) if ends else (None, text)


def typed(table: str, key: str) -> Key:
    """A key as its own machine has it."""
    return int(key) if TABLES[table].numbered and is_id(key) else key


def is_bound(table: str, key: Key) -> bool:
    """Whether a bare key, a path or a pid, means something else on each host. A name such as root travels."""
    return str(key).startswith(("/", "~")) or _is_pid(table, key)


def is_key(table: str, attribute: object) -> bool:
    """Whether the attribute is a row's path or number, which is given with its host though it is compared without."""
    return any(name == attribute for role, name in TABLES[table].traits.roles.items() if role in ("path", "key"))


class OneHome:
    """One host's paths and pids are bare in the conversation. In the store, only this machine's are."""

    def __init__(self, host: str) -> None:
        self._host = host

    def stored(self, table: str, key: Key, is_fact: bool) -> Key:
        return _moved(table, key, is_fact, self._host, os.uname().nodename)

    def loaded(self, table: str, key: Key, is_fact: bool) -> Key:
        return _moved(table, key, is_fact, os.uname().nodename, self._host)


class SeveralHomes:
    """Among several hosts, a bare path stands for that path on each of them. A rule may say so, but not a fact."""

    def __init__(self, hosts: list[str]) -> None:
        self._hosts = hosts

    def stored(self, table: str, key: Key, is_fact: bool) -> Key:
        if _has_a_home(table, key, is_fact):
            raise Declined(say("hosts.whose", key=key, example=qualified(self._hosts[0], key)))
        if str(key).startswith("~") or EITHER in str(key):  # which only this conversation can make sense of
            raise Declined(say("hosts.stands_for", key=key))
        return key

    def loaded(self, table: str, key: Key, is_fact: bool) -> Key:
        return qualified(os.uname().nodename, key) if _has_a_home(table, key, is_fact) else key


def _is_pid(table: str, key: Key) -> bool:
    return isinstance(key, int) and "birth" in TABLES[table].traits.roles


def _has_a_home(table: str, key: Key, is_fact: bool) -> bool:
    """A rule about what lies in /var/log holds on every host."""
    return is_bound(table, key) if is_fact else _is_pid(table, key)


def _moved(table: str, key: Key, is_fact: bool, old: str, new: str) -> Key:
    """From where bare keys are the old host's to where they are the new one's."""
    whole = qualified(old, key) if _has_a_home(table, key, is_fact) else key
    host, rest = split(whole, [new])
    return typed(table, rest) if host else whole
