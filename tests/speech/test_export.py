"""An export teaches a new system the same triples, and that system exports the same script."""

import os
import random
from pathlib import Path
from typing import Any

import pytest

from softran.conversation import Conversation
from softran.lexer import sentences

STATEMENTS = int(os.environ.get("SOFTRAN_SENTENCES", 400)) // 10
FILE_NAMES = (
    *("to\nlinjer", "tab\t.txt", "\x1b[31mrød", "a*.txt", "hva?", "slutt.", " luft ", "(1).txt", "a, b", "og", "123"),
    *("«sitat»", '«a» "b" “c” ‘d’', "halv»", "x» er «y", "\\u{41}", "C:\\temp", os.fsdecode(b"latin\xe6"), "a\u0308"),
)


def triples(conversation: Conversation) -> set[Any]:
    return {triple for statement in conversation._knowledge.store.statements() for triple in statement.triples}


def assert_survives(conversation: Conversation, **options: Any) -> None:
    script = conversation.export()
    assert script.left_out == []
    with Conversation(**options) as other:
        read = [(sentence, sentence) for _, sentence in sentences("\n".join(script.sentences), wrapped=True)]
        assert [(place, answer.text) for place, answer in other.teach(read)] == []
        assert other.export().sentences == script.sentences
        assert triples(other) == triples(conversation)


@pytest.mark.parametrize("seed", range(STATEMENTS // 20))
def test_what_is_taught_to_a_blank_system(town: Any, seed: int) -> None:
    chance = random.Random(seed)
    for kind in ["statement", "own_statement"] * 15:
        town.conversation.reply(town.sentence(chance, kind).replace("200 ", "3 "))  # large counts are slow to reason on
    assert len(town.conversation.export().sentences) > 50
    assert_survives(town.conversation, blank=True)


def test_what_is_taught_about_the_machine(machine: Any, tmp_path: Path) -> None:
    chance = random.Random(1)
    for _ in range(STATEMENTS):
        machine.conversation.reply(machine.sentence(chance, "own_statement"))
    assert len(machine.conversation.export().sentences) > 10
    assert_survives(machine.conversation, folder=tmp_path)


def test_any_file_name_survives(tmp_path: Path) -> None:
    with Conversation(folder=tmp_path) as conversation:
        for size, name in enumerate(FILE_NAMES):
            (tmp_path / name).write_bytes(b"x" * size)
            assert conversation.reply(f"Filen med størrelse {size} byte i {tmp_path} er viktig.").answer.kind == "ok"
        assert_survives(conversation, folder=tmp_path)
        found = conversation.reply("Hvilke filer er viktige?").answer.values
    assert set(found) == {str(tmp_path / name) for name in FILE_NAMES}


@pytest.mark.parametrize(
    "name",
    [
        *("Bjørn", "Katten", "Gutter", "Per", "Er", "Alle Gutter", "JAN MAGNUS", "Mo i Rana", "Krig og fred", "To"),
        *(
            "sokrates",
            "lille per",
            "myk",
            "101",
            "3,5",
            "1. mai",
            "a*",
            "Hva?",
            "St. Olav",
            'si "hei"',
            "a\tb",
            "R2-D2",
        ),
    ],
)
def test_any_name_survives(name: str) -> None:
    script = ("Alle katter er myke.", "Alle gutter er snille.", "Alle bjørner er ville.", "Ola er en gutt.")
    uses = ("«{}» er en gutt.", "Ola har venn «{}».", "«{}» har alder 7.", "Ola er eldre enn «{}».")
    with Conversation(blank=True) as conversation:
        assert conversation.teach((line, line.format(name)) for line in (*script, *uses)) == []
        assert name in conversation.reply("Hvem er snille?").answer.values
        assert_survives(conversation, blank=True)
