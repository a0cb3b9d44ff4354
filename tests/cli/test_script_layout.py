"""A script's headings, comments and bullets are skipped or refused. They never become part of a name."""

import pytest

from softran.cli.teaching import learn, summary
from softran.conversation import Conversation


@pytest.fixture
def taught(tmp_path):
    def teach(text):
        (tmp_path / "s.txt").write_text(text, encoding="utf-8")
        with Conversation(blank=True) as conversation:
            return summary("", *learn(conversation, [tmp_path / "s.txt"])), conversation.known(None)

    return teach


@pytest.mark.parametrize("sentence", ["Mons er en katt.", "mons er en katt.", "Mons er en katt"])
@pytest.mark.parametrize("heading", ["Husdyr", "husdyr", "HUSDYR", "Husdyr:", "1. Husdyr", "Husdyr\n------", "// Dyr"])
def test_a_heading_is_refused_with_its_line(taught, heading, sentence):
    answer, known = taught(f"Pus er en katt.\n{heading}\n{sentence}\n")
    assert (answer.kind, known) == ("rejected", [])
    assert "s.txt:2: " in answer.text


@pytest.mark.parametrize(
    "start",
    [
        "Mine husdyr\n",
        "Kapittel 1\n",
        "Hunder og katter\n",
        "Pus er en katt. Pus har eier Ola\nHusdyr\n",
        "Pus er en katt. Pus har eier Ola # Gammel\n",
        "Pus er en katt. // Gammel\n",
        "Pus er en katt. (Gammel)\n",
        "* ",
        "• ",
        "- ",
    ],
)
def test_other_layout_is_refused(taught, start):
    answer, known = taught(start + "Mons er en katt.\n")
    assert (answer.kind, known) == ("rejected", [])


def test_the_refusal_says_how_to_write_a_heading(taught):
    assert "må begynne med #" in taught("Husdyr\nMons er en katt.\n")[0].text


@pytest.mark.parametrize("comment", [" # Gammel", "# Gammel", "\t#Gammel. Rex er en hund.", " #", "\n  # Gammel"])
def test_a_comment_may_follow_a_sentence(taught, comment):
    assert taught(f"Pus er en katt.{comment}\nMons er en katt.\n")[1] == ["Pus er en katt.", "Mons er en katt."]


@pytest.mark.parametrize("name", ["C#", "«Nr. # 1»", "«Nr.# 1»", "«*»"])
def test_a_mark_inside_a_name_stays(taught, name):
    assert name.strip("«»") in taught(f"{name} er et språk.\n")[1][0]


def test_a_full_line_may_break_inside_a_name(taught):
    answer, known = taught("Kari Nordmann, Ola Nordmann, Åse Marie Pettersen, Ingrid Berg og Per\nOlav er ansatte.\n")
    assert (answer.kind, known[-1]) == ("ok", "Per Olav er ansatt.")
