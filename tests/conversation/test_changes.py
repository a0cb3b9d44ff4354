"""Forgetting, undoing, and exporting what is left."""

import random
from pathlib import Path

import pytest

from softran.conversation import Conversation


def told(*inputs: str, folder: Path | None = None) -> Conversation:
    conversation = Conversation(blank=folder is None, folder=folder)
    for said in inputs:
        answer = take(conversation, said)
        assert answer.kind == "ok" or inputs[inputs.index(said) + 1 :][:1] == ("ja",), (said, answer.text)
    return conversation


def take(conversation: Conversation, said: str):
    if said == "/angre":
        return conversation.undo()
    return conversation.forget(said[6:]) if said.startswith("/glem ") else conversation.reply(said).answer


def copy_of(conversation: Conversation, folder: Path | None = None) -> Conversation:
    script = conversation.export()
    copy = Conversation(blank=folder is None, folder=folder)
    assert script.left_out == []
    assert copy.teach(("", sentence) for sentence in script.sentences) == []
    return copy


def result(conversation: Conversation, question: str) -> object:
    answer = conversation.reply(question).answer
    return answer.values or answer.kind


SOFT_DOG = ("Pus er en katt.", "Fido er en hund.", "Katter kan være myke.", "Hunder kan være myke.", "Fido er myk.")
SOFT_ANIMAL = ("Alle hunder er dyr.", "Dyr kan være myke.", "Fido er en hund.", "Fido er myk.")
TWO_COLOURS = ("Per er en person.", "Per har farge rød.", "Per har også farge blå.")


@pytest.mark.parametrize(
    ("inputs", "question", "expected"),
    [
        (("Per har alder 40.", "Per har alder 41."), "Hva er alderen til Per?", [41]),
        (("Per har alder 40.", "Per har alder 41.", "/angre"), "Hva er alderen til Per?", [40]),
        (("Pus og Mons er katter.", "/glem Pus er en katt."), "Hvilke katter er det?", ["Mons"]),
        (("Pus er en katt.", "/glem Pus er en katt.", "/angre", "Mons er en katt."), "Er Pus en katt?", "yes"),
        ((*SOFT_DOG, "/glem Hunder kan være myke."), "Er Fido myk?", "yes"),
        ((*SOFT_ANIMAL, "/glem Alle hunder er dyr."), "Er Fido myk?", "yes"),
        ((*TWO_COLOURS, "/glem Per har farge rød.", "/angre"), "Hvilken farge har Per?", ["blå", "rød"]),
        (("Jeg har alder 30.", "Jeg er Kari."), "Hvor gammel er Kari?", [30]),
        (("Jeg er Kari.", "Jeg har alder 30.", "Jeg er Ola."), "Hvem har alder 30?", ["Kari"]),
        (("Jeg har alder 30.", "Jeg er Kari.", "/angre"), "Hvor gammel er jeg?", [30]),
        (("Jeg er Kari.", "Jeg har alder 30.", "/glem Jeg er Kari."), "Hvor gammel er Kari?", [30]),
        (
            ("Pus er en katt.", "Kisse er det samme som katt.", "Mons er en kisse.", "/glem Pus er en katt."),
            "Hvilke kisser er det?",
            ["Mons"],
        ),
        (
            ("«Og» er en bok.", "«Alle katter» er en bok.", "«Alle katter» er tykk.", "/glem «Alle katter» er en bok."),
            "Er «Alle katter» tykk?",
            "yes",
        ),
    ],
)
def test_the_export_teaches_the_same_knowledge(inputs: tuple[str, ...], question: str, expected: object) -> None:
    with told(*inputs) as original, copy_of(original) as copy:
        assert result(original, question) == result(copy, question) == expected
        assert copy.export() == original.export()


def test_a_fact_about_a_file_that_is_gone_is_left_out_and_named(tmp_path: Path) -> None:
    for name in ("a.txt", "b.txt"):
        (tmp_path / name).touch()
    with told("a.txt er viktig.", "b.txt er viktig.", folder=tmp_path) as original:
        with copy_of(original, tmp_path) as copy:
            assert result(copy, "Hvor mange filer er viktige?") == [2]
        (tmp_path / "a.txt").unlink()
        sentences, left_out = original.export()
    assert ["a.txt" in sentence for sentence in left_out] == [True]
    assert "b.txt" in sentences[-1]


STATEMENTS = [
    *(
        f"{name} {said}."
        for name in ("Pus", "Fido")
        for said in ("er en katt", "er en hund", "er myk", "er ikke sulten")
    ),
    *(
        f"{name} har {said}."
        for name in ("Pus", "Jeg")
        for said in ("alder 3", "alder 4", "farge rød", "også farge blå")
    ),
    *("Alle katter er dyr.", "Alle hunder er dyr.", "Ingen katter er hunder.", "Alle dyr har farge."),
    *("Alle myke dyr er snille.", "Kari har Pus.", "Pus har eier Ola.", "Jeg er Kari.", "Jeg er Ola."),
]
QUESTIONS = [
    *(f"Er {name} {said}?" for name in ("Pus", "Fido") for said in ("en katt", "et dyr", "myk", "snill")),
    *(f"Hvem har {said}?" for said in ("alder 3", "alder 4", "farge rød", "farge blå")),
    "Hvilken eier har Pus?",
]


@pytest.mark.parametrize("seed", range(15))
def test_any_history_can_be_exported_and_undone_step_by_step(seed: int) -> None:
    choose = random.Random(seed)
    with Conversation(blank=True) as conversation:
        states = [conversation.known(None)]
        for _ in range(25):
            forget = states[-1] and choose.random() < 0.25
            take(conversation, "/glem " + choose.choice(states[-1]) if forget else choose.choice(STATEMENTS))
            take(conversation, "ja")
            states += [now] if (now := conversation.known(None)) != states[-1] else []
        with copy_of(conversation) as copy:
            for question in QUESTIONS:
                found = [result(each, question) for each in (conversation, copy)]
                assert found[0] == found[1] or all(each in ("rejected", "unknown", "none") for each in found), (
                    question,
                    found,
                )
        for earlier in reversed(states[:-1]):
            assert conversation.undo().kind == "ok"
            assert conversation.known(None) == earlier
        assert conversation.undo().reason == "not_found"


def test_a_script_is_one_step_and_a_faulty_one_none() -> None:
    with told("Pus er en katt.") as conversation:
        faulty = ["Ingen katter er hunder.", "Pus er en hund.", "Mons er en katt.", "Er Pus en katt?", "Som har er."]
        faults = conversation.teach((str(line), sentence) for line, sentence in enumerate(faulty, 1))
        assert [place for place, _ in faults] == ["2", "4", "5"]
        assert result(conversation, "Hvilke katter er det?") == ["Pus"]
        conversation.teach([("1", "Pus har alder 3."), ("2", "Pus har alder 4."), ("3", "Mons er en katt.")])
        conversation.undo()
        assert conversation.known(None) == ["Pus er en katt."]


def test_only_what_a_user_has_taught_can_be_forgotten(tmp_path: Path) -> None:
    with told(folder=tmp_path) as conversation:
        assert conversation.forget("Alle filer med type txt er tekstfiler.").reason == "read_only"
        assert conversation.forget("Pus er en katt.").reason == "not_found"
