"""What the conversation knows: the machine's script and the store, mirrored in the Prolog engine."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, NamedTuple
from weakref import WeakKeyDictionary

from softran import lang
from softran.bridge import Raw, read_term, write_term
from softran.cache import discard
from softran.conversation.homes import rehomed, rehomed_text
from softran.conversation.languages import Languages
from softran.conversation.machine_script import MachineScript, machine_script
from softran.conversation.own_words import borrowed, languages_in, marked, plain_world, touched
from softran.conversation.reasoner import Reasoner
from softran.conversation.snapshot import learn_through_cache
from softran.conversation.world import World, yielded
from softran.errors import SoftranError
from softran.lang import say
from softran.paths import PROLOG
from softran.store import Statement, Store

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["Knowledge", "Stated"]

_LARGE = 1_000_000  # characters of triples, some 20,000 statements

# The user's own words are left out of the conversation's machine, also when an export rehearses on an empty store.
_own_words: WeakKeyDictionary[AnyMachine, set[str]] = WeakKeyDictionary()


class Stated(NamedTuple):
    """A statement of one triple, which is already written as Prolog text."""

    typed: str
    sentence: str
    triple: tuple[str, str, str]


class Knowledge:
    """Keeps the engine in step with the store. Nothing enters the net except by way of the store."""

    def __init__(self, store: Store, languages: Languages, machine: AnyMachine | None) -> None:
        self.store = store
        self._languages = languages
        self._base = lang.current().base
        self._machine = machine
        self._homes = machine.homes if machine else None
        self._world = "machine" if machine else "blank"
        self._script = machine_script(machine.schema()) if machine else MachineScript()
        self._own_words = _own_words.setdefault(machine, set()) if machine else set()
        self._untaught = World(languages, machine, self._script.triples, self._own_words)
        self._reasoner: Reasoner | None = None
        self._is_writing = False  # while our own statements are coming back from the store
        self._is_changing = False
        self._size = 0  # of the triples that the engine has been given

    def current(self) -> Reasoner:
        """The engine, with all that this or any other program has stored, and in the current language."""
        try:
            if self._reasoner:
                self._catch_up(self._reasoner)
            while self._reasoner is None:  # once more if the news take words from the machine
                self._reasoner = self._untaught.new_engine()
                self._catch_up(self._reasoner, is_new=True)
            self._untaught.speak(self._reasoner)
        except BaseException:
            self.reset()
            raise
        return self._reasoner

    def has_news(self) -> bool:
        """Take in what another program has stored since the last look."""
        return self._reasoner is None or self._catch_up(self._reasoner)

    def reset(self) -> None:
        """Let the next use start a new engine from the store."""
        if self._reasoner:
            self._reasoner.close()
        self._reasoner, self._size = None, 0
        self.store.rewind()

    def prepare_next_start(self) -> None:
        """After a long script, so that the first question does not have to wait for the snapshot."""
        if self._deserves_snapshot():
            self.reset()
            self.current()

    @contextmanager
    def changing(self) -> Iterator[None]:
        """Store all of the block's changes or none."""
        try:
            self._is_changing = True
            with self.store.transaction():
                removals = self.store.revision().removals
                yield
                if self.store.revision().removals != removals and self.store.path:
                    discard("net")  # what is forgotten must not linger in the snapshot
        except BaseException:
            self.reset()
            raise
        finally:
            self._is_changing = False

    def add(self, typed: str, sentence: str, triples: list[Any]) -> int:
        if self._homes:
            triples = [rehomed(triple, self._homes.stored) for triple in triples]
        texts = [
            (write_term(subject), write_term(relation), write_term(other)) for _, subject, relation, other in triples
        ]
        later_words = self._later_words("".join(part for text in texts for part in text))
        code = lang.current().code
        world = marked(self._world, later_words, code if code != self._base else None)
        return self.store.add(typed, sentence, world, texts)

    def language_of(self, statement: Statement) -> str:
        """The one that it was taught in."""
        return min(languages_in([statement.world]).intersection(lang.CODES), default=self._base)

    def add_all(self, statements: Sequence[Stated]) -> range:
        """As `add`, for many statements about taught things."""
        later_words = self._later_words("".join(part for each in statements for part in each.triple))
        spellings = [pair for pair in self._script.later_words if pair[1] in later_words]

        def world(triple: tuple[str, str, str]) -> str:
            text = "".join(triple)
            may_touch = any(spelling.partition(" ")[0] in text for spelling, _ in spellings)
            return marked(self._world, touched(spellings, text)) if may_touch else self._world

        return self.store.add_all(
            [(typed, sentence, world(triple), [triple]) for typed, sentence, triple in statements]
        )

    def triples(self, statement: Statement) -> list[Any]:
        """A stored statement's triples, as this conversation's engine has them."""
        triples = [tuple(map(read_term, triple)) for triple in statement.triples]
        return [rehomed(triple, self._homes.loaded) for triple in triples] if self._homes else triples

    def take_in(self) -> None:
        """Learn what this transaction has just stored."""
        self._is_writing = self._reasoner is not None
        try:
            self.current()
        finally:
            self._is_writing = False

    def quoted(self, ids: Iterable[int]) -> list[str]:
        """The sentences behind statements, as they were typed. The machine's script has the negative ids."""
        ids = sorted(ids)
        script = [self._script.sentences[-number - 1] for number in reversed(ids) if number < 0]
        return list(dict.fromkeys(script + [statement.typed for statement in self.statements(ids)]))

    def statements(self, ids: Iterable[int]) -> list[Statement]:
        return self.store.statements([number for number in ids if number > 0])

    def _deserves_snapshot(self) -> bool:
        """Only what is safe in a file may be copied to the cache."""
        return self._size > _LARGE and self.store.path is not None and not self._is_changing

    def _later_words(self, triples: str) -> set[str]:
        """Those in the triples that this conversation's machine has, and the first release's had not."""
        return touched(self._script.later_words, triples) - self._own_words if self._machine else set()

    def _catch_up(self, reasoner: Reasoner, is_new: bool = False) -> bool:
        news = self.store.news()
        if news is None:
            return False
        if not self._is_writing:
            worlds = self.store.worlds()
            if set(map(plain_world, worlds)) - {self._world}:
                self._require_common_ground()
            if own_words := self._later_words(news.added) - borrowed(worlds):
                self._own_words |= own_words
                self.reset()
                return True
            for code in languages_in(worlds).intersection(lang.CODES):  # for its units: 3 miles
                with lang.speaking(code, keep_messages=True):
                    self._untaught.add_tables(reasoner)
        if self._homes:
            news = news._replace(added=rehomed_text(news.added, self._homes.loaded))
        self._size += len(news.added)
        if is_new and self._deserves_snapshot():
            outcome = learn_through_cache(reasoner, yielded(self._own_words, self._script.triples), news.added)
        else:
            outcome = reasoner.ask(("learn", news.removed, Raw(news.added)))
        if outcome == "damaged":
            raise SoftranError(say("conversation.damaged", path=self.store.path))
        for _, stem, kind in outcome:
            self._languages.learn(stem, "adj" if kind == "egenskap" else "subst")
        return True

    def _require_common_ground(self) -> None:
        """A blank system's «filer» are not the machine's. Knowledge about anything else opens in both."""
        from softran.machine import Machine

        schema = (self._machine or Machine(PROLOG)).schema()
        yielding = {stem for _, stem in machine_script(schema).later_words} - borrowed(self.store.worlds())
        sources = {term[1] for term in schema} - yielding
        terms = {write_term((kind, source)) for source in sources for kind in ("class", "attribute", "has", "of")}
        terms |= {write_term(("the", source, "")).rpartition(",")[0] for source in sources}
        for statement in self.store.statements():
            text = " ".join(part for triple in statement.triples for part in triple)
            if plain_world(statement.world) != self._world and any(term in text for term in terms):
                path, blank = self.store.path, statement.world == "blank"
                raise SoftranError(say("conversation.other_world", path=path, sentence=statement.sentence, blank=blank))
