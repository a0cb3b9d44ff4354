"""Regular expressions, run by RE2. It takes time in proportion to the text, whatever the expression is."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import re2

from softran.machine.query import dialects

# How RE2's complaints begin, and the name of each fault in the message "machine.bad_expression".
_FAULTS = {
    "missing )": "parenthesis",
    "unexpected )": "parenthesis",
    "missing ]": "bracket",
    "invalid character class": "range",
    "no argument for repetition": "repetition",
    "bad repetition": "repetition",
    "invalid repetition": "size",
    "pattern too large": "size",
    "invalid escape": "escape",
    "trailing \\": "escape",
}


class Expression:
    """Raises Malformed if the text is none.

    RE2 sees the edge of a word between «å» and «r». So where an expression asks for edges, a line outside ASCII is
    padded: each letter gets an ASCII sign on both sides that tells whether it belongs to a word.
    """

    def __init__(self, text: str, any_case: bool) -> None:
        self.tokens, self.is_doubtful = dialects.read(text)
        self._text, self._any_case = text, any_case
        whole = "".join(token.for_re2 for token in self.tokens)
        self._in_value = self._compiled(f"(?s){whole}")
        self._in_lines = self._compiled(f"(?m){whole}", never_nl=True)
        self._in_padded = self._without_edges = None
        if any(token.kind == "boundary" for token in self.tokens):
            padded = "".join(f"(?:.{spelt}.)" if kind == "letter" else spelt for kind, spelt, _ in self.tokens)
            self._in_padded = self._compiled(f"(?s)^(?:...)*(?:{padded})")
            loose = "".join("(?:)" if kind == "boundary" else spelt for kind, spelt, _ in self.tokens)
            self._without_edges = self._compiled(f"(?ms){loose}")

    def is_in(self, value: str) -> bool:
        if self._in_padded is None or self._without_edges is None or value.isascii():
            return self._in_value(_encoded(value)) is not None
        return bool(self._without_edges(_encoded(value)) and self._in_padded(_encoded(_padded(value))))

    def place_in(self, lines: str) -> int | None:
        """A position in the first line that matches. The last line has no line break after it."""
        data = _encoded(lines)
        if self._without_edges is None or lines.isascii():
            found = self._in_lines(data)
            return len(data[: found.start()].decode(errors="surrogatepass")) if found else None
        position = 0
        for line in lines.split("\n") if self._without_edges(data) else ():
            if self.is_in(line):
                return position
            position += len(line) + 1
        return None

    def _compiled(self, pattern: str, never_nl: bool = False) -> Callable[[bytes], Any]:
        options = re2.Options()
        options.log_errors, options.never_capture, options.never_nl = False, True, never_nl
        options.case_sensitive = not self._any_case
        try:
            search: Callable[[bytes], Any] = re2.compile(_encoded(pattern), options).search
        except re2.error as error:
            complaint = error.args[0].decode(errors="replace")
            fault = next((fault for start, fault in _FAULTS.items() if complaint.startswith(start)), "other")
            raise dialects.malformed(self._text, fault) from error
        return search


@lru_cache(maxsize=32)
def expression(text: str, any_case: bool) -> Expression:
    return Expression(text, any_case)


def _encoded(text: str) -> bytes:
    """A name that is not UTF-8 has surrogates for its odd bytes."""
    return text.encode(errors="surrogatepass")


def _padded(line: str) -> str:
    return "".join(f"w{letter}w" if letter.isalnum() or letter == "_" else f" {letter} " for letter in line)
