"""Values that would mislead without a word beside them, and values that are given back as they were printed."""

import os
import pwd
import time

import pytest

from softran import Session


@pytest.fixture
def ask(scratch):
    with Session(folder=scratch) as session:
        yield session.ask


def test_what_is_dated_in_the_future(scratch, ask):
    for name, days in (("senere.txt", 400), ("før.txt", -1)):
        (scratch / name).touch()
        os.utime(scratch / name, (time.time() + days * 86400,) * 2)
    age = ask("Hvor gammel er senere.txt?")
    assert age.text == "1 år og 34 dager fram i tid" and "fram i tid" in age.warnings[0]
    newest = ask("Hvilken fil er nyest?")
    assert newest.values == [f"{scratch}/senere.txt"] and newest.warnings
    assert ask("Hvor gammel er før.txt?").warnings == []


def test_a_file_that_changes_during_the_question_is_not_from_the_future(machine, home):
    machine.begin()
    os.utime(home / "liste.txt", (time.time(),) * 2)
    [[_, age]] = machine.scan([("select", "fil", ("keys", [f"{home}/liste.txt"]), "true")], ("rows", ["alder"]))
    assert (age, machine.warnings) == (0, [])


def test_holes_and_hard_links_take_less_room(scratch, ask):
    for folder in ("hull", "harde", "hele"):
        (scratch / folder).mkdir()
    (scratch / "hull/maskin.img").touch()
    os.truncate(scratch / "hull/maskin.img", 50 * 10**9)
    (scratch / "hele/film.mp4").write_bytes(os.urandom(3_000_000))
    (scratch / "harde/0.jpg").write_bytes(os.urandom(100_000))
    for number in range(1, 30):
        os.link(scratch / "harde/0.jpg", scratch / f"harde/{number}.jpg")
    for sentence in ("Hvor mye plass tar hull?", "Hvor stor er maskin.img?", "Hvor mye plass tar jpg-filene?"):
        assert "mindre plass på disken" in ask(sentence).warnings[0]
    for sentence in ("Hvor mye plass tar hele/film.mp4?", "Hvor mange filer er større enn 1 MB?"):
        assert ask(sentence).warnings == []


@pytest.mark.parametrize(
    "files",
    [
        {"proc/self/cgroup": "0::/\n", "sys/fs/cgroup/memory.max": "512000000\n"},
        {
            "proc/self/cgroup": "0::/ytre/indre\n",
            "sys/fs/cgroup/ytre/memory.max": "512000000\n",
            "sys/fs/cgroup/ytre/indre/memory.max": "max\n",
        },
        {"proc/self/cgroup": "4:memory:/docker/1f\n", "sys/fs/cgroup/memory/memory.limit_in_bytes": "512000000\n"},
    ],
)
def test_a_containers_limit_is_told_beside_the_memory(files, root, ask):
    root({"proc/self/cgroup": "4:memory:/\n", "sys/fs/cgroup/memory/memory.limit_in_bytes": "9223372036854771712\n"})
    unlimited = ask("Hvor mye minne har maskinen?")
    root(files)
    limited = ask("Hvor mye minne har maskinen?")
    assert (limited.values, unlimited.warnings) == (unlimited.values, [])
    assert limited.warnings[0].endswith("grensen 512 MB.")


@pytest.mark.parametrize(
    ("thing", "attribute"),
    [("a.txt", "rettigheter"), ("maskinen", "dato"), ("maskinen", "operativsystem"), ("brukeren root", "skall")],
)
def test_what_is_printed_is_accepted_back(thing, attribute, scratch, ask):
    (scratch / "a.txt").touch()
    answer = ask(f"Hva er {attribute} til {thing}?")
    for value in (answer.text, answer.values[0]):
        assert ask(f"Har {thing} {attribute} «{value}»?").kind == "yes"


def test_a_shell_goes_by_its_last_part(ask, shell):
    answer = ask("Hvilke brukere har skall nologin?")
    wanted = {user.pw_name for user in pwd.getpwall() if user.pw_shell.endswith("/nologin")}
    assert set(answer.values) == set(shell(answer.command)) == wanted != set()
