"""port: the TCP and UDP ports that something listens on, as `ss -ltun` lists them."""

from __future__ import annotations

from typing import NamedTuple

from softran.lang import message
from softran.machine import system
from softran.machine.question import Question
from softran.machine.sources.processes import PROCESSES
from softran.machine.table import FREE, LISTING, NUMBER, TEXT, Attribute, Listed, Property, told
from softran.machine.traits import Traits


class Socket(NamedTuple):
    protocol: str
    address: str
    port: int
    peer: tuple[str, int] | None
    state: str
    pid: int | None  # None when it belongs to another user
    descriptor: int


class Port(NamedTuple):
    number: int
    sockets: list[Socket]


def _read_sockets() -> list[Socket]:
    import socket

    import psutil

    try:
        found = psutil.net_connections("inet")
    except psutil.AccessDenied as error:
        raise system.Unsupported(message("machine.hidden_ports")) from error
    protocols = {socket.SOCK_STREAM: "tcp", socket.SOCK_DGRAM: "udp"}
    return [
        Socket(protocols[each.type], *each.laddr, each.raddr or None, each.status.lower(), each.pid, each.fd)
        for each in found
        if each.laddr
    ]


def sockets(question: Question) -> list[Socket]:
    return told(question, _read_sockets)


def _ports(question: Question) -> dict[int, Port]:
    ports: dict[int, Port] = {}
    for socket in sockets(question):
        if socket.state == "listen" if socket.protocol == "tcp" else not socket.peer:
            ports.setdefault(socket.port, Port(socket.port, [])).sockets.append(socket)
    return ports


def _open_sockets(question: Question) -> dict[tuple[int, int], str]:
    return system.open_sockets(process.pid for process in PROCESSES.rows(question).values())


def holders(own: list[Socket], question: Question) -> list[int]:
    """Every process that has one of these sockets, which are all on one port."""
    known = [(socket.pid, socket.descriptor) for socket in own if socket.pid is not None]
    if not known:
        raise PermissionError(own[0].port)
    if len(known) < len(own):
        question.missed(PORTS.name, own[0].port, PermissionError())
    held = question.once(_open_sockets, question)
    ours = {held.get(holder) for holder in known}
    return sorted({pid for pid, _ in known} | {pid for (pid, _), socket in held.items() if socket in ours})


def _processes(port: Port, question: Question) -> list[int]:
    return holders(port.sockets, question)


def _protocols(port: Port, question: Question) -> list[str]:
    return sorted({socket.protocol for socket in port.sockets})


def _is_open(port: Port, question: Question) -> bool:
    return True


PORTS: Listed[Port] = Listed(
    "port",
    rows=_ports,
    key=lambda port: port.number,
    attributes=[
        Attribute("nummer", NUMBER, FREE, lambda port, _: port.number),
        Attribute("protokoll", TEXT, FREE, _protocols, several=True),
        Attribute("adresse", TEXT, FREE, lambda port, _: sorted({s.address for s in port.sockets}), several=True),
        Attribute("prosess", ("ref", "prosess"), LISTING, _processes, several=True),
    ],
    properties=[Property("åpen", FREE, _is_open), Property("opptatt", FREE, _is_open)],
    traits=Traits(rank=None, topic=60, exists="åpen", roles={"key": "nummer", "kind": "protokoll"}),
)
