"""`softran test`, and the examples that it runs."""

from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
DIALOGUE = """\
# Katter på prøve
== katter [blank]
B: Pus er en katt.
S: OK
B: Mons er en katt.
S: OK
B: Hvilke katter er det?
S: Pus, Fido
"""


def test_a_difference_is_shown_and_counted(softran, folder: Path) -> None:
    (folder / "d.txt").write_text(DIALOGUE)
    run = softran("test", "d.txt")
    lines = run.stdout.splitlines()
    assert lines[:5] == [
        "d.txt:7: Hvilke katter er det?",
        "  ventet: Pus, Fido",
        "  fikk:   Mons, Pus",
        "  mangler: Fido",
        "  til overs: Mons",
    ]
    assert (lines[-1], run.returncode) == ("2 av 3 svar er riktige, 1 feil.", 1)
    assert (folder / "d.txt").read_text() == DIALOGUE


def test_update_makes_the_dialogue_pass(softran, folder: Path) -> None:
    (folder / "d.txt").write_text(DIALOGUE + "RETTET: kater katter\nB: Er Pus en katt?\n", encoding="cp1252")
    assert softran("test", "--update", "d.txt").returncode == 0
    updated = DIALOGUE.replace("Pus, Fido", "Mons, Pus") + "B: Er Pus en katt?\nS: JA\n"
    assert (folder / "d.txt").read_text("cp1252") == updated
    assert softran("test", "d.txt").returncode == 0


def test_stored_knowledge_is_neither_read_nor_changed(softran, folder: Path) -> None:
    softran("--kb", "k.db", "Fido er en katt.")
    stored = (folder / "k.db").read_bytes()
    again = "== på nytt\nB: Felix er en katt.\nS: OK\nB: Hvilke katter er det?\nS: Felix\n"
    (folder / "d.txt").write_text(DIALOGUE.replace("Fido", "Mons") + again)
    assert softran("test", "d.txt", "--kb", "k.db").returncode == 0
    assert (folder / "k.db").read_bytes() == stored
    assert softran("export").stdout == ""


def test_paths_are_relative_to_the_start_folder(softran, folder: Path) -> None:
    (folder / "tre/logg").mkdir(parents=True)
    (folder / "tre/logg/feil.log").touch()
    (folder / "d.txt").write_text("B: Hvilke filler har jeg?\nS: logg/feil.log\nRETTET: filler filer\n")
    assert softran("test", "-C", "tre", "d.txt").returncode == 0


def test_a_shell_command_is_never_run(softran, folder: Path) -> None:
    (folder / "d.txt").write_text("B: Hvem er jeg?\nS: $ touch ny\n")
    run = softran("test", "d.txt")
    assert run.returncode == 2
    assert "d.txt:2: En dialog kan ikke kjøre skallkommandoer" in run.stderr
    assert not (folder / "ny").exists()


@pytest.mark.parametrize("dialogue", sorted(EXAMPLES.glob("dialogues/*.txt")), ids=lambda path: path.stem)
def test_the_examples_pass(softran, dialogue: Path) -> None:
    run = softran("test", "-C", EXAMPLES, dialogue)
    assert run.returncode == 0, run.stdout + run.stderr
