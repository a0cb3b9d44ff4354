"""Inflects and punctuates the word lists of prolog/speech."""

from abc import ABC, abstractmethod
from functools import lru_cache, partial
from typing import Any

from softran.lang import say
from softran.lexer import Lexer
from softran.wording import names

__all__ = ["Speaker", "plain"]

_NAMES = ("name", "ordinary", "label", "text")


class Speaker(ABC):
    """Says sentences in a form that the lexer reads back as the same words. Each language has its own kind."""

    def __init__(self, lexer: Lexer) -> None:
        self._lexer = lexer
        self._spelled = lru_cache(maxsize=1024)(partial(names.spelled, lexer))
        self._inflected = lru_cache(maxsize=1024)(lexer.inflect)
        self._is_listed = lru_cache(maxsize=1024)(partial(_is_listed, lexer))

    def sentence(self, words: list[Any]) -> str:
        text = ""
        for word in words:
            said = word if isinstance(word, str) else self._word(word, text)
            if word in (",", ".", "?", ")"):
                text = text.removesuffix(",") + said
            elif not text:
                keeps_case = word[0] in _NAMES or word[0] == "compound"
                text = said if keeps_case else said[:1].upper() + said[1:]
            elif said:
                text += said if text.endswith("(") else " " + said
        return text

    def noun(self, stem: Any, form: str = "ubest-sing") -> str:
        return self._inflected(plain(stem), "subst", form)

    def adjective(self, stem: Any, form: str = "pos") -> str:
        return self._inflected(plain(stem), "adj", form)

    def name(self, text: str, is_first: bool = False) -> str:
        """A name, in quotes unless it could be nothing but a name."""
        return self._spelled("name", text, is_first)

    def phrase(self, words: list[Any]) -> str:
        """Words that are no sentence."""
        return " ".join(word if isinstance(word, str) else self._word(word, " ") for word in words)

    def unit(self, unit: str, number: float) -> str:
        above, is_rate, below = unit.partition(" per ")
        if is_rate:
            return f"{self.unit(above, number)} per {self.unit(below, 1)}"
        return self.noun(unit, "ubest-sing" if number == 1 else "ubest-pl") if self._is_listed(unit) else unit

    def topic(self, topic: Any) -> str:
        """A thing or a class, as it is said after "about"."""
        match topic:
            case ("the", source, key):
                name = self._spelled("text", key, False) if isinstance(key, str) else key
                return f"{self.noun(source, 'best-sing')} {name}"
            case ("name", "jeg", _):
                return say("topics.me")
            case ("name", _, text):
                return self.name(text)
        return self.noun(topic, "ubest-pl")

    @abstractmethod
    def value(self, value: Any) -> str:
        """A number, an amount or a time, as it would be typed."""

    @abstractmethod
    def _own_word(self, word: Any, before: str) -> str:
        """A word whose form the language's own rules decide, such as an article."""

    def _word(self, word: Any, before: str) -> str:
        match word:
            case ("noun", stem, form):
                return self.noun(stem, form)
            case ("adjective", stem, form):
                return self.adjective(stem, form)
            case ("verb", stem, form):
                return self._inflected(stem, "vb", form)
            case ("quoted", text):
                return names.quoted(self._lexer, text)
            case ("about", topic):
                return say("topics.about", topic=self.topic(topic))
            case ("pattern", text):
                return str(text)
            case (kind, str(text)) if kind in _NAMES:
                return self._spelled(kind, text, not before)
        return self._own_word(word, before)


def plain(word: Any) -> str:
    """The stem of a word of the net, which may be degree(stor) or rel('gift med')."""
    return str(word if isinstance(word, str) else word[1])


def _is_listed(lexer: Lexer, text: str) -> bool:
    return any(reading.source == "lexicon" for word in lexer.words(text) for reading in word.readings)
