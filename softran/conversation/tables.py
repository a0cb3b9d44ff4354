"""Learns a table: a thing for each row, and a statement for each cell."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any

from softran.answer import Answer
from softran.bridge import Raw, write_term
from softran.conversation.knowledge import Knowledge
from softran.conversation.responder import MOST_CHARACTERS, Responder
from softran.conversation.table_cells import Cell, Clerk
from softran.conversation.table_report import Outcome, report
from softran.conversation.table_wording import Pattern, Wordsmith
from softran.garbage import uncollected
from softran.lang import say
from softran.lexer import Lexer
from softran.lexer.tokens import normal
from softran.tables.columns import Column, columns_of
from softran.tables.language import language
from softran.tables.layout import Row, Table, table_in
from softran.tables.sheet import Fault, Faulty, Sheet

__all__ = ["learn_sheet"]

_NUMBER = re.compile("0|[1-9][0-9]*")
_PLAINLY_A_NAME = re.compile(r"[^a-z./~][^./]*")  # and not that of a file or a user

Said = tuple[tuple[str, str, str], str]
"""A triple with "" where the row's thing is to stand, and the predicate that says it."""


def learn_sheet(sheet: Sheet, lexer: Lexer, knowledge: Knowledge, responder: Responder) -> Answer:
    """Learn it as part of the change that is being made, which must be given up if the answer is a refusal."""
    if sheet.is_hidden:
        return Answer(sheet.title, "ok", say("tables.hidden", title=sheet.title))
    if sheet.is_aside and (sheet.word or not language().phrasebook(lexer).plural_in(sheet.name)):
        return Answer(sheet.title, "ok", say("tables.aside", title=sheet.title))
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
        self._learner = responder.learner
        self._clerk = Clerk(PurePath(sheet.file).name, knowledge, responder)
        self._phrasebook = language().phrasebook(lexer)
        self._wordsmith = Wordsmith(sheet, lexer, self._phrasebook, knowledge, responder)
        self._membership = self._wordsmith.membership(self._noun())
        self._columns = columns_of(sheet, table, self._phrasebook)
        self._patterns = self._wordsmith.patterns(self._columns, table.headings.number)
        self._rows = self._named_rows()
        self._known = self._things_named()

    def learn(self) -> Answer:
        cells = list(self._cells())
        too_long = Fault(say("tables.too_long", most=MOST_CHARACTERS), reason="limit")  # to be taught from an export
        self._stop_at(
            [too_long._replace(row=c.row, column=c.column) for c in cells if len(c.sentence) > MOST_CHARACTERS]
        )
        changes = self._clerk.compare(cells)
        self._learner.remove([statement.id for statement in changes.outdated])
        early = 0 if self._member_count() else 1  # the grammar must have met the class before it reads of its columns
        self._stop_at(self._clerk.enter(changes.new[:early]))
        for column in self._columns:
            if column.values:
                self._wordsmith.declare(self._membership.wording.word, column, self._patterns[column.place])
        self._stop_at(self._clerk.enter(changes.new[early:]))
        members = self._member_count()
        outcome = Outcome(self._membership.stem, list(self._rows), members, self._columns, self._patterns, changes)
        return report(self._sheet, self._table, outcome, self._lexer)

    def _member_count(self) -> int:
        return int(self._knowledge.current().ask(("member_count", self._membership.stem)))

    def _noun(self) -> str:
        if self._sheet.word:
            noun = self._phrasebook.class_word(self._sheet.word, is_chosen=True)
            fault = say("tables.no_noun", word=self._sheet.word)
        else:
            noun = self._phrasebook.plural_in(self._sheet.name)
            noun = noun or self._phrasebook.class_word(PurePath(self._sheet.file).stem, is_chosen=False)
            fault = say("tables.no_class")
        if noun is None:
            raise Faulty(self._sheet.title, [Fault(fault)])
        return noun

    def _named_rows(self) -> dict[str, Row]:
        """A number is no name by itself, so 17 among the members is «medlem 17». A repeated row counts once."""
        place = self._table.columns[0]
        by_key: dict[str, tuple[str, Row]] = {}
        faults = []
        for row in self._table.rows:
            cell = str(row.cells[place])
            name = f"{self._membership.stem} {cell}" if _NUMBER.fullmatch(cell) else cell
            _, first = by_key.setdefault(normal(name), (name, row))
            if first is not row and self._values(first) != self._values(row):
                faults.append(Fault(say("tables.same_name", name=cell, other=first.number), row.number, place))
        self._stop_at(faults)
        return dict(by_key.values())

    def _values(self, row: Row) -> list[Any]:
        values = (column.values.get(row.cells[column.place]) for column in self._columns)
        return [_key(value) or value for value in values]

    def _things_named(self) -> dict[str | None, Any]:
        """The thing that each name stands for, if the net has met it."""
        values = (value for column in self._columns for value in column.values.values())
        keys = {*map(normal, self._rows), *filter(None, map(_key, values))}
        return dict(self._knowledge.current().ask(("things_named", list(keys))))

    def _cells(self) -> Iterator[Cell]:
        columns = [(c.place, self._stems(c), c.sort == "truth", self._said(c)) for c in self._columns]
        (_, relation, concept), predicate = self._saying(self._membership, True)
        for name, row in self._rows.items():
            key = normal(name)
            thing, is_known = self._known.get(key, ("name", key, name)), key in self._known
            written, subject = write_term(thing), self._wordsmith.name(name)
            first = subject if _PLAINLY_A_NAME.fullmatch(name) else self._introduced(subject)
            triple = (written, relation, concept)
            yield Cell(row.number, self._table.columns[0], thing, is_known, [], True, triple, f"{first} {predicate}.")
            for place, stems, is_claim, sayings in columns:
                if saying := sayings.get(row.cells[place]):
                    (one, label, other), words = saying
                    triple = (one or written, label, other or written)
                    yield Cell(row.number, place, thing, is_known, stems, is_claim, triple, f"{subject} {words}.")
                elif is_known:
                    yield Cell(row.number, place, thing, is_known, stems, is_claim)

    def _introduced(self, name: str) -> str:
        return self._phrasebook.introduced(self._membership.wording.word, name)

    def _stems(self, column: Column) -> list[str]:
        return [self._patterns[column.place].stem] if column.values else self._wordsmith.stems(column)

    def _said(self, column: Column) -> dict[str, Said]:
        return {cell: self._saying(self._patterns[column.place], value) for cell, value in column.values.items()}

    def _saying(self, pattern: Pattern, value: Any) -> Said:
        _, one, relation, other = pattern.triple(Raw(), self._known.get(_key(value), value))
        triple = (write_term(one), write_term(relation), write_term(other))
        return triple, self._wordsmith.predicate(pattern.wording, value)

    def _stop_at(self, faults: list[Fault]) -> None:
        if faults:
            raise Faulty(self._sheet.title, faults)


def _key(value: Any) -> str | None:
    """That of a value which is a name."""
    return value[1] if isinstance(value, tuple) and value[0] == "name" else None
