"""What a language must provide, besides its catalogues of messages."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from softran.lang.parts import Searching

__all__ = ["Catalogue", "Language"]

Catalogue = Mapping[str, str | Callable[..., str]]
"""One area's messages by name: a template for `str.format`, or a function of the same values."""


class Language(ABC):
    """One language. It imports each part on first use, since most runs need few of them."""

    #: The name of its folders in softran/lang and lexicon.
    code: str
    #: Its letters, in lower case.
    alphabet: str

    @property
    @abstractmethod
    def searching(self) -> Searching: ...
