"""Crashes, rivals, full disks and bad files: nothing acknowledged is lost, and nothing of anyone else's is touched."""

import os
import random
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing, contextmanager
from pathlib import Path

import pytest

from softran.store import Store, StoreError, file

PRELUDE = """
import os, sys
from pathlib import Path
from softran.store import Store, StoreError
store = Store(Path(sys.argv[1]))
def add(text): return store.add(text, text, "blank", [("'a'", "'b'", "1"), ("'a'", "'c'", "2")])
"""


def program(script, path, before=()):
    command = [*before, sys.executable, "-u", "-c", PRELUDE + script, path]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def fill(path, count=1):
    with Store(path) as store, store.transaction():
        for number in range(count):
            store.add(f"ting {number}", f"Ting {number}.", "blank", [(f"'ting{number}'", "'er'", "'rød'")])
    return path


def contents(folder):
    return {entry.name: entry.read_bytes() for entry in folder.iterdir()}


def refusal(path):
    """The error from opening the file, reading it and adding to it, after checking that nothing was changed."""
    before = contents(path.parent)
    with pytest.raises(StoreError) as caught, Store(path) as store:
        store.news()
        store.add("x", "x", "blank", [])
    assert contents(path.parent) == before
    assert str(path) in str(caught.value)
    return caught.value


@pytest.fixture
def path(tmp_path):
    return tmp_path / "k.db"


def test_what_was_acknowledged_survives_kill_9(path):
    acknowledged = []
    for delay in (0, 0.001, 0.003, 0.01, 0.03):
        with program("while True: print(add('x'))", path) as child:
            acknowledged.append(int(child.stdout.readline()))
            time.sleep(delay)
            child.kill()
            acknowledged += map(int, child.stdout)
        with Store(path) as store:
            stored = store.statements()
        assert set(acknowledged) <= {statement.id for statement in stored}
        assert {len(statement.triples) for statement in stored} == {2}


@pytest.mark.parametrize("earlier", [0, 3])
def test_kill_9_in_a_transaction_stores_none_of_it(path, earlier):
    fill(path, earlier)
    with program("with store.transaction():\n for _ in range(999): add('x')\n os.kill(os.getpid(), 9)", path) as child:
        assert child.wait() == -signal.SIGKILL
    with Store(fill(path)) as store:
        assert len(store.statements()) == earlier + 1


def test_programs_that_start_together_lose_nothing_and_never_act_on_stale_knowledge(path):
    script = """
print(); input()
for _ in range(25):
    with store.transaction():
        add(str(len(store.statements())))
"""
    children = [program(script, path) for _ in range(3)]
    for child in children:
        child.stdout.readline()
    for child in children:
        print(file=child.stdin, flush=True)
    for child in children:
        child.communicate()
        assert child.returncode == 0
    with Store(path) as store:
        assert [statement.typed for statement in store.statements()] == [str(number) for number in range(75)]


@pytest.mark.parametrize("earlier", [0, 1])
def test_waiting_for_another_program_ends_with_a_message_or_with_ctrl_c(path, earlier, monkeypatch):
    with Store(fill(path, earlier)) as holder, holder.transaction():
        with program("try: print(); add('x')\nexcept KeyboardInterrupt: sys.exit(7)", path) as child:
            child.stdout.readline()
            time.sleep(0.1)
            child.send_signal(signal.SIGINT)
            assert child.wait(20) == 7
        monkeypatch.setattr(file, "PATIENCE", 0.1)
        assert refusal(path).cause == "busy"


FILL_UP = """
add("først")
before = store.path.read_bytes()
try:
    add("x" * 500_000)
except StoreError as error:
    print(error.cause, store.path.read_bytes() == before, add("sist"), len(store.statements()))
"""


def test_a_full_disk(path):
    mount = ["unshare", "-rm", "sh", "-c", 'mount -t tmpfs -o size=128k none "$0" && exec "$@"', path.parent]
    if not shutil.which("unshare") or subprocess.run([*mount, "true"], capture_output=True).returncode:
        pytest.skip("cannot mount a small file system here")
    assert program(FILL_UP, path, mount).communicate()[0] == "full True 2 2\n"


def test_a_limit_on_file_size(path):
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))"
    assert program(limit + FILL_UP, path).communicate()[0] == "io True 2 2\n"


def test_a_read_only_file_can_be_asked_but_not_taught(path):
    fill(path).chmod(0o400)
    assert refusal(path).cause == "read_only"
    with Store(path) as store:
        with store.transaction():
            assert store.news().added == "[t(1,'ting0','er','rød')]"
        path.chmod(0o600)
        assert store.add("x", "x", "blank", []) == 2
        assert store.news() is None


@contextmanager
def ordinary_user():
    """Root may write anywhere, so root plays nobody for a while."""
    me = os.geteuid()
    os.seteuid(me or 65534)
    try:
        yield
    finally:
        os.seteuid(me)


def test_missing_rights_as_an_ordinary_user(path):
    fill(path)  # so that all modules are imported while they can be read
    with ordinary_user(), tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        path = fill(folder / "k.db")
        folder.chmod(0o500)
        assert refusal(path).cause == "read_only"
        assert refusal(folder / "ny.db").cause == "read_only"
        folder.chmod(0o700)
        path.chmod(0o400)
        assert refusal(path).cause == "read_only"
        with Store(path) as store, store.transaction():
            assert len(store.statements()) == 1
        path.chmod(0)
        with pytest.raises(StoreError, match="tilgang"):
            Store(path)


@pytest.mark.parametrize("content", [b"\n", b"Ola er en mann.\n", b"Ola er en mann.\n" * 999, bytes(8192)], ids=len)
def test_a_file_that_is_no_database(path, content):
    path.write_bytes(content)
    assert refusal(path).cause == "foreign"


@pytest.mark.parametrize("journal", ["DELETE", "WAL"])
def test_another_programs_database_is_not_even_tidied(path, journal):
    script = f"""
import os, sqlite3, sys
database = sqlite3.connect(sys.argv[1], isolation_level=None)
database.executescript("PRAGMA journal_mode = {journal}; PRAGMA user_version = 1; CREATE TABLE triple (x)")
os._exit(0)
"""
    subprocess.run([sys.executable, "-c", script, path], check=True)
    assert refusal(path).cause == "foreign"


def test_a_folder_or_a_pipe_is_not_opened(path):
    os.mkfifo(path)
    for wrong in (path, path.parent):
        with pytest.raises(StoreError, match="ikke en vanlig fil"):
            Store(wrong)


def test_a_file_from_a_newer_version(path):
    with Store(fill(path)) as running:
        with closing(sqlite3.connect(path)) as database:
            database.execute("PRAGMA user_version = 3")
        assert refusal(path).cause == "newer"
        with pytest.raises(StoreError, match="nyere versjon"):
            running.add("x", "x", "blank", [])


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data[: len(data) // 2],
        lambda data: data[:100] + bytes(len(data) - 100),
        lambda data: data[:4096] + b"\xff" * 4096 + data[8192:],
        lambda data: data.replace(b"'ting7'", b"'ting8'"),
    ],
    ids=["cut short", "wiped", "one page", "one letter"],
)
def test_a_damaged_file(path, damage):
    path.write_bytes(damage(fill(path, 300).read_bytes()))
    assert refusal(path).cause == "damaged"


def test_random_damage_gives_the_right_triples_or_a_message(path):
    whole, chance = fill(path, 300).read_bytes(), random.Random(1)
    with Store(path) as store:
        right = store.news()
    refused = 0
    for _ in range(400):
        place, noise = chance.randrange(len(whole) - 16), chance.randbytes(chance.choice([1, 16]))
        path.write_bytes(whole[:place] + noise + whole[place + len(noise) :])
        try:
            with Store(path) as store:
                assert store.news() == right
                store.statements()
        except StoreError:
            refused += 1
    assert refused
