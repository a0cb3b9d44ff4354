"""English. Its words lead to the Norwegian stems and form names, which are what the grammar and the net know."""

from __future__ import annotations

from functools import cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING

from softran.lang.language import Language

if TYPE_CHECKING:
    from softran.lang import parts
    from softran.lexer import Lexer, Word
    from softran.lexer.lexicon import Lexicon
    from softran.wording.speech import Speaker

__all__ = ["LANGUAGE"]


class English(Language):
    code = "en"
    alphabet = "abcdefghijklmnopqrstuvwxyz"
    stand_ins = MappingProxyType({})
    stems_from = "nb"
    inflects_whole_phrases = False

    def refined(self, tokens: list[Word]) -> list[Word]:
        from softran.lang.en.tokens import refined

        return refined(tokens)

    @cached_property
    def orthography(self) -> parts.Orthography:
        from softran.lang.en import orthography

        return orthography

    @cached_property
    def grouping(self) -> parts.Grouping:
        from softran.lang.en import grouping

        return grouping

    @cached_property
    def wordlist(self) -> parts.Wordlist:
        from softran.lang.en import wordlist

        return wordlist

    @cached_property
    def searching(self) -> parts.Searching:
        from softran.lang.en import searching

        return searching

    @cached_property
    def formats(self) -> parts.Formats:
        from softran.lang.en import formats

        return formats

    @cached_property
    def endings(self) -> parts.Endings:
        from softran.lang.en import endings

        return endings

    @cached_property
    def cues(self) -> parts.Cues:
        from softran.lang.en import cues

        return cues

    @cached_property
    def rewording(self) -> parts.Rewording:
        from softran.lang.en import rewording

        return rewording

    def inflector(self, lexicon: Lexicon) -> parts.Inflector:
        from softran.lang.en.inflection import Inflector

        return Inflector(lexicon)

    def analyser(self, lexicon: Lexicon, known: parts.Lookup, nouns: parts.Lookup) -> parts.Analyser:
        from softran.lang.en.analysis import Analyser

        return Analyser(lexicon, nouns)

    def speaker(self, lexer: Lexer) -> Speaker:
        from softran.lang.en.speech import EnglishSpeaker

        return EnglishSpeaker(lexer)


LANGUAGE = English()
