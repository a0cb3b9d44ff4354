"""systemd's units. Their files can be read anywhere; how they fare, only where systemd has been started."""

from __future__ import annotations

import os
from typing import NamedTuple

from softran.lang import message
from softran.machine.sources.readers import kernel, tools
from softran.machine.system import Unsupported

_FOLDERS = (  # the first that has a file counts
    "etc/systemd/system",
    "run/systemd/system",
    "run/systemd/generator",
    "usr/local/lib/systemd/system",
    "usr/lib/systemd/system",
    "lib/systemd/system",
    "run/systemd/generator.late",
)
_PLAINLY = ("--no-legend", "--no-pager", "--full", "--plain")


class Status(NamedTuple):
    active: str  # active, inactive, failed, activating and so on
    description: str


def is_booted() -> bool:
    return os.path.isdir(os.path.join(kernel.ROOT, "run/systemd/system"))


class Units:
    """The units of one kind, such as "service" or "timer"."""

    def __init__(self, kind: str) -> None:
        self._files = _file_states(kind)
        self._loaded = _loaded(kind) if is_booted() else None

    def names(self) -> list[str]:
        """A template such as getty@.service is no unit, and an alias is another's name."""
        filed = [unit for unit, state in self._files.items() if "@." not in unit and state != "alias"]
        return list(dict.fromkeys([*filed, *(self._loaded or ())]))

    def meant_by(self, alias: str) -> str | None:
        paths = (os.path.join(kernel.ROOT, folder, alias) for folder in _FOLDERS if self._files.get(alias) == "alias")
        return next((os.path.basename(os.path.realpath(path)) for path in paths if os.path.islink(path)), None)

    def states(self) -> dict[str, str]:
        """Of those that are loaded. The others are inactive."""
        if self._loaded is None:
            raise Unsupported(message("sources.not_booted"))
        return {unit: status.active for unit, status in self._loaded.items()}

    def is_enabled(self, unit: str) -> bool:
        """An instance such as getty@tty1 has no file of its own, only a link that wants it."""
        if unit in self._files or "@" not in unit:
            return self._files.get(unit, "").startswith("enabled")
        wanted = kernel.matching(f"{_FOLDERS[0]}/*.wants/*@*")
        return unit in map(os.path.basename, wanted)

    def description(self, unit: str) -> str | None:
        if self._loaded and unit in self._loaded:
            return self._loaded[unit].description
        return next(reversed(settings(unit).get("Description", [])), None)


def _file_states(kind: str) -> dict[str, str]:
    """Enabled, disabled, static and so on."""
    lines, complaints = tools.run("systemctl", "list-unit-files", f"--type={kind}", *_PLAINLY, fine=(0, 1))
    if complaints and not lines:  # it also ends with 1 when there are none
        raise tools.failure("systemctl", complaints)
    return {fields[0]: fields[1] for fields in map(str.split, lines) if len(fields) > 1}


def _loaded(kind: str) -> dict[str, Status]:
    lines = tools.lines("systemctl", "list-units", "--all", f"--type={kind}", *_PLAINLY)
    rows = [fields for line in lines if len(fields := line.split(None, 4)) == 5]
    return {
        unit: Status(active, description.rstrip())
        for unit, load, active, _, description in rows
        if (load, active) != ("not-found", "inactive")  # only mentioned by another unit
    }


def settings(unit: str) -> dict[str, list[str]]:
    """What the unit's file and its drop-ins set. An empty value clears those before it."""
    drop_ins = {
        os.path.basename(path): path
        for folder in reversed(_FOLDERS)
        for path in kernel.matching(f"{folder}/{unit}.d/*.conf")
    }
    found: dict[str, list[str]] = {}
    for path in filter(None, [_file(unit), *(drop_ins[name] for name in sorted(drop_ins))]):
        with open(path, encoding="utf-8-sig", errors="replace") as file:
            text = "\n".join(line.strip() for line in file if not line.lstrip().startswith(("#", ";")))
        for line in text.replace(" \\\n", " ").replace("\\\n", " ").split("\n"):
            name, equals, value = map(str.strip, line.partition("="))
            if equals:
                found[name] = [*found.get(name, []), value] if value else []
    return found


def _file(unit: str) -> str | None:
    template = f"{unit.partition('@')[0]}@.{unit.rpartition('.')[2]}"
    paths = (os.path.join(kernel.ROOT, folder, name) for name in (unit, template) for folder in _FOLDERS)
    return next(filter(os.path.exists, paths), None)
