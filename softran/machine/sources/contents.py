"""What is learnt by reading a file's bytes: its checksums, its encoding, and what it holds if it is an archive."""

from __future__ import annotations

import codecs
from collections.abc import Callable
from typing import Any

from softran.machine.query.comparisons import fold
from softran.machine.question import NotText, Question
from softran.machine.sources.spellings import EQUALITIES, alternatives
from softran.machine.table import CONTENT, TEXT, Attribute, Test
from softran.machine.text import plain
from softran.machine.text.reading import FLAGS
from softran.machine.tree import paths
from softran.machine.tree.entries import Entry, Place

SIZES = "sizes by checksum"  # in `Question.joins`, so that the workers get it too
ENCODINGS = {
    "ascii": ("ascii", "usascii", "utf8"),
    "utf-8": ("utf8",),
    "utf-16": ("utf16",),
    "utf-32": ("utf32",),
    "iso-8859-1": ("iso88591", "latin1", "windows1252", "cp1252"),
    "windows-1252": ("windows1252", "cp1252"),
}  # each with the names that such a file can be read by


def _checksum(name: str, algorithm: str) -> Attribute[Entry, Place]:
    def summed(file: Entry, place: Place) -> str:
        from softran.machine.sources.readers.checksums import digest

        return digest(place.call(paths.open_quietly, file, FLAGS), algorithm)

    def read(file: Entry, place: Place) -> str:
        found = summed(file, place)
        place.question.joins.setdefault(SIZES, {})[found] = file.stat(follow_symlinks=False).st_size
        return found

    def compare(operator: str, given: Any) -> Test | None:
        """When the sum is another file's, only files of that size need to be read."""
        if operator not in EQUALITIES:
            return None
        wanted = frozenset(map(fold, alternatives(operator, given)))

        def test(file: Entry, place: Place) -> bool:
            sizes = place.question.once(_sizes, place.question, wanted)
            may_fit = None in sizes or file.stat(follow_symlinks=False).st_size in sizes
            return may_fit and summed(file, place) in wanted

        return test

    return Attribute(name, TEXT, CONTENT, read, compare=compare)


def _sizes(question: Question, checksums: frozenset[str]) -> set[int | None]:
    return set(map(question.joins.get(SIZES, {}).get, checksums))


def _encoding(file: Entry, place: Place) -> str:
    """The narrowest that fits the whole file. 8-bit encodings cannot be told apart, so a Western one is assumed."""
    with open(place.call(paths.open_quietly, file, FLAGS), "rb") as opened:
        data = opened.read(plain.CHUNK)
        found = plain.encoding(data)
        if found is None:
            raise NotText(file.name)
        if found != plain.NARROW:
            return found[:6]  # without the byte order
        utf8 = codecs.getincrementaldecoder("utf-8")()
        is_ascii = is_utf8 = is_latin = True
        while data:
            is_ascii &= data.isascii()
            is_latin &= not data.translate(None, _LATIN)
            is_utf8 = is_utf8 and _decodes(utf8.decode, data)
            data = opened.read(plain.CHUNK)
    if is_utf8 and not utf8.getstate()[0]:
        return "ascii" if is_ascii else "utf-8"
    return "iso-8859-1" if is_latin else "windows-1252"


_LATIN = bytes([*range(0x80), *range(0xA0, 0x100)])


def _decodes(decode: Callable[[bytes], str], data: bytes) -> bool:
    try:
        decode(data)
    except UnicodeDecodeError:
        return False
    return True


def _compare_encoding(operator: str, given: Any) -> Test | None:
    if operator not in EQUALITIES:
        return None
    wanted = {"".join(filter(str.isalnum, fold(name))) for name in alternatives(operator, given)}
    return lambda file, place: not wanted.isdisjoint(ENCODINGS[_encoding(file, place)])


def _members(file: Entry, place: Place) -> list[str]:
    from softran.machine.sources.readers.archives import members

    with open(place.call(paths.open_quietly, file, FLAGS), "rb") as opened:
        return members(opened, file.name)


ATTRIBUTES: list[Attribute[Entry, Place]] = [
    _checksum("sjekksum", "sha256"),
    _checksum("sha1-sum", "sha1"),
    _checksum("md5-sum", "md5"),
    Attribute("tegnsett", TEXT, CONTENT, _encoding, compare=_compare_encoding),
    Attribute("arkivinnhold", TEXT, CONTENT, _members, several=True),
]
