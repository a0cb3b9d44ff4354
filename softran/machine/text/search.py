"""Searches inside files, as the filters and outputs use them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from softran import lang
from softran.machine.query.comparisons import REGEXES, as_text
from softran.machine.question import Question
from softran.machine.table import Read, Term
from softran.machine.tree.entries import Entry, Place
from softran.machine.tree.route import conjuncts

if TYPE_CHECKING:
    from softran.machine.text.hit import Search
    from softran.machine.text.topic import Topic

LETTERS = ("contains", "ccontains", "icontains", *REGEXES)  # these go by the letters, and not by words
OPERATORS = (*LETTERS, "word", "about")


def search(operator: str, given: Any) -> Search:
    return _search(operator, as_text(given), lang.current().code)


@lru_cache(maxsize=32)
def _search(operator: str, text: str, language: str) -> Search:
    """The same object each time, so that a filter and an output share what it finds. Imported on first use."""
    if operator in ("contains", "ccontains"):
        from softran.machine.text.exact import Exact

        return Exact(text)
    if operator in LETTERS:
        from softran.machine.text.patterns import AnyCase, Regex

        return Regex(text, operator == "iregex") if operator in REGEXES else AnyCase(text)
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

    found = search("about", ", ".join(texts))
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


def roots(file: Entry, place: Place) -> dict[str, int]:
    from softran.machine.text.reading import OpenText

    with OpenText(file, place) as text:
        return text.vocabulary().frequencies()


def without_noise(selection: Term, question: Question, scan: Callable[[list[Term], Term], list[list[Any]]]) -> Term:
    """The selection with the collection's own noise words dropped from what it asks files to be "about"."""
    _, table, scope, condition = selection
    if table != "fil" or scope[0] == "keys" or "'about'" not in repr(condition):
        return selection
    from softran.machine.text import noise

    collection = (
        "select",
        table,
        scope,
        ("and", [part for part in conjuncts(condition) if "'tekst'" not in repr(part)]),
    )

    def noisy_roots() -> set[str]:
        known: dict[str, set[str]] = question.once(_noise_by_collection)
        if repr(collection) not in known:
            [[files, spreads]] = scan([collection], "spread")
            known[repr(collection)] = noise.noisy_roots(spreads, files)
        return known[repr(collection)]

    def rewritten(part: Term) -> Term:
        match part:
            case ("and" | "or" as word, parts):
                return (word, list(map(rewritten, parts)))
            case ("not", opposite):
                return ("not", rewritten(opposite))
            case ("cmp", "tekst", "about", given) if noise.suspects(as_text(given)):
                argument, dropped = noise.without(as_text(given), noisy_roots())
                if dropped:
                    question.warn(lang.message("machine.noise", words=tuple(dropped)))
                return ("cmp", "tekst", "about", argument)
        return part

    return ("select", table, scope, rewritten(condition))


def _noise_by_collection() -> dict[str, set[str]]:
    return {}


def tidy_index(question: Question, folders: Sequence[str]) -> None:
    from softran.machine.text import index

    question.once(index.tidy, question, tuple(folders))
