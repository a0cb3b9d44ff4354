"""Looking up what the user named."""

import os

import pytest


@pytest.mark.parametrize(
    ("table", "name", "expected"),
    [
        ("fil", "dok/notater.txt", ["dok/notater.txt"]),
        ("fil", "./kode/../tom.txt", ["tom.txt"]),
        ("fil", "brevene/../notater.txt", ["dok/notater.txt"]),
        ("fil", "notater.txt", ["dok/gammelt/notater.txt", "dok/notater.txt"]),
        ("fil", "årsmelding.pdf", ["dok/Årsmelding.PDF"]),
        ("fil", "blåbær.txt", ["rart/bla\u030abær.txt"]),
        ("fil", "RAPPORT", ["dok/rapport.pdf"]),
        ("fil", "arkiv", ["dok/gammelt/arkiv.tar.gz"]),
        ("fil", "brev/klage.txt", ["dok/brev/klage.txt"]),
        ("fil", "rapp", []),
        ("fil", "rør", []),
        ("fil", "", []),
        ("fil", "a\0b", []),
        ("fil", "\ud800/../x", []),
        ("fil", "x" * 1500, []),
        ("mappe", "brev/", ["dok/brev"]),
        ("mappe", "brevene", ["brevene"]),
        ("lenke", "brevene", ["brevene"]),
        ("mappe", ".", ["."]),
        ("mappe", "Hjem", ["."]),
    ],
)
def test_lookup(machine, home, table, name, expected):
    assert machine.lookup(table, name, True) == [str(home / path) for path in expected]


def test_only_a_deep_lookup_walks_and_one_walk_serves_all_tables(machine):
    assert machine.lookup("fil", "klage.txt", False) == []
    assert machine._scanner.question.seen == 0
    assert machine.lookup("fil", "klage.txt", True)
    seen = machine._scanner.question.seen
    assert machine.lookup("mappe", "klage.txt", True) == []
    assert machine._scanner.question.seen == seen


def test_a_match_in_one_table_ends_the_search_in_all(machine, home):
    (home / "kode/brev.txt").touch()
    assert (machine.lookup("mappe", "brev", True), machine.lookup("fil", "brev", True)) == ([f"{home}/dok/brev"], [])


def test_the_home_folder(machine, home, monkeypatch):
    monkeypatch.setenv("HOME", f"{home}/dok")
    assert machine.lookup("mappe", "~", False) == [f"{home}/dok"]
    assert machine.lookup("fil", "~/rapport.pdf", False) == [f"{home}/dok/rapport.pdf"]


def test_other_tables(machine, shell):
    assert machine.lookup("bruker", "ROOT", False) == machine.lookup("bruker", "0", False) == ["root"]
    assert machine.lookup("prosess", str(os.getpid()), False) == [os.getpid()]
    assert machine.lookup("disk", ".", False) == machine.lookup("disk", "dok", False) == shell("stat -c %m .")
    assert machine.lookup("kommando", "find", False) == ["find"]
    tables = {term[1] for term in machine.schema()}
    for name in ("finnes-ikke", "9" * 5000, "²", "\udce6", "\ud800", "~\ud800"):
        assert [key for table in tables for key in machine.lookup(table, name, True)] == []
        assert [other for table in tables for other in machine.near(table, name)] == []


@pytest.mark.parametrize(
    ("table", "name", "expected"),
    [
        ("fil", "raport.pdf", ["rapport.pdf"]),
        ("fil", "raport", ["rapport.pdf"]),
        ("fil", "rapport.docx", ["rapport.pdf"]),
        ("fil", "dok/raport.pdf", ["dok/rapport.pdf"]),
        ("mappe", "berv", ["brev"]),
        ("bruker", "deamon", ["daemon"]),
    ],
)
def test_near_misses(machine, table, name, expected):
    assert machine.near(table, name) == expected
