"""The index on disk, in SQLite: the document file and the inverted file of Reigem's SIFT (1981).

An entry is never changed, only replaced under a new and higher id. So a set of ids that was looked up stays true of
all the entries that there were at the time, whatever other runs add or remove.
"""

from __future__ import annotations

import os
import sqlite3
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from softran.machine.text.vocabulary import Clues

MOST_BYTES = 500_000_000
PATIENCE = 2.0  # seconds to wait for another process that is writing

# A crash may lose the last entries but damages nothing, and the disk is waited for only after each 20 MB.
_SETTINGS = "PRAGMA synchronous = NORMAL; PRAGMA wal_autocheckpoint = 5000; PRAGMA secure_delete = ON"
_SCHEMA = """
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS files (
    id INTEGER PRIMARY KEY AUTOINCREMENT, path BLOB UNIQUE, stamp TEXT, problem TEXT, has_roots INTEGER, used INTEGER
);
CREATE TABLE IF NOT EXISTS texts (id INTEGER PRIMARY KEY, document BLOB, words TEXT, roots TEXT, counts BLOB);
CREATE VIRTUAL TABLE IF NOT EXISTS inverted USING fts5 (
    roots, content = texts, content_rowid = id, detail = none, columnsize = 0, tokenize = "ascii tokenchars '()'"
);
INSERT INTO inverted (inverted, rank) VALUES ('automerge', 16), ('crisismerge', 64); -- a merge needs room
CREATE TABLE IF NOT EXISTS inverted_up_to AS SELECT 0 AS id;
CREATE VIRTUAL TABLE IF NOT EXISTS vocabulary USING fts5vocab (inverted, row);
CREATE TRIGGER IF NOT EXISTS removed AFTER DELETE ON files BEGIN
    INSERT INTO inverted (inverted, rowid, roots) SELECT 'delete', id, roots FROM texts
        WHERE id = old.id AND id <= (SELECT id FROM inverted_up_to);
    DELETE FROM texts WHERE id = old.id;
END;
PRAGMA user_version = 1;
COMMIT;
"""


class Row(NamedTuple):
    id: int
    problem: str | None
    has_roots: bool


class Stored(NamedTuple):
    """What has been read from a file. A search for exact text leaves no roots, and plain text no document."""

    document: bytes | None = None
    words: str = ""  # with spaces between
    roots: str | None = None  # one for each word
    counts: bytes = b""


class InvertedFile:
    """Every method may raise sqlite3.Error."""

    def __init__(self, path: Path) -> None:
        self.path = path
        if not path.exists():  # closing any descriptor of a database would drop this process's locks on it
            path.touch(0o600)
        self._inode = path.stat().st_ino
        self._db = sqlite3.connect(path, timeout=PATIENCE, isolation_level=None, check_same_thread=False)
        try:
            self._db.executescript(_SETTINGS)
            if not self._value("PRAGMA user_version"):
                self._db.executescript(f"PRAGMA auto_vacuum = FULL; PRAGMA journal_mode = WAL; {_SCHEMA}")
        except sqlite3.Error:
            self.close()
            raise

    def close(self) -> None:
        self._db.close()

    def is_in_place(self) -> bool:
        """False once someone has deleted the file."""
        try:
            return self.path.stat().st_ino == self._inode
        except OSError:
            return False

    def row(self, path: str, stamp: str) -> Row | None:
        query = "SELECT id, problem, has_roots FROM files WHERE path = ? AND stamp = ?"
        found = self._db.execute(query, (os.fsencode(path), stamp)).fetchone()
        return Row(*found) if found else None

    def stored(self, row: Row) -> Stored:
        found = self._db.execute("SELECT document, words, roots, counts FROM texts WHERE id = ?", (row.id,)).fetchone()
        return Stored(*found or ())

    def fitting(self, clues: Clues) -> tuple[set[int], int]:
        """The ids of the entries that fit, and the highest id that was considered."""
        newest = self._value("SELECT id FROM inverted_up_to")
        if clues.whole:
            queries = [" AND ".join(map(_quoted, clues.whole))]
        else:
            masked = " OR ".join(["instr(term, ?)"] * len(clues.masks))
            terms = self._db.execute(f"SELECT term FROM vocabulary WHERE {masked}", clues.masks)
            queries = [_quoted(term) for (term,) in terms]
        match = "SELECT rowid FROM inverted WHERE inverted MATCH ?"
        return {found for query in queries for (found,) in self._db.execute(match, (query,))}, newest

    def add(self, path: str, stamp: str, problem: str | None, stored: Stored) -> None:
        """Unless the index is full. Making room here would push out what the same question has just added."""
        if self.size() > MOST_BYTES / 2:  # what is yet to be inverted must have room too
            self.invert()
        if self.size() + len(stored.document or b"") + 4 * len(stored.words) > MOST_BYTES:
            return
        with self._writing():
            self._db.execute("DELETE FROM files WHERE path = ?", (os.fsencode(path),))
            row = (os.fsencode(path), stamp, problem, stored.roots is not None, _hour())
            added = self._db.execute("INSERT INTO files VALUES (NULL, ?, ?, ?, ?, ?)", row).lastrowid
            self._db.execute("INSERT INTO texts VALUES (?, ?, ?, ?, ?)", (added, *stored))

    def invert(self) -> None:
        """Take the new entries into the inverted file. Many at once cost a fraction of one by one."""
        new = "FROM texts WHERE id > (SELECT id FROM inverted_up_to)"
        if self._value(f"SELECT EXISTS (SELECT 1 {new})"):
            with self._writing():
                self._db.execute(f"INSERT INTO inverted (rowid, roots) SELECT id, roots {new}")
                self._db.execute(f"UPDATE inverted_up_to SET id = coalesce((SELECT max(id) {new}), id)")

    def size(self) -> int:
        return int(self._value("PRAGMA page_count") * self._value("PRAGMA page_size"))

    def below(self, prefix: str) -> list[tuple[int, bytes, str]]:
        """The id, path and stamp of each entry whose path begins so, which now counts as used."""
        bounds = os.fsencode(prefix), os.fsencode(prefix[:-1]) + b"0"  # "0" comes right after "/"
        rows = self._db.execute(
            "SELECT id, path, stamp, used FROM files WHERE path > ? AND path < ?", bounds
        ).fetchall()
        if any(used != _hour() for *_, used in rows):
            self._db.execute("UPDATE files SET used = ? WHERE path > ? AND path < ?", (_hour(), *bounds))
        return [row[:3] for row in rows]

    def sample(self, most: int) -> list[tuple[int, bytes, str]]:
        return self._db.execute("SELECT id, path, stamp FROM files ORDER BY random() LIMIT ?", (most,)).fetchall()

    def least_used(self) -> list[int]:
        return [found for (found,) in self._db.execute("SELECT id FROM files ORDER BY used, id")]

    def remove(self, ids: Iterable[int]) -> None:
        """The text is overwritten at once. The roots go as the inverted file is merged, some megabytes at a time."""
        with self._writing():
            self._db.executemany("DELETE FROM files WHERE id = ?", [(each,) for each in ids])
            self._db.execute("INSERT INTO inverted (inverted, rank) VALUES ('merge', -2000)")
        self._db.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchall()

    @contextmanager
    def _writing(self) -> Iterator[None]:
        self._db.execute("BEGIN IMMEDIATE")
        with self._db:
            yield

    def _value(self, query: str) -> Any:
        return self._db.execute(query).fetchone()[0]


def _quoted(root: str) -> str:
    return '"' + root.replace('"', '""') + '"'


def _hour() -> int:
    return int(time.time()) // 3600
