"""Why a sentence is refused, in words."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from softran import lang
from softran.answer import Reason
from softran.conversation.draft import Draft
from softran.conversation.mending import Repair
from softran.lang import say
from softran.wording.speech import Speaker, plain
from softran.wording.stems import shown

__all__ = ["Cause", "Diagnosis"]

_PRONOUNS = {"den": ("det", "denne"), "de": ("dem", "disse", "begge")}  # the stems that stand for each
_NUMBERS = {"attribute": "ubest-sing", "class": "ubest-pl"}
_REASONS: dict[str, Reason] = {
    "too_hard": "limit",
    "unsupported": "syntax",
    "unlearnable": "syntax",
    "not_a_statement": "syntax",
    "cannot_add": "meaningless",
}


class Cause(NamedTuple):
    """Why a sentence is refused, and the words from `first` up to `after` that it is about."""

    reason: Reason
    text: str
    first: int = 0
    after: int = 0


class Diagnosis:
    """Finds the cause behind one of Prolog's problems with a draft."""

    def __init__(self, draft: Draft, speaker: Speaker) -> None:
        self._draft = draft
        self._words = draft.words
        self._speaker = speaker

    def senseless(self, problem: Any) -> Cause:
        """The sentence was read, but cannot be done as it says."""
        match problem:
            case str():
                return Cause(_REASONS.get(problem, "syntax"), say(f"problem.{problem}"))
            case ("changing", start):
                place = self._draft.at(start)
                return Cause("verb", say("refusal.changing", verb=self._words[place].text), place, place + 1)
            case ("meaningless", *details):
                text = self._meaningless(*details)
            case ("no_referent", "question" | "answer"):
                text = say("refusal.no_question")
            case ("no_referent", what):
                said = self._speaker.noun(what[1], "best-sing") if isinstance(what, tuple) else self._as_typed(what)
                return Cause("meaningless", say("refusal.no_referent", word=said), *self._draft.places(said))
            case ("wrong_unit", attribute, value):
                text = say("refusal.wrong_unit", value=self._speaker.value(value), attribute=self._shown(attribute))
            case ("needs_a_time", event):
                text = say("refusal.needs_a_time", event=self._shown(event))
            case (_, attribute):
                text = say("refusal.no_degrees", attribute=self._shown(attribute))
        return Cause("meaningless", text)

    def not_understood(self, problem: Any) -> Cause:
        """There was no reading, or only one with a word that the net has not met."""
        if problem[0] == "unknown_word":
            return self._forbidden() or self._unknown(plain(problem[1]))
        is_empty = all(reading.form == "fyll" for word in self._words for reading in word.readings)
        if is_empty and self._draft.at(problem[1]) == len(self._draft):
            return Cause("syntax", say("refusal.empty"))
        return self._forbidden() or self._syntax(problem[1])

    def behind_a_name(self, first: int, after: int) -> Cause | None:
        """Some words were taken for a name only because another was not understood."""
        return self._forbidden() or (self._foreign_verb(range(first, after)) if after - first > 1 else None)

    def confirmed(self, cause: Cause, repairs: Sequence[Repair]) -> Cause:
        """The parser's complaint is a guess. What had to be changed to make sense of the sentence is the true cause."""
        edits = repairs[0].edits if repairs else ()
        own = next((edit for edit in edits if edit.first <= cause.first < min(edit.after, cause.after)), None)
        is_in_a_phrase = (
            own is not None and cause.reason == "forbidden_word" and cause.first > 0 and own.after > own.first + 1
        )
        places = [(edit.first, max(edit.after, edit.first + 1)) for edit in edits]
        parts = [part for place in places if (part := self._draft.typed(*place))]
        is_implied = cause.reason == "unknown_word" and not cause.after  # as alder is by «gammel»
        if not parts or is_implied or (own and cause.reason != "syntax" and not is_in_a_phrase):
            return cause
        return Cause(cause.reason if own else "syntax", say("refusal.not_understood", parts=parts), *places[0])

    def _meaningless(self, verb: str, word: Any, owner: str, nouns: list[Any], properties: list[Any]) -> str:
        kind, stem = word
        owners = self._speaker.noun(owner, "ubest-pl")
        if verb == "er":
            said, *others = (self._speaker.adjective(each, "pl") for each in (stem, *properties))
            return say("refusal.cannot_be", owners=owners, adjective=said, others=others)
        noun = None if stem == "ting" else self._speaker.noun(stem, _NUMBERS[kind])
        return say("refusal.cannot_have", owners=owners, noun=noun, others=list(map(self._shown, nouns)))

    def _shown(self, word: Any) -> str:
        return shown(self._speaker, word)

    def _as_typed(self, stem: str) -> str:
        """A pronoun. In the language of the stems, that is its stem."""
        stems = _PRONOUNS.get(stem, (stem,))
        typed = (word.lower for word in self._words if any(reading.stem in stems for reading in word.readings))
        return next(typed, stem) if lang.current().stems_from else stem

    def _blamable(self) -> list[int]:
        """The words that a refusal may point at: «kan du si meg» is not to blame."""
        draft = self._draft
        return [place for place, word in enumerate(draft.words) if word.start not in draft.blameless]

    def _forbidden(self) -> Cause | None:
        forbidden = lang.current().cues.FORBIDDEN
        for place in self._blamable():
            word = self._words[place]
            for reading in word.readings:
                if reading.stem in forbidden and reading.source == "lexicon" and reading.word_class != "subst":
                    text = say("refusal.forbidden", word=word.text, why=forbidden[reading.stem])
                    return Cause("forbidden_word", text, place, place + 1)
        return None

    def _syntax(self, start: int) -> Cause:
        draft = self._draft
        place = draft.at(start)
        if verb := self._foreign_verb(self._blamable()):
            return verb
        strangers = [each for each, role in enumerate(draft.roles) if role in ("strange", "slip")]
        if place == len(draft) and not strangers:
            is_open = draft.roles[-1] in ("joint", "asking", "denial", "comma") and not draft.mark
            return Cause("syntax", say("refusal.unfinished") if is_open else say("refusal.strange_order"))
        place = place if place < len(draft) else strangers[-1]
        word = self._words[place]
        if word.shape == "lower" and not any(r.source in ("lexicon", "list") for r in word.readings):
            return self._unknown(word.lower)
        return Cause("syntax", say("refusal.stuck", word=word.text), place, place + 1)

    def _foreign_verb(self, places: Iterable[int]) -> Cause | None:
        """A word that can only be a verb, or that is one in a sentence with no other."""
        has_verb = any(r.stem in ("ha", "vær") and r.source == "lexicon" for w in self._words for r in w.readings)
        for place in places:
            word = self._words[place]
            real = [reading for reading in word.readings if reading.source in ("lexicon", "list")]
            forms = {r.form for r in real if r.word_class == "vb" and r.stem not in ("ha", "vær")}
            is_alone = all(reading.word_class == "vb" for reading in real)
            is_noun = any(reading[1::2] == ("subst", "lexicon") for reading in real)
            if word.shape == "lower" and forms and (is_alone or ("pres" in forms and not has_verb and not is_noun)):
                return Cause("verb", say("refusal.verb", verb=word.text), place, place + 1)
        return None

    def _unknown(self, stem: str) -> Cause:
        wanted = stem.split()[0] if stem.split() else stem
        words = list(enumerate(self._draft.words))
        found = [at for at, w in words if w.lower == stem or any(r.stem in (stem, wanted) for r in w.readings)]
        found += [at for at, word in words if word.lower.startswith(stem[:3].lower())]
        if not found:
            return Cause("unknown_word", say("refusal.unknown_word", word=stem))
        if found[0] not in self._blamable():  # «vis» was taken for a new word because a compound was not understood
            found = [at for at, word in words if any(reading.source[0] == "compound" for reading in word.readings)]
            found += [at for at, role in enumerate(self._draft.roles) if role in ("strange", "slip")]
        if not found:
            return Cause("syntax", say("refusal.strange_order"))
        text = say("refusal.unknown_word", word=self._words[found[0]].text)
        return self._foreign_verb(found[:1]) or Cause("unknown_word", text, found[0], found[0] + 1)
