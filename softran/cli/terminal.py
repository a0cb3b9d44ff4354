"""What a terminal can take: harmless text, a few styles, a width and a line of progress."""

from __future__ import annotations

import os
import re
import sys
import time
from typing import Literal, NamedTuple, TextIO

from softran.lang import say

__all__ = ["UNSAFE", "ScanProgress", "Screen", "Style", "is_dumb", "safe", "safe_lines", "width"]

Style = Literal["plain", "strong", "quiet", "warning", "error"]

#: Control characters, line separators, marks that reorder text, and the bytes of a name that is not UTF-8.
UNSAFE = "[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]"

_CODES: dict[Style, str] = {"strong": "1", "quiet": "2", "warning": "33", "error": "31"}


def safe(text: str) -> str:
    """The text on one line, with whatever could steer a terminal spelt out as an escape."""
    return text if text.isprintable() else re.sub(UNSAFE, _spell_out, text)


def safe_lines(text: str) -> list[str]:
    """As `safe`, for a text whose line breaks are meant."""
    return [safe(line) for line in text.split("\n")]


def _spell_out(found: re.Match[str]) -> str:
    code = ord(found[0])
    return f"\\x{code - 0xDC00:02x}" if 0xDC80 <= code <= 0xDCFF else ascii(found[0])[1:-1]


def width(text: str) -> int:
    """The columns that a safe text takes. Only combining and wide characters need rich's tables."""
    if max(text, default="") < "\u0300":
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def is_dumb() -> bool:
    """Whether the terminal takes no escape sequences at all."""
    return os.environ.get("TERM", "").lower() in ("dumb", "unknown")


class Screen(NamedTuple):
    """A terminal's size, and whether it is to have styles."""

    columns: int = 80
    rows: int = 24
    styled: bool = False

    @classmethod
    def of(cls, stream: TextIO) -> Screen:
        """Measured anew for each answer, since a window can be resized."""
        size = os.get_terminal_size(stream.fileno())
        return cls(size.columns or 80, size.lines or 24, not is_dumb() and not os.environ.get("NO_COLOR"))

    def paint(self, text: str, style: Style) -> str:
        """A safe text in a style."""
        return f"\x1b[{_CODES[style]}m{text}\x1b[0m" if self.styled and text and style in _CODES else text

    def prose(self, text: str, style: Style = "plain") -> list[str]:
        """Any text as safe lines, broken between words only, so that a path can still be copied."""
        return [self.paint(part, style) for line in safe_lines(text) for part in self._wrap(line)]

    def _wrap(self, line: str) -> list[str]:
        if len(line) <= self.columns:
            return [line]
        from textwrap import wrap

        indent = " " * (len(line) - len(line.lstrip()))
        return wrap(line, self.columns, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False)


class ScanProgress:
    """A counter on standard error while a scan takes long. Each question is asked inside `with progress:`."""

    PATIENCE = 0.4
    INTERVAL = 0.1

    def __init__(self) -> None:
        self._due = float("inf")
        self._shown = 0

    def __enter__(self) -> None:
        if sys.stderr.isatty():
            self._due = time.monotonic() + self.PATIENCE

    def __call__(self, entries: int) -> None:
        if time.monotonic() < self._due:
            return
        self._due = time.monotonic() + self.INTERVAL
        # A line that wraps cannot be wiped, so there must be room for an echoed ^C.
        line = say("screen.scanning", entries=entries)[: Screen.of(sys.stderr).columns - 3]
        self._shown = max(self._shown, len(line))
        print("\r" + line.ljust(self._shown), end="", file=sys.stderr, flush=True)

    def __exit__(self, *_: object) -> None:
        if self._shown:
            print("\r" + " " * self._shown, end="\r", file=sys.stderr, flush=True)
        self._due, self._shown = float("inf"), 0
