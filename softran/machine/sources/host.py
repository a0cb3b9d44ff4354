"""maskin: the machine itself, a table of one row."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from softran import lang
from softran.lang import message
from softran.machine import system
from softran.machine.question import Question
from softran.machine.sources.devices import BATTERIES, DEVICES
from softran.machine.sources.network import CARDS, of_version
from softran.machine.sources.spellings import or_as_shown
from softran.machine.table import BYTES, FREE, NUMBER, SECONDS, STAT, TEXT, TIME, Attribute, Listed, Property, told
from softran.machine.traits import Traits


def _memory(question: Question) -> Any:
    return question.once(_read_memory, question)


def _read_memory(question: Question) -> Any:
    """In a container the kernel still tells of all the host's memory."""
    import psutil

    from softran.machine.sources.readers.cgroups import memory_limit

    memory, limit = psutil.virtual_memory(), memory_limit()
    if limit and limit < memory.total:
        question.warn(message("sources.memory_limit", limit=limit))
    return memory


def _used_memory(name: str, question: Question) -> int:
    return int(_memory(question).total - _memory(question).available)


def _uptime(name: str, question: Question) -> int:
    import psutil

    return int(question.now - psutil.boot_time())


def _booted(name: str, question: Question) -> float:
    import psutil

    return psutil.boot_time()


def _clock(name: str, question: Question) -> str:
    return time.strftime("%H:%M:%S", time.localtime(question.now))


def _date(name: str, question: Question) -> str:
    return time.strftime("%Y-%m-%d", time.localtime(question.now))


def _named_day(date: str) -> str:
    return lang.current().formats.named_day(date)


def _addresses(name: str, question: Question, version: int | None = None) -> list[str]:
    """Those that other machines can reach it by, if it has any."""
    every = [address for card in CARDS.rows(question).values() if card.connected for address in card.addresses]
    every = of_version(version, every) if version else every
    return [address for address in every if not address.startswith(("127.", "::1", "fe80:"))] or every


def _swap(question: Question) -> Any:
    import psutil

    return question.once(psutil.swap_memory)


def _of_hardware(fact: str) -> Callable[[str, Question], Any]:
    def read(name: str, question: Question) -> Any:
        from softran.machine.sources.readers import hardware

        return told(question, getattr(hardware, fact))

    return read


def _of_settings(fact: str) -> Callable[[str, Question], Any]:
    def read(name: str, question: Question) -> Any:
        from softran.machine.sources.readers import settings

        return told(question, getattr(settings, fact))

    return read


def _all_of(table: Listed[Any]) -> Callable[[str, Question], Any]:
    return lambda name, question: list(table.rows(question))


def _has_64_bits(name: str, question: Question) -> bool:
    machine = os.uname().machine
    return "64" in machine or machine == "s390x"


HOST: Listed[str] = Listed(
    "maskin",
    rows=lambda question: {os.uname().nodename: os.uname().nodename},
    key=lambda name: name,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda name, _: name),
        Attribute("operativsystem", TEXT, STAT, lambda name, _: system.operating_system()),
        Attribute("kjerne", TEXT, FREE, lambda name, _: os.uname().release),
        Attribute("prosessor", NUMBER, FREE, lambda name, _: os.cpu_count()),
        Attribute("minne", BYTES, STAT, lambda _, question: _memory(question).total),
        Attribute("ledig minne", BYTES, STAT, lambda _, question: _memory(question).available),
        Attribute("brukt minne", BYTES, STAT, _used_memory),
        Attribute("last", NUMBER, STAT, lambda name, _: round(os.getloadavg()[0], 2)),
        Attribute("oppetid", SECONDS, STAT, _uptime),
        Attribute("startet", TIME, STAT, _booted),
        Attribute("klokke", TEXT, FREE, _clock, compare=or_as_shown(_clock, lambda clock: clock[:5])),
        Attribute("dato", TEXT, FREE, _date, compare=or_as_shown(_date, _named_day)),
        Attribute("ip-adresse", TEXT, STAT, _addresses, several=True),
        Attribute("ipv4-adresse", TEXT, STAT, partial(_addresses, version=4), several=True),
        Attribute("ipv6-adresse", TEXT, STAT, partial(_addresses, version=6), several=True),
        Attribute("gateway", TEXT, STAT, _of_settings("gateways"), several=True),
        Attribute("navnetjener", TEXT, STAT, _of_settings("name_servers"), several=True),
        Attribute("tidssone", TEXT, STAT, _of_settings("time_zone")),
        Attribute("arkitektur", TEXT, FREE, lambda name, _: os.uname().machine),
        Attribute("modell", TEXT, STAT, _of_hardware("model")),
        Attribute("prosessormodell", TEXT, STAT, _of_hardware("processor_model")),
        Attribute("temperatur", NUMBER, STAT, _of_hardware("temperature")),
        Attribute("batteri", ("ref", "batteri"), STAT, _all_of(BATTERIES), several=True),
        Attribute("maskinvareenhet", ("ref", "maskinvareenhet"), STAT, _all_of(DEVICES), several=True),
        Attribute("swap", BYTES, STAT, lambda _, question: _swap(question).total),
        Attribute("brukt swap", BYTES, STAT, lambda _, question: _swap(question).used),
        Attribute("ledig swap", BYTES, STAT, lambda _, question: _swap(question).free),
    ],
    properties=[
        Property("tilkoblet", FREE, lambda name, _: True),  # one that is not cannot be asked
        Property("64-bit", FREE, _has_64_bits),
        Property("32-bit", FREE, lambda name, question: not _has_64_bits(name, question)),
    ],
    traits=Traits(rank=70, default="only", roles={"system": "operativsystem"}),
)
