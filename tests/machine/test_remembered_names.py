"""Remembered names give what find gives, however the tree changes between questions."""

import os
import random
import shutil
import subprocess
import time

import pytest

from softran.machine.tree import ctime, memory

NAMES = ["a.txt", "b.PDF", ".skjult", "blåbær.txt", "to\nlinjer", os.fsdecode(b"\xe6.pdf"), "under", "mer"]
QUESTIONS = [
    ("fil", "true", "-type f"),
    ("mappe", "true", "-type d"),
    ("lenke", "true", "-type l"),
    ("fil", ("cmp", "type", "eq", "pdf"), "-type f -iname *.pdf"),
    ("fil", ("not", ("or", [("is", "skjult"), ("cmp", "navn", "glob", "*.txt")])), "-type f ! -name .* ! -name *.txt"),
    ("fil", ("and", [("cmp", "type", "eq", "txt"), ("cmp", "størrelse", "gt", 0)]), "-type f -name *.txt -size +0"),
    ("fil", ("cmp", "størrelse", "gt", 0), "-type f -size +0"),
    ("mappe", ("cmp", "størrelse", "ge", 0), "-type d"),
    ("fil", ("cmp", "dybde", "le", 2), "-maxdepth 2 -type f"),
]


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    """Every tree counts as large."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    for name in ("LARGE", "WORTH_SAVING"):
        monkeypatch.setattr(memory, name, 1)
    monkeypatch.setattr(ctime, "TICK", 20_000_000)
    return tmp_path / "cache/softran"


@pytest.fixture
def listings(monkeypatch):
    """Grows by one for each folder that this process lists."""
    listed, scandir = [], os.scandir
    monkeypatch.setattr(
        os, "scandir", lambda folder: listed.extend([folder] * isinstance(folder, int)) or scandir(folder)
    )
    return listed


def settle():
    time.sleep(1.5 * ctime.TICK / 1e9)


def find(root, tests):
    command = ["find", root, "-mindepth", "1", *tests.split(), "-print0"]
    printed = subprocess.run(command, capture_output=True, check=True, env=os.environ | {"LC_ALL": "C"}).stdout
    return sorted(os.fsdecode(printed).split("\0")[:-1])


def ask(machine, table="fil", condition="true"):
    machine.begin()
    return sorted(path for (path,) in machine.scan([("select", table, "all", condition)], ("rows", [])))


def change(chance, root):
    """Put something else, or nothing, in a random place, and set its folder's time back."""
    folders = [folder for folder, _, _ in os.walk(root)]
    folder, other = chance.choice(sorted(folders)), chance.choice(sorted(folders))
    path = os.path.join(folder, chance.choice(NAMES))
    if os.path.isdir(path) and not os.path.islink(path):
        shutil.rmtree(path)
    elif os.path.lexists(path):
        os.unlink(path)
    match chance.choice(["file", "file", "folder", "folder", "link", "pipe", "move", "nothing"]):
        case "file":
            with open(path, "w") as file:
                file.write(chance.choice(["", "x"]))
        case "folder":
            os.mkdir(path)
        case "link":
            os.symlink(other, path)
        case "pipe":
            os.mkfifo(path)
        case "move" if os.path.isdir(other) and not path.startswith(other + "/") and other != str(root):
            os.rename(other, path)
    os.utime(folder, (0, 0))


@pytest.mark.parametrize("clock", ["real", "coarse", "real, with workers"])
def test_a_tree_that_changes_at_random(scratch, open_machine, monkeypatch, request, clock):
    if clock == "coarse":  # so that many changes fall within one tick, also where the kernel tells them apart
        monkeypatch.setattr(ctime, "TICK", 70_000_000)
        monkeypatch.setattr(ctime, "changed", lambda status: status.st_ctime_ns // 60_000_000 * 60_000_000 + 1)
    elif clock != "real":
        request.getfixturevalue("eager_workers")
    chance, machine = random.Random(clock), open_machine(scratch)
    for step in range(150):
        for _ in range(chance.choice([0, 1, 1, 3])):
            change(chance, scratch)
        if chance.random() < 0.1:
            settle()
        if step % 50 == 49:  # a new run, which has only the cache
            machine.close()
        table, condition, tests = chance.choice(QUESTIONS)
        assert ask(machine, table, condition) == find(scratch, tests), (step, tests)


def test_only_changed_folders_are_listed_again(home, open_machine, listings, cache, monkeypatch):
    monkeypatch.setattr("softran.machine.system.usable_processors", lambda: 1)
    settle()
    assert ask(open_machine(home)) == find(home, "-type f")
    assert len(listings) == 8
    assert [path.stat().st_mode & 0o077 for path in cache.iterdir()] == [0]
    (home / "dok/ny.txt").touch()
    assert ask(open_machine(home)) == find(home, "-type f")
    assert len(listings) == 9


def test_what_is_gone_is_forgotten(home, open_machine, cache):
    settle()
    ask(open_machine(home))
    [saved] = cache.iterdir()
    assert b"klage.txt" in saved.read_bytes()
    shutil.rmtree(home / "dok")
    ask(open_machine(home))
    assert b"klage.txt" not in saved.read_bytes()


@pytest.mark.parametrize(("module", "name", "value"), [(ctime, "SOUND", {}), (memory, "LARGE", 100)])
def test_small_trees_and_doubtful_file_systems_are_not_remembered(
    home, machine, cache, monkeypatch, module, name, value
):
    monkeypatch.setattr(module, name, value)
    settle()
    assert (ask(machine), list(cache.glob("*"))) == (find(home, "-type f"), [])


def test_the_kernels_own_file_systems_have_no_true_ctime(open_machine, cache):
    assert ask(open_machine("/proc/sys/fs"))
    assert list(cache.glob("*")) == []


def test_a_damaged_or_oversized_memory_changes_no_answer(home, open_machine, cache, monkeypatch):
    monkeypatch.setattr(memory, "MOST_CHARACTERS", 200)
    settle()
    assert ask(open_machine(home)) == ask(open_machine(home)) == find(home, "-type f")
    [saved] = cache.iterdir()
    assert saved.stat().st_size < 600
    saved.write_bytes(saved.read_bytes().replace(b"liste", b"lisTe"))
    assert ask(open_machine(home)) == find(home, "-type f")


def test_a_folder_that_is_closed_shows_no_remembered_names(home, machine, ordinary_user):
    (home / "dok/brev").chmod(0o700 if os.geteuid() == 0 else 0o755)
    settle()
    assert f"{home}/dok/brev/klage.txt" in ask(machine)
    if os.geteuid() != 0:
        (home / "dok/brev").chmod(0)
    with ordinary_user():
        assert f"{home}/dok/brev/klage.txt" not in ask(machine)
    assert machine.warnings == [f"1 mappe kunne ikke leses: {home}/dok/brev."]
