"""The operators of ("cmp", Measure, Op, Value), each made into a function of the measured value."""

from __future__ import annotations

import fnmatch
import operator
import re
from collections.abc import Callable
from functools import partial
from typing import Any
from unicodedata import normalize

Holds = Callable[[Any], object]

# The given value comes first in the call, so each order is mirrored.
ORDERS = {"lt": operator.gt, "le": operator.ge, "gt": operator.lt, "ge": operator.le}
NEAR = 0.8  # the likeness, from 0 to 1, that makes a name a near miss


def as_text(value: Any) -> str:
    """In composed form, so that «å» is one letter however it was written."""
    return normalize("NFC", str(int(value) if isinstance(value, float) and value.is_integer() else value))


def fold(value: Any) -> str:
    return as_text(value).lower()


def as_number(value: Any) -> int | float | None:
    if not isinstance(value, str):
        return value if isinstance(value, int | float) else None
    for parse in (int, float):
        try:
            number: int | float = parse(value.replace(",", "."))
        except ValueError:
            continue
        return number
    return None


def comparison(name: str, given: Any, numeric: bool) -> Holds:
    """The test of one value. `numeric` says whether the values are numbers; the given one is converted to suit."""
    if not numeric:
        return _for_text(name, given)
    if name in ("eq", "ieq", "in"):
        return {as_number(value) for value in (given if name == "in" else [given])}.__contains__
    if name in ORDERS:
        limit = as_number(given)
        return (lambda value: False) if limit is None else partial(ORDERS[name], limit)
    holds = _for_text(name, given)
    return lambda value: holds(as_text(value))


def _for_text(name: str, given: Any) -> Holds:
    """These run once for each file in a tree, so they normalise in place instead of calling `fold`."""
    if name in ("eq", "in"):
        wanted = {as_text(value) for value in (given if name == "in" else [given])}
        return lambda value: normalize("NFC", value) in wanted
    text = fold(given)
    match name:
        case "ieq":
            return lambda value: normalize("NFC", value).lower() == text
        case "starts":
            return lambda value: normalize("NFC", value).lower().startswith(text)
        case "ends":
            return lambda value: normalize("NFC", value).lower().endswith(text)
        case "contains":
            return lambda value: text in normalize("NFC", value).lower()
        case "glob":
            exact = wildcards(as_text(given))
            return lambda value: exact(normalize("NFC", value))
        case "iglob":
            folded = wildcards(text)
            return lambda value: folded(normalize("NFC", value).lower())
        case "called":  # for look-ups: the name, with or without a type after it
            dotted = text + "."
            return lambda value: (normalize("NFC", value).lower() + ".").startswith(dotted)
        case "near":
            like = likeness(text)
            return lambda value: like(value) >= NEAR
        case _ if name in ORDERS:
            from softran.morphology.alphabet import sort_key

            order = partial(ORDERS[name], sort_key(as_text(given)))
            return lambda value: order(sort_key(value))
    raise ValueError(f"unknown operator {name!r}")


def wildcards(pattern: str) -> Holds:
    """Only * and ? are special. fnmatch's translation cannot backtrack without bound."""
    return re.compile(fnmatch.translate(pattern.replace("[", "[[]"))).match


def likeness(typed: str) -> Callable[[str], float]:
    """How like the typed name another is, from 0 to 1, with or without its type; 0 for what is far off."""
    from difflib import SequenceMatcher

    typed = fold(typed)
    stem = typed.rpartition(".")[0] or typed
    letters, ordered = set(typed), sorted(typed)
    slack = 1 + len(typed) // 5
    matcher = SequenceMatcher(b=typed, autojunk=False)

    def ratio(name: str) -> float:
        if abs(len(name) - len(typed)) > slack or len(letters.symmetric_difference(name)) > 2 * slack:
            return 0.0
        if len(name) == len(typed) and sum(map(operator.ne, name, typed)) == 2 and sorted(name) == ordered:
            return max(NEAR, 1 - 1 / len(name))  # two letters swapped, which counts heavily in a short name
        matcher.set_seq1(name)
        return matcher.ratio()

    def like(name: str) -> float:
        name = normalize("NFC", name).lower()
        own_stem = name.rpartition(".")[0] or name
        if stem == typed and own_stem != name:
            return max(ratio(name), ratio(own_stem))
        return max(ratio(name), NEAR if own_stem == stem else 0.0)

    return like
