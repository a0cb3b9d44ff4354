"""The package managers: dpkg, rpm and pacman. None is asked to fetch or change anything."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from softran.lang import message
from softran.machine.sources.readers import tools
from softran.machine.system import Unsupported


class Package(NamedTuple):
    key: str  # the name, unless several packages bear it
    name: str
    version: str
    size: int | None
    description: str | None


class Contents(NamedTuple):
    """All that the packages have put on the disk, as the manager has the paths written."""

    by_package: dict[str, list[str]]
    by_name: dict[str, list[tuple[str, str]]]  # the folder and the package of each entry with that name


class Manager:
    """What one manager has installed. A package's `label` is how the manager tells it from its namesakes."""

    def is_in_use(self) -> bool:
        raise NotImplementedError

    def outdated(self) -> set[str]:
        """The names of the packages that the lists on disk have a newer version of."""
        raise NotImplementedError

    def _installed(self) -> Iterator[Package]:
        """With labels for keys."""
        raise NotImplementedError

    def _paths(self) -> Iterator[tuple[str, str]]:
        """A label and a path, for all that each package has put on the disk."""
        raise NotImplementedError

    @cached_property
    def _by_label(self) -> dict[str, Package]:
        found = list(self._installed())
        names = Counter(package.name for package in found)
        return {each.key: each._replace(key=each.name) if names[each.name] == 1 else each for each in found}

    @cached_property
    def packages(self) -> dict[str, Package]:
        return {package.key: package for package in self._by_label.values()}

    def contents(self) -> Contents:
        found = Contents({}, {})
        for label, path in self._paths():
            if package := self._by_label.get(label):
                folder, _, name = path.rpartition("/")
                found.by_package.setdefault(package.key, []).append(path)
                found.by_name.setdefault(name, []).append((folder or "/", package.key))
        return found


class Dpkg(Manager):
    _FIELDS = "${binary:Package}\t${Package}\t${db:Status-Status}\t${Version}\t${Installed-Size}\t${binary:Summary}\n"
    _DIVERSION = re.compile(r"(?:diversion by (\S+)|local diversion) (from|to)")

    def is_in_use(self) -> bool:
        return tools.is_installed("dpkg-query") and bool(self.packages)

    def _installed(self) -> Iterator[Package]:
        for label, name, status, version, size, summary in _fields(6, "dpkg-query", "-W", "-f", self._FIELDS):
            if status not in ("not-installed", "config-files"):  # removed, though its settings may be left
                yield Package(label, name, version, int(size) * 1024 if size.isdecimal() else None, summary or None)

    def _paths(self) -> Iterator[tuple[str, str]]:
        """A diverted path is its diverter's, and the other packages have their file at the new path."""
        diverted, diverter, moved_to = "", None, ""
        for line in tools.lines("dpkg-query", "--search", "*", fine=(0, 1)):
            labels, _, path = line.partition(": ")
            if "diversion " in labels and (diversion := self._DIVERSION.fullmatch(labels)):
                diverter = diversion[1]
                diverted, moved_to = (path, "") if diversion[2] == "from" else (diverted, path)
            elif path != "/.":
                for label in labels.split(", "):
                    yield label, moved_to if path == diverted and label.partition(":")[0] != diverter else path

    def outdated(self) -> set[str]:
        unwritten = ("-o", "Dir::Cache::pkgcache=", "-o", "Dir::Cache::srcpkgcache=")
        if not tools.lines("apt-get", *unwritten, "indextargets", "--format", "$(FILENAME)", "Created-By: Packages"):
            raise Unsupported(message("sources.no_package_lists"))
        return {line.partition("/")[0] for line in tools.lines("apt", *unwritten, "list", "--upgradable")}


class Rpm(Manager):
    _LABEL = "%{=NAME}-%{=VERSION}-%{=RELEASE}.%{=ARCH}"
    _FIELDS = _LABEL + "\t%{NAME}\t%{EVR}\t%{LONGSIZE}\t%{SUMMARY}\n"

    def is_in_use(self) -> bool:
        """rpm makes a database when it is asked about one that does not exist."""
        folders = tools.lines("rpm", "--eval", "%_dbpath") if tools.is_installed("rpm") else []
        files = (os.path.join(each, name) for each in folders for name in ("rpmdb.sqlite", "Packages", "Packages.db"))
        return any(map(os.path.exists, files)) and bool(self.packages)

    def _installed(self) -> Iterator[Package]:
        for label, name, version, size, summary in _fields(5, "rpm", "-qa", "--queryformat", self._FIELDS):
            if name != "gpg-pubkey":  # a signing key, which rpm keeps among the packages
                yield Package(label, name, version, int(size) if size.isdecimal() else None, summary or None)

    def _paths(self) -> Iterator[tuple[str, str]]:
        listed = _fields(2, "rpm", "-qa", "--queryformat", f"[{self._LABEL}\t%{{FILENAMES}}\n]")
        return ((label, path) for label, path in listed)

    def outdated(self) -> set[str]:
        """The lists are dnf's or zypper's, and those write to the disk even when they are only asked."""
        raise Unsupported(message("sources.rpm_has_no_lists"))


class Pacman(Manager):
    def is_in_use(self) -> bool:
        return tools.is_installed("pacman") and bool(tools.lines("pacman", "-Qq", fine=(0, 1)) and self.packages)

    def _installed(self) -> Iterator[Package]:
        records: list[dict[str, str]] = []
        for line in tools.lines("pacman", "-Qi", "--color", "never"):
            field, _, value = line.partition(" : ")
            if field.rstrip() == "Name":
                records.append({})
            if records:
                records[-1][field.rstrip()] = value.strip()
        for record in records:
            amount, _, unit = record.get("Installed Size", "").partition(" ")
            size = round(float(amount) * 1024 ** "BKMGT".index(unit[0])) if unit else None  # B, KiB, MiB and so on
            description = None if record.get("Description") == "None" else record.get("Description")
            yield Package(record["Name"], record["Name"], record.get("Version", ""), size, description)

    def _paths(self) -> Iterator[tuple[str, str]]:
        for line in tools.lines("pacman", "-Ql", "--color", "never"):
            label, _, path = line.partition(" ")
            yield label, path.rstrip("/")

    def outdated(self) -> set[str]:
        names, complaints = tools.run("pacman", "-Quq", fine=(0, 1))
        if "does not exist" in complaints or "error:" in complaints:
            raise Unsupported(message("sources.no_package_lists"))
        return set(names)


def manager() -> Manager:
    """The one that keeps this system. Another may be installed beside it, with nothing in its database."""
    for candidate in (Dpkg(), Rpm(), Pacman()):
        if candidate.is_in_use():
            return candidate
    raise Unsupported(message("sources.no_package_manager"))


def _fields(count: int, tool: str, *arguments: str) -> Iterator[list[str]]:
    return (fields for line in tools.lines(tool, *arguments) if len(fields := line.split("\t", count - 1)) == count)
