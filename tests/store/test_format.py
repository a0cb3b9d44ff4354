"""A file of each stored format must mean the same to every later softran. Never make the fixtures anew."""

import shutil
from collections.abc import Iterator
from pathlib import Path

import pytest

from softran import Session
from softran.bridge import read_term
from softran.store import Store

VERSION_1 = Path(__file__).parents[1] / "fixtures/format-1/knowledge.db"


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
