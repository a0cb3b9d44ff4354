"""Learns a table: a thing for each row, and a statement for each cell."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any, NamedTuple

from softran.answer import Answer, Reason
from softran.bridge import Raw, write_term
from softran.conversation.knowledge import Knowledge, Stated
from softran.conversation.responder import MOST_CHARACTERS, Responder
from softran.conversation.table_report import Outcome, report
from softran.conversation.table_wording import Pattern, Wordsmith
from softran.garbage import uncollected
from softran.lang import say
from softran.lexer import Lexer
from softran.lexer.tokens import normal
from softran.store import Statement
from softran.tables.columns import Column, columns_of
from softran.tables.language import language
from softran.tables.layout import Row, Table, table_in
from softran.tables.sheet import MOST_FAULTS, Fault, Faulty, Sheet

__all__ = ["learn_sheet"]

_BATCH = 2000  # cells that are checked against the net at once
_PLAINLY_A_NAME = re.compile(r"[^a-z./~][^./]*")  # and not that of a file or a user


class _Cell(NamedTuple):
    """What one cell says of its row's thing, under any of the stems. An empty one has no triple."""

    row: int
    column: int
    thing: Any
    stems: list[str]
    triple: tuple[str, str, str] | None = None
    sentence: str = ""
    is_claim: bool = False


def learn_sheet(sheet: Sheet, lexer: Lexer, knowledge: Knowledge, responder: Responder) -> Answer:
    """Learn it as part of the change that is being made, which must be given up if the answer is a refusal."""
    if sheet.is_hidden:
        return Answer(sheet.title, "ok", say("tables.hidden", title=sheet.title))
    try:
        with uncollected():
            if table := table_in(sheet):
                return _Lesson(sheet, table, lexer, knowledge, responder).learn()
        if not sheet.name:
            raise Faulty(sheet.title, [Fault(say("tables.no_rows"))])
    except Faulty as faulty:
        return Answer(sheet.title, "rejected", str(faulty), reason=faulty.reason)
    return Answer(sheet.title, "ok", say("tables.no_rows_here", title=sheet.title))


class _Lesson:
    def __init__(self, sheet: Sheet, table: Table, lexer: Lexer, knowledge: Knowledge, responder: Responder) -> None:
        self._sheet = sheet
        self._table = table
        self._lexer = lexer
        self._knowledge = knowledge
        self._responder = responder
        self._phrasebook = language().phrasebook(lexer)
        self._wordsmith = Wordsmith(sheet, lexer, self._phrasebook, knowledge, responder)
        self._source = PurePath(sheet.file).name
        self._faults: list[Fault] = []
        self._known: dict[str, Any] = {}  # the thing that each name stands for, if the net has met it

    def learn(self) -> Answer:
        membership = self._wordsmith.membership(self._noun())
        columns = columns_of(self._sheet, self._table, self._phrasebook)
        patterns = self._wordsmith.patterns(columns, self._table.headings.number)
        rows = self._named_rows(membership.stem, columns)
        self._look_up(rows, columns)
        cells = list(self._cells(rows, membership, columns, patterns))
        self._stop_at_faults()
        new, outdated, kept = self._compared(cells)
        self._responder.learner.remove([statement.id for statement in outdated])
        for column in columns:
            if column.place in patterns:
                self._wordsmith.declare(membership.wording.word, column, patterns[column.place])
        self._add(new)
        self._stop_at_faults()
        others = self._ask(("member_count", membership.stem)) - len(rows)
        outcome = Outcome(list(rows), others, bool(new or outdated), outdated, kept)
        return report(self._sheet, self._table, membership, columns, patterns, outcome, self._lexer)

    def _noun(self) -> str:
        if self._sheet.word:
            noun = self._phrasebook.class_word(self._sheet.word, is_chosen=True)
            fault = say("tables.no_noun", word=self._sheet.word)
        else:
            noun = self._phrasebook.plural_in(self._sheet.name)
            noun = noun or self._phrasebook.class_word(PurePath(self._source).stem, is_chosen=False)
            fault = say("tables.no_class")
        if noun is None:
            raise Faulty(self._sheet.title, [Fault(fault)])
        return noun

    def _named_rows(self, stem: str, columns: list[Column]) -> dict[str, Row]:
        """A number is no name by itself, so row 17 of the members is «medlem 17». A repeated row counts once."""
        place = self._table.columns[0]
        by_key: dict[str, tuple[str, Row]] = {}
        for row in self._table.rows:
            cell = str(row.cells[place])
            name = f"{stem} {cell}" if re.fullmatch("0|[1-9][0-9]*", cell) else cell
            _, first = by_key.setdefault(normal(name), (name, row))
            if first is not row and _values(first, columns) != _values(row, columns):
                self._faults.append(Fault(say("tables.same_name", name=cell, other=first.number), row.number, place))
        return dict(by_key.values())

    def _look_up(self, rows: dict[str, Row], columns: list[Column]) -> None:
        values = (value for column in columns if column.sort == "text" for value in column.values.values())
        keys = {*map(normal, rows), *(value[1] for value in values if isinstance(value, tuple))}
        self._known = dict(self._ask(("things_named", list(keys))))

    def _cells(
        self, rows: dict[str, Row], membership: Pattern, columns: list[Column], patterns: dict[int, Pattern]
    ) -> Iterator[_Cell]:
        stems = {c.place: [patterns[c.place].stem] if c.values else self._wordsmith.stems(c) for c in columns}
        said = {column.place: self._said(column, patterns[column.place]) for column in columns if column.values}
        for name, row in rows.items():
            thing = self._known.get(normal(name), ("name", normal(name), name))
            written, subject = Raw(write_term(thing)), self._wordsmith.name(name)
            first = (
                subject if _PLAINLY_A_NAME.fullmatch(name) else self._phrasebook.introduced(membership.stem, subject)
            )
            triple = _written(membership.triple(written, True))
            yield self._cell(row, self._table.columns[0], thing, [], triple, f"{first} {membership.wording.predicate}.")
            for column in columns:
                place = column.place
                if row.cells[place] in column.values:
                    (one, relation, other), predicate = said[place][row.cells[place]]
                    triple = (one or written, relation, other or written)
                    cell = self._cell(row, place, thing, stems[place], triple, f"{subject} {predicate}.")
                    yield cell._replace(is_claim=True) if column.sort == "truth" else cell
                else:
                    yield _Cell(row.number, place, thing, stems[place], is_claim=column.sort == "truth")

    def _said(self, column: Column, pattern: Pattern) -> dict[str, tuple[tuple[str, str, str], str]]:
        """For each different cell: its triple, with "" where the thing is to stand, and its predicate."""
        said = {}
        for cell, value in column.values.items():
            meant = self._known.get(value[1], value) if isinstance(value, tuple) and value[0] == "name" else value
            said[cell] = _written(pattern.triple(Raw(), meant)), self._wordsmith.predicate(pattern.wording, value)
        return said

    def _cell(
        self, row: Row, place: int, thing: Any, stems: list[str], triple: tuple[str, str, str], sentence: str
    ) -> _Cell:
        if len(sentence) > MOST_CHARACTERS:  # or an export could not be taught
            self._faults.append(Fault(say("tables.too_long", most=MOST_CHARACTERS), row.number, place, "limit"))
        return _Cell(row.number, place, thing, stems, triple, sentence)

    def _compared(self, cells: list[_Cell]) -> tuple[list[_Cell], list[Statement], list[Statement]]:
        """The cells that are news, the statements that no longer hold, and those that an empty cell leaves standing.

        A value replaces another, as in a sentence. Beyond that, a table takes back only what a table has said.
        """
        known = {thing[1:] for thing in self._known.values()}
        old = [cell for cell in cells if cell.thing[1:] in known]
        standings = [standing for batch in _batches(old) for standing in self._standings(batch)]
        confirmed = {number for same, _, _ in standings for number in same}
        rivals = {number for _, values, claims in standings for number in (*values, *claims)} - confirmed
        statements = {statement.id: statement for statement in self._knowledge.statements(rivals)}
        outdated, kept = {}, {}
        for cell, (_, values, claims) in zip(old, standings, strict=True):
            for rival in (statements[number] for number in (*values, *claims) if number in statements):
                source = _source(rival)
                if rival.id not in values:
                    is_outdated = source == self._source or bool(source and cell.is_claim)
                else:
                    is_outdated = bool(source or (cell.triple and not cell.is_claim))
                if is_outdated:
                    outdated[rival.id] = rival
                elif not cell.triple and (cell.is_claim or rival.id in values):
                    kept[rival.id] = rival
        held = {cell[:2] for cell, (same, _, _) in zip(old, standings, strict=True) if same}
        return [cell for cell in cells if cell.triple and cell[:2] not in held], [*outdated.values()], [*kept.values()]

    def _standings(self, cells: list[_Cell]) -> Any:
        return self._ask(("standings", [("cell", cell.thing, cell.stems, _triples([cell])) for cell in cells]))

    def _add(self, cells: list[_Cell]) -> None:
        for batch in _batches([cell for cell in cells if cell.thing[0] == "name"]):
            self._add_checked(batch)
        for cell in cells:
            if cell.thing[0] != "name":  # another name for one of the machine's things, which has its own checks
                answer = self._responder.reply("teach", cell.sentence).answer
                if answer.kind != "ok":
                    self._refuse(cell, answer.text, answer.reason or "syntax")

    def _add_checked(self, cells: list[_Cell]) -> None:
        """Cells that contradict the net are found by halving."""
        if len(self._faults) > MOST_FAULTS:
            return
        outcome = self._ask(("clash", _triples(cells)))
        if outcome == "none":
            stated = [
                Stated(f"{self._source}: {cell.sentence}", cell.sentence, cell.triple) for cell in cells if cell.triple
            ]
            self._responder.learner.add(stated)
        elif len(cells) > 1:
            self._add_checked(cells[: len(cells) // 2])
            self._add_checked(cells[len(cells) // 2 :])
        else:
            lines = self._knowledge.quoted(outcome[1])
            text = "\n  ".join([say("refusal.contradicts"), *lines]) if lines else say("refusal.contradicts_itself")
            self._refuse(cells[0], text, "contradiction")

    def _refuse(self, cell: _Cell, problem: str, reason: Reason) -> None:
        text = say("tables.refused_cell", sentence=cell.sentence, problem=problem.replace("\n", "\n  "))
        self._faults.append(Fault(text, cell.row, cell.column, reason))

    def _stop_at_faults(self) -> None:
        if self._faults:
            raise Faulty(self._sheet.title, self._faults)

    def _ask(self, request: Any) -> Any:
        return self._knowledge.current().ask(request)


def _values(row: Row, columns: list[Column]) -> list[Any]:
    """Without the spelling of names."""
    values = (column.values.get(row.cells[column.place]) for column in columns)
    return [value[1] if isinstance(value, tuple) and value[0] == "name" else value for value in values]


def _written(triple: Any) -> tuple[str, str, str]:
    _, subject, relation, other = triple
    return write_term(subject), write_term(relation), write_term(other)


def _triples(cells: list[_Cell]) -> list[Raw]:
    return [Raw(f"t({','.join(cell.triple)})") for cell in cells if cell.triple]


def _batches(cells: list[_Cell]) -> Iterator[list[_Cell]]:
    return (cells[start : start + _BATCH] for start in range(0, len(cells), _BATCH))


def _source(statement: Statement) -> str:
    """The name of the table that a statement came from, or "" for one that was typed."""
    source, joint, _ = statement.typed.rpartition(f": {statement.sentence}")
    return source if joint else ""
