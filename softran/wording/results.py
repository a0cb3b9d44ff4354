"""From a result of prolog/answer to an Answer."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

from softran.answer import VERDICTS, Answer, Kind, Reply, Table, Value
from softran.morphology.alphabet import sort_key
from softran.wording import values
from softran.wording.speech import Speaker, enumerated, plain

if TYPE_CHECKING:
    from softran.machine import Machine

_WARNINGS = {
    "true_of_the_named": "Det gjelder alle som jeg kjenner navnet på, men det kan finnes flere.",
    "only_the_named": "Jeg teller bare dem jeg kjenner navnet på.",
    "there_are_none": "Det finnes ingen slike.",
    "unnamed": "Det finnes noen som jeg ikke vet navnet på.",
    "maybe_more": "Det kan være flere enn dem jeg har hørt om.",
    "nothing_to_compare": "Jeg kjenner ikke det du sammenligner med.",
}
_UNREASONED = {
    "unknown": "Ingenting av det jeg har lært, avgjør spørsmålet.",
    "no": "Svaret bygger ikke på noen bestemt setning: det er lest fra maskinen, eller ingen har sagt at det er slik.",
}


class Cell(NamedTuple):
    """One value: for programs, for people, and its unit."""

    value: Value
    text: str
    unit: str | None = None


class Presenter:
    def __init__(self, speaker: Speaker, machine: Machine | None) -> None:
        self._speaker = speaker
        self._machine = machine
        self._types = {term[1:3]: term[3] for term in machine.schema() if term[0] == "attribute"} if machine else {}
        self._prefix = machine.folder.rstrip("/") + "/" if machine else "\0"

    def reply(self, sentence: str, result: Any, understood: list[Any], notes: list[Any], kept: Any) -> Reply:
        if isinstance(result, str):
            kind: Any = result
            return Reply(self.answer(sentence, kind, understood, notes, VERDICTS[kind]))
        if result[0] == "tree":
            return Reply(Answer(sentence, "ok", amble(result[1])))
        if result[0] == "choice":
            alternatives = [self._speaker.sentence(words) for words in result[1]]
            return Reply(Answer(sentence, "choice", "Hva mener du?", suggestions=alternatives))
        headings, terms = result[-2:]
        rows = [[self.cell(term) for term in row] for row in terms]
        if kept:
            rows += self._kept_rows(*kept)
        if result[0] == "values" or result[1] == "sorted":
            rows.sort(key=lambda row: _order(row[0]))
        if result[0] == "things":
            cells = [row[0] for row in rows]
        else:
            cells = sorted((row[-1] for row in rows), key=_order)
            rows = [row[-1:] for row in rows] if len({row[0] for row in rows}) == 1 else rows
        return self._values(sentence, understood, notes, cells, headings, rows)

    def answer(
        self, sentence: str, kind: Kind, understood: list[Any], notes: list[Any], text: str, **more: Any
    ) -> Answer:
        """An answer with all that Prolog's notes and the scans have to add."""
        scans = [note[1:] for note in notes if note[0] == "scanned" and note[1]]
        warnings = [self._warning(note[1]) for note in notes if note[0] == "warning"]
        return Answer(
            sentence,
            kind,
            text,
            understood=self._speaker.sentence(understood) or None,
            corrections=[{"typed": note[1], "read": note[2]} for note in notes if note[0] == "corrected"],
            warnings=warnings + (self._machine.warnings if self._machine else []),
            command=self._machine.command(*scans[0]) if self._machine and len(scans) == 1 else None,
            **more,
        )

    def reasons(self, sentence: str, last: str, sentences: list[str]) -> Answer:
        """The answer to «Hvorfor?»."""
        if not sentences:
            return Answer(sentence, "none", _UNREASONED.get(last, _UNREASONED["no"]), understood="Hvorfor?")
        return Answer(sentence, "values", "\n".join(sentences), list(sentences), understood="Hvorfor?")

    def cell(self, term: Any) -> Cell:
        match term:
            case ("the", _, key):
                return self._key(key)
            case ("name", text) | ("text", _, text):
                return Cell(text, text)
            case ("word", word):
                return Cell(plain(word), plain(word))
            case ("quantity", number, "byte" | "sekund" as unit):
                number = int(number) if unit == "sekund" and number > 60 else number
                return Cell(number, values.size(number) if unit == "byte" else values.duration(number), unit)
            case ("quantity", number, unit):
                shown = self._speaker.value(("quantity", round(number, 4), unit))
                return Cell(number, shown, self._speaker.unit(unit, 1))
            case ("time", period):
                return Cell(values.iso(period), values.period(period))
            case ("age", [years]):
                return Cell(years, f"{years} år", "år")
            case ("age", ages):
                return Cell(f"{ages[0]}–{ages[-1]}", f"{ages[0]} eller {ages[-1]} år", "år")
        return Cell(term, values.number(round(term, 4)))

    def _key(self, key: Value) -> Cell:
        return Cell(key, str(key).removeprefix(self._prefix) or "/")

    def _kept_rows(self, source: str, columns: list[str], rows: list[list[Any]]) -> list[list[Cell]]:
        """A row that has several values in its one column becomes a row for each."""
        types = [self._types.get((source, column), "text") for column in columns]
        if len(columns) == 1:
            rows = [[key, each] for key, cell in rows for each in (cell if cell and isinstance(cell, list) else [cell])]
        return [[self._key(row[0]), *map(self._read, types, row[1:])] for row in rows]

    def _read(self, kind: Any, raw: Any) -> Cell:
        if raw is None or isinstance(raw, list):
            return Cell("", ", ".join(map(str, raw or [])))
        if kind == "time":
            return self.cell(("time", ("stamp", raw)))
        if kind[0] == "number":
            return self.cell(raw if kind[1] == "none" else ("quantity", raw, kind[1]))
        return Cell(raw, str(raw))

    def _values(
        self,
        sentence: str,
        understood: list[Any],
        notes: list[Any],
        cells: list[Cell],
        headings: list[str],
        rows: list[list[Cell]],
    ) -> Reply:
        units = {cell.unit for cell in cells if cell.unit}
        found = [cell.text if len(units) > 1 else cell.value for cell in cells]
        lines = [[cell.text for cell in row] for row in rows]
        table = None
        if width := max(map(len, lines)) - 1:
            lines = [line + [""] * (width + 1 - len(line)) for line in lines]
            table = Table(["", *headings][: width + 1], lines)
        text = "\n".join(dict.fromkeys("\t".join(line).rstrip("\t") for line in lines))
        unit = units.pop() if len(units) == 1 else None
        answer = self.answer(sentence, "values", understood, notes, text, values=list(dict.fromkeys(found)), unit=unit)
        return Reply(answer, table)

    def _warning(self, warning: Any) -> str:
        if isinstance(warning, str):
            return _WARNINGS[warning]
        if warning[0] == "unknown_value":
            return f"Jeg har ikke hørt om «{warning[1]}»."
        names = sorted((self.cell(term).text for term in warning[1]), key=sort_key)
        shown = names if len(names) <= 20 else [*names[:19], f"{len(names) - 19} andre"]
        return f"Ikke regnet med, fordi jeg ikke vet nok: {enumerated(shown)}."


def _order(cell: Cell) -> tuple[int, Any]:
    return (1, sort_key(cell.value)) if isinstance(cell.value, str) else (0, cell.value)


def amble(tree: Any) -> str:
    """A semantic tree in Amble's notation: HAR(EN(FIL,SOFTRAN),VERDIAV(TYPE,LIK,SYMB))."""
    if not isinstance(tree, tuple):
        return str(tree).upper().replace("_", "-")
    match tree:
        case ("navn", _, text, style):
            return str(text).upper() if style != "quoted" and " " not in text else f"«{text}»"
        case ("spørsmål" | "klasse" | "egenskap" | "verdi" | "time" | "pronomen", inner):
            return amble(inner)
        case ("er", subject, ("har", thing)):
            return amble(("har", subject, thing))
        case ("er", subject, ("verdiav", attribute, *_) as value) if isinstance(attribute, str) and attribute != "selv":
            return amble(("har", subject, value))
        case ("quantity", number, unit):
            return amble(("mengde", number, unit))
    return f"{amble(tree[0])}({','.join(map(amble, tree[1:]))})"
