"""kommando: the installed programs, as a shell finds them on PATH."""

from __future__ import annotations

import os
from typing import Any

from softran.lang import message
from softran.machine.query.comparisons import as_text, comparison, fold
from softran.machine.question import Question
from softran.machine.sources import packages
from softran.machine.sources.folders import FOLDERS
from softran.machine.sources.spellings import as_prose
from softran.machine.system import Unsupported
from softran.machine.table import FREE, LISTING, TEXT, Attribute, Listed, Property, Test, Untold, told
from softran.machine.traits import Traits


def _commands(question: Question) -> dict[str, str]:
    found: dict[str, str] = {}
    for folder in dict.fromkeys(os.path.abspath(folder) for folder in os.get_exec_path()):
        try:
            with os.scandir(folder) as entries:
                for entry in entries:
                    if entry.name not in found and os.access(entry, os.X_OK) and entry.is_file():
                        found[entry.name] = entry.path
        except OSError as error:
            question.missed(FOLDERS.name, folder, error)
    return found


def _may_have(name: str) -> bool:
    """Listing the folders is quick. Asking of each entry whether it can be run is not."""
    wanted = fold(name)
    for folder in os.get_exec_path():
        try:
            if wanted in fold("/".join(os.listdir(folder or "."))):
                return True
        except FileNotFoundError:
            continue
        except OSError:
            return True
    return False


def _compare_name(operator: str, given: Any) -> Test | None:
    """«Er programmet coreutils installert?» must not get NEI because no command has the package's name."""
    if operator != "eq":
        return None
    name, holds = as_text(given), comparison(operator, given, numeric=False)

    def test(path: str, question: Question) -> object:
        if name not in COMMANDS.rows(question) and packages.is_installed(question, name):
            question.warn(message("sources.only_a_package", name=name))
            question.failed((COMMANDS.name, ""), Untold())
        return holds(os.path.basename(path))

    return test


def _package(path: str, question: Question) -> str | None:
    """That of the program itself, or else of the file that it is a link to: awk may be mawk's."""
    found = (packages.owners(question, *os.path.split(each)) for each in (path, os.path.realpath(path)))
    return next((owners[0] for owners in found if owners), None)


def _unpackaged() -> str:
    raise Unsupported(message("sources.unpackaged"))


def _version(path: str, question: Question) -> str:
    """Its package's. The program would have to be run to tell its own."""
    package = _package(path, question)
    return packages.PACKAGES.rows(question)[package].version if package else told(question, _unpackaged)


def _description(path: str, question: Question) -> str | None:
    from softran.machine.sources.readers.manuals import descriptions

    return told(question, descriptions).get(os.path.basename(path))


COMMANDS: Listed[str] = Listed(
    "kommando",
    rows=_commands,
    key=os.path.basename,
    may_have=_may_have,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda path, _: os.path.basename(path), compare=_compare_name),
        Attribute("sti", TEXT, FREE, lambda path, _: path),
        Attribute("pakke", ("ref", "pakke"), LISTING, _package),
        Attribute("versjon", TEXT, LISTING, _version),
        Attribute("beskrivelse", TEXT, LISTING, _description),
        Attribute("tekst", TEXT, LISTING, _description, compare=as_prose(_description)),
    ],
    properties=[Property("installert", FREE, lambda path, _: True)],
    traits=Traits(rank=90, topic=80, exists="installert", roles={"path": "sti"}),
)
