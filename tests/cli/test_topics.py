"""«Hva kan jeg spørre om?» and «Hva vet du om X?»"""

import json
import os
import pwd
from collections.abc import Iterator
from pathlib import Path

import pytest

from softran import Session
from softran.machine.sources import TABLES

LESSONS = ["Pus er en katt.", "Alle katter er dyr.", "Pus veier 4 kg.", "Alle hunder er dyr.", "Ola er en gutt."]
ABOUT_PUS = ["Pus er en katt.", "Pus veier 4 kg."]


@pytest.fixture(scope="module")
def session(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Session]:
    folder = tmp_path_factory.mktemp("topics")
    for name in ("brev/to ord.txt", "brev/notat.txt", "logg/notat.txt"):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(name)
    with Session(folder=folder) as session:
        assert {session.ask(lesson).kind for lesson in LESSONS} == {"ok"}
        yield session


@pytest.mark.parametrize(
    "question",
    [
        "Hva kan jeg spørre om?",
        "hva kan man spørre deg om",
        "Hva slags spørsmål kan jeg stille?",
        "Hvilke ting kan jeg spørre om?",
        "Hva går det an å spørre om?",
        "Hva kan du?",
        "Hva kan du svare på?",
        "Hei, hva kan du hjelpe meg med?",
        "Hva kan du gjøre?",
        "Hva vet du?",
        "Hva har du lært?",
        "Kan du si meg hva jeg kan spørre om?",
        "Kva kan eg spørje om?",
    ],
)
def test_the_topics_are_the_taught_classes_and_the_machines(session: Session, question: str) -> None:
    answer = session.ask(question)
    assert set(answer.values[:4]) == {"katt", "dyr", "hund", "gutt"}
    assert {"fil", "mappe", "bruker", "prosess", "pakke", "maskin"} <= set(answer.values[4:]) <= set(TABLES)
    assert answer.understood == "Hva kan jeg spørre om?"


def test_every_example_is_answered(session: Session) -> None:
    answer = session.ask("Hva kan jeg spørre om?")
    for example in [*(example for _, example in answer.rows), *answer.suggestions]:
        reply = session.ask(example)
        assert reply.kind not in ("rejected", "choice") and not reply.corrections, example


def test_a_blank_system_says_how_to_begin_and_a_pipe_gets_rows(softran) -> None:
    done = softran(
        "--blank", send="Hva kan jeg spørre om?\nPus er en katt.\nHva kan jeg spørre om?\nHva vet du om Pus?"
    )
    assert done.stdout.startswith("Jeg har ikke lært noe ennå.")
    assert done.stdout.endswith("OK\nkatt\tHvilke katter er det?\nPus er en katt.\n")
    assert done.returncode == 0


@pytest.mark.parametrize(
    "question",
    [
        "Hva vet du om Pus?",
        "hva veit du om pus",
        "Vet du noe om Pus?",
        "Hva har du lært om Pus?",
        "Hva kan du fortelle meg om Pus?",
        "Fortell om Pus",
        "Fortell meg alt du vet om Pus.",
        "Kan du fortelle litt om katten Pus?",
        "Si meg hva du vet om Pus",
        "Vis informasjon om Pus",
        "Beskriv Pus",
    ],
)
def test_what_is_known_of_a_taught_thing_is_the_statements(session: Session, question: str) -> None:
    answer = session.ask(question)
    assert (answer.values, answer.understood) == (ABOUT_PUS, "Hva vet du om Pus?")


def test_a_class_has_the_statements_that_mention_it(session: Session) -> None:
    assert session.ask("Hva vet du om hunder?").values == ["Alle hunder er dyr."]
    assert "Porter kan ha prosesser." in session.ask("Hva vet du om prosessene?").values


@pytest.mark.parametrize(
    ("topic", "row"),
    [
        ("«to ord.txt»", ["størrelse", 15]),
        ("den største filen", ["størrelse", 15]),
        ("mappen brev", ["eier", pwd.getpwuid(os.geteuid()).pw_name]),
        ("meg", ["uid", os.geteuid()]),
        ("prosess {pid}", ["forelder", os.getppid()]),
        ("maskinen", ["kjerne", os.uname().release]),
    ],
)
def test_the_machines_things_have_attributes(session: Session, topic: str, row: list) -> None:
    answer = session.ask(f"Hva vet du om {topic.format(pid=os.getpid())}?")
    assert row in answer.rows and row[1] in answer.values
    assert row in session.ask(answer.understood).rows


def test_a_name_of_several_things_is_a_choice(session: Session) -> None:
    assert session.ask("Hva vet du om notat.txt?").suggestions[1].endswith("/logg/notat.txt?")
    assert Path(dict(session.ask("2").rows)["sti"]).parent.name == "logg"


def test_nothing_is_known_of_a_stranger(softran) -> None:
    answer = json.loads(softran("--json", "Hva vet du om Zorg?").stdout)
    assert (answer["kind"], answer["text"]) == ("unknown", "Jeg vet ingenting om Zorg.")


def test_the_thing_is_what_the_talk_goes_on_about(session: Session) -> None:
    session.ask("Hva vet du om Pus?")
    assert session.ask("Hvor mye veier den?").values == [4]
    session.ask("Hva vet du om Pus?")
    assert session.ask("Og Ola?").values == ["Ola er en gutt."]


def test_a_correction_is_shown(session: Session) -> None:
    assert session.ask("Hva vet du om prosessser?").corrections == [{"typed": "prosessser", "read": "prosesser"}]
