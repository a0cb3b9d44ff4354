"""What the lexer hands on: words, their readings, and Stålhane's way of printing them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

__all__ = ["PLAIN", "Reading", "Shape", "Source", "Word", "stalhane"]

Shape = str | tuple[Any, ...]
"""lower, capital, upper, name, quoted, sign, ("number", N), ("ordinal", N), ("date", Y, M, D) or ("clock", H, M)."""

Source = str | tuple[Any, ...]
"""lexicon, list, guess, ("compound", first part, its stems), ("spelling", corrected word, edit distance) or
("idiom", where the last of its words ends)."""

PLAIN = ("lower", "capital", "upper")


class Reading(NamedTuple):
    """One thing that a word may be. The grammar and the net choose among them."""

    stem: str
    word_class: str
    form: str
    source: Source

    @property
    def is_correction(self) -> bool:
        return self.source[0] == "spelling"


class Word(NamedTuple):
    """A token of the sentence. `start` and `end` are offsets in it, and include any quotes."""

    text: str
    lower: str
    start: int
    end: int
    shape: Shape
    readings: tuple[Reading, ...] = ()
    outranked: tuple[Reading, ...] = ()  # found by the bit vectors, but too many edits away to be corrections

    def term(self) -> tuple[Any, ...]:
        """The word as the grammar receives it."""
        return ("word", *self[:5], [("r", *reading) for reading in self.readings])


def stalhane(words: Sequence[Word]) -> str:
    """The list format of Stålhane's section 3: «:» marks what was found, and «?» what is proposed."""
    entries = [f"({' '.join([_symbol(word), *_interpretations(word)])})" for word in words]
    return "(" + "\n ".join(entries) + ")"


def _symbol(word: Word) -> str:
    if word.shape == "quoted" or " " in word.text:
        return _quoted(word.text)
    return word.text.upper() if word.shape != "name" else word.text


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _interpretations(word: Word) -> list[str]:
    if isinstance(word.shape, tuple):
        kind, *values = word.shape
        name, joint = {"number": ("TALL", ""), "ordinal": ("ORDENSTALL", ""), "date": ("DATO", "-")}.get(
            kind, ("KLOKKESLETT", ":")
        )
        return [f"(: {joint.join(str(value).zfill(2 if joint else 0) for value in values)} {name} -)"]
    if known := [reading for reading in word.readings if reading.source == "lexicon"]:
        return [_interpretation(reading) for reading in known]
    proposed = [_interpretation(reading) for reading in (*word.readings, *word.outranked)]
    return [f"(? {_symbol(word)} IDENT -)", *dict.fromkeys(proposed)]


def _interpretation(reading: Reading) -> str:
    stem = reading.stem.upper().replace(" ", "_")
    if reading.word_class == "tegn":
        stem = _quoted(stem)
    elif reading.source[0] == "compound":
        stem = f"{reading.source[1].upper()}+{stem}"
    indicator = "?" if reading.source == "guess" or reading.is_correction else ":"
    return f"({indicator} {stem} {reading.word_class.upper()} {reading.form.upper()})"
