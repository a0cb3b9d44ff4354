"""Triples on their way to and from the store, when the machine that is asked is not this one."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from softran.bridge import read_term, write_term

__all__ = ["rehomed", "rehomed_text"]

Move = Callable[[str, Any, bool], Any]  # a method of `Homes`


def rehomed(triple: Any, move: Move) -> Any:
    """A triple, with or without its statement's id, in which each of the machine's things has another key."""
    subject = triple[-3]
    is_fact = isinstance(subject, tuple) and subject[0] in ("the", "name")

    def moved(term: Any) -> Any:
        match term:
            case ("the", str(table), key) if isinstance(term, tuple):
                return ("the", table, move(table, key, is_fact))
            case tuple() | list():
                return type(term)(map(moved, term))
        return term

    return (*triple[:-3], *map(moved, triple[-3:]))


def rehomed_text(triples: str, move: Move) -> str:
    """The same for a list of them, as the store gives it. What is damaged is left for Prolog to report."""
    with suppress(ValueError, LookupError, TypeError):
        if "'the'(" in triples and isinstance(terms := read_term(triples), list):
            return write_term([rehomed(triple, move) for triple in terms])
    return triples
