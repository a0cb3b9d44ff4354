"""Plain text as it is really saved: in UTF-8, UTF-16, UTF-32 or Windows-1252, with colour codes and stray bytes."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Iterator
from unicodedata import normalize

CHUNK = 1 << 17  # fits the processor's cache; with more, each small file costs a mapping of memory
HEAD = 8192  # the start of a file decides whether it is text
NARROW = "bytes"  # UTF-8 and Windows-1252, which are told apart when decoded

_ORDINARY = bytes(range(32, 256)) + b"\a\b\t\n\v\f\r\x1b"
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FORMATS = (b"%PDF-", b"!<arch>\n")  # these can begin with much text

_TERMINAL_CODE = rb"\x1b(?:\[[0-?]{0,50}[ -/]?[@-~]|\][^\a\x1b\n]{0,500}(?:\a|\x1b\\)|\(B)"
_UNFINISHED = rb"(?:\x1b(?:\[[0-?]*[ -/]?|\][^\a\x1b\n]*\x1b?|\()?|\xc2|\xe2\x80?)\Z"
_INVISIBLE = ("\xad".encode(), "\u200b".encode())  # a soft hyphen, and a space without width
_SURELY_UTF8 = rb"[\xc2\xc3][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|\xf0\x9f|(?:[\xc4-\xdf][\x80-\xbf]){2}"


def _looks_like_text(data: bytes) -> bool:
    sample = data[:256]
    return data.find(0, 0, HEAD) < 0 and len(sample.translate(None, _ORDINARY)) <= max(len(sample) // 16, 1)


def encoding(head: bytes) -> str | None:
    """None for what is not text."""
    if _looks_like_text(head) and head[:1] not in (b"\xfe", b"\xff"):
        return None if head.startswith(_OTHER_FORMATS) else NARROW
    for mark, name in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return name if _looks_like_text(head[:HEAD].decode(name, "ignore").encode()) else None
    even, odd = head[0:HEAD:2], head[1:HEAD:2]
    for letters, zeros, name in ((even, odd, "utf-16-le"), (odd, even, "utf-16-be")):
        if len(zeros) >= 4 and zeros.count(0) >= 0.9 * len(zeros) and _looks_like_text(letters):
            return name
    return NARROW if _looks_like_text(head) else None


def has_hole(head: bytes) -> bool:
    """Whether these are lines of text but for one run of zero bytes, such as a crash leaves in a log."""
    before, _, after = head[:HEAD].partition(b"\0")
    rest = before + after.lstrip(b"\0")
    return b"\n" in rest and 0 not in rest and not rest.translate(None, _ORDINARY) and encoding(rest) == NARROW


def visible(data: bytes) -> bytes:
    """Without colour codes and invisible characters. Looking for one byte is quick, and nearly always enough."""
    if 0x1B in data:
        data = re.sub(_TERMINAL_CODE, b"", data)
    for character in _INVISIBLE:
        if character[-1] in data:
            data = data.replace(character, b"")
    return data


def recut(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """The same bytes, cut where it splits nothing that `visible` removes."""
    rest = b""
    for chunk in chunks:
        data, rest = rest + chunk, b""
        may_go_on = len(chunk) >= CHUNK and (0x1B in data[-600:] or data[-1] >= 0x80)
        if may_go_on and (unfinished := re.search(_UNFINISHED, data[-600:])):
            data, rest = data[: -len(unfinished[0])], unfinished[0]
        yield data
    if rest:
        yield rest


def blocks(chunks: Iterable[bytes]) -> Iterator[str]:
    """The text, cut between lines. A line longer than a chunk is cut between words, if it has any."""
    rest = b""
    for chunk in chunks:
        data = rest + chunk
        if len(data) < CHUNK:
            rest = data
            continue
        cut = data.rfind(b"\n") + 1 or data.rfind(b"\r", 0, -1) + 1 or data.rfind(b" ") + 1 or _last_letter(data)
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
        text = "".join(map(decode, lines)) if len(lines) > 1 else _decode_mixed(data)
    return normalize("NFC", text)


def _decode_mixed(line: bytes) -> str:
    """A stray byte does not turn a line of UTF-8 into Windows-1252. Only that byte is read so."""
    if not re.search(_SURELY_UTF8, line):
        return line.decode("cp1252", "replace")
    escaped = line.decode(errors="surrogateescape")
    return re.sub("[\udc80-\udcff]", lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), escaped)
