"""Export, undo, forgetting, the graph and completion, for what is taught with verbs and rules."""

from pathlib import Path

import pytest

from softran.conversation import Conversation

TAUGHT = (Path(__file__).parents[1] / "fixtures/format-2/taught.txt").read_text(encoding="utf-8").splitlines()
QUESTIONS = {
    "Hva liker Emma?": ["hester"],
    "Hvem lånte Siri Pan av?": ["Emma"],
    "Liker Per Pan?": "no",
    "Hvor gammel er Siri?": "unknown",
    "Hvilken drikk koster 40 kroner?": ["kaffe"],
    "Kjenner Siri Emma?": "yes",
    "Hvem passer på Pan?": ["Emma"],
    "Er Emma en by?": "no",
}


@pytest.fixture
def taught():
    with Conversation(blank=True) as conversation:
        assert conversation.teach(("", sentence) for sentence in TAUGHT) == []
        yield conversation


def result(conversation, question):
    answer = conversation.reply(question).answer
    return [str(value).replace("Kaffe", "kaffe") for value in answer.values] or answer.kind


def test_the_export_teaches_the_same(taught):
    script = taught.export()
    assert script.left_out == []
    with Conversation(blank=True) as copy:
        assert copy.teach(("", sentence) for sentence in script.sentences) == []
        assert {question: result(copy, question) for question in QUESTIONS} == QUESTIONS


def test_a_forgotten_rule_takes_its_conclusions_with_it(taught):
    assert taught.forget("Hvis X kjenner Y, kjenner Y X.").kind == "ok"
    assert result(taught, "Kjenner Siri Emma?") == "unknown"
    taught.undo()
    assert result(taught, "Kjenner Siri Emma?") == "yes"


def test_a_correction_is_undone(taught):
    assert result(taught, "Emma liker ikke hester lenger.") == "ok"
    assert result(taught, "Liker Emma hester?") == "no"
    taught.undo()
    assert result(taught, "Liker Emma hester?") == "yes"


def test_a_whole_thing_is_forgotten(taught):
    assert taught.forget("Siri").kind == "ok"
    assert not any("Siri" in sentence for sentence in taught.export().sentences)
    assert result(taught, "Hvilke personer er det?") == ["Emma", "Per"]
    taught.undo()
    assert result(taught, "Hvem lånte Siri Pan av?") == ["Emma"]


def test_the_graph_has_an_arrow_for_each_slot(taught):
    arrows = taught.net("Siri")
    assert {("Siri", "låner", "Pan"), ("Siri", "låner av", "Emma"), ("Emma", "kjenner", "Siri")} <= set(arrows)


def test_a_taught_verb_is_completed_and_not_marked(taught):
    assert "liker" in taught.completions("Hvem lik")
    assert taught.unknown_words("Hvem liker hester") == []


def test_the_tree_shows_the_slots(taught):
    assert "GJØR(VERB(LIK,PRES),SUBJEKT,[LEDD(OBJEKT,PAN)])" in taught.parse("Emma liker Pan.").text
