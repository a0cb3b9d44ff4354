"""The errors that a user is meant to see: a message in their language and an exit status, never a traceback."""

from typing import Literal

from softran.lang import say

__all__ = ["Declined", "PrologMissing", "SoftranError", "Unread"]


class SoftranError(Exception):
    """Something stopped softran. `str(error)` says what."""

    status: int = 2


class PrologMissing(SoftranError):
    """No usable SWI-Prolog was found."""

    status = 3

    def __init__(self, message: str | None = None) -> None:
        super().__init__(say("prolog.missing") if message is None else message)


class Unread(SoftranError):
    """No machine that had a part in the request could be read, so the answer is unknown. The warnings say why."""


class Declined(SoftranError):
    """The sentence makes sense, but these machines cannot be trusted to get it right."""

    reason: Literal["limit", "syntax"] = "limit"
