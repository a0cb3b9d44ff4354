"""Walks that follow links, or keep to one file system, beside find -L and find -xdev."""

import os
import subprocess

import pytest

from softran.machine.tree import memory

FOLLOW, SAME_DISK = ("walk", "follow"), ("walk", "same_disk")
TYPES = {"fil": "f", "mappe": "d", "lenke": "l"}


def printed(command):
    """find complains of each loop, and goes on."""
    return set(subprocess.run(command, shell=True, capture_output=True, text=True).stdout.splitlines())


@pytest.fixture
def linked(home, scratch):
    """Links out of the tree, and from there to the folder above it."""
    (home / "selv").unlink()  # find has no type for a link to itself
    (scratch / "ute").mkdir()
    (scratch / "ute/fjern.txt").write_text("TODO: langt borte\n")
    (scratch / "ute/opp").symlink_to("..")
    (home / "kode/ut").symlink_to(scratch / "ute")
    (home / "nær.txt").symlink_to(scratch / "ute/fjern.txt")


@pytest.fixture(params=["alone", "with workers"])
def same(request, machine, home):
    if request.param == "with workers":
        request.getfixturevalue("eager_workers")

    def check(table, conditions, for_find, scope="all"):
        machine.begin()
        selections = [("select", table, scope, ("and", conditions))]
        found = [key for (key,) in machine.scan(selections, ("rows", []))]
        assert found
        assert sorted(found) == sorted(printed(for_find))
        assert printed(machine.command(selections, ("rows", []))) == set(found)

    return check


def test_following(same, machine, home, linked):
    for table, letter in TYPES.items():
        same(table, [FOLLOW], f"find -L {home} -mindepth 1 -type {letter}")
    assert ["fører tilbake" in warning for warning in machine.warnings] == [True]
    same("fil", [FOLLOW, ("cmp", "størrelse", "gt", 10**6)], f"find -L {home} -type f -size +1000000c")
    with_text = ("cmp", "tekst", "contains", "TODO")
    same("fil", [with_text, FOLLOW], f"find -L {home} -type f -exec grep -qI TODO {{}} \\; -print")
    same("fil", ["true"], f"find {home} -type f")


def test_the_totals_of_folders(machine, home, linked):
    for scope in ("all", ("keys", [f"{home}/kode"])):
        machine.begin()
        sizes = dict(machine.scan([("select", "mappe", scope, FOLLOW)], ("rows", ["størrelse"])))
        start = home if scope == "all" else home / "kode"
        rows = [line.split(" ", 1) for line in printed(f"find -L {start} -type f -printf '%s %p\\n'")]
        assert sizes[f"{home}/kode"] == sum(int(size) for size, path in rows if path.startswith(f"{home}/kode/"))


def test_what_was_found_through_a_link_can_be_asked_about(machine, home, linked):
    [[key]] = machine.scan(
        [("select", "fil", "all", ("and", [FOLLOW, ("cmp", "navn", "eq", "nær.txt")]))], ("rows", [])
    )
    assert machine.scan([("select", "fil", ("keys", [key]), "true")], ("values", "ord")) == [[3]]


def test_remembered_names_hide_no_link(keys, home, linked, monkeypatch):
    monkeypatch.setattr(memory, "LARGE", 0)
    named = ("cmp", "navn", "eq", "fjern.txt")
    for _ in range(2):
        assert keys("fil", named) == set()
        assert keys("fil", ("and", [named, FOLLOW])) == {"kode/ut/fjern.txt"}


def test_a_link_to_the_kernels_folders_is_not_followed(keys, machine, home):
    (home / "kode/sys").symlink_to("/sys")
    assert keys("mappe", FOLLOW, ("under", [f"{home}/kode"])) == {"kode/src"}
    assert ["/sys" in warning for warning in machine.warnings] == [True]


def test_one_file_system(same, machine):
    if os.stat("/dev/pts").st_dev == os.stat("/dev").st_dev:
        pytest.skip("/dev/pts is no file system of its own")
    dev, ptmx = ("under", ["/dev"]), ("cmp", "navn", "in", ["ptmx", "null"])
    same("mappe", [SAME_DISK], "find /dev -xdev -mindepth 1 -type d", dev)
    same("spesialfil", [SAME_DISK, ptmx], r"find /dev -xdev -type c \( -name ptmx -o -name null \)", dev)
    both = ("under", ["/dev", "/dev/pts"])
    same("spesialfil", [SAME_DISK, ptmx], r"find /dev -type c \( -name ptmx -o -name null \)", both)
    machine.begin()
    held = ("count", "spesialfil", ("select", "spesialfil", "all", "true"))
    assert dict(machine.scan([("select", "mappe", dev, SAME_DISK)], ("rows", [held])))["/dev/pts"] == 0
