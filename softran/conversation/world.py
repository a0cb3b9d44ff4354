"""What an engine knows before it is taught: the lexicon's tables, the schema, the verbs and the machine's script."""

from __future__ import annotations

from collections.abc import Set
from typing import TYPE_CHECKING, Any

from softran import lang
from softran.bridge import Raw, read_term, write_term
from softran.conversation.languages import Languages
from softran.conversation.own_words import without
from softran.conversation.reasoner import Reasoner
from softran.conversation.snapshot import through_cache

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["World", "yielded"]


class World:
    """Starts a conversation's engines, one at a time. Their machine does without the user's `own_words`."""

    def __init__(self, languages: Languages, machine: AnyMachine | None, script: str, own_words: Set[str]) -> None:
        self._languages = languages
        self._machine = machine
        self._script = script
        self._own_words = own_words
        self._base = self._spoken = lang.current().base
        self._with_tables: set[str] = set()  # the languages that the engine has them of
        self._with_verbs: set[str] = set()

    def new_engine(self) -> Reasoner:
        """It knows only the language of the stems."""
        machine, script, own_words = self._machine, self._script, self._own_words
        reasoner = Reasoner([], machine)
        with lang.speaking(self._base, keep_messages=True):
            tables, schema = self._languages.lexer.tables(), machine.schema() if machine else []

            def learn() -> Any:
                self._add_verbs(reasoner)
                reasoner.ask(("world", [*tables, *without(own_words, schema)]))
                return reasoner.ask(("learn", [], yielded(own_words, script)))

            through_cache(reasoner, "world", learn, f"{self._base} {tables} {schema} {script} {sorted(own_words)}")
        if machine:
            reasoner.ask(("world", [("start_folder", machine.folder), ("login", machine.me())]))
        self._spoken, self._with_tables, self._with_verbs = self._base, {self._base}, {self._base}
        return reasoner

    def speak(self, reasoner: Reasoner) -> None:
        """Turn the engine to the current language."""
        code = lang.current().code
        if code == self._spoken:
            return
        reasoner.ask(("language", code))
        self._spoken = code
        self.add_tables(reasoner)
        if code not in self._with_verbs:
            self._add_verbs(reasoner)
            self._with_verbs.add(code)

    def add_tables(self, reasoner: Reasoner) -> None:
        """The units and marks of the stems that only the current language has."""
        if (code := lang.current().code) not in self._with_tables:
            reasoner.ask(("world", self._languages.lexer.tables(own=True)))
            self._with_tables.add(code)

    def _add_verbs(self, reasoner: Reasoner) -> None:
        from softran.conversation.verbs import verb_frames

        frames = verb_frames(self._machine.schema() if self._machine else [], self._script)
        reasoner.ask(("world", yielded(self._own_words, frames)))


def yielded(own_words: Set[str], terms: str) -> Raw:
    """The machine's triples or verbs, without those that have one of the user's own words."""
    return Raw(write_term(without(own_words, read_term(terms))) if own_words else terms)
