"""What a language must provide, besides its catalogues of messages."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

from softran.paths import LEXICON

if TYPE_CHECKING:
    from pathlib import Path

    from softran.lang import parts
    from softran.lexer import Lexer, Word
    from softran.lexer.lexicon import Lexicon
    from softran.wording.speech import Speaker

__all__ = ["Catalogue", "Language"]

Catalogue = Mapping[str, str | Callable[..., str]]
"""One area's messages by name: a template for `str.format`, or a function of the same values."""


class Language(ABC):
    """One language. It imports each part on first use, since most runs need few of them."""

    #: The name of its folders in softran/lang and lexicon.
    code: str
    #: Its letters, in lower case.
    alphabet: str
    #: For each letter that some keyboards lack: itself, and what people type in its place.
    stand_ins: Mapping[str, tuple[str, ...]]
    #: The language that the stems are words of, if it is another. Its lexicon has their scales, units and marks.
    stems_from: str | None = None
    #: Whether all the words of an entry such as ÅPEN_FIL are inflected, and not only the last.
    inflects_whole_phrases = True

    def refined(self, tokens: list[Word]) -> list[Word]:
        """A sentence's tokens, with those that only this language has cut apart or given their shape."""
        return tokens

    @property
    def base(self) -> str:
        """The language of the stems, which may be this one."""
        return self.stems_from or self.code

    @property
    def lexicon(self) -> Path:
        """The folder of its lexicon files."""
        return LEXICON / self.code

    @property
    @abstractmethod
    def orthography(self) -> parts.Orthography: ...

    @property
    @abstractmethod
    def grouping(self) -> parts.Grouping: ...

    @property
    @abstractmethod
    def wordlist(self) -> parts.Wordlist: ...

    @property
    @abstractmethod
    def searching(self) -> parts.Searching: ...

    @property
    @abstractmethod
    def formats(self) -> parts.Formats: ...

    @property
    @abstractmethod
    def endings(self) -> parts.Endings: ...

    @property
    @abstractmethod
    def cues(self) -> parts.Cues: ...

    @property
    @abstractmethod
    def rewording(self) -> parts.Rewording: ...

    @abstractmethod
    def inflector(self, lexicon: Lexicon) -> parts.Inflector: ...

    @abstractmethod
    def analyser(self, lexicon: Lexicon, known: parts.Lookup, nouns: parts.Lookup) -> parts.Analyser:
        """`known` gives the readings of lexicon words and taught words, and `nouns` those that can end a compound."""

    @abstractmethod
    def speaker(self, lexer: Lexer) -> Speaker: ...
