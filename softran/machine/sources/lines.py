"""fillinje: the lines of text in files. One goes by its path, its number and its text, as `grep -n` prints it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from softran.machine.question import Key, Question
from softran.machine.sources.files import FILES
from softran.machine.sources.spellings import as_prose
from softran.machine.table import FREE, NUMBER, TEXT, Attribute, Property, Table, Term, Tools
from softran.machine.text.reading import OpenText
from softran.machine.traits import Traits
from softran.machine.tree.route import conjuncts

BATCH = 1000


class Line(NamedTuple):
    path: str
    number: int
    text: str


class Lines(Table[Line, Question]):
    """There are too many to list, so only the files that the filter allows are read."""

    def key(self, row: Line, context: Question) -> str:
        return f"{row.path}:{row.number}:{row.text}"

    def fetch(self, question: Question, key: Key) -> tuple[Line, Question] | None:
        for number in re.finditer(r":(\d+)(?=:|$)", str(key)):  # a path may have colons too
            if line := next(
                islice(_lines(question, str(key)[: number.start()]), max(int(number[1]) - 1, 0), None), None
            ):
                return line, question
        return None

    def batches(self, selection: Term, question: Question, tools: Tools) -> Iterator[list[Line]] | None:
        if selection[2][0] == "keys":
            return None
        files = tools.scan([_files(selection)], ("rows", []))
        lines = (line for (path,) in sorted(files) for line in _lines(question, path))
        return iter(lambda: list(islice(lines, BATCH)), [])


def _files(selection: Term) -> Term:
    """The files that can have a wanted line. The line's own filter still decides."""
    _, _, scope, condition = selection
    wanted: list[Term] = []
    for part in conjuncts(condition):
        match part:
            case ("cmp", "fil", "eq" | "in" as operator, given):
                wanted.append(("key", given if operator == "in" else [given]))
            case ("cmp", ("count", "fil", ("select", "fil", _, own)), "ge", 1):
                wanted += conjuncts(own)
            case ("cmp", "tekst", "contains", _):
                wanted.append(part)
    if scope == "all" and (place := next((part for part in wanted if part[0] in ("key", "inside", "under")), None)):
        scope = ("keys" if place[0] == "key" else place[0], place[1])
    return ("select", "fil", scope, ("and", wanted))


def _lines(question: Question, path: str) -> Iterator[Line]:
    if not (file := FILES.fetch(question, path)):
        return
    number, rest = 0, ""
    try:
        with OpenText(*file) as text:
            for part in text.parts():
                *whole, rest = re.split(r"\r\n?|\n", rest + part.text + "\n" * bool(text.format))
                yield from (Line(path, number + at, each) for at, each in enumerate(whole, 1))
                number += len(whole)
    except OSError as error:
        question.missed(FILES.name, path, error)
        question.failed((LINES.name, ""), error)
        return
    question.sight[LINES.name, ""] = True
    if rest:
        yield Line(path, number + 1, rest)


def _text(line: Line, question: Question) -> str:
    return line.text


LINES = Lines(
    "fillinje",
    attributes=[
        Attribute("fil", ("ref", "fil"), FREE, lambda line, _: line.path),
        Attribute("nummer", NUMBER, FREE, lambda line, _: line.number),
        Attribute("tekst", TEXT, FREE, _text, compare=as_prose(_text)),
    ],
    properties=[Property("tom", FREE, lambda line, _: not line.text.strip())],
    traits=Traits(rank=None),
)
