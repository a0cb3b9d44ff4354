"""Text as people save it: any usual encoding, line ending and kind of space.

Scripts, dialogues, lexicon files and piped input all come through here, so that each reads the same as a clean
UTF-8 file or is refused with the cause.
"""

from __future__ import annotations

import codecs
import errno
import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from softran.errors import SoftranError
from softran.lang import message, say

__all__ = ["Saved", "TooLarge", "cause", "clean", "decode", "lines", "read_bytes", "read_text", "uncoloured", "unpack"]

MAX_BYTES = 100_000_000

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_OTHER_FORMATS = {
    b"%PDF-": message("text.format_pdf"),
    b"PK\x03\x04": message("text.format_zip"),
    b"\xd0\xcf\x11\xe0": message("text.format_word"),
    b"{\\rtf": message("text.format_rtf"),
    b"\x1f\x8b": message("text.format_gzip"),
    b"SQLite format 3\0": message("text.format_sqlite"),
}
_EXPLAINED = ("ENOENT", "EACCES", "EPERM", "EISDIR", "ENOTDIR", "ELOOP", "ENAMETOOLONG", "ENOSPC", "EROFS", "ENOEXEC")
_SPACES = "\u00a0\u2007\u2009\u202f\u2028\u2029\f\v"
_INVISIBLE = "\ufeff\u200b\u2060\u00ad"
_CONTROLS = r"[\x00-\x08\x0e-\x1f]"
_COLOUR = r"\x1b(?:\[[0-9;:]*[mK]|\(B)"
_UTF8_NORWEGIAN_LETTER = rb"\xc3[\xa6\xb8\xa5\x86\x98\x85]"
# Where Mac Roman and the DOS code pages keep æ, ø and å, Windows-1252 has signs that no word contains.
_MAC_OR_DOS_LETTER = rb"[a-z][\x86\x8c]|[A-Za-z][\x9b\xbe\xbf][a-z]"


class TooLarge(SoftranError):
    """A text past the size limit. That is a refusal, not an unreadable file."""

    status = 1

    def __init__(self, name: str) -> None:
        super().__init__(say("text.too_large", name=name, megabytes=MAX_BYTES // 1_000_000))


class Saved(NamedTuple):
    """A file's exact text, with what it takes to save it again the way it was."""

    text: str
    encoding: str
    mark: bytes


def read_text(path: Path) -> str:
    """The clean text of a file."""
    return decode(read_bytes(path), str(path))


def decode(data: bytes, name: str) -> str:
    """The clean text in some bytes; `name` is what a message calls them."""
    return clean(uncoloured(unpack(data, name).text))


def read_bytes(path: Path) -> bytes:
    """A file's bytes, never much more than the limit, since a pipe or a device may have no end."""
    try:
        if path.stat().st_size > MAX_BYTES:
            raise TooLarge(str(path))
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise SoftranError(say("text.unreadable", path=path, cause=cause(error))) from error
    except ValueError as error:
        raise SoftranError(say("text.invalid_name", path=path)) from error


def cause(error: OSError) -> str:
    """Why the system refused, as a clause in the current language."""
    name = errno.errorcode.get(error.errno or 0)
    return say(f"cause.{name}") if name in _EXPLAINED else say("text.other_cause", text=error.strerror or error)


def clean(text: str) -> str:
    """The text with plain line ends and spaces, and with å as one character."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    for space in _SPACES:
        text = text.replace(space, " ")
    for sign in _INVISIBLE:
        text = text.replace(sign, "")
    return unicodedata.normalize("NFC", text)


def uncoloured(text: str) -> str:
    """Without the colour codes of a text that was saved from a terminal."""
    return re.sub(_COLOUR, "", text) if "\x1b" in text else text


def unpack(data: bytes, name: str) -> Saved:
    """Find the encoding and decode, without cleaning."""
    if len(data) > MAX_BYTES:
        raise TooLarge(name)
    encoding, mark = _sniff(data, name)
    body = data[len(mark) :]
    try:
        text = body.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise _damaged(name, encoding) from error
        _refuse_binary(body.decode("latin-1"), name)
        text, encoding = _decode_legacy(body, name)
    _refuse_binary(text, name)
    return Saved(text, encoding, mark)


def lines(chunks: Iterable[bytes], name: str) -> Iterator[str]:
    """The clean lines of a stream, each as soon as it has arrived.

    A line with bytes that no encoding explains is passed on with those bytes as surrogates, so that the reader can
    refuse that line and go on.
    """
    stream = iter(chunks)
    head = b""
    for chunk in stream:
        head += chunk
        if len(head) >= 4 or (len(head) >= 2 and head.endswith(b"\n")):
            break
    encoding, mark = _sniff(head, name)
    narrow = encoding == "utf-8"
    pieces = _decode_stream(head[len(mark) :], stream, "latin-1" if narrow else encoding, name)
    for line in _split_lines(pieces, name):
        yield clean(_decode_line(line.encode("latin-1")) if narrow else line)


def _sniff(data: bytes, name: str) -> tuple[str, bytes]:
    """The encoding and byte order mark. "utf-8" also stands for Windows-1252, which only decoding can tell."""
    for start, description in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise SoftranError(say("text.other_format", name=name, description=description))
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding, mark
    # In Norwegian UTF-16, nearly every character has a zero for its high byte.
    even, odd = data[0:4096:2], data[1:4096:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > len(high) / 2 and low.count(0) < len(low) / 4:
            return encoding, b""
    return "utf-8", b""


def _decode_legacy(body: bytes, name: str) -> tuple[str, str]:
    """Decode line by line, since a file that two editors have had can be UTF-8 in part."""
    decoded = []
    for number, line in enumerate(body.splitlines(keepends=True), 1):
        text = _decode_line(line)
        if not line.isascii() and re.search("[\udc80-\udcff]", text):
            if re.search(_UTF8_NORWEGIAN_LETTER, line):
                raise SoftranError(say("text.mixed_encodings", name=name, line=number))
            raise SoftranError(say("text.unknown_encoding", name=name, line=number))
        decoded.append(text)
    whole = "".join(decoded)
    return whole, "cp1252" if whole == body.decode("cp1252", "replace") else "utf-8"


def _decode_line(line: bytes) -> str:
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        foreign = re.search(_UTF8_NORWEGIAN_LETTER + b"|" + _MAC_OR_DOS_LETTER, line)
        return line.decode("utf-8" if foreign else "cp1252", "surrogateescape")


def _decode_stream(head: bytes, rest: Iterator[bytes], encoding: str, name: str) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        yield decoder.decode(head)
        for chunk in rest:
            yield decoder.decode(chunk)
        yield decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        raise _damaged(name, encoding) from error


def _split_lines(pieces: Iterable[str], name: str) -> Iterator[str]:
    """A CR ends its line at once; an LF that follows it, even in the next piece, is skipped."""
    pending: list[str] = []
    size = 0
    after_cr = False
    for piece in filter(None, pieces):
        text = piece.removeprefix("\n") if after_cr else piece
        after_cr = piece.endswith("\r")
        *ended, rest = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
        for line in ended:
            yield "".join([*pending, line])
            pending, size = [], 0
        pending.append(rest)
        size += len(rest)
        if size > MAX_BYTES:
            raise TooLarge(say("text.a_line_of", name=name))
    if size:
        yield "".join(pending)


def _refuse_binary(text: str, name: str) -> None:
    text = uncoloured(text).rstrip("\x1a")
    found = re.search(_CONTROLS, text)
    if found:
        number = text.count("\n", 0, found.start()) + 1
        sign = f"U+{ord(found[0]):04X}"
        raise SoftranError(say("text.binary", name=name, line=number, sign=sign))


def _damaged(name: str, encoding: str) -> SoftranError:
    return SoftranError(say("text.damaged", name=name, encoding=encoding[:6].upper()))
