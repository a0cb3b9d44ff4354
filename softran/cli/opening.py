"""Opens the conversation that the options describe."""

from __future__ import annotations

from collections.abc import Callable

from softran.cli.options import Options
from softran.conversation import Conversation
from softran.conversation.watched import WatchedConversation

__all__ = ["open_conversation"]


def open_conversation(
    options: Options, progress: Callable[[int], None] | None = None, is_watched: bool = False
) -> Conversation:
    """Knowledge is kept in the user's own file, unless the options name another or ask for a blank system."""
    kb = options.kb
    if kb is None and not options.blank:
        from softran.store import default_path

        kb = default_path()
    kind = WatchedConversation if is_watched else Conversation
    return kind(
        options.blank,
        kb,
        options.start,
        options.lexicons,
        progress,
        options.hosts,
        options.ssh_config,
        options.language,
    )
