"""Reads the verb table into plain data. The notation is described at the top of lexicon/verbs.txt.

A pattern is a tuple of nodes. Words are tested by keys: a word has the keys "ord", "~stem", "~stem:form", ":class",
":form" and "%shape", and a node names the keys of which it needs one.
"""

import marshal
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from softran.errors import SoftranError
from softran.text import read_text

__all__ = ["compile_table"]

Node = tuple[Any, ...]
_TOKEN = re.compile(r"[][()]|[^][()\s]+")
_CLOSING = {"(": ")", "[": "]"}


def compile_table(path: Path) -> bytes:
    """The rewriting rules and the patterns of changing verbs, each with the keys that a sentence must have for it."""
    sets: dict[str, frozenset[str]] = {}
    rules, changing = [], []
    for number, line in _lines(read_text(path)):
        try:
            left, arrow, right = line.partition("=>")
            if not arrow:
                name, _, members = line.partition(" = ")
                if not name.startswith("@") or not members:
                    raise ValueError("ventet «mønster => erstatning» eller «@navn = ord»")
                sets[name] = sets.get(name, frozenset()) | _keys("|".join(members.split()), sets)
                continue
            always = left.endswith("=")
            pattern = _pattern(left.removesuffix("="), sets)
            needs = sorted((keys for node in pattern if (keys := _needed(node))), key=_breadth)
            _check_variables(left, right)
            if right.split()[:1] == ["REFUSE"]:
                changing.append((needs, pattern, right.split()[1:], always))
            else:
                rules.append((needs, pattern, right.split(), always))
        except ValueError as error:
            raise SoftranError(f"{path}, linje {number}: {error}.") from None
    return marshal.dumps((sets.get("@foreign", frozenset()), sets.get("@native", frozenset()), rules, changing))


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """The numbered lines without comments. Those indented under «for a b, c d:» come once for each group."""
    groups: list[list[str]] = []
    for number, raw in enumerate(text.split("\n"), 1):
        line = raw.partition("#")[0].rstrip()
        if line.startswith("for ") and line.endswith(":"):
            groups = [group.split() for group in line[4:-1].split(",")]
        elif line.startswith(" "):
            for group in groups:
                filled = line.strip()
                for place, word in enumerate(group, 1):
                    filled = filled.replace(f"{{{place}}}", word)
                yield number, filled
        elif line:
            yield number, line


def _check_variables(pattern: str, replacement: str) -> None:
    bound = re.findall(r"\b[A-Z]\b", pattern)
    for token in replacement.split():
        if len(token) == 1 and token.isupper() and token not in bound:
            raise ValueError(f"variabelen {token} står ikke i mønsteret")


def _pattern(text: str, sets: dict[str, frozenset[str]]) -> tuple[Node, ...]:
    tokens = _TOKEN.findall(text)[::-1]
    nodes = _sequence(tokens, sets)
    if tokens or not nodes:
        raise ValueError(f"ventet et ord, men fant «{tokens[-1] if tokens else '=>'}»")
    return nodes


def _sequence(tokens: list[str], sets: dict[str, frozenset[str]]) -> tuple[Node, ...]:
    nodes: list[Node] = []
    while tokens and tokens[-1] not in (")", "]", "|"):
        token = tokens.pop()
        nodes.append(_group(token, tokens, sets) if token in _CLOSING else _node(token, sets))
    return tuple(nodes)


def _group(opening: str, tokens: list[str], sets: dict[str, frozenset[str]]) -> Node:
    choices = [_sequence(tokens, sets)]
    while tokens[-1:] == ["|"]:
        tokens.pop()
        choices.append(_sequence(tokens, sets))
    if not tokens or tokens.pop() != _CLOSING[opening]:
        raise ValueError(f"det mangler «{_CLOSING[opening]}»")
    return ("choice", (*choices, ()) if opening == "[" else tuple(choices))


def _node(token: str, sets: dict[str, frozenset[str]]) -> Node:
    if token in ("^", "$"):
        return ("start",) if token == "^" else ("end",)
    if token[0] in "<>" and len(token) > 1:
        negated = token[1] == "!"
        return ("after" if token[0] == "<" else "before", _keys(token[1 + negated :], sets), not negated)
    if token[0].isupper() and token[1:2] in ("", "/"):
        return ("words", _keys(token[2:], sets) if token[2:] else frozenset(), token[0])
    if token[0].isupper() and token[1] == "=":
        return ("word", _keys(token[2:], sets), token[0])
    return ("word", _keys(token, sets), "")


def _keys(text: str, sets: dict[str, frozenset[str]]) -> frozenset[str]:
    keys: set[str] = set()
    for item in text.split("|"):
        if item.startswith("@"):
            if item not in sets:
                raise ValueError(f"mengden {item} er ikke definert")
            keys |= sets[item]
        elif item.startswith("+"):
            keys |= {f"~{item[1:]}:pres", f"~{item[1:]}:imperf"}
        elif item:
            keys.add(item.replace("_", " "))
    return frozenset(keys)


def _needed(node: Node) -> frozenset[str]:
    """Keys of which a sentence must have one for the node to match; empty if there are none such."""
    if node[0] == "word":
        return frozenset(node[1])
    if node[0] != "choice":
        return frozenset()
    each = [min(filter(None, map(_needed, choice)), key=_breadth, default=frozenset()) for choice in node[1]]
    return frozenset().union(*each) if all(each) else frozenset()


def _breadth(keys: frozenset[str]) -> float:
    """A guess at how many words have one of the keys: classes are wide, and long words are rare."""
    return sum(100 if key[0] in ":%*" else 1 / len(key.lstrip("~").partition(":")[0]) ** 3 for key in keys)
