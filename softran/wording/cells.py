"""One value of an answer, for programs and for people. Prolog gives terms, and the machine gives raw columns."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import repeat
from typing import TYPE_CHECKING, Any, NamedTuple

from softran import lang
from softran.answer import Field, Value
from softran.lang import say
from softran.wording import values
from softran.wording.speech import Speaker, plain
from softran.wording.stems import shown

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["Cell", "Cells"]

_IN_FOLDERS = ("fil", "mappe", "lenke", "spesialfil", "fillinje")
_COUNTED = ("linje", "ord", "tråd", "prosessor", "inoder", "ledig inode")
_READ_AS: dict[tuple[str, str], Callable[[str], str]] = {
    ("maskin", "klokke"): values.clock,
    ("maskin", "dato"): lambda day: lang.current().formats.named_day(day),
    **{(source, "rettighet"): values.rights for source in _IN_FOLDERS},
}


class Cell(NamedTuple):
    value: Value
    text: str
    unit: str | None = None


class Cells:
    """What was taught is shown as it was taught; what was measured, in the unit that suits its size."""

    def __init__(self, speaker: Speaker, machine: AnyMachine | None) -> None:
        self._speaker = speaker
        self._formats = lang.current().formats
        self._types = {term[1:3]: term[3] for term in machine.schema() if term[0] == "attribute"} if machine else {}
        self._machine = machine

    def of_term(self, term: Any, is_measured: bool = False) -> Cell:
        match term:
            case ("the", source, key):
                return Cell(key, self.keys(source, [key])[0])
            case ("name", text) | ("name" | "text", _, text):
                return Cell(text, text)
            case ("kind", words):
                return self.of_term(("name", self._speaker.phrase(words).strip()))
            case ("word", word):
                return Cell(plain(word), shown(self._speaker, word))
            case ("quantity", number, "byte" | "sekund" | "prosent" as unit) if is_measured:
                return _measured(unit, number)
            case ("quantity", number, unit):
                text = self._speaker.value(("quantity", values.rounded(number), unit))
                return Cell(values.whole(number), text, self._speaker.unit(unit, 1))
            case ("time", period):
                return Cell(values.iso(period), self._formats.period(period))
            case ("age", [years]):
                return Cell(years, say("answer.age", years=years), "år")
            case ("age", ages):
                return Cell(f"{ages[0]}–{ages[-1]}", say("answer.either_age", younger=ages[0], older=ages[-1]), "år")
        return Cell(values.whole(term), self._formats.number(values.rounded(term)))

    def of_thing(self, source: str, column: str, raw: Any) -> tuple[str, Field]:
        """One attribute of one thing, for people and for programs."""
        return self.of_column(source, column, [raw])[0].text, self.fields(source, column, [raw])[0]

    def keys(self, source: str, keys: list[Any]) -> list[str]:
        """What is in the start folder is shown from there. The start folder itself keeps its whole path."""
        if source in _IN_FOLDERS:
            prefix = self._machine.folder + "/" if self._machine and self._machine.folder != "/" else ""
            return list(map(str.removeprefix, map(str, keys), repeat(prefix)))
        return list(map(str, keys))

    def of_column(self, source: str, column: str, raw: list[Any]) -> list[Cell]:
        """A long column has few different values, and each is formatted once."""
        read = self._reader(source, column)
        if list in set(map(type, raw)):
            raw = [tuple(each) if isinstance(each, list) else each for each in raw]
        found = {each: _several(read, each) if isinstance(each, tuple | None) else read(each) for each in set(raw)}
        return list(map(found.__getitem__, raw))

    def texts(self, source: str, column: str, raw: list[Any]) -> list[str]:
        """A column that is only shown. Times and ages are cut to what shows, so that most of them are alike."""
        kind = self._types.get((source, column))
        if kind == "time":
            raw = [moment and moment // 60 * 60 for moment in raw]
        elif kind == ("number", "sekund"):
            raw = [age // 3600 * 3600 if age and age >= 86400 else age for age in raw]
        return [cell.text for cell in self.of_column(source, column, raw)]

    def _number(self, number: float | str, grouped: bool) -> Cell:
        if isinstance(number, str):  # a pid with its host
            return Cell(number, number)
        return Cell(values.whole(number), self._formats.number(number, grouped=grouped))

    def fields(self, source: str, column: str, raw: list[Any]) -> list[Field]:
        """A column as programs get it, without the cost of wording it."""
        match self._types.get((source, column)):
            case "time":
                convert: Callable[[Any], Value] = _moment
            case ("number", "sekund"):
                convert = _seconds
            case ("number", _):
                convert = values.whole
            case _:
                return raw
        return [
            each if each is None else list(map(convert, each)) if isinstance(each, list) else convert(each)
            for each in raw
        ]

    def _reader(self, source: str, column: str) -> Callable[[Any], Cell]:
        match self._types.get((source, column)):
            case "time":
                return lambda moment: self.of_term(("time", ("stamp", moment)))
            case ("number", "none"):
                return partial(self._number, grouped=column in _COUNTED)
            case ("number", unit):
                return partial(_measured, unit)
        show = _READ_AS.get((source, column), str)
        return lambda text: Cell(text, show(text))


def _measured(unit: str, number: float) -> Cell:
    formats = lang.current().formats
    if unit == "byte":
        return Cell(values.whole(number), formats.size(number), unit)
    if unit == "sekund":
        return Cell(_seconds(number), formats.duration(number), unit)
    return Cell(values.whole(number), formats.percent(number), unit)


def _seconds(number: float) -> float:
    return int(number) if number > 60 else values.whole(round(number, 3))


def _moment(stamp: float) -> str:
    return values.iso(("stamp", stamp))


def _several(read: Callable[[Any], Cell], raw: tuple[Any, ...] | None) -> Cell:
    return Cell("", ", ".join(read(each).text for each in raw or ()))
