"""Asks Prolog whether a sentence would be accepted, without reading the machine to answer it."""

from __future__ import annotations

import time
from typing import Any, NamedTuple

from softran.bridge import BridgeError
from softran.conversation.reasoner import Reasoner
from softran.conversation.requests import sentence_request
from softran.errors import Declined, Unread
from softran.lexer import Lexer

__all__ = ["Judge", "Verdict"]

_MOST_WORK = 300_000
_MOST_WORK_SKIMMING = 160_000
_WORK_OF_A_WORD = 700  # what Python does for it takes as long as this many inferences
_WORK_OF_AN_ERRAND = 3000
_SECONDS_OF_SEARCHING = 0.15  # for names in the file tree. One search is always allowed, however long it takes
# What a scan finds, by its kind of output. A ranking has a winner, or what is said of it would never be planned.
_MADE_UP: dict[str, list[list[Any]]] = {
    "count": [[0]],
    "distinct": [[0]],
    "add": [[0, 0]],
    "sum": [[0, 0]],
    "top": [["/", 1]],
}


class Verdict(NamedTuple):
    """What would become of a sentence."""

    #: One of Prolog's problems, or None if it would be accepted.
    problem: Any
    is_statement: bool = False
    #: The same for sentences that mean the same.
    meaning: str = ""


class Judge:
    """Tries the sentences that one answer may suggest. Each is parsed, checked and planned like any other."""

    def __init__(self, lexer: Lexer, reasoner: Reasoner) -> None:
        self._lexer = lexer
        self._rehearsal = _Rehearsal(reasoner)
        self._work = 0

    @property
    def work(self) -> int:
        """What has been done so far, in inferences. Time would make the suggestions depend on the machine's load."""
        return self._work + _WORK_OF_AN_ERRAND * len(self._rehearsal.results)

    def accepts(self, sentence: str) -> bool:
        return self.verdict(sentence).problem is None

    def verdict(self, sentence: str) -> Verdict:
        return self._verdict(sentence, ("rehearse", "full", _MOST_WORK))

    def skimmed(self, sentence: str, is_plain: bool = True) -> Verdict:
        """Quick, and may refuse a sentence that only an unlikely reading makes sense of."""
        depth = ("skim", "plain_reading" if is_plain else "likely_sense")
        return self._verdict(sentence, ("rehearse", depth, _MOST_WORK_SKIMMING if is_plain else _MOST_WORK), True)

    def is_statement(self, sentence: str) -> bool:
        return self._verdict(sentence, "tree").is_statement

    def _verdict(self, sentence: str, purpose: Any, is_skimming: bool = False) -> Verdict:
        words = self._lexer.words(sentence)
        self._work += _WORK_OF_A_WORD * len(words)
        request = sentence_request(purpose, self._lexer, words, only_likely=is_skimming)
        try:
            _, result, understood, notes = self._rehearsal.ask(request)
        except (BridgeError, Declined, Unread):
            return Verdict("unsupported")
        self._work += sum(note[1] for note in notes if note[0] == "work")
        if result[0] == "refused":
            return Verdict(result[1])
        is_statement = result[0] == "learned" or (result[0] == "tree" and result[1][0] == "påstand")
        return Verdict(None, is_statement, repr(understood or result))


class _Rehearsal(Reasoner):
    """Another reasoner's engine, on a machine where names can be looked up and scans are made up."""

    def __init__(self, reasoner: Reasoner) -> None:
        self._engine = reasoner._engine
        self._machine = reasoner._machine
        self._sought: set[str] = set()
        self._seconds = 0.0
        self.results: dict[str, Any] = {}

    def _errand(self, name: str, *arguments: Any) -> Any:
        match name, arguments:
            case "keep", _:
                return ("kept", 0, [])
            case "scan", (_, ("rows", [])):
                return [["/"]]
            case "scan", (_, output):
                return _MADE_UP.get(output if isinstance(output, str) else output[0], [])
            case "lookup", (_, text, "true") if text not in self._sought:
                return self._search(text, arguments)
        if (request := repr((name, arguments))) not in self.results:
            self.results[request] = super()._errand(name, *arguments)
        return self.results[request]

    def _search(self, text: str, arguments: tuple[Any, ...]) -> Any:
        """The machine walks the tree once for each name, so in a large tree few names can be afforded."""
        if self._seconds > _SECONDS_OF_SEARCHING:
            raise Declined(text)
        self._sought.add(text)
        began = time.monotonic()
        try:
            return super()._errand("lookup", *arguments)
        finally:
            self._seconds += time.monotonic() - began
