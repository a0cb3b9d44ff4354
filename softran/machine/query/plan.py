"""A request made ready to run: its branches compiled and its collector waiting."""

from __future__ import annotations

from collections.abc import Sequence

from softran.machine.query.compiler import Compiler
from softran.machine.query.joins import Joins
from softran.machine.query.outputs import Branch, collector
from softran.machine.query.relative import places
from softran.machine.sources import TABLES
from softran.machine.table import Term


class Plan:
    def __init__(self, selections: Sequence[Term], output: Term, joins: Joins, thrifty: bool = False) -> None:
        self.output = output
        self.joins = joins
        self.question = joins.question
        self.collector = collector(self.question, output, _sums_folders(selections, output), thrifty)
        self.branches = [self._branch(Compiler(joins, places(each)), each) for each in selections]

    def _branch(self, compiler: Compiler, selection: Term) -> Branch:
        table, condition = TABLES[selection[1]], selection[3]
        # What a text search found can only be read with the search at hand.
        measures = [(m, condition) if m in ("treff", "evidence") else m for m in self.collector.measures]
        test, reads = compiler.test(table, condition), [compiler.measure(table, m) for m in measures]
        return Branch(selection, table, test, reads, compiler.cost)


def _sums_folders(selections: Sequence[Term], output: Term) -> bool:
    """Whether the output adds up a measure that a folder has from everything below it."""
    if output[0] != "sum" or all(selection[1] != "mappe" for selection in selections):
        return False
    attributes, measure = TABLES["mappe"].attributes, output[1]
    if isinstance(measure, str):
        return measure in attributes and attributes[measure].same_as is not None
    return measure[1] in attributes and attributes[measure[1]].kind == "below" and measure[2][2][0] != "inside"
