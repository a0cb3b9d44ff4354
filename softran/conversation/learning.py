"""Changes to what is known: learning, forgetting, and taking either back."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from softran import lang
from softran.answer import Answer, Reply
from softran.conversation.knowledge import Knowledge, Stated
from softran.conversation.languages import Languages
from softran.lang import say
from softran.store import Statement

__all__ = ["Learner", "Refused"]

_MOST_UNDONE = 100
_MOST_SHOWN = 10

Teach = Callable[[str], Reply]


class Refused(Exception):
    """Leaves a change, which is then rolled back."""

    def __init__(self, reply: Reply) -> None:
        self.reply = reply


class _Change:
    """What one input did to the store."""

    def __init__(self) -> None:
        self.added: dict[int, str] = {}  # id: sentence
        self.removed: list[Statement] = []
        self.is_overtaken = False  # the store has since been changed in a way that undoing will not reverse


class Learner:
    """Stores what Prolog has found that a statement adds or removes, and remembers how to undo it."""

    def __init__(self, knowledge: Knowledge, languages: Languages) -> None:
        self._knowledge = knowledge
        self._store = knowledge.store
        self._languages = languages
        self._change = _Change()
        self._is_changing = False
        self._history: deque[_Change] = deque(maxlen=_MOST_UNDONE)
        self._left_at: object = None  # the store's revision after our last change

    @contextmanager
    def one_change(self, undoable: bool = True) -> Iterator[None]:
        """All that the outermost block changes is stored together, and is one step for undo."""
        if self._is_changing:
            yield
            return
        try:
            self._is_changing = True
            with self._knowledge.changing():
                if self._store.revision() != self._left_at:
                    self._overtake()
                yield
                revision = self._store.revision()
            self._left_at = revision
            if undoable and (self._change.added or self._change.removed):
                self._history.append(self._change)
        finally:
            self._change, self._is_changing = _Change(), False

    def learn(self, typed: str, teach: Teach, lessons: list[Any], replaced: list[int], again: list[int]) -> list[str]:
        """Store the lessons of one statement. Returns the lines that say what else happened."""
        old = self._remove([*replaced, *again]) if replaced or again else []
        spoken = [(kind, self._languages.speaker.sentence(words), triples) for _, kind, words, triples in lessons]
        for _, sentence, triples in spoken:
            self._change.added[self._knowledge.add(typed, sentence, triples)] = sentence
        self._knowledge.take_in()
        for statement in old:
            if statement.id in again:
                self._teach_again(statement, teach)
        is_implied = any(kind != "kan" for kind, _, _ in spoken)
        lines = [say("learning.new", sentence=sentence) for kind, sentence, _ in spoken if kind == "kan" and is_implied]
        lines += [say("learning.replaced", sentence=each.sentence) for each in old if each.id in replaced]
        return lines if lessons or lines else [say("learning.known")]

    def add(self, statements: Sequence[Stated]) -> None:
        """Store statements that have been checked against the net."""
        ids = self._knowledge.add_all(statements)
        self._change.added.update(zip(ids, (each.sentence for each in statements), strict=True))
        self._knowledge.take_in()

    def remove(self, ids: list[int]) -> None:
        """Take out statements that others are about to replace."""
        self._remove(ids)
        self._knowledge.take_in()

    def forget(self, sentence: str, ids: list[int]) -> Answer:
        """Forget the statements that say what the sentence says."""
        if ids and max(ids) < 0:
            text = say("learning.describes_machine")
            return Answer(sentence, "rejected", text, reason="read_only")
        old = []
        if ids:
            with self.one_change():
                old = self._remove(ids)
        if not old:
            text = say("learning.never_taught")
            return Answer(sentence, "rejected", text, reason="not_found")
        self._knowledge.reset()  # so that words and names that only these statements used are forgotten too
        return Answer(sentence, "ok", "\n".join([say("verdict.ok"), *_listed("forgotten", old)]))

    def undo(self, teach: Teach) -> Answer:
        """Take back the last change.

        What it removed comes back exactly as it was, unless another program has been at work. Then it is taught anew,
        since it may no longer fit.
        """
        said = lang.current().cues.COMMANDS["undo"]
        if not self._history:
            return Answer(said, "rejected", say("learning.nothing_to_undo"), reason="not_found")
        change = self._history[-1]
        try:
            with self.one_change(undoable=False):
                ours = [each for each in self._store.statements(change.added) if each.sentence == change.added[each.id]]
                self._store.remove(statement.id for statement in ours)
                self._knowledge.reset()
                if change.is_overtaken:
                    for statement in change.removed:
                        self._teach_again(statement, teach)
                else:
                    self._store.restore(change.removed)
                retaught = self._change.added
        except Refused as refusal:
            return refusal.reply.answer
        self._history.pop()
        for earlier in self._history:
            if any(statement.id in earlier.added for statement in change.removed):
                earlier.added |= retaught
        lines = [*_listed("forgotten", ours), *_listed("restored", change.removed)]
        return Answer(said, "ok", "\n".join([say("verdict.ok"), *(lines or [say("learning.already_forgotten")])]))

    def _teach_again(self, statement: Statement, teach: Teach) -> None:
        with lang.speaking(self._knowledge.language_of(statement), keep_messages=True):
            teach(statement.sentence)

    def _remove(self, ids: list[int]) -> list[Statement]:
        old = self._knowledge.statements(ids)
        self._store.remove(statement.id for statement in old)
        self._change.removed += [each for each in old if self._change.added.pop(each.id, None) is None]
        return old

    def _overtake(self) -> None:
        for change in self._history:
            change.is_overtaken = True


def _listed(fate: str, statements: list[Statement]) -> list[str]:
    lines = [say(f"learning.now_{fate}", sentence=statement.sentence) for statement in statements[:_MOST_SHOWN]]
    return lines + [say("learning.more", count=len(statements) - _MOST_SHOWN)] * (len(statements) > _MOST_SHOWN)
