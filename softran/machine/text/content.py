"""Reading files as text, in pieces, in the usual encodings: UTF-8, UTF-16, UTF-32 and Windows-1252."""

from __future__ import annotations

import codecs
import os
from collections.abc import Iterator
from unicodedata import normalize

from softran.lang import message
from softran.machine.question import NotText
from softran.machine.tree import paths
from softran.machine.tree.entries import Entry, Place

CHUNK = 1 << 17  # fits the processor's cache
HEAD = 8192  # the start of a file decides whether it is text
LONGEST_TEXT = 1_000_000  # characters given as the value of «tekst»
FLAGS = os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK  # in case a link or a FIFO has taken the file's place

_ORDINARY = bytes(range(32, 256)) + b"\a\b\t\n\v\f\r\x1b"
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FORMATS = (b"%PDF-", b"!<arch>\n")  # these can begin with much text


def _head(file: Entry, place: Place) -> bytes:
    descriptor = place.call(paths.open_quietly, file, FLAGS)
    try:
        return os.read(descriptor, HEAD)
    finally:
        os.close(descriptor)


def _looks_like_text(data: bytes) -> bool:
    sample = data[:256]
    return data.find(0, 0, HEAD) < 0 and len(sample.translate(None, _ORDINARY)) <= max(len(sample) // 16, 1)


def _encoding(head: bytes) -> str | None:
    """None for what is not text, and "bytes" for UTF-8 and Windows-1252, which are told apart when decoded."""
    if _looks_like_text(head) and head[:1] not in (b"\xfe", b"\xff"):
        return None if head.startswith(_OTHER_FORMATS) else "bytes"
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding if _looks_like_text(head[:HEAD].decode(encoding, "ignore").encode()) else None
    even, odd = head[0:HEAD:2], head[1:HEAD:2]
    for letters, zeros, encoding in ((even, odd, "utf-16-le"), (odd, even, "utf-16-be")):
        if len(zeros) >= 4 and zeros.count(0) >= 0.9 * len(zeros) and _looks_like_text(letters):
            return encoding
    return "bytes" if _looks_like_text(head) else None


def chunks(file: Entry, place: Place) -> Iterator[bytes]:
    """The file's text as UTF-8 or Windows-1252, cut anywhere. Raises NotText for any other file."""
    descriptor = place.call(paths.open_quietly, file, FLAGS)
    try:
        data = os.read(descriptor, CHUNK)
        encoding = _encoding(data)
        if encoding is None:
            raise NotText(file.name)
        wide = None if encoding == "bytes" else codecs.getincrementaldecoder(encoding)("replace")
        data = data.removeprefix(codecs.BOM_UTF8)
        while data:
            yield wide.decode(data).encode() if wide else data
            data = os.read(descriptor, CHUNK)
    finally:
        os.close(descriptor)


def blocks(file: Entry, place: Place) -> Iterator[str]:
    """The file's text, cut between lines. A line longer than a chunk is cut between words, if it has any."""
    rest = b""
    for chunk in chunks(file, place):
        data = rest + chunk
        if len(data) < CHUNK:
            rest = data
            continue
        cut = data.rfind(b"\n") + 1 or data.rfind(b" ") + 1 or _last_letter(data)
        yield decode(data[:cut])
        rest = data[cut:]
    if rest:
        yield decode(rest)


def _last_letter(data: bytes) -> int:
    """Where the last letter starts, since in UTF-8 it may go on in the next chunk."""
    return next((at for at in range(len(data) - 1, len(data) - 5, -1) if not 0x80 <= data[at] < 0xC0), len(data))


def decode(data: bytes) -> str:
    """Line by line where it is not all UTF-8, because old logs and mail folders mix encodings."""
    try:
        text = data.decode()
    except UnicodeDecodeError:
        lines = data.splitlines(keepends=True)
        text = "".join(map(decode, lines)) if len(lines) > 1 else data.decode("cp1252", "replace")
    return normalize("NFC", text)


def is_text(file: Entry, place: Place) -> bool:
    return _encoding(_head(file, place)) is not None


def is_object_code(file: Entry, place: Place) -> bool:
    """Compiled but not yet linked, in the formats of Linux (ELF) and macOS (Mach-O)."""
    head = _head(file, place)
    if head.startswith(b"\x7fELF"):
        return head[16:18] == (b"\x00\x01" if head[5:6] == b"\x02" else b"\x01\x00")
    return head[:4] in (b"\xce\xfa\xed\xfe", b"\xcf\xfa\xed\xfe") and head[12:16] == b"\x01\x00\x00\x00"


def count_lines(file: Entry, place: Place) -> int:
    """As an editor counts them: a last line without a line break is a line too."""
    lines, last = 0, b"\n"
    for chunk in chunks(file, place):
        lines += chunk.count(b"\n")
        last = chunk[-1:] or last
    return lines + (last != b"\n")


def count_words(file: Entry, place: Place) -> int:
    """As `wc -w` counts them: whatever stands between spaces."""
    words, last = 0, b" "
    for chunk in filter(None, chunks(file, place)):
        words += len(chunk.split()) - (not last.isspace() and not chunk[:1].isspace())
        last = chunk[-1:]
    return words


def whole_text(file: Entry, place: Place) -> str | None:
    text = ""
    for block in blocks(file, place):
        text += block
        if len(text) > LONGEST_TEXT:
            place.question.warn(message("machine.long_files"))
            break
    return text[:LONGEST_TEXT].rstrip("\r\n") or None
