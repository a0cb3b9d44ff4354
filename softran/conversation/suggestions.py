"""Sentences to offer in place of one that was refused. Each has been tried on the grammar and the net."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING, Any

from softran import lang
from softran.bridge import BridgeError
from softran.conversation.knowledge import Knowledge
from softran.conversation.requests import sentence_request
from softran.errors import Declined, Unread
from softran.lexer import Lexer, Word
from softran.wording.speech import Speaker

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

_MOST_SUGGESTIONS = 3
_MOST_TRIED = 12
_MOST_WORDS_TRIED = 100  # in all the repairs of one sentence, so that a long one is refused as quickly as a short


class Suggester:
    """Makes variations of one sentence, and keeps those that would be accepted."""

    def __init__(
        self, sentence: str, lexer: Lexer, speaker: Speaker, knowledge: Knowledge, machine: AnyMachine | None
    ) -> None:
        self._sentence = sentence
        self._lexer = lexer
        self._speaker = speaker
        self._knowledge = knowledge
        self._machine = machine

    def accepted(self, repairs: Iterable[str], examples: bool) -> list[str]:
        """The first few repairs that work. With none, and `examples`, some sentences that always do."""
        affordable = islice(repairs, _MOST_WORDS_TRIED // max(len(self._sentence.split()), 1))
        for candidates in (affordable, self._examples() if examples else ()):
            working = filter(self._is_accepted, islice(candidates, _MOST_TRIED))
            if found := list(dict.fromkeys(islice(working, _MOST_SUGGESTIONS))):
                return found
        return []

    def is_statement(self) -> bool:
        return bool(self._tried("tree", self._sentence)[-1][0] == "påstand")

    def near_names(self, name: str, sources: list[str]) -> Iterator[str]:
        """Other spellings of the same name (Carl, Karl) first, then likely slips."""
        from difflib import get_close_matches

        from softran.morphology.names import name_key

        known = [other for other in self._knowledge.current().ask("names") if abs(len(other) - len(name)) < 4]
        key = name_key(name)
        yield from (other for other in known if name_key(other) == key)
        lower = {other.lower(): other for other in known}
        yield from (lower[other] for other in get_close_matches(name.lower(), lower, cutoff=0.72))
        if self._machine:
            for source in sources:
                yield from self._machine.near(source, name)

    def respelt(self, word: Word) -> Iterator[str]:
        return (self.replaced(word, other) for other in self._lexer.near(word.text)[:6])

    def replaced(self, word: Word, other: str) -> str:
        """The sentence with another word in the place of one, or with none."""
        text = f"{self._sentence[: word.start]}{other}{self._sentence[word.end :]}".strip()
        text = text.replace("  ", " ").replace(" ?", "?") if not other else text
        return text[:1].upper() + text[1:] if word.start == 0 and word.shape == "capital" else text

    def _tried(self, purpose: str, sentence: str) -> Any:
        request = sentence_request(purpose, self._lexer, self._lexer.words(sentence))
        return self._knowledge.current().ask(request)[1]

    def _is_accepted(self, sentence: str) -> bool:
        try:
            return sentence != self._sentence and self._tried("try", sentence)[0] != "refused"
        except (BridgeError, Declined, Unread):
            return False

    def _examples(self) -> Iterator[str]:
        cues = lang.current().cues
        yield from cues.MACHINE_EXAMPLES if self._machine else ()
        yield from (self._speaker.sentence(words) for words in self._knowledge.current().ask("examples"))
        yield from cues.BLANK_EXAMPLES
