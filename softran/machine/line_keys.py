r"""The key of a line in a file: its path, its number and its text, as `grep -n` prints them.

A colon in the path that could be taken for the one before the number gets a backslash after it: /log/12:\30:\45.txt.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

__all__ = ["Line", "key_of", "line_of"]

_KEY = re.compile(r"([^/]*/.*?):([0-9]{1,18})(?::(.*))?", re.DOTALL)  # a host may come before the path


class Line(NamedTuple):
    path: str
    number: int
    text: str


def key_of(line: Line) -> str:
    return f"{_escaped(line.path)}:{line.number}:{line.text}"


def line_of(key: str) -> Line | None:
    """A key may leave the text out."""
    found = _KEY.fullmatch(key)
    return Line(found[1].replace(":\\", ":"), int(found[2]), found[3] or "") if found else None


@lru_cache(maxsize=1)  # the lines of a file come together
def _escaped(path: str) -> str:
    return re.sub(r":(?=[0-9\\])", r":\\", path)
