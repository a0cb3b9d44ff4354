"""What is set to run at certain times: cron's tables and folders, and systemd's timers."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from softran.machine.sources import accounts
from softran.machine.sources.readers import kernel, systemd, tools

Missed = Callable[[str, OSError], None]

_SPOOLS = ("var/spool/cron/crontabs", "var/spool/cron/tabs", "var/spool/cron")  # Debian, SUSE, Red Hat and Arch
_PERIODS = ("hourly", "daily", "weekly", "monthly", "yearly")
_HEEDED = re.compile(r"[\w-]+", re.ASCII)  # cron passes over job.dpkg-old and job~
_ENTRY = re.compile(r"(@\w+|[\d*]\S*(?:\s+\S+){4})\s+(.+)")
_TRIGGERS = ("OnCalendar", "OnBootSec", "OnStartupSec", "OnActiveSec", "OnUnitActiveSec", "OnUnitInactiveSec")


class Job(NamedTuple):
    key: str  # a timer's unit, a script's path, or a table's path and the line's number
    name: str
    owner: str
    schedule: str | None
    command: str | None
    service: str | None = None  # the unit that a timer starts


def cron_jobs(missed: Missed) -> Iterator[Job]:
    for path in [os.path.join(kernel.ROOT, "etc/crontab"), *_heeded("etc/cron.d", missed)]:
        yield from _table(path, _lines(path, missed), None)
    for period in _PERIODS:
        for path in _heeded(f"etc/cron.{period}", missed):
            if os.stat(path).st_mode & 0o111:
                yield Job(path, os.path.basename(path), "root", f"@{period}", path)
    yield from _users_jobs(missed)


def _users_jobs(missed: Missed) -> Iterator[Job]:
    """Only root may read the users' tables, but crontab shows anyone their own."""
    spool = next(filter(os.path.isdir, (os.path.join(kernel.ROOT, spool) for spool in _SPOOLS)), None)
    if spool is None:
        return
    if os.access(spool, os.R_OK, effective_ids=True):
        for path in _files(spool, missed):
            if accounts.account(user := os.path.basename(path)):
                yield from _table(path, _lines(path, missed), user)
        return
    missed(spool, PermissionError(spool))
    if tools.is_installed("crontab"):
        me = accounts.user_name(os.geteuid())
        yield from _table(os.path.join(spool, me), tools.lines("crontab", "-l", fine=(0, 1)), me)


def _table(path: str, lines: list[str], user: str | None) -> Iterator[Job]:
    """The system's tables name a user before each command."""
    for number, line in enumerate(lines, 1):
        if entry := _ENTRY.fullmatch(line.strip()):
            owner, *command = [user, entry[2]] if user else entry[2].split(None, 1)
            if command:
                yield Job(f"{path}:{number}", os.path.basename(path), owner, " ".join(entry[1].split()), command[0])


def _files(folder: str, missed: Missed) -> list[str]:
    try:
        return sorted(filter(os.path.isfile, (os.path.join(folder, name) for name in os.listdir(folder))))
    except OSError as error:
        missed(folder, error)
        return []


def _heeded(folder: str, missed: Missed) -> list[str]:
    paths = _files(os.path.join(kernel.ROOT, folder), missed)
    return [path for path in paths if _HEEDED.fullmatch(os.path.basename(path))]


def _lines(path: str, missed: Missed) -> list[str]:
    try:
        with open(path, encoding="utf-8-sig", errors="replace") as file:
            return file.read().split("\n")
    except OSError as error:
        missed(path, error)
        return []


def timers(units: systemd.Units, missed: Missed) -> Iterator[Job]:
    for unit in units.names():
        name = unit.removesuffix(".timer")
        try:
            timer = systemd.settings(unit)
            started = (timer.get("Unit") or [f"{name}.service"])[-1]
            service = systemd.settings(started)
        except OSError as error:
            missed(unit, error)
            continue
        schedule = [f"{how}={when}".removeprefix("OnCalendar=") for how in _TRIGGERS for when in timer.get(how, [])]
        commands = [line.lstrip("-@:+!") for line in service.get("ExecStart", [])]
        owner = (service.get("User") or ["root"])[-1]
        yield Job(unit, name, owner, "; ".join(schedule) or None, "; ".join(commands) or None, started)
