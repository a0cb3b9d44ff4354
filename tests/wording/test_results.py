"""The text, the table and the values of each kind of answer."""

import os
import re
import time
from collections.abc import Iterator
from pathlib import Path

import psutil
import pytest

from softran.answer import Table
from softran.conversation import Conversation
from softran.machine import Machine

SIZES = {"øl.txt": 2_400_000, "a/side10.txt": 999, "a/side2.txt": 15_300, "Ære.pdf": 0, "zebra.txt": 5}
CHANGED = time.mktime((2021, 3, 4, 9, 5, 30, 0, 0, -1))
FILMS = (
    "Alle filmer har varighet, pris og vekt.",
    "Flåklypa er en film med varighet 90 sekunder og pris 3,14159 og vekt 1500 gram.",
    "Veiviseren er en film med varighet 2 timer og pris 100 000 og vekt 2,0 kg.",
    "Ådalen er en film med pris 100 000.",
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    root = tmp_path_factory.mktemp("hjem")
    for name, size in SIZES.items():
        (root / name).parent.mkdir(exist_ok=True)
        (root / name).write_bytes(b"x" * size)
        (root / name).chmod(0o640)
        os.utime(root / name, (CHANGED, CHANGED))
    return root


@pytest.fixture(scope="module")
def machine(folder: Path) -> Iterator[Conversation]:
    with Conversation(folder=folder) as conversation:
        yield conversation


@pytest.fixture(scope="module")
def films() -> Iterator[Conversation]:
    with Conversation(blank=True) as conversation:
        assert conversation.teach((line, line) for line in FILMS) == []
        yield conversation


def test_files_are_shown_from_the_start_folder_in_norwegian_order(machine: Conversation, folder: Path) -> None:
    reply = machine.reply("Hvilke filer er det?")
    names = ["a/side2.txt", "a/side10.txt", "zebra.txt", "Ære.pdf", "øl.txt"]
    assert (reply.answer.text.split("\n"), reply.table) == (names, None)
    assert reply.answer.values == [str(folder / name) for name in names]


def test_the_attribute_that_was_asked_about_is_shown(machine: Conversation) -> None:
    reply = machine.reply("Hvilke filer er større enn 100 byte?")
    rows = [["a/side2.txt", "15,3 kB"], ["a/side10.txt", "999 byte"], ["øl.txt", "2,4 MB"]]
    assert reply.table == Table(["fil", "størrelse"], rows)
    assert reply.answer.text == "\n".join(map("\t".join, rows))


def test_a_ranking_keeps_its_order(machine: Conversation) -> None:
    assert machine.reply("Hva er de to største filene?").answer.text == "øl.txt\t2,4 MB\na/side2.txt\t15,3 kB"


def test_values_come_once_but_every_owner_is_shown(machine: Conversation) -> None:
    reply = machine.reply("Hvilke typer har filene?")
    assert reply.answer.values == ["pdf", "txt"]
    assert reply.table is not None
    assert (reply.table.headings, len(reply.table.rows)) == (["fil", "type"], len(SIZES))


@pytest.mark.parametrize(
    ("question", "text", "value", "unit"),
    [
        ("Hvor stor er øl.txt?", "2,4 MB", 2_400_000, "byte"),
        ("Hva er samlet størrelse for filene i a?", "16,3 kB", 16_299, "byte"),
        ("Hvilke rettigheter har øl.txt?", "640 (rw-r-----)", "640", None),
        ("Hvor mange filer er større enn 1 GB?", "0", 0, None),
    ],
)
def test_one_value(machine: Conversation, question: str, text: str, value: object, unit: str | None) -> None:
    answer = machine.reply(question).answer
    assert (answer.text, answer.values, answer.unit) == (text, [value], unit)


def test_times_are_norwegian_for_people_and_iso_for_programs(machine: Conversation) -> None:
    answer = machine.reply("Når er øl.txt endret?").answer
    assert answer.text == "4. mars 2021 klokken 09:05"
    assert str(answer.values[0]).startswith("2021-03-04T09:05:30")
    assert machine.reply("Hvilke pdf-filer er endret før 2022?").answer.text == "Ære.pdf\t4. mars 2021 klokken 09:05"
    assert re.fullmatch(r"\d\d:\d\d", machine.reply("Hva er klokka?").answer.text)
    assert re.fullmatch(r"\w+dag \d+\. \w+ \d{4}", machine.reply("Hvilken dato er det?").answer.text)


def test_a_verdict_says_when_something_could_not_be_read(
    machine: Conversation, monkeypatch: pytest.MonkeyPatch
) -> None:
    question = "Hvilke filer er større enn 1 GB?"
    assert machine.reply(question).answer.text == "INGEN"
    monkeypatch.setattr(Machine, "has_gaps", True)  # nothing is unreadable to root
    answer = machine.reply(question).answer
    assert (answer.kind, answer.text) == ("none", "INGEN, så langt jeg kunne lese")


def test_the_start_folder_keeps_its_path(machine: Conversation, folder: Path) -> None:
    assert machine.reply("Hvor er øl.txt?").answer.text == str(folder)


def test_from_the_root_all_paths_are_whole(folder: Path) -> None:
    with Conversation(folder=Path("/")) as conversation:
        assert conversation.reply(f"Hvilke pdf-filer er i {folder}?").answer.text == str(folder / "Ære.pdf")


@pytest.mark.parametrize("question", ["Hvilke prosesser har pid {}?", "Hva er den eldste prosessen med pid {}?"])
def test_a_process_is_shown_with_its_name(machine: Conversation, question: str) -> None:
    reply = machine.reply(question.format(os.getpid()))
    assert reply.answer.values == [os.getpid()]
    assert reply.table is not None
    assert reply.table.headings[:2] == ["pid", "navn"]
    assert reply.table.rows[0][:2] == [str(os.getpid()), psutil.Process().name()]


@pytest.mark.parametrize(
    ("question", "text", "values", "unit"),
    [
        ("Hva er varigheten til Flåklypa?", "90 sekunder", [90], "sekund"),
        ("Hva er prisen på Flåklypa?", "3,14159", [3.14159], None),
        ("Hva er vekten til Veiviseren?", "2 kg", [2], "kg"),
        ("Hva er gjennomsnittlig pris for filmene?", "66 667,71", [pytest.approx(66667.71386)], None),
        ("Hvilken film er tyngst?", "Veiviseren\t2 kg", ["Veiviseren"], None),
    ],
)
def test_taught_values(films: Conversation, question: str, text: str, values: list[object], unit: str | None) -> None:
    answer = films.reply(question).answer
    assert (answer.text, answer.values, answer.unit) == (text, values, unit)
    assert not any(isinstance(value, float) and value.is_integer() for value in answer.values)


def test_values_in_different_units_keep_them(films: Conversation) -> None:
    answer = films.reply("Hva er varigheten til filmene?").answer
    assert (set(answer.values), answer.unit) == ({"90 sekunder", "2 timer"}, None)


@pytest.mark.parametrize(
    ("sentence", "tree"),
    [
        ("Har fil SOFTRAN type SYMB?", "HAR(EN(FIL,SOFTRAN),VERDIAV(TYPE,LIK,SYMB))"),
        ("Hvilke symbolske filer har jeg?", "HVILKE(BÅDE(SYMBOLSK,FIL),HAS-AV(JEG))"),
        ("Hva er eieren til «a b»?", "HVA(ANTALL(DEN,DETIL(EIER,«a b»)))"),
        ("Hvilke filer er endret i går?", "HVILKE(FIL,VERDIAV(ENDRET,LIK,TID(I GÅR)))"),
    ],
)
def test_trees_are_in_ambles_notation(machine: Conversation, sentence: str, tree: str) -> None:
    assert machine.parse(sentence).text == tree
