"""The lexicon files, compiled and cached: what words there are, and what each of them can be."""

import marshal
import sys
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from softran import lang
from softran.cache import cached
from softran.lexer import trees
from softran.lexer.spelling import Speller
from softran.lexer.word import Reading

__all__ = ["Lexicon"]

_CODE = [Path(__file__).with_name(f"{name}.py") for name in ("notation", "compiling", "trees", "spelling")]


class Lexicon:
    """The words of some lexicon files. If their stems are those of a `base`, what it tells of them holds here too."""

    def __init__(self, name: str, paths: Sequence[Path], base: "Lexicon | None" = None) -> None:
        def build() -> bytes:
            from softran.lexer.compiling import compile_lexicon

            return compile_lexicon(paths)

        language = lang.current()
        salt = f"{sys.version} {language.alphabet} {language.stand_ins}"
        self.base = base
        self._owner = language.orthography.owner
        self._parts: dict[str, bytes] = marshal.loads(cached(name, [*paths, *_CODE], build, salt))
        self._trees: dict[str, trees.Tree] = self._part("trees")
        self.phrases: list[str] = self._part("phrases")
        self.idioms: list[str] = self._part("idioms")

    def _part(self, name: str) -> Any:
        return marshal.loads(self._parts[name])

    def readings(self, word: str) -> tuple[Reading, ...]:
        """What a lower-case word is, including the genitive of a noun, which is made by rule."""
        found = list(trees.search(self._trees, word))
        if owner := self._owner(word):
            found += [
                (stem, word_class, f"{form}-gen")
                for stem, word_class, form in trees.search(self._trees, owner)
                if word_class == "subst" and not form.endswith("-gen")
            ]
        return tuple(Reading(*reading, "lexicon") for reading in dict.fromkeys(found))

    def forms(self, stem: str, word_class: str) -> list[tuple[str, str]]:
        """The (form, word) pairs of a stem, preferred spellings first; none if the lexicon lacks it."""
        lines = self._forms.get(f"{stem}\t{word_class}", "").splitlines()
        return [(form, word) for form, _, word in (line.partition("\t") for line in lines)]

    def stems(self) -> list[tuple[str, str]]:
        """Every (stem, word class)."""
        return [(stem, word_class) for stem, _, word_class in (key.partition("\t") for key in self._forms)]

    def classes(self, stem: str) -> list[str]:
        """The word classes that a stem has forms in."""
        return self._classes.get(stem, [])

    def tables(self, own: bool = False) -> list[tuple[Any, ...]]:
        return [*(self.base.tables() if self.base and not own else ()), *self._part("tables")]

    def speller(self) -> Speller:
        """A new speller, which its owner may add words to."""
        return Speller(self._part("spelling"))

    @cached_property
    def _forms(self) -> dict[str, str]:
        return dict(self._part("forms"))

    @cached_property
    def _classes(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for stem, word_class in self.stems():
            found.setdefault(stem, []).append(word_class)
        return found

    @cached_property
    def units(self) -> frozenset[str]:
        return frozenset(row[1] for row in self.tables() if row[0] == "unit")
