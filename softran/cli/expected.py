"""What an S: line means: whether an answer fits it, and how an answer is written as one."""

from __future__ import annotations

import os
import re
from collections.abc import Hashable, Iterator
from decimal import Decimal
from pathlib import Path

from softran.answer import Answer, Kind, Value
from softran.cli.terminal import safe
from softran.lang import say
from softran.text import clean

__all__ = ["KEYWORDS", "differences", "fits", "written"]

#: The format's names for the kinds of answer. Like B: and S:, they are the same in every language.
KEYWORDS: dict[Kind, str] = {
    "ok": "OK",
    "yes": "JA",
    "no": "NEI",
    "unknown": "UKJENT",
    "none": "INGEN",
    "choice": "VALG",
}
_REFUSED = "AVVIST"
_ORDERED = "> "
_ABOUT = "~ "
_TOLERANCE = Decimal("0.1")
_NUMBER = re.compile(r"-?(\d+|\d{1,3}( \d{3})+)([.,]\d+)?(e[-+]\d{1,3})?")
# A value in «…» is taken as it stands, and »» inside it is one ».
_QUOTED = "«(?:[^»]|»»)*»"
_NEEDS_QUOTES = re.compile(r"^$|^[\s>]|^~ |[\s,]$| /$|, | / |^/ |[«»$]")


def fits(expected: str, answer: Answer, folder: Path) -> bool:
    """Whether the answer is one of the line's alternatives."""
    return any(_fits_one(alternative, answer, folder) for alternative in _split(expected, " / "))


def written(answer: Answer, folder: Path, like: str = "") -> str:
    """The answer as an S: line that it fits. It is ordered or approximate if the line it is `like` was."""
    if answer.kind == "rejected":
        return f"{_REFUSED} {answer.reason or ''}".strip()
    if answer.kind != "values":
        return KEYWORDS[answer.kind]
    items = ", ".join(_quoted(_spelling(value, folder)) for value in answer.values)
    if like.startswith(_ABOUT) and _NUMBER.fullmatch(items):
        return _ABOUT + items
    return _ORDERED + items if like.startswith(_ORDERED) else items


def differences(expected: str, answer: Answer, folder: Path) -> list[str]:
    """How a list of values differs from the one expected, where that is not plain at a glance."""
    if answer.kind != "values" or len(_split(expected, " / ")) > 1 or _names_a_kind(expected):
        return []
    items = _items(expected)
    places = _places(items, answer.values, folder)
    missing = [item for item, place in zip(items, places, strict=True) if place is None]
    found = set(places)
    extra = [_spelling(value, folder) for place, value in enumerate(answer.values) if place not in found]
    if not missing and not extra:
        return [say("dialogue.other_order")]
    if found == {None}:
        return []
    lines = [say("dialogue.missing", values=", ".join(missing))] if missing else []
    return lines + ([say("dialogue.extra", values=", ".join(extra))] if extra else [])


def _fits_one(expected: str, answer: Answer, folder: Path) -> bool:
    if answer.kind == "rejected":
        first, *reasons = expected.split() or [""]
        return first.upper() == _REFUSED and (not reasons or answer.reason in reasons)
    if answer.kind != "values":
        return expected.upper().rstrip(".") == KEYWORDS[answer.kind]
    if _names_a_kind(expected):
        return False
    if expected.startswith(_ABOUT):
        return _is_near(expected.removeprefix(_ABOUT), answer.values)
    places, everything = _places(_items(expected), answer.values, folder), range(len(answer.values))
    return places == list(everything) if expected.startswith(_ORDERED) else set(places) == set(everything)


def _is_near(expected: str, values: list[Value]) -> bool:
    """For what changes from one moment to the next, such as free memory."""
    if not _NUMBER.fullmatch(expected) or len(values) != 1 or isinstance(values[0], str):
        return False
    return abs(Decimal(values[0]) - _number(expected)) <= abs(_number(expected)) * _TOLERANCE


def _number(text: str) -> Decimal:
    return Decimal(text.replace(" ", "").replace(",", "."))


def _names_a_kind(expected: str) -> bool:
    return expected in KEYWORDS.values() or expected.split()[:1] == [_REFUSED]


def _items(expected: str) -> list[str]:
    items = _split(expected.removeprefix(_ORDERED), ", ")
    return [item[1:-1].replace("»»", "»") if re.fullmatch(_QUOTED, item) else item for item in items]


def _split(text: str, separator: str) -> list[str]:
    cuts = [found for found in re.finditer(f"{_QUOTED}|{separator}", text) if found[0] == separator]
    starts, ends = [0, *(cut.end() for cut in cuts)], [*(cut.start() for cut in cuts), len(text)]
    return [text[start:end].strip() for start, end in zip(starts, ends, strict=True)]


def _places(items: list[str], values: list[Value], folder: Path) -> list[int | None]:
    """For each item, which of the values it names."""
    index = {key: place for place, value in enumerate(values) for key in _value_keys(value, folder)}
    return [next((index[key] for key in _item_keys(item, folder) if key in index), None) for item in items]


def _value_keys(value: Value, folder: Path) -> Iterator[Hashable]:
    """Paths must match exactly; names in any letter case; numbers however they are written."""
    spelling = _spelling(value, folder)
    yield "exact", spelling
    if not isinstance(value, str):
        yield "number", Decimal(str(value))
    elif os.path.isabs(value):
        yield "path", _as_read(value)
    else:
        yield "name", spelling.casefold()


def _item_keys(item: str, folder: Path) -> Iterator[Hashable]:
    """The ways to read an item, the strictest first."""
    yield "exact", item
    if _NUMBER.fullmatch(item):
        yield "number", _number(item)
    if item:
        yield "path", os.path.normpath(os.path.join(_as_read(str(folder)), item))
    yield "name", item.casefold()


def _spelling(value: Value, folder: Path) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "." if value == str(folder) else _as_read(str(value).removeprefix(os.path.join(folder, "")))


def _as_read(text: str) -> str:
    """A text as it comes back from a dialogue file."""
    return clean(safe(text))


def _quoted(item: str) -> str:
    return "«" + item.replace("»", "»»") + "»" if _NEEDS_QUOTES.search(item) or _names_a_kind(item) else item
