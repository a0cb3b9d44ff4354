"""The names of hosts: from what the user typed to words that `ssh` can only take for a destination."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from softran.errors import SoftranError
from softran.lang import say

MOST_HOSTS = 300  # each takes three descriptors, and a process usually has 1,024

# No dash at the start, and nothing that a shell reads: ssh may put the name into a ProxyCommand.
_WORD = r"\w[\w.+-]*"
_IPV6 = r"(?=[^@/]*:[^@/]*:)[0-9a-fA-F:][0-9a-fA-F:.]*(?:%\w+)?"
_USER = rf"(?:{_WORD}@){{0,2}}"
_DESTINATION = re.compile(rf"{_USER}(?:{_WORD}|{_IPV6})|ssh://{_USER}(?:{_WORD}|\[{_IPV6}\])(?::\d+)?")
_LONGEST = 255


def expanded(patterns: Iterable[str]) -> list[str]:
    """Each host once, in the order given. A pattern is a destination or a set of them, such as web[1-20]."""
    names = list(dict.fromkeys(name for pattern in patterns for name in _members(pattern)))
    if len(names) > MOST_HOSTS:
        raise SoftranError(say("hosts.too_many", most=MOST_HOSTS))
    return names


def folded(names: Iterable[str]) -> str:
    """The names in few words: web[1-20]. A couple of them are written out."""
    from ClusterShell.NodeSet import RESOLVER_NOGROUP, NodeSet

    names = list(names)
    if len(names) <= 2 or any(":" in name for name in names):
        return ", ".join(names)
    return str(NodeSet.fromlist(names, resolver=RESOLVER_NOGROUP))


def ssh_words(host: str, config: Path | None, options: Sequence[str] = ()) -> list[str]:
    """A command line up to the remote command. `expanded` has seen to it that the host is no option."""
    return ["ssh", *(["-F", str(config)] if config else []), *options, host]


def _members(pattern: str) -> list[str]:
    from ClusterShell.NodeSet import RESOLVER_NOGROUP, NodeSet, NodeSetException
    from ClusterShell.RangeSet import RangeSetException

    if _is_destination(pattern):
        return [pattern]
    if _size(pattern) > 100 * MOST_HOSTS:  # which would take long to write out
        raise SoftranError(say("hosts.too_many", most=MOST_HOSTS))
    try:  # without groups, whose members come from running a command
        members = list(NodeSet(pattern, resolver=RESOLVER_NOGROUP)) if len(pattern) < 100 * _LONGEST else []
    except (NodeSetException, RangeSetException, ValueError):
        members = []
    if not members or not all(map(_is_destination, members)):
        raise SoftranError(say("hosts.bad_name", name=pattern[:_LONGEST]))
    return members


def _is_destination(name: str) -> bool:
    return len(name) <= _LONGEST and _DESTINATION.fullmatch(name) is not None


def _size(pattern: str) -> int:
    """How many names the pattern's largest part stands for, at most."""
    largest = 0
    for part in re.findall(r"(?:[^,!&^[]|\[[^]]*\])+", pattern):
        size = 1
        for ranges in re.findall(r"\[([^]]*)\]", part):
            spans = re.findall(r"(\d+)\s*(?:-\s*(\d+))?", ranges)
            size *= sum(abs(int(last[:18]) - int(first[:18])) + 1 if last else 1 for first, last in spans)
        largest = max(largest, size)
    return largest
