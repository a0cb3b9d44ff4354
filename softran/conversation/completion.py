"""Tab completion: prolog/completion.pl says which words fit, and here they get their endings."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

from softran import lang
from softran.conversation.knowledge import Knowledge
from softran.lexer import Lexer, Word, sentences
from softran.morphology.alphabet import sort_key

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["FUNCTION_WORDS", "completions", "last_word_start"]

FUNCTION_WORDS = ("pron", "det", "prep", "konj")

_CLOSING = {"«": "»", '"': '"'}
_WORD = r'«[^»]*(?:»|$)|(?<!\S)"[^"]*(?:"|$)|[^\s«]+'


def last_word_start(text: str) -> int:
    """Where the word that is being typed begins. An open quotation is one word."""
    for last in list(re.finditer(_WORD, text))[-1:]:
        if last[0][0] in _CLOSING and not last[0][1:].endswith(_CLOSING[last[0][0]]):
            return last.start()
    return text.rfind(" ") + 1


def completions(text: str, lexer: Lexer, knowledge: Knowledge, machine: AnyMachine | None) -> list[str]:
    """The words that begin as the text's last word does, and that the grammar and the net allow in its place."""
    start = last_word_start(text)
    _, sentence = sentences(text[:start] + "X", wrapped=False)[-1] if text.lstrip()[:1] != "#" else (0, "X")
    completer = _Completer(sentence[:-1], text[start:], lexer, knowledge, machine)
    return sorted(set(completer.found()), key=sort_key)


class _Completer:
    def __init__(self, before: str, typed: str, lexer: Lexer, knowledge: Knowledge, machine: AnyMachine | None) -> None:
        self._lexer = lexer
        self._machine = machine
        self._ask = knowledge.current().ask
        self._is_quoted = typed[:1] in _CLOSING
        self._quote = typed[0] if self._is_quoted else lang.current().cues.QUOTE
        self._prefix = typed[self._is_quoted :]
        self._before = lexer.words(before)

    def found(self) -> list[str]:
        """Words that are only possible would drown the likely ones, and so would every name on the machine."""
        offers = self._ask(("next", _terms(self._before), self._prefix.lower()))
        words: dict[str, list[Any]] = {"likely": [], "possible": []}
        names: list[str] = []
        for _, likelihood, what in offers:
            if what[0] in ("name", "names"):
                names += self._names(*what) if self._prefix or likelihood == "likely" else []
            elif not self._is_quoted:
                words[likelihood].append(what)
        found = self._written(words["likely"])
        if self._prefix or not (found or names):
            found = found or self._written(words["possible"])
        return [*map(self._capitalised, found), *map(self._as_one_word, names)]

    def _written(self, offers: list[Any]) -> list[str]:
        if "any_word" in offers:
            vocabulary = self._lexer.vocabulary().items()
            offers = offers + [
                ("perhaps", stem) for stem, kind in vocabulary if kind in FUNCTION_WORDS and self._prefix
            ]
        return [word for what in offers if what != "any_word" for word in self._words(*what)]

    def _goes_on(self, words: list[Word]) -> bool:
        return bool(self._ask(("goes_on", _terms(words))) == "true")

    def _names(self, kind: str, what: str) -> list[str]:
        if kind == "name":
            return [what]
        return self._machine.completions(what, self._prefix) if self._machine else []

    def _as_one_word(self, name: str) -> str:
        """A folder's quotation is left open, so that Tab can go on into it."""
        if not self._is_quoted and [word.text for word in self._lexer.words(name)] == [name]:
            return name
        quote = "«" if '"' in name else self._quote
        return quote + name + ("" if name.endswith("/") else _CLOSING[quote])

    def _words(self, kind: str, stem: str, degree: str = "") -> list[str]:
        """The forms that begin with what is typed. The likeliest form stands for the others as long as it matches."""
        typed, before = self._prefix.lower(), [word.lower for word in self._before]
        endings = lang.current().endings
        if kind == "word":
            forms = [self._lexer.translated(stem)]
        elif kind == "perhaps":
            word = self._lexer.translated(stem)
            forms = [word] if word.startswith(typed) and self._goes_on(self._before + self._lexer.words(word)) else []
        elif kind == "verb":
            forms = [self._lexer.inflect(stem, "vb", form) for form in ("pres", "imperf")]
        elif kind == "unit":
            forms = [self._lexer.inflect(stem, "subst", "ubest-pl")]
        elif kind in ("class", "attribute"):
            forms = [self._lexer.inflect(stem, "subst", form) for form in endings.noun_forms(kind, before)]
        else:
            forms = [self._lexer.inflect(stem, "adj", form) for form in endings.adjective_forms(degree, before)]
        return [form for form in forms if form.lower().startswith(typed) and form.lower() != typed][:1]

    def _capitalised(self, word: str) -> str:
        is_first = self._prefix[:1].isupper() or not (self._before or self._prefix)
        return word[0].upper() + word[1:] if is_first else word


def _terms(words: list[Word]) -> list[Any]:
    return [word.term() for word in words]
