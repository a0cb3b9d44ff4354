"""loggmelding: the messages in systemd's journal. One goes by its time, its sender and its text, as a log shows it."""

from __future__ import annotations

import time
from typing import TYPE_CHECKING

from softran.lang import message
from softran.machine.question import Question
from softran.machine.sources.services import SUFFIX
from softran.machine.sources.spellings import as_prose, in_any_case
from softran.machine.table import FREE, SECONDS, TEXT, TIME, Attribute, Listed, Property, told
from softran.machine.traits import Traits

if TYPE_CHECKING:
    from softran.machine.sources.readers.journal import Entry

LEVELS = ("nødstilfelle", "alarm", "kritisk", "feil", "advarsel", "merknad", "info", "feilsøking")
SYSLOG_LEVELS = ("emerg", "alert", "crit", "err", "warning", "notice", "info", "debug")
SYNONYMS = {"error": "feil", **{name: LEVELS[at] for at, each in enumerate(SYSLOG_LEVELS) for name in (each, str(at))}}


def _key(entry: Entry) -> str:
    seconds, fraction = divmod(entry.microseconds, 10**6)
    moment = time.strftime("%Y-%m-%d %H:%M:%S", time.localtime(seconds))
    return f"{moment}.{fraction:06} {entry.program or '-'}: {entry.text or ''}"


def _messages(question: Question) -> dict[str, Entry]:
    from softran.machine.sources.readers import journal

    entries, is_cut, is_partial = told(question, journal.read)
    if is_cut:
        question.warn(message("sources.long_journal", count=len(entries)))
    if is_partial:
        question.warn(message("sources.others_journal"))
    if is_cut or is_partial:
        question.missed("sti", journal.FOLDER, PermissionError())
    return {_key(entry): entry for entry in entries}


def _text(entry: Entry, question: Question) -> str | None:
    return entry.text


def _level(entry: Entry, question: Question) -> str | None:
    return None if entry.priority is None else LEVELS[entry.priority]


def _service(entry: Entry, question: Question) -> str | None:
    return entry.unit.removesuffix(SUFFIX) if entry.unit and entry.unit.endswith(SUFFIX) else None


MESSAGES: Listed[Entry] = Listed(
    "loggmelding",
    rows=_messages,
    key=_key,
    attributes=[
        Attribute("tid", TIME, FREE, lambda entry, _: entry.microseconds / 1e6),
        Attribute("alder", SECONDS, FREE, lambda entry, question: max(question.now - entry.microseconds / 1e6, 0)),
        Attribute("tekst", TEXT, FREE, _text, compare=as_prose(_text)),
        Attribute("nivå", TEXT, FREE, _level, compare=in_any_case(_level, SYNONYMS)),
        Attribute("tjeneste", ("ref", "tjeneste"), FREE, _service),
    ],
    properties=[Property("alvorlig", FREE, lambda entry, question: _level(entry, question) in LEVELS[:4])],
    traits=Traits(rank=None),
)
