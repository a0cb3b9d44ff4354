"""The lexer's front: one object that reads sentences and inflects words."""

from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from softran import lang
from softran.lexer.lexicon import Lexicon
from softran.lexer.phrases import Phrases
from softran.lexer.tokens import normal, tokens
from softran.lexer.vocabulary import Vocabulary
from softran.lexer.word import PLAIN, Word

__all__ = ["Lexer", "sentences"]

_GENERAL = ("paradigms.lex", "function.lex", "measures.lex", "general.lex", "marks.lex", "verbs.lex")
_MOST_JOININGS = 8


def sentences(text: str, wrapped: bool) -> list[tuple[int, str]]:
    """Each sentence with the number of the line that it starts on. With `wrapped`, it may go on over several."""
    return lang.current().grouping.sentences(text, wrapped)


def _lexicon(machine: bool, extra: Sequence[Path]) -> Lexicon:
    language = lang.current()
    own = [path for path in extra if _is_written_in(language, path)]
    paths = [language.lexicon / name for name in _GENERAL]
    paths += sorted(language.lexicon.glob("machine/*.lex")) if machine else []
    name = f"lexicon-{language.code}-" + ("extra" if own else "machine" if machine else "blank")
    if language.stems_from is None:
        return Lexicon(name, [*paths, *own])
    with lang.speaking(language.stems_from):
        base = _lexicon(machine, extra)
    return Lexicon(name, [*paths, *own], base)


def _is_written_in(language: lang.Language, path: Path) -> bool:
    """A user's file is in the language of the stems, unless its name says otherwise: words.en.lex."""
    code = Path(path.stem).suffix[1:]
    return code == language.code if code in lang.CODES else language.stems_from is None


class Lexer:
    """Reads the current language with its general lexicon, the machine's if `machine`, and its `extra` files."""

    def __init__(self, machine: bool, extra: Sequence[Path] = ()) -> None:
        self._language = lang.current()
        self._lexicon = _lexicon(machine, extra)
        self._inflector = self._language.inflector(self._lexicon)
        self._vocabulary = Vocabulary(self._lexicon, self._inflector)
        self._phrases = Phrases(self._lexicon, self._language.inflects_whole_phrases)

    @property
    def units(self) -> frozenset[str]:
        """The stems of the units."""
        return self._lexicon.units

    def words(self, text: str) -> list[Word]:
        """The words of one sentence, each with all its readings."""
        words = [self._read(token) for token in self._language.refined(tokens(text, self._is_unit, self._is_month))]
        return self._phrases.joined(text, self._language.grouping.joined_numbers(text, words, self._lexicon.readings))

    def variants(self, words: list[Word]) -> list[list[Word]]:
        """The sentence as typed, and then with words that may have been written apart joined."""
        return [words, *islice(self._language.grouping.written_apart(words, self._read), _MOST_JOININGS)]

    def learn(self, stem: str, word_class: str) -> None:
        """Make a taught noun ("subst") or adjective ("adj") a spelling candidate and a part of compounds."""
        self._vocabulary.learn(stem, word_class)

    def near(self, text: str) -> list[str]:
        """Known words to suggest for one that was not understood, nearest first."""
        return self._vocabulary.near(normal(text))

    def inflect(self, stem: str, word_class: str, form: str) -> str:
        """One written form of any stem: inflect("bok", "subst", "ubest-pl") is "bøker"."""
        return self._inflector.inflect(stem, word_class, form)

    def word_for(self, stem: str, word_class: str | None = None) -> str:
        """How a stem is said, uninflected: "folder" for "mappe" in English. One that the lexicon lacks is its own."""
        classes = [word_class] if word_class else self._lexicon.classes(stem)
        forms = (word for each in classes for _, word in self._lexicon.forms(stem, each))
        return next(forms, stem).replace("+", " ")

    def translated(self, word: str, word_class: str | None = None) -> str:
        """A stem or a finite verb of the stems' language, as it is said in this one."""
        base, classes = self._lexicon.base, self._lexicon.classes(word)
        if base is None:
            return word
        if classes:
            return self.word_for(word, word_class if word_class in classes else None)
        verbs = (r.stem for r in base.readings(word) if r.form == "pres" and self._lexicon.forms(r.stem, "vb"))
        return next((self.inflect(stem, "vb", "pres") for stem in verbs if word_class is None), word)

    def gender(self, stem: str) -> str:
        """A noun's gender: "n" for neuter, otherwise "m"."""
        return self._inflector.gender(stem)

    def forms(self, stem: str, word_class: str) -> list[str]:
        """Every written form of a stem."""
        return list(dict.fromkeys(word for _, word in self._inflector.paradigm(stem, word_class)))

    def vocabulary(self) -> dict[str, str]:
        """The lexicon's stems, each with its first word class."""
        return dict(reversed(self._lexicon.stems()))

    def tables(self, own: bool = False) -> list[tuple[Any, ...]]:
        """("scale", adjective, attribute, direction), ("unit", name, dimension, factor), ("measure", attribute,
        dimension) and ("mark", stem, mark, detail), in the lexicon's order. `own` leaves out those of the language
        that the stems are from."""
        return self._lexicon.tables(own)

    def _read(self, token: Word) -> Word:
        text, lower, start, end, shape = token[:5]
        if shape in PLAIN:
            return Word(text, lower, start, end, shape, *self._vocabulary.analyse(text, lower))
        if shape == "sign":
            return Word(text, lower, start, end, shape, self._lexicon.readings(lower))
        if shape != "name":
            return token
        if lower.endswith(".") and len(lower) > 2 and (readings := self._lexicon.readings(lower[:-1])):
            return Word(text, lower, start, end, "lower", readings)  # an abbreviation: kl.
        return token._replace(readings=self._vocabulary.name_readings(text, lower))

    def _is_unit(self, lower: str) -> bool:
        return any(reading.stem in self._lexicon.units for reading in self._lexicon.readings(lower))

    def _is_month(self, lower: str) -> bool:
        return any(reading.word_class == "måned" for reading in self._lexicon.readings(lower))
