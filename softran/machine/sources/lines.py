"""fillinje: the lines of text in files. No file is held whole, however long it is."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice, takewhile

from softran.machine.line_keys import Line, key_of, line_of
from softran.machine.query.comparisons import REGEXES, as_text, fold
from softran.machine.question import Key, Question
from softran.machine.sources.files import FILES
from softran.machine.sources.spellings import as_prose
from softran.machine.table import FREE, NUMBER, TEXT, Attribute, Property, Table, Term, Test, Tools
from softran.machine.text.lines import Stretch, stretches
from softran.machine.text.reading import OpenText
from softran.machine.text.search import LETTERS
from softran.machine.traits import Traits
from softran.machine.tree.route import conjuncts, upper_limit

BATCH = 1000
LAST_STRETCHES = 64  # that are held while a file is counted, in case the last lines are among them: 8 MB


class Lines(Table[Line, Question]):
    """There are too many to list, so only the files that the filter allows are read."""

    def key(self, row: Line, context: Question) -> str:
        return key_of(row)

    def fetch(self, question: Question, key: Key) -> tuple[Line, Question] | None:
        if not (named := line_of(str(key))):
            return None
        line = question.once(_ends_found).get(named[:2])
        line = line or next(_Reader(question, ("cmp", "nummer", "eq", named.number)).lines(named.path), None)
        return (line, question) if line else None

    def batches(self, selection: Term, question: Question, tools: Tools) -> Iterator[list[Line]] | None:
        if selection[2][0] == "keys":
            return None
        match selection[3]:
            case ("end", wanted, direction, condition):
                reader, test = _Reader(question, condition), tools.test(condition)
                files = _paths((*selection[:3], condition), tools)
                return (reader.end(path, test, wanted, direction == "max") for path in files)
        reader = _Reader(question, selection[3])
        lines = (line for path in _paths(selection, tools) for line in reader.lines(path))
        return iter(lambda: list(islice(lines, BATCH)), [])


class _Reader:
    """Passes over the lines that a filter plainly rules out, by their numbers or by the letters that they lack."""

    def __init__(self, question: Question, condition: Term) -> None:
        self._question = question
        parts = list(conjuncts(condition))
        self._last = upper_limit(parts, "nummer")
        self._first = self._last if ("cmp", "nummer", "eq", self._last) in parts else 1
        self._may_fit = next(filter(None, map(_hint, parts)), None)

    def lines(self, path: str) -> Iterator[Line]:
        return (line for stretch in self._stretches(path) for line in self._lines(path, stretch))

    def end(self, path: str, test: Test, wanted: int, is_last: bool) -> list[Line]:
        """The first or the last lines that pass."""

        def passing(lines: Iterable[Line]) -> Iterator[Line]:
            return (line for line in lines if test(line, self._question))

        if not is_last:
            found = list(islice(passing(self.lines(path)), wanted))
        else:
            held = deque(self._stretches(path), LAST_STRETCHES)
            backwards = (line for stretch in reversed(held) for line in reversed(self._lines(path, stretch)))
            found = list(islice(passing(backwards), wanted))[::-1]
            if len(found) < wanted and held and held[0].first > 1:
                found = list(deque(passing(self.lines(path)), wanted))
        self._question.once(_ends_found).update({line[:2]: line for line in found})
        return found

    def _stretches(self, path: str) -> Iterator[Stretch]:
        question = self._question
        if not (file := FILES.fetch(question, path)):
            return
        try:
            with OpenText(*file) as text:
                for stretch in takewhile(lambda stretch: stretch.first <= self._last, stretches(text)):
                    question.sight[LINES.name, ""] = True
                    question.beyond_shell |= not text.is_as_stored
                    yield stretch
        except OSError as error:
            question.missed(FILES.name, path, error)
            question.failed((LINES.name, ""), error)
        else:
            question.sight[LINES.name, ""] = True

    def _lines(self, path: str, stretch: Stretch) -> list[Line]:
        if stretch.last < self._first:
            return []
        text, may_fit = stretch.text, self._may_fit
        if may_fit and not may_fit(text):
            return []
        numbered = enumerate(text.split("\n"), stretch.first)
        return [
            Line(path, number, line)
            for number, line in numbered
            if self._first <= number <= self._last and (not may_fit or may_fit(line))
        ]


def _ends_found() -> dict[tuple[str, int], Line]:
    """By path and number, so that a long file is not counted again for each of its last lines."""
    return {}


def _hint(condition: Term) -> Callable[[str], object] | None:
    """A quick test that any text with a wanted line in it passes."""
    match condition:
        case ("cmp", "tekst", "contains" | "ccontains" | "cstarts" | "cends", given):
            piece = max(as_text(given).split(), key=len, default="")
            return lambda text: piece in text
        case ("cmp", "tekst", "icontains" | "starts" | "ends", given):
            piece = max(fold(given).split(), key=len, default="")
            return lambda text: piece in text.lower()
        case ("cmp", "tekst", operator, given) if operator in REGEXES:
            from softran.machine.query.expressions import expression

            place_in = expression(as_text(given), operator == "iregex").place_in
            return lambda text: place_in(text) is not None
    return None


def _paths(selection: Term, tools: Tools) -> list[str]:
    """Many files are first searched whole, which the workers can share. The line's own filter still decides."""
    _, _, scope, condition = files_of(selection)
    if scope[0] != "keys":
        searches = [part for part in conjuncts(selection[3]) if part[:2] == ("cmp", "tekst") and part[2] in LETTERS]
        condition = ("and", [condition, *searches])
    return sorted(path for (path,) in tools.scan([("select", "fil", scope, condition)], ("rows", [])))


def files_of(selection: Term) -> Term:
    """The selection of the files that a selection of lines is about."""
    _, _, scope, condition = selection
    wanted = [each for part in conjuncts(condition) for each in of_the_file(part) or ()]
    if scope == "all" and (place := next((part for part in wanted if part[0] in ("key", "inside", "under")), None)):
        scope = ("keys" if place[0] == "key" else place[0], place[1])
        wanted.remove(place)
    return ("select", "fil", scope, ("and", wanted))


def of_the_file(condition: Term) -> list[Term] | None:
    """What a condition on a line asks of its file, if that is all that it asks."""
    match condition:
        case ("cmp", "fil", "eq" | "in" as operator, given):
            return [("key", given if operator == "in" else [given])]
        case ("cmp", ("count", "fil", ("select", "fil", _, own)), "ge", 1):
            return list(conjuncts(own))
        case "true" | ("walk", _):
            return [condition]
    return None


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
    traits=Traits(rank=None, itemises="linje"),
)
