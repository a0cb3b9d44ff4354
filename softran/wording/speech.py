"""Inflects and punctuates the word lists of prolog/speech."""

from functools import lru_cache, partial
from typing import Any

from softran.lexer import Lexer
from softran.wording import names, values

__all__ = ["Speaker", "enumerated", "plain"]

_NEUTER = {"en": "et", "én": "ett", "den": "det", "hvilken": "hvilket", "annen": "annet", "min": "mitt", "sin": "sitt"}
_COUNTS = ["null", "én", "to", "tre", "fire", "fem", "seks", "sju", "åtte", "ni", "ti", "elleve", "tolv"]
_NAMES = ("name", "ordinary", "label", "text")


class Speaker:
    """Says sentences in a form that the lexer reads back as the same words."""

    def __init__(self, lexer: Lexer) -> None:
        self._lexer = lexer
        self._spelled = lru_cache(maxsize=1024)(partial(names.spelled, lexer))
        self._inflected = lru_cache(maxsize=1024)(lexer.inflect)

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

    def unit(self, unit: str, number: float) -> str:
        if not any(reading.source == "lexicon" for word in self._lexer.words(unit) for reading in word.readings):
            return unit
        return self.noun(unit, "ubest-sing" if number == 1 else "ubest-pl")

    def value(self, value: Any) -> str:
        """A number, an amount or a time, as it would be typed."""
        match value:
            case ("quantity", number, unit):
                return f"{values.number(number, grouped=True)} {self.unit(unit, number)}"
            case ("time", ("last", 1, unit)):
                return f"{self._agreeing('den', unit)} siste {self.noun(unit, 'best-sing')}"
            case ("time", ("last", count, unit)):
                return f"de siste {values.number(count)} {self.noun(unit, 'best-pl')}"
            case ("time", ("ago" | "point", count, unit)):
                return f"for {self.value(('quantity', count, unit))} siden"
            case ("time", period):
                return values.period(period)
            case (*_, text):
                return str(text)
        return values.number(value)

    def _word(self, word: Any, before: str) -> str:
        match word:
            case ("noun", stem, form):
                return self.noun(stem, form)
            case ("adjective", stem, form):
                return self.adjective(stem, form)
            case ("compound", first, stem, form):
                return f"{first}-{self.noun(stem, form)}"
            case ("agreeing", stem, noun):
                return self._agreeing(stem, noun)
            case ("article", number, noun):
                return self._article(number, noun)
            case ("several", noun):
                plural = self.noun(noun, "ubest-pl")
                return f"noen {plural}" if plural == self.noun(noun) else plural
            case ("count" | "exactly" as kind, count, noun):
                said = self._count(count, noun)
                runs_together = kind == "exactly" and before[-1:].isdigit() and said[0].isdigit()
                return f"nøyaktig {said}" if runs_together else said
            case ("amount", number):
                return values.number(number, grouped=True)
            case ("quoted", text):
                return names.quoted(self._lexer, text)
            case ("pattern", text):
                return str(text)
            case (kind, str(text)) if kind in _NAMES:
                return self._spelled(kind, text, not before)
        return self.value(word[1])

    def _agreeing(self, stem: str, noun: str) -> str:
        is_neuter = noun == "noe" or (noun != "none" and self._lexer.gender(noun) == "n")
        if stem in _NEUTER:
            return _NEUTER[stem] if is_neuter else stem
        return self.adjective(stem, "nøyt" if is_neuter else "pos")

    def _article(self, number: str, noun: str) -> str:
        """An adjective needs one, whether it is the noun (de ansatte) or a part of it (det fulle navnet)."""
        if " " not in noun and self.noun(noun, "best-pl") != self.noun(noun, "ubest-pl"):
            return ""
        return "de" if number == "pl" else self._agreeing("den", noun)

    def _count(self, count: int, noun: str) -> str:
        if count == 1:
            return self._agreeing("én", noun)
        return _COUNTS[count] if count < len(_COUNTS) else values.number(count, grouped=True)


def plain(word: Any) -> str:
    """The stem of a word of the net, which may be degree(stor) or rel('gift med')."""
    return str(word if isinstance(word, str) else word[1])


def enumerated(items: list[str], conjunction: str = "og") -> str:
    return f" {conjunction} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))
