"""What two hosts give together is what one machine gives for both of their home folders."""

from contextlib import closing

import pytest

from softran.errors import Declined
from softran.hosts import connect
from softran.machine import Machine
from softran.machine.table import everything

LOGS = ("cmp", "type", "in", ["log"])
FILTERS = ["true", "false", LOGS, ("not", LOGS), ("cmp", "størrelse", "gt", 5_000_000), ("cmp", "tekst", "word", "bok")]
OUTPUTS = [
    "count",
    ("rows", []),
    ("rows", ["størrelse", "mappe", "type"]),
    ("values", "type"),
    ("values", "mappe"),
    ("distinct", "type"),
    ("repeated", 1, "type"),
    ("repeated", 2, "navn"),
    ("tally", "type"),
    ("tally", "type", "størrelse"),
    ("extreme", "max", "størrelse"),
    ("extreme", "min", "størrelse"),
    ("add", "linje"),
    ("sum", "størrelse"),
    ("top", 2, "max", "størrelse"),
    ("top", 1, "min", "størrelse"),
]


@pytest.fixture(scope="module")
def both(network):
    with closing(connect(["web[1-2]"], network.config, None)) as machine:
        machine.reach()
        yield machine


@pytest.fixture
def on(network):
    """A path as several hosts give it."""
    return lambda host, path: f"{host}:{network[host].home / path}"


def hosts_where(condition):
    return [("select", "maskin", "all", condition)]


@pytest.mark.parametrize("output", OUTPUTS, ids=str)
def test_outputs(both, network, output):
    homes = {str(network[host].home): host for host in ("web1", "web2")}

    def with_host(cell):
        return next((f"{host}:{cell}" for home, host in homes.items() if str(cell).startswith(home)), cell)

    with closing(Machine(network.folder)) as one:
        for condition in FILTERS:
            whole = one.scan([("select", "fil", ("under", list(homes)), condition)], output)
            merged = both.scan([("select", "fil", "all", condition)], output)
            assert sorted(merged, key=str) == sorted(([*map(with_host, row)] for row in whole), key=str), condition


def test_the_host_of_a_thing(both, on):
    logs = [("select", "fil", "all", LOGS)]
    assert sorted(both.scan(logs, ("tally", "maskin"))) == [["web1", 2], ["web2", 3]]
    assert sorted(both.scan(logs, ("tally", "maskin", "størrelse"))) == [["web1", 6420], ["web2", 6497]]
    assert both.scan(logs, ("repeated", 3, "maskin")) == [["web2"]]
    restart = [("select", "fil", "all", ("cmp", "navn", "eq", "omstart.log"))]
    assert both.scan(restart, ("rows", ["maskin", "størrelse"])) == [[on("web2", "logg/omstart.log"), "web2", 77]]
    assert both.scan([("select", "maskin", ("referred", restart, "maskin"), "true")], ("rows", [])) == [["web2"]]
    elsewhere = ("and", [LOGS, ("not", ("cmp", "maskin", "in", ["web2"]))])
    assert both.scan([("select", "fil", "all", elsewhere)], "count") == [[2]]


def test_the_things_of_a_host(both):
    logs = ("count", "fil", ("select", "fil", "all", LOGS))
    assert both.scan(hosts_where(("cmp", logs, "ge", 3)), ("rows", [logs, "navn"])) == [["web2", 3, "web2"]]
    assert both.scan([everything("maskin")], ("top", 1, "min", logs)) == [["web1", 2]]
    assert both.scan([everything("maskin")], ("add", logs)) == [[5, 2]]
    busy = ("cmp", ("count", "maskin", *hosts_where(("cmp", logs, "ge", 3))), "ge", 1)
    assert both.scan([("select", "fil", "all", ("and", [busy, LOGS]))], "count") == [[3]]


def test_a_name_without_a_host_stands_for_each(both, on):
    assert both.lookup("fil", "rapport.pdf", True) == ["~/dokumenter/rapport.pdf"]
    assert both.lookup("fil", "omstart.log", True) == [on("web2", "logg/omstart.log")]
    assert both.lookup("fil", "web1:rapport.pdf", True) == [on("web1", "dokumenter/rapport.pdf")]
    assert both.lookup("mappe", "/etc", False) == ["/etc"]
    assert both.lookup("bruker", "root", False) == ["root"]
    assert both.lookup("prosess", "1", False) == ["web1:1", "web2:1"]
    assert both.lookup("maskin", "WEB2", False) == ["web2"]
    sizes = both.scan([("select", "fil", ("keys", ["~/handleliste.txt"]), "true")], ("rows", ["størrelse"]))
    assert sizes == [[on("web1", "handleliste.txt"), 20], [on("web2", "handleliste.txt"), 3]]


def test_what_cannot_be_merged_is_declined(both):
    with pytest.raises(Declined):
        both.scan([everything("fil")], ("group", "type"))
