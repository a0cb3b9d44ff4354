"""The way of one sentence: past the limits, through the lexer and Prolog, to a reply."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from softran import lang
from softran.answer import Answer, Reply
from softran.bridge import BridgeError
from softran.conversation.knowledge import Knowledge
from softran.conversation.languages import Languages
from softran.conversation.learning import Learner, Refused
from softran.conversation.reasoner import Reasoner
from softran.conversation.requests import sentence_request
from softran.errors import Declined, Unread
from softran.lang import say
from softran.lexer import Lexer, Word
from softran.wording.results import Presenter
from softran.wording.speech import Speaker

if TYPE_CHECKING:
    from softran.conversation.refusals import Refuser
    from softran.machine.protocol import AnyMachine

__all__ = ["MOST_CHARACTERS", "Responder"]

MOST_CHARACTERS = 2000
_MOST_WORDS = 200
_MOST_CLAUSES = 20
_OUR_FAULTS = (BridgeError, ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError)
_NOT_TEXT = "[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff]"  # control characters, and bytes that no encoding explains
_MARKUP = "[#*•·‣◦▪●]+|[-–—=_~/]{2,}"  # bullets, rules and the marks of comments


class Responder:
    """Replies to sentences in the current language. The purposes that they can have are those of prolog/turn.pl."""

    def __init__(self, languages: Languages, knowledge: Knowledge, machine: AnyMachine | None) -> None:
        self._languages = languages
        self._knowledge = knowledge
        self._machine = machine
        self._presenters: dict[str, Presenter] = {}
        self.learner = Learner(knowledge, languages)

    @property
    def presenter(self) -> Presenter:
        """That of the current language."""
        code = lang.current().code
        if code not in self._presenters:
            self._presenters[code] = Presenter(self._speaker, self._machine)
        return self._presenters[code]

    @property
    def _lexer(self) -> Lexer:
        return self._languages.lexer

    @property
    def _speaker(self) -> Speaker:
        return self._languages.speaker

    def reply(self, purpose: str, sentence: str) -> Reply:
        if len(sentence) > MOST_CHARACTERS:
            return self._refuser(sentence, []).limit(say("refusal.too_many_characters", most=MOST_CHARACTERS))
        words = self._lexer.words(sentence)
        if len(words) > _MOST_WORDS and sum(word.shape != "sign" for word in words) > _MOST_WORDS:
            return self._refuser(sentence, words).limit(say("refusal.too_many_words", most=_MOST_WORDS))
        cues = lang.current().cues
        if sum(word.lower in cues.CLAUSE_OPENERS for word in words) > _MOST_CLAUSES:
            return self._refuser(sentence, words).limit(say("refusal.too_many_clauses", most=_MOST_CLAUSES))
        if words and any(reading.stem == cues.RUN and not reading.is_correction for reading in words[0].readings):
            return self._refuser(sentence, words).execution()
        return self._outcome(sentence, words, sentence_request(purpose, self._lexer, words))

    def chosen(self, number: int, alternative: str) -> Reply:
        """Go on with one alternative of the last choice."""
        return self._outcome(alternative, self._lexer.words(alternative), ("choose", number))

    def teach(self, sentence: str) -> Reply:
        """Learn a statement as part of a larger change, which fails if it is refused."""
        reply = self.reply("teach", sentence)
        if reply.answer.kind != "ok":
            raise Refused(reply)
        return reply

    def _outcome(self, sentence: str, words: list[Word], request: Any) -> Reply:
        """A fault of our own costs the sentence, never the conversation."""
        reasoner = self._knowledge.current()
        try:
            return self._acted_on(reasoner, sentence, words, request)
        except Unread:
            warnings = self._machine.warnings if self._machine else []
            return Reply(Answer(sentence, "unknown", say("verdict.unknown"), warnings=warnings))
        except Declined as error:
            return self._refuser(sentence, words).declined(error)
        except _OUR_FAULTS as error:
            self._knowledge.reset()
            if os.environ.get("SOFTRAN_DEBUG"):
                raise
            fault = error if isinstance(error, BridgeError) else BridgeError(repr(error))
            return self._refuser(sentence, words).fault(fault)

    def _acted_on(self, reasoner: Reasoner, sentence: str, words: list[Word], request: Any) -> Reply:
        _, result, understood, notes = reasoner.ask(request)
        notes = [*notes, *self._number_corrections(words, understood)]
        match result:
            case ("refused", problem, hints):
                purpose = request[1] if request[0] == "sentence" else "say"
                return self._refuser(sentence, words, purpose).refusal(problem, hints)
            case ("learned", *_) if garbled := next(filter(_is_garbled, words), None):
                return _no_name(sentence, garbled, say("refusal.garbled", word=garbled.text))
            case ("learned", *_) if markup := next(filter(_is_markup, words), None):
                return _no_name(sentence, markup, say("refusal.markup", word=markup.text))
            case ("learned", *lessons):
                try:
                    with self.learner.one_change():
                        if self._knowledge.has_news():  # another program was quicker, so the check is out of date
                            return self._outcome(sentence, words, request)
                        text = "\n".join([say("verdict.ok"), *self.learner.learn(sentence, self.teach, *lessons)])
                        return Reply(self.presenter.answer(sentence, "ok", understood, notes, text))
                except Refused as refusal:
                    return Reply(replace(refusal.reply.answer, input=sentence))
            case ("holding", ids):
                return Reply(self.learner.forget(sentence, ids))
            case ("because", last, ids):
                return Reply(self.presenter.reasons(sentence, last, self._knowledge.quoted(ids)))
        reply = self.presenter.reply(sentence, result, understood, notes, reasoner.kept)
        return self._with_near_misses(reply, reasoner, notes)

    def _with_near_misses(self, reply: Reply, reasoner: Reasoner, notes: list[Any]) -> Reply:
        answer, scans = reply.answer, [note[1] for note in notes if note[0] == "scanned" and note[1]]
        if self._machine is None or not scans or not (answer.kind in ("no", "none") or answer.values == [0]):
            return reply
        from softran.conversation.near_misses import near_misses

        others = near_misses(answer.input, scans[0][0], self._lexer, self._speaker, reasoner, self._machine)
        return reply._replace(answer=replace(answer, suggestions=others))

    def _number_corrections(self, words: list[Word], understood: list[Any]) -> list[Any]:
        """How each doubtful number was read. One that is said back as it was typed was read as a name."""
        respelt = lang.current().orthography.beyond_doubt
        numbers = {word.text: respelt(word.text) for word in words if word.shape[0] == "number"}
        doubtful = [(typed, read) for typed, read in numbers.items() if read != typed]
        return [("corrected", *pair) for pair in doubtful if pair[0] not in self._speaker.sentence(understood)]

    def _refuser(self, sentence: str, words: list[Word], purpose: str = "say") -> Refuser:
        from softran.conversation.refusals import Refuser

        return Refuser(sentence, words, self._lexer, self._speaker, self._knowledge, self._machine, purpose)


def _is_garbled(word: Word) -> bool:
    return word.shape != "quoted" and not word.text.isprintable() and bool(re.search(_NOT_TEXT, word.text))


def _is_markup(word: Word) -> bool:
    return word.shape == "name" and bool(re.fullmatch(_MARKUP, word.text))


def _no_name(sentence: str, word: Word, text: str) -> Reply:
    """A question may name such a file, but damaged input or a text's layout must not be learnt as a name."""
    return Reply(Answer(sentence, "rejected", text, reason="syntax"), span=(word.start, word.end))
