"""Where a walk starts, and what it need not enter."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from softran.lang import Message, message
from softran.machine import system
from softran.machine.query.comparisons import as_number
from softran.machine.question import FOLLOW, SAME_DISK, Question
from softran.machine.table import Term
from softran.machine.tree import paths


class Route(NamedTuple):
    roots: list[str]
    any_depth: bool
    with_roots: bool  # the roots are rows too
    is_real: bool  # no root is named through a link
    virtual: frozenset[str]  # /proc and its kin, never entered from above
    excluded: frozenset[str]  # folders below which no row can match
    deepest: float  # no row with a larger «dybde» can match
    silent: frozenset[str]  # mount points that do not answer, and are passed over
    follows: bool  # symbolic links
    same_disk: bool  # a folder on another file system is a row, but is not entered


def route(question: Question, selections: Sequence[Term]) -> Route:
    """The route for selections that share a scope. Beside the public scopes, ("from", Paths) includes the paths."""
    scope = selections[0][2]
    how, named = ("under", [question.folder]) if scope == "all" else scope
    named = [path for path in named if isinstance(path, str) and path.startswith("/") and "\0" not in path]
    follows, same_disk = FOLLOW in question.manners, SAME_DISK in question.manners
    roots = list(paths.distinct(named).values()) if how == "inside" else outermost(named, same_disk)
    real = [os.path.realpath(root) for root in roots]
    tops = [root for root, path in zip(roots, real, strict=True) if path == "/"]
    conditions = [list(conjuncts(selection[3])) for selection in selections]
    below_start = all(paths.within(root, {question.folder}) for root in roots)
    return Route(
        roots,
        any_depth=how != "inside",
        with_roots=how == "from",
        is_real=roots == real and not follows,
        virtual=frozenset(paths.prefix(top) + name for top in tops for name in system.VIRTUAL_FOLDERS),
        excluded=frozenset.intersection(*map(_excluded, conditions)),
        deepest=max(upper_limit(parts, "dybde") for parts in conditions) if below_start else math.inf,
        silent=frozenset(_silent(question, dict(zip(real, roots, strict=True)), any_depth=how != "inside")),
        follows=follows,
        same_disk=same_disk,
    )


def manners(term: Term) -> frozenset[str]:
    """Those that any ("walk", Manner) in a request asks for."""
    match term:
        case tuple(("walk", str(manner))):
            return frozenset([manner])
        case tuple(("key" | "keys" | "under" | "inside", _)):
            return frozenset()
        case [*parts]:
            return frozenset().union(*map(manners, parts))
    return frozenset()


def outermost(folders: Sequence[str], same_disk: bool) -> list[str]:
    """A walk that keeps to one file system does not cover a folder on another."""
    by_device: dict[int | None, list[str]] = {}
    for folder in folders:
        by_device.setdefault(paths.device(folder) if same_disk else None, []).append(folder)
    return [root for together in by_device.values() for root in paths.outermost(together)]


def _silent(question: Question, roots: dict[str, str], any_depth: bool) -> Iterator[str]:
    """By the path that the walk will meet them at. `roots` has each root by its real path."""
    from softran.machine.sources import disks

    for point in (mount.path for mount in disks.mounts(question).by_path.values() if mount.is_served):
        for real, named in roots.items():
            below = point.removeprefix(paths.prefix(real))
            if below != point and (any_depth or "/" not in below) and disks.is_silent(question, point):
                question.missed("mappe", point, TimeoutError())
                yield paths.prefix(named) + below


def virtual_warning() -> Message:
    return message("machine.virtual_folders", folders=tuple(f"/{name}" for name in system.VIRTUAL_FOLDERS))


def conjuncts(condition: Term) -> Iterator[Term]:
    """The parts of a filter that must all hold."""
    if condition[0] == "and":
        for part in condition[1]:
            yield from conjuncts(part)
    else:
        yield condition


def _excluded(parts: list[Term]) -> frozenset[str]:
    return frozenset(
        os.path.realpath(path) for part in parts if part[0] == "not" and part[1][0] == "under" for path in part[1][1]
    )


def upper_limit(parts: list[Term], attribute: str) -> float:
    """The most that a number can be when all these conditions hold."""
    limits = [math.inf]
    for part in parts:
        match part:
            case ("cmp", name, "eq" | "le" | "lt" as operator, given) if name == attribute:
                if (limit := as_number(given)) is not None:
                    limits.append(math.nextafter(limit, -math.inf) if operator == "lt" else limit)
    return min(limits)
