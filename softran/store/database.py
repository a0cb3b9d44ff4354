"""One SQLite connection: the schema, the checks that a file is ours and whole, and SQLite's errors translated."""

import sqlite3
import time
from collections.abc import Iterable, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from softran.store import file
from softran.store.errors import StoreError

__all__ = ["Database"]

APPLICATION_ID = int.from_bytes(b"SOFT")
VERSION = 2

_SCHEMA = (
    f"PRAGMA application_id = {APPLICATION_ID}",
    f"PRAGMA user_version = {VERSION}",
    """CREATE TABLE statement (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        typed TEXT NOT NULL,
        sentence TEXT NOT NULL,
        world TEXT NOT NULL
    )""",
    "CREATE INDEX statement_world ON statement (world)",
    """CREATE TABLE triple (
        statement INTEGER NOT NULL REFERENCES statement,
        position INTEGER NOT NULL,
        subject TEXT NOT NULL,
        relation TEXT NOT NULL,
        object TEXT NOT NULL,
        checksum INTEGER NOT NULL,
        PRIMARY KEY (statement, position)
    ) WITHOUT ROWID""",
    "CREATE TABLE removal (number INTEGER PRIMARY KEY, statement INTEGER NOT NULL)",
)

_SETTINGS = (
    "PRAGMA synchronous = EXTRA",  # a commit survives a power cut too
    "PRAGMA secure_delete = ON",  # what is forgotten is overwritten
    "PRAGMA cache_spill = OFF",  # others can read while a long script is being taught
    "PRAGMA cell_size_check = ON",
    "PRAGMA trusted_schema = OFF",
)

_CAUSES = {
    sqlite3.SQLITE_BUSY: "busy",
    sqlite3.SQLITE_CANTOPEN: "no_access",
    sqlite3.SQLITE_FULL: "full",
    sqlite3.SQLITE_IOERR: "io",
    sqlite3.SQLITE_NOTADB: "foreign",
    sqlite3.SQLITE_PERM: "no_access",
    sqlite3.SQLITE_READONLY: "read_only",
}

_FORMAT = "SELECT * FROM pragma_application_id, pragma_user_version, pragma_page_count"


class Database:
    """A connection to an existing file, or to a new database in memory. Text comes back as bytes."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self._is_checked = False
        if path is not None:
            self._peek(path)
        try:
            # SQLite's own wait for a lock is deaf to Ctrl-C, so it is short, and `rows` tries again.
            address = f"{path.as_uri()}?mode=rw" if path else ":memory:"
            self._sqlite = sqlite3.connect(
                address, uri=True, timeout=0.05, isolation_level=None, check_same_thread=False
            )
        except sqlite3.DatabaseError as error:
            raise StoreError(_cause(error), path) from error
        self._sqlite.text_factory = bytes
        try:
            for setting in _SETTINGS:
                self.rows(setting)
        except BaseException:
            self.close()
            raise

    def _peek(self, path: Path) -> None:
        """Look before opening in earnest, which could make SQLite tidy up in another program's database."""
        address = f"{path.as_uri()}?immutable=1"
        with suppress(sqlite3.DatabaseError, UnicodeError), closing(sqlite3.connect(address, uri=True)) as onlooker:
            self._require_our_format(*onlooker.execute(_FORMAT).fetchone())

    def _require_our_format(self, application: int, version: int, pages: int) -> None:
        if pages and application != APPLICATION_ID:
            raise StoreError("foreign", self._path)
        if pages and not 1 <= version <= VERSION:
            raise StoreError("newer" if version > VERSION else "damaged", self._path)

    def holds_knowledge(self) -> bool:
        """True if the file is of our format, False if it is empty, and otherwise StoreError."""
        application, version, pages = self.rows(_FORMAT)[0]
        self._require_our_format(application, version, pages)
        if not pages and self._path and (status := file.status(self._path)) and status.st_size == 1:
            raise StoreError("foreign", self._path)  # SQLite takes a file of one byte to be empty
        return bool(pages)

    def begin_new(self) -> None:
        """Begin the transaction that creates the tables, along with the first knowledge."""
        self.rows("BEGIN IMMEDIATE")
        if self.rows("SELECT 1 FROM sqlite_master"):
            raise StoreError("busy", self._path)
        for command in _SCHEMA:
            self.rows(command)
        self._is_checked = True

    def begin(self) -> None:
        """Begin a transaction that keeps other writers out. In a read-only file, it is the first change that fails."""
        try:
            self.rows("BEGIN IMMEDIATE")
        except StoreError as error:
            if error.cause != "read_only":
                raise
            self.rows("BEGIN")
        self.holds_knowledge()  # a newer softran may have been here

    def require_whole(self) -> None:
        """Read the file through before the first change, so that a damaged one is left as it was."""
        if not self._is_checked and self.rows("PRAGMA quick_check(1)") != [(b"ok",)]:
            raise StoreError("damaged", self._path)
        self._is_checked = True

    def bring_up_to_date(self) -> None:
        """Version 2 only adds relations, so all that changes is the number, in the transaction that needs it."""
        if self.rows("PRAGMA user_version") != [(VERSION,)]:
            self.rows(f"PRAGMA user_version = {VERSION}")

    def rows(self, sql: str, values: Sequence[object] | dict[str, int] = ()) -> list[Any]:
        """Run one command, waiting for other programs if need be."""
        deadline = time.monotonic() + file.PATIENCE
        while True:
            try:
                return self._sqlite.execute(sql, values).fetchall()
            except sqlite3.ProgrammingError:
                raise
            except UnicodeDecodeError as error:  # SQLite's complaint quoted a damaged schema
                raise StoreError("damaged", self._path) from error
            except sqlite3.DatabaseError as error:
                if _cause(error) != "busy" or time.monotonic() > deadline:
                    raise StoreError(_cause(error), self._path) from error

    def for_each(self, sql: str, rows: Iterable[Sequence[object]]) -> None:
        """Run one change for each row of values. The transaction has the lock, so there is nothing to wait for."""
        try:
            self._sqlite.executemany(sql, rows)
        except sqlite3.ProgrammingError:
            raise
        except sqlite3.DatabaseError as error:
            raise StoreError(_cause(error), self._path) from error

    def roll_back(self) -> None:
        """Undo the transaction, if one is open. Should that fail, the journal undoes it at the next reading."""
        with suppress(sqlite3.DatabaseError):
            self._sqlite.rollback()

    def close(self) -> None:
        self._sqlite.close()


def _cause(error: sqlite3.DatabaseError) -> str:
    return _CAUSES.get(getattr(error, "sqlite_errorcode", 0) & 0xFF, "damaged")
