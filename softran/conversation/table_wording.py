"""Finds the sentence that says each cell of a column.

The grammar reads one example for each column, and not each cell. A wording is taken if the example comes back as the
triple that the cell is to have. So a table teaches what its sentences would, and an export of them reads back.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from softran import lang
from softran.conversation.knowledge import Knowledge
from softran.conversation.requests import sentence_request
from softran.conversation.responder import Responder
from softran.lang import say
from softran.lexer import Lexer
from softran.tables.columns import Column
from softran.tables.language import Phrasebook, Sort, Wording
from softran.tables.sheet import Fault, Faulty, Sheet, letter
from softran.wording.names import quoted
from softran.wording.speech import plain

__all__ = ["Pattern", "Wordsmith"]

# The names in the examples, which no real thing has.
_SOMEBODY, _SOMETHING = (("name", sign, sign) for sign in ("\ufffc", "\ufffc\ufffc"))


class Pattern(NamedTuple):
    """How the cells of one column are said, and the word that the net has for it."""

    wording: Wording
    stem: str
    #: What "yes" says of a thing, in a column of yes and no.
    concept: Any = None

    def triple(self, thing: Any, value: Any) -> Any:
        if self.concept:
            return ("t", thing, "er_en", self.concept if value else ("not", self.concept))
        if self.wording.is_count:
            more = ("not", ("min", value + 1, ("has", self.stem), "top"))
            return ("t", thing, "er_en", ("and", [("min", value, ("has", self.stem), "top"), more]) if value else more)
        if self.stem == "eier":
            return ("t", value, ("verdi", "ting"), thing)
        return ("t", thing, ("verdi", self.stem), value)


class Wordsmith:
    """Words one sheet. It only tries sentences, and teaches nothing but the words themselves."""

    def __init__(
        self, sheet: Sheet, lexer: Lexer, phrasebook: Phrasebook, knowledge: Knowledge, responder: Responder
    ) -> None:
        self._sheet = sheet
        self._lexer = lexer
        self._phrasebook = phrasebook
        self._knowledge = knowledge
        self._responder = responder
        self._speaker = lang.current().speaker(lexer)

    def membership(self, noun: str) -> Pattern:
        """That of the column of names."""
        wording = Wording(noun, self._phrasebook.membership(noun))
        sentence = f"{self.name(_SOMEBODY[2])} {wording.predicate}."
        match self._claims(sentence):
            case [(_, _, "er_en", ("class", str(stem)) as concept)]:
                return Pattern(wording, stem, concept)
        fault = self._refusal(sentence)
        text = say("tables.other_class", problem=fault.text) if fault else say("tables.no_noun", word=noun)
        raise Faulty(self._sheet.title, [Fault(text, reason=fault.reason if fault else "syntax")])

    def patterns(self, columns: list[Column], row: int) -> dict[int, Pattern]:
        """By place, for the columns that have anything in them. `row` is that of the headings."""
        found: dict[int, Pattern] = {}
        faults = []
        for column in (column for column in columns if column.values):
            pattern = self._pattern(column)
            taken = {each.stem: place for place, each in found.items()}
            if pattern and pattern.stem in taken and column.heading.remark and not column.has_unit:
                column.heading = self._phrasebook.heading(" ".join([*column.heading.words, column.heading.remark]))
                pattern = self._pattern(column)
            if pattern is None:
                faults.append(self._why_not(column, row))
            elif pattern.stem in taken:
                text = say("tables.same_heading", heading=column.title, other=letter(taken[pattern.stem]))
                faults.append(Fault(text, row, column.place))
            else:
                found[column.place] = pattern
        if faults:
            raise Faulty(self._sheet.title, faults)
        return found

    def stems(self, column: Column) -> list[str]:
        """The words that an empty column may have had values under."""
        spellings = {wording.word for wording in self._phrasebook.wordings(column.heading, "empty")}
        readings = [reading for word in spellings for reading in self._lexer.words(word)[0].readings]
        own = (reading.stem for reading in readings if reading.source in ("lexicon", "list", "guess"))
        return sorted({*spellings, *own})

    def declare(self, noun: str, column: Column, pattern: Pattern) -> None:
        """Add to the class what a sentence about one of its members would, and the column's other words."""
        member = self._phrasebook.introduced(noun, self.name(_SOMEBODY[2]))
        example = self.predicate(pattern.wording, next(_examples(column))[1])
        possibilities = self._phrasebook.possibilities(noun, pattern.wording)
        match self._tried(f"{member} {example}."):
            case ("learned", lessons, *_):
                for lesson in lessons:
                    if not any(_SOMEBODY in triple for triple in lesson[3]):
                        self._store_declaration(lesson, possibilities)
            case ("refused", ("contradiction", _), _):  # which each cell will be checked for
                pass
            case _:  # such as for a word that is another class's
                self._responder.reply("teach", possibilities[0])
        for sentence in self._phrasebook.synonyms(column.heading, pattern.wording.word):
            if [triple[2] for triple in self._claims(sentence)] == ["samme_som"]:
                self._responder.teach(sentence)

    def name(self, text: str) -> str:
        """Always in quotes, since it takes the lexer to tell whether a name can do without."""
        return quoted(self._lexer, text)

    def predicate(self, wording: Wording, value: Any) -> str:
        match value:
            case bool():
                return wording.predicate if value else wording.denial
            case ("name", _, text):
                said = self.name(text)
            case ("time", (kind, *_)):
                said = self._phrasebook.period(self._speaker.value(value), is_day=kind not in ("year", "month"))
            case _:
                said = self._speaker.value(value)
        return wording.predicate.replace("{}", said)

    def _store_declaration(self, lesson: Any, possibilities: list[str]) -> None:
        """In words that declare the same when an export is taught."""
        *start, words, triples = lesson
        usual = self._speaker.sentence(words)
        declared = [(triple[1], triple[3]) for triple in triples]

        def reads_back(sentence: str) -> bool:
            return [(triple[1], triple[3]) for triple in self._triples(sentence)] == declared

        sentence = next(filter(reads_back, [usual, *possibilities]), usual)
        self._responder.learner.learn(sentence, self._responder.teach, [(*start, [sentence], triples)], [], [])

    def _pattern(self, column: Column) -> Pattern | None:
        """What cannot be said as a number of things is said as a value."""
        examples = [value for _, value in _examples(column)]
        sorts: list[Sort] = ["count", "amount"] if column.sort == "count" else [column.sort]
        for sort in sorts:
            for wording in self._phrasebook.wordings(column.heading, sort):
                pattern = self._read_back(wording, examples[0])
                if pattern and all(self._says(pattern, value) for value in examples):
                    column.sort = sort
                    return pattern
                if sort == "amount" and 0 < len(self._misfits(column, wording)) < len(examples):
                    return None  # the word suits the column, so it is the odd cell that is wrong
        return None

    def _read_back(self, wording: Wording, value: Any) -> Pattern | None:
        """The pattern that a wording has, if any."""
        match self._claims(self._example(wording, value)):
            case [(_, _, "er_en", ("class" | "property", word) | ("some", ("has", word), "top") as concept)]:
                return Pattern(wording, plain(word), concept) if value is True else None
            case [(_, _, "er_en", ("and", [("min", _, ("has", str(stem)), "top"), _]))] if wording.is_count:
                return Pattern(wording, stem)
            case [(_, owner, ("verdi", "ting"), _)] if owner == _SOMETHING:
                return Pattern(wording, "eier")
            case [(_, _, ("verdi", str(stem)), _)] if stem != "ting" and value is not True and not wording.is_count:
                return Pattern(wording, stem)
        return None

    def _says(self, pattern: Pattern, value: Any) -> bool:
        return self._claims(self._example(pattern.wording, value)) == [pattern.triple(_SOMEBODY, value)]

    def _why_not(self, column: Column, row: int) -> Fault:
        """A value that does not suit the heading, as 5 cm does not suit a weight, or else the heading itself."""
        wording = next(self._phrasebook.wordings(column.heading, column.sort), None)
        misfits = self._misfits(column, wording) if wording else []
        return misfits[0] if misfits else Fault(say("tables.no_word", heading=column.title), row, column.place)

    def _misfits(self, column: Column, wording: Wording) -> list[Fault]:
        refusals = ((cell, self._refusal(self._example(wording, value))) for cell, value in _examples(column))
        return [fault._replace(row=column.rows[cell], column=column.place) for cell, fault in refusals if fault]

    def _refusal(self, sentence: str) -> Fault | None:
        """Only one that is about the meaning. The user has not written the sentence, and cannot mend its form."""
        match self._tried(sentence):
            case ("refused", ("wrong_unit" | "read_only" | "contradiction", *_), _):
                answer = self._responder.reply("teach", sentence).answer
                return Fault(answer.text, reason=answer.reason or "meaningless")
        return None

    def _example(self, wording: Wording, value: Any) -> str:
        return f"{self.name(_SOMEBODY[2])} {self.predicate(wording, value)}."

    def _claims(self, sentence: str) -> list[Any]:
        """The triples that a sentence would add, other than those about a class."""
        return [triple for triple in self._triples(sentence) if triple[1][0] != "class"]

    def _triples(self, sentence: str) -> list[Any]:
        match self._tried(sentence):
            case ("learned", lessons, *_):
                return [triple for lesson in lessons for triple in lesson[3]]
        return []

    def _tried(self, sentence: str) -> Any:
        """Read as if it were taught, but not remembered as the last thing said."""
        request = sentence_request("probe", self._lexer, self._lexer.words(sentence))
        return self._knowledge.current().ask(request)[1]


def _examples(column: Column) -> Iterator[tuple[str, Any]]:
    """A cell and a value for each form of value in a column."""
    if column.sort in ("truth", "count"):
        first = next(iter(column.values))
        yield from ((first, value) for value in ((True, False) if column.sort == "truth" else (2, 1, 0)))
        return
    forms = set()
    for cell, value in column.values.items():
        if (form := _form(value)) not in forms:
            forms.add(form)
            yield cell, _SOMETHING if form == "name" else value


def _form(value: Any) -> Any:
    match value:
        case ("quantity", _, unit):
            return ("quantity", unit)
        case ("time", (kind, *_)):
            return kind
        case ("name", *_):
            return "name"
    return type(value)
