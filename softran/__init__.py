"""Ask your computer about itself in plain Norwegian, and teach it things."""

from typing import TYPE_CHECKING

from softran.errors import PrologMissing, SoftranError

if TYPE_CHECKING:
    from softran.answer import Answer
    from softran.session import Session

__all__ = ["Answer", "PrologMissing", "Session", "SoftranError"]


def __getattr__(name: str) -> object:
    """Load on first use, so that the word tools and the scan workers start without the conversation."""
    if name == "Session":
        from softran.session import Session

        return Session
    if name == "Answer":
        from softran.answer import Answer

        return Answer
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
