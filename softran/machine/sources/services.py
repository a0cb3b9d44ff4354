"""tjeneste: systemd's services for the whole system."""

from __future__ import annotations

from typing import TYPE_CHECKING

from softran.machine.question import Question
from softran.machine.sources.spellings import alternatives, in_any_case
from softran.machine.table import FREE, LISTING, STAT, TEXT, Attribute, Listed, Property, Test, told
from softran.machine.traits import Traits

if TYPE_CHECKING:
    from softran.machine.sources.readers.systemd import Units

SUFFIX = ".service"
STATES = {
    "active": "aktiv",
    "reloading": "aktiv",
    "refreshing": "aktiv",
    "activating": "startende",
    "deactivating": "stoppende",
    "inactive": "stoppet",
    "failed": "feilet",
}


def units(question: Question, kind: str = "service") -> Units:
    from softran.machine.sources.readers.systemd import Units

    return told(question, Units, kind)


def state(unit: str, question: Question) -> str:
    found = told(question, units(question, unit.rpartition(".")[2]).states).get(unit, "inactive")
    return STATES.get(found, found)


def _services(question: Question) -> dict[str, str]:
    return {unit.removesuffix(SUFFIX): unit for unit in units(question).names()}


def _aliases(question: Question, name: str) -> list[str]:
    """With its suffix, or by another name that it has: sshd for ssh."""
    known, unit = SERVICES.rows(question), name.removesuffix(SUFFIX) + SUFFIX
    meant = (units(question).meant_by(unit) or unit).removesuffix(SUFFIX) if known else name
    return [meant] if meant in known else []


def _compare_name(operator: str, given: object) -> Test | None:
    if operator not in ("eq", "in"):
        return None
    wanted = alternatives(operator, given)
    return lambda unit, question: any([unit.removesuffix(SUFFIX)] == _aliases(question, name) for name in wanted)


SERVICES: Listed[str] = Listed(
    "tjeneste",
    rows=_services,
    key=lambda unit: unit.removesuffix(SUFFIX),
    aliases=_aliases,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda unit, _: unit.removesuffix(SUFFIX), compare=_compare_name),
        Attribute("beskrivelse", TEXT, STAT, lambda unit, question: units(question).description(unit)),
        Attribute("tilstand", TEXT, STAT, state, compare=in_any_case(state, STATES)),
        Attribute("prosess", ("reverse", "prosess", "tjeneste"), LISTING),
        Attribute("loggmelding", ("reverse", "loggmelding", "tjeneste"), LISTING),
    ],
    properties=[
        Property("aktiv", STAT, lambda unit, question: state(unit, question) == "aktiv"),
        Property("stoppet", STAT, lambda unit, question: state(unit, question) in ("stoppet", "feilet")),
        Property("feilet", STAT, lambda unit, question: state(unit, question) == "feilet"),
        Property("påslått", STAT, lambda unit, question: units(question).is_enabled(unit)),
    ],
    traits=Traits(rank=None, exists="aktiv", word_names=True),
)
