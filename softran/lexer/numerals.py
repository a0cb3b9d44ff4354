"""Joins the words of one number into one token: «to hundre og femti», «5 millioner», «en halv», «kl. 10.30».

A number is spelt out as a string of codes, one for each piece, and a regular expression says which strings are numbers.
"""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple, cast

from softran.lexer.word import PLAIN, Reading, Word

__all__ = ["joined_numbers"]

Number = int | float
Lookup = Callable[[str], Sequence[Reading]]

# u: 1-9, n: 10-19, t: 20-90, H: hundre, M: tusen and up, h: halv, a: an article, &: og, d: digits, x: null, halvannen
_BELOW_100 = r"(?:tu?|u&t|n|u)"
_BELOW_1000 = rf"(?:(?:[una]?H)(?:&?{_BELOW_100})?|{_BELOW_100})"
_THOUSANDS = rf"(?:{_BELOW_1000}|a)?M(?:{_BELOW_1000}M)*(?:&?{_BELOW_1000})?"
_NUMBER = rf"{_THOUSANDS}|{_BELOW_1000}|(?:(?:{_BELOW_100}|a|d)&ah|ah|d|x)[HM]?"

_MOST_WORDS = 16
_LONGEST_PIECE = 10
_LONGEST_WORD = 48


class _Piece(NamedTuple):
    code: str
    value: Number


def joined_numbers(text: str, words: list[Word], lookup: Lookup) -> list[Word]:
    """The same sentence with each number as one token. `lookup` gives the lexicon's readings."""
    pieces = [_pieces_of(word, lookup) for word in words]
    result: list[Word] = []
    at = 0
    while at < len(words):
        word, count = words[at], 1
        if result and word.lower[:1].isdecimal() and (clock := _clock(result[-1], word)):
            word = clock
        elif pieces[at] and (number := _longest(pieces[at : at + _MOST_WORDS])):
            count, value = number
            if count > 1:
                end = words[at + count - 1].end
                lower = " ".join(part.lower for part in words[at : at + count])
                word = Word(text[word.start : end], lower, word.start, end, word.shape)
            word = word._replace(shape=("number", value), readings=tuple(filter(_is_certain, word.readings)))
        elif at + 1 < len(words):
            word = _day_of_month(word, words[at + 1])
        result.append(word)
        at += count
    return result


def _is_certain(reading: Reading) -> bool:
    return reading.source in ("lexicon", "list")


def _pieces_of(word: Word, lookup: Lookup) -> list[_Piece]:
    if word.shape[0] == "number":
        return [_Piece("d", cast(Number, word.shape[1]))]
    if word.shape not in PLAIN or len(word.lower) > _LONGEST_WORD:
        return []
    if word.readings and word.readings[0].source == "lexicon":
        piece = _piece(word.readings)
        return [piece] if piece else []
    pieces = _cut(word.lower.replace("-", ""), lookup) or []
    return pieces if len(pieces) > 1 and _is_number(pieces) else []


def _piece(readings: Sequence[Reading]) -> _Piece | None:
    for stem, word_class, form, source in readings:
        if source != "lexicon":
            break
        if word_class == "tall" and form != "orden":
            value = float(stem) if "." in stem else int(stem)
            return _Piece(_code(value), value)
        if (stem, word_class) in (("en", "det"), ("og", "konj")):
            return _Piece("a", 1) if stem == "en" else _Piece("&", 0)
    return None


def _code(value: Number) -> str:
    if value == 0.5:
        return "h"
    if value < 1 or isinstance(value, float):
        return "x"
    return "u" if value < 10 else "n" if value < 20 else "t" if value < 100 else "H" if value < 1000 else "M"


def _cut(lower: str, lookup: Lookup) -> list[_Piece] | None:
    """tjuefem is tjue and fem. Inside a word, «en» is a digit."""
    if not lower:
        return []
    for length in range(min(len(lower), _LONGEST_PIECE), 1, -1):
        if (piece := _piece(lookup(lower[:length]))) and (rest := _cut(lower[length:], lookup)) is not None:
            return [_Piece("u", 1) if piece.code == "a" else piece, *rest]
    return None


def _longest(words: list[list[_Piece]]) -> tuple[int, Number] | None:
    """How many of the words make a number, and its value."""
    run = next((count for count, pieces in enumerate(words) if not pieces), len(words))
    for count in range(run, 0, -1):
        pieces = [piece for word in words[:count] for piece in word]
        following = words[count][0].code if count < run else ""
        # «mellom to tusen og tre tusen» is two numbers, and so is «mellom fem og tjue»
        steals = following in ("H", "M") and any(word[0].code == "&" for word in words[:count])
        if _is_number(pieces) and not steals and not _is_pair(words[:count]):
            return count, _value(pieces)
    return None


def _is_pair(words: list[list[_Piece]]) -> bool:
    return "u &t" in " ".join("".join(piece.code for piece in word) for word in words).replace("& ", "&")


def _is_number(pieces: list[_Piece]) -> bool:
    codes = "".join(piece.code for piece in pieces)
    if len(codes) == 1:
        return codes not in "a&h"
    multipliers = [piece.value for piece in pieces if piece.code == "M"]
    falling = multipliers == sorted(set(multipliers), reverse=True)
    could_be = codes[0] != "&" and not set(codes) <= set("ad&")  # spares most sentences the regular expression
    return could_be and falling and bool(re.fullmatch(_NUMBER, codes))


def _value(pieces: list[_Piece]) -> Number:
    if len(pieces) == 1:
        return pieces[0].value
    total: Number = 0
    group: Number | None = None
    for piece, following in zip(pieces, [*pieces[1:], None], strict=True):
        if piece.code == "M":
            total, group = total + (1 if group is None else group) * piece.value, None
        elif piece.code == "H":
            group = (1 if group is None else group) * piece.value
        elif not (following and following.code == "h"):
            group = (group or 0) + piece.value
    value = round(total + (group or 0), 6)
    return int(value) if value == int(value) else value


def _clock(previous: Word, word: Word) -> Word | None:
    """After «klokken», 10.30 and 08 are times of day."""
    if not any(reading.stem == "klokken" for reading in previous.readings):
        return None
    time = re.fullmatch(r"([01]?[0-9]|2[0-3])[.,]([0-5][0-9])|(0[0-9])", word.lower)
    return time and word._replace(shape=("clock", int(time[1] or time[3]), int(time[2] or 0)))


def _day_of_month(word: Word, following: Word) -> Word:
    """Before a month, «første» is an ordinal and 02 a number."""
    if not (following.readings and any(reading.word_class == "måned" for reading in following.readings)):
        return word
    if word.shape == "name" and len(word.lower) == 2 and word.lower.isdecimal():
        return word._replace(shape=("number", int(word.lower)))
    days = [reading.stem for reading in word.readings if reading[1:] == ("tall", "orden", "lexicon")]
    return word._replace(shape=("ordinal", int(float(days[0])))) if days else word
