"""Spelling tolerance: Stålhane's bit vectors (his section 2) find the candidates, and edit distance ranks them."""

from collections.abc import Iterable
from functools import cache
from itertools import combinations, product

from softran import lang

__all__ = ["Index", "Speller", "difference", "edit_distance", "index", "threshold"]

_MOST_STAND_INS = 4  # letters in one word; the spellings multiply
_LONG = 8  # a word of this length may hold two slips

Index = tuple[dict[int, dict[int, list[str]]], dict[str, list[str]]]
"""Words by length and bit vector, and by how they are typed on a keyboard without the language's own letters."""


@cache
def _bits(alphabet: str) -> dict[str, int]:
    return {letter: 1 << place for place, letter in enumerate(alphabet)}


def _vector(word: str) -> int:
    bits = _bits(lang.current().alphabet)
    return sum(bits.get(letter, 0) for letter in set(word))


def difference(one: str, other: str) -> int:
    """Stålhane's distance: the letters that only one of the words has, plus the difference in length."""
    return (_vector(one) ^ _vector(other)).bit_count() + abs(len(one) - len(other))


def threshold(word: str) -> int:
    """His dmax."""
    return 1 if len(word) < 4 else 2


def edit_distance(one: str, other: str, limit: int) -> int:
    """Letters added, dropped, changed or swapped (Damerau). Anything beyond `limit` is given as `limit + 1`."""
    if one == other:
        return 0
    if limit == 0 or abs(len(one) - len(other)) > limit:
        return limit + 1
    same = 0
    for left, right in zip(one, other, strict=False):
        if left != right:
            break
        same += 1
    one, other = one[same:], other[same:]
    swapped = one[:2] == other[1::-1]
    if limit == 1:
        near = one[1:] in (other[1:], other) or one == other[1:] or (swapped and one[2:] == other[2:])
        return 1 if near else 2
    rests = [(one[1:], other[1:]), (one[1:], other), (one, other[1:])] + [(one[2:], other[2:])] * swapped
    return 1 + min(edit_distance(left, right, limit - 1) for left, right in rests)


def index(words: Iterable[str], into: Index | None = None) -> Index:
    vectors, respellings = into or ({}, {})
    stand_ins = lang.current().stand_ins
    for word in words:
        vectors.setdefault(len(word), {}).setdefault(_vector(word), []).append(word)
        if 0 < sum(map(word.count, stand_ins)) <= _MOST_STAND_INS:
            for letters in product(*(stand_ins.get(letter, letter) for letter in word)):
                if (typed := "".join(letters)) != word:
                    respellings.setdefault(typed, []).append(word)
    return vectors, respellings


@cache
def _flips(alphabet: str, most: int) -> list[int]:
    """Every vector with at most so many bits set."""
    return [sum(bits) for count in range(most + 1) for bits in combinations(_bits(alphabet).values(), count)]


class Speller:
    """The known words that a typed one may be meant for."""

    def __init__(self, words: Index) -> None:
        self._index = words
        self._vectors, self._respellings = words

    def add(self, words: Iterable[str]) -> None:
        index(words, self._index)

    def respelt(self, typed: str) -> list[str]:
        """The words that `typed` is with stand-ins for some letters: ae for æ."""
        return self._respellings.get(typed, [])

    def candidates(self, typed: str, dmax: int) -> list[str]:
        """The words whose difference from `typed` is at most `dmax`."""
        vector = _vector(typed)
        found = []
        for length in range(len(typed) - dmax, len(typed) + dmax + 1):
            words = self._vectors.get(length, {})
            bits = dmax - abs(length - len(typed))
            if bits <= 2:  # few enough to look up, which costs the same however many words there are
                near = [other for flip in _flips(lang.current().alphabet, bits) if (other := vector ^ flip) in words]
            else:
                near = [other for other in words if (other ^ vector).bit_count() <= bits]
            found += [word for other in near for word in words[other]]
        return found

    def ranked(self, typed: str, dmax: int | None = None) -> list[tuple[int, str]]:
        """The candidates with their edit distance (3 stands for more than 2), nearest first."""
        distances = {word: edit_distance(typed, word, 2) for word in self.candidates(typed, dmax or threshold(typed))}
        distances.update(dict.fromkeys(self.respelt(typed), 0))
        if len(typed) >= _LONG and min(distances.values(), default=2) > 1:
            distances.update(dict.fromkeys(self._two_slips_away(typed), 2))
        distances.pop(typed, None)
        return sorted((distance, word) for word, distance in distances.items())

    def _two_slips_away(self, typed: str) -> list[str]:
        """Two slips double the threshold, but leave the beginning, the middle or the end of a word whole."""
        likely = (w for w in self.candidates(typed, 4) if w[:2] == typed[:2] or typed[3:5] in w or w[-2:] == typed[-2:])
        return [word for word in likely if edit_distance(typed, word, 2) == 2]

    @staticmethod
    def corrections(typed: str, ranked: list[tuple[int, str]]) -> list[tuple[int, str]]:
        """Those near enough to be read in place of a non-word: one slip, or two in a long word."""
        allowed = 2 if len(typed) >= _LONG and ranked and ranked[0][0] == 2 else 1
        return [candidate for candidate in ranked if candidate[0] <= allowed]
