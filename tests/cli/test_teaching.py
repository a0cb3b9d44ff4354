"""`softran teach` and `softran export`."""

import json
from pathlib import Path

KB = ("--blank", "--kb", "k.db")


def test_what_is_taught_lasts_and_round_trips(softran, folder: Path) -> None:
    (folder / "dyr.txt").write_text("# dyr\nAlle katter\ner dyr. Åse er en katt.\n", encoding="utf-16")
    assert softran("teach", "dyr.txt", *KB).stdout == "OK: 2 setninger er lært.\n"
    assert softran(*KB, "Er Åse et dyr?").stdout == "JA\n"
    script = softran("export", *KB).stdout
    assert "Åse" in script
    assert softran("teach", "-", "--blank", "--kb", "kopi.db", send=script).returncode == 0
    assert softran("export", "--blank", "--kb", "kopi.db").stdout == script


def test_every_fault_is_reported_and_nothing_is_learnt(softran, folder: Path) -> None:
    (folder / "a.txt").write_text("Alle katter er dyr.\nHar er som.\n")
    (folder / "b.txt").write_text("Pus er en katt.\n\nSom er har.\n")
    run = softran("teach", "a.txt", "b.txt", *KB)
    assert run.returncode == 1
    assert "a.txt:2: Har er som." in run.stderr
    assert "b.txt:3: Som er har." in run.stderr
    assert softran("export", *KB).stdout == ""


def test_an_unreadable_script_gives_2_and_a_huge_one_a_limit(softran, folder: Path) -> None:
    assert softran("teach", "borte.txt", *KB).returncode == 2
    with (folder / "stor.txt").open("wb") as file:
        file.truncate(100_000_001)
    run = softran("teach", "stor.txt", "--json", *KB)
    assert (json.loads(run.stdout)["reason"], run.returncode) == ("limit", 1)


def test_only_a_blank_system_keeps_nothing_by_default(softran, folder: Path) -> None:
    (folder / "dyr.txt").write_text("Alle katter er dyr.\n")
    assert "ingenting lagret" in softran("teach", "dyr.txt", "--blank").stderr
    assert softran("export").stdout == ""
    softran("teach", "dyr.txt")
    assert softran("export").stdout == "Alle katter er dyr.\n"


def test_a_long_script_has_a_progress_bar(terminal, folder: Path) -> None:
    (folder / "mange.txt").write_text("".join(f"Pus{number} er en katt.\n" for number in range(200)))
    screen = terminal("teach", "mange.txt", *KB, prompt=False)
    assert screen.finish() == 0
    assert b"av 200" in screen.raw
    assert screen.text.strip() == "OK: 200 setninger er lært."
