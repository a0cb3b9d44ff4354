"""From a result of prolog/answer to an Answer."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from softran.answer import Answer, Kind, Reply, Table
from softran.lang import say
from softran.morphology.alphabet import sort_key
from softran.wording.amble import amble
from softran.wording.cells import Cell, Cells
from softran.wording.listing import Lister
from softran.wording.speech import Speaker

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine
    from softran.wording.topics import Topics

__all__ = ["Presenter"]

_MOST_NAMED = 20


class Presenter:
    """Makes the reply to all that was not refused."""

    def __init__(self, speaker: Speaker, machine: AnyMachine | None) -> None:
        self._speaker = speaker
        self._machine = machine
        self._cells = Cells(speaker, machine)
        self._lister = Lister(self._cells, machine)

    def reply(self, sentence: str, result: Any, understood: list[Any], notes: list[Any], kept: Any) -> Reply:
        is_blind = self._machine is not None and self._machine.is_blind  # what was not read is neither no nor 0
        if isinstance(result, str):
            kind: Any = "unknown" if is_blind and result in ("yes", "no", "none") else result
            answer = self.answer(sentence, kind, understood, notes, self._verdict(kind))
            return Reply(answer, self._view(result, notes, None))
        if result[0] == "topics":
            return self._topics().overview(self.answer(sentence, "values", [], notes, ""), result[1])
        if result[0] == "tree":
            return Reply(Answer(sentence, "ok", amble(result[1])))
        if result[0] == "choice":
            alternatives = [self._speaker.sentence(words) for words in result[1]]
            return Reply(Answer(sentence, "choice", say("answer.choice"), suggestions=alternatives))
        values, unit, text, table, columns, rows = self._lister.listing(result, kept)
        values = self._machine.plain(values) if self._machine else values
        if is_blind and values == [0]:
            return self.reply(sentence, "unknown", understood, notes, kept)
        fields = {"values": values, "unit": unit, "columns": columns, "rows": rows}
        return Reply(
            self.answer(sentence, "values", understood, notes, text, **fields), self._view(result, notes, table)
        )

    def answer(
        self, sentence: str, kind: Kind, understood: list[Any], notes: list[Any], text: str, **more: Any
    ) -> Answer:
        """An answer with all that Prolog's notes and the scans have to add."""
        scans = [note[1:] for note in notes if note[0] == "scanned" and note[1]]
        warnings = [self._warning(note[1]) for note in notes if note[0] == "warning"]
        return Answer(
            sentence,
            kind,
            text,
            understood=self._speaker.sentence(understood) or None,
            corrections=[{"typed": note[1], "read": note[2]} for note in notes if note[0] == "corrected"],
            warnings=warnings + (self._machine.warnings if self._machine else []),
            command=self._machine.command(*scans[0]) if self._machine and len(scans) == 1 else None,
            **more,
        )

    def reasons(self, sentence: str, last: Any, sentences: list[str]) -> Answer:
        """An answer that quotes statements: to «Hvorfor?», or to «Hva vet du om X?»."""
        if not isinstance(last, str):
            _, topic, notes = last
            fields = self._topics().about(topic, sentences)
            return self.answer(sentence, understood=[("about", topic)], notes=notes, **fields)
        why = say("answer.why")
        if not sentences:
            text = say("answer.nothing_decides") if last == "unknown" else say("answer.no_reasons")
            return Answer(sentence, "none", text, understood=why)
        return Answer(sentence, "values", "\n".join(sentences), list(sentences), understood=why)

    def cell(self, term: Any) -> Cell:
        return self._cells.of_term(term)

    def _view(self, result: Any, notes: list[Any], table: Table | None) -> Table | None:
        """The table with what a person at a terminal is shown beside it. For others Prolog makes no such notes."""
        for note in notes:
            if note[0] == "card":
                return self._topics().card(*note[1:]) or table
            if note[0] == "below" and table:
                return self._lister.ranking(table, result[2], result[3], note[1])
        return table

    def _topics(self) -> Topics:
        from softran.wording.topics import Topics

        return Topics(self._speaker, self._cells, self._machine)

    def _verdict(self, kind: Kind) -> str:
        """A bare NEI would promise too much when a part of the machine could not be read."""
        is_partial = kind != "unknown" and self._machine is not None and self._machine.has_gaps
        verdict = say(f"verdict.{kind}")
        return say("answer.partial", verdict=verdict) if is_partial else verdict

    def _warning(self, warning: Any) -> str:
        if isinstance(warning, str):
            return say(f"warning.{warning}")
        if warning[0] == "unknown_value":
            return say("answer.unknown_value", value=warning[1])
        names = sorted((self.cell(term).text for term in warning[1]), key=sort_key)
        if len(names) > _MOST_NAMED:
            names[_MOST_NAMED - 2 :] = [say("answer.others", count=len(names) - _MOST_NAMED + 2)]
        return say("answer.not_counted", names=names)
