"""What all searches inside files have in common."""

from __future__ import annotations

from typing import Any, NamedTuple

from softran.lang import say
from softran.machine.text.documents.document import Part
from softran.machine.text.documents.formats import MARKUP
from softran.machine.text.reading import OpenText
from softran.machine.text.vocabulary import Clues
from softran.machine.tree.entries import Entry, Place

LINE_WIDTH = 200  # of a longer line, only the part around the match is shown


class Hit(NamedTuple):
    line: str
    evidence: Any = None


class Search:
    clues: Clues | None = None  # by which the index can rule files out

    def hit(self, file: Entry, place: Place) -> Hit | None:
        """The filter asks first and the output next, and the file is read once for both."""
        hit: Hit | None = place.memo.get((self, file.name))
        if hit is None:
            with OpenText(file, place) as text:
                if (not self.clues or text.may_fit(self.clues)) and (hit := self.find(text)):
                    place.memo[self, file.name] = hit
            if not text.is_as_stored and (hit or text.format in MARKUP):
                place.question.beyond_shell = True
        return hit

    def find(self, text: OpenText) -> Hit | None:
        raise NotImplementedError


def line_start(text: str, position: int) -> int:
    start = text.rfind("\n", 0, position) + 1
    return text.rfind("\r", start, position) + 1 or start


def line_at(part: Part, position: int) -> str:
    """The line that a match is in, with its page, slide or sheet."""
    text = part.text
    start, end = line_start(text, position), len(text)
    for sign in "\n\r":
        end = end if (found := text.find(sign, position, end)) < 0 else found
    left = start if end - start <= LINE_WIDTH else max(start, position - LINE_WIDTH // 4)
    right = min(end, left + LINE_WIDTH)
    line = "…" * (left > start) + text[left:right].strip() + "…" * (right < end)
    return say(f"places.{part.unit}", name=part.name, line=line.replace("\t", "  ")) if part.unit else line
