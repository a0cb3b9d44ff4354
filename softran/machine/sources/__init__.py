"""The machine's tables, one to a file. A file is imported when its table is first used, and that reads nothing."""

from __future__ import annotations

import marshal
import sys
from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from softran.cache import cached

if TYPE_CHECKING:
    from softran.machine.table import Table, Term
    from softran.machine.tree.entries import TreeTable

__all__ = ["TABLES", "TREE", "schema"]

T = TypeVar("T")

_IN_THE_TREE = {
    "fil": "files.FILES",
    "mappe": "folders.FOLDERS",
    "lenke": "links.LINKS",
    "spesialfil": "specials.SPECIALS",
}
_LISTED = {
    "bruker": "users.USERS",
    "gruppe": "groups.GROUPS",
    "terminal": "terminals.TERMINALS",
    "prosess": "processes.PROCESSES",
    "kommando": "commands.COMMANDS",
    "disk": "disks.DISKS",
    "port": "ports.PORTS",
    "nettverkskort": "network.CARDS",
    "maskin": "host.HOST",
    "pakke": "packages.PACKAGES",
    "tjeneste": "services.SERVICES",
    "planlagt jobb": "jobs.JOBS",
    "loggmelding": "log.MESSAGES",
    "innlogging": "sessions.LOGINS",
    "forbindelse": "connections.CONNECTIONS",
    "miljøvariabel": "variables.VARIABLES",
    "maskinvareenhet": "devices.DEVICES",
    "batteri": "devices.BATTERIES",
    "fillinje": "lines.LINES",
}


class _Tables(Mapping[str, T]):
    """Tables by name, given the file and the variable that hold each."""

    def __init__(self, homes: Mapping[str, str]) -> None:
        self._homes = homes
        self._imported: dict[str, T] = {}

    def __getitem__(self, name: str) -> T:
        if name not in self._imported:
            file, variable = self._homes[name].split(".")
            self._imported[name] = getattr(import_module(f"{__name__}.{file}"), variable)
        return self._imported[name]

    def __contains__(self, name: object) -> bool:
        return name in self._homes

    def __iter__(self) -> Iterator[str]:
        return iter(self._homes)

    def __len__(self) -> int:
        return len(self._homes)


TREE: Mapping[str, TreeTable] = _Tables(_IN_THE_TREE)
TABLES: Mapping[str, Table[Any, Any]] = _Tables(_IN_THE_TREE | _LISTED)


@cache
def schema() -> tuple[Term, ...]:
    """What all the tables declare. It is kept in the cache, so that a question imports only those that it reads."""

    def declared() -> bytes:
        return marshal.dumps([term for table in TABLES.values() for term in table.schema()])

    return tuple(marshal.loads(cached("schema", [Path(__file__).parents[1]], declared, sys.platform)))
