"""Utfør runs the exact words, only after ja, and only at the prompt."""

import json
from pathlib import Path

import pytest

from softran.cli.execute import execute, order, words_of
from softran.errors import SoftranError


@pytest.mark.parametrize(
    ("line", "ordered"),
    [
        ("Utfør ls -l", "ls -l"),
        ("  UTFOER  ls", "ls"),
        ("utfor ls", "ls"),
        ("Utfør", ""),
        ("Utfor er en gren.", None),
        ("Utførelsen er god.", None),
        ("Er Pus en katt? Utfør ls", None),
    ],
)
def test_an_order_begins_the_line(line: str, ordered: str | None) -> None:
    assert order(line) == ordered


def test_quotes_hold_words_together_and_nothing_is_expanded() -> None:
    words = words_of("""echo «it's "to" rom» "a «b»" “c d” $HOME * ~ #x filler.""")
    assert words == ["echo", 'it\'s "to" rom', "a «b»", "c d", "$HOME", "*", "~", "#x", "filler."]


@pytest.mark.parametrize(
    ("text", "message"), [("", "hvilket program"), ('ls "a', "ikke lukket"), ("fins-ei", "Finner")]
)
def test_a_faulty_order_is_explained_before_any_question(text: str, message: str, folder: Path) -> None:
    with pytest.raises(SoftranError, match=message):
        execute(text, folder, print, pytest.fail)


@pytest.mark.parametrize(("answer", "made"), [("ja", [";", "a b", "c"]), ("", []), ("nei", []), ("ja da, nei", [])])
def test_only_ja_runs_it_and_without_a_shell(answer: str, made: list[str], tmp_path: Path) -> None:
    execute("touch «a b» ; c", tmp_path, print, lambda _: answer)
    assert sorted(path.name for path in tmp_path.iterdir()) == made


def test_a_failure_is_told(folder: Path) -> None:
    said: list[str] = []
    execute("false", folder, said.append, lambda _: "ja")
    assert said[-1] == "Programmet sluttet med status 1."


def test_the_prompt_shows_the_words_and_asks(terminal, folder: Path) -> None:
    screen = terminal()
    assert "  touch filler.txt" in screen.say("Utfør touch filler.txt", then="(ja/NEI)")
    assert "Ingenting er kjørt" in screen.say("")
    assert not list(folder.iterdir())
    screen.say("Utfør touch filler.txt", then="(ja/NEI)")
    screen.say("ja")
    assert (folder / "filler.txt").exists()


def test_nothing_but_the_prompt_runs_a_program(softran, terminal, folder: Path) -> None:
    (folder / "skript.txt").write_text("Utfør touch ny.\n")
    (folder / "dialog.txt").write_text("B: Utfør touch ny\nS: AVVIST verb\nB: ja\nS: AVVIST\n")
    piped = softran("--json", send="Utfør touch ny\nja\n").stdout.splitlines()
    assert json.loads(piped[0])["reason"] == "verb"
    assert softran("teach", "skript.txt").returncode == 1
    assert softran("test", "dialog.txt").returncode == 0
    assert terminal("Utfør touch ny", prompt=False).finish() == 1
    assert sorted(path.name for path in folder.iterdir()) == ["dialog.txt", "skript.txt"]
