"""Graded refusals: what went wrong, where, and which sentences would be accepted instead."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

from softran import lang
from softran.answer import Answer, Reason, Reply
from softran.bridge import BridgeError
from softran.conversation.knowledge import Knowledge
from softran.conversation.suggestions import Suggester
from softran.lang import say
from softran.lexer import Lexer, Word
from softran.wording.speech import Speaker, plain

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

_NUMBERS = {"attribute": "ubest-sing", "class": "ubest-pl"}
_REASONS: dict[str, Reason] = {
    "too_hard": "limit",
    "unsupported": "syntax",
    "unlearnable": "syntax",
    "not_a_statement": "syntax",
    "cannot_add": "meaningless",
}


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
    ) -> None:
        self._sentence = sentence
        self._words = words
        self._lexer = lexer
        self._speaker = speaker
        self._knowledge = knowledge
        self._machine = machine
        self._suggester = Suggester(sentence, lexer, speaker, knowledge, machine)

    def limit(self, text: str) -> Reply:
        return self._reply("limit", text)

    def fault(self, error: BridgeError) -> Reply:
        if "resource" in error.detail or "overflow" in error.detail:
            return self._reply("limit", say("refusal.out_of_memory"))
        return self._reply("syntax", say("refusal.our_fault"), [])

    def execution(self, verb: Word) -> Reply:
        text = say("refusal.execution")
        return self._reply("verb", text, [], verb)

    def _changing(self, verb: Word) -> Reply:
        text = say("refusal.changing", verb=verb.text)
        return self._reply("verb", text, [say("refusal.show_instead", things=self._sentence[verb.end :].strip())], verb)

    def refusal(self, problem: Any, hints: list[Any]) -> Reply:
        """Put one of Prolog's problems into words."""
        hinted = [self._speaker.sentence(words) for words in hints]
        if isinstance(problem, str):
            return self._reply(_REASONS[problem], say(f"problem.{problem}"), None if problem == "too_hard" else hinted)
        if problem[0] in ("syntax", "unknown_word", "not_found") and (reply := self._forbidden()):
            return reply
        match problem:
            case ("changing", start):
                return self._changing(next(word for word in self._words if word.start == start))
            case ("syntax", start, _):
                return self._syntax(start)
            case ("unknown_word", word):
                return self._unknown(plain(word))
            case ("not_found", (_, _, name, _), sources):
                return self._not_found(name, sources)
            case ("meaningless", *details):
                return self._meaningless(hinted, *details)
            case ("contradiction", ids):
                lines = self._knowledge.quoted(ids)
                if not lines:
                    return self._reply("contradiction", say("refusal.contradicts_itself"))
                return self._reply("contradiction", "\n  ".join([say("refusal.contradicts"), *lines]))
            case ("read_only", ("class", word)):
                return self._reply(
                    "read_only", say("refusal.read_only_class", things=self._speaker.noun(word, "ubest-pl"))
                )
            case ("read_only", (_, word)):
                return self._reply("read_only", say("refusal.read_only", word=word))
            case ("no_referent", what):
                return self._no_referent(what)
            case ("wrong_unit", attribute, value):
                text = say("refusal.wrong_unit", value=self._speaker.value(value), attribute=plain(attribute))
            case ("needs_a_time", event):
                text = say("refusal.needs_a_time", event=event)
            case (_, attribute):
                text = say("refusal.no_degrees", attribute=attribute)
        return self._reply("meaningless", text, hinted)

    @cached_property
    def _blamable(self) -> list[Word]:
        """The words that a refusal may point at: «kan du si meg» is not to blame."""
        blameless = self._knowledge.current().ask(("blameless", [word.term() for word in self._words]))
        return [word for word in self._words if word.start not in blameless]

    def _forbidden(self) -> Reply | None:
        forbidden = lang.current().cues.FORBIDDEN
        for word in self._blamable:
            for reading in word.readings:
                if reading.stem in forbidden and reading.source == "lexicon" and reading.word_class != "subst":
                    why, others = forbidden[reading.stem]
                    text = say("refusal.forbidden", word=word.text, why=why)
                    repairs = (self._suggester.replaced(word, other) for other in others)
                    return self._reply("forbidden_word", text, repairs, word)
        return None

    def _syntax(self, start: int) -> Reply:
        words = [word for word in self._blamable if word.shape != "sign"]
        stuck = next((word for word in self._words if word.end > start and word.text not in ".?!"), None)
        if verb := self._foreign_verb(words):
            return self._verb(verb)
        if stuck and stuck.shape == "lower" and not any(r.source in ("lexicon", "list") for r in stuck.readings):
            return self._unknown(stuck.lower)
        if not any(reading.form != "fyll" for word in words for reading in word.readings) and stuck is None:
            return self._reply("syntax", say("refusal.empty"), [])
        if stuck is None:
            return self._reply("syntax", say("refusal.unfinished"), [], words[-1])
        before = self._sentence[: stuck.start].rstrip(" ,")
        repairs = chain(
            [self._suggester.replaced(stuck, "")],
            self._suggester.respelt(stuck) if not any(r.source == "lexicon" for r in stuck.readings) else (),
            [before.rstrip(".?!") + "?"] if before else [],
        )
        return self._reply("syntax", say("refusal.stuck", word=stuck.text), repairs, stuck)

    def _foreign_verb(self, words: Iterable[Word]) -> Word | None:
        """A word that can only be a verb, or that is one in a sentence with no other."""
        has_verb = any(r.stem in ("ha", "vær") and r.source == "lexicon" for w in self._words for r in w.readings)
        for word in words:
            real = [reading for reading in word.readings if reading.source in ("lexicon", "list")]
            forms = {r.form for r in real if r.word_class == "vb" and r.stem not in ("ha", "vær")}
            is_alone = all(reading.word_class == "vb" for reading in real)
            is_noun = any(reading[1::2] == ("subst", "lexicon") for reading in real)
            if word.shape == "lower" and forms and (is_alone or ("pres" in forms and not has_verb and not is_noun)):
                return word
        return None

    def _verb(self, verb: Word) -> Reply:
        text = say("refusal.verb", verb=verb.text)
        return self._reply("verb", text, [], verb)

    def _unknown(self, stem: str) -> Reply:
        wanted = stem.split()[0] if stem.split() else stem
        found = (w for w in self._words if w.lower == stem or any(r.stem in (stem, wanted) for r in w.readings))
        word = next(found, None) or next((w for w in self._words if w.lower.startswith(stem[:3].lower())), None)
        if word is None:
            return self._reply("unknown_word", say("refusal.unknown_word", word=stem), [])
        if self._foreign_verb([word]):
            return self._verb(word)
        classes = [r.word_class for r in word.readings if r.stem == stem and r.source in ("lexicon", "list")]
        lesson = self._declarations(stem) if "adj" in classes else []
        lesson += (
            [say("refusal.declare_class", things=self._speaker.noun(stem, "ubest-pl"))] if "subst" in classes else []
        )
        text = say("refusal.unknown_word", word=word.text)
        reply = self._reply("unknown_word", text, chain(self._suggester.respelt(word), lesson), word)
        return reply._replace(unknown_word=word.text)

    def _declarations(self, adjective: str) -> list[str]:
        """«Filer kan være glitrende», of the sentence's first noun."""
        nouns = (r.stem for w in self._words for r in w.readings[:1] if r.word_class == "subst" and r.source != "guess")
        said = self._speaker.adjective(adjective, "pl")
        owners = [self._speaker.noun(noun, "ubest-pl").capitalize() for noun in islice(nouns, 1)]
        return [say("refusal.declare_property", owners=each, adjective=said) for each in owners]

    def _not_found(self, name: str, sources: list[str]) -> Reply:
        start = self._sentence.find(name)
        inside = [word for word in self._words if word.start < start + len(name) and word.end > start >= 0]
        if len(inside) > 1 and (verb := self._foreign_verb(inside)):
            return self._verb(verb)
        place = inside[0]._replace(end=inside[-1].end) if inside else None
        others = dict.fromkeys(self._suggester.near_names(name, sources))
        repairs = (
            (self._suggester.replaced(place, self._speaker.name(other)) for other in others) if place else iter(())
        )
        if not sources or self._machine is None:
            text = say("refusal.unheard_of", name=name)
        else:
            kind = self._speaker.noun(sources[0]) if len(sources) == 1 else None
            is_below_start = {"fil", "mappe"}.intersection(sources) and name[:1] not in "/~"
            folder = self._machine.folder if is_below_start else None
            text = say("refusal.not_found", kind=kind, name=name, folder=folder)
        return self._reply("not_found", text, repairs, place, examples=False)

    def _meaningless(
        self, hinted: list[str], verb: str, word: Any, owner: str, nouns: list[Any], properties: list[Any]
    ) -> Reply:
        kind, stem = word
        owners = self._speaker.noun(owner, "ubest-pl")
        if verb == "er":
            said, *others = (self._speaker.adjective(each, "pl") for each in (stem, *properties))
            text = say("refusal.cannot_be", owners=owners, adjective=said, others=others)
        else:
            noun = None if stem == "ting" else self._speaker.noun(stem, _NUMBERS[kind])
            text = say("refusal.cannot_have", owners=owners, noun=noun, others=list(map(plain, nouns)))
        reply = self._reply("meaningless", text, hinted)
        is_statement = self._suggester.is_statement()
        offers = [hint for hint in reply.answer.suggestions[:1] if is_statement and hint in hinted and hint[-1] == "."]
        return reply._replace(offer=offers[0] if offers else None)

    def _no_referent(self, what: Any) -> Reply:
        if what in ("question", "answer"):
            return self._reply("meaningless", say("refusal.no_question"), [])
        said = self._speaker.noun(what[1], "best-sing") if isinstance(what, tuple) else what
        word = next((word for word in self._words if word.lower == said), None)
        return self._reply("meaningless", say("refusal.no_referent", word=said), [], word)

    def _reply(
        self,
        reason: Reason,
        text: str,
        repairs: Iterable[str] | None = None,
        word: Word | None = None,
        examples: bool = True,
    ) -> Reply:
        unread = self._machine.warnings if self._machine and reason == "not_found" else []  # where it might be
        suggestions = [] if repairs is None else self._suggester.accepted(repairs, examples)
        answer = Answer(self._sentence, "rejected", text, reason=reason, suggestions=suggestions, warnings=unread)
        return Reply(answer, span=(word.start, word.end) if word else None)
