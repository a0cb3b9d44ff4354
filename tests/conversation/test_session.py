"""The Python API: sessions alone, side by side, in threads, and left open."""

import doctest
import gc
import os
import subprocess
import sys
import weakref
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from softran import Session, SoftranError


def run(script: str, *arguments: object) -> str:
    done = subprocess.run([sys.executable, "-c", script, *map(str, arguments)], capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def test_sessions_share_nothing_and_store_nothing_unasked() -> None:
    with Session(blank=True) as first, Session(blank=True) as second:
        first.ask("Pus er en katt.")
        second.ask("Mons er en katt.")
        assert [each.ask("Hvilke katter er det?").values for each in (first, second)] == [["Pus"], ["Mons"]]
    assert os.listdir(os.environ["XDG_DATA_HOME"]) == []


def test_a_closed_session_and_a_missing_folder_are_errors(tmp_path: Path) -> None:
    with Session(blank=True) as session:
        session.close()
    with pytest.raises(SoftranError, match="avsluttet"):
        session.ask("Pus er en katt.")
    with pytest.raises(SoftranError, match="Finner ikke mappen"):
        Session(folder=tmp_path / "borte")


def test_each_thread_may_have_its_own_session(tmp_path: Path) -> None:
    def converse(number: int) -> list[object]:
        folder = tmp_path / str(number)
        folder.mkdir()
        (folder / "brev.txt").write_bytes(b"x" * number)
        with Session(folder=folder) as session:
            for age in range(number + 1):
                session.ask(f"Pus har alder {age}.")
            return session.ask("Hvor gammel er Pus?").values + session.ask("Hvor stor er brev.txt?").values

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(converse, range(8))) == [[number, number] for number in range(8)]


def test_threads_may_share_a_session(tmp_path: Path) -> None:
    def converse(number: int) -> list[object]:
        session.ask(f"Pus{number} har alder {number}.")
        return session.ask(f"Hvor gammel er Pus{number}?").values

    with ThreadPoolExecutor(4) as pool, Session(True, tmp_path / "k.db") as session:
        assert converse(40) == [40]  # first on the main thread, whose C stack lies far from the others'
        assert list(pool.map(converse, range(40))) == [[number] for number in range(40)]


def test_a_session_that_is_never_closed_lets_go_of_its_file(tmp_path: Path) -> None:
    session = Session(kb=tmp_path / "k.db", folder=tmp_path)
    session.ask("Pus er en katt.")
    dropped = weakref.ref(session)
    del session
    gc.collect()
    assert dropped() is None
    assert tmp_path / "k.db" not in [descriptor.resolve() for descriptor in Path("/proc/self/fd").iterdir()]


def test_a_program_may_end_with_sessions_open(tmp_path: Path) -> None:
    script = """
import sys, threading, softran
session = softran.Session(kb=sys.argv[1])
print(session.ask("Pus er en katt.").text)
def chatter():
    while True: session.ask("Er Pus en katt?")
threading.Thread(target=chatter, daemon=True).start()
print(softran.Session(blank=True, kb=sys.argv[1]).ask("Er Pus en katt?").text)
"""
    assert run(script, tmp_path / "k.db") == "OK\nJA\n"


def test_input_past_the_limits_is_refused_in_little_memory() -> None:
    script = """
import resource, softran
resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
session = softran.Session()
for sentence in ("a" * 50_000_000, "fil " * 201, "Hvilke brukere " + "som har en fil " * 21 + "er det?", "(" * 1999):
    answer = session.ask(sentence)
    print(answer.reason, answer.text.rpartition(" er ")[2])
"""
    limits = ["2000 tegn", "200 ord", "20 ledd inni hverandre", "20 ledd inni hverandre"]
    assert run(script).splitlines() == [f"limit {limit}." for limit in limits]


def test_ctrl_c_in_a_scan_leaves_the_conversation_usable(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    def interrupt(*_: object) -> None:
        raise KeyboardInterrupt

    (tmp_path / "brev.txt").touch()
    with Session(folder=tmp_path) as session:
        session.ask("Pus er en katt.")
        with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
            patch.setattr(os, "scandir", interrupt)
            session.ask("Hvor mange filer er det?")
        assert session.ask("Hvor mange filer er det?").values == [1]
        assert session.ask("Er Pus en katt?").kind == "yes"


def test_two_first_starts_at_once_and_then_a_damaged_cache(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    script = "import sys, softran; print(softran.Session(folder=sys.argv[1]).ask('Hvilke tekstfiler er det?').text)"
    (tmp_path / "brev.txt").touch()
    with ThreadPoolExecutor() as pool:
        assert list(pool.map(run, [script] * 2, [tmp_path] * 2)) == ["brev.txt\n"] * 2
    entries = list((tmp_path / "cache/softran").iterdir())
    assert len(entries) >= 4
    for entry in entries:
        entry.write_bytes(entry.read_bytes()[:-9] + b"skadet")
    assert run(script, tmp_path) == "brev.txt\n"


def test_the_examples_in_the_manual_hold() -> None:
    failed, attempted = doctest.testfile(str(Path(__file__).parents[2] / "docs/python.md"), module_relative=False)
    assert (failed, attempted > 5) == (0, True)


def test_a_fault_of_our_own_costs_only_the_sentence(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delenv("SOFTRAN_DEBUG", raising=False)
    with Session(blank=True) as session:
        session.ask("Pus er en katt.")
        with monkeypatch.context() as patch:
            patch.setattr("softran.wording.results.Presenter.answer", None)
            assert "Ingenting er endret" in session.ask("Mons er en katt.").text
        assert session.ask("Hvilke katter er det?").values == ["Pus"]
