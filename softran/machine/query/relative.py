"""Patterns for a path. People write them for the path as find prints it, which is seldom the absolute one."""

from __future__ import annotations

from collections.abc import Sequence

from softran.machine.query import globs
from softran.machine.query.comparisons import REGEXES, as_text, comparison
from softran.machine.table import Term, Test
from softran.machine.tree import paths
from softran.machine.tree.entries import Entry, Place
from softran.machine.tree.route import conjuncts


def places(selection: Term) -> list[str]:
    """The folders that a selection names."""
    named = (selection[2], *conjuncts(selection[3]))
    return [str(path) for part in named if part[0] in ("under", "inside") for path in part[1]]


def absolute_globs(pattern: str, folders: Sequence[str]) -> list[str]:
    """The pattern as it stands, and from each folder."""
    if pattern.startswith(("/", "*")):
        return [pattern]
    starts = dict.fromkeys(globs.escaped(paths.prefix(folder)) for folder in folders)
    return [pattern] * pattern.startswith(("?", "[")) + [start + pattern.removeprefix("./") for start in starts]


def path_test(operator: str, given: object, folders: Sequence[str]) -> Test:
    """Whether an entry's path matches: the absolute one, or as a/b or ./a/b from one of the folders."""
    text = as_text(given)
    if operator not in REGEXES:
        tests = [comparison(operator, pattern, numeric=False) for pattern in absolute_globs(text, folders)]
        return lambda entry, place: any(holds(place.prefix + entry.name) for holds in tests)
    holds = comparison(operator, text, numeric=False)
    starts = set(map(paths.prefix, folders))
    leads = leads_of(text)

    def test(entry: Entry, place: Place) -> object:
        path = place.prefix + entry.name
        others = (lead + path[len(start) :] for lead in leads for start in starts if path.startswith(start))
        return holds(path) or any(map(holds, others))

    return test


def leads_of(expression: str) -> list[str]:
    """What the relative paths that are worth trying begin with.

    Without an anchor, what is in a/b is in the absolute path too. And ./a/b is only for an expression that has «./»,
    or every path would have a dot.
    """
    return [""] * ("^" in expression.replace("[^", "") or r"\A" in expression) + ["./"] * ("./" in expression)
