"""Articles, counts, times and quotation marks in the sentences that softran says in English."""

import re
from itertools import pairwise
from typing import Any

from softran.lang.en import formats
from softran.wording.speech import Speaker

__all__ = ["EnglishSpeaker"]

_COUNTS = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"]

# It is the sound that counts: an hour, an mp3 file and an ssd, but a user and a European.
_VOWEL_SOUND = re.compile(
    r"(?!uni|us[aeu]|ut[ei]|uid|ur[il]|eu|one\b)[aeiou8]|hour|hon[eo]|heir|1[18]\b|[fhlmnrsx][^aeiouy\s]*(?:\s|$)|sha\d"
)
_IN_GUILLEMETS = re.compile(r'«([^«»"“”]*)»')


class EnglishSpeaker(Speaker):
    def sentence(self, words: list[Any]) -> str:
        articled = ["an" if word == "a" and self._begins_with_a_vowel(then) else word for word, then in pairwise(words)]
        return super().sentence(articled + words[-1:])

    def name(self, text: str, is_first: bool = False) -> str:
        return _requoted(super().name(text, is_first))

    def topic(self, topic: Any) -> str:
        return _IN_GUILLEMETS.sub(r'"\1"', super().topic(topic))

    def value(self, value: Any) -> str:
        match value:
            case ("quantity", number, unit):
                return f"{formats.number(number, grouped=True)} {self.unit(unit, number)}"
            case ("time", ("last", 1, unit)):
                return f"the last {self.noun(unit)}"
            case ("time", ("last", count, unit)):
                return f"the last {self.value(('quantity', count, unit))}"
            case ("time", ("ago" | "point", count, unit)):
                return f"{self.value(('quantity', count, unit))} ago"
            case ("time" | "age", period):
                return formats.period(period)
            case (*_, text):
                return str(text)
        return formats.number(value)

    def unit(self, unit: str, number: float) -> str:
        """One that the lexicon lacks is said as it was taught: 150 hp."""
        return self.noun(unit, "ubest-sing" if number == 1 else "ubest-pl") if unit in self._lexer.units else unit

    def _word(self, word: Any, before: str) -> str:
        return _requoted(super()._word(word, before))

    def _own_word(self, word: Any, before: str) -> str:
        match word:
            case ("compound", first, stem, form):
                return f"{first} {self.noun(stem, form)}"
            case ("genitive", name):
                return f"{name}'s"
            case ("relation", words):
                return self._relation(*words.rpartition(" ")[::2])
            case ("count" | "exactly" as kind, count):
                said = _COUNTS[count] if count < len(_COUNTS) else formats.number(count, grouped=True)
                return f"exactly {said}" if kind == "exactly" and before[-1:].isdigit() else said
            case ("amount", number):
                return formats.number(number, grouped=True)
        return self.value(word[1])

    def _relation(self, adjective: str, preposition: str) -> str:
        """A preposition, perhaps after an adjective: "writable for", "made by"."""
        said = self.adjective(adjective) if adjective else ""
        is_participle = any(reading.form == "perf" for word in self._lexer.words(said) for reading in word.readings)
        link = "by" if preposition == "av" and is_participle else self._lexer.word_for(preposition, "prep")
        return f"{said} {link}".lstrip()

    def _begins_with_a_vowel(self, word: Any) -> bool:
        return bool(_VOWEL_SOUND.match((word if isinstance(word, str) else self._word(word, " ")).lower()))


def _requoted(said: str) -> str:
    """In the quotation marks of an English keyboard, unless the text has such a mark itself."""
    found = _IN_GUILLEMETS.fullmatch(said)
    return f'"{found[1]}"' if found else said
