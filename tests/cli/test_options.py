"""The command line."""

from pathlib import Path

import pytest

from softran.cli.main import main
from softran.cli.options import read_options


@pytest.mark.parametrize(
    "line",
    [
        "--blank --kb k.db -C / teach a.txt b.txt",
        "teach a.txt b.txt --blank --kb=k.db -C/",
        "--kb k.db teach a.txt -C / --blank -- b.txt",
    ],
)
def test_options_stand_anywhere(line: str) -> None:
    options = read_options(line.split())
    assert (options.command, options.arguments) == ("teach", ["a.txt", "b.txt"])
    assert (options.blank, options.kb, options.folder) == (True, Path("k.db"), Path("/"))


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        (["Hvem er jeg?", "--json"], "Hvem er jeg?"),
        (["Hvem", "--json", "er", "jeg?"], "Hvem er jeg?"),
        (["ask", "test", "er", "en", "fil"], "test er en fil"),
        (["Er", "test", "en", "fil"], "Er test en fil"),
        (["Pus", "har", "saldo", "-5"], "Pus har saldo -5"),
        (["--", "Hvor", "er", "-rf"], "Hvor er -rf"),
        (["Hvor", "er", "budsjett 2026.ods"], "Hvor er «budsjett 2026.ods»"),
        (["Pus er en katt.", "Er Pus en katt?"], "Pus er en katt. Er Pus en katt?"),
    ],
)
def test_a_question_needs_no_command_and_no_quotes(arguments: list[str], text: str) -> None:
    options = read_options(arguments)
    assert (options.command, options.text) == ("ask", text)


def test_no_arguments_is_a_talk_in_the_current_folder(folder: Path) -> None:
    options = read_options(["--lexicon", "a", "--lexicon", "b"])
    assert (options.command, options.folder, options.lexicons) == ("talk", folder, [Path("a"), Path("b")])


def test_a_word_tool_reads_its_own_options() -> None:
    assert read_options(["split", "--all", "boksalg", "--help"])[:2] == ("split", ["--all", "boksalg", "--help"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--blnak"], "Ukjent valg: --blnak. Mente du --blank?"),
        (["--json=ja"], "Ukjent valg: --json=ja"),
        (["Hvor", "er", "-rf"], "anførselstegn"),
        (["--kb"], "Etter --kb må det stå en fil"),
        (["--kb", "--json"], "Etter --kb må det stå en fil"),
        (["teach"], "trenger en fil"),
        ([""], "trenger en setning"),
        (["export", "x"], "tar ingen argumenter"),
        (["teach", "x", "--update"], "hører bare til «softran test»"),
        (["-C", "borte", "Hvem er jeg?"], "Startmappen borte finnes ikke"),
        (["-C", "/dev/null"], "er ikke en mappe"),
        (["-C", "a\x1b[2Jb"], "a\\x1b[2Jb"),
    ],
)
def test_wrong_usage_is_explained(arguments: list[str], message: str, folder: Path, capsys) -> None:
    assert main(arguments) == 2
    output = capsys.readouterr()
    assert message in output.err
    assert not output.out


def test_help_and_version(softran) -> None:
    assert "softran teach FIL" in softran("teach", "--help").stdout
    assert softran("--version").stdout.startswith("softran 1.")
