"""All the readings of one word: from the lexicon, the word list, its parts, the paradigms and its spelling."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from softran import lang
from softran.lexer.lexicon import Lexicon
from softran.lexer.spelling import Speller
from softran.lexer.word import Reading

if TYPE_CHECKING:
    from softran.lang.parts import Inflector

__all__ = ["Vocabulary"]

_OPEN_CLASSES = frozenset({"subst", "adj", "vb", "tall", "måned", "ukedag"})
_AUXILIARIES = frozenset((stem, "vb") for stem in ("ha", "vær", "kan", "bli"))
_LONGEST_WORD = 64  # anything longer can only be a name
_REMEMBERED = 20_000

Analysis = tuple[tuple[Reading, ...], tuple[Reading, ...]]
"""A word's readings, and the spelling candidates that were outranked."""


def _is_function_word(known: tuple[Reading, ...]) -> bool:
    """Such a word means what the lexicon says, whatever has been taught."""
    return any(reading.word_class not in _OPEN_CLASSES or reading[:2] in _AUXILIARIES for reading in known)


class Vocabulary:
    """The lexicon, widened by the word list and by what a user has taught."""

    def __init__(self, lexicon: Lexicon, inflector: Inflector) -> None:
        self._lexicon = lexicon
        self._inflector = inflector
        self._analyser = lang.current().analyser(lexicon, self._known, self._nouns)
        self._learnt: set[tuple[str, str]] = set()
        self._pending: list[tuple[str, str]] = []
        self._taught: dict[str, list[Reading]] = {}
        self._same_plural: dict[str, list[str]] = {}
        self._lexicon_words: dict[str, Analysis] = {}
        self._other_words: dict[str, Analysis] = {}

    def learn(self, stem: str, word_class: str) -> None:
        """Only noted here; its forms are made when the next sentence is read."""
        if (stem, word_class) not in self._learnt:
            self._learnt.add((stem, word_class))
            self._pending.append((stem, word_class))
            self._other_words.clear()

    def analyse(self, text: str, lower: str) -> Analysis:
        """The readings of a plain word."""
        if self._pending and not _is_function_word(self._lexicon.readings(lower)):
            self._take_in()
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
        self._take_in()
        return self._lexicon.readings(lower) or tuple(self._analyser.compounds(text, lower, wary=False))

    def near(self, lower: str) -> list[str]:
        """One form of each other known word that is a slip away (or two), and then those with the same root."""
        if not 0 < len(lower) <= _LONGEST_WORD:
            return []
        self._take_in()
        own = {reading.stem for reading in self._known(lower)}
        readings = [r for r in self._corrected(lower, self._speller.ranked(lower, dmax=2)) if r.stem not in own]
        allowed = 2 if len(lower) > 4 and readings and readings[0].source[2] == 2 else 1
        words: dict[str, str] = {}
        for stem, _, _, source in readings:
            if int(source[2]) <= allowed:
                words.setdefault(stem, source[1])
        return list(dict.fromkeys([*words.values(), *(stem for stem in self._relatives(lower) if stem not in own)]))

    def _relatives(self, lower: str) -> list[str]:
        """The known nouns and adjectives that share a word's root, as endret does with endring."""
        root = self._analyser.root
        known = [*self._lexicon.stems(), *sorted(self._learnt)]
        stems = [stem for stem, word_class in known if word_class in ("subst", "adj") and stem[:3] == lower[:3]]
        return [stem for stem in stems if " " not in stem and root(stem) == root(lower)]

    @cached_property
    def _speller(self) -> Speller:
        return self._lexicon.speller()

    def _take_in(self) -> None:
        while self._pending:
            stem, word_class = self._pending.pop()
            if not self._lexicon.forms(stem, word_class):
                for form, word in self._inflector.paradigm(stem, word_class):
                    self._lexicon_words.pop(word, None)
                    self._lexicon_words.pop(self._analyser.genitive(word), None)
                    if word not in self._taught:
                        self._speller.add([word])
                    self._taught.setdefault(word, []).append(Reading(stem, word_class, form, "guess"))

    def _known(self, lower: str) -> list[Reading]:
        return [*self._lexicon.readings(lower), *self._taught_readings(lower)]

    def _nouns(self, lower: str) -> list[Reading]:
        """The known nouns that the last part of a compound can be, with or without æ, ø and å."""
        known = self._known(lower)
        if not known and len(lower) > 5:
            known = [reading for word in self._speller.respelt(lower) for reading in self._known(word)]
        return [reading for reading in known if reading.word_class == "subst"]

    def _widened(self, lower: str, known: tuple[Reading, ...]) -> tuple[Reading, ...]:
        """A content word may be something else as well: «dyr» is both dear and an animal."""
        if _is_function_word(known):
            return known
        covered = {reading[:2] for reading in known}
        return (*known, *(reading for reading in self._listed(lower) if reading[:2] not in covered))

    def _listed(self, lower: str) -> list[Reading]:
        """What the word list says, after any taught word that it lacks."""
        listed = self._analyser.listed(lower)
        covered = {reading[:3] for reading in listed}
        return [reading for reading in self._taught_readings(lower) if reading[:3] not in covered] + listed

    def _taught_readings(self, lower: str) -> list[Reading]:
        owner = lower[:-1].removesuffix("'")
        bare = self._taught.get(owner, ()) if self._analyser.genitive(owner) == lower else ()
        genitives = [reading._replace(form=f"{reading.form}-gen") for reading in bare if reading.word_class == "subst"]
        return [*self._taught.get(lower, ()), *genitives]

    def _outside(self, text: str, lower: str) -> Analysis:
        """The readings of a word that the lexicon lacks."""
        listed = self._listed(lower)
        is_word = any(reading.source == "list" and not reading.form.endswith("-gen") for reading in listed)
        corrections, outranked = ((), ()) if self._taught_readings(lower) else self._spellings(lower, is_word)
        compounds = self._analyser.compounds(text, lower, wary=is_word or bool(corrections))
        covered = {reading[:3] for reading in listed}
        guessed = [reading for reading in self._analyser.guesses(lower, listed, is_word) if reading[:3] not in covered]
        participles = self._analyser.participles(lower, listed)
        readings = _distinct([*listed, *self._twins(lower, listed), *participles, *compounds, *guessed])
        return (*readings, *corrections), outranked

    def _twins(self, lower: str, listed: list[Reading]) -> list[Reading]:
        """A taught plural may have been filed under the wrong singular: «lunder» is of both lund and lunde."""
        unmet = [r for r in listed if r.word_class == "subst" and (r.stem, "subst") not in self._learnt]
        singulars = {reading.stem for reading in unmet if "-pl" in reading.form}
        if len(singulars) > 1:
            self._same_plural.update(dict.fromkeys(singulars, sorted(singulars)))
        for stem in {reading.stem for reading in unmet}:  # «orkideer» are of orkidé
            spellings = [stem[:-1] + vowel for vowel in "eé" if stem[-1] in "eé"]
            plurals = self._taught.get(stem + "er", ())  # «dinosaurer» are of dinosaurus too
            spellings += [taught.stem for taught in plurals if taught.form == "ubest-pl"]
            self._same_plural[stem] = sorted({*self._same_plural.get(stem, ()), *spellings})
        regular = self._analyser.guesses(lower, [], False) if singulars else []
        return [guess for guess in regular if "-pl" in guess.form and (guess.stem, "subst") in self._learnt] + [
            reading._replace(stem=twin)
            for reading in unmet
            for twin in self._same_plural.get(reading.stem, ())
            if (twin, "subst") in self._learnt
        ]

    def _spellings(self, lower: str, is_word: bool) -> Analysis:
        """A non-word is read as its nearest words; a real one only for a usual slip, or a stand-in for a letter."""
        ranked = self._speller.ranked(lower)
        if is_word:
            slips = self._analyser.usual_slips(lower)
            accepted = [(distance, word) for distance, word in ranked if distance == 0 or word in slips]
        else:
            accepted = self._speller.corrections(lower, ranked)
        return self._corrected(lower, accepted), self._as_corrections([far for far in ranked if far not in accepted])

    def _corrected(self, typed: str, candidates: list[tuple[int, str]]) -> tuple[Reading, ...]:
        """Each reading once, likeliest first: «hvilkee» is «hvilke» before «hvilken», «allf» is «alle» before «all»."""

        def rank(reading: Reading) -> tuple[Any, ...]:
            word, distance = reading.source[1], reading.source[2]
            unusual = self._inflector.inflect(*reading[:3]) != word
            return distance, unusual, set(word) != set(typed), len(word) < len(typed), len(word)

        readings: dict[tuple[str, ...], Reading] = {}
        for reading in sorted(self._as_corrections(candidates), key=rank):
            readings.setdefault(reading[:3], reading)
        return tuple(readings.values())

    def _as_corrections(self, candidates: list[tuple[int, str]]) -> tuple[Reading, ...]:
        return tuple(
            Reading(stem, word_class, form, ("spelling", word, distance))
            for distance, word in candidates
            for stem, word_class, form, _ in self._known(word)
        )


def _distinct(readings: list[Reading]) -> list[Reading]:
    """A compound's source holds a list, so readings cannot be hashed."""
    return [reading for place, reading in enumerate(readings) if reading not in readings[:place]]
