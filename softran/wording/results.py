"""From a result of prolog/answer to an Answer."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from softran.answer import VERDICTS, Answer, Kind, Reply
from softran.morphology.alphabet import sort_key
from softran.wording.amble import amble
from softran.wording.cells import Cell, Cells
from softran.wording.listing import Lister
from softran.wording.speech import Speaker, enumerated

if TYPE_CHECKING:
    from softran.machine import Machine

__all__ = ["Presenter", "enumerated"]

_MOST_NAMED = 20
_WARNINGS = {
    "true_of_the_named": "Det gjelder alle som jeg kjenner navnet på, men det kan finnes flere.",
    "only_the_named": "Jeg teller bare dem jeg kjenner navnet på.",
    "there_are_none": "Det finnes ingen slike.",
    "unnamed": "Det finnes noen som jeg ikke vet navnet på.",
    "maybe_more": "Det kan være flere enn dem jeg har hørt om.",
    "nothing_to_compare": "Jeg kjenner ikke det du sammenligner med.",
}
_UNREASONED = {
    "unknown": "Ingenting av det jeg har lært, avgjør spørsmålet.",
    "no": "Svaret bygger ikke på noen bestemt setning: det er lest fra maskinen, eller ingen har sagt at det er slik.",
}


class Presenter:
    """Makes the reply to all that was not refused."""

    def __init__(self, speaker: Speaker, machine: Machine | None) -> None:
        self._speaker = speaker
        self._machine = machine
        self._cells = Cells(speaker, machine)
        self._lister = Lister(self._cells, machine)

    def reply(self, sentence: str, result: Any, understood: list[Any], notes: list[Any], kept: Any) -> Reply:
        if isinstance(result, str):
            kind: Any = result
            return Reply(self.answer(sentence, kind, understood, notes, self._verdict(kind)))
        if result[0] == "tree":
            return Reply(Answer(sentence, "ok", amble(result[1])))
        if result[0] == "choice":
            alternatives = [self._speaker.sentence(words) for words in result[1]]
            return Reply(Answer(sentence, "choice", "Hva mener du?", suggestions=alternatives))
        values, unit, text, table = self._lister.listing(result, kept)
        return Reply(self.answer(sentence, "values", understood, notes, text, values=values, unit=unit), table)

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

    def reasons(self, sentence: str, last: str, sentences: list[str]) -> Answer:
        """The answer to «Hvorfor?»."""
        if not sentences:
            return Answer(sentence, "none", _UNREASONED.get(last, _UNREASONED["no"]), understood="Hvorfor?")
        return Answer(sentence, "values", "\n".join(sentences), list(sentences), understood="Hvorfor?")

    def cell(self, term: Any) -> Cell:
        return self._cells.of_term(term)

    def _verdict(self, kind: Kind) -> str:
        """A bare NEI would promise too much when a part of the machine could not be read."""
        is_partial = kind != "unknown" and self._machine is not None and self._machine.has_gaps
        return f"{VERDICTS[kind]}, så langt jeg kunne lese" if is_partial else VERDICTS[kind]

    def _warning(self, warning: Any) -> str:
        if isinstance(warning, str):
            return _WARNINGS[warning]
        if warning[0] == "unknown_value":
            return f"Jeg har ikke hørt om «{warning[1]}»."
        names = sorted((self.cell(term).text for term in warning[1]), key=sort_key)
        shown = (
            names if len(names) <= _MOST_NAMED else [*names[: _MOST_NAMED - 2], f"{len(names) - _MOST_NAMED + 2} andre"]
        )
        return f"Ikke regnet med, fordi jeg ikke vet nok: {enumerated(shown)}."
