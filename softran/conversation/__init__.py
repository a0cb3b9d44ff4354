"""One conversation: the way of a sentence through the lexer, Prolog, the machine and the store."""

from softran.conversation.conversation import Conversation

__all__ = ["Conversation"]
