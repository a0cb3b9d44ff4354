"""Searches inside files, as the filters and outputs use them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from softran.machine.query.comparisons import as_text
from softran.machine.table import Read, Term
from softran.machine.tree.entries import Entry, Place

if TYPE_CHECKING:
    from softran.machine.text.hit import Search
    from softran.machine.text.topic import Topic

OPERATORS = ("contains", "word", "about")


def search(operator: str, given: Any) -> Search:
    return _search(operator, as_text(given))


@lru_cache(maxsize=32)
def _search(operator: str, text: str) -> Search:
    """The same object each time, so that a filter and an output share what it finds. Imported on first use."""
    if operator == "contains":
        from softran.machine.text.exact import Exact

        return Exact(text)
    if operator == "word":
        from softran.machine.text.words import Word

        return Word(text)
    from softran.machine.text.topic import Topic

    return Topic(text)


def _wanted(condition: Term, positive: bool = True) -> Iterator[tuple[str, str]]:
    """The searches that a filter wants to succeed."""
    match condition:
        case ("and" | "or", parts):
            for part in parts:
                yield from _wanted(part, positive)
        case ("not", part):
            yield from _wanted(part, not positive)
        case ("cmp", "tekst", operator, given) if positive and operator in OPERATORS:
            yield operator, as_text(given)


def topic(conditions: Sequence[Term]) -> Topic | None:
    """All that the filters ask to be "about", as one topic to rank by."""
    texts = dict.fromkeys(text for operator, text in _wanted(("or", conditions)) if operator == "about")
    if not texts:
        return None
    from softran.machine.text.topic import Topic

    found = _search("about", ", ".join(texts))
    assert isinstance(found, Topic)
    return found


def reader(what: str, condition: Term) -> Read:
    """Reads the matching line ("treff") or what a ranking needs ("evidence") for a file that passed the filter."""
    ranking = topic([condition])
    searches = [search(*wanted) for wanted in _wanted(condition)] if what == "treff" else [ranking] if ranking else []

    def read(file: Entry, place: Place) -> Any:
        hit = next(filter(None, (one.hit(file, place) for one in searches)), None)
        return hit and (hit.line if what == "treff" else hit.evidence)

    return read
