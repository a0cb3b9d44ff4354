"""The language is told from the sentence."""

import subprocess
import sys
from pathlib import Path

import pytest

from softran.lang.telling import language_for, language_of

DIALOGUES = Path(__file__).parent.parent / "dialogues"


@pytest.mark.parametrize(
    "sentence",
    [
        "Which folders are hidden?",
        "wich foldres are emtpy",
        "who's there",
        "is musikk empty",
        "Isn't Åse a søster?",
        'Find "hva er det som er i denne mappen"',
        "show er.og.har.txt",
        "WHO AM I",
        "broken links",
        "Anna teaches Bjørn.",
        "Norway borders Sweden and Finland.",
        "And Emil?",
    ],
)
def test_english(sentence):
    assert (language_of(sentence), language_for(sentence, "nb")) == ("en", "en")


@pytest.mark.parametrize(
    "sentence",
    [
        "Hvilke mapper er skjulte?",
        "hvlke mappr er tome",
        "Hvor mange filer er huge?",
        "Is er kaldt.",
        "The Lord of the Rings er en bok.",
        "Søk etter the end of the world",
        "filer med «which of these are the files»",
        "HVEM ER JEG",
        "brutte lenker",
        "Kari elsker Ola.",
    ],
)
def test_norwegian(sentence):
    assert (language_of(sentence), language_for(sentence, "en")) == ("nb", "nb")


@pytest.mark.parametrize("sentence", ["", "2", "rapport.pdf", "*.log", "port 22", "over 5 MB", "backup", "Oslo?"])
def test_both_could_read_it(sentence):
    assert [language_of(sentence), language_for(sentence, "nb"), language_for(sentence, "en")] == [None, "nb", "en"]


def test_a_taught_word_belongs_to_both():
    assert language_of("Jerry loves søppel.", taught={"søppel"}) == "en"


def test_no_norwegian_dialogue_turns_english():
    files = [path for path in DIALOGUES.rglob("*.txt") if "english" not in str(path.relative_to(DIALOGUES))]
    said = [line[2:].strip() for path in files for line in path.read_text("utf-8").splitlines() if line[:2] == "B:"]
    assert len(said) > 1000
    assert [sentence for sentence in said if language_for(sentence, "nb") != "nb"] == []


def test_norwegian_loads_nothing_english():
    program = """
import sys
from softran.lang.telling import language_for
print(language_for("Hvem er jeg?", "nb"), language_for("brutte lenker", "nb"), "softran.lang.en" in sys.modules)
"""
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "nb nb False\n"
