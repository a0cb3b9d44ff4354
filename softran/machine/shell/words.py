"""The pieces that commands are made of."""

from __future__ import annotations

import shlex
from collections.abc import Iterable
from typing import Any

from softran import lang
from softran.machine.query.comparisons import as_number
from softran.machine.table import Term

MIRRORED = {"lt": "gt", "le": "ge", "gt": "lt", "ge": "le"}
SUM = "awk '{s += $1} END {printf \"%.0f\\n\", s}'"
AVERAGE = "awk '{s += $1} END {if (NR) printf \"%.1f\\n\", s / NR}'"


class NoCommand(Exception):
    """No short command gives exactly this."""


def quote(word: Any) -> str:
    """The language's own letters are as harmless to a shell as those of ASCII."""
    text, letters = str(word), lang.current().alphabet
    plain = text.translate(dict.fromkeys(map(ord, letters + letters.upper()), "a"))
    return text if shlex.quote(plain) == plain else shlex.quote(text)


def quote_all(words: Iterable[Any]) -> str:
    return " ".join(map(quote, words))


def number(given: Any) -> int | float:
    found = as_number(given)
    if found is None or not abs(found) < 2**62:
        raise NoCommand
    return int(found) if found == int(found) else found


def top(wanted: int, direction: str) -> str:
    """The end of a pipe that takes "value key" records and prints the best keys. `head` would cut ties off."""
    order = "-zgr" if direction == "max" else "-zg"
    return f"sort {order} | awk -v RS='\\0' 'NR <= {int(wanted)} {{v = $1}} $1 == v' | cut -d' ' -f2-"


def conjuncts(condition: Term) -> list[Term]:
    if condition[0] == "and":
        return [part for each in condition[1] for part in conjuncts(each)]
    return [] if condition == "true" else [condition]
