"""One turn after another."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Self

from softran.answer import Answer, Reply
from softran.bridge import BridgeError
from softran.conversation.knowledge import Knowledge, sentence_request
from softran.errors import SoftranError
from softran.lexer import Lexer, Word, stalhane
from softran.store import Statement, Store
from softran.wording.results import Presenter
from softran.wording.speech import Speaker

if TYPE_CHECKING:
    from softran.conversation.inspection import Inspector
    from softran.conversation.refusals import Refuser
    from softran.machine import Machine

MOST_CHARACTERS = 2000
MOST_WORDS = 200
MOST_CLAUSES = 20
MOST_UNDONE = 100


class _Change(NamedTuple):
    added: list[int]
    removed: list[Statement]


class _Refused(Exception):
    """Leaves a transaction, which is then rolled back."""

    def __init__(self, reply: Reply | None = None) -> None:
        self.reply = reply


class Conversation:
    """What Session and the command line are both made of."""

    def __init__(
        self,
        blank: bool = False,
        kb: Path | None = None,
        folder: Path | None = None,
        lexicons: Sequence[Path] = (),
        progress: Callable[[int], None] | None = None,
    ) -> None:
        self._lock = threading.RLock()
        self._is_closed = False
        self._lexer = Lexer(machine=not blank, extra=lexicons)
        self._machine = None if blank else _machine(folder, progress)
        self._speaker = Speaker(self._lexer)
        self._presenter = Presenter(self._speaker, self._machine)
        self._knowledge = Knowledge(Store(kb), self._lexer, self._machine)
        self._waiting: Reply | None = None  # a choice or an offer that the next input may settle
        self._change: _Change | None = None
        self._changes: deque[_Change] = deque(maxlen=MOST_UNDONE)
        try:
            self._knowledge.current()
        except BaseException:
            self.close()
            raise

    def reply(self, sentence: str) -> Reply:
        """Answer one sentence."""
        with self._turn():
            waiting, self._waiting = self._waiting, None
            reply = (waiting and self._settled(waiting, sentence)) or self._said("say", sentence)
            if reply.answer.kind == "choice" or reply.offer:
                self._waiting = reply
            return reply

    def teach(self, sentences: Iterable[tuple[str, str]]) -> list[tuple[str, Answer]]:
        """Learn (place, statement) pairs, all or none. Returns the faulty ones."""
        faults: list[tuple[str, Answer]] = []
        try:
            with self._turn(), self._one_change():
                for place, sentence in sentences:
                    if (answer := self._said("teach", sentence).answer).kind != "ok":
                        faults.append((place, answer))
                if faults:
                    raise _Refused
        except _Refused:
            pass
        return faults

    def forget(self, sentence: str) -> Answer:
        with self._turn():
            return self._said("forget", sentence).answer

    def undo(self) -> Answer:
        """Take back this conversation's last change."""
        with self._turn():
            if not self._changes:
                return Answer("/angre", "rejected", "Det er ikke noe å angre.", reason="not_found")
            change = self._changes[-1]
            gone = self._knowledge.statements(change.added)
            try:
                with self._one_change() as again:
                    self._knowledge.store.remove(change.added)
                    self._knowledge.reset()
                    self._teach_again(change.removed)
            except _Refused as refusal:
                assert refusal.reply is not None
                return refusal.reply.answer
            while any(step is change for step in self._changes):
                self._changes.pop()
            for earlier in self._changes:  # what came back has new ids
                if {statement.id for statement in change.removed}.intersection(earlier.added):
                    earlier.added.extend(again.added)
            lines = [f"Glemt: {each.sentence}" for each in gone[:10]]
            lines += [f"… og {len(gone) - 10} til."] if len(gone) > 10 else []
            lines += [f"Gjelder igjen: {each.sentence}" for each in change.removed[:10]]
            return Answer("/angre", "ok", "\n".join(["OK", *lines]))

    def export(self) -> list[str]:
        """What has been taught, as simple statements in the order that they were learnt."""
        with self._turn():
            return [statement.sentence for statement in self._knowledge.store.statements()]

    def known(self, word: str | None) -> list[str]:
        with self._turn():
            return self._inspector().known(word) if word else self.export()

    def lex(self, sentence: str) -> str:
        with self._turn():
            return stalhane(self._lexer.words(sentence))

    def parse(self, sentence: str) -> Answer:
        with self._turn():
            return self._said("tree", sentence).answer

    def net(self, word: str | None) -> list[tuple[str, str, str]]:
        with self._turn():
            return self._inspector().arrows(word)

    def completions(self, text: str) -> list[str]:
        with self._turn():
            return self._inspector().completions(text) if len(text) < MOST_CHARACTERS else []

    def unknown_words(self, text: str) -> list[tuple[int, int]]:
        with self._turn():
            return self._inspector().unknown_words(text[:MOST_CHARACTERS])

    def words(self) -> dict[str, list[str]]:
        with self._turn():
            return self._inspector().words()

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            self._knowledge.reset()
            self._knowledge.store.close()
            if self._machine:
                self._machine.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @contextmanager
    def _turn(self) -> Iterator[None]:
        with self._lock:
            if self._is_closed:
                raise SoftranError("Samtalen er avsluttet.")
            if self._machine:
                self._machine.begin()
            yield

    def _settled(self, waiting: Reply, sentence: str) -> Reply | None:
        """The reply to «2», «ja» or «nei» after a choice or an offer. Any other sentence drops it."""
        word = sentence.strip().rstrip(".!?").lower()
        alternatives = waiting.answer.suggestions
        if word == "nei":
            return Reply(Answer(sentence, "ok", "Greit. Da lar vi det være."))
        if waiting.offer and word == "ja":
            try:
                with self._one_change():
                    for statement in (waiting.offer, waiting.answer.input):
                        if (reply := self._said("say", statement)).answer.kind != "ok":
                            raise _Refused(reply)
            except _Refused as refusal:
                return refusal.reply
            return Reply(replace(reply.answer, input=sentence))
        if waiting.offer or not (word == "ja" or (word.isascii() and word.isdigit() and len(word) < 9)):
            return None
        if word == "ja" or not 1 <= int(word) <= len(alternatives):
            text = f"Svar med et tall fra 1 til {len(alternatives)}."
            return Reply(Answer(sentence, "choice", text, suggestions=alternatives))
        reply = self._outcome(alternatives[int(word) - 1], [], ("choose", int(word)))
        return reply._replace(answer=replace(reply.answer, input=sentence), span=None)

    def _said(self, purpose: str, sentence: str) -> Reply:
        if len(sentence) > MOST_CHARACTERS:
            return self._refuser(sentence, []).limit(f"{MOST_CHARACTERS} tegn")
        words = self._lexer.words(sentence)
        if len(words) > MOST_WORDS and sum(word.shape != "sign" for word in words) > MOST_WORDS:
            return self._refuser(sentence, words).limit(f"{MOST_WORDS} ord")
        if sum(word.lower in ("som", "med", "(") for word in words) > MOST_CLAUSES:
            return self._refuser(sentence, words).limit(f"{MOST_CLAUSES} ledd inni hverandre")
        if words and any(reading.stem == "utfør" and not reading.is_correction for reading in words[0].readings):
            return self._refuser(sentence, words).execution(words[0])
        if verb := self._lexer.changing(words):
            return self._refuser(sentence, words).changing(verb)
        return self._outcome(sentence, words, sentence_request(purpose, self._lexer, words))

    def _outcome(self, sentence: str, words: list[Word], request: Any) -> Reply:
        reasoner = self._knowledge.current()
        try:
            _, result, understood, notes = reasoner.ask(request)
        except BridgeError as error:
            if os.environ.get("SOFTRAN_DEBUG"):
                raise
            self._knowledge.reset()
            return self._refuser(sentence, words).fault(error)
        kind = result if isinstance(result, str) else result[0]
        if kind == "refused":
            return self._refuser(sentence, words).refusal(result[1], result[2])
        if kind == "learned":
            try:
                with self._one_change() as change:
                    if self._knowledge.has_news():  # another program was quicker, so the check is out of date
                        return self._outcome(sentence, words, request)
                    lines = self._learn(change, sentence, *result[1:])
            except _Refused as refusal:
                assert refusal.reply is not None
                return Reply(replace(refusal.reply.answer, input=sentence))
            return Reply(self._presenter.answer(sentence, "ok", understood, notes, "\n".join(["OK", *lines])))
        if kind == "holding":
            return Reply(self._forget(sentence, result[1]))
        if kind == "because":
            return Reply(self._presenter.reasons(sentence, result[1], self._knowledge.quoted(result[2])))
        return self._presenter.reply(sentence, result, understood, notes, reasoner.kept)

    @contextmanager
    def _one_change(self) -> Iterator[_Change]:
        """All that the outermost block changes is stored together, and is one step for undo."""
        if self._change is not None:
            yield self._change
            return
        change = self._change = _Change([], [])
        try:
            with self._knowledge.changing():
                yield change
        finally:
            self._change = None
        if change.added or change.removed:
            self._changes.append(change)

    def _learn(
        self, change: _Change, typed: str, lessons: list[Any], replaced: list[int], again: list[int]
    ) -> list[str]:
        """Store what Prolog found that a statement adds. Returns the lines that say what else happened."""
        old = self._knowledge.statements([*replaced, *again]) if replaced or again else []
        if old:
            self._knowledge.store.remove(statement.id for statement in old)
        spoken = [(kind, self._speaker.sentence(words), triples) for _, kind, words, triples in lessons]
        added = [self._knowledge.add(typed, sentence, triples) for _, sentence, triples in spoken]
        change.removed.extend(statement for statement in old if not change.added or statement.id < change.added[0])
        change.added.extend(added)
        self._knowledge.take_in()
        self._teach_again([statement for statement in old if statement.id in again])
        is_implied = any(kind != "kan" for kind, _, _ in spoken)
        lines = [f"Nytt for meg: {sentence}" for kind, sentence, _ in spoken if kind == "kan" and is_implied]
        lines += [f"Gjelder ikke lenger: {statement.sentence}" for statement in old if statement.id in replaced]
        return lines if lessons else ["Det visste jeg fra før."]

    def _teach_again(self, statements: list[Statement]) -> None:
        for statement in statements:
            if (reply := self._said("teach", statement.sentence)).answer.kind != "ok":
                raise _Refused(reply)

    def _forget(self, sentence: str, ids: list[int]) -> Answer:
        old = self._knowledge.statements(ids)
        if not old:
            if ids:
                text = "Dette hører til beskrivelsen av maskinen, og kan ikke glemmes."
                return Answer(sentence, "rejected", text, reason="read_only")
            text = "Dette har ingen lært meg. /vet viser hva jeg kan glemme."
            return Answer(sentence, "rejected", text, reason="not_found")
        with self._one_change() as change:
            self._knowledge.store.remove(statement.id for statement in old)
            change.removed.extend(old)
        self._knowledge.reset()  # so that words and names that only these statements used are forgotten too
        return Answer(sentence, "ok", "\n".join(["OK", *(f"Glemt: {statement.sentence}" for statement in old)]))

    def _refuser(self, sentence: str, words: list[Word]) -> Refuser:
        from softran.conversation.refusals import Refuser

        return Refuser(sentence, words, self._lexer, self._speaker, self._knowledge, self._machine)

    def _inspector(self) -> Inspector:
        from softran.conversation.inspection import Inspector

        return Inspector(self._lexer, self._presenter, self._knowledge, self._machine)


def _machine(folder: Path | None, progress: Callable[[int], None] | None) -> Machine:
    from softran.machine import Machine

    try:
        start = Path.cwd() if folder is None else folder.expanduser()
        if not start.is_dir():
            raise SoftranError(f"Finner ikke mappen {start}.")
    except (OSError, ValueError, RuntimeError) as error:
        raise SoftranError("Startmappen finnes ikke eller kan ikke åpnes. Velg en annen med -C.") from error
    return Machine(start, progress)
