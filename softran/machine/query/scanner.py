"""Runs a request: by key, over a listed table, or as a walk of the file tree."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import takewhile
from typing import Any

from softran.machine.query.compiler import Compiler
from softran.machine.query.joins import Joins
from softran.machine.query.outputs import Branch, Result
from softran.machine.query.plan import Plan
from softran.machine.query.relative import places
from softran.machine.question import Key, Question
from softran.machine.sources import TABLES, TREE, duplicates
from softran.machine.table import CONTENT, Listed, Term, Tools
from softran.machine.text import search
from softran.machine.tree import paths
from softran.machine.tree.route import Route, manners, route


class Scanner:
    """Scans for one question. Only `shared` walks use worker processes and remembered names."""

    def __init__(self, question: Question, shared: bool = False) -> None:
        self.question = question
        self._shared = shared

    def scan(self, selections: Sequence[Term], output: Term) -> Result:
        outer = self.question.manners
        self.question.walk_in(outer | manners(selections))
        try:
            return self._scan(selections, output)
        finally:
            self.question.walk_in(outer)

    def _scan(self, selections: Sequence[Term], output: Term) -> Result:
        selections = _one_for_each_table([part for selection in selections for part in _apart(selection)])
        match selections, output:
            case [("select", _, ("referred", owners, column), "true")], ("rows", []):
                return self.scan(owners, ("values", column))  # also what they point to that does not exist
            case [("select", _, ("referred", owners, column), "true")], "count":
                return self.scan(owners, ("distinct", column))
        selections = [search.without_noise(self._with_keys(each), self.question, self._run) for each in selections]
        selections = [duplicates.settled(each, self.question, self._run) for each in selections]
        match output:
            case ("distinct", measure):
                return [[len(self.scan(selections, ("values", measure)))]]
            case ("top", wanted, direction, measure) if asks_for_ends(selections, output):
                ends = [(*each[:3], ("end", max(wanted, 0), direction, each[3])) for each in selections]
                return self._run(ends, ("rows", [measure]))
            case ("repeated", least, measure):
                return [[value] for value, rows in self._run(selections, ("tally", measure)) if rows >= least]
            case ("rows", measures) if topic := search.topic([condition for *_, condition in selections]):
                return topic.ranked(self._run(selections, ("rows", [*measures, "evidence"])))
            case ("values", str(name)) if [s[1] for s in selections] == ["mappe"] and name in TREE:
                folders = [key for (key,) in self._run(selections, ("rows", []))]
                return self._run([("select", name, ("under", folders), "true")], ("rows", []))
        return self._run(selections, output)

    def _with_keys(self, selection: Term) -> Term:
        match selection:
            case ("select", table, ("referred", owners, column), condition):
                return ("select", table, ("keys", [key for (key,) in self.scan(owners, ("values", column))]), condition)
        return selection

    def _run(self, selections: Sequence[Term], output: Term, thrifty: bool = True) -> Result:
        walked: dict[str, list[Term]] = {}  # one walk for each scope
        for selection in selections:
            if selection[1] in TREE and selection[2][0] != "keys":
                walked.setdefault(repr(selection[2]), []).append(selection)
        routes = [route(self.question, together) for together in walked.values()]
        ground = [root for way in routes if way.any_depth for root in way.roots] + _nesting_keys(selections)
        plan = Plan(selections, output, Joins(self.question, self.scan, ground), thrifty)
        costs = [b.cost for b in plan.branches if b.table.name == "fil"] + [t.cost for t in plan.joins.totals]
        if self._shared and CONTENT in costs:
            search.tidy_index(self.question, ground)
        for branch in plan.branches:
            if branch.table.name not in TREE or branch.selection[2][0] == "keys":
                self._offer_rows(plan, branch)
        for together, way in zip(walked.values(), routes, strict=True):
            self._walk(plan, [branch for branch in plan.branches if branch.selection in together], way)
        result = plan.collector.result()
        return self._run(selections, output, thrifty=False) if plan.collector.incomplete else result

    def _offer_rows(self, plan: Plan, branch: Branch) -> None:
        table, scope = branch.table, branch.selection[2]
        tools = Tools(self.scan, partial(Compiler(plan.joins, places(branch.selection)).test, table))
        if (batches := table.batches(branch.selection, self.question, tools)) is not None:
            for batch in takewhile(lambda _: not plan.collector.done, batches):
                plan.collector.offer(branch, batch, self.question)
            return
        keys: Iterable[Key]
        if scope[0] == "keys":
            keys = map(str, scope[1])
        elif scope == "all" and isinstance(table, Listed):
            listed = table.rows(self.question)
            plan.collector.offer(branch, list(listed.values()), self.question)
            keys = plan.joins.keys_met.get(table.name, set()) - listed.keys()  # owners with no account
        else:
            raise ValueError(f"not a scope for {table.name}: {scope!r}")
        for key in dict.fromkeys(keys):
            if not plan.collector.done and (found := table.fetch(self.question, key)):
                plan.collector.offer(branch, found[:1], found[1])

    def _walk(self, plan: Plan, branches: list[Branch], way: Route) -> None:
        from softran.machine.tree.walk import Walk
        from softran.machine.tree.workers import Workers

        gathers = bool(plan.joins.totals) and way.any_depth
        is_alone = not self._shared or plan.joins.has_own_walks or (plan.joins.totals and not gathers)
        finish = Walk.advance if is_alone else self.question.lasting.get(Workers).run
        kind = Walk
        if gathers:
            from softran.machine.tree.gathering import GatheringWalk

            kind = GatheringWalk
        walk = kind(plan, branches, way)
        walk.run(finish, remembers=way.any_depth and not is_alone and not way.follows)


def asks_for_ends(selections: Sequence[Term], output: Term) -> bool:
    """Whether the request is for the first or the last lines. As with head and tail, each file gives its own."""
    is_by_number = output[0] == "top" and output[3] == "nummer"
    return is_by_number and all(TABLES[each[1]].traits.itemises and each[2][0] != "keys" for each in selections)


def _apart(selection: Term) -> Iterator[Term]:
    """A union of scopes as selections that share no row: each leaves out what the wider ones have covered."""
    _, table, scope, condition = selection
    if scope[0] != "union":
        yield selection
        return
    covered: list[Term] = []
    for how, named in sorted(scope[1], key=lambda part: ("under", "inside", "keys").index(part[0])):
        yield ("select", table, (how, named), ("and", [*covered, condition]))
        covered.append(("not", (how, named)))


def _one_for_each_table(selections: Sequence[Term]) -> list[Term]:
    """Branches for the same table and scope become one, so that a row that fits both counts once."""
    merged: list[Any] = []
    for selection in selections:
        if selection[1] not in TABLES:
            raise ValueError(f"no table is named {selection[1]!r}")
        twin = next((index for index, other in enumerate(merged) if other[:3] == selection[:3]), None)
        if twin is None:
            merged.append(selection)
        else:
            merged[twin] = (*selection[:3], ("or", [merged[twin][3], selection[3]]))
    return merged


def _nesting_keys(selections: Sequence[Term]) -> list[str]:
    """The outermost of the named folders that hold other named folders: one walk of each measures them all."""
    keys = {
        str(key) for _, table, scope, _ in selections if table == "mappe" and scope[0] == "keys" for key in scope[1]
    }
    holders = {above for key in keys if key != "/" for above in paths.ancestry(os.path.dirname(key)) if above in keys}
    return [key for key in holders if key == "/" or not paths.within(os.path.dirname(key), holders)]
