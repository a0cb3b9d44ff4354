"""A first pass over a folder's files, for the commonest filters.

A filter costs a few Python calls for each row, which is as much as reading the folder does. A sieve takes the whole
batch at once: the conditions on names become one regular expression, which runs over all the names.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import compress, filterfalse
from operator import attrgetter

from softran.machine.query import globs
from softran.machine.query.comparisons import GLOBS, KEEP_CASE, ORDERS, SHAPES, as_text, comparison, fold
from softran.machine.question import Question
from softran.machine.sources.entry import endings
from softran.machine.table import Term
from softran.machine.tree.entries import Names, Place
from softran.machine.tree.route import conjuncts

# Each expression matches a whole name, up to the next slash.
LETTER = "[^/]"
ANY_NAME = "[^/]*+"
NO_NAME = globs.NOTHING


class Sieve:
    """For a filter on files. It never lets too little through."""

    def __init__(self, condition: Term, question: Question) -> None:
        parts = [part for part in conjuncts(condition) if part != "true" and part[0] != "walk"]
        by_name = list(filter(None, map(_expression, parts)))
        self._is_all = len(by_name) == len(parts)
        self._by_name = re.compile(f"/({_all(by_name)})", re.ASCII) if by_name else None
        self._by_status = next(filter(None, (_by_status(part, question) for part in parts)), None)
        self.goes_by_name = bool(by_name)

    def by_name(self, names: str) -> tuple[list[str], bool]:
        """Of names with slashes between, those that may pass, and whether they all surely do.

        Only in ASCII is case so simple, and each letter spelt in one way. Other names are left to the filter.
        """
        if self._by_name is None:
            return names.split("/"), self._is_all
        passed = self._by_name.findall("/" + names)
        if names.isascii():
            return passed, self._is_all
        return [*filter(str.isascii, passed), *filterfalse(str.isascii, names.split("/"))], False

    def may_pass(self, names: str) -> object:
        """Whether `by_name` may let any of them through."""
        return names and (self._by_name is None or self._by_name.search("/" + names) or not names.isascii())

    def by_status(self, names: list[str], place: Place) -> Names:
        try:
            return self._by_status(names, place) if self._by_status and names else Names(place, names)
        except OSError:  # the filter meets it again, and reports it
            return Names(place, names)


def _expression(condition: Term) -> str | None:
    """None for a condition that the name does not decide."""
    match condition:
        case ("and" | "or" as word, [_, *_] as parts):
            inner = list(filter(None, map(_expression, parts)))
            return None if len(inner) < len(parts) else _all(inner) if word == "and" else _any(inner)
        case ("not", part) if opposite := _expression(part):
            return f"(?!{opposite}){ANY_NAME}"
        case ("cmp", "type", "eq" | "ieq" | "in", given):
            return ANY_NAME + _any([f"(?<=(?i:{_literal(ending)}))" for ending in endings(given)])
        case ("cmp", "navn", "called", given):
            return f"(?i:{_literal(fold(given))})(?![^./]){ANY_NAME}"
        case ("cmp", "navn", operator, given) if operator in (*GLOBS, *SHAPES):
            any_case = operator not in KEEP_CASE
            text = fold(given) if any_case else as_text(given)
            pattern = text if operator in GLOBS else SHAPES[operator].format(globs.escaped(text))
            if "/" in pattern or (operator == "iglob" and globs.has_class(text)):  # a range may cross the cases
                return None
            expression = globs.with_gaps(globs.pieces(pattern, any_case, LETTER), LETTER) + f"(?!{LETTER})"
            return f"(?i:{expression})" if any_case else expression
        case ("is", "skjult"):
            return rf"\.{ANY_NAME}"
    return None


def _all(expressions: list[str]) -> str:
    return "".join(f"(?={expression})" for expression in expressions[:-1]) + expressions[-1]


def _any(expressions: list[str]) -> str:
    return f"(?:{'|'.join(expressions) or NO_NAME})"


def _literal(text: str) -> str:
    return NO_NAME if "/" in text else re.escape(text)


def _by_status(condition: Term, question: Question) -> Callable[[list[str], Place], Names] | None:
    match condition:
        case ("cmp", "størrelse" | "endret" | "alder" as attribute, order, given) if order in ORDERS:
            field = attrgetter("st_size" if attribute == "størrelse" else "st_mtime")
            holds = comparison(order, given, numeric=True)
        case _:
            return None

    def passing(names: list[str], place: Place) -> Names:
        statuses = place.statuses(names)
        values = map(field, statuses)
        verdicts = list(map(holds, map(question.now.__sub__, values) if attribute == "alder" else values))
        question.sight["fil", attribute] = True
        return Names(place, list(compress(names, verdicts)), list(compress(statuses, verdicts)))

    return passing
