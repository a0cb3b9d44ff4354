"""Knowledge on disk, as a user meets it: through the command and through Session."""

import json
import os
import resource
import sqlite3
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

import pytest

from softran import Session, SoftranError
from softran.conversation import Conversation
from softran.paths import cache_folder


@pytest.fixture
def kb(tmp_path: Path) -> Path:
    return tmp_path / "kunnskap.db"


def program(kb: Path) -> subprocess.Popen[str]:
    command = [sys.executable, "-m", "softran", "--blank", "--json", "--kb", kb]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")


def say(running: subprocess.Popen[str], sentence: str) -> str:
    print(sentence, file=running.stdin, flush=True)
    return json.loads(running.stdout.readline())["kind"]


def once(kb: Path, sentence: str, blank: bool = True):
    with Session(blank=blank, kb=kb, folder=kb.parent) as session:
        return session.ask(sentence)


def test_every_ok_survives_kill_9(kb: Path) -> None:
    with program(kb) as running:
        print(*(f"Pus{number} er en katt." for number in range(500)), sep="\n", file=running.stdin, flush=True)
        heard = [running.stdout.readline() for _ in range(25)]
        running.kill()
        heard += running.stdout.readlines()
    assert set(once(kb, "Hvilke katter er det?").values) >= {f"Pus{number}" for number in range(len(heard))}
    assert kb.stat().st_mode & 0o777 == 0o600


def test_two_programs_lose_nothing_and_store_no_contradiction(kb: Path) -> None:
    def teach(running: subprocess.Popen[str], kind: str) -> list[str]:
        kinds = [say(running, f"Dyr{number} er en {kind}.") for number in range(30)]
        assert {say(running, f"{kind.title()}{number} er en {kind}.") for number in range(30)} == {"ok"}
        return kinds

    with program(kb) as first, program(kb) as second, ThreadPoolExecutor() as pool:
        assert say(first, "Ingen katter er hunder.") == "ok"
        cats, dogs = pool.map(teach, (first, second), ("katt", "hund"))
        assert say(first, "Er Hund29 en hund?") == say(second, "Er Katt29 en katt?") == "yes"
    assert [sorted(pair) for pair in zip(cats, dogs, strict=True)] == [["ok", "rejected"]] * 30
    assert once(kb, "Hvor mange katter er det?").values == [30 + cats.count("ok")]
    assert once(kb, "Hvor mange hunder er det?").values == [30 + dogs.count("ok")]


def test_each_program_follows_what_the_other_forgets_and_undoes(kb: Path) -> None:
    with Conversation(True, kb) as first, Session(True, kb) as second:
        first.reply("Per har alder 40.")
        first.reply("Per har alder 41.")
        assert second.ask("Hva er alderen til Per?").values == [41]
        first.undo()
        assert second.ask("Hva er alderen til Per?").values == [40]
        first.forget("Per har alder 40.")
        assert second.ask("Hva er alderen til Per?").values == []


def test_undo_cannot_bring_back_what_another_program_has_since_contradicted(kb: Path) -> None:
    with Conversation(True, kb) as first, Session(True, kb) as second:
        for sentence in ("Ingen katter er hunder.", "Pus er en katt."):
            first.reply(sentence)
        first.forget("Pus er en katt.")
        assert second.ask("Pus er en hund.").kind == "ok"
        assert first.undo().reason == "contradiction"
        assert first.reply("Er Pus en katt?").answer.kind == "no"


def test_undo_takes_nothing_from_a_file_that_has_been_replaced(kb: Path) -> None:
    with Conversation(True, kb) as conversation:
        conversation.reply("Pus er en katt.")
        kb.unlink()
        once(kb, "Fido er en hund.")
        conversation.undo()
        assert conversation.known(None) == ["Fido er en hund."]


@contextmanager
def read_only(kb: Path) -> Iterator[None]:
    kb.chmod(0o400)
    yield
    kb.chmod(0o600)


@contextmanager
def no_room(kb: Path) -> Iterator[None]:
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize(("fault", "message"), [(read_only, "skrivebeskyttet"), (no_room, "[Dd]isken")])
@pytest.mark.parametrize("change", ["reply", "forget", "undo", "teach"])
def test_a_change_that_cannot_be_stored_leaves_all_as_it_was(kb: Path, fault, message: str, change: str) -> None:
    arguments = {
        "reply": ["Pus har alder 4."],
        "forget": ["Pus har alder 3."],
        "undo": [],
        "teach": [[("1", "Pus har alder 4.")]],
    }[change]
    with Conversation(True, kb) as conversation:
        conversation.reply("Pus har alder 3.")
        before = kb.read_bytes()
        with fault(kb):
            with pytest.raises(SoftranError, match=message):
                getattr(conversation, change)(*arguments)
            assert conversation.reply("Hvor gammel er Pus?").answer.values == [3]
        assert kb.read_bytes() == before
        getattr(conversation, change)(*arguments)
        assert conversation.reply("Hvor gammel er Pus?").answer.values != [3]


def damaged(kb: Path) -> None:
    kb.write_bytes(kb.read_bytes().replace(b"'class'('katt')", b"'class'('hund')"))


def foreign(kb: Path) -> None:
    kb.write_text("handleliste\n" * 20)


def newer(kb: Path) -> None:
    with closing(sqlite3.connect(kb)) as database:
        database.execute("PRAGMA user_version = 3")


@pytest.mark.parametrize(("spoil", "message"), [(damaged, "skadet"), (foreign, "ikke en kunn"), (newer, "nyere")])
def test_a_spoilt_file_is_named_and_left_alone_until_it_is_put_back(kb: Path, spoil, message: str) -> None:
    once(kb, "Pus er en katt.")
    good, draft = kb.read_bytes(), kb.with_name("utkast")
    with Session(True, kb) as session:
        draft.write_bytes(good)
        spoil(draft)
        bad = draft.read_bytes()
        os.replace(draft, kb)
        with pytest.raises(SoftranError, match=message):
            session.ask("Mons er en katt.")
        command = [sys.executable, "-m", "softran", "--kb", kb, "Mons er en katt."]
        run = subprocess.run(command, capture_output=True, encoding="utf-8")
        assert (run.returncode, run.stdout, len(run.stderr.splitlines())) == (2, "", 1)
        assert message in run.stderr and str(kb) in run.stderr
        assert kb.read_bytes() == bad
        kb.write_bytes(good)
        assert session.ask("Hvilke katter er det?").values == ["Pus"]


@pytest.mark.parametrize("blank", [True, False])
def test_knowledge_of_other_things_opens_with_and_without_the_machine(kb: Path, blank: bool) -> None:
    for sentence in ("Pus er en katt.", "Pus har alder 3.", "Pus har eier Kari.", "Pus er gammel."):
        assert once(kb, sentence, blank).kind == "ok"
    assert once(kb, "Hvilke katter har alder 3?", not blank).values == ["Pus"]
    assert once(kb, "Hvem har Pus?", not blank).values == ["Kari"]


@pytest.mark.parametrize(
    ("sentence", "blank"),
    [
        ("Alle filer med type bak er søppel.", False),
        ("kunnskap.db er viktig.", False),
        ("Per er en bruker.", True),
        ("Per har tre mapper.", True),
    ],
)
def test_words_that_the_machine_has_its_own_meaning_for_are_refused_with_the_reason(kb, sentence, blank) -> None:
    once(kb, "Pus er en katt.", blank)
    assert once(kb, sentence, blank).kind == "ok"
    with pytest.raises(SoftranError, match="Åpne filen " + ("med --blank" if blank else "uten --blank")):
        Session(not blank, kb)


@pytest.mark.parametrize("blank", [True, False])
def test_large_knowledge_opens_from_a_snapshot_that_keeps_nothing_forgotten(kb, blank, monkeypatch) -> None:
    def snapshots() -> list[Path]:
        return list(cache_folder().glob("net-*"))

    monkeypatch.setattr("softran.conversation.knowledge._LARGE", 0)
    script = [("", each) for each in ("Ingen katter er hunder.", "Pus og Mons er katter.", "Pus har alder 3.")]
    with Conversation(blank) as unstored:
        unstored.teach(script)
        assert snapshots() == []
    with Conversation(blank, kb) as conversation:
        conversation.teach(script)
    (snapshot,) = snapshots()
    made = snapshot.stat()
    assert once(kb, "Hvilke katter har alder 3?", blank).values == ["Pus"]
    assert "Ingen katter er hunder." in once(kb, "Mons er en hund.", blank).text
    assert os.path.samestat(made, snapshot.stat()) and made.st_mode & 0o777 == 0o600
    snapshot.write_bytes(b"skadet")
    with Conversation(blank, kb) as conversation:
        assert conversation.forget("Mons er en katt.").kind == "ok"
    assert snapshots() == []
