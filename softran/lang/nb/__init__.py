"""Norwegian Bokmål."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from softran.lang.language import Language

if TYPE_CHECKING:
    from softran.lang.parts import Searching

__all__ = ["LANGUAGE"]


class Bokmal(Language):
    code = "nb"
    alphabet = "abcdefghijklmnopqrstuvwxyzæøå"

    @cached_property
    def searching(self) -> Searching:
        from softran.lang.nb import searching

        return searching


LANGUAGE = Bokmal()
