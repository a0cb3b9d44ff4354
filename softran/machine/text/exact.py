"""«Har teksten X»: exactly these letters, however the file encodes them. Any space matches any other."""

from __future__ import annotations

import contextlib
import re
from unicodedata import normalize

from softran.machine import system
from softran.machine.text import plain
from softran.machine.text.documents.document import Part
from softran.machine.text.hit import LINE_WIDTH, Hit, Search, line_at
from softran.machine.text.reading import OpenText

MARGIN = 4 * LINE_WIDTH  # bytes around a match that are decoded
CONTINUATIONS = bytes(range(0x80, 0xC0))  # in UTF-8, no letter starts with these
SPACE = "[ \t\xa0\u2000-\u200a\u202f\u205f\u3000]"
ENCODED_SPACE = rb"(?:[ \t]|\xc2?\xa0|\xe2\x80[\x80-\x8a\xaf]|\xe2\x81\x9f|\xe3\x80\x80)"


def spaced(text: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """Patterns for the text with any spaces: within a line, and in a document, where lines are wrapped."""
    in_line, in_document = (re.compile(gap.join(map(re.escape, re.split(gap, text)))) for gap in (SPACE, r"\s+"))
    return in_line, in_document


class Exact(Search):
    """Decoding is what costs, so plain text is searched as bytes in each encoding, and only matches are decoded."""

    def __init__(self, text: str) -> None:
        self._text = text = text.replace("\xad", "").replace("\u200b", "")
        pieces = re.split(SPACE, text)
        self._in_line, self._in_document = spaced(text)
        encoded = set()
        for form, encoding in (("NFC", "utf-8"), ("NFD", "utf-8"), ("NFC", "cp1252")):
            with contextlib.suppress(UnicodeEncodeError):
                encoded.add(tuple(normalize(form, piece).encode(encoding) for piece in pieces))  # type: ignore[arg-type]
        self._needles = [_Needle(each) for each in sorted(encoded)]
        self._seam = 4 * len(normalize("NFD", text)) + MARGIN

    def find(self, text: OpenText) -> Hit | None:
        if text.format:
            matches = ((part, self._in_document.search(part.text)) for part in text.parts())
            return next((Hit(line_at(part, match.start())) for part, match in matches if match), None)
        before = b""
        for chunk in text.chunks():
            if not self._text:
                return Hit("")
            seam = before and before[-2 * self._seam :] + chunk[: self._seam]
            if match := (seam and self._find_in(seam)) or self._find_in(chunk):
                text.is_as_stored &= match[0] == self._text
                return Hit(line_at(Part(match.string), match.start()))
            before = chunk if len(chunk) > self._seam else before + chunk
        return None

    def _find_in(self, data: bytes) -> re.Match[str] | None:
        for needle in self._needles:
            for found in needle.pattern.finditer(data) if needle.may_be_in(data) else ():
                if match := self._in_line.search(_around(data, *found.span())):
                    return match
        return None


class _Needle:
    """The text in one encoding, given as the pieces between its spaces."""

    def __init__(self, pieces: tuple[bytes, ...]) -> None:
        self.pattern = re.compile(ENCODED_SPACE.join(map(re.escape, pieces)))
        self._longest = max(pieces, key=len)
        self._telltale = max(b"".join(pieces), default=None)
        self._fast_find = system.fast_find()

    def may_be_in(self, data: bytes) -> object:
        """Looking for one byte is fastest, and rules out the encodings that the file does not use."""
        if self._telltale is not None and self._telltale not in data:
            return False
        return self._fast_find(data, self._longest) if self._fast_find and 0 not in data else self._longest in data


def _around(data: bytes, start: int, end: int) -> str:
    """The line that the bytes are in, or enough of it, cut where no letter of UTF-8 is split."""
    left, right = max(start - MARGIN, 0), end + MARGIN
    before, after = data[left:start], data[end:right]
    cut = max(before.rfind(b"\n"), before.rfind(b"\r")) + 1
    before = before[cut:] if cut or len(before) < MARGIN else before.lstrip(CONTINUATIONS)
    after, *more = re.split(rb"[\r\n]", after, maxsplit=1)
    if not more and len(after) == MARGIN:
        after = after.rstrip(CONTINUATIONS)[:-1]
    return plain.decode(before + data[start:end] + after)
