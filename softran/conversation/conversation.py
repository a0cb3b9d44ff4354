"""One turn after another."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Self

from softran import lang
from softran.answer import Answer, Reply
from softran.conversation.knowledge import Knowledge
from softran.conversation.languages import Languages
from softran.conversation.learning import Refused
from softran.conversation.responder import MOST_CHARACTERS, Responder
from softran.errors import SoftranError, Unread
from softran.lang import say
from softran.lang.cues import is_no, is_yes
from softran.lexer import Lexer, stalhane
from softran.store import Store

if TYPE_CHECKING:
    from softran.conversation.export import Script
    from softran.conversation.inspection import Inspector
    from softran.machine.protocol import AnyMachine
    from softran.tables import Sheet


class Conversation:
    """What Session and the command line are both made of. Threads take turns."""

    def __init__(
        self,
        blank: bool = False,
        kb: Path | None = None,
        folder: Path | None = None,
        lexicons: Sequence[Path] = (),
        progress: Callable[[int], None] | None = None,
        hosts: Sequence[str] = (),
        ssh_config: Path | None = None,
        language: str | None = None,
    ) -> None:
        if blank and hosts:
            raise SoftranError(say("hosts.blank"))
        self._lock = threading.RLock()
        self._is_closed = False
        self._lexicons = lexicons
        self.languages = Languages(not blank, lexicons, language)
        self._machine = None if blank else _machine(folder, progress, hosts, ssh_config)
        self._knowledge = Knowledge(Store(kb), self.languages, self._machine)
        self._responder = Responder(self.languages, self._knowledge, self._machine)
        self._waiting: Reply | None = None  # a choice or an offer that the next input may settle
        try:
            self._reach()
            self._knowledge.current()
        except BaseException:
            self.close()
            raise

    @property
    def machine(self) -> AnyMachine | None:
        return self._machine

    @property
    def _lexer(self) -> Lexer:
        return self.languages.lexer

    def reply(self, sentence: str) -> Reply:
        """Answer one sentence, in its own language."""
        with self._turn():
            self._reach()
            waiting, self._waiting = self._waiting, None
            reply = waiting and self._settled(waiting, sentence)
            if not reply:
                with self._hearing(sentence):
                    reply = self._responder.reply("say", sentence)
            if reply.answer.kind == "choice" or reply.offer:
                self._waiting = reply
            return reply

    def teach(self, sentences: Iterable[tuple[str, str | Sheet]]) -> list[tuple[str, Answer]]:
        """Learn statements and tables, all or none. Each comes with its place.

        Returns the answers to the tables, and to the statements that are faulty or had to be corrected.
        """
        remarks: list[tuple[str, Answer]] = []
        with self._change(), suppress(Refused):
            with self._responder.learner.one_change():
                for place, sentence in sentences:
                    if not isinstance(sentence, str):
                        remarks.append((place, self._learn_sheet(sentence)))
                        continue
                    with self._hearing(sentence):
                        answer = self._responder.reply("teach", sentence).answer
                    if answer.kind != "ok" or answer.corrections:
                        remarks.append((place, answer))
                if faults := [answer for _, answer in remarks if answer.kind != "ok"]:
                    raise Refused(Reply(faults[0]))
            self._knowledge.prepare_next_start()
        return remarks

    def forget(self, sentence: str) -> Answer:
        with self._change(), self._hearing(sentence):
            return self._responder.reply("forget", sentence).answer

    def undo(self) -> Answer:
        """Take back this conversation's last change."""
        with self._change():
            return self._responder.learner.undo(self._responder.teach)

    def export(self) -> Script:
        """What has been taught, as simple statements that can be taught again."""
        from softran.conversation.export import script

        with self._turn():
            self._reach()
            return script(self._knowledge.store, self._machine, self._lexicons)

    def known(self, word: str | None) -> list[str]:
        """All that has been taught, in that order, or all that is known about one word."""
        with self._turn():
            if word is None:
                return [statement.sentence for statement in self._knowledge.store.statements()]
            return self._inspector().known(word[:MOST_CHARACTERS])

    def lex(self, sentence: str) -> Answer:
        with self._turn(), self._hearing(sentence):
            if len(sentence) > MOST_CHARACTERS:
                return self.parse(sentence)  # which refuses it
            return Answer(sentence, "ok", stalhane(self._lexer.words(sentence)))

    def parse(self, sentence: str) -> Answer:
        with self._turn(), self._hearing(sentence):
            self._reach()
            return self._responder.reply("tree", sentence).answer

    def net(self, word: str | None) -> list[tuple[str, str, str]]:
        with self._turn():
            return self._inspector().arrows(word and word[:MOST_CHARACTERS])

    def words(self) -> dict[str, list[str]]:
        with self._turn():
            return self._inspector().words()

    def unknown_words(self, text: str) -> list[tuple[int, int]]:
        with self._turn(), lang.speaking(self.languages.of(text[:MOST_CHARACTERS])), suppress(Unread):
            return self._inspector().unknown_words(text[:MOST_CHARACTERS])
        return []

    def completions(self, text: str) -> list[str]:
        """What may take the place of the text's last word, which may be empty."""
        from softran.conversation.completion import completions

        with self._turn(), lang.speaking(self.languages.of(text[:MOST_CHARACTERS])), suppress(Unread):
            if len(text) <= MOST_CHARACTERS:
                return completions(text, self._lexer, self._knowledge, self._machine)
        return []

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
        with self._lock, lang.speaking(self.languages.spoken):
            if self._is_closed:
                raise SoftranError(say("conversation.closed"))
            if self._machine:
                self._machine.begin()
            try:
                yield
            except SoftranError:
                raise
            except BaseException:  # such as Ctrl-C, which may have stopped Prolog anywhere
                self._knowledge.reset()
                raise

    @contextmanager
    def _change(self) -> Iterator[None]:
        """A turn after which an open choice or offer may no longer make sense."""
        with self._turn():
            self._reach()
            self._waiting = None
            yield

    def _hearing(self, sentence: str) -> AbstractContextManager[None]:
        """The conversation goes on in the sentence's language."""
        return lang.speaking(self.languages.turn_to(self.languages.of(sentence[:MOST_CHARACTERS])))

    def _reach(self) -> None:
        """Not for the turns between two keystrokes, which cannot wait for a host."""
        if self._machine:
            before = self._machine.outlook
            self._machine.reach()
            if self._machine.outlook != before:
                self._knowledge.reset()
                self._waiting = None

    def _settled(self, waiting: Reply, sentence: str) -> Reply | None:
        """The reply to «2», «ja» or «nei» after a choice or an offer. Any other sentence drops it."""
        word = sentence.strip().rstrip(".!?").lower()
        if is_no(word):
            return Reply(Answer(sentence, "ok", say("answer.dropped")))
        if waiting.offer:
            reply = self._declared(waiting.offer, waiting.answer.input) if is_yes(word) else None
        else:
            reply = self._chosen(waiting.answer.suggestions, word)
        return reply and reply._replace(answer=replace(reply.answer, input=sentence), span=None, offer=None)

    def _declared(self, declaration: str, statement: str) -> Reply:
        try:
            with self._responder.learner.one_change():
                self._responder.teach(declaration)
                return self._responder.teach(statement)
        except Refused as refusal:
            return refusal.reply

    def _chosen(self, alternatives: list[str], word: str) -> Reply | None:
        if is_yes(word):
            number = int(len(alternatives) == 1)
        elif word.isascii() and word.isdigit() and len(word) < 9:
            number = int(word)
        else:
            return None
        if 1 <= number <= len(alternatives):
            return self._responder.chosen(number, alternatives[number - 1])
        text = say("answer.choose_a_number", last=len(alternatives))
        return Reply(Answer(word, "choice", text, suggestions=alternatives))

    def _learn_sheet(self, sheet: Sheet) -> Answer:
        from softran.conversation.tables import learn_sheet

        with lang.speaking(lang.current().base, keep_messages=True):  # the only language with a phrasebook
            return learn_sheet(sheet, self._lexer, self._knowledge, self._responder)

    def _inspector(self) -> Inspector:
        from softran.conversation.inspection import Inspector

        return Inspector(self._lexer, self._responder.presenter, self._knowledge, self._machine)


def _machine(
    folder: Path | None, progress: Callable[[int], None] | None, hosts: Sequence[str], ssh_config: Path | None
) -> AnyMachine:
    if hosts:
        from softran.hosts import connect

        return connect(hosts, ssh_config, folder, progress)
    from softran.machine.here import ThisMachine

    try:
        start = Path.cwd() if folder is None else folder.expanduser()
        if not start.is_dir():
            raise SoftranError(say("conversation.no_folder", folder=start))
    except (OSError, ValueError, RuntimeError) as error:
        raise SoftranError(say("conversation.unusable_folder")) from error
    return ThisMachine(start, progress)
