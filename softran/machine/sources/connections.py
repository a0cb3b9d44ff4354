"""forbindelse: the TCP and UDP sockets that have another end, as `ss -tun` lists them."""

from __future__ import annotations

from softran.machine.question import Question
from softran.machine.sources.ports import Socket, holders, sockets
from softran.machine.sources.spellings import in_any_case
from softran.machine.table import FREE, LISTING, NUMBER, TEXT, Attribute, Listed, Property
from softran.machine.traits import Traits

STATES = {"established": "tilkoblet", "none": "tilkoblet", "syn_sent": "startende", "syn_recv": "startende"}


def _end(address: str, port: int) -> str:
    return f"[{address}]:{port}" if ":" in address else f"{address}:{port}"


def _key(socket: Socket) -> str:
    assert socket.peer
    return f"{socket.protocol} {_end(socket.address, socket.port)} {_end(*socket.peer)}"


def _connections(question: Question) -> dict[str, Socket]:
    """One in TIME_WAIT is closed, and only remembered by the kernel."""
    return {_key(socket): socket for socket in sockets(question) if socket.peer and socket.state != "time_wait"}


def _protocol(socket: Socket, question: Question) -> str:
    return socket.protocol


def _state(socket: Socket, question: Question) -> str:
    return STATES.get(socket.state, "stoppende")


def _is_open(socket: Socket, question: Question) -> bool:
    return _state(socket, question) == "tilkoblet"


CONNECTIONS: Listed[Socket] = Listed(
    "forbindelse",
    rows=_connections,
    key=_key,
    attributes=[
        Attribute("protokoll", TEXT, FREE, _protocol, compare=in_any_case(_protocol)),
        Attribute("adresse", TEXT, FREE, lambda socket, _: socket.address),
        Attribute("nummer", NUMBER, FREE, lambda socket, _: socket.port),
        Attribute("motpart", TEXT, FREE, lambda socket, _: socket.peer and socket.peer[0]),
        Attribute("fjernport", NUMBER, FREE, lambda socket, _: socket.peer and socket.peer[1]),
        Attribute("tilstand", TEXT, FREE, _state, compare=in_any_case(_state, STATES)),
        Attribute("prosess", ("ref", "prosess"), LISTING, lambda one, question: holders([one], question), several=True),
    ],
    properties=[Property("åpen", FREE, _is_open), Property("aktiv", FREE, _is_open)],
    traits=Traits(rank=None, roles={"kind": "protokoll"}),
)
