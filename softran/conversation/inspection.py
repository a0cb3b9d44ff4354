"""The net as the prompt and the graph see it: what is known, and what may be typed next."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from softran.conversation.knowledge import Knowledge
from softran.lexer import Lexer, Word
from softran.morphology.alphabet import sort_key
from softran.wording.results import Presenter

if TYPE_CHECKING:
    from softran.machine import Machine

_HEADINGS = {"klasse": "Klasser", "attributt": "Attributter", "egenskap": "Egenskaper"}
_NOUN_FORMS = ("ubest-pl", "ubest-sing", "best-sing", "best-pl")
_DEGREE_FORMS = {"pos": ("pos",), "komp": ("komp",), "sup": ("sup", "best-sup")}
_SOURCES_BY_NAME = ("bruker", "gruppe", "prosess", "terminal")


class Inspector:
    def __init__(self, lexer: Lexer, presenter: Presenter, knowledge: Knowledge, machine: Machine | None) -> None:
        self._lexer = lexer
        self._presenter = presenter
        self._knowledge = knowledge
        self._machine = machine
        self._ask = knowledge.current().ask

    def known(self, word: str) -> list[str]:
        """The statements that mention a name or a word, the machine's own included."""
        key, stems = self._senses(word)
        ids = self._ask(("about", key, stems))
        if self._machine:
            ids += self._ask(("about", os.path.join(self._machine.folder, word), []))
        script = self._knowledge.quoted(number for number in ids if number < 0)
        return script + [statement.sentence for statement in self._knowledge.statements(ids)]

    def arrows(self, word: str | None) -> list[tuple[str, str, str]]:
        """The whole net, or the arrows to and from one word."""
        cell = self._presenter.cell
        arrows = [(cell(start).text, relation, cell(end).text) for _, start, relation, end in self._ask("arrows")]
        if word is None:
            return arrows
        key, stems = self._senses(word)
        return [arrow for arrow in arrows if {key, *stems}.intersection(part.lower() for part in arrow)]

    def words(self) -> dict[str, list[str]]:
        found: dict[str, set[str]] = {heading: set() for heading in _HEADINGS.values()}
        for _, stem, kind in self._ask("words"):
            found[_HEADINGS[kind]].add(stem)
        found["Navn"] = set(self._ask("names"))
        vocabulary = self._lexer.vocabulary().items()
        found["Småord"] = {stem for stem, word_class in vocabulary if word_class in ("pron", "det", "prep", "konj")}
        return {heading: sorted(words, key=sort_key) for heading, words in found.items() if words}

    def unknown_words(self, text: str) -> list[tuple[int, int]]:
        """Lower-case words that are in no list, and that name nothing taught or close at hand."""
        strange = [word for word in self._lexer.words(text) if word.shape == "lower" and not _is_listed(word)]
        return [(word.start, word.end) for word in strange if not self._is_known(word)]

    def completions(self, text: str) -> list[str]:
        start = text.rfind("«") if text.count("«") > text.count("»") else text.rfind(" ") + 1
        prefix = text[start:].removeprefix("«")
        before = [word.term() for word in self._lexer.words(text[:start])]
        found: set[str] = set()
        for offer in self._ask(("next", before, prefix.lower())):
            if offer == "machine_name":
                found.update(self._machine_names(prefix))
            elif text[start:][:1] != "«" or offer[0] == "name":
                forms = list(self._forms(*offer))
                matching = [form for form in forms if form.lower().startswith(prefix.lower())]
                found.update(matching if prefix else matching[:1])
        if not before:
            found = {word[0].upper() + word[1:] if prefix[:1].isupper() or not prefix else word for word in found}
        return sorted(found, key=sort_key)

    def _forms(self, kind: str, stem: str, degree: Any = None) -> Iterator[str]:
        if kind in ("word", "name"):
            yield stem
        elif kind in ("noun", "unit"):
            yield from (self._lexer.inflect(stem, "subst", form) for form in _NOUN_FORMS[: 4 if kind == "noun" else 1])
        else:
            forms = _DEGREE_FORMS[degree] if degree else ("pl", "pos")
            yield from (self._lexer.inflect(stem, "adj", form) for form in forms)

    def _machine_names(self, prefix: str) -> Iterator[str]:
        """Paths, users and processes. With nothing typed they would drown the words."""
        if self._machine is None or not prefix:
            return
        folder, _, start = prefix.rpartition("/")
        lead = prefix[: len(prefix) - len(start)]
        try:
            with os.scandir(os.path.join(self._machine.folder, os.path.expanduser(lead))) as entries:
                names = [lead + entry.name + ("/" if entry.is_dir() else "") for entry in entries]
        except (OSError, ValueError):
            names = []
        for source in _SOURCES_BY_NAME if not folder else ():
            names += [
                str(row[0]) for row in self._machine.scan([("select", source, "all", "true")], ("values", "navn"))
            ]
        for name in names:
            if name.startswith(prefix) and name.isprintable() and (start or not name[len(lead) :].startswith(".")):
                is_one_word = [word.text for word in self._lexer.words(name)] == [name]
                yield name if is_one_word else f"«{name}»"

    def _senses(self, word: str) -> tuple[str, list[str]]:
        words = self._lexer.words(word)
        stems = [r.stem for r in words[0].readings if not r.is_correction] if len(words) == 1 else []
        return " ".join(each.lower for each in words), stems

    def _is_known(self, word: Word) -> bool:
        if self._ask(("about", word.lower, [r.stem for r in word.readings if not r.is_correction])):
            return True
        machine = self._machine
        return bool(machine and any(machine.lookup(source, word.text, False) for source in ("fil", "mappe", "bruker")))


def _is_listed(word: Word) -> bool:
    return any(reading.source != "guess" and not reading.is_correction for reading in word.readings)
