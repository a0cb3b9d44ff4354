"""From a name that the user typed to the keys it can mean, and to the names it nearly was."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from typing import Any

from softran.errors import Unread
from softran.machine.query.comparisons import NEAR, as_text, fold, likeness
from softran.machine.query.scanner import Scanner
from softran.machine.question import Key, Question
from softran.machine.sources import TABLES, TREE, disks
from softran.machine.table import Listed, Term, everything, is_id
from softran.machine.tree import paths

MOST_SUGGESTIONS = 5
OWNED_BY = {"bruker": "eier", "gruppe": "gruppe"}


def lookup(scanner: Scanner, table: str, name: str, deep: bool) -> list[Key]:
    source = TABLES[table]
    scanner.question.once(_tried, name).add(table)
    if not _is_possible(name):
        return []
    if isinstance(source, Listed):
        return scanner.question.once(_listed, scanner, source, name) or (
            _nameless_owner(scanner, table, name) if deep else []
        )
    if table not in TREE:
        return []
    found = _as_path(scanner.question, name)
    if deep and not any(found.values()):
        found = scanner.question.once(_below_start, scanner, name)
    return list(found[table])


def near(scanner: Scanner, table: str, name: str) -> list[str]:
    """The names most like this one, best first. For a path, the near misses are sought in the folder it names."""
    if not _is_possible(name):
        return []
    source, question = TABLES[table], scanner.question
    if isinstance(source, Listed) and question.once(_tried, name) == {table} and source.is_untold(question):
        raise Unread(table)  # it was sought only where it could not be seen, so it is not known to be missing
    folder, last = os.path.split(name.rstrip("/")) if table in TREE else ("", name)
    if table in TREE:
        candidates = scanner.question.once(_near_in_tree, scanner, folder, last)[table]
    elif "navn" not in source.attributes:
        return []
    else:
        candidates = [str(value) for (value,) in scanner.scan([everything(table)], ("values", "navn"))]
    like = likeness(last)
    scores = {candidate: like(candidate) for candidate in candidates}
    if table == "bruker":  # Carl for Karl
        from softran.morphology.names import name_key

        scores.update({candidate: 1.0 for candidate in candidates if name_key(candidate) == name_key(name)})
    best = sorted((c for c in scores if scores[c] >= NEAR and c != last), key=lambda c: (-scores[c], c))
    return [os.path.join(folder, candidate) for candidate in best[:MOST_SUGGESTIONS]]


def _tried(name: str) -> set[str]:
    """The tables that a name has been looked up in."""
    return set()


def _is_possible(name: str) -> bool:
    """Whether the system could have such a name at all."""
    try:
        return bool(name) and b"\0" not in os.fsencode(name)
    except UnicodeEncodeError:
        return False


def _absolute(question: Question, name: str) -> str:
    """Links are kept as they were named, except before "..", which goes up from where the link leads."""
    path = os.path.join(question.folder, os.path.expanduser(name))
    before, dots, after = (path + "/").rpartition("/../")
    if dots:
        if not os.path.isdir(before + dots):
            return path
        path = os.path.realpath(before + dots) + "/" + after
    return "/" + os.path.normpath(path).lstrip("/")


def _as_path(question: Question, name: str) -> dict[str, list[str]]:
    path = _absolute(question, name)
    if disks.is_silent(question, path):
        raise Unread(path)
    return {table.name: [path] if table.fetch(question, path) else [] for table in TREE.values()}


def _stages(name: str) -> Iterator[Callable[[str], bool]]:
    """Tests of a path, strictest first. A name of several parts, such as brev/klage.txt, is the end of a path."""
    exact, composed, folded = "/" + name, "/" + as_text(name), "/" + fold(name)
    yield lambda path: path.endswith(exact)
    yield lambda path: as_text(path).endswith(composed)
    yield lambda path: fold(path).endswith(folded)
    yield lambda path: os.path.splitext(fold(path))[0].endswith((folded, folded + ".tar"))


def _below_start(scanner: Scanner, name: str) -> dict[str, list[str]]:
    question, name = scanner.question, name.rstrip("/")
    found: dict[str, list[str]] = {table: [] for table in TREE}
    if name.startswith(("/", "~/", "../")) or not name:
        return found
    name = name.removeprefix("./")
    last = os.path.basename(name)
    rows = _in_tree(scanner, "all", ("cmp", "navn", "called", last))
    start = len(paths.prefix(question.folder)) - 1
    for stage in _stages(name):
        if matches := sorted(path for path in rows if stage(path[start:])):
            for path in matches:
                for table in TREE.values():
                    found[table.name] += [path] if table.fetch(question, path) else []
            return found
    if fold(name) == fold(os.path.basename(question.folder)):
        found["mappe"] = [question.folder]
    return found


def _in_tree(scanner: Scanner, scope: Term, condition: Term) -> list[str]:
    return [path for (path,) in scanner.scan([("select", table, scope, condition) for table in TREE], ("rows", []))]


def _near_in_tree(scanner: Scanner, folder: str, name: str) -> dict[str, list[str]]:
    question = scanner.question
    scope = ("inside", [_absolute(question, folder)]) if folder else "all"
    found = _in_tree(scanner, scope, ("cmp", "navn", "near", name))
    return {
        table.name: [os.path.basename(path) for path in found if table.fetch(question, path)] for table in TREE.values()
    }


def _listed(scanner: Scanner, table: Listed[Any], name: str) -> list[Key]:
    question = scanner.question
    if not ("navn" in table.attributes or table.numbered or " " in name):
        return []  # its keys are several words, and it may be dear to read
    if not table.may_have(name):
        return []
    key = int(name) if table.numbered and is_id(name) else name
    if key in table.rows(question):
        return [key]
    tests = [("in", [name]), ("ieq", name)]  # not "eq", which remarks on near misses: this table may be the wrong one
    for test in tests[: 1 + table.any_case] if "navn" in table.attributes else ():
        if rows := scanner.scan([("select", table.name, "all", ("cmp", "navn", *test))], ("rows", [])):
            return sorted(key for (key,) in rows)
    return list(table.aliases(question, name))


def _nameless_owner(scanner: Scanner, table: str, name: str) -> list[Key]:
    """A number with no account is a user or a group only if it owns something."""
    if table not in OWNED_BY or not is_id(name):
        return []
    owned = ("cmp", OWNED_BY[table], "eq", name)
    owners = [("select", other, "all", owned) for other in ("prosess", *TREE)]
    return [name] if scanner.scan(owners, ("first", 1)) else []
