"""Graded refusals: what went wrong, where, and which sentences would be accepted instead."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any

from softran.answer import Answer, Reason, Reply
from softran.bridge import BridgeError
from softran.conversation.causes import Cause, Diagnosis
from softran.conversation.draft import Draft
from softran.conversation.knowledge import Knowledge
from softran.conversation.mending import Repair
from softran.conversation.suggestions import MOST_SUGGESTIONS, Suggester
from softran.errors import Declined, Unread
from softran.lang import say
from softran.lexer import Lexer, Word
from softran.wording.speech import Speaker

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine


class Refuser:
    """Refuses one sentence."""

    def __init__(
        self,
        sentence: str,
        words: list[Word],
        lexer: Lexer,
        speaker: Speaker,
        knowledge: Knowledge,
        machine: AnyMachine | None,
        purpose: str,
    ) -> None:
        self._sentence = sentence
        self._words = words
        self._lexer = lexer
        self._speaker = speaker
        self._knowledge = knowledge
        self._machine = machine
        self._purpose = purpose

    def limit(self, text: str) -> Reply:
        return self._bare("limit", text)

    def declined(self, error: Declined) -> Reply:
        return self._bare(error.reason, str(error))

    def fault(self, error: BridgeError) -> Reply:
        if "resource" in error.detail or "overflow" in error.detail:
            return self._bare("limit", say("refusal.out_of_memory"))
        try:
            return self._reply(Cause("syntax", say("refusal.our_fault")))
        except BridgeError:  # looking for suggestions met the same fault
            self._knowledge.reset()
            return self._bare("syntax", say("refusal.our_fault"))

    def execution(self) -> Reply:
        return self._reply(Cause("verb", say("refusal.execution"), 0, 1))

    def refusal(self, problem: Any, hints: list[Any]) -> Reply:
        """Put one of Prolog's problems into words."""
        hinted = [self._speaker.sentence(words) for words in hints]
        match problem:
            case "too_hard":
                return self._bare("limit", say("problem.too_hard"))
            case ("contradiction", ids):
                lines = self._knowledge.quoted(ids)
                text = "\n  ".join([say("refusal.contradicts"), *lines]) if lines else say("refusal.contradicts_itself")
                return self._bare("contradiction", text)
            case ("read_only", ("class", word)):
                things = self._speaker.noun(word, "ubest-pl")
                return self._bare("read_only", say("refusal.read_only_class", things=things))
            case ("read_only", (_, word)):
                return self._bare("read_only", say("refusal.read_only", word=word))
            case ("not_found", (_, _, name, _), sources):
                return self._not_found(problem, str(name), sources)
            case ("syntax", *_) | ("unknown_word", _):
                return self._not_understood(problem)
            case "not_a_statement" | ("no_referent", "question" | "answer"):
                return self._reply(self._diagnosis.senseless(problem))
            case ("meaningless", *_) if self._suggester.is_statement:
                reply = self._reply(self._diagnosis.senseless(problem), others=hinted)
                offers = [hint for hint in reply.answer.suggestions[:1] if hint in hinted and hint[-1] == "."]
                return reply._replace(offer=offers[0] if offers else None)
        if self._draft.asks:
            hinted.sort(key=lambda hint: hint[-1] == ".")
        cause, repairs = self._diagnosis.senseless(problem), self._suggester.mended(problem)
        return self._reply(
            self._diagnosis.confirmed(cause, repairs) if problem == "unsupported" else cause, repairs, hinted
        )

    @cached_property
    def _suggester(self) -> Suggester:
        return Suggester(
            self._sentence, self._words, self._lexer, self._speaker, self._knowledge, self._machine, self._purpose
        )

    @property
    def _draft(self) -> Draft:
        return self._suggester.draft

    @cached_property
    def _diagnosis(self) -> Diagnosis:
        return Diagnosis(self._draft, self._speaker)

    def _not_understood(self, problem: Any) -> Reply:
        cause = self._diagnosis.not_understood(problem)
        if cause.reason == "unknown_word" and cause.after:
            self._draft.doubt(cause.first)
        repairs = self._suggester.mended(problem)
        cause = self._diagnosis.confirmed(cause, repairs)
        if cause.reason != "unknown_word" or not cause.after:
            return self._reply(cause, repairs)
        word = self._words[cause.first]
        return self._reply(cause, repairs, lessons=self._lessons(word))._replace(unknown_word=word.text)

    def _lessons(self, word: Word) -> list[str]:
        """«Filer kan være glitrende», of the sentence's first noun, or «Alle biler er ting»."""
        real = {r.word_class: r.stem for r in reversed(word.readings) if r.source in ("lexicon", "list")}
        nouns = (r.stem for w in self._words for r in w.readings[:1] if r.word_class == "subst" and r.source != "guess")
        owners = [self._speaker.noun(noun, "ubest-pl").capitalize() for noun in islice(nouns, 1)]
        if "adj" in real:
            said = self._speaker.adjective(real["adj"], "pl")
            return [say("refusal.declare_property", owners=each, adjective=said) for each in owners]
        if "subst" in real and self._machine is None:
            return [say("refusal.declare_class", things=self._speaker.noun(real["subst"], "ubest-pl"))]
        return []

    def _not_found(self, problem: Any, name: str, sources: list[str]) -> Reply:
        if len(sources) == 1 and self._is_unread(sources[0]):
            raise Unread(name)  # the one place where it could be was not read, so it is not known to be missing
        first, after = self._draft.places(name)
        cause = self._diagnosis.behind_a_name(first, after)
        if self._machine and any(self._machine.lookup(source, name, False) for source in sources):
            cause = cause or Cause("syntax", say("refusal.strange_order"))  # it is there, but of no use to that reading
        if cause:
            repairs = self._suggester.mended(problem)
            return self._reply(self._diagnosis.confirmed(cause, repairs), repairs)
        cause = Cause("not_found", self._missing(name, sources), first, after)
        unread = self._machine.warnings if self._machine else []  # where it might be
        repairs = self._suggester.replaced(first, after, self._suggester.near_names(name, sources) if after else ())
        if not repairs and self._draft.asks:
            repairs = self._suggester.mended(problem)
            if repairs and "/" not in name and self._was_no_name(first, after, repairs[0]):
                return self._reply(self._diagnosis.confirmed(Cause("syntax", cause.text), repairs), repairs)
        return self._reply(cause, repairs, warnings=unread)

    def _is_unread(self, source: str) -> bool:
        if self._machine is None or not self._machine.warnings or source in ("fil", "mappe"):
            return False
        return not self._machine.scan([("select", source, "all", "true")], ("first", 1)) and self._machine.is_blind

    def _was_no_name(self, first: int, after: int, repair: Repair) -> bool:
        """The words are ordinary ones, or they make sense where they stand once the sentence is mended."""
        is_ordinary = not {"verb", "term", "small", "joint", "denial"}.isdisjoint(self._draft.roles[first:after])
        has_other_class = repair.edits[0][:3] == (first - 1, first, "") and self._draft.roles[first - 1] == "term"
        return is_ordinary or (
            first < after and self._draft.typed(first, after) in repair.sentence and not has_other_class
        )

    def _missing(self, name: str, sources: list[str]) -> str:
        if not sources or self._machine is None:
            return say("refusal.unheard_of", name=name)
        kind = self._speaker.noun(sources[0]) if len(sources) == 1 else None
        is_below_start = {"fil", "mappe"}.intersection(sources) and name[:1] not in "/~"
        return say("refusal.not_found", kind=kind, name=name, folder=self._machine.folder if is_below_start else None)

    def _bare(self, reason: Reason, text: str) -> Reply:
        return Reply(Answer(self._sentence, "rejected", text, reason=reason))

    def _reply(
        self,
        cause: Cause,
        repairs: Sequence[Repair] = (),
        others: Sequence[str] = (),
        lessons: Sequence[str] = (),
        warnings: Sequence[str] = (),
    ) -> Reply:
        """The user's own sentence comes first, then questions about its words, and advice to teach comes last."""
        suggester, is_missing = self._suggester, cause.reason == "not_found"
        associated = [] if is_missing else suggester.associated()
        repairs = repairs[: MOST_SUGGESTIONS - bool(associated)]
        found = [*(repair.sentence for repair in repairs), *associated, *suggester.accepted(others)]
        advice = suggester.accepted(lessons)
        if not found or (self._draft.asks and not repairs and all(each.endswith(".") for each in found)):
            found[:0] = suggester.about_the_words(not is_missing)[: MOST_SUGGESTIONS - bool(advice or found)]
        found = list(dict.fromkeys(found + advice))[:MOST_SUGGESTIONS]
        changes = (self._changes(number, repair, len(found)) for number, repair in enumerate(repairs, 1))
        text, words = "\n".join([cause.text, *changes]), self._words[cause.first : cause.after]
        answer = Answer(self._sentence, "rejected", text, reason=cause.reason, suggestions=found, warnings=[*warnings])
        return Reply(answer, span=(words[0].start, words[-1].end) if words else None)

    def _changes(self, number: int, repair: Repair, total: int) -> str:
        """Nothing that a suggestion has lost is hidden."""
        draft = self._draft
        changes = [(draft.typed(edit.first, edit.after), edit.text) for edit in repair.edits]
        return say("refusal.changes", number=number if total > 1 else None, changes=changes)
