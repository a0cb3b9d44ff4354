"""Why a host gave no answer."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, NamedTuple

from softran.hosts.names import folded
from softran.lang import say

NOT_FOUND = 127  # a shell's status for a missing program
_SSH_FAILED = 255
_LONGEST_DETAIL = 200

Kind = Literal[
    "unreachable",
    "unknown_key",
    "denied",
    "no_reader",
    "no_python",
    "no_libraries",
    "broken",
    "version",
    "no_folder",
    "silent",
    "slow",
    "lost",
    "too_large",
    "garbled",
    "refused",
]


class Failure(NamedTuple):
    kind: Kind
    detail: str = ""


def of_exit(status: int, complaint: bytes) -> Failure:
    """What it means that ssh ended before the first reply."""
    lines = complaint.decode(errors="replace").strip().splitlines()
    last = printable(lines[-1].strip()[:_LONGEST_DETAIL]) if lines else f"status {status}"
    if status == _SSH_FAILED:
        if b"Host key verification failed" in complaint:
            return Failure("unknown_key")
        return Failure("denied") if "Permission denied (" in last else Failure("unreachable", last.rpartition(": ")[2])
    if status == NOT_FOUND:
        return Failure("no_reader")
    return Failure("version") if b"--reader" in complaint else Failure("broken", last)  # a softran with no reader


def printable(text: str) -> str:
    """A host's own words, with nothing in them that could steer a terminal."""
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)


def worded(failures: Mapping[str, Failure]) -> list[str]:
    """One sentence for the hosts that failed in the same way."""
    alike: dict[Failure, list[str]] = {}
    for host, failure in failures.items():
        alike.setdefault(failure, []).append(host)
    return [
        say(f"hosts.failed_{kind}", hosts=folded(hosts), first=hosts[0], detail=detail)
        for (kind, detail), hosts in alike.items()
    ]
