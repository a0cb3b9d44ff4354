"""What a Store keeps, and what it tells of changes."""

import os
import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from softran.store import News, Statement, Store, StoreError, default_path

CAR = ("'bil'", "'er_en'", "'ting'")
RED = ("'bil'", "'er'", "'rød'")


@pytest.fixture
def path(tmp_path):
    return tmp_path / "kunnskap #1?.db"


@pytest.fixture(params=["memory", "file"])
def store(request, path):
    with Store(path if request.param == "file" else None) as store:
        yield store


def add(store, text="En bil er en ting.", triples=(CAR,), world="blank"):
    return store.add(text.lower(), text, world, list(triples))


def sentences(store):
    return [statement.sentence for statement in store.statements()]


def test_a_new_store_is_empty(store):
    assert (store.statements(), store.worlds(), store.news()) == ([], set(), None)


def test_statements_come_back_in_id_order(store):
    ids = [add(store, "A", [RED, CAR]), add(store, "B", [], "machine"), add(store, "C")]
    assert store.statements() == [
        Statement(ids[0], "a", "A", "blank", [RED, CAR]),
        Statement(ids[1], "b", "B", "machine", []),
        Statement(ids[2], "c", "C", "blank", [CAR]),
    ]
    assert [found.sentence for found in store.statements([ids[2], 99, ids[0], ids[2]])] == ["A", "C"]
    assert store.statements([]) == []
    assert store.worlds() == {"blank", "machine"}
    store.remove([ids[1]])
    assert store.worlds() == {"blank"}


@given(st.text(st.characters() | st.sampled_from("\0'\";%\ud800\udcff")))
def test_any_typed_text_is_kept_as_it_is(text):
    with Store(None) as store:
        store.add(text, text[::-1], "blank", [])
        assert store.statements() == [Statement(1, text, text[::-1], "blank", [])]


def test_news_tells_each_change_once(store):
    add(store, triples=[CAR, RED])
    assert store.news() == News([], "[t(1,'bil','er_en','ting'),t(1,'bil','er','rød')]")
    assert store.news() is None
    store.remove([1, add(store), 99])
    add(store, triples=[RED])
    assert store.news() == News([1], "[t(3,'bil','er','rød')]")
    store.remove([3])
    assert store.news() == News([3], "[]")
    assert store.news() is None


def test_an_id_is_never_used_again(store):
    store.remove([add(store)])
    assert add(store) == 2


def test_a_rollback_undoes_nested_blocks_and_rewind_starts_over(store):
    add(store, "A")
    with pytest.raises(KeyboardInterrupt), store.transaction():
        with store.transaction():
            add(store, "B", [RED])
        store.remove([1])
        assert store.news() == News([], "[t(2,'bil','er','rød')]")
        raise KeyboardInterrupt
    store.rewind()
    assert store.news() == News([], "[t(1,'bil','er_en','ting')]")
    assert sentences(store) == ["A"]


def test_a_store_works_after_its_first_transaction_is_rolled_back(store, path):
    with pytest.raises(LookupError), store.transaction():
        add(store, "A")
        raise LookupError
    assert not path.exists()
    add(store, "B")
    assert sentences(store) == ["B"]


def test_half_a_statement_is_never_committed(store):
    add(store, "A")
    with pytest.raises(TypeError), store.transaction(), suppress(TypeError):
        add(store, "B", [CAR, None])
    assert sentences(store) == ["A"]


def test_threads_may_take_turns(store):
    add(store)
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(add, store).result() == 2


def test_the_file_is_created_by_the_first_statement_and_is_private(path):
    with Store(path) as store:
        with store.transaction():
            store.news()
            store.remove([1])
        assert os.listdir(path.parent) == []
        add(store)
    assert os.listdir(path.parent) == [path.name]
    assert path.stat().st_mode & 0o777 == 0o600
    with closing(sqlite3.connect(path)) as database:
        marks = database.execute("SELECT * FROM pragma_application_id, pragma_user_version").fetchone()
    assert marks == (0x534F4654, 2)


def test_an_empty_file_is_taken_over_and_made_private(path):
    path.touch(mode=0o644)
    with Store(path) as store:
        add(store, "A")
        assert sentences(store) == ["A"]
    assert path.stat().st_mode & 0o777 == 0o600


def test_the_default_folder_is_created_but_no_other(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    with Store(default_path()) as store:
        add(store)
    assert (tmp_path / "data/softran/knowledge.db").is_file()
    with Store(tmp_path / "skrivefeil/k.db") as store, pytest.raises(StoreError, match="mappen finnes ikke"):
        add(store)


def test_a_link_and_a_name_that_is_not_utf8(tmp_path):
    target = tmp_path / os.fsdecode(b"bl\xe5.db")
    (tmp_path / "lenke").symlink_to(target)
    with Store(tmp_path / "lenke") as store:
        add(store, "A")
    with Store(target) as store:
        assert sentences(store) == ["A"]


def test_what_is_removed_is_gone_from_the_file(path):
    with Store(path) as store:
        add(store)
        store.remove([add(store, "Passordet er hemmelig.", [("'passord'", "'er'", "'hemmelig'")])])
    assert b"hemmelig" not in path.read_bytes()


def test_each_store_sees_what_the_other_has_committed(path):
    with Store(path) as first, Store(path) as second:
        add(first)
        assert second.news() == News([], "[t(1,'bil','er_en','ting')]")
        with first.transaction():
            first.remove([1])
            add(first, triples=[RED])
            assert second.news() is None
        assert second.news() == News([1], "[t(2,'bil','er','rød')]")


def test_a_deleted_file_is_forgotten_and_made_again(path):
    with Store(path) as store:
        add(store, "A")
        store.news()
        path.unlink()
        add(store, "B", [RED])
        assert store.news() == News([1], "[t(1,'bil','er','rød')]")
    with Store(path) as store:
        assert sentences(store) == ["B"]


@pytest.mark.parametrize("restore", [os.replace, shutil.copyfile])
def test_a_restored_backup_is_noticed(path, restore):
    with Store(path) as store:
        add(store)
        shutil.copy(path, path.with_name("kopi"))
        add(store, triples=[RED])
        store.news()
        restore(path.with_name("kopi"), path)
        assert store.news() == News([1, 2], "[t(1,'bil','er_en','ting')]")
