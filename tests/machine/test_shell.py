"""Each shell command is run, and must print the answer."""

import os
import time

import pytest

DAY = 86400
KEYS = ("rows", [])


def files(condition="true", scope="all"):
    return [("select", "fil", scope, condition)]


def same(machine, shell, branches, output):
    command = machine.command(branches, output)
    assert command, (branches, output)
    assert sorted(shell(command)) == sorted(str(row[0]) for row in machine.scan(branches, output)), command
    return command


@pytest.mark.parametrize(
    "condition",
    [
        ("cmp", "type", "in", ["pdf", "tar.gz"]),
        ("cmp", "navn", "eq", "$(touch fanget)"),
        ("cmp", "navn", "eq", "it's a [1].txt"),
        ("cmp", "navn", "eq", "-rf"),
        ("cmp", "navn", "contains", "\\strek*"),
        ("cmp", "navn", "eq", "blåbær.txt"),
        ("cmp", "navn", "iglob", "års*.pdf"),
        ("cmp", "alder", "ge", 3 * DAY),
        ("cmp", "alder", "lt", 4 * DAY),
        ("cmp", "alder", "gt", 3600),
        ("cmp", "alder", "le", 18_001),
        ("cmp", "rettighet", "eq", "rw-------"),
        ("not", ("cmp", "eier", "eq", "daemon")),
        ("not", ("is", "skrivebeskyttet")),
        ("is_for", "skrivbar", "alle"),
        ("is", "kjørbar"),
        ("cmp", "tekst", "contains", "TODO"),
        ("and", [("cmp", "type", "eq", "sh"), ("cmp", "tekst", "contains", "TODO")]),
    ],
)
def test_filters(machine, shell, home, condition):
    assert machine.scan(files(condition), KEYS)
    same(machine, shell, files(condition), KEYS)
    assert not (home / "fanget").exists()


def test_commands_are_as_a_person_writes_them(machine, home):
    large_pdf = ("and", [("cmp", "type", "eq", "pdf"), ("cmp", "størrelse", "gt", 10**6)])
    assert machine.command(files(large_pdf), KEYS) == f"find {home} -type f -iname '*.pdf' -size +1000000c"


@pytest.mark.parametrize("operator", ["lt", "le", "gt", "ge"])
def test_comparison_with_a_files_own_time(machine, shell, home, operator):
    moment = time.time_ns() // 10**9 * 10**9 - 5 * DAY * 10**9 + 123_456_789
    os.utime(home / "tom.txt", ns=(moment, moment))
    same(machine, shell, files(("cmp", "endret", operator, (home / "tom.txt").stat().st_mtime)), KEYS)


def test_outputs_and_places(machine, shell, home):
    (home / "to\nlinjer").touch()
    same(machine, shell, files(), "count")
    same(machine, shell, files(), ("values", "eier"))
    same(machine, shell, files(), ("top", 3, "max", "størrelse"))
    same(machine, shell, files(), ("top", 2, "max", "alder"))
    same(machine, shell, files(scope=("under", [f"{home}/brevene"])), KEYS)
    same(machine, shell, [("select", "lenke", "all", ("is", "brutt"))], KEYS)
    same(machine, shell, [("select", "mappe", ("keys", [f"{home}/dok"]), "true")], ("values", "størrelse"))
    for attribute in ("størrelse", "eier", "linje", "ord", "rettighet"):
        same(machine, shell, files(scope=("keys", [f"{home}/Makefile"])), ("values", attribute))


def test_from_the_root(open_machine, shell):
    shallow = files(("and", [("cmp", "dybde", "le", 2), ("cmp", "navn", "in", ["passwd", "version"])]))
    machine = open_machine("/")
    command = machine.command(shallow, KEYS)
    assert "-prune" in command
    assert shell(f"{command} 2>/dev/null") == [path for (path,) in machine.scan(shallow, KEYS)]


def test_other_tables(machine, shell, start):
    pid = start("sov.hest").pid
    start("sov-hest")
    named = [
        ("select", "prosess", "all", ("and", [("cmp", "navn", "eq", "sov.hest"), ("cmp", "eier", "eq", machine.me())]))
    ]
    same(machine, shell, named, KEYS)
    same(machine, shell, named, "count")
    same(machine, shell, [("select", "bruker", "all", ("cmp", "skall", "eq", "/usr/sbin/nologin"))], "count")
    same(machine, shell, [("select", "gruppe", "all", "true")], KEYS)
    for table, key, attributes in [
        ("prosess", pid, ["forelder", "eier", "kommandolinje", "tråd"]),
        ("bruker", "daemon", ["uid", "gid", "gruppe", "hjemmemappe", "skall", "fullt navn"]),
        ("gruppe", "daemon", ["gid"]),
        ("kommando", "find", ["sti"]),
        ("disk", "/", ["størrelse", "filsystem"]),
        ("maskin", os.uname().nodename, ["navn", "kjerne", "prosessor", "minne", "dato"]),
    ]:
        for attribute in attributes:
            same(machine, shell, [("select", table, ("keys", [key]), "true")], ("values", attribute))


@pytest.mark.parametrize(
    "condition",
    [
        ("cmp", "navn", "eq", "rød\x1b[31m"),
        ("cmp", "navn", "eq", "latin-\udce6"),
        ("cmp", "tekst", "word", "bil"),
        ("cmp", "tekst", "contains", "blåbær"),
        ("not", ("cmp", "tekst", "contains", "TODO")),
        ("cmp", "linje", "gt", 1),
        ("cmp", "eier", "eq", "finnes-ikke"),
        ("cmp", "størrelse", "gt", 1e400),
    ],
)
def test_no_command_rather_than_an_inexact_or_unprintable_one(machine, condition):
    assert machine.command(files(condition), KEYS) is None
