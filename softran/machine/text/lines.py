"""A text as numbered lines. They are counted many at a time, and decoded only when they are wanted."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from softran.machine.text import plain
from softran.machine.text.documents.document import Part
from softran.machine.text.reading import OpenText


class Stretch(NamedTuple):
    """Whole lines, with the numbers of the first and the last."""

    first: int
    last: int
    data: bytes

    @property
    def text(self) -> str:
        """With a line break between the lines, and none after the last."""
        return plain.decode(self.data).removesuffix("\n")


def stretches(text: OpenText) -> Iterator[Stretch]:
    """The lines of a document are those that a reader sees."""
    last = 0
    for data in (f"{part.text}\n".encode(errors="replace") for part in text.parts()) if text.format else _whole(text):
        first, last = last + 1, last + data.count(b"\n")
        yield Stretch(first, last, data)


def whole_lines(text: OpenText) -> Iterator[Part]:
    """As `OpenText.parts`, but no line is cut, and no part ends with a line break."""
    if text.format:
        return (part._replace(text=part.text.removesuffix("\n")) for part in text.parts())
    return (Part(plain.decode(data)[:-1]) for data in _whole(text))


def _whole(text: OpenText) -> Iterator[bytes]:
    """Plain text cut between lines, each of which ends with LF."""
    waiting: list[bytes] = []
    for chunk in text.chunks():
        if cut := chunk.rfind(b"\n") + 1 or chunk.rfind(b"\r", 0, -1) + 1:
            yield _with_line_feeds(b"".join([*waiting, chunk[:cut]]), text)
            waiting.clear()
        waiting.append(chunk[cut:])
    if rest := b"".join(waiting):
        yield _with_line_feeds(rest, text).removesuffix(b"\n") + b"\n"


def _with_line_feeds(data: bytes, text: OpenText) -> bytes:
    """As in a count of lines, CR alone ends one only where no LF does."""
    if b"\r" not in data:
        return data
    text.is_as_stored = False
    return data.replace(b"\r\n" if b"\n" in data else b"\r", b"\n")
