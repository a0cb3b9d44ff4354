"""Walks shared among worker processes."""

import os
import sys

import psutil
import pytest

from softran.machine import question

FILES = ("select", "fil", "all", "true")
pytestmark = pytest.mark.usefixtures("eager_workers")


def workers():
    return [child for child in psutil.Process().children() if "softran.machine.tree.worker" in str(child.cmdline())]


def test_workers_give_every_output_and_warning(machine, home):
    mine = ("select", "bruker", "all", ("cmp", ("count", "fil", FILES), "eq", 19))
    assert machine.scan([("select", "fil", "all", ("cmp", ("count", "eier", mine), "eq", 1))], "count") == [[19]]
    assert len(workers()) == 2
    assert machine.scan([FILES], ("tally", "eier")) == [[machine.me(), 19]]
    todo = ("select", "fil", "all", ("cmp", "tekst", "contains", "TODO"))
    assert sorted(line for _, line in machine.scan([todo], ("rows", ["treff"]))) == ["# TODO", "TODO: ring"]
    assert machine.warnings == ["8 filer er ikke tekst og er holdt utenfor."]
    machine.close()
    assert workers() == []


def test_workers_use_the_questions_moment(machine, home):
    ages = dict(machine.scan([FILES], ("rows", ["alder"])))
    assert ages == {path: machine.now - os.stat(path).st_mtime for path in ages}


def test_an_early_answer_leaves_nothing_behind(machine):
    for _ in range(5):
        assert len(machine.scan([("select", "fil", "all", ("cmp", "dybde", "ge", 2))], ("first", 1))) == 1
        assert machine.scan([FILES], "count") == [[19]]


def test_ctrl_c_stops_the_workers_and_not_the_machine(home, open_machine, monkeypatch):
    monkeypatch.setattr(question, "PROGRESS_INTERVAL", 0)
    reports = []

    def progress(seen):
        reports.append(seen)
        if len(reports) == 3:
            assert workers()
            raise KeyboardInterrupt

    machine = open_machine(home, progress)
    with pytest.raises(KeyboardInterrupt):
        machine.scan([FILES], "count")
    assert workers() == []
    assert reports == sorted(reports)
    assert machine.scan([FILES], "count") == [[19]]


def test_the_folders_of_a_dead_worker_are_walked_by_another(machine):
    machine.scan([FILES], "count")
    for worker in workers():
        worker.kill()
    assert machine.scan([FILES], "count") == [[19]]


@pytest.mark.parametrize("program", ["/finnes/ikke", "/bin/false"])
def test_a_walk_needs_no_workers(machine, monkeypatch, program):
    monkeypatch.setattr(sys, "executable", program)
    assert machine.scan([FILES], "count") == [[19]]
