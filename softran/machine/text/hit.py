"""What all searches inside files have in common."""

from __future__ import annotations

from typing import Any, NamedTuple

from softran.machine.tree.entries import Entry, Place

LINE_WIDTH = 200  # of a longer line, only the part around the match is shown


class Hit(NamedTuple):
    line: str
    evidence: Any = None


class Search:
    def hit(self, file: Entry, place: Place) -> Hit | None:
        """The filter asks first and the output next, and the file is read once for both."""
        hit: Hit | None = place.memo.get((self, file.name))
        if hit is None and (hit := self.find(file, place)):
            place.memo[self, file.name] = hit
        return hit

    def find(self, file: Entry, place: Place) -> Hit | None:
        raise NotImplementedError


def line_at(text: str, position: int) -> str:
    start = text.rfind("\n", 0, position) + 1
    end = text.find("\n", position)
    end = len(text) if end < 0 else end
    if end - start <= LINE_WIDTH:
        return text[start:end].strip()
    left = max(start, position - LINE_WIDTH // 4)
    right = min(end, left + LINE_WIDTH)
    return "…" * (left > start) + text[left:right].strip() + "…" * (right < end)
