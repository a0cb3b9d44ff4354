"""The machine's tables, one to a file. Importing them reads nothing, and psutil is imported on first use."""

from typing import Any

from softran.machine.sources.commands import COMMANDS
from softran.machine.sources.connections import CONNECTIONS
from softran.machine.sources.devices import BATTERIES, DEVICES
from softran.machine.sources.disks import DISKS
from softran.machine.sources.files import FILES
from softran.machine.sources.folders import FOLDERS
from softran.machine.sources.groups import GROUPS
from softran.machine.sources.host import HOST
from softran.machine.sources.jobs import JOBS
from softran.machine.sources.links import LINKS
from softran.machine.sources.log import MESSAGES
from softran.machine.sources.network import CARDS
from softran.machine.sources.packages import PACKAGES
from softran.machine.sources.ports import PORTS
from softran.machine.sources.processes import PROCESSES
from softran.machine.sources.services import SERVICES
from softran.machine.sources.sessions import LOGINS
from softran.machine.sources.terminals import TERMINALS
from softran.machine.sources.users import USERS
from softran.machine.sources.variables import VARIABLES
from softran.machine.table import Table

__all__ = ["TABLES", "TREE"]

TREE = {table.name: table for table in (FILES, FOLDERS, LINKS)}
TABLES: dict[str, Table[Any, Any]] = {
    table.name: table
    for table in (
        FILES,
        FOLDERS,
        LINKS,
        USERS,
        GROUPS,
        TERMINALS,
        PROCESSES,
        COMMANDS,
        DISKS,
        PORTS,
        CARDS,
        HOST,
        PACKAGES,
        SERVICES,
        JOBS,
        MESSAGES,
        LOGINS,
        CONNECTIONS,
        VARIABLES,
        DEVICES,
        BATTERIES,
    )
}
