"""One question, and piped input."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

COMMAND = [sys.executable, "-m", "softran"]
CATS = "Alle katter er dyr. Pus er en katt.\n\n# en merknad\nEr Pus et dyr?\n"
FIELDS = "input kind text values unit understood corrections reason suggestions warnings command columns rows"


def kinds(output: str) -> list[str]:
    return [json.loads(line)["kind"] for line in output.splitlines()]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_each_piped_sentence_gets_one_whole_json_line(softran, encoding: str) -> None:
    run = softran("--blank", "--json", send=(CATS + "Åse er en katt.").replace("\n", "\r\n").encode(encoding))
    answers = [json.loads(line) for line in run.stdout.splitlines()]
    assert (kinds(run.stdout), run.returncode) == (["ok", "ok", "yes", "ok"], 0)
    assert all(set(answer) == set(FIELDS.split()) for answer in answers)
    assert answers[-1]["input"] == "Åse er en katt."


def test_a_refusal_gives_status_1_and_the_rest_is_answered(softran) -> None:
    run = softran("--blank", send="Hvilke er som har?\n" + CATS)
    assert (run.stdout.splitlines()[-1], run.returncode) == ("JA", 1)


def test_an_answer_comes_before_the_input_ends(folder: Path) -> None:
    with subprocess.Popen([*COMMAND, "--blank", "--json"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        os.write(child.stdin.fileno(), b"Alle katter er dyr.\n")
        assert json.loads(child.stdout.readline())["kind"] == "ok"


def test_piped_output_is_the_values_and_corrections_go_to_standard_error(softran, folder: Path) -> None:
    (folder / "a.txt").touch()
    run = softran("Hvilke", "filler", "har", "jeg?")
    assert [folder / line for line in run.stdout.splitlines()] == [folder / "a.txt"]
    assert "«filler» er lest som «filer»" in run.stderr


def test_piped_columns_are_parted_by_tabs_and_a_tab_in_a_name_is_not_one(softran, folder: Path) -> None:
    (folder / "a\tb").write_text("123")
    assert softran("Hvilken fil er størst?").stdout == "a\\tb\t3 byte\n"


def test_a_sentence_is_utf8_in_an_ascii_locale(folder: Path) -> None:
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    run = subprocess.run([*COMMAND, "--blank", "--json", "Åse er en katt."], env=ascii_only, capture_output=True)
    assert json.loads(run.stdout)["understood"] == "Åse er en katt."


def test_odd_names_survive_in_json_and_are_harmless_in_text(softran, folder: Path) -> None:
    paths = {str(folder / name) for name in ("latin\udce5", "rød\x1b[31m", "to\nlinjer", "snu\u202etxt")}
    for path in paths:
        Path(path).touch()
    assert set(json.loads(softran("--json", "Hvilke filer er det?").stdout)["values"]) == paths
    lines = softran("Hvilke filer er det?").stdout.splitlines()
    assert len(lines) == 4
    assert all(line.isprintable() for line in lines)


def test_a_closed_pipe_is_quiet(folder: Path) -> None:
    reader, writer = os.pipe()
    os.close(reader)
    run = subprocess.run([*COMMAND, "--blank"], input=CATS.encode(), stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (run.stderr, run.returncode) == (b"", 0)


def test_a_single_question_imports_no_terminal_library(softran, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PYTHONPROFILEIMPORTTIME", "1")
    imported = {line.rpartition("|")[2].strip() for line in softran("Hvem er jeg?").stderr.splitlines()}
    assert "softran.cli.render" in imported
    assert not imported & {"rich", "prompt_toolkit", "argparse"}


def test_slash_commands_work_in_a_pipe(softran, folder: Path) -> None:
    (folder / "mine dyr.txt").write_text(CATS.splitlines()[0])
    turns = {
        "/les mine dyr.txt": "ok",
        "/vet Pus": "values",
        "/glem Alle katter er dyr.": "ok",
        "/angre": "ok",
        "Er Pus et dyr?": "yes",
        "/les borte.txt": "rejected",
        "/glem": "rejected",
        "/hjlep": "rejected",
        "/hjelp": "ok",
        "/ord hvil": "ok",
    }
    run = softran("--blank", "--json", send="\n".join([*turns, "/slutt", "Er Pus en katt?"]))
    answers = [json.loads(line) for line in run.stdout.splitlines()]
    assert {answer["input"]: answer["kind"] for answer in answers} == turns
    assert "Pus er en katt" in answers[1]["text"]
    assert answers[7]["suggestions"] == ["/hjelp"]


def test_lex_and_parse(softran) -> None:
    tree = "HAR(EN(FIL,SOFTRAN),VERDIAV(TYPE,LIK,SYMB))"
    assert softran("parse", "Har fil SOFTRAN type SYMB?").stdout.strip() == tree
    assert softran("parse", "Hvilke er som har?").returncode == 1
    assert "fil" in softran("lex", "filene").stdout.lower()


@pytest.mark.parametrize(
    "line", [b"Pus har farge svart\x00\n", b"Bj\xc3\xb8rn har tittel sj\xe9f\n"], ids=["nul", "stray"]
)
def test_a_damaged_line_is_not_learnt(softran, line: bytes) -> None:
    run = softran("--blank", send=b"Mons er en katt.\n" + line + b"/vet\n")
    assert "kontrolltegn eller en skadet bokstav" in run.stdout
    assert (run.stdout.splitlines()[-1], run.returncode) == ("Mons er en katt.", 1)
