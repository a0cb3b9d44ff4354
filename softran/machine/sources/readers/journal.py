"""The messages in systemd's journal."""

from __future__ import annotations

import json
import os
from typing import Any, NamedTuple

from softran.lang import message
from softran.machine.sources.accounts import group_name
from softran.machine.sources.readers import tools
from softran.machine.system import Unsupported

FOLDER = "/var/log/journal"
MOST = 50_000  # a journal may hold gigabytes
_FIELDS = "MESSAGE,PRIORITY,UNIT,_SYSTEMD_UNIT,SYSLOG_IDENTIFIER,_COMM"


class Entry(NamedTuple):
    microseconds: int
    text: str | None
    priority: int | None  # from 0, the gravest, to 7
    unit: str | None
    program: str | None


class Journal(NamedTuple):
    entries: list[Entry]  # oldest first
    is_cut: bool  # there are older ones
    is_partial: bool  # some journal files may not be read


def read() -> Journal:
    asked = ("--output=json", "--all", f"--output-fields={_FIELDS}", f"--lines={MOST + 1}", "--no-pager")
    lines = tools.lines("journalctl", *asked)
    if not lines:
        raise Unsupported(message("sources.no_journal"))
    try:
        entries = [_entry(json.loads(line)) for line in lines[-MOST:]]
    except (ValueError, KeyError, TypeError) as error:
        raise tools.failure("journalctl", str(error)) from None
    return Journal(entries, len(lines) > MOST, not _may_read_all())


def _may_read_all() -> bool:
    groups = set(map(group_name, [os.getegid(), *os.getgroups()]))
    return os.geteuid() == 0 or not groups.isdisjoint(("adm", "systemd-journal", "wheel"))


def _entry(record: dict[str, Any]) -> Entry:
    """What systemd says about a unit counts as the unit's, as with `journalctl --unit`."""
    priority = _text(record.get("PRIORITY")) or ""
    return Entry(
        int(record["__REALTIME_TIMESTAMP"]),
        _text(record.get("MESSAGE")),
        int(priority) if priority in tuple("01234567") else None,
        _text(record.get("UNIT") or record.get("_SYSTEMD_UNIT")),
        _text(record.get("SYSLOG_IDENTIFIER") or record.get("_COMM")),
    )


def _text(field: Any) -> str | None:
    """A field that is not plain text comes as a list of bytes, and one that is repeated as a list of values."""
    if isinstance(field, list):
        return bytes(field).decode(errors="replace") if not field or isinstance(field[0], int) else _text(field[0])
    return field or None
