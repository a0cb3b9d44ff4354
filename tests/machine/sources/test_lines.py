"""The lines of files, beside grep, head and tail."""

import pytest

from softran.machine.line_keys import line_of


def lines(scope="all", condition="true"):
    return [("select", "fillinje", scope, condition)]


def test_the_lines_that_match(machine, home, shell):
    found = machine.scan(lines(("under", [f"{home}/kode"]), ("cmp", "tekst", "contains", "TODO")), ("rows", []))
    assert [key for (key,) in found] == shell(f"grep -rn TODO {home}/kode")
    assert machine.scan(lines(("keys", found[0])), ("values", "nummer")) == [[2]]


def test_the_first_and_the_last(machine, home):
    own = lines(condition=("cmp", "fil", "in", [f"{home}/liste.txt"]))
    assert machine.scan(own, ("top", 1, "min", "nummer")) == [[f"{home}/liste.txt:1:melk", 1]]
    last = [key for key, _ in machine.scan(own, ("top", 2, "max", "nummer"))]
    assert sorted(machine.scan(lines(("keys", last)), ("values", "tekst"))) == [["blåbær"], ["brød"]]


def test_line_ends_and_empty_lines(machine, home):
    (home / "a:1:b").write_bytes(b"en\r\n\r\n \r\nfire")
    own = ("cmp", "fil", "in", [f"{home}/a:1:b"])
    assert machine.scan(lines(condition=("and", [own, ("is", "tom")])), "count") == [[2]]
    [[key, _]] = machine.scan(lines(condition=own), ("top", 1, "max", "nummer"))
    machine.begin()
    assert machine.scan(lines(("keys", [key])), ("values", "tekst")) == [["fire"]]


def test_what_is_no_text_has_no_lines_to_tell_of(machine, home):
    assert machine.scan(lines(condition=("cmp", "fil", "in", [f"{home}/dok/rapport.pdf"])), "count") == [[0]]
    assert machine.is_blind


def texts(rows):
    return [line_of(row[0]).text for row in rows]


@pytest.mark.parametrize(
    "test, output, expected",
    [
        ("true", ("top", 3, "max", "nummer"), "tail -n 3"),
        ("true", ("top", 3, "min", "nummer"), "head -n 3"),
        (("cmp", "tekst", "contains", "77"), ("top", 2, "max", "nummer"), "grep 77 | tail -n 2"),
        (("cmp", "tekst", "regex", "^Linje .$"), ("top", 2, "max", "nummer"), "grep '^Linje .$' | tail -n 2"),
        (("cmp", "nummer", "eq", 25_000), ("rows", []), "sed -n 25000p"),
        (("cmp", "tekst", "starts", "linje 2999"), ("rows", []), "grep '^Linje 2999'"),
        (("cmp", "tekst", "cends", "9999"), ("rows", []), "grep '9999$'"),
        (("cmp", "tekst", "icontains", "JE 2999"), ("rows", []), "grep 'je 2999'"),
        (("not", ("cmp", "tekst", "regex", "[1-8]")), ("rows", []), "grep -v '[1-8]'"),
    ],
)
def test_a_long_file(machine, home, shell, monkeypatch, test, output, expected):
    monkeypatch.setattr("softran.machine.sources.lines.LAST_STRETCHES", 1)
    (home / "lang.log").write_text("\n".join(f"Linje {number}" for number in range(1, 30_000)))
    own = lines(condition=("and", [("cmp", "fil", "in", [f"{home}/lang.log"]), test]))
    rows = machine.scan(own, output)
    assert texts(rows) == shell(f"cat lang.log | {expected}") == shell(machine.command(own, output))
    assert [line_of(row[0]).number for row in rows] == [int(text.split()[1]) for text in texts(rows)]


def test_several_files(machine, home, shell):
    scripts = ("cmp", ("count", "fil", ("select", "fil", "all", ("cmp", "type", "in", ["sh", "py"]))), "ge", 1)
    assert texts(machine.scan(lines(condition=scripts), ("top", 1, "max", "nummer"))) == ["# TODO", "import os"]
    comments = lines(condition=("and", [scripts, ("cmp", "tekst", "starts", "#")]))
    assert texts(machine.scan(comments, ("rows", []))) == shell(machine.command(comments, ("rows", [])))
    assert (machine.scan(comments, "count"), shell(machine.command(comments, "count"))) == ([[2]], ["2"])


def test_the_lines_are_the_items_of_a_count(machine):
    assert ("trait", "fillinje", ("itemises", "linje")) in machine.schema()
