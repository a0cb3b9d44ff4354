"""port: the TCP and UDP ports that something listens on, as `ss -ltun` lists them."""

from __future__ import annotations

from typing import NamedTuple

from softran.lang import message
from softran.machine import system
from softran.machine.question import Question
from softran.machine.sources.processes import PROCESSES
from softran.machine.table import FREE, LISTING, NUMBER, TEXT, Attribute, Listed, Property
from softran.machine.traits import Traits


class Socket(NamedTuple):
    protocol: str
    address: str
    pid: int | None  # None when it belongs to another user
    descriptor: int


class Port(NamedTuple):
    number: int
    sockets: list[Socket]


def _ports(question: Question) -> dict[int, Port]:
    import socket

    import psutil

    try:
        connections = psutil.net_connections("inet")
    except psutil.AccessDenied as error:
        raise system.Unsupported(message("machine.hidden_ports")) from error
    ports: dict[int, Port] = {}
    for connection in connections:
        tcp = connection.type == socket.SOCK_STREAM
        if connection.laddr and (connection.status == psutil.CONN_LISTEN if tcp else not connection.raddr):
            address, number = connection.laddr
            listener = Socket("tcp" if tcp else "udp", address, connection.pid, connection.fd)
            ports.setdefault(number, Port(number, [])).sockets.append(listener)
    return ports


def _open_sockets(question: Question) -> dict[tuple[int, int], str]:
    return system.open_sockets(process.pid for process in PROCESSES.rows(question).values())


def _processes(port: Port, question: Question) -> list[int]:
    known = [(socket.pid, socket.descriptor) for socket in port.sockets if socket.pid is not None]
    if not known:
        raise PermissionError(port.number)
    if len(known) < len(port.sockets):
        question.missed(PORTS.name, port.number, PermissionError())
    held = question.once(_open_sockets, question)
    ours = {held.get(holder) for holder in known}
    return sorted({pid for pid, _ in known} | {pid for (pid, _), socket in held.items() if socket in ours})


def _protocols(port: Port, question: Question) -> list[str]:
    return sorted({socket.protocol for socket in port.sockets})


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
    properties=[Property("åpen", FREE, lambda port, _: True)],
    traits=Traits(rank=None, topic=60, exists="åpen", roles={"key": "nummer", "kind": "protokoll"}),
)
