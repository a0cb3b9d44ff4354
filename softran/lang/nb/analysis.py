"""What a Norwegian word outside the lexicon can be: by Norsk Ordbank, by its parts and by its ending."""

from softran import morphology
from softran.lang.nb import ordbank, paradigms
from softran.lang.nb.compounds import Compounds, Lookup
from softran.lang.nb.inflection import Inflector, unlisted_readings
from softran.lexer.lexicon import Lexicon
from softran.lexer.word import Reading

__all__ = ["Analyser"]

_SHORTEST_ELECTRIC = 8  # Elvira and Elise are names
_SHORTEST_PART = 4


class Analyser:
    def __init__(self, lexicon: Lexicon, known: Lookup, nouns: Lookup) -> None:
        self._lexicon = lexicon
        self._known = known
        self._compounds = Compounds(known, nouns, Inflector(lexicon))

    def listed(self, lower: str) -> list[Reading]:
        """The list is older than «elsykkel» and its kin."""
        readings = ordbank.readings(lower)
        if readings or not lower.startswith("el") or len(lower) < _SHORTEST_ELECTRIC:
            return readings
        return [r._replace(stem="el" + r.stem) for r in ordbank.readings(lower[2:]) if r.word_class == "subst"]

    def compounds(self, text: str, lower: str, wary: bool) -> list[Reading]:
        return self._compounds.readings(text, lower, wary)

    def guesses(self, lower: str, listed: list[Reading], is_word: bool) -> list[Reading]:
        """Any word can be used as a noun."""
        if not is_word:
            return unlisted_readings(lower, self._lexicon)
        if any(reading.word_class == "subst" for reading in listed):
            return self._compound_plurals(lower, listed)
        return [reading for reading in paradigms.guesses(lower) if reading.word_class == "subst"]

    def _compound_plurals(self, lower: str, listed: list[Reading]) -> list[Reading]:
        """The list has «kaffedrikker» as one who drinks coffee, but it is also the plural of «kaffedrikk»."""
        if not lower.endswith("er") or any(reading.form != "ubest-sing" for reading in listed):
            return []
        tails = (lower[cut:] for cut in range(_SHORTEST_PART, len(lower) - _SHORTEST_PART - 1))
        is_plural = any(r.form == "ubest-pl" and r.stem == tail[:-2] for tail in tails for r in ordbank.readings(tail))
        return [Reading(lower[:-2], "subst", "ubest-pl", "list")] * is_plural

    def participles(self, lower: str, listed: list[Reading]) -> list[Reading]:
        """Endings do not matter: Amble's «er tilkopler» is «er tilkoplet»."""
        if not listed or any(reading.word_class != "vb" for reading in listed):
            return []
        known = [reading for word in ordbank.verb_forms(lower) for reading in self._known(word)]
        return [reading._replace(source="list") for reading in known if reading[1:3] == ("adj", "pos")]

    def usual_slips(self, lower: str) -> set[str]:
        """A consonant doubled by mistake: «filler» for «filer»."""
        doubled = (at for at in range(1, len(lower)) if lower[at] == lower[at - 1] not in paradigms.VOWELS)
        return {lower[:at] + lower[at + 1 :] for at in doubled}

    def genitive(self, lower: str) -> str:
        return paradigms.genitive(lower)

    def root(self, lower: str) -> str:
        return morphology.root(lower)
