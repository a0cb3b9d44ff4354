"""Two worlds to talk about, and a small grammar that makes random sentences about each."""

import random
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import pytest

from softran.conversation import Conversation

HERE = Path(__file__).parent
FILES = ("brev/søknad.txt", "brev/klage 2.txt", "bilder/ferie/øy.jpg", "logg/feil.log", "main.py", "rapport.pdf")


class World(NamedTuple):
    conversation: Conversation
    sentence: Callable[[random.Random, str], str]


def grammar(*names: str) -> Callable[[random.Random, str], str]:
    """Rules are `symbol = a | b <other>`. Deep down, only the first two alternatives are used, so sentences end."""
    rules: dict[str, list[str]] = {}
    for name in names:
        for line in (HERE / name).read_text(encoding="utf-8").replace("\n    ", " ").splitlines():
            if line and not line.startswith("#"):
                symbol, _, alternatives = line.partition(" = ")
                rules.setdefault(symbol, []).extend(each.strip() for each in alternatives.split("|"))

    def expand(chance: random.Random, symbol: str, depth: int = 0) -> str:
        alternatives = rules[symbol]
        is_deep = depth > 3 and any("<" in each for each in alternatives)
        chosen = chance.choice(alternatives[:2] if is_deep else alternatives)
        return " ".join(re.sub(r"<(\w+)>", lambda found: expand(chance, found[1], depth + 1), chosen).split())

    return expand


@pytest.fixture
def town() -> Iterator[World]:
    """A blank system that has been taught town.txt."""
    with Conversation(blank=True) as conversation:
        lines = (HERE / "town.txt").read_text(encoding="utf-8").splitlines()
        assert conversation.teach((line, line) for line in lines) == []
        yield World(conversation, grammar("sentences.txt", "about_town.txt"))


@pytest.fixture
def machine(tmp_path: Path) -> Iterator[World]:
    for name in FILES:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(name, encoding="utf-8")
    with Conversation(folder=tmp_path) as conversation:
        yield World(conversation, grammar("sentences.txt", "about_machine.txt"))
