"""Stålhane's store (his sections 1.2 and 1.3): one tree of stems for each first letter.

A tree is ordered alphabetically, has its short stems above its long ones, and is balanced within each length. Every
stem that begins a word therefore lies on one path from the root, shortest first, and one descent finds them all.
"""

from collections.abc import Iterator, Mapping
from typing import Optional

__all__ = ["Endings", "Inflections", "Tree", "plant", "search"]

Endings = dict[str, tuple[tuple[str, str, str], ...]]
"""For each lawful ending: out-info ("" for the entry's own), word class and form. Stems share their paradigms."""

Inflections = list[tuple[str, Endings]]
"""What hangs on a stem: the default out-info and the endings of each entry that is spelt so."""

Tree = Optional[tuple[str, Inflections, "Tree", "Tree"]]  # noqa: UP045 (a quoted name cannot be joined with |)


def plant(stems: Mapping[str, Inflections]) -> dict[str, Tree]:
    """The trees, by first letter."""
    by_letter: dict[str, list[str]] = {}
    for stem in sorted(stems):
        by_letter.setdefault(stem[0], []).append(stem)
    return {letter: _balanced(ordered, stems) for letter, ordered in by_letter.items()}


def _balanced(ordered: list[str], stems: Mapping[str, Inflections]) -> Tree:
    """The middle one of the shortest stems becomes the root."""
    if not ordered:
        return None
    shortest = min(map(len, ordered))
    places = [place for place, stem in enumerate(ordered) if len(stem) == shortest]
    root = places[len(places) // 2]
    stem = ordered[root]
    return stem, stems[stem], _balanced(ordered[:root], stems), _balanced(ordered[root + 1 :], stems)


def search(trees: Mapping[str, Tree], word: str) -> Iterator[tuple[str, str, str]]:
    """Each (stem, word class, form) of a word: grow the stem down the tree, and check the rest as an ending."""
    tree = trees.get(word[:1])
    while tree:
        stem, inflections, before, after = tree
        if word.startswith(stem):
            ending = word[len(stem) :]
            for default, endings in inflections:
                for out, word_class, form in endings.get(ending, ()):
                    yield out or default, word_class, form
        tree = before if word < stem else after
