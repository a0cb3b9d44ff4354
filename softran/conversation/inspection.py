"""The net as the prompt and the graph see it: what is known, and which words are not."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import TYPE_CHECKING

from softran import lang
from softran.conversation.completion import FUNCTION_WORDS
from softran.conversation.knowledge import Knowledge
from softran.lang import say
from softran.lexer import Lexer, Word
from softran.morphology.alphabet import sort_key
from softran.wording.results import Presenter

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

_GROUPS = {"klasse": "classes", "attributt": "attributes", "egenskap": "properties"}
_NAMED = ("fil", "bruker", "gruppe", "prosess")


class Inspector:
    """Looks at the net during one turn, and changes nothing."""

    def __init__(self, lexer: Lexer, presenter: Presenter, knowledge: Knowledge, machine: AnyMachine | None) -> None:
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
        arrows = [(cell(start).text, self._label(by), cell(end).text) for _, start, by, end in self._ask("arrows")]
        if word is None:
            return arrows
        key, stems = self._senses(word)
        stems = [self._lexer.translated(stem, kind) for stem in stems for kind in ("subst", "adj")]
        return [arrow for arrow in arrows if {key, *stems}.intersection(part.lower() for part in arrow)]

    def _label(self, relation: str | tuple[str, str, str]) -> str:
        """A verb's arrow has the preposition that leads to its far end: «låner av»."""
        if isinstance(relation, str):
            return self._lexer.translated(relation, "subst")
        _, verb, slot = relation
        first, *others = verb.split()
        preposition = [] if slot in ("objekt", "tid", "gang") else [self._lexer.translated(slot, "prep")]
        return " ".join([self._lexer.inflect(first, "vb", "pres"), *others, *preposition])

    def words(self) -> dict[str, list[str]]:
        found: dict[str, set[str]] = {group: set() for group in _GROUPS.values()}
        for _, stem, kind in self._ask("words"):
            found[_GROUPS[kind]].add(self._lexer.translated(stem, "adj" if kind == "egenskap" else "subst"))
        found["names"] = set(self._ask("names"))
        vocabulary = self._lexer.vocabulary().items()
        found["function_words"] = {
            self._lexer.translated(stem, kind) for stem, kind in vocabulary if kind in FUNCTION_WORDS
        }
        return {
            say(f"conversation.heading_{group}"): sorted(words, key=sort_key) for group, words in found.items() if words
        }

    def unknown_words(self, text: str) -> list[tuple[int, int]]:
        """The places of lower-case words that neither the lexicon, the grammar, the net nor the machine knows."""
        words = self._lexer.words(text)
        blameless = self._ask(("blameless", [word.term() for word in words]))
        candidates = [word for word in _outside_names(words) if word.shape == "lower" and word.start not in blameless]
        return [(word.start, word.end) for word in candidates if self._is_unknown(word)]

    def _senses(self, word: str) -> tuple[str, list[str]]:
        """A text as the key of a name, and as the stems that it may have."""
        words = self._lexer.words(word)
        return " ".join(each.lower for each in words), _stems(words[0]) if len(words) == 1 else []

    def _is_unknown(self, word: Word) -> bool:
        if any(reading.source == "lexicon" for reading in word.readings):
            return False
        keys = (word.lower, lang.current().orthography.owner(word.lower) or word.lower)
        if "true" in (self._ask(("has_met", key, _stems(word))) for key in keys):
            return False
        machine = self._machine
        names = (name for source in _NAMED for name in machine.completions(source, word.text)) if machine else ()
        return not any(word.lower in (name.lower().rstrip("/"), name.lower().rpartition(".")[0]) for name in names)


def _stems(word: Word) -> list[str]:
    return [reading.stem for reading in word.readings if not reading.is_correction]


def _outside_names(words: list[Word]) -> Iterator[Word]:
    """Passes by what follows a noun in the singular, where anything goes: «type bak, tmp eller old»."""
    joints = lang.current().cues.LIST_JOINTS
    is_name = is_listing = False
    for word in words:
        if is_name:
            is_name, is_listing = _is_singular_noun(word), True
        else:
            yield word
            is_name, is_listing = _is_singular_noun(word) or (is_listing and word.lower in joints), False


def _is_singular_noun(word: Word) -> bool:
    known = [reading for reading in word.readings if reading.source == "lexicon"]
    return all(reading.word_class == "subst" for reading in known) and any("-sing" in r.form for r in known)
