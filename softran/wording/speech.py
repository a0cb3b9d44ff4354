"""Inflects and punctuates the word lists of prolog/speech."""

from typing import Any

from softran.lexer import Lexer
from softran.wording import values

_NEUTER = {"en": "et", "den": "det", "hvilken": "hvilket"}
_QUOTES = ("«»", '""', "“”", "‘’")


class Speaker:
    """Says sentences in a form that the lexer reads back as the same words."""

    def __init__(self, lexer: Lexer) -> None:
        self._lexer = lexer

    def sentence(self, words: list[Any]) -> str:
        text = ""
        for word in words:
            said = self._word(word, is_first=not text)
            if said in (",", ".", "?", ")") and isinstance(word, str):
                text = text.removesuffix(",") + said
            elif not text:
                text = said if word[0] in ("name", "text") else said[0].upper() + said[1:]
            else:
                text += said if text.endswith("(") else " " + said
        return text

    def noun(self, stem: Any, form: str = "ubest-sing") -> str:
        return self._lexer.inflect(plain(stem), "subst", form)

    def adjective(self, stem: Any, form: str = "pos") -> str:
        return self._lexer.inflect(plain(stem), "adj", form)

    def value(self, value: Any) -> str:
        """A number, an amount or a time, as it would be typed."""
        if not isinstance(value, tuple):
            return values.number(value)
        if value[0] == "quantity":
            return self._amount(value[1], value[2])
        if value[0] != "time":
            return str(value[-1])
        period = value[1]
        if period[0] == "last":
            return f"de siste {values.number(period[1])} {self.noun(period[2], 'best-pl')}"
        if period[0] in ("ago", "point"):
            return f"for {self._amount(period[1], period[2])} siden"
        return values.period(period)

    def name(self, text: str, is_first: bool = False) -> str:
        """A name, in quotes unless it could be nothing but a name."""
        words = self._lexer.words(text)
        if " ".join(word.text for word in words) == text and not {"*", "?"}.intersection(text):
            is_known = any(
                reading.source == "lexicon" or (is_first and reading[1:] == ("subst", "ubest-pl", "list"))
                for word in words
                for reading in word.readings
            )
            shapes = [word.shape for word in words]
            is_proper = shapes[:1] == ["capital"] and all(shape == "capital" for shape in shapes)
            if not is_known and (is_proper or shapes in (["name"], ["lower"], ["upper"])):
                return text
        opening, closing = next((pair for pair in _QUOTES if not set(pair).intersection(text)), _QUOTES[0])
        return opening + text + closing

    def _amount(self, number: float, unit: str) -> str:
        return f"{values.number(number, grouped=True)} {self.unit(unit, number)}"

    def unit(self, unit: str, number: float) -> str:
        if not any(reading.source == "lexicon" for word in self._lexer.words(unit) for reading in word.readings):
            return unit
        return self.noun(unit, "ubest-sing" if number == 1 else "ubest-pl")

    def _word(self, word: Any, is_first: bool) -> str:
        if isinstance(word, str):
            return word
        kind, content = word[:2]
        if kind == "noun":
            return self.noun(content, word[2])
        if kind == "adjective":
            return self.adjective(content, word[2])
        if kind == "agreeing":
            is_neuter = word[2] != "none" and self._lexer.gender(word[2]) == "n"
            if content in _NEUTER:
                return _NEUTER[content] if is_neuter else str(content)
            return self.adjective(content, "nøyt" if is_neuter else "pos")
        if kind == "value":
            return self.value(content)
        return self.name(content, is_first) if isinstance(content, str) and kind != "pattern" else str(content)


def plain(word: Any) -> str:
    """The stem of a word of the net, which may be degree(stor) or rel('gift med')."""
    return str(word if isinstance(word, str) else word[1])
