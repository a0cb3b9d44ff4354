"""The operators of ("cmp", Measure, Op, Value), each made into a function of the measured value."""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import partial
from typing import Any
from unicodedata import normalize

from softran.machine.query import globs

Holds = Callable[[Any], object]

# The given value comes first in the call, so each order is mirrored.
ORDERS = {"lt": operator.gt, "le": operator.ge, "gt": operator.lt, "ge": operator.le}
GLOBS = ("glob", "iglob")
REGEXES = ("regex", "iregex")
# The operators that seek a text as it stands, each as the wildcards around it.
SHAPES = {"eq": "{}", "ieq": "{}", "starts": "{}*", "cstarts": "{}*", "ends": "*{}", "cends": "*{}"}
SHAPES |= dict.fromkeys(("contains", "icontains", "ccontains"), "*{}*")
KEEP_CASE = ("eq", "glob", "regex", "cstarts", "cends", "ccontains")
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
    exact, text = as_text(given), fold(given)
    match name:
        case "ieq":
            return lambda value: normalize("NFC", value).lower() == text
        case "starts":
            return lambda value: normalize("NFC", value).lower().startswith(text)
        case "ends":
            return lambda value: normalize("NFC", value).lower().endswith(text)
        case "contains" | "icontains":
            return lambda value: text in normalize("NFC", value).lower()
        case "cstarts":
            return lambda value: normalize("NFC", value).startswith(exact)
        case "cends":
            return lambda value: normalize("NFC", value).endswith(exact)
        case "ccontains":
            return lambda value: exact in normalize("NFC", value)
        case "glob":
            matches = globs.matcher(exact)
            return lambda value: matches(normalize("NFC", value))
        case "iglob":
            matches = globs.matcher(text, any_case=True)
            return lambda value: matches(normalize("NFC", value).lower())
        case "regex" | "iregex":
            from softran.machine.query.expressions import expression

            is_in = expression(exact, name == "iregex").is_in
            return lambda value: is_in(normalize("NFC", value))
        case "called":  # for look-ups: the name, with or without a type after it
            dotted = text + "."
            return lambda value: (normalize("NFC", value).lower() + ".").startswith(dotted)
        case "near":
            like = likeness(text)
            return lambda value: like(value) >= NEAR
        case _ if name in ORDERS:
            from softran.morphology.alphabet import sort_key

            order = partial(ORDERS[name], sort_key(exact))
            return lambda value: order(sort_key(value))
    raise ValueError(f"unknown operator {name!r}")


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
