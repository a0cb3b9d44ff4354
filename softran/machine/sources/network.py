"""nettverkskort: the network interfaces. Only the kernel is asked; nothing is sent."""

from __future__ import annotations

from typing import NamedTuple

from softran.machine.question import Question
from softran.machine.sources.spellings import in_any_case
from softran.machine.table import FREE, STAT, TEXT, Attribute, Listed, Property, told
from softran.machine.traits import Traits

NO_HARDWARE_ADDRESS = "00:00:00:00:00:00"


class Card(NamedTuple):
    name: str
    addresses: list[str]
    hardware_address: str | None
    connected: bool


def _cards(question: Question) -> dict[str, Card]:
    import socket

    import psutil

    addresses, states = psutil.net_if_addrs(), psutil.net_if_stats()
    cards = {}
    for name in addresses.keys() | states.keys():
        own = addresses.get(name, [])
        internet = [a.address.partition("%")[0] for a in own if a.family in (socket.AF_INET, socket.AF_INET6)]
        hardware = (a.address for a in own if a.family == psutil.AF_LINK and a.address != NO_HARDWARE_ADDRESS)
        cards[name] = Card(name, internet, next(hardware, None), name in states and states[name].isup)
    return cards


def _hardware_address(card: Card, question: Question) -> str | None:
    return card.hardware_address


def of_version(version: int, addresses: list[str]) -> list[str]:
    return [address for address in addresses if (":" in address) == (version == 6)]


def _is_wireless(card: Card, question: Question) -> bool:
    from softran.machine.sources.readers.hardware import is_wireless

    return told(question, is_wireless, card.name)


def _is_default(card: Card, question: Question) -> bool:
    """Whether the way out of the local network goes through it."""
    from softran.machine.sources.readers.settings import default_routes

    return any(route.card == card.name for route in told(question, default_routes)[:1])


CARDS: Listed[Card] = Listed(
    "nettverkskort",
    rows=_cards,
    key=lambda card: card.name,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda card, _: card.name),
        Attribute("ip-adresse", TEXT, FREE, lambda card, _: card.addresses, several=True),
        Attribute("ipv4-adresse", TEXT, FREE, lambda card, _: of_version(4, card.addresses), several=True),
        Attribute("ipv6-adresse", TEXT, FREE, lambda card, _: of_version(6, card.addresses), several=True),
        Attribute("mac-adresse", TEXT, FREE, _hardware_address, compare=in_any_case(_hardware_address)),
    ],
    properties=[
        Property("tilkoblet", FREE, lambda card, _: card.connected),
        Property("trådløs", STAT, _is_wireless),
        Property("standard", STAT, _is_default),
    ],
    traits=Traits(rank=60, topic=70, default="every"),
)
