"""Earlier logins, as `last` tells them from wtmp or wtmpdb."""

from __future__ import annotations

import re
from datetime import datetime

from softran.machine.sources.readers import tools

_RECORD = re.compile(r"(\S+) +(\S+) +(\S*?) *(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[+-]\d\d:?\d\d)")
_NOT_USERS = ("reboot", "shutdown", "runlevel", "soft-reboot")


def earlier_logins() -> list[tuple[str, str, str | None, float]]:
    """The user, the line, the remote host and the time of each."""
    found = []
    for record in filter(None, map(_RECORD.match, tools.lines("last", "--fullnames", "--time-format", "iso"))):
        user, line, host, since = record.groups()
        if user not in _NOT_USERS and line != "begins":  # the last line tells when the records begin
            found.append((user, line, host or None, datetime.fromisoformat(since).timestamp()))
    return found
