"""What can be asked about, and all that is known of one thing."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from softran import lang
from softran.answer import Answer, Field, Reply, Table, Value
from softran.errors import Declined, Unread
from softran.lang import say
from softran.wording.cells import Cells
from softran.wording.speech import Speaker
from softran.wording.stems import shown
from softran.wording.views import Card

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["Topics", "as_card"]

_CHEAP = 1  # the cost of an attribute that takes one look at the thing itself
_WORTH_ITS_COST = ("beskrivelse",)
# What only says again what another attribute says, and lists that are a question of their own.
_LEFT_OUT = (
    "navnelengde",
    "dybde",
    "mappe",
    "laget",
    "lesebit",
    "skrivebit",
    "kjørebit",
    "maskinvareenhet",
    "inode",
    "hardlenke",
    "statusendret",
    "stamme",
)
_REPEATED_BY = {"navn": "sti", "forelder": "sti", "alder": "endret", "ip-adresse": "ipv4-adresse"}


class _Fact(NamedTuple):
    label: str
    text: str
    field: Field


class Topics:
    """Words the answers that are about softran's knowledge rather than about the world."""

    def __init__(self, speaker: Speaker, cells: Cells, machine: AnyMachine | None) -> None:
        self._speaker = speaker
        self._cells = cells
        self._machine = machine
        self._schema = machine.schema() if machine else []

    def overview(self, answer: Answer, topics: list[Any]) -> Reply:
        """Each class with a question about it. `topics` are taught(Class, Words) or machine(Class, Words)."""
        answer = replace(answer, understood=say("topics.overview"))
        if not topics:
            examples = list(lang.current().cues.BLANK_EXAMPLES)
            return Reply(replace(answer, kind="none", text=say("topics.nothing_yet"), suggestions=examples))
        rows = [[noun, self._example(origin, noun, words)] for origin, noun, words in topics]
        headings = [say("topics.topic"), say("topics.example")]
        answer = replace(
            answer,
            text="\n".join(map("\t".join, rows)),
            values=[noun for noun, _ in rows],
            columns=headings,
            rows=[[*row] for row in rows],
            suggestions=[self._speaker.sentence([("about", ("word", topics[0][1]))])],
        )
        return Reply(answer, Table(headings, rows))

    def about(self, topic: Any, sentences: list[str]) -> dict[str, Any]:
        """The fields of an answer: what the machine reports of a thing, and the statements that mention it."""
        facts = self._reported(topic)
        if not facts and not sentences:
            return {"kind": "unknown", "text": say("topics.nothing_known", topic=self._speaker.topic(topic))}
        if not facts:
            return {"kind": "values", "text": "\n".join(sentences), "values": list(sentences)}
        facts += [_Fact(say("topics.taught"), sentence, sentence) for sentence in sentences]
        return {
            "kind": "values",
            "text": "\n".join(f"{fact.label}: {fact.text}" for fact in facts),
            "values": list(dict.fromkeys(value for fact in facts for value in _each(fact.field))),
            "columns": [say("topics.attribute"), say("topics.value")],
            "rows": [[fact.label, fact.field] for fact in facts],
        }

    def card(self, thing: Any, taught: list[list[Any]]) -> Card | None:
        """A thing's attributes. The answer stands without them, so a failure to read them is passed over."""
        texts: dict[str, list[str]] = {}
        with suppress(Declined, Unread):
            texts = {fact.label: [fact.text] for fact in self._reported(thing)}
        for (_, label), value in taught:
            heading = say("topics.label", noun=shown(self._speaker, label))
            texts.setdefault(heading, []).append(self._cells.of_term(value).text)
        rows = [[label, ", ".join(dict.fromkeys(values))] for label, values in texts.items()]
        return Card([say("topics.attribute"), say("topics.value")], rows) if rows else None

    def _example(self, origin: str, noun: str, words: list[Any]) -> str:
        """Prolog's own is plain, so the language has better ones for the machine's classes."""
        return (origin == "machine" and say("topics.machine_example", source=noun)) or self._speaker.sentence(words)

    def _reported(self, thing: Any) -> list[_Fact]:
        if self._machine is None or not (isinstance(thing, tuple) and thing[0] == "the"):
            return []
        _, source, key = thing
        columns = self._cheap_columns(source)
        rows = self._machine.scan([("select", source, ("keys", [key]), "true")], ("rows", columns))
        heading = lang.current().formats.heading
        return [
            _Fact(heading(column), *self._cells.of_thing(source, column, raw))
            for row in rows[:1]
            for column, raw in zip(columns, row[1:], strict=True)
            if raw not in (None, "", [])
        ]

    def _cheap_columns(self, source: str) -> list[str]:
        costs = {term[2]: term[4] for term in self._schema if term[:2] == ("attribute", source)}
        return [
            column
            for column, cost in costs.items()
            if cost <= _CHEAP or column in _WORTH_ITS_COST
            if column not in _LEFT_OUT and _REPEATED_BY.get(column) not in costs
        ]


def as_card(answer: Answer) -> Card | None:
    """An answer of `Topics.about` that lists attributes."""
    lines = answer.text.split("\n")
    if answer.columns != [say("topics.attribute"), say("topics.value")] or len(lines) != len(answer.rows):
        return None
    return Card(answer.columns, [line.split(": ", 1) for line in lines])


def _each(field: Field) -> list[Value]:
    return field if isinstance(field, list) else [] if field is None else [field]
