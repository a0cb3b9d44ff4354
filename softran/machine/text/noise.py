"""Noise words derived from the collection, after Fjeldvig (1981).

The descriptors are ranked by Rosengren's K. The few at the top that have 97 % of all the weight are noise, except
numbers and nouns. The collection is the files that the question searches, so what was asked before changes nothing.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from softran import lang
from softran.machine.text.vocabulary import WORD, lower

NOISY_WEIGHT = 0.97  # where the paper's curve bends
FEWEST_FILES = 50  # in a smaller collection, a word's spread says little
LEAST_SHARE = 0.2  # of the files, that a noise word is in. The paper's collections had no need of this


def noisy_roots(spreads: Sequence[Sequence[Any]], files: int) -> set[str]:
    """From each root's K and the number of files that have it."""
    ranked = sorted(spreads, key=lambda row: (-row[1], row[0]))
    left, noisy = NOISY_WEIGHT * sum(weight for _, weight, _ in ranked), set[str]()
    for root, weight, having in ranked if files >= FEWEST_FILES else ():
        if left <= 0:
            break
        left -= weight
        if having >= LEAST_SHARE * files:
            noisy.add(root)
    return noisy


def suspects(argument: str) -> list[str]:
    """The words that the collection may show to be noise. A single word is always meant."""
    language = lang.current().searching
    words = [word for word in dict.fromkeys(WORD.findall(lower(argument))) if not language.is_noise(word)]
    return list(filter(language.may_be_noise, words)) if len(words) > 1 else []


def without(argument: str, noisy: set[str]) -> tuple[str, list[str]]:
    """The argument without its noise, and the words that were dropped. None are if that would leave nothing."""
    language = lang.current().searching
    dropped = [word for word in suspects(argument) if language.descriptor(word) in noisy]
    rest = WORD.sub(lambda word: "" if lower(word[0]) in dropped else word[0], argument)
    is_empty = all(language.is_noise(word) or language.is_modifier(word) for word in WORD.findall(lower(rest)))
    return (argument, []) if is_empty else (rest, dropped)
