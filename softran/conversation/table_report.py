"""Tells what a table was taken to say."""

from __future__ import annotations

from typing import NamedTuple

from softran import lang
from softran.answer import Answer
from softran.conversation.table_cells import Changes
from softran.conversation.table_wording import Pattern
from softran.lang import say
from softran.lexer import Lexer
from softran.tables.columns import Column
from softran.tables.layout import Table
from softran.tables.sheet import Sheet, letter
from softran.wording.speech import Speaker

__all__ = ["Outcome", "report"]

_MOST_SHOWN = 10


class Outcome(NamedTuple):
    """What learning a table did."""

    stem: str
    names: list[str]
    #: How many of the class the net knows now.
    members: int
    columns: list[Column]
    patterns: dict[int, Pattern]
    changes: Changes


def report(sheet: Sheet, table: Table, outcome: Outcome, lexer: Lexer) -> Answer:
    speaker = lang.current().speaker(lexer)
    columns, patterns, changes = outcome.columns, outcome.patterns, outcome.changes
    one, many = (speaker.noun(outcome.stem, form) for form in ("ubest-sing", "ubest-pl"))
    first, name = table.columns[0], outcome.names[0]
    meanings = {first: say("tables.names") if name == table.rows[0].cells[first] else say("tables.numbered", name=name)}
    meanings |= {column.place: _meaning(column, patterns.get(column.place), speaker) for column in columns}
    lines = [say("tables.learnt", total=len(outcome.names), one=one, many=many, title=sheet.title)]
    for place, meaning in meanings.items():
        lines.append(say("tables.column", letter=letter(place), title=table.headings.cells[place], meaning=meaning))
    if table.left_out:
        lines.append(say("tables.left_out", rows=[row.number for row in table.left_out]))
    lines += _shortened([say("learning.replaced", sentence=each.sentence) for each in changes.outdated])
    lines += _shortened([say("tables.kept", sentence=each.sentence) for each in changes.kept])
    if not changes.new and not changes.outdated:
        lines.append(say("tables.unchanged"))
    if (others := outcome.members - len(outcome.names)) > 0:
        lines.append(say("tables.others", total=others, one=one, many=many))
    respelt = [(cell, column.values[cell]) for column in columns for cell in column.respelt[:1]]
    corrections = [{"typed": cell, "read": speaker.value(value)} for cell, value in respelt]
    return Answer(sheet.title, "ok", "\n".join(lines), corrections=corrections)


def _meaning(column: Column, pattern: Pattern | None, speaker: Speaker) -> str:
    if pattern is None:
        return say("tables.as_empty")
    word, values = pattern.wording.word, column.values.values()
    match column.sort:
        case "truth":
            return say("tables.as_truth", predicate=pattern.wording.predicate)
        case "time":
            return say("tables.as_minutes", word=word) if column.loses_seconds else say("tables.as_time", word=word)
        case "count":
            return say("tables.as_count", things=speaker.noun(word, "ubest-pl"))
        case "amount":
            units = dict.fromkeys(value[2] for value in values if isinstance(value, tuple))
            return say("tables.as_amount", word=word, units=[speaker.unit(unit, 2) for unit in units])
    if column.heading.is_code or all(map(str.isdecimal, column.values)):
        return say("tables.as_code", word=word)
    return say("tables.as_mixed", word=word) if int in map(type, values) else say("tables.as_text", word=word)


def _shortened(lines: list[str]) -> list[str]:
    more = len(lines) - _MOST_SHOWN
    return [*lines[:_MOST_SHOWN], say("learning.more", count=more)] if more > 0 else lines
