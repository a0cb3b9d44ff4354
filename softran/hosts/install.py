"""`softran setup --host`: putting a copy of the reader in the user's data folder on each host."""

from __future__ import annotations

import base64
import json
import re
import sys
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from softran.errors import SoftranError
from softran.hosts import wire
from softran.hosts.archive import Platform, archive
from softran.hosts.failures import NOT_FOUND, Failure, printable, worded
from softran.hosts.names import folded
from softran.hosts.readers import COPY
from softran.hosts.ssh import Connections
from softran.lang import say

# Finds a recent Python, which runs the first line of its input. No single quote, and no line break, for csh's sake.
_PYTHONS = " ".join(["python3", *(f"python3.{minor}" for minor in range(20, 10, -1)), "python"])
_START = (
    f"sh -c 'for python in {_PYTHONS}; do "
    '$python -Ic "import sys; sys.exit(sys.version_info < (3, 11))" 2>/dev/null </dev/null && '
    f'exec $python -Ic "import json, sys; exec(json.loads(sys.stdin.buffer.readline()))" "{COPY}"; '
    f"done; exit {NOT_FOUND}'"
)
_FORMS = Platform(python=r"3\.\d\d", system=r"\w+", processor=r"\w+", glibc=r"(2\.\d{1,3}(\.\d+)?)?")
_EXTRA_PATIENCE = 8  # unpacking is slower than any reply, and has no pulse
_AT_ONCE = 16  # hosts, each with the whole archive in its buffer


def install(hosts: list[str], config: Path | None, patience: float) -> int:
    """Returns the exit status. The hosts that can be set up are, even if others cannot."""
    failures: dict[str, Failure] = {}
    with closing(Connections(_START, config, _EXTRA_PATIENCE * patience)) as connections:
        program = json.dumps(Path(__file__).with_name("unpack.py").read_text(encoding="utf-8")).encode() + b"\n"
        alike: dict[Platform, list[str]] = {}
        for host, reply in connections.exchange(dict.fromkeys(hosts, program)).items():
            if isinstance(far := _platform(_read(reply)), Failure):
                failures[host] = far
            else:
                alike.setdefault(far, []).append(host)
        for far, together in alike.items():
            print(say("hosts.sending", hosts=folded(together), python=far.python), flush=True)
            failures |= _send(connections, far, together)
    if done := [host for host in hosts if host not in failures]:
        print(say("hosts.ready", hosts=folded(done)))
    for line in worded(failures):
        print(line, file=sys.stderr)
    return SoftranError.status if failures else 0


def _send(connections: Connections, far: Platform, hosts: list[str]) -> dict[str, Failure]:
    try:
        line = base64.b64encode(archive(far)) + b"\n"
    except OSError as error:
        return dict.fromkeys(hosts, Failure("no_libraries", printable(str(error))))
    failures = {host: Failure("lost") for host in hosts if not connections.is_open(host)}
    hosts = [host for host in hosts if host not in failures]
    for start in range(0, len(hosts), _AT_ONCE):
        for host, reply in connections.exchange(dict.fromkeys(hosts[start : start + _AT_ONCE], line)).items():
            match _read(reply):
                case Failure() as failure:
                    failures[host] = failure
                case {"error": str(text)}:
                    failures[host] = Failure("broken", printable(text[:500]))
                case {"folder": str()}:
                    pass
                case _:
                    failures[host] = Failure("garbled")
    return failures


def _read(reply: bytes | Failure) -> Any:
    if isinstance(reply, Failure):
        return Failure("no_python") if reply.kind == "no_reader" else reply
    with suppress(ValueError):
        return wire.read_reply(reply)
    return Failure("garbled")


def _platform(reply: Any) -> Platform | Failure:
    """Checked closely, since the fields become pip's arguments."""
    if not isinstance(reply, dict):
        return reply if isinstance(reply, Failure) else Failure("garbled")
    far = Platform(*(str(reply.get(field)) for field in Platform._fields))
    return far if all(map(re.fullmatch, _FORMS, far)) else Failure("garbled")
