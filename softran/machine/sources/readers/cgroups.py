"""The control groups that processes are in, in either version of them."""

from __future__ import annotations

from collections.abc import Iterator

from softran.machine.sources.readers import kernel
from softran.machine.tree import paths


def _groups(process: int | str) -> Iterator[list[str]]:
    """The controllers and the path of each. Version 2 names no controllers."""
    return (line.split(":", 2)[1:] for line in (kernel.text(f"proc/{process}/cgroup") or "").splitlines())


def memory_limit() -> int | None:
    """The tightest limit of this process's group and those above it."""
    limits = []
    for controllers, group in _groups("self"):
        if controllers == "" or "memory" in controllers.split(","):
            top, file = ("memory", "memory.limit_in_bytes") if controllers else ("", "memory.max")
            limits += [kernel.number("sys/fs/cgroup", top, above[1:], file) for above in paths.ancestry(group)]
    return min(filter(None, limits), default=None)


def service(pid: int) -> str | None:
    """The unit of the system service that a process is part of."""
    for controllers, group in _groups(pid):
        if controllers in ("", "name=systemd") and ".service" in group:
            return next((step for step in group.split("/") if step.endswith(".service")), None)
    return None
