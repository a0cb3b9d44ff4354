"""An answer's `columns` and `rows`, and `--csv`."""

import csv
import io
import os
from datetime import datetime

import pytest

from softran import Answer, Session
from softran.cli.spreadsheet import as_csv


def cells(text, **dialect):
    return list(csv.reader(io.StringIO(text), **dialect))


def test_the_machines_rows_are_raw(folder):
    for name, size in (("øl.txt", 2_400_000), ("a.txt", 1500), ("liten.txt", 5)):
        (folder / name).write_bytes(bytes(size))
    os.utime(folder / "a.txt", (10**9, 10**9 + 7))
    with Session(folder=folder) as session:
        sizes = session.ask("Hvilke filer er større enn 1 kB?")
        assert sizes.columns == ["fil", "størrelse"]
        assert sizes.rows == [[f"{folder}/a.txt", 1500], [f"{folder}/øl.txt", 2_400_000]]
        assert session.ask("Hva er størrelsen på filene som er større enn 1 kB?").rows == sizes.rows
        ((_, moment),) = session.ask("Hvilke filer er endret før 2010?").rows
        assert datetime.fromisoformat(moment).timestamp() == 10**9 + 7
        assert [os.getpid()] in [row[:1] for row in session.ask("Hvilke prosesser har jeg?").rows]
        count = session.ask("Hvor mange filer er det?")
        assert (count.values, count.columns, count.rows) == ([3], [], [])


def test_taught_rows_keep_their_unit():
    with Session(blank=True) as session:
        for sentence in ("Pus og Mons er katter.", "Pus har vekt 4,5 kg.", "Mons har vekt 6 kg."):
            session.ask(sentence)
        answer = session.ask("Hva er vekten til kattene?")
        assert (answer.columns, answer.rows) == (["navn", "vekt (kg)"], [["Mons", 6], ["Pus", 4.5]])
        session.ask("Mons har vekt 900 gram.")
        answer = session.ask("Hva er vekten til kattene?")
        assert (answer.columns, answer.rows) == (["navn", "vekt"], [["Mons", "900 gram"], ["Pus", "4,5 kg"]])


def test_csv_holds_the_answers_and_nothing_else(softran, folder):
    (folder / 'si "hei", du.txt').write_bytes(bytes(1500))
    run = softran("--csv", "Hvilke filler er større enn 1 kB? Har er som? Hvor mange filer er det? Er det en fil?")
    table = [["fil", "størrelse"], [f'{folder}/si "hei", du.txt', "1500"]]
    assert (cells(run.stdout), run.returncode) == ([*table, [], ["1"], [], ["JA"]], 1)
    assert "«filler» er lest som «filer»" in run.stderr and "Prøv:" in run.stderr


@pytest.mark.parametrize("name", ["=1+1", "+1", "-rf", "@SUM(A1)", " =1", "\t=1", "a;=1+1", 'a;"=1', "a\n=1", "＝1"])
def test_no_cell_is_a_formula(name):
    text = as_csv(Answer("", "values", "", [name], columns=[name, "b"], rows=[[name, -5], [[name, name], None]]))
    for delimiter in ",;\t":
        read = [cell.strip() for row in cells(text, delimiter=delimiter) for cell in row]
        assert [cell for cell in read if cell.startswith(tuple("=+-@＝")) and cell != "-5"] == []
    assert [row[1] for row in cells(text)] == ["b", "-5", ""]


@pytest.mark.parametrize("arguments", [("--json", "Hvem er jeg?"), ("export",), ("lex", "hei")])
def test_csv_is_for_questions_only(softran, arguments):
    run = softran("--csv", *arguments)
    assert (run.returncode, run.stdout) == (2, "") and "--csv" in run.stderr
