"""The cells of a table against the net: which are news, what they replace, and whether they contradict it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from softran.bridge import Raw, write_term
from softran.conversation.knowledge import Knowledge, Stated
from softran.conversation.responder import Responder
from softran.lang import say
from softran.store import Statement
from softran.tables.sheet import MOST_FAULTS, Fault

__all__ = ["Cell", "Changes", "Clerk"]

_BATCH = 2000  # cells that go to Prolog at once


class Cell(NamedTuple):
    """What one cell says of its row's thing, under any of the stems. An empty one has no triple."""

    row: int
    column: int
    thing: Any
    #: Whether the net had met the thing before this table.
    is_known: bool
    stems: list[str]
    #: Whether its column says yes or no, as that of the names does to the class.
    is_claim: bool
    triple: tuple[str, str, str] | tuple[()] = ()
    sentence: str = ""


class Changes(NamedTuple):
    """The cells that are news, the statements that no longer hold, and those that an empty cell leaves standing."""

    new: list[Cell]
    outdated: list[Statement]
    kept: list[Statement]


class Clerk:
    """Enters the cells of one file. Each statement is marked with the file's name, as `name: sentence`."""

    def __init__(self, source: str, knowledge: Knowledge, responder: Responder) -> None:
        self._source = source
        self._knowledge = knowledge
        self._responder = responder
        self._faults: list[Fault] = []

    def compare(self, cells: list[Cell]) -> Changes:
        """A value replaces another, as in a sentence. Beyond that, a table takes back only what a table has said."""
        old = [cell for cell in cells if cell.is_known]
        standings = [standing for batch in _batches(old) for standing in self._standings(batch)]
        confirmed = {number for same, _, _ in standings for number in same}
        rivals = {number for _, values, claims in standings for number in (*values, *claims)} - confirmed
        statements = {statement.id: statement for statement in self._knowledge.statements(rivals)}
        outdated, kept = {}, {}
        for cell, (_, values, claims) in zip(old, standings, strict=True):
            for rival in (statements[number] for number in (*values, *claims) if number in statements):
                if self._replaces(cell, _source(rival), is_value=rival.id in values):
                    outdated[rival.id] = rival
                elif not cell.triple and (cell.is_claim or rival.id in values):
                    kept[rival.id] = rival
        held = {(cell.row, cell.column) for cell, (same, _, _) in zip(old, standings, strict=True) if same}
        new = [cell for cell in cells if cell.triple and (cell.row, cell.column) not in held]
        return Changes(new, list(outdated.values()), list(kept.values()))

    def enter(self, cells: list[Cell]) -> list[Fault]:
        """Store the cells that the net can take. Returns the faults of the others."""
        sure, doubtful = self._sorted_out([cell for cell in cells if cell.thing[0] == "name"])
        self._store(sure)
        for batch in _batches(doubtful):
            self._store_checked(batch)
        for cell in cells:
            if cell.thing[0] != "name":  # another name for one of the machine's things, which has checks of its own
                answer = self._responder.reply("teach", cell.sentence).answer
                if answer.kind != "ok":
                    self._faults.append(_fault(cell, answer.text)._replace(reason=answer.reason or "syntax"))
        return self._faults

    def _replaces(self, cell: Cell, source: str, is_value: bool) -> bool:
        """That Kari is a sjef is another matter than who her sjef is, unless this very column said so before."""
        if is_value:
            return bool(source or (cell.triple and not cell.is_claim))
        return source == self._source or bool(source and cell.is_claim)

    def _sorted_out(self, cells: list[Cell]) -> tuple[list[Cell], list[Cell]]:
        """The cells that are sure to fit, and those that must be tried one by one.

        A new thing can have any value that no rule speaks of. And new things that are said to be the same fit alike,
        so one of each kind is enough to try. Neither holds if the net limits how many there can be.
        """
        if self._ask("bounded") == "true":
            return [], cells
        ruled = set(self._ask(("ruled_nouns", list({stem for cell in cells for stem in cell.stems}))))
        sure: list[Cell] = []
        doubtful: list[Cell] = []
        for cell in cells:
            is_sure = not cell.is_known and (cell.is_claim or ruled.isdisjoint(cell.stems))
            (sure if is_sure else doubtful).append(cell)
        rows = (list(row) for _, row in groupby((cell for cell in sure if cell.is_claim), key=lambda cell: cell.row))
        kinds = {tuple(cell.triple[2:] for cell in row): row for row in rows}
        fit = all(self._ask(("clash", _triples(row))) == "none" for row in kinds.values())
        return (sure, doubtful) if fit else ([], cells)

    def _store_checked(self, cells: Sequence[Cell]) -> None:
        """The cells that contradict the net are found by halving."""
        if len(self._faults) > MOST_FAULTS:
            return
        outcome = self._ask(("clash", _triples(cells)))
        if outcome == "none":
            self._store(cells)
        elif len(cells) > 1:
            self._store_checked(cells[: len(cells) // 2])
            self._store_checked(cells[len(cells) // 2 :])
        else:
            lines = self._knowledge.quoted(outcome[1])
            text = "\n  ".join([say("refusal.contradicts"), *lines]) if lines else say("refusal.contradicts_itself")
            self._faults.append(_fault(cells[0], text))

    def _store(self, cells: Sequence[Cell]) -> None:
        for batch in _batches(cells):
            stated = [Stated(f"{self._source}: {c.sentence}", c.sentence, c.triple) for c in batch if c.triple]
            self._responder.learner.add(stated)

    def _standings(self, cells: Sequence[Cell]) -> Any:
        """Each thing and each column is written once, since that is what takes the time."""
        things = {cell.row: cell.thing for cell in cells}
        written = {row: write_term(thing) for row, thing in things.items()}
        stems = {column: write_term(each) for column, each in {cell.column: cell.stems for cell in cells}.items()}
        terms = (f"cell({written[c.row]},{stems[c.column]},{_triples([c])})" for c in cells)
        return self._ask(("standings", Raw(f"[{','.join(terms)}]")))

    def _ask(self, request: Any) -> Any:
        return self._knowledge.current().ask(request)


def _fault(cell: Cell, problem: str) -> Fault:
    text = say("tables.refused_cell", sentence=cell.sentence, problem=problem.replace("\n", "\n  "))
    return Fault(text, cell.row, cell.column, "contradiction")


def _triples(cells: Sequence[Cell]) -> Raw:
    terms = [f"t({','.join(cell.triple)})" for cell in cells if cell.triple]
    return Raw(f"[{','.join(terms)}]")


def _batches(cells: Sequence[Cell]) -> Iterator[Sequence[Cell]]:
    return (cells[start : start + _BATCH] for start in range(0, len(cells), _BATCH))


def _source(statement: Statement) -> str:
    """The name of the table that a statement came from, or "" for one that was typed."""
    source, joint, _ = statement.typed.rpartition(f": {statement.sentence}")
    return source if joint else ""
