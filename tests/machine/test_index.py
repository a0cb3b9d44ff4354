"""The index of texts and roots: it saves reading, and never changes an answer."""

import os
import random
import shutil
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import pytest

from softran.machine.text import inverted, reading
from softran.machine.text.documents.parser import Parser
from softran.machine.tree import ctime

TEXT = "bil bilene bok barnebøkene arv arveavgiften avgift sykkel sykkelhjelm og men § 4 paragraf søknad søker"
WORDS = TEXT.split()
COUNT = """import sys, softran.machine
machine = softran.machine.Machine(sys.argv[1])
print(machine.scan([("select", "fil", "all", ("cmp", "tekst", "word", "bil"))], "count"))
machine.close()"""
SEARCHES = [
    *(("word", text) for text in ("biler", "bok", "men", "avgift på arv", "bil og", "4")),
    *(("about", text) for text in ("arveavgift", "bøker", "sykler", "paragraf 4", "hjelm og søknad", "og")),
    ("contains", "bilene og"),
]


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    """An empty cache, and a clock whose tick a test need not wait long for."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(ctime, "TICK", 20_000_000)
    return tmp_path / "cache/softran/text"


@pytest.fixture
def parsed(monkeypatch):
    """The names of the documents that have been parsed in this process."""
    names, parse = [], Parser.parse

    def noting(self, form, descriptor):
        names.append(Path(os.readlink(f"/proc/self/fd/{descriptor}")).name)
        return parse(self, form, descriptor)

    monkeypatch.setattr(Parser, "parse", noting)
    monkeypatch.setattr("softran.machine.system.usable_processors", lambda: 1)
    return names


@pytest.fixture
def found(scratch, open_machine):
    machine = open_machine(scratch)

    def search(operator, text, machine=machine):
        machine.begin()
        rows = machine.scan([("select", "fil", "all", ("cmp", "tekst", operator, text))], ("rows", ["navn", "treff"]))
        return {name: line for _, name, line in rows}

    return search


def write(folder, texts):
    for name, text in texts.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    time.sleep(1.5 * ctime.TICK / 1e9)


def indexed(cache):
    [path] = cache.glob("*.db")
    with closing(inverted.InvertedFile(path)) as file:
        file.invert()  # as the next search would
    with closing(sqlite3.connect(path)) as db:
        db.execute("INSERT INTO inverted (inverted, rank) VALUES ('integrity-check', 1)")
        return sorted(os.path.basename(os.fsdecode(path)) for (path,) in db.execute("SELECT path FROM files"))


def test_a_document_is_parsed_once_for_all_searches_and_runs(scratch, found, parsed, open_machine):
    write(scratch, {"a.html": "<p>Bilene står", "b.html": "<p>En bok", "c.rtf": "{\\rtf1 halv"})
    assert found("contains", "Bilene") == found("word", "bil") == found("about", "bil") == {"a.html": "Bilene står"}
    another = open_machine(scratch)
    assert found("word", "bøker", another) == {"b.html": "En bok"}
    assert another.warnings == [f"1 fil er skadet og kunne ikke leses: {scratch}/c.rtf."]
    assert sorted(parsed) == ["a.html", "b.html", "c.rtf"]


def test_plain_text_without_the_root_is_not_read_again(scratch, found, cache, monkeypatch):
    write(scratch, {"a.txt": "bilene " * 2000, "b.txt": "hemmelig " * 2000, "nøkkel": "bil"})
    assert sorted(found("word", "bil")) == ["a.txt", "nøkkel"]
    assert indexed(cache) == ["a.txt", "b.txt"]
    read, chunks = [], reading.OpenText.chunks
    monkeypatch.setattr(reading.OpenText, "chunks", lambda self: read.append(self._name) or chunks(self))
    assert sorted(found("word", "bil")) == sorted(read) == ["a.txt", "nøkkel"]


def test_a_change_that_keeps_size_and_time_is_seen(scratch, found):
    write(scratch, {"a.html": "en bil"})
    assert list(found("word", "bil")) == ["a.html"]
    before = (scratch / "a.html").stat()
    write(scratch, {"a.html": "en bok"})
    os.utime(scratch / "a.html", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert (list(found("word", "bil")), list(found("word", "bok"))) == ([], ["a.html"])


def test_a_file_that_has_just_changed_or_has_no_true_ctime_is_not_indexed(scratch, found, parsed, monkeypatch):
    write(scratch, {"a.html": "en bil"})
    for name, value in (("TICK", 10**12), ("SOUND", {})):
        with monkeypatch.context() as patch:
            patch.setattr(ctime, name, value)
            assert list(found("word", "bil")) == list(found("word", "bil")) == ["a.html"]
    assert parsed == ["a.html"] * 4


def test_random_changes_and_searches_give_what_they_give_without_the_index(scratch, found, cache, monkeypatch):
    chance = random.Random(14)
    names = [f"{number}.{kind}" for number in range(4) for kind in ("html", "txt")]
    for _ in range(12):
        texts = {name: " ".join(chance.choices(WORDS, k=5)) + "\n" * 9000 for name in chance.sample(names, 3)}
        write(scratch, texts)
        (scratch / chance.choice(list(texts))).rename(scratch / chance.choice(names))
        for search in chance.sample(SEARCHES, 6):
            with monkeypatch.context() as patch:
                patch.setattr(ctime, "SOUND", {})
                expected = found(*search)
            assert found(*search) == expected, search
    assert len(indexed(cache)) >= 3


def test_files_that_are_gone_are_forgotten(scratch, found, cache, open_machine):
    write(scratch, {"her/a.html": "en bil", "her/b.html": "xylofon", "der/c.html": "fortrolig"})
    assert list(found("word", "bil")) == ["a.html"]
    assert b"xylo" in b"".join(path.read_bytes() for path in cache.iterdir())
    (scratch / "her/b.html").unlink()
    shutil.rmtree(scratch / "der")
    assert list(found("word", "bil", open_machine(scratch / "her"))) == ["a.html"]
    assert indexed(cache) == ["a.html"]
    assert b"xylo" not in b"".join(path.read_bytes() for path in cache.iterdir())


def test_the_index_is_private(scratch, found, cache):
    write(scratch, {"a.html": "en bil"})
    mask = os.umask(0)
    try:
        found("word", "bil")
    finally:
        os.umask(mask)
    assert {path.stat().st_mode & 0o077 for path in (cache, *cache.iterdir())} == {0}


@pytest.mark.skipif(os.geteuid() != 0, reason="needs root")
def test_another_users_cache_is_left_alone(scratch, found, cache):
    cache.parent.mkdir(parents=True)
    shutil.chown(cache.parent, "nobody")
    write(scratch, {"a.html": "en bil"})
    assert (list(found("word", "bil")), list(cache.parent.iterdir())) == (["a.html"], [])


def test_a_full_index_stops_growing_and_makes_room_for_the_next_folder(
    scratch, found, cache, open_machine, monkeypatch
):
    monkeypatch.setattr(inverted, "MOST_BYTES", 450_000)  # so that one file is less than the tenth kept free
    monkeypatch.setattr("softran.machine.system.usable_processors", lambda: 1)
    chance = random.Random(1)
    for folder in "ab":
        texts = {f"{folder}/{folder}{n}.html": f"bil {chance.randbytes(4000).hex(' ', 40)}" for n in range(30)}
        write(scratch, texts)
        assert len(found("word", "bil", open_machine(scratch / folder))) == 30
        assert 3 < sum(name.startswith(folder) for name in indexed(cache)) < 30
        with closing(inverted.InvertedFile(next(cache.glob("*.db")))) as file:
            assert file.size() < 1.2 * inverted.MOST_BYTES


@pytest.mark.parametrize("harm", ["delete", "empty", "overwrite", "a file in its place"])
def test_the_index_may_be_deleted_or_damaged(scratch, found, cache, open_machine, harm):
    write(scratch, {"a.html": "en bil", "b.html": "en bok"})
    first = open_machine(scratch)
    found("word", "bil", first)
    if harm in ("empty", "overwrite"):
        first.close()
        [path] = cache.iterdir()
        path.write_bytes(path.read_bytes()[:4096].ljust(path.stat().st_size, b"x") * (harm == "overwrite"))
    else:
        shutil.rmtree(cache)
        if harm != "delete":
            cache.touch()
    for _ in range(2):
        assert found("word", "bil", first) == found("about", "bil") == {"a.html": "en bil"}
    assert cache.is_file() or indexed(cache) == ["a.html", "b.html"]


def test_runs_may_share_the_index(scratch, cache):
    write(scratch, {f"{number}.html": f"<p>{WORDS[number % 3]} {number}" for number in range(150)})
    command = [sys.executable, "-c", COUNT, scratch]
    runs = [subprocess.Popen(command, stdout=subprocess.PIPE) for _ in range(3)]
    assert [run.communicate()[0] for run in runs] == [b"[[100]]\n"] * 3
    assert len(indexed(cache)) == 150
