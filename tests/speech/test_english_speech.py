"""Each kind of node is said in English, and nouns that are written apart have their senses."""

import re
from pathlib import Path
from unittest import mock

import pytest

from softran import lang
from softran.bridge import Engine, Raw
from softran.conversation import reasoner
from softran.conversation.machine_script import machine_script
from softran.lexer import Lexer
from softran.machine import Machine

HERE = Path(__file__).parent
LINES = (HERE / "english_trees.txt").read_text(encoding="utf-8").splitlines()[1:]
PHRASES = {
    "Rex": "denne(name(rex, 'Rex'))",
    "Ann": "denne(name(ann, 'Ann'))",
    "Me": "denne(name(jeg, jeg))",
    "Files": "antall(den(pl), klasse(fil))",
}


@pytest.fixture(scope="module")
def world():
    schema = Machine(HERE).schema()
    with lang.speaking("en"):
        lexer = Lexer(machine=True)
    with mock.patch.object(reasoner, "Engine", lambda: Engine(HERE / "english.pl", "english:serve")):
        prolog = reasoner.Reasoner([*lexer.tables(), *schema], None)
    prolog.ask(("learn", Raw(machine_script(schema).triples)))
    yield lexer, prolog
    prolog.close()


@pytest.mark.parametrize(("tree", "sentence"), list(zip(LINES[::2], map(str.strip, LINES[1::2]), strict=True)))
def test_a_tree_is_said(world, tree, sentence):
    lexer, prolog = world
    with lang.speaking("en"):
        words = prolog.ask(("say", Raw(re.sub("|".join(PHRASES), lambda found: PHRASES[found[0]], tree))))
        assert lang.current().speaker(lexer).sentence(words) == sentence


@pytest.mark.parametrize(
    ("text", "classes"),
    [
        ("tcp ports", [("slag", "tcp", "port")]),
        ("folder sizes", [("part", "mappe", "størrelse"), ("klasse", "folder størrelse")]),
        ("tennis players", [("klasse", "tennis spiller")]),
        ("PDFs", [("slag", "pdf", "fil")]),
        ("empty files", []),
        ("list files", []),
    ],
)
def test_nouns_written_apart(world, text, classes):
    lexer, prolog = world
    with lang.speaking("en"):
        assert prolog.ask(("senses", [word.term() for word in lexer.words(text)])) == classes
