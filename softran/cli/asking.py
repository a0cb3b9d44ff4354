"""The commands that take sentences: one question, piped input, the prompt, `lex` and `parse`."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable

from softran import lang, text
from softran.answer import Answer, Reply
from softran.cli.opening import open_conversation
from softran.cli.options import Options, UsageError
from softran.cli.render import show, show_csv
from softran.cli.terminal import ScanProgress
from softran.cli.turns import Turns, inputs
from softran.conversation import Conversation
from softran.lang import say

__all__ = ["ask", "lex", "parse", "talk"]

_CHUNK = 65536


def talk(options: Options) -> int:
    """The prompt on a terminal; otherwise one answer for each sentence, as it arrives."""
    if sys.stdin.isatty() and sys.stdout.isatty() and not (options.json or options.csv):
        from softran.cli.prompt import converse

        return converse(options)
    chunks = iter(lambda: os.read(sys.stdin.fileno(), _CHUNK), b"")
    lines = text.lines(chunks, say("text.standard_input"))
    return _answer(lines, options)


def ask(options: Options) -> int:
    """Answer the sentences on the command line."""
    return _answer(_lines(options), options)


def lex(options: Options) -> int:
    """Print each word's readings."""
    return _show_whole(Conversation.lex, options)


def parse(options: Options) -> int:
    """Print each sentence's semantic tree."""
    return _show_whole(Conversation.parse, options)


def _show_whole(analyse: Callable[[Conversation, str], Answer], options: Options) -> int:
    refused, lines = False, _lines(options)
    with open_conversation(options) as conversation:
        for sentence in _sentences(lines, conversation):
            answer = analyse(conversation, sentence)
            with lang.speaking(conversation.languages.spoken):
                show(Reply(answer), options.json, whole=True)
            refused |= answer.kind == "rejected"
    return int(refused)


def _lines(options: Options) -> list[str]:
    lines = [line for line in text.clean(options.text).split("\n") if line.strip()[:1] not in ("", "#")]
    if not lines:
        raise UsageError(say("usage.needs", command=options.command, wanted=say("usage.a_sentence")))
    return lines


def _sentences(lines: Iterable[str], conversation: Conversation) -> Iterable[str]:
    return (said for line in lines for said in inputs(line, conversation))


def _answer(lines: Iterable[str], options: Options) -> int:
    progress = ScanProgress()
    refused = has_printed = False
    is_watched = sys.stdout.isatty() and not (options.json or options.csv)
    with open_conversation(options, progress, is_watched) as conversation:
        turns = Turns(conversation, [options.folder])
        for sentence in _sentences(lines, conversation):
            with progress:
                reply = turns.take(sentence)
            if reply is None:
                break
            with lang.speaking(conversation.languages.spoken):
                if options.csv:
                    has_printed |= show_csv(reply, is_first=not has_printed)
                else:
                    show(reply, options.json)
            refused |= reply.answer.kind == "rejected"
    return int(refused)
