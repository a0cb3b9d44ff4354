"""pakke: what the system's package manager has installed."""

from __future__ import annotations

import os
import stat
from typing import TYPE_CHECKING

from softran.machine.question import Question
from softran.machine.system import Unsupported
from softran.machine.table import BYTES, CONTENT, FREE, LISTING, TEXT, Attribute, Listed, Property, told
from softran.machine.traits import Traits

if TYPE_CHECKING:
    from softran.machine.sources.readers.managers import Manager, Package


def _manager(question: Question) -> Manager:
    from softran.machine.sources.readers.managers import manager

    return told(question, manager)


def _names() -> set[str]:
    from softran.machine.sources.readers.managers import manager

    try:
        return {package.name for package in manager().packages.values()}
    except Unsupported:
        return set()


def is_installed(question: Question, name: str) -> bool:
    """False, without a word, where there is no manager to ask."""
    return name in question.once(_names)


def owners(question: Question, folder: str, name: str) -> list[str]:
    """The packages that have put an entry of the file tree there."""
    candidates = told(question, _manager(question).contents).by_name.get(name, ())
    real = question.real_path(folder) if candidates else folder
    return list(dict.fromkeys(key for own, key in candidates if question.real_path(own) == real))


def _files(package: Package, question: Question) -> list[str]:
    """Those that are regular files now, where they really lie: /bin/ls may be in /usr/bin."""
    found = []
    for path in told(question, _manager(question).contents).by_package.get(package.key, ()):
        try:
            if stat.S_ISREG(os.lstat(path).st_mode):
                folder, name = os.path.split(path)
                found.append(os.path.join(question.real_path(folder), name))
        except OSError as error:
            question.missed("fil", path, error)
    return found


def _is_outdated(package: Package, question: Question) -> bool:
    return package.name in told(question, _manager(question).outdated)


PACKAGES: Listed[Package] = Listed(
    "pakke",
    rows=lambda question: _manager(question).packages,
    key=lambda package: package.key,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda package, _: package.name),
        Attribute("versjon", TEXT, FREE, lambda package, _: package.version),
        Attribute("størrelse", BYTES, FREE, lambda package, _: package.size),
        Attribute("beskrivelse", TEXT, FREE, lambda package, _: package.description),
        Attribute("fil", ("ref", "fil"), LISTING, _files, several=True),
        Attribute("kommando", ("reverse", "kommando", "pakke"), LISTING),
    ],
    properties=[Property("installert", FREE, lambda package, _: True), Property("utdatert", CONTENT, _is_outdated)],
    traits=Traits(rank=None, exists="installert", word_names=True),
)
