"""What a file's contents tell without a search: whether it is text, how many lines and words it has, and the text."""

from __future__ import annotations

import os

from softran.lang import message
from softran.machine.question import NotText
from softran.machine.text import plain
from softran.machine.text.documents.formats import MARKUP
from softran.machine.text.reading import FLAGS, OpenText
from softran.machine.tree import paths
from softran.machine.tree.entries import Entry, Place

LONGEST_TEXT = 1_000_000  # characters given as the value of «tekst»


def _head(file: Entry, place: Place) -> bytes:
    descriptor = place.call(paths.open_quietly, file, FLAGS)
    try:
        return os.read(descriptor, plain.HEAD)
    finally:
        os.close(descriptor)


def is_text(file: Entry, place: Place) -> bool:
    return plain.encoding(_head(file, place)) is not None


def is_object_code(file: Entry, place: Place) -> bool:
    """Compiled but not yet linked, in the formats of Linux (ELF) and macOS (Mach-O)."""
    head = _head(file, place)
    if head.startswith(b"\x7fELF"):
        return head[16:18] == (b"\x00\x01" if head[5:6] == b"\x02" else b"\x01\x00")
    return head[:4] in (b"\xce\xfa\xed\xfe", b"\xcf\xfa\xed\xfe") and head[12:16] == b"\x01\x00\x00\x00"


def count_lines(file: Entry, place: Place) -> int:
    """As an editor counts them: a last line without a line break is a line too, and CR ends lines if no LF does."""
    lines, returns, last = 0, 0, b"\n"
    with OpenText(file, place) as text:
        if text.format and text.format not in MARKUP:
            raise NotText(file.name)
        for chunk in text.chunks():
            lines += chunk.count(b"\n")
            returns += 0 if lines else chunk.count(b"\r")
            last = chunk[-1:] or last
    if returns and not lines:
        place.question.beyond_shell = True
        return returns + (last != b"\r")
    place.question.beyond_shell |= text.is_packed
    return lines + (last != b"\n")


def count_words(file: Entry, place: Place) -> int:
    """As `wc -w` counts them: whatever stands between spaces of any kind."""
    words, last = 0, " "
    with OpenText(file, place) as text:
        for block, *_ in text.parts():
            goes_on = not (text.format or last.isspace() or block[:1].isspace())  # a word was cut in two
            words += len(block.split()) - (goes_on and bool(block))
            last = block[-1:] or last
    place.question.beyond_shell |= not text.is_as_stored
    return words


def whole_text(file: Entry, place: Place) -> str | None:
    whole = ""
    with OpenText(file, place) as text:
        for part in text.parts():
            whole += "\n" * bool(whole and text.format) + part.text
            if len(whole) > LONGEST_TEXT:
                place.question.warn(message("machine.long_files"))
                break
    place.question.beyond_shell |= not text.is_as_stored
    return whole[:LONGEST_TEXT].rstrip("\r\n") or None
