"""port: the TCP and UDP ports that something listens on, as `ss -ltun` lists them."""

from __future__ import annotations

from typing import NamedTuple

from softran.lang import message
from softran.machine import system
from softran.machine.question import Question
from softran.machine.sources.processes import PROCESSES
from softran.machine.table import FREE, LISTING, NUMBER, TEXT, Attribute, Listed, Property, Term, Tools, told
from softran.machine.traits import Traits
from softran.machine.tree.route import conjuncts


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


class Ports(Listed[Port]):
    """Protocol, address and process in one question belong to one socket, and so do the values that it asks for."""

    def batches(self, selection: Term, question: Question, tools: Tools) -> list[list[Port]] | None:
        _, _, scope, condition = selection
        groups = [tools.test(("or", parts)) for parts in _demands(condition)]
        if not groups:
            return None

        def fits(socket: Socket) -> bool:
            try:
                return all(test(Port(socket.port, [socket]), question) for test in groups)
            except OSError:  # the filter meets it again, and reports it
                return True

        named = None if scope == "all" else set(map(str, scope[1]))
        ports = [port for port in self.rows(question).values() if named is None or str(port.number) in named]
        return [[Port(port.number, own) for port in ports if (own := list(filter(fits, port.sockets)))]]


def _demands(condition: Term) -> list[list[Term]]:
    """For each column of a socket, the conditions that one socket can meet. «Både tcp og udp» keeps both."""
    found = []
    for column in ("protokoll", "adresse", "prosess"):
        parts = [part for part in conjuncts(condition) if repr(column) in repr(part)]
        if parts and all(map(_asks_for_one, parts)):
            found.append(parts)
    return found


def _asks_for_one(condition: Term) -> bool:
    match condition:
        case ("or", parts):
            return all(map(_asks_for_one, parts))
        case ("cmp", ("matches" | "count", *_), "ge", 1) | ("cmp", str(), _, _):
            return True
    return False


PORTS = Ports(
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
