"""Turns filters and measures into functions of a row, once for each scan.

A value that cannot be read raises OSError. That passes through "not", so the row is left out either way.
"""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from softran.lang import message
from softran.machine.query import relative
from softran.machine.query.comparisons import GLOBS, REGEXES, Holds, as_text, comparison
from softran.machine.query.joins import Joins, Measure
from softran.machine.query.outputs import always
from softran.machine.question import FOLLOW, Question
from softran.machine.sources import TABLES, TREE, schema
from softran.machine.table import FREE, Attribute, Property, Read, Table, Term, Test, everything
from softran.machine.text import search
from softran.machine.tree import paths

AnyTable = Table[Any, Any]
FEW_FOLDERS = 100
NO_VALUE = Measure(lambda row, context: None)


def never(row: Any, context: Any) -> bool:
    return False


class Compiler:
    """What one table lacks and another has is simply absent, so that one filter can serve several branches."""

    def __init__(self, joins: Joins, places: Sequence[str] = ()) -> None:
        self.joins = joins
        self._places = places  # that a pattern for a path may be relative to, beside the start folder
        self.cost = FREE  # of the dearest thing that has been compiled

    def test(self, table: AnyTable, condition: Term) -> Test:
        match condition:
            case "true" | ("walk", "follow" | "same_disk"):
                return always
            case ("end", _, _, part):  # the table itself keeps to the ends
                return self.test(table, part)
            case "false":
                return never
            case ("and" | "or" as word, parts):
                return _connect([self.test(table, part) for part in parts], decisive=word == "or")
            case ("not", part):
                opposite = self.test(table, part)
                return lambda row, context: not opposite(row, context)
            case ("is", name):
                if not _declares(table, name):
                    return never
                return self._watched(table, table.properties[name], table.properties[name].holds)
            case ("is_for", name, who):
                holds_for = table.properties[name].holds_for if _declares(table, name) else None
                return self._watched(table, table.properties[name], holds_for(who)) if holds_for else never
            case ("key", keys):
                wanted = set(map(str, keys))
                return lambda row, context: str(table.key(row, context)) in wanted
            case ("under" | "inside" as how, folders):
                return _located(self.joins.question, folders, how == "under") if table.name in TREE else never
            case ("within", least, folders):
                inner = Compiler(self.joins.by_key(), self._places).test(TREE["mappe"], folders)
                return self.joins.within(TREE["mappe"], inner, least) if table.name in TREE else never
            case ("has", name):
                return self._has(table, name)
            case ("cmp", measure, operator, given):
                return self._compare(table, measure, operator, given)
        raise ValueError(f"not a filter: {condition!r}")

    def measure(self, table: AnyTable, measure: Term) -> Measure:
        match measure:
            case ("count", name, selection):
                return self._join(table, measure, name, selection, None)
            case ("sum", name, selection, summed):
                return self._join(table, measure, name, selection, summed)
            case ("plus", parts):
                reads = [self.measure(table, part).read for part in parts]
                return Measure(lambda row, context: sum(read(row, context) or 0 for read in reads), numeric=True)
            case ("matches", name, condition):
                values, holds = self.measure(table, name).listed(), _of_value(condition)
                return Measure(
                    lambda row, context: sum(1 for value in values(row, context) if holds(value)), numeric=True
                )
            case ("treff" | "evidence" as what, condition):
                return Measure(search.reader(what, condition)) if table.name == "fil" else NO_VALUE
            case ("roots",):
                return Measure(self._watched(table, table.attributes["tekst"], search.roots))
            case str():
                attribute = _attribute(table, measure)
                return self._values(attribute, table) if attribute else NO_VALUE
        raise ValueError(f"not a measure: {measure!r}")

    def _values(self, attribute: Attribute[Any, Any], table: AnyTable) -> Measure:
        if attribute.same_as:
            return self.measure(table, attribute.same_as)
        points = attribute.kind in ("ref", "reverse", "below")
        numeric = TABLES[attribute.type[1]].numbered if points else attribute.kind != "text"
        if attribute.read:
            read_all = attribute.read_all and self._watched(table, attribute, attribute.read_all)
            return Measure(self._watched(table, attribute, attribute.read), attribute.several, numeric, read_all)
        if attribute.kind == "reverse":
            return Measure(self.joins.reverse_keys(table, *attribute.type[1:]), True, numeric)
        return Measure(self.joins.keys_below(attribute.type[1]), True, numeric)

    def _join(self, table: AnyTable, measure: Term, name: str, selection: Term, summed: Term) -> Measure:
        attribute = _attribute(table, name)
        if attribute is None:
            return NO_VALUE
        if attribute.kind == "reverse":
            return Measure(self.joins.reverse(table, attribute.type[2], selection, summed), numeric=True)
        if attribute.kind not in ("ref", "below"):
            values = self._values(attribute, table).listed()
            return Measure(lambda row, context: len(values(row, context)), numeric=True)
        other = TABLES[selection[1]]
        joins = self.joins if attribute.kind == "below" else self.joins.by_key()
        inner = Compiler(joins, [*self._places, *relative.places(selection)])
        test = inner.test(other, selection[3])
        amount = None if summed is None else inner.measure(other, summed)
        if attribute.kind == "below":
            below = self.joins.below(measure, test, amount, inner.cost)
            return Measure(self._watched(table, attribute, below), numeric=True)
        keys = self._values(attribute, table).listed()
        return Measure(self.joins.ref(keys, other, test, amount.amount() if amount else None), numeric=True)

    def _has(self, table: AnyTable, name: str) -> Test:
        attribute = _attribute(table, name)
        if attribute and attribute.kind in ("reverse", "below"):
            return self._compare(table, ("count", name, everything(attribute.type[1])), "gt", 0)
        return self.measure(table, name).listed()

    def _compare(self, table: AnyTable, measure: Term, operator: str, given: Any) -> Test:
        if operator in REGEXES:
            _check_expression(self.joins.question, operator, given)
        if measure == "sti" and table.name in TREE and operator in (*GLOBS, *REGEXES):
            return relative.path_test(operator, given, [self.joins.question.folder, *self._places])
        if isinstance(measure, str):
            attribute = _attribute(table, measure)
            if attribute is None:
                return never
            if attribute.compare and (own := attribute.compare(operator, given)):
                return self._watched(table, attribute, own)
        read, several, numeric, _ = self.measure(table, measure)
        holds = comparison(operator, given, numeric)
        if several:
            return lambda row, context: any(map(holds, read(row, context)))
        return lambda row, context: (value := read(row, context)) is not None and holds(value)

    def _watched(self, table: AnyTable, column: Attribute[Any, Any] | Property[Any, Any], read: Read) -> Read:
        """Notes whether the column could be read for any row, since finding nothing means little if it could not."""
        self.cost = max(self.cost, column.cost)
        if column.cost == FREE:
            return read
        question, what = self.joins.question, (table.name, column.name)

        def watched(row: Any, context: Any) -> Any:
            try:
                value = read(row, context)
            except OSError as error:
                question.failed(what, error)
                raise
            question.sight[what] = True
            return value

        return watched


def _attribute(table: AnyTable, name: str) -> Attribute[Any, Any] | None:
    if name not in table.attributes and not _is_in_schema("attribute", name):
        raise ValueError(f"no table has the attribute {name!r}")
    return table.attributes.get(name)


def _declares(table: AnyTable, name: str) -> bool:
    if name not in table.properties and not _is_in_schema("property", name):
        raise ValueError(f"no table has the property {name!r}")
    return name in table.properties


def _is_in_schema(kind: str, name: str) -> bool:
    return any(term[0] == kind and term[2] == name for term in schema())


def _check_expression(question: Question, operator: str, given: Any) -> None:
    from softran.machine.query.expressions import expression

    if expression(as_text(given), operator == "iregex").is_doubtful:
        question.warn(message("machine.read_as_group"))


def _of_value(condition: Term) -> Holds:
    """A filter on one of the several texts in a column. They are protocols and addresses, where case means nothing."""
    match condition:
        case ("and" | "or" as word, parts):
            tests, join = [_of_value(part) for part in parts], all if word == "and" else any
            return lambda value: join(test(value) for test in tests)
        case ("not", part):
            opposite = _of_value(part)
            return lambda value: not opposite(value)
        case ("cmp", _, operator, given):
            return comparison(
                {"eq": "ieq", "glob": "iglob", "regex": "iregex"}.get(operator, operator), given, numeric=False
            )
    return lambda value: condition != "false"


def _connect(tests: Sequence[Test], decisive: bool) -> Test:
    """«Or» when a true part decides, «and» when a false one does. An unreadable part matters only if none does."""
    if len(tests) == 1:
        return tests[0]

    def connected(row: Any, context: Any) -> bool:
        failure = None
        for test in tests:
            try:
                if (not test(row, context)) is not decisive:
                    return decisive
            except OSError as error:
                failure = failure or error
        if failure:
            raise failure
        return not decisive

    return connected


def _located(question: Question, folders: Sequence[str], any_depth: bool) -> Test:
    """By real path, since the place that is walked and the place that is asked about may each be named by a link."""
    real = frozenset(map(os.path.realpath, folders))
    starts = tuple(map(paths.prefix, real))

    @lru_cache(maxsize=2)  # the entries of a folder come together
    def holds(prefix: str) -> bool:
        if any_depth and len(real) <= FEW_FOLDERS:  # quicker than going up, above all in a deep tree
            return prefix.startswith(starts)
        folder = prefix[:-1] or "/"
        return paths.within(folder, real) if any_depth else folder in real

    if FOLLOW in question.manners:  # what a link in the folder leads to lies in it too
        return lambda entry, place: place.path and (holds(place.real_prefix) or holds(place.prefix))
    return lambda entry, place: place.path and holds(place.real_prefix)
