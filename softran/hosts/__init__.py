"""Other machines, asked over SSH. See docs/hosts.md.

Importing this package needs no extra, since the far side has only its reader.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from softran.errors import SoftranError
from softran.lang import say

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["connect", "set_up"]

_PATIENCE = 15.0  # seconds of silence before a host is given up


def connect(
    hosts: Iterable[str], config: Path | None, folder: Path | None, progress: Callable[[int], None] | None = None
) -> AnyMachine:
    """The hosts as one machine. They are first contacted by its `reach`."""
    names = _checked(hosts, config)
    from softran.hosts.readers import Readers
    from softran.hosts.remote import OneHost

    given = str(folder or "~")
    start = given if given.startswith(("/", "~")) else str("~" / Path(given))
    readers = Readers(names, start, config and config.absolute(), _patience(), progress)
    if len(names) == 1:
        return OneHost(readers)
    from softran.hosts.several import SeveralHosts

    return SeveralHosts(readers)


def set_up(hosts: Iterable[str], config: Path | None) -> int:
    """`softran setup --host`: put a copy of the reader on each host, and return the exit status."""
    names = _checked(hosts, config)
    from softran.hosts.install import install

    return install(names, config, _patience())


def _checked(hosts: Iterable[str], config: Path | None) -> list[str]:
    import shutil
    from importlib.util import find_spec

    if not (find_spec("ClusterShell") and find_spec("packaging")):
        raise SoftranError(say("hosts.needs_extra"))
    if not shutil.which("ssh"):
        raise SoftranError(say("hosts.needs_ssh"))
    if config and (os.path.isdir(config) or not os.access(config, os.R_OK)):
        raise SoftranError(say("hosts.no_config", path=config))
    from softran.hosts.names import expanded

    return expanded(hosts)


def _patience() -> float:
    text = os.environ.get("SOFTRAN_HOST_TIMEOUT") or str(_PATIENCE)
    try:
        if 0 < (seconds := float(text.replace(",", "."))) <= 86400:
            return seconds
    except ValueError:
        pass
    raise SoftranError(say("hosts.bad_timeout", text=text))
