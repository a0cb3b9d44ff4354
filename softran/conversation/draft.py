"""A refused sentence as something to edit: what each word is worth, and the text that some edits give."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Literal, NamedTuple

from softran import lang
from softran.conversation.reasoner import Reasoner
from softran.errors import Declined, Unread
from softran.lexer import Lexer, Word
from softran.lexer.word import PLAIN

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["Draft", "Edit", "Role", "stems"]

Role = Literal["comma", "courtesy", "joint", "small", "verb", "asking", "denial", "term", "name", "slip", "strange"]

#: What it costs to lose a word. Things, places and conditions are what the user cares about.
_WORTH: dict[Role, float] = {
    "comma": 0.0,
    "courtesy": 0.2,
    "strange": 0.4,  # nobody knows what it means here
    "small": 0.5,
    "joint": 0.5,
    "verb": 0.7,
    "denial": 1.0,
    "slip": 1.3,  # a letter or two from a known word
    "term": 1.7,  # a class, an attribute, a property or a unit
    "asking": 2.0,
    "name": 2.6,  # also a number or a text in quotes
}
_NAMED = ("mappe", "fil", "bruker", "prosess")


class Edit(NamedTuple):
    """The words from `first` up to `after` give way to a text, which may be empty."""

    first: int
    after: int
    text: str
    cost: float
    #: It was made for these very words, so it is worth trying wherever the sentence went wrong.
    is_apt: bool = False
    #: It is only worth trying just where the grammar stopped.
    is_local: bool = False


def stems(word: Word) -> set[str]:
    """The word as it is spelt, and what it is known to be a form of."""
    if word.shape not in PLAIN:
        return set()
    return {word.lower, *(reading.stem for reading in word.readings if reading.source in ("lexicon", "list"))}


class Draft:
    """`words` are those before the final mark, and `roles` tells what each of them is."""

    def __init__(
        self, sentence: str, words: list[Word], lexer: Lexer, reasoner: Reasoner, machine: AnyMachine | None
    ) -> None:
        self.sentence = sentence
        self.words = list(words)
        while self.words and self.words[-1].shape == "sign" and self.words[-1].text in ".?!":
            self.words.pop()
        self.mark = sentence[self.words[-1].end :].strip() if self.words else ""
        self._reasoner = reasoner
        self._machine = machine
        self._measuring = {row[1] for row in lexer.tables() if row[0] in ("scale", "unit")}
        self.blameless = reasoner.ask(("blameless", [word.term() for word in words]))
        self.roles = [self._role(word) for word in self.words]
        bounds = lang.current().rewording.BOUNDS
        self._worths = [
            _WORTH["term" if stems(word) & bounds else role] for word, role in zip(self.words, self.roles, strict=True)
        ]

    def __len__(self) -> int:
        return len(self.words)

    @property
    def asks(self) -> bool:
        """Whether it has a question mark, a question word or a verb that can only be an order."""
        forms = ({r.form for r in word.readings if r.source in ("lexicon", "list")} for word in self.words)
        is_order = any("impt" in each and each <= {"impt", "inf"} for each in forms)
        return "?" in self.mark or "asking" in self.roles or is_order or self.roles[:1] in (["verb"], ["courtesy"])

    def doubt(self, place: int) -> None:
        """A word that looked known was not, such as a compound with a known last member."""
        if self.roles[place] == "term":
            self.roles[place], self._worths[place] = "slip", _WORTH["slip"]

    def worth(self, first: int, after: int) -> float:
        return sum(self._worths[first:after])

    def typed(self, first: int, after: int) -> str:
        """Some words as the user wrote them."""
        return self.sentence[self.words[first].start : self.words[after - 1].end].strip(", ") if first < after else ""

    def at(self, offset: int) -> int:
        """The word at an offset in the sentence, or the end."""
        return next((place for place, word in enumerate(self.words) if word.end > offset), len(self))

    def places(self, text: str) -> tuple[int, int]:
        """The words that a text was typed as, or (0, 0)."""
        words = self.words
        for first, word in enumerate(words):
            if text in (word.text, *stems(word)):
                return first, first + 1
        start = self.sentence.find(text)
        inside = [place for place, word in enumerate(words) if word.start < start + len(text) and word.end > start >= 0]
        return (inside[0], inside[-1] + 1) if inside else (0, 0)

    def edited(self, edits: Sequence[Edit]) -> tuple[str, list[tuple[int, int]]]:
        """The new sentence, and for each piece of it where it ends and which word it stands for."""
        text, ends, kept = "", [], 0
        for edit in [*sorted(edits), Edit(len(self), len(self), "", 0)]:
            for place in range(kept, edit.first):
                word = self.words[place]
                is_apart = bool(text) and self.roles[place] != "comma"
                gap = self.sentence[self.words[place - 1].end : word.start] if place > kept else " " * is_apart
                text += gap + self.sentence[word.start : word.end]
                ends.append((len(text), place))
            if edit.text:
                text += " " * bool(text) + edit.text
                ends.append((len(text), edit.first))
            kept = edit.after
        opener = ends[0][1] if ends else 0
        is_common = self.roles[opener] != "name" and self.words[opener].shape in PLAIN
        if self.words[0].shape == "capital" and is_common:
            text = text[:1].upper() + text[1:]
        is_order = any(edit.first == 0 and edit.text in lang.current().rewording.SHOWING for edit in edits)
        return text + (self.mark.strip("?") if is_order else self.mark), ends

    def _role(self, word: Word) -> Role:
        rewording = lang.current().rewording
        known = [reading for reading in word.readings if reading.source == "lexicon"]
        classes = {reading.word_class for reading in known}
        if word.shape == "sign":
            return "comma" if word.text in ",;:.!?" else "small"
        idioms = {reading.stem for reading in word.readings if reading.source[0] == "idiom"}
        pair = " ".join(self.sentence[word.start :].lower().split()[:2])
        if {pair, *(idioms or stems(word))} & rewording.DENIALS and word.start not in self.blameless:
            return "denial"
        if stems(word) & rewording.ASKING:
            return "asking"
        if classes & {"prep", "konj"} and word.shape in PLAIN:
            return "joint"
        if self._is_term(word) or (word.shape == "lower" and "-" in word.text):
            return "term"
        if word.shape not in PLAIN or classes & {"måned", "ukedag", "tall"} or self._is_name(word, classes):
            return "name"
        if "vb" in classes:
            return "verb"
        if word.start in self.blameless:
            return "courtesy"
        if classes - {"subst", "adj"}:
            return "small"
        is_word = any(reading.source in ("lexicon", "list") for reading in word.readings)
        return "slip" if not is_word and any(reading.is_correction for reading in word.readings) else "strange"

    def _is_term(self, word: Word) -> bool:
        meant = [r.stem for r in word.readings if not r.is_correction and r.word_class in ("subst", "adj")]
        return bool(meant) and bool(self._measuring.intersection(meant) or self._has_met("", meant))

    def _is_name(self, word: Word, classes: set[str]) -> bool:
        is_first = word is self.words[0]
        if classes - {"subst", "adj", "navn", "vb"} or (is_first and "vb" in classes):
            return False
        if "vb" not in classes and ((word.shape != "lower" and not is_first) or self._has_met(word.lower, [])):
            return True
        with suppress(Declined, Unread):
            return any(self._machine.lookup(source, word.text, False) for source in _NAMED if self._machine)
        return False

    def _has_met(self, key: str, words: list[str]) -> bool:
        return bool(self._reasoner.ask(("has_met", key, words)) == "true")
