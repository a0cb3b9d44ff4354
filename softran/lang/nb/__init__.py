"""Norwegian Bokmål."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from softran.lang.language import Language

if TYPE_CHECKING:
    from softran.lang import parts
    from softran.lexer import Lexer
    from softran.lexer.lexicon import Lexicon
    from softran.lexer.word import Word
    from softran.wording.speech import Speaker

__all__ = ["LANGUAGE"]

_STAND_INS = {"æ": ("æ", "ae", "a", "e", "ä"), "ø": ("ø", "oe", "o", "ö"), "å": ("å", "aa", "a")}


class Bokmal(Language):
    code = "nb"
    alphabet = "abcdefghijklmnopqrstuvwxyzæøå"
    stand_ins = _STAND_INS

    @cached_property
    def orthography(self) -> parts.Orthography:
        from softran.lang.nb import orthography

        return orthography

    @cached_property
    def grouping(self) -> parts.Grouping:
        from softran.lang.nb import grouping

        return grouping

    @cached_property
    def wordlist(self) -> parts.Wordlist:
        from softran.morphology import wordlist

        return wordlist

    @cached_property
    def searching(self) -> parts.Searching:
        from softran.lang.nb import searching

        return searching

    @cached_property
    def formats(self) -> parts.Formats:
        from softran.lang.nb import formats

        return formats

    @cached_property
    def endings(self) -> parts.Endings:
        from softran.lang.nb import endings

        return endings

    @cached_property
    def cues(self) -> parts.Cues:
        from softran.lang.nb import cues

        return cues

    @cached_property
    def rewording(self) -> parts.Rewording:
        from softran.lang.nb import rewording

        return rewording

    def refined(self, tokens: list[Word]) -> list[Word]:
        from softran.lang.nb.tokens import refined

        return refined(tokens)

    def inflector(self, lexicon: Lexicon) -> parts.Inflector:
        from softran.lang.nb.inflection import Inflector

        return Inflector(lexicon)

    def analyser(self, lexicon: Lexicon, known: parts.Lookup, nouns: parts.Lookup) -> parts.Analyser:
        from softran.lang.nb.analysis import Analyser

        return Analyser(lexicon, known, nouns)

    def speaker(self, lexer: Lexer) -> Speaker:
        from softran.lang.nb.speech import BokmalSpeaker

        return BokmalSpeaker(lexer)


LANGUAGE = Bokmal()
