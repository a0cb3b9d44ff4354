"""What a scan can ask of this machine, it can ask of one host and of several."""

import subprocess
from contextlib import closing

import pytest

from softran.hosts import connect
from softran.machine.line_keys import line_of
from softran.machine.table import Malformed

KEYS = ("rows", [])


@pytest.fixture(scope="module", params=[["web1"], ["web1", "web2"]], ids=["one", "several"])
def hosts(request):
    return request.param


@pytest.fixture
def machine(network, hosts):
    with closing(connect(hosts, network.config, None)) as opened:
        opened.reach()
        yield opened


@pytest.fixture
def on_each(network, hosts):
    """The lines that a command prints in the hosts' home folders."""

    def run(command):
        runs = [subprocess.run(command, shell=True, cwd=network[host].home, capture_output=True) for host in hosts]
        return [line for done in runs for line in done.stdout.decode().splitlines()]

    return run


@pytest.mark.parametrize(
    "condition, command",
    [
        (("cmp", "tekst", "iregex", "^(MELK|TE)$"), "grep -rliE '^(melk|te)$' ."),
        (("cmp", "sti", "glob", "./logg/[a-f]*"), "find . -type f -path './logg/[a-f]*'"),
        (("and", [("walk", "follow"), ("walk", "same_disk")]), "find -L . -xdev -type f"),
        (("is_for", "kjørbar", "noen"), "find . -type f -perm /111"),
    ],
)
def test_filters(machine, on_each, condition, command):
    assert len(machine.scan([("select", "fil", "all", condition)], KEYS)) == len(on_each(command)) > 0


def test_the_last_line_of_each_file(machine, on_each):
    named = ("cmp", ("count", "fil", ("select", "fil", "all", ("cmp", "navn", "eq", "handleliste.txt"))), "ge", 1)
    rows = machine.scan([("select", "fillinje", "all", named)], ("top", 1, "max", "nummer"))
    assert sorted(line_of(key).text for key, _ in rows) == sorted(on_each("tail -n 1 handleliste.txt"))


def test_a_faulty_expression_is_no_failure_of_the_host(machine):
    with pytest.raises(Malformed, match="parentesene"):
        machine.scan([("select", "fil", "all", ("cmp", "navn", "regex", "(a"))], KEYS)
    assert machine.scan([("select", "bruker", ("keys", ["root"]), "true")], "count") == [[1]]
    assert machine.warnings == []
