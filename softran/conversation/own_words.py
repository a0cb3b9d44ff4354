"""A word that a user has taught keeps its meaning when a later release gives the machine the same word.

The words that the machine has had from the start are always its own. A statement that uses a later one in the
machine's sense says so in its `world`: "machine+pakke". If stored knowledge has the word and no statement says that, it
was taught before the machine knew it, or under --blank, and the machine does without it.

The `world` also has the language of a statement that is not in that of the stems: "machine+@en".
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Set
from typing import Any

__all__ = ["borrowed", "languages_in", "marked", "plain_world", "touched", "without", "words_in"]

_JOINT = "+"
_LANGUAGE = "@"


def words_in(triples: str) -> set[str]:
    """The words and names that triples use, as they are stored. A piece of text is neither."""
    return set(re.findall(r"\('(?<!'text'\(')(?<!'pattern'\(')([^']*)", triples))


def touched(spellings: Iterable[tuple[str, str]], triples: str) -> set[str]:
    """The stems that one of the triples' words could be mistaken for, or several of them together."""
    words = words_in(triples)
    return {
        stem
        for spelling, stem in spellings
        if spelling in words or (" " in spelling and words.issuperset(spelling.split()))
    }


def marked(world: str, words: Iterable[str], language: str | None = None) -> str:
    return _JOINT.join([world, *([_LANGUAGE + language] if language else []), *sorted(words)])


def languages_in(worlds: Iterable[str]) -> set[str]:
    return {mark[1:] for world in worlds for mark in world.split(_JOINT) if mark.startswith(_LANGUAGE)}


def plain_world(world: str) -> str:
    """Either "machine" or "blank"."""
    return world.partition(_JOINT)[0]


def borrowed(worlds: Iterable[str]) -> set[str]:
    """The later words that statements of these worlds use in the machine's sense."""
    return {word for world in worlds for word in world.split(_JOINT)[1:] if not word.startswith(_LANGUAGE)}


def _atoms(term: Any) -> Iterator[str]:
    """The arguments of a term, at any depth."""
    if isinstance(term, str):
        yield term
    elif isinstance(term, tuple | list):
        for part in term[isinstance(term, tuple) :]:
            yield from _atoms(part)


def without(words: Set[str], terms: Any) -> list[Any]:
    """The facts of a schema, or the triples of a script, that have none of the words."""
    return [term for term in terms if words.isdisjoint(_atoms(term))]
