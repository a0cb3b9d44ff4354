"""The dialogue format: reading a file of B: and S: lines, and saving it again with new answers."""

from __future__ import annotations

import errno
import os
import re
import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from softran import text
from softran.errors import SoftranError
from softran.lang import say

__all__ = ["Dialogue", "DialogueFile", "Line", "Turn"]

_LABELLED = re.compile(r"(B|S|RETTET|FORSLAG):\s*(.*)")
_SHELL_COMMAND = re.compile(r"\$[>~]?\s")


class Line(NamedTuple):
    """A labelled line of the file."""

    number: int
    label: str
    text: str


@dataclass
class Turn:
    """A B: line, with the S:, RETTET: and FORSLAG: lines that its answer is checked against."""

    said: Line
    checks: list[Line] = field(default_factory=list)

    @property
    def has_answer(self) -> bool:
        return any(check.label == "S" for check in self.checks)


@dataclass
class Dialogue:
    """One conversation, from a fresh start."""

    title: str
    turns: list[Turn] = field(default_factory=list)

    @property
    def blank(self) -> bool:
        return "[blank]" in self.title.lower()


class DialogueFile:
    """The dialogues of a file. It keeps the file's exact lines, so that saving changes only those replaced."""

    def __init__(self, path: Path, answers_required: bool = True) -> None:
        self.path = path
        self._saved = text.unpack(text.read_bytes(path), str(path))
        parts = re.split(r"(\r\n|\r|\n)", self._saved.text)
        self._lines, self._ends = parts[::2], [*parts[1::2], ""]
        self._changes: dict[int, list[str]] = {}
        self.dialogues = [Dialogue("")]
        faults = [(number, fault) for number, line in enumerate(self._lines, 1) if (fault := self._add(number, line))]
        self.dialogues = [dialogue for dialogue in self.dialogues if dialogue.turns]
        if answers_required:
            faults += self._unanswered()
        if faults:
            raise SoftranError("\n".join(f"{path}:{number}: {fault}" for number, fault in sorted(faults)))
        if not self.dialogues:
            raise SoftranError(say("dialogue.empty", path=path))

    def replace(self, line: Line, new_text: str | None) -> None:
        """Give a line a new text after its label, or remove it."""
        self._changes[line.number] = [] if new_text is None else [self._labelled(line, line.label, new_text)]

    def add_answer(self, said: Line, answer: str) -> None:
        """Put an S: line under a B: line that has none."""
        self._changes[said.number] = [self._lines[said.number - 1], self._labelled(said, "S", answer)]

    def save(self) -> None:
        """Write the changes, if any, in the file's own encoding and with its own line ends."""
        if not self._changes:
            return
        newline = self._ends[0] or "\n"
        pieces = []
        for number, (line, end) in enumerate(zip(self._lines, self._ends, strict=True), 1):
            lines = self._changes.get(number, [line])
            pieces.append(newline.join(lines) + end if lines else "")
        try:
            _replace_file(self.path, self._saved.mark + "".join(pieces).encode(self._saved.encoding))
        except UnicodeEncodeError as error:
            sign = error.object[error.start]
            message = say("dialogue.cannot_encode", path=self.path, sign=sign)
            raise SoftranError(message) from error
        except OSError as error:
            raise SoftranError(say("text.unwritable", path=self.path, cause=text.cause(error))) from error

    def _labelled(self, beside: Line, label: str, content: str) -> str:
        old = self._lines[beside.number - 1]
        return f"{old[: len(old) - len(old.lstrip())]}{label}: {content}"

    def _add(self, number: int, raw: str) -> str | None:
        """Take in one line, or say what is wrong with it."""
        content = text.clean(text.uncoloured(raw)).strip()
        if not content or content.startswith("#"):
            return None
        if content.startswith("=="):
            self.dialogues.append(Dialogue(content.strip("= ")))
            return None
        found = _LABELLED.fullmatch(content)
        if not found:
            return say("dialogue.no_label")
        line, turns = Line(number, found[1], found[2]), self.dialogues[-1].turns
        if line.label == "B":
            turns.append(Turn(line))
        elif not turns:
            return say("dialogue.no_sentence", label=line.label)
        elif line.label == "S" and turns[-1].has_answer:
            return say("dialogue.two_answers")
        else:
            turns[-1].checks.append(line)
        return _fault(line)

    def _unanswered(self) -> Iterator[tuple[int, str]]:
        for dialogue in self.dialogues:
            for turn in dialogue.turns:
                if not turn.has_answer:
                    yield turn.said.number, say("dialogue.no_answer")


def _fault(line: Line) -> str | None:
    if line.label == "S" and _SHELL_COMMAND.match(line.text):
        return say("dialogue.shell_command")
    if line.label == "RETTET" and len(line.text.split()) < 2:
        return say("dialogue.half_a_correction")
    if line.label != "S" and not line.text:
        return say("dialogue.empty_line", label=line.label)
    return None


def _replace_file(path: Path, content: bytes) -> None:
    """All of the new content or none of it, even if the disk is full."""
    target = path.resolve()
    if not target.is_file() or not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    with tempfile.TemporaryDirectory(dir=target.parent, prefix=".softran-") as folder:
        draft = Path(folder, target.name)
        draft.write_bytes(content)
        shutil.copymode(target, draft)
        draft.replace(target)
