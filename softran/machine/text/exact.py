"""«Har teksten X»: exactly these letters, however the file encodes them."""

from __future__ import annotations

import codecs
import contextlib
from unicodedata import normalize

from softran.machine import system
from softran.machine.text import content
from softran.machine.text.hit import LINE_WIDTH, Hit, Search, line_at
from softran.machine.tree.entries import Entry, Place

MARGIN = 4 * LINE_WIDTH  # bytes around a match that are decoded
CONTINUATIONS = bytes(range(0x80, 0xC0))  # in UTF-8, no letter starts with these


class Exact(Search):
    """Decoding is what costs, so the text is sought as bytes in each of its encodings, and only matches are decoded."""

    def __init__(self, text: str) -> None:
        self._text = text
        encoded = set()
        for form, encoding in ((text, "utf-8"), (normalize("NFD", text), "utf-8"), (text, "cp1252")):
            with contextlib.suppress(UnicodeEncodeError):
                encoded.add(form.encode(encoding))
        # Looking for one byte is faster still, and rules out the encodings that the file does not use.
        self._needles = [(needle, max(needle, default=0)) for needle in sorted(encoded)]
        self._fast_find = system.fast_find()
        self._seam = max(map(len, encoded), default=0) + MARGIN

    def find(self, file: Entry, place: Place) -> Hit | None:
        before = b""
        for chunk in content.chunks(file, place):
            if not self._text:
                return Hit("")
            if before and (hit := self._find_in(before[-2 * self._seam :] + chunk[: self._seam])):
                return hit
            if hit := self._find_in(chunk):
                return hit
            before = chunk
        return None

    def _find_in(self, data: bytes) -> Hit | None:
        fast_find = None if 0 in data else self._fast_find
        for needle, telltale in self._needles:
            absent = telltale not in data or (fast_find and not fast_find(data, needle))
            at = -1 if absent else data.find(needle)
            while at >= 0:
                text = _around(data, at, at + len(needle))
                if (position := text.find(self._text)) >= 0:
                    return Hit(line_at(text, position))
                at = data.find(needle, at + 1)
        return None


def _around(data: bytes, start: int, end: int) -> str:
    """The line that the bytes are in, or enough of it, cut where no letter of UTF-8 is split."""
    left = max(start - MARGIN, 0)
    left = data.rfind(b"\n", left, start) + 1 or left
    right = data.find(b"\n", end, end + MARGIN)
    line = data[left : end + MARGIN if right < 0 else right]
    with contextlib.suppress(UnicodeDecodeError):
        whole_letters = line[: start - left].lstrip(CONTINUATIONS) + line[start - left :]
        text, used = codecs.utf_8_decode(whole_letters, "strict", False)
        if len(whole_letters) - used <= left + len(line) - end:  # what is left over is not part of the match
            return normalize("NFC", text)
    return content.decode(line)
