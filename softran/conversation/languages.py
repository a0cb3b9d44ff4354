"""The languages of one conversation: which is being spoken, and a lexer and a speaker for each."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from softran import lang
from softran.lang.telling import language_for, passages
from softran.lexer import Lexer, sentences
from softran.wording.speech import Speaker

__all__ = ["Languages"]


class Languages:
    """A language is loaded when it is first spoken. With `only`, every sentence is taken to be in that one."""

    def __init__(self, machine: bool, extra: Sequence[Path] = (), only: str | None = None) -> None:
        #: That of the last sentence.
        self.spoken = only or lang.current().code
        self._is_fixed = only is not None or self.spoken not in lang.CODES
        self._machine = machine
        self._extra = extra
        self._lexers: dict[str, Lexer] = {}
        self._speakers: dict[str, Speaker] = {}
        self._taught: dict[str, set[str]] = {}  # stem: word classes

    @property
    def lexer(self) -> Lexer:
        """That of the current language."""
        code = lang.current().code
        if code not in self._lexers:
            lexer = Lexer(self._machine, self._extra)
            for stem, word_classes in self._taught.items():
                for word_class in sorted(word_classes):
                    lexer.learn(stem, word_class)
            self._lexers[code] = lexer
        return self._lexers[code]

    @property
    def speaker(self) -> Speaker:
        """That of the current language."""
        language = lang.current()
        if language.code not in self._speakers:
            self._speakers[language.code] = language.speaker(self.lexer)
        return self._speakers[language.code]

    def learn(self, stem: str, word_class: str) -> None:
        """A taught word is known in every language."""
        self._taught.setdefault(stem, set()).add(word_class)
        for lexer in self._lexers.values():
            lexer.learn(stem, word_class)

    def of(self, sentence: str) -> str:
        """The language that a sentence would be read in now."""
        return self.spoken if self._is_fixed else language_for(sentence, self.spoken, self._taught)

    def turn_to(self, code: str) -> str:
        """Go on in a language, unless there is only one. Returns the one that is now spoken."""
        if not self._is_fixed:
            self.spoken = code
        return self.spoken

    def sentences(self, text: str, wrapped: bool) -> list[tuple[int, str]]:
        """As the lexer's `sentences`, with each line split by the rules of its own language."""
        found = []
        parts = [(self.spoken, 0, text)] if self._is_fixed else passages(text, self.spoken, self._taught)
        for code, above, lines in parts:
            with lang.speaking(code):
                found += [(above + line, sentence) for line, sentence in sentences(lines, wrapped)]
        return found
