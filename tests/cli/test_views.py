"""What a terminal shows beside an answer: the next in a ranking, and a thing's card."""

import json
import os
import pwd
import re
from dataclasses import replace
from pathlib import Path

import pytest

from softran.answer import Answer, Reply, Table
from softran.cli.render import for_terminal
from softran.cli.terminal import Screen
from softran.conversation import Conversation
from softran.conversation.watched import WatchedConversation
from softran.wording.views import Card, Ranking

CATS = "Pus, Mons og Tiger er katter. Pus veier 4 kg. Mons veier 8 kg. Tiger veier 2 kg. Pus er sulten."


@pytest.fixture
def files(folder: Path) -> list[str]:
    """Twelve files of 12, 11 … 1 kB, and their names in that order."""
    names = [f"fil{size:02}.txt" for size in range(12, 0, -1)]
    for name in names:
        (folder / name).write_bytes(b"x" * 1000 * int(name[3:5]))
        os.utime(folder / name, (10**9, 10**9 + int(name[3:5]) * 86400))
    return names


def test_the_largest_file_has_the_next_nine_below_it(terminal, softran, files: list[str]) -> None:
    lines = terminal().say("Hva er den største filen?").split("\n")
    assert lines[:3] == ["fil        størrelse", "fil12.txt      12 kB  " + "█" * 24, "Deretter:"]
    assert [line.split()[0] for line in lines[3:12]] == files[1:10]
    assert lines[8] == "fil06.txt       6 kB  " + "█" * 12
    assert lines[12].startswith("Forstått som:")
    assert softran("Hva er den største filen?").stdout == "fil12.txt\t12 kB\n"


def test_the_commonest_type_has_the_next_below_it(terminal, folder: Path, files: list[str]) -> None:
    for name in ("a.py", "b.py", "c.py", "d.pdf"):
        (folder / name).touch()
    rows = [line.split() for line in terminal().say("Hvilken filtype er vanligst?").split("\n")[1:5]]
    assert rows == [["txt", "12", "█" * 24], ["Deretter:"], ["py", "3", "█" * 6], ["pdf", "1", "█" * 2]]


def test_the_size_of_a_group_is_shown_like_any_other(softran, files: list[str]) -> None:
    assert softran("Hvilken filtype tar mest plass?").stdout == "txt\t78 kB\n"
    assert softran("Hvor mye plass tar filene per type?").stdout.endswith("78 kB\n")


def test_a_single_question_shows_the_processes_that_come_next(terminal) -> None:
    screen = terminal("Hvilke prosesser bruker mest minne?", prompt=False)
    assert screen.finish() == 0
    assert screen.lines[0].split() == ["pid", "navn", "minne"] or screen.lines[0].split() == ["minne", "pid", "navn"]
    bars = [line.count("█") for line in screen.lines if re.search(r"\d [kMG]B", line)]
    assert "Deretter:" in screen.lines and len(bars) > 1 and bars == sorted(bars, reverse=True)


def test_json_at_a_terminal_has_only_the_winner(terminal, files: list[str]) -> None:
    screen = terminal("--json", "Hva er den største filen?", prompt=False)
    screen.finish()
    assert [Path(row[0]).name for row in json.loads(screen.raw)["rows"]] == files[:1]


def test_on_a_narrow_screen_long_names_go_last_and_stay_whole(terminal, folder: Path, files: list[str]) -> None:
    (folder / "et navn som er altfor langt til å få plass.mp4").write_bytes(b"x" * 24000)
    shown = terminal(columns=40).say("Hva er den største filen?")
    assert "    24 kB  █████  et navn som er altfor langt til å få plass.mp4".replace(" ", "") in re.sub(
        r"\s", "", shown
    )
    assert "    12 kB  ██▌    fil12.txt" in shown.split("\n")


def test_taught_things_are_ranked_and_have_cards(terminal) -> None:
    screen = terminal("--blank")
    for sentence in re.findall(r"\S[^.]*\.", CATS):
        screen.say(sentence)
    assert screen.say("Hvilken katt er tyngst?").split("\n")[:5] == [
        "navn   vekt",
        "Mons   8 kg  " + "█" * 24,
        "Deretter:",
        "Pus    4 kg  " + "█" * 12,
        "Tiger  2 kg  " + "█" * 6,
    ]
    assert screen.say("Hva er Pus?") == "katt\n  vekt  4 kg\n  er    sulten"


def test_the_machines_things_have_cards(terminal, folder: Path, files: list[str]) -> None:
    (folder / "brev").mkdir(0o700)
    screen, me = terminal(), pwd.getpwuid(os.geteuid())
    screen.say("fil03.txt er viktig.")
    for question, wanted in {
        "Hva er fil03.txt?": {"størrelse": "3 kB", "eier": me.pw_name, "type": "txt", "er": "viktig"},
        "Hva vet du om fil03.txt?": {"størrelse": "3 kB", "lært": "fil03.txt er viktig."},
        "Hva er brev?": {"rettigheter": "700 (rwx------)", "størrelse": None},  # which would take a walk
        f"Hva er brukeren {me.pw_name}?": {"uid": str(me.pw_uid), "hjemmemappe": me.pw_dir},
        f"Hva er prosess {screen.child.pid}?": {"forelder": str(os.getpid()), "eier": me.pw_name},
    }.items():
        card = dict(re.findall(r"(?m)^  (\S+(?: \S+)*)  +(.*)$", screen.say(question)))
        assert {label: card.get(label) for label in wanted} == wanted, question


def test_a_person_and_a_program_get_the_same_answer(folder: Path, files: list[str]) -> None:
    (folder / "like stor.txt").write_bytes(b"x" * 12000)
    said = [
        *re.findall(r"\S[^.]*\.", CATS),
        *["Hva er den største filen?", "Hvor mange er de?", "Hva er den minste filen?", "Hvem eier den?"],
        *["Hva er den nest største filen?", "Hva er de tre største filene?", "Hvilken fil har flest linjer?"],
        *["Hva er den største pdf-filen?", "Hvilken bruker har flest filer?", "Hva er fil03.txt?", "Hva er Pus?"],
        *["Felix er en katt.", "Hvilken katt er lettest?", "Hvorfor?", "Felix er tyngre enn Mons."],
        *["Hvilken katt er tyngst?", "Filer kan ha prioritet.", "fil01.txt har prioritet 2."],
        *["fil02.txt har prioritet 1.", "Hvilken fil har høyest prioritet?", "Hvilken filtype er vanligst?"],
    ]
    with Conversation(False, None, folder) as program, WatchedConversation(False, None, folder) as person:
        for sentence in said:
            assert person.reply(sentence).answer == program.reply(sentence).answer
        assert type(program.reply("Hva er den største filen?").table) is Table
        assert program.reply("Hva er fil03.txt?").table is None


def test_a_ranking_walks_the_tree_once(folder: Path, files: list[str], monkeypatch: pytest.MonkeyPatch) -> None:
    with WatchedConversation(False, None, folder) as person:
        scan, outputs = person.machine.scan, []
        monkeypatch.setattr(person.machine, "scan", lambda *asked: outputs.append(asked[1]) or scan(*asked))
        assert len(person.reply("Hva er den største filen?").table.below) == 9
    assert set(outputs) == {("top", 10, "max", "størrelse")}  # the machine runs a request once


@pytest.mark.parametrize("columns", [1, 20, 200])
def test_no_view_can_steer_a_terminal(columns: int) -> None:
    name = "a\x1b[2J\n\u202e"
    table, answer = Table([name, name], [[name, name]]), Answer("?", "values", name)
    for view in (Card(*table), Ranking(table, [[name, name]], [1, 0.5])):
        for kind in ("values", "unknown"):
            lines = for_terminal(Reply(replace(answer, kind=kind), view), Screen(columns), None)
            assert all(map(str.isprintable, lines))
