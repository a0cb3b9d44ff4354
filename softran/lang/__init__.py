"""The languages. Code outside this package says what happened, and the current language puts it into words.

To add a message, name it where it arises, as "area.name" with its values:

    raise SoftranError(say("text.too_large", name=name, megabytes=100))
    question.warn(message("machine.hidden_processes"))

`say` gives the text at once. `message` gives plain data that `str` words later, for what must be compared, or cross to
another process. Then word it in each language's catalogue for that area, such as nb/messages/text.py:

    MESSAGES: Catalogue = {
        "too_large": "{name} er for stor: grensen er {megabytes} MB.",
        "unread": _unread,  # a function of the same values, where grammar needs more than a template
    }

A new area is a new file, which nothing needs to list. A catalogue is imported when one of its messages is first worded.
Write keys out in full, so that tests/lang/test_messages.py can check each against the catalogues, values included.

To add a language, make a folder beside nb/ whose LANGUAGE is a `Language`, and its lexicon/ folder.
telling.py tells which of them a sentence is in.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from importlib import import_module
from typing import NamedTuple

from softran.lang.language import Catalogue, Language

__all__ = ["CODES", "Catalogue", "Language", "Message", "current", "language", "message", "say", "speaking"]

CODES = ("nb", "en")

_CODE = ContextVar("language", default="nb")
_MESSAGES_CODE = ContextVar("language of messages", default="nb")


class Message(NamedTuple):
    """Something to tell the user, as yet in no language."""

    key: str
    values: tuple[tuple[str, Hashable], ...] = ()

    def __str__(self) -> str:
        return say(self.key, **dict(self.values))


def message(key: str, /, **values: Hashable) -> Message:
    """A message to be worded later."""
    return Message(key, tuple(values.items()))


def say(key: str, /, **values: object) -> str:
    """A message in the current language."""
    area, _, name = key.partition(".")
    wording = _catalogue(_MESSAGES_CODE.get(), area)[name]
    return wording.format(**values) if isinstance(wording, str) else wording(**values)


def current() -> Language:
    """The language that is being spoken."""
    return language(_CODE.get())


@contextmanager
def speaking(code: str, *, keep_messages: bool = False) -> Iterator[None]:
    """Within the block, this thread reads and words everything in the language of that folder.

    With `keep_messages`, the sentences are softran's own, and the user is still told things in the same language.
    """
    before = _CODE.set(code)
    messages_before = _MESSAGES_CODE.set(_MESSAGES_CODE.get() if keep_messages else code)
    try:
        yield
    finally:
        _CODE.reset(before)
        _MESSAGES_CODE.reset(messages_before)


@cache
def language(code: str) -> Language:
    """The language of that folder."""
    found: Language = import_module(f"{__name__}.{code}").LANGUAGE
    return found


@cache
def _catalogue(code: str, area: str) -> Catalogue:
    catalogue: Catalogue = import_module(f"{__name__}.{code}.messages.{area}").MESSAGES
    return catalogue
