"""planlagt jobb: what cron or a systemd timer is set to run."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from softran.lang import message
from softran.machine.question import Question
from softran.machine.sources import services
from softran.machine.sources.spellings import in_any_case
from softran.machine.system import Unsupported
from softran.machine.table import FREE, STAT, TEXT, Attribute, Listed, Property, told
from softran.machine.traits import Traits

if TYPE_CHECKING:
    from softran.machine.sources.readers.schedules import Job


def _jobs(question: Question) -> dict[str, Job]:
    from softran.machine.sources.readers import schedules, tools

    missed = partial(question.missed, "sti")
    found = list(schedules.cron_jobs(missed))
    if tools.is_installed("systemctl"):
        found += schedules.timers(services.units(question, "timer"), missed)
    return {job.key: job for job in found}


def _crons_state() -> str:
    raise Unsupported(message("sources.no_cron_record"))


def _state(job: Job, question: Question) -> str:
    """A timer has failed when the service that it starts has."""
    if not job.service:
        return told(question, _crons_state)
    return "feilet" if services.state(job.service, question) == "feilet" else services.state(job.key, question)


def _is_enabled(job: Job, question: Question) -> bool:
    return not job.service or services.units(question, "timer").is_enabled(job.key)


def _is_active(job: Job, question: Question) -> bool:
    """Whether it will be run when its time comes."""
    from softran.machine.sources.processes import by_name

    if job.service:
        return services.state(job.key, question) == "aktiv"
    return not question.once(by_name, question).keys().isdisjoint(("cron", "crond"))


def _description(job: Job, question: Question) -> str | None:
    return services.units(question, "timer").description(job.key) if job.service else None


JOBS: Listed[Job] = Listed(
    "planlagt jobb",
    rows=_jobs,
    key=lambda job: job.key,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda job, _: job.name),
        Attribute("beskrivelse", TEXT, STAT, _description),
        Attribute("eier", ("ref", "bruker"), FREE, lambda job, _: job.owner),
        Attribute("tidsplan", TEXT, FREE, lambda job, _: job.schedule),
        Attribute("kommandolinje", TEXT, FREE, lambda job, _: job.command),
        Attribute("tilstand", TEXT, STAT, _state, compare=in_any_case(_state, services.STATES)),
    ],
    properties=[
        Property("aktiv", STAT, _is_active),
        Property("feilet", STAT, lambda job, question: _state(job, question) == "feilet"),
        Property("påslått", STAT, _is_enabled),
    ],
    traits=Traits(rank=None),
)
