"""How the machine is set up: its routes, its name servers and its time zone."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Iterator
from ipaddress import ip_address
from typing import NamedTuple

from softran.lang import message
from softran.machine.sources.readers import kernel
from softran.machine.system import Unsupported

_LOCAL_STUB = "127.0.0.53"  # systemd-resolved, which passes the questions on
_REJECTS = 0x200  # a route's flag


class Route(NamedTuple):
    metric: int
    card: str
    gateway: str | None  # None on a link with only one other end


def default_routes() -> list[Route]:
    """The preferred first. IPv6 counts only where there is no IPv4."""
    table = kernel.text("proc/net/route")
    if table is None:
        raise Unsupported(message("sources.no_file", path="/proc/net/route"))
    four = [
        Route(int(metric), card, _address(int(gateway, 16).to_bytes(4, sys.byteorder)))
        for card, destination, gateway, _, _, _, metric, mask, *_ in map(str.split, table.splitlines()[1:])
        if destination == mask == "00000000"
    ]
    six = [
        Route(int(metric, 16), card, _address(bytes.fromhex(gateway)))
        for _, length, _, _, gateway, metric, _, _, flags, card in _rows("proc/net/ipv6_route")
        if length == "00" and not int(flags, 16) & _REJECTS
    ]
    return sorted(four or six, key=lambda route: route.metric)


def gateways() -> list[str]:
    return list(dict.fromkeys(route.gateway for route in default_routes() if route.gateway))


def _address(packed: bytes) -> str | None:
    return str(ip_address(packed)) if any(packed) else None


def _rows(path: str) -> Iterator[list[str]]:
    return map(str.split, (kernel.text(path) or "").splitlines())


def name_servers() -> list[str]:
    def listed(path: str) -> list[str]:
        return list(dict.fromkeys(row[1] for row in _rows(path) if len(row) > 1 and row[0] == "nameserver"))

    if not os.access(os.path.join(kernel.ROOT, "etc/resolv.conf"), os.R_OK):
        raise Unsupported(message("sources.no_file", path="/etc/resolv.conf"))
    servers = listed("etc/resolv.conf")
    return (listed("run/systemd/resolve/resolv.conf") or servers) if servers == [_LOCAL_STUB] else servers


def time_zone() -> str:
    """The one that softran's own times are given in, so TZ comes first."""
    named = os.environ.get("TZ", "").removeprefix(":") or os.path.join(kernel.ROOT, "etc/localtime")
    if not named.startswith("/"):
        return named
    _, found, zone = os.path.realpath(named).rpartition("/zoneinfo/")
    return zone if found else kernel.text("etc/timezone") or time.strftime("%Z")
