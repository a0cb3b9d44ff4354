"""The far side by itself, on a pair of pipes."""

import subprocess
import sys

import pytest
from sample_machine import FILES, write_tree

from softran.hosts import results, wire
from softran.machine.sources import TABLES
from softran.machine.table import everything


class Reader:
    def __init__(self, process):
        self.process = process

    def send(self, line):
        self.process.stdin.write(line)
        self.process.stdin.flush()
        reply = next(line for line in self.process.stdout if line.startswith(wire.REPLY))
        return wire.read_reply(reply.removeprefix(wire.REPLY))

    def ask(self, *request):
        return self.send(wire.request_line(*request))


@pytest.fixture
def reader():
    command = [sys.executable, "-c", "from softran.hosts.reader import serve; raise SystemExit(serve())"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        yield Reader(process)
    assert process.returncode == 0


@pytest.fixture
def greeted(reader, tmp_path):
    write_tree(tmp_path, odd=False)
    assert reader.ask("hello", wire.version(), str(tmp_path))["folder"] == str(tmp_path)
    return reader


def test_it_takes_nothing_but_its_requests(greeted):
    others = [wire.request_line(1, "nb", name) for name in ("close", "begin", "__init__", "scan")]
    for line in [*others, wire.request_line(1, "nb.messages", "near", "fil", "a"), b"\xff\n", b"{}\n", b"[]\n"]:
        assert list(greeted.send(line)) == ["fault"]
    assert greeted.ask(1, "nb", "scan", [everything("fil")], "count")["result"] == [[len(FILES)]]


def test_it_answers_no_other_version(reader):
    assert reader.ask("hello", "0.0", "/") == {"version": wire.version()}
    assert list(reader.ask(1, "nb", "scan", [everything("bruker")], "count")) == ["fault"]


def test_each_question_reads_afresh(greeted, tmp_path):
    request = "nb", "scan", [everything("fil")], "count"
    before = greeted.ask(1, *request)["result"]
    (tmp_path / "tom.txt").unlink()
    assert (before, greeted.ask(2, *request)["result"]) == ([[len(FILES)]], [[len(FILES) - 1]])


def test_all_that_a_table_gives_passes_the_checks(greeted):
    """A few rows of each table, since some attributes are slow to read."""
    faults = []
    for name, table in TABLES.items():
        keys = [key for (key,) in greeted.ask(1, "nb", "scan", [everything(name)], ("first", 2)).get("result", [])]
        for attribute in table.attributes:
            request = [("select", name, ("keys", keys), "true")], ("rows", [attribute])
            reply = greeted.ask(1, "nb", "scan", *request)
            if "refusal" not in reply and not results.are_rows(reply.get("result"), *request):
                faults.append((name, attribute, str(reply)[:200]))
    assert faults == []


@pytest.mark.parametrize(
    ("output", "rows"),
    [
        ("count", []),
        ("count", [[1], [2]]),
        ("count", [["1"]]),
        ("count", [[True]]),
        ("count", [[10**400]]),
        ("count", [[float("inf")]]),
        (("rows", []), [[1]]),
        (("rows", []), ["a"]),
        (("rows", []), {"a": 1}),
        (("rows", ["størrelse"]), [["/a"]]),
        (("rows", ["størrelse"]), [["/a", "stor"]]),
        (("rows", ["navn"]), [["/a", [["a"]]]]),
        (("top", 1, "max", "størrelse"), [["/a", None]]),
    ],
)
def test_rows_of_another_form_do_not(output, rows):
    assert not results.are_rows(rows, [everything("fil")], output)
