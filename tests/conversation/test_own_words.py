"""Knowledge from the first release uses words that are now the machine's, and answers as it did then."""

import shutil
from pathlib import Path

import pytest

from softran import Session, SoftranError
from softran.conversation import Conversation

FIXTURE = Path(__file__).parents[1] / "fixtures/own-words"
AS_BEFORE = {
    "Hvilke pakker er det?": ["Bokpakka", "Julegaven"],
    "Hvilken pakke er tyngst?": ["Bokpakka"],
    "Hvilke pakker er utdaterte?": ["Bokpakka"],
    "Hvilke tjenester har pris over 300 kroner?": ["Klipp"],
    "Hvilke tjenester er vanlige?": ["Vask"],
    "Hvilken modell har Bobla?": ["1303"],
    "Hvilken service har Bobla?": ["mai"],
    "Hvilke batterier er det?": ["Duracell"],
    "Hvilke forbindelser er det?": ["Osloekspressen"],
    "Hvem er administrator?": ["Kari"],
    "Hvilke grafikkort er det?": ["Radeon"],
    "Hvilke jobber er planlagt?": ["Snømåking"],
    "Hvilke linjer er det?": ["Kolsåsbanen"],
    "Hvilke enheter er det?": ["Stormtroppen"],
}


@pytest.fixture(params=["machine.db", "blank.db"])
def kb(request, tmp_path):
    return Path(shutil.copy(FIXTURE / request.param, tmp_path))


def test_it_answers_as_before_and_can_be_taught_more(kb, tmp_path):
    with Session(kb=kb, folder=tmp_path) as session:
        assert {question: session.ask(question).values for question in AS_BEFORE} == AS_BEFORE
        assert session.ask("Pakken Julegaven tilhører Kari.").kind == "ok"
        assert session.ask("Hvilke pakker hører til Kari?").values == ["Julegaven"]
        assert session.ask("Påskeegget er en pakke.").kind == "ok"
        assert session.ask("Alle miljøvariabler med navn PATH er viktige.").kind == "ok"
    with Session(kb=kb, folder=tmp_path) as session:
        assert session.ask("Hvor mange pakker er det?").values == [3]
        assert session.ask("Hvilke miljøvariabler er viktige?").values == ["PATH"]


def test_all_of_it_is_exported(kb, tmp_path):
    with Conversation(kb=kb, folder=tmp_path) as conversation:
        script = conversation.export()
    assert script.left_out == [] and "Julegaven er en pakke." in script.sentences


def test_a_word_that_is_taught_about_as_the_machines_stays_the_machines(tmp_path):
    kb = tmp_path / "kb.db"
    with Session(kb=kb, folder=tmp_path) as session:
        assert session.ask("Alle miljøvariabler med navn PATH er viktige.").kind == "ok"
    with Session(kb=kb, folder=tmp_path) as session:
        assert session.ask("Hvilke miljøvariabler er viktige?").values == ["PATH"]
    with pytest.raises(SoftranError, match="uten --blank"):
        Session(blank=True, kb=kb)


def test_a_running_conversation_gives_way_too(tmp_path):
    kb = tmp_path / "kb.db"
    with Session(kb=kb, folder=tmp_path) as running, Session(blank=True, kb=kb) as blank:
        assert "PATH" in running.ask("Hvilke miljøvariabler er det?").values
        assert blank.ask("Nedbør er en miljøvariabel.").kind == "ok"
        assert running.ask("Hvilke miljøvariabler er det?").values == ["Nedbør"]
