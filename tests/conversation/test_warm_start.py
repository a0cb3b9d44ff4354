"""A start with a full cache gives the same answers as the first, and does only what its question needs."""

import subprocess
import sys

from softran.machine.sources import TABLES

PROGRAM = """
import sys
from softran import Session

with Session() as session:
    print(*(session.ask(sentence).text for sentence in sys.argv[1:]), sep="\\n")
print(*sys.modules)
"""


def started(*sentences):
    command = [sys.executable, "-c", PROGRAM, *sentences]
    *answers, modules = subprocess.check_output(command, text=True).splitlines()
    return answers, set(modules.split())


def test_a_question_imports_only_the_tables_that_it_reads():
    first, _ = started("Hvem er jeg?")
    again, modules = started("Hvem er jeg?")
    assert again == first == [subprocess.check_output(["id", "-un"], text=True).strip()]
    assert "softran.machine.sources.users" in modules
    unused = ["conversation.verbs", "machine.sources.files", "machine.sources.services", "machine.tree.walk"]
    assert modules.isdisjoint([*(f"softran.{name}" for name in unused), "psutil", "marisa_trie"])


def test_the_start_folder_is_no_part_of_the_snapshot(tmp_path, monkeypatch):
    for files in (1, 2):
        folder = tmp_path / str(files)
        folder.mkdir()
        for number in range(files):
            (folder / f"{number}.txt").touch()
        monkeypatch.chdir(folder)
        assert started("Hvor mange filer ligger her?")[0] == [str(files)]


def test_each_table_is_listed_under_its_own_name():
    assert [table.name for table in TABLES.values()] == list(TABLES)
