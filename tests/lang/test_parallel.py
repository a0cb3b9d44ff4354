"""Sentences that mean the same in Norwegian and English give the same query, and so does what each is said back as."""

from pathlib import Path

import pytest
from sample_machine import write_tree

from softran import lang
from softran.conversation import Conversation
from softran.conversation.requests import sentence_request

BLOCKS = Path(__file__).with_name("parallel.txt").read_text(encoding="utf-8").strip().split("\n\n")
PAIRS = [tuple(block.split("\n")) for block in BLOCKS[1:]]
STATEMENTS = [pair for pair in PAIRS if pair[0].endswith(".")]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("parallel") / "hjem"
    write_tree(folder, odd=False)
    return folder


@pytest.fixture(scope="module")
def talk(folder):
    with Conversation(folder=folder) as conversation:
        assert {conversation.reply(norwegian).answer.kind for norwegian, _ in STATEMENTS} == {"ok"}
        yield conversation


def unordered(term):
    if isinstance(term, tuple) and term[0] == "and":
        return frozenset(map(unordered, term[1]))
    return tuple(map(unordered, term)) if isinstance(term, tuple | list) else term


def read(talk, code, sentence):
    """A question's query or a statement's triples, and the sentence as it was understood."""
    with lang.speaking(code):
        lexer = talk._lexer
        _, result, words, _ = talk._knowledge.current().ask(sentence_request("try", lexer, lexer.words(sentence)))
        assert result[0] in ("meaning", "learned"), f"{sentence}: {result}"
        meaning = result[1] if result[0] == "meaning" else [lesson[3] for lesson in result[1]]
        return unordered(meaning), lang.current().speaker(lexer).sentence(words)


def assert_the_same(talk, norwegian, english):
    (meaning, said), (other, told) = read(talk, "nb", norwegian), read(talk, "en", english)
    assert other == meaning
    assert read(talk, "nb", said)[0] == meaning
    assert read(talk, "en", told)[0] == meaning


@pytest.mark.parametrize(("norwegian", "english"), [pair for pair in PAIRS if pair not in STATEMENTS])
def test_a_question(talk, norwegian, english):
    assert_the_same(talk, norwegian, english)


def test_the_statements(folder):
    with Conversation(folder=folder) as conversation:
        for norwegian, english in STATEMENTS:
            assert_the_same(conversation, norwegian, english)
            assert conversation.reply(english).answer.kind == "ok"
