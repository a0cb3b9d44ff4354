"""A conversation with a person at a terminal."""

from __future__ import annotations

from typing import Any

from softran.answer import Reply
from softran.conversation.conversation import Conversation
from softran.conversation.responder import Responder

__all__ = ["WatchedConversation"]


class WatchedConversation(Conversation):
    """Gives the same answers, but a reply's table may be one of wording/views.py, which programs need not pay for."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._responder = _Showing(self.languages, self._knowledge, self._machine)


class _Showing(Responder):
    def reply(self, purpose: str, sentence: str) -> Reply:
        return _with_card(super().reply("show" if purpose == "say" else purpose, sentence))

    def chosen(self, number: int, alternative: str) -> Reply:
        return _with_card(super().chosen(number, alternative))


def _with_card(reply: Reply) -> Reply:
    """The answer to «Hva vet du om X?» may be a list of attributes that comes with no table."""
    if reply.table or not reply.answer.columns:
        return reply
    from softran.wording.topics import as_card

    return reply._replace(table=as_card(reply.answer))
