"""maskin: the machine itself, a table of one row."""

from __future__ import annotations

import os
import time
from typing import Any

from softran.machine import system
from softran.machine.question import Question
from softran.machine.sources.network import CARDS
from softran.machine.table import BYTES, FREE, NUMBER, SECONDS, STAT, TEXT, Attribute, Listed
from softran.machine.traits import Traits


def _memory(question: Question) -> Any:
    import psutil

    return question.once(psutil.virtual_memory)


def _used_memory(name: str, question: Question) -> int:
    return int(_memory(question).total - _memory(question).available)


def _uptime(name: str, question: Question) -> int:
    import psutil

    return int(question.now - psutil.boot_time())


def _addresses(name: str, question: Question) -> list[str]:
    """Those that other machines can reach it by, if it has any."""
    every = [address for card in CARDS.rows(question).values() if card.connected for address in card.addresses]
    return [address for address in every if not address.startswith(("127.", "::1", "fe80:"))] or every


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
        Attribute("klokke", TEXT, FREE, lambda _, question: time.strftime("%H:%M:%S", time.localtime(question.now))),
        Attribute("dato", TEXT, FREE, lambda _, question: time.strftime("%Y-%m-%d", time.localtime(question.now))),
        Attribute("ip-adresse", TEXT, STAT, _addresses, several=True),
    ],
    traits=Traits(rank=70, default="only"),
)
