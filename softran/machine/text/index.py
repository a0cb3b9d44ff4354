"""The index as searches use it: a short cut that is checked against each file, and done without when it fails."""

from __future__ import annotations

import json
import os
import sqlite3
import zlib
from array import array
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache as once
from pathlib import Path

from softran import cache, lang
from softran.machine.question import Question
from softran.machine.text import inverted
from softran.machine.text.documents.document import Document
from softran.machine.text.inverted import InvertedFile, Row, Stored
from softran.machine.text.vocabulary import Clues, Vocabulary
from softran.machine.tree import ctime, paths
from softran.paths import LEXICON

SAMPLED = 200  # entries outside a question's folders that it checks as well
CROWDED = 0.9  # of the most bytes: then a question makes room
FAULTS = (sqlite3.Error, OSError, zlib.error, ValueError)


class Index:
    """A process's connection to the index of the current language."""

    def __init__(self) -> None:
        self._file: InvertedFile | None = None

    def open(self, path: Path) -> InvertedFile:
        if not (self._file and self._file.path == path and self._file.is_in_place()):
            self.close()
            self._file = InvertedFile(path)
        return self._file

    def close(self) -> None:
        if self._file:
            self._file.close()
            self._file = None


class Consultation:
    """The index during one question. After a fault, `file` is None for the rest of it."""

    def __init__(self, question: Question) -> None:
        self.file: InvertedFile | None = None
        self.fitting: dict[Clues, tuple[set[int], int]] = {}
        self._index = question.lasting.get(Index)
        self._path: Path | None = None
        with self.guarded():
            code = lang.current().code
            self._path = cache.private_folder("text") / f"{code}-{_version(code)}.db"
            if not self._path.exists():
                _delete(self._path.parent, f"{code}-*", but=self._path.name)
            self.file = self._index.open(self._path)

    @contextmanager
    def guarded(self) -> Iterator[None]:
        """A busy or unwritable index is left alone. A damaged one is deleted, and the next question begins anew."""
        try:
            yield
        except FAULTS as error:
            self.file = None
            self._index.close()
            if self._path and not isinstance(error, sqlite3.OperationalError | OSError):
                _delete(self._path.parent, f"{self._path.name}*")


class Card:
    """What the index has on one open file as it is now, and what is to be added when the file is closed."""

    def __init__(self, index: Consultation, path: str, stamp: str) -> None:
        self._index, self._path, self._stamp = index, path, stamp
        self._row: Row | None = None
        self._stored: Stored | None = None
        self._is_new = False
        with index.guarded():
            self._row = index.file.row(path, stamp) if index.file else None
        self.problem = self._row.problem if self._row else None

    def fits(self, clues: Clues) -> bool | None:
        """None if the index cannot tell."""
        index = self._index
        if not (self._row and self._row.has_roots and index.file):
            return None
        if clues not in index.fitting:
            with index.guarded():
                index.fitting[clues] = index.file.fitting(clues)
        ids, newest = index.fitting.get(clues, ((), 0))
        return self._row.id in ids if self._row.id <= newest else None

    def document(self) -> Document | None:
        if packed := self._load().document:
            with self._index.guarded():
                return Document.from_json(json.loads(zlib.decompress(packed)))
        return None

    def vocabulary(self) -> Vocabulary | None:
        _, words, roots, counts = self._load()
        return None if roots is None else Vocabulary(words.split(), roots.split(), array("I", counts))

    def add_document(self, document: Document) -> None:
        packed = zlib.compress(json.dumps(document).encode(), 1)
        self._stored, self.problem, self._is_new = self._load()._replace(document=packed), document.problem, True

    def add_vocabulary(self, found: Vocabulary) -> None:
        lists = " ".join(found.words), " ".join(found.roots), array("I", found.counts).tobytes()
        self._stored, self._is_new = Stored(self._load().document, *lists), True

    def file(self, descriptor: int) -> None:
        """Store what was added, unless the file changed while it was read."""
        if self._is_new and self._index.file and _stamp(os.fstat(descriptor)) == self._stamp:
            with self._index.guarded():
                self._index.file.add(self._path, self._stamp, self.problem, self._load())

    def _load(self) -> Stored:
        if self._stored is None and self._row and self._index.file:
            with self._index.guarded():
                self._stored = self._index.file.stored(self._row)
        return self._stored or Stored()


def card(question: Question, path: str, descriptor: int) -> Card | None:
    """None where a change to the file might go unnoticed, or there is no index to be had."""
    status, is_settled = ctime.settled_status(descriptor)
    if not (is_settled and ctime.is_kept(question, descriptor, status.st_dev)):
        return None
    index = question.once(Consultation, question)
    return Card(index, path, _stamp(status)) if index.file else None


def tidy(question: Question, folders: Sequence[str]) -> None:
    """Before a search in the folders: forget files that are gone or changed, invert the new, and make room."""
    index = question.once(Consultation, question)
    with index.guarded():
        if not (file := index.file):
            return
        here = {entry for folder in folders for entry in file.below(paths.prefix(os.path.realpath(folder)))}
        if gone := [key for key, path, stamp in here.union(file.sample(SAMPLED)) if not _is_as_stamped(path, stamp)]:
            file.remove(gone)
        file.invert()
        if file.size() > CROWDED * inverted.MOST_BYTES:
            wanted = {key for key, *_ in here}
            if others := [key for key in file.least_used() if key not in wanted]:
                file.remove(others[: len(others) // 2 + 1])


def _stamp(status: os.stat_result) -> str:
    return f"{status.st_ino} {status.st_size} {status.st_mtime_ns} {ctime.changed(status)}"


def _is_as_stamped(path: bytes, stamp: str) -> bool:
    try:
        return _stamp(paths.reach(os.lstat, os.fsdecode(path))) == stamp
    except OSError:
        return False


@once
def _version(code: str) -> str | None:
    """Other parsers or other rules for roots would have made another index."""
    package = Path(cache.__file__).parent
    programs = ("machine/text/**/*.py", "morphology/*.py", f"lang/{code}/searching.py")
    sources = [path for pattern in programs for path in package.glob(pattern)]
    rules = list((LEXICON / code / "morphology").glob("*.*"))
    return cache.fingerprint(sorted(sources + rules), "")


def _delete(folder: Path, pattern: str, but: str | None = None) -> None:
    with suppress(OSError):
        for path in folder.glob(pattern):
            if not (but and path.name.startswith(but)):
                path.unlink(missing_ok=True)
