"""The commands, run as a user runs them."""

import shlex
import subprocess
import sys
from pathlib import Path

import pexpect
import pytest

from softran.lexer import Lexer

SOFTRAN = [sys.executable, "-m", "softran"]


def run(arguments: str, text: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    return subprocess.run([*SOFTRAN, *arguments.split()], input=text, capture_output=True, start_new_session=True)


def rows(arguments: str, text: bytes = b"") -> list[list[str]]:
    done = run(arguments, text)
    assert done.returncode == 0, done.stderr.decode()
    return [line.split("\t") for line in done.stdout.decode().splitlines()]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_each_distinct_word_of_a_text_gets_a_line(encoding: str) -> None:
    text = "Bøkene, e-posten\r\nog Bøkene (2024)!".encode(encoding)
    assert rows("lemmas", text) == [["Bøkene", "bok"], ["e-posten", "e-post"], ["og", "og"]]


def test_no_text_gives_no_lines() -> None:
    assert rows("lemmas --frequencies") == []


def test_root_explains() -> None:
    assert rows("root antok --explain --rules-only") == [["antok", "anta", "vokalveksling -tok → -ta: anta"]]


def test_rule_use_and_frequencies() -> None:
    assert rows("root --rule-use --rules-only bilen Bilen båten") == [["-en → -", "2", "bøyning"]]
    assert rows("root --frequencies bok bilen biler Biler") == [["bil", "3", "biler bilen"], ["bok", "1", "bok"]]


def test_split_and_its_proposals() -> None:
    assert rows("split kjærlighetsverset bil") == [["kjærlighetsverset", "kjærlighets+verset"], ["bil", "bil"]]
    assert rows("split --all lastebilsjåfør")[0][1:3] == ["lastebil+sjåfør", "laste+bil+sjåfør"]
    assert rows("split --explain dagsreise")[0][2] == "dag (rot) s (fuge) + reise (rot)"


def test_swedish_with_class_and_paradigm() -> None:
    assert rows("lemmas --language sv --explain titlar titeln")[0] == ["titlar", "titel", "SUBST 11"]


@pytest.mark.parametrize("mode", ["", "--rules-only"])
def test_the_lexer_reads_the_lexicon_entries(mode: str, tmp_path: Path) -> None:
    text = "Kvorpelen og kvorpler antok at blorfig, blorfige spillbøker var 17-åringer; snurfe snurfte."
    lexicon = tmp_path / "field.lex"
    lexicon.write_bytes(run(f"lemmas --lexicon-entries {mode}", text.encode()).stdout)
    lexer = Lexer(machine=False, extra=[lexicon])
    for form, expected in {
        "kvorplene": ("kvorpel", "subst", "best-pl"),
        "spillbøker": ("spillbok", "subst", "ubest-pl"),
        "antok": ("anta", "vb", "imperf"),
        "snurfer": ("snurf", "vb", "pres"),
        "blorfigere": ("blorfig", "adj", "komp"),
    }.items():
        assert expected in [reading[:3] for reading in lexer.words(form)[0].readings]


def test_review_moves_renames_and_sets_the_class() -> None:
    replies = b"flytt bilde bil\nflytt bilen blorf\n\nnavn blorfe\nklasse vb\nfjern bilen\nvis bil\n"
    done = run("lemmas --review --explain bil bilen blorf", replies)
    assert [line.split()[:3] for line in done.stdout.decode().splitlines()] == [
        ["bil", "bil", "SUBST"],
        ["bilen", "bilen", "SUBST"],
        ["blorf", "blorfe", "VB"],
    ]
    assert "Formen «bilde» står ikke i listen." in done.stderr.decode()


def test_review_of_a_piped_text_asks_at_the_terminal(tmp_path: Path) -> None:
    command = f"echo bilen biler | {shlex.join(SOFTRAN)} lemmas --review > result"
    terminal = pexpect.spawn("sh", ["-c", command], cwd=tmp_path, encoding="utf-8")
    terminal.expect_exact("[1/1] bil (SUBST 1): bilen, biler")
    terminal.sendline("navn vogn")
    terminal.expect_exact("[1/1] vogn")
    terminal.sendline("")
    terminal.expect(pexpect.EOF)
    assert (tmp_path / "result").read_text() == "bilen\tvogn\nbiler\tvogn\n"


@pytest.mark.parametrize(
    ("arguments", "text", "message"),
    [
        ("root --all bil", b"", "Ukjent valg: --all."),
        ("lemmas --language da bil", b"", "må følges av nb eller sv"),
        ("lemmas --language", b"", "må følges av nb eller sv"),
        ("split --all=ja bil", b"", "tar ingen verdi"),
        ("split --all --explain bil", b"", "kan ikke brukes sammen"),
        ("root 123", b"", "ingen ord"),
        ("root", b"%PDF-1.7", "PDF"),
        ("lemmas --review", b"bil", "trenger en terminal"),
    ],
)
def test_bad_input_gets_a_norwegian_message(arguments: str, text: bytes, message: str) -> None:
    done = run(arguments, text)
    assert (done.returncode, done.stdout) == (2, b"")
    assert message in done.stderr.decode()
