"""Values that can be written in more than one way. Each function gives the `compare` of an attribute."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from softran.machine.query.comparisons import as_text, comparison, fold
from softran.machine.table import Read, Test

Compare = Callable[[str, Any], Test | None]

EQUALITIES = ("eq", "ieq", "in")


def alternatives(operator: str, given: Any) -> list[str]:
    """The values that one of the equalities asks for."""
    return [as_text(value) for value in (given if operator == "in" else [given])]


def or_last_part(read: Read) -> Compare:
    """A path is also matched by its last part: «bash» is /bin/bash."""

    def compare(operator: str, given: Any) -> Test | None:
        if operator not in EQUALITIES:
            return None
        holds = comparison(operator, given, numeric=False)
        return lambda row, context: (path := read(row, context)) and (holds(path) or holds(path.rpartition("/")[2]))

    return compare


def or_as_shown(read: Read, show: Callable[[Any], str]) -> Compare:
    """A value is also matched by the text that an answer has for it."""

    def compare(operator: str, given: Any) -> Test | None:
        if operator not in EQUALITIES:
            return None
        wanted = set(map(fold, alternatives(operator, given)))
        return lambda row, context: (value := read(row, context)) and wanted & {fold(value), fold(show(value))}

    return compare


def in_any_case(read: Read, synonyms: Mapping[str, str] | None = None) -> Compare:
    """For codes and keywords, where case means nothing. The synonyms are in lower case."""

    def compare(operator: str, given: Any) -> Test | None:
        if operator not in EQUALITIES:
            return None
        wanted = {(synonyms or {}).get(word, word) for word in map(fold, alternatives(operator, given))}
        return lambda row, context: (value := read(row, context)) is not None and fold(value) in wanted

    return compare


def as_prose(read: Read) -> Compare:
    """A short text that is searched as a file's is: for these very letters, for a word, or for a topic."""

    def compare(operator: str, given: Any) -> Test | None:
        from softran.machine.sources.readers.prose import finder

        finds = finder(operator, as_text(given))
        return finds and (lambda row, context: finds(read(row, context) or ""))

    return compare
