"""kommando: the installed programs, as a shell finds them on PATH."""

from __future__ import annotations

import os

from softran.machine.question import Question
from softran.machine.sources.folders import FOLDERS
from softran.machine.table import FREE, TEXT, Attribute, Listed, Property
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


COMMANDS: Listed[str] = Listed(
    "kommando",
    rows=_commands,
    key=os.path.basename,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda path, _: os.path.basename(path)),
        Attribute("sti", TEXT, FREE, lambda path, _: path),
    ],
    properties=[Property("installert", FREE, lambda path, _: True)],
    traits=Traits(rank=90, topic=80, exists="installert", roles={"path": "sti"}),
)
