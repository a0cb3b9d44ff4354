"""The search for the least change that makes a refused sentence meaningful.

The cheapest edits near the place where the sentence went wrong are tried first. One that takes the grammar further,
only to go wrong later, is kept, and edits near the new place are added to it.
"""

from __future__ import annotations

import heapq
from collections.abc import Iterable
from itertools import count
from typing import Any, NamedTuple

from softran.conversation.draft import Draft, Edit, stems
from softran.conversation.edits import Editor
from softran.conversation.trials import Judge
from softran.wording.speech import plain

__all__ = ["Mender", "Repair"]

_MOST_EDITS = 4
_ENOUGH = 3
_SECOND_LOOKS = 2  # at less likely readings, which take long to find
_MARGIN = 1.6  # how much dearer than the best repair another may be
_EACH_WORD_AWAY = 0.3  # from the place that went wrong
_NO_PLACE = 0.6  # instead of that, when no word is to blame
_EACH_WORD_GAINED = 0.2  # by the edits so far, which are then likelier to be right
_MOST_GAINED = 4
_STRANGER_LEFT = 0.6  # an unknown word that is kept was probably taken for a name
_LAST_RESORT = 0.25  # of the effort is kept for cutting the sentence short


class Repair(NamedTuple):
    """A sentence that would be accepted, and how it was made."""

    sentence: str
    edits: tuple[Edit, ...]
    cost: float = 0


class _Fault(NamedTuple):
    """Where a sentence went wrong."""

    place: int | None
    #: The last word that an edit may begin at: the grammar never looked further.
    reach: int


class Mender:
    """Mends one draft. `effort` is the work that the judge may do for it, so a long sentence takes no longer."""

    def __init__(self, draft: Draft, editor: Editor, judge: Judge, effort: int) -> None:
        self._draft = draft
        self._editor = editor
        self._judge = judge
        self._effort = effort
        self._began = judge.work
        self._edits = editor.edits()
        self._queue: list[tuple[float, int, tuple[Edit, ...], _Fault]] = []
        self._strangers = [place for place, role in enumerate(draft.roles) if role in ("strange", "slip")]
        self._second_looks = _SECOND_LOOKS
        self._order = count()
        self._seen = {draft.sentence}
        self._found: dict[str, Repair] = {}
        self._furthest: tuple[int, tuple[Edit, ...]] = (0, ())

    def repairs(self, problem: Any, beginnings: Iterable[tuple[Edit, ...]] | None = None) -> list[Repair]:
        """The best few, cheapest first. With `beginnings`, each of them builds on one of those."""
        if beginnings is None:
            self._widen((), self._first_fault(problem))
        for edits in beginnings or ():
            self._add(sum(edit.cost for edit in edits), edits, _Fault(-1, -1))
        while self._queue and self._has_spent() < 1 - _LAST_RESORT and not self._is_settled():
            _, _, edits, before = heapq.heappop(self._queue)
            fault = self._try(edits)
            if fault and _is_progress(edits, before, fault) and len(edits) < _MOST_EDITS:
                self._furthest = max(self._furthest, (fault.reach, edits), key=lambda pair: pair[0])
                self._widen(edits, fault)
        if not self._found:
            self._cut_short()
        best = sorted(self._found.values(), key=lambda repair: repair.cost)[:_ENOUGH]
        return [repair for repair in best if repair.cost <= best[0].cost + _MARGIN]

    def _first_fault(self, problem: Any) -> _Fault:
        """A far-fetched reading may get further than the likely ones, and then blame the wrong word."""
        fault = self._fault(problem, ())
        likely = self._fault(self._judge.skimmed(self._draft.sentence).problem, ())
        if problem[0] == "unknown_word" and fault.place is not None and fault.place < likely.reach:
            likely = likely._replace(place=fault.place)
        return likely if likely.reach < fault.reach else fault

    def _has_spent(self) -> float:
        return (self._judge.work - self._began) / self._effort

    def _cost(self, edits: tuple[Edit, ...]) -> float:
        left = [place for place in self._strangers if not any(edit.first <= place < edit.after for edit in edits)]
        return sum(edit.cost for edit in edits) + _STRANGER_LEFT * len(left)

    def _is_settled(self) -> bool:
        costs = sorted(repair.cost for repair in self._found.values())
        return bool(costs) and self._queue[0][0] > min(costs[0] + _MARGIN, *costs[_ENOUGH - 1 :], float("inf"))

    def _add(self, priority: float, edits: tuple[Edit, ...], fault: _Fault) -> None:
        heapq.heappush(self._queue, (priority, next(self._order), edits, fault))

    def _widen(self, edits: tuple[Edit, ...], fault: _Fault) -> None:
        """Queue each edit that may help where these left off."""
        taken = {place for edit in edits for place in range(edit.first, max(edit.after, edit.first + 1))}
        strangers = [place for place in self._strangers if place <= fault.reach]
        gained = fault.reach - max(edit.after for edit in edits) - 1 if edits else 0
        spent = sum(edit.cost for edit in edits) - _EACH_WORD_GAINED * min(gained, _MOST_GAINED)
        for edit in self._edits:
            if edit.first > fault.reach or taken.intersection(range(edit.first, max(edit.after, edit.first + 1))):
                continue
            if edit.is_local and not (fault.place == fault.reach and edit.first >= fault.reach - 1):
                continue
            if edit.is_apt or any(edit.first <= place < edit.after for place in strangers):
                detour = 0.0
            elif fault.place is None:
                detour = _NO_PLACE
            else:
                detour = _EACH_WORD_AWAY * max(
                    fault.place + 1 - max(edit.after, edit.first + 1), edit.first - fault.place, 0
                )
            self._add(spent + edit.cost + min(detour, edit.cost * 2), (*edits, edit), fault)

    def _try(self, edits: tuple[Edit, ...], is_last_resort: bool = False) -> _Fault | None:
        """Keep the edited sentence if it is accepted. Otherwise, tell where it went wrong."""
        draft = self._draft
        sentence, ends = draft.edited(edits)
        kept = {draft.roles[place] for _, place in ends if not any(e.first <= place < e.after for e in edits)}
        if sentence in self._seen or not (kept & {"term", "name", "slip"} or any(e.is_apt and e.text for e in edits)):
            return None
        self._seen.add(sentence)
        verdict = self._judge.skimmed(sentence, is_plain=not is_last_resort)
        if self._second_looks and not is_last_resort and self._is_all_read(verdict.problem, edits):
            self._second_looks -= 1
            verdict = self._judge.skimmed(sentence, is_plain=False)
        if verdict.problem is not None:
            return self._fault(verdict.problem, edits)
        repair = Repair(sentence, tuple(sorted(edits)), self._cost(edits))
        rival = self._found.get(verdict.meaning, repair)
        if not (verdict.is_statement and draft.asks) and repair.cost <= rival.cost:
            self._found[verdict.meaning] = repair
        return None

    def _is_all_read(self, problem: Any, edits: tuple[Edit, ...]) -> bool:
        """The grammar got to the end, so perhaps only the price of a name, or of looking it up, was in the way."""
        if problem == "too_hard":
            return edits[-1].is_apt
        is_syntax = problem is not None and problem[0] == "syntax"
        return is_syntax and edits[-1].after < len(self._draft) and self._fault(problem, edits).place is None

    def _cut_short(self) -> None:
        """The longest beginning that makes sense, with the edits that took the grammar furthest."""
        reach, edits = self._furthest
        for ending in self._editor.endings():
            if self._has_spent() > 1 + _LAST_RESORT or self._found:
                return
            if ending.first <= (reach or len(self._draft)):
                self._try((*(edit for edit in edits if edit.after <= ending.first), ending), is_last_resort=True)

    def _fault(self, problem: Any, edits: tuple[Edit, ...]) -> _Fault:
        draft = self._draft
        end = len(draft)
        match problem:
            case ("syntax", offset, _) | ("changing", offset):
                place = next((place for stop, place in draft.edited(edits)[1] if stop > offset), end)
                return _Fault(place if place < end else None, place)
            case ("unknown_word", word) | ("meaningless", _, (_, word), *_) | ("needs_a_time", word):
                key = plain(word)
            case ("not_found", (_, key, *_), _):
                pass
            case _:
                return _Fault(None, end)
        named = (place for place, word in enumerate(draft.words) if key in {word.lower, *stems(word)})
        blamed = next(named, None)
        is_there = blamed is not None and draft.roles[blamed] == "name" and draft.words[blamed].shape == "lower"
        return _Fault(None if is_there else blamed, end)


def _is_progress(edits: tuple[Edit, ...], before: _Fault, now: _Fault) -> bool:
    """The grammar got past the last edit and further than without it, or now another word is to blame."""
    last = edits[-1]
    if now.reach > before.reach:
        return now.reach > last.after or now.place is None or last.is_apt
    was_mended = before.place is not None and last.first <= before.place < last.after
    return (
        now.reach == before.reach and was_mended and now.place not in (None, last.first) and now.place != before.place
    )
