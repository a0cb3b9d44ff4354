"""Random requests over a random tree, against a naive evaluator and against the shell command."""

import fnmatch
import os
import random
import time
from pathlib import Path

import pytest

from softran.machine.tree.workers import Workers

TABLES = ["fil", "mappe", "lenke"]
NAMES = ["a", "B", "ab", "ø", ".x", "-n", "a b", "it's", "[a]"]
ORDERS = {"eq": "__eq__", "lt": "__lt__", "le": "__le__", "gt": "__gt__", "ge": "__ge__"}
HOUR = 3600


class Naive:
    """Reads the whole tree first, and evaluates each term as its definition says."""

    def __init__(self, root):
        self.root = root
        self.paths = [Path(top, name) for top, folders, files in os.walk(root) for name in folders + files]
        self.table = {p: "lenke" if p.is_symlink() else "mappe" if p.is_dir() else "fil" for p in [root, *self.paths]}
        self.status = {path: path.lstat() for path in self.table}
        self.below = {folder: [p for p in self.paths if folder in p.parents] for folder in self.table}

    def within(self, path, scope):
        how, places = ("under", [str(self.root)]) if scope == "all" else scope
        near = {"under": path.parents, "inside": [path.parent], "keys": [path], "key": [path]}[how]
        return any(str(folder) in places for folder in near)

    def select(self, selection):
        _, table, scope, condition = selection
        return [p for p in self.paths if self.table[p] == table and self.within(p, scope) and self.holds(p, condition)]

    def holds(self, path, condition):
        match condition:
            case ("and" | "or" as word, parts):
                return (all if word == "and" else any)(self.holds(path, part) for part in parts)
            case ("not", part):
                return not self.holds(path, part)
            case ("is", "skjult"):
                return path.name[0] == "."
            case ("under" | "inside" | "key", _):
                return self.within(path, condition)
            case ("cmp", "navn", "glob", pattern):
                return fnmatch.fnmatchcase(path.name, pattern)
            case ("cmp", "navn", "starts", text):
                return path.name.lower().startswith(text.lower())
            case ("cmp", measure, operator, given):
                found = self.measure(path, measure)
                return found is not None and getattr(float(found), ORDERS[operator])(float(given))
        return condition == "true"

    def measure(self, path, measure):
        table = self.table.get(path)
        match measure:
            case "størrelse" if table == "mappe":
                return sum(self.status[p].st_size for p in self.below[path] if self.table[p] == "fil")
            case "størrelse":
                return self.status[path].st_size if table else None
            case "dybde":
                return len(path.relative_to(self.root).parts)
            case "endret":
                return self.status[path].st_mtime
            case ("count", "forelder", (_, _, _, condition)):
                return int(path.parent in self.table and self.holds(path.parent, condition))
            case (how, other, (_, _, scope, condition), *summed) if table == "mappe":
                rows = [p for p in self.below[path] if self.table[p] == other and (scope == "all" or p.parent == path)]
                rows = [p for p in rows if self.holds(p, condition)]
                return len(rows) if how == "count" else sum(self.measure(p, summed[0]) for p in rows)
        return None

    def scan(self, branches, output):
        rows = [path for branch in branches for path in self.select(branch)]
        if output == "count":
            return [[len(rows)]]
        if output[0] == "rows":
            return [[str(path), *(self.measure(path, m) for m in output[1])] for path in rows]
        values = {path: v for path in rows if (v := self.measure(path, output[-1])) is not None}
        if output[0] == "sum":
            return [[sum(v for path, v in values.items() if values.keys().isdisjoint(path.parents)), len(values)]]
        best = sorted(values.values(), reverse=output[2] == "max")[: output[1]]
        return [[str(path), v] for path, v in values.items() if v in best]


def grow(root, chance):
    folders = [root]
    for _ in range(150):
        path = chance.choice(folders) / (chance.choice(NAMES) + chance.choice(["", "1", ".txt", ".PY"]))
        kind = chance.random()
        if os.path.lexists(path):
            continue
        if kind < 0.25:
            path.mkdir()
            folders.append(path)
        elif kind < 0.35:
            path.symlink_to("borte")
        else:
            path.write_bytes(b"x" * chance.randrange(12))
            moment = (int(time.time()) // HOUR - chance.randrange(100)) * HOUR
            os.utime(path, (moment, moment))
    return [str(folder) for folder in folders]


class Requests:
    def __init__(self, chance, folders, paths, joins):
        self.chance, self.folders, self.paths, self.joins = chance, folders, paths, joins

    def places(self):
        return self.chance.sample(self.folders, self.chance.randint(1, 2))

    def condition(self, table, depth, may_go_up=True):
        pick, order = self.chance.choice, self.chance.choice(list(ORDERS))
        choices = [
            lambda: "true",
            lambda: ("is", "skjult"),
            lambda: (pick(["under", "inside"]), self.places()),
            lambda: ("key", self.chance.sample(self.paths, 2)),
            lambda: ("cmp", "navn", "glob", pick(NAMES) + pick(["*", "?", ".*"])),
            lambda: ("cmp", "navn", "starts", pick(NAMES)),
            lambda: ("cmp", "størrelse", order, pick([0, 3, 4.5, 20])),
            lambda: ("cmp", "dybde", order, self.chance.randrange(5)),
            lambda: ("cmp", "endret", order, (int(time.time()) // HOUR - self.chance.randrange(100)) * HOUR),
        ]
        if depth:
            parts = lambda: [self.condition(table, depth - 1, may_go_up) for _ in range(2)]  # noqa: E731
            choices += [lambda: (pick(["and", "and", "or"]), parts()), lambda: ("not", parts()[0])] * 4
        if depth and self.joins and table == "mappe":
            choices += [lambda: ("cmp", self.total(depth - 1), order, self.chance.randrange(4))] * 4
        if depth and self.joins and may_go_up:
            parent = lambda: ("select", "mappe", "all", self.condition("mappe", depth - 1, False))  # noqa: E731
            choices += [lambda: ("cmp", ("count", "forelder", parent()), "eq", 1)] * 2
        return pick(choices)()

    def total(self, depth):
        table = self.chance.choice(TABLES)
        selection = ("select", table, self.chance.choice(["all", ("inside", [])]), self.condition(table, depth))
        return ("sum", table, selection, "størrelse") if table == "fil" and depth else ("count", table, selection)

    def request(self):
        pick = self.chance.choice
        keys = ("keys", self.chance.sample(self.paths, 30 if self.joins else 3))
        scope = pick(["all", "all", ("under", self.places()), ("inside", self.places()), keys])
        tables = pick([["fil"], ["fil"], ["mappe"], ["mappe"], TABLES])
        top = ("top", self.chance.randint(1, 4), pick(["max", "min"]), pick(["størrelse", "endret"]))
        outputs = ["count", ("rows", []), ("rows", ["størrelse"]), ("sum", "størrelse"), top]
        outputs += [("rows", [self.total(1)])] * (self.joins and tables == ["mappe"])
        scopes = [scope] * 5 + ["all"] * self.joins
        return [("select", table, pick(scopes), self.condition(table, 2)) for table in tables], pick(outputs)


def setting(root, seed, joins):
    chance = random.Random(seed)
    folders = grow(root, chance)
    naive = Naive(root)
    return naive, Requests(chance, folders, sorted(map(str, naive.paths)), joins)


@pytest.mark.parametrize("with_workers", [False, True])
def test_scans_agree_with_a_naive_evaluator(scratch, open_machine, request, with_workers):
    if with_workers:
        request.getfixturevalue("eager_workers")
    naive, requests = setting(scratch, int(with_workers), joins=True)
    machine = open_machine(scratch)
    for _ in range(400):
        branches, output = requests.request()
        machine.begin()
        assert sorted(machine.scan(branches, output)) == sorted(naive.scan(branches, output)), (branches, output)
        assert machine.warnings == []
    assert len(machine._lasting.get(Workers)._workers) == 2 or not with_workers


def test_commands_give_the_same_answers(scratch, open_machine, shell):
    _, requests = setting(scratch / "hjem" / "tom mappe", 2, joins=False)
    machine = open_machine(scratch / "hjem" / "tom mappe")
    commands = 0
    for _ in range(500):
        branches, output = requests.request()
        if command := machine.command(branches, output):
            commands += 1
            assert sorted(shell(command)) == sorted(str(row[0]) for row in machine.scan(branches, output)), command
    assert commands > 100
