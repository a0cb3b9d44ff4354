"""A conversation that is taught tables as `softran teach` would teach them."""

from collections.abc import Iterator
from pathlib import Path

import pytest

from softran.answer import Answer
from softran.cli.teaching import learn, summary
from softran.conversation import Conversation


class Pupil:
    def __init__(self, folder: Path, conversation: Conversation) -> None:
        self.folder = folder
        self.conversation = conversation

    def teach(self, content: str | bytes, name: str = "medlemmer.csv", word: str | None = None) -> Answer:
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return summary(name, *learn(self.conversation, [Path(name)], word))

    def learn(self, content: str | bytes, name: str = "medlemmer.csv", word: str | None = None) -> str:
        answer = self.teach(content, name, word)
        assert answer.kind == "ok", answer.text
        return answer.text

    def ask(self, sentence: str) -> str:
        return self.conversation.reply(sentence).answer.text

    def facts(self) -> list[str]:
        """What is known about named things, without the quotes."""
        return [said.replace("«", "").replace("»", "") for said in self.conversation.known(None) if "«" in said]


def _pupil(folder: Path, monkeypatch: pytest.MonkeyPatch, blank: bool) -> Iterator[Pupil]:
    monkeypatch.chdir(folder)
    with Conversation(blank=blank, folder=folder) as conversation:
        yield Pupil(folder, conversation)


@pytest.fixture
def pupil(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Iterator[Pupil]:
    yield from _pupil(tmp_path, monkeypatch, blank=True)


@pytest.fixture
def on_machine(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Iterator[Pupil]:
    yield from _pupil(tmp_path, monkeypatch, blank=False)
