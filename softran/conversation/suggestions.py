"""Sentences to offer in place of one that was refused. Each has been tried, and would be accepted."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

from softran import lang
from softran.conversation.draft import Draft, Edit
from softran.conversation.edits import Editor
from softran.conversation.knowledge import Knowledge
from softran.conversation.mending import Mender, Repair
from softran.conversation.topics import associations, questions_about
from softran.conversation.trials import Judge
from softran.lexer import Lexer, Word
from softran.wording.speech import Speaker

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["MOST_SUGGESTIONS", "Suggester"]

MOST_SUGGESTIONS = 3
_MOST_TRIED = 16
_EFFORT = 1_200_000  # inferences
_EFFORT_IN_A_SCRIPT = 100_000  # which may have a thousand faulty lines
_LONGEST_MENDED = 40  # words


class Suggester:
    """Finds what to type instead of one sentence."""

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
        self._lexer = lexer
        self._speaker = speaker
        self._reasoner = knowledge.current()
        self._machine = machine
        self._effort = _EFFORT_IN_A_SCRIPT if purpose == "teach" else _EFFORT
        self._judge = Judge(lexer, self._reasoner)
        self.draft = Draft(sentence, words, lexer, self._reasoner, machine)

    @cached_property
    def is_statement(self) -> bool:
        return self._judge.is_statement(self.draft.sentence)

    def mended(self, problem: Any) -> list[Repair]:
        """The user's own sentence, changed as little as will do."""
        if not 0 < len(self.draft) <= _LONGEST_MENDED:
            return []
        editor = Editor(self.draft, self._lexer)
        beginnings = editor.questions_for(self.draft.at(problem[1])) if problem[0] == "changing" else None
        return Mender(self.draft, editor, self._judge, self._effort).repairs(problem, beginnings)

    def replaced(self, first: int, after: int, others: Iterable[str]) -> list[Repair]:
        """The sentence with each of some texts in the place of those words, where it then makes sense."""
        edits = (Edit(first, after, other, 0) for other in islice(others, _MOST_TRIED // (1 + len(self.draft) // 20)))
        repairs = (Repair(self.draft.edited([edit])[0], (edit,)) for edit in edits)
        return list(islice((repair for repair in repairs if self._judge.accepts(repair.sentence)), MOST_SUGGESTIONS))

    def accepted(self, sentences: Iterable[str]) -> list[str]:
        """The first few that work."""
        others = (
            sentence for sentence in dict.fromkeys(islice(sentences, _MOST_TRIED)) if sentence != self.draft.sentence
        )
        return list(islice(filter(self._judge.accepts, others), MOST_SUGGESTIONS))

    def associated(self) -> list[str]:
        return self.accepted(associations(self.draft)) if self._machine else []

    def about_the_words(self, or_examples: bool) -> list[str]:
        """Where not one word gives anything to ask about, examples show what can be said."""
        questions = questions_about(self.draft, self._speaker, self._reasoner, self._machine)
        return self.accepted(questions) or self.accepted(self._examples() if or_examples else ())

    def near_names(self, name: str, sources: list[str]) -> Iterator[str]:
        """Other spellings of the same name (Carl, Karl) first, then likely slips."""
        from difflib import get_close_matches

        from softran.morphology.names import name_key

        known = [other for other in self._reasoner.ask("names") if abs(len(other) - len(name)) < 4]
        key = name_key(name)
        lower = {other.lower(): other for other in known}
        alike = [other for other in known if name_key(other) == key]
        slips = [lower[other] for other in get_close_matches(name.lower(), lower, cutoff=0.72)]
        machine = self._machine
        on_the_machine = [other for source in sources for other in machine.near(source, name)] if machine else []
        return map(self._speaker.name, dict.fromkeys(chain(alike, slips, on_the_machine)))

    def _examples(self) -> Iterator[str]:
        cues = lang.current().cues
        yield from cues.MACHINE_EXAMPLES if self._machine else ()
        yield from (self._speaker.sentence(words) for words in self._reasoner.ask("examples"))
        yield from cues.BLANK_EXAMPLES
