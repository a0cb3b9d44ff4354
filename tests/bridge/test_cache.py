"""The cache gives what building would, and builds only when it must."""

import os
import time

import pytest

from softran import cache
from softran.cache import cached
from softran.paths import cache_folder


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    (tmp_path / "kilde").write_text("a")
    return tmp_path / "kilde"


def get(source, fresh, salt="", name="x"):
    return cached(name, iter([source]), lambda: fresh, salt)


def test_only_a_change_of_content_or_salt_builds_again(source):
    assert get(source, b"1") == b"1"
    source.write_text("a")
    assert get(source, b"2") == b"1"
    assert get(source, b"3", salt="\udce5") == b"3"
    source.write_text("b")
    assert get(source, b"4") == b"4"


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-1], lambda data: data[:-1] + b"?", lambda data: bytes(4)]
)
def test_a_damaged_entry_is_replaced(source, damage):
    get(source, b"gammel")
    [entry] = cache_folder().iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert (get(source, b"ny"), get(source, b"nyere")) == (b"ny", b"ny")


def test_another_users_entry_is_not_trusted(source, monkeypatch):
    get(source, b"1")
    monkeypatch.setattr(os, "geteuid", lambda: os.getuid() + 1)
    assert get(source, b"2") == b"2"


def test_an_unusable_folder_or_a_missing_source_only_costs_time(source, monkeypatch):
    assert [get(source.with_name("borte"), fresh) for fresh in (b"1", b"2")] == [b"1", b"2"]
    monkeypatch.setenv("XDG_CACHE_HOME", str(source))
    assert [get(source, fresh) for fresh in (b"1", b"2")] == [b"1", b"2"]


def test_a_source_that_changes_during_the_build_is_not_filed(source):
    cached("x", [source], lambda: b"fra b" * source.write_text("b"))
    source.write_text("a")
    assert get(source, b"fra a") == b"fra a"


def test_old_versions_are_cleared_away_but_not_other_names(source):
    get(source, b"annen", name="x-y")
    for number in range(10):
        get(source, b"", salt=str(number))
    assert len(os.listdir(cache_folder())) == 5
    assert get(source, b"", name="x-y") == b"annen"


@pytest.mark.parametrize("is_settled", [False, True])
def test_every_change_in_a_folder_is_noticed(source, monkeypatch, is_settled):
    folder = source.with_name("program")
    part = folder / "del/a.pl"
    part.parent.mkdir(parents=True)
    part.write_text("a.")
    written = part.stat().st_mtime_ns

    def same_size_and_date():
        part.write_text("b.")
        os.utime(part, ns=(written, written))

    if is_settled:
        monkeypatch.setattr(cache, "_CLOCK_TICK", 0.02)
    changes = [int, same_size_and_date, (folder / "ny.pl").touch, lambda: part.rename(folder / "b.pl")]
    for number, change in enumerate([*changes, (folder / "b.pl").unlink]):
        change()
        time.sleep(0.03 * is_settled)
        assert (get(folder, bytes(number)), get(folder, b"igjen")) == (bytes(number), bytes(number))
    (folder / "ny.pl").touch()
    (folder / "ny.pl~").touch()
    assert get(folder, b"igjen") == bytes(number)
    assert any(cache_folder().glob("folder-*")) == is_settled
