"""No sentence crashes, and every suggestion can be used."""

from itertools import islice
from pathlib import Path

import pytest
from fuzzing import conversations, is_well_formed, refused_suggestions
from sample_machine import write_tree

from softran.conversation import Conversation


@pytest.mark.parametrize("blank", [True, False], ids=["blank", "machine"])
def test_any_sentence_gets_a_proper_answer(blank: bool, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("SOFTRAN_DEBUG", "1")  # so that a fault in Prolog raises
    write_tree(tmp_path / "hjem", odd=False)
    for sentences in islice(conversations(1981, blank), 3):
        with Conversation(blank, folder=tmp_path / "hjem") as conversation:
            for sentence in sentences:
                answer = conversation.reply(sentence).answer
                assert is_well_formed(answer), sentence
                assert refused_suggestions(answer, conversation) == [], sentence
                assert all(0 <= start < end <= len(sentence) for start, end in conversation.unknown_words(sentence))
                assert all(conversation.completions(sentence[: len(sentence) // 2])), sentence
