"""Wildcards as a shell has them: *, ? and classes such as [a-z], [!0-9] and [[:upper:]]. A backslash is a letter."""

from __future__ import annotations

import re
from collections.abc import Callable

_ATOM = r"(?s)\[[!^]?+\]?+(?:\[:[a-z]+:\]|[^\]])*+\]|."
_MEMBER = r"(?s)\[:([a-z]+):\]|(.)(?:-(.))?"
_CASED = {"upper": str.isupper, "lower": str.islower}
_NAMED = {
    "alpha": r"[^\W\d_]",
    "alnum": r"[^\W_]",
    "digit": "[0-9]",
    "xdigit": "[0-9A-Fa-f]",
    "space": r"\s",
    "blank": r"[ \t]",
    "punct": r"[!-/:-@\[-`{-~]",
    "cntrl": r"[\x00-\x1f\x7f-\x9f]",
    "print": r"[^\x00-\x1f\x7f-\x9f]",
    "graph": r"[^\x00-\x20\x7f-\x9f]",
}
NOTHING = "(?!)"


def matcher(pattern: str, any_case: bool = False) -> Callable[[str], object]:
    """For `any_case`, both the pattern and the values are in lower case."""
    return re.compile(with_gaps(pieces(pattern, any_case), ".") + r"\Z", re.DOTALL).match


def has_class(pattern: str) -> bool:
    return any(len(atom) > 1 for atom in re.findall(_ATOM, pattern))


def escaped(text: str) -> str:
    """The pattern that matches only this text."""
    return re.sub(r"[*?\[]", r"[\g<0>]", text)


def pieces(pattern: str, any_case: bool, joker: str = ".") -> list[list[str]]:
    """What stands between the stars, as a regular expression for each letter. `joker` is that of any letter."""
    found: list[list[str]] = [[]]
    for atom in re.findall(_ATOM, pattern):
        if atom == "*":
            found.append([])
        elif len(atom) > 1:
            found[-1].append(_class(atom[1:-1], any_case) + joker)
        else:
            found[-1].append(joker if atom == "?" else re.escape(atom))
    return found


def with_gaps(between: list[list[str]], joker: str) -> str:
    """The pieces in order, with anything between. No gap is tried twice, so no name can take long."""
    first, *others = map("".join, between)
    if not others:
        return first
    middle = "".join(f"(?>{joker}*?{piece})" for piece in others[:-1])
    return f"{first}{middle}{joker}{{{len(between[-1])},}}+(?<={others[-1]})"


def _class(members: str, any_case: bool) -> str:
    """A look at the next letter."""
    is_negated = members[0] in "!^"
    tests = [
        _named(name, any_case) if name else _range(low, high or low)
        for name, low, high in re.findall(_MEMBER, members[is_negated:])
    ]
    return f"(?{'!' if is_negated else '='}{'|'.join(tests)})"


def _range(low: str, high: str) -> str:
    return f"[{re.escape(low)}-{re.escape(high)}]" if low <= high else NOTHING


def _named(name: str, any_case: bool) -> str:
    if name in _CASED and not any_case:
        return f"[{''.join(filter(_CASED[name], map(chr, range(0x10000))))}]"
    return _NAMED.get("alpha" if name in _CASED else name, NOTHING)
