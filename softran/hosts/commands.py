"""The ssh line that gives the same answer, around the commands that the hosts have worked out for themselves."""

from __future__ import annotations

import shlex
from collections.abc import Mapping
from pathlib import Path

from softran.hosts.names import ssh_words

ADDED = """awk '{ n += $1 } END { printf "%.0f\\n", n }'"""
EACH_ONCE = "sort -u"

_LONGEST = 600  # characters


def on_one(host: str, config: Path | None, line: str) -> str:
    return f"{shlex.join(ssh_words(host, config))} {_quoted(line)}"


def on_several(lines: Mapping[str, str], config: Path | None, labelled: bool, merge: str | None) -> str | None:
    """`labelled` puts the host before each line of output, and all of it then goes through `merge`."""
    if len(lines) > 1 and len(distinct := set(lines.values())) == 1:
        ssh = shlex.join(ssh_words("", config)[:-1])
        label = ' | sed "s|^|$host:|"' * labelled
        whole = f"for host in {shlex.join(lines)}; do {ssh} $host {_quoted(distinct.pop())}{label}; done"
    else:
        steps = [on_one(host, config, line) + f" | sed 's|^|{host}:|'" * labelled for host, line in lines.items()]
        whole = steps[0] if len(steps) == 1 else f"({'; '.join(steps)})"
    whole += f" | {merge}" if merge and len(lines) > 1 else ""
    return whole if len(whole) <= _LONGEST else None


def _quoted(line: str) -> str:
    """In double quotes where those are safe, since they leave the command's own quotes readable."""
    return f'"{line}"' if "'" in line and set(line).isdisjoint('"$`\\!') else shlex.quote(line)
