"""What a table does to the knowledge: questions, updates, contradictions, undo and export."""

import json
import subprocess
import sys

import pytest

from softran.conversation import Conversation

MEMBERS = """\
Navn;Fødselsdato;Vekt (kg);Postnummer;Frivillig;Antall barn
Kari Nordmann;03.05.1985;62,5;0150;ja;2
Ola Hansen;30.11.1992;80;5003;nei;0
Per;;;;;
"""


def test_questions(on_machine):
    assert on_machine.learn(MEMBERS).split("\n") == [
        "OK: 3 medlemmer er lært fra medlemmer.csv.",
        "  A «Navn»: navnet",
        "  B «Fødselsdato»: fødselsdato, tidspunkt",
        "  C «Vekt (kg)»: vekt, tall i kg",
        "  D «Postnummer»: postnummer, kode",
        "  E «Frivillig»: ja eller nei, som i «er frivillig»",
        "  F «Antall barn»: antall barn",
    ]
    talk = {
        "Hvor mange medlemmer er det?": "3",
        "Hva er postnummeret til Kari Nordmann?": "0150",
        "Hvem har postnummer 5003?": "Ola Hansen",
        "Hva er postnummeret til Per?": "UKJENT",
        "Hvem er tyngst?": "Ola Hansen\t80 kg",
        "Hvem er født før 1990?": "Kari Nordmann\t3. mai 1985",
        "Er Ola Hansen frivillig?": "NEI",
        "Er Per frivillig?": "UKJENT",
        "Hva veier Per?": "UKJENT",
        "Hvor mange barn har Kari Nordmann?": "2",
    }
    assert {question: on_machine.ask(question) for question in talk} == talk
    assert ("Kari Nordmann", "postnummer", "0150") in on_machine.conversation.net("postnummer")
    assert "postnummeret" in on_machine.conversation.completions("Hva er postn")


def test_a_numbered_row_is_named_with_its_class(pupil):
    pupil.learn("Nr;Pris (kr)\n17;250", "varer.csv")
    assert pupil.ask("Hva koster vare 17?") == "250 kroner"


def test_two_tables_can_have_the_same_heading(pupil):
    pupil.learn("Navn;Farge\nPus;svart", "katter.csv")
    pupil.learn("Regnr;Farge;Eier\nAB 12345;rød;Kari", "biler.csv")
    assert pupil.ask("Hvilken farge har «AB 12345»?") == "rød"
    pupil.learn("Regnr;Farge;Eier\nAB 12345;rød;Ola", "biler.csv")
    assert pupil.ask("Hvem eier «AB 12345»?") == "Ola"


def test_teaching_again_brings_the_things_up_to_date(pupil):
    pupil.learn(MEMBERS)
    before = pupil.conversation.known(None)
    assert "visste jeg fra før" in pupil.learn(MEMBERS)
    assert pupil.conversation.known(None) == before
    text = pupil.learn(
        "Navn;Vekt (kg);Postnr;Frivillig;Antall barn\nKari Nordmann;64;;nei;3\nOla Hansen;;;;0", "ny.csv", "medlem"
    )
    assert "Gjelder ikke lenger: «Kari Nordmann» har vekt 62,5 kg." in text
    assert "også 1 medlem som ikke står i tabellen" in text
    assert sorted(fact for fact in pupil.facts() if "medlem" not in fact and "fødselsdato" not in fact) == [
        "Kari Nordmann er ikke frivillig.",
        "Kari Nordmann har 3 barn.",
        "Kari Nordmann har vekt 64 kg.",
        "Ola Hansen har 0 barn.",
    ]
    assert pupil.ask("Hva veier Ola Hansen?") == "UKJENT"
    pupil.conversation.undo()
    assert pupil.conversation.known(None) == before
    pupil.conversation.undo()
    assert pupil.conversation.known(None) == []


def test_an_empty_cell_leaves_what_was_typed(pupil):
    pupil.learn(MEMBERS)
    pupil.ask("Per har vekt 70 kg.")
    assert "Beholdt, selv om cellen er tom: Per har vekt 70 kg." in pupil.learn(MEMBERS)
    assert pupil.ask("Hva veier Per?") == "70 kg"


def test_having_a_boss_does_not_undo_being_one(pupil):
    pupil.learn("Navn\nKari", "sjefer.csv")
    pupil.learn("Navn;Sjef\nKari;\nOla;Kari")
    assert "Kari er en sjef." in pupil.facts()


@pytest.mark.parametrize(
    ("known", "place"),
    [
        ("Ola Hansen er frivillig.", "rad 3, kolonne E"),
        ("Alle medlemmer er frivillige.", "rad 3, kolonne E"),
        ("Ingen medlemmer har vekt over 70 kg.", "rad 3, kolonne C"),
        ("Ingen medlemmer har barn.", "rad 2, kolonne F"),
        ("Høyst to ting er medlemmer.", "rad 4, kolonne A"),
        ("Per er ikke et medlem.", "rad 4, kolonne A"),
    ],
)
def test_a_row_that_contradicts_the_net_is_refused(pupil, known, place):
    assert pupil.ask(known).startswith("OK")
    before = pupil.conversation.known(None)
    answer = pupil.teach(MEMBERS)
    assert answer.reason == "contradiction"
    assert answer.text.startswith(f"medlemmer.csv, {place}: ") and known in answer.text
    assert pupil.conversation.known(None) == before


def test_the_machines_classes_cannot_be_taught(on_machine):
    answer = on_machine.teach("Navn\nKari", "brukere.csv")
    assert answer.reason == "read_only" and "--class" in answer.text


def test_an_export_reads_back_to_the_same_facts(on_machine):
    names = ["root", "AC/DC", "medlemmer.csv", "«Pus» 'n \\ *", "Er du. Nei?", "# 1", "og"]
    rows = "".join(f'"{name}";1.2.2003 kl. 10:15;-0,5;"a; «b";ja;1\n' for name in names)
    on_machine.learn(MEMBERS + rows)
    on_machine.learn("Navn;Zyxkvamp;Orgnr;Pris per stk;Sist endret;EU-medlem\nNorge;a;1;2;1.2.2003;nei", "land.csv")
    on_machine.learn("Navn;By\nKari;Oslo", "kunder.csv")  # «by» is also a form of a verb
    script = on_machine.conversation.export()
    assert script.left_out == []
    with Conversation(folder=on_machine.folder) as copy:
        assert copy.teach(("", sentence) for sentence in script.sentences) == []
        assert sorted(copy.net(None)) == sorted(on_machine.conversation.net(None))


def test_the_command(tmp_path):
    def softran(*arguments, send=""):
        command = [sys.executable, "-m", "softran", "--blank", "--kb", "k.db", *arguments]
        return subprocess.run(command, input=send, capture_output=True, encoding="utf-8", cwd=tmp_path)

    (tmp_path / "regler.txt").write_text("Alle medlemmer er personer.", encoding="utf-8")
    (tmp_path / "medlemmer.csv").write_text(MEMBERS + "Åse;31.02.2000", encoding="utf-8")
    refused = softran("teach", "regler.txt", "medlemmer.csv", "--json")
    assert (refused.returncode, json.loads(refused.stdout)["reason"]) == (1, "syntax")
    assert not (tmp_path / "k.db").exists()
    assert softran("teach", "-", "--class", "medlem", send=MEMBERS).stdout.startswith("OK: 3 medlemmer")
    assert softran("Hva veier Ola Hansen?").stdout == "80 kg\n"
    assert softran("--class", "medlem", "Hvem er tyngst?").returncode == 2
