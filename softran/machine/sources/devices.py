"""maskinvareenhet and batteri: what is on the PCI and USB buses, and the machine's own batteries."""

from __future__ import annotations

from typing import TYPE_CHECKING

from softran.machine.question import Question
from softran.machine.sources.spellings import in_any_case
from softran.machine.table import FREE, PERCENT, TEXT, Attribute, Listed, Property, told
from softran.machine.traits import Traits

if TYPE_CHECKING:
    from softran.machine.sources.readers.hardware import Battery, Device


def _key(device: Device) -> str:
    """Two of a kind are told apart by their addresses."""
    return f"{device.name} ({device.address})"


def _devices(question: Question) -> dict[str, Device]:
    from softran.machine.sources.readers.hardware import devices

    return {_key(device): device for device in told(question, devices)}


def _batteries(question: Question) -> dict[str, Battery]:
    from softran.machine.sources.readers.hardware import batteries

    return {battery.name: battery for battery in told(question, batteries)}


def _bus(device: Device, question: Question) -> str:
    return device.bus


DEVICES: Listed[Device] = Listed(
    "maskinvareenhet",
    rows=_devices,
    key=_key,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda device, _: device.name),
        Attribute("produsent", TEXT, FREE, lambda device, _: device.maker),
        Attribute("adresse", TEXT, FREE, lambda device, _: device.address),
        Attribute("type", TEXT, FREE, _bus, compare=in_any_case(_bus)),
    ],
    properties=[
        Property("grafisk", FREE, lambda device, _: device.is_display),
        Property("tilkoblet", FREE, lambda device, _: True),
    ],
    traits=Traits(rank=None, roles={"kind": "type"}),
)

BATTERIES: Listed[Battery] = Listed(
    "batteri",
    rows=_batteries,
    key=lambda battery: battery.name,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda battery, _: battery.name),
        Attribute("produsent", TEXT, FREE, lambda battery, _: battery.maker),
        Attribute("modell", TEXT, FREE, lambda battery, _: battery.model),
        Attribute("nivå", PERCENT, FREE, same_as="ladenivå"),  # the log's «nivå» keeps this word from having a unit
        Attribute("ladenivå", PERCENT, FREE, lambda battery, _: battery.level),
    ],
    properties=[
        Property("ladende", FREE, lambda battery, _: battery.state == "Charging"),
        Property("full", FREE, lambda battery, _: battery.state == "Full" or battery.level == 100),
    ],
    traits=Traits(rank=None, default="every"),
)
