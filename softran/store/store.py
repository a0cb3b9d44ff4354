"""Statements and their triples: adding, removing, and following what any program has changed."""

import os
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Self

from softran.store import file
from softran.store.errors import StoreError

if TYPE_CHECKING:
    from softran.store.database import Database

__all__ = ["News", "Revision", "Statement", "Store"]

Triple = tuple[str, str, str]


class Statement(NamedTuple):
    """One simple statement: as typed, in canonical Norwegian, its world, and its triples of Prolog texts."""

    id: int
    typed: str
    sentence: str
    world: str
    triples: list[Triple]


class News(NamedTuple):
    """The ids to forget, and then the triples to learn, as the text of a list `[t(Id,Subject,Relation,Object),…]`."""

    removed: list[int]
    added: str


class Revision(NamedTuple):
    """How many statements have ever been added, and how many removals noted. Every change raises one of them."""

    statements: int
    removals: int


_REVISION = "SELECT ifnull((SELECT seq FROM sqlite_sequence), 0), ifnull((SELECT max(number) FROM removal), 0)"

# One query, so that all of it is true of the same moment. The triples come in the order of their only index.
_NEWS = f"""
    {_REVISION},
        (SELECT group_concat(statement) FROM removal WHERE number > :removal AND statement BETWEEN 0 AND :known),
        't(' || group_concat(statement || ',' || subject || ',' || relation || ',' || object, '),t(') || '),',
        total(checksum)
    FROM triple WHERE statement > :known
"""

_ADD_STATEMENT = "INSERT INTO statement VALUES (?, CAST(? AS TEXT), CAST(? AS TEXT), CAST(? AS TEXT))"

_STATEMENTS = """
    SELECT id, typed, sentence, world, subject, relation, object
    FROM statement LEFT JOIN triple ON statement = id
    WHERE id BETWEEN ? AND ? ORDER BY id, position
"""

# Hops through the index from each world to the next, where DISTINCT might read it all.
_WORLDS = """
    WITH RECURSIVE seen(name) AS (
        SELECT min(world) FROM statement
        UNION SELECT (SELECT min(world) FROM statement WHERE world > name) FROM seen
    )
    SELECT name FROM seen WHERE name IS NOT NULL
"""

_START_OVER = 0  # noted as a removal when statements have come back among the old ones
_CHECKSUM_MODULUS = 65521
_LAST_ID = 2**63 - 1


class Store:
    """The knowledge in one file, or in memory if the path is None. Several threads may use it, one at a time.

    A missing file is created when something is first stored. All faults of the file raise StoreError.
    """

    def __init__(self, path: Path | None) -> None:
        self.path = None if path is None else Path(os.path.realpath(path))
        self._database: Database | None = None
        self._status: os.stat_result | None = None  # of the file that _database has open
        self._transaction: ExitStack | None = None
        self._failure: BaseException | None = None
        self._is_replaced = False
        self._seen = (0, 0)  # the last statement and the last removal that news() has told of
        self._current()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Keep other writers out, and store all of the block's changes durably or none. Blocks may be nested."""
        if self._transaction is not None:
            yield
            return
        with ExitStack() as cleanup:
            if self._current() is None and self.path is not None:
                cleanup.enter_context(file.right_to_create(self.path))
            database = self._current()
            try:
                self._transaction, self._failure = cleanup, None
                if database:
                    database.begin()
                yield
                self._commit()
            except BaseException:
                self._roll_back(is_first=database is None)
                raise
            finally:
                self._transaction = None

    def add(self, typed: str, sentence: str, world: str, triples: Iterable[Triple]) -> int:
        """Store a statement, and return its id, which no other statement in this file has had."""
        return self.add_all([(typed, sentence, world, list(triples))])[0]

    def add_all(self, statements: Sequence[tuple[str, str, str, list[Triple]]]) -> range:
        """As `add`, for many at once."""
        with self.transaction(), self._changing() as database:
            first = self.revision().statements + 1
            _insert(database, [Statement(number, *each) for number, each in enumerate(statements, first)])
            return range(first, first + len(statements))

    def restore(self, statements: Iterable[Statement]) -> None:
        """Put removed statements back under their own ids, and so in their old places."""
        if statements := list(statements):
            with self.transaction(), self._changing() as database:
                _insert(database, statements)
                database.rows("INSERT INTO removal VALUES (NULL, ?)", [_START_OVER])

    def remove(self, ids: Iterable[int]) -> None:
        """Delete statements, leaving only their ids in the file. An id that is not there is passed over."""
        with self.transaction():
            if found := [[statement.id] for statement in self.statements(ids)]:
                with self._changing() as database:
                    database.for_each("DELETE FROM triple WHERE statement = ?", found)
                    database.for_each("DELETE FROM statement WHERE id = ?", found)
                    database.for_each("INSERT INTO removal VALUES (NULL, ?)", found)

    def statements(self, ids: Iterable[int] | None = None) -> list[Statement]:
        """All statements, or those of the ids that exist, in id order."""
        database = self._current()
        if database is None:
            return []
        found: list[Statement] = []
        for span in [(0, _LAST_ID)] if ids is None else _spans(ids):
            for number, typed, sentence, world, subject, relation, target in database.rows(_STATEMENTS, span):
                if not found or found[-1].id != number:
                    found.append(Statement(number, self._text(typed), self._text(sentence), self._text(world), []))
                if subject is not None:
                    found[-1].triples.append((self._text(subject), self._text(relation), self._text(target)))
        return found

    def worlds(self) -> set[str]:
        """The worlds that the stored statements were taught in."""
        database = self._current()
        return {self._text(name) for (name,) in database.rows(_WORLDS)} if database else set()

    def revision(self) -> Revision:
        database = self._current()
        return Revision(*database.rows(_REVISION)[0]) if database else Revision(0, 0)

    def news(self) -> News | None:
        """What any program has changed since the last call, or None. The first call gives everything.

        If the file has been deleted or replaced, or statements restored, every id seen so far counts as removed.
        """
        database = self._current()
        known, removal = (0, 0) if self._is_replaced else self._seen
        row = database.rows(_NEWS, {"known": known, "removal": removal})[0] if database else (0, 0, None, None, 0)
        latest, removed, added, checksum = row[:2], row[2], row[3] or b"", row[4]
        if type(latest[0]) is not int or _checksum(added) != checksum % _CHECKSUM_MODULUS:
            if self.path and self._transaction is None:
                self.close()  # or SQLite would keep the damaged pages, even after a good copy is written over them
            raise StoreError("damaged", self.path)
        gone = sorted({int(number) for number in removed.split(b",")} if removed and known else ())
        is_older_copy = latest[0] < known or latest[1] < removal
        if is_older_copy or _START_OVER in gone:
            self._is_replaced = True
            return self.news()
        if self._is_replaced:
            gone = list(range(1, self._seen[0] + 1))
        news = News(gone, f"[{self._text(added)[:-1]}]") if gone or added else None
        self._seen, self._is_replaced = latest, False
        return news

    def rewind(self) -> None:
        """Let the next news() give everything again, as a new engine needs after a rollback."""
        self._seen = (0, 0)

    def close(self) -> None:
        """Let go of the file, or of all that is in memory."""
        if self._database:
            self._database.close()
        self._database = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _current(self) -> "Database | None":
        """The database that the path names now. Other programs may have created, replaced or deleted it."""
        if self.path is None or self._transaction is not None:
            return self._database
        before, now = self._status, file.status(self.path)
        is_same = before is not None and now is not None and os.path.samestat(before, now)
        if self._database and is_same and before and now and before.st_mode == now.st_mode:
            return self._database
        self.close()
        self._is_replaced |= before is not None and not is_same
        self._database, self._status = self._open() if now else None, now
        return self._database

    def _open(self) -> "Database | None":
        from softran.store.database import Database  # a start with no stored knowledge does without sqlite3

        with ExitStack() as cleanup:
            database = Database(self.path)
            cleanup.callback(database.close)
            if not database.holds_knowledge():
                return None
            cleanup.pop_all()
            return database

    def _create(self) -> "Database":
        from softran.store.database import Database

        if self.path and self._transaction:
            self._transaction.enter_context(file.created(self.path))
        self._database = Database(self.path)
        self._database.begin_new()
        self._status = self.path.stat() if self.path else None
        return self._database

    @contextmanager
    def _changing(self) -> Iterator["Database"]:
        """A change that fails halfway dooms its transaction, even if the caller goes on."""
        if self._failure:
            raise self._failure
        try:
            database = self._database or self._create()
            if self._status and not self._status.st_mode & 0o222:  # which SQLite would ignore for root
                raise StoreError("read_only", self.path)
            database.require_whole()
            yield database
        except BaseException as error:
            self._failure = error
            raise

    def _commit(self) -> None:
        if self._failure:
            raise self._failure
        if self._database:
            self._database.rows("COMMIT")

    def _roll_back(self, is_first: bool) -> None:
        if self._database:
            self._database.roll_back()
        if is_first:  # the tables went too
            self.close()

    def _text(self, value: bytes) -> str:
        try:
            return value.decode(errors="surrogatepass")
        except (AttributeError, UnicodeDecodeError) as error:
            raise StoreError("damaged", self.path) from error


def _insert(database: "Database", statements: Sequence[Statement]) -> None:
    database.bring_up_to_date()
    # Bound as bytes, because a name that is not UTF-8 has surrogates, which sqlite3 refuses in a str.
    texts = ((each.id, *(text.encode(errors="surrogatepass") for text in each[1:4])) for each in statements)
    database.for_each(_ADD_STATEMENT, texts)
    triples = (
        (each.id, position, *triple, _checksum(f"t({each.id},{','.join(triple)}),".encode()))
        for each in statements
        for position, triple in enumerate(each.triples)
    )
    database.for_each("INSERT INTO triple VALUES (?, ?, ?, ?, ?, ?)", triples)


def _spans(ids: Iterable[int]) -> Iterator[tuple[int, int]]:
    """The first and the last of each unbroken run."""
    for _, run in groupby(enumerate(sorted(set(ids))), key=lambda pair: pair[1] - pair[0]):
        numbers = [number for _, number in run]
        yield numbers[0], numbers[-1]


def _checksum(text: bytes) -> int:
    """The sum of the bytes, as Adler-32 computes it. Sums add up, so one pass checks any number of triples."""
    return zlib.adler32(text, 0) & 0xFFFF
