"""Regular expressions as grep -E and find -regex take them."""

from __future__ import annotations

from itertools import accumulate

from softran.machine.query.expressions import expression
from softran.machine.query.relative import leads_of
from softran.machine.shell.words import NoCommand


def for_grep(text: str) -> str:
    return "".join(_spelt(text))


def for_path(text: str) -> str:
    """find matches the whole of the absolute path, so there is none where a relative one may match instead."""
    if leads_of(text):
        raise NoCommand
    return _surrounded(_spelt(text), ".*", ".*")


def for_name(text: str) -> str:
    """Here too find matches the whole path, so nothing in the expression may match a slash."""
    kinds = [token.kind for token in expression(text, False).tokens]
    tokens = [_no_slash(each) if kind == "letter" else each for kind, each in zip(kinds, _spelt(text), strict=True)]
    is_anchored = tokens[:1] == ["^"] and not _has_alternatives(tokens)
    if "^" in tokens[is_anchored:]:
        raise NoCommand
    return ".*/" + _surrounded(tokens[is_anchored:], "" if is_anchored else "[^/]*", "[^/]*")


def _spelt(text: str) -> list[str]:
    """An «å» may be written in two ways, and a line break would part two expressions."""
    tokens = [token.for_grep for token in expression(text, False).tokens]
    if None in tokens or not text.isascii() or "\n" in text:
        raise NoCommand
    return list(filter(None, tokens))


def _surrounded(tokens: list[str], before: str, after: str) -> str:
    if _has_alternatives(tokens):
        return f"{before}({''.join(tokens)}){after}"
    whole = "".join(tokens[:-1]) if tokens[-1:] == ["$"] else "".join(tokens) + after
    return whole if whole.startswith(before) else before + whole


def _has_alternatives(tokens: list[str]) -> bool:
    """Outside all parentheses."""
    depths = accumulate((token == "(") - (token == ")") for token in tokens)
    return ("|", 0) in zip(tokens, depths, strict=True)


def _no_slash(letter: str) -> str:
    if not expression(letter, False).is_in("/"):
        return letter
    if letter == ".":
        return "[^/]"
    if letter.startswith("[^") and not letter.endswith("-]"):
        return letter[:-1] + "/]"
    raise NoCommand
