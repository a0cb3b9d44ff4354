"""The prompt, in a real pseudo-terminal."""

import os
import re
import sys
from pathlib import Path

import pytest

from softran.cli.terminal import ScanProgress

UP, CTRL_C, CTRL_D, CTRL_R = "\x1b[A", "\x03", "\x04", "\x12"


@pytest.mark.parametrize("options", [[], ["--blank"]], ids=["machine", "blank"])
def test_the_opening_lines_have_three_examples_that_work(terminal, softran, options: list[str]) -> None:
    screen = terminal(*options)
    examples = [line.strip() for line in screen.lines if line.startswith("  ")]
    assert len(examples) == 3
    assert softran(*options, send="\n".join(examples)).returncode == 0
    screen.type("/slutt\r")
    assert screen.finish() == 0


def test_ctrl_c_drops_the_line_and_ctrl_d_ends(terminal) -> None:
    screen = terminal("--blank")
    screen.type("Alle hunder er" + CTRL_C)
    screen.wait(lambda: "hunder" in screen.text and screen.lines[-1] == ">")
    assert screen.say("Pus er en katt.").startswith("OK")
    screen.type(CTRL_D)
    assert screen.finish() == 0


def test_history_is_private_and_searchable_next_time(terminal, folder: Path) -> None:
    first = terminal()
    first.say("Pus er en katt.")
    first.say("Hvem er jeg?")
    assert (folder.parent / "data/softran/history").stat().st_mode & 0o777 == 0o600
    second = terminal()
    second.type(CTRL_R + "katt")
    second.wait("Pus er en katt.")


def test_a_blank_system_keeps_its_history_in_memory(terminal, folder: Path) -> None:
    screen = terminal("--blank")
    screen.say("Mons er en katt.")
    screen.type(UP)
    screen.wait(lambda: screen.lines[-1] == "> Mons er en katt.")
    assert not (folder.parent / "data").exists()


@pytest.mark.parametrize(
    ("typed", "completed"),
    [("/hj", "/hjelp"), ("/les rapp", "/les rapport.pdf"), ("Hvor stor er rappo", "Hvor stor er rapport.pdf")],
)
def test_tab_completes(terminal, folder: Path, typed: str, completed: str) -> None:
    (folder / "rapport.pdf").touch()
    screen = terminal()
    screen.type(typed + "\t")
    screen.wait(f"> {completed}")


def test_an_unknown_word_is_marked_while_typing(terminal) -> None:
    screen = terminal()
    screen.type("Hvilke kvasarer har je")
    screen.wait("har je")
    row = screen.screen.buffer[screen.screen.cursor.y]
    assert "".join(row[x].data for x in range(40) if row[x].underscore) == "kvasarer"


def test_an_unknown_word_can_be_taught_and_the_question_is_asked_again(terminal, folder: Path) -> None:
    (folder / "brev.txt").touch()
    screen = terminal()
    assert "Vil du lære meg «kvasarer»?" in screen.say("Hvilke kvasarer har jeg?")
    screen.say("1", then="…")
    shown = screen.say("filer")
    assert "Kvasarer er det samme som filer." in shown
    assert "brev.txt" in shown


def test_the_offer_to_learn_a_word_swallows_no_sentence(terminal) -> None:
    screen = terminal()
    screen.say("Hvilke kvasarer har jeg?")
    assert screen.say("Pus er en katt.").startswith("OK")


def test_a_choice_is_a_numbered_menu(terminal, folder: Path) -> None:
    for name, size in (("a", 11), ("b", 22)):
        (folder / name).mkdir()
        (folder / name / "notat.txt").write_bytes(b"x" * size)
    screen = terminal(columns=250)
    assert re.search(r"2\. .*b/notat\.txt", screen.say("Hvor stor er notat.txt?"))
    assert re.search(r"\b22 (B|byte)", screen.say("2"))


def test_a_missing_declaration_is_offered(terminal) -> None:
    screen = terminal("--blank")
    screen.say("Pus er en katt. Fido er en hund. Katter kan være myke.")
    assert "(ja/nei)" in screen.say("Fido er myk.")
    screen.say("ja")
    assert screen.say("Er Fido myk?").startswith("JA")


def test_a_long_list_is_shortened_until_all_is_asked_for(terminal, folder: Path) -> None:
    for number in range(100, 200):
        (folder / f"f{number}").touch()
    screen = terminal(columns=40, rows=30)
    assert "viser 23 av 100" in screen.say("Hvilke filer er det?")
    assert b"f199" not in screen.raw
    assert "f199" in screen.say("/alle")


def test_control_characters_in_names_never_reach_the_terminal(terminal, folder: Path) -> None:
    (folder / "ond\x1b]0;tittel\x07\u202e.txt").touch()
    screen = terminal()
    assert "\\x1b]0;tittel\\x07\\u202e" in screen.say("Hvilke filer er det?").replace("\n", "")
    assert screen.screen.title == ""


def test_a_dumb_terminal_gets_no_escapes(terminal) -> None:
    screen = terminal("--blank", TERM="dumb")
    screen.say("Åse er en katt.")
    assert screen.say("Er Åse en katt?").startswith("JA")
    assert b"\x1b" not in screen.raw


def test_no_color_gives_no_colour(terminal) -> None:
    screen = terminal(NO_COLOR="1")
    assert "kvasarer" in screen.say("Hvilke kvasarer har jeg?")
    assert not re.search(rb"\x1b\[(\d+;)*[349]\d(;\d+)*m", screen.raw)


def test_a_slow_scan_shows_a_count_and_leaves_no_trace(monkeypatch: pytest.MonkeyPatch) -> None:
    screen, device = os.openpty()
    with open(screen, "rb", buffering=0) as shown, open(device, "w", encoding="utf-8") as stderr:
        monkeypatch.setattr(sys, "stderr", stderr)
        monkeypatch.setattr(ScanProgress, "PATIENCE", 0)
        progress = ScanProgress()
        with progress:
            progress(12000)
        written = b""
        while written.count(b"\r") < 3:
            written += shown.read(1000)
    _, counter, wiped, _ = written.decode().split("\r")
    assert "12 000" in counter
    assert wiped == " " * len(counter)


def test_bare_words_for_help_and_goodbye(terminal) -> None:
    screen = terminal("--blank")
    assert "/glem SETNING" in screen.say("Hjelp!")
    screen.type("exit\r")
    assert screen.finish() == 0


def test_a_failure_to_store_does_not_end_the_conversation(terminal, folder: Path) -> None:
    screen = terminal("--blank", "--kb", "k.db", columns=250)
    screen.say("Pus er en katt.")
    (folder / "k.db").chmod(0o400)
    assert "skrivebeskyttet" in screen.say("Mons er en katt.")
    assert screen.say("Hvilke katter er det?") == "Pus"


def test_ctrl_c_stops_a_long_script_and_nothing_is_learnt(terminal, folder: Path) -> None:
    (folder / "mange.txt").write_text("".join(f"Pus{number} er en katt.\n" for number in range(50_000)))
    screen = terminal("--blank")
    screen.say("Mons er en katt.")
    screen.type("/les mange.txt\r")
    screen.wait(lambda: re.search(r"[1-9]\d* av 50000", screen.text))
    screen.type(CTRL_C)
    screen.wait(lambda: "Avbrutt." in screen.text and screen.lines[-1] == ">")
    assert screen.say("Hvilke katter er det?") == "Mons"
