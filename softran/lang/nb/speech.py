"""Articles, agreement, counts and times in the sentences that softran says."""

from typing import Any

from softran.lang.nb import formats
from softran.wording.speech import Speaker

__all__ = ["BokmalSpeaker"]

_NEUTER = {
    "en": "et",
    "én": "ett",
    "den": "det",
    "hvilken": "hvilket",
    "annen": "annet",
    "min": "mitt",
    "sin": "sitt",
    "hver": "hvert",
}
_COUNTS = ["null", "én", "to", "tre", "fire", "fem", "seks", "sju", "åtte", "ni", "ti", "elleve", "tolv"]


class BokmalSpeaker(Speaker):
    def value(self, value: Any) -> str:
        match value:
            case ("quantity", number, unit):
                return f"{formats.number(number, grouped=True)} {self.unit(unit, number)}"
            case ("time", ("last", 1, unit)):
                return f"{self._agreeing('den', unit)} siste {self.noun(unit, 'best-sing')}"
            case ("time", ("last", count, unit)):
                return f"de siste {formats.number(count)} {self.noun(unit, 'best-pl')}"
            case ("time", ("ago" | "point", count, unit)):
                return f"for {self.value(('quantity', count, unit))} siden"
            case ("time", period):
                return formats.period(period)
            case (*_, text):
                return str(text)
        return formats.number(value)

    def _own_word(self, word: Any, before: str) -> str:
        match word:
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
                return formats.number(number, grouped=True)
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
        return _COUNTS[count] if count < len(_COUNTS) else formats.number(count, grouped=True)
