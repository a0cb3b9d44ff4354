"""A file of each stored format must mean the same to every later softran. Never make the fixtures anew."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import pytest

from softran import Session
from softran.bridge import read_term
from softran.store import Store

VERSION_1 = Path(__file__).parents[1] / "fixtures/format-1/knowledge.db"
VERSION_2 = Path(__file__).parents[1] / "fixtures/format-2/knowledge.db"


@pytest.fixture(scope="module")
def session(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Session]:
    with Session(blank=True, kb=shutil.copy(VERSION_1, tmp_path_factory.mktemp("format"))) as opened:
        yield opened


def test_the_fixture_has_every_relation(tmp_path: Path) -> None:
    with Store(Path(shutil.copy(VERSION_1, tmp_path))) as store:
        relations = [read_term(relation) for statement in store.statements() for _, relation, _ in statement.triples]
    names = {relation if isinstance(relation, str) else relation[0] for relation in relations}
    assert names == {"er_en", "er", "er?", "har", "har?", "verdi", "over", "minst", "høyst", "samme_som"}


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("Hvilke dyr er det?", ["Fido", "Mons", "Pus"]),
        ("Er Fido en katt?", "no"),
        ("Er Mons myk?", "no"),
        ("Er Mons stor?", "yes"),
        ("Hva er alderen til Fido?", "unknown"),
        ("Hvilken farge har Fido?", "none"),
        ("Hvor gammel er Pus?", [3]),
        ("Hva er vekten til Pus?", [4.5]),
        ("Hvilken farge har Pus?", ["svart"]),
        ("Er Pus yngre enn Mons?", "yes"),
        ("Hvem er eieren til Pus?", ["Åse"]),
        ("Når er Åse født?", ["1981-07-13"]),
        ("Hvem er født i 1975?", ["Per O'Brien"]),
        ("Hvem er gift med «Per O'Brien»?", ["Åse"]),
        ("Hvilket nummer har jeg?", [7]),
        ("Hvilket motto har Åse?", ["Én ting om gangen"]),
        ("Hvor er Åse?", ["Tromsø"]),
        ("Hvor mange røde biler har Åse?", [2]),
        ("Har «Per O'Brien» en katt?", "no"),
        ("Hvilke katter er velfødde?", ["Pus"]),
        ("Er Fido et kjæledyr?", "yes"),
        ("Er minst to dyr lydige?", "yes"),
        ("Er minst tre katter myke?", "no"),
        ("Er Pusi en kisse?", "yes"),
        ("Pus er en hund.", "rejected"),
    ],
)
def test_version_1_means_what_it_meant(session: Session, sentence: str, expected: object) -> None:
    answer = session.ask(sentence)
    assert (answer.values or answer.kind) == expected


def contents(path: Path) -> tuple[int, list]:
    with closing(sqlite3.connect(path)) as database:
        return database.execute("PRAGMA user_version").fetchone()[0], database.execute(
            "SELECT * FROM triple"
        ).fetchall()


def test_version_1_becomes_version_2_with_the_first_statement_and_keeps_every_triple(tmp_path: Path) -> None:
    path = Path(shutil.copy(VERSION_1, tmp_path))
    with Session(blank=True, kb=path) as opened:
        assert opened.ask("Er Fido en katt?").kind == "no"
        assert opened.ask("Pus er en hund.").kind == "rejected"
        assert path.read_bytes() == VERSION_1.read_bytes()
        assert opened.ask("Fido liker Pus.").kind == "ok"
    (_, before), (version, after) = contents(VERSION_1), contents(path)
    assert (version, after[: len(before)]) == (2, before)


def test_a_change_that_fails_leaves_version_1(tmp_path: Path) -> None:
    path = Path(shutil.copy(VERSION_1, tmp_path))
    with Store(path) as store, pytest.raises(KeyboardInterrupt), store.transaction():
        store.add("", "", "blank", [])
        raise KeyboardInterrupt
    assert contents(path) == contents(VERSION_1)


def test_version_2_means_what_it_meant(tmp_path: Path) -> None:
    expected = {
        "Hva liker Emma?": ["hester"],
        "Hvem lånte Siri Pan av?": ["Emma"],
        "Liker Per Pan?": "no",
        "Hvor gammel er Siri?": "unknown",
        "Hva koster kaffe?": [40],
        "Kjenner Siri Emma?": "yes",
        "Hvem passer på Pan?": ["Emma"],
        "Er Emma en by?": "no",
    }
    with Session(blank=True, kb=shutil.copy(VERSION_2, tmp_path)) as opened:
        answers = {question: opened.ask(question) for question in expected}
    assert {question: answer.values or answer.kind for question, answer in answers.items()} == expected
