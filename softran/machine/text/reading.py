"""One file, opened for its text: plain, gzipped or a document, from the index where that has it."""

from __future__ import annotations

import codecs
import os
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import TYPE_CHECKING, Self

from softran.machine.question import Gap, NotText, Unread
from softran.machine.text import plain
from softran.machine.text.documents import document, formats
from softran.machine.text.documents.document import Document, Part
from softran.machine.text.vocabulary import Clues, Vocabulary
from softran.machine.tree import paths
from softran.machine.tree.entries import Entry, Place

if TYPE_CHECKING:
    from softran.machine.text.index import Card

FLAGS = os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK  # in case a link or a FIFO has taken the file's place
INDEXED_SIZES = range(8192, 5_000_000)  # of plain text: less is read as fast as it is looked up, and more is data


class OpenText:
    """Each way of reading raises NotText or Unread if there is no text to be had. Use it in a `with`."""

    def __init__(self, file: Entry, place: Place) -> None:
        self._name, self._place = file.name, place
        self._found_card: Card | None = None  # only if the index has been asked
        self._is_rewound = True  # nothing but the head has been read
        self._descriptor: int = place.call(paths.open_quietly, file, FLAGS)
        try:
            self._read, self._head = self._from_start()
        except BaseException:
            os.close(self._descriptor)
            raise
        self.format = formats.format_of(self._name.removesuffix(".gz"), self._head)
        self.is_as_stored = not self.format and not self.is_packed  # so far, grep and wc would have read the same

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        try:
            if self._found_card:
                self._found_card.file(self._descriptor)
        finally:
            os.close(self._descriptor)

    def parts(self) -> Iterator[Part]:
        """The text that a reader sees, cut between lines."""
        return iter(self._document.parts) if self.format else map(Part, plain.blocks(self.chunks()))

    def chunks(self) -> Iterator[bytes]:
        """The text of a plain file, or the source of one with markup, as UTF-8 or Windows-1252 and cut anywhere."""
        return map(self._visible, self._all_at_once() or plain.recut(self._narrow_chunks()))

    def may_fit(self, clues: Clues) -> bool:
        """False if the index shows that the file lacks the roots. A file that it does not know is added."""
        if not self.format and (len(self._head) < INDEXED_SIZES.start or not plain.encoding(self._head)):
            return True
        if not (card := self._card):
            return True
        self._judge(card.problem)
        if (fits := card.fits(clues)) is not None:
            return fits
        try:
            return clues.fit(self.vocabulary().roots)
        except Unread:  # the search may find what it wants before it gets that far
            return True

    def vocabulary(self) -> Vocabulary:
        card = self._card
        if known := card and card.vocabulary():
            return known
        found = Vocabulary.of(part.text for part in self.parts())
        if card:
            card.add_vocabulary(found)
        return found

    def parts_with_words(self, wanted: Callable[[str], object]) -> Iterator[tuple[Part, list[tuple[str, str]]]]:
        """Each part, with words that it may have whose roots are wanted. The index spares finding the roots again."""
        known = self._found_card and self._found_card.vocabulary()
        words = known.having(wanted) if known else []
        for part in self.parts():
            yield part, words if known else Vocabulary.of([part.text]).having(wanted)

    @cached_property
    def _card(self) -> Card | None:
        least = INDEXED_SIZES.start if self.is_packed else 0
        if not self.format and max(os.fstat(self._descriptor).st_size, least) not in INDEXED_SIZES:
            return None
        from softran.machine.text.index import card

        self._found_card = card(self._place.question, self._place.real_prefix + self._name, self._descriptor)
        return self._found_card

    @cached_property
    def _document(self) -> Document:
        parsed = self._card and self._card.document()
        if not parsed:
            from softran.machine.text.documents.parser import Parser

            assert self.format
            parsed = self._place.question.lasting.get(Parser).parse(self.format, self._descriptor)
            if self._card:
                self._card.add_document(parsed)
        self._judge(parsed.problem)
        return parsed

    def _judge(self, problem: str | None) -> None:
        if problem == "partly_scanned":
            self._place.question.warn(Gap("fil", False, self._place.prefix + self._name, problem))
        elif problem:
            raise NotText(self._name) if problem == "not_text" else Unread(problem)

    def _visible(self, chunk: bytes) -> bytes:
        shown = plain.visible(chunk)
        self.is_as_stored &= len(shown) == len(chunk)
        return shown

    def _all_at_once(self) -> list[bytes] | None:
        """Most files are small and plain, and for those the general way costs more than the reading does."""
        head = self._head
        if (
            not 0 < len(head) < plain.CHUNK
            or self.is_packed
            or not self._is_rewound
            or head.startswith(codecs.BOM_UTF8)
        ):
            return None
        if plain.encoding(head) != plain.NARROW:
            return None
        self._is_rewound = False
        return None if self._read(1) else [head]

    def _from_start(self) -> tuple[Callable[[int], bytes], bytes]:
        """A function that reads on, and the first that it gave."""
        read: Callable[[int], bytes] = partial(os.read, self._descriptor)
        head = read(plain.CHUNK)
        self.is_packed, self._is_rewound = head.startswith(formats.GZIP), True
        if self.is_packed:
            read = _unpacking(self._descriptor)
            head = read(plain.HEAD)
        return read, head

    def _narrow_chunks(self) -> Iterator[bytes]:
        if not self._is_rewound:
            os.lseek(self._descriptor, 0, os.SEEK_SET)
            self._read, self._head = self._from_start()
        data, self._is_rewound = self._head, False
        encoding = plain.encoding(data)
        if encoding != plain.NARROW:
            self.is_as_stored = False
            if encoding is None and not plain.has_hole(data):
                raise NotText(self._name)
        wide = None if encoding in (None, plain.NARROW) else codecs.getincrementaldecoder(str(encoding))("replace")
        data = data if wide else data.removeprefix(codecs.BOM_UTF8)
        while data:
            yield wide.decode(data).encode() if wide else data if encoding else data.replace(b"\0", b"")
            data = self._read(plain.CHUNK)


def _unpacking(descriptor: int) -> Callable[[int], bytes]:
    import gzip
    import zlib

    os.lseek(descriptor, 0, os.SEEK_SET)
    packed = gzip.GzipFile(fileobj=open(descriptor, "rb", buffering=0, closefd=False))  # noqa: SIM115

    def read(size: int) -> bytes:
        try:
            data = packed.read(size)
        except (EOFError, zlib.error, gzip.BadGzipFile) as error:
            raise Unread("damaged") from error
        if packed.tell() > document.MOST_UNPACKED:
            raise Unread("too_large")
        return data

    return read
