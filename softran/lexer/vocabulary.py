"""All the readings of one word: from the lexicon, the word list, its parts, the paradigms and its spelling."""

from functools import cached_property

from softran.lexer import ordbank, paradigms
from softran.lexer.inflection import Inflector, unlisted_readings
from softran.lexer.lexicon import Lexicon
from softran.lexer.spelling import Speller
from softran.lexer.word import Reading

__all__ = ["Vocabulary"]

_OPEN_CLASSES = frozenset({"subst", "adj", "vb", "tall", "måned", "ukedag"})
_AUXILIARIES = frozenset((stem, "vb") for stem in ("ha", "vær", "kan", "bli"))
_LONGEST_WORD = 64  # anything longer can only be a name
_REMEMBERED = 20_000
_LINKS = ("", "s", "e")

Analysis = tuple[tuple[Reading, ...], tuple[Reading, ...]]
"""A word's readings, and the spelling candidates that were outranked."""


class Vocabulary:
    """The lexicon, widened by the word list and by what a user has taught."""

    def __init__(self, lexicon: Lexicon, inflector: Inflector) -> None:
        self._lexicon = lexicon
        self._inflector = inflector
        self._learnt: set[tuple[str, str]] = set()
        self._pending: list[tuple[str, str]] = []
        self._taught: dict[str, list[Reading]] = {}
        self._lexicon_words: dict[str, Analysis] = {}
        self._other_words: dict[str, Analysis] = {}

    def learn(self, stem: str, word_class: str) -> None:
        """Only noted here; its forms are made when a word outside the lexicon next turns up."""
        if (stem, word_class) not in self._learnt:
            self._learnt.add((stem, word_class))
            self._pending.append((stem, word_class))
            self._other_words.clear()

    def analyse(self, text: str, lower: str) -> Analysis:
        """The readings of a plain word."""
        if analysis := self._lexicon_words.get(lower) or self._other_words.get(text):
            return analysis
        if known := self._lexicon.readings(lower):
            analysis = self._lexicon_words[lower] = (self._widened(lower, known), ())
            return analysis
        if len(self._other_words) >= _REMEMBERED:
            self._other_words.clear()
        analysis = self._other_words[text] = self._outside(text, lower) if len(lower) <= _LONGEST_WORD else ((), ())
        return analysis

    def name_readings(self, text: str, lower: str) -> tuple[Reading, ...]:
        """A name has readings only as a compound (.py-filer, mp3filer) or a genitive (prosess')."""
        if len(lower) > _LONGEST_WORD or not (lower[-2:].isalpha() or lower.endswith(("'", "’"))):
            return self._lexicon.readings(lower)
        if lower.endswith(("'", "’")):
            return self.analyse(text, lower)[0] if lower[:-1].isalpha() else ()
        if "-" not in lower and not lower.isalnum():
            return self._lexicon.readings(lower)
        return self._lexicon.readings(lower) or tuple(self._compound(text, lower, is_word=False))

    def near(self, lower: str) -> list[str]:
        """The known words that are one slip away, or two when there are none."""
        self._take_in()
        ranked = self._speller.ranked(lower, dmax=2) if len(lower) <= _LONGEST_WORD else []
        allowed = 2 if len(lower) > 4 and ranked and ranked[0][0] == 2 else 1
        return [word for distance, word in ranked if distance <= allowed]

    @cached_property
    def _speller(self) -> Speller:
        return self._lexicon.speller()

    def _take_in(self) -> None:
        while self._pending:
            stem, word_class = self._pending.pop()
            if not self._lexicon.forms(stem, word_class):
                for form, word in self._inflector.paradigm(stem, word_class):
                    if word not in self._taught:
                        self._speller.add([word])
                    self._taught.setdefault(word, []).append(Reading(stem, word_class, form, "guess"))

    def _known(self, lower: str) -> list[Reading]:
        return [*self._lexicon.readings(lower), *self._taught.get(lower, ())]

    def _widened(self, lower: str, known: tuple[Reading, ...]) -> tuple[Reading, ...]:
        """A content word may be something else as well: «dyr» is both dear and an animal."""
        if any(reading.word_class not in _OPEN_CLASSES or reading[:2] in _AUXILIARIES for reading in known):
            return known
        covered = {reading[:2] for reading in known}
        return (*known, *(reading for reading in ordbank.readings(lower) if reading[:2] not in covered))

    def _outside(self, text: str, lower: str) -> Analysis:
        """The readings of a word that the lexicon lacks."""
        self._take_in()
        listed = ordbank.readings(lower)
        is_word = any(not reading.form.endswith("-gen") for reading in listed)
        covered = {reading[:3] for reading in listed}
        taught = [reading for reading in self._taught.get(lower, ()) if reading[:3] not in covered]
        if not is_word:
            guessed = unlisted_readings(lower, self._lexicon)
        elif all(reading.word_class != "subst" for reading in listed):
            guessed = [reading for reading in paradigms.guesses(lower) if reading.word_class == "subst"]
        else:
            guessed = []
        corrections, outranked = ((), ()) if lower in self._taught else self._spellings(lower, is_word)
        guessed = [reading for reading in guessed if reading[:3] not in covered]
        readings = _distinct([*taught, *listed, *self._compound(text, lower, is_word), *guessed])
        return (*readings, *corrections), outranked

    def _spellings(self, lower: str, is_word: bool) -> Analysis:
        """A non-word is read as its nearest words; a real one only for a doubled consonant, or a missing æ, ø or å."""
        ranked = self._speller.ranked(lower)
        if is_word:
            single = {lower[:at] + lower[at + 1 :] for at in range(1, len(lower)) if _is_doubled(lower, at)}
            accepted = [(distance, word) for distance, word in ranked if distance == 0 or word in single]
        else:
            accepted = self._speller.corrections(lower, ranked)
        return self._corrected(accepted), self._corrected([other for other in ranked if other not in accepted])

    def _corrected(self, candidates: list[tuple[int, str]]) -> tuple[Reading, ...]:
        return tuple(
            Reading(stem, word_class, form, ("spelling", word, distance))
            for distance, word in candidates
            for stem, word_class, form, _ in self._known(word)
        )

    def _compound(self, text: str, lower: str, is_word: bool) -> list[Reading]:
        """Readings by a known last part, and for a hyphenated word the same word written solid."""
        self._take_in()
        typed = text if len(text) == len(lower) else lower
        first, hyphen, last = lower.rpartition("-")
        if hyphen and (heads := self._nouns(last)) and first.strip("-"):
            source = ("compound", typed[: len(first)], self._stems(first) or [first])
            return [head._replace(source=source) for head in heads] + self._solid(first, last, heads)
        found = []
        for cut in range(len(first + hyphen) + 1, len(lower) - 1):
            if (heads := self._nouns(lower[cut:])) and (part := self._first_part(lower, cut, is_word)):
                length, stems = part
                found += [head._replace(source=("compound", typed[:length], stems)) for head in heads]
        return found

    def _nouns(self, lower: str) -> list[Reading]:
        known = self._known(lower)
        if not known and lower.endswith("s"):
            known = [reading._replace(form=f"{reading.form}-gen") for reading in self._taught.get(lower[:-1], ())]
        return [reading for reading in known if reading.word_class == "subst"]

    def _stems(self, lower: str) -> list[str]:
        """What a first part can be: an uninflected noun or adjective."""
        readings = [*self._known(lower), *ordbank.readings(lower)]
        return list(dict.fromkeys(reading.stem for reading in readings if reading.form in ("ubest-sing", "pos")))

    def _first_part(self, lower: str, cut: int, is_word: bool) -> tuple[int, list[str]] | None:
        """The length and the stems of what stands before `cut`, if that can begin a compound.

        Many simple words end as a noun does (rap+port, pro+fil), so more is asked of a real word than of a new one.
        """
        first, last = lower[:cut], lower[cut:]
        parts = [first.removesuffix(link) for link in _LINKS if first.endswith(link)]
        if first[-1] == last[0]:  # a third consonant is dropped: adgangskontroll(l)iste
            parts.append(first + last[0])
        for part in sorted(parts, key=lambda part: not self._known(part)):
            long_enough = len(part) >= (2 if self._known(part) else 4 if is_word else 3)
            if long_enough and (stems := self._stems(part)):
                return len(part), stems
        return (cut, [first]) if not is_word and len(first) >= 2 and len(last) >= 3 else None

    def _solid(self, first: str, last: str, heads: list[Reading]) -> list[Reading]:
        """Python-filer is a form of pythonfil. A synonym keeps its own stem here: Python-katalog is no pythonmappe."""
        own = [head for head in heads if last in (word for _, word in self._inflector.paradigm(*head[:2]))]
        own = own or [reading for reading in ordbank.readings(last) if reading.word_class == "subst"] or heads
        listed = [reading for reading in ordbank.readings(first + last) if reading.word_class == "subst"]
        return listed or [Reading(first + head.stem, "subst", head.form, "guess") for head in own]


def _is_doubled(word: str, at: int) -> bool:
    return word[at] == word[at - 1] and word[at] not in paradigms.VOWELS


def _distinct(readings: list[Reading]) -> list[Reading]:
    """A compound's source holds a list, so readings cannot be hashed."""
    return [reading for place, reading in enumerate(readings) if reading not in readings[:place]]
